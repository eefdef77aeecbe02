"""Warns of an author's own verification that holds only because of a sign."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

import sympy

from workings.engine.algebra.evaluation import compile_tree, value_in_lanes
from workings.engine.algebra.expression import Comparison, Expr, Symbol
from workings.engine.algebra.nodes import Greatest, Leaf, divisor, negated
from workings.engine.algebra.units import NUMBER
from workings.engine.sheet.steps import Note, warning
from workings.engine.sheet.values import Quantity
from workings.engine.typeset.layout import Layout
from workings.engine.typeset.notation import Notation
from workings.language import shown
from workings.project.guards.design_forces import is_design_value, role_of
from workings.project.values.scope import Binding

_DEEPEST = 8  # how far a chain of lets is followed
Names = Mapping[str, Binding]


def _value(node: Any, names: Names) -> float:
    values = {name: each.value.si for name, each in names.items() if isinstance(each.value, Quantity)}
    return value_in_lanes(compile_tree(node), values)


def _is_coefficient(found: Binding) -> bool:
    return not found.reads and isinstance(found.value, Quantity) and found.value.unit.dimension == NUMBER


class _Magnitude:
    """Works a demand out again, with the absolute value of each added term. Subtracted terms are unchanged."""

    def __init__(self) -> None:
        self.negative: dict[str, None] = {}
        self.divisors: dict[str, None] = {}
        self._known: dict[Binding, float] = {}

    def of(self, node: Any, names: Names, depth: int = 0) -> float:
        value = _value(node, names)
        if isinstance(node, Leaf) and node.name in names:
            return self._of_name(node.name, names[node.name], value, depth)
        if node.is_Add:
            return abs(sum(self._term(each, names, depth) for each in node.args))
        if (below := divisor(node)) is not None:
            if value < 0 and _value(below, names) < 0:
                self.divisors[Layout(Notation()).of(Expr(below, None)).text] = None
            return self.of(node.args[0], names, depth) / abs(_value(below, names))
        if node.is_Mul and negated(node) is None:
            return self.of(node.args[0], names, depth) * self.of(node.args[1], names, depth)
        if node.func is Greatest:
            return abs(max(self._term(each, names, depth) for each in node.args))
        return abs(value)

    def _of_name(self, name: str, found: Binding, value: float, depth: int) -> float:
        if found not in self._known:
            worked = found.expression if found.reads and depth < _DEEPEST else None
            self._known[found] = abs(value) if worked is None else self.of(worked.tree, found.reads, depth + 1)
        if value < 0:
            self.negative[name] = None
        return self._known[found]

    def _term(self, node: Any, names: Names, depth: int) -> float:
        """A coefficient, such as a ratio of end moments, is meant to have its sign."""
        own = [names[each.name] for each in node.atoms(Leaf) if each.name in names]
        by_size = negated(node) is None and not all(map(_is_coefficient, own))
        return self.of(node, names, depth) if by_size else _value(node, names)


def sign_warnings(comparison: Comparison, names: Names) -> list[Note]:
    """For a comparison that holds."""
    return list(_by_size_of_terms(comparison, names)) or list(_by_size_of_forces(comparison, names))


def _sign_warning(name: str) -> Note:
    return warning(f"sign-{name}", shown("{0} passes only by its sign. For its magnitude, write abs({1}).", name, name))


def _by_size_of_forces(comparison: Comparison, names: Names) -> Iterator[Note]:
    """A moment or a shear may stand on either side, as in the width B - 2*M/N of a footing."""
    reversed_names: list[str] = []
    known: dict[Binding, float] = {}

    def value(name: str, found: Binding, depth: int) -> float:
        assert isinstance(found.value, Quantity)
        if found not in known:
            known[found] = found.value.si
            if found.value.si < 0 and role_of(name, found.value) in ("moment", "shear force") and is_design_value(name):
                reversed_names.append(name)
                known[found] = -found.value.si
            elif found.expression is not None and depth < _DEEPEST:
                reads = (each.name for each in found.expression.symbols)
                operands = {own: value(own, found.reads[own], depth + 1) for own in reads}
                known[found] = value_in_lanes(found.expression.evaluate, operands)
        return known[found]

    sides = comparison.left, comparison.right
    is_one_force = len(names) == 1 and all(role_of(name, found.value) for name, found in names.items())
    if is_one_force and any(isinstance(each, Symbol) for each in sides):
        return  # a force is compared with a constant, so its sign is intended
    with suppress(ArithmeticError, ValueError):
        values = {name: value(name, found, 0) for name, found in names.items()}
        if reversed_names and not comparison.holds(*(value_in_lanes(each.evaluate, values) for each in sides)):
            yield _sign_warning(reversed_names[0])


def _by_size_of_terms(comparison: Comparison, names: Names) -> Iterator[Note]:
    demand, capacity = comparison.lesser_first
    if not demand.symbols or negated(demand.tree) is not None or isinstance(demand.tree, sympy.Abs):
        return  # a lower limit, or a magnitude already
    limit, magnitude = _value(capacity.tree, names), _Magnitude()
    # Two negative sides, as a hogging moment and its resistance, compare the wrong way round.
    is_limit = limit > 0 or (limit < 0 and any("Rd" in each.name for each in capacity.symbols))
    if not is_limit or any("Rd" in each.name for each in demand.symbols if each.tree == demand.tree):
        return
    with suppress(ArithmeticError, ValueError):
        fails = magnitude.of(demand.tree, names) > abs(limit) * (1 + 1e-9)
        if name := next(iter(magnitude.divisors), None):
            yield warning(
                "negative-divisor", shown("A verification holds because it divides by {0}, which is negative.", name)
            )
        elif fails and (name := next(iter(magnitude.negative), None)):
            yield _sign_warning(name)
