"""Units as structural engineers write them. Every value inside the engine is an SI float."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property, lru_cache
from operator import add
from typing import Any

from workings.engine.errors import Refusal, did_you_mean

Powers = tuple[Fraction | int, ...]
_DIMENSIONS: dict[tuple[type, Powers], Any] = {}


class _OneOfEach(type):
    """Equal dimensions are one object, since a sheet compares hundreds."""

    def __call__(cls, powers: Powers = (0, 0, 0, 0)) -> Any:
        return _DIMENSIONS.get((cls, powers)) or _DIMENSIONS.setdefault(
            (cls, powers), super().__call__(tuple(each if each % 1 else int(each) for each in powers))
        )


@dataclass(frozen=True, eq=False)
class Dimension(metaclass=_OneOfEach):
    """Powers of force, length, time and temperature."""

    powers: Powers = (0, 0, 0, 0)

    def __reduce__(self) -> tuple[type, tuple[Powers]]:
        return type(self), (self.powers,)

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(map(add, self.powers, other.powers)))

    def __pow__(self, exponent: Fraction | int) -> Dimension:
        return Dimension(tuple([power * exponent for power in self.powers]))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1


NUMBER = Dimension()
FORCE = Dimension((1, 0, 0, 0))
LENGTH = Dimension((0, 1, 0, 0))
TIME = Dimension((0, 0, 1, 0))
TEMPERATURE = Dimension((0, 0, 0, 1))
MOMENT = FORCE * LENGTH
STRESS = FORCE / LENGTH**2
ACCELERATION = LENGTH / TIME**2
MASS = FORCE / ACCELERATION

_INCH, _FOOT, _KGF = 0.0254, 0.3048, 9.80665
_LBF = 0.45359237 * _KGF
# Older sheets use these words as names, such as `psi`, `ft` or `tf`. A name wins over them.
GIVE_WAY_TO_NAMES: dict[str, tuple[float, Dimension]] = {
    "in": (_INCH, LENGTH), "ft": (_FOOT, LENGTH),
    "lbf": (_LBF, FORCE), "kip": (1e3 * _LBF, FORCE), "kips": (1e3 * _LBF, FORCE),
    "psi": (_LBF / _INCH**2, STRESS), "ksi": (1e3 * _LBF / _INCH**2, STRESS),
    "psf": (_LBF / _FOOT**2, STRESS), "ksf": (1e3 * _LBF / _FOOT**2, STRESS),
    "plf": (_LBF / _FOOT, FORCE / LENGTH), "klf": (1e3 * _LBF / _FOOT, FORCE / LENGTH),
    "pcf": (_LBF / _FOOT**3, FORCE / LENGTH**3),
    "kgf": (_KGF, FORCE), "tf": (1e3 * _KGF, FORCE),
    "days": (86400, TIME), "day": (86400, TIME),
}  # fmt: skip
ATOMS: dict[str, tuple[float, Dimension]] = {
    "mm": (1e-3, LENGTH), "cm": (1e-2, LENGTH), "dm": (1e-1, LENGTH), "m": (1, LENGTH), "km": (1e3, LENGTH),
    "N": (1, FORCE), "daN": (10, FORCE), "kN": (1e3, FORCE), "MN": (1e6, FORCE),
    "Nmm": (1e-3, MOMENT), "Nm": (1, MOMENT), "kNmm": (1, MOMENT), "kNcm": (10, MOMENT),
    "kNm": (1e3, MOMENT), "MNm": (1e6, MOMENT),
    "Pa": (1, STRESS), "kPa": (1e3, STRESS), "MPa": (1e6, STRESS), "GPa": (1e9, STRESS),
    "kg": (1, MASS), "t": (1e3, MASS),
    "s": (1, TIME), "Hz": (1, TIME**-1), "g": (9.81, ACCELERATION), "K": (1, TEMPERATURE),
    "%": (1e-2, NUMBER), "‰": (1e-3, NUMBER), "permille": (1e-3, NUMBER),
    "rad": (1, NUMBER), "mrad": (1e-3, NUMBER), "°": (math.pi / 180, NUMBER), "deg": (math.pi / 180, NUMBER),
    **GIVE_WAY_TO_NAMES,
}  # fmt: skip
_SPELLINGS = {"deg": "°", "permille": "‰", "kips": "kip", "day": "days"}
_NOT_READ = {
    **dict.fromkeys(("lb", "lbs"), "write lbf for a force, or kg for a mass"),
    **dict.fromkeys(("ton", "tons", "tonf"), "write tf for 1000 kgf, t for 1000 kg, or kip"),
}
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_ORDINARY = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")

# One factor of a unit: `mm`, `mm2`, `mm²`, `mm^2`, `m^-1`.
FACTOR = re.compile(r"([A-Za-z]+|[%‰°])(?:(?:\^|\*\*)(-?\d(?:\.\d+)?)|(\d)|(⁻?[¹²³⁴⁶]))?(?![\w.])")
# The hyphen in `kip-ft` multiplies.
HYPHEN = r"(?:(?<=kip)|(?<=kips)|(?<=lbf))-(?=(?:ft|in)(?![\w.]|\())"


@dataclass(frozen=True)
class Unit:
    """Programs read a value in this unit. A sheet prints it in `for_print`, if the unit has one."""

    parts: tuple[tuple[str, Fraction], ...]
    factor: float
    dimension: Dimension
    for_print: Unit | None = None

    def __hash__(self) -> int:
        return hash(self.text)  # fractions are slow to hash

    @property
    def printed(self) -> Unit:
        return self.for_print or self

    @cached_property
    def stored(self) -> Unit:
        """This unit, whatever it is printed in."""
        return replace(self, for_print=None) if self.for_print else self

    def printed_in(self, other: Unit) -> Unit:
        assert other.dimension == self.dimension
        return self.stored if other.printed == self.stored else _printed_in(self.stored, other.printed)

    @cached_property
    def text(self) -> str:
        """As typed, and as given in JSON: `kN/m2`."""
        return self._spell("{}{}", "{}^{}", "*")

    @cached_property
    def pretty(self) -> str:
        """For reading: `kN/m²`."""
        raised = re.sub(r"\{(-?\d+)\}", lambda power: power[1].translate(_SUPERSCRIPTS), self._braced("·"))
        return raised.replace("{", "^").replace("}", "")

    @cached_property
    def latex(self) -> str:
        body = self._braced(r"\cdot ").replace("{", "^{")
        for sign, command in (("%", r"\%"), ("‰", r"\text{‰}"), ("°", r"{}^{\circ}")):
            if body == sign:
                return command
            body = body.replace(sign, command)
        return rf"\mathrm{{{body}}}" if body else ""

    def _braced(self, times: str) -> str:
        return self._spell("{}{{{}}}", "{}{{{}}}", times)

    def _spell(self, whole_power: str, other_power: str, times: str) -> str:
        def raised(atom: str, power: Fraction) -> str:
            form = whole_power if power.denominator == 1 and power > 0 else other_power
            return atom if power == 1 else form.format(atom, f"{float(power):g}")

        above = [raised(atom, power) for atom, power in self.parts if power > 0]
        if not above:
            return times.join(raised(atom, power) for atom, power in self.parts)
        return "/".join([times.join(above), *(raised(atom, -power) for atom, power in self.parts if power < 0)])


@lru_cache(maxsize=512)
def _printed_in(stored: Unit, printed: Unit) -> Unit:
    return replace(stored, for_print=printed)


@lru_cache(maxsize=1024)
def compose(*parts: tuple[str, Fraction | int]) -> Unit:
    kept = tuple((_SPELLINGS.get(atom, atom), Fraction(power)) for atom, power in parts if power)
    factor, dimension = 1.0, NUMBER
    for atom, power in kept:
        factor *= ATOMS[atom][0] ** float(power)
        dimension *= ATOMS[atom][1] ** (int(power) if power.denominator == 1 else power)
    return Unit(kept, factor, dimension)


def unknown_unit(word: str) -> Refusal:
    if word in _NOT_READ:
        return Refusal(f"unknown unit '{word}'; {_NOT_READ[word]}")
    alike = [atom for atom in ATOMS if len(atom) == len(word) or min(len(atom), len(word)) > 3]
    return Refusal(f"unknown unit '{word}'" + did_you_mean(word, alike, "write one such as mm, kN, kNm or MPa"))


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """Read `kN/m2`, `kN·m`, `1/m` and the like. The empty text is a plain number."""
    if text.strip() in ("", "1", "-"):
        return compose()
    pieces = re.split(rf"\s*(/|·|(?<!\*)\*(?!\*)|{HYPHEN})\s*", re.sub(r"^1\s*(?=/)", "", text.strip()))
    parts: list[tuple[str, Fraction | int]] = []
    for joint, piece in zip(["*", *pieces[1::2]], pieces[::2], strict=True):
        if not piece and not parts and len(pieces) > 1 and pieces[1] == "/":
            continue
        factor = FACTOR.fullmatch(piece)
        if not factor or factor[1] not in ATOMS:
            raise unknown_unit(factor[1] if factor else piece)
        if joint != "/" and any(power < 0 for _, power in parts) and "/" in text:
            raise Refusal(f"the unit '{text}' can be read in two ways; put every factor before the '/'")
        power = Fraction(factor[2] or factor[3] or (factor[4] or "1").translate(_ORDINARY))
        if power != 1 and ATOMS[factor[1]][1] == NUMBER:
            raise Refusal(f"{factor[1]} cannot be raised to a power")
        parts.append((factor[1], -power if joint == "/" else power))
    if [atom for atom, _ in parts] == ["kN", "m"] and [power for _, power in parts] == [1, 1]:
        parts = [("kNm", 1)]
    if len(parts) > 6:
        raise Refusal(f"the unit '{text}' has too many factors")
    return compose(*parts)


ONE = unit("")
mm, cm, m = unit("mm"), unit("cm"), unit("m")
mm2, mm3, mm4 = unit("mm2"), unit("mm3"), unit("mm4")
kN, kNm, MPa = unit("kN"), unit("kNm"), unit("MPa")
percent, permille = unit("%"), unit("‰")

_KINDS = {
    unit(text).dimension: (kind, unit(text))
    for kind, text in (
        ("a plain number", ""), ("a length", "mm"), ("an area", "mm2"), ("a volume or a section modulus", "mm3"),
        ("a second moment of area", "mm4"), ("a force", "kN"), ("a moment", "kNm"), ("a stress or a pressure", "MPa"),
        ("a force per length", "kN/m"), ("a unit weight", "kN/m3"), ("a bending stiffness", "kN*m2"),
        ("a mass", "kg"), ("a density", "kg/m3"), ("a time", "s"), ("a frequency", "Hz"), ("a speed", "m/s"),
        ("an acceleration", "m/s2"), ("a curvature", "1/m"),
    )
}  # fmt: skip


@lru_cache(maxsize=256)
def usual_unit(dimension: Dimension) -> Unit:
    if dimension in _KINDS:
        return _KINDS[dimension][1]
    force = dimension.powers[0]
    if force and STRESS**force == dimension:
        return compose(("MPa", force))
    return compose(*zip(("kN", "m", "s", "K"), dimension.powers, strict=True))


def describe(dimension: Dimension) -> str:
    """`a length (mm)`, for messages."""
    kind = _KINDS[dimension][0] if dimension in _KINDS else "a quantity"
    return kind if dimension == NUMBER else f"{kind} ({usual_unit(dimension).text})"
