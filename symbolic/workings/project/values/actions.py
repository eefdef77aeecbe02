"""Reads the `actions` of a sheet, and the situations that a step names."""

from __future__ import annotations

import re
from collections.abc import Sequence

from workings.checks.actions.combinations import KINDS, Action
from workings.checks.actions.situations import SITUATIONS, has_accidents
from workings.checks.parameters import parameters
from workings.engine.algebra.units import ONE, describe
from workings.engine.errors import closest, did_you_mean, fold
from workings.engine.sheet.steps import warning
from workings.engine.sheet.values import Quantity, Value
from workings.language import shown
from workings.project.errors import Location, Problems, fault
from workings.project.files.settings import Written
from workings.project.files.yaml_tree import Node
from workings.project.values.evaluator import Evaluator, View, require_name
from workings.project.values.scope import Binding

_PSI = ("psi_0", "psi_1", "psi_2")
ACTION_KEYS = ("kind", "reversible", "group", "direction", "signs", *_PSI)
_HANDED_ON = re.compile(r"\w+\.actions\.\w+")
_FORCE = re.compile(r"[NMVT](_[A-Za-z0-9]+)*")


def is_named_effect(name: str) -> bool:
    """True for an effect that is none of a member's forces, such as a line load w."""
    return not _FORCE.fullmatch(name)


def force_meant(name: str) -> str:
    """The end of a message about an effect that may be a misspelt force."""
    found = re.fullmatch(r"([nmvt])_?([xyz]?)_?(?:ed|k)?", name.lower())
    return f"; did you mean '{'_'.join(filter(None, (found[1].upper(), found[2])))}'?" if found else ""


def one_of(node: Node, what: str, choices: tuple[str, ...]) -> str:
    word = node.text(what)
    choice = next((each for each in choices if fold(each) == fold(word)), None)
    if choice is None:
        near = [each for each in choices if each.startswith(word)]
        listed = f"write one of {', '.join(near or choices)}"
        raise fault(node.location, f"{what} cannot be '{word}'" + did_you_mean(word, () if near else choices, listed))
    return choice


def read_situations(node: Node) -> list[str]:
    nodes = node.content if isinstance(node.content, list) and node.content else [node]
    return [one_of(each, "the situation", tuple(SITUATIONS)) for each in nodes]


def _require_effect(key: str, action: str, at: Location) -> None:
    unknown = f"unknown key '{key}' in the action {action}"
    if is_named_effect(key) and (meant := closest(key, ACTION_KEYS, cutoff=0.7)):
        raise fault(at, f"{unknown}; did you mean '{meant}'?")
    if key.endswith(("_Ed", "_k")):
        raise fault(at, f"{unknown}; did you mean '{key.rpartition('_')[0]}'? An effect has one name in all actions")
    if is_named_effect(key):
        require_name(key, at)
    if (own := f"{key}_{action}") in parameters() or (is_named_effect(key) and own.endswith("_Ed")):
        raise fault(at, f"the name {own} is in use; give the effect or the action another name")


