"""A sheet that is redone takes the sheets that it uses from the kept folder, and comes out just the same."""

import gc
import json
import shutil
import weakref
from pathlib import Path

import pytest

from workings.project.history.approvals import Review
from workings.project.project import Project, sheets_of
from workings.project.sheet_run import SheetRun
from workings.publish.kept.keeper import Keeper, Memory
from workings.publish.kept.lent import table
from workings.publish.kept.store import Store
from workings.publish.writers.export.formats import sheet_latex
from workings.publish.writers.html.pages import Links, sheet_html
from workings.publish.writers.json_view import report

EXAMPLES = Path(__file__).parents[2] / "calcs"


@pytest.fixture
def work(calcs, monkeypatch):
    """Gives the outputs of a file, and the names of the files that ran for it. A server passes its `memory`."""
    ran, run = set(), SheetRun.run
    monkeypatch.setattr(SheetRun, "run", lambda self: ran.add(self.path.stem) or run(self))

    def work(name, keeps=True, memory=None):
        ran.clear()
        outcome = Keeper(Project(calcs), Store(calcs if keeps else None), memory).project.outcome(calcs / name)
        sheets = sheets_of(outcome)
        pages = [(sheet_html(each, Links(str, str, {}), Review()), sheet_latex(each, Review())) for each in sheets]
        return (json.dumps(report(dict.fromkeys(sheets, Review()))), pages) if sheets else str(outcome), set(ran)

    return work


@pytest.mark.parametrize(
    ("folder", "last"), [("house", "8-pad"), ("building", "7-overview"), ("whole-building", "8-overview")]
)
def test_the_last_sheet_of_an_example_runs_alone(folder, last, calcs, work):
    shutil.copytree(EXAMPLES / folder, calcs / folder)
    shutil.copy(EXAMPLES / "_project.yml", calcs)
    afresh, ran = work(f"{folder}/{last}.yml")
    assert len(ran) > 3 and not isinstance(afresh, str)
    assert work(f"{folder}/{last}.yml") == (afresh, {last})


@pytest.fixture
def chain(write):
    write("rows.csv", "member,a\nB1,1\nB2,2\nB2,3\n")
    write("loads.yml", "inputs: {G: 10 kN}\nsteps: [let: {F: 2*G}]\ncompare: {F: 25 kN}")
    write("rows.yml", "uses: {loads: loads.yml}\nschedule: rows.csv\nsteps: [let: {y: a*loads.F}, verify: y < 70 kN]")
    write("sum.yml", "uses: {all: rows.yml}\nsteps: [let: {S: max(all.members.y)}]")
    write("top.yml", "uses: {sum: sum.yml, loads: loads.yml}\nsteps: [verify: sum.S + loads.F < 90 kN]")


@pytest.mark.parametrize(
    ("name", "old", "new", "redone"),
    [
        ("top.yml", "90", "75", {"top"}),
        ("sum.yml", "max", "sum", {"top", "sum"}),
        ("rows.csv", "B2,3", "B2,4", {"top", "sum", "rows"}),
        ("loads.yml", "10 kN", "12 kN", {"top", "sum", "rows", "loads"}),
    ],
)
def test_a_change_redoes_the_sheets_after_it_and_none_before(name, old, new, redone, chain, calcs, work):
    before, _ = work("top.yml")
    (calcs / name).write_text((calcs / name).read_text().replace(old, new))
    after, ran = work("top.yml")
    assert ran == redone and '"status": "fail"' in after[0] and '"status": "fail"' not in before[0]
    assert after == work("top.yml", keeps=False)[0] == work("top.yml")[0]


def test_a_server_sees_one_slab_where_a_column_uses_it_both_directly_and_through_a_beam(calcs, work):
    shutil.copytree(EXAMPLES / "house", calcs, dirs_exist_ok=True)
    column, memory = calcs / "7-column.yml", Memory()
    text = column.read_text().replace("6-beam.yml", "6-beam.yml, slab: 5-slab.yml")
    column.write_text(text.replace("l: 3.2 m", "l: 3.35 m - slab.h"))
    work(column)
    for edited in (calcs / "6-beam.yml", column):
        edited.write_text(edited.read_text() + "# edited\n")
        served, ran = work(column, memory=memory)
        assert ran == {edited.stem, column.stem} and "no-load-from" not in served[0]
        assert served == work(column, keeps=False)[0]


def test_a_server_follows_an_edit_to_a_kept_sheet_and_its_undoing(chain, calcs, work):
    work("top.yml")
    loads, memory = calcs / "loads.yml", Memory()
    first = loads.read_text()
    for text, status in ((first, "pass"), (first.replace("10 kN", "12 kN"), "fail"), (first, "pass")):
        loads.write_text(text)
        served, _ = work("top.yml", memory=memory)
        assert f'"status": "{status}"' in served[0] and served == work("top.yml", keeps=False)[0]


def test_a_server_does_not_hold_an_earlier_build_for_the_sake_of_a_kept_sheet(chain, calcs, work):
    work("top.yml")
    memory = Memory()
    first = weakref.ref(Keeper(Project(calcs), Store(calcs), memory).project)
    first().outcome(calcs / "top.yml")
    assert work("top.yml", memory=memory)[1] == set()
    gc.collect()
    assert first() is None


def test_an_audit_gets_the_steps_of_a_kept_sheet(chain, write, work):
    write("top.yml", "uses: {loads: loads.yml}\nsteps: [let: {H: 2*loads.F}]\ncompare: {H: 50 kN}")
    afresh, _ = work("top.yml")
    assert "inherited from loads.F" in afresh[1][0][0]
    assert work("top.yml") == (afresh, {"top", "loads"})


def test_a_table_is_read_only_with_the_very_tables_that_it_refers_to(chain, calcs, work):
    work("top.yml")
    keeper = Keeper(Project(calcs), Store(calcs))
    text = keeper._shelf.find(("lent", calcs / "rows.yml"), "").parts[0].value
    other = table.Table(calcs / "loads.yml", "another text", [], [])
    assert table.read(calcs / "rows.yml", text, lambda path: other, None) is None


def test_a_sheet_that_lends_an_unknown_class_is_worked_out_each_time(chain, work, monkeypatch):
    monkeypatch.setattr(table, "_CLASSES", ())
    assert work("top.yml") == work("top.yml") == work("top.yml", keeps=False)


@pytest.mark.parametrize("named", [["os", "system"], ["workings.checks.catalogue", "Catalogue"]])
def test_a_table_can_make_only_the_listed_classes(named):
    with pytest.raises(table.NotDataError):
        table.read(Path(), json.dumps([[], [["basis", *named]]]), None, None)
