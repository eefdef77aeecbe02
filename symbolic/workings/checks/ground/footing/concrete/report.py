"""Verifies every layer of a footing's bars in one table, and writes out what governs or fails."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from workings.checks.concrete.sections.bar_choice import c_nom, phi
from workings.checks.concrete.service.crack import s_bars
from workings.checks.concrete.service.worst import Worst
from workings.checks.concrete.symbols import A_s1, M_Rd
from workings.checks.ground.footing.concrete import layers
from workings.checks.ground.footing.concrete.design import Demand, Reinforced, area_of, rules
from workings.checks.ground.footing.concrete.layers import STEEL, Layer, M_Ed, k_p, x_a
from workings.checks.ground.footing.loading import LoadCase
from workings.checks.ground.footing.shape import h, is_strip
from workings.checks.ground.resistance import B, L
from workings.checks.standards import GEOMETRY
from workings.engine.algebra.expression import Constant, Expr, Symbol, total
from workings.engine.algebra.formula import Formula, define
from workings.engine.algebra.units import mm, unit
from workings.engine.sheet.calculation import governing
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.steps import FormulaStep, LookupStep, Properties, TableStep, Verification
from workings.engine.sheet.values import Quantity
from workings.language import joined, shown

V_concrete = Formula("V_concrete", unit("m3"), shown("Volume of concrete"), GEOMETRY, B * L * h)
m_steel = Symbol("m_steel", unit("kg"), shown("Mass of the bars"))
_BENDING, _SHEAR, _ANCHORAGE = shown("Bending"), shown("Shear"), shown("Anchorage")
COVER_AND_BARS = shown("Cover and bars; the first c_nom is c_nom_min")
_Part = tuple[LoadCase, Sheet]


class _Worked:
    """One layer on drafts: its bars, the pressure in each case that governs, and each verification."""

    def __init__(self, sheet: Sheet, layer: Layer, chosen: Reinforced) -> None:
        self.layer, self.mesh, design = layer, chosen.meshes[layer], chosen.design
        self.title = joined(", ", (str(self.mesh), layer.place))
        self.bars = own = sheet.draft()
        own.quote(shown("Bars"), str(self.mesh), {phi: self.mesh.diameter, s_bars: self.mesh.spacing})
        own.derive(STEEL)
        self.rules = own = own.draft()
        least_steel, *others = rules(layer in design.spreading)
        own.rule(*least_steel)
        with own.properties(self.title):
            for rule in others:
                own.rule(*rule)
        self.pressures: dict[LoadCase, Sheet] = {}
        self.parts: dict[str, _Part] = {}
        if layer in design.spreading:
            return
        with self._part(_BENDING, design.demand(layer, layers.moment)) as own:
            own.derive(*layers.moment(layer, own.has(k_p)))
            layers.verify_bending(own, design.laws)
        with self._part(_SHEAR, design.demand(layer, layers.shear_force)) as own:
            own.derive(*layers.shear_force(layer, own.has(k_p)))
            layers.verify_shear(own)
        _, demand = design.anchored(layer, self.mesh, chosen.bent)
        with self._part(_ANCHORAGE, demand) as own:
            if demand.crack > own[layer.first_crack.expression]:
                how = shown("the worst from h/2 to the column")
                own.from_search(shown("Crack"), how, {x_a: demand.crack / mm.factor})
            else:
                own.derive(layer.first_crack)
            own.derive(*layers.tie_force(layer, own.has(k_p)))
            layers.verify_anchorage(own, layer, chosen.bent)

    @contextmanager
    def _part(self, title: str, demand: Demand) -> Iterator[Sheet]:
        case = demand.case
        if case not in self.pressures:
            self.pressures[case] = own = self.bars.draft()
            with own.properties(case.begin(own, self.title)):
                layers.load_concrete(own, case)
                layers.pressure(own, self.layer, case)
        self.parts[title] = case, (own := self.pressures[case].draft())
        with own.properties(joined(", ", (title, self.layer.place))):
            yield own

    def row(self) -> tuple[Quantity | Verification | str, ...]:
        if not self.parts:
            return self.layer.place, str(self.mesh), self.bars.quantity(A_s1), *["–"] * 5
        verdicts = (governing(s for s in own.steps if isinstance(s, Verification)) for _, own in self.parts.values())
        moments = map(self.parts[_BENDING][1].quantity, (M_Ed, M_Rd))
        return self.layer.place, str(self.mesh), self.bars.quantity(A_s1), *moments, *(v or "–" for v in verdicts)

    @property
    def breaks_a_rule(self) -> bool:
        return any(isinstance(step, Verification) for step in self.rules.steps)

    def write(self, sheet: Sheet, titles: list[str], with_rules: bool) -> None:
        cases = dict.fromkeys(self.parts[title][0] for title in titles)
        first = Properties(joined(": ", (self.title, *(each.words for each in list(cases)[:1]))), False)
        for step in self.bars.steps:  # a short sheet has them in one table with the first pressure
            assert isinstance(step, FormulaStep | LookupStep)
            sheet.add(replace(step, properties=first))
        for case in cases:
            sheet.include(self.pressures[case])
            for title in (each for each in titles if self.parts[each][0] is case):
                sheet.include(self.parts[title][1])
        if with_rules or self.breaks_a_rule:
            sheet.include(self.rules)


def verify_layers(sheet: Sheet, chosen: Reinforced) -> None:
    for layer, mesh in chosen.meshes.items():
        if layer.bars.name not in sheet.given:
            with sheet.properties(COVER_AND_BARS):
                sheet.choose(layer.place, str(mesh), {layer.bars: area_of(mesh) / layer.bars.unit.factor})
            sheet.details[layer.bars.name] = mesh.bars
    worked = [_Worked(sheet, layer, chosen) for layer in chosen.meshes]
    loaded = [each for each in worked if each.parts]
    printed: dict[_Worked, list[str]] = {each: [] for each in worked}
    for title in (_BENDING, _SHEAR, _ANCHORAGE):
        for at in sorted(Worst([each.parts[title][1] for each in loaded]).written):
            printed[loaded[at]].append(title)
    marked = [each for each in worked if printed[each] or each.breaks_a_rule]
    sheet.add(
        TableStep(
            shown("Each layer. The marked ones govern or fail, and are written out below"),
            (shown("Place"), shown("Bars"), A_s1, M_Ed, M_Rd, _BENDING, _SHEAR, _ANCHORAGE),
            tuple(each.row() for each in worked),
            frozenset(map(worked.index, marked)),
        )
    )
    for each in marked:
        each.write(sheet, printed[each], with_rules=_BENDING in printed[each])


def _steel_volumes(sheet: Sheet, chosen: Reinforced) -> Iterator[Expr]:
    for layer in chosen.meshes:
        both_ways = ((B, L), (L, B))
        for along, across in both_ways if layer.on_top else (both_ways[layer.along.side is L],):
            if along is L and is_strip(sheet):
                yield layer.bars * across * L
            else:
                yield layer.bars * across * (along + 2 * h - 6 * c_nom if chosen.bent else along - 2 * c_nom)


def quantities(sheet: Sheet, chosen: Reinforced) -> None:
    mass = Constant(7850, unit("kg/m3")) * total(list(_steel_volumes(sheet, chosen)))
    with sheet.properties(shown("Quantities")):
        sheet.derive(V_concrete, define(m_steel, GEOMETRY, mass))
