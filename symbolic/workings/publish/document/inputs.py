"""The rows of inputs, and which levels show each."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from workings.engine.sheet.calculation import Calculation
from workings.engine.sheet.steps import Assumption, Given
from workings.engine.sheet.values import Quantity, Rows, Value
from workings.language import shown
from workings.publish.document import levels
from workings.publish.document.blocks import InputRow
from workings.publish.document.folding.needed import is_zero_force
from workings.publish.document.tracing import description_of
from workings.review.trace import Trace


def _identity(value: Value) -> object:
    return value.origin if isinstance(value, Quantity) else value if isinstance(value, str) else id(value)


class InputRows:
    """`left_out` has the numbers of the steps that the standard level does not show."""

    def __init__(self, calculation: Calculation, trace: Trace | None, left_out: Collection[int]) -> None:
        self.calculation, self.anchors = calculation, trace.rows if trace else {}
        links = [link for link in trace.links if link.number not in left_out] if trace else []
        self.read = {each.value.origin for link in links for each in link.reads.values()}
        self.worked = {(each.name, each.value.origin) for link in links for each in link.defines}
        self.borrowed = {each.name: each for each in calculation.inputs if self._is_borrowed(each.name)}
        self.borrowed_lists = tuple(
            (name, each.value) for name, each in self.borrowed.items() if isinstance(each.value, Rows)
        )
        rows = [*calculation.inputs, *(each for start in calculation.check_starts for each in start.given)]
        self.renamed = {each.written for each in rows if each.written in self.borrowed}
        self.printed: set[tuple[str, object]] = set()

    def _is_borrowed(self, name: str) -> bool:
        alias, dot, _ = name.partition(".")
        return bool(dot) and alias in self.calculation.uses

    def of(self, given: Sequence[Given], assumed: Sequence[Assumption] = ()) -> tuple[InputRow, ...]:
        """Call it in the order of the sheet: a short sheet prints a value once, and what is `assumed` at its top."""
        self.printed |= {(each.name, _identity(each.value)) for each in assumed if each.value is not None}
        return tuple(row for each in given for row in self._row(each))

    def _row(self, given: Given) -> Iterator[InputRow]:
        value, name = given.value, given.name
        origin = value.origin if isinstance(value, Quantity) else None
        if name in self.renamed and origin not in self.read:
            return  # it is printed under the name that this sheet gives it
        source = self.borrowed.get(name) or self.borrowed.get(given.written)
        description, came_from = given.description, given.origin
        if source:
            alias, _, theirs = source.name.partition(".")
            description = description or description_of(self.calculation.uses[alias], theirs)
            came_from = source.origin
        elif given.written != name and given.written in self.calculation.values and origin:
            came_from = shown("equal to {0}", given.written)
        shown_at, group = levels.INPUTS, ""
        if (name, _identity(value)) in self.printed:
            shown_at = levels.ONLY_IN_FULL
        elif (name, origin) in self.worked:
            # A summary has no steps, so it keeps the row of a value that a step works out.
            shown_at = levels.ONLY_IN_FULL | ({levels.SUMMARY} if given.written else set())
        elif is_zero_force(value):
            shown_at, group = (shown_at if origin in self.read else levels.ONLY_IN_FULL), shown("Forces that are zero")
        elif origin and origin not in self.read and given.is_default:
            shown_at = levels.ONLY_IN_FULL
        elif given.is_default:
            shown_at, group = levels.PARAMETERS, shown("Defaults")
        elif given.from_annex:
            shown_at, group = levels.PARAMETERS, shown("Parameters of annex {0}", self.calculation.annex)
        elif isinstance(value, Rows) and self.calculation.verifications:
            shown_at = levels.EXHIBIT
        self.printed.add((name, _identity(value)))
        anchor, borrowed = self.anchors.get(id(given), ""), source.name if source else ""
        lists = self.borrowed_lists if isinstance(value, Rows) else ()
        yield InputRow(
            shown_at, name, value, given.written, description, came_from, anchor, given.clause, group, borrowed, lists
        )
