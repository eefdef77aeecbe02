"""The names of a sheet, and the rule that none changes its value silently."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from workings.engine.algebra.expression import Expr, is_true
from workings.engine.algebra.units import ATOMS, ONE, Unit, describe
from workings.engine.errors import DimensionError, Refusal, did_you_mean
from workings.engine.sheet.calculation import Calculation
from workings.engine.sheet.steps import Note, warning
from workings.engine.sheet.values import Origin, Quantity, Value
from workings.language import shown
from workings.project.errors import InputError, Location, fault
from workings.project.values.sorted_rows import SortedRows


@dataclass(eq=False)
class Binding:
    """A named value of a sheet. A check's working values are not `firm`: a firm value replaces them, and no
    other check takes them. So a check can gain working values without breaking a sheet that has the same names."""

    value: Value
    location: Location
    origin: str
    written: str = ""
    description: str = ""
    firm: bool = True
    is_input: bool = False
    is_let: bool = False
    from_annex: bool = False
    given_with: bool = False
    of_one_case: bool = False  # other load cases give it other values
    read: bool = False
    not_a_number: str = ""  # why text could not be read as an expression
    why_unused: str = ""  # why a check that has an input of this name did not take it
    rows: list[dict[str, Binding]] = field(default_factory=list)
    expression: Expr | None = None
    reads: dict[str, Binding] = field(default_factory=dict)  # what it was worked out from
    clause: str = ""
    only_tested: frozenset[str] = frozenset()  # those of `reads` that stand only in a condition


@dataclass(frozen=True)
class OwnFunction:
    """`body` is the tree as it was typed. `unit` was asked for with "->"."""

    name: str
    parameters: tuple[str, ...]
    body: Any
    unit: Unit | None
    line: int

    @property
    def head(self) -> str:
        return f"{self.name}({'; '.join(self.parameters)})"

    def unit_for(self, value: Expr) -> Unit | None:
        if self.unit and value.dimension is not None and value.dimension != self.unit.dimension:
            found, wanted = describe(value.dimension), describe(self.unit.dimension)
            raise DimensionError(f"{self.head} works out as {found}, not {wanted}")
        return self.unit


def lineage(
    bindings: Iterable[Binding], through_checks: bool = True, through_conditions: bool = True
) -> dict[Binding, str]:
    """These values, and all that they were worked out from, under the names by which those were read."""
    found = dict.fromkeys(bindings, "")
    waiting = list(found)
    while waiting:
        latest = waiting.pop()
        for name, each in latest.reads.items() if through_checks or latest.expression is not None else ():
            if not through_conditions and name in latest.only_tested:
                continue
            if each not in found:
                waiting.append(each)
            found[each] = name
    return found


def exports_of(sheet: Calculation) -> dict[str, Value]:
    """What other sheets can use besides its values. A value of the same name takes priority."""
    utilisation = {} if sheet.utilisation is None else {"utilisation": Quantity(sheet.utilisation, ONE)}
    combinations = {"combinations": sheet.combinations} if sheet.combinations else {}
    own = sheet.action_values if sheet.actions else {}  # a schedule keeps those of its first member
    effects = {f"actions.{name}": each for name, each in own.items() if isinstance(each, Quantity)}
    return {"status": sheet.status, **utilisation, **combinations, **effects}


def with_own_origin(value: Value) -> Value:
    """On the sheet that borrows a number, its origin is its row among the inputs."""
    return replace(value, origin=Origin()) if isinstance(value, Quantity) else value


class NotReached(Exception):
    """A step needs a result of a check that stopped before working it out."""


def si_of(value: Value | None) -> float:
    """0 for anything but a number."""
    return value.si if isinstance(value, Quantity) else 0.0


def same(first: Value, second: Value) -> bool:
    if isinstance(first, Quantity) and isinstance(second, Quantity):
        return first.unit.dimension == second.unit.dimension and is_true(first.si, "=", second.si)
    return first == second


class Scope:
    def __init__(self, uses: Mapping[str, Calculation]) -> None:
        self.uses = uses
        self.bindings: dict[str, Binding] = {}
        self.functions: dict[str, OwnFunction] = {}
        self.borrowed: dict[str, Binding] = {}
        self.contested: set[str] = set()
        self.unreached: set[str] = set()
        self.effects: dict[str, Binding] = {}  # forces that only load cases give, under names such as M_Ed
        self.choices: dict[str, tuple[str, ...]] = {}  # all that a name or a column can hold, where that is known
        self.sorted_rows = SortedRows()
        self.cautions: list[Note] = []
        self.broken: set[str] = set()
        self.step_broken = False

    def find(self, name: str, at: Location) -> Binding | None:
        if (value := self._from_used_sheet(name)) is None:
            return self.bindings.get(name)
        alias, _, theirs = name.partition(".")
        used, value = self.uses[alias], with_own_origin(value)
        found = Binding(
            value, at, shown("sheet {0}", used.title), is_input=True, of_one_case=theirs in used.of_one_case
        )
        return self.borrowed.setdefault(name, found)

    def _from_used_sheet(self, name: str) -> Value | None:
        alias, dot, theirs = name.partition(".")
        if not dot or alias not in self.uses:
            return None
        used = self.uses[alias]
        return used.values[theirs] if theirs in used.values else exports_of(used).get(theirs)

    def value(self, name: str) -> Value | None:
        """Returns the value without listing it among the sheet's inputs."""
        return self.bindings[name].value if name in self.bindings else self._from_used_sheet(name)

    def names(self) -> list[str]:
        lent = (f"{alias}.{name}" for alias, used in self.uses.items() for name in (*used.values, *exports_of(used)))
        return [*self.bindings, *lent]

    def instead_of_one_case(self, name: str) -> str:
        """What to write in place of a value of the governing case."""
        name = name.rpartition(".")[0] if name.endswith("]") else name  # a cell stands for its list
        found = self.borrowed.get(name) or self.bindings[name]
        chain = [name, *(own for each, own in lineage([found]).items() if each.of_one_case and own)]
        for each in chain:
            owner, dot, own = each.rpartition(".")
            if self.value(f"{each}_max") is not None:
                return f"write {each}_max or {each}_min, or name a case, as in {owner}{dot}C2.{own}, or add 'over'"
            if self.value(f"{owner}{dot}C2.{own}") is not None:
                return f"name a case, as in {owner}{dot}C2.{own}"
        return "work it out from an extreme, such as N_Ed_max, or from one case, such as C2.N_Ed"

    def warn_of_one_case(self, name: str) -> None:
        self.cautions.append(
            warning(f"one-case-{name}", shown("{0} is used for the governing combination only. Others differ.", name))
        )

    def missing(self, name: str, others: list[str]) -> Exception:
        if name in self.unreached:
            return NotReached(name)
        if name in self.contested:
            return Refusal(f"two checks above work out different values of {name}; label them with 'as:'")
        if name in self.broken or self.step_broken or name.partition(".")[0] in self.broken:
            return InputError()
        for effect in (each for each in (name, f"{name}_Ed") if each in self.effects):
            return Refusal(f"unknown name '{name}'; the actions give {effect} to a step with 'over: ULS'")
        alias, _, theirs = name.partition(".")
        if alias in self.uses and theirs == "utilisation":
            used = self.uses[alias]
            why = "verifies nothing" if used.status == "info" else "fails, with a resistance of zero or none"
            return Refusal(f"{name} has no value: the sheet {used.id} {why}")
        if labelled := [known for known in self.names() if known.endswith(f".{name}")]:
            return Refusal(f"unknown name '{name}'; did you mean '{labelled[-1]}'?")
        if name in ATOMS and len(name) > 1:
            return Refusal(f"unknown name '{name}'; a unit must come right after a number")
        hint = did_you_mean(name, [*self.names(), *others], "give it under inputs, or in a let above this line")
        return Refusal(f"unknown name '{name}'{hint}")

    def bind(self, name: str, new: Binding, advice: str) -> bool:
        """False if the name keeps another value."""
        old = self.bindings.get(name)
        if old and same(old.value, new.value):
            takes_over = not old.is_input and (new.firm or not old.firm)
            if takes_over and isinstance(old.value, Quantity) and isinstance(new.value, Quantity):
                old.value = replace(old.value, origin=new.value.origin)  # later steps link to the later definition
            old.read = old.read or old.is_input or new.read
            old.firm = old.firm or new.firm
            return True
        if old and new.firm and (old.firm or old.read):
            raise fault(new.location, f"{name} already has another value ({old.origin}); {advice}")
        if not new.firm and (old or name in self.contested):
            if old and not old.firm:
                del self.bindings[name]
                self.contested.add(name)
            return False
        self.bindings[name] = new
        return True
