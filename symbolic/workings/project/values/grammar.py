"""The grammar of a value in an input file. Nothing that a user types reaches `eval` or `sympify`."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

from workings.checks.concrete.bars import Bars, SpacedBars, group_area
from workings.engine.algebra import expression as algebra
from workings.engine.algebra.expression import UNKNOWN, Comparison, Constant, Expr, shared_constant
from workings.engine.algebra.forms.leaves import Variable
from workings.engine.algebra.nodes import negated
from workings.engine.algebra.units import ATOMS, FACTOR, HYPHEN, ONE, Unit, unit, unknown_unit
from workings.engine.errors import Refusal
from workings.engine.sheet.sheet import why_undefined
from workings.project.values.forms.call_syntax import CallReader
from workings.project.values.forms.condition_syntax import NAME as NAME
from workings.project.values.numbers import NUMBER, read_digits, refuse_high_power, refuse_limit_without_unit
from workings.project.values.spaced_bars import SPACED_BARS, only_spaced_bars, read_spaced_bars
from workings.project.values.unit_traps import refuse_fraction_of_inch, stays_a_name

if TYPE_CHECKING:
    from workings.project.values.view import View

LONGEST = 2000
DEEPEST = 40

PATH = re.compile(rf"{NAME.pattern}(?:\.{NAME.pattern})*")
_BARS = re.compile(
    r"([0-9]{1,4}) ?(?:(?:R?[ØøΦφϕ⌀∅]|[dD]|fi) ?([0-9]{1,3})(?: ?mm\b)?|[xX] ?([0-9]{1,3}))(?![\w.]|,\d)"
)
_JOINT = re.compile(rf"( ?)(/|\*(?!\*)|{HYPHEN})( ?)")
_SAME_MEANING = str.maketrans(
    {"−": "-", "–": "-", "·": "*", "⋅": "*", "×": "*", "≤": "<=", "≥": ">=", "≠": "!=", "\u200b": None, "º": "°"}
)
# These read as units even on a sheet that has a symbol `m`, `s` or `N`.
_EVERYDAY_UNIT = re.compile(r"m\d?|(k?N|MN|kNm|kg|t|[cm]m[234])/m[23]?|N/mm[23]?|m/s2?|kN\*m2")

# No value may have these names. A function that came later takes no name away from a sheet.
RESERVED = frozenset({
    "min", "max", "sqrt", "abs", "sin", "cos", "tan", "cot", "asin", "acos", "atan", "exp", "ln", "floor", "ceil",
    "pi", "π",
})  # fmt: skip


@dataclass(frozen=True)
class Parsed:
    expression: Expr
    unit: Unit | None  # asked for with "->"
    bars: Bars | SpacedBars | None

    @cached_property
    def literal(self) -> Constant | None:
        """The number, without its sign, if the value is nothing more."""
        leaves, tree = self.expression.leaves, self.expression.tree
        if len(leaves) == 1 and isinstance(leaves[0], Constant) and leaves[0].tree in (tree, negated(tree)):
            return leaves[0]
        return None


def parse_value(
    text: str, names: View, decimal: str | None, is_data: bool = True, variables: Mapping[str, Variable] | None = None
) -> Parsed:
    """In data, a lone `0.22 g` has a unit even on a sheet with a symbol `g`. In a formula, `*` may be missing."""
    body, arrow, target = _normalise(text).partition("->")
    parser = Parser(body.strip(), names, decimal)
    parser.is_data, parser.variables = is_data, variables or {}
    expression = parser.sum()
    parser.finish()
    only_bars = all(_BARS.fullmatch(term.strip()) for term in body.split("+"))
    if arrow and not target.strip():
        raise Refusal("'->' needs a unit after it")
    if spaced := only_spaced_bars(body, names.knows, decimal):
        return Parsed(expression, unit(target if arrow else "mm2/m"), spaced)
    return Parsed(expression, unit(target) if arrow else None, Bars(tuple(parser.bars)) if only_bars else None)


def parse_comparisons(text: str, names: View, decimal: str | None) -> list[Comparison]:
    """`a <= b <= c` is two comparisons."""
    if sum(bool(re.search("[<>≤≥]", line)) for line in text.splitlines()) > 1:
        raise Refusal("these lines would be read as one; start each comparison with '- '")
    parser = Parser(_normalise(text), names, decimal)
    sides, relations = [parser.sum()], []
    while relation := parser.take("<=", ">=", "<", ">"):
        relations.append(relation)
        sides.append(parser.sum())
    if parser.take("=", "!=") or (not relations and parser.at_end):
        raise Refusal("a verification compares two values with <=, <, >= or >")
    parser.finish()
    for left, right in pairwise(sides):
        refuse_limit_without_unit(left, right)
    return [Comparison(left, sign, right) for sign, (left, right) in zip(relations, pairwise(sides), strict=True)]


def _normalise(text: str) -> str:
    if len(text) > LONGEST:
        raise Refusal(f"the expression is longer than {LONGEST} characters; split it with let")
    return " ".join(text.translate(_SAME_MEANING).replace("→", "->").split())


class Parser:
    def __init__(self, text: str, names: View, decimal: str | None) -> None:
        self.text, self.names, self.decimal = text, names, decimal
        self.at = 0
        self.depth = 0
        self.is_data = False
        self.in_call = 0
        self.variables: Mapping[str, Variable] = {}
        self.bars: list[tuple[int, float]] = []

    @property
    def rest(self) -> str:
        return self.text[self.at :].strip()

    @property
    def at_end(self) -> bool:
        return not self.rest

    def knows(self, name: str) -> bool:
        return name in self.variables or self.names.knows(name)

    def take(self, *signs: str) -> str:
        rest = self.text[self.at :].lstrip()
        if not rest.startswith(signs):
            return ""
        sign = next(filter(rest.startswith, signs))
        self.at = self.text.index(sign, self.at) + len(sign)
        return sign

    def match(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        found = pattern.match(self.text, self.at + self.text.startswith(" ", self.at))
        if found:
            self.at = found.end()
        return found

    def finish(self) -> None:
        if self.rest.startswith(")"):
            raise Refusal("a ')' has no '(' before it")
        if re.match(r"(and|or)\b", self.rest):
            raise Refusal("'and' and 'or' belong in the condition of an if; to verify two things, list them with '- '")
        if not self.at_end:
            word = FACTOR.match(self.rest)
            hint = (
                "a unit must come right after a number, with no spaces inside it"
                if word and word[1] in ATOMS
                else "is a '*' missing?"
            )
            raise Refusal(f"cannot read '{self.rest[:30]}' here; {hint}")

    def deeper(self) -> None:
        self.depth += 1
        if self.depth > DEEPEST:
            raise Refusal(f"the expression nests more than {DEEPEST} operations; split it with let")

    def sum(self) -> Expr:
        result = self.product()
        while sign := self.take("+", "-"):
            term = self.product()
            result = result + term if sign == "+" else result - term
        return result

    def product(self) -> Expr:
        depth = self.depth
        result = self.signed()
        while sign := self.take("*", "/"):
            self.deeper()
            factor = self.signed()
            result = result * factor if sign == "*" else result / factor
        self.depth = depth
        return result

    def signed(self) -> Expr:
        self.deeper()
        sign = self.take("-", "+")
        result = -self.signed() if sign == "-" else self.signed() if sign else self.power()
        self.depth -= 1
        return result

    def power(self) -> Expr:
        bracketed = self.rest.startswith("(")
        base = self.atom()
        if raised := self.take("²", "³", "⁴"):
            exponent: Expr = Constant("²³⁴".index(raised) + 2)
        elif self.take("^", "**"):
            exponent = self.signed()
        else:
            return base
        if isinstance(base, Constant) and base.unit != ONE and not bracketed:
            raise Refusal("does the power belong to the unit or to the quantity? Write 3 m2 or (3 m)^2")
        if isinstance(base, Constant) and base.si == 10 and exponent.dimension not in (None, ONE.dimension, UNKNOWN):
            raise Refusal("a unit cannot follow a power of ten; write it as in 2.1e5 MPa")
        try:
            result = base**exponent
        except (ArithmeticError, ValueError) as error:
            raise Refusal(f"the exponent has no value: {why_undefined(error)}") from None
        refuse_high_power(result)
        return result

    def atom(self) -> Expr:
        if self.take("("):
            inner = self.sum()
            self.close()
            return inner
        if (spaced := SPACED_BARS.match(self.rest)) and not self.names.knows(spaced["bar"]):
            self.match(SPACED_BARS)
            return read_spaced_bars(spaced, self.decimal).area
        if bars := self.match(_BARS):
            return self.bar_group(bars)
        if digits := self.match(NUMBER):
            if self.in_call and self.decimal == "point" and "," in digits[0]:
                raise Refusal(
                    f"'{digits[0]}' could be one argument or two; use a decimal point, or a space after the comma"
                )
            return shared_constant(read_digits(digits[0], self.decimal), self.unit(digits.start()))
        if word := self.match(PATH):
            if self.take("("):
                return self.call(word[0])
            if re.fullmatch(r"[ØøΦφ]\d+", word[0]) and not self.knows(word[0]):
                raise Refusal(f"'{word[0]}' has no count; write 1{word[0]} for its area, or {word[0][1:]} mm")
            return self.named(word[0])
        if self.at_end:
            raise Refusal("the expression stops where a number or a name should follow")
        raise Refusal(f"cannot read '{self.rest[:30]}' here; a number or a name is expected")

    def named(self, name: str) -> Expr:
        if name in self.variables:
            return self.variables[name]
        if name in ("pi", "π"):
            return algebra.pi
        column = self.names.column(name)
        return self.names.symbol(name) if column is None else column

    def close(self) -> None:
        if not self.take(")"):
            if self.at_end:
                raise Refusal("a '(' is never closed")
            self.finish()

    def bar_group(self, bars: re.Match[str]) -> Expr:
        if re.match(r"/ ?\d", self.rest):
            raise Refusal(f"'{bars[0]}/…' looks like bars at a spacing; write 2Ø8/150 mm, or a count as in 5Ø12")
        self.bars.append((int(bars[1]), float(bars[2] or bars[3])))
        return group_area(*self.bars[-1])

    def call(self, name: str) -> Expr:
        self.in_call += 1
        result = CallReader(self, name).read()
        self.in_call -= 1
        return result

    def unit(self, number_start: int) -> Unit:
        if self.take("["):
            inside, closed, _ = self.text[self.at :].partition("]")
            if not closed:
                raise Refusal("a '[' is never closed")
            self.at += len(inside) + 1
            return unit(inside)
        start = self.at
        first = self.match(FACTOR)
        if not first:
            return ONE
        if first[0] in ("and", "or"):
            self.at = start
            return ONE
        if first[1] not in ATOMS:
            if self.knows(first[0]):
                raise Refusal(f"'{first[0]}' is a name, not a unit; put a '*' before it")
            raise unknown_unit(first[1])
        atoms, spaced, divided = [first[1]], False, False
        while (joint := _JOINT.match(self.text, self.at)) and (factor := FACTOR.match(self.text, joint.end())):
            apart = bool(joint[1] or joint[3])
            is_name = self.knows(factor[1]) or self.knows(factor[0])
            if factor[1] not in ATOMS or (is_name and (joint[2] == "*" and (apart or divided))):
                break
            if stays_a_name(factor, first[1], self.named):
                break
            atoms.append(factor[0] if self.knows(factor[0]) else factor[1])
            spaced, divided, self.at = spaced or apart, divided or joint[2] == "/", factor.end()
        written = self.text[start : self.at].strip()
        found = unit(written)
        refuse_fraction_of_inch(self.text[:start], found)
        alone = self.is_data and len(atoms) == 1 and self.at_end and self.text[:number_start].strip() in ("", "-", "+")
        clash = next((atom for atom in reversed(atoms) if self.knows(atom)), None)
        if clash and not alone and (spaced or not _EVERYDAY_UNIT.fullmatch(found.text)):
            number = self.text[number_start:start]
            raise Refusal(
                f"'{clash}' is both a unit and a name on this sheet; write '{number} [{written}]' for the unit, "
                f"or put the number and its unit in brackets and then the operator and {clash}"
            )
        return found
