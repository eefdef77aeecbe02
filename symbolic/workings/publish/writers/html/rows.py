"""The parts that a page has by the dozen: steps, folded steps, inputs and rows of tables.

In a template they took a sixth of the time of a sheet. Every text goes through `_text` or `_plain`, which escape it.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from markupsafe import Markup, escape

from workings.engine.typeset.notation import Readable
from workings.engine.typeset.style import Style
from workings.publish.document import blocks, labels, levels
from workings.publish.writers.html.mathml import Traced, level_attribute, line_text, symbol_html


@lru_cache(maxsize=8192, typed=True)
def _plain(text: str) -> str:
    return str(escape(text))


class PageRows:
    """`earlier` has the values of the baseline, by name, and `earlier_by_anchor` by the step that gives them."""

    def __init__(
        self,
        style: Style,
        page_of: Callable[[str], str],
        borrowed: Callable[[str], str],
        earlier: Mapping[str, str | None],
        earlier_by_anchor: Mapping[str, str | None],
    ) -> None:
        self._notation, self._latex = Readable(style), Traced(style)
        self._flat = replace(self._latex, is_flat=True)
        self._page_of, self._borrowed = page_of, borrowed
        self._earlier, self._earlier_by_anchor = earlier, earlier_by_anchor

    def _text(self, message: str) -> str:
        return _plain(self._notation.translate(message))

    def head(self, block: blocks.StepBlock | blocks.TableBlock) -> Markup:
        return Markup(self._head(block))

    def _head(self, block: blocks.StepBlock | blocks.TableBlock) -> str:
        clause = self._text(block.clause)
        cited = f"<cite>{clause}</cite>"
        if isinstance(block, blocks.StepBlock) and block.short_clause != block.clause:
            short = f"{level_attribute(levels.NOT_IN_FULL)} data-search-exclude>{self._text(block.short_clause)}"
            cited = f"<cite{level_attribute(levels.ONLY_IN_FULL)}>{clause}</cite><cite{short}</cite>"
        number = f'<a class="w-number" href="#{_plain(block.anchor)}" data-search-exclude>{block.number}</a>'
        return f"<header>{number} <span>{self._text(block.description)}</span> {cited}</header>"

    def step(self, block: blocks.StepBlock) -> Markup:
        verdict = block.verdict
        kinds = f"w-{block.kind}{f' w-{verdict.status}' if verdict else ''}{'' if block.description else ' w-bare'}"
        place = f'id="{_plain(block.anchor)}"{level_attribute(block.levels)}'
        fold = f' data-fold="{_plain(block.fold)}"' if block.fold else ""
        parts = [
            f'<div class="w-step {_plain(kinds)}" {place}{fold}>',
            self._head(block),
            '<div class="w-maths" data-search-exclude>',
        ]
        for index, line in enumerate(block.lines(self._latex)):
            level = level_attribute(levels.EQUATION_OF_A_ROOT) if block.kind == "root" and not index else ""
            parts.append(f'<div class="w-line"{level}>{line_text(line)}</div>')
        if before := self._earlier_by_anchor.get(block.anchor):
            parts.append(was(before, self._notation))
        if block.remark:
            remark = _plain(block.remark(self._notation))
            parts.append(f'<p class="w-remark"{level_attribute(levels.REMARK)}>{remark}</p>')
        if verdict:
            parts.append(f'<p class="w-outcome">{self._outcome(verdict)}</p>')
        return Markup("\n".join([*parts, "</div>\n</div>"]))

    def _outcome(self, verdict: blocks.Verdict) -> str:
        notation = self._notation
        ratio = " ".join((notation.say("Utilisation"), labels.utilisation_of(verdict, notation), ""))
        return f"{'' if verdict.utilisation is None else escape(ratio)}{badge(verdict.status, notation)}"

    def cells(self, fold: blocks.FoldBlock) -> Markup:
        cells = (
            f'<div class="w-line" data-step="{_plain(each.anchor)}">{line_text(each.line(self._flat))}</div>'
            for each in fold.cells
        )
        return Markup("".join(cells))

    def inputs(self, rows: Sequence[blocks.InputRow], ending: str) -> Markup:
        """`ending` follows the name of a check's own input among the changes."""
        return Markup("\n".join([self._input(each, rows[0].anchor, ending) for each in rows]))

    def _input(self, row: blocks.InputRow, first_anchor: str, ending: str) -> str:
        level = level_attribute(levels.ONLY_IN_FULL if row.group else row.levels)
        fold = f' data-fold="line-{_plain(first_anchor)}"' if row.group else ""
        return (
            f'<tr id="{_plain(row.anchor)}"{level}{fold}>'
            f"<td data-search-exclude>{symbol_html(row.name) if row.is_symbol else _plain(row.name)}</td> "
            f'<td class="w-value">{self._value(row, ending)}</td> <td>{self._text(row.description)}</td> '
            f'<td class="w-quiet" data-search-exclude>{self._source(row)}</td></tr>'
        )

    def value(self, row: blocks.InputRow, ending: str) -> Markup:
        return Markup(self._value(row, ending))

    def _value(self, row: blocks.InputRow, ending: str) -> str:
        before = self._earlier.get(f"{row.name}{ending}")
        return f"{_plain(labels.given_text(row, self._notation))}{was(before, self._notation) if before else ''}"

    def _source(self, row: blocks.InputRow) -> str:
        source = _plain(labels.source_text(row, self._notation))
        if row.borrowed:
            return f'<a href="{escape(self._borrowed(row.borrowed))}">{source}</a>'
        if (on_paper := _plain(labels.source_text(row, self._notation, on_paper=True))) == source:
            return source
        return f'<span class="w-typed">{source}</span>' + (on_paper and f'<span class="w-on-paper">{on_paper}</span>')

    def table(self, table: blocks.TableBlock) -> Markup:
        def start(index: int) -> str:
            if index in table.marked:
                return '<tr class="w-marked">'
            if index in table.only_in_full:
                return f'<tr{level_attribute(levels.ONLY_IN_FULL)} data-fold="rows-{table.number}">'
            return "<tr>"

        rows = (f"{start(index)}{''.join(map(self._cell, row))}</tr>\n" for index, row in enumerate(table.rows))
        return Markup("".join(rows))

    def _cell(self, cell: blocks.Cell) -> str:
        kind = cell.status if isinstance(cell, blocks.Verdict) else "words" if isinstance(cell, str) else ""
        start = f'<td class="w-{kind}">' if kind and cell != "–" else "<td>"
        if sheet := getattr(cell, "sheet", None):  # the name of a member
            return f'{start}<a href="{escape(self._page_of(sheet.id))}">{escape(str(cell))}</a></td>'
        return f"{start}{_plain(labels.value_text(cell, self._notation))}</td>"


def badge(status: str, notation: Readable) -> Markup:
    word = notation.say("INPUT ERROR") if status == "error" else notation.translate(labels.VERDICTS[status])
    return Markup(f'<span class="w-badge w-{_plain(status)}">{_plain(word)}</span>')


def was(before: str | None, notation: Readable) -> str:
    """The value that the baseline has, if it has another."""
    if not before:
        return ""
    text = notation.say("was {0}", before)
    return Markup(f' <span class="w-was" data-search-exclude>{escape(text)}</span>')
