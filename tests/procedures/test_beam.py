import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_with

# Each section's givens, its depth, and its width at a distance from the inner fibre.
SECTIONS = {
    "rectangle": ("b: 30 mm, h: 50 mm", 50, lambda y: 30),
    "circle": ("d: 40 mm", 40, lambda y: 2 * math.sqrt(y * (40 - y))),
    "trapezium": ("b_i: 60 mm, b_o: 20 mm, h: 80 mm", 80, lambda y: 60 - y / 2),
    "strips": ("strips: [[80, 20], [15, 60], [40, 20]]", 100, lambda y: 80 if y < 20 else 15 if y < 80 else 40),
}


def stresses(depth, width, inner, P, x=None, M=None):
    """At the inner and outer fibres, by summing thin slices."""
    slices = [(inner + y, width(y) * depth / 4000) for y in (depth * (i + 0.5) / 4000 for i in range(4000))]
    area = sum(a for _, a in slices)
    centroid, neutral = sum(r * a for r, a in slices) / area, area / sum(a / r for r, a in slices)
    moment = P * ((inner if x is None else x) + centroid - inner) if M is None else M
    return [P / area + moment * (neutral - r) / (area * (centroid - neutral) * r) for r in (inner, inner + depth)]


@pytest.mark.parametrize("loading", ["centre", "offset", "moment", "both"])
@pytest.mark.parametrize("section", SECTIONS)
def test_every_mode_agrees_with_thin_slices_and_leads_back(section, loading):
    draw = random.Random(section + loading)
    sizes, depth, width = SECTIONS[section]
    inner, P = draw.randint(30, 300), 0 if loading == "moment" else draw.randint(2000, 9000)
    x = draw.randint(20, 400) if loading == "offset" else None
    M = draw.randint(2, 9) * 100_000 if loading in ("moment", "both") else None
    expected = stresses(depth, width, inner, P, x, M)
    base = f"section: {section}" + (f", x: {x} mm" if x else "") + (f", M: {M} N*mm" if M else "")
    load, radius, limit = f", P: {P} N" if P else "", f"R_i: {inner} mm", f"sigma_t: {expected[0]:.6f} MPa"

    forward = solve_with("beam.curved", f"{base}, {sizes}, {radius}{load}")
    assert list(forward.answers) == ["sigma_i", "sigma_o"]
    assert [number(forward, name) for name in forward.answers] == pytest.approx(expected, rel=2e-3)
    assert_clear(*forward.figures)
    solutions = [forward]
    if not M:
        solutions.append(solve_with("beam.curved", f"{base}, {sizes}, {radius}, {limit}"))
        assert list(solutions[-1].answers) == ["P"]
        assert number(solutions[-1], "P") == pytest.approx(P, rel=2e-3)
    if section == "circle":
        for bend in (radius, f"R_over_d: {inner / 40 + 0.5}"):
            solutions.append(solve_with("beam.curved", f"{base}, {bend}, {limit}{load}"))
            assert list(solutions[-1].answers) == ["d"]
            assert calculated(solutions[-1], "d") == pytest.approx(40, rel=1e-3)
    for solved in solutions:
        assert solved.solution.is_safe
        assert not solved.warnings
        assert_calculator_true(solved)


@pytest.mark.parametrize("way", [1, -1])
def test_the_larger_stress_gives_the_factor_of_safety_whichever_way_it_bends(way):
    given = f"section: rectangle, b: 30 mm, h: 50 mm, R_i: 75 mm, M: {800 * way} N*m"
    rated = solve_with("beam.curved", f"{given}, S_yt: 300 MPa")
    assert number(rated, "fos") == pytest.approx(300 / 76.776, rel=1e-3)
    assert not solve_with("beam.curved", f"{given}, sigma_t: 100 MPa, sigma_c: 50 MPa").solution.is_safe
    assert not solve_with("beam.curved", f"{given}, sigma_t: 50 MPa, sigma_c: 100 MPa").solution.is_safe


@pytest.mark.parametrize("x", [None, 300])
def test_a_safe_load_that_overstresses_the_outer_fibre_is_revised(x):
    sizes, depth, width = SECTIONS["strips"]
    given = f"section: strips, {sizes}, R_i: 200 mm, sigma_t: 100 MPa, sigma_c: 60 MPa" + (f", x: {x} mm" if x else "")
    assert not solve_with("beam.curved", given).solution.is_safe
    revised = solve_with("beam.curved", given, "revise: true")
    assert revised.solution.is_safe
    assert number(revised, "P") == pytest.approx(-60 / stresses(depth, width, 200, 1, x)[1], rel=1e-3)


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ("section: circle, d: 20 mm, P: 1 kN", "radius is missing"),
        ("section: circle, d: 20 mm, P: 1 kN, R_i: 50 mm, R_over_d: 3", "not both"),
        ("section: circle, d: 20 mm, P: 1 kN, R_over_d: 0.5", "0.5"),
        ("section: circle, d: 20 mm, R_i: 50 mm", "load is missing"),
        ("section: circle, P: 1 kN, R_i: 50 mm", "diameter is missing"),
        ("section: circle, P: -1 kN, R_i: 50 mm, sigma_t: 80 MPa", "opens the bend"),
        ("section: circle, d: 20 mm, R_i: 50 mm, M: 9 N*m, x: 9 mm", "either `M` or `x`"),
        ("section: circle, d: 2 mm, R_i: 5 m, P: 1 N", "slightly curved"),
        ("section: rectangle, d: 20 mm, R_i: 50 mm, P: 1 kN", "section: circle"),
        ("section: rectangle, b: 20 mm, R_i: 50 mm, P: 1 kN", "`h`"),
        ("section: strips, R_i: 50 mm, P: 1 kN", "`strips`"),
        ("section: strips, strips: [[20, -5]], R_i: 50 mm, P: 1 kN", "-5"),
    ],
)
def test_an_impossible_problem_is_refused(given, said):
    assert said in refusal(f"use: beam.curved\ngiven: {{{given}}}")
