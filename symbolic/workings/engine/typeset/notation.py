"""The two ways in which the pieces of a formula are spelt: LaTeX and plain text."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Any, ClassVar

from workings.engine.algebra.names import name_latex
from workings.engine.algebra.units import Unit
from workings.engine.typeset.digits import Printed, rounded_in
from workings.engine.typeset.style import Style
from workings.language import shown

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


_USUAL = Style()
_made = cache(type.__call__)


class _OneOfEach(type):
    """Equal notations are one object. Every stencil is found by its notation, and comparing fields would be slow."""

    def __call__(cls, style: Style = _USUAL, is_flat: bool = False, has_numbers: bool = True) -> Any:
        return _made(cls, style, is_flat, has_numbers)


@dataclass(frozen=True, eq=False)
class Notation(metaclass=_OneOfEach):
    """Plain text, for terminals and messages."""

    style: Style = _USUAL
    is_flat: bool = False  # fractions have a slash, so that a line stays low
    has_numbers: bool = True  # a formula is repeated with its numbers

    two_dimensional: ClassVar = False
    pi: ClassVar = "pi"
    undefined: ClassVar = "undefined"
    signs: ClassVar = {"*": "*", "/": "/", "<=": "<=", ">=": ">="}

    @property
    def decimal_comma(self) -> bool:
        return self.style.decimal_comma

    @property
    def for_numbers(self) -> "Notation":
        """The notation of a formula in which numbers stand for all symbols. Several may share it, and so their work."""
        return self

    def rounded(self, si: float, unit: Unit, significant: int = 0) -> Printed:
        return rounded_in(self.style, si, unit, significant)

    def translate(self, text: str) -> str:
        """A message in the sheet's language. Terminals and JSON keep to English."""
        return text

    def say(self, template: str, *arguments: object) -> str:
        """Short for `translate(shown(...))`. The template must be a literal."""
        return self.translate(shown(template, *arguments))

    def symbol(self, name: str) -> str:
        return name

    def label(self, name: str) -> str:
        """A name that stands for no single number: a variable, a function, a column or a word."""
        return name

    def word(self, text: str) -> str:
        return text

    def number(self, printed: Printed) -> str:
        digits = printed.digits.replace(".", ",") if self.decimal_comma else printed.digits
        return f"{digits}{f'e{printed.exponent}' if printed.exponent else ''} {printed.unit.text}".rstrip()

    def infix(self, sign: str) -> str:
        """An operator that starts a piece at which the line may break."""
        return f"{self.signs.get(sign, sign)} "

    def raised(self, exponent: str, simple: bool) -> str:
        return f"^{exponent}" if simple else f"^({exponent})"

    def fences(self, function: str, size: str) -> tuple[str, str]:
        """What opens and closes a function's arguments, or plain brackets if `function` is empty."""
        return f"{function}(", ")"

    @property
    def separator(self) -> str:
        return ";" if self.decimal_comma else ","


class Readable(Notation):
    """Plain text for tables and figures."""

    def translate(self, text: str) -> str:
        return self.style.translate(text)

    def number(self, printed: Printed) -> str:
        digits = (printed.digits.replace(".", ",") if self.decimal_comma else printed.digits).replace("-", "−")
        power = str(printed.exponent).translate(_RAISED)
        gap = "" if printed.unit.pretty in ("", "°") else "\N{NO-BREAK SPACE}"
        return digits + (f"×10{power}" if printed.exponent else "") + gap + printed.unit.pretty


_FENCES = {"abs": ("|", "|"), "floor": (r"\lfloor ", r"\rfloor "), "ceil": (r"\lceil ", r"\rceil ")}
_OPERATORS = {
    "asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "log_{10}",
    "acot": "operatorname{arccot}",
    **{f"a{name}": f"operatorname{{ar{name}}}" for name in ("sinh", "cosh", "tanh", "coth")},
    **{name: f"operatorname{{{name}}}" for name in ("sign", "round", "if", "lookup", "interp", "solve")},
}  # fmt: skip
_SIZES = {"fit": (r"\left", r"\right"), "line": (r"\bigl", r"\bigr"), "tall": (r"\biggl", r"\biggr")}


class Latex(Notation):
    two_dimensional: ClassVar = True
    pi: ClassVar = r"\pi"
    undefined: ClassVar = r"\text{undefined}"
    signs: ClassVar = {
        "*": r"\cdot", "/": "/", "<=": r"\le", ">=": r"\ge", "!=": r"\ne",
        "and": r"\;\text{and}\;", "or": r"\;\text{or}\;", "if": r"\quad\text{if}\quad ",
    }  # fmt: skip

    def symbol(self, name: str) -> str:
        return name_latex(name)

    def label(self, name: str) -> str:
        return name_latex(name)

    def word(self, text: str) -> str:
        plain = re.sub(r"[^\w /.,+-]", " ", text).replace("_", r"\_")  # the rest could be markup
        return rf"\text{{{plain}}}"

    def number(self, printed: Printed) -> str:
        digits = printed.digits.replace(".", "{,}") if self.decimal_comma else printed.digits
        power = rf" \times 10^{{{printed.exponent}}}" if printed.exponent else ""
        gap = "" if printed.unit.text in ("", "°") else r"\,"
        return digits + power + gap + printed.unit.latex

    def raised(self, exponent: str, simple: bool) -> str:
        return f"^{{{exponent}}}"

    def fences(self, function: str, size: str) -> tuple[str, str]:
        left, right = _SIZES[size]
        opening, closing = _FENCES.get(function, ("(", ")"))
        name = "" if not function or function in _FENCES else "\\" + _OPERATORS.get(function, function)
        return name + left + opening, right + closing
