"""YAML with every scalar kept as text and every node placed, so that `NO`, `1e3` and `010` stay as typed."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path

import yaml

from workings.engine.errors import did_you_mean
from workings.project.errors import InputError, Location, Problem, fault

DEEPEST = 20
MOST_NODES = 50_000
MOST_REPEATED = 1_000_000  # characters that aliases add to a file


@dataclass(frozen=True)
class Node:
    """In a mapping, a value's location is that of its key. `size` counts nodes, with aliases written out."""

    location: Location
    content: str | list[Node] | dict[str, Node]
    size: int = 1

    @property
    def empty(self) -> bool:
        return self.content in ("", "~", "null")

    def text(self, what: str) -> str:
        if not isinstance(self.content, str):
            raise fault(self.location, f"{what} must be a single value; if it holds ': ' or brackets, put it in quotes")
        if not self.content.strip():
            raise fault(self.location, f"{what} is empty; give it a value or remove it")
        return self.content if self.content == self.content.strip() else self.content.strip()  # a Message stays one

    def items(self, what: str) -> list[Node]:
        if not self.empty and not isinstance(self.content, list):
            raise fault(self.location, f"{what} must be a list; start each entry with '- '")
        return self.content if isinstance(self.content, list) else []

    def mapping(self, what: str, keys: Collection[str] | None = None) -> dict[str, Node]:
        if self.empty:
            return {}
        if not isinstance(self.content, dict):
            raise fault(self.location, f"{what} must hold lines of 'name: value', with a space after the colon")
        unknown = [
            Problem(node.location, f"unknown key '{key}' in {what}" + did_you_mean(key, keys, f"use {', '.join(keys)}"))
            for key, node in self.content.items()
            if keys is not None and key not in keys
        ]
        if unknown:
            raise InputError(unknown)
        return self.content


def parse_yaml(text: str, path: Path) -> Node:
    # Text pasted from a web page or a word processor has non-breaking spaces where YAML needs ordinary ones.
    text = re.sub(r"(?m)(?:^[ \xa0-]*|:)\xa0", lambda found: found[0].replace("\xa0", " "), text)
    try:
        return _Reader(text, path).document()
    except yaml.MarkedYAMLError as error:
        open_ended = error.context and re.search("simple key|quoted scalar|flow", error.context)
        mark = error.context_mark if open_ended else error.problem_mark
        line = mark.line if mark else 0
        raise fault(Location(path, line + 1), _explain(error, [*text.split("\n"), ""][line])) from None
    except yaml.YAMLError as error:
        raise fault(Location(path), f"this is not valid YAML: {error}") from None


def _explain(error: yaml.MarkedYAMLError, line: str) -> str:
    if re.match(r" *\t", line):
        return "this line is indented with a tab; use spaces"
    return f"this is not valid YAML ({error.problem}); check the indentation, and put text that holds ': ' in quotes"


class _Reader:
    def __init__(self, text: str, path: Path) -> None:
        self.path = path
        self.events: Iterator[yaml.Event] = yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # with its characters, and its levels of nesting
        self.characters = self.repeated = self.deepest = 0

    def document(self) -> Node:
        nodes = [self.node(event, 0) for event in self.events if isinstance(event, yaml.NodeEvent)]
        filled = [node for node in nodes if not node.empty]
        if len(filled) > 1:
            raise fault(filled[1].location, "a second document starts here; one file is one sheet, so remove the '---'")
        return filled[0] if filled else Node(Location(self.path), "")

    def node(self, event: yaml.Event, depth: int) -> Node:
        assert isinstance(event, yaml.NodeEvent) and event.start_mark
        location = Location(self.path, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event.anchor or "", location, depth)
        characters_before, deepest_before, self.deepest = self.characters, self.deepest, 0
        self.reach(depth, location)
        if getattr(event, "tag", None):
            raise fault(location, "YAML tags are not read; if this is text that starts with '!', put it in quotes")
        if isinstance(event, yaml.ScalarEvent):
            node = Node(location, event.value)
            self.characters += len(event.value)
        else:
            children, size = [], 1
            while not isinstance(inner := next(self.events), yaml.CollectionEndEvent):
                children.append(self.node(inner, depth + 1))
                size += children[-1].size
                if size > MOST_NODES:
                    raise fault(location, f"the file holds more than {MOST_NODES} values, counting aliases in full")
            listed = isinstance(event, yaml.SequenceStartEvent)
            node = Node(location, children if listed else _pairs(children, getattr(event, "flow_style", False)), size)
        if event.anchor:
            self.anchors[event.anchor] = node, self.characters - characters_before, self.deepest - depth
        self.deepest = max(self.deepest, deepest_before)
        return node

    def alias(self, anchor: str, location: Location, depth: int) -> Node:
        if anchor not in self.anchors:
            raise fault(location, f"'*{anchor}' names no anchor; if it is text, put it in quotes")
        node, characters, levels = self.anchors[anchor]
        self.reach(depth + levels, location)
        self.characters, self.repeated = self.characters + characters, self.repeated + characters
        if self.repeated > MOST_REPEATED:
            raise fault(location, f"the aliases in this file repeat more than {MOST_REPEATED} characters of text")
        return node

    def reach(self, depth: int, location: Location) -> None:
        if depth > DEEPEST:
            raise fault(location, f"the file is nested more than {DEEPEST} levels deep")
        self.deepest = max(self.deepest, depth)


def _pairs(children: list[Node], in_braces: bool) -> dict[str, Node]:
    pairs: dict[str, Node] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        name = key.text("a key")
        if in_braces and pairs and value.content == "":
            raise fault(
                key.location,
                f"inside {{ }} a comma starts a new entry, so '{name}' is cut off from its value; "
                "put the value in quotes, or write one entry a line",
            )
        if name in pairs:
            raise fault(
                key.location, f"'{name}' is given twice, here and on line {pairs[name].location.line}; keep one"
            )
        pairs[name] = Node(key.location, value.content, value.size)
    return pairs
