"""LaTeX to MathML at build time, so that a page needs no script and no other host."""

import re
from functools import cache, cached_property, lru_cache

from markupsafe import Markup, escape
from math_core import LatexToMathML

from workings.engine.algebra.names import name_latex
from workings.engine.typeset.breaks import groups_of
from workings.engine.typeset.notation import Latex
from workings.engine.typeset.stencils import Line, Stencil, for_lines
from workings.publish.document import levels

_CONVERTER = LatexToMathML(fancy_error=False)


_MARK = re.compile(r'style="color:#([0-9a-fA-F]{6});"')
_NAMES: list[str] = []


@cache
def _marked(name: str) -> str:
    _NAMES.append(name)
    red, green, blue = (len(_NAMES) - 1).to_bytes(3)
    return rf"{{\color[RGB]{{{red},{green},{blue}}} {name_latex(name)}}}"


class Traced(Latex):
    """Gives each symbol its own colour, which `math` replaces by the symbol's name. MathML keeps no other mark."""

    def symbol(self, name: str) -> str:
        return _marked(name)

    @cached_property
    def for_numbers(self) -> Latex:
        return Latex(self.style, self.is_flat, self.has_numbers)


@lru_cache(maxsize=8192)
def math(latex: str, full_size: bool = False, traced: bool = False) -> Markup:
    # Without \dfrac, a fraction within a fraction shrinks and its operators lose their spacing.
    sized = r"\displaystyle " + latex.replace(r"\frac", r"\dfrac") if full_size else latex
    element = _CONVERTER.convert_with_local_state(sized, displaystyle=False)
    return Markup(_MARK.sub(_named, element) if traced else element)


@lru_cache(maxsize=2048)
def symbol_html(name: str) -> Markup:
    return math(name_latex(name))


def _named(mark: re.Match[str]) -> str:
    return f'data-name="{escape(_NAMES[int(mark[1], 16)])}"'


@cache
def level_attribute(shown_at: levels.Levels) -> Markup:
    """The attribute by which the style sheet hides an element at the other levels of detail."""
    hidden = " ".join(levels.hidden_at(shown_at))
    return Markup(f' data-hidden-at="{hidden}"' if hidden else "")


def line_html(line: Line) -> Markup:
    return Markup(line_text(line))


@for_lines
def line_text(stencil: Stencil) -> str:
    """The HTML of a line, as plain `str`."""
    spans = []
    for group in groups_of(stencil):
        elements = "<wbr>".join([math(piece, full_size=True, traced=True) for piece in group])
        detail = level_attribute(levels.INTEGRAL) if any(r"\int_" in piece for piece in group) else ""
        spans.append(f"<span{detail}>{elements}</span>")
    return "".join(spans)
