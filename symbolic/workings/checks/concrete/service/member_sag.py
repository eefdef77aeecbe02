"""The calculated deflection of one span of a beam or a slab, from its analysis."""

from __future__ import annotations

import numpy as np

from workings.checks.beams.beam import Beam
from workings.checks.beams.model import NEAR, Span
from workings.checks.beams.worked_case import kNm3
from workings.checks.concrete.service.deflection import SAG, SPAN_OVER_250, EI_eff, delta_lim, delta_max, kappa_cs
from workings.checks.concrete.service.elastic import Bending, E_c_eff, uncracked
from workings.checks.concrete.service.symbols import l
from workings.checks.standards import STATICS
from workings.engine.algebra.expression import Symbol, greatest, least
from workings.engine.algebra.formula import define
from workings.engine.algebra.units import mm4, unit
from workings.engine.errors import Refusal
from workings.engine.sheet.sheet import Sheet
from workings.language import joined, shown

LASTING = "quasi-permanent"
EI_back = Symbol("EI_back", EI_eff.unit, shown("Bending stiffness of the span behind the cantilever"))
I_back = Symbol("I_back", mm4, shown("Second moment of area of that span, uncracked"))
_Y = Symbol("Y", kNm3, shown("EI times the greatest deflection downwards"))
_Y_own = Symbol("Y_own", kNm3, shown("EI times the drop of the tip, if the support did not turn"))
_Y_hog = Symbol("Y_hog", kNm3, shown("EI times its drop from hogging in the span behind"))
_Y_sag = Symbol("Y_sag", kNm3, shown("EI times its rise from sagging in the span behind"))
_W = Symbol("W_cs", unit("m2"), shown("Its drop from a unit curvature in the span behind, with the sign of the moment"))
_SPAN, _CANTILEVER = (define(delta_max, STATICS, _Y / EI_eff + kappa_cs * l**2 / divisor) for divisor in (8, 2))
# Sagging behind lifts the tip. That relief is least if the span does not crack.
_OVERHANG = define(
    delta_max,
    STATICS,
    _Y_own / EI_eff
    + _Y_hog / least(EI_eff, EI_back)
    - _Y_sag / (E_c_eff * I_back)
    + kappa_cs * (l**2 / 2 + greatest(_W, 0)),
)
_STRIPS = 400


def require_sagging_spans(beam: Beam) -> None:
    """The rules for deflection take the lasting loads to act downwards."""
    lasting = beam.cases(LASTING)
    for span in beam.spans if lasting else ():
        peak = beam.peak("M", lasting, "max" if span.free_end else "min", span)
        if peak.value > 0 if span.free_end else peak.value < 0 and NEAR < peak.x < span.length - NEAR:
            raise Refusal(
                f"the lasting loads on span {span.number} act upwards, which this check does not cover; for a ground "
                "beam or slab, turn it over and give the loads as positive",
                "loads",
            )


def span_behind(beam: Beam, span: Span) -> Span | None:
    """The span whose bending turns the support of this cantilever."""
    if not span.free_end or len(beam.spans) == 1:
        return None
    return beam.spans[span.index + (1 if span.free_end == "left" else -1)]


def _tip(sheet: Sheet, beam: Beam, span: Span, back: Span) -> None:
    """By virtual work. A unit load at the tip gives a moment that falls evenly to nothing along the span behind."""
    cases, on_right = beam.cases(LASTING), span.free_end == "right"
    drops = beam.values("EI_delta", cases, span, [span.length if on_right else 0.0])[:, 0]
    case, shares = cases[int(drops.argmax())], (np.arange(_STRIPS) + 0.5) / _STRIPS
    hogging = -beam.values("M", [case], back, shares * back.length)[0]
    weights = span.length * (shares if on_right else 1 - shares) * back.length / _STRIPS
    down, up = hogging.clip(min=0) @ weights, (-hogging).clip(min=0) @ weights
    found = {_Y_own: drops.max() - down + up, _Y_hog: down, _Y_sag: up, _W: np.sign(hogging) @ weights}
    how = joined(", ", (shown("by virtual work"), case.words))
    sheet.from_search(
        shown("Movement of the tip"), how, {each: float(size) / each.unit.factor for each, size in found.items()}
    )


def take_span_behind(sheet: Sheet, behind: Sheet, shape: Bending) -> None:
    """Prints the draft that has the stiffness of that span, and names its results."""
    sheet.include(behind)
    sheet.carry(behind, EI_eff, EI_back)
    sheet.carry(behind, inertia := uncracked(shape)[-1], I_back)
    sheet.note(shown("EI_back and I_back are EI_eff and {0} of the span behind the cantilever.", inertia.name))


def verify_sag(sheet: Sheet, beam: Beam, span: Span) -> None:
    """It needs l, EI_eff and kappa_cs, and `take_span_behind` if there is one."""
    if back := span_behind(beam, span):
        _tip(sheet, beam, span, back)
    else:
        peak = beam.peak("EI_delta", beam.cases(LASTING), "max", span)
        how = joined(", ", (shown("from the analysis"), peak.case.words))
        sheet.from_search(_Y.description, how, {_Y: max(peak.value, 0) / kNm3.factor})
    sheet.derive(_OVERHANG if back else _CANTILEVER if span.free_end else _SPAN, SPAN_OVER_250)
    sheet.verify(delta_max <= delta_lim, shown("Deflection"), SAG)
