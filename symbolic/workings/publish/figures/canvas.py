"""Drawing helpers that every figure shares."""

import math
from collections.abc import Callable, Iterable, Sequence
from html import escape
from itertools import pairwise
from typing import Any

import drawsvg

from workings.engine.algebra.names import name_parts
from workings.engine.algebra.units import Unit
from workings.engine.typeset.notation import Notation
from workings.publish.document.labels import decimal_text

Point = tuple[float, float]


def _span(text: str, attributes: str) -> str:
    return f"<tspan{attributes}>{escape(text, quote=False)}</tspan>"


class Canvas:
    """A `style` is one or more CSS classes."""

    def __init__(self, width: float, height: float, title: str, notation: Notation) -> None:
        self.drawing = drawsvg.Drawing(round(width), round(height), role="img")
        self.drawing.append_title(notation.translate(title))
        self.notation = notation

    def svg(self) -> str:
        return str(self.drawing.as_svg(header=""))

    def quantity(self, si: float, unit: Unit) -> str:
        return self.notation.number(self.notation.rounded(si, unit))

    def _add(self, element: str) -> None:
        """A run of plain elements is one text. As objects of drawsvg, they took a tenth of the time of a sheet."""
        if isinstance(last := self.drawing.elements[-1], drawsvg.Raw):
            last.content += "\n" + element
        else:
            self.drawing.append(drawsvg.Raw(element))

    def line(self, points: Iterable[Point], style: str, closed: bool = False) -> None:
        path = " L".join([f"{x:.1f},{y:.1f}" for x, y in points])
        self._add(f'<path d="M{path}{" Z" if closed else ""}" class="{style}" />')

    def circle(self, centre: Point, radius: float, style: str) -> None:
        x, y = centre
        self._add(f'<circle cx="{round(x, 1)}" cy="{round(y, 1)}" r="{round(radius, 2)}" class="{style}" />')

    def text(
        self, at: Point, text: str, anchor: str = "start", style: str = "", symbol: str = "", decimals: bool = False
    ) -> None:
        """Centred on its y. `symbol` is printed before the text. `decimals` gives it the sheet's decimal sign."""
        place = f'x="{round(at[0], 1)}" y="{round(at[1] + 4, 1)}" font-size="12" text-anchor="{anchor}"'
        parts = [f'<text {place} class="{style}">' if style else f"<text {place}>"]
        base, index = name_parts(symbol) if symbol else ("", "")
        if symbol:
            parts.append(_span(base, ' font-style="italic"'))
        if index:
            parts.append(_span(index, ' dy="3" font-size="9"'))
        said = self.notation.translate(text)
        parts.append(_span(decimal_text(said, self.notation) if decimals else said, ' dy="-3"' if index else ""))
        self._add("\n".join([*parts, "</text>"]))

    def arrow(self, tail: Point, tip: Point, style: str) -> None:
        angle = math.atan2(tip[1] - tail[1], tip[0] - tail[0])
        barbs = [(tip[0] - 8 * math.cos(angle + turn), tip[1] - 8 * math.sin(angle + turn)) for turn in (0.38, -0.38)]
        self.line([tail, (tip[0] - 6 * math.cos(angle), tip[1] - 6 * math.sin(angle))], f"arrow {style}")
        self.line([tip, *barbs], f"arrowhead {style}", closed=True)

    def dimension(self, start: Point, end: Point, text: str, label_side: int = -1) -> None:
        """A horizontal or a vertical dimension line."""
        self.line([start, end], "thin")
        for x, y in (start, end):
            self.line([(x - 3, y + 3), (x + 3, y - 3)], "thin")
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if start[1] == end[1]:
            self.text((x, y + 9 * label_side), text, "middle", "quiet")
        else:
            x, y = round(x + 9 * label_side + 4, 1), round(y, 1)
            turned = f"rotate(-90 {x} {y})"
            self.drawing.append(
                drawsvg.Text(
                    self.notation.translate(text), 12, x, y, text_anchor="middle", transform=turned, class_="quiet"
                )
            )


# The function that draws the panels of each kind of figure.
Painters = dict[type, Callable[[Any, Notation], list[Canvas]]]


def spread(positions: Sequence[float], gap: float = 14) -> list[float]:
    """The positions of labels, moved apart just enough not to overlap."""
    order = sorted(range(len(positions)), key=positions.__getitem__)
    placed = list(positions)
    for _ in range(20 * len(order)):
        before = placed.copy()
        for upper, lower in pairwise(order):
            if (overlap := gap - (placed[lower] - placed[upper])) > 0:
                placed[upper] -= overlap / 2
                placed[lower] += overlap / 2
        if placed == before:
            break
    return placed


def rectangle(left: float, top: float, right: float, bottom: float) -> list[Point]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]
