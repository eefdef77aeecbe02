"""What the figures of a steel section show, in SI. Every labelled number comes from the sheet's formulas."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import accumulate, pairwise

from workings.checks.steel.cross_section import effective
from workings.checks.steel.cross_section.combined import moments_left
from workings.checks.steel.cross_section.negligible import acts, bent_axes
from workings.checks.steel.cross_section.resistance import Resistances, SectionBasis, f_y_T, resistances
from workings.checks.steel.cross_section.shear import V_Ed, directions, stocky_in_shear
from workings.checks.steel.parameters import gamma_M0
from workings.checks.steel.profiles.outline import Point, Ring, outline, width_at
from workings.checks.steel.profiles.shapes import Plate, Shape
from workings.checks.steel.symbols import A_eff, Axis, N_Ed, T_Ed, Y, Z, f_y
from workings.engine.algebra.expression import Symbol
from workings.engine.sheet.sheet import Sheet
from workings.language import joined, shown

_STRIPS, _CURVE_STEPS = 200, 40


@dataclass(frozen=True)
class Block:
    """A band of stress, positive in compression, between two levels."""

    upper: float
    lower: float
    at_upper: float
    at_lower: float


@dataclass(frozen=True)
class SteelSectionFigure:
    """Turned so that the axis of bending is level, with the compressed side up. `lost` is not effective."""

    rings: tuple[Ring, ...]
    axis: str
    title: str
    blocks: tuple[Block, ...]
    lost: tuple[Ring, ...]
    neutral: float | None


@dataclass(frozen=True)
class Curve:
    """Points are (force, moment), as magnitudes."""

    force: str
    moment: str
    points: tuple[Point, ...]
    design: Point
    resistance: float


@dataclass(frozen=True)
class CurvesFigure:
    curves: tuple[Curve, ...]


def _main_axis(sheet: Sheet) -> Axis:
    return Z if bent_axes(sheet) == (Z,) else Y


def _is_axial(sheet: Sheet) -> bool:
    return acts(sheet, N_Ed) and not bent_axes(sheet)


def draw_section(sheet: Sheet, found: Resistances) -> None:
    now, axis = sheet.snapshot(), _main_axis(sheet)
    if _is_axial(sheet):
        sentences = [shown("The section to scale, with the stress from N")]
    elif found.basis.rank(axis) <= 2:
        sentences = [shown("The section to scale, with the stress blocks that resist bending about {0}", axis.name)]
    else:
        sentences = [shown("The section to scale, with the stresses from N and the moment about {0}", axis.name)]
    if found.basis.rank(axis) == 4:
        sentences.append(shown("Dashed parts are not effective"))
    sheet.figure(joined(". ", sentences), lambda: _section(now, found, axis), "sketch")


def _section(sheet: Sheet, found: Resistances, axis: Axis) -> SteelSectionFigure:
    basis = found.basis
    rings = outline(sheet, basis.shape)
    if axis is Z:
        rings = tuple(tuple((up, across) for across, up in ring) for ring in rings)
    half = max(up for _, up in rings[0])
    if basis.rank(axis) <= 2 and not _is_axial(sheet):
        blocks, neutral = _plastic_blocks(sheet, found, axis, rings, half)
        return SteelSectionFigure(rings, axis.name, shown("Plastic stress"), blocks, (), neutral)
    mean, bending = sheet[N_Ed / basis.area], sheet[abs(axis.M_Ed) / basis.modulus(axis)]
    slender = basis.rank(axis) == 4
    shift = sheet[effective.bending(basis.shape, axis).shift] if slender else 0
    top, bottom = mean + bending, mean - bending * (half - shift) / (half + shift)
    neutral = half - 2 * half * top / (top - bottom) if top * bottom < 0 else None
    blocks = (Block(half, -half, top, bottom),)
    if neutral is not None:
        blocks = (Block(half, neutral, top, 0), Block(neutral, -half, 0, bottom))
    lost = _lost(sheet, basis, axis) if slender else ()
    return SteelSectionFigure(rings, axis.name, shown("Elastic stress"), blocks, lost, neutral)


def _plastic_blocks(
    sheet: Sheet, found: Resistances, axis: Axis, rings: tuple[Ring, ...], half: float
) -> tuple[tuple[Block, ...], float | None]:
    shape = found.basis.shape
    strength = (f_y_T if acts(sheet, T_Ed) else f_y) / gamma_M0

    def left_by(along: Axis) -> float:
        return sheet[(1 - along.rho) * strength if along in found.high else strength]

    if shape.round or shape.plate(axis).outstand:
        inner, inside = half, left_by(Z if shape.round else Y)
    else:
        inner, inside = sheet[shape.plate(axis).clear] / 2, left_by(axis.other)

    def stress(level: float) -> float:
        return inside if abs(level) < inner else left_by(axis)

    # The neutral axis is drawn where the blocks balance the axial force.
    levels = sorted({inner, -inner, *(half * (1 - 2 * step / _STRIPS) for step in range(_STRIPS + 1))}, reverse=True)
    middles = [((upper + lower) / 2, upper - lower) for upper, lower in pairwise(levels)]
    above = [0, *accumulate(width_at(rings, level) * depth * stress(level) for level, depth in middles)]
    balance = [
        (abs(2 * force - above[-1] - sheet[N_Ed]), abs(level)) for force, level in zip(above, levels, strict=True)
    ]
    neutral = levels[balance.index(min(balance))]
    steps = (inner, -inner) if inside != left_by(axis) else ()
    blocks = []
    for upper, lower in pairwise(sorted({half, neutral, -half, *steps}, reverse=True)):
        signed = stress((upper + lower) / 2) * (1 if lower >= neutral else -1)
        blocks.append(Block(upper, lower, signed, signed))
    return tuple(blocks), neutral if abs(neutral) < half else None


def _box(across: float, up: float, width: float, depth: float) -> Ring:
    return tuple((across + i * width / 2, up + j * depth / 2) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1)))


def _lost(sheet: Sheet, basis: SectionBasis, axis: Axis) -> tuple[Ring, ...]:
    """The parts that are not effective in bending, or in uniform compression if there is no moment."""
    shape = basis.shape
    bent, flat = shape.plate(axis), shape.plate(axis.other)
    formulas = effective.bending(shape, axis)
    pieces = []
    sides: tuple[int, ...]
    if basis.area is A_eff and acts(sheet, N_Ed) and not acts(sheet, axis.M_Ed):
        gaps, sides = _uniform_gaps(sheet, bent), (1, -1)
    else:
        gaps, sides = [(sheet[formulas.gap_at], sheet[formulas.gap])], (1,) if formulas.compressed else ()
    for place, length in gaps:
        pieces += [(offset, place, sheet[bent.t], length) for offset in _offsets(sheet, shape, bent)]
    for side in sides:
        level = side * max(_offsets(sheet, shape, flat))
        pieces += [(place, level, length, sheet[flat.t]) for place, length in _uniform_gaps(sheet, flat)]
    return tuple(_box(*piece) for piece in pieces if min(piece[2:]) > 0)


def _offsets(sheet: Sheet, shape: Shape, plate: Plate) -> tuple[float, ...]:
    offset = (sheet[shape.plate(plate.axis.other).span] - sheet[plate.t]) / 2
    return (0,) if plate.count == 1 else (offset, -offset)


def _uniform_gaps(sheet: Sheet, plate: Plate) -> list[tuple[float, float]]:
    length = sheet[(1 - effective.uniform(plate).rho) * plate.c]
    tip = (sheet[plate.span] - length) / 2
    return [(tip, length), (-tip, length)] if plate.outstand else [(0, length)]


def draw_curves(sheet: Sheet, basis: SectionBasis, linear: bool) -> None:
    now, axis, shape = sheet.snapshot(), _main_axis(sheet), basis.shape
    # A plate that buckles in shear would not reach the M–V curve.
    with_shear = shape.round or shape.plate(axis).outstand or sheet.holds(stocky_in_shear(shape.plate(axis)))
    forces = shown("against shear and against axial force") if with_shear else shown("against axial force")
    sentences = [
        shown("The moment resistance about {0} {1}, with the other forces as given", axis.name, forces),
        shown("It is drawn for class {0}; more compression may change that", basis.rank(axis)),
    ]
    if basis.rank(axis) == 3:
        sentences.append(shown("The von Mises check may allow less"))
    sheet.figure(joined(". ", sentences), lambda: _curves(now, basis, axis, linear, with_shear), "extra")


def _curves(sheet: Sheet, basis: SectionBasis, axis: Axis, linear: bool, with_shear: bool) -> CurvesFigure:
    def curve(force: Symbol, limit: float) -> Curve:
        points = []
        for step in range(_CURVE_STEPS + 1):
            trial = sheet.trial(**{force.name: limit * step / _CURVE_STEPS})
            moments_left(trial, resistances(trial, basis), linear)
            points.append((trial[force], trial[axis.M_Rd]))
        design = abs(sheet[force]), abs(sheet[axis.M_Ed])
        return Curve(force.name.removesuffix("_Ed"), f"M_{axis.name}", tuple(points), design, sheet[axis.M_Rd])

    axial = curve(N_Ed, sheet[resistances(sheet.trial(), basis).N_Rd])
    if not with_shear:
        return CurvesFigure((axial,))
    tube = basis.shape.round
    shear = next(each for each in directions(sheet, basis.shape) if tube or each.axis is axis.other)
    return CurvesFigure((curve(V_Ed if tube else shear.axis.V_Ed, sheet[shear.resistance]), axial))
