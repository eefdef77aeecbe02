"""Typesets a step: symbols = numbers with units = result.

The digits of a line are chosen once for all notations. Its stencil then depends only on their slots.
"""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import sympy

from workings.engine.algebra.expression import OPPOSITE, Comparison, Constant, Expr, Symbol
from workings.engine.algebra.units import Unit
from workings.engine.sheet.statements import Statement
from workings.engine.sheet.steps import BranchStep, FormulaStep, LookupStep, RootStep, Test, Working
from workings.engine.typeset.digits import MOST, Printed, operands_for, rounded_in
from workings.engine.typeset.layout import Box, Layout, Piece, Precedence
from workings.engine.typeset.notation import Notation
from workings.engine.typeset.stencils import Line, Slot, Slots, Stencil
from workings.engine.typeset.style import Style
from workings.engine.typeset.unit_choice import unit_of_sides

Operands = tuple[tuple[str, float], ...]


class _Side(NamedTuple):
    """What is printed of one side of a relation: each of these parts that it has, with `=` between them."""

    symbols: Expr | None
    operands: tuple[Slot, ...] | None = None
    result: Slot | None = None
    is_undefined: bool = False


def lines_of(step: Working, notation: Notation) -> tuple[Line, ...]:
    match step:
        case FormulaStep():
            return (_formula_line(step, notation),)
        case Statement() if step.equation:
            return (equation(step.equation, notation),)
        case Statement() | BranchStep():
            return tuple([_test_line(test, notation) for test in step.tests])
        case LookupStep():
            return tuple([statement(symbol, value, notation) for symbol, value in step.entries])
        case RootStep():
            residual = equation((step.equation, step.equation.expression, Constant(0)), notation)
            return residual, statement(step.unknown, step.value, notation)
        case _:
            return (_test_line(step.test, notation),)


@lru_cache(maxsize=2048)
def equation(members: tuple[Expr, ...], notation: Notation) -> Line:
    """In symbols alone."""
    return Line(_joined(notation, list(map(Layout(notation).of, members))))


def requirement(test: Test, notation: Notation) -> Line:
    """The comparison in symbols alone."""
    comparison = test.comparison
    return Line(_relation_stencil(_Side(comparison.left), comparison.relation, _Side(comparison.right), notation))


def _formula_line(step: FormulaStep, notation: Notation) -> Line:
    formula, expression = step.formula, step.formula.expression
    operands = tuple(step.operands.items())
    side, numbers = _formula_side(expression, operands, step.value, formula.unit, notation.style, notation.has_numbers)
    written = None if formula.written is expression else formula.written
    return Line(_named_stencil(_head(formula), written, side, notation), numbers)


@lru_cache(maxsize=2048)  # many lines, such as those of materials, are the same on every sheet
def _formula_side(
    expression: Expr, operands: Operands, value: float, unit: Unit, style: Style, has_numbers: bool
) -> tuple[_Side, tuple[str, ...]]:
    slots = Slots(style)
    return _worked(expression, dict(operands), rounded_in(style, value, unit), slots, style, has_numbers), slots.numbers


@lru_cache(maxsize=2048)
def statement(symbol: Symbol, value: float, notation: Notation, expression: Expr | None = None) -> Line:
    """`symbol = value`, or `symbol = expression = value`."""
    slots, printed = Slots(notation.style), notation.rounded(value, symbol.unit)
    result = slots.of(printed) if expression is None or expression.symbols else Slot.fixed(printed)
    return Line(_named_stencil(_head(symbol), None, _Side(expression, None, result), notation), slots.numbers)


def _worked(
    expression: Expr,
    values: Mapping[str, float],
    result: Printed,
    slots: Slots,
    style: Style,
    has_numbers: bool,
    to_last_digit: bool = False,
) -> _Side:
    # Without symbols the result may read the same as the expression, and is then left out.
    answer = slots.of(result) if expression.symbols else Slot.fixed(result)
    if isinstance(expression, Constant) and expression.dimension is None:
        return _Side(None, None, answer)
    if isinstance(expression, Constant) and expression.unit == result.unit:
        return _Side(expression)
    if isinstance(expression, Symbol) or not has_numbers:
        return _Side(expression, None, answer)
    printed = operands_for(expression, values, result, style, to_last_digit)
    return _Side(expression, tuple([slots.of(printed[each.name]) for each in expression.symbols]), answer)


def _printed_sides(test: Test, style: Style) -> tuple[list[Printed], bool]:
    """Both sides, with enough digits to see which relation is true; and whether that took more than the usual."""
    comparison, unit, holds = test.comparison, unit_of_sides(test), test.holds
    for significant in range(style.digits, MOST + 1):
        printed = [rounded_in(style, value, unit, significant) for value in (test.left, test.right)]
        sides = zip((comparison.left, comparison.right), printed, strict=True)
        if comparison.holds(*[side.si if isinstance(side, Constant) else each.si for side, each in sides]) == holds:
            break
    return printed, significant > style.digits


