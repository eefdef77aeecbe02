"""Expressions kept as written: unevaluated sympy trees, with their dimension checked as they are built."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property, lru_cache
from operator import itemgetter
from typing import Any, Self

import sympy

from workings.engine.algebra.evaluation import Compiled, compile_tree
from workings.engine.algebra.nodes import Arccot, Greatest, Leaf, Least, Log10, Rounded
from workings.engine.algebra.units import LENGTH, NUMBER, ONE, Dimension, Unit, describe
from workings.engine.errors import DimensionError

# Values this close, relative to their size, are equal. So steel designed for a moment passes for that moment.
EQUAL_WITHIN = 1e-9


class _Unknown(Dimension):
    def __mul__(self, other: Dimension) -> Dimension:
        return self

    __rmul__ = __mul__

    def __pow__(self, exponent: Fraction | int) -> Dimension:
        return self


# The dimension of a function's argument before the function is used, and of all that is made from it.
UNKNOWN: Dimension = _Unknown()


@cache
def _childless(cls: Any) -> Any:
    return type(cls.__name__, (cls,), {})


class Expr:
    """`dimension` is None for a bare zero, which stands for a quantity of any kind.

    `face` is the tree that is printed in symbols, if that is another one: M(x_0), or the sum of a column.
    """

    face: Any = None

    def __new__(cls, *arguments: Any, **keywords: Any) -> Self:
        # Python turns `a <= b` into `b >= a` if b's class derives from a's. Sibling classes keep it as written.
        made: Self = object.__new__(_childless(cls))  # type: ignore[arg-type]
        return made

    def __init__(self, tree: Any, dimension: Dimension | None) -> None:
        self.tree = tree
        self.dimension = dimension

    # `if N_Ed:` and `if N_Ed == 0:` would ignore the value, and so could skip a verification.
    def __bool__(self) -> bool:
        raise TypeError("an expression has no truth of its own; ask a sheet")

    def __eq__(self, other: object) -> bool:
        if isinstance(other, int | float):
            raise TypeError("an expression is not its value; ask a sheet, with <, <=, > or >=")
        return self is other

    __hash__ = object.__hash__

    @cached_property
    def evaluate(self) -> Compiled:
        return compile_tree(self.tree)

    @cached_property
    def leaves(self) -> tuple[Symbol | Constant, ...]:
        """The symbols and constants, each once, in reading order."""
        found = (node for node in sympy.preorder_traversal(self.tree) if isinstance(node, Leaf))
        return tuple(leaf.meaning for leaf in dict.fromkeys(found))

    @cached_property
    def symbols(self) -> tuple[Symbol, ...]:
        return tuple(leaf for leaf in self.leaves if isinstance(leaf, Symbol))

    def __add__(self, other: Operand) -> Expr:
        return _sum(self, wrap(other))

    def __neg__(self) -> Expr:
        return _negative(self)

    def __sub__(self, other: Operand) -> Expr:
        return self + -wrap(other)

    def __mul__(self, other: Operand) -> Expr:
        return _product(self, wrap(other))

    def __truediv__(self, other: Operand) -> Expr:
        return _quotient(self, wrap(other))

    def __pow__(self, other: Operand) -> Expr:
        return _power(self, wrap(other))

    def __radd__(self, other: float) -> Expr:
        return wrap(other) + self

    def __rsub__(self, other: float) -> Expr:
        return wrap(other) - self

    def __rmul__(self, other: float) -> Expr:
        return wrap(other) * self

    def __rtruediv__(self, other: float) -> Expr:
        return wrap(other) / self

    def __abs__(self) -> Expr:
        return _magnitude(self)

    def __le__(self, other: Operand) -> Comparison:
        return Comparison(self, "<=", wrap(other))

    def __lt__(self, other: Operand) -> Comparison:
        return Comparison(self, "<", wrap(other))

    def __ge__(self, other: Operand) -> Comparison:
        return Comparison(self, ">=", wrap(other))

    def __gt__(self, other: Operand) -> Comparison:
        return Comparison(self, ">", wrap(other))


Operand = Expr | float

# Expressions never change, so the same operands give the same object, which is compiled once for all sheets.
_shared = lru_cache(maxsize=4096, typed=True)


@_shared
def _sum(first: Expr, term: Expr) -> Expr:
    terms = first.tree.args if first.tree.is_Add else (first.tree,)
    return Expr(sympy.Add(*terms, term.tree, evaluate=False), common_dimension("add or subtract", first, term))


@_shared
def _negative(operand: Expr) -> Expr:
    return Expr(sympy.Mul(sympy.S.NegativeOne, operand.tree, evaluate=False), operand.dimension)


@_shared
def _magnitude(operand: Expr) -> Expr:
    return Expr(sympy.Abs(operand.tree, evaluate=False), operand.dimension)


@_shared
def _product(first: Expr, factor: Expr) -> Expr:
    dimension = (first.dimension or NUMBER) * (factor.dimension or NUMBER)
    return Expr(sympy.Mul(first.tree, factor.tree, evaluate=False), dimension)


@_shared
def _quotient(above: Expr, below: Expr) -> Expr:
    inverse = sympy.Pow(below.tree, sympy.S.NegativeOne, evaluate=False)
    dimension = (above.dimension or NUMBER) / (below.dimension or NUMBER)
    return Expr(sympy.Mul(above.tree, inverse, evaluate=False), dimension)


@_shared
def _power(base: Expr, exponent: Expr) -> Expr:
    _plain_number(exponent, "an exponent")
    dimension = UNKNOWN if exponent.dimension is UNKNOWN else base.dimension or NUMBER
    if dimension not in (NUMBER, UNKNOWN):
        if not all(isinstance(leaf, Constant) for leaf in exponent.leaves):
            raise DimensionError(f"{describe(dimension)} can be raised only to a fixed power")
        dimension **= Fraction(exponent.evaluate({})).limit_denominator(1000)
    return Expr(sympy.Pow(base.tree, exponent.tree, evaluate=False), dimension)


class Symbol(Expr):
    """A named quantity, and the unit it is printed in."""

    def __init__(self, name: str, unit: Unit, description: str = "") -> None:
        self.name, self.unit, self.description, self.dimension = name, unit, description, unit.dimension

    @cached_property
    def tree(self) -> Any:
        """Made on first use. Most names of inputs and of load cases stand in no formula."""
        return Leaf(self.name, self, f"{self.unit.text}|{self.unit.printed.text}|{self.description}")

    @cached_property
    def evaluate(self) -> Compiled:
        return itemgetter(self.name)

    @property
    def leaves(self) -> tuple[Symbol | Constant, ...]:
        return (self,)

    @property
    def symbols(self) -> tuple[Symbol, ...]:
        return (self,)

    def __repr__(self) -> str:
        return self.name


class Constant(Expr):
    """A number that is printed with the digits it was written with."""

    def __init__(self, digits: str | float, unit: Unit = ONE) -> None:
        self.digits, self.unit = str(digits), unit
        self.si = float(digits) * unit.factor
        dimension = None if self.si == 0 and unit == ONE else unit.dimension
        super().__init__(Leaf(self.digits, self, f"constant {unit.text}"), dimension)

    # Equal constants are one, so an expression that a check writes anew at each run is shared too.
    def __eq__(self, other: object) -> bool:
        if isinstance(other, Constant):
            return self.digits == other.digits and self.unit == other.unit
        return super().__eq__(other)

    def __hash__(self) -> int:
        return hash(self.digits)


pi = Expr(sympy.pi, NUMBER)
shared_symbol, shared_constant = _shared(Symbol), _shared(Constant)


def wrap(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else number(operand)


@lru_cache(maxsize=1024)
def number(value: float) -> Expr:
    return -number(-value) if value < 0 else Constant(f"{value:.12g}")


def bare(quantity: Expr, unit: Unit) -> Expr:
    """The number of `unit`s in a quantity: how an empirical formula states the unit it takes."""
    return quantity / Constant(1, unit)


def sqrt(operand: Operand) -> Expr:
    return _square_root(wrap(operand))


@_shared
def _square_root(base: Expr) -> Expr:
    return Expr(sympy.Pow(base.tree, sympy.S.Half, evaluate=False), (base.dimension or NUMBER) ** Fraction(1, 2))


def least(*operands: Operand) -> Expr:
    return _extreme(Least, tuple(map(wrap, operands)))


def greatest(*operands: Operand) -> Expr:
    return _extreme(Greatest, tuple(map(wrap, operands)))


@_shared
def _extreme(function: Any, terms: tuple[Expr, ...]) -> Expr:
    if len(terms) == 1:
        return terms[0]
    return Expr(function(*(term.tree for term in terms), evaluate=False), common_dimension("compare", *terms))


def total(terms: list[Expr]) -> Expr:
    return sum(terms[1:], terms[0]) if terms else number(0)


FUNCTIONS_OF_A_NUMBER = {
    "sin": sympy.sin, "cos": sympy.cos, "tan": sympy.tan, "cot": sympy.cot,
    "asin": sympy.asin, "acos": sympy.acos, "atan": sympy.atan,
    "exp": sympy.exp, "ln": sympy.log, "floor": sympy.floor, "ceil": sympy.ceiling,
    "log10": Log10, "acot": Arccot, "round": Rounded,
    "sinh": sympy.sinh, "cosh": sympy.cosh, "tanh": sympy.tanh, "coth": sympy.coth,
    "asinh": sympy.asinh, "acosh": sympy.acosh, "atanh": sympy.atanh, "acoth": sympy.acoth,
}  # fmt: skip


def call(name: str, operand: Operand) -> Expr:
    argument = wrap(operand)
    _plain_number(argument, f"the argument of {name}")
    return Expr(FUNCTIONS_OF_A_NUMBER[name](argument.tree, evaluate=False), _number_unless_unknown(argument))


def sign(operand: Expr) -> Expr:
    return Expr(sympy.sign(operand.tree, evaluate=False), _number_unless_unknown(operand))


def _number_unless_unknown(argument: Expr) -> Dimension:
    return UNKNOWN if argument.dimension is UNKNOWN else NUMBER


def _plain_number(expr: Expr, role: str) -> None:
    if expr.dimension is not None and expr.dimension not in (NUMBER, UNKNOWN):
        raise DimensionError(f"{role} must be a plain number, not {describe(expr.dimension)}")


def _kind(dimension: Dimension, terms: tuple[Expr, ...]) -> str:
    """mm²/m has the dimension of a length, but nobody calls it one."""
    leaves = next(term for term in terms if term.dimension == dimension).leaves
    per_length = any(each.unit.dimension == LENGTH and len(each.unit.parts) > 1 for each in leaves)
    return "an area per length (mm2/m)" if dimension == LENGTH and per_length else describe(dimension)


def common_dimension(action: str, *terms: Expr) -> Dimension | None:
    if len(terms) == 2 and terms[0].dimension is terms[1].dimension:
        return terms[0].dimension
    dimensions = [term.dimension for term in terms if term.dimension is not None and term.dimension is not UNKNOWN]
    for other in dimensions[1:]:
        if other != dimensions[0]:
            raise DimensionError(f"cannot {action} {_kind(dimensions[0], terms)} and {_kind(other, terms)}")
    if any(term.dimension is UNKNOWN for term in terms):
        return UNKNOWN
    return dimensions[0] if dimensions else None


OPPOSITE = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "=": "!=", "!=": "="}


@dataclass(frozen=True)
class Comparison:
    left: Expr
    relation: str
    right: Expr

    def __post_init__(self) -> None:
        common_dimension("compare", self.left, self.right)

    def __bool__(self) -> bool:
        raise TypeError("a comparison has no truth of its own; ask a sheet")

    def __invert__(self) -> Comparison:
        return Comparison(self.left, OPPOSITE[self.relation], self.right)

    @property
    def symbols(self) -> tuple[Symbol, ...]:
        return self.left.symbols + self.right.symbols

    @property
    def lesser_first(self) -> tuple[Expr, Expr]:
        return (self.left, self.right) if "<" in self.relation else (self.right, self.left)

    def holds(self, left: float, right: float) -> bool:
        """False if either side is not a number."""
        return is_true(left, self.relation, right)


def is_true(left: float, relation: str, right: float, margin: float | None = None) -> bool:
    """With a `margin` for each pair, the sides may be arrays."""
    if margin is None:
        size, other_size = abs(left), abs(right)
        margin = EQUAL_WITHIN * (other_size if other_size > size else size)
    if ">" in relation:
        left, right = right, left
    elif "<" not in relation:
        return abs(left - right) <= margin if relation == "=" else abs(left - right) > margin
    return left <= right + margin if "=" in relation else left < right - margin
