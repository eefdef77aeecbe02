"""The model of a sheet: the blocks that every output writes.

Texts are not translated yet and numbers are not rounded yet, because each writer has its own notation.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from workings.engine.algebra.expression import Symbol
from workings.engine.sheet.steps import Assumption, Provision
from workings.engine.sheet.values import Quantity, Rows, Value
from workings.engine.typeset.breaks import without_integrals
from workings.engine.typeset.notation import Notation
from workings.engine.typeset.stencils import Line
from workings.publish.document.levels import EQUATION_OF_A_ROOT, INTEGRAL, NOT_IN_SUMMARY, Levels
from workings.review.audit import Finding


@dataclass(frozen=True)
class Verdict:
    """`status` is pass, fail or info. A failure may have no utilisation, as with a resistance of zero."""

    status: str
    utilisation: float | None


@dataclass(frozen=True)
class InputRow:
    """`written` is the value as it was typed. Below the full level, the rows of one `group` share a line.

    `borrowed` is its name on another sheet, such as `loads.q_k`, or empty. `named_lists` are those in its cells that
    are inputs themselves.
    """

    levels: Levels
    name: str
    value: Value
    written: str
    description: str
    origin: str
    anchor: str
    clause: str = ""
    group: str = ""
    borrowed: str = ""
    named_lists: tuple[tuple[str, Rows], ...] = ()

    @property
    def is_symbol(self) -> bool:
        return isinstance(self.value, Quantity)


@dataclass(frozen=True)
class InputsBlock:
    """The sheet's own inputs."""

    levels: Levels
    rows: tuple[InputRow, ...]


@dataclass(frozen=True)
class CheckBlock:
    """The start of a check. `label` is the author's name for it, or empty."""

    levels: Levels
    anchor: str
    check_id: str
    title: str
    label: str
    standard: str
    superseded: bool
    assumes: tuple[str, ...]
    leaves_out: tuple[str, ...]
    inputs: tuple[InputRow, ...]


@dataclass(frozen=True)
class DividerBlock:
    """Between the end of a check and the sheet's own steps after it."""

    levels: Levels


@dataclass(frozen=True)
class HeadingBlock:
    levels: Levels
    title: str
    major: bool


@dataclass(frozen=True)
class ProseBlock:
    """The author's own Markdown."""

    levels: Levels
    anchor: str
    markdown: str


@dataclass(frozen=True)
class NoteBlock:
    levels: Levels
    text: str


@dataclass(frozen=True)
class FigureBlock:
    """The data is worked out only by an output that draws the figure."""

    levels: Levels
    caption: str
    get_data: Callable[[], object] = field(repr=False)

    @property
    def data(self) -> object:
        return self.get_data()


Cell = Quantity | Verdict | str


@dataclass(frozen=True)
class TableBlock:
    """`marked` has the indices of the rows that govern, or that were chosen."""

    levels: Levels
    number: int
    anchor: str
    description: str
    clause: str
    columns: tuple[Symbol | str, ...]
    rows: tuple[tuple[Cell, ...], ...]
    marked: frozenset[int]
    only_in_full: frozenset[int] = frozenset()  # the indices of the rows that a short sheet leaves out


@dataclass(frozen=True)
class StepBlock:
    """A numbered step with its formulas. `kind` is `found_by` in the JSON, and `name` is the symbol that it gives.

    `short_clause` omits the standard that the check names. `fold` is the anchor of the table that stands for the step.
    To save room in a long check, a short document sets a flat step with slashes, and may omit a routine one's numbers.
    """

    levels: Levels
    number: int
    anchor: str
    kind: str
    name: str
    description: str
    clause: str
    lines: Callable[[Notation], tuple[Line, ...]] = field(repr=False)
    remark: Callable[[Notation], str] | None = field(default=None, repr=False)
    verdict: Verdict | None = None
    short_clause: str = ""
    fold: str = ""
    is_flat: bool = False
    is_routine: bool = False

    def lines_at(self, level: str, notation: Notation) -> tuple[Line, ...]:
        lines = self.lines(notation)[1 if self.kind == "root" and level not in EQUATION_OF_A_ROOT else 0 :]
        return lines if level in INTEGRAL else tuple(map(without_integrals, lines))


@dataclass(frozen=True)
class FoldCell:
    """One value of a step, with or without its formula in symbols. `anchor` is that of the step."""

    number: int
    anchor: str
    name: str
    has_formula: bool
    line: Callable[[Notation], Line] = field(repr=False)


@dataclass(frozen=True)
class FoldBlock:
    """A compact table that stands for several steps.

    With `heads`, the cells fill that many columns. `as_in` has the steps that show the formulas which the cells omit.
    """

    levels: Levels
    anchor: str
    title: str
    clause: str
    cells: tuple[FoldCell, ...]
    as_in: tuple[int, ...] = ()
    heads: tuple[str, ...] = ()
    of_properties: bool = False


@dataclass(frozen=True)
class ComparedBlock:
    """The figures of another calculation, beside ours."""

    levels: Levels
    findings: tuple[Finding, ...]


Block = (
    InputsBlock
    | CheckBlock
    | DividerBlock
    | HeadingBlock
    | ProseBlock
    | NoteBlock
    | FigureBlock
    | TableBlock
    | StepBlock
    | FoldBlock
    | ComparedBlock
)


@dataclass(frozen=True)
class VerificationRow:
    """A verification as the opening lists it. `outcome` is its comparison, with the value of each side.

    Over load cases it is the worst, and `case` names it. If that case is not written out, it points to their table.
    """

    levels: Levels
    number: int
    anchor: str
    check_label: str
    description: str
    verdict: Verdict
    outcome: Callable[[Notation], Line] = field(repr=False)
    case: str = ""


@dataclass(frozen=True)
class ResultRow:
    """`anchor` is that of the step or input that gives the value, or empty."""

    name: str
    value: Value
    anchor: str
    description: str

    @property
    def is_symbol(self) -> bool:
        return isinstance(self.value, Quantity)


@dataclass(frozen=True)
class ProvisionRow:
    check_label: str
    provisions: tuple[Provision, ...]


@dataclass(frozen=True)
class WarningRow:
    """`reason` is the author's reason for accepting the warning, or empty."""

    id: str
    text: str
    check_labels: tuple[str, ...]
    reason: str


@dataclass(frozen=True)
class AssumptionList:
    title: str
    assumptions: tuple[Assumption, ...]


@dataclass(frozen=True)
class Opening:
    """The answer and all that qualifies it. Every level shows it. `superseded` lists the old codes that were used."""

    verdict: Verdict
    governing: VerificationRow | None
    provided: tuple[ProvisionRow, ...]
    verifications: tuple[VerificationRow, ...]
    results: tuple[ResultRow, ...]
    superseded: tuple[str, ...]
    warnings: tuple[WarningRow, ...]
    assumed: tuple[AssumptionList, ...]
    sketches: tuple[FigureBlock, ...]

    @property
    def not_in_summary(self) -> int:
        """How many verifications a summary leaves out."""
        return sum(each.levels == NOT_IN_SUMMARY for each in self.verifications)


@dataclass(frozen=True)
class SheetModel:
    """`blocks` are the inputs, the steps and the compared figures, of all levels together."""

    opening: Opening
    blocks: tuple[Block, ...]

    def blocks_at(self, level: str) -> list[Block]:
        return [each for each in self.blocks if level in each.levels]