def outcome(test: Test, notation: Notation) -> Line:
    """The comparison in short: the value of each side, after its symbol if it is a single one."""
    if math.isnan(test.left) or math.isnan(test.right):
        return requirement(test, notation)
    comparison, slots = test.comparison, Slots(notation.style)

    def in_short(side: Expr, value: Printed) -> _Side:
        if isinstance(side, Constant) and side.unit == value.unit:
            return _Side(side)
        return _Side(side if isinstance(side, Symbol) or _is_magnitude(side) else None, None, slots.of(value))

    left, right = map(in_short, (comparison.left, comparison.right), _printed_sides(test, notation.style)[0])
    return Line(_relation_stencil(left, _true_relation(test), right, notation), slots.numbers)


def _is_magnitude(expression: Expr) -> bool:
    """As `|V_Ed|`."""
    return expression.tree.func is sympy.Abs and expression.tree.args[0].is_Atom and bool(expression.symbols)


def _true_relation(test: Test) -> str:
    return test.comparison.relation if test.holds else OPPOSITE[test.comparison.relation]


def _test_line(test: Test, notation: Notation) -> Line:
    found = test.comparison, tuple(test.operands.items()), test.left, test.right
    left, relation, right, numbers = _test_sides(*found, notation.style, notation.has_numbers)
    return Line(_relation_stencil(left, relation, right, notation), numbers)


@lru_cache(maxsize=512)
def _test_sides(
    comparison: Comparison, operands: Operands, left: float, right: float, style: Style, has_numbers: bool
) -> tuple[_Side, str, _Side, tuple[str, ...]]:
    test, slots = Test(comparison, dict(operands), left, right), Slots(style)
    if math.isnan(left) or math.isnan(right):
        first, second = (
            _Side(side, is_undefined=True)
            if math.isnan(value)
            else _worked(side, test.operands, rounded_in(style, value, unit_of_sides(test)), slots, style, has_numbers)
            for side, value in ((comparison.left, left), (comparison.right, right))
        )
        return first, comparison.relation, second, slots.numbers
    printed, is_close = _printed_sides(test, style)

    def worked(side: Expr, value: Printed) -> _Side:
        is_plain = _is_magnitude(side) and test.operands[side.symbols[0].name] >= 0  # |30 kN| says nothing new
        return _worked(side, test.operands, value, slots, style, has_numbers and not is_plain, is_close)

    first, second = map(worked, (comparison.left, comparison.right), printed)
    return first, _true_relation(test), second, slots.numbers


def _head(symbol: Symbol) -> str | Symbol:
    """Its name, if that is what it prints: a let makes a new symbol on every sheet."""
    return symbol.name if symbol.face is None else symbol


@lru_cache(maxsize=8192)
def _named_stencil(head: str | Symbol, written: Expr | None, side: _Side, notation: Notation) -> Stencil:
    layout = Layout(notation)
    first = layout.symbol(head) if isinstance(head, str) else layout.of(head)
    return _joined(notation, [first, *([] if written is None else [layout.of(written)]), *_boxes(side, notation)])


@lru_cache(maxsize=4096)
def _relation_stencil(left: _Side, relation: str, right: _Side, notation: Notation) -> Stencil:
    return _joined(notation, _boxes(left, notation), relation, _boxes(right, notation))


def _boxes(side: _Side, notation: Notation) -> list[Box]:
    layout = Layout(notation)
    boxes = [] if side.symbols is None else [layout.of(side.symbols)]
    if side.symbols is not None and side.operands is not None:
        boxes.append(_with_numbers(side.symbols, side.operands, notation.for_numbers))
    if side.result:
        boxes.append(side.result.box(layout))
    if side.is_undefined:
        boxes.append(Box((Piece(notation.undefined, 9),), Precedence.ATOM))
    return boxes


@lru_cache(maxsize=4096)
def _with_numbers(expression: Expr, operands: tuple[Slot, ...], notation: Notation) -> Box:
    layout = Layout(notation)
    boxes = {symbol.name: slot.box(layout) for symbol, slot in zip(expression.symbols, operands, strict=True)}
    return Layout(notation, boxes).of(expression)


def _joined(notation: Notation, equal: list[Box], relation: str = "", then_equal: list[Box] | None = None) -> Stencil:
    members: list[tuple[Piece, ...]] = []
    for opening, boxes in (("", equal), (relation, then_equal or [])):
        for index, box in enumerate(boxes):
            if index and box.text == boxes[index - 1].text:
                continue
            sign = "=" if index else opening
            members.append((box.between(notation.infix(sign), width=2.5) if sign else box).pieces)
    return Stencil(tuple(members))
