"""How many digits a number is printed with."""

import math
from collections.abc import Mapping
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import NamedTuple

from workings.engine.algebra.expression import Expr
from workings.engine.algebra.units import Unit
from workings.engine.typeset.style import SIGNIFICANT, Style

MOST = 17
OFF_BY = 0.002  # the most that a printed line may differ from its printed result


class Printed(NamedTuple):
    """A number as it stands on the page: `digits` × 10^`exponent` `unit`."""

    digits: str
    exponent: int
    unit: Unit
    last_digit: float  # what one in the last place is worth, in SI

    @property
    def si(self) -> float:
        return float(f"{self.digits}e{self.exponent}") * self.unit.factor


@lru_cache(maxsize=4096)
def rounded(si: float, unit: Unit, significant: int = SIGNIFICANT) -> Printed:
    """A value that is exact in these digits is printed without trailing zeros."""
    value = si / unit.factor
    if value == 0:
        return Printed("0", 0, unit, 0.001 * unit.factor)
    # Rounded twice, so that an exact half goes up, as on paper, whatever the noise in its last bits.
    exact = Decimal(f"{value:.{max(12, significant + 1)}g}")
    near = Context(significant, ROUND_HALF_UP).create_decimal(exact)
    magnitude, is_exact = near.adjusted(), near == exact and significant < 12
    is_plain = -5 < magnitude < (7 if is_exact else min(max(5, significant), 7))
    exponent = 0 if is_plain else magnitude // 3 * 3
    digits = f"{near.scaleb(-exponent):.{max(significant - 1 - magnitude + exponent, 0)}f}"
    if is_exact and "." in digits:
        digits = digits.rstrip("0").rstrip(".")
    return Printed(digits, exponent, unit, 10.0 ** (magnitude + 1 - significant) * unit.factor)


def rounded_in(style: Style, si: float, unit: Unit, significant: int = 0) -> Printed:
    return rounded(si, style.unit(unit), significant or style.digits)


def operands_for(
    expression: Expr, values: Mapping[str, float], result: Printed, style: Style, to_last_digit: bool = False
) -> dict[str, Printed]:
    """The operands in the style's digits. One gains digits only while the printed line is too far off `result`."""
    units = {each.name: style.unit(each.unit) for each in expression.symbols}

    def printed(digits: Mapping[str, int]) -> dict[str, Printed]:
        return {name: rounded(values[name], unit, digits[name]) for name, unit in units.items()}

    def error(operands: Mapping[str, Printed]) -> float:
        try:
            return abs(expression.evaluate({name: each.si for name, each in operands.items()}) - result.si)
        except (ArithmeticError, ValueError):
            return math.inf

    usual = printed(digits := dict.fromkeys(units, style.digits))
    allowed = 0.999 * result.last_digit if to_last_digit else _allowed(result, usual)
    if error(usual) <= allowed:
        return usual
    for significant in range(style.digits + 1, MOST + 1):
        if error(printed(digits := dict.fromkeys(units, significant))) <= allowed:
            break
    for name in units:  # each gives back the digits that the line does not need
        while digits[name] > style.digits and error(printed(fewer := {**digits, name: digits[name] - 1})) <= allowed:
            digits = fewer
    return printed(digits)


def _allowed(result: Printed, operands: Mapping[str, Printed]) -> float:
    """Zero has no percentage, so a sum that comes to zero may be off by the rounding of its terms."""
    if result.si:
        return max(0.999 * OFF_BY * abs(result.si), 0.5 * result.last_digit)
    alike = (each.last_digit for each in operands.values() if each.unit.dimension == result.unit.dimension)
    return 1.001 * max(alike, default=result.last_digit)


def utilisation_text(utilisation: float | None, holds: bool) -> str:
    """Three decimals, and more where a failure would otherwise read as 1.000."""
    if utilisation is None:
        return "–"
    if utilisation >= 1000:
        return "> 1000"
    decimals = 3
    while not holds and decimals < 12 and utilisation > 1 and round(utilisation, decimals) <= 1:
        decimals += 1
    return f"{utilisation:.{decimals}f}"
