"""Runs one input file into a calculation."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from copy import copy
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Protocol
from urllib.parse import unquote

from workings.checks.catalogue import Catalogue
from workings.engine.sheet.calculation import Calculation, Picture
from workings.engine.sheet.check import Check
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.steps import Heading, Note, Prose, Step, Verification, Working, warning
from workings.engine.sheet.values import Rows
from workings.language import shown
from workings.project.errors import InputError, Location, Problems, fault
from workings.project.files.settings import Settings
from workings.project.files.sheet_file import SheetFile
from workings.project.files.yaml_tree import Node
from workings.project.guards.acceptance import read_reasons, with_reasons
from workings.project.guards.check_files import adopt_results, check_file_warnings
from workings.project.guards.force_guard import CheckRun, ForceGuard, OwnVerification
from workings.project.guards.left_behind import design_forces_left_behind
from workings.project.guards.missed_loads import missed_loads
from workings.project.guards.other_sheets import SheetTexts
from workings.project.guards.own_weight import weights_in_tension
from workings.project.guards.partial_checks import partial_checks
from workings.project.guards.untaken_loads import untaken_loads
from workings.project.guards.unused_inputs import LeftOut, UnusedInputs
from workings.project.schedules.load_cases import over_rows
from workings.project.schedules.member import ScheduleMember
from workings.project.sources import input_rows, origin_text, recommended, source_warnings
from workings.project.steps.check_step import CheckStep
from workings.project.steps.combined_step import envelope_check, over
from workings.project.steps.deduplicate import without_repeats
from workings.project.steps.key_results import key_results
from workings.project.steps.let_step import let_step
from workings.project.steps.over_step import StepOver
from workings.project.steps.plot_step import plot_step
from workings.project.steps.table_step import table_step
from workings.project.steps.varying_inputs import as_lets
from workings.project.steps.verify_step import verify_step
from workings.project.steps.whole_actions import takes_whole_actions, with_whole_actions
from workings.project.values.actions import Actions, read_situations
from workings.project.values.annex import find_annex
from workings.project.values.compared import compared_figure
from workings.project.values.display_unit import with_units_as_written
from workings.project.values.evaluator import Evaluator, require_name
from workings.project.values.handed_on import with_reactions
from workings.project.values.scope import Binding, NotReached, Scope

STEP_KEYS = {
    "text": (),
    "let": ("over",),
    "check": ("with", "as", "over"),
    "combinations": ("as",),
    "verify": ("description", "clause", "over"),
    "table": ("description",),
    "plot": ("description",),
}


def _picture_names(markdown: str) -> list[str]:
    if "![" not in markdown:
        return []
    from workings.project.files.markdown import picture_names  # slow to import

    return picture_names(markdown)


class SheetProject(Protocol):
    """What a sheet needs from its project."""

    others: SheetTexts

    @property
    def catalogue(self) -> Catalogue: ...
    def sheet_id(self, path: Path) -> str: ...
    def settings(self, folder: Path) -> Settings: ...
    def resolve(self, reference: Node, what: str) -> Path: ...
    def used(self, reference: Node) -> Calculation: ...
    def relative(self, path: Path) -> str: ...
    def check(self, reference: Node) -> Check: ...
    def check_for(self, reference: Node, caller: SheetRun) -> Check: ...
    def checks_of(self, file: SheetFile) -> list[Check]: ...


class SheetRun:
    def __init__(
        self,
        file: SheetFile,
        project: SheetProject,
        member: ScheduleMember | None = None,
        sheet_types: Mapping[str, Callable[..., Sheet]] | None = None,
        sheet_type: type[Sheet] = Sheet,
    ) -> None:
        """`sheet_types` has what makes the sheet for a check, by its id, if that is not `sheet_type`."""
        self.sheet_types, self.sheet_type = sheet_types or {}, sheet_type
        self.file, self.project, self.member = file, project, member
        self.path, self.keys, self.settings = file.path, file.keys, file.settings
        self.own_inputs = dict(file.part("inputs").mapping("inputs"))
        self.pictures: dict[str, Picture] = {}
        self.rows_feed: set[str] = set()
        if member:
            kept = {name: each for name, each in self.settings.inputs.items() if name not in member.varying}
            self.settings = replace(self.settings, inputs=kept | member.constant)
            self.own_inputs = {name: node for name, node in self.own_inputs.items() if name in kept}
            self.own_inputs = {name: node for name, node in self.own_inputs.items() if name not in member.constant}
            self.own_inputs |= {name: each.node for name, each in member.constant.items() if each.worked_out is None}
        self.problems = Problems()
        self.uses: dict[str, Calculation] = {}
        self.scope = Scope(self.uses)
        annex = find_annex(self.settings.annex, project.catalogue, project.resolve)
        self.evaluator = Evaluator(self.scope, self.settings, annex, self._origins(), project.resolve)
        self.evaluator.source = file.text
        self.steps: list[Step] = []
        self.results: list[str] = []
        self.labels: set[str] = set()
        self.left_out: list[LeftOut] = []
        self.runs: list[CheckRun] = []
        self.verified: list[OwnVerification] = []
        self.combinations: list[Rows] = []
        self.actions: Actions | None = None
        self.verifies = self.stopped = False

    def _origins(self) -> Callable[[Location], str]:
        """What tells where an input is written. It must not refer to this run; see project/garbage.py."""
        return partial(origin_text, own=self.path, relative=self.project.relative)

    def run(self) -> Calculation:
        self._open_used_sheets()
        for name in self.member.varying if self.member else ():
            assert self.member
            self.scope.effects[name] = Binding("", self.member.headings[name], "", written=name)
        reasons: dict[str, str] = {}
        with self.problems.gathered():
            reasons = read_reasons(self.file.part("accept"))
        if self.settings.logo and not self.settings.logo.empty:
            with self.problems.gathered():
                self.pictures[""] = self._picture(self.settings.logo)
        for name, node in self.own_inputs.items():
            with self.problems.gathered():
                self.evaluator.find(name, node.location)
        with self.problems.gathered():
            actions = with_reactions(self.file.part("actions"), self.scope.value, self.uses)
            self.actions = Actions(actions, self.evaluator)
        compared = []
        with self.problems.gathered():
            for node in self.file.part("steps").items("steps"):
                with self.problems.gathered():
                    self._step(node)
            for name, node in self.file.part("compare").mapping("compare").items():
                with self.problems.gathered():
                    compared.append(compared_figure(name, node, self.evaluator, self.stopped))
            named = key_results(self.keys.get("results"), self.evaluator, self.stopped)
        self.problems.raise_any()
        must_be_used = self.own_inputs if self.verifies and not self.stopped else {}
        if self.actions and self.actions.all and not self.actions.used and not self.stopped:
            raise fault(self.keys["actions"].location, "no step uses the actions; add 'over: ULS' to a check")
        for name in self.member.varying if self.member and not self.stopped else ():
            if self.member and name not in self.rows_feed:
                raise fault(
                    self.member.headings[name], "nothing uses this column; remove it, or list it under 'ignore'"
                )
        unused = UnusedInputs(self.evaluator, self.left_out, self.project.others, self.project.catalogue)
        guard = ForceGuard(self.evaluator, self.runs, self.verified, partial(self.project.others.uses_name, self.path))
        self.guard = guard
        if not self.stopped:
            guard.inspect()
        if missed := list(unused.problems(must_be_used)) or guard.problems:
            raise InputError(missed)
        cautions = [*source_warnings(self.file, self.evaluator), *(self.member.cautions if self.member else ())]
        cautions += [*self.scope.cautions, *unused.cautions()]
        steps = [
            *dict.fromkeys([*cautions, *guard.warnings, *(() if self.stopped else self._missed(guard))]),
            *self.evaluator.properties.finish(),
            *self._input_steps(),
            *self.steps,
        ]
        return Calculation(
            id=self.project.sheet_id(self.path) + (f"/{self.member.address}" if self.member else ""),
            title=f"{self.member.name}: {self.file.title}" if self.member else self.file.title,
            member=self.member.name if self.member else "",
            title_block=self.settings.title_block,
            source=self.file.text,
            annex=self.evaluator.annex.name,
            annex_title=self.evaluator.annex.title,
            style=with_units_as_written(self.settings.style, self.scope.bindings.values()),
            pictures=self.pictures,
            uses=self.uses,
            inputs=input_rows(self.evaluator, self.steps),
            steps=without_repeats(with_reasons(steps, reasons)),
            values={name: found.value for name, found in self.scope.bindings.items()},
            results=tuple(dict.fromkeys(self.results)),
            compared=tuple(compared),
            action_values=self.actions.values if self.actions else {},
            recommended=recommended(self.evaluator),
            of_one_case=frozenset(name for name, found in self.scope.bindings.items() if found.of_one_case),
            forces=guard.design_forces,
            combinations=self._exported_combinations(),
            actions=tuple(self.actions.all) if self.actions else (),
            key_results=named,
        )

    def _missed(self, guard: ForceGuard) -> Iterator[Note]:
        yield from partial_checks(guard)
        yield from design_forces_left_behind(self.scope)
        yield from check_file_warnings(guard)
        actions = self.actions.all if self.actions else []
        yield from missed_loads(guard, actions)
        yield from untaken_loads(guard, actions, self.member.headings if self.member else ())
        yield from weights_in_tension(self.actions, self.file.part("actions")) if self.actions else ()
        yield from self.scope.sorted_rows.warnings()

    def _input_steps(self) -> list[Step]:
        """A heading of its own keeps the author's steps from seeming to be inputs too."""
        if not self.evaluator.input_steps:
            return []
        own = [each for each in self.steps if not isinstance(each, Prose)]
        ending = [Heading(shown("Calculation"))] if own and isinstance(own[0], Working) else []
        return [Heading(shown("Inputs worked out")), *self.evaluator.input_steps, *ending]

    def _open_used_sheets(self) -> None:
        for alias, node in self.file.part("uses").mapping("uses").items():
            with self.problems.gathered():
                require_name(alias, node.location)
                self.uses[alias] = self.project.used(node)
            if alias not in self.uses:
                self.scope.broken.add(alias)

    def _exported_combinations(self) -> Rows | None:
        """As one member with its load cases, so that a schedule can run over them. None if the steps differ in them."""
        if not self.combinations or any(each != self.combinations[0] for each in self.combinations):
            return None
        return Rows(tuple({"member": self.path.stem, **row} for row in self.combinations[0].rows))

    def _step(self, node: Node) -> None:
        kinds = [key for key in node.content if key in STEP_KEYS] if isinstance(node.content, dict) else []
        try:
            if len(kinds) > 1:
                raise fault(node.location, f"one step holds both {kinds[0]} and {kinds[1]}; start each with '- '")
            keys = node.mapping("a step", (*kinds, *STEP_KEYS[kinds[0]]) if kinds else tuple(STEP_KEYS))
            if not kinds:
                raise fault(node.location, f"this step is empty; write one of {', '.join(STEP_KEYS)}")
            if not self.stopped and "over" in keys and kinds[0] != "check":
                self._over(kinds[0], keys)
            elif not self.stopped:
                getattr(self, f"_{kinds[0]}")(keys)
        except NotReached as missing:
            if all(step.holds for step in self.steps if isinstance(step, Verification)):
                raise fault(node.location, f"{missing} has no value: the check above does not reach it") from None
            self.stopped = True
            self.steps.append(
                warning("not-reached", shown("The steps that follow need {0}, which was not reached.", missing))
            )
        except InputError:
            self.scope.step_broken |= kinds not in (["text"], ["verify"], ["table"], ["plot"])
            raise

    def _text(self, keys: Mapping[str, Node]) -> None:
        markdown = keys["text"].text("text")
        for name in _picture_names(markdown):
            self.pictures[name] = self._picture(Node(keys["text"].location, unquote(name)))
        self.steps.append(Prose(markdown))

    def _picture(self, reference: Node) -> Picture:
        from workings.project.files.pictures import read_picture  # slow to import

        return read_picture(reference, self.project.resolve)

    def _let(self, keys: Mapping[str, Node]) -> None:
        let_step(keys["let"], self.evaluator, self.steps, self.results, self.problems)

    def _plot(self, keys: Mapping[str, Node]) -> None:
        self.steps += plot_step(keys, self.evaluator)

    def _over(self, kind: str, keys: Mapping[str, Node]) -> None:
        def work(evaluator: Evaluator) -> SheetRun:
            own = copy(self)
            own.evaluator, own.scope, own.problems = evaluator, evaluator.scope, Problems()
            own.steps, own.results, own.verified = [], [], []
            getattr(own, f"_{kind}")(keys)
            own.problems.raise_any()
            return own

        self.verifies |= kind == "verify"
        step = StepOver(kind, keys, self._actions(keys["over"]), work)
        self._run(step.check, keys[kind].location, {"over": keys["over"]})
        self.verified += [replace(each, situations=step.situations) for each in step.finish()]

    def _check(self, keys: Mapping[str, Node]) -> None:
        self.verifies = True
        check = self.project.check_for(keys["check"], self)
        lets: Mapping[str, Node] = {}
        if takes_whole_actions(check):
            check = with_whole_actions(check, self.actions, keys)
        elif "over" in keys and not (self.member and self.member.actions):
            lets, keys = as_lets(check, keys, self.evaluator, lambda name: name in self.file.text)
            if lets:
                results = list(self.results)
                self._over("let", {"let": replace(keys["with"], content=lets), "over": keys["over"]})
                self.results = results
            check, keys = over(check, self._actions(keys["over"]), keys)
        elif self.member and self.member.varying:
            check = over_rows(check, self.member, keys, self.evaluator)
            self.rows_feed |= {each.name for each in check.supplied}
        self._run(check, keys["check"].location, keys)
        for name in lets:
            self.scope.bindings[name].firm = False  # what is under `with` feeds no other check

    def _combinations(self, keys: Mapping[str, Node]) -> None:
        node = keys["combinations"]
        self._run(envelope_check(self._actions(node), read_situations(node)), node.location, keys)

    def _actions(self, asking: Node) -> Actions:
        if self.actions is None:
            raise InputError()
        if not self.actions.all:
            raise fault(asking.location, "there is nothing to combine; add 'actions:' to the sheet")
        return self.actions

    def _table(self, keys: Mapping[str, Node]) -> None:
        description = keys["description"].text("description") if "description" in keys else shown("Side by side")
        self.steps += table_step(keys["table"], description, self.evaluator)

    def _run(self, check: Check, at: Location, keys: Mapping[str, Node]) -> None:
        names = [each.name for each in (*check.inputs, *check.parameters)]
        given = keys["with"].mapping("with") if "with" in keys else {}
        for name in (each.name for each in check.supplied if each.name in given):
            raise fault(given[name].location, f"{name} comes from the combinations, so it cannot be given here too")
        own = keys["with"].mapping(f"the inputs of {check.id}", names) if "with" in keys else {}
        label = keys["as"].text("as") if "as" in keys else ""
        if label:
            require_name(label, keys["as"].location)
            if label in self.labels or label in self.uses:
                raise fault(keys["as"].location, f"the label '{label}' is taken; choose another")
            self.labels.add(label)
        step = CheckStep(check, at, own, label, self.evaluator, self.file)
        steps, results = step.run(self.sheet_types.get(check.id, self.sheet_type))
        self.steps += steps
        self.results += results
        self.left_out += [LeftOut(spec, check.id) for name, spec in step.left_out.items() if name not in check.added]
        asked = keys.get("over") or keys.get("combinations")
        situations = read_situations(asked) if asked else ()
        self.runs.append(replace(step.record, report=step.check.report, situations=situations))
        self.verified += adopt_results(self.runs[-1], label, self.scope.effects.values())
        self.combinations += filter(None, [step.combinations])

    def _verify(self, keys: Mapping[str, Node]) -> None:
        self.verifies = True
        verify_step(keys, self.evaluator, self.steps, self.verified, self.problems, self.sheet_type)
