"""A calculation as the body of a web page, and the index of them."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import count, groupby
from typing import Any, NoReturn
from urllib.parse import unquote

import jinja2
from markupsafe import Markup, escape

from workings.engine.algebra.units import Unit
from workings.engine.sheet.calculation import Calculation
from workings.engine.typeset.notation import Latex, Readable
from workings.engine.typeset.style import Style
from workings.project.errors import Problem
from workings.project.files.settings import TITLE_BLOCK
from workings.project.history.approvals import Review
from workings.project.schedules.schedule import Schedule
from workings.publish.document import blocks, labels, levels
from workings.publish.document.layout import model_of
from workings.publish.document.opening import governed_by
from workings.publish.document.tracing import borrowed_from, place_of, trace_data
from workings.publish.figures.draw import panels
from workings.publish.writers.html.mathml import Traced, level_attribute, line_html, symbol_html
from workings.publish.writers.html.prose import prose_html
from workings.publish.writers.html.rows import PageRows, badge, was
from workings.publish.writers.results_table import result_columns
from workings.review.changes import Change
from workings.review.facts import facts_of
from workings.review.sensitivity import sensitivity

_HEADING = re.compile(r"(?s)<h([2-6])>(.*?)</h\1>")


class _PlainCalls(jinja2.runtime.Context):
    """No function of ours asks for Jinja's context, so a call need not look whether it does. A page makes hundreds."""

    def call(self, function: Any, /, *arguments: Any, _loop_vars: Any = None, **named: Any) -> Any:
        return function(*arguments, **named)


_TEMPLATES = jinja2.Environment(
    loader=jinja2.PackageLoader("workings.publish.writers.html"),
    autoescape=True,
    trim_blocks=True,
    lstrip_blocks=True,
    undefined=jinja2.StrictUndefined,
    auto_reload=False,
)
_TEMPLATES.context_class = _PlainCalls
_TEMPLATES.globals.update(
    labels=labels,
    Readable=Readable,
    TITLE_BLOCK=TITLE_BLOCK,
    symbol=symbol_html,
    badge=badge,
    was=was,
    levels=levels,
    level_attribute=level_attribute,
    kind=lambda block: type(block).__name__,
)


@dataclass(frozen=True)
class Links:
    """Addresses relative to the page."""

    sheet: Callable[[str], str]
    picture: Callable[[str], str]
    downloads: Mapping[str, str]


@dataclass(frozen=True)
class IndexEntry:
    """A row of the index. A sheet with bad input has no calculation."""

    id: str
    href: str
    calculation: Calculation | None
    review: Review
    changed: bool

    @property
    def status(self) -> str:
        return self.calculation.status if self.calculation else "error"


def contents(calculation: Calculation) -> list[tuple[str, str]]:
    """The anchor and the title of each part."""
    notation = Readable(calculation.style)
    parts = []
    for block in model_of(calculation).blocks:
        if isinstance(block, blocks.InputsBlock):
            parts.append(("inputs", notation.say("Inputs")))
        elif isinstance(block, blocks.CheckBlock):
            parts.append((block.anchor, labels.check_title(block, notation)))
        elif isinstance(block, blocks.ProseBlock):
            titles = _HEADING.findall(prose_html(block.markdown, str))
            parts += ((f"{block.anchor}-{at}", Markup(title).striptags()) for at, (_, title) in enumerate(titles))
        elif isinstance(block, blocks.ComparedBlock):
            parts.append(("compared", notation.say("Compared")))
    return parts


def _with_anchors(prose: Markup, anchor: str) -> Markup:
    """Raw HTML in an author's text is escaped, so each of these tags is one of their headings."""
    numbers = count()
    return Markup(
        _HEADING.sub(lambda tag: f'<h{tag[1]} id="{anchor}-{next(numbers)}">{tag[2]}</h{tag[1]}>', str(prose))
    )


def render(template: str, **values: Any) -> str:
    return _TEMPLATES.get_template(template).render(**values)


def render_in(style: Style, template: str, **values: Any) -> str:
    """Renders a template in the language of a sheet or a project."""
    notation = Readable(style)
    return render(template, notation=notation, say=notation.say, translate=notation.translate, **values)


def _cannot_write(block: object) -> NoReturn:
    raise TypeError(f"sheet.html does not write a {type(block).__name__}; add its case there")


