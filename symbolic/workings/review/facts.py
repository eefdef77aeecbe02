"""The inputs and results that an approval covers. Comments, key order, units and machines do not change them.

A fact is an id, a number or the author's own words. It is never our wording, which any release may change.
"""

from __future__ import annotations

import hashlib
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any
from weakref import WeakKeyDictionary

from workings.engine.algebra.units import Unit
from workings.engine.sheet.calculation import Calculation
from workings.engine.sheet.cases import CaseTable
from workings.engine.sheet.statements import typed_tree
from workings.engine.sheet.steps import (
    BranchStep,
    CheckEnd,
    CheckStart,
    FigureStep,
    FormulaStep,
    Heading,
    LookupStep,
    Note,
    Prose,
    RootStep,
    TableStep,
    Verification,
)
from workings.engine.sheet.values import Quantity, Rows
from workings.engine.typeset.digits import Printed
from workings.engine.typeset.lines import requirement
from workings.engine.typeset.notation import Notation
from workings.language import shown
from workings.review.details import Details, named, read_details
from workings.review.fact_texts import (
    INPUT_DIGITS,
    RESULT_DIGITS,
    digest_of,
    formula_shape,
    formula_texts,
    lists_among,
    number_text,
    numbered,
    plain_words,
    table_cells,
    table_rows,
    unique,
    value_text,
)

# What a `table` step prints where the author wrote nothing.
_OUR_TABLE_WORDS = (shown("Side by side"), shown("not reached"), "–")

# Cases and roots show in the formulas and the results, and warnings are counted apart. The rest is presentation.
_NOT_COUNTED_HERE = (BranchStep, RootStep, Note, Heading, Prose, FigureStep)

Named = Mapping[str, str]


@dataclass(frozen=True)
class Facts:
    """`formulas` is a digest of every formula, and `workings` of every number in a look-up or a table.

    `parts` has the kinds of fact that an older record may lack. A new kind goes there, so that such records still hold.
    `wording` and the printed `units` help to tell of a change. They are neither stored nor compared.
    `details` tell what lies behind the digests. They are stored, but never decide whether a sheet has changed.
    """

    inputs: Named
    parameters: Named
    results: Named
    verdicts: Named
    formulas: str
    workings: str
    parts: Mapping[str, Named]
    wording: Mapping[str, Named] = field(default_factory=dict, compare=False)
    details: Details = field(default_factory=Details, compare=False)
    units: Mapping[str, Unit] = field(default_factory=dict, compare=False)

    @property
    def counted(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name not in ("wording", "details", "units")}

    @property
    def stored(self) -> dict[str, Any]:
        return self.counted | {"details": self.details.stored}

    @property
    def fingerprint(self) -> str:
        """An empty part does not count, so a new kind of fact changes only the fingerprints of sheets that have it."""
        counted = self.counted | {"parts": {name: part for name, part in self.parts.items() if part}}
        whole = digest_of({name: value for name, value in counted.items() if value or name != "parts"})
        return "-".join(whole[start : start + 4] for start in (0, 4, 8, 12))


def read_facts(stored: Any) -> Facts:
    """Raises KeyError, TypeError or AttributeError if it is not what `Facts.stored` gave, in this or a past release."""
    inputs, parameters, results, verdicts = (
        named(stored[key]) for key in ("inputs", "parameters", "results", "verdicts")
    )
    parts = {str(name): named(part) for name, part in stored.get("parts", {}).items()}
    digests = str(stored["formulas"]), str(stored["workings"])
    return Facts(inputs, parameters, results, verdicts, *digests, parts, details=read_details(stored.get("details")))


def _own_tables(tables: Sequence[TableStep]) -> Named:
    """The author's `table` steps: each value under its row and its column, and the order of the rows."""
    found = []
    for number, table in enumerate(tables, start=1):
        if table.description not in _OUR_TABLE_WORDS:
            found.append((f"{number}, description", plain_words(table.description)))
        found.append((f"{number}, rows", "; ".join(plain_words(row[0]) for row in table.rows)))
        for row, texts in zip(table.rows, table_cells(table), strict=True):
            found += (
                (f"{number}, {plain_words(row[0])}, {plain_words(column)}", text)
                for column, cell, text in zip(table.columns[1:], row[1:], texts[1:], strict=True)
                if cell not in _OUR_TABLE_WORDS
            )
    return numbered(found)


def _warnings(calculation: Calculation) -> tuple[Named, Named]:
    """By id: the author's reason for accepting each, and its text."""
    notes = {step for step in calculation.steps if isinstance(step, Note) and step.warning}
    ordered = sorted(notes, key=lambda note: (note.id, note.accepted, note.text))
    reasons = numbered((each.id, plain_words(each.accepted)) for each in ordered)
    return reasons, dict(zip(reasons, (each.text for each in ordered), strict=True))


def _pictures(calculation: Calculation) -> tuple[Named, Named]:
    """By their order in the text: a digest of each, and its file. The logo belongs to the title block."""
    digests, files = {}, {}
    for number, file in enumerate(filter(None, calculation.pictures), start=1):
        picture = calculation.pictures[file]
        # git gives an SVG the line endings of the machine.
        saved = picture.as_saved or picture.content
        content = saved.replace(b"\r\n", b"\n") if picture.name.endswith(".svg") else saved
        digests[str(number)], files[str(number)] = hashlib.sha256(content).hexdigest()[:16], file
    return digests, files


_FAILURES: WeakKeyDictionary[Calculation, frozenset[str]] = WeakKeyDictionary()


