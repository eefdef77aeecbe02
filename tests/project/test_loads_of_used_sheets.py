"""A load that another sheet hands on must not go missing quietly."""

import shutil

import pytest

from support.browser import REPOSITORY

BEAM = """
inputs:
  spans: [{l: 4 m}, {l: 4 m}]
  loads: [{kind: permanent, w: 16 kN/m}, {kind: imposed A, w: 8 kN/m}]
  h: 45 cm
  f_ck: 25 MPa
steps: [check: beam.analysis, let: {d: h - 5 cm, f: f_ck}]
"""
COLUMN = "uses: {beam: beam.yml}\nactions: {%s}\nsteps: [combinations: ULS]\n"
OWN = "G: {kind: permanent, N: %s}"
FROM = "from: beam.reactions_B, "


@pytest.fixture
def warnings(write, run):
    write("beam.yml", BEAM)
    return lambda text: run(text).sheet["warning_ids"]


@pytest.mark.parametrize(
    ("name", "old", "new", "expected"),
    [
        ("7-column", "  from: beam.reactions_B\n", "", "no-load-from-beam"),
        ("7-column", "N: b*h", "N: -b*h", "sign-N_G"),
        ("6-beam", "from: slab.loads_B", "kind: permanent, w: slab.h*25 kN/m3*1 m", "no-load-from-slab"),
        ("8-pad", "column.actions", "{G: {kind: permanent, N: 5 kN}}", "no-load-from-column"),
        ("4-wall", "from: beam.reactions_A", "kind: permanent, F: 1 kN", "no-load-from-beam"),
    ],
)
def test_a_slip_in_the_house_warns(calcs, run, name, old, new, expected):
    shutil.copytree(REPOSITORY / "calcs" / "house", calcs, dirs_exist_ok=True)
    text = (calcs / f"{name}.yml").read_text(encoding="utf-8")
    assert run(text.replace(old, new), f"{name}.yml").sheet["warning_ids"] == [expected]


def test_the_warning_can_be_accepted(warnings):
    assert warnings(COLUMN % (OWN % "5 kN") + "accept: {no-load-from-beam: It bears on the wall.}") == []


@pytest.mark.parametrize(
    ("force", "warns"),
    [("(3 m - beam.h)*2 kN/m", True), ("beam.f_ck*1 cm2", True), ("beam.R_B_G + 5 kN", False)],
)
def test_a_size_or_a_strength_is_no_load(warnings, force, warns):
    assert warnings(COLUMN % (OWN % force)) == ["no-load-from-beam"] * warns


@pytest.mark.parametrize(
    "rest",
    [
        "inputs: {spans: beam.spans, loads: [{kind: permanent, w: 3 kN/m}]}\nsteps: [check: beam.analysis]",
        "inputs: {N_Ed: 500 kN}\nsteps: [verify: N_Ed <= beam.h*2000 kN/m]",
        "steps: [text: The beam is on the next page.]",
    ],
    ids=["a beam like it", "design forces are given", "only text"],
)
def test_a_sheet_that_does_not_carry_it_has_no_warning(warnings, rest):
    assert warnings("uses: {beam: beam.yml}\n" + rest) == []


def test_loads_may_arrive_through_another_sheet(write, warnings):
    write("upper.yml", COLUMN % (FROM + OWN % "5 kN"))
    lower = COLUMN.replace("beam.yml", "beam.yml, upper: upper.yml")
    assert warnings(lower % ("from: upper.actions, " + OWN % "beam.h*2 kN/m")) == []
    assert warnings(lower % (FROM + OWN % "5 kN")) == ["no-load-from-upper"]


@pytest.mark.parametrize(
    ("other", "warns"), [("[let: {h: 3 m}]", False), ("[{check: actions.snow, with: {s_k: 1 kN/m2}}]", True)]
)
def test_only_a_sheet_with_loads_counts(write, warnings, other, warns):
    write("other.yml", f"steps: {other}")
    assert warnings("uses: {other: other.yml}\nsteps: [let: {x: 1 m}]") == ["no-load-from-other"] * warns


@pytest.mark.parametrize(
    ("table", "inputs", "warns"),
    [
        ("member,b [m],F [kN]\nC1,1,beam.R_A_G\nC2,1,20\n", "", False),
        ("member,b [m]\nC1,1\nC2,2\n", "F: 5 kN", True),
    ],
)
def test_the_rows_of_a_schedule_may_take_loads_from_different_sheets(write, run, table, inputs, warns):
    write("beam.yml", BEAM)
    write("rows.csv", table)
    outcome = run(
        f"uses: {{beam: beam.yml}}\nschedule: rows.csv\ninputs: {{{inputs}}}\nsteps: [verify: F <= b*99 kN/m]"
    )
    assert outcome.code == 0 and outcome.out.count('"no-load-from-beam"') >= 2 * warns
    assert ("no-load-from" in outcome.out) == warns


@pytest.mark.parametrize(
    ("action", "expected"),
    [
        (OWN % "-5 kN", ["sign-N_G"]),
        ("G_own: {kind: permanent, N: -0.2 m3*25 kN/m3}", ["sign-N_G_own"]),
        (OWN % "5 kN", []),
        (OWN % "-2 m3*9.81 kN/m3", []),
        (OWN % "-beam.R_A_G", []),
        (OWN % "-500 kN", []),
        ("U: {kind: permanent, N: -5 kN}", []),
        ("W: {kind: wind, N: -5 kN}", []),
    ],
)
def test_a_negative_weight_warns_and_real_uplift_does_not(warnings, action, expected):
    assert warnings(COLUMN % (FROM + action)) == expected
