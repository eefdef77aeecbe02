"""`seismic.drift`: storey drifts, their second-order effects, and the limit on damage."""

from dataclasses import replace
from functools import cache

from workings.checks.actions.basis import FrameBasis, basis_of, require_same_frame
from workings.checks.actions.building import (
    DISPLACEMENTS,
    INFILL,
    SEISMIC_FORCES,
    STOREYS,
    F,
    P,
    V_tot,
    d_e,
    d_r,
    delta,
    eta_drift,
    h,
    k_theta,
)
from workings.checks.actions.lists import cell, nth, numbers_of, tabulate
from workings.checks.seismic.behaviour import REGULAR_IN_ELEVATION
from workings.checks.seismic.forces import ForcesBasis
from workings.checks.seismic.period import compare_periods
from workings.checks.seismic.regularity import verify_stiffness
from workings.checks.seismic.spectrum import (
    BEHAVIOUR,
    IMPORTANCE,
    IMPORTANCE_FACTORS,
    gamma_I,
    importance,
    importance_class,
    q,
)
from workings.checks.standards import EN1998, EN1998_EDITION
from workings.engine.algebra.expression import Expr, Symbol, greatest, least
from workings.engine.algebra.formula import Clause, Formula, define
from workings.engine.algebra.units import ONE, kN
from workings.engine.errors import Refusal
from workings.engine.sheet.calculation import governing
from workings.engine.sheet.check import Check, Number
from workings.engine.sheet.sheet import Sheet
from workings.language import shown

_LIMITS = {shown("brittle"): (0.005, "4.31"), shown("ductile"): (0.0075, "4.32"), shown("none"): (0.01, "4.33")}
_IMPORTANT = ("III", "IV")

P_tot = Symbol("P_tot", kN, shown("Gravity load at and above the storey"))
theta = Symbol("theta", ONE, shown("Sensitivity to drift"))
theta_max = Symbol("theta_max", ONE, shown("Greatest sensitivity to drift"))
alpha = Symbol("alpha", ONE, shown("Drift allowed, over the height"))
nu_ordinary = Symbol("nu_ordinary", ONE, shown("Reduction for the more frequent earthquake, in classes I and II"))
nu_important = Symbol("nu_important", ONE, shown("Reduction for the more frequent earthquake, in classes III and IV"))
PARAMETERS = (Number(nu_ordinary, plausible=(0.4, 0.7)), Number(nu_important, plausible=(0.4, 0.7)))

SENSITIVITY = EN1998("4.4.2.2(2)", eq="4.28")
_AMPLIFIED = EN1998("4.4.2.2(3)")
# Past 0.2 the sheet fails. The cap only keeps the factor finite for the sheets that follow.
_k_theta = define(k_theta, _AMPLIFIED, 1 / (1 - least(theta_max, 0.3)))


@cache
def _storey(level: int, top: bool) -> tuple[Formula, ...]:
    def summed(whole: Symbol, own: Symbol) -> Formula:
        return define(
            nth(whole, level), SENSITIVITY, nth(own, level) if top else nth(whole, level + 1) + nth(own, level)
        )

    sway: Expr = nth(d_e, level) - nth(d_e, level - 1) if level > 1 else nth(d_e, level)
    drift = define(nth(d_r, level), EN1998("4.3.4(1)", eq="4.23"), q * abs(sway))
    load, shear = summed(P_tot, P), summed(V_tot, F)
    return drift, load, shear, define(nth(theta, level), SENSITIVITY, load * drift / (shear * nth(h, level)))


@cache
def _greatest(storeys: int) -> Formula:
    return define(theta_max, SENSITIVITY, greatest(*(nth(theta, i + 1) for i in range(storeys))))


def _read(sheet: Sheet) -> range:
    levels = numbers_of(sheet, "storeys")
    for name, symbols in (("storeys", (h,)), (SEISMIC_FORCES.name, (F, P)), (DISPLACEMENTS.name, (d_e,))):
        for level, row in zip(numbers_of(sheet, name, like="storeys"), sheet.rows(name), strict=True):
            for symbol in symbols:
                if symbol.name not in row:
                    raise Refusal(f"entry {level} of {name} needs {symbol.name}", name)
                sheet.name_cell(nth(symbol, level), cell(row, symbol))
    tabulate(sheet, shown("The storeys, each with the floor over it"), shown("Storey"), levels, (h, P, F, d_e))
    return levels


