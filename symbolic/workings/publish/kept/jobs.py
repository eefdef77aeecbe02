"""The work on one input file, or on one member of a schedule. The command and its workers do it alike."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from workings.engine.sheet.calculation import Calculation
from workings.project.errors import InputError, Location, fault
from workings.project.files.dependencies import record
from workings.project.project import Project, sheets_of
from workings.project.schedules.large_schedule import lightened
from workings.project.schedules.schedule import Schedule, ScheduleRun, Source
from workings.publish.kept.data import digest, storable
from workings.publish.kept.entries import Entry, Part
from workings.publish.kept.notes import notes_of
from workings.publish.kept.summary import View, summary_of

FILES_HELD = 50  # a later sheet may use one of them

Report = Callable[[float], None]


@storable
@dataclass(frozen=True)
class Job:
    path: Path
    member: str = ""


def _changed(job: Job) -> InputError:
    return fault(Location(job.path), "this file or its table changed during the build; build again")


def calculation(project: Project, job: Job) -> Calculation:
    """Of one sheet. The other members of its schedule are not worked out."""
    if job.member:
        return _member(project, job, _source(project, job), lambda share: None)
    if isinstance(outcome := project.outcome(job.path), Calculation):
        return outcome
    raise outcome if isinstance(outcome, InputError) else _changed(job)


def digest_of_rows(source: Source, member: str) -> str:
    if member not in source.digests:
        source.digests[member] = digest(source.rows_of(member))
    return source.digests[member]


def _source(project: Project, job: Job) -> Source:
    with project.opened(job.path) as run:
        if isinstance(run, ScheduleRun) and job.member in (source := run.source(project.progress)).counts:
            return source
    raise _changed(job)


def _member(project: Project, job: Job, source: Source, report: Report) -> Calculation:
    with project.opened(job.path) as run:
        assert isinstance(run, ScheduleRun)
        sheet = run.member(source, job.member, report)
    return lightened(sheet, lambda: sheet) if source.is_large else sheet


class Desk:
    def __init__(self, project: Project, view: View[object]) -> None:
        self._project, self._view = project, view
        self._held: dict[Path, None] = {}

    def do(self, job: Job, report: Report = lambda share: None) -> Entry:
        """Raises InputError. For a member, that may tell of only some of the schedule's faults."""
        self._held[job.path] = None
        if len(self._held) > FILES_HELD:
            del self._held[oldest := next(iter(self._held))]
            self._project.let_go(oldest)
        return self._member(job, report) if job.member else self._file(job.path)

    def _file(self, path: Path) -> Entry:
        done = record(partial(self._project.outcome, path))
        if isinstance(outcome := done.value, InputError):
            raise outcome
        schedule = Part.of(replace(outcome, members=()), {}) if isinstance(outcome, Schedule) else None
        return Entry(notes_of(done.dependencies), tuple(map(self._part, sheets_of(outcome))), schedule)

    def _member(self, job: Job, report: Report) -> Entry:
        source = _source(self._project, job)
        done, rows = record(partial(_member, self._project, job, source, report)), digest_of_rows(source, job.member)
        return Entry(notes_of(done.dependencies), (self._part(done.value, rows),))

    def _part(self, sheet: Calculation, rows: str = "") -> Part:
        made = record(partial(summary_of, sheet, self._project.root, self._view))
        return Part.of(made.value, notes_of(made.dependencies), rows)
