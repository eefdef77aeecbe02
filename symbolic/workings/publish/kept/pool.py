"""Shares jobs between this process and workers, which start only once it is clear that they would save time.

A worker is a new Python process that imports only Workings. `multiprocessing` would run the user's script again.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import time
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from queue import Empty, SimpleQueue
from threading import Thread

from workings.project.errors import Location, fault
from workings.publish.kept.data import NotDataError, encode
from workings.publish.kept.jobs import Job
from workings.publish.kept.release import release
from workings.publish.kept.store import Store
from workings.publish.kept.summary import View

MOST_PROCESSES = 8  # unless more are asked for; each takes over 100 MB
WORTH_A_WORKER = 3.0  # seconds of work that is left; a worker takes about one to start
_FIRST_IMPORTS = 1.0  # seconds of the first job that say nothing about the others
_AHEAD = 3  # jobs that a worker is given at once, as this process may be slow to answer it
_PROGRAM = "import json, sys; sys.path[:] = json.loads(input()); from workings.publish.kept.worker import main; main()"


def most_processes() -> int:
    if text := os.environ.get("WORKINGS_JOBS", "").strip():
        if not (text.isascii() and text.isdigit() and len(text) < 5 and int(text)):
            raise fault(Location(Path("WORKINGS_JOBS")), f"'{text}' is not a number of processes; give 1 or more")
        return int(text)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MOST_PROCESSES)


class Pool:
    """This process takes jobs from the front and workers from the back, so that few need the same used sheets."""

    def __init__(self, root: Path, store: Store, view: View[object], jobs: Sequence[Job], most: int) -> None:
        self._root, self._store, self._view, self._jobs = root, store, view, jobs
        self._most = most - 1 if sys.executable and not getattr(sys, "frozen", False) else 0
        self._waiting = deque(range(len(jobs)))
        self._answers: SimpleQueue[tuple[int, bytes]] = SimpleQueue()
        self._workers: list[tuple[subprocess.Popen[bytes], Thread]] = []

    def __enter__(self) -> Pool:
        return self

    def __exit__(self, *error: object) -> None:
        self._waiting.clear()
        for process, _ in self._workers:
            process.kill()
        for process, thread in self._workers:
            process.wait()
            thread.join()

    def __iter__(self) -> Iterator[tuple[Job, bytes]]:
        """Each job with a worker's answer, or with none for this process to do it. Those come in the order given."""
        given_back: list[int] = []
        times: list[float] = []
        for _ in self._jobs:
            index, answer = self._next()
            if answer is None:
                started = time.thread_time()
                yield self._jobs[index], b""
                times.append(time.thread_time() - started)
                self._grow(times)
            elif answer:
                yield self._jobs[index], answer
            else:
                given_back.append(index)
        yield from ((self._jobs[index], b"") for index in sorted(given_back))

    def _next(self) -> tuple[int, bytes | None]:
        with suppress(Empty):
            return self._answers.get_nowait()
        with suppress(IndexError):
            return self._waiting.popleft(), None
        while True:
            with suppress(Empty):  # on Windows, Ctrl-C does not end a wait
                return self._answers.get(timeout=0.2)

    def _grow(self, times: Sequence[float]) -> None:
        if len(self._workers) < self._most:
            left = (sum(times) - min(times[0], _FIRST_IMPORTS)) / len(times) * len(self._waiting)
            wanted = min(self._most, len(self._waiting) - 1, int(left / WORTH_A_WORKER))
            try:
                while len(self._workers) < wanted:
                    self._start()
            except (OSError, RuntimeError, NotDataError):  # the system allows no more
                self._most = 0

    @cached_property
    def _setup(self) -> tuple[bytes, bytes]:
        """What a worker is told first, and what it must answer."""
        project = encode([self._root, self._store.arguments, type(self._view).__module__])
        lines = json.dumps(list(map(str, sys.path))), project, encode(self._view), ""
        return "\n".join(lines).encode(), release().encode()

    def _start(self) -> None:
        setup = self._setup
        # In a session of its own it gets no Ctrl-C; this process ends it. If this one is killed, its input ends.
        process = subprocess.Popen(
            [sys.executable, "-P", "-X", f"utf8={sys.flags.utf8_mode}", "-c", _PROGRAM],
            bufsize=1 << 20,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        thread = Thread(target=self._feed, args=(process, *setup), daemon=True)
        thread.start()
        self._workers.append((process, thread))

    def _feed(self, process: subprocess.Popen[bytes], setup: bytes, program: bytes) -> None:
        assert process.stdin and process.stdout
        sent: deque[int] = deque()
        try:
            with suppress(OSError), process.stdout as answers, process.stdin as jobs:
                jobs.write(setup)
                jobs.flush()
                if answers.readline().strip() != program or not program:
                    return
                while True:
                    with suppress(IndexError):
                        while len(sent) < (_AHEAD if len(self._waiting) > 4 * _AHEAD * self._most else 1):
                            sent.append(self._waiting.pop())
                            jobs.write(encode(self._jobs[sent[-1]]).encode() + b"\n")
                    jobs.flush()
                    if not sent or not (line := answers.readline()).endswith(b"\n"):
                        return
                    self._answers.put((sent.popleft(), line.strip()))
        finally:
            for index in sent:  # the worker has died
                self._answers.put((index, b""))
