"""What a sheet inherits from the `_project.yml` files above it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from workings.engine.errors import did_you_mean
from workings.engine.sheet.values import Value
from workings.engine.typeset.style import DETAILS, FULL, SIGNIFICANT, UNIT_SYSTEMS, Style
from workings.language import shown
from workings.language.catalogue import catalogue, languages
from workings.project.errors import fault
from workings.project.files.yaml_tree import Node

PROJECT_FILES = ("_project.yml", "_project.yaml")
SHARED_KEYS = ("title", "annex", "inputs", "decimal", "language", "units", "digits", "detail", "title_block")
DIGITS = ("3", "4", "5", "6", "7", "8")
TITLE_BLOCK = {
    "project": shown("Project"),
    "job": shown("Job number"),
    "client": shown("Client"),
    "revision": shown("Revision"),
    "date": shown("Date"),
    "prepared_by": shown("Prepared by"),
    "checked_by": shown("Checked by"),
}


@dataclass(frozen=True)
class Written:
    """A value as it stands in a file, with that file's decimal setting."""

    node: Node
    decimal: str | None
    worked_out: Value | None = None  # in place of the text, for a cell of a list from another sheet
    lanes: Any = None  # the numbers of all the rows that are worked at once with this one


@dataclass(frozen=True)
class Settings:
    """`title` is that of the nearest file alone: a folder's name in the navigation, or the sheet's."""

    title: str = ""
    annex: Node | None = None
    decimal: str | None = None
    reading: str | None = None  # how the nearest file's own numbers are read
    inputs: Mapping[str, Written] = field(default_factory=dict)
    title_block: Mapping[str, str] = field(default_factory=dict)
    logo: Node | None = None
    language: str = "en"
    units: str = ""
    digits: int = SIGNIFICANT
    detail: str = FULL

    @property
    def style(self) -> Style:
        by_language = self.language != "en" and catalogue(self.language).decimal_comma
        comma = self.decimal == "comma" if self.decimal else by_language
        return Style(comma, self.units, self.language, self.digits, self.detail)

    def overridden_by(self, keys: Mapping[str, Node]) -> Settings:
        decimal = _choice(keys, "decimal", ("point", "comma")) or self.decimal
        reading = decimal or ("unsure" if any(map(_has_decimal_comma, keys.values())) else None)
        inputs = keys["inputs"].mapping("inputs") if "inputs" in keys else {}
        block = keys["title_block"].mapping("title_block", (*TITLE_BLOCK, "logo")) if "title_block" in keys else {}
        return Settings(
            " ".join(keys["title"].text("title").split()) if "title" in keys else "",
            keys.get("annex", self.annex),
            decimal,
            reading,
            {name: written for name, written in self.inputs.items() if name not in inputs}
            | {name: Written(node, reading) for name, node in inputs.items()},
            {
                **self.title_block,
                **{key: "" if node.empty else node.text(key) for key, node in block.items() if key != "logo"},
            },
            block.get("logo", self.logo),
            ("language" in keys and _choice(keys, "language", languages())) or self.language,
            _choice(keys, "units", tuple(UNIT_SYSTEMS)) or self.units,
            int(_choice(keys, "digits", DIGITS) or self.digits),
            _choice(keys, "detail", DETAILS) or self.detail,
        )


def has_decimal_comma(text: str) -> bool:
    return bool(re.match(r"[-−]?(\d+,(\d\d?|\d{4,})|(0|\d{4,}),\d+|\d{1,3}\.\d{3}(,\d+|\.\d{3}))(?!\d)", text))


def _has_decimal_comma(node: Node) -> bool:
    if isinstance(node.content, str):
        return has_decimal_comma(node.content)
    return any(map(_has_decimal_comma, node.content.values() if isinstance(node.content, dict) else node.content))


def _choice(keys: Mapping[str, Node], key: str, choices: tuple[str, ...]) -> str | None:
    if key not in keys:
        return None
    word = keys[key].text(key)
    choice = next((each for each in choices if each.lower() == re.sub(r"(,? and |[, ]+)", "-", word.lower())), None)
    if choice is None:
        hint = did_you_mean(word, choices, f"write {' or '.join(choices)}")
        raise fault(keys[key].location, f"{key} cannot be '{word}'{hint}")
    return choice
