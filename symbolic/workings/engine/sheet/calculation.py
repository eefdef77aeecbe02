"""A finished calculation. Every output is a view of it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from workings.engine.sheet.steps import (
    Assumption,
    CheckEnd,
    CheckStart,
    Given,
    Note,
    Step,
    TableStep,
    Verification,
    Working,
)
from workings.engine.sheet.values import Quantity, Rows, Value
from workings.engine.typeset.style import Style


@dataclass(frozen=True)
class Compared:
    """Someone else's figure beside ours, which is in their unit. Ours is None if it was never reached."""

    name: str
    written: str
    theirs: Quantity
    ours: Quantity | None
    note: str

    @property
    def last_digit(self) -> float:
        """The value of one unit in the last digit of their figure, in SI."""
        digits, _, exponent = self.written.lower().partition("e")
        return 10.0 ** (int(exponent or 0) - len(digits.partition(".")[2])) * self.theirs.unit.factor

    @property
    def difference(self) -> float | None:
        """Ours minus theirs, divided by theirs."""
        if self.ours is None or (self.theirs.si == 0 and self.ours.si != 0):
            return None
        return (self.ours.si - self.theirs.si) / abs(self.theirs.si) if self.theirs.si else 0.0


@dataclass(frozen=True)
class Picture:
    """`name` is made from the content, so it is safe and unique wherever the picture is copied."""

    name: str
    content: bytes = field(repr=False)
    as_saved: bytes = field(default=b"", repr=False)  # the author's file, of which `content` is the safe part


@dataclass(frozen=True, eq=False)
class Calculation:
    id: str
    title: str
    title_block: Mapping[str, str]
    source: str
    annex: str
    annex_title: str
    style: Style
    uses: Mapping[str, Calculation]
    inputs: tuple[Given, ...]
    steps: tuple[Step, ...]
    values: Mapping[str, Value]
    results: tuple[str, ...]
    compared: tuple[Compared, ...]
    action_values: Mapping[str, Value]
    pictures: Mapping[str, Picture]  # by the name written in the text; the logo is under the empty name
    # Of a member with several rows: the inputs that differ between them; and each row's own values and verdict.
    varying: tuple[str, ...] = ()
    load_cases: tuple[Mapping[str, Value], ...] = ()
    case_labels: tuple[str, ...] = ()  # of each row, as the author wrote them
    member: str = ""  # its name, in a schedule
    # The parameters that a national set lacks, with the recommended values that were taken.
    recommended: tuple[Assumption, ...] = ()
    # For the sheets that use this one: values that hold for one load case only; and its design forces, with whether
    # it checks them.
    of_one_case: frozenset[str] = frozenset()
    forces: Mapping[str, bool] = field(default_factory=dict)
    combinations: Rows | None = None
    actions: tuple[object, ...] = ()  # each apart, as they were read
    key_results: tuple[str, ...] | None = None  # those that the author names for the top of the sheet

    @cached_property
    def numbered(self) -> tuple[tuple[int | None, Step], ...]:
        """Every step, with the number it has in every output; headings, notes and figures have none."""
        numbers = iter(range(1, len(self.steps) + 1))
        return tuple((next(numbers) if isinstance(step, Working | TableStep) else None, step) for step in self.steps)

    @property
    def worked_out(self) -> Calculation:
        """With its steps, which a used sheet may lack; see `Lent`."""
        return self

    @cached_property
    def check_starts(self) -> tuple[CheckStart, ...]:
        return tuple(step for step in self.steps if isinstance(step, CheckStart))

    @cached_property
    def verifications(self) -> tuple[Verification, ...]:
        return tuple(step for step in self.steps if isinstance(step, Verification))

    @cached_property
    def cautions(self) -> Mapping[Note, tuple[str, ...]]:
        """Each warning once, accepted or not, with the labels of the checks that give it."""
        found: dict[Note, dict[str, None]] = {}
        label = ""
        for step in self.steps:
            if isinstance(step, CheckStart | CheckEnd):
                label = step.label if isinstance(step, CheckStart) else ""
            elif isinstance(step, Note) and step.warning:
                found.setdefault(step, {})[label] = None
        return {note: () if "" in labels else tuple(labels) for note, labels in found.items()}

    @property
    def warnings(self) -> tuple[str, ...]:
        """The texts of the warnings that are not accepted."""
        return tuple(note.text for note in self.cautions if not note.accepted)

    @property
    def assumptions(self) -> tuple[Assumption, ...]:
        return tuple(dict.fromkeys(each for start in self.check_starts for each in start.assumed))

    @property
    def superseded(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(start.standard for start in self.check_starts if start.superseded))

    @cached_property
    def governing(self) -> Verification | None:
        return governing(self.verifications)

    @property
    def status(self) -> str:
        return "info" if self.governing is None else self.governing.status

    @property
    def utilisation(self) -> float | None:
        return None if self.governing is None else self.governing.utilisation


def severity(verification: Verification) -> tuple[bool, float]:
    """A failure outranks any pass, and a failure without a ratio outranks all."""
    utilisation = verification.utilisation
    return not verification.holds, float("inf") if utilisation is None else utilisation


def governing(steps: Iterable[Step]) -> Verification | None:
    """The worst verification among them."""
    return max((step for step in steps if isinstance(step, Verification)), key=severity, default=None)


def numbers_verified(steps: Iterable[Step]) -> list[tuple[str, float, float]]:
    return [(step.description, step.test.left, step.test.right) for step in steps if isinstance(step, Verification)]
