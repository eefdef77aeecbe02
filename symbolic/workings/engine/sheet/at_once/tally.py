"""Tells when rows or load cases are better worked at once. The results are the same either way."""

_FEWEST = 12  # they part into about five groups, and a group takes as long as two alone
_PAY_FOR_NUMPY = 100  # this many take as long as importing it does


class Tally:
    def __init__(self) -> None:
        self._so_far = 0

    def pays_for_arrays(self, count: int) -> bool:
        self._so_far += count if count >= _FEWEST else 0
        return count >= _FEWEST and self._so_far >= _PAY_FOR_NUMPY


TALLY = Tally()
