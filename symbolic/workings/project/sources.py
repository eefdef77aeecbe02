"""Where the values of a sheet come from: its inputs, its annex and the sheets that it uses."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from workings.engine.sheet.calculation import Calculation
from workings.engine.sheet.steps import Assumption, Given, Note, Step, warning
from workings.language import joined, place, shown
from workings.project.errors import Location
from workings.project.files.sheet_file import SheetFile
from workings.project.values.evaluator import Evaluator
from workings.project.values.later_parameters import is_plain_input


def input_rows(evaluator: Evaluator, steps: Sequence[Step]) -> tuple[Given, ...]:
    order = {name: index for index, name in enumerate(evaluator.settings.inputs)}
    in_checks = {each.name for step in steps for each in getattr(step, "given", ())}
    given = []
    for name, found in {**evaluator.scope.bindings, **evaluator.scope.borrowed}.items():
        if found.is_input and not (found.from_annex and name in in_checks):
            overrides = name in evaluator.annex.parameters and not found.from_annex
            overrides &= not is_plain_input(name, evaluator.standard_of_input)
            origin = found.origin + (shown("; overrides annex {0}", evaluator.annex.name) if overrides else "")
            is_parameter = found.from_annex or overrides
            row = name, found.value, found.description, origin, found.written
            given.append(Given(*row, is_parameter=is_parameter, clause=found.clause, from_annex=found.from_annex))
    return tuple(sorted(given, key=lambda each: order.get(each.name, len(order))))


def recommended(evaluator: Evaluator) -> tuple[Assumption, ...]:
    bindings, annex = evaluator.scope.bindings, evaluator.annex
    return tuple(
        Assumption(name, found.value) for name, found in bindings.items() if found.from_annex and annex.lacks(name)
    )


def source_warnings(file: SheetFile, evaluator: Evaluator) -> list[Note]:
    notes = [
        warning(f"failing-{used.id}", shown("This sheet uses {0}, which fails.", used.id))
        for used in with_those_used(evaluator.scope.uses.values())
        if used.status == "fail"
    ]
    if guess := file.guessed_encoding:
        notes.append(
            warning("encoding", shown("The input file is not UTF-8, and was read as {0}. Check its letters.", guess))
        )
    national = evaluator.annex.national
    for name in (each.name for each in recommended(evaluator) if national and each.name.startswith("gamma_M")):
        text = shown("The set {0} has no {1}, so the recommended value is used.", national, name)
        notes.append(warning(f"annex-{name}", joined(" ", (text, shown("Give that of the national annex.")))))
    return notes


def with_those_used(sheets: Iterable[Calculation]) -> list[Calculation]:
    """These sheets, and all that they use, directly or through other sheets."""
    found = list(dict.fromkeys(sheets))
    for each in found:
        found += [used for used in each.uses.values() if used not in found]
    return found


def origin_text(at: Location, own: Path | None, relative: Callable[[Path], str]) -> str:
    """Where an input is written, as the sheet of the file `own` prints it."""
    if at.column:
        return shown("{0}, row {1}", at.path.name, at.line)
    return place(shown("line {0}", at.line) if at.path == own else shown("{0}, line {1}", relative(at.path), at.line))
