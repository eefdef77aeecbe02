"""Cuts a page down to the text for the search index. Indexing whole pages would take half the time of a build."""

import re

# Users' text is escaped, so every `<` and `>` here belongs to a tag of ours.
_MARK = " data-search-exclude"
_EXCLUDED = re.compile(rf"<(\w+)(?: [^<>]*)?{_MARK}[ >]")
_MATHS = re.compile(r"(?s)<math\b.*?</math>")
_LAYOUT = re.compile(r"</?(?:a|cite|div|header|span|table|tbody|td|tr)\b[^>]*>")
# A heading without an anchor starts no entry of the index, so it is only text.
_PLAIN_HEADING = re.compile(r"<(h[3-6])(?: (?:class|data-)[^>]*)?>(.*?)</\1>")


def search_text(html: str) -> str:
    """Most of a page is MathML. `str.find` passes over it much faster than a pattern does."""
    kept, start, at = [], 0, 0
    while (mark := html.find(_MARK, at)) >= 0:
        at = mark + len(_MARK)
        if (tag := html.rfind("<", start, mark)) >= 0 and (opening := _EXCLUDED.match(html, tag, at + 1)):
            kept.append(html[start:tag])
            start = at = _end_of(html, opening[1], at)
    return _PLAIN_HEADING.sub(r"\2", _LAYOUT.sub("", _MATHS.sub("", "".join(kept) + html[start:])))


def _end_of(html: str, tag: str, inside: int) -> int:
    depth, closing = 1, f"</{tag}>"
    while depth and (end := html.find(closing, inside)) >= 0:
        depth += html.count(f"<{tag} ", inside, end) + html.count(f"<{tag}>", inside, end) - 1
        inside = end + len(closing)
    return len(html) if depth else inside
