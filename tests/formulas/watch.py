"""Wraps the engine, from the tests' side, to see which pieces of the checks' source are worked and which terms govern.

Each expression is told its operands and the position that wrote it. The engine shares equal expressions, so one that
gets a position is a copy: `abs(M_Ed)` worked in one check says nothing of `abs(M_Ed)` in another.
"""

import dis
import sys
from dataclasses import dataclass
from functools import lru_cache, wraps
from itertools import islice
from pathlib import Path

from formulas.sites import CHECKS, STATES_VALUES, Position
from workings.engine.algebra import derivation, expression
from workings.engine.algebra.expression import EQUAL_WITHIN, Comparison, Constant, Expr, Symbol
from workings.engine.algebra.formula import Formula
from workings.engine.algebra.nodes import Least
from workings.engine.sheet.at_once.batch import Batch
from workings.engine.sheet.sheet import Sheet
from workings.engine.typeset.layout import Layout
from workings.engine.typeset.notation import Notation

_ENGINE = str(CHECKS.parent / "engine")
_OPERATIONS = ("_sum", "_negative", "_product", "_quotient", "_power", "_square_root", "call")
_OPERATORS = ("add", "sub", "mul", "truediv", "pow", "radd", "rsub", "rmul", "rtruediv", "neg", "abs")

written = set()  # every position that made something, worked or not
terms_offered = set()  # (position, index, count, text) for each term of each least and greatest
terms_governing = set()

# Since the last `take_worked`. Hot loops fill these, so they hold the objects, to be looked into later.
_evaluated, _decisive, _reached = set(), set(), set()

_root = str(CHECKS)
_positions = {}


def take_worked():
    """The positions worked since the last call, and those of them that bore on a recorded value."""
    worked = _reached.union(*map(_all_positions, _evaluated | _decisive))
    decisive = _reached.union(*(_outline(expr)[0] for expr in _decisive))
    for each in (_evaluated, _decisive, _reached):
        each.clear()
    return worked - {None}, decisive - {None}


