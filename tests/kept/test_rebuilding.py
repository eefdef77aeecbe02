"""A build that follows another must give what a cold one gives, and do no more than it has to."""

import json
import os
import random
import shutil
import subprocess
import sys

import pytest

from support.changing_project import CONFIG, FILES, OWN, build, cold, published, put
from workings.project.project import Project
from workings.project.schedules.member_run import MemberRun
from workings.publish.kept.jobs import Desk
from workings.publish.kept.store import FOLDER
from workings.publish.site.contents import Site

ROWS = {"floor/rows/B1", "floor/rows/B2"}
LISTED = {"listed/B1", "listed/B2"}


@pytest.mark.parametrize(("seed", "serving"), [(1, False), (2, True)])
def test_after_random_edits_a_build_equals_a_cold_one(folder, tmp_path, monkeypatch, command, seed, serving):
    pick = random.Random(seed)
    assert not build(folder).problems
    for turn, name in enumerate(pick.sample([*FILES], len(FILES))):
        if removed := pick.random() < 0.25:
            (folder / name).unlink()
        else:
            put(folder, name, pick.randint(1, 9))
        site = build(folder, serving)
        if site.sheets and pick.random() < 0.4:
            assert command("approve", folder / "calcs" / pick.choice(list(site.sheets)), "--by", "A. B.").code == 0
        assert published(build(folder, serving)) == cold(folder, tmp_path / str(turn), monkeypatch), name
        if removed:
            put(folder, name, pick.randint(1, 9))


@pytest.mark.parametrize("serving", [False, True])
def test_only_what_a_change_reaches_is_done_again(folder, worked, serving):
    build(folder)
    for name, reached in {
        "calcs/loads.yml": {"loads", "floor/beam", *ROWS, *LISTED},
        "calcs/floor/_project.yml": {"floor/beam", *ROWS, *LISTED},
        "calcs/floor/rows.csv": {"floor/rows/B1", *LISTED},
        "calcs/book.xlsx": {"book/X1"},
        "calcs/_base.yml": {"section"},
        "calcs/_tie.yml": {"tie"},
        "calcs/sketch.svg": {"drawn"},
        "factors.py": OWN if serving else set(build(folder).sheets),
    }.items():
        put(folder, name, 2)
        worked.clear()
        build(folder, serving)
        assert worked == reached | (set() if serving else OWN), name


def test_a_changed_row_or_approval_redoes_its_member_alone(folder, monkeypatch, command):
    (folder / "calcs/listed.yml").unlink()
    build(folder)
    assert command("approve", folder / "calcs/floor/rows/B2", "--by", "A. B.").code == 0
    names, calculate = [], MemberRun.calculate
    monkeypatch.setattr(
        MemberRun, "calculate", lambda run, member, *rest: names.append(member.name) or calculate(run, member, *rest)
    )
    assert build(folder).sheets["floor/rows/B2"].review.state == "checked" and names == ["B2"]
    put(folder, "calcs/floor/rows.csv", 9)
    assert build(folder).sheets["floor/rows/B1"].utilisation == pytest.approx(9 * 11 / 900) and names == ["B2", "B1"]


def test_a_change_to_the_heading_of_a_table_reaches_every_member(write, calcs, command):
    sheet = write("s.yml", "schedule: t.csv\nsteps: [verify: F <= 5 kN]")
    write("t.csv", "member,F [N]\nA,6\nB,7\n")
    assert command("run", sheet).code == 0
    write("t.csv", "member,F [kN]\nA,6\nB,7\n")
    assert command("run", sheet).out.count("FAIL") == 2


def test_a_file_that_was_not_there_counts_once_it_is(folder):
    (folder / "calcs/floor/_project.yml").unlink()
    assert build(folder).sheets["floor/beam"].utilisation == pytest.approx(0.01)
    put(folder, "calcs/floor/_project.yml", 2)
    assert build(folder).sheets["floor/beam"].utilisation == pytest.approx(0.12)


def test_a_new_hidden_file_redoes_nothing_unless_it_may_be_meant_as_settings(folder, worked):
    (folder / "calcs/floor/_project.yml").unlink()
    build(folder)
    (folder / "calcs/_another_check.yml").write_text("takes: {N: kN}")
    worked.clear()
    assert not build(folder).problems and worked == OWN
    (folder / "calcs/floor/_projekt.yml").write_text("inputs: {k: 9}")
    assert "did you mean '_project.yml'" in build(folder).problems[0].message


def test_a_lender_is_kept_until_no_other_sheet_borrows_its_input(folder, worked):
    (folder / "calcs/lender.yml").write_text("inputs: {a: 1, spare: 2}\nsteps: [verify: a <= 2]")
    (folder / "calcs/user.yml").write_text("uses: {lender: lender.yml}\nsteps: [let: {y: lender.spare}]")
    assert not build(folder).problems
    put(folder, "calcs/tie.yml", 2)
    worked.clear()
    assert not build(folder).problems and worked == {"tie", *OWN}
    (folder / "calcs/user.yml").unlink()
    assert "nothing uses the input spare" in build(folder).problems[0].message


