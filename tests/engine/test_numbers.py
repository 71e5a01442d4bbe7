import re

import pytest

from workings.engine import numbers
from workings.engine.parser import parse_expression
from workings.engine.sheet import Sheet
from workings.notation.formulas import formula_latex
from workings.notation.symbols import symbol_latex
from workings.spec.quantities import read_quantity


def printed(formula):
    """Without the braces that only keep a bracket on one line."""
    return re.sub(r"\{(\(.*\))\}", r"\1", formula_latex(formula, {}))


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (196349.54, "196 350"),
        (18.9737, "18.97"),
        (10440306.5, "10.44 × 10⁶"),
        (999999.6, "1 × 10⁶"),
        (2.0005, "2.001"),
        (-2.0005, "-2.001"),
        (1.1 * 100, "110"),
        (0.1 + 0.2, "0.3"),
        (1234.5, "1235"),
        (0.00033183, "331.8 × 10⁻⁶"),
        (-0.0, "0"),
    ],
)
def test_results_print_to_four_figures(value, text):
    assert numbers.readable(numbers.rounded(value)) == text


def test_noise_tips_no_rounding():
    assert numbers.to_multiple(1.1 * 100, 5, "up") == 110
    assert numbers.to_multiple(0.3 * 3, 0.1, "down") == 0.9
    assert numbers.to_multiple(12.5, 5, "nearest") == 15


@pytest.mark.parametrize(
    ("typed", "working"),
    [("160 cm", 1600), ("500 lbf", 2224.11), ("0.5 in", 12.7), ("1.2345678 kN", 1234.5678), ("1 rad", 57.2958)],
)
def test_a_conversion_is_exact_or_stops_at_six_figures(typed, working):
    assert read_quantity(typed).working.number == working


@pytest.mark.parametrize(
    ("formula", "line"),
    [
        ("a*(b + c)", r"60 \times (-40 + 10.44 \times 10^{6})"),
        ("a - (a - b)", "60 - (60 - (-40))"),
        ("b^2", "(-40)^{2}"),
        ("a*b", r"60 \times (-40)"),
        ("c^2", r"(10.44 \times 10^{6})^{2}"),
        ("-b^2", "-(-40)^{2}"),
        ("a/b/2", r"\frac{60}{-40 \times 2}"),
    ],
)
def test_brackets_follow_precedence_and_sign(formula, line):
    sheet = Sheet()
    for name, value in {"a": "60", "b": "-40", "c": "10.44e6"}.items():
        sheet.give(name, read_quantity(value))
    sheet.let(f"x = {formula}")
    assert printed(sheet.steps[-1].substituted) == line


def test_symbols_print_as_in_a_textbook():
    assert symbol_latex("sigma_c_eye", {}) == r"\sigma_{c,\mathrm{eye}}"
    assert symbol_latex("n_t", {"n_t": "n'"}) == "n'"
    assert symbol_latex("d2", {}) == "d_{2}"
    assert printed(parse_expression("(p - d)*t")) == r"(p - d)\,t"
