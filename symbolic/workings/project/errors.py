"""Faults in what the user wrote, each with its place."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from workings.engine.errors import Refusal


@dataclass(frozen=True, order=True)
class Location:
    path: Path
    line: int = 1
    column: str = ""  # its heading, in a table

    def __str__(self) -> str:
        inside = self.path.is_absolute() and self.path.is_relative_to(Path.cwd())
        return f"{os.path.relpath(self.path) if inside else self.path}:{self.line}"


@dataclass(frozen=True, order=True)
class Problem:
    location: Location
    message: str

    def __str__(self) -> str:
        return f"{self.location}: {self.cause}"

    @property
    def cause(self) -> str:
        at = self.location
        return f"row {at.line}, column '{at.column}': {self.message}" if at.column else self.message


class InputError(Exception):
    """Bad input. `problems` is empty if the cause has been reported already."""

    row = 0  # of a schedule's table, if the sheet of one row met it

    def __init__(self, problems: Iterable[Problem] = ()) -> None:
        self.problems = tuple(sorted(set(problems)))
        super().__init__("\n".join(map(str, self.problems)))


def fault(location: Location, message: str) -> InputError:
    return InputError([Problem(location, message)])


@contextmanager
def located(location: Location, subject: str = "") -> Iterator[None]:
    """Adds a file and a line to any refusal that is raised inside it."""
    try:
        yield
    except Refusal as refusal:
        raise fault(location, f"{subject}: {refusal}" if subject else str(refusal)) from None


class Problems:
    """Gathers faults, so that one run reports them all."""

    def __init__(self) -> None:
        self.found: list[Problem] = []
        self.failed = False

    @contextmanager
    def gathered(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.found += error.problems
            self.failed = True

    def raise_any(self) -> None:
        if self.failed:
            raise InputError(self.found)
