"""The printed LaTeX of a substituted line, read back, gives the printed result."""

import random

import pytest

from latex_calculator import keyed_in
from support import CALCULATOR, solve_text
from workings.engine.conventions import Conventions
from workings.engine.sheet import Sheet
from workings.engine.text import formula_text
from workings.errors import SpecError
from workings.notation.formulas import formula_latex
from workings.notation.symbols import number_latex
from workings.spec.quantities import read_quantity

UNITS = {
    "ratio": ["", "", "%"],
    "length": ["mm", "m", "in"],
    "force": ["N", "kN", "lbf"],
    "angle": ["deg", "rad"],
    "speed": ["m/s", "km/h", "m/min"],
}
PATTERNS = {
    "ratio": "{ratio}*{ratio}|{ratio}/{ratio}|{length}/{length}|{force}/{force}|{speed}/{speed}|"
    "({ratio})^2|({ratio})^-1|"
    "sin({angle})|cos({angle})|tan({angle})|sqrt(abs({ratio}))|cbrt({ratio})|exp({ratio}/100)|ln(abs({ratio}))|"
    "log10(abs({ratio}))|{ratio}*pi/4|2*pi*{ratio}|abs({ratio})^(1/3)|{angle}*{ratio}/3|sin(pi*{ratio})|"
    "tanh({ratio})|sinh(tanh({ratio}))|cosh(cos({angle}))|floor(9*tanh({ratio}) + 0.37)|ceil(9*cos({angle}) + 0.37)",
    "length": "{length}*{ratio}|{length}/{ratio}/2|sqrt(({length})^2 + ({length})^2)|{force}*{length}/{force}",
    "force": "{ratio}*{force}|{force}/({ratio}*{ratio})|{force}*({length}/{length})^3",
    "angle": "atan({ratio})|atan2({length}, {length})|{angle}/2|90 - {angle}|2*asin(1/(1 + ({ratio})^2))",
    "speed": "{speed}*{ratio}",
}
ANY_KIND = (
    "{same} + {same}|{same} - {same}|-{same}|min({same}, {same})|max({same}, {same}, {same})|"
    "if({length} < {length}, {same}, {same})|sum({same}, {same})|mean({same}, {same}, {same})"
)


def random_formula(chance, kind, depth):
    if depth == 0 or chance.random() < 0.15:
        return f"{kind}_{chance.randrange(3)}"
    pattern = chance.choice(f"{PATTERNS[kind]}|{ANY_KIND}".replace("same", kind).split("|"))
    while "{" in pattern:
        start, end = pattern.index("{"), pattern.index("}")
        pattern = (
            f"{pattern[:start]}({random_formula(chance, pattern[start + 1 : end], depth - 1)}){pattern[end + 1 :]}"
        )
    return pattern


def random_sheet(chance, typed):
    sheet = Sheet(precision=chance.choice([3, 4, 4, 6]), conventions=Conventions(typed_units=typed))
    for kind, units in UNITS.items():
        for index in range(3):
            size = round(chance.uniform(-4, 9), chance.randrange(4)) or 1
            power = 0 if kind == "angle" else chance.choice([0, 0, 0, 1, 2, 4, 6, -2, -5])
            sheet.give(f"{kind}_{index}", read_quantity(f"{size}e{power} {chance.choice(units)}"))
    return sheet


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("typed", [False, True])
def test_random_lines_give_their_printed_results(seed, typed):
    chance, worked = random.Random(seed), 0
    for _ in range(120):
        sheet, kind = random_sheet(chance, typed), chance.choice(list(UNITS))
        formula = random_formula(chance, kind, chance.randint(1, 4))
        try:
            sheet.let(f"x = {formula}", chance.choice([None, *filter(None, UNITS[kind])]))
        except SpecError:
            continue
        step, worked = sheet.steps[-1], worked + 1
        printed = keyed_in(number_latex(step.value.number))
        right = pytest.approx(printed, rel=5.1 * 10.0**-sheet.precision, abs=0 if printed else 1e-6)
        assert eval(formula_text(step.substituted).replace("^", "**"), CALCULATOR) == right, formula
        for layout in ({}, {"inline": True}, {"widest": 8}):
            assert keyed_in(formula_latex(step.substituted, {}, **layout)) == right, formula
    assert worked > 90


def test_the_calculator_tells_a_line_that_has_lost_its_brackets():
    assert keyed_in(r"(-40)^{2}") == 1600
    assert keyed_in(r"-40^{2}") == -1600
    assert keyed_in(r"(10.44 \times 10^{6})^{2}") != keyed_in(r"10.44 \times 10^{6} \times 2")
    assert keyed_in(r"\frac{196\,350}{2\pi \times 4} - \sin 30^{\circ}") == pytest.approx(7812.02, abs=0.01)


@pytest.mark.parametrize(
    ("formula", "in_symbols", "with_numbers", "value"),
    [
        ("z/cos(psi)^3", r"\frac{z}{\cos^{3} \psi }", r"\frac{20}{\cos^{3} 60^{\circ}}", 160),
        ("cos(psi)^2*z", r"\cos^{2} \psi  \times z", r"\cos^{2} 60^{\circ} \times 20", 5),
        ("sin(psi/2)^2", r"\sin^{2}\left(\frac{\psi }{2}\right)", r"\sin^{2}", 0.25),
        ("cos(psi)^-1", r"(\cos \psi )", r"(\cos 60^{\circ})", 2),
        ("cos(psi)^0.5", r"(\cos \psi )", r"(\cos 60^{\circ})", 0.5**0.5),
    ],
)
def test_a_whole_power_of_a_trigonometric_function_stands_on_its_name(formula, in_symbols, with_numbers, value):
    step = solve_text(f"given: {{z: 20, psi: 60 deg}}\nsteps:\n  - let: x = {formula}\n").solution.steps[-1]
    substituted = formula_latex(step.substituted, {})
    assert in_symbols.replace(" ", "") in formula_latex(step.formula, {}).replace(" ", "")
    assert with_numbers in substituted
    assert keyed_in(substituted) == pytest.approx(value)
