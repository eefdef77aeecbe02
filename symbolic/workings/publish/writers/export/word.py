"""The document for Word, with editable equations, written by pandoc from its own tree."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from workings.engine.sheet.calculation import Picture
from workings.engine.typeset.breaks import in_rows
from workings.publish.writers.export.content import parts
from workings.publish.writers.export.content.parts import Document, Inline, Inlines, Part
from workings.publish.writers.export.drawings import drawing
from workings.publish.writers.export.tools import converted, for_pandoc, pandoc, pandoc_tree
from workings.publish.writers.export.word_package import restyled, section_end

_TEXT_WIDTH = 640  # pixels
_PLAIN: list[Any] = ["", [], []]
_WIDEST_IN_A_LINE = 95  # in digits, of a description with its formula and clause


def _node(kind: str, *content: Any) -> dict[str, Any]:
    return {"t": kind, "c": content[0] if len(content) == 1 else list(content)} if content else {"t": kind}


def _equation(kind: str, latex: str) -> dict[str, Any]:
    """Units and indices are written as text, so that every word processor sets them upright."""
    return _node("Math", _node(kind), for_pandoc(re.sub(r"\\mathrm(?=\{[A-Za-z0-9,/]+\})", r"\\text", latex)))


def _in_style(name: str) -> list[Any]:
    return ["", [], [["custom-style", name]]]


class _WordWriter:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def image(self, picture: Picture, caption: str, width: int | None = None) -> dict[str, Any]:
        picture = converted(picture, "png")
        (self.folder / picture.name).write_bytes(picture.content)
        size = [["width", f"{min(width, _TEXT_WIDTH)}px"]] if width else []
        return _node("Image", ["", [], size], [_node("Str", caption)], [picture.name, ""])

    def inlines(self, content: Inlines) -> list[Any]:
        return [self.inline(each) for each in content]

    def inline(self, part: Inline) -> dict[str, Any]:
        match part:
            case parts.Math():
                return _equation("InlineMath", part.latex)
            case parts.Styled("strong" | "emphasis"):
                return _node("Strong" if part.style == "strong" else "Emph", self.inlines(part.content))
            case parts.Styled("cell"):
                return _node("Span", _PLAIN, self.inlines(part.content))
            case parts.Styled():
                return _node(
                    "Span",
                    _in_style("Verbatim Char" if part.style == "code" else part.style),
                    self.inlines(part.content),
                )
            case parts.InternalLink():
                return _node("Link", _PLAIN, self.inlines(part.content), [f"#{part.anchor}", ""])
            case parts.Image():
                return self.image(part.picture, part.caption)
            case _:
                return _node("Str", part if isinstance(part, str) else "")

    def blocks(self, blocks: Iterable[Part]) -> list[Any]:
        return [node for each in blocks for node in self.block(each)]

    def block(self, part: Part) -> Iterator[dict[str, Any]]:
        match part:
            case parts.Title():
                yield _node("Header", part.level, [part.anchor, [], []], self.inlines(part.content))
            case parts.Paragraph():
                yield _node("Para", self.inlines(part.content))
            case parts.Items():
                items = [self.blocks(each) for each in part.items]
                numbering = [part.start, _node("Decimal"), _node("Period")]
                yield _node("OrderedList", numbering, items) if part.numbered else _node("BulletList", items)
            case parts.PrintedTable():
                yield self.table(part)
            case parts.Figure():
                picture, width = drawing(part, "Libertinus Serif, STIX Two Math")
                caption = self.inline(parts.Styled("quiet", (part.caption,)))
                yield _node("Para", [self.image(picture, part.caption, width), _node("LineBreak"), caption])
            case parts.Numbered():
                number = _node("Span", [part.anchor, [], []], [_node("Strong", [_node("Str", f"{part.number}  ")])])
                clause = f"  [{part.clause}]" if part.clause else ""
                length = sum(line.width for line in part.lines) + 0.8 * len(part.description + clause)
                if part.is_short and part.lines and length <= _WIDEST_IN_A_LINE:
                    formulas = (each for line in part.lines for each in ("\N{EM SPACE}", parts.Math(line.text)))
                    content = (part.description, *formulas, parts.Styled("quiet", (clause,)), " ", *part.remark)
                    yield _node("Div", _in_style("Line"), [_node("Para", [number, *self.inlines(content)])])
                    return
                about = self.inlines((part.description, parts.Styled("quiet", (clause,))))
                yield _node("Div", _in_style("Step"), [_node("Para", [number, *about])])
                rows = (row for line in part.lines for row in in_rows(line))
                equations = [_node("Para", [_equation("DisplayMath", row)]) for row in rows]
                if part.remark:
                    equations.append(_node("Para", self.inlines(part.remark)))
                yield _node("Div", _in_style("Equation"), equations)

    def table(self, table: parts.PrintedTable) -> dict[str, Any]:
        def row(cells: tuple[Inlines, ...]) -> list[Any]:
            return [
                _PLAIN,
                [[_PLAIN, _node("AlignDefault"), 1, 1, [_node("Plain", self.inlines(each))]] for each in cells],
            ]

        shares = parts.page_shares(table)
        columns = [
            [_node("AlignRight" if index in table.right else "AlignLeft"), _node("ColWidth", share)]
            for index, share in enumerate(shares)
        ]
        head = [row(table.head)] if any(any(cell) for cell in table.head) else []
        body = [_PLAIN, 0, [], [row(each) for each in table.rows]]
        return _node("Table", _PLAIN, [None, []], columns, [_PLAIN, head], [body], [_PLAIN, []])


def as_word(document: Document) -> bytes:
    sections = [
        (each.title_block, (parts.Title(1, (each.title,), each.anchor), *each.parts)) for each in document.chapters
    ]
    meta = {"lang": _node("MetaString", document.language)}
    if len(document.chapters) > 1:
        sections.insert(0, (parts.shared_fields(document), (parts.fields_line(document.cover), *document.summary)))
        meta["title"] = _node("MetaInlines", [_node("Str", document.title)])
    with tempfile.TemporaryDirectory() as folder:
        writer = _WordWriter(Path(folder))
        nodes = [_node("Para", [writer.image(document.logo, "", 160)])] if document.logo else []
        for index, (_, content) in enumerate(sections):
            nodes += [_node("RawBlock", "openxml", section_end(index - 1))] if index else []
            nodes += writer.blocks(content)
        package = pandoc(pandoc_tree(nodes, meta), "--from=json", "--to=docx", "--output=-", folder=Path(folder))
    return restyled(package, [parts.dated(fields, document) for fields, _ in sections])
