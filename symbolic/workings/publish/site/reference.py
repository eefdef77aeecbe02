"""The reference pages: one for each check, their index, and the clauses that they cite."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache, partial

from markupsafe import Markup

from workings.checks.catalogue import BUILT_IN, is_built_in
from workings.engine.algebra.expression import Symbol
from workings.engine.algebra.formula import Clause, Formula
from workings.engine.sheet.check import Check, Input, Number
from workings.engine.sheet.steps import Test
from workings.engine.typeset.layout import Layout
from workings.engine.typeset.lines import equation, requirement
from workings.engine.typeset.notation import Latex, Notation
from workings.project.files.dependencies import apart
from workings.project.own_checks.check_file import FileCheck
from workings.publish.kept.data import storable
from workings.publish.kept.keeper import Keeper
from workings.publish.writers.html.mathml import line_html
from workings.publish.writers.html.pages import render
from workings.start import inputs
from workings.start.example import example_file
from workings.start.formulas import Collected, Statement, collect

Link = Callable[[str], str]
_SIGNS = {"any": "", "positive": "> 0", "not negative": "≥ 0"}


@storable
@dataclass(frozen=True)
class ListedItem:
    """A formula, a verification, a limit, a case or a table, as a page lists it."""

    kind: str
    description: str
    clause: Clause | None
    lines: tuple[Markup, ...]


@storable
@dataclass(frozen=True)
class Listing:
    limits: tuple[ListedItem, ...]
    verifications: tuple[ListedItem, ...]
    of_example: tuple[ListedItem, ...]
    further: tuple[ListedItem, ...]
    clauses: tuple[Clause, ...]  # without their equations
    formulas: Mapping[str, Formula]


def reference_pages(
    checks: Iterable[Check], keeper: Keeper | None = None
) -> dict[str, tuple[str, Callable[[Link], str]]]:
    """By its address: the title of each page, and a function that writes it, given the links to the others."""

    def listing(check: Check) -> Listing:
        if not is_built_in(check):
            return _listing(check)
        work = partial(_built_in_listing, check.id)
        return keeper.result(("listing", check.id), None, work) if keeper else work()

    listed = [(each, listing(each)) for each in checks]
    return {
        "reference/index": ("All checks", lambda link: render("checks.html", listed=listed, link=link)),
        "reference/clauses": ("Clauses covered", lambda link: render("clauses.html", cited=_cited(listed), link=link)),
        **{f"reference/checks/{check.id}": (check.id, partial(_check_html, check, own)) for check, own in listed},
    }


def _check_html(check: Check, listing: Listing, link: Link) -> str:
    if not isinstance(check, FileCheck):
        return _described(check, listing, link)
    found = ((each.name, listing.formulas.get(each.name.rpartition(".")[2], each)) for each in check.results)
    with_units = tuple(Symbol(name, each.unit, each.description) for name, each in found)
    source = Markup('<div class="workings"><h2 id="file">The file</h2><pre><code>{}</code></pre></div>')
    return f"{_described(replace(check, results=with_units), listing, link)}\n{source.format(check.file.text)}"


def _described(check: Check, listing: Listing, link: Link) -> str:
    return render(
        "check.html",
        check=check,
        is_own=not is_built_in(check),
        listing=listing,
        example=example_file(check),
        inputs=inputs,
        limits=_limits,
        link=link,
    )


def _limits(spec: Input) -> str:
    if not isinstance(spec, Number):
        return ""
    usual = spec.plausible and f"warns outside {spec.plausible[0]:g} to {spec.plausible[1]:g}".replace("-", "−")
    return "; ".join(filter(None, [_SIGNS[spec.sign], usual, *(f"or {each}" for each in spec.words)]))


@cache
def _built_in_listing(check_id: str) -> Listing:
    """It reads nothing of the project's. Only a check file's page needs the formulas themselves."""
    return replace(apart(lambda: _listing(BUILT_IN[check_id])).value, formulas={})


def _listing(check: Check) -> Listing:
    seen: dict[object, ListedItem] = {}
    collected = collect(check)
    first, further = (_new_entries(each, seen) for each in collected)
    cited = (each.clause for each in seen.values() if each.clause and each.clause.place)
    clauses = {Clause(each.document, each.place.partition(", ")[0]) for each in cited}
    return Listing(
        tuple(each for each in seen.values() if each.kind == "limit"),
        tuple(each for each in seen.values() if each.kind == "verification"),
        tuple(each for each in first if each.kind not in ("limit", "verification")),
        tuple(each for each in further if each.kind not in ("limit", "verification")),
        tuple(sorted(clauses, key=_in_order)),
        {each.name: each for own in collected for each in own if isinstance(each, Formula)},
    )


def _new_entries(collected: Collected, seen: dict[object, ListedItem]) -> list[ListedItem]:
    """Leaves out those that are printed as one in `seen` is, and adds the others to it."""
    new = []
    for each in collected:
        if (key := _printed_as(each)) not in seen:
            seen[key] = _of_formula(each) if isinstance(each, Formula) else _of_statement(each)
            new.append(seen[key])
    return new


def _printed_as(subject: Formula | Statement) -> object:
    layout = Layout(Notation())
    if isinstance(subject, Formula):
        return subject.name, layout.of(subject.written).text, subject.clause
    tests = tuple(
        (layout.of(each.left).text, each.relation, layout.of(each.right).text) for each in subject.comparisons
    )
    return subject.kind, tests or subject.description, subject.clause


def _in_order(clause: Clause) -> tuple[str, str]:
    return clause.document, re.sub(r"\d+", lambda digits: digits[0].zfill(6), clause.place)


def _of_statement(statement: Statement) -> ListedItem:
    tests = (Test(each, {}, math.nan, math.nan) for each in statement.comparisons)  # only their symbols are printed
    lines = tuple(line_html(requirement(each, Latex())) for each in tests)
    return ListedItem(statement.kind, statement.description, statement.clause, lines)


def _of_formula(formula: Formula) -> ListedItem:
    line = line_html(equation((formula, formula.written), Latex()))
    return ListedItem("formula", formula.description, formula.clause, (line,))


def _cited(listed: Iterable[tuple[Check, Listing]]) -> dict[str, dict[str, list[str]]]:
    """For each document and clause, the checks that cite it."""
    pairs = ((clause, check.id) for check, own in listed for clause in own.clauses)
    cited: dict[str, dict[str, list[str]]] = {}
    for clause, check_id in sorted(pairs, key=lambda pair: _in_order(pair[0])):
        cited.setdefault(clause.document, {}).setdefault(clause.place, []).append(check_id)
    return cited
