"""The sheet that a check writes on."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import pairwise

from workings.engine.algebra.evaluation import is_finite
from workings.engine.algebra.expression import Comparison, Expr, Symbol
from workings.engine.algebra.formula import Clause, Formula
from workings.engine.algebra.programs import program_of
from workings.engine.algebra.roots import root_between
from workings.engine.errors import Refusal
from workings.engine.sheet.steps import (
    BranchStep,
    ChoiceStep,
    FigureRole,
    FigureStep,
    FormulaStep,
    Heading,
    LookupStep,
    Note,
    Origins,
    Properties,
    QuotedStep,
    RootStep,
    SearchStep,
    SolverStep,
    Step,
    Test,
    Verification,
    expressions_of,
    origins_given_by,
    warning,
)
from workings.engine.sheet.values import Origin, Quantity, Rows, Value
from workings.engine.typeset.digits import rounded
from workings.engine.typeset.layout import Layout
from workings.engine.typeset.notation import Notation
from workings.language import shown

# A root is accepted when its residual is below this share of the equation's unit: 0.1 N of a sum in kN.
RESIDUAL = 1e-4
# Fewer trials than this are quicker one by one.
WORTH_ARRAYS = 64


@dataclass(frozen=True)
class Case:
    """A load case: the formulas that give its forces."""

    name: str
    words: str
    effects: tuple[Formula, ...]
    seismic: bool = False
    kinds: tuple[str, ...] = ()  # of the actions in it, where they are known


class Sheet:
    """Holds the values known so far and records each step. A trial sheet records nothing."""

    def __init__(self, given: Mapping[str, Value], parameter: Callable[[Symbol, bool], Quantity] | None = None) -> None:
        self.given = given
        self.values = {name: value.si for name, value in given.items() if isinstance(value, Quantity)}
        self.origins = {name: value.origin for name, value in given.items() if isinstance(value, Quantity)}
        self.derived: dict[str, Symbol] = {}
        self.details: dict[str, object] = {}  # see Quantity for these three
        self.contexts: dict[str, Mapping[str, Quantity]] = {}  # shared by all copies of this sheet
        self.bases: dict[str, object] = {}  # shared too
        self.other_results: dict[str, str | Rows] = {}  # words and lists
        self.steps: list[Step] = []
        self.cases: tuple[Case, ...] = ()
        self.all_cases: tuple[Case, ...] = ()  # set on the sheet of a single case
        self.of_one_case: set[str] = set()  # values of the governing case that differ in others
        self.assumed: dict[str, str] = {}  # shared by all copies of this sheet
        self.brought: frozenset[str] = frozenset()  # inputs that came with another check's result
        self.left_out: frozenset[str] = frozenset()  # inputs and parameters that the user did not give
        self.annex = ""  # the national set, for a method that its annex changes
        self.recording = True
        self._parameter = parameter

    def aside(self) -> Sheet:
        """A copy for a side calculation. Its steps are printed, but its names do not reach this sheet."""
        return self._copy(self.recording)

    def _copy(self, recording: bool) -> Sheet:
        other = object.__new__(type(self))
        other.__dict__ = self.__dict__.copy()
        other.values, other.derived, other.details = self.values.copy(), {}, self.details.copy()
        other.recording, other.origins = recording, self.origins.copy() if recording else {}
        return other

    def draft(self) -> Sheet:
        """A copy that keeps its steps in its own list. `include` prints them."""
        other = self._copy(recording=True)
        other.steps = []
        return other

    def trial(self, **values: float) -> Sheet:
        """A copy that records nothing, for trying values."""
        other = self._copy(recording=False)
        other.values.update(values)
        return other

    def snapshot(self) -> Sheet:
        """The values as they are now, for a figure that is drawn later."""
        other = self._copy(recording=False)
        other.steps = []  # the figure is among this sheet's steps, and must not refer back to them
        return other

    def sweep(self, work: Callable[[Sheet], Sequence[float]], **values: Sequence[float]) -> list[tuple[float, ...]]:
        """What `work` returns on a trial with the first of these values, with the second, and so on.

        Many trials are worked at once, on arrays, and some of them again. So `work` must only compute.
        """
        if len(next(iter(values.values()))) < WORTH_ARRAYS:
            rows = zip(*values.values(), strict=True)
            return [tuple(work(self.trial(**dict(zip(values, row, strict=True))))) for row in rows]
        from workings.engine.sheet.at_once.batch import sweep  # numpy is slow to import

        return sweep(self, work, values)

    def __getitem__(self, expression: Expr) -> float:
        return expression.evaluate(self.values)

    def quantity(self, symbol: Symbol) -> Quantity:
        """The value with its origin, for the cell of a table or a list."""
        return Quantity(self[symbol], symbol.unit, origin=self.origins.get(symbol.name) or Origin())

    def result(self, symbol: Symbol) -> Quantity:
        """The value with all that it brings to later steps."""
        name = symbol.name
        context, basis = self.contexts.get(name, {}), self.bases.get(name)
        return Quantity(self[symbol], symbol.unit, self.detail(symbol), context, basis, self.origins[name])

    def has(self, name: Symbol | str) -> bool:
        key = name if isinstance(name, str) else name.name
        return key in self.values or key in self.given

    def text(self, name: str) -> str:
        value = self.given[name]
        assert isinstance(value, str)
        return value

    def word(self, name: str) -> str:
        """The text of an input. Empty if the input is not given, or is a number."""
        value = self.given.get(name)
        return value if isinstance(value, str) else ""

    def rows(self, name: str) -> tuple[Mapping[str, Value], ...]:
        value = self.given.get(name)
        return value.rows if isinstance(value, Rows) else ()

    def detail(self, symbol: Symbol) -> object:
        value = self.given.get(symbol.name)
        return self.details.get(symbol.name, value.detail if isinstance(value, Quantity) else None)

    def take(self, *parameters: Symbol) -> None:
        """Fetch nationally determined parameters. Only those taken are listed on the sheet."""
        self._fetch(parameters, listed=True)

    def consult(self, *parameters: Symbol) -> None:
        """Fetch parameters without listing them, for a rule that is printed only if it is broken."""
        self._fetch(parameters, listed=False)

    def _fetch(self, parameters: Sequence[Symbol], listed: bool) -> None:
        assert self._parameter is not None
        for parameter in parameters:
            found = self._parameter(parameter, listed)
            self.values[parameter.name], self.origins[parameter.name] = found.si, found.origin

    def add(self, step: Step) -> None:
        if self.recording:
            self.steps.append(step)

    def include(self, draft: Sheet) -> None:
        """Print the steps of a draft."""
        if self.recording:
            self.steps += draft.steps

    def reuse(self, draft: Sheet) -> None:
        """Print a draft of another sheet that had the same values, and take over its results.

        What the draft read from that sheet is linked to this one instead.
        """
        own = {origin for step in draft.steps for origin in origins_given_by(step)}
        for part in (part for step in draft.steps for part in expressions_of(step)):
            for name, origin in part.origins.items():
                if origin not in own:
                    part.origins[name] = self.origins.get(name, origin)  # a parameter keeps its origin
        self.include(draft)
        for name in draft.derived:
            self.adopt(draft, name)

    def heading(self, title: str) -> None:
        self.add(Heading(title))

    def note(self, text: str) -> None:
        self.add(Note(text))

    def warn(self, text: str, id: str = "") -> None:
        """Never change an `id`: input files accept the warning by it. The default is the check's id."""
        self.add(warning(id, text))

    def assume(self, name: Symbol | str, text: str = "") -> None:
        """If this input is left out, say beside the verdict what was assumed: `text`, or else its default."""
        self.assumed[name if isinstance(name, str) else name.name] = text

    def figure(self, caption: str, work_out: Callable[[], object], role: FigureRole = "") -> None:
        self.add(FigureStep(caption, work_out, role))

    @contextmanager
    def properties(self, title: str, tabled: bool = False) -> Iterator[None]:
        """The steps within give properties of a material or a section. A short sheet has one table for each title."""
        start, group = len(self.steps), Properties(title, tabled)
        yield
        self.steps[start:] = [
            replace(step, properties=group) if isinstance(step, FormulaStep | LookupStep | BranchStep) else step
            for step in self.steps[start:]
        ]

    def derive(self, *formulas: Formula) -> None:
        values = self.values
        if not self.recording and program_of(formulas).run(values):
            return
        for formula in formulas:
            try:
                value = formula.expression.evaluate(values)
            except (ArithmeticError, ValueError) as error:
                names = (symbol.name for symbol in formula.expression.symbols)
                raise Refusal(f"{formula.name} has no value: {why_undefined(error)}", *names) from None
            self._derived(formula, value)

    def _derived(self, formula: Formula, value: float) -> None:
        if self.recording:
            step = self._formula_step(formula, value)
            self.steps.append(step)
            self._name(formula, value, step.result)
        else:
            self.values[formula.name] = value

    def _name(self, symbol: Symbol, value: float, origin: Origin | None) -> None:
        if self.recording:
            assert symbol.name not in self.derived, f"{symbol.name} would change its value"
            self.derived[symbol.name] = symbol
            self.origins[symbol.name] = origin or Origin()
        self.values[symbol.name] = value

    def carry(self, other: Sheet, symbol: Symbol, renamed: Symbol | None = None) -> None:
        """Take a value from an aside or a draft. A draft must be printed, or have the value in a table."""
        self._name(symbol if renamed is None else renamed, other[symbol], other.origins.get(symbol.name))

    def adopt(self, other: Sheet, name: str) -> None:
        """As `carry`, by name, and with the bars that make up the value."""
        symbol = other.derived[name]
        self.carry(other, symbol)
        self.details[name] = other.detail(symbol)

    def name_cell(self, symbol: Symbol, cell: Quantity) -> None:
        """Give a name to a cell of an input list, or of a table that the sheet prints."""
        self._name(symbol, cell.si, cell.origin)

    def look_up(self, description: str, row: str, entries: Mapping[Symbol, float], clause: Clause | None) -> None:
        """Take values from a standard. Here and in the four methods below, each entry is in the unit of its symbol."""
        self._state(LookupStep, description, row, entries, clause)

    def choose(self, description: str, why: str, entries: Mapping[Symbol, float], clause: Clause | None = None) -> None:
        """Record values that the check chose."""
        self._state(ChoiceStep, description, why, entries, clause)

    def from_search(
        self, description: str, how: str, entries: Mapping[Symbol, float], clause: Clause | None = None
    ) -> None:
        """Record values that were found by trying many."""
        self._state(SearchStep, description, how, entries, clause)

    def from_solver(self, description: str, which: str, entries: Mapping[Symbol, float]) -> None:
        """Record results of the frame solver."""
        self._state(SolverStep, description, which, entries, None)

    def quote(self, description: str, where: str, entries: Mapping[Symbol, float]) -> None:
        """Record values that are copied from an input or an earlier result."""
        self._state(QuotedStep, description, where, entries, None)

    def _state(
        self, kind: type[LookupStep], description: str, row: str, entries: Mapping[Symbol, float], clause: Clause | None
    ) -> None:
        found = tuple((symbol, value * symbol.unit.factor) for symbol, value in entries.items())
        step = kind(description, row, found, clause)
        self.add(step)
        for (symbol, value), origin in zip(found, step.results, strict=True):
            self._name(symbol, value, origin)

    def holds(self, comparison: Comparison) -> bool:
        return comparison.holds(comparison.left.evaluate(self.values), comparison.right.evaluate(self.values))

    def require(self, comparison: Comparison, why: str, blame: Sequence[str] = ()) -> None:
        """Refuse the input unless the comparison holds, as outside the range of a method."""
        if self.holds(comparison):
            return
        notation = Notation()
        left, right = (Layout(notation).of(side).text for side in (comparison.left, comparison.right))
        found = {each.name: notation.number(rounded(self[each], each.unit)) for each in comparison.symbols}
        here = ", ".join(f"{name} = {value}" for name, value in found.items())
        raise Refusal(f"{why}: it needs {left} {comparison.relation} {right}, and here {here}", *blame, *found)

    def case(self, *conditions: Comparison, then: str, clause: Clause | None = None) -> bool:
        """Whether this case applies. If it does, the sheet shows it and why."""
        for condition in conditions:
            if not self.holds(condition):
                return False
        if self.recording:
            self.steps.append(BranchStep(tuple(map(self._test, conditions)), then, clause))
        return True

    def branch(self, condition: Comparison, yes: str, no: str, clause: Clause | None = None) -> bool:
        if self.case(condition, then=yes, clause=clause):
            return True
        if self.recording:
            self.case(~condition, then=no, clause=clause)
        return False

    def verify(self, comparison: Comparison, description: str, clause: Clause | None = None) -> bool:
        step = Verification(self._test(comparison), description, clause)
        self.add(step)
        return step.holds

    def rule(self, comparison: Comparison, description: str, clause: Clause | None = None) -> None:
        """A rule without a utilisation. It is printed as a case if it holds, and as a failure if not."""
        if not self.holds(comparison):
            self.verify(comparison, description, clause)
        elif self.recording:
            self.add(BranchStep((self._test(comparison),), shown("{0}: as required", description), clause, True))

    def solve(self, unknown: Symbol, work: Callable[[Sheet], Formula], knots: Sequence[float]) -> None:
        """Find where the formula that `work` returns is zero, then show `work` at that root.

        The root is the first one between two neighbouring `knots`.
        """
        root, position, origin = self._root(unknown, work, knots), len(self.steps), Origin()
        self._name(unknown, root, origin)
        equation = work(self)
        left_over = self[equation.expression]
        if abs(left_over) > RESIDUAL * equation.unit.factor:
            raise Refusal(f"no value of {unknown.name} gives {equation.name} = 0")
        if self.recording:
            self.steps.insert(position, RootStep(unknown, root, equation, left_over, origin))
            self.steps.append(self._formula_step(equation, 0.0, is_residual=True))

    def _root(self, unknown: Symbol, work: Callable[[Sheet], Formula], knots: Sequence[float]) -> float:
        def residual(value: float) -> float:
            trial = self.trial()
            trial.values[unknown.name] = value
            return work(trial).expression.evaluate(trial.values)

        tried = ((knot, residual(knot)) for knot in knots)
        for (low, at_low), (high, at_high) in pairwise(tried):
            if at_low * at_high <= 0:
                return root_between(residual, low, at_low, high, at_high)
        return min(knots, key=lambda knot: abs(residual(knot)))

    def _formula_step(self, formula: Formula, value: float, is_residual: bool = False) -> FormulaStep:
        operands, origins = self._read(formula.expression.symbols)
        return FormulaStep(formula, operands, value, is_residual, origins)

    def _read(self, symbols: Sequence[Symbol]) -> tuple[dict[str, float], Origins]:
        operands, origins = {}, {}
        for symbol in symbols:
            name = symbol.name
            operands[name], origins[name] = self.values[name], self.origins.get(name)
        return operands, origins

    def _test(self, comparison: Comparison) -> Test:
        left, right = self._side(comparison.left), self._side(comparison.right)
        operands, origins = self._read(comparison.symbols)
        return Test(comparison, operands, left, right, origins)

    def _side(self, side: Expr) -> float:
        try:
            return found if is_finite(found := self[side]) else math.nan
        except (ArithmeticError, ValueError):
            return math.nan


def why_undefined(error: Exception) -> str:
    if isinstance(error, ZeroDivisionError):
        return "it divides by zero"
    if isinstance(error, OverflowError):
        return "it is too large"
    return "it takes a root, a power or a function of a number outside its range"
