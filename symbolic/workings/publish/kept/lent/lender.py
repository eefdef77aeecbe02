"""Gives a project the sheets that others use: from the kept folder, if they are current there."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from pathlib import Path

from workings.engine.sheet.calculation import Calculation
from workings.project.files.dependencies import Recorded, apart, record
from workings.project.project import Project, sheets_of
from workings.project.schedules.large_schedule import LARGE_TABLE
from workings.publish.kept.data import NotDataError
from workings.publish.kept.entries import Entry, Part, Shelf
from workings.publish.kept.lent.table import Table, read, written
from workings.publish.kept.notes import are_data, notes_of


class Lender:
    """It gives one object for each sheet, since guards and checks tell by identity whether two links lead to the same
    sheet or number. A server holds finished sheets from one build to the next, so it must hold their lender too."""

    _project: Project
    _shelf: Shelf

    def __init__(self) -> None:
        self._sheets: dict[Path, Recorded[Calculation]] = {}
        self._paths: dict[Calculation, Path] = {}
        self._tables: dict[Path, Table | None] = {}  # None for a sheet that cannot be kept

    def start_build(self, project: Project, shelf: Shelf) -> None:
        """Forgets the sheets that have changed since the last build."""
        self._project, self._shelf = project, shelf
        self._sheets = {path: each for path, each in self._sheets.items() if project.current.agrees_with(each)}
        self._paths = {each.value: path for path, each in self._sheets.items()}
        self._tables = {path: table for path, table in self._tables.items() if path in self._sheets}
        if shelf.store.is_readable or self._sheets:
            project.lend = self._lend

    def _lend(self, path: Path) -> Calculation:
        """As `Project.as_used`."""
        if path not in self._sheets:
            entry = self._shelf.find(("lent", path), "")
            if entry and self._project.has_outcome(path):
                self._hold(path, record(partial(self._project.as_used, path)))
            elif not (entry and self._read(path, entry)):
                self._hold(path, record(partial(self._project.as_used, path)))
                self._keep(path)
        return self._sheets[path].use()

    def _hold(self, path: Path, found: Recorded[Calculation]) -> None:
        self._sheets[path], self._paths[found.value] = found, path

    def _read(self, path: Path, entry: Entry) -> bool:
        if table := read(path, entry.parts[0].value, self._table, partial(self._worked_out, path)):
            self._tables[path] = table
            self._hold(path, Recorded(table.objects[-1], self._shelf.dependencies(entry.notes)))
        return bool(table)

    def _worked_out(self, path: Path, member: str) -> Calculation:
        if not member:
            return self._project.as_used(path)
        return next(each for each in sheets_of(self._project.outcome(path)) if each.member == member)

    def _keep(self, path: Path) -> None:
        notes = notes_of(self._sheets[path].dependencies)
        if self._shelf.store.is_writable and are_data(notes) and (table := self._table(path)):
            self._shelf.keep(("lent", path), "", Entry(notes, (Part.of(table.text, {}),)))

    def _table(self, path: Path) -> Table | None:
        sheet = apart(partial(self._lend, path)).value
        if path not in self._tables:
            self._tables[path] = None
            with suppress(NotDataError, RecursionError):
                members = sheets_of(apart(partial(self._project.outcome, path)).value)
                if sum(max(len(each.load_cases), 1) for each in members[:LARGE_TABLE]) < LARGE_TABLE:
                    self._tables[path] = written(path, sheet, members, self._tables_used_by(sheet))
        return self._tables[path]

    def _tables_used_by(self, sheet: Calculation) -> list[Table]:
        found: dict[Table, None] = {}
        for used in sheet.uses.values():
            if used not in self._paths or (table := self._table(self._paths[used])) is None:
                raise NotDataError(used.id)
            found |= dict.fromkeys([*table.used, table])
        return list(found)
