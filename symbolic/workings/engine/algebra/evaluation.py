"""Turns an expression tree into a function of named SI values, once."""

import math
from collections.abc import Callable, Mapping
from operator import itemgetter, mul
from typing import Any

import sympy

from workings.engine.algebra.nodes import Arccot, Form, Greatest, Leaf, Least, Log10, Rounded, divisor, negated
from workings.engine.errors import NotInLanes

Values = Mapping[str, float]
Compiled = Callable[[Values], float]

# A sum this small beside its largest term is rounding error: 0.3 - 3*0.1 is 0.
CANCELLED = 1e-13


def _sin(angle: float) -> float:
    return value if abs(value := math.sin(angle)) > CANCELLED * abs(angle) else 0.0


def _cos(angle: float) -> float:
    return value if abs(value := math.cos(angle)) > CANCELLED else 0.0


_FUNCTIONS: dict[Any, Callable[..., float]] = {
    Least: min, Greatest: max, sympy.Abs: abs, sympy.exp: math.exp, sympy.log: math.log,
    sympy.sin: _sin, sympy.cos: _cos,
    sympy.tan: lambda angle: _sin(angle) / _cos(angle), sympy.cot: lambda angle: _cos(angle) / _sin(angle),
    sympy.asin: math.asin, sympy.acos: math.acos, sympy.atan: math.atan,
    sympy.floor: lambda value: float(math.floor(round(value, 9))),
    sympy.ceiling: lambda value: float(math.ceil(round(value, 9))),
    Rounded: lambda value: math.copysign(math.floor(round(abs(value), 9) + 0.5), value) + 0.0,
    sympy.sign: lambda value: float((value > 0) - (value < 0)),
    Log10: math.log10, Arccot: lambda value: math.atan2(1, value),
    sympy.sinh: math.sinh, sympy.cosh: math.cosh, sympy.tanh: math.tanh, sympy.coth: lambda value: 1 / math.tanh(value),
    sympy.asinh: math.asinh, sympy.acosh: math.acosh, sympy.atanh: math.atanh,
    sympy.acoth: lambda value: math.atanh(1 / value),
}  # fmt: skip


def compile_tree(node: Any) -> Compiled:
    """The result raises ArithmeticError or ValueError where the value is not a finite real number."""
    if name := name_of(node):
        return itemgetter(name)
    if node.is_Atom:
        constant = node.meaning.si if isinstance(node, Leaf) else float(node)
        return lambda values: constant
    if (inner := negated(node)) is not None:
        operand = compile_tree(inner)
        return lambda values: 0.0 - operand(values)
    if (below := divisor(node)) is not None:
        numerator, denominator = compile_tree(node.args[0]), compile_tree(below)
        return lambda values: value if (value := numerator(values) / denominator(values)) - value == 0 else _overflow()
    if isinstance(node, Form):
        return node.compiled()
    operands = [compile_tree(argument) for argument in node.args]
    first, last = operands[0], operands[-1]
    if node.is_Mul and (name := name_of(node.args[1])):  # the most common node, so it has a faster path
        return lambda values: value if (value := first(values) * values[name]) - value == 0 else _overflow()
    if node.is_Mul:
        return lambda values: value if (value := first(values) * last(values)) - value == 0 else _overflow()
    if node.is_Add and len(operands) == 2 and (taken := negated(node.args[1])) is not None:
        less = compile_tree(taken)
        return lambda values: (
            value if abs(value := (term := first(values)) - less(values)) > CANCELLED * abs(term) else 0.0
        )
    if node.is_Add and len(operands) == 2:
        return lambda values: (
            value if abs(value := (term := first(values)) + last(values)) > CANCELLED * abs(term) else 0.0
        )
    if node.is_Add:
        return lambda values: _sum(*[operand(values) for operand in operands])
    function = operation(node.func)
    if len(operands) == 1:
        return lambda values: function(first(values))
    if len(operands) == 2:
        return lambda values: function(first(values), last(values))
    return lambda values: function(*[operand(values) for operand in operands])


def value_in_lanes(function: Compiled, values: Values) -> float:
    """`function(values)`, where some values may be `Lanes`."""
    try:
        return function(values)
    except NotInLanes as error:
        if error.asked is None:
            raise
        found: float = error.asked.in_each(function, values)
        return found


def is_finite(value: float) -> bool:
    """As `math.isfinite`, which would refuse `Lanes`."""
    return value - value == 0


def name_of(node: Any) -> str:
    """Empty unless the node is a symbol."""
    return node.name if isinstance(node, Leaf) and not hasattr(node.meaning, "si") else ""


def operation(kind: Any) -> Callable[..., float]:
    """What one kind of node does to the values of its arguments."""
    if kind is sympy.Add:
        return _sum
    return mul if kind is sympy.Mul else math.pow if kind is sympy.Pow else _FUNCTIONS[kind]


def _sum(*terms: float) -> float:
    total = math.fsum(terms)
    if abs(total) > CANCELLED * math.hypot(*terms) * 2:  # no term is larger than that, and it is found at once
        return total
    return total if abs(total) > CANCELLED * max(map(abs, terms)) else 0.0


def _overflow() -> float:
    """Raise for a result that is not finite. Callers test `value - value != 0`, which is faster than a call."""
    raise OverflowError
