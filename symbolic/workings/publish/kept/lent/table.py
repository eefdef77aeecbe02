"""A used sheet as a table of data, with a row for each object, so that what was one object is one again.

A cell is a plain value, `[row]`, or `[table, row]` for an object of a sheet that this one uses. So a list that is
handed down a chain of sheets is written once.
"""

from __future__ import annotations

import hashlib
import json
from collections import ChainMap
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, fields
from functools import cache, cached_property, partial
from importlib import import_module
from operator import attrgetter
from pathlib import Path
from typing import Any

from workings.checks.actions.basis import Basis
from workings.checks.actions.combinations import Action
from workings.checks.concrete.bars import Bars, SpacedBars
from workings.engine.algebra.units import Unit
from workings.engine.sheet.calculation import Calculation
from workings.engine.sheet.lent import ALSO_KEPT, NOT_KEPT, Lent
from workings.engine.sheet.member_name import MemberName
from workings.engine.sheet.steps import Assumption, CheckStart, Given, Note, Provision
from workings.engine.sheet.values import Origin, Quantity, Rows
from workings.engine.typeset.style import Style
from workings.language.message import Message
from workings.project.schedules.packed import PackedRow, PackedRows
from workings.publish.kept.data import NotDataError, decode, encode
from workings.review.trace import places_of

_MOST_ROWS = 500_000
_PLAIN = frozenset((str, int, float, bool, type(None)))
_BY_VALUE = (Unit, Message, Style)
_unit_text = cache(encode)
_OF_A_SHEET = (*(each.name for each in fields(Calculation) if each.name not in NOT_KEPT), *ALSO_KEPT)
_of_a_quantity = attrgetter(*(each.name for each in fields(Quantity)))
# List a class only if no code compares it by `is` with a constant. A sheet that lends any other class is not kept.
_CLASSES = (Action, Assumption, Bars, CheckStart, Given, Note, Provision, Rows, SpacedBars)


@cache
def _names(kind: Any) -> list[str]:
    return [each.name for each in fields(kind)]


@dataclass(frozen=True, eq=False)
class Table:
    """`objects` has one for each row; the last is the sheet. `used` are the tables that it may refer to."""

    path: Path
    text: str
    objects: Sequence[Any]
    used: Sequence[Table]

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self.text.encode()).hexdigest()


def written(path: Path, sheet: Calculation, members: Sequence[Calculation], used: Sequence[Table]) -> Table:
    """Raises NotDataError."""
    writer = _Writer(sheet, members, used)
    writer.cell(sheet)
    needs = [(str(each.path), each.digest) for each in used]
    return Table(path, json.dumps([needs, writer.rows], separators=(",", ":")), writer.objects, used)


class _Writer:
    def __init__(self, sheet: Calculation, members: Sequence[Calculation], used: Sequence[Table]) -> None:
        self.rows: list[list[Any]] = []
        self.objects: list[Any] = []  # holding them keeps their ids from being used again
        self._sheet, self._members = sheet, set(members)
        self._cells = {id(each): [at, row] for at, table in enumerate(used) for row, each in enumerate(table.objects)}
        self._by_value: dict[str, list[int]] = {}

    def cell(self, value: Any) -> Any:
        kind = type(value)
        if kind in _PLAIN or isinstance(value, float):
            return value
        if kind in _BY_VALUE:
            if (text := _unit_text(value) if kind is Unit else encode(value)) not in self._by_value:
                self._by_value[text] = self._add(value, ["data", text])
            return self._by_value[text]
        if id(value) not in self._cells:
            self._cells[id(value)] = self._add(value, self._row(value))
        return self._cells[id(value)]

    def _add(self, value: object, row: list[Any]) -> list[int]:
        if len(self.rows) >= _MOST_ROWS:
            raise NotDataError("too large")
        self.rows.append(row)
        self.objects.append(value)
        return [len(self.rows) - 1]

    def _row(self, value: Any) -> list[Any]:
        kind: Any = type(value)
        parts: Iterable[object] | None = None
        if kind is Quantity:
            si, unit, detail, context, *rest = _of_a_quantity(value)
            name, parts = "q", (si, unit, detail, context or None, *rest)  # an empty context needs no row
        elif kind is Origin:
            return ["o"]
        elif isinstance(value, Basis):
            name, parts = "basis", [kind.__module__, kind.__name__, *(getattr(value, each) for each in _names(kind))]
        elif kind in (dict, PackedRow):
            name, parts = kind.__name__, [each for pair in value.items() for each in pair]
        elif kind in (tuple, list, frozenset):
            name, parts = kind.__name__, sorted(value) if kind is frozenset else value
        elif kind is ChainMap:
            name, parts = kind.__name__, value.maps
        elif kind is MemberName:
            name, parts = "member", (value.sheet,)
        elif kind in _CLASSES:
            name, parts = kind.__name__, [getattr(value, each) for each in _names(kind)]
        elif value is self._sheet or (isinstance(value, Calculation) and value in self._members):
            places = places_of(value) if value is self._sheet else None
            name, parts = "sheet", [places, *(getattr(value, each) for each in _OF_A_SHEET)]
        if parts is None:
            raise NotDataError(kind.__name__)
        return [name, *map(self.cell, parts)]


def _mapping(*pairs: Any) -> dict[Any, Any]:
    return dict(zip(pairs[::2], pairs[1::2], strict=True))


def _basis(module: str, name: str, *parts: object) -> Basis:
    """Its module is imported only now, as it brings its checks with it."""
    kind: type = getattr(import_module(module), name) if module.startswith("workings.checks.") else object
    if not issubclass(kind, Basis):
        raise NotDataError(name)
    return kind(*parts)


_MAKERS: dict[str, Callable[..., object]] = {
    **{kind.__name__: kind for kind in _CLASSES},
    "q": lambda si, unit, detail, context, *rest: Quantity(si, unit, detail, context or {}, *rest),
    "o": Origin,
    "data": decode,
    "basis": _basis,
    "dict": _mapping,
    "PackedRow": lambda *pairs: PackedRows([_mapping(*pairs)]).rows[0],
    "ChainMap": ChainMap,
    "tuple": lambda *items: items,
    "list": lambda *items: list(items),
    "frozenset": lambda *items: frozenset(items),
    "member": MemberName.of,
}


def read(
    path: Path, text: str, table_of: Callable[[Path], Table | None], work_out: Callable[[str], Calculation]
) -> Table | None:
    """None unless the tables that it refers to are the same as before. `work_out` gives a member, or the whole."""
    needs, rows = json.loads(text)
    used = []
    for other, digest in needs:
        if (table := table_of(Path(other))) is None or table.digest != digest:
            return None
        used.append(table)

    def sheet(places: object, *parts: Any) -> Lent:
        kept = dict(zip(_OF_A_SHEET, parts, strict=True))
        return Lent.of(kept | {"places": places}, partial(work_out, kept["member"]))

    def value(cell: list[int]) -> Any:
        return objects[cell[0]] if len(cell) == 1 else used[cell[0]].objects[cell[1]]

    makers, objects = _MAKERS | {"sheet": sheet}, list[Any]()
    for name, *cells in rows:
        objects.append(makers[name](*[value(each) if type(each) is list else each for each in cells]))
    return Table(path, text, objects, used)
