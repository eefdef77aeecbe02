"""Tells rad/s from Hz. They have one dimension, and differ by 2π."""

import math
from collections.abc import Iterable, Iterator

import sympy

from workings.engine.algebra.expression import Constant, Expr
from workings.engine.algebra.units import Unit, unit
from workings.engine.sheet.steps import Note, warning
from workings.language import shown

HERTZ, RADIANS_A_SECOND = unit("Hz"), unit("rad/s")


def _is_angular(own: Unit) -> bool:
    return own.dimension == HERTZ.dimension and any(atom in ("rad", "mrad", "°") for atom, _ in own.parts)


def _converts(expression: Expr) -> bool:
    factors = (leaf.si for leaf in expression.leaves if isinstance(leaf, Constant))
    turns = (math.pi, 2 * math.pi, 0.5 / math.pi)
    return expression.tree.has(sympy.pi) or any(math.isclose(a, b, rel_tol=0.01) for a in factors for b in turns)


def converted_unit(expression: Expr, own: Unit) -> Unit:
    """The unit of an operand is not that of the result where the formula converts it."""
    if own.dimension != HERTZ.dimension or not _converts(expression):
        return own
    return HERTZ if _is_angular(own) else RADIANS_A_SECOND if own == HERTZ else own


def mixed_frequencies(expressions: Iterable[Expr], *shown_in: Unit) -> Iterator[Note]:
    sides = list(expressions)
    units = [own.stored for own in (*shown_in, *(leaf.unit for each in sides for leaf in each.leaves))]
    if HERTZ in units and any(map(_is_angular, units)) and not any(map(_converts, sides)):
        yield warning("radians-for-hertz", shown("A value in rad/s is taken as one in Hz. Divide it by 2*pi first."))


def readable_frequency(name: str, expression: Expr, stored: Unit) -> Unit:
    """`sqrt(k/m)` has no unit that tells the two apart, so its name does."""
    alike = [leaf.unit.printed for leaf in expression.leaves if leaf.unit.dimension == HERTZ.dimension]
    if alike:
        return converted_unit(expression, alike[0])
    return RADIANS_A_SECOND if name.partition("_")[0] in ("omega", "ω") else stored
