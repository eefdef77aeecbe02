"""Finds which files and members are not kept and current, and has them worked out."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from workings.project.errors import InputError
from workings.project.files.dependencies import record
from workings.project.files.text_file import read_text
from workings.project.project import Project
from workings.project.schedules.schedule import ScheduleRun
from workings.publish.kept.data import digest
from workings.publish.kept.entries import Entry, Part, Shelf
from workings.publish.kept.jobs import Desk, Job, digest_of_rows
from workings.publish.kept.notes import Notes, merged, notes_of
from workings.publish.kept.pool import Pool, most_processes
from workings.publish.kept.summary import View

_MOST_FOR_A_LARGE_TABLE = 2  # processes, as each reads the whole table


@dataclass
class _Members:
    """A schedule whose members are still coming in. `counts` has their numbers of rows, and `rows` the digests."""

    schedule: Part
    counts: Mapping[str, int]
    total: int
    rows: Mapping[str, str]
    is_large: bool
    parts: dict[str, Part] = field(default_factory=dict)
    notes: Notes = field(default_factory=dict)
    done: int = 0

    def entry(self) -> Entry:
        return Entry(self.notes, tuple(self.parts[name] for name in self.counts), self.schedule)


class Round:
    """One view of some files."""

    def __init__(self, project: Project, shelf: Shelf, view: View[object]) -> None:
        self.project, self.shelf, self.view = project, shelf, view
        self.desk = Desk(self.project, view)
        self.found: dict[Path, Entry | InputError] = {}
        self.open: dict[Path, _Members] = {}
        self.settings = digest(view)

    def run(self, paths: Sequence[Path]) -> dict[Path, Entry | InputError]:
        most = most_processes()
        jobs = [job for path in paths for job in self._jobs(path)]
        if any(each.is_large for each in self.open.values()):
            most = min(most, _MOST_FOR_A_LARGE_TABLE)
        files, done = sum(not each.member for each in jobs), 0
        with Pool(self.project.root, self.shelf.store, self.view, jobs, most) as pool:
            for job, answer in pool:
                if job.path not in self.found:
                    self._finish(job, Entry.from_text(answer) if answer else None)
                if not job.member:
                    self.project.progress("Sheets", done := done + 1, files)
        return self.found

    def _jobs(self, path: Path) -> list[Job]:
        entry = self.shelf.find((self.view.name, path), self.settings)
        if entry and all(self.shelf.holds(each.notes) for each in entry.every_part):
            self.found[path] = entry
            return []
        with suppress(InputError):  # the job for the whole file reports it
            if "schedule" in read_text(path).text and (members := self._members(path, entry)):
                self.open[path] = members
                self._settle(path)
                return [Job(path, name) for name in members.counts if name not in members.parts]
        return [Job(path)]

    def _members(self, path: Path, earlier: Entry | None) -> _Members | None:
        def opened() -> _Members | None:
            with self.project.opened(path) as run:
                if not isinstance(run, ScheduleRun):
                    return None
                source = run.source(self.project.progress)
            rows = {name: digest_of_rows(source, name) for name in source.counts}
            schedule = Part.of(run.without_members(source), {})
            return _Members(schedule, source.counts, sum(source.counts.values()), rows, source.is_large)

        reading = record(opened)
        if members := reading.value:
            members.schedule.notes.update(notes_of(reading.dependencies))
            parts = earlier.parts if earlier else ()
            kept = {each.rows: each for each in parts if self.shelf.holds(each.notes)}
            members.parts = {name: kept[rows] for name, rows in members.rows.items() if rows in kept}
            members.notes = earlier.notes if earlier and members.parts else {}
            members.done = sum(members.counts[name] for name in members.parts)
        return members

    def _finish(self, job: Job, entry: Entry | None) -> None:
        """`entry` is a worker's. It counts only if the worker saw the same project as this process does."""
        members = self.open[job.path] if job.member else None
        if entry and (not self.shelf.holds(entry.notes) or not self._has_same_rows(job, entry)):
            entry = None
        try:
            entry = entry or self.desk.do(job, partial(self._report, job))
        except InputError as error:
            if members:
                self._finish(Job(job.path), None)  # only the whole run tells of all members' faults
            else:
                self.found[job.path] = error
            return
        if not self._has_same_rows(job, entry):  # the table has changed since it was first read
            self._finish(Job(job.path), None)
        elif members:
            self._report(job, 1)
            members.parts[job.member], members.notes = entry.parts[0], merged([members.notes, entry.notes])
            members.done += members.counts[job.member]
            self._settle(job.path)
        else:
            self._keep(job.path, entry)

    def _has_same_rows(self, job: Job, entry: Entry) -> bool:
        return not job.member or entry.parts[0].rows == self.open[job.path].rows[job.member]

    def _report(self, job: Job, share: float) -> None:
        members = self.open[job.path]
        done = members.done + int(share * members.counts[job.member])
        self.project.progress(members.schedule.value.id, done, members.total)

    def _settle(self, path: Path) -> None:
        if len((members := self.open[path]).parts) == len(members.counts):
            self._keep(path, members.entry())

    def _keep(self, path: Path, entry: Entry) -> None:
        self.found[path] = entry
        self.shelf.keep((self.view.name, path), self.settings, entry)
