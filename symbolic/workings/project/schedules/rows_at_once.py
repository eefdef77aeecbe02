"""Works a member's sheet for many rows at once, with the numbers of the rows as `Lanes`.

The whole sheet runs, guards and all. A row that a pass does not finish is worked alone, and so is the worst row, which
is the one that is printed.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from workings.engine.algebra.lanes import WORTH_A_PASS, Pass, has_lanes, in_lane, passes
from workings.engine.algebra.units import NUMBER
from workings.engine.errors import NotInLanes, Refusal
from workings.engine.sheet.at_once.batch import Batch, steps_in_lane
from workings.engine.sheet.calculation import Calculation, numbers_verified
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.steps import CheckEnd, CheckStart, Note, Step, Verification
from workings.engine.sheet.values import Quantity, Value
from workings.project.files.settings import Written
from workings.project.schedules.member import Row, ScheduleMember
from workings.project.schedules.row_by_row import rank
from workings.project.tables.cells import quantity_of

_MOST_AT_ONCE = 1000  # rows, to bound the memory

Run = Callable[[ScheduleMember, type[Sheet]], Calculation]


def sheets_of_rows(member: ScheduleMember, run: Run, report: Callable[[float], None]) -> Iterator[Calculation]:
    """One for each row. The first and the worst are whole; most have only values, verifications and warnings."""

    def alone(row: Row) -> Calculation:
        return run(replace(member, rows=(row,)), Sheet)

    yield (first := alone(member.rows[0]))
    for start in range(1, len(member.rows), _MOST_AT_ONCE):
        rows = member.rows[start : start + _MOST_AT_ONCE]
        found = dict(_in_passes(member, rows, run, first))
        if found:
            worst = max(sorted(found), key=lambda index: rank(found[index]))
            brief, found[worst] = found[worst], alone(rows[worst])
            if _outcome(brief) != _outcome(found[worst]):  # a safeguard: the two ways must agree to the last bit
                found = {}
        for index, row in enumerate(rows):
            report((start + index) / len(member.rows))
            yield found.pop(index) if index in found else alone(row)


def _outcome(sheet: Calculation) -> object:
    return sheet.values, numbers_verified(sheet.steps), sheet.cautions


def _number(cell: Written) -> Quantity | None:
    """A number without a unit may be read as a word, as the class 8.8 of a bolt is."""
    found = cell.worked_out
    if found is None and cell.node.location.column:
        with suppress(Refusal):
            found = quantity_of(str(cell.node.content), cell.decimal)
        if found and not found.si:
            found = replace(found, si=0.0)  # a sheet reads -0 as 0
    if not isinstance(found, Quantity) or found.detail or found.context or found.basis:
        return None
    return found if found.unit.dimension != NUMBER and (not found.si or 1e-20 < abs(found.si) < 1e20) else None


def _in_passes(
    member: ScheduleMember, rows: Sequence[Row], run: Run, first: Calculation
) -> Iterator[tuple[int, Calculation]]:
    """Rows share a pass only if they differ in nothing but numbers, and those have the same units."""
    alike: dict[object, dict[int, dict[str, float]]] = {}
    for index, row in enumerate(rows):
        cells = {name: row.values[name] for name in member.varying if name in row.values}
        numbers = {name: found for name, cell in cells.items() if (found := _number(cell))}
        if all(name in numbers or cell.worked_out is None for name, cell in cells.items()):
            key = tuple((name, numbers[name].unit if name in numbers else cells[name].node.content) for name in cells)
            alike.setdefault(key, {})[index] = {name: each.si for name, each in numbers.items()}
    for group in alike.values():
        indices = list(group)
        columns = {name: np.array([each[name] for each in group.values()]) for name in group[indices[0]]}
        for own, brief in passes(
            len(group), partial(_attempt, member, rows[indices[0]], columns, run, first), WORTH_A_PASS
        ):
            for lane in np.flatnonzero(own.following).tolist():
                yield indices[own.lanes[lane]], brief.in_lane(lane)


def _attempt(
    member: ScheduleMember, row: Row, columns: Mapping[str, Any], run: Run, first: Calculation, own: Pass
) -> _Brief:
    cells = {name: replace(row.values[name], lanes=own.number(each[own.lanes])) for name, each in columns.items()}
    return _Brief(run(replace(member, rows=(replace(row, values={**row.values, **cells}),)), Batch), first)


class _Brief:
    """What the table of load cases and the top of the sheet need of a pass.

    Lists, bars and what to provide could hide lanes. They are taken from the `first` row, and must equal its.
    """

    def __init__(self, sheet: Calculation, first: Calculation) -> None:
        self._first = first
        self._values = {name: _checked(each, first.values.get(name)) for name, each in sheet.values.items()}
        self._in_lanes = {
            name: each for name, each in self._values.items() if isinstance(each, Quantity) and has_lanes(each.si)
        }
        starts = (step for step in first.steps if isinstance(step, CheckStart))
        self._steps: list[Step] = []
        for step in sheet.steps:
            if isinstance(step, CheckStart):
                if _provided(step) != _provided(usual := next(starts)):
                    raise NotInLanes
                self._steps.append(usual)
            elif isinstance(step, Verification | CheckEnd | Note):
                self._steps.append(step)

    def in_lane(self, lane: int) -> Calculation:
        values: dict[str, Value] = {}
        for name, each in self._in_lanes.items():
            values[name] = Quantity(in_lane(each.si, lane), each.unit, *_extras(each))
        return replace(self._first, values=self._values | values, steps=tuple(steps_in_lane(self._steps, lane)))


def _provided(start: CheckStart) -> object:
    bars = [str(getattr(value, "detail", "")) for each in start.provides for value in each.values]
    return start.label, start.provides, bars


def _checked(value: Value, usual: Value | None) -> Value:
    if isinstance(value, str) or (isinstance(value, Quantity) and _extras(value) == (None, {}, None)):
        return value
    if isinstance(value, Quantity) and isinstance(usual, Quantity) and _extras(value) == _extras(usual):
        return replace(usual, si=value.si, unit=value.unit)
    if isinstance(value, Quantity) or usual is None or value != usual:
        raise NotInLanes
    return usual


def _extras(value: Quantity) -> tuple[object, Mapping[str, Quantity], object]:
    return value.detail, value.context, value.basis
