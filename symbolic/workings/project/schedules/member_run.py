"""Works out one member of a schedule, in the way that its rows and the sheet's steps call for."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator
from copy import copy
from dataclasses import replace

from workings.checks.catalogue import is_built_in
from workings.engine.algebra.expression import Symbol
from workings.engine.sheet.at_once.tally import TALLY
from workings.engine.sheet.calculation import Calculation
from workings.engine.sheet.cases import CaseTable
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.steps import Verification
from workings.engine.sheet.values import Quantity, Value
from workings.project.errors import InputError, fault, located
from workings.project.files.settings import Written
from workings.project.schedules.along_member.missing_stations import missed_peaks, too_few_stations
from workings.project.schedules.envelopes import Envelopes, with_either_sign
from workings.project.schedules.from_table.input_columns import SheetNeeds
from workings.project.schedules.member import ScheduleMember, differs, takes_whole_member
from workings.project.schedules.row_by_row import row_by_row, verdict_of
from workings.project.sheet_run import SheetProject, SheetRun
from workings.project.tables.cells import quantity_of

# Where one of these differs within a load case, each row describes a whole member already, and is no station.
_OF_BOTH_ENDS = re.compile(r"\w+_top_Ed|psi_LT")


class MemberRun:
    """`combines` says that the sheet's actions are load cases of the table. `unsigned` forces may have either sign."""

    def __init__(self, needs: SheetNeeds, project: SheetProject, combines: bool, unsigned: Collection[str]) -> None:
        self.needs, self.project, self.file, self.unsigned = needs, project, needs.file, unsigned
        self.actions = needs.file.keys["actions"] if combines else None
        if self.actions:
            self.file = copy(needs.file)
            self.file.keys = {key: node for key, node in needs.file.keys.items() if key != "actions"}
            if unsigned:
                advice = f"write '{min(unsigned)}: {{sign: 1}}' under 'columns' if sagging is positive, or else -1"
                raise fault(self.actions.location, f"to combine load cases the sign of the moment is needed; {advice}")
        # The forces that go straight to the checks.
        roles = {name: each.role for name, each in needs.numbers.items() if each.role and name not in needs.mentioned}
        self.direct = frozenset(roles)
        self.envelopes = Envelopes(self._size, [name for name in roles if roles[name] in ("shear force", "torque")])
        self.chosen = frozenset(name for check in needs.checks for name in check.chosen)
        # An own Python check may do anything with a number, and a check file may run one.
        self.takes_lanes = not project.catalogue.own or all(map(is_built_in, needs.checks))
        self.whole_members = any(map(takes_whole_member, needs.checks))
        self.by_sign = self.whole_members or any(
            each.name == "concrete" for check in needs.checks for each in check.inputs
        )

    def _size(self, cell: Written) -> float:
        text = str(cell.node.content)
        with located(cell.node.location):
            value: Value | None = quantity_of(text, cell.decimal)
        if value is None:
            alias, _, name = text.removeprefix("-").partition(".")
            value = (self.needs.lent(alias) or {}).get(name)
            value = replace(value, si=-value.si) if isinstance(value, Quantity) and text[0] == "-" else value
        if not isinstance(value, Quantity):
            raise fault(cell.node.location, f"'{text}' is not a number")
        return value.si

    def _run(self, member: ScheduleMember, sheet_type: type[Sheet] = Sheet) -> Calculation:
        try:
            return SheetRun(self.file, self.project, member, sheet_type=sheet_type).run()
        except InputError as error:
            error.row = member.rows[0].number
            raise

    def calculate(self, member: ScheduleMember, report: Callable[[float], None]) -> Calculation:
        """`report` is told what share of a long job is done."""
        as_read = member
        if not self.actions:
            member = self.envelopes.spread(with_either_sign(member, self.unsigned))
        has_stations = not self.actions and self._has_stations(member)
        is_swept = bool(self.actions) or (has_stations and self._goes_straight(member, member.varying))
        few = too_few_stations(as_read, self._size, self.whole_members)
        missed = missed_peaks(as_read, self._size, self.by_sign, is_swept)
        member = replace(member, cautions=(*member.cautions, *few, *missed))
        if is_swept:
            return self._combined(member) if self.actions else self._swept(member)
        if has_stations:
            member = self.envelopes.with_greatest_along(member)
        varying = member.varying
        # Sizes are chosen for all rows at once. Otherwise each row gets the whole sheet, its own verifications too.
        if not varying or (self.chosen and self._goes_straight(member, varying)):
            whole = self._run(member)
            return replace(whole, varying=tuple(varying), load_cases=_forces_of_cases(member, whole) if varying else ())
        return row_by_row(member, self._each_row(member, report), self.chosen, self.file.keys["schedule"].location)

    def _each_row(self, member: ScheduleMember, report: Callable[[float], None]) -> Iterator[Calculation]:
        if self.takes_lanes and TALLY.pays_for_arrays(len(member.rows)):
            from workings.project.schedules.rows_at_once import sheets_of_rows  # numpy is slow to import

            yield from sheets_of_rows(member, self._run, report)
            return
        for done, row in enumerate(member.rows):
            report(done / len(member.rows))
            yield self._run(replace(member, rows=(row,)))

    def _has_stations(self, member: ScheduleMember) -> bool:
        both_ends = filter(_OF_BOTH_ENDS.fullmatch, member.headings)
        if not self.whole_members or not member.forces:
            return False
        if any(differs(rows, name) for name in both_ends for rows in member.by_case):
            return False
        return len(member.by_case) < len(member.rows) and bool(member.varying or member.rows[0].x)

    def _goes_straight(self, member: ScheduleMember, names: Collection[str]) -> bool:
        complete = all(name in row.values for name in names for row in member.rows)
        return complete and self.direct.issuperset(names) and "actions" not in self.file.keys

    def _swept(self, member: ScheduleMember) -> Calculation:
        """Each check takes the rows in its own way."""
        filled = (name for name in member.forces & self.direct if all(name in row.values for row in member.rows))
        member = replace(member, swept=frozenset(filled))
        whole = self._run(member)
        tables = (step for step in whole.steps if isinstance(step, CaseTable))
        cases = tuple(case for table in tables for case in _cases_of(table))
        return replace(whole, varying=tuple(member.varying), load_cases=cases)

    def _combined(self, member: ScheduleMember) -> Calculation:
        assert self.actions
        for name in (each for each in member.headings if each in member.forces or each in member.varying):
            if not self._goes_straight(member, [name]) or not name.endswith("_Ed"):
                cause = "the load cases are combined, so a force must fill its column and go straight to the checks"
                raise fault(
                    member.headings[name], f"{cause}, and any other value must be the same in all; {name} does not"
                )
        if not member.forces:
            raise fault(self.actions.location, "the actions have no effects, and the table has no column of forces")
        return self._swept(replace(member, actions=self.actions))


def _cases_of(table: CaseTable) -> Iterator[dict[str, Value]]:
    for row in table.rows:
        cells = zip(table.columns, row, strict=True)
        values = {head.name: cell for head, cell in cells if isinstance(head, Symbol) and isinstance(cell, Quantity)}
        yield values | (verdict_of(row[-1]) if isinstance(row[-1], Verification) else {})


def _forces_of_cases(member: ScheduleMember, sheet: Calculation) -> tuple[dict[str, Value], ...]:
    """From `C2.N_Ed`, with or without a label before it."""
    cases: list[dict[str, Value]] = [{} for _ in member.rows]
    for name, value in sheet.values.items():
        if (found := re.fullmatch(r"(?:\w+\.)?C(\d+)\.(\w+)", name)) and found[2] in member.varying:
            cases[int(found[1]) - 1][found[2]] = value
    return tuple(cases)
