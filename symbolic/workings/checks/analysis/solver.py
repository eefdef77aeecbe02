"""A plane frame on fixed bases, solved by PyNiteFEA. Everything is in SI, and numbered from zero."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from workings.checks.analysis.pynite_import import new_model
from workings.checks.analysis.solved_member import SolvedMember

Array = NDArray[np.float64]
STATIONS = np.linspace(0, 1, 101)  # along every member
AXIAL, SHEAR, MOMENT = range(3)


class Member(NamedTuple):
    """A beam runs to the right along its bay. A column runs up its line, to the floor `level`."""

    is_beam: bool
    level: int
    place: int

    @property
    def ends(self) -> tuple[tuple[int, int], tuple[int, int]]:
        """The two joints, each as (column line, floor). The base is floor 0."""
        top = self.level + 1
        return (
            ((self.place, top), (self.place + 1, top)) if self.is_beam else ((self.place, top - 1), (self.place, top))
        )


@dataclass(frozen=True)
class Grid:
    spans: tuple[float, ...]
    heights: tuple[float, ...]

    @cached_property
    def xs(self) -> tuple[float, ...]:
        return (0.0, *accumulate(self.spans))

    @cached_property
    def ys(self) -> tuple[float, ...]:
        return (0.0, *accumulate(self.heights))

    @cached_property
    def members(self) -> dict[Member, int]:
        """Every member, with its index in an array of forces."""
        counts = ((True, len(self.spans)), (False, len(self.xs)))
        found = (
            Member(is_beam, level, place)
            for is_beam, count in counts
            for level in range(len(self.heights))
            for place in range(count)
        )
        return {member: index for index, member in enumerate(found)}

    def mirror(self, member: Member) -> Member:
        return member._replace(place=len(self.spans) - member.is_beam - member.place)

    def length(self, member: Member) -> float:
        return self.spans[member.place] if member.is_beam else self.heights[member.level]


@dataclass(frozen=True)
class Stiffness:
    E: float
    beam: tuple[float, float]  # area and second moment
    column: tuple[float, float]


@dataclass(frozen=True)
class Load:
    """Downward: `even` along the member, a trapezium that `rise`s to its `peak`, and `force` on each upper joint."""

    member: Member
    even: float = 0
    peak: float = 0
    rise: float = 0
    force: float = 0

    def whole(self, grid: Grid) -> float:
        length = grid.length(self.member)
        return self.even * length + self.peak * (length - self.rise) + self.force * (1 + self.member.is_beam)


@dataclass(frozen=True)
class LoadCase:
    loads: Sequence[Load] = ()
    pushes: Sequence[float] = ()  # to the right, on each floor

    def resultant(self, grid: Grid) -> tuple[float, float, float]:
        """The sums of the loads: to the right, downward, and clockwise about the left base."""
        arms = (sum(grid.xs[line] for line, _ in each.member.ends) / 2 for each in self.loads)
        moment = sum(each.whole(grid) * arm for each, arm in zip(self.loads, arms, strict=True))
        moment += sum(push * y for push, y in zip(self.pushes, grid.ys[1:], strict=False))
        return sum(self.pushes), sum(each.whole(grid) for each in self.loads), moment


@dataclass(frozen=True)
class Response:
    """Compression is positive. So is a moment that stretches a beam's bottom or a column's right face."""

    forces: Callable[[], Array]  # by effect, member and station
    shape: Callable[[], Array]  # by member, direction (right, up) and station
    sways: tuple[float, ...]  # the mean of each floor
    reaction: tuple[float, float, float]  # to the left, upward, and anticlockwise about the left base


def _model(grid: Grid, stiffness: Stiffness) -> Any:
    model = new_model()
    model.add_material("concrete", stiffness.E, stiffness.E / 2.4, 0.2, 0)
    for name, (area, inertia) in (("beam", stiffness.beam), ("column", stiffness.column)):
        model.add_section(name, area, inertia, inertia, inertia)
    for line, x in enumerate(grid.xs):
        for height, y in enumerate(grid.ys):
            node, base = model.add_node(str((line, height)), x, y, 0), height == 0
            model.def_support(node, base, base, True, True, True, base)
    for member in grid.members:
        model.add_member(str(member), *map(str, member.ends), "concrete", "beam" if member.is_beam else "column")
    return model


def _apply(model: Any, grid: Grid, name: str, case: LoadCase) -> None:
    for load in case.loads:
        length, rise, peak = grid.length(load.member), load.rise, load.peak
        pieces = (
            (load.even, load.even, 0, length),
            (0, peak, 0, rise),
            (peak, peak, rise, length - rise),
            (peak, 0, length - rise, length),
        )
        for first, last, start, end in pieces:
            if (first or last) and end - start > 1e-9:
                model.add_member_dist_load(str(load.member), "FY", -first, -last, start, end, name)
        for joint in load.member.ends[not load.member.is_beam :]:
            model.add_node_load(str(joint), "FY", -load.force, name)
    for level, push in enumerate(case.pushes, start=1):
        for line in range(len(grid.xs)):
            model.add_node_load(str((line, level)), "FX", push / len(grid.xs), name)
    model.add_load_combo(name, {name: 1})


def _response(model: Any, grid: Grid, solved: Mapping[Member, SolvedMember], name: str) -> Response:
    def forces() -> Array:
        return np.array([each.forces(name) for each in solved.values()]).swapaxes(0, 1)

    def shape() -> Array:
        local = {each: [own.deflection(axis, name) for axis in ("dx", "dy")] for each, own in solved.items()}
        return np.array([(dx, dy) if each.is_beam else (-dy, dx) for each, (dx, dy) in local.items()])

    lines = range(len(grid.xs))
    floors = [[model.nodes[str((line, height))] for line in lines] for height in range(len(grid.ys))]
    bases = floors[0]
    reaction = (
        -sum(float(node.RxnFX[name]) for node in bases),
        sum(float(node.RxnFY[name]) for node in bases),
        sum(float(node.RxnMZ[name] + node.RxnFY[name] * node.X) for node in bases),
    )
    return Response(forces, shape, tuple(float(np.mean([n.DX[name] for n in floor])) for floor in floors[1:]), reaction)


def solve(grid: Grid, stiffness: Stiffness, cases: Mapping[str, LoadCase]) -> dict[str, Response]:
    model = _model(grid, stiffness)
    for name, case in cases.items():
        _apply(model, grid, name, case)
    solved = {each: SolvedMember(model.members[str(each)], len(STATIONS)) for each in grid.members}
    model.analyze_linear(check_stability=False)
    return {name: _response(model, grid, solved, name) for name in cases}
