"""`rc.slab`: a solid slab, from its spans and loads to its bars."""

from collections.abc import Iterator
from dataclasses import replace

from workings.checks.beams import inputs, reactions
from workings.checks.concrete import materials
from workings.checks.concrete.materials import MATERIALS, eurocode_materials
from workings.checks.concrete.members import cover, shear
from workings.checks.concrete.sections.bar_choice import SPACING_PARAMETERS, c_nom
from workings.checks.concrete.service import crack, creep, stresses
from workings.checks.concrete.service.elastic import long_term_materials
from workings.checks.concrete.service.span_depth import PARTITIONS
from workings.checks.concrete.slabs import choice, report
from workings.checks.concrete.slabs.coefficients import EDGES, PINNED
from workings.checks.concrete.slabs.one_way import Strip, top_lengths
from workings.checks.concrete.slabs.panel_loads import LOADS
from workings.checks.concrete.slabs.two_way import Panel, l_x, l_y, lengths_to_provide
from workings.checks.concrete.steel_limits import BEAM_PARAMETERS
from workings.checks.concrete.strengths import require_ribbed_bars
from workings.checks.concrete.symbols import b, h
from workings.checks.standards import EN1991_1, EN1992_EDITION, GEOMETRY
from workings.checks.uk_annex import require_uk_strength_in_shear
from workings.engine.algebra.expression import Constant, Symbol
from workings.engine.algebra.formula import Formula, define
from workings.engine.algebra.units import m, mm, unit
from workings.engine.errors import Refusal
from workings.engine.sheet.check import Check, ListInput, Number, Word
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.steps import Provision
from workings.language import shown

_b = define(b, GEOMETRY, Constant(1, m), shown("Width of the strip that all forces act on"))
_own_weight = Formula(
    "g_own", inputs.kN_m, shown("Own weight"), EN1991_1(table="A.1"), Constant(25, unit("kN/m3")) * b * h
)
_h_0 = define(creep.h_0, GEOMETRY, h, shown("Notional size, with both faces drying"))
_ENDS = tuple(replace(each, default=None, optional=True) for each in inputs.ENDS)
_EDGES = tuple(each.input for each in EDGES)
# A line load along a strip would be mistaken for a wall across it.
_LOADS: ListInput = replace(
    inputs.LOADS, columns=tuple(each for each in inputs.LOADS.columns if each.name not in ("w", "w_end"))
)
_LINE_LOADS = ListInput(
    "loads_A",
    shown("Line loads on the first support, by action; for a panel, loads_left and so on"),
    (Word("action", shown("Name of the action")), Word("kind", shown("Kind of action")), Number(inputs.w, "any")),
)


def _spans_one_way(sheet: Sheet) -> bool:
    one_way = [name for name in (inputs.SPANS.name, *(each.name for each in _ENDS)) if sheet.has(name)]
    two_way = [name for name in (l_x.name, l_y.name, *(each.name for each in _EDGES)) if sheet.has(name)]
    if one_way and two_way:
        raise Refusal(f"{one_way[0]} is for a one-way slab and {two_way[0]} for a panel; give only one", two_way[0])
    if not sheet.has(inputs.SPANS.name) and not (sheet.has(l_x) and sheet.has(l_y)):
        raise Refusal("give 'spans' for a one-way slab, or l_x and l_y for a two-way panel")
    for each in _ENDS if one_way else ():
        sheet.assume(each.name, PINNED)
    return bool(one_way)


def _slab(sheet: Sheet) -> None:
    one_way = _spans_one_way(sheet)
    laws = eurocode_materials(sheet)
    require_ribbed_bars(sheet)
    require_uk_strength_in_shear(sheet)
    creep.creep_of_member(sheet, _h_0)
    long_term_materials(sheet)
    with sheet.properties(MATERIALS):
        crack.width_limit(sheet)
    sheet.heading(shown("Loads and bars"))
    with sheet.properties(LOADS):
        sheet.derive(_b, _own_weight)
    slab = Strip(sheet, _own_weight) if one_way else Panel(sheet, _own_weight)
    given = choice.given_meshes(sheet, slab.layers)
    meshes = choice.choose(sheet, slab.layers, given, laws)
    with sheet.properties(choice.COVER):
        choice.cover(sheet, max(each.diameter for each in meshes.values()))
    slab.draw(meshes)
    report.verify_layers(sheet, slab.layers, meshes, given, laws)


def _provides(sheet: Sheet) -> Iterator[Provision]:
    yield from report.bars_to_provide(sheet)
    yield from lengths_to_provide(sheet) if sheet.has(l_x) else top_lengths(sheet)


CHECK = Check(
    "rc.slab",
    shown("Solid slab"),
    EN1992_EDITION,
    _slab,
    inputs=(
        Number(Symbol(h.name, mm, shown("Thickness of the slab")), plausible=(80, 600)),
        replace(inputs.SPANS, required=False),
        *_ENDS,
        *(Number(each, optional=True, plausible=(1, 15)) for each in (l_x, l_y)),
        *_EDGES,
        _LOADS,
        inputs.SITUATION,
        choice.PROVIDED,
        Number(Symbol(c_nom.name, mm, shown("Cover; worked out unless given")), optional=True, plausible=(10, 120)),
        *cover.MEMBER_INPUTS,
        *creep.MEMBER_INPUTS,
        crack.LIMIT,
        PARTITIONS,
        *materials.CONCRETE_INPUTS[:2],
        *materials.STEEL_INPUTS[:2],
    ),
    results=(Symbol(c_nom.name, mm, shown("Nominal cover")),),
    other_results=(report.BARS, _LINE_LOADS, *reactions.RESULTS),
    provides=_provides,
    parameters=(
        *materials.PARAMETERS,
        *inputs.PARAMETERS,
        *cover.PARAMETERS,
        *shear.CONCRETE_PARAMETERS,
        *crack.PARAMETERS,
        *stresses.PARAMETERS,
        *BEAM_PARAMETERS,
        *SPACING_PARAMETERS,
    ),
    assumes=(
        shown("The slab's own weight is added. It is elastic, and lies on walls or stiff beams."),
        shown("All bottom bars are anchored at the supports."),
        shown("A continuous edge has a like panel beyond it, and gets the greater bars of the two."),
    ),
    leaves_out=(
        shown("punching, openings and fire"),
        shown("anchorage, laps and edge bars"),
        shown("restraint and vibration"),
        inputs.LEAVES_OUT[0],
    ),
)
