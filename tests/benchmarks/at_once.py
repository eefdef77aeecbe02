"""Work that can be done over arrays or one by one."""

import random
from functools import partial
from unittest.mock import patch

from benchmarks import force_tables, projects

from workings.engine.sheet import sheet
from workings.engine.sheet.at_once.tally import TALLY
from workings.engine.sheet.steps import FigureStep
from workings.project.garbage import fewer_collections
from workings.project.project import Project, sheets_of

COLUMNS = """\
schedule: forces.csv
inputs: {b: 400 mm, h: 500 mm, concrete: C30/37, steel: B500B, A_s1: 4Ø20, A_s2: 4Ø20, d_1: 50 mm, d_2: 50 mm}
actions:
  Dead: {kind: permanent}
  Live: {kind: imposed B}
  Snow: {kind: snow}
  Wind: {kind: wind, reversible: true}
steps: [{check: rc.section.resistance, over: ULS}]
"""


def _write_load_cases(folder):
    """Five columns, with four load cases at five stations."""
    pick, rows = random.Random(1), ["member,case,x [m],N_Ed [kN],M_Ed [kNm]"]
    for member in range(5):
        for case in ("Dead", "Live", "Snow", "Wind"):
            force, foot, top = pick.uniform(50, 400), pick.uniform(-40, 40), pick.uniform(-40, 40)
            rows += [f"C{member},{case},{x},{force - x:.3f},{foot + (top - foot) * x / 4:.3f}" for x in range(5)]
    folder.mkdir()
    (folder / "forces.csv").write_text("\n".join(rows))
    (folder / "columns.yml").write_text(COLUMNS, encoding="utf-8")
    return folder / "columns.yml"


@fewer_collections()
def _schedule(path, on_arrays, _):
    with patch.object(TALLY, "pays_for_arrays", lambda count: on_arrays):
        if not sheets_of(Project(path.parent).outcome(path)):
            raise SystemExit(f"{path} was refused")


def _curves(figure, on_arrays, _):
    with patch.object(sheet, "WORTH_ARRAYS", 1 if on_arrays else 1000):
        for _ in range(100):
            figure.work_out()


def works(folder):
    section = projects.write_site(folder / "section", 1, sheets=True)
    steps = Project(section.parent).outcome(section).steps
    curve = next(each for each in steps if isinstance(each, FigureStep) and each.caption.startswith("Interaction"))
    return {
        "Rows on arrays": partial(_schedule, force_tables.write_schedule(folder / "rows", 600, "steel.section")),
        "Combinations on arrays": partial(_schedule, _write_load_cases(folder / "cases")),
        "100 N–M curves on arrays": partial(_curves, curve),
    }
