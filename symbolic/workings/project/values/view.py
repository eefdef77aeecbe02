"""The names that one expression can see."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from workings.checks.parameters import parameters
from workings.engine.algebra.expression import Symbol, shared_symbol
from workings.engine.algebra.forms.leaves import Column
from workings.engine.errors import Refusal
from workings.engine.sheet.steps import Note, warning
from workings.engine.sheet.values import Quantity, Rows
from workings.language import shown
from workings.project.errors import InputError, Location, fault
from workings.project.values.annex import Annex
from workings.project.values.forms.lists import cells_of
from workings.project.values.scope import Binding, OwnFunction
from workings.project.values.spaced_bars import read_word_as_spaced_bars

if TYPE_CHECKING:
    from workings.project.values.evaluator import Evaluator


def _other_meanings(name: str, annex: Annex) -> list[Note]:
    """A formula takes the built-in parameter, though the annex may give the same name to another standard."""
    others = [standard for standard, each in annex.own if each == name]
    if not others:
        return []
    text = shown(
        "In a formula, {0} is that of {1}. For that of {2}, label its check and write LABEL.{0}.",
        name, parameters()[name].standard, others[0],
    )  # fmt: skip
    return [warning(f"two-standards-{name}", text)]


@dataclass(frozen=True)
class View:
    evaluator: Evaluator
    at: Location
    inputs_only: bool = False
    only_shown: bool = False
    hidden: frozenset[str] = frozenset()  # set by the same `with`, so they could mean either value
    _columns: dict[str, list[Binding]] = field(default_factory=dict, init=False, compare=False)

    def moved_to(self, at: Location) -> View:
        return self if at is self.at else replace(self, at=at)

    def knows(self, name: str) -> bool:
        evaluator = self.evaluator
        return name in evaluator.settings.inputs or name in evaluator.scope.bindings

    def binding(self, name: str) -> Binding:
        evaluator = self.evaluator
        if name.endswith("]"):  # a cell, which only a form can name
            column, _, row = name[:-1].partition("[")
            return self.cells(column)[int(row) - 1]
        if name in self.hidden:
            raise Refusal(f"{name} is set by this same 'with'; repeat its value, or name it in a let above")
        found = evaluator.find(name, self.at) or evaluator.own_parameter(name, self.at)
        if found and self.inputs_only and not found.is_input:
            raise Refusal(f"an input cannot depend on {name}, which a step works out; move it to a let")
        if found is None and name in evaluator.scope.functions:
            raise Refusal(f"{name} is a function; write it as {evaluator.scope.functions[name].head}")
        if found is None:
            raise evaluator.scope.missing(name, [*evaluator.settings.inputs, *parameters()])
        if found.from_annex and name in evaluator.annex.parameters:
            evaluator.scope.cautions += _other_meanings(name, evaluator.annex)
        found.read = True
        return found

    def symbol(self, name: str) -> Symbol:
        found = self.binding(name)
        read_word_as_spaced_bars(name, found, self.evaluator.settings.reading)
        if found.not_a_number:
            raise fault(found.location, f"{name}: {found.not_a_number}")
        if not isinstance(found.value, Quantity):
            raise Refusal(f"{name} is not a number")
        if found.of_one_case and not self.only_shown and found.expression is None:  # a let has warned of its operand
            self.evaluator.scope.warn_of_one_case(name)
        return shared_symbol(name, found.value.unit, found.description)

    def si(self, symbols: Iterable[Symbol]) -> dict[str, float]:
        values = {symbol.name: self.binding(symbol.name).value for symbol in symbols}
        return {name: value.si for name, value in values.items() if isinstance(value, Quantity)}

    def finds(self, name: str) -> bool:
        """As `knows`, with parameters and the names of used sheets."""
        return (self.evaluator.find(name, self.at) or self.evaluator.own_parameter(name, self.at)) is not None

    def is_word(self, name: str) -> bool:
        """True for a word, for a column of words, and for a cell of one."""
        if "[" in name or self.finds(name):
            found = self.binding(name)
            read_word_as_spaced_bars(name, found, self.evaluator.settings.reading)
            return isinstance(found.value, str)
        return self.column(name) is not None and isinstance(self.cells(name)[0].value, str)

    def column(self, name: str) -> Column | None:
        owner = name.rpartition(".")[0]
        if not owner or self.evaluator.find(name, self.at):
            return None
        found = self.evaluator.find(owner, self.at)
        return Column(name) if found and isinstance(found.value, Rows) else None

    def cells(self, column: str) -> list[Binding]:
        if column not in self._columns:
            owner, _, key = column.rpartition(".")
            self._columns[column] = cells_of(owner, self.binding(owner), key)
        return self._columns[column]

    def read_as_words(self, column: str) -> None:
        """For a key that is a word. A class of bolts, such as 8.8, only looks like a number."""
        owner, _, key = column.rpartition(".")
        self._columns[column] = cells_of(owner, self.binding(owner), key, as_words=True)

    def has_function(self, name: str) -> bool:
        scope = self.evaluator.scope
        if f"{name}()" in scope.broken and name not in scope.functions:
            raise InputError()
        return name in scope.functions

    def function_names(self) -> list[str]:
        return list(self.evaluator.scope.functions)

    def function(self, name: str) -> OwnFunction:
        if self.inputs_only:
            raise Refusal(f"an input cannot depend on the function {name}, which a step defines; move it to a let")
        return self.evaluator.scope.functions[name]

    def warn(self, note: Note) -> None:
        self.evaluator.scope.cautions.append(note)
