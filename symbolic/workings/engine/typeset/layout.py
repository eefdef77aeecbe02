"""Lays an expression out as it was written, in pieces between which a line may break.

Browsers do not break MathML, so a bracket or a fraction that is too wide is opened up into pieces too.
"""

from __future__ import annotations

from collections.abc import Mapping
from enum import IntEnum
from functools import lru_cache
from typing import Any, NamedTuple

import sympy

from workings.engine.algebra.expression import FUNCTIONS_OF_A_NUMBER, OPPOSITE, Constant, Expr
from workings.engine.algebra.forms import nodes as forms
from workings.engine.algebra.forms.leaves import Column, Variable, Word
from workings.engine.algebra.names import name_width
from workings.engine.algebra.nodes import Form, Greatest, Leaf, Least, divisor, negated
from workings.engine.typeset.digits import Printed
from workings.engine.typeset.notation import Notation

# In digits. A phone shows about 45 in a line, and A4 about 95.
WIDEST_BRACKET = 33
WIDEST_FRACTION = 52
_MOST_CASES = 6

_FUNCTION_NAMES = {Least: "min", Greatest: "max", sympy.Abs: "abs", sympy.sign: "sign"} | {
    function: name for name, function in FUNCTIONS_OF_A_NUMBER.items()
}


class Precedence(IntEnum):
    """Operator precedence, which decides where brackets are needed."""

    SUM = 0
    PRODUCT = 1
    CLOSED = 2  # a fraction, or a number with its unit
    POWER = 3  # or a function
    ATOM = 4


class Piece(NamedTuple):
    text: str
    width: float


class Box(NamedTuple):
    pieces: tuple[Piece, ...]
    binding: Precedence
    starts_with_minus: bool = False
    tall: bool = False

    @property
    def text(self) -> str:
        return self.pieces[0].text if len(self.pieces) == 1 else " ".join([piece.text for piece in self.pieces])

    @property
    def width(self) -> float:
        return self.pieces[0].width if len(self.pieces) == 1 else sum([piece.width for piece in self.pieces])

    def between(self, before: str, after: str = "", width: float = 0) -> Box:
        pieces = list(self.pieces)
        pieces[0] = Piece(before + pieces[0].text, pieces[0].width + width)
        if after:
            pieces[-1] = Piece(pieces[-1].text + after, pieces[-1].width)
        return Box(tuple(pieces), self.binding, self.starts_with_minus, self.tall)


def _whole(text: str, width: float, binding: Precedence = Precedence.CLOSED, tall: bool = False) -> Box:
    return Box((Piece(text, width),), binding, False, tall)


