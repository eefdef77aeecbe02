"""A `verify` step: the author's own comparisons."""

from collections.abc import Mapping

from workings.engine.algebra.expression import UNKNOWN, Comparison
from workings.engine.algebra.formula import Clause
from workings.engine.errors import Refusal
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.steps import Step
from workings.project.errors import Problems, located
from workings.project.files.yaml_tree import Node
from workings.project.guards.force_guard import OwnVerification
from workings.project.guards.sign_guard import sign_warnings
from workings.project.values.evaluator import Evaluator
from workings.project.values.forms.record import Record
from workings.project.values.forms.results import resolve_comparison
from workings.project.values.frequencies import mixed_frequencies
from workings.project.values.grammar import parse_comparisons
from workings.project.values.view import View


def verify_step(
    keys: Mapping[str, Node],
    evaluator: Evaluator,
    steps: list[Step],
    verified: list[OwnVerification],
    problems: Problems,
    sheet_type: type[Sheet],
) -> None:
    """Adds to `steps`, `verified` and `problems`."""
    description = keys["description"].text("description") if "description" in keys else ""
    clause = Clause(keys["clause"].text("clause")) if "clause" in keys else None
    listed = keys["verify"]
    for node in listed.content if isinstance(listed.content, list) and listed.content else [listed]:
        view = View(evaluator, node.location)
        with problems.gathered(), located(node.location):
            chain = parse_comparisons(node.text("verify"), view, evaluator.settings.reading)
            for comparison in chain:
                # In `low <= x <= high`, low is a limit and no demand.
                is_bound = any(comparison.lesser_first[1] is other.lesser_first[0] for other in chain)
                own, compared = _verify(comparison, description, clause, view, is_bound, sheet_type)
                steps += own
                verified.append(compared)


def _verify(
    comparison: Comparison,
    description: str,
    clause: Clause | None,
    view: View,
    is_lower_bound: bool,
    sheet_type: type[Sheet],
) -> tuple[list[Step], OwnVerification]:
    """The steps to print, and the values that were compared."""
    record = Record(view, "")
    if UNKNOWN in (comparison.left.dimension, comparison.right.dimension):
        comparison, record = resolve_comparison(comparison, view)
    names = {each.name: record.binding(each.name) for each in comparison.symbols}
    for name in (name for name, found in record.reads.items() if found.of_one_case):
        advice = view.evaluator.scope.instead_of_one_case(name)
        raise Refusal(f"{name} differs between the load cases, and only one would be verified; {advice}")
    sheet = sheet_type({name: found.value for name, found in names.items()})
    if sheet.verify(comparison, description, clause) and not is_lower_bound:
        sheet.steps += sign_warnings(comparison, names)
    sheet.steps += mixed_frequencies((comparison.left, comparison.right))
    demand = [] if is_lower_bound else [names[each.name] for each in comparison.lesser_first[0].symbols]
    used = {name: found for name, found in record.reads.items() if name not in record.only_tested}
    return [*record.take_steps(), *sheet.steps], OwnVerification(names | used, demand)
