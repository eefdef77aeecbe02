"""Gives the outputs of a project's sheets, and works out only those that are not kept and current."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Generic, TypeVar

from workings.project.errors import InputError
from workings.project.files.dependencies import record
from workings.project.garbage import fewer_collections
from workings.project.project import Kept, Project
from workings.project.schedules.schedule import Schedule
from workings.publish.kept.data import digest
from workings.publish.kept.entries import Entry, Held, Part, Shelf
from workings.publish.kept.lent.lender import Lender
from workings.publish.kept.notes import Notes, merged, notes_of
from workings.publish.kept.round import Round
from workings.publish.kept.store import Store
from workings.publish.kept.summary import Summary, View

T = TypeVar("T")


@dataclass
class Memory:
    """What a server holds from one build to the next."""

    entries: Held = field(default_factory=dict)
    outcomes: Kept = field(default_factory=dict)
    lender: Lender = field(default_factory=Lender)


@lru_cache(maxsize=1)
def memory_of(root: Path) -> Memory:
    """Only the last project's is held."""
    return Memory()


@dataclass(frozen=True)
class Done(Generic[T]):
    """The sheets of one input file. Its `schedule` has no members."""

    entry: Entry

    @property
    def sheets(self) -> list[Summary[T]]:
        return [each.value for each in self.entry.parts]

    @property
    def schedule(self) -> Schedule | None:
        return self.entry.schedule.value if self.entry.schedule else None

    @property
    def digest(self) -> str:
        """Of all that is kept of the file."""
        return digest([each.text or each.value for each in self.entry.every_part])

    @property
    def notes(self) -> Notes:
        return merged([self.entry.notes, *(each.notes for each in self.entry.every_part)])


class Keeper:
    def __init__(self, project: Project, store: Store, memory: Memory | None = None) -> None:
        memory = memory or Memory()
        self.project = project
        self._shelf = Shelf(project, store, memory.entries)
        memory.entries = self._shelf.held
        memory.lender.start_build(project, self._shelf)
        # A stale calculation goes now. If an edit were undone, it could hold an older copy of a sheet that it uses.
        current = {path: each for path, each in memory.outcomes.items() if project.current.agrees_with(each)}
        project.kept = memory.outcomes = current

    @fewer_collections()
    def outputs(self, paths: Iterable[Path], view: View[T]) -> dict[Path, Done[T] | InputError]:
        """As `Project.outcomes`."""
        paths = list(dict.fromkeys(paths))
        try:
            _ = self.project.catalogue
        except InputError as error:
            return dict.fromkeys(paths, error)
        found = Round(self.project, self._shelf, view).run(paths)
        done: dict[Path, Done[T] | InputError]
        done = {path: each if isinstance(each := found[path], InputError) else Done(each) for path in paths}
        ids = {path: [each.id for each in own.sheets] if isinstance(own, Done) else [] for path, own in done.items()}
        return done | self.project.clashes(ids)

    def result(self, what: Sequence[object], settings: object, work: Callable[[], T]) -> T:
        """Keeps what `work` gives, until the settings or anything that it read change. `what` is its name."""
        key = digest(settings)
        if (entry := self._shelf.find(what, key)) is None:
            done = record(work)
            entry = Entry(notes_of(done.dependencies), (Part.of(done.value, {}),))
            self._shelf.keep(what, key, entry)
        value: T = entry.parts[0].value
        return value
