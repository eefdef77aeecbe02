"""A sheet says what its names and its fixed values stand for, at the standard level too."""

import io
import json

import pytest
from pypdf import PdfReader

from workings.project.history.approvals import Review
from workings.project.selection import calculate
from workings.publish.writers.export.content.document import lay_out
from workings.publish.writers.export.pdf import as_pdf

CONCRETE = {"concrete": "C25/30", "steel": "B500B", "exposure": "XC1"}
STEEL = {"section": "HEB 200", "grade": "S235", "restraint": "ends", "loads": [{"kind": "permanent", "w": "9 kN/m"}]}


@pytest.fixture
def printed(write):
    def printed(check, **inputs):
        (sheet,) = calculate([write("s.yml", json.dumps({"inputs": inputs, "steps": [{"check": check}]}))])
        pdf = PdfReader(io.BytesIO(as_pdf(lay_out({sheet: Review()}, "standard"))))
        return " ".join(word for page in pdf.pages for word in page.extract_text().split())

    return printed


def test_the_needed_cover_and_the_stiffness_behind_a_cantilever_are_named(printed):
    spans, loads = [{"l": "4 m"}, {"l": "2.5 m"}], [{"kind": "permanent", "q": "2 kN/m2"}]
    text = printed("rc.slab", h="200 mm", spans=spans, right_end="free", loads=loads, **CONCRETE)
    assert "the first c_nom is c_nom_min" in text and "of the span behind the cantilever." in text


def test_a_beam_says_why_buckling_does_not_lower_its_resistance(printed):
    assert "too stocky to buckle sideways" in printed("steel.beam", spans=[{"l": "1 m"}], **STEEL)


@pytest.mark.parametrize(
    ("spans", "held_at", "words"),
    [
        (1, [{"a": "4 m"}, {"a": "2 m"}], "2 m, 4 m from the left end"),
        (2, [{"a": "3 m"}], "3 m from the left end of each span"),
        (2, [{"a": "3 m", "span": 2}], "3 m from the left end of span 2"),
    ],
)
def test_the_places_of_restraints_are_among_what_to_provide(check, spans, held_at, words):
    (provide,) = check("steel.beam", spans=[{"l": "6 m"}] * spans, held_at=held_at, **STEEL).sheet["provide"]
    assert f"restraints against twisting at {words}" in provide.split("; ")
