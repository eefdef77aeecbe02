"""The bars of a wall. They are chosen and verified as those of a slab are, on a strip one metre wide."""

from collections.abc import Iterator

from workings.checks.actions.lists import cell, word
from workings.checks.concrete.bars import SpacedBars
from workings.checks.concrete.materials import MATERIALS, eurocode_materials
from workings.checks.concrete.sections.bar_choice import c_nom
from workings.checks.concrete.service import crack, creep
from workings.checks.concrete.service.elastic import long_term_materials
from workings.checks.concrete.slabs import choice, report
from workings.checks.concrete.slabs.layer import BOTTOM, TOP, Layer
from workings.checks.concrete.strengths import require_ribbed_bars
from workings.checks.concrete.symbols import b
from workings.checks.ground.retaining.forces import HEEL, STEM, TOE, design_forces
from workings.checks.ground.retaining.weights import t_base, t_stem
from workings.checks.standards import GEOMETRY
from workings.checks.uk_annex import require_uk_strength_in_shear
from workings.engine.algebra.expression import Constant, Symbol, least
from workings.engine.algebra.formula import define
from workings.engine.algebra.units import m, mm
from workings.engine.errors import Refusal, did_you_mean, fold
from workings.engine.sheet.check import ListInput, Word
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.steps import Provision
from workings.engine.sheet.values import Quantity, Rows
from workings.language import shown

_COLUMNS = (Word("place", shown("Place, as the sheet names it")), choice.COLUMNS[1])
PROVIDED = ListInput(choice.PROVIDED.name, choice.PROVIDED.description, _COLUMNS)
BARS = ListInput("wall_bars", report.BARS.description, _COLUMNS)
_b = define(b, GEOMETRY, Constant(1, m), shown("Width of the strip that all forces act on"))
_h_0 = define(creep.h_0, GEOMETRY, least(t_stem, t_base), shown("Notional size, with both faces drying"))


def _main(place: str, face: int, thickness: Symbol) -> Layer:
    """The whole surcharge is taken as lasting."""
    design, shear, in_service = (abs(each) * b for each in design_forces(place))
    return Layer(place, face, (design, in_service, in_service), shear, thickness=thickness)


def _across(place: str, *main: Layer) -> Layer:
    return Layer(place, main[0].face, inside=main[0], crosses=main, is_main=False, thickness=main[0].thickness)


_MAIN = _main(STEM, BOTTOM, t_stem), _main(TOE, BOTTOM, t_base), _main(HEEL, TOP, t_base)
_LAYERS = {
    _MAIN[0]: shown("{0} at {1} up the back of the stem"),
    _MAIN[1]: shown("{0} at {1} at the bottom of the base"),
    _MAIN[2]: shown("{0} at {1} at the top of the base"),
    _across(shown("along the stem"), _MAIN[0]): shown("{0} at {1} along both faces of the stem, and up its front"),
    _across(shown("along the base"), *_MAIN[1:]): shown("{0} at {1} along both faces of the base"),
}


def design_bars(sheet: Sheet) -> list[str]:
    """Returns the main bars, for the drawing."""
    layers, places = list(_LAYERS), [each.place for each in _LAYERS]
    for place in (word(row, "place") for row in sheet.rows(PROVIDED.name)):
        if fold(place) not in map(fold, places):
            hint = did_you_mean(place, places, f"write one of {', '.join(places)}")
            raise Refusal(f"a wall has no place '{place}'{hint}", PROVIDED.name)
    given = choice.given_meshes(sheet, layers)
    laws = eurocode_materials(sheet)
    require_ribbed_bars(sheet)
    require_uk_strength_in_shear(sheet)
    creep.creep_of_member(sheet, _h_0)
    long_term_materials(sheet)
    with sheet.properties(MATERIALS):
        crack.width_limit(sheet)
        sheet.derive(_b)
    meshes = choice.choose(sheet, layers, given, laws)
    with sheet.properties(choice.COVER):
        choice.cover(sheet, max(each.diameter for each in meshes.values()))
    report.verify_layers(sheet, layers, meshes, given, laws)
    del sheet.other_results[report.BARS.name]
    sheet.other_results[BARS.name] = Rows(
        tuple({"place": each.place, choice.a_s.name: meshes[each].quantity} for each in layers)
    )
    return [str(meshes[each]) for each in _MAIN]


def provides(sheet: Sheet) -> Iterator[Provision]:
    if not isinstance(listed := sheet.other_results.get(BARS.name), Rows):
        return
    for text, row in zip(_LAYERS.values(), listed.rows, strict=True):
        bars = cell(row, choice.a_s).detail
        assert isinstance(bars, SpacedBars)
        _, diameter, spacing, _ = bars.groups[0]
        yield Provision(text, (f"Ø{diameter:g}", Quantity(float(spacing) * mm.factor, mm)))
    yield Provision(shown("a nominal cover of {0}"), (sheet.quantity(c_nom),))