def caller_in_checks():
    """The position in a check that called, directly or through the engine. None for a user's own formula."""
    frame = sys._getframe(1)
    while (file := frame.f_code.co_filename) == __file__ or file.startswith(_ENGINE):
        frame = frame.f_back
    if not file.startswith(_root):
        return None
    code, offset = frame.f_code, frame.f_lasti
    key = id(code), offset  # hashing code is slow; the entry keeps it alive
    if key not in _positions:
        line, end_line, column, end_column = next(islice(code.co_positions(), offset // 2, None))
        start = "" if "CALL" in _instruction(code.co_code, offset) else f"{line}:{column}"
        position = Position(Path(file).relative_to(_root).as_posix(), end_line, end_column, start)
        _positions[key] = position, code
        written.add(position)
    return _positions[key][0]


def _instruction(code, offset):
    while dis.opname[code[offset]] == "CACHE":
        offset -= 2
    return dis.opname[code[offset]]


@lru_cache(maxsize=16384)
def _placed(expr, position):
    if position is None or isinstance(expr, Symbol):
        return expr
    copy = object.__new__(type(expr))
    vars(copy).update({name: value for name, value in vars(expr).items() if not name.startswith("_")})
    copy._operands, copy._position, copy.evaluate = (expr,), position, _compiled_later(copy, expr)
    return copy


def _compiled_later(copy, original):
    """The copies of one expression share its compiled form."""

    def evaluate(values):
        copy.evaluate = original.evaluate
        return copy.evaluate(values)

    return evaluate


@dataclass(frozen=True)
class _Extreme:
    pick: object
    terms: tuple
    labels: tuple


def _all_positions(expr):
    own = vars(expr)
    if "_all" not in own:
        own["_all"] = frozenset([own.get("_position")]).union(*map(_all_positions, own.get("_operands", ())))
    return own["_all"]


def _outline(expr):
    """The positions that always bear on its value, and its outermost extremes."""
    own = vars(expr)
    if "_outline" not in own:
        below = [] if "_extreme" in own else [_outline(each) for each in own.get("_operands", ())]
        positions = frozenset([own.get("_position")]).union(*(each[0] for each in below)) - {None}
        extremes = [own["_extreme"]] if "_extreme" in own else [one for each in below for one in each[1]]
        own["_outline"] = positions, extremes
    return own["_outline"]


def _follow(expr, values):
    """Go down through the terms that govern. What governs inside a term that does not has no effect."""
    _decisive.add(expr)
    for extreme in _outline(expr)[1]:
        try:
            found = [term.evaluate(values) for term in extreme.terms]
        except (ArithmeticError, ValueError, KeyError):
            continue  # the engine has its own answer to that
        best = extreme.pick(found)
        winners = [index for index, value in enumerate(found) if abs(value - best) <= EQUAL_WITHIN * abs(best)]
        if len(winners) == 1 and extreme.labels:
            terms_governing.add(extreme.labels[winners[0]])
        for index in winners:
            _follow(extreme.terms[index], values)


@lru_cache(maxsize=4096)
def _text(term):
    return Layout(Notation()).of(term).text


def _around(owner, name):
    """Put the decorated function in the place of `owner.name`, which it gets as its first argument."""

    def replace(function):
        original = getattr(owner, name)
        setattr(owner, name, wraps(original)(lambda *given, **named: function(original, *given, **named)))

    return replace


def _keep_operands(original, *given):
    made = original(*given)
    made._operands = tuple(each for each in given if isinstance(each, Expr))
    return made


def _watch_writing():
    Constant.__eq__, Constant.__hash__ = Expr.__eq__, Expr.__hash__  # equal constants have positions of their own
    for name in _OPERATIONS:
        _around(expression, name)(_keep_operands)
    _around(Expr, "__abs__")(_keep_operands)
    _around(derivation, "integral")(_keep_operands)

    @_around(expression, "_extreme")
    def extreme(original, function, operands):
        made, position = original.__wrapped__(function, operands), caller_in_checks()  # not shared
        if len(operands) > 1:
            terms = tuple(map(expression.wrap, operands))
            labels = [(position, index, len(terms), _text(term)) for index, term in enumerate(terms) if position]
            made._operands, made._position = terms, position
            made._extreme = _Extreme(min if function is Least else max, terms, tuple(labels))
            terms_offered.update(labels)
        return made

    @_around(Formula, "__init__")
    def formula(original, self, *given, **named):
        original(self, *given, **named)
        self._defined_at = caller_in_checks()
        self.written = _placed(self.written, self._defined_at)


def _watch_recording_sheets():
    """A trial does not count: on its way to a root it makes terms govern that no result depends on."""
    derive, value_of, holds, trial = Sheet.derive, Sheet.__getitem__, Sheet.holds, Sheet.trial
    unwatched = type("Sheet", (Sheet,), {"derive": derive, "__getitem__": value_of, "holds": holds})

    def watched_derive(self, *formulas):
        for formula in formulas:
            if self.recording:
                _reached.add(formula._defined_at)
                _follow(formula.written, self.values)
            derive(self, formula)

    def watched_value(self, expr):
        if self.recording and not isinstance(expr, Symbol):
            _follow(expr, self.values)
        return value_of(self, expr)

    def watched_holds(self, comparison):
        if self.recording:
            _follow(comparison.left, self.values)
            _follow(comparison.right, self.values)
        return holds(self, comparison)

    def unwatched_trial(self, /, **values):
        made = trial(self, **values)
        made.__class__ = Batch if isinstance(made, Batch) else unwatched
        return made

    Sheet.derive, Sheet.__getitem__, Sheet.holds = watched_derive, watched_value, watched_holds
    Sheet.trial = unwatched_trial
    for name in ("verify", "rule", *STATES_VALUES):
        _around(Sheet, name)(_reach)


def _watch_all_sheets():
    def derived(original, self, *formulas):
        _evaluated.update([formula.written for formula in formulas])
        original(self, *formulas)

    def asked(original, self, expr):
        _evaluated.add(expr)
        return original(self, expr)

    def compared(original, self, comparison):
        _evaluated.update((comparison.left, comparison.right))
        _reached.add(vars(comparison).get("_position"))
        return original(self, comparison)

    for owner in (Sheet, Batch):
        for name, watched in (("derive", derived), ("__getitem__", asked), ("holds", compared)):
            _around(owner, name)(watched)
    _around(Sheet, "_test")(compared)


def _reach(original, *given, **named):
    _reached.add(caller_in_checks())
    return original(*given, **named)


def record_calls(owner, names):
    """Returns a set, which gains the position of each call that a check makes to one of these methods."""
    positions = set()

    def recorded(original, *given, **named):
        positions.add(caller_in_checks())
        return original(*given, **named)

    for name in names:
        _around(owner, name)(recorded)
    return positions


def _watch_operators():
    for name in _OPERATORS:
        _around(Expr, f"__{name}__")(lambda original, *given: _placed(original(*given), caller_in_checks()))

    @_around(Constant, "__init__")
    def constant(original, self, *given, **named):
        original(self, *given, **named)
        # The engine makes the constants of bare numbers, and shares them.
        if sys._getframe(2).f_code.co_filename.startswith(_root):
            self._position = caller_in_checks()

    @_around(Comparison, "__post_init__")
    def comparison(original, self):
        original(self)
        vars(self)["_position"] = caller_in_checks()


def install(root=CHECKS, everything=False, sheets=True):
    """Before any check is imported. `everything` is slower: it also sees trials, and each `+`, `<=` and `Constant`."""
    global _root
    _root = str(root)
    assert "workings.checks" not in sys.modules, "the checks were imported before they could be watched"
    _watch_writing()
    if everything:
        _watch_operators()
        _watch_all_sheets()
    if sheets:
        _watch_recording_sheets()
