"""Runs a check file. Its steps go through the same code as a sheet's, with names of their own."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from copy import copy
from dataclasses import replace
from functools import partial

from workings.checks.parameters import parameters
from workings.engine.algebra.units import ONE
from workings.engine.errors import Refusal, did_you_mean
from workings.engine.sheet.calculation import Calculation
from workings.engine.sheet.check import ListInput, Number, Word
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.steps import CheckStart, Note
from workings.engine.sheet.values import Quantity, Value
from workings.language import joined, shown
from workings.project.errors import InputError, Location, Problem, fault
from workings.project.files.yaml_tree import Node
from workings.project.guards.check_files import report_run
from workings.project.guards.force_guard import FileReport
from workings.project.own_checks.check_file import CheckFile, FileCheck
from workings.project.sheet_run import SheetRun
from workings.project.sources import origin_text
from workings.project.steps.check_step import is_given_on_sheet
from workings.project.steps.each_case import hand_over, run_each_case
from workings.project.values.actions import Actions
from workings.project.values.input_values import accepted_number, require_sign
from workings.project.values.scope import Binding, lineage

MOST_WORK = 50_000  # steps, times load cases


def for_step(check: FileCheck, caller: SheetRun, at: Location) -> FileCheck:
    """The check as the step of `caller` at this place runs it."""
    file, taken, report = check.file, dict[str, Binding](), FileReport()

    def run_once(sheet: Sheet) -> None:
        _FileRun(file, caller, at, dict(_arguments(check, sheet, taken, caller, at))).write_on(sheet, report)

    def run(sheet: Sheet) -> None:
        if len(sheet.cases) * file.size > MOST_WORK:
            raise Refusal(f"its steps, times the load cases, are more than {MOST_WORK}; merge or group some actions")
        if sheet.cases:
            run_each_case(sheet, run_once, [each.name for each in check.results], file.sizes)
        else:
            run_once(sheet)

    return replace(check, run=run, taken=taken, report=report)


def _arguments(
    check: FileCheck, sheet: Sheet, taken: Mapping[str, Binding], caller: SheetRun, at: Location
) -> Iterator[tuple[str, Binding]]:
    """What the file takes, and the parameters that the sheet overrides. Each keeps the place where it was written."""
    for name, take in check.file.takes.items():
        if isinstance(take.spec, Number) and name not in taken:  # the load case gives it
            yield name, _of_load_case(take.spec, sheet, at)
        else:
            value = _as_used(sheet.given[name], take.spec)
            written = sheet.word(name) or taken[name].written
            yield name, _argument(taken[name], value, written)
        for limit in take.limits:
            sheet.require(limit, f"{name} is outside the range of this check")
    for spec in check.parameters:
        if spec.name in sheet.given or is_given_on_sheet(spec.name, caller.evaluator):
            sheet.take(spec.symbol)
            value = taken[spec.name].value
            yield spec.name, _argument(taken[spec.name], value, taken[spec.name].written)


def _of_load_case(spec: Number, sheet: Sheet, at: Location) -> Binding:
    if not sheet.has(spec.name):  # a quasi-permanent effect, where no action has such a part
        sheet.quote(spec.description, shown("none"), {spec.symbol: 0})
    symbol = sheet.derived.get(spec.name, spec.symbol)
    found = Binding(sheet.quantity(symbol), at, shown("Load case"), is_input=True)
    try:
        require_sign(spec, found)
        return replace(found, value=accepted_number(spec, found))
    except InputError as error:
        raise Refusal(error.problems[0].message) from None


def _as_used(value: Value, spec: object) -> Value:
    """Choices such as 1, 2 and 3 are numbers in a formula and in a table."""
    is_numbered = isinstance(spec, Word) and spec.choices and all(re.fullmatch(r"\d+", each) for each in spec.choices)
    return Quantity(float(value), ONE) if is_numbered and isinstance(value, str) else value


def _argument(found: Binding, value: Value, written: str) -> Binding:
    own = Binding(value, found.location, found.origin, written, found.description, is_input=True, rows=found.rows)
    own.expression, own.reads, own.of_one_case = found.expression, found.reads, found.of_one_case
    own.only_tested = found.only_tested
    own.not_a_number = "" if isinstance(value, Quantity) else found.not_a_number
    return own


class _FileRun(SheetRun):
    def __init__(self, file: CheckFile, caller: SheetRun, at: Location, arguments: Mapping[str, Binding]) -> None:
        as_called = copy(file)
        as_called.settings = replace(
            caller.settings, inputs=file.settings.inputs, reading=file.settings.reading, logo=None
        )
        super().__init__(as_called, file.project, sheet_type=caller.sheet_type)
        self.source, self.caller, self.called_at, self.arguments = file, caller, at, arguments
        self.scope.bindings.update(arguments)
        for name, take in file.takes.items():
            columns = take.spec.columns if isinstance(take.spec, ListInput) else ()
            specs = {name: take.spec, **{f"{name}.{each.name}": each for each in columns}}
            self.scope.choices |= {
                own: each.choices for own, each in specs.items() if isinstance(each, Word) and each.choices
            }

    def _origins(self) -> Callable[[Location], str]:
        return partial(origin_text, own=None, relative=self.project.relative)

    def _actions(self, asking: Node) -> Actions:
        raise fault(asking.location, "a check has no actions of its own; put 'over' on the step that runs this check")

    def write_on(self, sheet: Sheet, report: FileReport) -> None:
        try:
            calculation = self._calculate()
        except InputError as error:
            for step in self.steps:  # a reference page lists what was reached
                sheet.add(step)
            raise InputError(map(self._in_context, error.problems)) from None
        # These rows join those at the start of the check.
        constants = tuple(each for each in calculation.inputs if each.name not in self.arguments)
        sheet.add(CheckStart(self.source.id, "", "", False, "", constants, (), ()))
        given = {name: self.scope.bindings[name] for name in self.source.gives if name in self.scope.bindings}
        report_run(report, self.guard, self.arguments, given)
        behind = lineage(given.values(), through_conditions=False)
        passed_on = {f"unchecked-{name}" for name in (*given, *behind.values())}
        for step in calculation.steps:
            if isinstance(step, Note) and step.id == "encoding":
                sheet.add(replace(step, text=joined(": ", (self.source.id, step.text))))
            elif not (isinstance(step, Note) and step.id in passed_on):
                sheet.add(step)
        for name in dict.fromkeys([*given, *calculation.results]):
            is_working = isinstance(calculation.values.get(name), Quantity) and not sheet.has(name)
            if name in given or is_working or (name in self.source.sizes and name not in self.arguments):
                hand_over(sheet, name, self.scope.bindings[name])
        self._tell_caller(sheet, calculation)

    def _calculate(self) -> Calculation:
        for name, node in self.source.gives.items():
            if name in self.settings.inputs and (found := self.evaluator.find(name, node.location)):
                found.read = True
        calculation = self.run()
        if not self.stopped and (problems := [*self._unused(), *self._not_given()]):
            raise InputError(problems)
        return calculation

    def _unused(self) -> Iterator[Problem]:
        """To the sheet, a force that this check takes counts as verified."""
        for name, take in self.source.takes.items():
            if not self.arguments[name].read and not self.source.is_in_a_formula(name):
                yield Problem(take.at, f"no step uses {name}; use it, or remove it from takes")

    def _not_given(self) -> Iterator[Problem]:
        for name, node in self.source.gives.items():
            if name not in self.scope.unreached and not self.evaluator.find(name, node.location):
                hint = did_you_mean(name, self.results, "add it to a let")
                yield Problem(node.location, f"the check gives {name}, but no step works it out{hint}")

    def _in_context(self, problem: Problem) -> Problem:
        if problem.location.path != self.path:
            return problem
        at = self.called_at
        return replace(problem, message=f"{problem.message} (run from {at.path.name}, line {at.line})")

    def _tell_caller(self, sheet: Sheet, calculation: Calculation) -> None:
        """The sheet shows the pictures, and says which parameters its annex lacks."""
        for name, picture in calculation.pictures.items():
            if self.caller.pictures.setdefault(name, picture) != picture:
                raise Refusal(f"it shows a picture {name}, and the sheet shows another of that name; rename one")
        for spec in self.source.check.parameters:
            if spec.name in parameters() and (found := self.scope.bindings.get(spec.name)) and found.from_annex:
                sheet.take(spec.symbol)
