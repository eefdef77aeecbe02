"""Keeps the worst of a member's sheets, where the whole sheet is worked for each row."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from workings.checks.tension import is_mostly_tension
from workings.engine.algebra.expression import Symbol
from workings.engine.algebra.units import ONE
from workings.engine.sheet.calculation import Calculation, severity
from workings.engine.sheet.cases import CaseTable
from workings.engine.sheet.over_cases import ProvisionsOfEach, WorstOfEach
from workings.engine.sheet.steps import CheckStart, Note, Step, Verification
from workings.engine.sheet.values import Quantity, Value
from workings.language import shown
from workings.project.errors import Location, fault
from workings.project.schedules.member import ScheduleMember
from workings.project.schedules.packed import PackedRows
from workings.project.values.scope import same

_VERDICT = ""  # no value has this name


def verdict_of(worst: Verification | None) -> dict[str, Value]:
    ratio = {} if worst is None or worst.utilisation is None else {"utilisation": Quantity(worst.utilisation, ONE)}
    return {"status": worst.status if worst else "info", **ratio}


def rank(sheet: Calculation) -> tuple[bool, float]:
    return severity(sheet.governing) if sheet.governing else (False, -1.0)


class _Opening:
    """The worst of each verification, and what each check provides, over all rows."""

    def __init__(self) -> None:
        self.worst = WorstOfEach()
        self.provided: dict[int, ProvisionsOfEach] = defaultdict(ProvisionsOfEach)

    def add(self, case: str, sheet: Calculation) -> None:
        self.worst.add(case, sheet.steps)
        for index, start in enumerate(step for step in sheet.steps if isinstance(step, CheckStart)):
            self.provided[index].add(case, start.provides)

    def steps_of(self, sheet: Calculation) -> Iterator[Step]:
        provided = iter(self.provided.values())
        for step in sheet.steps:
            yield replace(step, provides=next(provided).all) if isinstance(step, CheckStart) else step


def row_by_row(
    member: ScheduleMember, sheets: Iterator[Calculation], chosen: Collection[str], at: Location
) -> Calculation:
    """The calculation of the worst row, with a table of all the rows before it. `chosen` are the sizes to build."""
    first = worst = next(sheets)
    packed, index = PackedRows([{**first.values, _VERDICT: first.governing}]), 0
    differing, cautions = set(), dict(first.cautions)
    opening = _Opening()
    opening.add(member.rows[0].case or member.rows[0].words, first)
    for number, sheet in enumerate(sheets, start=1):
        opening.add(member.rows[number].case or member.rows[number].words, sheet)
        for name in (each for each in first.results if each.rpartition(".")[2] in chosen):
            if name not in sheet.values or not same(sheet.values[name], first.values[name]):
                raise fault(
                    at,
                    f"the rows of one member would each get their own {name}. To size it for them all, let the rows "
                    f"differ only in forces that go straight to the checks; they differ in {', '.join(member.varying)}",
                )
        differing |= {name for name, value in first.values.items() if sheet.values.get(name) != value}
        packed.append({**sheet.values, _VERDICT: sheet.governing})
        cautions |= sheet.cautions
        if rank(sheet) > rank(worst):
            worst, index = sheet, number
    rows = [*packed.rows[:index], {**worst.values, _VERDICT: worst.governing}, *packed.rows[index + 1 :]]
    names = dict.fromkeys([*(name for name in first.values if name in differing), *member.varying])
    cases = PackedRows({name: row[name] for name in names if name in row} | verdict_of(row[_VERDICT]) for row in rows)
    printed = {note.id for note in worst.cautions}
    others = [
        replace(note, text=shown("In another load case: {0}", note.text)) for note in cautions if note.id not in printed
    ]
    steps = (replace(_table(member, rows, worst, index), worst=opening.worst.all), *others, *opening.steps_of(worst))
    forces = [force.si for row in rows if isinstance(force := row.get("N_Ed"), Quantity)]
    if forces and max(forces) > 0 and not is_mostly_tension(forces):
        # Tension beside a like compression is uplift, and not a wrong sign.
        steps = tuple(step for step in steps if not (isinstance(step, Note) and step.id == "tension"))
    return replace(worst, steps=steps, varying=tuple(member.varying), load_cases=tuple(cases.rows))


def _table(member: ScheduleMember, rows: list[Mapping[str, object]], worst: Calculation, index: int) -> CaseTable:
    names = [
        name
        for name in dict.fromkeys([*member.varying, *worst.results[:4]])
        if isinstance(worst.values.get(name), Quantity | str)
    ]

    def cell(value: object) -> Quantity | Verification | str:
        return value if isinstance(value, Quantity | Verification | str) else "–"

    cells = tuple(
        (row.words, *(cell(own.get(name)) for name in (*names, _VERDICT)))
        for row, own in zip(member.rows, rows, strict=True)
    )
    columns: tuple[Symbol | str, ...] = (shown("Load case"), *(Symbol(name, ONE) for name in names), "Verdict")
    which = (
        shown("governs, and is written out below")
        if worst.governing
        else shown("is written out below; nothing is verified, so none governs")
    )
    return CaseTable(shown("Every load case. The marked one {0}", which), columns, cells, frozenset([index]))
