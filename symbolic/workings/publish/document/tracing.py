"""Where each number on a sheet comes from: the anchors and addresses that a page links to."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from workings.engine.sheet.calculation import Calculation
from workings.engine.sheet.steps import Given, TableStep
from workings.engine.typeset.notation import Readable
from workings.publish.document import labels
from workings.review.trace import Definition, Link, place_in, trace_of


def _reads(link: Link) -> dict[str, Definition]:
    """The numbers that a step uses. A root uses those of its residual."""
    return (link.residual or link).reads


def place_of(calculation: Calculation, name: str) -> str:
    return place_in(calculation, name)[0]


def description_of(calculation: Calculation, name: str) -> str:
    return place_in(calculation, name)[1]


def borrowed_from(calculation: Calculation, name: str, page_of: Callable[[str], str]) -> str:
    """The address of a name such as `loads.M_Ed` on the sheet that it comes from, or an empty text."""
    alias, _, theirs = name.partition(".")
    if not theirs or alias not in calculation.uses:
        return ""
    used = calculation.uses[alias]
    return f"{page_of(used.id)}#{place_of(used, theirs)}".rstrip("#")


def trace_data(calculation: Calculation, page_of: Callable[[str], str]) -> dict[str, Any]:
    """`numbers` holds [anchor, meaning, value, where, address]. `steps` gives the index of each symbol in a step."""
    notation = Readable(calculation.style)
    indices: dict[Definition, int] = {}
    steps = {}
    for link in trace_of(calculation).links:
        own = {} if isinstance(link.step, TableStep) else {each.name: each for each in link.defines}
        if named := {**own, **_reads(link)}:
            steps[link.anchor] = {name: indices.setdefault(each, len(indices)) for name, each in named.items()}
    numbers = []
    for each in indices:
        where = (
            notation.translate(each.source.origin)
            if isinstance(each.source, Given)
            else notation.say("step {0}", each.number)
        )
        address = borrowed_from(calculation, each.name, page_of) if isinstance(each.source, Given) else ""
        numbers.append(
            [each.anchor, notation.translate(each.description), labels.cell_text(each.value, notation), where, address]
        )
    return {"numbers": numbers, "steps": steps}
