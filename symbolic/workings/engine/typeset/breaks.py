"""Where a line may break, and which of its parts a short sheet leaves out."""

import re
from collections.abc import Sequence
from functools import lru_cache

from workings.engine.typeset.layout import WIDEST_BRACKET, Piece
from workings.engine.typeset.stencils import Line, Stencil, filler

WIDEST_ROW = 76  # in digits
_INFIX = re.compile(r"([-+=<>/]|\\cdot|\\[lgn]e) ")


def _width(pieces: Sequence[Piece]) -> float:
    return sum([piece.width for piece in pieces])


def without_integrals(line: Line) -> Line:
    return Line(_without_integrals(line.stencil), line.numbers)


@lru_cache(maxsize=4096)
def _without_integrals(stencil: Stencil) -> Stencil:
    return Stencil(tuple(each for each in stencil.members if not _integrates(each)))


def _integrates(pieces: Sequence[Piece]) -> bool:
    """An author's own integral is spelt otherwise, and shows at every level."""
    return any(r"\int_" in piece.text for piece in pieces)


def _standing_alone(latex: str) -> str:
    """The empty group makes a leading sign a binary one, with its proper spacing; a separator keeps its gap."""
    before = "{}" if _INFIX.match(latex) else ""
    after = r"\;" if latex.endswith((",", ";")) else ""
    return before + latex + after


def groups_of(stencil: Stencil) -> list[list[str]]:
    """For an output that wraps by itself: between groups if it can, and between their pieces if it must."""
    groups: list[tuple[Piece, ...]] = []
    lone_symbol = False
    for member in stencil.members:
        opens_side = not member[0].text.startswith("=")
        joins = lone_symbol and not opens_side and not _integrates(member)
        groups.append(groups.pop() + member if joins else member)
        lone_symbol = opens_side and _width(member) < 12
    texts = ([each.text for each in group] for group in groups)
    fused = (
        [" ".join(own)] if _width(group) <= WIDEST_BRACKET else own for group, own in zip(groups, texts, strict=True)
    )
    return [list(map(_standing_alone, each)) for each in fused]


def rows_of(stencil: Stencil) -> list[str]:
    """For an output that does not wrap: rows that fit A4."""
    rows: list[list[Piece]] = [[]]
    for member in stencil.members:
        for position, piece in enumerate(member):
            needed = piece.width if position else min(_width(member), WIDEST_ROW)
            if rows[-1] and _width(rows[-1]) + needed > WIDEST_ROW:
                rows.append([])
            rows[-1].append(piece)
    return [_standing_alone(" ".join(piece.text for piece in row)) for row in rows]


def grouped(line: Line) -> list[list[str]]:
    return [[filler(piece)(*line.numbers) for piece in group] for group in groups_of(line.stencil)]


def in_rows(line: Line) -> list[str]:
    return [filler(row)(*line.numbers) for row in rows_of(line.stencil)]
