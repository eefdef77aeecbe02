"""The cover and the bars of a slab: those that are given, and the lightest that pass elsewhere."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product

from workings.checks.actions.lists import cell, word
from workings.checks.concrete.bars import SpacedBars
from workings.checks.concrete.materials import Laws
from workings.checks.concrete.members.cover import nominal_cover
from workings.checks.concrete.sections.bar_choice import c_nom, phi, phi_w
from workings.checks.concrete.slabs.layer import (
    DEFLECTION,
    FACES,
    PER_METRE,
    SHEAR,
    TIP,
    Layer,
    Mesh,
    Meshes,
    place_bars,
    work,
)
from workings.checks.concrete.symbols import f_yd, h
from workings.checks.standards import EN1992
from workings.engine.algebra.expression import Constant, Symbol, call
from workings.engine.algebra.formula import define
from workings.engine.algebra.units import mm
from workings.engine.errors import Refusal, did_you_mean, fold
from workings.engine.sheet.check import ListInput, Number, Word
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.steps import FormulaStep, Verification
from workings.language import shown

DIAMETERS, SPACINGS = (8, 10, 12, 14, 16, 20, 25), (400, 300, 250, 225, 200, 175, 150, 125, 100)
# Of two meshes with nearly the same steel, the one with fewer bars is quicker to fix.
_MESHES = sorted(
    (Mesh(*each) for each in product(DIAMETERS, SPACINGS)),
    key=lambda each: each.diameter**2 / each.spacing * (1 + 15 / each.spacing),
)

a_s = Symbol("a_s", PER_METRE, shown("Bars at a spacing, as Ø10/150"))
COLUMNS = (Word("place", shown("Place, as the sheet names it; or bottom or top, for all of a face")), Number(a_s))
PROVIDED = ListInput("provided", shown("Bars to verify; the rest are chosen"), COLUMNS)

_MOST_ROUNDS = 8
_c_needed = Symbol("c_nom_min", mm, shown("Cover that is needed"))
# Another name for the first c_nom would make approvals stale, so words tell of it.
COVER = shown("Cover; the first c_nom is c_nom_min")
_COVERS = {"c_min_b": shown("Least cover for bond"), c_nom.name: shown("Cover that is needed, called c_nom_min below")}
_STEP = Constant(5, mm)
_c_nom = define(c_nom, EN1992("4.4.1.1(2)"), call("ceil", _c_needed / _STEP) * _STEP, shown("Nominal cover"))


def given_meshes(sheet: Sheet, layers: Sequence[Layer]) -> dict[Layer, Mesh]:
    known = [*(each.place for each in layers), *FACES.values()]
    found: dict[str, Mesh] = {}
    for row in sheet.rows(PROVIDED.name):
        place, bars = word(row, "place"), cell(row, a_s).detail
        if fold(place) not in map(fold, known):
            hint = did_you_mean(place, known, f"write one of {', '.join(known)}")
            raise Refusal(f"this slab has no place '{place}'{hint}", PROVIDED.name)
        if fold(place) in found:
            raise Refusal(f"the place '{place}' is given twice", PROVIDED.name)
        if not isinstance(bars, SpacedBars) or len(bars.groups) != 1 or bars.groups[0][0] != 1:
            raise Refusal(f"write the bars of '{place}' as one diameter at one spacing, as Ø10/150", PROVIDED.name)
        _, diameter, spacing, unit = bars.groups[0]
        found[fold(place)] = Mesh(diameter, round(Constant(spacing, unit).si / mm.factor, 6))
    # The word for a face does not reach the bars that only spread the load.
    keys = {each: (each.place, *([FACES[each.face]] if each.moments else [])) for each in layers}
    return {layer: found[key] for layer in layers for key in map(fold, reversed(keys[layer])) if key in found}


def _without_links(sheet: Sheet, draft: Sheet) -> Sheet:
    """Prints the draft again, in the words for a member that has no links."""
    own = draft.aside()
    own.steps = sheet.steps
    for step in draft.steps:
        if not isinstance(step, FormulaStep):
            own.add(step)
        elif (old := step.formula).name in _COVERS:
            own.derive(define(old, old.clause, old.expression, _COVERS[old.name]))
        else:
            own.derive(old)
    return own


def cover(sheet: Sheet, thickest: float) -> None:
    """Derives c_nom for these bars, or verifies it if it is given."""
    own = sheet.draft()
    own.quote(shown("The thickest bars, with no links"), f"Ø{thickest:g}", {phi: thickest, phi_w: 0})
    nominal_cover(own, slab=True)
    sheet.carry(_without_links(sheet, own), c_nom, _c_needed)
    if sheet.has(c_nom):
        sheet.rule(c_nom >= _c_needed, shown("Cover"), _c_nom.clause)
    else:
        sheet.derive(_c_nom)


def _failures(base: Sheet, layer: Layer, meshes: Meshes, laws: Laws) -> Iterator[str]:
    for title, draft in work(base, layer, meshes, laws):
        if any(isinstance(step, Verification) and not step.holds for step in draft.steps):
            yield title


def _lightest(sheet: Sheet, layer: Layer, meshes: Meshes, laws: Laws, thickest: float = DIAMETERS[-1]) -> Mesh:
    """If none passes, the slab is too thin. The bars then answer only what bars can."""
    fallback = None
    for mesh in (each for each in _MESHES if each.diameter <= thickest and (not layer.is_main or each.spacing <= 250)):
        place_bars(base := sheet.draft(), layer, {**meshes, layer: mesh})
        if base[layer.shape.distance] >= base[h] / 2:
            continue
        if layer.moments and base[layer.moments[0]] > base[layer.shape.steel * f_yd * layer.shape.d]:
            continue
        failed = set(_failures(base, layer, meshes, laws))
        if not failed:
            return mesh
        if fallback is None and failed <= {SHEAR, DEFLECTION, TIP}:
            fallback = mesh
    return fallback or Mesh(16, 100)


def _all_pass(sheet: Sheet, meshes: Meshes, laws: Laws) -> bool:
    for layer in meshes:
        place_bars(base := sheet.draft(), layer, meshes)
        if base[layer.shape.distance] >= base[h] / 2 or any(_failures(base, layer, meshes, laws)):
            return False
    return True


def choose(sheet: Sheet, layers: Sequence[Layer], given: Meshes, laws: Laws) -> Meshes:
    """The cover follows the thickest bar, and the bars follow the cover, so this repeats until the two agree."""
    thickest: float = DIAMETERS[0]
    meshes: dict[Layer, Mesh] = {}
    covers: list[float] = []
    while True:
        cover(trial := sheet.draft(), thickest)
        is_repeat = trial[c_nom] in covers
        if is_repeat and (trial[c_nom] == covers[-1] or _all_pass(trial, meshes, laws) or len(covers) > _MOST_ROUNDS):
            return meshes
        covers.append(trial[c_nom])
        # If the cover goes back and forth, no thicker bar may raise it again.
        limit = thickest if is_repeat else DIAMETERS[-1]
        for layer in layers:
            meshes[layer] = given.get(layer) or _lightest(trial, layer, meshes, laws, limit)
        thickest = max(each.diameter for each in meshes.values())
