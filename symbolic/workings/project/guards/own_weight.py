"""Warns where a weight is typed as tension, and so only lessens the compression that other sheets hand on."""

from __future__ import annotations

from collections.abc import Iterator

from workings.checks.beams.inputs import is_default_name
from workings.engine.algebra.expression import Constant
from workings.engine.algebra.nodes import Leaf
from workings.engine.algebra.units import FORCE, LENGTH
from workings.engine.sheet.steps import Note, warning
from workings.engine.sheet.values import Quantity
from workings.language import shown
from workings.project.files.yaml_tree import Node
from workings.project.guards.untaken_loads import is_load
from workings.project.values.actions import Actions
from workings.project.values.scope import Binding, lineage, si_of

_UNIT_WEIGHT = FORCE / LENGTH**3
_HEAVIEST_WATER = 11e3  # N/m³


def weights_in_tension(actions: Actions, typed: Node) -> Iterator[Note]:
    """`typed` is the key `actions` as the author wrote it."""
    scope = actions.evaluator.scope
    if not isinstance(typed.content, dict) or "from" not in typed.content or "N_Ed" not in scope.effects:
        return
    lent = {found for name, found in scope.borrowed.items() if is_load(name, found.value)}
    compression = sum(max(si_of(each.value), 0) for each in scope.effects["N_Ed"].reads.values() if each in lent)
    for action in actions.all:
        found = actions.axial_forces.get(action.name)
        # A tension that outweighs all the compression is no own weight, and the checks warn of it.
        if action.kind == "permanent" and found and 0 < -_typed_part(found, lent) < compression:
            heaviest = max(_unit_weights(found), default=0)
            if heaviest > _HEAVIEST_WATER or (not heaviest and is_default_name(action.name)):
                text = shown(
                    "The N that this sheet gives for {0} is negative, so it lessens the load from above. Write a "
                    "weight as positive, and real uplift as an action with a name of its own.",
                    action.name,
                )
                yield warning(f"sign-N_{action.name}", text)


def _typed_part(found: Binding, lent: set[Binding]) -> float:
    """The value without the loads of other sheets, whose signs are worked out and not typed."""
    own = {name: si_of(each.value) if lent.isdisjoint(lineage([each])) else 0 for name, each in found.reads.items()}
    try:
        return found.expression.evaluate(own) if found.expression is not None else 0.0
    except (ArithmeticError, ValueError):
        return 0.0


def _unit_weights(found: Binding) -> Iterator[float]:
    """Those that the value is worked out from. That of water alone tells of buoyancy."""
    for each in lineage([found]):
        if isinstance(each.value, Quantity) and each.value.unit.dimension == _UNIT_WEIGHT:
            yield abs(each.value.si)
        for leaf in each.expression.tree.atoms(Leaf) if each.expression is not None else ():
            if isinstance(leaf.meaning, Constant) and leaf.meaning.dimension == _UNIT_WEIGHT:
                yield abs(leaf.meaning.si)
