"""A line that is filled into a stencil is the line that would be written from scratch."""

from hypothesis import given
from hypothesis import strategies as st

from workings.engine.algebra.expression import Symbol, least, sqrt
from workings.engine.algebra.formula import Formula
from workings.engine.algebra.units import ONE, kN, m
from workings.engine.sheet.steps import FormulaStep
from workings.engine.typeset.breaks import grouped
from workings.engine.typeset.digits import operands_for
from workings.engine.typeset.layout import Layout
from workings.engine.typeset.lines import lines_of
from workings.engine.typeset.notation import Latex, Notation
from workings.engine.typeset.style import Style
from workings.publish.writers.html.mathml import line_html, math

F, L, k = Symbol("F", kN), Symbol("L", m), Symbol("k", ONE)
R = Formula("R", kN, "", None, least(F * k**2 - F, F / L * L) + sqrt(abs(k)) * F)
NUMBERS = st.floats(1e-6, 1e9) | st.floats(-1e9, -1e-6) | st.sampled_from([1.0, 1000.0, 2.5, -2.5])


def line_of(formula, values, notation):
    (line,) = lines_of(FormulaStep(formula, values, formula.expression.evaluate(values)), notation)
    return line


@given(NUMBERS, NUMBERS, NUMBERS, st.booleans())
def test_each_slot_gets_its_own_number(force, length, factor, has_comma):
    values, notation = {"F": force, "k": factor, "L": length}, Latex(Style(decimal_comma=has_comma))
    line, layout = line_of(R, values, notation), Layout(notation)
    result = notation.rounded(R.expression.evaluate(values), kN)
    operands = operands_for(R.expression, values, result, notation.style)
    numbers = Layout(notation, {name: layout.number(each) for name, each in operands.items()}).of(R.expression)
    assert line.text == f"R = {layout.of(R.expression).text} = {numbers.text} = {layout.number(result).text}"
    spans = ("<wbr>".join(math(piece, full_size=True) for piece in group) for group in grouped(line))
    assert line_html(line) == "".join(f"<span>{each}</span>" for each in spans)


def test_numbers_that_read_as_the_result_are_not_repeated():
    opposite = Formula("R", kN, "", None, -F)
    assert line_of(opposite, {"F": 5e3}, Notation()).text == "R = -F = -5 kN"
    assert line_of(opposite, {"F": -5e3}, Notation()).text == "R = -F = -(-5 kN) = 5 kN"
