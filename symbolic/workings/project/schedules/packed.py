"""Holds many rows of values in little memory. A number takes 8 bytes here, and about 400 as a `Quantity`."""

from __future__ import annotations

from array import array
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from workings.engine.algebra.units import Unit
from workings.engine.sheet.steps import Test, Verification
from workings.engine.sheet.values import Quantity

# For each key: a number's unit, a verification's index among the models, or None for any other value; and its offset.
Layout = Mapping[Hashable, tuple[Unit | int | None, int]]


@lru_cache(maxsize=1024)
def _layout(kinds: tuple[tuple[Hashable, Unit | int | None], ...]) -> Layout:
    layout, numbers, others = {}, 0, 0
    for key, kind in kinds:
        layout[key] = kind, others if kind is None else numbers
        others, numbers = others + (kind is None), numbers + (kind is not None) + isinstance(kind, int)
    return layout


class PackedRows:
    """A number loses its origin, and a verification its operands."""

    def __init__(self, rows: Iterable[Mapping[Any, Any]] = ()) -> None:
        self.rows: list[Mapping[Any, Any]] = []
        self._store = _Store()
        self._models: dict[object, int] = {}
        for row in rows:
            self.append(row)

    def append(self, row: Mapping[Any, Any]) -> None:
        store = self._store
        kinds: list[tuple[Hashable, Unit | int | None]] = []
        starts = len(store.numbers), len(store.others)
        for key, value in row.items():
            if isinstance(value, Quantity) and value.detail is None and value.basis is None and not value.context:
                kinds.append((key, value.unit))
                store.numbers.append(value.si)
            elif isinstance(value, Verification):
                model = value.description, value.test.comparison.relation
                if model not in self._models:
                    self._models[model] = len(store.models)
                    store.models.append(replace(value, test=Test(value.test.comparison, {}, 0, 0)))
                kinds.append((key, self._models[model]))
                store.numbers.extend((value.test.left, value.test.right))
            else:
                kinds.append((key, None))
                store.others.append(value)
        self.rows.append(PackedRow(store, _layout(tuple(kinds)), *starts))


class _Store:
    def __init__(self) -> None:
        self.numbers = array("d")
        self.others: list[object] = []
        self.models: list[Verification] = []


class PackedRow(Mapping[Any, Any]):
    __slots__ = ("_layout", "_numbers", "_others", "_store")

    def __init__(self, store: _Store, layout: Layout, numbers: int, others: int) -> None:
        self._store, self._layout, self._numbers, self._others = store, layout, numbers, others

    def __getitem__(self, key: Hashable) -> Any:
        (kind, offset), store = self._layout[key], self._store
        if kind is None:
            return store.others[self._others + offset]
        at = self._numbers + offset
        if isinstance(kind, Unit):
            return Quantity(store.numbers[at], kind)
        model = store.models[kind]
        return replace(model, test=replace(model.test, left=store.numbers[at], right=store.numbers[at + 1]))

    def __contains__(self, key: object) -> bool:
        return key in self._layout

    def __iter__(self) -> Iterator[Hashable]:
        return iter(self._layout)

    def __len__(self) -> int:
        return len(self._layout)


class PackedTable:
    """The rows of a table, which can be read again and again."""

    def __init__(self, rows: Iterable[Sequence[Any]]) -> None:
        self._rows = PackedRows(dict(enumerate(row)) for row in rows).rows

    def __iter__(self) -> Iterator[tuple[Any, ...]]:
        return (tuple(row.values()) for row in self._rows)
