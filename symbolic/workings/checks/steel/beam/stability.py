"""Lateral-torsional buckling of each segment of a beam, from its own moments in each load case."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from workings.checks.beams.solver import Array
from workings.checks.standards import STATICS
from workings.checks.steel.beam.critical_load import Buckling, Stiffness
from workings.checks.steel.beam.findings import Finding, Member, report
from workings.checks.steel.beam.segments import HELD_AT, Segment, segments
from workings.checks.steel.buckling import lateral
from workings.checks.steel.buckling.lateral import C_1, L_LT, N_LT, M_b_Rd, M_cr, k_c, psi_LT, z_g
from workings.checks.steel.cross_section.shear import torsion_constants
from workings.checks.steel.profiles.properties import own_weight
from workings.checks.steel.symbols import E, G, I_t, I_w, Y, Z, h
from workings.engine.algebra.expression import Symbol, greatest, sqrt
from workings.engine.algebra.formula import define
from workings.engine.algebra.units import ONE, m
from workings.engine.errors import Refusal
from workings.engine.sheet.check import Word
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.steps import BranchStep, TableStep
from workings.language import shown

_RESTRAINT = Word(
    "restraint",
    shown(
        "What is held sideways between the supports; ends for nothing, or the top flange, or both flanges. "
        "Continuous counts as the top flange"
    ),
    lateral.RESTRAINTS,
)
_HEIGHT = Word("load_height", shown("Where the loads bear"), tuple(lateral.HEIGHTS), default="top", safe=True)
INPUTS = (_RESTRAINT, HELD_AT, _HEIGHT)

_x = Symbol("x_LT", m, shown("Start of the segment, from the left end of the beam"))
_alpha = Symbol("alpha_cr", ONE, shown("Factor on the loads at which the segment buckles"))
_alpha_0 = Symbol("alpha_cr_0", ONE, shown("The same, with the loads at the shear centre"))
_M_cr = define(M_cr, STATICS, _alpha * abs(Y.M_Ed))
_C_1 = define(C_1, STATICS, _alpha_0 * abs(Y.M_Ed) / (N_LT * lateral.critical_arm(warps=True, loaded=False)))
_NEVER = 1e6  # a greater factor is rounding noise
_NEVER_IF_HELD = 100  # with the top flange held, a trace of hogging gives a factor that means nothing
_ALIKE = 0.05  # of the greatest moment: diagrams that keep this close count as the same
_tabled = Symbol("k_c_tab", ONE, shown("Correction for the nearest diagram of the table"))
_LINEAR = define(_tabled, lateral.TABLE_6_6, lateral.LINEAR_k_c.expression)
_WITH_END_MOMENTS = 0.91  # the greatest of the four in table 6.6
_k_c = define(k_c, None, greatest(_tabled, 1 / sqrt(C_1)))  # the table has few diagrams, so C_1 may say worse


def prepare(member: Member) -> list[Segment]:
    """Prints what all the segments share. There are none if the beam cannot buckle sideways."""
    sheet, shape = member.sheet, member.basis.shape
    found = segments(sheet, member.beam)
    if sheet.text(_RESTRAINT.name) == "both flanges":
        if sheet.rows(HELD_AT.name):
            raise Refusal("both flanges are held all along; remove held_at, or correct restraint", HELD_AT.name)
        sheet.note(shown("The member is held against sideways movement and twist along its whole length."))
        return []
    if not lateral.may_buckle_sideways(sheet, shape):
        sheet.note(shown("This closed section does not buckle sideways: 6.3.2.1(2)."))
        return []
    if _top_is_held(sheet):
        if not member.beam.peak("M", member.beam.uls, "min").value < 0:
            sheet.note(shown("The moment compresses the top flange, which is held along its whole length: 6.3.2.1(2)."))
            return []
        sheet.note(
            shown("The top flange is held sideways all along, but not against twist. The bottom flange is free.")
        )
    torsion_constants(sheet, shape)
    sheet.assume(_HEIGHT.name)
    sheet.derive(lateral.HEIGHTS[sheet.text(_HEIGHT.name)])
    used = (Z.I, I_t) if shape.closed else (Z.I, I_t, I_w)
    sheet.add(TableStep(shown("The critical moments are found with"), used, (tuple(map(sheet.quantity, used)),)))
    return found


def _top_is_held(sheet: Sheet) -> bool:
    return sheet.text(_RESTRAINT.name) != "ends"


def find(member: Member, segment: Segment) -> Iterator[Finding]:
    """Each finding is worse than the one before it."""
    sheet, shape, mesh = member.sheet, member.basis.shape, segment.mesh
    held = _top_is_held(sheet)
    stiffness = Stiffness(sheet[E * Z.I], sheet[G * I_t], 0.0 if shape.closed else sheet[E * I_w])
    buckling = Buckling(mesh, stiffness, sheet[h] / 2 if held else None)
    moments, shears = segment.along("M", mesh.points), segment.along("V", mesh.points)
    ends = segment.along("M", np.array([mesh.start, mesh.end]))
    least, most = segment.moment_range()
    peaks = np.where(most >= -least, most, least)
    rolled = not (shape.closed or shape.welded)
    takes_f = rolled and not (held or segment.has_free_end)
    how = shown("by finite elements")

    def work(index: int, factor: float, with_f: bool) -> Finding:
        def correct(own: Sheet) -> None:
            own.from_solver(_alpha_0.description, how, {_alpha_0: buckling.factor(moments[index], shears[index], 0)})
            own.derive(N_LT, _C_1)
            _look_up_correction(own, segment, moments[index] / peaks[index], ends[index] / peaks[index])
            own.derive(_k_c)

        draft = member.draft({_x: mesh.start, L_LT: mesh.end - mesh.start, Y.M_Ed: peaks[index]})
        draft.from_solver(_alpha.description, how, {_alpha: factor})
        with draft.properties(shown("Reduction for buckling")):
            draft.derive(_M_cr, lateral.characteristic_moment(Y, member.basis.modulus(Y)))
            is_reduced = lateral.reduce_for_buckling(draft, shape, correct if with_f else None)
        if not is_reduced:  # a table of properties would show chi_LT = 1 without the case that gives it
            draft.steps[:] = [
                replace(each, properties=None) if isinstance(each, BranchStep) else each for each in draft.steps
            ]
        lateral.verify_buckling_moment(draft)
        return Finding(_name(segment), member.beam.uls[index], draft)

    worst, harmless = (False, -1.0), _NEVER_IF_HELD if held else _NEVER
    for index in np.argsort(-abs(peaks), kind="stable"):
        if held and least[index] >= 0:
            continue
        case = member.beam.uls[index]
        weight = sheet[own_weight] * case.factors[member.beam.actions[0]].value
        factor = buckling.factor(moments[index], shears[index], sheet[z_g], at_centre=weight)
        if factor >= harmless:
            continue
        # The factor f can only help, so it is not worked out for a case that does not govern without it.
        plain = work(index, factor, False)
        finding = work(index, factor, True) if takes_f and plain.severity > worst else plain
        if finding.severity > worst:
            worst = finding.severity
            yield finding
        # Later cases have less moment, so they need a lower factor to govern. The other curves have a step.
        if rolled and plain.severity <= worst:
            harmless = factor


def _look_up_correction(sheet: Sheet, segment: Segment, moments: Array, ends: Array) -> None:
    """The moments are shares of the greatest."""
    mesh = segment.mesh

    def follows(*corners: float) -> bool:
        line = np.interp(mesh.points, np.linspace(mesh.start, mesh.end, len(corners)), corners)
        return bool(abs(moments - line).max() <= _ALIKE)

    if follows(*ends):
        smaller, larger = sorted(ends, key=abs)
        sheet.from_solver(shown("Ratio of the end moments"), shown("linear"), {psi_LT: float(smaller / larger)})
        sheet.derive(_LINEAR)
        return
    if abs(ends).max() > _ALIKE:
        row, value = shown("the greatest for a loaded length with an end moment"), _WITH_END_MOMENTS
    else:
        load = shown("point load") if follows(0, 1, 0) else shown("uniform load")
        row, value = shown("{0}, with no end moments", load), lateral.SPAN_k_c[load]
    sheet.look_up(_tabled.description, row, {_tabled: value}, lateral.TABLE_6_6)


def _name(segment: Segment) -> str:
    mesh, spans = segment.mesh, segment.beam.spans
    numbers = [
        str(each.number) for each in spans if mesh.start < each.start + each.length - 1e-6 and each.start < mesh.end
    ]
    return shown("span {0}", " + ".join(numbers))


def write(sheet: Sheet, findings: list[Finding], segment_count: int) -> None:
    description = shown("Each segment between restraints. A cantilever is joined to the length behind it")
    if len(findings) < segment_count:
        sheet.note(shown("Segments that do not buckle under {0} times their loads are left out.", _NEVER_IF_HELD))
    if findings:
        report(sheet, description, findings, (_x, L_LT, Y.M_Ed, M_cr, M_b_Rd))