def _linked(svg: str, links: Links) -> Markup:
    """A drawing names the sheets of its members, and only a page knows their addresses."""
    return Markup(
        re.sub(r'<a data-sheet="([^"]*)"', lambda at: f'<a href="{escape(links.sheet(unquote(at[1])))}"', svg)
    )


def sheet_html(calculation: Calculation, links: Links, review: Review, changes: Sequence[Change] = ()) -> str:
    model, latex, readable = model_of(calculation), Traced(calculation.style), Readable(calculation.style)
    earlier = {each.name: each.before for each in changes if each.kind in ("input", "parameter", "result")}
    by_anchor = {place_of(calculation, name): earlier[name] for name in calculation.results if name in earlier}
    borrowed = partial(borrowed_from, calculation, page_of=links.sheet)
    return render_in(
        calculation.style,
        "sheet.html",
        rows=PageRows(calculation.style, links.sheet, borrowed, earlier, by_anchor),
        sheet=calculation,
        opening=model.opening,
        page="",
        body=[each for each in model.blocks if not isinstance(each, blocks.ComparedBlock)],
        compared=[each for each in model.blocks if isinstance(each, blocks.ComparedBlock)],
        links=links,
        review=review,
        fingerprint=facts_of(calculation).fingerprint,
        changes=changes,
        earlier=earlier,
        trace=json.dumps(trace_data(calculation, links.sheet), ensure_ascii=False, separators=(",", ":")),
        sensitivity=sensitivity(calculation),
        prose=lambda block: _with_anchors(
            prose_html(block.markdown, lambda name: links.picture(calculation.pictures[name].name)), block.anchor
        ),
        outcome=lambda row: line_html(row.outcome(latex)),
        panels=lambda figure: (_linked(each, links) for each in panels(figure, readable)),
        cannot_write=_cannot_write,
    )


def opening_html(calculation: Calculation, page: str) -> str:
    """The top of a sheet, for another page. `page` is the address of the sheet."""
    style = calculation.style
    inside = render_in(
        style,
        "opening.html",
        opening=model_of(calculation).opening,
        page=page,
        earlier={},
        outcome=lambda row: line_html(row.outcome(Latex(style))),
        panels=lambda figure: map(Markup, panels(figure, Readable(style))),
    )
    return f'<div class="workings" lang="{style.language}" data-level="{levels.STANDARD}">{inside}</div>'


def _counts(statuses: Sequence[str]) -> dict[str, int]:
    return {status: statuses.count(status) for status in ("error", "fail", "pass", "info")}


def index_html(
    entries: Sequence[IndexEntry],
    folder_title: Callable[[str], str],
    summaries: Mapping[str, str],
    pdf: str,
    style: Style,
) -> str:
    """Sheets are grouped by folder, and members by schedule. `summaries` has the address of each schedule's page."""

    def folder(entry: IndexEntry) -> str:
        return entry.id.rpartition("/")[0]

    def group_title(path: str) -> str:
        parts = path.split("/") if path else []
        return " › ".join(folder_title("/".join(parts[: last + 1])) for last in range(len(parts)))

    grouped = groupby(sorted(entries, key=folder), folder)
    groups = [(group_title(path), summaries.get(path), list(rows)) for path, rows in grouped]
    return render_in(style, "index.html", groups=groups, pdf=pdf, counts=_counts([each.status for each in entries]))


def _columns_shown(schedule: Schedule) -> dict[str, Unit | None]:
    """A page has room for three results: the sizes that were chosen, or else the last results."""
    columns = result_columns(schedule.members)
    names = [name for name in columns if name.rpartition(".")[2] in schedule.chosen] or list(columns)
    return {name: columns[name] for name in names[-3:]}


def schedule_html(schedule: Schedule, links: Links, reviews: Mapping[str, Review]) -> str:
    members = schedule.members
    return render_in(
        members[0].style,
        "schedule.html",
        schedule=schedule,
        reviews=reviews,
        links=links,
        counts=_counts([each.status for each in members]),
        shared_warnings=[text for text in members[0].warnings if all(text in each.warnings for each in members)],
        columns=_columns_shown(schedule),
        governed_by=governed_by,
    )


def error_html(title: str, problems: Iterable[Problem], style: Style) -> str:
    return render_in(style, "error.html", title=title, problems=problems)
