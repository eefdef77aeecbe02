"""`rc.section.biaxial`: the resistance of a rectangle to bending about both axes, by strain compatibility."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache

from workings.checks.concrete import cage as cages
from workings.checks.concrete import materials
from workings.checks.concrete.cage import (
    A_s,
    BarPlace,
    Cage,
    a_b,
    a_side,
    bar_places,
    grid,
    read_cage,
    s_b,
    s_h,
    space_bars,
)
from workings.checks.concrete.cautions import e_min, resists_least_moment
from workings.checks.concrete.circular import ring
from workings.checks.concrete.circular.sections import round_resistance
from workings.checks.concrete.materials import Laws, eurocode_materials
from workings.checks.concrete.mechanics.capacity import axial_resistances, uniform_stress
from workings.checks.concrete.mechanics.pivots import Pivots
from workings.checks.concrete.mechanics.section import Section
from workings.checks.concrete.mechanics.skew_block import (
    F_c,
    M_c_y,
    M_c_z,
    concrete_force,
    concrete_moments,
    cos,
    sin,
    theta,
)
from workings.checks.concrete.sections.resistance import verify_section
from workings.checks.concrete.steel_limits import COLUMN_PARAMETERS, warn_if_crowded, warn_of_light_column
from workings.checks.concrete.symbols import DEPTH, WIDTH, E_s, M_Ed, M_Rd, N_Ed, Phi, b, d_1, f_yd, h, x
from workings.checks.standards import EN1992, EN1992_EDITION, GEOMETRY, STATICS
from workings.engine.algebra.expression import Expr, Symbol, greatest, least, sqrt, total
from workings.engine.algebra.formula import Formula, define
from workings.engine.algebra.units import kN, kNm, mm
from workings.engine.sheet.check import Check, Number
from workings.engine.sheet.sheet import Sheet
from workings.language import shown

M_y_Ed = Symbol("M_y_Ed", kNm, shown("Design moment about y, which bends the depth h"))
M_z_Ed = Symbol("M_z_Ed", kNm, shown("Design moment about z, which bends the width b"))

_BIAXIAL, _BENDING = EN1992("5.8.9(1)"), EN1992("6.1")
# At angles nearer to an axis, the sums over the corners lose their precision.
_ANGLES = (2e-4, 0.4, 0.8, 1.2, math.pi / 2 - 2e-4)

h_theta = Formula("h_theta", mm, shown("Depth of the section across the neutral axis"), GEOMETRY, b * sin + h * cos)
_x_0 = Formula("x_0", mm, shown("Depth of the neutral axis below the centre"), GEOMETRY, x - h_theta / 2)
_resultant = define(M_Ed, STATICS, sqrt(M_y_Ed**2 + M_z_Ed**2), shown("Resultant design moment"))
M_y_Rd = Symbol("M_y_Rd", kNm, shown("Resisting moment about y, in the direction of the design moment"))
M_z_Rd = Symbol("M_z_Rd", kNm, shown("Resisting moment about z, in the direction of the design moment"))
_M_Rd = define(M_Rd, _BIAXIAL, sqrt(M_y_Rd**2 + M_z_Rd**2), shown("Resistance in the direction of the design moment"))
_aligned = Formula(
    "M_across", kNm, shown("Resisting moment across the direction of the design moment"), STATICS,
    (M_z_Rd * abs(M_y_Ed) - M_y_Rd * abs(M_z_Ed)) / M_Ed,
)  # fmt: skip


@dataclass(frozen=True)
class BiaxialFigure:
    """In SI. Bars are (y, z, diameter) from the centre; the most compressed corner is at positive y and z."""

    b: float
    h: float
    bars: tuple[tuple[float, float, float], ...]
    links: float | None = None  # from the face to their centre line
    axis: tuple[float, float] | None = None  # the neutral axis: its angle, and its depth below that corner
    contour: tuple[tuple[float, float], ...] = ()  # a quarter of it, as (M_y, M_z)
    design: tuple[float, float] | None = None


def _bar_force(place: BarPlace, laws: Laws) -> Formula:
    stress = greatest(least(E_s * Phi * (_x_0 + place.y * sin + place.z * cos), f_yd), -f_yd)
    column, row = (each.name.partition("_")[2] for each in (place.y, place.z))
    force = (a_b if place.on_face else a_side) * stress
    return Formula(
        f"F_{column}_{row}", kN, shown("Force in the bar of column {0}, row {1}", column, row), laws.steel_clause, force
    )


class _Model:
    def __init__(self, laws: Laws, face_count: int, side_count: int) -> None:
        self.ys, self.zs, places = grid(face_count, side_count)
        self.bars = {place: _bar_force(place, laws) for place in places}
        self.forces = list(self.bars.values())
        deepest = h_theta - d_1 * (sin + cos) if laws.steel_strain_limited else None
        self.pivots = Pivots(laws, h_theta, deepest, shown("the most compressed corner"))
        self.balance = Formula(
            "Sigma_N", kN, shown("Balance of axial forces"), STATICS, total([F_c, *self.forces]) - N_Ed
        )
        self.moments = (
            define(M_y_Rd, _BIAXIAL, M_c_y + self._steel_moment(self.zs)),
            define(M_z_Rd, _BIAXIAL, M_c_z + self._steel_moment(self.ys)),
        )
        self.limits = (uniform_stress(laws), *axial_resistances(laws, _BENDING, b * h, A_s))

    def _steel_moment(self, arms: list[Formula]) -> Expr:
        return total([total([force for at, force in self.bars.items() if arm in (at.y, at.z)]) * arm for arm in arms])

    def axial(self, sheet: Sheet) -> Formula:
        self.pivots.strain_plane(sheet)
        concrete_force(sheet)
        sheet.derive(_x_0, *self.forces)
        return self.balance

    def at_angle(self, sheet: Sheet) -> Formula:
        sheet.derive(h_theta)
        # The corner sums need some slope, so the search stops short of the two uniform states.
        knots = [knot for knot in self.pivots.knots(sheet) if knot == 0 or 1e-5 < abs(knot) / sheet[h_theta] < 1e6]
        sheet.solve(x, self.axial, knots if self.pivots.x_AB is not None else [1e-7 * sheet[h_theta], *knots])
        concrete_moments(sheet)
        sheet.derive(*self.moments)
        return _aligned


_model = cache(_Model)


def verify_biaxial(sheet: Sheet, cage: Cage, laws: Laws) -> None:
    """The cage and its spacings must be on the sheet."""
    if not sheet[M_y_Ed] or not sheet[M_z_Ed]:
        axis, moment = ("z", M_z_Ed) if sheet[M_z_Ed] else ("y", M_y_Ed)
        sheet.heading(shown("Bending about {0} alone", axis))
        plane = sheet.aside()
        verify_plane(plane, cage.plane(plane, axis, laws), abs(moment))
        sheet.adopt(plane, M_Rd.name)
        return
    model = _model(laws, cage.n_b, cage.n_side)
    sheet.heading(shown("Axial force"))
    sheet.derive(*model.limits)
    _, N_c_Rd, N_t_Rd = model.limits
    limit = N_c_Rd if sheet[N_Ed] >= 0 else N_t_Rd
    if sheet[N_Ed]:
        sheet.verify(abs(N_Ed) <= limit if sheet[N_Ed] < 0 else N_Ed <= limit, shown("Axial force"), _BENDING)
    sheet.heading(shown("Bending about both axes"))
    sheet.derive(_resultant)
    if sheet.case(abs(N_Ed) >= 0.9999 * limit, then=shown("The axial force takes the whole section"), clause=_BENDING):
        sheet.derive(define(M_Rd, _BENDING, 0, shown("No moment resistance is left")))
        sheet.verify(M_Ed <= M_Rd, shown("Bending about both axes"), _BIAXIAL)
        return
    sheet.note(shown("The section is symmetric, so it is worked for the magnitudes of the moments."))
    sheet.derive(*model.ys, *model.zs)
    if (angle := _angle_beyond_reach(sheet, model)) is None:
        sheet.solve(theta, model.at_angle, _ANGLES)
        sheet.derive(_M_Rd)
    else:
        row = shown("the least that is worked, as one moment is negligible")
        sheet.choose(theta.description, row, {theta: math.degrees(angle)})
        model.at_angle(sheet)
        sheet.derive(define(M_Rd, _BIAXIAL, M_y_Rd if angle == _ANGLES[0] else M_z_Rd))
    sheet.verify(M_Ed <= M_Rd, shown("Bending about both axes"), _BIAXIAL)
    now = sheet.snapshot()
    caption = shown("The section with its neutral axis, and the moments that it resists at this axial force")
    sheet.figure(caption, lambda: _figure(now, cage, model), "sketch")


def verify_plane(plane: Sheet, section: Section, moment: Expr) -> None:
    plane.derive(define(M_Ed, STATICS, moment, shown("Design moment in this plane")))
    verify_section(plane, section)


def _angle_beyond_reach(sheet: Sheet, model: _Model) -> float | None:
    ratio = abs(sheet[M_z_Ed] / sheet[M_y_Ed]) * sheet[h] / sheet[b]
    angle, sign = (_ANGLES[0], 1) if ratio < 1 else (_ANGLES[-1], -1)
    trial = sheet.trial(theta=angle)
    return angle if sign * trial[model.at_angle(trial).expression] >= 0 else None


def _figure(sheet: Sheet, cage: Cage, model: _Model) -> BiaxialFigure:
    contour = []
    for index in range(25):
        # Equal steps in the section's own proportions spread the points along the curve.
        turn = min(max(index / 24 * math.pi / 2, 2e-3), math.pi / 2 - 2e-3)
        trial = sheet.trial(theta=math.atan2(math.sin(turn) * sheet[h], math.cos(turn) * sheet[b]))
        model.at_angle(trial)
        contour.append((trial[M_y_Rd], trial[M_z_Rd]))
    return BiaxialFigure(
        sheet[b],
        sheet[h],
        bar_places(sheet, cage),
        axis=(sheet[theta], sheet[x]),
        contour=tuple(contour),
        design=(abs(sheet[M_y_Ed]), abs(sheet[M_z_Ed])),
    )


def _biaxial(sheet: Sheet) -> None:
    if ring.is_round(sheet):
        round_resistance(sheet, _resultant)
        return
    laws = eurocode_materials(sheet)
    sheet.heading(shown("Bars"))
    cage = read_cage(sheet)
    cage.show(sheet)
    space_bars(sheet)
    sheet.require(cages.phi_b <= least(s_b, s_h), "the bars would overlap", ["A_s1"])
    if cage.n_side:
        sheet.require(cages.phi_side <= s_h, "the bars would overlap", ["A_s_side"])
    verify_biaxial(sheet, cage, laws)
    _warn_of_least_eccentricity(sheet, cage, laws)
    warn_of_light_column(sheet)
    warn_if_crowded(sheet, A_s)


def _warn_of_least_eccentricity(sheet: Sheet, cage: Cage, laws: Laws) -> None:
    """Warn if both moments are below the minimum eccentricity, or if the section would fail at it about one axis."""
    short, fails = [], False
    for axis, moment in (("y", M_y_Ed), ("z", M_z_Ed)):
        plane = sheet.trial()
        section = cage.plane(plane, axis, laws)
        if plane.holds(abs(moment) < N_Ed * e_min.expression):
            short.append(axis)
            fails = fails or not resists_least_moment(plane, section)
    if fails or (len(short) == 2 and not sheet.cases):
        sheet.warn(
            shown(
                "A moment is less than N_Ed times the minimum eccentricity of EN 1992-1-1, 6.1(4): the greater of "
                "h/30 and 20 mm. This check does not raise it."
            ),
            "least-eccentricity",
        )


ASSUMES = (
    shown("Plane sections stay plane, and concrete carries no tension. Compression is positive."),
    shown("Bars are evenly spaced and displace no concrete. The steel's law has a flat top branch."),
)

CHECK = Check(
    "rc.section.biaxial",
    shown("Resistance of a section to bending about both axes"),
    EN1992_EDITION,
    _biaxial,
    inputs=(
        WIDTH,
        DEPTH,
        *cages.INPUTS,
        ring.BARS,
        ring.DIAMETER,
        Number(Symbol("d_1", mm, shown("Distance from every face to the centre of its bars")), plausible=(10, 200)),
        Number(N_Ed, "any", default=0, role="axial force"),
        Number(M_y_Ed, "any", role="moment"),
        Number(M_z_Ed, "any", role="moment"),
        ring.COUNT,
        *materials.INPUTS,
    ),
    alternative=ring.round_instead("A_s1", "A_s_side", own=("A_s_ring", "n_ring")),
    results=(M_Rd,),
    provides=ring.provided_or(cages.cage_to_provide),
    parameters=(*materials.PARAMETERS, *COLUMN_PARAMETERS),
    assumes=ASSUMES,
    leaves_out=(
        shown("second-order effects, imperfections and the minimum eccentricity"),
        shown("shear and torsion"),
        shown("least and most steel, cover and anchorage"),
    ),
)
