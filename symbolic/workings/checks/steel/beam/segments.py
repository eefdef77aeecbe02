"""The lengths of a beam between its restraints against sideways movement and twist."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from workings.checks.actions.lists import cell, si
from workings.checks.beams import inputs
from workings.checks.beams.beam import Beam
from workings.checks.beams.model import NEAR
from workings.checks.beams.solver import Array, Effect
from workings.checks.steel.beam.critical_load import Mesh
from workings.engine.algebra.expression import Symbol
from workings.engine.algebra.units import ONE, m
from workings.engine.errors import Refusal
from workings.engine.sheet.check import ListInput, Number
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.steps import Provision
from workings.engine.sheet.values import Quantity
from workings.language import shown

HELD_AT = ListInput(
    "held_at",
    shown("Places between the supports where both flanges are held sideways"),
    (
        Number(Symbol(inputs.a.name, m, shown("Distance from the left end of the span")), "not negative"),
        Number(Symbol(inputs.span.name, ONE, shown("Number of the span; all spans if it is left out")), optional=True),
    ),
)
_CLOSEST = 0.01  # m: restraints that are closer count as one


@dataclass(frozen=True)
class Segment:
    """Places are measured from the left end of the beam."""

    beam: Beam
    mesh: Mesh

    @property
    def has_free_end(self) -> bool:
        return (self.mesh.start, self.mesh.end) != (self.mesh.forks[0], self.mesh.forks[-1])

    def along(self, effect: Effect, places: Array) -> Array:
        """By case and place."""
        spans = self.beam.spans
        owners = (np.searchsorted([each.start for each in spans], places) - 1).clip(min=0)
        return np.hstack(
            [
                self.beam.values(effect, self.beam.uls, spans[index], places[owners == index] - spans[index].start)
                for index in np.unique(owners)
            ]
        )

    def moment_range(self) -> tuple[Array, Array]:
        """The least and the greatest moment of each case."""
        least, greatest = [], []
        for span in self.beam.spans:
            between = (self.mesh.start - span.start, self.mesh.end - span.start)
            if between[0] < span.length - NEAR and between[1] > NEAR:
                least.append(self.beam.extremes("M", self.beam.uls, "min", span, between))
                greatest.append(self.beam.extremes("M", self.beam.uls, "max", span, between))
        return np.min(least, axis=0), np.max(greatest, axis=0)


def segments(sheet: Sheet, beam: Beam) -> list[Segment]:
    """A length with a free end stays joined to its neighbour, since nothing else stops it turning in plan."""
    nodes = [*(each.start for each in beam.spans), beam.length]
    forks = [nodes[each.node] for each in beam.supports]
    for place in _restraints(sheet, beam):
        if min(abs(place - each) for each in forks) >= _CLOSEST:
            forks.append(next((end for end in (0.0, beam.length) if abs(place - end) < _CLOSEST), place))
    forks.sort()
    kinks = tuple(beam.spans[each.span].start + x for each in beam.loads for x in (each.start, each.end))
    cuts = [0.0, *forks[1:-1], beam.length]
    return [
        Segment(beam, Mesh(start, end, tuple(x for x in forks if start <= x <= end), kinks, clamp=len(forks) == 1))
        for start, end in pairwise(cuts)
    ]


def _restraints(sheet: Sheet, beam: Beam) -> list[float]:
    places = []
    for number, row in enumerate(sheet.rows(HELD_AT.name), start=1):
        a = si(row, inputs.a)
        spans = [each for each in beam.spans if si(row, inputs.span, each.number) == each.number]
        if not spans:
            why = f"is on span {si(row, inputs.span):g}, but the spans are numbered 1 to {len(beam.spans)}"
            raise Refusal(f"restraint {number} {why}", HELD_AT.name)
        for span in spans:
            if a > span.length + NEAR:
                why = f"lies at {a:g} m, but span {span.number} is {span.length:g} m long"
                raise Refusal(f"restraint {number} {why}; measure from the left end of the span", HELD_AT.name)
            places.append(span.start + a)
    return places


def restraints_to_provide(sheet: Sheet) -> Iterator[Provision]:
    by_span: dict[float, list[Quantity]] = {}
    for row in sheet.rows(HELD_AT.name):
        by_span.setdefault(si(row, inputs.span, 0), []).append(cell(row, inputs.a))
    for number, places in sorted(by_span.items()):
        gaps = ", ".join(f"{{{index}}}" for index in range(len(places)))
        if len(sheet.rows(inputs.SPANS.name)) == 1:
            text = shown("restraints against twisting at {0} from the left end", gaps)
        elif number:
            text = shown("restraints against twisting at {0} from the left end of span {1}", gaps, int(number))
        else:
            text = shown("restraints against twisting at {0} from the left end of each span", gaps)
        yield Provision(text, tuple(sorted(places, key=lambda each: each.si)))
