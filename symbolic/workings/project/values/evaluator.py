"""Works out a written value, using the names of the sheet."""

from __future__ import annotations

import re
import weakref
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NoReturn, cast

from workings.checks.parameters import parameters
from workings.engine.algebra.evaluation import value_in_lanes
from workings.engine.algebra.expression import UNKNOWN, Symbol
from workings.engine.algebra.formula import Clause, Formula
from workings.engine.algebra.units import NUMBER, ONE
from workings.engine.errors import DimensionError, NotInLanes, Refusal
from workings.engine.sheet.steps import FormulaStep, Origins, Step
from workings.engine.sheet.values import Quantity, Rows
from workings.language import joined, shown
from workings.project.errors import InputError, Location, Problems, fault, located
from workings.project.files.settings import Settings, Written
from workings.project.files.yaml_tree import Node
from workings.project.tables.reader import Resolve, TableReader, names_a_table, table_keys
from workings.project.values.annex import Annex, AnnexValue
from workings.project.values.display_unit import display_unit
from workings.project.values.forms.record import why_no_value
from workings.project.values.forms.results import resolve_value
from workings.project.values.frequencies import mixed_frequencies
from workings.project.values.grammar import NAME, RESERVED
from workings.project.values.input_values import LONGEST_LIST
from workings.project.values.known_formulas import read_value
from workings.project.values.list_columns import open_list
from workings.project.values.properties import Properties
from workings.project.values.scope import Binding, Scope, with_own_origin
from workings.project.values.view import View as View

# `C25/30`, `B 500B`, `IPE 300`, `braced`: text, unless it is an expression in the sheet's names.
_DESIGNATION = re.compile(
    r"[A-Za-z]{1,4}[ -]?\d[\dA-Za-z /×.,-]*|[^\W\d]+([ -][^\W\d]+)*|6\.10a/b|snow above 1000 m"
    r"|(?i:([CH]F[ -]?[SRC]HS|[SRC]HS[ -]?[CH]F) ?\d[\d x×/.,]*|\d+ ?[x×][\d x×]+UK?[BC][ \d]*)"
)
_LONGEST_CHAIN = 30
_CHAIN_TOO_LONG = "too many inputs depend on ones written further down; put each after those it needs"


class _TextOfLanes:
    """Each row writes its own text, so code that reads it must work the rows alone."""

    def _refuse(self, *arguments: object) -> NoReturn:
        raise NotInLanes

    __bool__ = __eq__ = __hash__ = __str__ = __format__ = __getattr__ = _refuse


_TEXT_OF_LANES = cast(str, _TextOfLanes())


def require_name(name: str, at: Location) -> None:
    if re.fullmatch(rf"{NAME.pattern}\(.*\)", name):
        raise fault(at, f"'{name}' cannot be a name; define a function in a let")
    if not NAME.fullmatch(name) or len(name) > 60:
        raise fault(at, f"'{name}' cannot be a name; start with a letter, then use letters, digits and '_'")
    if name in RESERVED:
        raise fault(at, f"'{name}' is a built-in function or constant; choose another name")


def long_form(name: str, node: Node) -> tuple[Node, str, str]:
    """The value, its description and its clause."""
    if not isinstance(node.content, dict):
        return node, "", ""
    parts = node.mapping(name, ("value", "description", "clause"))
    if "value" not in parts:
        raise fault(node.location, f"{name} has no value; add 'value:'")
    description, clause = (parts[key].text(key) if key in parts else "" for key in ("description", "clause"))
    return parts["value"], description, clause