def damage_limit(sheet: Sheet) -> tuple[Symbol, Clause]:
    """Puts `alpha` on the sheet. Returns the reduction for the more frequent earthquake, and the clause."""
    infill = sheet.text("infill")
    limit, equation = _LIMITS[infill]
    clause = EN1998("4.4.3.2(1)", eq=equation)
    nu = nu_important if importance_class(sheet) in _IMPORTANT else nu_ordinary
    sheet.take(nu)
    sheet.look_up(alpha.description, shown("non-structural parts: {0}", infill), {alpha: limit}, clause)
    return nu, clause


def second_order_factor(sheet: Sheet) -> None:
    """From `theta_max` to `k_theta`."""
    if sheet.branch(theta_max <= 0.1, shown("They may be left out"), shown("They count"), SENSITIVITY):
        sheet.look_up(k_theta.description, shown("no second-order effects"), {k_theta: 1}, SENSITIVITY)
    else:
        sheet.derive(_k_theta)
    sheet.verify(theta_max <= 0.2, shown("Sway that a factor can allow for"), _AMPLIFIED)
    sheet.rule(theta_max <= 0.3, shown("Stability"), EN1998("4.4.2.2(4)"))


def _damage(sheet: Sheet, levels: range) -> None:
    nu, clause = damage_limit(sheet)
    for level in levels:
        sheet.verify(
            nu * delta * nth(d_r, level) <= alpha * nth(h, level), shown("Damage in storey {0}", level), clause
        )


def _require_as_for_forces(sheet: Sheet, forces: ForcesBasis) -> None:
    """Refuse a q or an importance class that differs from that of the forces and would lessen the drift."""
    if not sheet.holds(q >= forces.values[q.name]):
        taken = forces.values[q.name]
        raise Refusal(f"seismic.forces divided the forces by q = {taken:g}; give that q here too", q.name)
    if (chosen := importance_class(sheet)) in _IMPORTANT and IMPORTANCE_FACTORS[chosen] > forces.values[gamma_I.name]:
        raise Refusal("seismic.forces took a lesser importance; set it for both sheets", importance.name)
    if sheet.word(REGULAR_IN_ELEVATION.name) == "no":
        raise Refusal(
            "these forces are for a building that is regular in elevation; take them from a modal analysis",
            REGULAR_IN_ELEVATION.name,
        )


def _hand_on_utilisation(sheet: Sheet) -> None:
    worst = governing(sheet.steps)
    assert worst is not None and worst.utilisation is not None
    sheet.quote(eta_drift.description, worst.description, {eta_drift: worst.utilisation})


def _drift(sheet: Sheet) -> None:
    for factor in (q, delta):
        sheet.require(factor >= 1, "this factor cannot lessen the drift")
    levels = _read(sheet)
    frame = require_same_frame(sheet, DISPLACEMENTS.name)
    forces = basis_of(sheet, SEISMIC_FORCES.name, ForcesBasis)
    if forces is not None:
        _require_as_for_forces(sheet, forces)
    for level in reversed(levels):
        sheet.heading(shown("Storey {0}", level))
        sheet.derive(*_storey(level, level == len(levels)))
    sheet.heading(shown("Second-order effects"))
    sheet.derive(_greatest(len(levels)))
    second_order_factor(sheet)
    sheet.heading(shown("Damage limitation"))
    _damage(sheet, levels)
    regular = sheet.word(REGULAR_IN_ELEVATION.name)
    if len(levels) > 1 and regular != "no":
        verify_stiffness(sheet, levels, stated_regular=regular == "yes" or forces is not None)
    if forces is not None:
        compare_periods(sheet, levels, forces)
    sheet.heading(shown("Outcome"))
    _hand_on_utilisation(sheet)
    basis = FrameBasis(CHECK.id, {}) if frame is None else frame
    sheet.bases |= dict.fromkeys((k_theta.name, eta_drift.name), replace(basis, infill=sheet.text(INFILL.name)))


CHECK = Check(
    "seismic.drift",
    shown("Drift and second-order effects"),
    EN1998_EDITION,
    _drift,
    inputs=(
        STOREYS,
        SEISMIC_FORCES,
        DISPLACEMENTS,
        BEHAVIOUR,
        Number(delta, plausible=(1, 1.6)),
        IMPORTANCE,
        replace(INFILL, default="brittle", safe=True),
        replace(REGULAR_IN_ELEVATION, optional=True),
    ),
    added=("regular_in_elevation",),
    results=(theta_max, k_theta, eta_drift),
    parameters=PARAMETERS,
    assumes=(
        shown("The displacements are those of the centre of mass under these forces, with cracked stiffness."),
        shown("The factor of the most sensitive storey serves them all. Damage is checked at first order."),
    ),
    leaves_out=(
        shown("a second-order analysis, which θ over 0.2 needs"),
        shown("the gap to a neighbouring building"),
        shown("the period behind forces that do not come from seismic.forces"),
    ),
)
