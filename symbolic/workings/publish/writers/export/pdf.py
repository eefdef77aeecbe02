"""The document as a PDF, typeset by Typst."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path

from workings.engine.sheet.calculation import Picture
from workings.engine.typeset.breaks import grouped
from workings.publish.writers.export.content import parts
from workings.publish.writers.export.content.parts import Document, Inline, Inlines, Part
from workings.publish.writers.export.drawings import drawing
from workings.publish.writers.export.tools import for_pandoc, pandoc, pandoc_tree, typeset

_FORMULA = re.compile("\0(\\d+)\0")
_TALL, _TALL_WRITTEN = re.compile(r"\\bigg[lr]([()])"), re.compile(r'upright\("TALL([()])"\)')
_LABEL_GAP = re.compile(r'(upright\("[^"]+\."\)) ')  # Typst would print the space in `span. M_Rd`
_BETWEEN = "NEXTFORMULA"
_MOST_ROWS_IN_A_PAIR = 8


def _string(text: str) -> str:
    return '"' + re.sub(r'[\\"\x00-\x1f]', lambda sign: f"\\u{{{ord(sign[0]):x}}}", text) + '"'


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{each}, ' for each in items)})"


def _fields(fields: Iterable[tuple[str, str]]) -> str:
    return _array(_array(map(_string, each)) for each in fields)


def _is_short_table(two: Sequence[Part]) -> bool:
    """Its numbered title, and a few rows that are no wider than their content."""
    match two:
        case [parts.Numbered(is_short=True, lines=()), parts.PrintedTable(is_fold=False) as table]:
            return len(table.rows) <= _MOST_ROWS_IN_A_PAIR and not any(table.widths)
    return False


class _TypstWriter:
    """Formulas are numbered as they come, and converted together at the end."""

    def __init__(self) -> None:
        self.formulas: dict[str, int] = {}
        self.files: dict[str, bytes] = {}

    def math(self, latex: str) -> str:
        return f"\0{self.formulas.setdefault(latex, len(self.formulas))}\0"

    def piece(self, latex: str) -> str:
        """Typst drops the space after a comma at the end of a formula, so the space becomes a piece of its own."""
        return f"{self.math(latex)}, h(0.25em)" if latex.endswith(r"\;") else self.math(latex)

    def file(self, picture: Picture | None) -> str:
        if picture is None:
            return "none"
        self.files[picture.name] = picture.content
        return _string(picture.name)

    def inlines(self, content: Inlines) -> str:
        return f"[{''.join(f'#{self.inline(each)};' for each in content)}]"

    def inline(self, part: Inline) -> str:
        match part:
            case parts.Math():
                return f"box({self.math(part.latex)})"
            case parts.Styled():
                return f"styled({_string(part.style)}, {self.inlines(part.content)})"
            case parts.InternalLink():
                return f"to({_string(part.anchor)}, {self.inlines(part.content)})"
            case parts.PageOf():
                return f"page-of({_string(part.anchor)})"
            case parts.Image():
                return f"figured(image({self.file(part.picture)}), {_string(part.caption)})"
            case _:
                return _string(part)

    def blocks(self, blocks: Iterable[Part]) -> str:
        """A small title and the paragraph under it stay on the same page as the part after them."""
        written: list[str] = []
        for are_small, run in groupby(blocks, lambda each: isinstance(each, parts.PrintedTable) and each.is_small):
            if are_small:
                written.append(f"side-by-side({_array(map(self.block, run))})")
                continue
            written += self.in_order(list(run))
        return "".join(f"#{each}\n\n" for each in written)

    def in_order(self, run: Sequence[Part]) -> Iterator[str]:
        at = 0
        while at < len(run):
            each, before, four = run[at], run[at - 1] if at else None, run[at : at + 4]
            if _is_short_table(four[:2]) and _is_short_table(four[2:]):
                whole = (replace(own, is_small=True) if isinstance(own, parts.PrintedTable) else own for own in four)
                yield f"two-tables({', '.join(map(self.block, whole))})"
                at += 4
                continue
            sticks = isinstance(before, parts.Title) and before.level > 2 and isinstance(each, parts.Paragraph)
            yield f"block(sticky: true, {self.block(each)})" if sticks else self.block(each)
            at += 1

    def block(self, part: Part) -> str:
        match part:
            case parts.Title():
                label = f" <{part.anchor}>" if part.anchor else ""
                listed = "supplement: [listed], " if part.is_listed or part.level == 1 else ""
                return f"heading(level: {part.level}, {listed}{self.inlines(part.content)}){label}"
            case parts.Paragraph(box="values" | "fold" | "bare fold"):
                values = (self.inlines(each.content) for each in part.content if isinstance(each, parts.Styled))
                return f"values({_array(values)}, {_string(part.box)})"
            case parts.Paragraph():
                content = self.inlines(part.content)
                if part.box == "note":
                    return f"note({content})"
                return (
                    f"boxed({_string(part.box)}, {content})"
                    if part.box
                    else f"block(spacing: 0.8em, width: 100%, {content})"
                )
            case parts.Items():
                items = _array(f"[{self.blocks(each)}]" for each in part.items)
                return f"enum(start: {part.start}, ..{items})" if part.numbered else f"list(..{items})"
            case parts.PrintedTable():
                head, *rows = (_array(map(self.inlines, row)) for row in (part.head, *part.rows))
                head = head if any(part.head) else "()"
                if part.is_fold:
                    return f"chain-table({head}, {_array(rows)})"
                widths, right = _array(map(str, part.widths)), _array(map(str, part.right))
                return f"{'whole-table' if part.is_small else 'listed'}({head}, {_array(rows)}, {widths}, {right})"
            case parts.Figure():
                picture, width = drawing(part, "Libertinus Serif, STIX Two Math")
                return f"figured(image({self.file(picture)}, width: {0.68 * width:.0f}pt), {_string(part.caption)})"
            case parts.Numbered():
                lines = _array(_array(_array(map(self.piece, group)) for group in grouped(line)) for line in part.lines)
                texts = ", ".join(map(_string, (part.anchor, part.description, part.clause)))
                remark = self.inlines(part.remark) if part.remark else "none"
                function = "short-step" if part.is_short else "step"
                return f"{function}({part.number}, {texts}, {lines}, {remark}, {_string(part.status)})"

    def with_formulas(self, source: str) -> str:
        paragraphs = [
            {"t": "Para", "c": [each]}
            for latex in self.formulas
            for each in (
                {"t": "Math", "c": [{"t": "InlineMath"}, for_pandoc(_TALL.sub(r"\\text{TALL\1}", latex))]},
                {"t": "Str", "c": _BETWEEN},
            )
        ]
        converted = pandoc(pandoc_tree(paragraphs), "--from=json", "--to=typst", "--wrap=none").decode()
        converted = _LABEL_GAP.sub(r"\1#h(0pt);", converted)
        written = _TALL_WRITTEN.sub(r"stretch(\\\1, size: #2.1em)", converted).split(_BETWEEN)
        return _FORMULA.sub(lambda number: f"[{written[int(number[1])].strip()}]", source)


def as_pdf(document: Document) -> bytes:
    writer = _TypstWriter()
    logo, words = writer.file(document.logo), document.words
    page_words = f"(page: {_string(words['page'])}, of: {_string(words['of'])})"

    def page(fields: tuple[tuple[str, str], ...], body: str) -> str:
        return f"#page(header: title-block({_fields(parts.dated(fields, document))}, {logo}, {page_words}))[\n{body}]\n"

    source = [f"#show: package.with({_string(document.title)}, {_string(document.language.partition('_')[0])})\n"]
    if len(document.chapters) > 1:
        fields = _fields(dict((*document.cover, parts.dated(parts.shared_fields(document), document)[-1])).items())
        source.append(f"#cover({_string(document.title)}, {_string(words['subtitle'])}, {fields}, {logo})\n")
        contents = f"#contents({_string(words['contents'])})\n"
        source.append(page(parts.shared_fields(document), contents + writer.blocks(document.summary)))
    for chapter in document.chapters:
        title = parts.Title(1, (chapter.title,), chapter.anchor)
        source.append(page(chapter.title_block, writer.blocks((title, *chapter.parts))))
    layout = Path(__file__).with_name("layout.typ").read_text(encoding="utf-8")
    return typeset({**writer.files, "main.typ": (layout + writer.with_formulas("".join(source))).encode()})