class Evaluator:
    """Inputs are worked out when first needed, so their order is free and unused defaults stay off the sheet."""

    def __init__(
        self, scope: Scope, settings: Settings, annex: Annex, origin: Callable[[Location], str], resolve: Resolve
    ) -> None:
        self.scope, self.settings, self.annex, self.origin, self.resolve = scope, settings, annex, origin, resolve
        self.source = ""  # the text of the input file
        self.input_steps: list[Step] = []
        self.standard_of_input: dict[str, str] = {}  # for inputs that a check took as a parameter
        self._in_progress: list[str] = []
        weakly = weakref.proxy(self)  # see project/garbage.py
        self.properties = Properties(scope, lambda name, at: weakly.find(name, at), annex.national)

    def find(self, name: str, at: Location) -> Binding | None:
        found = self.properties.find(name, at) or self.scope.find(name, at)
        if found and (found.firm or name not in self.settings.inputs):
            return found
        if name in self.scope.broken:
            raise InputError()
        if name in self.settings.inputs:
            return self._input(name, self.settings.inputs[name])
        if name in self.annex.parameters:
            found = self._input(name, self.annex.parameters[name].written)
            found.origin, found.from_annex = self.annex.origin(self.annex.parameters[name]), True
        return found

    def from_annex(self, name: str, value: AnnexValue, at: Location) -> Binding:
        """The value, without giving it a name on the sheet."""
        found = self.value(name, value.written, self.input_steps, View(self, at, inputs_only=True))
        found.origin, found.from_annex, found.is_input = self.annex.origin(value), True, True
        return found

    def own_parameter(self, name: str, at: Location) -> Binding | None:
        """For a formula on the sheet. It is not firm, so it feeds no check that has an input of the same name."""
        values = [value for (_, each), value in self.annex.own.items() if each == name]
        if len(values) != 1 or name in self.scope.contested or name in self._in_progress:
            return None
        self._in_progress.append(name)
        try:
            found = self.scope.bindings[name] = replace(self.from_annex(name, values[0], at), firm=False)
        finally:
            self._in_progress.pop()
        return found

    def _input(self, name: str, written: Written) -> Binding:
        at = written.node.location
        if name in self._in_progress:
            circle = " → ".join([*self._in_progress[self._in_progress.index(name) :], name])
            raise fault(at, f"these inputs depend on each other in a circle: {circle}")
        if len(self._in_progress) > _LONGEST_CHAIN:
            raise fault(at, _CHAIN_TOO_LONG)
        self._in_progress.append(name)
        try:
            require_name(name, at)
            found = self.value(name, written, self.input_steps, View(self, at, inputs_only=True))
        except RecursionError:  # a shorter chain, of deep expressions
            self.scope.broken.add(name)
            raise fault(at, _CHAIN_TOO_LONG) from None
        except InputError:
            self.scope.broken.add(name)
            raise
        finally:
            self._in_progress.pop()
        found.is_input, found.origin = (
            True,
            self.origin(at) if written.worked_out is None else written.node.text(name),
        )
        if name in self.annex.parameters:
            found.description = found.description or parameters()[name].description
        self.scope.bindings[name] = found
        return found

    def value(
        self, name: str, written: Written, steps: list[Step], view: View, like: Symbol | None = None, text: bool = True
    ) -> Binding:
        """A value that is worked out adds its step to `steps`. It takes the unit and description of `like`."""
        node = written.node
        if written.lanes is not None:
            one = self.value(name, replace(written, lanes=None), [], view, like, text)
            if one.reads or not isinstance(one.value, Quantity):
                raise NotInLanes  # the lanes took `5 kN*psi` for a plain number, but this sheet has the name psi
            return replace(one, value=replace(one.value, si=written.lanes), written=_TEXT_OF_LANES, expression=None)
        if written.worked_out is not None:
            return Binding(with_own_origin(written.worked_out), node.location, "")
        if not node.location.column and (isinstance(node.content, list) or names_a_table(node)):
            return self._rows(name, written, steps, view)
        node, description, clause = long_form(name, node)
        description = description or ("" if like is None else like.description)
        source = " ".join(node.text(name).split())
        made = Binding(source, node.location, "", source, description, clause=clause)
        view = view.moved_to(node.location)
        if node.location.column and source[0].isalpha():
            # A word in a table is never one of the sheet's names.
            return replace(made, not_a_number=f"'{source}' is not a number")
        own_word = source in self._in_progress[-1:] or name == source
        with located(node.location, name):
            alias = None if own_word else self.find(source, node.location)
            if alias and not isinstance(alias.value, Quantity):
                alias = view.binding(source)
                return replace(
                    made, value=alias.value, rows=alias.rows, not_a_number=alias.not_a_number, reads={source: alias}
                )
            try:
                made.value = self._quantity(name, made, written.decimal, steps, view, like, clause)
            except Refusal as refusal:
                if not text or isinstance(refusal, DimensionError) or not _DESIGNATION.fullmatch(source):
                    raise
                made.not_a_number = str(refusal)
            if alias and isinstance(alias.value, Quantity) and isinstance(made.value, Quantity):
                made.value = replace(made.value, detail=alias.value.detail, basis=alias.value.basis)
        return made

    def _quantity(
        self,
        name: str,
        made: Binding,
        decimal: str | None,
        steps: list[Step],
        view: View,
        like: Symbol | None,
        clause: str,
    ) -> Quantity | str:
        parsed = read_value(made.written, view, decimal, is_data=view.inputs_only or like is not None)
        expression, resolved, place = parsed.expression, None, Clause(clause) if clause else None
        if expression.dimension is UNKNOWN:
            resolved = resolve_value(name, expression, parsed.unit, made.description, place, view)
            steps += resolved.record.take_steps()
            made.reads, made.only_tested = resolved.record.reads, resolved.record.only_tested
            made.of_one_case = any(each.of_one_case for each in made.reads.values())
            if resolved.found is not None:
                return resolved.found
            assert resolved.written is not None
            expression = resolved.written
        binding = view.binding if resolved is None else resolved.record.binding
        reads = {each.name: binding(each.name) for each in expression.symbols}
        quantities = {name: each.value for name, each in reads.items() if isinstance(each.value, Quantity)}
        operands = {name: each.si for name, each in quantities.items()}
        try:
            si = value_in_lanes(expression.evaluate, operands)
        except (ArithmeticError, ValueError) as error:
            raise Refusal(f"this has no value: {why_no_value(error)}") from None
        if si and not 1e-150 < abs(si) < 1e150:
            raise Refusal("the result is too large or too small")
        if parsed.unit:
            unit = parsed.unit
        elif parsed.literal is not None:
            unit = parsed.literal.unit
        elif like is not None and like.dimension == (expression.dimension or NUMBER):
            unit = like.unit
        elif resolved and resolved.unit:
            unit = resolved.unit
        else:
            unit = display_unit(name, expression, si, operands)
        description = made.description or (shown("Area of {0}", parsed.bars) if parsed.bars else "")
        if parsed.bars and made.description:
            description = joined(": ", (description, parsed.bars))
        try:
            formula = Formula(name, unit, description, place, expression)
        except DimensionError as error:
            empirical = any(power % 1 for power in (expression.dimension or NUMBER).powers)
            hint = "; an empirical formula states its units, as in sqrt(f_ck/(1 MPa))*(1 MPa)" if empirical else ""
            raise DimensionError(str(error).replace(name, "this", 1) + hint) from None
        made.expression, made.reads = expression, reads | made.reads
        made.of_one_case = any(each.of_one_case for each in made.reads.values())
        self.scope.cautions += mixed_frequencies([expression], unit)
        value = Quantity(si, unit, parsed.bars)
        if parsed.literal is None or (like is None and not view.inputs_only):
            origins: Origins = {name: each.origin for name, each in quantities.items()}
            formula = resolved.formula(formula) if resolved else formula
            steps.append(FormulaStep(formula, operands, si, origins=origins, result=value.origin))
        return value

    def _rows(self, name: str, written: Written, steps: list[Step], view: View) -> Binding:
        rows: list[dict[str, Binding]] = []
        problems = Problems()
        entries = self._entries(name, written)
        if len(entries) > LONGEST_LIST:
            raise fault(written.node.location, f"{name} has more than {LONGEST_LIST} entries")
        for number, row in enumerate(entries, start=1):
            rows.append({})
            for key, cell in row.items():
                with problems.gathered():
                    require_name(key, cell.node.location)
                    rows[-1][key] = self.value(
                        key, cell, steps, view, Symbol(key, ONE, shown("Row {0} of {1}", number, name))
                    )
        problems.raise_any()
        value = Rows(tuple(_values(row) for row in rows))
        reads = {name: each for row in rows for cell in row.values() for name, each in cell.reads.items()}
        return Binding(value, written.node.location, "", rows=rows, reads=reads)

    def _entries(self, name: str, written: Written) -> list[dict[str, Written]]:
        if isinstance(written.node.content, list):
            rows = (row.mapping(f"each entry of {name}") for row in written.node.content)
            return [{key: Written(cell, written.decimal) for key, cell in row.items()} for row in rows]
        keys, decimal = table_keys(written.node, name), self.settings.decimal
        table = open_list(name, self.source, lambda wanted: TableReader(keys, wanted, self.resolve, decimal))
        self.scope.cautions += table.cautions
        return table.as_list()


def _values(row: Mapping[str, Binding]) -> dict[str, Quantity | Rows | str]:
    return {key: cell.value for key, cell in row.items()}
