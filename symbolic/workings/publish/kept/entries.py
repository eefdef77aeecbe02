"""Finished work with what it depends on, in memory and as the text that is stored or sent."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from workings.project.errors import InputError
from workings.project.project import Project
from workings.publish.kept.data import NotDataError, decode, digest, encode
from workings.publish.kept.notes import Answers, Notes, are_data
from workings.publish.kept.store import Store


@dataclass(frozen=True)
class Part:
    """One value, such as the summary of a sheet. `text` is empty if it is not data.

    `notes` has what it read beyond the entry's own. `rows` is a digest of a member's part of its table.
    """

    value: Any
    text: str
    notes: Notes
    rows: str = ""

    @classmethod
    def of(cls, value: object, notes: Notes, rows: str = "") -> Part:
        """The value is read back at once, so that the first build shows just what later ones will."""
        try:
            return cls(decode(text := encode(value)), text, notes, rows)
        except NotDataError:
            return cls(value, "", notes, rows)


@dataclass(frozen=True)
class Entry:
    """The work on one input file. `notes` has what all its parts read. A schedule's table is in the notes of that."""

    notes: Notes
    parts: tuple[Part, ...]
    schedule: Part | None = None

    @property
    def every_part(self) -> tuple[Part, ...]:
        return (*self.parts, self.schedule) if self.schedule else self.parts

    def as_text(self) -> bytes | None:
        """One line. None if it cannot leave this process."""
        if not are_data(self.notes) or not all(each.text and are_data(each.notes) for each in self.every_part):
            return None
        parts = [(each.text, each.notes, each.rows) for each in self.every_part]
        return json.dumps([self.notes, parts, self.schedule is not None]).encode()

    @classmethod
    def from_text(cls, content: bytes) -> Entry:
        notes, stored, is_schedule = json.loads(content)
        parts = tuple(Part(decode(text), text, own, rows) for text, own, rows in stored)
        return cls(notes, parts[:-1], parts[-1]) if is_schedule else cls(notes, parts)


Held = dict[str, tuple[str, Entry]]  # by name, with their settings


def _own_code(project: Project) -> str:
    """Importing an office's modules could change how any sheet is worked, so no entry outlives an edit to them."""
    try:
        return digest([path.read_bytes() for path in project.catalogue.files])
    except (InputError, OSError) as error:
        return digest(error)


class Shelf:
    """The entries of one project: those held from the build `before`, and those in its folder."""

    def __init__(self, project: Project, store: Store, before: Held) -> None:
        self._root, self.store, self._before = project.root, store, before
        answers = Answers(project.current)
        self.holds, self.dependencies = answers.agree_with, answers.dependencies
        self.held: Held = {}
        self._own_code = _own_code(project)

    def find(self, what: Sequence[object], settings: str) -> Entry | None:
        """An entry whose own notes hold. Those of its parts may not."""
        name = encode([self._root, *what])
        held = self.held.get(name) or self._before.get(name)
        entry = held[1] if held and held[0] == settings else None
        if entry is None or not self.holds(entry.notes):
            content = self.store.read(name, settings + self._own_code)
            entry = Entry.from_text(content) if content else None
            if entry is None or not self.holds(entry.notes):
                return None
        self.held[name] = settings, entry
        return entry

    def keep(self, what: Sequence[object], settings: str, entry: Entry) -> None:
        name = encode([self._root, *what])
        self.held[name] = settings, entry
        if self.store.is_writable and (content := entry.as_text()):
            self.store.write(name, settings + self._own_code, content)
