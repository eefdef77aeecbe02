"""Works a check for many load cases at once, with their forces as `Lanes`."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from types import SimpleNamespace
from typing import Any

import numpy as np

from workings.engine.algebra.expression import Symbol
from workings.engine.algebra.lanes import WORTH_A_PASS, Pass, has_lanes, in_lane, passes
from workings.engine.errors import NotInLanes, Refusal
from workings.engine.sheet.at_once.batch import Batch, steps_in_lane
from workings.engine.sheet.cases import Outcome, work_case
from workings.engine.sheet.sheet import Case, Sheet
from workings.engine.sheet.steps import origins_given_by
from workings.engine.sheet.values import Origin, Quantity

_MOST_ROUNDS = 6

Work = Callable[[Sheet], object]


def _shared(sheet: Sheet) -> dict[str, object]:
    """Copies of what all drafts of a sheet write to."""
    return {name: dict(getattr(sheet, name)) for name in ("assumed", "contexts", "bases", "other_results")}


class _Cases:
    """Stands for the case of each lane. Its words and its formulas differ in all, so it has none."""

    def __init__(self, cases: Sequence[Case], owner: Pass) -> None:
        self._cases, self._owner = cases, owner
        self.effects = tuple(SimpleNamespace(name=each.name) for each in cases[0].effects)

    def __getattr__(self, name: str) -> object:
        if name not in ("seismic", "kinds"):
            raise NotInLanes
        found = [getattr(each, name) for each in self._cases]
        while not self._owner.decide(np.array([each == found[self._owner.following.argmax()] for each in found])):
            pass  # the first was one of few; the next is tried
        return found[self._owner.following.argmax()]


class CasesAtOnce:
    """The cases of a sheet share its parameters and assumptions, so their order could matter.

    A pass may not change those. A case that does is worked alone, in its turn, and later cases then get a new pass.
    """

    def __init__(self, sheet: Sheet, work: Work) -> None:
        self._work, self._sheet = work, sheet.aside()
        taken: dict[tuple[str, bool], Quantity] = {}

        def parameter(symbol: Symbol, listed: bool) -> Quantity:
            assert sheet._parameter
            found = taken[symbol.name, listed] = sheet._parameter(symbol, listed)
            return found

        self._taken, self._sheet._parameter = taken, parameter

    def outcomes(self) -> Iterator[Outcome]:
        """In the order of the cases. Most are brief: they have all values, but of the steps only the verdicts."""
        cases, rounds, taken, shared = self._sheet.cases, 0, -1, _shared(self._sheet)
        found: dict[int, Outcome] = {}
        for index, case in enumerate(cases):
            if index in found:
                yield found.pop(index)
                continue
            yield work_case(self._sheet, case, self._work)
            if shared != _shared(self._sheet):
                found, taken, shared = {}, -1, _shared(self._sheet)
            if taken != len(self._taken) and rounds < _MOST_ROUNDS:
                rounds, taken = rounds + 1, len(self._taken)
                found.update(self._in_passes([each for each in range(index + 1, len(cases)) if each not in found]))

    def whole(self, case: Case) -> Outcome:
        """With all its steps. Its turn has passed, so it must not change what the cases share."""
        sheet = self._sheet.aside()
        vars(sheet).update(_shared(sheet))
        return work_case(sheet, case, self._work)

    def _in_passes(self, left: Sequence[int]) -> Iterator[tuple[int, Outcome]]:
        alike: dict[object, dict[int, Outcome]] = {}
        for index, case in ((each, self._sheet.cases[each]) for each in left):
            with suppress(Refusal):  # it is raised again in its turn
                key = tuple((each.name, each.unit) for each in case.effects)
                alike.setdefault(key, {})[index] = work_case(self._sheet, case, lambda own: None)
        for group in filter(None, alike.values()):
            indices, begun = list(group), list(group.values())
            names = [each.name for each in begun[0].case.effects]
            forces = {name: np.array([each.sheet.values[name] for each in begun]) for name in names}
            for own, batch in passes(len(begun), partial(self._attempt, begun, forces), WORTH_A_PASS):
                made = {origin for step in batch.steps for origin in origins_given_by(step)}
                for lane in np.flatnonzero(own.following).tolist():
                    yield indices[own.lanes[lane]], _brief(begun[own.lanes[lane]], batch, lane, made)

    def _attempt(self, begun: Sequence[Outcome], forces: Mapping[str, Any], own: Pass) -> Sheet:
        batch: Any = self._sheet.draft()
        batch.__class__, batch.all_cases = Batch, batch.all_cases or batch.cases
        batch.cases = (_Cases([begun[lane].case for lane in own.lanes.tolist()], own),)
        batch._parameter = lambda symbol, listed: self._taken[symbol.name, listed]
        vars(batch).update(_shared(batch))
        for each in begun[0].case.effects:
            batch.name_cell(Symbol(each.name, each.unit), Quantity(own.number(forces[each.name][own.lanes]), each.unit))
        self._work(batch)
        if _shared(batch) != _shared(self._sheet):
            raise NotInLanes
        found: Sheet = batch
        return found


def _brief(begun: Outcome, batch: Sheet, lane: int, made: set[Origin]) -> Outcome:
    """`made` has the origins that the steps of the pass give. Each case gets its own in their place."""
    sheet = begun.sheet
    origins = {batch.origins[name]: sheet.origins[name] for name in sheet.derived}
    for name, origin in batch.origins.items():
        if origin not in origins and (origin in made or has_lanes(batch.values.get(name))):
            origins[origin] = Origin()
        sheet.origins[name] = origins.get(origin, origin)
    sheet.values = {name: in_lane(value, lane) for name, value in batch.values.items()}
    sheet.derived = {**batch.derived, **sheet.derived}
    sheet.steps += steps_in_lane(batch.steps, lane)
    return Outcome(begun.case, sheet, is_brief=True)
