"""Turns the model of one sheet into a chapter of a document, at a level of detail."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import assert_never

from workings.engine.algebra.names import name_latex
from workings.engine.sheet.calculation import Calculation
from workings.engine.typeset.notation import Latex, Readable
from workings.engine.typeset.stencils import Line
from workings.project.files.settings import TITLE_BLOCK
from workings.project.history.approvals import Review
from workings.publish.document import blocks, labels, levels
from workings.publish.document.layout import model_of
from workings.publish.figures.draw import panels
from workings.publish.writers.export.content.inlines import badge, cells, in_two_columns, name_of, quiet, values_line
from workings.publish.writers.export.content.opening import opening_parts
from workings.publish.writers.export.content.parts import (
    Chapter,
    Figure,
    Inline,
    Inlines,
    InternalLink,
    Math,
    Numbered,
    Paragraph,
    Part,
    PrintedTable,
    Styled,
    Title,
)
from workings.publish.writers.export.content.prose_parts import prose_parts
from workings.review.facts import facts_of

_MOST_ROWS_BESIDE = 8
_MOST_EXPLAINED = 12  # a summary has no room for the meanings of more inputs
_LINE, _LETTER, _VERDICT = 98, 0.78, 11  # widths on A4, in digits


def title_block(sheet: Calculation, sheet_id: str, checked: str) -> tuple[tuple[str, str], ...]:
    """In the order that layout.typ expects. The date comes last."""
    notation, block = Readable(sheet.style), {**sheet.title_block, "checked_by": checked}

    def fields(*keys: str) -> Iterator[tuple[str, str]]:
        return ((notation.translate(TITLE_BLOCK[key]), block.get(key, "")) for key in keys)

    own = notation.say("Sheet"), sheet_id
    return *fields("project", "client", "job", "revision"), own, *fields("prepared_by", "checked_by", "date")


class ChapterWriter:
    """`anchors` has the anchor of each sheet in the document, by its id. `lent` has the names that they take."""

    def __init__(
        self,
        sheet: Calculation,
        review: Review,
        detail: str,
        anchors: Mapping[str, str],
        figures: bool,
        lent: frozenset[str],
    ) -> None:
        self.sheet, self.review, self.detail, self.anchors, self.figures = sheet, review, detail, anchors, figures
        self.readable, self.latex = Readable(sheet.style), Latex(sheet.style)
        self.flat = Latex(sheet.style, is_flat=True)
        self.say, self.translate = self.readable.say, self.readable.translate
        self.is_short = detail != levels.FULL
        self.model = model_of(sheet, lent) if lent else model_of(sheet)

    def anchor(self, number: int) -> str:
        return f"{self.anchors[self.sheet.id]}-{number}"

    def link(self, number: int) -> Inline:
        return InternalLink(self.anchor(number), (str(number),)) if self.detail in levels.WORKING else ""

    def chapter(self) -> Chapter:
        sheet, opening = self.sheet, self.model.opening
        checked = labels.review_text(self.review, self.readable)
        if self.review.state == "checked":
            checked = f"{self.review.by}, {self.review.on}"
        elif self.review.state == "unchecked":
            checked = sheet.title_block.get("checked_by") or checked
        parts = (
            *opening_parts(opening, self.detail, self.readable, self.link),
            *(part for each in opening.sketches if self.detail in each.levels for part in self.block(each)),
            self.about(),
            *(part for each in self.model.blocks_at(self.detail) for part in self.block(each)),
        )
        return Chapter(sheet.id, sheet.title, self.anchors[sheet.id], title_block(sheet, sheet.id, checked), parts)

    def about(self) -> Paragraph:
        sheet, say = self.sheet, self.say
        review = labels.review_text(self.review, self.readable)
        about: list[Inline] = [
            f"{say('Annex')}: {labels.annex_text(sheet, self.readable)}. ",
            f"{say('Fingerprint')}: {facts_of(sheet).fingerprint}, {review}. ",
        ]
        for alias, used in sheet.uses.items():
            title = InternalLink(self.anchors[used.id], (used.title,)) if used.id in self.anchors else used.title
            about += [f"{say('Uses, as {0}', alias)}: ", title, ". "]
        return Paragraph((Styled("quiet", tuple(about)),))

    def block(self, block: blocks.Block) -> Iterator[Part]:
        translate = self.translate
        match block:
            case blocks.StepBlock():
                yield self.step(block)
            case blocks.FoldBlock():
                yield from self.fold(block)
            case blocks.InputsBlock():
                if parts := list(self.inputs(block.rows)):
                    yield from (Title(2, (self.say("Inputs"),)), *parts)
            case blocks.CheckBlock():
                yield from self.check(block)
            case blocks.HeadingBlock():
                yield Title(3, (translate(block.title),))
            case blocks.ProseBlock():
                for part in prose_parts(block.markdown, self.sheet.pictures):
                    yield replace(part, is_listed=True) if isinstance(part, Title) else part
            case blocks.NoteBlock():
                yield Paragraph((translate(block.text),), box="note")
            case blocks.FigureBlock():
                if self.figures:
                    yield Figure(tuple(panels(block, self.readable)), translate(block.caption))
            case blocks.TableBlock():
                yield from self.table(block)
            case blocks.ComparedBlock():
                yield Title(2, (self.say("Compared"),))
                yield self.compared(block)
            case blocks.DividerBlock():
                pass
            case _:
                assert_never(block)

    def check(self, check: blocks.CheckBlock) -> Iterator[Part]:
        title, notation = labels.check_title(check, self.readable), self.readable
        standard: list[Inline] = [Styled("strong", (self.translate(check.standard),))]
        if check.superseded:
            standard += [" ", Styled("warning", (self.say("SUPERSEDED"),))]
        scope = [f"{name} {text}" for at, name, text in labels.scope_texts(check, notation) if self.detail in at]
        if self.detail in levels.FOLD:
            scope.append(labels.cited_standard(check, notation))
        if self.detail == levels.SUMMARY:
            standard.insert(0, Styled("strong", (f"{title}. ",)))
        else:
            yield Title(2, (title,))
        yield Paragraph((*standard, " ", quiet(f"{check.check_id}. {' '.join(scope)}")))
        yield from self.inputs(check.inputs)

    def inputs(self, inputs: Sequence[blocks.InputRow]) -> Iterator[Part]:
        rows = [each for each in inputs if self.detail in each.levels]
        if rows:
            yield from self.short_inputs(rows) if self.is_short else [self.full_inputs(rows)]
        for each in rows:
            for head, *body in labels.list_tables(each, self.readable):
                yield PrintedTable(
                    cells(each.name, *head[1:]),
                    tuple(cells(*row) for row in body),
                    (0,) * len(head),
                    frozenset(range(1, len(head))),
                    is_small=len(body) <= _MOST_ROWS_BESIDE,
                )

    def full_inputs(self, inputs: Sequence[blocks.InputRow]) -> PrintedTable:
        say = self.say
        rows = tuple(
            cells(
                name_of(each.name, each.is_symbol),
                labels.given_text(each, self.readable),
                self.translate(each.description),
                quiet(labels.source_text(each, self.readable, on_paper=True)),
            )
            for each in inputs
        )
        head = cells(say("Name"), say("Value"), say("Meaning"), say("From"))
        if any(labels.source_text(each, self.readable, on_paper=True) for each in inputs):
            return PrintedTable(head, rows, (0, 2, 4, 3.4))
        return PrintedTable(head[:3], tuple(row[:3] for row in rows), (0, 2, 7.4))

    def short_inputs(self, inputs: Sequence[blocks.InputRow]) -> Iterator[Part]:
        def value(row: blocks.InputRow) -> Inlines:
            sign = "\xa0=\xa0" if row.is_symbol else ": "
            return name_of(row.name, row.is_symbol), sign + labels.given_text(row, self.readable)

        def meaning(row: blocks.InputRow) -> Inlines:
            return (quiet(self.translate(row.description), labels.source_text(row, self.readable, on_paper=True)),)

        for title, rows in labels.grouped_inputs(inputs, self.detail).items():
            if title:
                yield values_line([(quiet(f"{self.translate(title)}:"),), *map(value, rows)])
            elif self.detail == levels.SUMMARY and len(self.sheet.inputs) > _MOST_EXPLAINED:
                yield values_line(map(value, rows))
            elif rows:
                yield in_two_columns([(value(each), meaning(each)) for each in rows])

    def step(self, step: blocks.StepBlock) -> Numbered:
        remark: list[Inline] = []
        if step.remark and self.detail in levels.REMARK:
            remark.append(quiet(step.remark(self.readable)))
        if step.verdict:
            if step.verdict.utilisation is not None:
                word = "" if self.is_short else f"{self.say('Utilisation')} "
                remark.append(f"{word}{labels.utilisation_of(step.verdict, self.readable)} ")
            remark.append(badge(step.verdict.status, self.readable))
        return Numbered(
            step.number,
            self.anchor(step.number),
            self.translate(step.description),
            self.translate(step.short_clause if self.is_short else step.clause),
            self.lines(step),
            tuple(remark),
            step.verdict.status if step.verdict else "",
            self.is_short,
        )

    def lines(self, step: blocks.StepBlock) -> tuple[Line, ...]:
        """A routine step repeats its formula with the numbers only if that takes no further line."""
        if not (self.is_short and step.is_routine):
            return step.lines_at(self.detail, self.flat if self.is_short and step.is_flat else self.latex)
        worked, bare = (step.lines_at(self.detail, replace(self.flat, has_numbers=each)) for each in (True, False))
        words = _LETTER * len(step.description + step.short_clause) + (_VERDICT if step.verdict else 0)
        room = _LINE - words if sum(line.width for line in bare) <= _LINE - words else _LINE
        return worked if sum(line.width for line in worked) <= room else bare

    def fold(self, fold: blocks.FoldBlock) -> Iterator[Part]:
        number, title, clause = (
            fold.cells[0].number,
            labels.fold_title(fold, self.readable),
            self.translate(fold.clause),
        )
        values: list[Inlines] = [(Math(each.line(self.flat).text),) for each in fold.cells]
        if title or fold.heads:
            yield Numbered(number, self.anchor(number), title, clause, is_short=True)
        else:
            values = [(quiet(str(number or "")),), *values, *([(quiet(clause),)] if clause else [])]
        if columns := len(fold.heads):
            head = tuple((quiet(self.translate(each)),) if each else () for each in fold.heads)
            rows = tuple(tuple(values[at : at + columns]) for at in range(0, len(values), columns))
            yield PrintedTable(head, rows, (0,) * columns, is_fold=True)
        else:
            yield replace(values_line(values), box="fold" if title else "bare fold")

    def table(self, table: blocks.TableBlock) -> Iterator[Part]:
        def row(index: int) -> tuple[Inlines, ...]:
            texts = [labels.value_text(cell, self.readable) for cell in table.rows[index]]
            return cells(*(Styled("strong", (text,)) if index in table.marked else text for text in texts))

        head = cells(
            *(self.translate(each) if isinstance(each, str) else Math(name_latex(each.name)) for each in table.columns)
        )
        columns = list(zip(*table.rows, strict=True))
        has_long_text = [any(isinstance(cell, str) and len(cell) > 16 for cell in column) for column in columns]
        right = (index for index, column in enumerate(columns) if not all(isinstance(cell, str) for cell in column))
        widths = tuple(1.0 if each else 0.0 for each in has_long_text) or (0,) * len(head)
        left_out = table.only_in_full if self.is_short else frozenset()
        rows = tuple(row(index) for index in range(len(table.rows)) if index not in left_out)
        description, clause = self.translate(table.description), self.translate(table.clause)
        yield Numbered(table.number, self.anchor(table.number), description, clause, is_short=self.is_short)
        yield PrintedTable(head, rows, widths, frozenset(right))
        if left_out:
            yield Paragraph((quiet(labels.rows_left_out_text(len(left_out), self.readable)),), box="note")

    def compared(self, block: blocks.ComparedBlock) -> PrintedTable:
        say = self.say
        head = cells(say("Name"), say("Their figure"), say("Ours"), say("Difference"), say("Finding"))
        rows = tuple(
            cells(
                Math(name_latex(each.compared.name)),
                *labels.compared_texts(each.compared, self.readable),
                f"{labels.finding_text(each, self.readable)}. {each.compared.note}",
            )
            for each in block.findings
        )
        return PrintedTable(head, rows, (0, 0, 0, 0, 1), frozenset([1, 2, 3]))
