"""Finds the steps that a short sheet does without."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from workings.engine.algebra.expression import Symbol
from workings.engine.algebra.units import FORCE, LENGTH
from workings.engine.sheet.calculation import Calculation
from workings.engine.sheet.steps import (
    BranchStep,
    FormulaStep,
    Given,
    LookupStep,
    Step,
    TableStep,
    Verification,
    origins_given_by,
)
from workings.engine.sheet.values import Origin, Quantity, Value
from workings.publish.document.folding.parts import Part
from workings.review.trace import Link


def is_zero_force(value: Value) -> bool:
    return isinstance(value, Quantity) and not value.si and value.unit.dimension in (FORCE, FORCE * LENGTH)


def verifies_no_force(step: Verification) -> bool:
    demand = step.test.comparison.lesser_first[0].symbols
    forces = (Quantity(step.test.operands[each.name], each.unit) for each in demand)
    return step.holds and bool(demand) and all(map(is_zero_force, forces))


def _tests_no_force(link: Link, zeros: Collection[Origin]) -> bool:
    """A rule that is kept because what it limits comes from a force of zero."""
    tests = link.step.tests if isinstance(link.step, BranchStep) and link.step.is_rule else ()
    demands = [each.name for test in tests for each in test.comparison.lesser_first[0].symbols]
    return bool(demands) and all(name in link.reads and link.reads[name].value.origin in zeros for name in demands)


def zeros_from_forces(links: Sequence[Link]) -> set[Origin]:
    """The values that are zero because a force is."""
    found: set[Origin] = set()
    for link in links:
        if any(each.value.origin in found or is_zero_force(each.value) for each in link.reads.values()):
            found |= {each.value.origin for each in link.defines if not each.value.si}
    return found


def properties_title(step: Step) -> str:
    return step.properties.title if isinstance(step, FormulaStep | LookupStep | BranchStep) and step.properties else ""


def is_tabled(step: Step) -> bool:
    return isinstance(step, FormulaStep | LookupStep) and bool(step.properties and step.properties.tabled)


def _only_restates_an_input(step: Step, rows: Sequence[Given]) -> bool:
    """The row of the input says as much: `4Ø16 = 804.2 mm²`, or which other value it is."""
    if not isinstance(step, FormulaStep):
        return False
    expression = step.formula.expression
    values = (each.value for each in rows if isinstance(each.value, Quantity) and each.value.origin is step.result)
    return any(isinstance(expression, Symbol) or (value.detail and not expression.symbols) for value in values)


def _is_optional(link: Link, part: Part) -> bool:
    """Whether it is worth printing only for the sake of a later step."""
    step = link.step
    if properties_title(step):
        return True
    if not isinstance(step, FormulaStep) or step.is_residual:
        return False
    is_resistance = step.formula.name.endswith(("_Rd", "_Rk")) and bool(part.check and part.check.verifies)
    return is_resistance or is_zero_force(Quantity(step.value, step.formula.unit))


def _worked_examples(parts: Sequence[Part]) -> Iterator[Origin]:
    """Where a step takes a value from a table, the row that is written out shows how that column is worked."""
    links = [link for part in parts for link in part.links]
    taken = {each.value.origin for link in links for each in link.reads.values() if isinstance(each.source, TableStep)}
    for table in (link.step for link in links if taken and isinstance(link.step, TableStep)):
        for column in zip(*table.rows, strict=True):
            origins = {at: cell.origin for at, cell in enumerate(column) if isinstance(cell, Quantity)}
            if not taken.isdisjoint(origins.values()):
                yield from (origin for at, origin in origins.items() if at in table.marked)


def left_out(
    calculation: Calculation, parts: Sequence[Part], wanted: Collection[Origin], zeros: set[Origin]
) -> set[int]:
    """The numbers of the steps to leave out. A step that gives one of the `wanted` values stays."""
    rows = [*calculation.inputs, *(each for start in calculation.check_starts for each in start.given)]
    results = (calculation.values[name] for name in calculation.results)
    is_result = {each.origin for each in results if isinstance(each, Quantity)}
    shown, read, read_by_shown = {*wanted, *_worked_examples(parts)}, set[Origin](), set[Origin]()
    in_tables: set[Origin] = set()
    found = set()
    for part, link in reversed([(each, link) for each in parts for link in each.links]):
        step, given = link.step, set(origins_given_by(link.step))
        restates = _only_restates_an_input(step, rows)
        if restates:
            stays = False
        elif part.check is None:
            stays = True
        elif isinstance(step, Verification):
            stays = step is calculation.governing or not verifies_no_force(step)
        elif isinstance(step, BranchStep):
            stays = not step.properties and not _tests_no_force(link, zeros)
        elif isinstance(step, TableStep):
            stays = True
            in_tables |= given
        elif given & (shown | read_by_shown):
            stays = True
        elif given & in_tables:
            stays = not is_tabled(step)  # it would only repeat the value in the table
        else:
            stays = not _is_optional(link, part) and (bool(given & is_result) or not given & read)
        operands = {each.value.origin for each in link.reads.values()}
        read |= operands
        if (stays and not is_tabled(step)) or restates:
            read_by_shown |= operands
        elif given & in_tables:
            in_tables |= operands
        if not stays:
            found.add(link.number)
    return found
