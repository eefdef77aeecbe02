"""Links each number on a sheet to the input, parameter or step that defines it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from weakref import WeakKeyDictionary

from workings.engine.algebra.expression import Symbol
from workings.engine.sheet.calculation import Calculation
from workings.engine.sheet.lent import Lent
from workings.engine.sheet.statements import CaseStatement, RowsUsed, Statement
from workings.engine.sheet.steps import (
    BranchStep,
    CheckEnd,
    CheckStart,
    FormulaStep,
    Given,
    LookupStep,
    Note,
    RootStep,
    Step,
    TableStep,
    Verification,
    expressions_of,
    origins_given_by,
)
from workings.engine.sheet.values import Origin, Quantity, Rows, Value


@dataclass(eq=False)
class Definition:
    """A named number and the place that gives it. `number` is the number of the step, or None for an input."""

    name: str
    value: Quantity
    description: str
    anchor: str
    number: int | None
    source: Step | Given


@dataclass(eq=False)
class Link:
    """A step with what it reads and what it defines. A root reads its `residual`, which follows it on the sheet."""

    step: Step
    number: int
    anchor: str
    reads: dict[str, Definition] = field(default_factory=dict)
    defines: list[Definition] = field(default_factory=list)
    residual: Link | None = None


def _operands(step: Step) -> Iterator[tuple[Symbol, float, Origin | None]]:
    if isinstance(step, Statement):
        yield from ((symbol, value.si, value.origin) for symbol, value in step.operands)
    for part in step.tests if isinstance(step, Statement) else expressions_of(step):
        symbols = part.formula.expression.symbols if isinstance(part, FormulaStep) else part.comparison.symbols
        yield from ((symbol, part.operands[symbol.name], part.origins.get(symbol.name)) for symbol in symbols)


def defined_by(step: Step) -> list[tuple[Symbol, float]]:
    if isinstance(step, FormulaStep):
        return [(step.formula, step.value)]
    if isinstance(step, RootStep):
        return [(step.unknown, step.value)]
    return list(step.entries) if isinstance(step, LookupStep) else []


def _words(step: Step) -> str:
    """The words of a step's anchor. They do not change when other steps are added or removed."""
    if defined := defined_by(step):
        return defined[0][0].name
    if isinstance(step, Statement) and step.equation:
        return f"function-{step.equation[0].tree.tag}"
    if isinstance(step, CaseStatement):
        return "-".join(["case", *re.findall(r"\w+", step.subject)])
    text = step.conclusion if isinstance(step, BranchStep) else getattr(step, "description", "")
    kind = "case" if isinstance(step, BranchStep) else "verify" if isinstance(step, Verification) else "table"
    names = [symbol.name for symbol, _, _ in _operands(step)]
    return "-".join([kind, *(re.findall(r"\w+", text.lower()) or names)[:5]])


