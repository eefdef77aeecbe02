"""`seismic.forces` and `seismic.torsion`: the lateral force method."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache

from workings.checks.actions.basis import Basis, FrameBasis, basis_of, with_basis
from workings.checks.actions.building import FLOORS, SEISMIC_FORCES, F, P, delta, h, height
from workings.checks.actions.lists import as_list, nth, tabulate
from workings.checks.seismic import spectrum
from workings.checks.seismic.behaviour import REGULAR_IN_ELEVATION, REGULAR_IN_PLAN
from workings.checks.seismic.regularity import warn_of_heavy_floor
from workings.checks.seismic.spectrum import GRAVITY, SECOND, T_C, S_d, gamma_I
from workings.checks.seismic.weights import W, weights
from workings.checks.standards import EN1998, EN1998_EDITION, GEOMETRY
from workings.engine.algebra.expression import Comparison, Constant, Symbol, bare, least, number, total
from workings.engine.algebra.formula import Formula, define
from workings.engine.algebra.units import ONE, kN, kNm, m
from workings.engine.errors import Refusal
from workings.engine.sheet.check import Check, Number, Word
from workings.engine.sheet.sheet import Sheet
from workings.language import shown

_STRUCTURES = {
    shown("moment frame in concrete"): 0.075,
    shown("moment frame in steel"): 0.085,
    shown("eccentric bracing"): 0.075,
    shown("other"): 0.05,
}

T_1 = Symbol("T_1", SECOND, shown("Fundamental period"))
C_t = Symbol("C_t", ONE, shown("Factor for the kind of structure"))
H = Symbol("H", m)
z = Symbol("z", m, shown("Height of the floor above the base"))
correction = Symbol("lambda", ONE, shown("Correction for the mass that takes no part in the first mode"))
x = Symbol("x", m, shown("Distance of the frame from the centre of mass"))
L_e = Symbol("L_e", m, shown("Distance between the two outermost frames"))

_PERIOD = EN1998("4.3.3.2.2(3)", eq="4.6")
_SHEAR = EN1998("4.3.3.2.2(1)", eq="4.5")
_SHARES = EN1998("4.3.3.2.3(3)", eq="4.11")
_T_1 = define(T_1, _PERIOD, C_t * bare(H, m) ** (number(3) / 4) * Constant(1, SECOND))
F_b = Formula("F_b", kN, shown("Base shear"), _SHEAR, bare(S_d, GRAVITY) * W * correction)
_TORSION = {
    shown("planar"): define(delta, EN1998("4.3.3.2.4(2)"), 1 + 1.2 * x / L_e),
    shown("spatial"): define(delta, EN1998("4.3.3.2.4(1)", eq="4.12"), 1 + 0.6 * x / L_e),
}


@dataclass(frozen=True)
class ForcesBasis(Basis):
    """The spectrum, period and weights that gave the forces, and the frame that was weighed."""

    values: Mapping[str, float]
    weights: tuple[float, ...]
    weighed: FrameBasis | None


@cache
def first_mode_rules(period: Symbol) -> Comparison:
    return least(4 * T_C, Constant(2, SECOND)) >= period


@cache
def distribution(storeys: int) -> tuple[Formula, ...]:
    levels = range(1, storeys + 1)
    heights = [define(nth(z, i), GEOMETRY, nth(z, i - 1) + nth(h, i) if i > 1 else nth(h, i)) for i in levels]
    moments = [nth(z, i) * nth(W, i) for i in levels]
    whole = Formula("Sigma_z_W", kNm, shown("Sum of the weights times their heights"), _SHARES, total(moments))
    forces = [
        define(nth(F, i), _SHARES, F_b * (moments[i - 1] / whole), shown("Force on floor {0}", i)) for i in levels
    ]
    return *heights, whole, *forces


def _period(sheet: Sheet, storeys: int) -> None:
    if sheet.has(T_1) == sheet.has("structure"):
        raise Refusal("give either T_1, or structure to have it estimated", T_1.name)
    if not sheet.has(T_1):
        sheet.derive(height(storeys))
        sheet.require(Constant(40, m) >= H, "the estimate of the period is for low buildings; give T_1", ["floors"])
        sheet.look_up(C_t.description, sheet.text("structure"), {C_t: _STRUCTURES[sheet.text("structure")]}, _PERIOD)
        sheet.derive(_T_1)


def base_shear(sheet: Sheet, period: Symbol, storeys: int) -> None:
    """Derive the base shear. S_d at that period must be on the sheet."""
    if storeys <= 2:
        sheet.look_up(correction.description, shown("one or two storeys"), {correction: 1}, _SHEAR)
    elif sheet.branch(period <= 2 * T_C, shown("A short period"), shown("A long period"), _SHEAR):
        sheet.look_up(
            correction.description, shown("a short period and more than two storeys"), {correction: 0.85}, _SHEAR
        )
    else:
        sheet.look_up(correction.description, shown("a long period"), {correction: 1}, _SHEAR)
    sheet.derive(F_b)


def _forces(sheet: Sheet) -> None:
    if sheet.text(REGULAR_IN_ELEVATION.name) == "no":
        raise Refusal("a building that is not regular in elevation needs a modal analysis", REGULAR_IN_ELEVATION.name)
    sheet.heading(shown("Weights"))
    levels = weights(sheet)
    warn_of_heavy_floor(sheet, levels)
    sheet.heading(shown("Period and acceleration"))
    _period(sheet, len(levels))
    spectrum.site(sheet)
    applies = first_mode_rules(T_1)
    sheet.require(applies, "higher modes count, so the building needs a modal analysis", [T_1.name, "floors"])
    sheet.case(applies, then=shown("The lateral force method applies"), clause=EN1998("4.3.3.2.1(2)", eq="4.4"))
    spectrum.acceleration(sheet, T_1)
    sheet.heading(shown("Forces"))
    base_shear(sheet, T_1, len(levels))
    sheet.derive(*distribution(len(levels)))
    tabulate(sheet, shown("The forces on the whole building"), shown("Floor"), levels, (z, W, P, F))
    basis = ForcesBasis(
        {each.name: sheet[each] for each in (*spectrum.SHAPE, gamma_I, W, T_1, F_b)},
        tuple(sheet[nth(W, level)] for level in levels),
        basis_of(sheet, FLOORS.name, FrameBasis),
    )
    sheet.other_results[SEISMIC_FORCES.name] = with_basis(as_list(sheet, levels, (F, P)), F, basis)


def _torsion(sheet: Sheet) -> None:
    if sheet.word(REGULAR_IN_PLAN.name) == "no" and sheet.text("model") == "planar":
        raise Refusal(
            "a building that is not regular in plan needs a spatial model, by table 4.1", REGULAR_IN_PLAN.name
        )
    if sheet.text("model") == "planar":
        sheet.assume(REGULAR_IN_PLAN.name, shown("yes"))
    sheet.require(x <= L_e / 2, "this method is for a building that is symmetric in plan")
    sheet.derive(_TORSION[sheet.text("model")])


FORCES = Check(
    "seismic.forces",
    shown("Seismic forces by the lateral force method"),
    EN1998_EDITION,
    _forces,
    inputs=(
        FLOORS,
        *spectrum.INPUTS,
        Word("structure", shown("Kind of structure, to estimate the period"), tuple(_STRUCTURES), optional=True),
        Number(T_1, optional=True),
        REGULAR_IN_ELEVATION,
    ),
    results=(W, T_1, S_d, F_b),
    other_results=(SEISMIC_FORCES,),
    parameters=spectrum.PARAMETERS,
    assumes=(shown("The floors are rigid in their plane, and the first mode is a straight line."), spectrum.ASSUMES),
    leaves_out=(
        shown("torsion"),
        shown("the other horizontal direction and the vertical one"),
        shown("the effects of infill walls"),
    ),
)
TORSION = Check(
    "seismic.torsion",
    shown("Accidental torsion"),
    EN1998_EDITION,
    _torsion,
    inputs=(
        Number(x, "not negative"),
        Number(L_e),
        Word(
            "model",
            shown("Model of the analysis; a plane frame is planar"),
            tuple(_TORSION),
            default="planar",
            safe=True,
        ),
        replace(REGULAR_IN_PLAN, optional=True),
    ),
    results=(delta,),
    assumes=(shown("Stiffness and mass are symmetric in plan."),),
    leaves_out=(shown("torsion from a real eccentricity"),),
)
