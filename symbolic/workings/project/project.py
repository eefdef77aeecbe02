"""A folder of input files: finds the sheets, runs each once, and follows the links between them."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cached_property, partial
from pathlib import Path

from workings.checks.catalogue import Catalogue
from workings.engine.errors import closest, did_you_mean
from workings.engine.sheet.calculation import Calculation
from workings.engine.sheet.check import Check
from workings.project.chains import Chains
from workings.project.errors import InputError, Location, fault
from workings.project.files.dependencies import CurrentState, Recorded, ask, ask_project, record
from workings.project.files.folders import (
    ENDINGS,
    hidden_files,
    is_hidden,
    real_path,
    require_file,
    sheet_files,
    unreadable,
)
from workings.project.files.settings import PROJECT_FILES, SHARED_KEYS, Settings
from workings.project.files.sheet_file import SheetFile
from workings.project.files.text_file import read_text
from workings.project.files.yaml_tree import Node, parse_yaml
from workings.project.guards.other_sheets import SheetTexts
from workings.project.own_checks import loading
from workings.project.own_checks.check_file import CheckFile, FileCheck, check_file_paths, looks_like_a_check
from workings.project.own_checks.file_run import for_step
from workings.project.questions import NotedTexts, files_beside, own_check, own_names
from workings.project.schedules.schedule import Progress, Schedule, ScheduleRun
from workings.project.sheet_run import SheetRun

DEEPEST_CHECKS = 10

Outcome = Calculation | Schedule | InputError
Kept = dict[Path, Recorded[Outcome]]


def sheets_of(outcome: Outcome) -> tuple[Calculation, ...]:
    return () if isinstance(outcome, InputError) else outcome.members if isinstance(outcome, Schedule) else (outcome,)


def project_files(folder: Path) -> list[Path]:
    """Its `_project.yml`, or else the files with nearly that name. Sheets do not depend on its other hidden files."""
    hidden = hidden_files(folder)
    exact = [path for path in hidden if path.name in PROJECT_FILES]
    return exact or [path for path in hidden if closest(path.name.partition(".")[0], ["project"], cutoff=0.8)]


class Project:
    """All files are read through `dependencies`, which tells whether an outcome in `kept` is still current."""

    def __init__(
        self,
        root: Path,
        progress: Progress = lambda what, done, count: None,
        load_checks: Callable[[], Catalogue] | None = None,
    ) -> None:
        """`load_checks` gives the catalogue, if that is not the one of the project at `root`."""
        self.root, self.progress = root.resolve(), progress
        self._load_checks = load_checks or partial(loading.load, root)
        self.kept: Kept = {}
        self._outcomes: Kept = {}
        self._schedules: dict[Path, Recorded[SheetFile | ScheduleRun]] = {}
        self._needed: set[Path] = set()
        self._settings: dict[Path, Recorded[Settings]] = {}
        self._check_files: dict[Path, Recorded[CheckFile]] = {}
        self._in_progress: list[Path] = []
        self._chains = Chains(lambda path: self.lend(path))
        self.lend: Callable[[Path], Calculation] = self.as_used  # kept work may stand in for it
        self._checks_in_progress: list[Path] = []
        self.texts = SheetTexts(lambda: self._texts)
        self.others: SheetTexts = NotedTexts(self)

    @classmethod
    def without_files(cls, catalogue: Catalogue) -> Project:
        """For a sheet that stands alone."""
        project = cls(Path.cwd(), load_checks=lambda: catalogue)
        project.others = SheetTexts(dict)
        return project

    @property
    def catalogue(self) -> Catalogue:
        if isinstance(self._loaded, InputError):
            raise self._loaded
        return self._loaded

    @cached_property
    def _loaded(self) -> Catalogue | InputError:
        try:
            return self._load_checks()
        except InputError as error:
            return error

    @cached_property
    def current(self) -> CurrentState:
        return CurrentState(self)

    def relative(self, path: Path) -> str:
        inside = path.is_relative_to(self.root)
        return unicodedata.normalize("NFC", path.relative_to(self.root).as_posix() if inside else path.name)

    def sheet_id(self, path: Path) -> str:
        return self.relative(path.with_suffix("") if path.suffix.lower() in ENDINGS else path)

    def outcomes(self, paths: Iterable[Path]) -> dict[Path, Outcome]:
        """Each sheet's calculation, or what is wrong with its input."""
        outcomes = {path: self.outcome(path) for path in paths}
        return outcomes | self.clashes({path: [each.id for each in sheets_of(own)] for path, own in outcomes.items()})

    def clashes(self, ids: Mapping[Path, Iterable[str]]) -> dict[Path, InputError]:
        """The files that have a sheet whose page an earlier file takes."""
        found: dict[Path, InputError] = {}
        addresses: dict[str, Path] = {}
        for path, own in ids.items():
            for sheet_id in (self.sheet_id(path), *own):
                if (first := addresses.setdefault(sheet_id.casefold(), path)) != path:
                    clash = f"this file and {self.relative(first)} would share the page {sheet_id}; rename one"
                    found[path] = fault(Location(path), clash)
        return found

    def outcome(self, path: Path) -> Outcome:
        if isinstance(self._loaded, InputError):
            return self._loaded
        if path not in self._outcomes:
            found = self.kept.get(path)
            # Bad input is always read again: its message may depend on which sheets were in progress.
            if found is None or isinstance(found.value, InputError) or not self.current.agrees_with(found):
                found = record(partial(self._run, path))
            else:
                self._needed.add(path)  # another kept sheet may use it
            self._outcomes[path] = self.kept[path] = found
        return self._outcomes[path].use()

    def has_outcome(self, path: Path) -> bool:
        """Whether `outcome` would give it without any work."""
        return path in self._outcomes or (path in self.kept and self.current.agrees_with(self.kept[path]))

    def let_go(self, path: Path) -> None:
        """Frees the memory of a sheet that no other has used. It is worked out again if it is asked for."""
        if path not in self._needed:
            for held in (self._outcomes, self.kept, self._schedules):
                held.pop(path, None)

    def _run(self, path: Path) -> Outcome:
        try:
            with self.opened(path) as file:
                return file.run(self.progress) if isinstance(file, ScheduleRun) else SheetRun(file, self).run()
        except InputError as error:
            self._needed.add(path)
            return error

    @contextmanager
    def opened(self, path: Path) -> Iterator[SheetFile | ScheduleRun]:
        """Within it, the file counts as being worked out."""
        self._in_progress.append(path)
        try:
            found: Recorded[SheetFile | ScheduleRun] = self._schedules.get(path) or record(partial(self._open, path))
            if isinstance(found.value, ScheduleRun):
                self._schedules[path] = found
            yield found.use()
        finally:
            self._in_progress.pop()

    def _open(self, path: Path) -> SheetFile | ScheduleRun:
        require_file(path, self.root)
        self._require_inside(path, Location(path))
        file = SheetFile(path, self.settings)
        ask_project(self, own_names)
        return ScheduleRun(file, self) if "schedule" in file.keys else file

    def used(self, reference: Node) -> Calculation:
        path = self.resolve(reference, "uses")
        if path in self._in_progress:
            circle = " → ".join(map(self.relative, [*self._in_progress[self._in_progress.index(path) :], path]))
            raise fault(reference.location, f"these sheets use each other in a cycle: {circle}; break one link")
        if is_hidden(path, self.root):
            raise fault(reference.location, f"{self.relative(path)} is not a sheet, as it starts with '_' or '.'")
        return self._chains.follow(path, reference.location, len(self._in_progress))

    def as_used(self, path: Path) -> Calculation:
        self._needed.add(path)
        outcome = self.outcome(path)
        if isinstance(outcome, InputError):
            raise InputError(outcome.problems)
        return outcome.as_used if isinstance(outcome, Schedule) else outcome

    def check(self, reference: Node) -> Check:
        """The check that a step names: by its id, or by the path of its file."""
        name = reference.text("check")
        ask_project(self, own_check, name)
        if name in self.catalogue:
            return self.catalogue[name]
        if name.lower().endswith(ENDINGS):
            return self._check_file(self.resolve(reference, "check"), reference.location).check
        hint = did_you_mean(name, self.catalogue, "'workings checks' lists them")
        if name.startswith("_"):
            hint = f"; a file is named with its ending, as in {name}.yml"
        raise fault(reference.location, f"unknown check '{name}'{hint}")

    def check_for(self, reference: Node, caller: SheetRun) -> Check:
        check = self.check(reference)
        return for_step(check, caller, reference.location) if isinstance(check, FileCheck) else check

    def checks_of(self, file: SheetFile) -> list[Check]:
        """Those that its steps name. An unknown id is left for its step to report."""
        nodes = [(step["check"], str(step["check"].content).strip()) for step in file.check_steps]
        return [self.check(node) for node, name in nodes if name in self.catalogue or name.lower().endswith(ENDINGS)]

    def _check_file(self, path: Path, at: Location) -> CheckFile:
        chain = self._checks_in_progress
        if path in chain:
            circle = " → ".join(map(self.relative, [*chain[chain.index(path) :], path]))
            raise fault(at, f"a check cannot run itself: {circle}; break one link")
        if not is_hidden(path, self.root):
            raise fault(at, f"{self.relative(path)} is a sheet; the name of a check file starts with '_'")
        too_deep = f"more than {DEEPEST_CHECKS} check files run each other in one chain"
        if len(chain) >= DEEPEST_CHECKS:
            raise fault(at, too_deep)
        if path not in self._check_files:
            chain.append(path)
            try:
                self._check_files[path] = record(partial(CheckFile, path, self))
            finally:
                chain.pop()
        file = self._check_files[path].use()
        if len(chain) + file.depth > DEEPEST_CHECKS:
            raise fault(at, too_deep)
        return file

    def with_check_files(self) -> Catalogue:
        """The catalogue, with each check file under its path. A faulty one is reported by the sheets that run it."""
        files = {}
        for path, text in self._read_texts(check_file_paths).items():
            if looks_like_a_check(text):
                with suppress(InputError):
                    check = self._check_file(path, Location(path)).check
                    files[check.id] = check
        return Catalogue(files | self.catalogue.own, self.catalogue.files)

    def resolve(self, reference: Node, what: str) -> Path:
        """A path is relative to the file that it is written in."""
        written = reference.text(what).replace("\\", "/")
        try:
            path = self._require_inside(reference.location.path.parent / written, reference.location)
            if ask(Path.is_file, path):
                return path
            near = ask(files_beside, path)
            # A name copied from a Mac has its accents stored apart from their letters.
            if same := [each for each in near if unicodedata.normalize("NFC", each) == path.name]:
                return self._require_inside(path.with_name(same[0]), reference.location)
        except PermissionError as error:
            raise fault(reference.location, f"cannot read '{written}': {error.strerror}") from None
        except (OSError, ValueError):
            path, near = Path(written), []
        hint = did_you_mean(path.name, near, "a path starts from this file's folder")
        raise fault(reference.location, f"there is no file '{written}'{hint}")

    def _require_inside(self, path: Path, at: Location) -> Path:
        real = ask(real_path, path)
        if not real.is_relative_to(self.root):
            raise fault(at, f"'{path.name}' lies outside the folder of calculations, {self.root.name}; move it inside")
        return real

    def settings(self, folder: Path) -> Settings:
        if folder not in self._settings:
            self._settings[folder] = record(partial(self._read_settings, folder))
        return self._settings[folder].use()

    def _read_settings(self, folder: Path) -> Settings:
        above = Settings() if folder == self.root else self.settings(folder.parent)
        try:
            paths = ask(project_files, folder)
        except OSError as error:
            raise fault(Location(folder), unreadable(error)) from None
        if paths and paths[0].name not in PROJECT_FILES:
            raise fault(Location(paths[0]), "this file is not read; did you mean '_project.yml'?")
        if len(paths) > 1:
            raise fault(Location(paths[1]), f"this folder also has {paths[0].name}; keep one")
        keys = {}
        for path in paths:
            self._require_inside(path, Location(path))
            keys = parse_yaml(read_text(path).text, path).mapping(path.name, SHARED_KEYS)
        return above.overridden_by(keys)

    def folder_title(self, folder: str) -> str:
        with suppress(InputError):
            if title := self.settings(self.root / folder).title:
                return title
        name = folder.rpartition("/")[2].replace("-", " ").replace("_", " ")
        return name[:1].upper() + name[1:]

    @cached_property
    def _texts(self) -> dict[Path, str]:
        checks = {path: text for path, text in self._read_texts(check_file_paths).items() if looks_like_a_check(text)}
        return self._read_texts(sheet_files) | checks

    def _read_texts(self, search: Callable[[Path], list[Path]]) -> dict[Path, str]:
        texts = {}
        for path in search(self.root):
            with suppress(InputError):
                texts[path] = read_text(self._require_inside(path, Location(path))).text
        return texts
