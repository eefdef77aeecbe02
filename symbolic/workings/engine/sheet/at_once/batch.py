"""A sheet on which some values are `Lanes`. The check's own code runs on it, and so its printed formulas do."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any

import numpy as np

from workings.engine.algebra.arrays import margins, over_arrays
from workings.engine.algebra.expression import Comparison, Expr, Symbol, is_true
from workings.engine.algebra.formula import Formula
from workings.engine.algebra.lanes import Lanes, Pass, in_lane, passes
from workings.engine.algebra.roots import FINEST, PATIENCE
from workings.engine.errors import Refusal
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.steps import CheckEnd, CheckStart, Note, Step, Test, Verification

_FEWEST_ROOTS = 32  # fewer are found more quickly one by one
_WITHOUT_NUMBERS = (Note, CheckStart, CheckEnd)

Work = Callable[[Sheet], Sequence[Any]]


def _owner(values: Sequence[object]) -> Pass | None:
    return next((each.owner for each in values if type(each) is Lanes), None)


class Batch(Sheet):
    values: dict[str, Any]

    def __getitem__(self, expression: Expr) -> Any:
        names = [each.name for each in expression.symbols]
        operands = [self.values[name] for name in names]
        if (owner := _owner(operands)) is None:
            return expression.evaluate(self.values)
        return owner.number(over_arrays(expression)(dict(zip(names, map(owner.array, operands), strict=True))))

    def derive(self, *formulas: Formula) -> None:
        for formula in formulas:
            if _owner([self.values[each.name] for each in formula.expression.symbols]):
                self._derived(formula, self[formula.expression])
            else:
                super().derive(formula)

    def holds(self, comparison: Comparison) -> bool:
        sides = self[comparison.left], self[comparison.right]
        if (owner := _owner(sides)) is None:
            return comparison.holds(*sides)
        left, right = map(owner.array, sides)
        return owner.decide(is_true(left, comparison.relation, right, margins(left, right)))

    def _root(self, unknown: Symbol, work: Callable[[Sheet], Formula], knots: Sequence[Any]) -> Any:
        if (owner := _owner([*self.values.values(), *knots])) is None:
            return super()._root(unknown, work, knots)
        lanes, roots = np.flatnonzero(owner.following), np.full(len(owner.lanes), np.nan)
        arrays = {name: owner.array(each) for name, each in self.values.items() if type(each) is Lanes}
        ends = [np.broadcast_to(owner.array(each), len(roots)) for each in knots]

        def residual(lanes: Any, tried: Any) -> Any:
            own = {name: each[lanes] for name, each in arrays.items()} | {unknown.name: tried}
            return _in_all_lanes(self, own, lambda trial: (trial[work(trial).expression],))[0]

        if len(lanes) >= _FEWEST_ROOTS:
            lanes, *brackets = _brackets(residual, lanes, ends)
            roots[lanes] = _roots_between(residual, lanes, *brackets)
        else:
            for lane in lanes.tolist():
                single = _as(Sheet, self.trial(**{name: each.item(lane) for name, each in arrays.items()}))
                # The fault of one lane is not that of the others. It has no root, and meets the fault again alone.
                with suppress(Refusal, ArithmeticError, ValueError):
                    roots[lane] = single._root(unknown, work, [each.item(lane) for each in ends])
        return owner.number(roots)


def steps_in_lane(steps: Iterable[Step], lane: int) -> Iterator[Step]:
    """The verifications with the numbers of one lane, the notes, and where checks start and end."""
    for step in steps:
        if isinstance(step, Verification):
            test = step.test
            operands = {name: in_lane(each, lane) for name, each in test.operands.items()}
            own = Test(test.comparison, operands, in_lane(test.left, lane), in_lane(test.right, lane), test.origins)
            yield Verification(own, step.description, step.clause)
        elif isinstance(step, _WITHOUT_NUMBERS):
            yield step


def _as(kind: type[Sheet], sheet: Sheet) -> Sheet:
    sheet.__class__ = kind
    return sheet


def sweep(sheet: Sheet, work: Work, values: Mapping[str, Sequence[float]]) -> list[tuple[float, ...]]:
    found = _in_all_lanes(sheet, {name: np.array(each, dtype=float) for name, each in values.items()}, work)
    rows = list(map(tuple, found.T.tolist()))
    for lane in np.flatnonzero(~np.isfinite(found).all(axis=0)).tolist():
        rows[lane] = tuple(work(sheet.trial(**{name: each[lane] for name, each in values.items()})))
    return rows


def _in_all_lanes(sheet: Sheet, arrays: Mapping[str, Any], work: Work) -> Any:
    """A row for each number that `work` returns, and a column for each lane. NaN where it must be worked alone."""

    def attempt(own: Pass) -> list[Any]:
        trial = sheet.trial(**{name: own.number(each[own.lanes]) for name, each in arrays.items()})
        return list(map(own.array, work(_as(Batch, trial))))

    count, found = len(next(iter(arrays.values()))), None
    for own, results in passes(count, attempt):
        found = np.full((len(results), count), np.nan) if found is None else found
        for row, result in enumerate(results):
            found[row, own.lanes[own.following]] = result[own.following] if np.ndim(result) else result
    return np.full((1, count), np.nan) if found is None else found


def _brackets(residual: Callable[[Any, Any], Any], lanes: Any, knots: Sequence[Any]) -> list[Any]:
    """The lanes that have a root, and for each the first two knots around it, with their residuals."""
    found = np.full((4, len(knots[0])), np.nan)
    at_low = residual(lanes, knots[0][lanes])
    for low, high in pairwise(knots):
        at_high = residual(lanes, high[lanes])
        product = at_low * at_high
        here = product <= 0
        found[:, lanes[here]] = low[lanes[here]], at_low[here], high[lanes[here]], at_high[here]
        lanes, at_low = lanes[product > 0], at_high[product > 0]
        if not len(lanes):
            break
    lanes = np.flatnonzero(~np.isnan(found[0]))
    return [lanes, *found[:, lanes]]


def _roots_between(residual: Callable[[Any, Any], Any], lanes: Any, *brackets: Any) -> Any:
    """`roots.root_between` in each lane, step for step, so that both find the same root where there are several."""
    old, at_old, new, at_new = (each.copy() for each in brackets)
    weight, widths = np.ones(len(lanes)), [np.full(len(lanes), np.inf)] * PATIENCE
    while True:
        width, least = abs(old - new), FINEST + 2 * np.spacing(abs(new))
        if not (on := (abs(at_old) > 0) & (abs(at_new) > 0) & (width > 2 * least)).any():
            return np.where(abs(at_old) <= abs(at_new), old, new) + 0.0 * at_new
        share = np.where(width > widths[-PATIENCE] / 2, 0.5, at_new / (at_new - weight * at_old))
        widths.append(width)
        tried = new + np.copysign(np.minimum(np.maximum(share * width, least), width - least), old - new)
        found = at_new.copy()
        found[on] = residual(lanes[on], tried[on])
        crossed = on & ((found < 0) != (at_new < 0))
        weight = np.where(crossed, 1.0, weight * np.where(abs(found) < abs(at_new), 1 - found / at_new, 0.5))
        old, at_old = np.where(crossed, new, old), np.where(crossed, at_new, at_old)
        new, at_new = np.where(on, tried, new), found
