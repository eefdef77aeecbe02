"""Whether a value is one that a check's input can take."""

from collections.abc import Mapping

from workings.engine.algebra.units import ONE, describe
from workings.engine.errors import NotInLanes, did_you_mean, fold
from workings.engine.sheet.check import Input, ListInput, Number, Word
from workings.engine.sheet.values import Quantity, Rows, Value
from workings.engine.typeset.digits import rounded
from workings.engine.typeset.notation import Notation
from workings.language import shown
from workings.project.errors import Location, fault
from workings.project.values.scope import Binding
from workings.project.values.spaced_bars import require_per_length_as_wanted

LONGEST_LIST = 200


def accepted(spec: Input, found: Binding) -> Value:
    if isinstance(spec, Number):
        return next((each for each in spec.words if found.value == each), None) or accepted_number(spec, found)
    if isinstance(spec, Word):
        return _word(spec, found)
    if not isinstance(found.value, Rows):
        raise fault(found.location, f"{spec.name} must be a list, or the name of a .csv or .xlsx file")
    # A list that was worked out may have more columns than this check needs. One that was typed may not.
    names = [column.name for column in spec.columns]
    rows = found.rows or [
        {name: Binding(row[name], found.location, "") for name in names if name in row} for row in found.value.rows
    ]
    return Rows(tuple(_row(spec, row, found.location) for row in rows))


def _row(table: ListInput, row: Mapping[str, Binding], at: Location) -> dict[str, Value]:
    columns = {column.name: column for column in table.columns}
    for key, cell in row.items():
        if key not in columns:
            hint = did_you_mean(key, columns, f"use {', '.join(columns)}")
            raise fault(cell.location, f"unknown key '{key}' in {table.name}{hint}")
    for column in table.columns:
        if column.required and column.name not in row:
            at = next((cell.location for cell in row.values()), at)
            raise fault(Location(at.path, at.line), f"this entry of {table.name} needs {column.name}")
    return {key: accepted(columns[key], cell) for key, cell in row.items()}


def accepted_number(spec: Number, found: Binding) -> Quantity:
    require_per_length_as_wanted(spec.symbol, found)
    name, unit, value = spec.name, spec.symbol.unit, found.value
    if found.not_a_number:
        raise fault(found.location, f"{name}: {found.not_a_number}")
    if not isinstance(value, Quantity):
        raise fault(found.location, f"{name} must be {describe(unit.dimension)}")
    if value.unit == ONE and value.si == 0:
        value = Quantity(0.0, unit, origin=value.origin)
    # An angle or a percentage has no dimension, so a bare 30 would pass as 30 radians or as 3000%.
    is_bare = value.unit == ONE and found.written.lstrip("-−+")[:1].isdigit()
    if is_bare and unit.dimension == ONE.dimension and unit != ONE and (unit.pretty == "°" or abs(value.si) >= 1):
        raise fault(found.location, f"{name} needs its unit, so write '{value.value:g} {unit.pretty}' or the like")
    if value.unit.dimension != unit.dimension:
        example = (
            f"head the column '{name} [{unit.text}]'"
            if found.location.column
            else f"write '{value.value:g} {unit.text}'"
        )
        hint = f"; it needs its unit, so {example} or the like" if value.unit == ONE else ""
        raise fault(
            found.location, f"{name} must be {describe(unit.dimension)}, not {describe(value.unit.dimension)}{hint}"
        )
    if (spec.sign == "positive" and value.si <= 0) or (spec.sign == "not negative" and value.si < 0):
        wanted = "be greater than zero" if spec.sign == "positive" else "not be negative"
        raise fault(found.location, f"{name} must {wanted}")
    if spec.sign == "any" and abs(value.si) < 1e-12:  # a solver's noise
        value = Quantity(0.0, value.unit, origin=value.origin)
    if value.si and not 1e-20 < abs(value.si) < 1e20:
        raise fault(found.location, f"{name} is far outside any real value; check its digits and its unit")
    return value


def require_sign(spec: Number, found: Binding) -> None:
    """For an input of a check file, whose author can allow the other sign."""
    if spec.sign == "not negative" and isinstance(found.value, Quantity) and found.value.si < 0:
        advice = "if the check is right for either sign, give it 'sign: any' under takes"
        raise fault(found.location, f"{spec.name} must not be negative; {advice}")


def implausible(spec: Input, value: Value, notation: Notation) -> str:
    """A warning, or nothing."""
    if not isinstance(spec, Number) or not isinstance(value, Quantity) or not spec.plausible:
        return ""
    unit = spec.symbol.unit
    if spec.plausible[0] <= round(value.si / unit.factor, 9) <= spec.plausible[1]:
        return ""
    low, high = (notation.number(rounded(limit * unit.factor, unit)) for limit in spec.plausible)
    given = notation.number(rounded(value.si, value.unit))
    return shown("{0} = {1} is outside the usual {2} to {3}. Check it.", spec.name, given, low, high)


def _word(spec: Word, found: Binding) -> str:
    if isinstance(found.value, Rows):
        raise fault(found.location, f"{spec.name} must be a single word")
    if isinstance(found.value, Quantity) and not isinstance(found.value.si, int | float):
        raise NotInLanes  # a number such as 12 mm is taken as it is written, and each row writes its own
    word = found.value if isinstance(found.value, str) else found.written
    if not spec.choices:
        return word
    choice = next((each for each in spec.choices if fold(each) == fold(word)), None)
    if choice is None:
        hint = did_you_mean(word, spec.choices, f"write one of {', '.join(spec.choices)}")
        raise fault(found.location, f"{spec.name} cannot be '{word}'{hint}")
    return choice
