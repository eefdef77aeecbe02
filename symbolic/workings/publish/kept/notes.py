"""The dependencies of a kept result, as text: each question that its work asked, and the answer that it got."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import lru_cache
from pathlib import Path

from workings.project import questions
from workings.project.files.dependencies import CurrentState, Dependencies, Question, digest_of_file
from workings.project.files.folders import real_path
from workings.project.history.approvals import record_path
from workings.project.project import project_files
from workings.publish.kept.data import NotDataError, decode, encode

# An answer that is no text, such as an own check, can be compared only within this process.
Notes = dict[str, object]
_UNKNOWN = encode([""])


def has_record(root: Path, sheet_id: str) -> bool:
    return record_path(root, sheet_id).is_file()


# Work that asks anything else is never taken to be current.
_PROBES: dict[str, Callable[..., object]] = {
    each.__name__: each
    for each in (
        Path.is_file,
        digest_of_file,
        has_record,
        project_files,
        real_path,
        questions.files_beside,
        questions.is_borrowed,
        questions.is_mentioned,
        questions.own_check,
        questions.own_names,
    )
}


def notes_of(dependencies: Dependencies) -> Notes:
    return {_question_text(question): _answer_text(answer) for question, answer in dependencies.items()}


@lru_cache(maxsize=1024)
def _question_text(question: Question) -> str:
    probe, arguments = question
    return encode([probe.__name__, *arguments]) if probe in _PROBES.values() else _UNKNOWN


def _question(text: str) -> Question:
    name, *arguments = decode(text)
    return _PROBES[name], tuple(arguments)


def _answer_text(answer: object) -> object:
    try:
        return encode(answer)
    except NotDataError:
        return answer


def merged(all_notes: Iterable[Notes]) -> Notes:
    whole: Notes = {}
    for notes in all_notes:
        for question, answer in notes.items():
            if whole.setdefault(question, answer) != answer:
                whole[question] = object()  # it changed during the work, so no later answer may match
    return whole


def are_data(notes: Notes) -> bool:
    return _UNKNOWN not in notes and all(isinstance(answer, str) for answer in notes.values())


def paths_in(notes: Notes) -> set[Path]:
    return {each for question in notes for each in decode(question) if isinstance(each, Path)}


class Answers:
    """Today's answers."""

    def __init__(self, state: CurrentState) -> None:
        self._state = state
        self._known: Notes = {_UNKNOWN: object()}

    def agree_with(self, notes: Notes) -> bool:
        return all(self._answer(question) == answer for question, answer in notes.items())

    def dependencies(self, notes: Notes) -> Dependencies:
        """Those that the notes stand for, if today's answers agree with them."""
        return {question: self._state.answer(question) for question in map(_question, notes)}

    def _answer(self, question: str) -> object:
        if question not in self._known:
            self._known[question] = _answer_text(self._state.answer(_question(question)))
        return self._known[question]
