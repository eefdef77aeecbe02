"""The catalogue of one language."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from workings.language.message import NUMBER, Message

FOLDER = Path(__file__).parent
Templates = Mapping[tuple[str, str], str]  # by context and English template


def languages() -> tuple[str, ...]:
    return "en", *sorted(path.stem for path in FOLDER.glob("*.po"))


class Catalogue:
    def __init__(self, path: Path) -> None:
        from babel.messages.pofile import read_po  # slow to import
        from babel.numbers import get_decimal_symbol

        with path.open("rb") as file:
            read = read_po(file)
        self.templates: Templates = {
            (each.context or "", str(each.id)): str(each.string)
            for each in read
            if each.id and each.string and not each.fuzzy
        }
        self.decimal_comma = get_decimal_symbol(read.locale or "en") == ","


@cache
def catalogue(language: str) -> Catalogue:
    return Catalogue(FOLDER / f"{language}.po")


def translated(text: str, templates: Templates, decimal_comma: bool) -> str:
    """A message that the catalogue lacks stays in English."""
    if not isinstance(text, Message):
        return text
    if text.context == NUMBER:
        return text.replace(".", ",") if decimal_comma else str(text)
    template = templates.get((text.context, text.template), text.template)
    arguments = [
        translated(each, templates, decimal_comma) if isinstance(each, str) else each for each in text.arguments
    ]
    return text.rewrite(template.format(*arguments) if arguments else template)