def _failures(used: Calculation) -> frozenset[str]:
    """The ids of what fails: this sheet or the members of this schedule, and all that it uses in turn."""
    if used not in _FAILURES:
        own = set()
        if used.status == "fail":
            members = used.values.get("members")
            rows = members.rows if isinstance(members, Rows) else ()
            own = {f"{used.id}/{row.get('member')}" for row in rows if row.get("status") == "fail"} or {used.id}
        _FAILURES[used] = frozenset(own).union(*map(_failures, used.uses.values()))
    return _FAILURES[used]


def _load_cases(calculation: Calculation) -> list[str]:
    names = {"status", *calculation.varying}
    return [
        ", ".join(f"{name} {value_text(case[name], RESULT_DIGITS)}" for name in sorted(case) if name in names)
        for case in calculation.load_cases
    ]


class _Canonical(Notation):
    """Writes 20 kN, 20.0 kN and 0.02 MN in the same way."""

    def number(self, printed: Printed) -> str:
        return value_text(Quantity(printed.si, printed.unit), INPUT_DIGITS)


def _work_out(calculation: Calculation) -> Facts:
    inputs = {each.name: value_text(each.value, INPUT_DIGITS) for each in calculation.inputs if not each.is_parameter}
    inputs |= {name: value_text(value, INPUT_DIGITS) for name, value in calculation.action_values.items()}
    cases = _load_cases(calculation)
    inputs |= {f"load case {number}": text for number, text in enumerate(sorted(cases), start=1)}
    parameters = {each.name: value_text(each.value, INPUT_DIGITS) for each in calculation.inputs if each.is_parameter}
    results = {name: value_text(calculation.values[name], RESULT_DIGITS) for name in calculation.results}
    verdicts, formulas, numbers = {"the sheet": calculation.status}, set(), []
    remarks: dict[str, str] = {}
    tables: list[TableStep] = []
    seen: Counter[str] = Counter()
    details = Details(formulas={"": {}})
    values = [each.value for each in calculation.inputs] + [calculation.values[name] for name in calculation.results]
    owner = ""
    for step in calculation.steps:
        if (typed := typed_tree(step)) is not None:
            formulas.add(formula_shape(typed))  # with its conditions, and the branches that do not apply
        if isinstance(step, CheckStart):
            owner = unique(step.label or step.check_id, seen)
            formulas.add(step.check_id)
            details.formulas[owner] = {}
            for each in step.given:
                if each.is_parameter or not (each.restated or each.brought) or each.written:
                    values.append(each.value)
                    (parameters if each.is_parameter else inputs)[f"{each.name} of {owner}"] = value_text(
                        each.value, INPUT_DIGITS
                    )
        elif isinstance(step, CheckEnd):
            owner = ""
        elif isinstance(step, FormulaStep) and step.formula.written.symbols:
            shape, key, text = formula_texts(step.formula.name, step.formula.written)
            details.formulas[owner][key] = text
            formulas.add(shape)
        elif isinstance(step, FormulaStep):
            numbers.append(number_text(step.value, RESULT_DIGITS))
            details.add_value(
                step.formula.name, owner, value_text(Quantity(step.value, step.formula.unit), RESULT_DIGITS)
            )
        elif isinstance(step, Verification):
            key = unique(f"{owner and f'{owner}: '}{_requirement(step)}", seen)
            verdicts[key] = step.status
            results[f"utilisation of {key}"] = (
                "none" if step.utilisation is None else number_text(step.utilisation, RESULT_DIGITS)
            )
            if not owner and (
                remark := "; ".join(plain_words(each) for each in (step.description, step.clause) if each)
            ):
                remarks[key] = remark
        elif isinstance(step, LookupStep):
            numbers += (f"{symbol.name} {number_text(value, RESULT_DIGITS)}" for symbol, value in step.entries)
            for symbol, value in step.entries:
                details.add_value(symbol.name, owner, value_text(Quantity(value, symbol.unit), RESULT_DIGITS))
        elif isinstance(step, TableStep):
            numbers += (rows := sorted(table_rows(step.whole if isinstance(step, CaseTable) else step)))
            details.tables[digest_of(rows)[:8]] = plain_words(step.description)
            if not owner and not step.marked:  # a schedule's table of load cases marks the one that governs
                tables.append(step)
        elif not isinstance(step, _NOT_COUNTED_HERE):
            raise TypeError(f"the fingerprint does not know a {type(step).__name__}; add it to review/facts.py")
    labelled = zip_longest(map(plain_words, calculation.case_labels), cases, fillvalue="")
    (reasons, texts), (pictures, files) = _warnings(calculation), _pictures(calculation)
    parts = {
        "used": {name: "fail" for used in calculation.uses.values() for name in sorted(_failures(used))},
        "warnings": reasons,
        "pictures": pictures,
        "cases": numbered(sorted(each for each in labelled if each[0])),
        "descriptions": remarks,
        "tables": _own_tables(tables),
    }
    details.lists.update(lists_among(values))
    digests = digest_of(sorted(formulas)), digest_of(sorted(numbers))
    by_name = {**calculation.values, **{each.name: each.value for each in calculation.inputs}}
    units = {name: calculation.style.unit(each.unit) for name, each in by_name.items() if isinstance(each, Quantity)}
    wording = {"warnings": texts, "pictures": files}
    return Facts(inputs, parameters, results, verdicts, *digests, parts, wording, details, units)


def _requirement(step: Verification) -> str:
    return requirement(step.test, _Canonical()).text


_FACTS: WeakKeyDictionary[Calculation, Facts] = WeakKeyDictionary()


def facts_of(calculation: Calculation) -> Facts:
    if calculation not in _FACTS:
        _FACTS[calculation] = _work_out(calculation)
    return _FACTS[calculation]
