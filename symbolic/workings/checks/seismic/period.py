"""Compares the period that gave the seismic forces with the period of the model."""

from functools import cache

from workings.checks.actions.building import F, d_e
from workings.checks.actions.lists import nth, tabulate
from workings.checks.seismic import spectrum
from workings.checks.seismic.forces import T_1, F_b, ForcesBasis, base_shear, first_mode_rules
from workings.checks.seismic.spectrum import SECOND
from workings.checks.seismic.weights import W
from workings.engine.algebra.expression import Constant, Symbol, pi, sqrt, total
from workings.engine.algebra.formula import Clause, Formula
from workings.engine.algebra.units import kN, kNm, unit
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.values import Quantity
from workings.language import shown

_RAYLEIGH = Clause(shown("Rayleigh's method"))
T_R = Symbol("T_R", SECOND, shown("Period of the model"))
_F_b_1 = Symbol("F_b_1", kN, shown("Base shear at the period T_1"))


@cache
def _rayleigh(storeys: int) -> tuple[Formula, Formula]:
    levels = range(1, storeys + 1)
    work = total([nth(F, i) * abs(nth(d_e, i)) for i in levels])
    summed = Formula("Sigma_F_d", kNm, shown("Sum of the forces times their displacements"), _RAYLEIGH, work)
    inertia = total([nth(W, i) * nth(d_e, i) ** 2 for i in levels])
    period = 2 * pi * sqrt(inertia / (Constant(9.81, unit("m/s2")) * summed))
    return summed, Formula(T_R.name, SECOND, T_R.description, _RAYLEIGH, period)


def compare_periods(sheet: Sheet, levels: range, forces: ForcesBasis) -> None:
    """Warn if the model's period gives greater forces. It is no failure, as the standard allows an estimate."""
    if not any(sheet[nth(d_e, level)] for level in levels):
        return
    sheet.heading(shown("Period of the model"))
    own = sheet.aside()
    for level, weight in zip(levels, forces.weights, strict=True):
        own.name_cell(nth(W, level), Quantity(weight, W.unit))
    tabulate(own, shown("Seismic weights of the floors"), shown("Floor"), levels, (W,))
    own.derive(*_rayleigh(len(levels)))
    sheet.adopt(own, T_R.name)
    taken = {**forces.values, _F_b_1.name: forces.values[F_b.name]}
    for words, symbols in (
        (shown("Design spectrum"), spectrum.SHAPE),
        (shown("Period and base shear"), (W, T_1, _F_b_1)),
    ):
        own.quote(words, shown("as for the forces"), {each: taken[each.name] / each.unit.factor for each in symbols})
    if not own.holds(first_mode_rules(T_R)):
        sheet.warn(
            shown(
                "The model's period T_R is past the limit of the lateral force method, by EN 1998-1, 4.3.3.2.1(2). "
                "Stiffen the frame, or take the forces from a modal analysis."
            ),
            "period-past-method",
        )
    spectrum.ordinate(own, T_R)
    base_shear(own, T_R, len(levels))
    # The margin lets a period be copied with three digits.
    if not own.branch(
        F_b <= 1.005 * _F_b_1, shown("The forces cover the model's period"), shown("The forces are too small for it")
    ):
        sheet.warn(
            shown(
                "At the model's period T_R the seismic forces are greater than those used, and so are the drifts. "
                "Give seismic.forces that period as T_1, without structure."
            ),
            "period-gives-greater-forces",
        )
