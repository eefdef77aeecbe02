"""A used sheet that comes from kept work."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

from workings.engine.sheet.calculation import Calculation

NOT_KEPT = ("steps", "pictures", "compared", "load_cases")  # fields
ALSO_KEPT = ("status", "utilisation", "cautions", "check_starts")  # properties that would need the steps


class Lent(Calculation):
    """It has what other sheets read. If one asks for more, as for its steps, the sheet is worked out after all.

    `places` has the anchor and the description of each value.
    """

    places: Mapping[str, tuple[str, str]]
    _work_out: Callable[[], Calculation]

    @classmethod
    def of(cls, kept: Mapping[str, Any], work_out: Callable[[], Calculation]) -> Lent:
        sheet = object.__new__(cls)
        vars(sheet).update(kept, _work_out=work_out)
        return sheet

    @cached_property
    def worked_out(self) -> Calculation:
        return self._work_out()

    def __getattribute__(self, name: str) -> Any:
        if name in NOT_KEPT:
            return getattr(self.worked_out, name)
        return object.__getattribute__(self, "__dict__")[name] if name in ALSO_KEPT else super().__getattribute__(name)
