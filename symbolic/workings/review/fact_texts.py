"""Values, formulas and tables as the texts that an approval stores. A change here makes approvals stale."""

from __future__ import annotations

import hashlib
import json
import weakref
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from workings.engine.algebra.expression import Constant, Expr
from workings.engine.algebra.nodes import Leaf
from workings.engine.algebra.units import usual_unit
from workings.engine.errors import fold
from workings.engine.sheet.steps import (
    TableStep,
    Verification,
)
from workings.engine.sheet.values import Quantity, Rows, Value
from workings.engine.typeset.layout import Layout
from workings.engine.typeset.notation import Notation

INPUT_DIGITS, RESULT_DIGITS = 8, 6


def digest_of(content: object) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:16]


def number_text(value: float, digits: int) -> str:
    # Rounded twice, so that noise in the last bits cannot tip an exact half either way.
    return f"{float(f'{value:.10g}') + 0.0:.{digits}g}"


def value_text(value: Value, digits: int) -> str:
    if isinstance(value, Quantity):
        unit = usual_unit(value.unit.dimension)
        bars = f"{value.detail} = " if value.detail else ""
        return f"{bars}{number_text(value.si / unit.factor, digits)} {unit.text}".strip()
    if isinstance(value, Rows):
        return _list_text(value)
    return fold(value).upper() if any(map(str.isdigit, value)) else value.casefold()


_LIST_TEXTS: dict[int, str] = {}  # by identity, since a list cannot be hashed


def _list_text(value: Rows) -> str:
    """Kept, as a list within a list is asked for at every depth, and by every sheet that takes it."""
    if id(value) not in _LIST_TEXTS:
        rows = [{name: value_text(cell, RESULT_DIGITS) for name, cell in row.items()} for row in value.rows]
        _LIST_TEXTS[id(value)] = f"a list of {len(rows)} ({digest_of(rows)[:8]})"
        weakref.finalize(value, _LIST_TEXTS.pop, id(value))
    return _LIST_TEXTS[id(value)]


@lru_cache(maxsize=4096)
def formula_shape(node: Any) -> str:
    """An expression as text that does not depend on the order of its terms."""
    if isinstance(node, Leaf):
        return number_text(node.meaning.si, 10) if isinstance(node.meaning, Constant) else str(node.name)
    parts = [formula_shape(argument) for argument in node.args]
    return f"{node.func.__name__}({','.join(sorted(parts) if node.is_Add else parts)})" if parts else str(node)


@lru_cache(maxsize=4096)
def formula_texts(name: str, written: Expr) -> tuple[str, str, str]:
    """As it is counted; a short digest of that; and as it is read."""
    shape = f"{name}={formula_shape(written.tree)}"
    return shape, digest_of(shape)[:8], f"{name} = {Layout(Notation()).of(written).text}"


def lists_among(values: Iterable[Value]) -> dict[str, list[dict[str, str]]]:
    """The rows of each list, and of the lists within it, with words as the author wrote them."""
    lists = list({id(each): each for each in values if isinstance(each, Rows)}.values())
    # Every member of a schedule holds the whole schedule that it uses, so a list may be reached in thousands of ways.
    seen = set(map(id, lists))
    for each in lists:
        for inner in (cell for row in each.rows for cell in row.values() if isinstance(cell, Rows)):
            if id(inner) not in seen:
                seen.add(id(inner))
                lists.append(inner)
    return {
        value_text(each, RESULT_DIGITS): [
            {
                name: str(cell) if isinstance(cell, str) else value_text(cell, RESULT_DIGITS)
                for name, cell in row.items()
            }
            for row in each.rows
        ]
        for each in lists
    }


def table_cells(table: TableStep) -> list[list[str]]:
    """The cells as text. A solver's rounding error counts as zero."""
    largest: dict[object, float] = {}
    for cell in (cell for row in table.rows for cell in row if isinstance(cell, Quantity)):
        largest[cell.unit.dimension] = max(largest.get(cell.unit.dimension, 0), abs(cell.si))

    def text(cell: Quantity | Verification | str) -> str:
        if isinstance(cell, str):
            return value_text(cell, RESULT_DIGITS)
        if isinstance(cell, Verification):
            return f"{cell.status} {number_text(cell.utilisation or 0, RESULT_DIGITS)}"
        noise = abs(cell.si) <= 1e-9 * largest[cell.unit.dimension]
        return value_text(Quantity(0.0, cell.unit) if noise else cell, RESULT_DIGITS)

    return [[text(cell) for cell in row] for row in table.rows]


def table_rows(table: TableStep) -> Iterator[str]:
    """The numbers of each row, whatever the order of the columns."""
    for row, texts in zip(table.rows, table_cells(table), strict=True):
        yield "; ".join(sorted(text for cell, text in zip(row, texts, strict=True) if not isinstance(cell, str)))


def plain_words(text: object) -> str:
    return " ".join(str(text).split())


def numbered(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    """A name that comes again gets a number."""
    seen: Counter[str] = Counter()
    return {unique(name, seen): text for name, text in pairs}


def unique(key: str, seen: Counter[str]) -> str:
    seen[key] += 1
    return key if seen[key] == 1 else f"{key} ({seen[key]})"
