"""Imports PyNiteFEA without matplotlib, which only draws its shear walls and takes a seventh of a frame's run."""

import sys
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from types import ModuleType
from typing import Any

_DRAWING = ("matplotlib", "matplotlib.pyplot", "matplotlib.patches")


class _ImportedWhenCalled(ModuleType):
    """So a program that draws with PyNiteFEA itself still can."""

    def __getattr__(self, name: str) -> Callable[..., Any]:
        if name.startswith("_"):
            raise AttributeError(name)
        return lambda *given, **named: getattr(import_module(self.__name__), name)(*given, **named)


def new_model() -> Any:
    if "Pynite" not in sys.modules and "matplotlib" not in sys.modules:
        later = {name: _ImportedWhenCalled(name) for name in _DRAWING}
        vars(later["matplotlib"]).update(pyplot=later["matplotlib.pyplot"], patches=later["matplotlib.patches"])
        sys.modules.update(later)
        try:
            with suppress(Exception):  # a version that needs more of matplotlib is imported as usual, below
                import_module("Pynite")
        finally:
            for name in later:
                del sys.modules[name]
    return import_module("Pynite").FEModel3D()
