"""`rc.punching`: a flat slab at a column, with or without links."""

from collections.abc import Iterator

from workings.checks.concrete import materials
from workings.checks.concrete.circular.ring import DIAMETER, D
from workings.checks.concrete.members.shear import v_min
from workings.checks.concrete.members.symbols import MATERIALS, V_Ed, d
from workings.checks.concrete.punching import eccentricity, links, resistance
from workings.checks.concrete.punching.column import POSITION, Column, c_1, c_2, read_column, u_0, u_1
from workings.checks.concrete.punching.eccentricity import beta_V, eccentricity_factor
from workings.checks.concrete.punching.figure_data import PunchingPlan
from workings.checks.concrete.punching.links import A_sw_req, a_out, k_max, n_r, n_t, s_0, s_r, u_out, v_Ed, v_Rd_cs
from workings.checks.concrete.punching.resistance import AT_THE_FACE, PLAIN, rho_l, v_Rd_c, v_Rd_max
from workings.checks.concrete.strengths import require_ribbed_bars
from workings.checks.concrete.symbols import f_yd, f_yk
from workings.checks.standards import EN1992, EN1992_EDITION
from workings.engine.algebra.formula import Formula
from workings.engine.algebra.units import MPa
from workings.engine.errors import Refusal
from workings.engine.sheet.cases import run_cases, work_case
from workings.engine.sheet.check import Alternative, Check, Number
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.steps import Heading, Provision
from workings.language import shown

_v_Ed_0 = Formula("v_Ed_0", MPa, shown("Stress at the face of the column"), AT_THE_FACE, links.stress_on(u_0))
_LINKS_CAN_HELP = v_Ed <= k_max * v_Rd_c


def _stresses(sheet: Sheet, column: Column) -> None:
    eccentricity_factor(sheet, column)
    sheet.derive(_v_Ed_0, v_Ed)


def _each_case(sheet: Sheet, column: Column) -> list[Sheet]:
    """The stresses of every load case, on drafts."""
    if sheet.cases:
        return [work_case(sheet, case, lambda own: _stresses(own, column)).sheet for case in sheet.cases]
    _stresses(draft := sheet.draft(), column)
    return [draft]


def _verify(sheet: Sheet, column: Column, with_links: bool) -> None:
    _stresses(sheet, column)
    sheet.verify(_v_Ed_0 <= v_Rd_max, shown("Crushing at the face of the column"), AT_THE_FACE)
    if with_links:
        sheet.verify(_LINKS_CAN_HELP, shown("Punching: the most that links can give"), EN1992("6.4.5(1)"))
    else:
        sheet.verify(v_Ed <= v_Rd_c, shown("Punching without links"), PLAIN)


def _warn_of_reversal(sheet: Sheet, cases: list[Sheet]) -> None:
    """The steel is at the face that the permanent load stretches. Up to v_min the other face needs none."""

    def actions_in(own: Sheet) -> int:
        return sum(
            len(each.expression.symbols) for case in own.cases for each in case.effects if each.name == V_Ed.name
        )

    usual = min((each for each in cases if each[V_Ed]), key=lambda own: (actions_in(own), -own[V_Ed]), default=cases[0])
    if any(each[V_Ed] * usual[V_Ed] < 0 and each.holds(v_Ed > v_min) for each in cases):
        text = shown("V_Ed takes both signs, so each face is stretched in turn. The steel rho_l must be at both.")
        sheet.warn(text, "reversed-punching")


def _plan(sheet: Sheet, column: Column) -> PunchingPlan:
    sides = (sheet[D], sheet[D]) if column.is_round else (sheet[c_1], sheet[c_2])
    outline = sides, column.is_round, POSITION.choices.index(column.position), sheet[2 * d]
    if not sheet.has(v_Rd_cs):
        return PunchingPlan(*outline)
    distances = tuple(sheet[s_0] + index * sheet[s_r] for index in range(round(sheet[n_r])))
    return PunchingPlan(*outline, sheet[a_out], distances, round(sheet[n_t]))


