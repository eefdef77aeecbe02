"""Warns of the forces of a sheet that its actions do not hand on."""

from collections.abc import Container, Iterable, Iterator, Mapping

from workings.checks.actions.combinations import Action, effect_units
from workings.engine.errors import fold
from workings.engine.sheet.calculation import Calculation
from workings.engine.sheet.steps import Note, warning
from workings.engine.sheet.values import Quantity, Value
from workings.language import shown
from workings.project.guards.design_forces import force_behind, forces_on_sheet, is_design_value, role_of
from workings.project.values.evaluator import Evaluator
from workings.project.values.scope import Binding, Scope, lineage


def _sources(scope: Scope) -> dict[str, Calculation]:
    """The sheets whose actions this one takes."""
    aliases = (name.partition(".")[0] for name in scope.borrowed if ".actions." in name)
    return {alias: scope.uses[alias] for alias in aliases}


def _not_among(names: Iterable[str], effects: Container[str]) -> list[str]:
    """The design forces that no combination gives, under the names that their author wrote."""
    written = dict.fromkeys(force_behind(each).removesuffix("_given") for each in names)
    return [each for each in written if is_design_value(each) and each not in effects]


def design_forces_left_behind(scope: Scope) -> Iterator[Note]:
    """A column may take N from its actions, and its moments as design values."""
    for alias, used in _sources(scope).items():
        effects = {f"{name}_Ed" for name in effect_units([each for each in used.actions if isinstance(each, Action)])}
        with_checks = (each for start in used.check_starts for each in start.given)
        given = (each for each in (*used.inputs, *with_checks) if "." not in each.name)
        names = [*used.forces, *(each.name for each in given if role_of(each.name, each.value))]
        for name in _not_among(names, effects):
            text = shown("{0} of the sheet {1} is not among its actions, so it does not act here.", name, alias)
            yield warning(f"without-{name}", text)


def design_forces_beside_actions(evaluator: Evaluator, taken: Iterable[Binding]) -> Iterator[Note]:
    """For a check that takes only actions and the inputs in `taken`, such as a footing on its column's sheet."""
    scope, taken = evaluator.scope, list(taken)
    cells = (cell for each in taken for row in each.rows for cell in row.values())
    reached = lineage([*taken, *cells, *scope.effects.values()])
    on_sheet = (each.name for each in forces_on_sheet(evaluator) if each.source == "sheet" and "." not in each.name)
    with_checks = (name for name, each in scope.bindings.items() if each.given_with and role_of(name, each.value))
    names = (each for each in (*on_sheet, *with_checks) if scope.bindings[each] not in reached)
    for name in _not_among(names, scope.effects):
        text = shown("{0} is not among the actions, so it does not act on the footing.", name)
        yield warning(f"without-{name}", text)


def _sways(values: Mapping[str, Value]) -> bool:
    """A braced column buckles over no more than its length."""
    named = [(name.rpartition(".")[2], each) for name, each in values.items()]
    said = {fold(each) for name, each in named if name in ("bracing", "ends") and isinstance(each, str)}
    if not said.isdisjoint(map(fold, ("unbraced", "cantilever", "fixed-sliding"))):
        return True
    lengths = {name: each.si for name, each in named if isinstance(each, Quantity)}
    return not said and "l" in lengths and max(lengths.get(each, 0) for each in ("l_0_y", "l_0_z")) > lengths["l"]


def sway_left_behind(scope: Scope) -> Iterator[Note]:
    own = {name: each.value for name, each in scope.bindings.items()}
    if _sways(own) or any(_sways(used.values) for used in _sources(scope).values()):
        text = shown(
            "The column sways. Its actions lack the moments of its imperfection and of second order; add them for "
            "the footing."
        )
        yield warning("first-order-moment", text)
