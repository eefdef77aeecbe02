"""Measures each speed target beside what it is set against. docs/speed.md gives the method."""

import argparse
import random
import shutil
import tempfile
import time
from functools import partial
from math import isclose
from pathlib import Path
from statistics import median

from benchmarks import force_tables, processes, projects

BUILD = ("-m", "mkdocs", "build", "--quiet")
EXAMPLES = Path(__file__).parents[2] / "calcs"
BATCH = 1000


def report(work, figures, result, target, met):
    print(f"{work:44} {figures:24} {result:14} {target:14} {'met' if met else 'MISSED'}", flush=True)


def _both(ours, theirs):
    return " / ".join(f"{each:.3g} s" if each >= 1 else f"{1000 * each:.3g} ms" for each in (ours, theirs))


def faster(work, ours, theirs, target):
    report(work, _both(ours, theirs), f"{theirs / ours:.1f}× faster", f"at least {target}×", theirs / ours >= target)


def within(work, ours, theirs, target):
    report(work, _both(ours, theirs), f"{ours / theirs:.2f}×", f"at most {target}×", ours / theirs <= target)


def in_turns(works, new_input, rounds, calls):
    """The median seconds of each. They take turns, so that a busy spell slows them alike. The first round warms up."""
    times = [[] for _ in works]
    for _ in range(rounds + 1):
        for work, own in zip(works, times, strict=True):
            for given in [new_input() for _ in range(calls)]:
                started = time.perf_counter()
                work(given)
                own.append(time.perf_counter() - started)
    return [median(own[calls:]) for own in times]


def sheet(folder):
    from benchmarks import one_sheet

    works = one_sheet.ours, one_sheet.with_efficalc, one_sheet.with_handcalcs
    ours, efficalc, handcalcs = in_turns(works, partial(one_sheet.inputs, folder, random.Random(1)), rounds=5, calls=5)
    faster("15 formulas to HTML / efficalc", ours, efficalc, 20)
    faster("15 formulas to HTML / handcalcs to LaTeX", ours, handcalcs, 100)


def moment(folder):
    from benchmarks import one_moment

    works = one_moment.ours(), one_moment.theirs()
    if not isclose(*(work(500e3) for work in works), rel_tol=0.02):
        raise SystemExit("the two moments differ")
    times = in_turns(works, partial(random.Random(1).uniform, 0, 1500e3), rounds=10, calls=20)
    faster("One ultimate moment / structuralcodes", *times, 20)
    batch, pick = one_moment.in_a_batch(), random.Random(2)
    if not isclose(batch([500e3] * BATCH)[-1], works[0](500e3)):
        raise SystemExit("the moment in a batch differs")

    def forces():
        return [pick.uniform(0, 1500e3) for _ in range(BATCH)]

    ours, theirs = in_turns([batch, lambda forces: works[1](forces[0])], forces, rounds=10, calls=5)
    faster("The same in a batch of 1,000", ours / BATCH, theirs, 200)


def build(folder):
    def cold(count, sheets, sample_memory=False):
        site = Path(tempfile.mkdtemp(dir=folder)) / "site"
        first = projects.write_site(site, count, sheets)
        return site, first, *processes.run(*BUILD, folder=site, sample_memory=sample_memory)

    def one_turn():
        (*_, small, _), (*_, empty, _) = cold(100, True), cold(1000, False)
        site, first, large, _ = cold(1000, True)
        first.write_text(projects.section(5000), encoding="utf-8")
        return small, empty, large, processes.run(*BUILD, folder=site)[0]

    megabytes = cold(1000, True, sample_memory=True)[-1]  # apart, as reading the memory takes time
    small, empty, large, again = map(median, zip(*(one_turn() for _ in range(3)), strict=True))
    within("1,000 sheets / 1,000 empty pages", large, empty, 2.5)
    report("1,000 sheets, peak memory of all processes", "", f"{megabytes:.0f} MB", "at most 700 MB", megabytes <= 700)
    within("1,000 sheets / 100 sheets", large, small, 11)
    within("Next build, one edit / 1,000 empty pages", again, empty, 1.5)


