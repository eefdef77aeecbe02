"""What the engine raises for input that it cannot work with."""

from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache
from typing import Any

from workings.engine.algebra.names import GREEK


class Refusal(Exception):
    """A value or a method does not apply. `names` are the inputs to blame, the likeliest first."""

    def __init__(self, message: str, *names: str) -> None:
        super().__init__(message)
        self.names = names


class DimensionError(Refusal):
    """Quantities of different kinds were added, compared or assigned."""


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """A name without the differences that slips of the hand make."""
    spelt = "".join(GREEK.get(letter, letter) for letter in name).casefold().replace("_", "").replace(" ", "")
    return spelt.replace("varepsilon", "eps").replace("epsilon", "eps").replace("alfa", "alpha")


def closest(word: str, choices: Iterable[str], cutoff: float = 0.6) -> str | None:
    return _closest(word, frozenset(choices), cutoff)


@lru_cache(maxsize=1024)
def _closest(word: str, choices: frozenset[str], cutoff: float) -> str | None:
    folded = {fold(choice): choice for choice in sorted(choices, reverse=True)}
    matches = get_close_matches(fold(word), folded, n=1, cutoff=cutoff)
    return folded[matches[0]] if matches else None


def did_you_mean(word: str, choices: Iterable[str], otherwise: str = "") -> str:
    """The end of a message about an unknown word."""
    match = closest(word, choices)
    if match:
        return f"; did you mean '{match}'?"
    return f"; {otherwise}" if otherwise else ""


class NotInLanes(BaseException):
    """Code has asked of many numbers at once what only one can answer; see algebra/lanes.py.

    It is no `Exception`, so that no handler takes it for a fault of the input.
    """

    def __init__(self, asked: Any = None) -> None:
        self.asked = asked
