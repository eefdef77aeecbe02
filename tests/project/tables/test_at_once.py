"""Rows and load cases that are worked at once give just what they give one by one."""

import json
import random
import re

import pytest

from workings.checks.catalogue import BUILT_IN
from workings.checks.examples import examples
from workings.engine.sheet.at_once import load_cases
from workings.engine.sheet.at_once.tally import TALLY, Tally
from workings.engine.sheet.check import DESIGN_FORCES, Number
from workings.project.history.approvals import Review
from workings.project.project import Project, sheets_of
from workings.project.schedules import rows_at_once
from workings.project.schedules.long_tables import every_case
from workings.publish.writers.html.pages import Links, sheet_html
from workings.publish.writers.json_view import report

ROWS = 40
BEAM = {"W": "900 cm3", "f": "235 MPa"}


def outputs(path):
    outcome = Project(path.parent).outcome(path)
    sheets = sheets_of(outcome)
    pages = [sheet_html(each, Links(str, str, {}), Review()) for each in sheets]
    tables = [(list(every_case(each)), [dict(row) for row in each.load_cases]) for each in sheets]
    return (json.dumps(report(dict.fromkeys(sheets, Review()))), pages, repr(tables)) if sheets else str(outcome)


@pytest.fixture
def both_ways(monkeypatch):
    """Gives the outputs, and how many rows or cases came from a pass."""
    brief = []
    for module in (rows_at_once, load_cases):
        own = module.steps_in_lane
        monkeypatch.setattr(module, "steps_in_lane", lambda *given, own=own: brief.append(None) or own(*given))
    # The safeguards would hide a difference.
    monkeypatch.setattr("workings.engine.sheet.cases._agree", lambda *sheets: True)
    monkeypatch.setattr(rows_at_once, "_outcome", lambda sheet: None)

    def both_ways(path):
        monkeypatch.setattr(TALLY, "pays_for_arrays", lambda count: False)
        one_by_one = outputs(path)
        monkeypatch.setattr(TALLY, "pays_for_arrays", lambda count: count > 3)
        assert outputs(path) == one_by_one
        return one_by_one, len(brief)

    return both_ways


@pytest.fixture
def schedule(write):
    def schedule(columns, **sheet):
        rows = zip(*columns.values(), strict=True)
        lines = (",".join(["B1", f"ULS{at}", *map(str, row)]) for at, row in enumerate(rows))
        write("forces.csv", "\n".join([",".join(["member", "case", *columns]), *lines]))
        return write("sheet.yml", json.dumps({"schedule": "forces.csv", **sheet}, ensure_ascii=False))

    return schedule


def forces_of(check_id):
    """The example's other inputs, and the size and unit of each force that it gives."""
    inputs, forces = examples()[check_id].inputs, {}
    for spec in BUILT_IN[check_id].inputs:
        if isinstance(spec, Number) and spec.role in DESIGN_FORCES and spec.name in inputs:
            size, unit = re.fullmatch(r"(-?[\d.]+) ?(.*)", inputs.pop(spec.name)).groups()
            forces[spec.name] = float(size), unit, spec.sign
    return inputs, forces


SECTION_CHECKS = [
    "geo.bearing", "masonry.wall", "pbab.section.resistance", "rc.column.detailing", "rc.section.biaxial",
    "rc.section.design", "rc.section.resistance", "rc.section.symmetric", "rc.shear", "rc.torsion", "steel.bearing",
    "steel.section", "timber.member",
]  # fmt: skip
ON_ARRAYS = {"rc.section.design", "rc.section.resistance", "rc.shear", "steel.section", "timber.member"}


