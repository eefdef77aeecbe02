"""Records what a result depends on, such as the files that were read, so that it is cached until one changes."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Hashable
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar

from workings.project.errors import InputError

T = TypeVar("T")
Question = tuple[Callable[..., object], tuple[Hashable, ...]]
Dependencies = dict[Question, object]

_OPEN: ContextVar[Dependencies | None] = ContextVar("dependencies", default=None)
PROJECT = ...  # in a question, it stands for the project of whichever build asks


def _note(question: Question, answer: object) -> None:
    dependencies = _OPEN.get()
    if dependencies is not None and dependencies.setdefault(question, answer) != answer:
        dependencies[question] = object()  # it changed during the work, so no later answer may match


def ask(probe: Callable[..., T], *arguments: Hashable) -> T:
    """Call `probe`, and make the work under way depend on its answer."""
    try:
        answer = probe(*arguments)
    except Exception:
        _note((probe, arguments), object())
        raise
    _note((probe, arguments), answer)
    return answer


def ask_project(project: object, probe: Callable[..., T], *arguments: Hashable) -> T:
    """As `ask(probe, project, ...)`, but a later build asks its own project. What the probe reads is not noted."""
    answer = apart(lambda: probe(project, *arguments)).value
    _note((probe, (PROJECT, *arguments)), answer)
    return answer


def read_bytes(path: Path, largest: int) -> bytes:
    """At most one byte more than `largest`. The recorded digest is of the bytes that are returned."""
    answer = object()
    try:
        content = _start_of(path, largest)
        answer = hashlib.sha256(content).digest()
        return content
    finally:
        _note((digest_of_file, (path, largest)), answer)


_MOST_FILES_FIT = 1 << 15  # bytes


def _start_of(path: Path, largest: int) -> bytes:
    with path.open("rb") as file:
        start = file.read(min(largest + 1, _MOST_FILES_FIT))  # `read` first takes as much memory as it is asked for
        return start + file.read(largest + 1 - len(start)) if len(start) == _MOST_FILES_FIT else start


def digest_of_file(path: Path, largest: int) -> bytes:
    return hashlib.sha256(_start_of(path, largest)).digest()


@dataclass(frozen=True)
class Recorded(Generic[T]):
    value: T
    dependencies: Dependencies

    def use(self) -> T:
        """Returns the value, and adds its dependencies to those of the work in progress."""
        for question, answer in self.dependencies.items():
            _note(question, answer)
        return self.value


def record(work: Callable[[], T]) -> Recorded[T]:
    dependencies: Dependencies = {}
    token = _OPEN.set(dependencies)
    try:
        return Recorded(work(), dependencies)
    finally:
        _OPEN.reset(token)
        Recorded(None, dependencies).use()


def apart(work: Callable[[], T]) -> Recorded[T]:
    """As `record`, but the work in progress does not come to depend on it."""
    token = _OPEN.set(None)
    try:
        return record(work)
    finally:
        _OPEN.reset(token)


class CurrentState:
    """Asks each question again, once for a whole build."""

    def __init__(self, project: object) -> None:
        self._project = project
        self._answers: Dependencies = {}

    def agrees_with(self, earlier: Recorded[Any]) -> bool:
        return all(self.answer(question) == answer for question, answer in earlier.dependencies.items())

    def answer(self, question: Question) -> object:
        if question not in self._answers:
            probe, arguments = question
            try:
                given = [self._project if each is PROJECT else each for each in arguments]
                self._answers[question] = apart(lambda: probe(*given)).value
            except (OSError, ValueError, RuntimeError, InputError):
                self._answers[question] = object()
        return self._answers[question]
