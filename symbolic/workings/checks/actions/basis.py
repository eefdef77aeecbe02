"""The frame or the forces that a result was worked out for. A later sheet that contradicts them is refused."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from workings.engine.algebra.expression import Symbol
from workings.engine.errors import Refusal, fold
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.values import Quantity, Rows, Value

GEOMETRY_INPUTS = ("bays", "storeys", "b_b", "h_b", "b_c", "h_c")


class Basis:
    """What `Quantity.basis` holds. It is neither printed nor part of an approval.

    Each kind is a dataclass of values, lists and names, so that it can be kept between builds.
    """


@dataclass(frozen=True)
class FrameBasis(Basis):
    """The `inputs` that a check took for the frame, and the `infill` for which its drift was verified."""

    check_id: str
    inputs: Mapping[str, Value]
    infill: str = ""

    def size(self, symbol: Symbol) -> float:
        value = self.inputs[symbol.name]
        assert isinstance(value, Quantity)
        return value.si


Kind = TypeVar("Kind", bound=Basis)


def frame_basis(sheet: Sheet, check_id: str, names: Sequence[str], infill: str = "") -> FrameBasis:
    return FrameBasis(check_id, {name: sheet.given[name] for name in names if name in sheet.given}, infill)


def with_basis(rows: Rows, column: Symbol, basis: Basis | None) -> Rows:
    def carrying(cell: Value) -> Quantity:
        assert isinstance(cell, Quantity)
        return replace(cell, basis=basis)

    return Rows(tuple({**row, column.name: carrying(row[column.name])} for row in rows.rows))


def basis_of(sheet: Sheet, name: str, kind: type[Kind]) -> Kind | None:
    """The basis of an input that is a number or a list. An input that was typed has none."""
    cells = [sheet.given.get(name), *(cell for row in sheet.rows(name)[:1] for cell in row.values())]
    bases = (cell.basis for cell in cells if isinstance(cell, Quantity))
    return next((each for each in bases if isinstance(each, kind)), None)


def _same(first: Value, second: Value) -> bool:
    if isinstance(first, Rows) and isinstance(second, Rows):
        return len(first.rows) == len(second.rows) and all(
            _same(row[key], other[key]) for row, other in zip(first.rows, second.rows, strict=True) for key in row
        )
    if isinstance(first, Quantity) and isinstance(second, Quantity):
        return math.isclose(first.si, second.si, rel_tol=1e-6)
    return fold(str(first)) == fold(str(second))


def _written(value: Value) -> str:
    if isinstance(value, Rows):
        return ", ".join(_written(cell) for row in value.rows for cell in row.values())
    return f"{value.value:g} {value.unit.text}".strip() if isinstance(value, Quantity) else value


def require_as_taken(basis: FrameBasis, name: str, value: Value, what: str, blame: str) -> None:
    """Refuse `value` unless it equals the earlier check's input `name`. `what` describes it in the message."""
    if name in basis.inputs and not _same(basis.inputs[name], value):
        raise Refusal(
            f"{what} is {_written(value)}, but {basis.check_id} took {name} as {_written(basis.inputs[name])}; "
            f"set {name} for all the sheets, as in _project.yml",
            blame,
        )


def require_same_frame(sheet: Sheet, source: str, but: Sequence[str] = ()) -> FrameBasis | None:
    """Refuse inputs that differ from those that the input `source` was worked out for."""
    basis = basis_of(sheet, source, FrameBasis)
    if basis is not None:
        for name in (each for each in basis.inputs if each in sheet.given and each not in but):
            require_as_taken(basis, name, sheet.given[name], name, name)
    return basis
