"""The moment that a round section resists. The ring may be built at any turn, so the worst counts."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from workings.checks.concrete.bars import Bars
from workings.checks.concrete.cage import A_s
from workings.checks.concrete.circular.ring import A_c, A_s_ring, D, n_ring, r_s
from workings.checks.concrete.circular.stress_block import block_of
from workings.checks.concrete.materials import Laws
from workings.checks.concrete.mechanics.capacity import axial_resistances, uniform_stress
from workings.checks.concrete.mechanics.figure_data import InteractionFigure
from workings.checks.concrete.mechanics.pivots import FAR, Pivots
from workings.checks.concrete.symbols import M_Ed, M_Rd, N_Ed, Phi, x
from workings.checks.standards import GEOMETRY, STATICS
from workings.engine.algebra.expression import Expr, Symbol, call, greatest, least, pi, total
from workings.engine.algebra.formula import Formula, define
from workings.engine.algebra.units import kN, mm, mm2, unit
from workings.engine.sheet.sheet import Sheet
from workings.language import shown

psi = Symbol("psi", unit("°"), shown("Turn of the ring: the angle from the most stretched point to the nearest bar"))
_a_b = Formula("a_b", mm2, shown("Area of one bar"), GEOMETRY, A_s / n_ring)
_PITCH = Formula("Delta_psi", psi.unit, shown("Angle between two bars"), GEOMETRY, 2 * pi / n_ring)
_TURNS, _HALVINGS = 6, 5


@dataclass(frozen=True)
class RingFigure:
    """In SI. `turn` is the angle from the lowest point to a bar, and `x` the depth of the neutral axis."""

    D: float
    radius: float
    count: int
    bar: float
    label: str = ""
    links: float | None = None  # from the face to their centre line
    turn: float = 0
    x: float | None = None


@cache
def _bar(laws: Laws, bar: int) -> tuple[Formula, Formula, Formula]:
    """Its angle, its height and its force."""
    turned = psi if bar == 1 else _bar(laws, bar - 1)[0] + _PITCH
    angle = Formula(f"psi_s{bar}", psi.unit, shown("Angle to bar {0}", bar), GEOMETRY, turned)
    z = Formula(f"z_s{bar}", mm, shown("Height of bar {0} above the centre", bar), GEOMETRY, -r_s * call("cos", angle))
    stress = greatest(least(laws.E * Phi * (x - D / 2 + z), laws.f_y), -laws.f_y)
    return angle, z, Formula(f"F_s{bar}", kN, shown("Force in bar {0}", bar), laws.steel_clause, _a_b * stress)


class _Model:
    def __init__(self, laws: Laws, count: int) -> None:
        self.laws, self.count, self.block = laws, count, block_of(laws)
        angles, self.heights, self.forces = zip(*(_bar(laws, bar) for bar in range(1, count + 1)), strict=True)
        self.places = [_PITCH, *(each for pair in zip(angles, self.heights, strict=True) for each in pair)]
        deepest = D / 2 - self.heights[0] if laws.steel_strain_limited else None
        self.pivots = Pivots(laws, D, deepest, shown("the most compressed point"))
        self.limits = (uniform_stress(laws), *axial_resistances(laws, laws.limits_clause, A_c, A_s))
        steel: list[Expr] = [*self.forces]
        moments = [force * z for force, z in zip(self.forces, self.heights, strict=True)]
        # By whether any concrete is compressed.
        self.axial = {True: total([self.block.force, *steel]), False: total(steel)}
        self.balance = {
            key: Formula("Sigma_N", kN, shown("Balance of axial forces"), STATICS, each - N_Ed)
            for key, each in self.axial.items()
        }
        self.moment = {
            key: define(M_Rd, laws.resistance_clause, total(each))
            for key, each in ((True, [self.block.moment, *moments]), (False, moments))
        }

    def state(self, sheet: Sheet) -> Formula:
        """The forces for the neutral axis on the sheet."""
        self.pivots.strain_plane(sheet)
        if is_compressed := sheet[x] > 0:
            sheet.derive(*self.block.formulas, self.block.force)
        sheet.derive(*self.forces)
        return self.balance[is_compressed]

    def derive_moment(self, sheet: Sheet) -> None:
        is_compressed = sheet[x] > 0
        sheet.derive(*([self.block.moment] if is_compressed else []), self.moment[is_compressed])

    def depths(self, sheet: Sheet) -> list[float]:
        """Nearer to the uniform states, the angles lose their digits."""
        tension = (-FAR, -100, -1, 0) if self.laws.steel_strain_limited else (1e-6, 0.02)
        return [share * sheet[D] for share in (*tension, 0.25, 0.6, 1, 3, 100, 1e5)]

    def resist(self, sheet: Sheet, near: float | None = None) -> None:
        """At the turn on the sheet. `near` is a neutral axis to try first."""
        sheet.derive(*self.places)
        depths = self.depths(sheet)
        if near is not None and 0.02 < near / sheet[D] < 3:
            depths = [0.97 * near, 1.03 * near, *depths]
        sheet.solve(x, self.state, depths)
        self.derive_moment(sheet)

    def worst_turn(self, sheet: Sheet) -> float:
        """Half a spacing holds every turn. The least moment may lie inside it, where a bar starts to yield."""
        span, near = math.pi / self.count, None

        @cache
        def moment(share: float) -> float:
            nonlocal near
            trial = sheet.trial(psi=share * span)
            self.resist(trial, near)
            near = trial[x]
            return trial[M_Rd]

        return _least_at(moment) * span


def _least_at(function: Callable[[float], float]) -> float:
    """Between 0 and 1."""
    step = 1 / _TURNS
    best = min((index * step for index in range(_TURNS + 1)), key=function)
    for _ in range(_HALVINGS):
        step /= 2
        best = min((each for each in (best, best - step, best + step) if 0 <= each <= 1), key=function)
    return best


_model = cache(_Model)


def derive_resistance(sheet: Sheet, laws: Laws, every_turn: bool = True, verify: bool = False) -> None:
    """Derives M_Rd from A_c, A_s, n_ring and r_s. Without `every_turn` it is quick, and may be too high.

    With `verify`, the axial force is verified if there is one.
    """
    model, clause = _model(laws, round(sheet[n_ring])), laws.resistance_clause
    sheet.derive(*model.limits)
    force, limit = (N_Ed, model.limits[1]) if sheet[N_Ed] >= 0 else (abs(N_Ed), model.limits[2])
    if sheet[N_Ed] and (verify or not sheet.holds(force <= limit)):
        sheet.verify(force <= limit, shown("Axial force"), clause)
    if sheet.case(force >= 0.9999 * limit, then=shown("The axial force takes the whole section"), clause=clause):
        sheet.derive(define(M_Rd, clause, 0, shown("No moment resistance is left")))
        return
    sheet.derive(_a_b)
    model.block.state_chords(sheet)
    turn = model.worst_turn(sheet) if every_turn else 0
    sheet.from_search(
        shown("Worst turn of the ring"), shown("it gives the least resistance"), {psi: math.degrees(turn)}
    )
    model.resist(sheet)


def verify_ring(sheet: Sheet, laws: Laws, moment: Expr, every_turn: bool = True) -> None:
    derive_resistance(sheet, laws, every_turn, verify=True)
    description = shown("Bending with axial force") if sheet[N_Ed] else shown("Bending")
    sheet.verify(moment <= M_Rd, description, laws.resistance_clause)


def ring_figure(sheet: Sheet, links: float | None = None) -> RingFigure:
    count, bars = round(sheet[n_ring]), sheet.detail(A_s_ring)
    outline = sheet[D], sheet[r_s], count, math.sqrt(4 * sheet[A_s] / count / math.pi)
    state = (sheet[psi], sheet[x]) if sheet.has(psi) else (0, None)
    return RingFigure(*outline, str(bars) if isinstance(bars, Bars) else "", links, *state)


def draw_ring(sheet: Sheet, laws: Laws, moment: Expr | None = M_Ed) -> None:
    now = sheet.snapshot()
    sheet.figure(shown("The section to scale, with its compressed part"), lambda: ring_figure(now), "sketch")
    if not sheet.has(psi):
        return
    design = None if moment is None else (abs(now[moment]), now[N_Ed])
    sheet.figure(
        shown("Interaction of axial force and moment, at this turn of the ring"),
        lambda: InteractionFigure(_curve(now, laws), design, (now[M_Rd], now[N_Ed]), M_Rd.name),
        "" if now[N_Ed] else "extra",
    )


def _curve(sheet: Sheet, laws: Laws) -> tuple[tuple[float, float], ...]:
    model = _model(laws, round(sheet[n_ring]))
    first, *_, last = model.depths(sheet)
    shares = [-1, -0.3, -0.15, -0.08, -0.03, 0] if laws.steel_strain_limited else []
    shares += [0.01, 0.02, 0.035, *(index / 40 for index in range(2, 41)), 1.08, 1.2, 1.4, 1.7, 2.2, 3, 6]
    points = []
    for depth in (first, *(share * sheet[D] for share in shares), last):
        trial = sheet.trial(x=depth)
        model.state(trial)
        model.derive_moment(trial)
        points.append((trial[M_Rd], trial[model.axial[depth > 0]]))
    return tuple(points)
