"""Keeps the garbage collector from slowing large jobs. It imports nothing of ours, so it can wrap imports too.

The objects of a sheet's run avoid referring to each other in a circle. Python then frees them without the collector,
which would take a tenth of the time of a sheet.
"""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def fewer_collections() -> Iterator[None]:
    """By default Python looks for garbage so often that it takes a third of the time."""
    thresholds = gc.get_threshold()
    gc.set_threshold(max(thresholds[0], 100_000) if thresholds[0] else 0, *thresholds[1:])
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
