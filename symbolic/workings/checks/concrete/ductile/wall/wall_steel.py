"""The bar list and the drawings of a wall."""

from collections import Counter
from collections.abc import Sequence

from workings.checks.concrete.ductile.figure_data import WallEnvelopes, WallSection
from workings.checks.concrete.ductile.stirrups import b_0, cut_length, h_0, l_hooks, l_hoop, s_cr, s_out
from workings.checks.concrete.ductile.topics import Worked, show_topic
from workings.checks.concrete.ductile.wall import wall_forces
from workings.checks.concrete.ductile.wall.wall_bending import M_Rd_min
from workings.checks.concrete.ductile.wall.wall_boundary import h_cr, s_lap
from workings.checks.concrete.ductile.wall.wall_forces import V_E, M_base, M_d, a_l, h_st, h_w, l_w, z_st
from workings.checks.concrete.ductile.wall.wall_section import Ring, l_c, l_web, n_across, n_along, phi_v, s_v
from workings.checks.concrete.ductile.wall.wall_shear import V_d, V_Rd_s, phi_h, s_h
from workings.checks.concrete.members.anchorage import anchor, bond_strength, l_0_lap
from workings.checks.concrete.members.bar_schedule import Item, list_bars
from workings.checks.concrete.members.shear import V_Rd_max
from workings.checks.concrete.members.symbols import b_w
from workings.checks.concrete.sections.bar_choice import c_nom, n_bars, phi, phi_w
from workings.checks.standards import GEOMETRY
from workings.engine.algebra.expression import Expr, Symbol, call, least
from workings.engine.algebra.formula import Formula, define
from workings.engine.algebra.units import ONE, mm
from workings.engine.sheet.sheet import Sheet
from workings.language import shown

_l_0_web = Symbol("l_0_web", mm, shown("Lap length of the web's bars"))
_END_BAR = cut_length("long", shown("A bar: one storey and one lap"), h_st + l_0_lap)
_WEB_BAR = cut_length("up", shown("An upright bar of the web"), h_st + _l_0_web)
_LEVEL_BAR = cut_length("level", shown("A level bar, bent round both ends"), l_w + 2 * b_w - 6 * c_nom)
_TIE = cut_length("tie_b", shown("A tie across the wall"), b_0 + l_hooks)
_LONG_TIE = cut_length("tie_h", shown("A tie along the wall"), h_0 + l_hooks)
_n_up = Formula("n_up", ONE, shown("Number of upright bars in the web"), GEOMETRY, 2 * call("ceil", l_web / s_v))
_n_level = Formula("n_level", ONE, shown("Number of level bars"), GEOMETRY, 2 * call("ceil", h_st / s_h))
_n_hoops = Symbol("n_hoops", ONE, shown("Number of hoops, at both ends"))
_lapped = least(l_0_lap, h_st)
_HOOPS = {
    True: define(_n_hoops, GEOMETRY, 2 * call("ceil", _lapped / s_lap + (h_st - _lapped) / s_cr)),
    False: define(_n_hoops, GEOMETRY, 2 * call("ceil", h_st / s_out)),
}
_n_ties = Formula("n_ties", ONE, shown("Number of ties across the wall"), GEOMETRY, (n_along - 2) * _n_hoops)
# The mark, the diameter, the number and the length.
_ITEMS: tuple[tuple[str, Expr, Expr, Expr], ...] = (
    (shown("ends"), phi, 2 * n_bars, _END_BAR),
    (shown("web, upright"), phi_v, _n_up, _WEB_BAR),
    (shown("web, level"), phi_h, _n_level, _LEVEL_BAR),
    (shown("hoops"), phi_w, _n_hoops, l_hoop),
    (shown("ties across"), phi_w, _n_ties, _TIE),
    (shown("ties along"), phi_w, (n_across - 2) * _n_hoops, _LONG_TIE),
)
_COUNTED = shown("Lengths and numbers of the bars")


def _storey(sheet: Sheet, ring: Ring, shear: Sheet, is_critical: bool) -> Sheet:
    own = sheet.draft()
    ring.put_on(own)
    own.carry(ring.placed, n_bars)
    for each in (h_st, s_h):
        own.carry(shear, each)
    with own.properties(_COUNTED):
        anchor(own, good=True)
        own.derive(_END_BAR, _WEB_BAR, _n_level, _HOOPS[is_critical], _n_ties)
    return own


def list_steel(sheet: Sheet, rings: Sequence[Ring], shears: Sequence[Sheet], critical: int) -> None:
    sheet.heading(shown("Bar list"))
    wall = sheet.aside()
    bond_strength(wall)
    with wall.properties(shown("The web's bars, and the hoops")):
        web = wall.aside()
        web.derive(define(phi, GEOMETRY, phi_v))
        anchor(web, good=True)
        wall.carry(web, l_0_lap, _l_0_web)
        wall.derive(_n_up, _LEVEL_BAR, l_hooks, l_hoop, _TIE, _LONG_TIE)
    storeys = [_storey(wall, *each, at < critical) for at, each in enumerate(zip(rings, shears, strict=True))]
    places = [Worked(str(number), own) for number, own in enumerate(storeys, start=1)]
    show_topic(wall, _COUNTED, (shown("Storey"),), (l_0_lap, _END_BAR, _WEB_BAR, _n_level, _n_hoops, _n_ties), places)
    counts: Counter[tuple[str, float, float]] = Counter()
    for mark, diameter, number, length in _ITEMS:
        for own in storeys:
            counts[mark, own[diameter], own[length]] += round(own[number])
    items = [Item(mark, size, number, length) for (mark, size, length), number in counts.items() if number]
    with sheet.properties(shown("Masses")):
        list_bars(sheet, items)


def _section(sheet: Sheet, ring: Ring, shear: Sheet) -> WallSection:
    sizes = {each.name: sheet[each] for each in (l_w, b_w, l_c, c_nom, phi_w, s_cr, phi_v, s_v, phi_h)}
    along, across = (round(ring.placed[each]) for each in (n_along, n_across))
    return WallSection(
        **sizes, s_h=shear[s_h], phi=ring.placed[phi], n_along=along, n_across=across, label=str(ring.bars)
    )


def _envelopes(sheet: Sheet, bent: Sequence[Sheet], shears: Sequence[Sheet]) -> WallEnvelopes:
    def stepped(drafts: Sequence[Sheet], *values: Symbol) -> tuple[tuple[float, float], ...]:
        return tuple(
            (own[height], min(own[each] for each in values)) for own in drafts for height in (z_st, z_st + h_st)
        )

    top = sheet[h_w]
    shifted = (0, sheet[M_base]), (min(sheet[a_l], top), sheet[M_base]), (top, sheet.trial(z_st=top)[M_d.expression])
    return WallEnvelopes(
        tuple(own[z_st + h_st] for own in bent),
        sheet[h_cr],
        (tuple(wall_forces.analysed_moments(sheet)), shifted, stepped(bent, M_Rd_min)),
        (stepped(shears, V_E), stepped(shears, V_d), stepped(shears, V_Rd_s, V_Rd_max)),
    )


def draw_wall(sheet: Sheet, ring: Ring, bent: Sequence[Sheet], shears: Sequence[Sheet]) -> None:
    now = sheet.snapshot()
    sheet.figure(
        shown("One end of the section at the base, to scale"), lambda: _section(now, ring, shears[0]), "sketch"
    )
    caption = shown("Up the wall: the seismic analysis, the design envelope and the resistance")
    sheet.figure(caption, lambda: _envelopes(now, bent, shears), "sketch")
