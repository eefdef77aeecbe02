"""Runs a check or a file."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path

import yaml

from workings.api.arguments import Text, written
from workings.api.errors import bad_call
from workings.api.result import Result
from workings.engine.errors import did_you_mean
from workings.engine.sheet.calculation import Calculation
from workings.engine.sheet.check import Check
from workings.project.errors import InputError, Location
from workings.project.files.folders import ENDINGS
from workings.project.files.root import find_root
from workings.project.files.settings import Settings
from workings.project.files.sheet_file import UnsavedFile
from workings.project.files.yaml_tree import Node
from workings.project.history.approvals import Review, review_of
from workings.project.own_checks import loading
from workings.project.project import Project
from workings.project.selection import calculate
from workings.project.sheet_run import SheetRun

Place = str | PathLike[str]


def run_files(path: Place) -> list[Result]:
    """Every sheet of a folder or a schedule."""
    return [Result(sheet, review_of(sheet, root)) for sheet, root in calculate([Path(path)]).items()]


def run_file(path: Place) -> Result:
    """One sheet: an input file, or a sheet's id."""
    results = run_files(path)
    if len(results) > 1:
        raise bad_call(f"{path} gives {len(results)} sheets; use run_files, or name one, such as '{results[0].id}'")
    return results[0]


def run_check(
    check: str | Check, inputs: Mapping[str, object], *, annex: str | None = None, project: Place | None = None
) -> Result:
    """Runs one check on these inputs. With a `project`, its own checks and its defaults are used too."""
    runner = Runner(check, annex, project)
    return Result(runner.run(runner.written(inputs)), Review())


class Runner:
    """Runs one check, with one annex and project, on any number of sets of inputs."""

    def __init__(self, check: str | Check, annex: str | None, project: Place | None) -> None:
        self.annex = {} if annex is None else {"annex": str(annex)}
        extra = check if isinstance(check, Check) else None
        if project is None:
            self.project = Project.without_files(loading.load(None, extra))
            self.folder, self.inherited = self.project.root, Settings()
        else:
            given = Path(project).resolve()
            if not given.is_dir():
                raise bad_call(f"there is no folder '{project}'; a project is the folder of mkdocs.yml, or of sheets")
            root = find_root(given)
            self.project = Project(root, load_checks=lambda: loading.load(root, extra))
            self.folder = given if given.is_relative_to(self.project.root) else self.project.root
            self.inherited = self.project.settings(self.folder)
        catalogue = self.project.catalogue
        check_id = check.id if isinstance(check, Check) else str(check)
        is_file = project is not None and check_id.lower().endswith(ENDINGS)
        if check_id not in catalogue and not is_file:
            hint = did_you_mean(check_id, catalogue, "'workings checks' lists them")
            own = " (an own check needs project=)" if project is None else ""
            raise bad_call(f"unknown check '{check_id}'{hint}{own}")
        self.name, self.check = check_id, self.project.check(Node(Location(self.folder / "<python>.yml"), check_id))
        self.annex_name = str(annex or (self.inherited.annex.content if self.inherited.annex else "EN"))

    def written(self, inputs: object) -> dict[str, Text]:
        return written(inputs, (*self.check.inputs, *self.check.parameters))

    def run(self, inputs: Mapping[str, Text]) -> Calculation:
        steps = [{"check": self.name}]
        sheet = {"title": str(self.check.title), **self.annex, "decimal": "point", "inputs": inputs, "steps": steps}
        path = self.folder / "<python>.yml"
        try:
            file = UnsavedFile(path, yaml.safe_dump(sheet, allow_unicode=True, sort_keys=False), self.inherited)
            return replace(_Run(file, self.project).run(), id=self.check.id)
        except InputError as error:
            faults = (each.cause if each.location.path == path else str(each) for each in error.problems)
            raise bad_call("\n".join(faults).replace("under inputs or with", "to the inputs")) from None


class _Run(SheetRun):
    def _origins(self) -> Callable[[Location], str]:
        path, in_a_file = self.path, super()._origins()
        return lambda at: "Python" if at.path == path else in_a_file(at)