def serve(folder):
    def edits(name, text):
        source, times = projects.write_site(folder / name, 100, text is projects.section), []
        with processes.served(folder / name) as wait_for:
            wait_for("calcs/f0/c0/", "Column 0")
            for number in range(5000, 5021):
                time.sleep(random.Random(number).uniform(0.5, 1))  # the server looks for changes twice a second
                started = time.perf_counter()
                source.write_text(text(number), encoding="utf-8")
                wait_for("calcs/f0/c0/", f"Column {number}")
                times.append(time.perf_counter() - started)
        return median(times)

    within("Edit among 100 sheets / empty pages", edits("ours", projects.section), edits("empty", projects.empty), 1.5)


def _cold_run(top, path):
    """`top` is the folder of the project, which holds its kept work."""

    def work(_):
        shutil.rmtree(top / ".workings_cache", ignore_errors=True)
        processes.run("-m", "workings", "run", str(path))

    return work


def _against_sympy(name, work, target, rounds):
    times = in_turns([work, lambda _: processes.run("-c", "import sympy")], lambda: None, rounds, calls=1)
    within(f"{name} / import sympy", *times, target)


def command(folder):
    _against_sympy("Run of one sheet", _cold_run(folder, projects.write_site(folder, 1, sheets=True)), 2.5, rounds=5)


def building(folder):
    calcs = shutil.copytree(EXAMPLES, folder / "calcs", ignore=shutil.ignore_patterns(".workings_cache"))
    (folder / "mkdocs.yml").write_text(projects.CONFIG % "workings")
    _against_sympy("Run of the one-frame building", _cold_run(folder, calcs / "building"), 10, rounds=3)
    _against_sympy("Run of the whole building", _cold_run(folder, calcs / "whole-building"), 40, rounds=3)


def growth(folder):
    from workings.project.files.folders import sheet_files
    from workings.project.garbage import fewer_collections
    from workings.project.project import Project

    def lending(count):
        root = projects.write_lenders(folder / f"lenders-{count}", count)

        @fewer_collections()  # as in the command and in a build
        def work(_):
            if any(isinstance(each, Exception) for each in Project(root).outcomes(sheet_files(root)).values()):
                raise SystemExit("a sheet that lends an input was refused")

        return work

    times = in_turns([lending(1000), lending(100)], lambda: None, rounds=3, calls=1)
    within("1,000 sheets that lend inputs / 100", *times, 12)
    frames = [projects.write_frame(folder / f"bays-{bays}", bays) for bays in (30, 3)]
    times = in_turns([_cold_run(each, each) for each in frames], lambda: None, rounds=3, calls=1)
    within("A frame of 30 bays / 3 bays", *times, 12)


def arrays(folder):
    from benchmarks import at_once

    for work, run in at_once.works(folder).items():
        ours, singly = in_turns([partial(run, True), partial(run, False)], lambda: None, rounds=7, calls=1)
        print(f"{work + ' / one by one':44} {_both(ours, singly):24} {singly / ours:.1f}× as fast", flush=True)


def _force_table(folder, check, rows):
    path = force_tables.write_schedule(Path(tempfile.mkdtemp(dir=folder)) / "table", rows, check)
    seconds, megabytes = processes.run("-m", "workings", "run", str(path), cpu=True)
    figures = f"{seconds:.0f} s, {1000 * seconds / rows:.2f} ms a row"
    report(f"{rows:,} rows, {check}", figures, f"{megabytes:.0f} MB", "under 1000 MB", megabytes < 1000)
    return seconds


def table(folder):
    before, large, after = (_force_table(folder, "steel.member", rows) for rows in (30_000, 300_000, 30_000))
    within("300,000 rows / 30,000 rows", large, (before + after) / 2, 11)


def sections(folder):
    _force_table(folder, "steel.section", 30_000)


ROWS = {
    each.__name__: each for each in (sheet, moment, build, serve, command, building, growth, arrays, table, sections)
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", nargs="*", help=f"any of {', '.join(ROWS)}; all if none is named")
    names = parser.parse_args().rows or list(ROWS)
    if unknown := [name for name in names if name not in ROWS]:
        parser.error(f"there is no row '{unknown[0]}'; choose from {', '.join(ROWS)}")
    for name in names:
        with tempfile.TemporaryDirectory() as temporary:
            ROWS[name](Path(temporary).resolve())