@pytest.mark.parametrize("check_id", SECTION_CHECKS)
def test_rows_that_pass_and_fail_with_either_sign_and_zero(check_id, schedule, both_ways):
    pick, (inputs, forces) = random.Random(1), forces_of(check_id)

    def share(sign):
        return pick.uniform(0.3, 1.5) * (pick.choice([1, 1, 1, 1, 1, -1, 0]) if sign == "any" else 1)

    columns = {
        f"{name} [{unit}]": [f"{size * share(sign):.3f}" for _ in range(ROWS)]
        for name, (size, unit, sign) in forces.items()
    }
    found, brief = both_ways(schedule(columns, inputs=inputs, steps=[{"check": check_id}]))
    assert not isinstance(found, str), found
    assert brief >= ROWS / 4 or check_id not in ON_ARRAYS


@pytest.mark.parametrize("check_id", [each for each in SECTION_CHECKS if not each.startswith("pbab")])
def test_combinations(check_id, write, both_ways):
    pick, (inputs, forces) = random.Random(2), forces_of(check_id)

    def effects(share):
        return {
            name.removesuffix("_Ed"): f"{size * share * pick.uniform(0.5, 1):.3f} {unit}"
            for name, (size, unit, _) in forces.items()
        }

    actions = {"G": {"kind": "permanent", **effects(0.7)}, "Q": {"kind": "imposed B", **effects(0.3)}}
    actions |= {"S": {"kind": "snow", **effects(0.1)}, "W": {"kind": "wind", "reversible": True, **effects(0.15)}}
    sheet = {"inputs": inputs, "actions": actions, "steps": [{"check": check_id, "over": "ULS"}]}
    found, brief = both_ways(write("sheet.yml", json.dumps(sheet, ensure_ascii=False)))
    assert not isinstance(found, str), found
    assert brief >= 5 or check_id not in ON_ARRAYS


MOMENTS = {"M_Ed [kNm]": [37.5 * at - 400 for at in range(ROWS)]}


@pytest.mark.parametrize(
    "steps",
    [
        [{"let": {"sigma": "M_Ed/W"}}, {"verify": "sigma <= f"}],  # it warns of the rows that pass by their sign
        [{"let": {"u": "(M_Ed/(W*f))^2 + abs(sin(M_Ed/(W*f))) + max(M_Ed/(W*f); 0.1)"}}, {"verify": "u^0.5 < 2"}],
        [{"let": {"k": "if(M_Ed > 100 kNm; 1.2; 1)"}}, {"verify": "k*abs(M_Ed) <= W*f"}],
        [{"verify": "sqrt(M_Ed/(W*f)) <= 3"}],
    ],
)
def test_an_authors_own_steps(steps, schedule, both_ways):
    found, brief = both_ways(schedule(MOMENTS, inputs=BEAM, steps=steps))
    assert '"status": "fail"' in found[0]
    assert brief >= ROWS / 2


def test_a_check_file(write, schedule, both_ways):
    takes = "{M_Ed: {unit: kNm, sign: any}, W: cm3}"
    write("_bend.yml", f"title: Bending\ntakes: {takes}\nsteps: [verify: abs(M_Ed) <= W*235 MPa]\n")
    found, brief = both_ways(schedule(MOMENTS, inputs={"W": BEAM["W"]}, steps=[{"check": "_bend.yml"}]))
    assert '"status": "fail"' in found[0]
    assert brief >= ROWS / 2


def test_the_first_bad_row_is_reported_with_its_own_numbers(schedule, both_ways):
    steps = [{"let": {"k": "W*f/(M_Ed - 350 kNm)"}}, {"verify": "k < 100"}]
    found, _ = both_ways(schedule(MOMENTS, inputs=BEAM, steps=steps))
    assert "it divides by zero (member B1, row 22 of forces.csv)" in found


def test_rows_with_other_words_units_or_plain_numbers_are_kept_apart(schedule, both_ways):
    columns = {
        "M_y_Ed": [f"{3 + at / 9:.2f} kNm" if at % 2 else f"{300 + 11 * at} kNcm" for at in range(ROWS)],
        "service_class": [1 + 2 * (at % 3 == 0) for at in range(ROWS)],
        "duration": ["short" if at < ROWS / 2 else "permanent" for at in range(ROWS)],
    }
    inputs = {"b": "100 mm", "h": "200 mm", "timber": "C24", "l_ef": "held"}
    found, brief = both_ways(schedule(columns, inputs=inputs, steps=[{"check": "timber.member"}]))
    assert '"status": "fail"' in found[0]
    assert brief >= ROWS / 2