def test_a_file_that_an_own_check_opens_is_read_at_every_build(folder):
    (folder / "factors.py").write_text("")
    (folder / "office.py").write_text(
        "from pathlib import Path\nfrom workings.authoring import Check, Number, Symbol, kN\n"
        "F = Symbol('F', kN, 'Force')\nR = Symbol('R', kN, 'Resistance')\n"
        "def run(sheet):\n"
        "    sheet.verify(F <= float(Path(__file__).with_name('factor.txt').read_text()) * F, 'Own')\n"
        "CHECK = Check('office.r', 'Own', 'None', run, inputs=[Number(F)], results=[])\n"
    )
    for factor, status in (("2", "pass"), ("0.5", "fail")):
        (folder / "factor.txt").write_text(factor)
        assert build(folder).sheets["own"].status == status


def test_an_own_check_that_takes_the_id_of_a_built_in_one_ends_what_was_kept(folder):
    assert build(folder).sheets["section"].status == "pass"
    office = folder / "office.py"
    office.write_text(office.read_text() + 'OTHER = Check("rc.section.resistance", "", "", print, [Number(F)], [])')
    assert "section" not in build(folder).sheets


def test_a_page_follows_its_baseline_and_its_addresses(folder, command):
    report = json.loads(command("run", folder / "calcs", "--json").out)
    put(folder, "calcs/loads.yml", 2)
    assert "Changed since" not in build(folder).html("loads", str, str)
    (folder / "old.json").write_text(json.dumps(report))
    site = build(folder, baseline="old.json", beside=folder)
    assert "Changed since" in site.html("loads", str, str)
    assert 'href="moved/loads.tex"' in site.html("loads", str, "moved/{}".format)
    (folder / "old.json").write_text(command("run", folder / "calcs", "--json").out)
    assert "Changed since" not in build(folder, baseline="old.json", beside=folder).html("loads", str, str)


def test_a_file_edited_while_its_sheet_runs_is_read_again(folder):
    def edit(what, done, count):
        if what == "floor/rows":
            put(folder, "calcs/floor/rows.csv", 7)

    assert Site(Project(folder / "calcs", edit)).sheets["floor/rows/B1"].values["a"].si == 1
    assert build(folder).sheets["floor/rows/B1"].values["a"].si == 7


def test_a_table_that_is_read_again_after_an_edit_leaves_no_stale_member(write, calcs, command, monkeypatch):
    """As when a branch is checked out during a build, and the first one again afterwards."""
    sheet, failing = write("s.yml", "schedule: t.csv\nsteps: [verify: F <= 5 kN]"), "member,F [kN]\nA,6\nB,7\n"
    write("t.csv", failing)
    do = Desk.do

    def after_an_edit(desk, job, *others):
        if job.member == "B":
            write("t.csv", failing.replace("7", "1"))
            desk._project.let_go(job.path)
        return do(desk, job, *others)

    with monkeypatch.context() as patch:
        patch.setattr(Desk, "do", after_an_edit)
        command("run", sheet)
    write("t.csv", failing)
    assert command("run", sheet).out.count("FAIL") == 2


def started(where, seed="1", site="site"):
    command = [sys.executable, "-m", "mkdocs", "build", "-q", "-d", site]
    return subprocess.Popen(command, cwd=where, env={**os.environ, "PYTHONHASHSEED": seed})


def built(site):
    files = (each for each in (site / "calcs").rglob("*.*") if each.is_file() and each.suffix != ".xlsx")
    return {each.relative_to(site): each.read_bytes() for each in files}


KILL = """
import os
replace, moves = os.replace, []
def dying(*paths):
    moves.append(paths)
    os._exit(9) if len(moves) == 7 else replace(*paths)
os.replace = dying
"""


def test_two_builds_at_once_after_a_killed_one_equal_a_cold_one_whatever_the_hash_seed(folder, tmp_path):
    (folder / "mkdocs.yml").write_text(CONFIG + "hooks: [kill.py]\n")
    (folder / "kill.py").write_text(KILL)
    assert started(folder).wait() == 9
    assert {len(each.name) for each in (folder / FOLDER).glob("[0-9a-f]*")} == {40, 57}  # whole, and unfinished
    (folder / "mkdocs.yml").write_text(CONFIG)
    put(folder, "calcs/loads.yml", 3)
    fresh = shutil.copytree(folder, tmp_path / "fresh", ignore=shutil.ignore_patterns(FOLDER))
    builds = [started(folder, "1", "one"), started(folder, "2", "two"), started(fresh, "3")]
    assert [each.wait() for each in builds] == [0, 0, 0]
    assert built(folder / "one") == built(folder / "two") == built(fresh / "site") != {}
    assert not any(FOLDER in each.parts for each in (folder / "one").rglob("*"))
    assert started(folder, "4", "three").wait() == 0 and built(folder / "three") == built(fresh / "site")
