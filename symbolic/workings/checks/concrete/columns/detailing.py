"""`rc.column.detailing`: least and most steel, and the links."""

from collections.abc import Iterator
from functools import cache

from workings.checks.concrete import cage as cages
from workings.checks.concrete import materials
from workings.checks.concrete.bars import diameter_text
from workings.checks.concrete.cage import (
    A_s,
    Cage,
    bar_places,
    n_b,
    n_side,
    phi_b,
    phi_side,
    read_cage,
    s_b,
    s_h,
    space_bars,
)
from workings.checks.concrete.cautions import warn_of_tension
from workings.checks.concrete.circular import ring
from workings.checks.concrete.circular.capacity import ring_figure
from workings.checks.concrete.circular.ring import A_c, D, Ring, area_factors, is_round, s_ring, times
from workings.checks.concrete.sections.bar_choice import SPACING_PARAMETERS, c_nom, clear_distance, d_g, k_1, k_2, phi_w
from workings.checks.concrete.sections.biaxial import BiaxialFigure
from workings.checks.concrete.steel_limits import COLUMN_PARAMETERS, A_s_min_column, A_s_min_round
from workings.checks.concrete.symbols import DEPTH, WIDTH, N_Ed, b, d_1, h
from workings.checks.standards import EN1992, EN1992_EDITION, EN1998, GEOMETRY
from workings.engine.algebra.expression import Constant, Expr, Symbol, call, greatest, least
from workings.engine.algebra.formula import Formula, define
from workings.engine.algebra.units import ONE, mm, mm2
from workings.engine.sheet.check import Check, Number, Word
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.steps import Provision
from workings.language import shown

phi_min = Symbol("phi_min_column", mm, shown("Least diameter of a longitudinal bar"))
rho_max = Symbol("rho_max_column", ONE, shown("Greatest steel ratio outside laps"))
k_links = Symbol("k_links_column", ONE, shown("Greatest spacing of links, in bar diameters"))
s_links = Symbol("s_links_column", mm, shown("Greatest spacing of links"))
_OWN_PARAMETERS = (
    Number(phi_min, plausible=(8, 16)),
    *COLUMN_PARAMETERS,
    Number(rho_max, plausible=(0.02, 0.09)),
    Number(k_links, plausible=(10, 20)),
    Number(s_links, plausible=(150, 400)),
)
PARAMETERS = (*_OWN_PARAMETERS, *SPACING_PARAMETERS)
INPUTS = (
    Number(c_nom, plausible=(10, 120)),
    Number(phi_w, default=8, plausible=(5, 20)),
    Number(d_g, default=16, plausible=(4, 63)),
    Word(
        "seismic",
        shown("Whether it is a primary seismic column; yes if a combination is seismic"),
        (shown("yes"), shown("no")),
        True,
    ),
)

_LINKS, _REDUCED = EN1992("9.5.3(3)"), EN1992("9.5.3(4)")
A_s_max, _A_s_max_round = (
    Formula("A_s_max", mm2, shown("Most steel"), EN1992("9.5.2(3)"), times(rho_max, factors))
    for factors in ((b, h), (A_c,))
)
_s_cl_tmax = Symbol("s_cl_tmax", mm, shown("Greatest spacing of the links"))
_STEP = Constant(10, mm)
s_w = Formula("s_w", mm, shown("Spacing of the links"), _LINKS, call("floor", _s_cl_tmax / _STEP) * _STEP)
s_w_red = Formula(
    "s_w_red", mm, shown("Spacing in the reduced zones"), _REDUCED, call("floor", 0.6 * _s_cl_tmax / _STEP) * _STEP
)
l_red = Formula(
    "l_red", mm, shown("Length of the reduced zone above and below a beam or slab"), _REDUCED, greatest(b, h)
)
_l_red_round = define(l_red, _REDUCED, D)
_HELD_WITHIN = Constant(150, mm)
RESULTS = (s_w, s_w_red, l_red)
_cover_to_bars = {
    thicker_sides: define(
        d_1, GEOMETRY, c_nom + phi_w + size / 2, shown("Distance from each face to the centre of its bars")
    )
    for thicker_sides, size in ((False, phi_b), (True, phi_side))
}
_unheld = Formula(
    "a_free", mm, shown("Greatest distance from a bar to a corner"), GEOMETRY,
    greatest(call("floor", (n_b - 1) / 2) * s_b, call("floor", (n_side + 1) / 2) * s_h),
)  # fmt: skip


@cache
def by_diameter(mixed: bool, circle: bool = False) -> tuple[Expr, Expr, Formula, Formula]:
    thinnest, thickest = (least(phi_b, phi_side), greatest(phi_b, phi_side)) if mixed else (phi_b, phi_b)
    spacing = define(_s_cl_tmax, _LINKS, least(k_links * thinnest, *((D,) if circle else (b, h)), s_links))
    return thinnest, thickest, clear_distance(thickest), spacing


def is_seismic(sheet: Sheet) -> bool:
    return sheet.word("seismic") == "yes" or (not sheet.has("seismic") and any(each.seismic for each in sheet.cases))


def place_bars(sheet: Sheet, cage: Cage | Ring) -> None:
    if isinstance(cage, Ring):
        cage.show(sheet)
        sheet.derive(_cover_to_bars[False])
        ring.place_ring(sheet)
        sheet.derive(s_ring)
        return
    sheet.require(greatest(b, h) <= 4 * least(b, h), "a section this flat is a wall, not a column")
    cage.show(sheet)
    sheet.derive(_cover_to_bars[cage.phi_side > cage.phi_b])
    space_bars(sheet)


