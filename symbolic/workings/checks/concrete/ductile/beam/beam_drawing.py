"""Gathers what the drawings of a seismic beam show."""

from collections.abc import Mapping

from workings.checks.concrete.bars import Bars
from workings.checks.concrete.ductile.beam.beam_bars import BOTTOM, SPAN, TOP_L, TOP_R, Group, Layout, count
from workings.checks.concrete.ductile.beam.beam_ductility import h_c
from workings.checks.concrete.ductile.beam.beam_shear import n_legs, s_mid
from workings.checks.concrete.ductile.figure_data import Bar, BeamElevation, BeamSections, Cut, Run, Zone
from workings.checks.concrete.ductile.stirrups import b_0, s_cr, s_out
from workings.checks.concrete.members.symbols import l_cl, l_cr
from workings.checks.concrete.sections.bar_choice import c_nom, n_row, phi, phi_w, s_min
from workings.checks.concrete.symbols import b, h, h_f
from workings.engine.algebra.units import mm
from workings.engine.sheet.sheet import Sheet
from workings.language import shown


def bar_positions(rows: Sheet, bars: Bars, on_top: bool) -> list[Bar]:
    """The thickest go to the corners of the outer row."""
    sizes = sorted((size * mm.factor for number, size in bars.groups for _ in range(number)), reverse=True)
    full, inset = round(rows[n_row]), rows[c_nom + phi_w + phi / 2]
    reach, found = rows[b] / 2 - inset, []
    for row, first in enumerate(range(0, count(bars), full)):
        own = sizes[first : first + full]
        across = [reach * (2 * index / (len(own) - 1) - 1) for index in range(len(own))] if own[1:] else [-reach]
        level = (rows[h] / 2 - inset - row * rows[phi + s_min]) * (1 if on_top else -1)
        found += [(at, level, size) for at, size in zip(sorted(across, key=abs, reverse=True), own, strict=True)]
    return found


def _sections(sheet: Sheet, layout: Layout, rows: Mapping[Group, Sheet]) -> BeamSections:
    legs = round(sheet[n_legs])
    ties = tuple(sheet[b_0] * (index / (legs - 1) - 0.5) for index in range(1, legs - 1))
    lighter = min(TOP_L, TOP_R, key=lambda group: sheet[group.area])
    places = (
        (shown("Left end"), TOP_L, BOTTOM),
        (shown("Span"), lighter, SPAN if SPAN in layout else BOTTOM),
        (shown("Right end"), TOP_R, BOTTOM),
    )
    slab = sheet[h_f] if sheet.has(h_f) else 0
    cuts = []
    for title, top, bottom in places:
        bars = (*bar_positions(rows[top], layout[top], True), *bar_positions(rows[bottom], layout[bottom], False))
        labels = str(layout[top]), str(layout[bottom])
        cuts.append(Cut(title, sheet[b], sheet[h], sheet[c_nom + phi_w / 2], bars, *labels, ties, h_f=slab))
    return BeamSections(tuple(cuts))


def _elevation(sheet: Sheet, layout: Layout) -> BeamElevation:
    length, critical, joint = sheet[l_cl], sheet[l_cr], sheet[h_c]
    edges = (0, critical, length / 3, 2 * length / 3, length - critical, length)
    spacings = (s_cr, s_out, s_mid, s_out, s_cr)
    zones = tuple(Zone(edges[at], edges[at + 1], sheet[each]) for at, each in enumerate(spacings))
    runs = [(TOP_L, -joint, length / 2), (TOP_R, length / 2, length + joint)]
    if SPAN in layout:
        runs += [(BOTTOM, -joint, critical), (SPAN, critical, edges[4]), (BOTTOM, edges[4], length + joint)]
    else:
        runs += [(BOTTOM, -joint, length + joint)]
    drawn = tuple(Run(str(layout[group]), start, end, group.on_top) for group, start, end in runs)
    return BeamElevation(length, sheet[h], joint, sheet[c_nom + phi_w], sheet[phi_w], drawn, zones)


def draw_beam(sheet: Sheet, layout: Layout, rows: Mapping[Group, Sheet]) -> None:
    now = sheet.snapshot()
    caption = shown("Elevation to scale, with the zones of stirrups. Laps and anchorages are not drawn")
    sheet.figure(caption, lambda: _elevation(now, layout), "sketch")
    sheet.figure(shown("Sections to scale"), lambda: _sections(now, layout, rows), "sketch")