def test_a_pass_that_differs_from_the_printed_row_is_dropped(schedule, monkeypatch):
    path = schedule(MOMENTS, inputs=BEAM, steps=[{"verify": "abs(M_Ed) <= W*f"}])
    monkeypatch.setattr(TALLY, "pays_for_arrays", lambda count: False)
    expected = outputs(path)
    monkeypatch.setattr(TALLY, "pays_for_arrays", lambda count: True)
    monkeypatch.setattr(rows_at_once, "in_lane", lambda value, lane: 0.0)
    assert outputs(path) == expected


def test_a_number_that_is_taken_as_a_word_keeps_its_own_text(write, schedule, both_ways):
    steps = "steps:\n  - verify: F <= if(bolt = hole; 100 kN; 20 kN)\n"
    write("_bolt.yml", f"title: Bolt\ntakes: {{bolt: text, hole: text, F: kN}}\n{steps}")
    columns = {
        "bolt": ["12 mm" if at == 5 else "20 mm" for at in range(ROWS)],
        "hole": ["16 mm" if at == 5 else "20 mm" for at in range(ROWS)],
        "F [kN]": [30 + at for at in range(ROWS)],
    }
    found, _ = both_ways(schedule(columns, steps=[{"check": "_bolt.yml"}]))
    assert json.loads(found[0])["sheets"][0]["utilisation"] == pytest.approx(35 / 20)


def test_a_cell_in_which_a_name_of_the_sheet_wins_over_a_unit(schedule, both_ways):
    columns = {"F": [f"{20 if at == 5 else at / 10} kN*ft" for at in range(ROWS)]}
    found, _ = both_ways(schedule(columns, inputs={"ft": 12}, steps=[{"verify": "F <= ft*(10 kN)"}]))
    assert json.loads(found[0])["sheets"][0]["utilisation"] == pytest.approx(2)


def test_joists_are_not_taken_further_apart_than_they_are(schedule, both_ways):
    columns = {
        "apart [m]": [0.7 if at == ROWS - 1 else 0.6 for at in range(ROWS)],
        "taken [m]": [0.9 if at == 5 else 0.3 + at / 200 for at in range(ROWS)],
    }
    joists = {"spans": [{"l": "3 m"}], "loads": [{"kind": "permanent", "w": "1 kN/m"}], "spacing": "apart"}
    joists |= {"b": "100 mm", "h": "200 mm", "timber": "C24", "service_class": 1, "restraint": "top edge"}
    wall = {"t": "250 mm", "h_ef": "3 m", "h_wall": "3 m", "f_k": "4 MPa", "gamma_M_masonry": 2}
    wall |= {"gamma_masonry": "15 kN/m3", "loads": [{"from": "j.reactions_A", "every": "taken", "ecc": "0 mm"}]}
    steps = [{"check": "timber.beam", "as": "j", "with": joists}, {"check": "masonry.wall", "as": "w", "with": wall}]
    found, _ = both_ways(schedule(columns, steps=steps))
    assert "'every' is more than the spacing" in found


def test_a_zero_keeps_the_sign_that_it_has_alone(write, schedule, both_ways):
    lender = schedule({"F [kN]": [at if at % 4 else "-0" for at in range(ROWS)]}, steps=[{"let": {"G": "F*(0 - 2)"}}])
    user = write("user.yml", "uses: {s: sheet.yml}\nschedule: s.members\nsteps: [let: {H: 2*G}]\n")
    assert both_ways(lender)[1] >= ROWS / 2
    assert "si=-0.0" in both_ways(user)[0][2]


def test_a_small_project_does_not_import_numpy_for_its_rows():
    tally = Tally()
    assert [tally.pays_for_arrays(count) for count in (11, 11, 60, 11, 60, 11, 12)] == [*[False] * 4, True, False, True]