def detail(sheet: Sheet, cage: Cage | Ring) -> None:
    """Verify the amount of steel and design the links. Call `place_bars` first."""
    sheet.take(*(each.symbol for each in _OWN_PARAMETERS), k_1, k_2)
    circle, sides = isinstance(cage, Ring), area_factors(sheet)
    mixed = isinstance(cage, Cage) and bool(cage.n_side) and cage.phi_side != cage.phi_b
    thinnest, thickest, s_min, s_cl_tmax = by_diameter(mixed, circle)
    sheet.derive(*((A_s_min_round, _A_s_max_round) if circle else (A_s_min_column, A_s_max)), s_min)
    sheet.verify(A_s >= A_s_min_column, shown("Least steel"), A_s_min_column.clause)
    sheet.verify(A_s <= A_s_max, shown("Most steel"), A_s_max.clause)
    sheet.rule(thinnest >= phi_min, shown("Diameter of the bars"), EN1992("9.5.2(1)"))
    sheet.rule(
        (s_ring if circle else least(s_b, s_h)) >= thickest + s_min, shown("Room between the bars"), s_min.clause
    )
    if is_seismic(sheet):
        sheet.verify(A_s >= times(0.01, sides), shown("Least steel of a seismic column"), EN1998("5.4.3.2.2(1)"))
        sheet.rule(A_s <= times(0.04, sides), shown("Most steel of a seismic column"), EN1998("5.4.3.2.2(1)"))
    if is_seismic(sheet) and not circle:
        sheet.rule(
            least(n_b - 2, n_side) >= 1, shown("A bar between the corners on every side"), EN1998("5.4.3.2.2(2)")
        )
    sheet.rule(phi_w >= greatest(Constant(6, mm), thickest / 4), shown("Diameter of the links"), EN1992("9.5.3(1)"))
    sheet.derive(s_cl_tmax, s_w, s_w_red, _l_red_round if circle else l_red)
    sheet.case(
        thickest > Constant(14, mm), then=shown("Laps need the reduced spacing too, and three links"), clause=_REDUCED
    )


def advise_on_links(sheet: Sheet) -> None:
    """Add the notes on links that `detail` does not cover."""
    if is_seismic(sheet):
        sheet.warn(
            shown(
                "The hoops of the critical regions, EN 1998-1, 5.4.3.2.2, are closer than these links and not covered."
            ),
            "seismic-hoops",
        )
    else:
        sheet.assume("seismic", shown("no"))
    if is_round(sheet):
        return  # a round link holds every bar
    sheet.derive(_unheld)
    sheet.branch(
        _unheld <= _HELD_WITHIN,
        shown("The outer link holds every bar"),
        shown("Add cross-ties, so that no bar is more than 150 mm from one that is held"),
        EN1992("9.5.3(6)"),
    )


def draw_cage(sheet: Sheet, cage: Cage | Ring) -> None:
    now = sheet.snapshot()
    if isinstance(cage, Ring):
        sheet.figure(shown("The section to scale"), lambda: ring_figure(now, now[c_nom + phi_w / 2]), "sketch")
        return
    sheet.figure(
        shown("The section to scale: {0}", cage.words),
        lambda: BiaxialFigure(now[b], now[h], bar_places(now, cage), links=now[c_nom + phi_w / 2]),
        "sketch",
    )


def _detailing(sheet: Sheet) -> None:
    sheet.heading(shown("Materials"))
    materials.steel_strength(sheet)
    sheet.heading(shown("Bars and links"))
    if is_round(sheet):
        sheet.derive(A_c)
    cage = ring.read_ring(sheet) if is_round(sheet) else read_cage(sheet)
    place_bars(sheet, cage)
    detail(sheet, cage)
    advise_on_links(sheet)
    warn_of_tension(sheet)
    draw_cage(sheet, cage)


def bars_and_links(sheet: Sheet) -> Iterator[Provision]:
    yield from ring.provided_or(cages.cage_to_provide)(sheet)
    yield Provision(
        shown("links {0} at {1}, and at {2} along laps and over {3} at each end"),
        (diameter_text(sheet[phi_w]), *map(sheet.quantity, RESULTS)),
    )
    if not is_round(sheet) and not sheet.holds(_unheld.expression <= _HELD_WITHIN):
        yield Provision(shown("cross-ties, so that no bar is more than 150 mm from one that is held"))


CHECK = Check(
    "rc.column.detailing",
    shown("Detailing of a column"),
    EN1992_EDITION,
    _detailing,
    inputs=(
        WIDTH,
        DEPTH,
        *cages.INPUTS,
        Number(N_Ed, "any", role="axial force"),
        *INPUTS,
        ring.DIAMETER,
        ring.BARS,
        *materials.STEEL_INPUTS,
    ),
    alternative=ring.round_instead("A_s1", "A_s_side"),
    results=RESULTS,
    provides=bars_and_links,
    parameters=(*materials.PARAMETERS, *PARAMETERS),
    assumes=(shown("Bars are evenly spaced. Link spacings are rounded down to 10 mm."),),
    leaves_out=(
        shown("strength"),
        shown("shear"),
        shown("cover, laps and anchorage"),
        shown("the critical regions of a seismic column"),
    ),
)