def _punching(sheet: Sheet) -> None:
    sheet.require(rho_l <= 0.04, "no slab has this much steel; write a percentage with its sign, as in 0.8 %")
    if sheet.has(links.h):
        sheet.require(d < links.h, "the effective depth lies outside the section")
    has_steel = any(map(sheet.has, ("steel", f_yk.name, f_yd.name)))
    if (given := links.sizes_given(sheet)) and not has_steel:
        raise Refusal("links need their grade; write 'steel: B500B' under inputs", *given)
    sheet.heading(materials.MATERIALS)
    materials.concrete_strength(sheet)
    sheet.heading(shown("Perimeters and resistance"))
    column = read_column(sheet)
    resistance.concrete_resistance(sheet)
    cases = _each_case(sheet, column)
    needs_links = any(not each.holds(v_Ed <= v_Rd_c) for each in cases)
    _warn_of_reversal(sheet, cases)
    if with_links := needs_links and has_steel:
        sheet.take(k_max)
    sheet.heading(shown("Punching stress"))
    if sheet.cases:
        # Every verification grows with v_Ed, so the case that the sheet keeps is the one that the links must carry.
        run_cases(sheet, lambda own: _verify(own, column, with_links), (beta_V, v_Ed))
    else:
        _verify(sheet, column, with_links)
    if with_links and sheet.holds(_LINKS_CAN_HELP) and sheet.holds(_v_Ed_0 <= v_Rd_max):
        sheet.add(Heading(shown("Punching links"), major=bool(sheet.cases)))
        sheet.case(v_Ed > v_Rd_c, then=shown("The slab needs links"), clause=EN1992("6.4.3(2)"))
        materials.steel_strength(sheet)
        require_ribbed_bars(sheet)
        links.verify_links(sheet, column)
    elif needs_links and not has_steel:
        sheet.note(shown("The concrete alone is not enough. Give the steel of the links to have them designed."))
    now = sheet.snapshot()
    sheet.figure(shown("The column and its perimeters in plan, to scale"), lambda: _plan(now, column), "sketch")


def _provides(sheet: Sheet) -> Iterator[Provision]:
    if sheet.has(v_Rd_cs):
        yield from links.links_to_provide(sheet)
    elif sheet.holds(v_Ed <= v_Rd_c):
        yield Provision(shown("no punching links are needed"))
    if sheet[rho_l] > 0:
        yield Provision(
            shown("tension steel with a ratio of {0} both ways, to 3d beyond the column"), (sheet.quantity(rho_l),)
        )


CHECK = Check(
    "rc.punching",
    shown("Punching of a slab at a column"),
    EN1992_EDITION,
    _punching,
    inputs=(
        Number(c_1, plausible=(80, 3000)),
        Number(c_2, plausible=(80, 3000)),
        DIAMETER,
        POSITION,
        Number(d, plausible=(70, 3000)),
        Number(rho_l, "not negative"),
        Number(V_Ed, "any", role="shear force"),
        *eccentricity.INPUTS,
        *links.INPUTS,
        *MATERIALS,
    ),
    alternative=Alternative((D.name,), (c_1.name, c_2.name)),
    results=(u_1, beta_V, v_Ed, v_Rd_c, A_sw_req, u_out, v_Rd_cs, n_r, n_t),
    provides=_provides,
    parameters=(*materials.PARAMETERS, *resistance.PARAMETERS, *eccentricity.PARAMETERS, *links.PARAMETERS),
    assumes=(
        shown("The slab has one thickness, no opening within 6d of the column, and no force in its plane."),
        shown("An internal column is far from every free edge. Any other is flush with its edges."),
        shown("d is the mean of the two directions. Links are upright, and anchored around the bars of both faces."),
    ),
    leaves_out=(
        shown("bending of the slab, and the moment that it can pass to an edge column"),
        shown("column heads, ends of walls and footings"),
        shown("bottom bars through the column, against progressive collapse"),
    ),
    chosen=("n_r", "n_t"),
    chooses_for_all_cases=True,
)
