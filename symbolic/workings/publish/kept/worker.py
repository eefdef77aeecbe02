"""A process that does jobs for a command. It reads one job a line, and answers with one line, which is empty if the
command has to do that job itself."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from workings.checks.catalogue import Catalogue
from workings.engine.sheet.check import Check
from workings.project.garbage import fewer_collections
from workings.project.own_checks import loading
from workings.project.project import Project
from workings.publish.kept.data import decode
from workings.publish.kept.entries import Shelf
from workings.publish.kept.jobs import Desk
from workings.publish.kept.lent.lender import Lender
from workings.publish.kept.release import release
from workings.publish.kept.store import Store


class _WithoutOwnChecks(Catalogue):
    """An own check may rely on anything in the command's process, so only that runs it."""

    def __getitem__(self, check_id: str) -> Check:
        if check_id in self.own:
            raise RuntimeError(f"{check_id} is an own check")
        return super().__getitem__(check_id)


@fewer_collections()
def main() -> None:
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # a library may print

    def answer(line: bytes) -> None:
        answers.write(line + b"\n")
        answers.flush()

    root: Path
    root, store, module = decode(sys.stdin.readline())
    import_module(module)  # it makes the view storable
    catalogue = _WithoutOwnChecks((loaded := loading.load(root)).own, loaded.files)
    project = Project(root, load_checks=lambda: catalogue)
    Lender().start_build(project, Shelf(project, Store(*store), {}))
    desk = Desk(project, decode(sys.stdin.readline()))
    answer(release().encode())
    for line in sys.stdin:
        done = None
        with suppress(Exception):  # the command meets the same fault, and reports it
            done = desk.do(decode(line)).as_text()
        answer(done or b"")