class Actions:
    """`places` has the first mention of each effect. `axial_forces` has the N of each action, by its name."""

    def __init__(self, node: Node, evaluator: Evaluator) -> None:
        self.evaluator = evaluator
        self.all: list[Action] = []
        self.places: dict[str, Location] = {}
        self.axial_forces: dict[str, Binding] = {}
        self.used = False
        self._first: dict[str, Quantity] = {}
        problems = Problems()
        for name, entry in node.mapping("actions").items():
            with problems.gathered():
                self.all.append(self._action(name, entry))
        problems.raise_any()
        self._left_out = [
            warning(f"left-out-{each.name}", shown("The accidental action {0} takes part in no step.", each.name))
            for each in self.all
            if each.kind == "accidental"
        ]
        evaluator.scope.cautions += self._left_out

    def use_in(self, situations: Sequence[str]) -> None:
        self.used = True
        while self._left_out and has_accidents(situations):
            self.evaluator.scope.cautions.remove(self._left_out.pop())

    def _note_effect(self, key: str, found: Binding) -> None:
        """Keeps one binding for each effect, shared by all actions, so that the force guard can follow it."""
        effects = self.evaluator.scope.effects
        effect = effects.setdefault(f"{key}_Ed", Binding(found.value, found.location, "", written=key))
        if isinstance(found.value, Quantity) and found.value.si:
            effect.value = found.value
        effect.reads |= found.reads

    @property
    def values(self) -> dict[str, Value]:
        """All that was said of the actions, as named inputs."""
        found: dict[str, Value] = {}
        for each in self.all:
            found[f"action {each.name}"] = ", ".join(filter(None, [*each.remarks, each.group]))
            found |= {f"{name}_{each.name}": value for name, value in each.effects.items()}
            found |= {f"{name}_{each.name}": Quantity(value, ONE) for name, value in each.psi.items()}
        return found

    def _action(self, name: str, entry: Node) -> Action:
        require_name(name, entry.location)
        keys = entry.mapping(f"the action {name}")
        for key, node in keys.items():
            if key not in ACTION_KEYS:
                _require_effect(key, name, node.location)
        if "kind" not in keys:
            raise fault(entry.location, f"the action {name} needs a kind: {', '.join(KINDS)}")
        kind = one_of(keys["kind"], "kind", KINDS)
        reversible = kind == "seismic"
        if "reversible" in keys:
            reversible = one_of(keys["reversible"], "reversible", ("yes", "no", "true", "false")) in ("yes", "true")
        if kind == "permanent" and (reversible or "group" in keys):
            raise fault(entry.location, "a permanent action always acts, so it has no group and does not reverse")
        psi = {key: self._psi(name, key, keys[key], kind) for key in _PSI if key in keys}
        effects = {key: self._effect(name, key, node) for key, node in keys.items() if key not in ACTION_KEYS}
        if not effects:
            raise fault(entry.location, f"the action {name} has no effect; add N, M or V, or a load such as w")
        for key in ("direction", "signs"):
            if key in keys and kind != "seismic":
                raise fault(keys[key].location, f"only a seismic action takes '{key}'; remove it")
        direction = one_of(keys["direction"], "direction", ("x", "y", "z")) if "direction" in keys else ""
        independent = None
        if "signs" in keys:
            independent = one_of(keys["signs"], "signs", ("independent", "together")) == "independent"
        if independent and not reversible:
            raise fault(keys["signs"].location, "effects with independent signs reverse; remove 'reversible: no'")
        group = keys["group"].text("group") if "group" in keys else ""
        if (
            direction
            and group
            and any(each.group == group and each.direction not in ("", direction) for each in self.all)
        ):
            raise fault(keys["group"].location, "an earthquake's directions act together, so they cannot share a group")
        return Action(name, kind, effects, reversible, group, psi, direction, independent)

    def _number(self, name: str, node: Node, effect: str = "") -> Quantity:
        if isinstance(node.content, str) and re.match(r"\s*(±|\+/?-)", node.content):
            raise fault(node.location, "an action reverses as a whole; drop the ± and add 'reversible: yes'")
        evaluator = self.evaluator
        written, view = Written(node, evaluator.settings.reading), View(evaluator, node.location, inputs_only=True)
        text = node.content if isinstance(node.content, str) else ""
        if _HANDED_ON.fullmatch(text) and evaluator.scope.value(text) is not None:
            source = view.binding(text)  # the inputs list it, so no step does
            found = Binding(source.value, node.location, "", reads={text: source})
        else:
            found = evaluator.value(name, written, evaluator.input_steps, view, text=False)
        if not isinstance(found.value, Quantity):
            raise fault(node.location, f"{name} must be a number")
        if effect:
            self._note_effect(effect, found)
        if effect == "N":
            self.axial_forces[name.removeprefix("N_")] = found
        return found.value

    def _psi(self, name: str, key: str, node: Node, kind: str) -> float:
        value = self._number(f"{key}_{name}", node)
        if (
            kind in ("permanent", "seismic", "accidental")
            or value.unit.dimension != ONE.dimension
            or not 0 <= value.si <= 1
        ):
            raise fault(node.location, f"{key} is a number from 0 to 1, and only for a variable action")
        return value.si

    def _effect(self, name: str, key: str, node: Node) -> Quantity:
        value = self._number(f"{key}_{name}", node, effect=key)
        self.places.setdefault(key, node.location)
        if value.unit == ONE and value.si == 0:
            return value
        if value.unit == ONE or (value.unit.dimension == ONE.dimension and not is_named_effect(key)):
            example = "kN/m" if is_named_effect(key) else "kN" if key[0] in "NV" else "kNm"
            raise fault(node.location, f"{key} needs its unit, such as {example}")
        first = self._first.setdefault(key, value)
        if first.unit.dimension != value.unit.dimension:
            here, there = describe(value.unit.dimension), describe(first.unit.dimension)
            raise fault(node.location, f"{key} is {here} here, and {there} on line {self.places[key].line}")
        return value
