"""Runs a piece of work over load cases: tabulates them all, and writes out those that govern."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from workings.engine.algebra.expression import Symbol
from workings.engine.errors import Refusal
from workings.engine.sheet.at_once.tally import TALLY
from workings.engine.sheet.calculation import governing, numbers_verified, severity
from workings.engine.sheet.check import Check
from workings.engine.sheet.over_cases import WorstOfEach
from workings.engine.sheet.sheet import Case, Sheet
from workings.engine.sheet.steps import Heading, Note, TableStep, Verification
from workings.engine.sheet.values import Quantity
from workings.language import joined, shown, some_of

_ROOM_FOR_RESULTS = 4  # with more results than this, only those that differ between the cases are tabulated


@dataclass(frozen=True)
class PreparedCase(Case):
    """`start` opens the case's sheet. It derives the effects, and may show where they come from and set more inputs."""

    start: Callable[[Sheet], None] | None = None


@dataclass(frozen=True)
class CaseTable(TableStep):
    """A row for each load case. If it was cut down, `every_row` still has them all."""

    every_row: Iterable[tuple[Quantity | Verification | str, ...]] | None = field(
        default=None, compare=False, repr=False
    )

    @property
    def whole(self) -> TableStep:
        return self if self.every_row is None else TableStep(self.description, self.columns, tuple(self.every_row))


@dataclass(frozen=True)
class Outcome:
    """A brief one lacks the steps to write it out."""

    case: Case
    sheet: Sheet
    is_brief: bool = False

    @cached_property
    def worst(self) -> Verification | None:
        return governing(self.sheet.steps)


def all_hold(draft: Sheet) -> bool:
    return all(step.holds for step in draft.steps if isinstance(step, Verification))


def work_case(sheet: Sheet, case: Case, work: Callable[[Sheet], object]) -> Outcome:
    """Work one case on a draft, which is printed only if the case governs."""
    own = sheet.draft()
    own.cases, own.all_cases = (case,), sheet.all_cases or sheet.cases
    try:
        if isinstance(case, PreparedCase) and case.start:
            case.start(own)
        else:
            own.derive(*case.effects)
        work(own)
    except Refusal as refusal:
        if not case.name:
            raise
        raise Refusal(f"under {case.name} ({case.words}): {refusal}", *refusal.names) from refusal
    return Outcome(case, own)


def run_cases(
    sheet: Sheet,
    work: Callable[[Sheet], object],
    results: Sequence[Symbol],
    envelope: Sequence[Symbol] = (),
    side: Callable[[Sheet], str] | None = None,
    only_computes: bool = False,
) -> None:
    """The worst verification of each `side` governs, and so does the greatest value of each symbol in `envelope`.

    The sheet keeps the values of the worst case, those greatest values, and each case's as `C1.name`.
    If `work` `only_computes`, and keeps nothing outside its sheet, many cases are worked at once.
    """
    at_once = None
    is_plain = type(sheet) is Sheet and all(type(each) is Case for each in sheet.cases)
    if only_computes and is_plain and TALLY.pays_for_arrays(len(sheet.cases)):
        from workings.engine.sheet.at_once.load_cases import CasesAtOnce  # numpy is slow to import

        at_once = CasesAtOnce(sheet, work)
    outcomes = list(at_once.outcomes()) if at_once else [work_case(sheet, case, work) for case in sheet.cases]
    reasons = _worst_of_each_side(outcomes, side)
    greatest: dict[Symbol, int] = {}
    for symbol in envelope:
        having = [index for index, each in enumerate(outcomes) if symbol.name in each.sheet.derived]
        if having:
            greatest[symbol] = index = max(having, key=lambda index: outcomes[index].sheet[symbol])
            if outcomes[index].sheet[symbol] > 0 or not reasons:
                reasons.setdefault(index, []).append(shown("the greatest {0}", symbol.name))
    reasons = reasons or {0: [shown("the first")]}
    for index in {*reasons, *greatest.values()}:
        if at_once and (brief := outcomes[index]).is_brief:
            outcomes[index] = at_once.whole(brief.case)
            if not _agree(brief.sheet, outcomes[index].sheet):  # a safeguard
                return run_cases(sheet, work, results, envelope, side)
    tabulate(sheet, outcomes, results, frozenset(reasons))
    for index, why in reasons.items():
        write_out(sheet, outcomes[index], joined(shown(" and "), why))
    pass_on_warnings(sheet, outcomes, reasons)
    sources = {symbol.name: outcomes[index].sheet for symbol, index in greatest.items()}
    leading = outcomes[next(iter(reasons))].sheet
    for name in {**leading.derived, **sources}:
        if name not in sheet.derived:
            sheet.adopt(sources.get(name, leading), name)
            if name not in sources and any(each.sheet.values.get(name) != sheet.values[name] for each in outcomes):
                sheet.of_one_case.add(name)


