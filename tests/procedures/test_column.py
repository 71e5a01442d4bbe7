import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_with

E, STRENGTH = 200_000, 330
ENDS = {"hinged": 1, "fixed": 0.5, "fixed-hinged": 0.707, "fixed-free": 2}
# Each section's size, its other givens, its area and its moment of inertia.
SECTIONS = {
    "solid": ("d", 40, "", math.pi * 400, math.pi * 20**4 / 4),
    "ratio": ("d", 40, ", bore_ratio: 0.75", math.pi * 175, math.pi * (20**4 - 15**4) / 4),
    "bore": ("d", 40, ", d_i: 30 mm", math.pi * 175, math.pi * (20**4 - 15**4) / 4),
    "weak": ("t", 10, ", section: I, b_over_t: 4, h_over_t: 5", 1100, 131e4 / 12),
    "strong": ("t", 10, ", section: I, b_over_t: 4, h_over_t: 5, axis: strong", 1100, 419e4 / 12),
}
METHODS = {
    "euler": f"E: {E} MPa",
    "rankine": f"method: rankine, S_yc: {STRENGTH} MPa, inverse_a: 7500",
    "short": f"method: johnson, S_yt: {STRENGTH} MPa, E: {E} MPa",
    "long": f"method: johnson, S_yt: {STRENGTH} MPa, E: {E} MPa",
    "offset": f"method: rankine, S_yc: {STRENGTH} MPa, inverse_a: 7500, e: 15 mm",
}


def crippling(method, area, inertia, length):
    euler, crushing = math.pi**2 * E * inertia / length**2, STRENGTH * area
    rankine = 1 / (1 / crushing + length**2 / (7500 * STRENGTH * inertia))
    return {
        "short": crushing - crushing**2 / (4 * euler),
        "rankine": rankine,
        "offset": rankine / (1 + 15 * 20 * area / inertia),
    }.get(method, euler)


@pytest.mark.parametrize(
    ("section", "method"), [(s, m) for s in SECTIONS for m in METHODS if m != "offset" or SECTIONS[s][0] == "d"]
)
def test_every_mode_agrees_with_a_plain_calculation_and_leads_back(section, method):
    draw = random.Random(section + method)
    name, size, shape, area, inertia = SECTIONS[section]
    ends, slenderness = draw.choice(list(ENDS)), draw.uniform(*((10, 100) if method == "short" else (115, 180)))
    length = round(slenderness * math.sqrt(inertia / area) / ENDS[ends])
    load = crippling(method, area, inertia, length * ENDS[ends])
    base, P = f"l: {length} mm, ends: {ends}, {METHODS[method]}{shape}", f"P: {load / 3:.3f} N"

    rated = solve_with("column.buckling", f"{base}, {name}: {size} mm, {P}")
    assert (number(rated, "P_cr"), number(rated, "fos")) == pytest.approx((load, 3), rel=2e-3)
    loaded = solve_with("column.buckling", f"{base}, {name}: {size} mm, fos: 3")
    assert number(loaded, "P") == pytest.approx(load / 3, rel=2e-3)
    sized = solve_with("column.buckling", f"{base}, fos: 3, {P}")
    assert calculated(sized, name) == pytest.approx(size, rel=1e-3)
    assert name in sized.answers
    for solved in (rated, loaded, sized):
        assert solved.solution.is_safe
        assert not solved.warnings
        assert_calculator_true(solved)
    assert_clear(*sized.figures)


def test_an_overloaded_column_is_not_safe():
    given = "A: 1000 mm^2, I: 100000 mm^4, L_e: 2 m, E: 200 GPa"
    assert number(solve_with("column.buckling", given), "P_cr") == pytest.approx(49348, rel=1e-3)
    assert solve_with("column.buckling", f"{given}, P: 20 kN, fos: 2").solution.is_safe
    assert not solve_with("column.buckling", f"{given}, P: 20 kN, fos: 3").solution.is_safe
    assert not solve_with("column.buckling", f"{given}, P: 60 kN").solution.is_safe


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ("d: 20 mm, d_i: 20 mm", "less than `d`"),
        ("d: 20 mm, bore_ratio: 1", "below 1|less than 1"),
        ("d: 20 mm, b: 9 mm, h: 9 mm", "given twice"),
        ("b: 9 mm", "needs `b` and `h`"),
        ("A: 90 mm^2", "go together"),
        ("section: I, t: 5 mm", "an I-section needs"),
        ("t: 9 mm, b: 30 mm, h: 18 mm", "leaves no I-section"),
        ("P: 1 kN", "size is missing"),
        ("d: 20 mm, e: 5 mm", "method: rankine"),
        ("d: 20 mm, inverse_a: 7500", "method: rankine"),
        ("d: 20 mm, method: rankine, S_yc: 300 MPa", "needs its constant"),
        ("d: 20 mm, method: johnson", "needs the strength"),
    ],
)
def test_an_impossible_problem_is_refused(given, said):
    message = refusal(f"use: column.buckling\ngiven: {{l: 1 m, E: 200 GPa, {given}}}")
    assert any(words in message for words in said.split("|"))
