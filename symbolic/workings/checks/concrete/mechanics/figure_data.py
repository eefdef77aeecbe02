"""What the figures of a section show, in SI. Every number comes from the formulas that the sheet prints."""

from __future__ import annotations

from dataclasses import dataclass

from workings.checks.concrete.bars import Bars
from workings.checks.concrete.mechanics.section import Section, depth
from workings.checks.concrete.mechanics.stress_block import shortfall
from workings.checks.concrete.symbols import M_Ed, N_Ed, Phi, area, b, b_eff, eps_c2, h, h_f, n, x
from workings.engine.algebra.expression import Symbol
from workings.engine.sheet.sheet import Sheet
from workings.language import shown

_y = Symbol("y", h.unit)
_STRAIN = Phi * (x - _y)
_STRESS_SHARE = 1 - shortfall(n)


@dataclass(frozen=True)
class Layer:
    number: int
    y: float
    area: float
    bars: Bars | None
    strain: float | None


@dataclass(frozen=True)
class ForceArrow:
    name: str
    y: float
    value: float


@dataclass(frozen=True)
class SectionFigure:
    """`y` runs down from face 2. The strains and all after them are empty where there is no neutral axis."""

    b: float
    h: float
    flange: tuple[float, float] | None
    layers: tuple[Layer, ...]
    compressed_face: int
    x: float | None = None
    face_strains: tuple[float, float] | None = None  # at face 2, at face 1
    stresses: tuple[tuple[float, float], ...] = ()  # y, share of the strength
    forces: tuple[ForceArrow, ...] = ()


@dataclass(frozen=True)
class InteractionFigure:
    """Points are (M, N)."""

    curve: tuple[tuple[float, float], ...]
    design: tuple[float, float] | None
    resistance: tuple[float, float] | None
    resistance_name: str


def draw_section(sheet: Sheet, section: Section, strained: bool = True) -> None:
    if strained:
        caption = shown("The section to scale, with strains and forces at the ultimate state")
    else:
        caption = shown("The section to scale")
    now = sheet.snapshot()
    sheet.figure(caption, lambda: _section(now, section, strained), "sketch")


def _section(sheet: Sheet, section: Section, strained: bool) -> SectionFigure:
    def from_face_2(below_compressed_face: float) -> float:
        return below_compressed_face if section.compressed_face == 2 else sheet[h] - below_compressed_face

    def strain(at_depth: float) -> float:
        return sheet.trial(y=at_depth)[_STRAIN]

    def layer(number: int) -> Layer:
        bars = sheet.detail(area(number))
        own_strain = sheet[section.steel(number).strain] if strained else None
        y = sheet[depth(number, 2)]
        return Layer(number, y, sheet[area(number)], bars if isinstance(bars, Bars) else None, own_strain)

    concrete = section.forces(sheet).concrete if strained else ()
    flange = (sheet[b_eff], sheet[h_f]) if section.flange else None
    outline = sheet[b], sheet[h], flange, tuple(map(layer, section.layers)), section.compressed_face
    if not strained:
        return SectionFigure(*outline)
    depths = [min(sheet[x], sheet[h]) * index / 24 for index in range(25)] if concrete else []
    shares = [sheet.trial(eta=min(max(strain(at) / sheet[eps_c2], 0), 1))[_STRESS_SHARE] for at in depths]
    forces = [ForceArrow(each.force.name, from_face_2(sheet[each.depth]), sheet[each.force]) for each in concrete]
    for number in section.layers:
        force = section.steel(number).force
        forces.append(ForceArrow(force.name, sheet[depth(number, 2)], sheet[force]))
    return SectionFigure(
        *outline,
        x=sheet[x],
        face_strains=(strain(from_face_2(0)), strain(from_face_2(sheet[h]))),
        stresses=tuple(zip(map(from_face_2, depths), shares, strict=True)),
        forces=tuple(forces),
    )


def draw_interaction(sheet: Sheet, section: Section, resistance: Symbol | None) -> None:
    now = sheet.snapshot()
    sign = -1 if now.has(M_Ed) and now[M_Ed] < 0 else 1
    design = (now[M_Ed], now[N_Ed]) if now.has(M_Ed) else None
    resisted = (sign * now[resistance], now[N_Ed]) if resistance is not None else None
    sheet.figure(
        shown("Interaction of axial force and moment: the section resists every point inside the curve"),
        lambda: InteractionFigure(
            _curve(now, section), design, resisted, "" if resistance is None else resistance.name
        ),
        "" if now[N_Ed] or not design else "extra",
    )


def _curve(sheet: Sheet, section: Section) -> tuple[tuple[float, float], ...]:
    def half(compressed_face: int, sign: int) -> list[tuple[float, float]]:
        bent = section.bent(sheet, compressed_face)
        first, *_, last = bent.knots(sheet)
        shares = [-1, -0.3, -0.15, -0.08, -0.03, 0] if bent.steel_can_govern else []
        shares += [0.01, 0.02, 0.035, *(index / 40 for index in range(2, 41)), 1.08, 1.2, 1.4, 1.7, 2.2, 3, 6]

        def point(trial: Sheet) -> tuple[float, float]:
            forces = bent.forces(trial)
            return trial[forces.moment], trial[forces.axial]

        points = sheet.sweep(point, x=[first, *(share * sheet[h] for share in shares), last])
        return [(sign * moment, axial) for moment, axial in points]

    def steel(compressed_face: int) -> list[tuple[float, float]]:
        return sorted((sheet[depth(layer, compressed_face)], sheet[area(layer)]) for layer in section.layers)

    sagging = half(2, 1)
    is_symmetric = not section.flange and steel(1) == steel(2)
    hogging = [(-moment, axial) for moment, axial in sagging] if is_symmetric else half(1, -1)
    return (*sagging, *reversed(hogging))
