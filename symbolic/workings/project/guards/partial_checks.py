"""Warns where a sheet checks only a part of what it holds: one extreme, one face, one axis, or the smaller force."""

from collections.abc import Iterator, Mapping

from workings.engine.algebra.nodes import Greatest
from workings.engine.sheet.steps import Note, warning
from workings.engine.sheet.values import Quantity
from workings.language import shown
from workings.project.guards.design_forces import SheetForce, axis_of
from workings.project.guards.force_guard import ForceGuard, feeds
from workings.project.values.case_values import is_authored
from workings.project.values.scope import Binding, lineage, same, si_of


def partial_checks(guard: ForceGuard) -> Iterator[Note]:
    for find in (_other_extreme, _other_face, _first_order, _one_axis_at_a_time, _larger_force):
        yield from find(guard)


def _demands(guard: ForceGuard, through_checks: bool) -> Mapping[Binding, str]:
    """The values that the sheet's `verify` steps compare with a limit."""
    found = lineage((each for own in guard.verified for each in own.demand), through_checks)
    return {each: name or guard.checked[each] for each, name in found.items()}


def _other_extreme(guard: ForceGuard) -> Iterator[Note]:
    users = [(_demands(guard, through_checks=False), False)]
    for run in guard.runs:
        # Compression helps a concrete section to resist its other forces.
        helps = run.is_concrete and any(si_of(run.taken[name].value) for name in run.roles if name != "N_Ed")
        users.append((lineage(run.taken[name] for name in run.roles), helps))
    for taken, helps in users:
        for found, name in taken.items():
            is_own_extreme = name.endswith(("_max", "_min")) and is_authored(found.reads.get(name[:-4]))
            if not name.endswith(("_Ed_max", "_Ed_min")) and not is_own_extreme:
                continue
            other = name[:-3] + ("min" if name.endswith("max") else "max")
            own, theirs = si_of(found.value), si_of(guard.evaluator.scope.value(other))
            if other in guard.checked.values():
                continue
            if abs(theirs) > abs(own) or own * theirs < 0:
                yield warning(
                    f"unchecked-{other}", shown("{0} is checked, but {1} is larger or of the other sign.", name, other)
                )
            elif helps and name.endswith("N_Ed_max") and theirs < 0.99 * own:
                yield warning(
                    f"unchecked-{other}",
                    shown("Compression can help, so {0} may be worse than {1}. Check each combination.", other, name),
                )


def _other_face(guard: ForceGuard) -> Iterator[Note]:
    needed = (run.taken["A_s_req"] for run in guard.runs if "A_s_req" in run.taken)
    provided = {**lineage(needed, through_checks=False), **_demands(guard, through_checks=False)}
    for found, name in provided.items():
        if name.endswith(("A_s1", "A_s2")) and isinstance(found.value, Quantity) and found.value.context:
            other = name[:-1] + ("2" if name.endswith("1") else "1")
            value = guard.evaluator.scope.value(other)
            if value and si_of(value) and not same(value, found.value) and other not in provided.values():
                yield warning(
                    f"unchecked-{other}",
                    shown("Bars are chosen for {0}, but none for {1}, which the other face needs.", name, other),
                )


def _first_order(guard: ForceGuard) -> Iterator[Note]:
    for index, run in enumerate(guard.runs):
        if any(name.startswith("M_II") for name in run.results):
            continue
        moments = lineage(run.forces("moment")).keys()
        earlier = (each for each in guard.runs[:index] if "M_II" in each.results)
        raised = [each for each in earlier if not moments.isdisjoint(each.forces("moment"))]
        if raised and not any(each.results["M_II"] in moments for each in raised):
            text = shown("{0} takes the first-order moment, not M_II of {1}.", run.check_id, raised[-1].check_id)
            yield warning("first-order-moment", text)


def _one_axis_at_a_time(guard: ForceGuard) -> Iterator[Note]:
    moments = {each.name: each for each in guard.forces if each.is_design and each.role == "moment"}
    takers = [*(run.forces("moment") for run in guard.runs), *(list(own.compared.values()) for own in guard.verified)]
    for name, first in moments.items():
        second = moments.get(name.replace("_y", "_z")) if axis_of(name) == "y" else None
        if (
            second is None
            or second is first
            or not all(any(feeds(each, own) for own in takers) for each in (first, second))
        ):
            continue
        if not any(feeds(first, own) and feeds(second, own) for own in takers):
            yield warning(
                "one-axis-at-a-time",
                shown("{0} and {1} are each checked alone, and never together.", name, second.name),
            )


def _larger_force(guard: ForceGuard) -> Iterator[Note]:
    for force in guard.forces:
        if force.source == "sheet" and force not in guard.reported and _is_passed_over(guard, force):
            yield warning(
                f"unchecked-{force.name}", shown("{0} is larger than what the checks take in its place.", force.name)
            )


def _is_passed_over(guard: ForceGuard, force: SheetForce) -> bool:
    own = si_of(force.bindings[0].value)
    taken = [each for run in guard.runs for each in run.forces(force.role)]
    verified = (each for verification in guard.verified for each in verification.compared.values())
    if any(run.roles.get(force.name) == "axial force" for run in guard.runs):
        return False  # on the ground, V_Ed is the vertical force
    if force.role == "axial force" or not taken or feeds(force, verified):
        return False
    if any(each in guard.evaluator.scope.effects.values() or abs(si_of(each.value)) >= abs(own) for each in taken):
        return False
    if fed := [each for each in taken if feeds(force, [each])]:
        # A force may be reduced on purpose, as by redistribution. But max() must not drop it because it is negative.
        return all(si_of(each.value) * own < 0 and _takes_the_greatest(each) for each in fed)
    # A design force that nothing takes has a warning of its own. Another moment counts only if nothing reads it.
    return guard.is_checked(force) if force.is_design else force.role == "moment" and not force.bindings[0].read


def _takes_the_greatest(found: Binding) -> bool:
    expressions = (each.expression for each in lineage([found], through_checks=False))
    return any(each is not None and each.tree.has(Greatest) for each in expressions)
