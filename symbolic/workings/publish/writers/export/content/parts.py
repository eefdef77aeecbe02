"""The parts of a paginated document. A plain string is always text, never markup."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

from workings.engine.sheet.calculation import Picture
from workings.engine.typeset.stencils import Line


@dataclass(frozen=True)
class Math:
    latex: str


@dataclass(frozen=True)
class Styled:
    """`style` is strong, emphasis, code, quiet, warning, pass, fail, info, or cell: one value in a line of values."""

    style: str
    content: Inlines


@dataclass(frozen=True)
class InternalLink:
    """To an anchor in the document."""

    anchor: str
    content: Inlines


@dataclass(frozen=True)
class PageOf:
    """The number of the page that an anchor is on, in a format that knows it."""

    anchor: str


@dataclass(frozen=True)
class Image:
    picture: Picture
    caption: str


Inline = str | Math | Styled | InternalLink | PageOf | Image
Inlines = tuple[Inline, ...]


@dataclass(frozen=True)
class Title:
    """Level 1 is a sheet. The contents have those, and the titles that are listed."""

    level: int
    content: Inlines
    anchor: str = ""
    is_listed: bool = False


@dataclass(frozen=True)
class Paragraph:
    """`box` tells the PDF how to set it: as a warning, accepted or a note; or as cells: values, fold, or bare fold."""

    content: Inlines
    box: str = ""


@dataclass(frozen=True)
class Items:
    items: tuple[tuple[Part, ...], ...]
    numbered: bool
    start: int = 1


@dataclass(frozen=True)
class PrintedTable:
    """`widths` are shares of the page; 0 fits a column to its content. `right` columns are right-aligned."""

    head: tuple[Inlines, ...]
    rows: tuple[tuple[Inlines, ...], ...]
    widths: tuple[float, ...]
    right: frozenset[int] = frozenset()
    is_small: bool = False  # it may stand beside the next
    is_fold: bool = False  # it stands among the steps


@dataclass(frozen=True)
class Numbered:
    """A step. One with a table has no lines, and is followed by that table. A short one takes one line if it can."""

    number: int
    anchor: str
    description: str
    clause: str
    lines: tuple[Line, ...] = ()
    remark: Inlines = ()
    status: str = ""
    is_short: bool = False


@dataclass(frozen=True)
class Figure:
    panels: tuple[str, ...]  # SVG
    caption: str


Part = Title | Paragraph | Items | PrintedTable | Numbered | Figure


@dataclass(frozen=True)
class Chapter:
    """One sheet. `title_block` has the label and the text of each field."""

    id: str
    title: str
    anchor: str
    title_block: tuple[tuple[str, str], ...]
    parts: tuple[Part, ...]


@dataclass(frozen=True)
class Document:
    """`words` has the translated words that a writer prints itself: subtitle, contents, page, of, printed."""

    title: str
    language: str
    words: dict[str, str]
    cover: tuple[tuple[str, str], ...]
    logo: Picture | None
    summary: tuple[Part, ...]
    chapters: tuple[Chapter, ...]


def shared_fields(document: Document) -> tuple[tuple[str, str], ...]:
    """The title block of the pages before the first chapter."""
    first, *others = (chapter.title_block for chapter in document.chapters)
    return tuple((name, value if all((name, value) in each for each in others) else "") for name, value in first)


def dated(fields: tuple[tuple[str, str], ...], document: Document) -> tuple[tuple[str, str], ...]:
    """A title block without a date gets the day of printing."""
    return fields if fields[-1][1] else (*fields[:-1], (document.words["printed"], date.today().isoformat()))


def fields_line(fields: tuple[tuple[str, str], ...]) -> Paragraph:
    """A title block, for a format that has no page header."""
    return Paragraph((Styled("quiet", (" · ".join(f"{name}: {value}" for name, value in fields if value),)),))


def chapter_parts(chapter: Chapter) -> tuple[Part, ...]:
    return Title(1, (chapter.title,), chapter.anchor), fields_line(chapter.title_block), *chapter.parts


def in_sequence(document: Document) -> list[Part]:
    front = [fields_line(document.cover), *document.summary] if len(document.chapters) > 1 else []
    return [*front, *(each for chapter in document.chapters for each in chapter_parts(chapter))]


def page_shares(table: PrintedTable) -> list[float]:
    """Each column's share of the width, for a format that cannot measure its content."""

    def length(content: Inlines) -> int:
        total = 0
        for each in content:
            if isinstance(each, Styled | InternalLink):
                total += length(each.content)
            elif isinstance(each, str):
                total += len(each)
            elif isinstance(each, Math):
                total += 8
        return total

    longest = [3 + max(length(row[index]) for row in (table.head, *table.rows)) for index in range(len(table.head))]
    wanted = [min(own, 45) if width else own for own, width in zip(longest, table.widths, strict=True)]
    return [each / sum(wanted) for each in wanted]
