"""Repeats a sheet for each member of a table. Several rows for one member are its load cases."""

from __future__ import annotations

import re
from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache, partial
from typing import Any

from workings.checks.parameters import parameters
from workings.engine.errors import did_you_mean
from workings.engine.sheet.calculation import Calculation, governing
from workings.engine.sheet.member_name import MemberName
from workings.engine.sheet.values import Rows, Value
from workings.language import shown
from workings.project.errors import InputError, Problem, fault
from workings.project.files.dependencies import Recorded, record
from workings.project.files.sheet_file import SheetFile, scalars
from workings.project.garbage import fewer_collections
from workings.project.schedules import large_schedule, long_tables
from workings.project.schedules.from_table.input_columns import SheetNeeds
from workings.project.schedules.from_table.members import MOST_PROBLEMS, TableMembers
from workings.project.schedules.member import ScheduleMember, members_of_list
from workings.project.schedules.member_run import MemberRun
from workings.project.schedules.row_by_row import verdict_of
from workings.project.schedules.table_actions import declared_cases
from workings.project.sheet_run import SheetProject
from workings.project.tables.reader import names_a_table
from workings.project.values.grammar import NAME
from workings.project.values.scope import exports_of

# Keys whose values are words, and so mention no name.
_WORDS = (
    "text",
    "description",
    "clause",
    "note",
    "check",
    "as",
    "over",
    "kind",
    "group",
    "reversible",
    "direction",
    "signs",
    "case",
)
Progress = Callable[[str, int, int], None]


@dataclass(frozen=True)
class Schedule:
    id: str
    title: str
    source: str
    table: str
    members: tuple[Calculation, ...]
    chosen: frozenset[str]  # the results that are sizes to build

    @cached_property
    def as_used(self) -> Calculation:
        """What a sheet that uses it gets: the list `members`, with a row for each member and load case."""
        rows: list[Mapping[str, Value]] = []
        for each in self.members:
            shared = {**each.values, "member": MemberName.of(each), **verdict_of(each.governing)}
            cases: tuple[Any, ...] = each.load_cases
            rows += [ChainMap(case, shared) for case in cases] or [shared]
        worst = governing(each.governing for each in self.members if each.governing)
        steps, values = (worst,) if worst else (), {"members": Rows(tuple(rows))}
        whole = replace(self.members[0], id=self.id, title=self.title, member="", forces={}, combinations=None)
        return replace(whole, steps=steps, values=values, results=(), actions=())

    @cached_property
    def has_cases(self) -> bool:
        return any(each.varying for each in self.members)

    def cases(self) -> Iterator[dict[str, Value]]:
        """Every row of every member's tables of cases, including those that its sheet leaves out."""
        for sheet in self.members:
            yield from long_tables.every_case(sheet)


