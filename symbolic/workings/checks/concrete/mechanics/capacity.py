"""The ultimate states of a section under a given axial force."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

from workings.checks.concrete.materials import Laws
from workings.checks.concrete.mechanics.pivots import FAR
from workings.checks.concrete.mechanics.section import Section
from workings.checks.concrete.symbols import N_Ed, area, b, b_eff, eps_c2, h, h_f, x
from workings.engine.algebra.expression import Expr, Symbol, least, total
from workings.engine.algebra.formula import Clause, Formula, define
from workings.engine.algebra.units import MPa, kN
from workings.engine.sheet.sheet import Sheet
from workings.language import shown


@dataclass(frozen=True)
class Uniform:
    """The two ends of the N–M curve. Their moments are positive when they compress the compressed face."""

    sigma_sc: Formula
    N_c_Rd: Formula
    N_t_Rd: Formula
    squashed_moment: Expr
    stretched_moment: Expr


@cache
def uniform_stress(laws: Laws) -> Formula:
    description = shown("Stress in the steel under uniform compression")
    return Formula("sigma_sc", MPa, description, laws.limits_clause, least(laws.E * eps_c2, laws.f_y))


def axial_resistances(laws: Laws, clause: Clause, concrete: Expr, steel: Expr | None) -> tuple[Formula, Formula]:
    """N_c_Rd and N_t_Rd, from the areas of the concrete and the steel."""
    compression = concrete * laws.f_c if steel is None else concrete * laws.f_c + steel * uniform_stress(laws)
    tension = 0 if steel is None else steel * laws.f_y
    return (
        Formula("N_c_Rd", kN, shown("Resistance to uniform compression"), clause, compression),
        Formula("N_t_Rd", kN, shown("Resistance to uniform tension"), clause, tension),
    )


@cache
def uniform(section: Section) -> Uniform:
    laws = section.laws
    sigma_sc = uniform_stress(laws)
    steel = total([area(layer) for layer in section.layers]) if section.layers else None
    steel_moment = total([section.lever(layer, area(layer)) for layer in section.layers])
    outstands = (b_eff - b) * h_f
    moments = []
    if section.flange:
        flange_moment = outstands * laws.f_c * ((h - h_f) / 2)
        moments.append(flange_moment if section.compressed_face == 2 else -flange_moment)
    if section.layers:
        moments.append(sigma_sc * steel_moment)
    stretched_moment = -laws.f_y * steel_moment if section.layers else steel_moment
    concrete = b * h + outstands if section.flange else b * h
    N_c_Rd, N_t_Rd = axial_resistances(laws, laws.limits_clause, concrete, steel)
    return Uniform(sigma_sc, N_c_Rd, N_t_Rd, total(moments), stretched_moment)


def axial_limits(sheet: Sheet, section: Section) -> Uniform:
    ends = uniform(section)
    sheet.derive(ends.sigma_sc, ends.N_c_Rd, ends.N_t_Rd)
    return ends


@dataclass(frozen=True)
class State:
    """Where to look for an ultimate state: how the section is bent, and between which neutral axes."""

    section: Section
    knots: list[float]


def extreme_states(sheet: Sheet, section: Section) -> dict[int, State] | None:
    """For each face, the state whose moment compresses it most. None if the section cannot carry N_Ed at all.

    `axial_limits` must be on the sheet.
    """
    ends = uniform(section)
    bent = {face: section.bent(sheet, face) for face in (1, 2)}
    if sheet.holds(-N_Ed > ends.N_t_Rd):
        return None
    if sheet.holds(N_Ed < ends.N_c_Rd):
        return {face: State(each, each.knots(sheet)) for face, each in bent.items()}
    # With more steel on one side, turning about pivot C stresses it further: the curve peaks off the uniform state.
    for face, each in bent.items():
        x_peak = _peak(sheet, each)
        if _axial(sheet, each, x_peak) > sheet[N_Ed] + 1e-9 * sheet[ends.N_c_Rd]:
            return {face: State(each, [0.5 * sheet[h], x_peak]), 3 - face: State(each, [x_peak, FAR * sheet[h]])}
    if sheet.holds(N_Ed <= ends.N_c_Rd):
        return {face: State(each, [FAR * sheet[h]]) for face, each in bent.items()}
    return None


def _axial(sheet: Sheet, section: Section, x_tried: float) -> float:
    trial = sheet.trial(x=x_tried)
    return trial[section.forces(trial).axial]


def _peak(sheet: Sheet, section: Section) -> float:
    from scipy.optimize import minimize_scalar  # slow to import

    def against(h_over_x: float) -> float:
        return -_axial(sheet, section, sheet[h] / h_over_x)

    found = minimize_scalar(against, bounds=(1e-9, 1), method="bounded", options={"xatol": 1e-12})
    return sheet[h] / float(found.x)


def ultimate_moment(sheet: Sheet, state: State, result: Symbol, compressed_face: int) -> bool:
    """Derive `result`, positive when it compresses that face. False if the strain is uniform."""
    section, ends = state.section, uniform(state.section)
    clause = section.laws.limits_clause
    at_an_end = True
    if sheet.case(-N_Ed >= ends.N_t_Rd, then=shown("No concrete is compressed, and all steel yields"), clause=clause):
        sheet.derive(define(x, clause, 0))
        moment = ends.stretched_moment
    elif (
        state.knots[-1] == FAR * sheet[h]
        and sheet.holds(N_Ed <= ends.N_c_Rd)
        and sheet.case(N_Ed >= ends.N_c_Rd, then=shown("The section is uniformly compressed"), clause=clause)
    ):
        moment = ends.squashed_moment
    else:
        sheet.solve(x, lambda trial: section.forces(trial).balance, state.knots)
        moment, at_an_end = section.acting(sheet).moment, False
    sheet.derive(_moment(result, moment, section, compressed_face))
    return not at_an_end


@cache
def _moment(result: Symbol, moment: Expr, section: Section, compressed_face: int) -> Formula:
    same_way = section.compressed_face == compressed_face or moment.dimension is None
    return define(result, section.laws.resistance_clause, moment if same_way else -moment)


def moment_of(sheet: Sheet, state: State, result: Symbol, compressed_face: int) -> float:
    """The value of `ultimate_moment`, without printing its steps."""
    trial = sheet.trial()
    ultimate_moment(trial, state, result, compressed_face)
    return trial[result]
