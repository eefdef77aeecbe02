"""The document as LaTeX."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from itertools import count

from workings.engine.sheet.calculation import Picture
from workings.engine.typeset.breaks import rows_of
from workings.engine.typeset.stencils import Stencil, for_lines
from workings.publish.writers.export.content import parts
from workings.publish.writers.export.content.parts import Document, Inline, Inlines, Part
from workings.publish.writers.export.drawings import drawing
from workings.publish.writers.export.latex_signs import in_maths, in_text
from workings.publish.writers.export.tools import converted, has_tools

_PREAMBLE = r"""\documentclass[a4paper]{article}
\usepackage{iftex,longtable,array,graphicx,color}
\usepackage[fleqn]{amsmath}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \usepackage{lmodern,textcomp,amssymb}
  \newcommand{\sign}[2]{[U+#1]}% one that these fonts lack
\else % for letters beyond the Latin ones
  \usepackage{unicode-math}
  \newcommand{\sign}[2]{\ensuremath{#2}}
\fi
\usepackage[margin=20mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\setlength{\tabcolsep}{3pt}
\setlength{\extrarowheight}{2pt}
\newcommand{\cancel}[1]{{\sbox0{$#1$}\rlap{\rule[.5ex]{\wd0}{.4pt}}\usebox0}}
\newsavebox{\picturebox}
\newcommand{\fitted}[2][1]{\sbox{\picturebox}{\includegraphics[scale=#1]{#2}}%
  \ifdim\wd\picturebox>\linewidth\resizebox{\linewidth}{!}{\usebox{\picturebox}}\else\usebox{\picturebox}\fi}
\begin{document}
\setlength{\abovedisplayskip}{2pt}\setlength{\belowdisplayskip}{2pt}
\setlength{\abovedisplayshortskip}{2pt}\setlength{\belowdisplayshortskip}{2pt}
"""
_ESCAPES = {
    **{sign: "\\" + sign for sign in "#$%&_{}"},
    "\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "[": "{[}", "]": "{]}", "*": "{*}", "\n": " ",
    "~": r"\textasciitilde{}", "`": r"\textasciigrave{}",
    "\xa0": "~", "\N{EM SPACE}": r"\quad ", "⌀": "Ø", "⋅": "·", "-": "-{}",
}  # fmt: skip
_STYLES = {"emphasis": r"\emph", "code": r"\texttt", "quiet": r"\textcolor[gray]{0.35}"}
_SECTIONS = (r"\clearpage\section*", r"\subsection*", r"\subsubsection*")


@lru_cache(maxsize=4096)
def _text(plain: str) -> str:
    return in_text("".join(_ESCAPES.get(sign, sign) for sign in plain))


@for_lines
def _equation(stencil: Stencil) -> str:
    rows = "\\\\\n& \\quad ".join(map(in_maths, rows_of(stencil)))
    return f"\\[\\begin{{aligned}}\n& {rows}\n\\end{{aligned}}\\]"


class _LatexWriter:
    """Pictures go into `folder`. Without one, or where an SVG cannot be converted, only their captions are set."""

    def __init__(self, folder: str) -> None:
        self.folder = folder
        self.files: dict[str, bytes] = {}

    def picture(self, picture: Picture, caption: str, scale: float = 1) -> str:
        if not self.folder or (picture.name.endswith(".svg") and not has_tools()):
            return f"[{_text(caption)}]"
        picture = converted(picture, "pdf")
        self.files[path := f"{self.folder}/{picture.name}"] = picture.content
        return rf"\begin{{center}}\fitted[{scale}]{{{path}}}\\*{{\small {_text(caption)}}}\end{{center}}"

    def inlines(self, content: Inlines) -> str:
        return "".join(map(self.inline, content))

    def inline(self, part: Inline) -> str:
        match part:
            case parts.Math():
                return f"${in_maths(part.latex)}$"
            case parts.Styled("cell"):
                return rf"\mbox{{{self.inlines(part.content)}}}"
            case parts.Styled():
                return _STYLES.get(part.style, r"\textbf") + f"{{{self.inlines(part.content)}}}"
            case parts.InternalLink():
                return self.inlines(part.content)
            case parts.PageOf():
                return rf"\pageref{{{part.anchor}}}"
            case parts.Image():
                return self.picture(part.picture, part.caption)
            case _:
                return _text(part)

    def blocks(self, blocks: Iterable[Part]) -> str:
        return "\n\n".join(map(self.block, blocks))

    def block(self, part: Part) -> str:
        match part:
            case parts.Title():
                label = rf"\label{{{part.anchor}}}" if part.anchor else ""
                return f"{_SECTIONS[part.level - 1]}{{{self.inlines(part.content)}}}{label}"
            case parts.Paragraph():
                return self.inlines(part.content)
            case parts.Items():
                kind = "enumerate" if part.numbered else "itemize"
                marks = (f"[{number}.]" if part.numbered else "" for number in count(part.start))
                items = "".join(f"\\item{next(marks)} {self.blocks(each)}\n" for each in part.items)
                return f"\\begin{{{kind}}}\n{items}\\end{{{kind}}}"
            case parts.PrintedTable():
                return self.table(part)
            case parts.Figure():
                return self.picture(drawing(part, "Libertinus Serif, STIX Two Math")[0], part.caption, 0.7)
            case parts.Numbered():
                about = rf"{_text(part.description)}\hfill {_text(part.clause)}"
                head = rf"{{\small\textbf{{{part.number}}}\quad {about}}}\nopagebreak"
                return "\n".join([head, *map(_equation, part.lines), self.inlines(part.remark)])

    def table(self, table: parts.PrintedTable) -> str:
        columns = "".join(
            rf">{{\ragged{'left' if index in table.right else 'right'}\arraybackslash}}"
            rf"p{{\dimexpr{share:.3f}\linewidth-6.1pt}}"
            for index, share in enumerate(parts.page_shares(table))
        )
        head, *rows = (" & ".join(map(self.inlines, row)) + " \\\\\n" for row in (table.head, *table.rows))
        body = f"{head}\\hline\\endhead\n{''.join(rows)}"
        return f"{{\\footnotesize\\begin{{longtable}}{{{columns}}}\n{body}\\end{{longtable}}}}"


def as_latex(document: Document, folder: str = "") -> tuple[str, dict[str, bytes]]:
    """Returns the LaTeX source, and its pictures by their paths relative to it."""
    writer = _LatexWriter(folder)
    title = f"{{\\Huge {_text(document.title)}\\par}}\n" if len(document.chapters) > 1 else ""
    return f"{_PREAMBLE}{title}{writer.blocks(parts.in_sequence(document))}\n\\end{{document}}\n", writer.files
