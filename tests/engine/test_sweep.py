"""A sweep over arrays gives what the same trials give one by one."""

import math
import random
from contextlib import suppress

import numpy as np
import pytest

from support.moments import moments_of
from workings.checks.concrete.materials import eurocode_materials
from workings.checks.concrete.mechanics.capacity import axial_limits, extreme_states, moment_of
from workings.checks.concrete.sections.resistance import read_section
from workings.checks.concrete.symbols import M_Rd
from workings.engine.algebra.expression import FUNCTIONS_OF_A_NUMBER, Symbol, call, greatest, least, sign, sqrt
from workings.engine.algebra.formula import Formula
from workings.engine.algebra.units import ONE, MPa, mm, mm2, permille
from workings.engine.errors import NotInLanes, Refusal
from workings.engine.sheet.sheet import Sheet
from workings.engine.sheet.values import Quantity

a, y = Symbol("a", ONE), Symbol("y", ONE)
MANY = [step / 50 for step in range(-100, 101)]


def formula(expression):
    return Formula("f", ONE, "", None, expression)


def outcome(work, value):
    try:
        return work(Sheet({}).trial(a=value))
    except Refusal:
        return None


@pytest.mark.parametrize(
    "expression",
    [
        *(call(name, a) for name in FUNCTIONS_OF_A_NUMBER),
        *(sign(a), sqrt(a), abs(a) ** -1.5, sqrt(a) ** 0, least(1 / a, 3), greatest(sqrt(a), 1, -a), 0.3 - 3 * a + a),
        *(least(0, -2 * a), greatest(a * -1, 0), a / -3, 0.1 + a**3 - a / 7 + 0.2 * a),
    ],
)
def test_each_operation_has_the_same_value_and_the_same_range(expression):
    def work(trial):
        trial.derive(own := formula(expression))
        return (trial[own],)

    expected = {value: outcome(work, value) for value in MANY}
    defined = [value for value in MANY if expected[value]] * 2
    found = [each for (each,) in Sheet({}).sweep(work, a=defined)]
    assert repr(found) == repr([expected[value][0] for value in defined])  # to the last bit, and the sign of zero
    for value in [value for value in MANY if not expected[value]][-2:]:
        with pytest.raises(Refusal, match="f has no value"):
            Sheet({}).sweep(work, a=[*defined, value])


def test_each_lane_takes_its_own_way_through_the_work():
    runs = []

    def work(trial):
        runs.append(None)
        if trial.case(a < -1, then=""):
            return 1, trial[sqrt(-a)]
        total = trial[a]
        total += 1
        return (2, max(total, 0.5)) if trial[a] <= 0 else (3, trial[sqrt(a)])

    found = Sheet({}).sweep(work, a=MANY)
    assert len(runs) == 4
    assert found == [pytest.approx(outcome(work, value)) for value in MANY]


@pytest.mark.parametrize("use", [math.sin, "{:.2f}".format, lambda a: {a: a}[a], lambda a: np.asarray(a, float), int])
def test_what_lanes_cannot_answer_is_worked_alone(use):
    def work(trial):
        with suppress(Exception):  # a handler of the check's must not hide it
            return (float(use(trial[a])),)
        return (99,)

    assert Sheet({}).sweep(work, a=MANY) == [(float(use(value)),) for value in MANY]


def test_lanes_that_outlive_their_pass_decide_nothing():
    kept = []
    Sheet({}).sweep(lambda trial: (kept.append(trial[a]) or 0,), a=MANY)
    with pytest.raises(NotInLanes):
        bool(kept[0] > 0)


def test_a_refusal_in_one_lane_names_its_own_value():
    def work(trial):
        trial.require(a < 2, "too large")
        return (trial[a],)

    with pytest.raises(Refusal, match=r"too large: it needs a < 2, and here a = 2$"):
        Sheet({}).sweep(work, a=MANY)


def test_a_root_is_the_first_between_the_knots_in_each_lane():
    equation = formula(y**2 - (a + 3))

    def work(trial):
        trial.solve(y, lambda _: equation, [5, 1.5, 0, -5])
        return (trial[y],)

    assert [root for (root,) in Sheet({}).sweep(work, a=MANY)] == pytest.approx([math.sqrt(v + 3) for v in MANY])
    with pytest.raises(Refusal, match="no value of y"):
        Sheet({}).sweep(work, a=[*MANY, -4])


@pytest.mark.parametrize("face", [1, 2])
@pytest.mark.parametrize(
    "more", [{}, {"f_ck": (70, MPa)}, {"b_eff": (900, mm), "h_f": (120, mm)}, {"eps_ud": (10, permille)}]
)
def test_moments_in_a_batch_are_those_of_single_sheets(more, face):
    given = {"b": (300, mm), "h": (500, mm), "f_ck": (30, MPa), "f_yd": (435, MPa), "E_s": (200_000, MPa)}
    given |= {"d_1": (50, mm), "d_2": (40, mm), "A_s1": (3000, mm2), "A_s2": (400, mm2)} | more
    values = {name: Quantity(value * unit.factor, unit) for name, (value, unit) in given.items()}
    sheet = Sheet(values, lambda each, _: Quantity({"alpha_cc": 1.0, "gamma_c": 1.5}[each.name], each.unit))
    section = read_section(sheet, eurocode_materials(sheet))
    ends = axial_limits(sheet, section)
    lowest, highest, pick = -sheet[ends.N_t_Rd], sheet[ends.N_c_Rd], random.Random(1)
    forces = [0, 0, lowest, highest, 1.001 * highest, *(1.05 * pick.uniform(lowest, highest) for _ in range(100))]

    def single(force):
        states = extreme_states(trial := sheet.trial(N_Ed=force), section)
        return moment_of(trial, states[face], M_Rd, face) if states else None

    assert moments_of(sheet, section, forces, face) == list(map(single, forces))


def test_a_root_that_is_refused_in_one_lane_is_not_refused_in_the_others():
    def equation(trial):
        trial.require(a < 1.9, "too large")
        trial.derive(own := formula(y - a))
        return own

    def work(trial):
        if trial.holds(a < 1.5):
            return (0,)
        try:
            trial.solve(y, equation, [0, 3])
        except Refusal:
            return (-1,)
        return (trial[y],)

    expected = [0 if each < 1.5 else each if each < 1.9 else -1 for each in MANY]
    assert [each for (each,) in Sheet({}).sweep(work, a=MANY)] == pytest.approx(expected)
