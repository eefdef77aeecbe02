"""A line of a sheet is a stencil and its numbers. The stencil is laid out once, and written once for each output."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from secrets import randbelow
from typing import NamedTuple

from workings.engine.algebra.units import Unit
from workings.engine.typeset.digits import Printed
from workings.engine.typeset.layout import Box, Layout, Piece
from workings.engine.typeset.style import Style

# A slot is a long number, so every writer treats it as one. It is random, so no author's text can hold it.
_MARK = str(10**19 + randbelow(9 * 10**19))
_SLOT = re.compile(rf"{_MARK}(\d{{6}})")

Fill = Callable[..., str]


@cache
def _slot(index: int) -> str:
    return f"{_MARK}{index:06}"


def filler(text: str) -> Fill:
    """A function that puts the numbers of a line into the slots of `text`."""
    return _SLOT.sub(lambda slot: f"{{{int(slot[1])}}}", text.replace("{", "{{").replace("}", "}}")).format


class Slot(NamedTuple):
    """All that the layout asks of a number. `digits` has its sign, and marks in place of the rest."""

    digits: str
    length: int
    exponent: int
    unit: Unit

    @classmethod
    def fixed(cls, printed: Printed) -> Slot:
        """A number that is part of the stencil."""
        return cls(printed.digits, len(printed.digits), printed.exponent, printed.unit)

    def box(self, layout: Layout) -> Box:
        return layout.number(Printed(self.digits, self.exponent, self.unit, 0), self.length)


class Slots:
    """Collects the numbers of one line. Equal digits share a slot, so that the layout sees what it would repeat."""

    def __init__(self, style: Style) -> None:
        self._marks: dict[str, str] = {}
        self._has_comma = style.decimal_comma

    def of(self, printed: Printed) -> Slot:
        size = printed.digits.removeprefix("-")
        marks = ".".join(map(self._mark, size.split("."))) if self._has_comma else self._mark(size)
        signed = marks if size == printed.digits else "-" + marks
        return Slot(signed, len(printed.digits), printed.exponent, printed.unit)

    def _mark(self, digits: str) -> str:
        return self._marks.setdefault(digits, _slot(len(self._marks)))

    @property
    def numbers(self) -> tuple[str, ...]:
        return tuple(self._marks)


@dataclass(frozen=True, eq=False)
class Stencil:
    """The parts of an equation. Each after the first starts with its relation sign."""

    members: tuple[tuple[Piece, ...], ...]

    @cached_property
    def text(self) -> Fill:
        return filler(" ".join(piece.text for member in self.members for piece in member))

    @cached_property
    def width(self) -> float:
        return sum(sum(piece.width for piece in member) for member in self.members)


class Line(NamedTuple):
    stencil: Stencil
    numbers: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        return self.stencil.text(*self.numbers)

    @property
    def width(self) -> float:
        """In digits."""
        return self.stencil.width


def for_lines(write: Callable[[Stencil], str]) -> Callable[[Line], str]:
    """Makes a writer of stencils one of lines. It must not depend on the digits of a number."""
    prepared = lru_cache(maxsize=8192)(lambda stencil: filler(write(stencil)))
    return lambda line: prepared(line.stencil)(*line.numbers)
