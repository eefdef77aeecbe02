"""Runs a `check:` step: gathers its inputs from the sheet, and hands its results back."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial

from workings.checks.actions.acting import Acting
from workings.checks.uk_annex import unapplied_rules
from workings.engine.algebra.expression import Symbol
from workings.engine.errors import Refusal, closest
from workings.engine.sheet.check import DESIGN_FORCES, Check, Input, ListInput, Number, Word
from workings.engine.sheet.sheet import Case, Sheet
from workings.engine.sheet.steps import (
    Assumption,
    CheckEnd,
    CheckStart,
    FormulaStep,
    Given,
    Note,
    Step,
    Verification,
    warning,
)
from workings.engine.sheet.values import Quantity, Rows, Value
from workings.engine.typeset.notation import Readable
from workings.language import place, shown, up_to_semicolon
from workings.project.errors import InputError, Location, Problems, fault
from workings.project.files.settings import PROJECT_FILES, Written
from workings.project.files.sheet_file import SheetFile
from workings.project.files.yaml_tree import Node
from workings.project.guards.force_guard import CheckRun
from workings.project.guards.shared_parameters import replaced_default, shared_input, standard_of
from workings.project.steps.alternatives import with_inputs_in_use
from workings.project.steps.bound_check import bound
from workings.project.steps.hand_back import HandBack
from workings.project.steps.nested_checks import flattened
from workings.project.steps.provisions import provisions_of
from workings.project.values.annex import AnnexValue
from workings.project.values.case_values import is_authored
from workings.project.values.evaluator import Evaluator, View
from workings.project.values.input_values import accepted, accepted_number, implausible, require_sign
from workings.project.values.scope import Binding, NotReached, lineage

_WITH_THE_CHECK = place(shown("given with the check"))


def is_given_on_sheet(name: str, evaluator: Evaluator) -> bool:
    found = evaluator.scope.bindings.get(name)
    return name in evaluator.settings.inputs or bool(found and found.firm and not found.from_annex)


def _case_row(case: Case, sheet: Sheet) -> dict[str, Value]:
    forces = {each.name: Quantity(sheet[each.expression], each.unit, basis=Acting(case.kinds)) for each in case.effects}
    return {"case": case.words, **forces}


class CheckStep:
    def __init__(
        self,
        check: Check,
        at: Location,
        own: Mapping[str, Node],
        label: str,
        evaluator: Evaluator,
        file: SheetFile,
    ) -> None:
        self.check = with_inputs_in_use(bound(check), own, evaluator, at)
        self.at, self.own, self.label, self.evaluator = at, own, label, evaluator
        self.scope = evaluator.scope
        self.taken = self.check.taken
        self.values: dict[str, Value] = {}
        self.opening: list[Step] = []
        self.left_out: dict[str, Input] = {}
        self.brought: set[str] = set()
        self.taken_below, self.is_mentioned = partial(file.is_given_to_a_check, below=at), file.mentions
        self.supplied = {each.name for each in check.supplied}
        self.results: dict[str, Binding] = {}
        self.combinations: Rows | None = None
        self.verifies = False

    def run(self, new_sheet: Callable[..., Sheet]) -> tuple[list[Step], list[str]]:
        """The steps to print, and the names of the results."""
        problems = Problems()
        for spec in self.check.inputs:
            with problems.gathered():
                self._gather(spec)
        for parameter in self.check.parameters:
            if parameter.name in self.own:
                with problems.gathered():
                    self._gather(parameter)
            elif not self._given_on_sheet(parameter.name):
                self.left_out[parameter.name] = parameter
        for name in sorted(self.supplied - self.check.renamed):
            if self._given_on_sheet(name) and (found := self.evaluator.find(name, self.at)) and found.is_input:
                raise fault(found.location, f"{name} comes from the combinations, so it cannot be an input too")
        problems.raise_any()
        sheet = new_sheet(dict(self.values), self._parameter)
        sheet.brought, sheet.annex = frozenset(self.brought), self.evaluator.annex.national
        sheet.left_out = frozenset(self.left_out)
        try:
            self.check.run(sheet)
        except Refusal as refusal:
            blamed = (self.taken[name].location for name in refusal.names if name in self.taken)
            raise fault(next(blamed, self.at), f"{self.check.id}: {refusal}") from None
        self.opening += unapplied_rules(self.check, sheet)
        self.verifies = self.check.is_authored and any(isinstance(each, Verification) for each in sheet.steps)
        notes, results = HandBack(self, sheet).run()
        check = self.check
        start = CheckStart(
            check.id, check.title, check.standard, check.superseded, self.label, self._given(), check.assumes,
            check.leaves_out, tuple(self._assumptions(sheet)), provisions_of(check, sheet),
        )  # fmt: skip
        steps = (
            replace(step, id=check.id) if isinstance(step, Note) and step.warning and not step.id else step
            for step in sheet.steps
        )
        if sheet.cases and (self.supplied or not check.inputs):
            self.combinations = Rows(tuple(_case_row(case, sheet) for case in sheet.cases))
        printed = [*flattened(start, [*self.opening, *steps, *notes]), CheckEnd()]
        sheet.steps.clear()  # a figure refers to its sheet; see project/garbage.py
        return printed, results

    @property
    def record(self) -> CheckRun:
        """Available after `run`."""
        specs = (*self.check.inputs, *self.check.supplied)
        forces = [each for each in specs if isinstance(each, Number) and each.role in DESIGN_FORCES]
        taken = self.sources()
        lacks = [each for each in forces if each.name in self.left_out or self._is_zero_by_default(each)]
        roles = {each.name: each.role for each in forces if each.name in taken and each not in lacks}
        is_concrete = any(each.name == "concrete" for each in specs)
        own = frozenset(self.own)
        return CheckRun(self.check.id, self.at, taken, roles, lacks, own, self.results, is_concrete, self.verifies)

    def _is_zero_by_default(self, spec: Number) -> bool:
        """A zero in _project.yml is a default, so it does not count as a force given for this member."""
        value, found = self.values.get(spec.name), self.taken.get(spec.name)
        return (
            isinstance(value, Quantity) and not value.si and bool(found and found.location.path.name in PROJECT_FILES)
        )

    def sources(self) -> dict[str, Binding]:
        """The values of the sheet that the check takes."""
        effects = {name: found for name, found in self.scope.effects.items() if name in self.supplied}
        return (
            {name: found for name, found in self.taken.items() if name not in self.left_out}
            | effects
            | {**self.check.fed}
        )

    def _assumptions(self, sheet: Sheet) -> Iterator[Assumption]:
        for name, spec in self.left_out.items():
            if sheet.assumed.get(name):
                yield Assumption(name, text=sheet.assumed[name], is_symbol=isinstance(spec, Number))
            elif (
                (spec in self.check.parameters and (name not in self.taken or self.taken[name].from_annex))
                or isinstance(spec, ListInput)
                or (spec.safe and name not in sheet.assumed)
            ):
                continue
            elif spec.default is not None:
                yield Assumption(name, self.values[name], is_symbol=isinstance(spec, Number))
            elif isinstance(spec, Number) and spec.role in DESIGN_FORCES:
                yield Assumption(name, text=shown("none"))
        columns = {each.name for table in self.check.inputs if isinstance(table, ListInput) for each in table.columns}
        for name, text in sheet.assumed.items():
            if name in columns and name not in self.left_out:
                yield Assumption(name, text=text)

    def _given_on_sheet(self, name: str) -> bool:
        return is_given_on_sheet(name, self.evaluator)

    def _parameter(self, symbol: Symbol, listed: bool) -> Quantity:
        in_annex = self._own_annex_value(symbol.name) or self.evaluator.annex.parameters.get(symbol.name)
        if in_annex and not listed and symbol.name in self.left_out and symbol.name not in self.values:
            view = View(self.evaluator, self.at, inputs_only=True)
            found = self.evaluator.value(symbol.name, in_annex.written, [], view)
            return accepted_number(Number(symbol, "any"), found)
        if symbol.name not in self.values:
            spec = next((each for each in self.check.parameters if each.name == symbol.name), None)
            if spec is None:
                raise LookupError(f"{symbol.name} cannot be taken; list it under parameters")
            self._gather(spec)
        value = self.values[symbol.name]
        assert isinstance(value, Quantity)
        return value

    def _own_annex_value(self, name: str) -> AnnexValue | None:
        """What the annex gives for a parameter of an own check, under the standard of that check."""
        annex = self.evaluator.annex
        if name in annex.given_way and not self.check.is_own:
            return annex.given_way[name]
        return annex.own.get((self.check.standard, name))

    def _find(self, spec: Input) -> Binding | None:
        name = spec.name
        if name in self.own:
            return self._own(spec)
        if spec not in self.check.parameters:
            return self.evaluator.find(name, self.at)
        if self._given_on_sheet(name):
            standard = standard_of(self.check, name, self.check.is_authored)
            self.opening += shared_input(name, standard, self.evaluator.standard_of_input)
            self.evaluator.standard_of_input.setdefault(name, standard)
            return self.evaluator.find(name, self.at)
        if value := self._own_annex_value(name):
            return self.evaluator.from_annex(name, value, self.at)
        found = self.evaluator.find(name, self.at)
        if found and found.from_annex and isinstance(spec, Number):
            self.opening += replaced_default(self.check, spec, found, self.evaluator.annex)
        return found

    def _gather(self, spec: Input) -> None:
        name = spec.name
        found = self._find(spec)
        if found and (not found.firm or self._is_something_else(spec, found)):
            found = None
        if found and found.of_one_case:
            self._refuse_one_case(name, found)
        if found and found.of_one_case and found.expression is None:
            self.scope.warn_of_one_case(name)
        found = found or self._from_context(spec)
        if found is None and name in self.scope.unreached:
            raise NotReached(name)
        if found is None:
            if spec.required:
                raise self._missing(spec)
            self._refuse_force_given_above(spec)
            self.left_out[name] = spec
            if isinstance(spec, ListInput) or spec.default is None:
                return
            default = (
                spec.default
                if isinstance(spec, Word)
                else Quantity(spec.default * spec.symbol.unit.factor, spec.symbol.unit)
            )
            found = Binding(default, self.at, shown("the check's default"))
        found.read = True
        if found.is_input and not found.description:
            found.description = up_to_semicolon(spec.description)
        if self.check.is_authored and isinstance(spec, Number) and name not in self.left_out:
            require_sign(spec, found)
        self.values[name] = accepted(spec, found)
        if doubt := implausible(spec, self.values[name], Readable(self.evaluator.settings.style)):
            self.opening.append(warning(f"unusual-{name}", doubt))
        self.taken[name] = found

    def _refuse_one_case(self, name: str, found: Binding) -> None:
        for each, source in lineage([found], through_checks=False).items():
            if is_authored(each) and each.of_one_case:
                advice = (
                    "give the check a value of a let with the same 'over', by its name alone"
                    if self.supplied
                    else "run the check 'over' the same situation"
                )
                own = source or name
                raise fault(
                    self.at, f"{own} differs between the combinations; {advice}, or give {own}_max or {own}_min"
                )

    def _is_something_else(self, spec: Input, found: Binding) -> bool:
        if spec.name not in self.check.added or spec.name in self.own:
            return False
        try:
            accepted(spec, found)
        except InputError:
            return not found.is_input or self.is_mentioned(spec.name)  # else it can only be meant for this check
        return False

    def _from_context(self, spec: Input) -> Binding | None:
        """An input that comes with a result of another check. If several bring it, the least is taken."""
        name, prefix = spec.name, f"{self.label}." if self.label else ""
        if not isinstance(spec, Number) or (
            spec.settled_by and self.taken_below(spec.settled_by[0], prefix + spec.settled_by[1])
        ):
            return None
        brought = [
            (each.value.context[name], source)
            for each, source in lineage(self.taken.values(), through_checks=False).items()
            if isinstance(each.value, Quantity) and name in each.value.context
        ]
        if not brought:
            return None
        value, source = min(brought, key=lambda each: each[0].si)
        self.brought.add(name)
        return Binding(value, self.at, shown("comes with {0}", source or next(iter(self.taken))))

    def _refuse_force_given_above(self, spec: Input) -> None:
        """`with` applies to one check only, but an author may expect it to apply to the next one too."""
        above = self.scope.bindings.get(spec.name)
        if not isinstance(spec, Number) or not spec.role or above is None or not above.given_with:
            return
        if spec.name in self.scope.effects:
            raise fault(self.at, f"{spec.name} is given only with a check above; run this one 'over' the actions too")
        raise fault(self.at, f"{spec.name} is given only with a check above; give it here too, or under inputs")

    def _own(self, spec: Input) -> Binding:
        node = self.own[spec.name]
        if isinstance(spec, Word) and (word := node.text(spec.name)) in spec.choices:
            return Binding(word, node.location, _WITH_THE_CHECK, word)
        written = Written(node, self.evaluator.settings.reading)
        like = spec.symbol if isinstance(spec, Number) else None
        view = View(self.evaluator, node.location, hidden=frozenset(self.own) - {spec.name})
        found = self.evaluator.value(spec.name, written, self.opening, view, like)
        found.origin = _WITH_THE_CHECK
        return found

    def _missing(self, spec: Input) -> Exception:
        if self.scope.step_broken:
            return self.scope.missing(spec.name, [])
        known = {each.name for each in (*self.check.inputs, *self.check.parameters)}
        spare = [name for name, found in self.scope.bindings.items() if found.firm and name not in known]
        near = closest(spec.name, spare, cutoff=0.75)
        at = self.scope.bindings[near].location if near else self.at
        hint = f"by '{near}', did you mean '{spec.name}'?" if near else "add it under inputs or with"
        if spec in self.check.parameters and not near:
            hint += ", or to an annex file"
        what = f" ({spec.description[0].lower()}{spec.description[1:]})" if spec.description else ""
        return fault(at, f"{self.check.id} needs {spec.name}{what}; {hint}")

    def _given(self) -> tuple[Given, ...]:
        """What the table of the sheet's inputs does not already show, and every parameter."""
        declared = {each.name for each in self.check.parameters}
        given = []
        for spec in (*self.check.inputs, *self.check.parameters):
            found = self.taken.get(spec.name)
            if found is None or (found.is_input and spec.name not in declared):
                continue
            origin = found.origin
            in_annex = spec.name in self.evaluator.annex.parameters or self._own_annex_value(spec.name)
            if spec.name in declared and in_annex and not found.from_annex:
                origin += shown("; overrides annex {0}", self.evaluator.annex.name)
            written = found.written if found.is_input or spec.name in self.own else ""
            stepped = any(isinstance(each, FormulaStep) and each.formula.name == spec.name for each in self.opening)
            own = (
                found.from_annex
                or spec.name in {*self.left_out, *self.brought}
                or (spec.name in self.own and not stepped)
            )
            description, value = up_to_semicolon(spec.description), self.values[spec.name]
            is_parameter, brought = spec.name in declared, spec.name in self.brought
            is_default = spec.name in self.left_out and not is_parameter
            row = Given(spec.name, value, description, origin, written, not own, is_parameter, brought)
            given.append(replace(row, clause=found.clause, from_annex=found.from_annex, is_default=is_default))
        return tuple(given)