class ScheduleRun:
    def __init__(self, file: SheetFile, project: SheetProject) -> None:
        self.file, self.project = file, project
        self._lent: dict[str, Mapping[str, Value]] = {}
        self._opened: Recorded[Source | InputError] | None = None
        self._members: dict[str, Recorded[Calculation]] = {}
        self.checks = project.checks_of(file)
        formulas = [text for key in ("steps", "actions") for text in scalars(file.part(key), _WORDS)]
        formulas += [text for each in file.settings.inputs.values() for text in scalars(each.node, _WORDS)]
        # A word that follows a number is a unit.
        self.mentioned = {
            name for text in formulas for name in NAME.findall(re.sub(r"(?<![\w.])\d[\d.]* ?\w*", " ", text))
        }
        inputs = (each.name for check in self.checks for each in check.inputs)
        own_parameters = (each.name for check in self.checks for each in check.parameters)
        self.wanted = list(dict.fromkeys([*inputs, *sorted(self.mentioned), *parameters(), *own_parameters]))

    def lent(self, alias: str) -> Mapping[str, Value] | None:
        uses = self.file.part("uses").mapping("uses")
        if alias in uses and alias not in self._lent:
            used = self.project.used(uses[alias])
            self._lent[alias] = {**exports_of(used), **used.values}
        return self._lent.get(alias)

    def _source(self, needs: SheetNeeds, progress: Progress) -> Source:
        node = self.file.keys["schedule"]
        alias, _, name = str(node.content).strip().partition(".")
        lent = None if names_a_table(node) else self.lent(alias)
        if lent is None:
            actions = declared_cases(self.file.part("actions"))
            table = TableMembers(needs, actions, self.project.resolve, progress)
            counts = {name: len(entries) for name, entries in table.entries.items()}
            run = MemberRun(needs, self.project, bool(actions), table.unsigned)
            is_large = len(table.table.lines) > large_schedule.LARGE_TABLE
            return Source(self.project.relative(table.table.path), counts, table.member, run, is_large=is_large)
        used = self.project.used(self.file.part("uses").mapping("uses")[alias])
        lists = {key: value for key, value in lent.items() if isinstance(value, Rows)}
        if name not in lists:
            raise fault(node.location, f"{used.id} has no list '{name}'" + did_you_mean(name, lists))
        source = shown("the list {0} of {1}", name, used.id)
        members = members_of_list(lists[name], source, set(self.wanted), node.location)
        counts = {name: len(each.rows) for name, each in members.items()}
        own_labels = any(each.name == name for each in used.inputs)
        run = MemberRun(needs, self.project, False, ())
        return Source(source, counts, members.__getitem__, run, own_labels, is_list=True)

    def source(self, progress: Progress) -> Source:
        """The table or the list, which is read once."""

        def read() -> Source | InputError:
            try:
                return self._source(
                    SheetNeeds(self.file, self.checks, self.wanted, self.mentioned, self.lent), progress
                )
            except InputError as error:
                return error

        self._opened = self._opened or record(read)
        if isinstance(source := self._opened.use(), InputError):
            raise source
        return source

    def member(self, source: Source, name: str, report: Callable[[float], None] = lambda share: None) -> Calculation:
        """This notes all that the member reads, but not the table: `source.rows_of` gives its part of that."""
        if source.is_large:
            return source.calculate(name, report)
        if name not in self._members:
            self._members[name] = record(partial(source.calculate, name, report))
        return self._members[name].use()

    def without_members(self, source: Source) -> Schedule:
        sheet_id = self.project.sheet_id(self.file.path)
        return Schedule(sheet_id, self.file.title, self.file.text, source.name, (), source.run.chosen)

    @fewer_collections()
    def run(self, progress: Progress) -> Schedule:
        sheet_id, source = self.project.sheet_id(self.file.path), self.source(progress)
        again = lru_cache(maxsize=1)(source.calculate)
        calculations: list[Calculation] = []
        found: dict[Problem, list[tuple[str, int]]] = {}
        done, count = 0, sum(source.counts.values())

        def report(before: int, rows: int, share: float) -> None:
            progress(sheet_id, before + int(share * rows), count)

        for tried, (name, rows) in enumerate(source.counts.items(), start=1):
            progress(sheet_id, done, count)
            done, before = done + rows, done
            try:
                sheet = self.member(source, name, partial(report, before, rows))
                if source.is_large:
                    is_held = tried <= large_schedule.MEMBERS_HELD
                    sheet = (large_schedule.lightened if is_held else large_schedule.summarised)(
                        sheet, partial(again, name)
                    )
                calculations.append(sheet)
            except InputError as error:
                for problem in error.problems:
                    found.setdefault(problem, []).append((name, error.row or source.first_row(name)))
                if len(found) >= MOST_PROBLEMS or (tried >= MOST_PROBLEMS and not calculations):
                    break
        progress(sheet_id, count, count)
        if len(calculations) < len(source.counts):
            raise InputError(_in_context(problem, met, tried, source.name) for problem, met in found.items())
        return replace(self.without_members(source), members=tuple(calculations))


@dataclass(frozen=True)
class Source:
    """A table or a list. `counts` has the number of rows of each member. `own_labels` is false where a check named the
    load cases."""

    name: str
    counts: Mapping[str, int]
    member: Callable[[str], ScheduleMember]
    run: MemberRun
    own_labels: bool = True
    is_large: bool = False
    is_list: bool = False
    digests: dict[str, str] = field(default_factory=dict, compare=False)  # of `rows_of`, for kept work

    def rows_of(self, name: str) -> object:
        """All that a member takes from the table. A list comes from a used sheet, on which every member depends."""
        rows = name if self.is_list else self.member(name)
        return rows, self.name, self.own_labels, self.is_large, bool(self.run.actions), sorted(self.run.unsigned)

    def calculate(self, name: str, report: Callable[[float], None] = lambda share: None) -> Calculation:
        member = self.member(name)
        sheet = self.run.calculate(member, report)
        one_for_each = len(sheet.load_cases) in (0, len(member.rows))
        labels = tuple(row.case for row in member.rows) if self.own_labels and one_for_each else ()
        return long_tables.cut_down(replace(sheet, case_labels=labels), self.is_large)

    def first_row(self, name: str) -> int:
        try:
            return self.member(name).rows[0].number
        except InputError as error:
            return error.problems[0].location.line


def _in_context(problem: Problem, met: list[tuple[str, int]], count: int, table: str) -> Problem:
    if problem.location.column or (len(met) == count > 1):
        return problem
    more = f", and {len(met) - 1} more" if len(met) > 1 else ""
    return replace(problem, message=f"{problem.message} (member {met[0][0]}, row {met[0][1]} of {table}{more})")