class Layout:
    """With `operands`, their boxes stand in place of the symbols."""

    def __init__(self, notation: Notation, operands: Mapping[str, Box] | None = None) -> None:
        self.notation, self.operands = notation, operands

    def of(self, expression: Expr) -> Box:
        if self.operands is not None:
            return self._box(expression.tree)
        return _in_symbols(self.notation, expression.tree if expression.face is None else expression.face)

    def symbol(self, name: str) -> Box:
        return _whole(self.notation.symbol(name), name_width(name), Precedence.ATOM)

    def number(self, printed: Printed, length: int = 0) -> Box:
        """`length` is that of the digits, if those of `printed` only stand for them."""
        plain = not printed.exponent and not printed.unit.parts
        width = (length or len(printed.digits)) + 1.3 * len(printed.unit.text) + (6 if printed.exponent else 0.5)
        piece = Piece(self.notation.number(printed), width)
        return Box((piece,), Precedence.ATOM if plain else Precedence.CLOSED, printed.digits.startswith("-"))

    def _box(self, node: Any) -> Box:
        if isinstance(node, Leaf):
            return self._leaf(node.meaning)
        if node is sympy.pi:
            return _whole(self.notation.pi, 1.3, Precedence.ATOM)
        if node.is_Add:
            return self._sum(node.args)
        if (inner := negated(node)) is not None:
            box = self._operand(inner, Precedence.PRODUCT).between("-", width=1.5)
            return Box(box.pieces, Precedence.PRODUCT, True, box.tall)
        if (below := divisor(node)) is not None:
            return self._fraction(self._box(node.args[0]), self._box(below))
        if node.is_Mul:
            enclose = self._enclosed if isinstance(node.args[0], Leaf) else self._bracket_below
            is_slashed = self.notation.is_flat and divisor(node.args[0]) is not None  # a/b·c is easily misread
            left = enclose(self._box(node.args[0]), Precedence.CLOSED if is_slashed else Precedence.PRODUCT)
            return self._join(Precedence.PRODUCT, left, ("*", self._operand(node.args[1], Precedence.CLOSED)))
        if node.is_Pow:
            return self._power(*node.args)
        if isinstance(node, sympy.Integral):
            return self._integral(node.function, *node.limits[0])
        if isinstance(node, Form):
            return self._form(node)
        return self._call(_FUNCTION_NAMES[node.func], [self._box(argument) for argument in node.args])

    def _leaf(self, meaning: Any) -> Box:
        if isinstance(meaning, Constant):
            digits, _, exponent = meaning.digits.lower().partition("e")
            return self.number(Printed(digits, int(exponent or 0), meaning.unit, 0))
        if isinstance(meaning, Variable | Column) or (isinstance(meaning, Word) and meaning.is_name):
            name = meaning.label if isinstance(meaning, Variable) else meaning.tree.name
            return _whole(self.notation.label(name), name_width(name), Precedence.ATOM)
        if isinstance(meaning, Word):
            return _whole(self.notation.word(meaning.text), len(meaning.text), Precedence.ATOM)
        if self.operands is not None:
            return self.operands[meaning.name]
        return self.symbol(meaning.name)

    def _operand(self, node: Any, at_least: Precedence) -> Box:
        """What follows an operator: a minus sign there needs brackets as well."""
        return self._enclosed(self._box(node), at_least)

    def _enclosed(self, box: Box, at_least: Precedence) -> Box:
        return self._call("", [box]) if box.starts_with_minus else self._bracket_below(box, at_least)

    def _bracket_below(self, box: Box, at_least: Precedence) -> Box:
        return self._call("", [box]) if box.binding < at_least else box

    def _join(self, binding: Precedence, first: Box, *rest: tuple[str, Box]) -> Box:
        later = (piece for sign, box in rest for piece in box.between(self.notation.infix(sign), width=2).pieces)
        tall = first.tall or any(box.tall for _, box in rest)
        return Box((*first.pieces, *later), binding, first.starts_with_minus, tall)

    def _sum(self, terms: tuple[Any, ...]) -> Box:
        def signed(term: Any) -> tuple[str, Box]:
            inner = negated(term)
            sign, node = ("+", term) if inner is None else ("-", inner)
            return sign, _kept_together(self._operand(node, Precedence.PRODUCT))

        return self._join(Precedence.SUM, _kept_together(self._box(terms[0])), *map(signed, terms[1:]))

    def _fraction(self, above: Box, below: Box) -> Box:
        width = max(above.width, below.width) + 1
        if self.notation.two_dimensional and not self.notation.is_flat and width <= WIDEST_FRACTION:
            return _whole(rf"\frac{{{above.text}}}{{{below.text}}}", width, tall=True)
        left = self._bracket_below(above, Precedence.PRODUCT)
        return self._join(Precedence.PRODUCT, left, ("/", self._enclosed(below, Precedence.POWER)))

    def _power(self, base_node: Any, exponent_node: Any) -> Box:
        base = self._box(base_node)
        if exponent_node is not sympy.S.Half:
            exponent = self._exponent(exponent_node)
        elif not self.notation.two_dimensional:
            return self._call("sqrt", [base])
        elif base.width <= WIDEST_FRACTION:
            return _whole(rf"\sqrt{{{base.text}}}", base.width + 2, Precedence.POWER, tall=base.tall)
        else:
            exponent = _whole("1/2", 3)
        raised = self.notation.raised(exponent.text, exponent.binding == Precedence.ATOM)
        box = self._enclosed(base, Precedence.ATOM).between("", raised, 0.7 * exponent.width)
        return Box(box.pieces, Precedence.POWER, box.starts_with_minus, box.tall)

    def _exponent(self, node: Any) -> Box:
        if (below := divisor(node)) is not None:
            left, right = self._box(node.args[0]), self._box(below)
            if left.binding == right.binding == Precedence.ATOM and not right.starts_with_minus:
                return _whole(f"{left.text}/{right.text}", left.width + right.width + 1)
        return self._box(node)

    def _call(self, function: str, arguments: list[Box], own: str = "") -> Box:
        """`own` is the name of a function of the author's."""
        separated = [box.between("", self.notation.separator, 1) for box in arguments[:-1]] + arguments[-1:]
        pieces = tuple(piece for box in separated for piece in _kept_together(box).pieces)
        inside = Box(
            pieces, Precedence.POWER if function or own else Precedence.ATOM, tall=any(box.tall for box in arguments)
        )
        size = "fit" if inside.width <= WIDEST_BRACKET or len(pieces) == 1 else "tall" if inside.tall else "line"
        box = inside.between(*self.notation.fences(function, size), width=2 + len(function))
        box = box.between(self.notation.label(own), width=name_width(own)) if own else box
        return _fused(box) if size == "fit" else box

    def _integral(self, integrand: Any, variable: Any, lower: Any, upper: Any) -> Box:
        body = self._operand(integrand, Precedence.PRODUCT)
        name, start, end = (self._exponent(node).text for node in (variable, lower, upper))
        if not self.notation.two_dimensional:
            return _whole(f"integral({body.text} d{name} from {start} to {end})", body.width + 20)
        return _whole(rf"\int_{{{start}}}^{{{end}}} {body.text} \,\mathrm{{d}}{name}", body.width + 8, tall=True)

    def _form(self, node: Any) -> Box:
        if isinstance(node, forms.Cells):
            return self._box(node.args[0])
        if isinstance(node, forms.Compare):
            return self._join(Precedence.SUM, self._box(node.args[1]), (node.tag, self._box(node.args[2])))
        if isinstance(node, forms.Logic):
            first, *rest = (
                self._call("", [self._box(each)]) if isinstance(each, forms.Logic) else _kept_together(self._box(each))
                for each in node.operands
            )
            return self._join(Precedence.SUM, first, *((node.tag, each) for each in rest))
        if isinstance(node, forms.Binder):
            return self._binder(node)
        if isinstance(node, forms.If):
            return self._cases(node) or self._call("if", [self._box(each) for each in node.args])
        arguments = [self._box(each) for each in node.operands]
        is_own = isinstance(node, forms.Call) and node.tag not in ("round", "log")
        return self._call("", arguments, node.tag) if is_own else self._call(node.tag, arguments)

    def _cases(self, node: Any) -> Box | None:
        """Each case with its condition, if the last one can be given one. In rows if they fit, else in running text."""
        rows = []
        while isinstance(node, forms.If):
            condition, value, node = node.args
            rows.append((self._box(value), self._box(condition)))
        if not self.notation.two_dimensional or self.operands is not None or not isinstance(condition, forms.Compare):
            return None
        rows.append((self._box(node), self._box(forms.Compare.of(OPPOSITE[condition.tag], *condition.operands))))
        width = sum(max(box.width for box in column) for column in zip(*rows, strict=True)) + 6
        body = r" \\ ".join(rf"{value.text} & \quad {where.text}" for value, where in rows)
        if width <= WIDEST_FRACTION and len(rows) <= _MOST_CASES:
            return _whole(rf"\begin{{cases}} {body} \end{{cases}}", width, Precedence.SUM, tall=True)
        first, *rest = (self._join(Precedence.SUM, value, ("if", _fused(where))) for value, where in rows)
        return self._call("", [first, *(each.between(r"\qquad ", width=6) for each in rest)])

    def _binder(self, node: Any) -> Box:
        body, variable, *limits = (self._box(each) for each in node.args)
        if isinstance(node, forms.Root):
            equation = self._join(Precedence.SUM, body, ("=", _whole("0", 1)))
            return self._call("solve", [equation, variable, *limits])
        is_integral = isinstance(node, forms.Integral)
        at = (
            ""
            if is_integral or (node.limits[0].is_Atom and _label(node.limits[0]) == _label(node.variable))
            else limits[0].text
        )
        if not self.notation.two_dimensional:
            box = (
                self._call("integrate", [body, variable, *limits])
                if is_integral
                else self._call("diff", [body, variable])
            )
            return box.between("", at and f"|{variable.text}={at}")
        if is_integral:
            start, end = (self._exponent(each) for each in node.limits)
            # The \nolimits tells this integral from a check's own, which only the full level of detail shows.
            before, after = rf"\int\nolimits_{{{start.text}}}^{{{end.text}}} ", rf" \,\mathrm{{d}}{variable.text}"
            box = self._enclosed(body, Precedence.PRODUCT).between(before, after, 6 + 0.7 * max(start.width, end.width))
        else:
            before = rf"\frac{{\mathrm{{d}}}}{{\mathrm{{d}}{variable.text}}} "
            box = self._enclosed(body, Precedence.POWER).between(before, width=4)
            box = self._call("", [box]).between("", f"_{{{variable.text} = {at}}}", 6) if at else box
        return Box(box.pieces, Precedence.SUM if is_integral else Precedence.PRODUCT, tall=True)


def _label(leaf: Any) -> str:
    return str(leaf).partition("#")[0]


@lru_cache(maxsize=4096)
def _in_symbols(notation: Notation, tree: Any) -> Box:
    return Layout(notation)._box(tree)


def _fused(box: Box) -> Box:
    if len(box.pieces) == 1:
        return box
    return Box((Piece(box.text, box.width),), box.binding, box.starts_with_minus, box.tall)


def _kept_together(box: Box) -> Box:
    """Lines break at + and − before they break inside a short product."""
    return _fused(box) if box.width <= WIDEST_BRACKET else box
