import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_with

SPLINES = "n: 8, d: 36 mm, D: 40 mm"


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ("n: 8, d: 40 mm, D: 36 mm, l: 50 mm, p_b: 6 MPa", "more than the minor diameter"),
        ("n: 2.5, d: 36 mm, D: 40 mm, l: 50 mm, p_b: 6 MPa", "whole"),
        (f"{SPLINES}, l: 50 mm, p_b: 6 MPa, T: 90 N*m", "all given"),
        (f"{SPLINES}, T: 90 N*m", "both missing"),
        (f"{SPLINES}, l: 50 mm", "torque is missing"),
        (f"{SPLINES}, p_b: 6 MPa", "torque is missing"),
    ],
)
def test_impossible_splines_are_refused(given, words):
    assert words in refusal(f"use: spline.strength\ngiven: {{{given}}}")


@pytest.mark.parametrize("seed", range(12))
def test_each_unknown_gives_back_the_others(seed):
    draw = random.Random(seed)
    count, minor, pressure = draw.choice([4, 6, 10, 20]), draw.randint(11, 200), draw.randint(4, 20)
    major, length = round(minor * draw.uniform(1.08, 1.3)), round(minor * draw.uniform(0.5, 5))
    splines, radius = f"n: {count}, d: {minor} mm, D: {major} mm", (major + minor) / 4
    torque = pressure * count * length * (major - minor) / 2 * radius
    forward = solve_with("spline.strength", f"{splines}, l: {length} mm, p_b: {pressure} MPa, mu: 0.1")
    assert [number(forward, "T"), number(forward, "F")] == pytest.approx([torque, 0.1 * torque / radius], rel=2e-3)
    loaded = f"{splines}, T: {torque} N*mm"
    assert calculated(solve_with("spline.strength", f"{loaded}, p_b: {pressure} MPa"), "l") == pytest.approx(
        length, 1e-3
    )
    assert number(solve_with("spline.strength", f"{loaded}, l: {length} mm"), "p_b") == pytest.approx(pressure, 1e-3)
    assert_calculator_true(forward)
    assert_clear(*forward.figures)


@pytest.mark.parametrize(
    ("given", "boxed"),
    [
        ("l: 50 mm, p_b: 6 MPa, speed: 300 rpm", {"T", "power"}),
        ("l: 50 mm, power: 3 kW, speed: 300 rpm", {"p_b"}),
        ("T: 90 N*m, p_b: 6 MPa, mu: 0.1", {"l", "F"}),
    ],
)
def test_each_mode_boxes_what_it_finds(given, boxed):
    assert set(solve_with("spline.strength", f"{SPLINES}, {given}").answers) == boxed
