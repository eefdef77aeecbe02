"""A text that was read on one sheet may mean something else on the next."""

import pytest


def test_a_word_is_a_unit_on_one_sheet_and_a_name_on_the_next(let):
    for _ in range(2):
        assert let("5 kN*psi", psi="0.3")["y"] == pytest.approx(1.5)
        assert let("5 kN*psi").sheet["values"]["y"]["unit"] == "kN*psi"


def test_the_same_formula_takes_the_units_of_each_sheet(let):
    assert let("a + b", a="1 m", b="2 m")["y"] == 3
    assert let("a + b", a="1 m", b="2 kN").refuses("cannot add or subtract")
    assert let("a + b", a="1 m").refuses("unknown name 'b'")
    assert let("a + b", a="10 mm", b="2 cm")["y"] == pytest.approx(30)


def test_a_name_counts_as_used_on_every_sheet(run):
    for _ in range(2):
        assert run("inputs: {a: 1, b: 2}\nsteps: [let: {y: a*b}, verify: y < 3]").code == 0
