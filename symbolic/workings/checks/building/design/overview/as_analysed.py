"""Every group must have a design, made for the sizes, materials, factors and forces of this analysis."""

import math
from collections.abc import Collection, Mapping

from workings.checks.actions.lists import Row
from workings.checks.building.design import beam_slab, column_joints, footing_forces
from workings.checks.building.design.summary import BEAM, COLUMN, FOOTING, SLAB, WALL, Analysed, Group
from workings.checks.concrete import materials
from workings.checks.concrete.ductile.column import column
from workings.checks.concrete.ductile.line import line
from workings.checks.concrete.ductile.wall import wall
from workings.checks.concrete.members import flange
from workings.checks.concrete.slabs import slab
from workings.checks.ground.footing import footing
from workings.checks.ground.footing.shape import depth
from workings.engine.errors import Refusal, fold
from workings.engine.sheet.check import Check, ListInput
from workings.engine.sheet.member_name import MemberName
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.values import Quantity, Rows, Value

# The list of each kind, the check that designs it, and the checks above that one, whose results it takes.
DESIGNS: Mapping[str, tuple[str, Check, tuple[Check, ...]]] = {
    SLAB: ("designed_slabs", slab.CHECK, ()),
    BEAM: ("designed_beams", line.CHECK, (flange.CHECK, beam_slab.CHECK)),
    COLUMN: ("designed_columns", column.CHECK, (column_joints.CHECK,)),
    WALL: ("designed_walls", wall.CHECK, ()),
    FOOTING: ("designed_footings", footing.CHECK, (footing_forces.CHECK,)),
}
_FOR_ALL = "set it in _project.yml"


def _same(first: Value, second: Value, columns: Collection[str] = ()) -> bool:
    """A check drops the columns of a list that it does not take, so `first` may lack any but these `columns`."""
    if isinstance(first, Rows) and isinstance(second, Rows):
        return len(first.rows) == len(second.rows) and all(
            key in row and key in other and _same(row[key], other[key])
            for row, other in zip(first.rows, second.rows, strict=True)
            for key in (*row, *(each for each in columns if each in other))
        )
    if isinstance(first, Quantity) and isinstance(second, Quantity):
        return math.isclose(first.si, second.si, rel_tol=1e-6, abs_tol=1e-9)
    return isinstance(first, str) and isinstance(second, str) and fold(first) == fold(second)


def _given_to(name: MemberName, check: Check, table: str) -> Row:
    """What the check took from `with`, from a check above it, or as a parameter."""
    starts = [start for start in name.sheet.check_starts if start.check_id == check.id]
    if len(starts) != 1 or starts[0].label:
        raise Refusal(f"the sheet of {name} must run {check.id} once, without 'as'", table)
    return {each.name: each.value for each in starts[0].given}


def _require_same_inputs(name: MemberName, check: Check, taken: Row, wanted: Row, table: str) -> None:
    for spec in (each for each in check.inputs if each.name in wanted):
        if spec.name not in taken:
            raise Refusal(f"{name} was designed without its {spec.name}; take its schedule from the analysis", table)
        columns = [each.name for each in spec.columns] if isinstance(spec, ListInput) else []
        if not _same(taken[spec.name], wanted[spec.name], columns):
            advice = _FOR_ALL if spec.name == "concrete" else "change the description of the building instead"
            raise Refusal(f"{name} was designed with another {spec.name} than was analysed; {advice}", table)


def _require_same_lists(sheet: Sheet, name: str, taken: Row, check: Check, table: str) -> None:
    def sheets(rows: Value | None) -> list[str]:
        names = (row["member"] for row in rows.rows) if isinstance(rows, Rows) else ()
        return [each.sheet.id if isinstance(each, MemberName) else "" for each in names]

    for other in (each.name for each in check.inputs if each.name.startswith("designed_") and each.name in taken):
        if sheets(taken[other]) != sheets(sheet.given.get(other)):
            raise Refusal(f"{name} was designed with other {other} than this sheet has", table)


def _require_same_factors(sheet: Sheet, basis: Analysed, name: str, given: Row, table: str) -> None:
    """Slabs and footings combine their own loads, and capacity design compares one member's strength with another's."""
    symbols = [each.symbol for each in materials.PARAMETERS]
    (own := sheet.draft()).consult(*symbols)
    for key, factor in {**{each.name: own[each] for each in symbols}, **basis.factors}.items():
        if isinstance(taken := given.get(key), Quantity) and not math.isclose(taken.si, factor):
            raise Refusal(f"{name} was designed with another {key} than the building has; {_FOR_ALL}", table)


def _require_free_standing(name: str, taken: Row, design: Row, table: str) -> None:
    if _same(taken.get("ties", ""), "yes"):
        raise Refusal(f"nothing verifies that ties can hold {name}, so it must not slide alone; remove ties", table)
    if not _same(taken[depth.name], design[depth.name]):
        raise Refusal(f"{name} has two values of {depth.name}; give it only under inputs", table)


def require_as_analysed(sheet: Sheet, basis: Analysed | None, group: Group) -> None:
    """Lists that are all typed have no `basis`, and nothing to be compared with."""
    (table, check, joins), name = DESIGNS[group.kind], group.name
    if basis is None and not isinstance(name, MemberName):
        return
    if basis is None:
        raise Refusal(f"{name} cannot be compared with a typed analysed_building; give it building.summary", table)
    if not isinstance(name, MemberName):
        raise Refusal(f"{table} must be the members of a schedule, such as {group.kind}s.members", table)
    given, values = _given_to(name, check, table), name.sheet.values
    wanted = {**basis.rows[name], **({} if group.kind == FOOTING else {"concrete": basis.concrete})}
    for each in (check, *joins):
        taken = {**values, **_given_to(name, each, table)}
        _require_same_inputs(name, each, taken, wanted, table)
        _require_same_lists(sheet, name, taken, each, table)
    _require_same_factors(sheet, basis, name, given, table)
    # The check's own working values have these names too, but they are not among what it was given.
    for key, advice in (("f_ck", "concrete"), ("f_cd", "concrete"), ("f_yd", "steel")) if group.kind != FOOTING else ():
        if key in given or any(each.name == key for each in name.sheet.inputs):
            raise Refusal(f"{name} was designed with its own {key}; give only the class, as {advice}", table)
    for key in (each.name for join in joins for each in (*join.results, *join.other_results)):
        if key not in given or not _same(given[key], values[key]):
            raise Refusal(f"{check.id} of {name} must take its {key} from the check above it", table)
    if group.kind == FOOTING:
        _require_free_standing(name, {**values, **given}, group.design, table)