class Trace:
    """Follows the origin that each step recorded for each of its operands."""

    def __init__(self, calculation: Calculation) -> None:
        self.links: list[Link] = []
        self.rows: dict[int, str] = {}  # the anchor of each row of inputs, by its identity
        self._taken: Counter[str] = Counter()
        self._label = ""
        self._defined: dict[Origin, Definition] = {}
        # A table or a list is the place of a number only if no step or row of inputs defines it.
        self._tables: dict[Origin, Link] = {}
        self._lists: dict[Origin, Given] = {}
        self._repeated: dict[Origin, Origin] = {}  # from a step that "As above" stands for, to the printed one
        for given in calculation.inputs:
            self._row(given, "input-")
        open_roots: list[Link] = []
        for number, step in calculation.numbered:
            if isinstance(step, CheckStart):
                self._label = step.label
                for given in step.given:
                    self._row(given, "given-")
            elif isinstance(step, CheckEnd):
                self._label = ""
            elif isinstance(step, Note):
                for left_out, above in step.repeats:
                    self._repeated.update(zip(origins_given_by(left_out), origins_given_by(above), strict=True))
            elif number is not None:
                link = self._link(number, step)
                if isinstance(step, RootStep):
                    open_roots.append(link)
                elif open_roots and isinstance(step, FormulaStep) and step.is_residual:
                    open_roots.pop().residual = link
        # A let may use a parameter that is listed only further down, with a check.
        for link in self.links:
            self._read(link)

    def _anchor(self, prefix: str, words: str) -> str:
        anchor = prefix + (f"{self._label}." if self._label else "") + words
        self._taken[anchor] += 1
        return anchor if self._taken[anchor] == 1 else f"{anchor}-{self._taken[anchor]}"

    def _row(self, given: Given, prefix: str) -> None:
        self.rows[id(given)] = anchor = self._anchor(prefix, given.name)
        value = given.value
        if isinstance(value, Quantity) and not given.restated:
            self._defined[value.origin] = Definition(given.name, value, given.description, anchor, None, given)
        for row in value.rows if isinstance(value, Rows) else ():
            for cell in row.values():
                if isinstance(cell, Quantity):
                    self._lists.setdefault(cell.origin, given)

    def _link(self, number: int, step: Step) -> Link:
        link = Link(step, number, self._anchor("step-", _words(step)))
        self._read(link)
        if isinstance(step, TableStep):
            for origin in origins_given_by(step):
                if not (isinstance(step, RowsUsed) and origin in self._lists):
                    self._tables.setdefault(origin, link)
        else:
            for (symbol, si), origin in zip(defined_by(step), origins_given_by(step), strict=True):
                value = Quantity(si, symbol.unit, origin=origin)
                self._defined[origin] = Definition(symbol.name, value, symbol.description, link.anchor, number, step)
                link.defines.append(self._defined[origin])
        self.links.append(link)
        return link

    def _read(self, link: Link) -> None:
        for symbol, si, origin in _operands(link.step):
            if origin and symbol.name not in link.reads:
                found = self._defined.get(origin) or self.find(symbol.name, Quantity(si, symbol.unit, origin=origin))
                if found:
                    link.reads[symbol.name] = found

    def find(self, name: str, value: Quantity) -> Definition | None:
        """The place that gives `value`. A cell of a table or a list has no name of its own, and takes `name`."""
        origin = value.origin
        if origin in self._defined:
            return self._defined[origin]
        if table := self._tables.get(origin):
            found = Definition(name, value, "", table.anchor, table.number, table.step)
            table.defines.append(found)
        elif self._repeated.get(origin, origin) is not origin:
            return self.find(name, replace(value, origin=self._repeated[origin]))
        elif given := self._lists.get(origin):
            found = Definition(name, value, given.description, self.rows[id(given)], None, given)
        else:
            return None
        self._defined[origin] = found
        return found

    @property
    def by_number(self) -> Mapping[int, Link]:
        return {link.number: link for link in self.links}


_TRACES: WeakKeyDictionary[Calculation, Trace] = WeakKeyDictionary()


def trace_of(calculation: Calculation) -> Trace:
    if calculation not in _TRACES:
        _TRACES[calculation] = Trace(calculation)
    return _TRACES[calculation]


def place_in(calculation: Calculation, name: str) -> tuple[str, str]:
    """The anchor at which one of the sheet's own names is defined, and its description there. Both may be empty."""
    if isinstance(calculation, Lent):
        return calculation.places.get(name, ("", ""))
    return _place(trace_of(calculation), name, calculation.values.get(name))


def places_of(calculation: Calculation) -> dict[str, tuple[str, str]]:
    trace = Trace(calculation)  # one of its own, since `find` adds to it
    return {name: _place(trace, name, value) for name, value in calculation.values.items()}


def _place(trace: Trace, name: str, value: Value | None) -> tuple[str, str]:
    found = trace.find(name, value) if isinstance(value, Quantity) else None
    return (found.anchor, found.description) if found else ("", "")
