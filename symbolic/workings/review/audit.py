"""Audits someone else's figures. Each step is redone from their earlier ones, to find where a mistake arises."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from workings.engine.sheet.calculation import Calculation, Compared
from workings.engine.sheet.steps import FormulaStep, RootStep
from workings.engine.sheet.values import Quantity
from workings.review.trace import Definition, Link, trace_of

# A hand calculation carries about three figures from step to step.
CARRIED_ROUNDING = 0.005

AGREES, ROUNDING, INHERITED, ORIGIN, NOT_REACHED = "agrees", "rounding", "inherited", "origin", "not reached"
VERDICTS = (AGREES, ROUNDING, INHERITED, ORIGIN, NOT_REACHED)


@dataclass(frozen=True)
class Finding:
    """`redone` is the step's result from their earlier figures, and `after` names those of them that differ."""

    compared: Compared
    verdict: str
    redone: Quantity | None = None
    after: tuple[str, ...] = ()
    anchor: str = ""

    @property
    def differs(self) -> bool:
        return self.verdict in (INHERITED, ORIGIN)


def _near(compared: Compared, value: float) -> bool:
    size = abs(compared.theirs.si)
    # The last digit may be cut off or be wrong by one, unless that is more than 2% of the figure.
    allowed = max(compared.last_digit / 2, min(compared.last_digit, 0.02 * size), CARRIED_ROUNDING * size)
    return abs(value - compared.theirs.si) <= allowed * (1 + 1e-9)


class _Rework:
    """The sheet again, with their figure in place of ours wherever they print one. Each branch stays as it was."""

    def __init__(self, links: list[Link], theirs: Mapping[Definition, float]) -> None:
        self.links, self.theirs = links, theirs
        self.redone: dict[Definition, float] = {}
        self._run(0, len(links), dict(theirs), final=True)

    def _run(self, start: int, end: int, values: dict[Definition, float], final: bool) -> float:
        value = 0.0
        for index in range(start, end):
            link = self.links[index]
            if isinstance(link.step, RootStep):
                value = self._root(index, values)
            elif isinstance(link.step, FormulaStep):
                value = _formula(link, link.step, values)
            else:
                continue
            (defined,) = link.defines
            values[defined] = self.theirs.get(defined, value) if final else value
            if final:
                self.redone[defined] = value
        return value

    def _root(self, index: int, values: Mapping[Definition, float]) -> float:
        """Find the root again by the secant method, starting from our own root."""
        link = self.links[index]
        (unknown,), ours = link.defines, link.defines[0].value.si
        if link.residual is None or all(value == each.value.si for each, value in values.items()):
            return ours
        end = index + link.residual.number - link.number + 1

        def residual(tried: float) -> float:
            return self._run(index + 1, end, {**values, unknown: tried}, final=False)

        before, now = ours * 1.001, ours
        at_before = residual(before)
        for _ in range(20):
            if (at_now := residual(now)) == at_before or abs(now - before) < 1e-9 * abs(now):
                return now
            before, at_before, now = now, at_now, now - at_now * (now - before) / (at_now - at_before)
        return ours


def _formula(link: Link, step: FormulaStep, values: Mapping[Definition, float]) -> float:
    operands = {**step.operands, **{name: values[each] for name, each in link.reads.items() if each in values}}
    with suppress(ArithmeticError, ValueError):
        return step.formula.expression.evaluate(operands)
    return step.value


class _Audit:
    def __init__(self, calculation: Calculation) -> None:
        self.calculation, self.trace = calculation, trace_of(calculation)
        self.links = self.trace.by_number
        self.places = {each.name: self._place(each.name) for each in calculation.compared}
        self.theirs: dict[Definition, float] = {}
        self.differing: dict[Definition, tuple[str, ...]] = {}  # the names of their figures that differ, by place
        for given in calculation.inputs:
            alias, _, name = given.name.partition(".")
            place = self.trace.find(given.name, given.value) if isinstance(given.value, Quantity) else None
            if name and place and alias in calculation.uses:
                value, differing = _audit_of(calculation.uses[alias].worked_out).their_value(name)
                if value is not None:
                    self.theirs[place], self.differing[place] = value, tuple(f"{alias}.{each}" for each in differing)
        for each in calculation.compared:
            if (place := self.places[each.name]) and each.ours:
                self.theirs[place] = each.theirs.si
                self.differing[place] = () if _near(each, each.ours.si) else (each.name,)
        self.redone = _Rework(self.trace.links, self.theirs).redone if self.theirs else {}

    def _place(self, name: str) -> Definition | None:
        value = self.calculation.values.get(name)
        return self.trace.find(name, value) if isinstance(value, Quantity) else None

    def their_value(self, name: str) -> tuple[float | None, tuple[str, ...]]:
        """For a sheet that borrows the name: their figure, or what their figures give."""
        place = self._place(name) if self.theirs else None
        if place and place in self.theirs:
            return self.theirs[place], self.differing[place]
        return (self.redone.get(place), self._after(place)) if place else (None, ())

    def _after(self, start: Definition) -> tuple[str, ...]:
        """Their differing figures that feed a step with none of their figures in between."""
        found: list[str] = []
        seen, waiting = {start}, [start]
        while waiting:
            link = self.links.get(waiting.pop().number or 0)
            fresh = [each for each in (link.residual or link).reads.values() if each not in seen] if link else []
            seen.update(fresh)
            found += (name for each in fresh for name in self.differing.get(each, ()))
            waiting += (each for each in fresh if each not in self.differing)
        return tuple(dict.fromkeys(found))

    def finding(self, compared: Compared) -> Finding:
        place, ours = self.places[compared.name], compared.ours
        redone = self.redone.get(place) if place else None
        after = self._after(place) if place else ()
        if ours is None:
            verdict = NOT_REACHED
        elif abs(ours.si - compared.theirs.si) <= 0.5 * compared.last_digit * (1 + 1e-9):
            verdict = AGREES
        elif _near(compared, ours.si):
            verdict = ROUNDING
        elif redone is not None and _near(compared, redone):
            verdict = INHERITED if after else ROUNDING
        else:
            verdict = ORIGIN
        again = None if redone is None else Quantity(redone, compared.theirs.unit)
        return Finding(compared, verdict, again, after if verdict == INHERITED else (), place.anchor if place else "")


_audit_of = lru_cache(maxsize=256)(_Audit)


def audit(calculation: Calculation) -> list[Finding]:
    return [_audit_of(calculation).finding(each) for each in calculation.compared]
