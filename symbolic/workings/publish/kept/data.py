"""Values as JSON, for the kept folder and for other processes. Reading it can make only the classes listed here."""

from __future__ import annotations

import hashlib
import json
import zlib
from base64 import b64decode, b64encode
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, fields, is_dataclass
from fractions import Fraction
from functools import cache, lru_cache
from numbers import Integral
from operator import is_not
from pathlib import Path
from secrets import token_hex
from typing import Any, TypeVar

from markupsafe import Markup

from workings.engine.algebra.formula import Clause
from workings.engine.algebra.units import Dimension, Unit
from workings.engine.sheet.calculation import Compared
from workings.engine.sheet.member_name import MemberName
from workings.engine.sheet.values import Quantity, Rows
from workings.engine.typeset.style import Style
from workings.language import message
from workings.language.message import Message
from workings.project.errors import Location, Problem
from workings.project.history.approvals import Review
from workings.project.schedules.schedule import Schedule
from workings.review.audit import Finding
from workings.review.changes import Change, Earlier
from workings.review.details import Details
from workings.review.facts import Facts

C = TypeVar("C", bound=type)

_AS_THEY_ARE = frozenset((str, int, float, bool, type(None)))
_REWRITES: dict[str, message.Rewrite] = {
    each.__name__: each
    for each in (
        str,
        message._with_capital,
        message._without_capital,
        message._before_semicolon,
        message._without_separators,
    )
}


class NotDataError(Exception):
    """A value that cannot be written as data. What holds it is not kept."""


def encode(value: object) -> str:
    """One line of ASCII."""
    return json.dumps(_plain(value), separators=(",", ":"))


def decode(text: str) -> Any:
    return _DECODER.decode(text)


def digest(value: object) -> str:
    """What is not data gets a new one each time, so that it equals nothing."""
    try:
        return hashlib.sha256(encode(value).encode()).hexdigest()
    except NotDataError:
        return token_hex()


def storable(kind: C) -> C:
    """Lets `decode` make this dataclass."""
    _MAKERS[kind.__name__] = kind
    return kind


def _plain(value: Any) -> Any:
    """Whatever JSON lacks becomes `{kind: [arguments]}`."""
    kind = type(value)
    if kind in _AS_THEY_ARE:
        return value
    if kind is MemberName:  # its link to the sheet serves only while the sheet is worked
        return str(value)
    if kind is list:
        return [_plain(each) for each in value]
    if kind is Unit:
        return {"unit": [_unit_text(value)]}
    if kind is Location:  # every cell of a table has one
        return {"Location": [{"path": [str(value.path)]}, value.line, _plain(value.column)]}
    name, arguments = _parts(value)
    return {name: [each if type(each) in _AS_THEY_ARE else _plain(each) for each in arguments]}


def _parts(value: Any) -> tuple[str, Any]:
    if isinstance(value, Quantity):  # as it is printed: without its origin, and what it hands on to later checks
        return "Quantity", (value.si, value.unit, str(value.detail) if value.detail else None)
    if (names := _field_names(type(value))) is not None:  # type: ignore[arg-type]
        return type(value).__name__, [getattr(value, name) for name in names]
    if isinstance(value, Message) and value.rewrite in _REWRITES.values():
        return "message", (value.template, _arguments(value), value.context, value.rewrite.__name__)
    if type(value) is Markup:
        return "markup", (str(value),)
    if type(value) is tuple:
        return "tuple", value
    if isinstance(value, Path):
        return "path", (str(value),)
    if isinstance(value, bytes):
        return "bytes", (b64encode(value).decode(),)
    if isinstance(value, Mapping):
        return "mapping", (list(value), list(value.values()))
    if isinstance(value, set | frozenset):
        return "set", sorted(value, key=encode)
    if isinstance(value, Fraction):
        return "fraction", (value.numerator, value.denominator)
    if isinstance(value, float | Integral):  # those of numpy
        return "number", (float(value) if isinstance(value, float) else int(value),)
    if value is ...:
        return "ellipsis", ()
    raise NotDataError(type(value).__name__)


def _arguments(text: Message) -> tuple[object, ...]:
    """An argument such as a set of bars becomes its text, if the message then reads the same."""
    plain = tuple(each if isinstance(each, str | int | float) else str(format(each)) for each in text.arguments)
    if any(map(is_not, plain, text.arguments)):
        with suppress(ValueError, LookupError, AttributeError):
            if Message(text.template, plain, text.context, text.rewrite) == text:
                return plain
        raise NotDataError(text.template)
    return plain


@cache
def _field_names(kind: type) -> tuple[str, ...] | None:
    return tuple(each.name for each in fields(kind)) if is_dataclass(kind) else None


@lru_cache(maxsize=1024)
def _unit_text(unit: Unit) -> str:
    return encode([unit.parts, unit.factor, unit.dimension, unit.for_print])


@lru_cache(maxsize=1024)
def _unit(text: str) -> Unit:
    return Unit(*decode(text))


def _made(tagged: dict[str, list[Any]]) -> object:
    ((name, arguments),) = tagged.items()
    if name not in _MAKERS:
        raise NotDataError(name)
    return _MAKERS[name](*arguments)


_CLASSES = (Change, Compared, Details, Dimension, Earlier, Facts, Finding, Location, Problem, Quantity, Review, Rows)
_MAKERS: dict[str, Callable[..., object]] = {
    **{each.__name__: each for each in (*_CLASSES, Clause, Schedule, Style)},
    "bytes": b64decode,
    "ellipsis": lambda: ...,
    "fraction": Fraction,
    "mapping": lambda keys, values: dict(zip(keys, values, strict=True)),
    "markup": Markup,
    "message": lambda template, arguments, context, rewrite: Message(template, arguments, context, _REWRITES[rewrite]),
    "number": lambda number: number,
    "path": Path,
    "set": lambda *items: frozenset(items),
    "tuple": lambda *items: items,
    "unit": _unit,
}
_DECODER = json.JSONDecoder(object_hook=_made)


@storable
@dataclass(frozen=True)
class Zipped:
    """A long text, in a tenth of the memory."""

    content: bytes

    @classmethod
    def of(cls, text: str) -> Zipped:
        return cls(zlib.compress(text.encode(errors="surrogatepass"), 1))

    @property
    def text(self) -> str:
        return zlib.decompress(self.content).decode(errors="surrogatepass")
