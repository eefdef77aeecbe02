"""Numbers that stand for many at once, so that code written for one number works them all.

Each trial, load case or row is a lane of an array. Code can take only one way through its cases. So a comparison gives
the answer of most lanes, and the others drop out of this pass, to be worked in a later one. Whatever else is asked of
such a number, as its text or its sine, ends the pass: those lanes are then worked alone, as ordinary numbers.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NoReturn, TypeVar

import numpy as np

from workings.engine.algebra.arrays import one_by_one
from workings.engine.errors import NotInLanes

T = TypeVar("T")

WORTH_A_PASS = 3  # rows or load cases; a pass takes about as long as two alone
_MOST_IN_VAIN = 3  # passes in a row


class Pass:
    """`lanes` are the numbers of its lanes. `following` marks those for which every answer so far was right."""

    def __init__(self, lanes: Any) -> None:
        self.lanes = lanes
        self.following = np.ones(len(lanes), dtype=bool)
        self.alone = np.zeros(len(lanes), dtype=bool)  # those in which something had no value
        self.is_open = True

    def decide(self, truths: Any) -> bool:
        if not self.is_open:
            raise NotInLanes
        agreeing = self.following & truths
        answer = 2 * np.count_nonzero(agreeing) >= np.count_nonzero(self.following)
        self.following = agreeing if answer else self.following & ~truths
        return bool(answer)

    def number(self, array: Any) -> Any:
        """A lane without a finite value is left to be worked alone, which tells why."""
        if not (is_finite := np.isfinite(array)).all():
            self.alone |= self.following & ~is_finite
            self.following = self.following & is_finite
            if not self.following.any():
                raise NotInLanes
        return Lanes(array, self)

    def array(self, number: object) -> Any:
        if type(number) is not Lanes:
            return number
        if number.owner is not self:
            raise NotInLanes
        return number.array


def _binary(function: Callable[[Any, Any], Any], compares: bool = False) -> Callable[[Lanes, Any], Any]:
    def method(self: Lanes, other: Any) -> Any:
        if not isinstance(other, Lanes | int | float):
            return NotImplemented
        found = function(self.array, self.owner.array(other))
        return self.owner.decide(found) if compares else self.owner.number(found)

    return method


def _both_ways(function: Callable[[Any, Any], Any]) -> tuple[Callable[[Lanes, Any], Any], ...]:
    return _binary(function), _binary(lambda own, other: function(other, own))


class Lanes:
    """It is neither a `float` nor an array, so no function of `math` or numpy can take one lane for all."""

    __slots__ = ("array", "owner")
    __array_ufunc__ = None

    def __init__(self, array: Any, owner: Pass) -> None:
        self.array, self.owner = array, owner

    __add__, __radd__ = _both_ways(operator.add)
    __sub__, __rsub__ = _both_ways(operator.sub)
    __mul__, __rmul__ = _both_ways(operator.mul)
    __truediv__, __rtruediv__ = _both_ways(np.divide)
    __lt__, __le__, __gt__, __ge__, __eq__, __ne__ = (
        _binary(getattr(operator, name), compares=True) for name in ("lt", "le", "gt", "ge", "eq", "ne")
    )

    def __neg__(self) -> Any:
        return Lanes(-self.array, self.owner)

    def __abs__(self) -> Any:
        return Lanes(abs(self.array), self.owner)

    def __bool__(self) -> bool:
        return self.owner.decide(self.array != 0)

    def __round__(self, digits: int | None = None) -> Any:
        if digits is None:
            raise NotInLanes
        return self.owner.number(one_by_one(lambda each: round(each, digits))(self.array))

    def _refuse(self, *arguments: object, **keywords: object) -> NoReturn:
        raise NotInLanes(self)

    __float__ = __int__ = __index__ = __array__ = __hash__ = __format__ = __str__ = __repr__ = _refuse
    __pow__ = __rpow__ = __mod__ = __rmod__ = __floordiv__ = __rfloordiv__ = __reduce_ex__ = _refuse

    def in_each(self, function: Callable[[Mapping[str, float]], float], values: Mapping[str, Any]) -> Any:
        """What `function` gives for the values of each lane."""
        arrays = map(self.owner.array, values.values())
        return self.owner.number(one_by_one(lambda *own: function(dict(zip(values, own, strict=True))))(*arrays))


def has_lanes(value: object) -> bool:
    return type(value) is Lanes


def in_lane(value: Any, lane: int) -> Any:
    return value.array.item(lane) if type(value) is Lanes else value


def passes(count: int, work: Callable[[Pass], T], fewest: int = 1) -> Iterator[tuple[Pass, T]]:
    """Each pass that `work` finished, with its result. The lanes that follow none of them must be worked alone.

    Larger groups tend to come first. It stops after a group of less than `fewest` lanes.
    """
    left, patience = np.arange(count), _MOST_IN_VAIN
    while len(left) >= fewest and patience:
        own = Pass(left)
        try:
            with np.errstate(all="ignore"):
                found = work(own)
        except (NotInLanes, Exception):  # a lane meets the same fault alone, and reports it with its own numbers
            own.is_open, patience = False, patience - 1
        else:
            own.is_open, patience = False, _MOST_IN_VAIN
            yield own, found
        if np.count_nonzero(own.following | own.alone) < fewest:
            return
        left = left[~(own.following | own.alone)]
