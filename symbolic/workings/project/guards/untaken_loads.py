"""Warns where a sheet uses another that has loads to hand on, and takes none of them."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Sequence

from workings.checks.actions.combinations import Action
from workings.engine.algebra.units import FORCE, LENGTH, MOMENT
from workings.engine.sheet.calculation import Calculation
from workings.engine.sheet.steps import Note, warning
from workings.engine.sheet.values import Quantity, Rows, Value
from workings.language import shown
from workings.project.guards.force_guard import ForceGuard
from workings.project.sources import with_those_used
from workings.project.values.scope import Scope

LOADS = (FORCE, FORCE / LENGTH, FORCE / LENGTH**2, MOMENT)
_HANDED_ON = re.compile(r"reactions_[A-Z]|loads_(?:[A-Z]|left|right|lower|upper)|(?:base|leaf)_loads")
_OF_A_MATERIAL = re.compile(r"(?:f|E|sigma)(?:_\w+)?")  # these have the dimension of a load on an area

# The way of a load down to the ground.
_SLAB, _BEAM, _COLUMN, _FOOTING = range(1, 5)
_LEVELS = {
    "rc.slab": _SLAB,
    **dict.fromkeys(("beam.analysis", "rc.beam", "steel.beam", "timber.beam"), _BEAM),
    "masonry.wall": _COLUMN,
    **dict.fromkeys(("rc.footing", "geo.bearing"), _FOOTING),
}


def is_load(name: str, value: Value | None) -> bool:
    """True for a force or a load, and for a list that holds one."""
    if isinstance(value, Rows):
        return any(is_load(key, cell) for row in value.rows for key, cell in row.items())
    is_of_material = _OF_A_MATERIAL.fullmatch(name.rpartition(".")[2])
    return isinstance(value, Quantity) and value.unit.dimension in LOADS and not is_of_material


def untaken_loads(guard: ForceGuard, actions: Sequence[Action], columns: Collection[str] = ()) -> Iterator[Note]:
    """`columns` are the inputs that a schedule gives."""
    scope = guard.evaluator.scope
    if not scope.uses or not (scope.bindings or actions):
        return  # a page of text works nothing out
    if any(name in scope.effects or is_load(name, scope.value(name)) for name in columns):
        return  # the rows give the loads, and each may take them from another sheet
    read = {name.partition(".")[0] for name in scope.borrowed}
    loaded = {name.partition(".")[0] for name, found in scope.borrowed.items() if is_load(name, found.value)}
    level = _level((run.check_id for run in guard.runs), actions)
    for alias, used in scope.uses.items():
        if alias in loaded or not _has_loads(used):
            continue
        if alias not in read or (_is_above(used, level) and used not in _carried(scope, loaded)):
            text = shown(
                "No load is taken from the sheet {0}, which is under 'uses'. If this member carries it, add its loads.",
                alias,
            )
            yield warning(f"no-load-from-{alias}", text)


def _checks(sheet: Calculation) -> Iterator[str]:
    return (start.check_id for start in sheet.check_starts)


def _has_loads(sheet: Calculation) -> bool:
    if sheet.actions or any(each.startswith("actions.") or each == "masonry.wall" for each in _checks(sheet)):
        return True
    lists = (name for name, value in sheet.values.items() if isinstance(value, Rows))
    return any(_HANDED_ON.fullmatch(name.rpartition(".")[2]) for name in lists)


def _level(checks: Iterable[str], actions: Iterable[object]) -> int:
    """0 for a sheet that does not gather characteristic loads, such as one that is given its design forces."""
    has_axial_force = any(isinstance(each, Action) and "N" in each.effects for each in actions)
    return max((_COLUMN if has_axial_force else 0, *(_LEVELS.get(each, 0) for each in checks)))


def _is_above(used: Calculation, level: int) -> bool:
    """A member may well take only a size from another of its kind, or from the one that it stands on."""
    return 0 < _level(_checks(used), used.actions) < level


def _carried(scope: Scope, loaded: Iterable[str]) -> list[Calculation]:
    """The sheets whose loads may arrive through others, as those of a slab reach a column through its beam."""
    return with_those_used(scope.uses[alias] for alias in loaded)
