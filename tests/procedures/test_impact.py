import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_with

E = 200_000
SHAPES = {"round": "d: 30 mm", "ratio": "b: 24 mm, t_over_b: 2", "depth": "b: 24 mm, t: 48 mm"}


def maximum(member, shape, W, length, h, v):
    """The stress and the deflection, from the member's stiffness."""
    area, inertia, y = (math.pi * 225, math.pi * 30**4 / 64, 15) if shape == "round" else (1152, 24 * 48**3 / 12, 24)
    stiffness, stress_per_newton = {
        "bar": (area * E / length, 1 / area),
        "beam": (48 * E * inertia / length**3, length * y / (4 * inertia)),
        "cantilever": (3 * E * inertia / length**3, length * y / inertia),
    }[member]
    force = 1000 * v * math.sqrt(W / 9810 * stiffness) if v else W + math.sqrt(W**2 + 2 * W * h * stiffness)
    return force * stress_per_newton, force / stiffness


@pytest.mark.parametrize("blow", ["fall", "sudden", "velocity"])
@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("member", ["bar", "beam", "cantilever"])
def test_every_mode_agrees_with_the_stiffness_and_leads_back(member, shape, blow):
    draw = random.Random(member + shape + blow)
    W, length = draw.randint(50, 600), draw.randint(300, 1500)
    h, v = draw.randint(5, 60) if blow == "fall" else 0, draw.randint(2, 9) / 10 if blow == "velocity" else 0
    stress, deflection = maximum(member, shape, W, length, h, v)
    base = f"member: {member}, l: {length} mm, E: 200 GPa"
    how = {"fall": f", h: {h} mm", "sudden": "", "velocity": f", v: {v} m/s"}[blow]
    section, limit = SHAPES[shape], f"sigma_t: {stress:.6f} MPa"

    forward = solve_with("stress.impact", f"{base}, W: {W} N, {section}{how}")
    assert list(forward.answers) == ["sigma_max", "delta"]
    assert (number(forward, "sigma_max"), number(forward, "delta")) == pytest.approx((stress, deflection), rel=2e-3)

    size, rest = section[0], section.partition(" mm")[2]
    sized = solve_with("stress.impact", f"{base}, W: {W} N, {limit}{rest}{how}")
    assert calculated(sized, size) == pytest.approx(30 if size == "d" else 24, rel=2e-3)
    assert list(sized.answers) == [size, *(["t"] if shape == "ratio" else [])]

    weighed = solve_with("stress.impact", f"{base}, {limit}, {section}{how}")
    assert list(weighed.answers) == ["W"]
    assert number(weighed, "W") == pytest.approx(W, rel=3e-3)
    if h:
        dropped = solve_with("stress.impact", f"{base}, W: {W} N, {limit}, {section}")
        assert list(dropped.answers) == ["h"]
        assert number(dropped, "h") == pytest.approx(h, rel=5e-3)
    for solved in (forward, sized, weighed):
        assert solved.solution.is_safe
        assert not solved.warnings
        assert_calculator_true(solved)
    assert_clear(*sized.figures)


def test_a_given_bar_is_checked_or_gets_its_factor_of_safety():
    given = "W: 500 N, h: 20 mm, d: 25 mm, l: 2 m, E: 200 GPa"
    assert not solve_with("stress.impact", f"{given}, sigma_t: 60 MPa").solution.is_safe
    rated = solve_with("stress.impact", f"{given}, S_yt: 260 MPa")
    assert "fos" in rated.answers
    assert number(rated, "fos") == pytest.approx(260 / 64.857, rel=1e-3)


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ("W: 1 kN, d: 20 mm, h: 5 mm, v: 1 m/s", "not both"),
        ("W: 1 kN, d: 20 mm, b: 9 mm, t: 9 mm", "given twice"),
        ("W: 1 kN, A: 200 mm^2, t: 9 mm", "given twice"),
        ("W: 1 kN, b: 9 mm, t: 9 mm, t_over_b: 2", "Leave one"),
        ("W: 1 kN, b: 9 mm", "depth is missing"),
        ("W: 1 kN, A: 200 mm^2, member: beam", "shape of its section"),
        ("W: 1 kN, h: 5 mm", "section is missing"),
        ("d: 20 mm, h: 5 mm", "weight is missing"),
        ("W: 20 kN, d: 20 mm, sigma_t: 100 MPa", "even with no fall"),
        ("W: 1 kN, d: 20 mm, h: -5 mm", "at least 0"),
    ],
)
def test_an_impossible_problem_is_refused(given, said):
    assert said in refusal(f"use: stress.impact\ngiven: {{l: 1 m, E: 200 GPa, {given}}}")
