"""The bar list and the drawing of a seismic column."""

from workings.checks.concrete.cage import Cage, bar_places, n_b, n_side
from workings.checks.concrete.ductile.column.column_hoops import l_free, s_lap
from workings.checks.concrete.ductile.figure_data import ColumnDrawing, Cut, Zone
from workings.checks.concrete.ductile.stirrups import b_0, cut_length, h_0, l_hooks, l_hoop, s_cr, s_out
from workings.checks.concrete.members.anchorage import l_0_lap
from workings.checks.concrete.members.bar_schedule import Item, list_bars
from workings.checks.concrete.members.symbols import l_cl, l_cr, rounded_up
from workings.checks.concrete.sections.bar_choice import c_nom, phi_w
from workings.checks.concrete.symbols import b, h
from workings.checks.standards import GEOMETRY
from workings.engine.algebra.expression import Symbol, call, least
from workings.engine.algebra.formula import Formula
from workings.engine.algebra.units import ONE, mm
from workings.engine.sheet.sheet import Sheet
from workings.language import shown

h_joint = Symbol("h_joint", mm, shown("Depth of the joint at the top"))

_BAR = cut_length("long", shown("A bar: one storey and one lap"), l_cl + h_joint + l_0_lap)
_TIES = (
    cut_length("tie_h", shown("A tie along h"), h_0 + l_hooks),
    cut_length("tie_b", shown("A tie along b"), b_0 + l_hooks),
)
_l_lap = Formula(
    "l_lap", mm, shown("Length of the lap between the critical regions"), GEOMETRY, least(rounded_up(l_0_lap), l_free)
)
_n_hoops = Formula(
    "n_hoops", ONE, shown("Number of hoops, with those in the joint"), GEOMETRY,
    call("ceil", (2 * l_cr + h_joint) / s_cr) + call("ceil", _l_lap / s_lap)
    + call("ceil", (l_free - _l_lap) / s_out),
)  # fmt: skip
_TIE_COUNTS = (
    Formula("n_ties_h", ONE, shown("Number of ties along h"), GEOMETRY, (n_b - 2) * _n_hoops),
    Formula("n_ties_b", ONE, shown("Number of ties along b"), GEOMETRY, n_side * _n_hoops),
)


def list_steel(sheet: Sheet, cage: Cage) -> None:
    sheet.heading(shown("Bar list"))
    sheet.derive(_BAR, l_hooks, l_hoop, *_TIES, _l_lap, _n_hoops, *_TIE_COUNTS)
    items = [
        Item(shown("faces"), cage.phi_b * mm.factor, 2 * cage.n_b, sheet[_BAR]),
        Item(shown("sides"), cage.phi_side * mm.factor, 2 * cage.n_side, sheet[_BAR]),
        Item(shown("hoops"), sheet[phi_w], sheet[_n_hoops], sheet[l_hoop]),
        *(
            Item(shown("ties along {0}", side), sheet[phi_w], sheet[number], sheet[length])
            for side, number, length in zip("hb", _TIE_COUNTS, _TIES, strict=True)
        ),
    ]
    list_bars(sheet, [each for each in items if each.count])


def _drawing(sheet: Sheet, cage: Cage) -> ColumnDrawing:
    length, lap = sheet[l_cl], sheet[_l_lap]
    critical = min(sheet[l_cr], length / 2)
    edges = (0, critical, (length - lap) / 2, (length + lap) / 2, length - critical, length)
    spacings = (s_cr, s_out, s_lap, s_out, s_cr)
    zones = tuple(Zone(edges[at], edges[at + 1], sheet[each]) for at, each in enumerate(spacings))
    bars = bar_places(sheet, cage)
    ties, level_ties = (tuple(sorted({bar[axis] for bar in bars})[1:-1]) for axis in (0, 1))
    sides = shown("{0} on each side", cage.side_bars) if cage.n_side else ""
    inset = sheet[c_nom + phi_w / 2]
    cut = Cut(
        shown("Section"),
        sheet[b],
        sheet[h],
        inset,
        bars,
        shown("{0} on each face", cage.face_bars),
        sides,
        ties,
        level_ties,
    )
    lapped = (length - sheet[l_0_lap]) / 2, (length + sheet[l_0_lap]) / 2
    return ColumnDrawing(length, sheet[h_joint], sheet[phi_w], zones, lapped, cut)


def draw_column(sheet: Sheet, cage: Cage) -> None:
    now = sheet.snapshot()
    sheet.figure(
        shown("Elevation in the plane of the frame, and section, each to scale"), lambda: _drawing(now, cage), "sketch"
    )
