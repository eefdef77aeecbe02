"""The reactions of each action, which another sheet takes as its actions or its loads."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from workings.checks.actions.combinations import Action
from workings.checks.actions.situations import gamma_G_inf_EQU, gamma_G_sup_EQU, gamma_Q_EQU
from workings.checks.beams import inputs
from workings.checks.beams.beam import Beam
from workings.checks.beams.inputs import M, N, reaction_name
from workings.checks.beams.model import Part, Support
from workings.checks.beams.solver import Array, Solution
from workings.engine.algebra.expression import Symbol
from workings.engine.sheet.check import ListInput
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.steps import TableStep
from workings.engine.sheet.values import Quantity, Rows, Value
from workings.language import joined, shown

RESULTS = (
    ListInput(
        "reactions_A", shown("Reactions of the first support, by action; reactions_B is the next"), inputs.REACTION
    ),
)


def _patterns(beam: Beam, action: Action, support: Support) -> Iterator[dict[Symbol, Quantity]]:
    """The force, and the moment at a fixed end, in each pattern that gives an extreme of either."""
    cases = beam.alone(action)
    effects = {N: beam.reactions(cases)[:, beam.supports.index(support)]}
    if support.fixed:
        effects[M] = beam.node_moments(cases)[:, support.node]
    signed = (sign * each for each in effects.values() for sign in (1, -1))
    for index in dict.fromkeys([int(each.argmax()) for each in signed if each.max() > 0] or [0]):
        yield {symbol: Quantity(float(values[index]), symbol.unit) for symbol, values in effects.items()}


def hand_on_reactions(sheet: Sheet, beam: Beam, is_slab: bool = False, spacing: float = 0.0) -> None:
    """Tabulate the characteristic reactions, name them as `R_B_G`, and give lists such as `reactions_B`.

    The `basis` of a force is the `spacing` that it repeats at: 0 for a slab, and None for a single beam.
    """
    # Later guards know a spacing by its being a `float`, so rows that differ in it cannot be worked at once.
    repeats_at = 0.0 if is_slab else float(spacing) or None
    found = {(action, each): list(_patterns(beam, action, each)) for action in beam.actions for each in beam.supports}
    for support in beam.supports:
        rows: list[dict[str, Value]] = []
        for action in beam.actions:
            said = {"action": action.name, "kind": action.kind, **({"group": action.group} if action.group else {})}
            for number, effects in enumerate(found[action, support], start=1):
                rows.append({**said, **{key.name: replace(own, basis=repeats_at) for key, own in effects.items()}})
                for symbol, value in effects.items():
                    name = reaction_name(symbol.name, support.name, action.name, number)
                    words = shown("Reaction at {0} from {1}", support.name, action.name)
                    sheet.name_cell(Symbol(name, symbol.unit, words), value)
        sheet.other_results[f"reactions_{support.name}"] = Rows(tuple(rows))
    columns = [(each, effect) for each in beam.supports for effect in ((N, M) if each.fixed else (N,))]
    table: list[tuple[Quantity | str, ...]] = []
    for action in beam.actions:
        for index in range(max(len(found[action, each]) for each in beam.supports)):
            name = joined(", ", (action.name, shown("pattern {0}", index + 1))) if index else action.name
            own = ((found[action, each], effect) for each, effect in columns)
            table.append((name, *(each[index][effect] if index < len(each) else "–" for each, effect in own)))
    heads = (Symbol(f"{'R' if effect is N else 'M'}_{each.name}", effect.unit) for each, effect in columns)
    sheet.add(TableStep(shown("Characteristic reactions"), (shown("Action"), *heads), tuple(table)))
    warn_of_uplift(sheet, beam, is_slab)


def _least_in_equilibrium(sheet: Sheet, beam: Beam) -> Array:
    """The least reactions with the factors of EQU, where the permanent load of each span has a factor of its own."""
    sheet.consult(gamma_G_sup_EQU, gamma_G_inf_EQU, gamma_Q_EQU)
    lasting = [
        replace(each, part=Part(each.part.action, each.span)) for each in beam.loads if not each.part.action.variable
    ]
    by_span = Solution(beam.spans, beam.supports, list(dict.fromkeys(each.part for each in lasting)), lasting).reactions
    permanent = np.minimum(sheet[gamma_G_sup_EQU] * by_span, sheet[gamma_G_inf_EQU] * by_span).sum(axis=1)
    variable = beam.refactored(
        sheet, "characteristic", "E", lambda action, psi: (gamma_Q_EQU, *psi) if action.variable else None
    )
    return np.asarray(permanent + (beam.reactions(variable).min(axis=0, initial=0) if variable else 0))


def warn_of_uplift(sheet: Sheet, beam: Beam, is_slab: bool) -> None:
    """A cantilever can tip the beam over, so there the loss of equilibrium counts too."""
    least = beam.reactions(beam.uls).min(axis=0)
    if any(each.free_end for each in beam.spans):
        least = np.minimum(least, _least_in_equilibrium(sheet, beam))
    if lifting := [each.name for each, value in zip(beam.supports, least, strict=True) if value < -beam.noise["V"]]:
        names = ", ".join(lifting)
        text = (
            shown("The slab lifts at support {0}. The analysis takes it as held down there.", names)
            if is_slab
            else shown("The beam lifts at support {0}. The analysis takes it as held down there.", names)
        )
        sheet.warn(text, "uplift")
