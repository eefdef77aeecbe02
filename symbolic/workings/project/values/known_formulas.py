"""Reads each text once. The members of a schedule, and the builds of a server, meet the same ones again and again."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, cast

from workings.engine.errors import Refusal
from workings.project.values.grammar import Parsed, parse_value
from workings.project.values.view import View

_MOST_KNOWN = 4096
# The answers to these decide how a text is read. A text that asks for more, as a table's functions do, is read anew.
_QUESTIONS = frozenset(("knows", "symbol", "column", "has_function"))

Asked = list[tuple[str, str, object]]  # the question, its name, and the answer
_KNOWN: dict[tuple[str, str | None, bool], tuple[Asked, Parsed]] = {}


class _Listener:
    """Stands between the parser and a view. `asked` becomes None if the reading cannot be used again."""

    def __init__(self, view: View) -> None:
        self._view = view
        self.asked: Asked | None = []

    def __getattr__(self, question: str) -> Any:
        own = getattr(self._view, question)
        if question not in _QUESTIONS:
            self.asked = None
            return own

        def ask(name: str) -> object:
            asked, self.asked = self.asked, None  # it stays None if the view refuses, and the parser goes on
            answer = own(name)
            if asked is not None:
                self.asked = [*asked, (question, name, answer)]
            return answer

        return ask


def read_value(text: str, view: View, decimal: str | None, is_data: bool) -> Parsed:
    """As `parse_value`. The view is asked all the same, since it notes which names are read."""
    key = text, decimal, is_data
    if known := _KNOWN.get(key):
        with suppress(Refusal):  # the parser may read the text in another way then
            if all(getattr(view, question)(name) is answer for question, name, answer in known[0]):
                return known[1]
    listener = _Listener(view)
    parsed = parse_value(text, cast(View, listener), decimal, is_data)
    if listener.asked is not None:
        if len(_KNOWN) >= _MOST_KNOWN:
            _KNOWN.clear()
        _KNOWN[key] = listener.asked, parsed
    return parsed
