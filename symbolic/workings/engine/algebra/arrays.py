"""Turns an expression tree into a function of numpy arrays. It gives the same bits as `evaluation` does for one number.

Where `evaluation` would raise an error, the result is NaN. Call these functions with numpy's warnings off.
"""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache, partial, reduce
from typing import Any

import numpy as np
import sympy

from workings.engine.algebra.evaluation import CANCELLED, compile_tree, operation
from workings.engine.algebra.expression import EQUAL_WITHIN, Expr
from workings.engine.algebra.nodes import Form, Greatest, Least, divisor, negated
from workings.engine.errors import NotInLanes

OverArrays = Callable[[Mapping[str, Any]], Any]


@lru_cache(maxsize=1024)
def over_arrays(expression: Expr) -> OverArrays:
    return _compiled(expression.tree)


def _compiled(node: Any) -> OverArrays:
    if node.is_Atom:
        return compile_tree(node)
    if isinstance(node, Form):
        raise NotInLanes
    if (inner := negated(node)) is not None:
        operand = _compiled(inner)
        return lambda values: 0.0 - operand(values)
    if (below := divisor(node)) is not None:
        numerator, denominator = _compiled(node.args[0]), _compiled(below)
        return lambda values: _never_infinite(np.divide(numerator(values), denominator(values)))
    operands = [_compiled(each) for each in node.args]
    function = _FUNCTIONS.get(node.func) or one_by_one(operation(node.func))
    return lambda values: function(*[operand(values) for operand in operands])


def one_by_one(function: Callable[..., float]) -> Callable[..., Any]:
    """For powers and functions, of which numpy's own may differ in the last bit. NaN is passed on."""

    def or_nan(*arguments: float) -> float:
        try:
            return function(*arguments)
        except (ArithmeticError, ValueError):
            return math.nan

    def over(*arguments: Any) -> Any:
        count = max((len(each) for each in arguments if np.ndim(each)), default=1)
        lists = [each.tolist() if np.ndim(each) else [float(each)] * count for each in arguments]
        try:
            found = np.array(list(map(function, *lists)), dtype=float)
        except (ArithmeticError, ValueError):
            found = np.array(list(map(or_nan, *lists)), dtype=float)
        found = np.where(reduce(np.logical_or, map(np.isnan, arguments)), np.nan, found)
        return found if any(map(np.ndim, arguments)) else found[0]

    return over


def _never_infinite(value: Any) -> Any:
    """A `least` would hide an infinite value, but it passes NaN on."""
    return value * (value - value + 1)


_exact_sum = one_by_one(lambda *terms: math.fsum(terms))


def _sum(*terms: Any) -> Any:
    if len(terms) == 2:
        total, largest = terms[0] + terms[1], abs(terms[0])
    else:
        total, largest = _exact_sum(*terms), reduce(np.maximum, map(abs, terms))
    return total * (abs(total) > CANCELLED * largest) + 0.0


def _extreme(pick: Callable[[Any, Any], Any], *terms: Any) -> Any:
    """Of 0 and -0 it is the first, as in Python."""
    return reduce(lambda first, other: np.where(first == other, first, pick(first, other)), terms)


_FUNCTIONS: dict[Any, Callable[..., Any]] = {
    sympy.Add: _sum,
    sympy.Mul: lambda first, factor: _never_infinite(first * factor),
    sympy.Abs: abs,
    Least: partial(_extreme, np.minimum),
    Greatest: partial(_extreme, np.maximum),
}


def margins(left: Any, right: Any) -> Any:
    """How far apart two values may be, and still be equal."""
    return EQUAL_WITHIN * np.maximum(abs(left), abs(right))
