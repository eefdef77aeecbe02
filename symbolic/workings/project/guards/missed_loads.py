"""Warns where a load of the actions, such as q, is used by some step and still misses a check."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from workings.checks.actions.combinations import Action
from workings.checks.actions.situations import SERVICEABILITY
from workings.engine.sheet.steps import Note, warning
from workings.engine.sheet.values import Quantity
from workings.language import shown
from workings.project.guards.force_guard import ForceGuard
from workings.project.guards.untaken_loads import LOADS
from workings.project.values.actions import is_named_effect
from workings.project.values.scope import Binding, lineage


@dataclass(frozen=True)
class _Taker:
    """A check or a verification, with the effects that reach it. Only a check that verifies has a `check_id`."""

    effects: frozenset[str]
    for_strength: bool
    check_id: str = ""


def missed_loads(guard: ForceGuard, actions: Sequence[Action]) -> Iterator[Note]:
    effects = {each.written: each.value for each in guard.evaluator.scope.effects.values()}
    named = {name: each for name, each in effects.items() if isinstance(each, Quantity) and is_named_effect(name)}
    loads = {name for name, each in named.items() if each.unit.dimension in LOADS}
    takers = [each for each in _takers(guard) if each.effects] if named else []
    reported = {each.name for each in guard.reported}
    for name in (name for name, each in named.items() if each.si and takers and name not in reported):
        if not any(name in each.effects for each in takers) and not _is_passed_on(guard, name):
            yield warning(f"unchecked-{name}", shown("No check takes the effect {0}.", name))
        elif name in loads and _misses_strength(name, takers, loads, actions):
            yield warning(f"unchecked-{name}", shown("The effect {0} is verified for serviceability only.", name))
        elif name in loads:
            yield from _misses_a_check(guard, name, takers, loads)


def _reaching(guard: ForceGuard, values: Iterable[Binding]) -> frozenset[str]:
    behind = lineage(values, through_conditions=False)
    return frozenset(each.written for each in guard.evaluator.scope.effects.values() if each in behind)


def _takers(guard: ForceGuard) -> Iterator[_Taker]:
    def in_service(situations: Sequence[str]) -> bool:
        return bool(situations) and set(situations) <= set(SERVICEABILITY)

    of_service = {each for run in guard.runs if in_service(run.situations) for each in run.results.values()}

    def taker(values: Iterable[Binding], situations: Sequence[str], check_id: str = "") -> _Taker:
        for_strength = not in_service(situations) if situations else of_service.isdisjoint(lineage(values))
        return _Taker(_reaching(guard, values), for_strength, check_id)

    for run in guard.runs:
        if run.check_id != "combinations":
            yield taker(run.taken.values(), run.situations, run.check_id if run.verifies or not run.report else "")
    for own in guard.verified:
        yield taker(own.compared.values(), own.situations)


def _is_passed_on(guard: ForceGuard, name: str) -> bool:
    """Whether another sheet takes the effect, or a value that was worked out from it."""
    bindings = guard.evaluator.scope.bindings
    holders = [
        f"{name}_Ed",
        *(own for own, each in bindings.items() if each.is_let and name in _reaching(guard, [each])),
    ]
    names = ["combinations", *(own + end for own in holders for end in ("", "_max", "_min"))]
    return any(map(guard.is_used_elsewhere, names))


def _misses_strength(name: str, takers: Sequence[_Taker], loads: set[str], actions: Sequence[Action]) -> bool:
    """An action may well give M for strength and w for deflection."""
    for_strength = {effect for each in takers if each.for_strength for effect in each.effects}
    if not for_strength or name in for_strength or not any(name in each.effects for each in takers):
        return False
    is_whole_action = any(name in each.effects and for_strength.isdisjoint(each.effects) for each in actions)
    return is_whole_action or not for_strength.isdisjoint(loads)


def _misses_a_check(guard: ForceGuard, name: str, takers: Sequence[_Taker], loads: set[str]) -> Iterator[Note]:
    """Two loads that another step joins act on one member. A load with a check of its own may act on another."""
    checks = [each for each in takers if each.check_id]
    lets = (_reaching(guard, [each]) for each in guard.evaluator.scope.bindings.values() if each.is_let)
    joined_with = {other for own in (*lets, *(each.effects for each in takers)) if name in own for other in own} & loads
    for check in checks if not any(name in each.effects for each in checks) else ():
        if taken := sorted(check.effects & joined_with):
            text = shown("{0} takes {1} without {2}, though another step joins them.", check.check_id, taken[0], name)
            yield warning(f"without-{name}", text)
