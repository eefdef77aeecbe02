"""The record of a calculation, step by step. Steps hold numbers and formulas; `lines` typesets them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar, Literal

from workings.engine.algebra.evaluation import is_finite
from workings.engine.algebra.expression import Comparison, Symbol
from workings.engine.algebra.formula import Clause, Formula
from workings.engine.sheet.values import Origin, Quantity, Value

# The origin of each operand, by name. None where the value was only tried, during a search.
Origins = dict[str, Origin | None]
FigureRole = Literal["", "sketch", "extra"]


@dataclass(frozen=True)
class Given:
    """A value that was not worked out here, and where it came from."""

    name: str
    value: Value
    description: str
    origin: str
    written: str = ""
    restated: bool = False  # an input or a step elsewhere on the sheet defines it
    is_parameter: bool = False
    brought: bool = False  # it came with another check's result, so it is no input of the sheet
    clause: str = ""
    from_annex: bool = False
    is_default: bool = False


@dataclass(frozen=True)
class Assumption:
    """What a check took in place of an input that was not given: a default `value`, or what `text` says."""

    name: str
    value: Value | None = None
    text: str = ""
    is_symbol: bool = True  # False for a word or a list


@dataclass(frozen=True)
class Provision:
    """One thing to build. `values` fill the gaps in `text` when it is printed, in the sheet's units.

    `where` names the rows of a schedule that it holds for, if not all.
    """

    text: str
    values: tuple[Quantity | str, ...] = ()
    where: str = ""


@dataclass(frozen=True)
class Properties:
    """Steps that a short sheet prints as one table. `tabled` values stand in catalogues, so it omits their formulas."""

    title: str
    tabled: bool = False


@dataclass(frozen=True)
class CheckStart:
    check_id: str
    title: str
    standard: str
    superseded: bool
    label: str
    given: tuple[Given, ...]
    assumes: tuple[str, ...]
    leaves_out: tuple[str, ...]
    assumed: tuple[Assumption, ...] = ()
    provides: tuple[Provision, ...] = ()


@dataclass(frozen=True)
class CheckEnd:
    pass


@dataclass(frozen=True)
class Heading:
    title: str
    major: bool = False


@dataclass(frozen=True)
class Prose:
    """The author's own Markdown."""

    markdown: str


@dataclass(frozen=True)
class Note:
    """A sheet accepts a warning by its `id`. An accepted warning has the author's reason under `accepted`.

    A note that stands for steps that were left out has `repeats`: each of them, with the equal step above.
    """

    text: str
    warning: bool = False
    id: str = ""
    accepted: str = ""
    repeats: tuple[tuple[Step, Step], ...] = field(default=(), compare=False, repr=False)


def warning(id: str, text: str) -> Note:
    return Note(text, warning=True, id=id)


@dataclass(frozen=True)
class FormulaStep:
    formula: Formula
    operands: Mapping[str, float]
    value: float
    is_residual: bool = False
    origins: Origins = field(default_factory=dict, compare=False, repr=False)
    result: Origin = field(default_factory=Origin, compare=False, repr=False)
    properties: Properties | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True)
class Test:
    """A comparison with its numbers. A side that has no value is NaN."""

    comparison: Comparison
    operands: Mapping[str, float]
    left: float
    right: float
    origins: Origins = field(default_factory=dict, compare=False, repr=False)

    @property
    def holds(self) -> bool:
        return self.comparison.holds(self.left, self.right)


@dataclass(frozen=True)
class BranchStep:
    tests: tuple[Test, ...]
    conclusion: str
    clause: Clause | None
    is_rule: bool = False  # a requirement that is met, not a choice between methods
    properties: Properties | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True)
class LookupStep:
    """Values from a table or a clause of a standard. Each subclass is another way to get values without a formula."""

    kind: ClassVar[str] = "lookup"

    description: str
    row: str
    entries: tuple[tuple[Symbol, float], ...]
    clause: Clause | None
    results: tuple[Origin, ...] = field(default=(), compare=False, repr=False)  # one for each entry
    properties: Properties | None = field(default=None, compare=False, repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "results", self.results or tuple(Origin() for _ in self.entries))


class ChoiceStep(LookupStep):
    """Values that the check chose, such as a bar's diameter. `row` gives the reason."""

    kind = "choice"


class SearchStep(LookupStep):
    """Values that were found by trying many, such as the most stressed point. `row` says what was searched."""

    kind = "search"


class SolverStep(LookupStep):
    """Results of the frame solver. They cannot be worked out from the printed steps."""

    kind = "solver"


class QuotedStep(LookupStep):
    """Values that are copied from an input or an earlier result. `row` says from which."""

    kind = "quoted"


@dataclass(frozen=True)
class RootStep:
    unknown: Symbol
    value: float
    equation: Formula
    residual: float
    result: Origin = field(default_factory=Origin, compare=False, repr=False)


@dataclass(frozen=True)
class Verification:
    test: Test
    description: str
    clause: Clause | None

    @property
    def holds(self) -> bool:
        return self.test.holds

    @property
    def status(self) -> str:
        return "pass" if self.holds else "fail"

    @property
    def utilisation(self) -> float | None:
        """Demand over capacity. None where a failure has no such ratio, as with a resistance of zero."""
        test = self.test
        demand, capacity = (test.left, test.right) if "<" in test.comparison.relation else (test.right, test.left)
        if demand < 0 and capacity < 0:
            demand, capacity = -capacity, -demand
        if capacity > 0 and is_finite(ratio := max(demand, 0.0) / capacity):
            return ratio
        return 0.0 if self.holds else None


@dataclass(frozen=True)
class Worst:
    """A verification in the load case in which it is worst."""

    case: str
    check_label: str
    verification: Verification


@dataclass(frozen=True)
class TableStep:
    """Column headings are symbols or words. `marked` holds the rows that govern, or that were chosen.

    A table of load cases has the `worst` of each verification.
    """

    description: str
    columns: tuple[Symbol | str, ...]
    rows: tuple[tuple[Quantity | Verification | str, ...], ...]
    marked: frozenset[int] = frozenset()
    clause: Clause | None = None
    worst: tuple[Worst, ...] = field(default=(), compare=False, repr=False, kw_only=True)


@dataclass(frozen=True)
class FigureStep:
    """`work_out` gives the figure's data, and runs only if the figure is drawn.

    A sketch shows what is designed, and may open the sheet. An extra figure is only in the full derivation.
    """

    caption: str
    work_out: Callable[[], object] = field(repr=False)
    role: FigureRole = ""

    @cached_property
    def data(self) -> object:
        return self.work_out()


Working = FormulaStep | BranchStep | LookupStep | RootStep | Verification
Step = Working | CheckStart | CheckEnd | Heading | Prose | Note | TableStep | FigureStep


def origins_given_by(step: Step) -> list[Origin]:
    """The origins of the numbers that a step defines, or that a table shows."""
    if isinstance(step, FormulaStep | RootStep):
        return [step.result]
    if isinstance(step, TableStep):
        return [cell.origin for row in step.rows for cell in row if isinstance(cell, Quantity)]
    return list(step.results) if isinstance(step, LookupStep) else []


def expressions_of(step: Step) -> tuple[FormulaStep | Test, ...]:
    """The parts of a step that have operands."""
    if isinstance(step, FormulaStep):
        return (step,)
    if isinstance(step, Verification):
        return (step.test,)
    return step.tests if isinstance(step, BranchStep) else ()