def _agree(first: Sheet, second: Sheet) -> bool:
    return first.values == second.values and numbers_verified(first.steps) == numbers_verified(second.steps)


def run_over_cases(sheet: Sheet, check: Check) -> None:
    if check.chooses_for_all_cases:
        check.run(sheet)
    else:
        run_cases(sheet, check.run, check.results, check.envelope, check.side, only_computes=not check.is_own)
    name_extremes(sheet)


def name_extremes(sheet: Sheet) -> None:
    """Name the greatest and the least of each force in the table of cases, as `N_Ed_max` and `N_Ed_min`."""
    for index, effect in enumerate(sheet.cases[0].effects):
        cells = [sheet.quantity(_in_case(case, case.effects[index])) for case in sheet.cases]
        for pick, words in ((max, shown("The greatest {0}", effect.name)), (min, shown("The least {0}", effect.name))):
            extreme = Symbol(f"{effect.name}_{pick.__name__}", effect.unit, words)
            if not sheet.has(extreme):
                sheet.name_cell(extreme, pick(cells, key=lambda cell: cell.si))


def _in_case(case: Case, symbol: Symbol) -> Symbol:
    return Symbol(f"{case.name}.{symbol.name}", symbol.unit, symbol.description)


def _worst_of_each_side(outcomes: Sequence[Outcome], side: Callable[[Sheet], str] | None) -> dict[int, list[str]]:
    """The index of the governing case of each side, with the reason to print. The worst of all comes first."""
    verified = [(index, worst) for index, each in enumerate(outcomes) if (worst := each.worst)]
    found: dict[str, int] = {}
    for index, _ in sorted(verified, key=lambda pair: severity(pair[1]), reverse=True):
        found.setdefault(side(outcomes[index].sheet) if side else "", index)
    return {
        index: [shown("the worst {0}", name) if name else shown("the worst of all")] for name, index in found.items()
    }


def tabulate(sheet: Sheet, outcomes: Sequence[Outcome], results: Sequence[Symbol], marked: frozenset[int]) -> None:
    reached = [symbol for symbol in results if any(symbol.name in each.sheet.derived for each in outcomes)]
    if len(reached) > _ROOM_FOR_RESULTS:
        reached = [symbol for symbol in reached if len({each.sheet.values.get(symbol.name) for each in outcomes}) > 1]
    symbols = [*outcomes[0].case.effects, *reached]
    verified = any(each.worst for each in outcomes)
    rows, worst = [], WorstOfEach()
    for each in outcomes:
        worst.add(each.case.name, each.sheet.steps)
        own = {symbol: each.sheet.quantity(symbol) for symbol in symbols if each.sheet.has(symbol)}
        cells = (own.get(symbol, "–") for symbol in symbols)
        rows.append((each.case.name, each.case.words, *cells, *([each.worst or "–"] if verified else [])))
        for symbol, value in own.items():
            sheet.name_cell(_in_case(each.case, symbol), value)
    columns: tuple[Symbol | str, ...] = ("", shown("Combination"), *symbols, *([shown("Verdict")] if verified else []))
    description = shown("Every combination. The marked ones govern, and are written out below")
    sheet.add(CaseTable(description, columns, tuple(rows), marked, worst=worst.all))


def write_out(sheet: Sheet, outcome: Outcome, why: str) -> None:
    sheet.add(Heading(joined(", ", (outcome.case.name, joined(": ", (outcome.case.words, why)))), major=True))
    sheet.include(outcome.sheet)


def pass_on_warnings(sheet: Sheet, outcomes: Sequence[Outcome], printed: Mapping[int, object]) -> None:
    given = {step.id or step.text for step in sheet.steps if isinstance(step, Note)}
    unseen: dict[Note, list[str]] = {}
    for index, each in enumerate(outcomes):
        for step in each.sheet.steps if index not in printed else ():
            if isinstance(step, Note) and step.warning and (step.id or step.text) not in given:
                unseen.setdefault(step, []).append(each.case.name)
    for note, names in unseen.items():
        sheet.warn(shown("Under {0}: {1}", some_of(names), note.text), note.id)
