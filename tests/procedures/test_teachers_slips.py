"""Givens that a teacher may well type, and that must not pass in silence."""

import pytest

from support import number, refusal, solve_with


@pytest.mark.parametrize(
    ("use", "given", "words"),
    [
        ("column.buckling", "d: 50 mm, l: 2 m, method: rankine, inverse_a: 1/7500, S_yc: 320 MPa", "reciprocal"),
        ("coupling.bushed-pin", "T: 265 N*m, tau: 40 MPa, p_b: 0.8 MPa, D_1: 50 mm", "lies within the hub"),
        ("fatigue.life", "S_ut: 600 MPa, N: 20000, sigma_m: 50 MPa, sigma_v: 300 MPa", "are both given"),
        ("fatigue.life", "S_ut: 600 MPa, N: 20000, sigma_m: 700 MPa", "reaches the ultimate strength"),
        ("spline.strength", "n: 6, d: 23 mm, D: 26 mm, l: 40 mm, power: 3 kW", "`speed` is missing"),
    ],
)
def test_the_slip_is_named(use, given, words):
    assert words in refusal(f"use: {use}\ngiven: {{{given}}}")


def test_a_notch_without_its_sensitivity_is_warned_of_once():
    (warning,) = solve_with("fatigue.life", "S_ut: 600 MPa, K_t: 2, sigma_v: 320 MPa").warnings
    assert "`q`" in str(warning)


@pytest.mark.parametrize(
    ("given", "stress"),
    [("d: 3 mm, D: 30 mm, M: 2 N*m", 815.3), ("kind: spiral, b: 10 mm, t: 0.5 mm, M: 100 N*mm", 480)],
)
def test_a_torsion_spring_with_nothing_left_out_is_checked(given, stress):
    solved = solve_with("spring.torsion", f"{given}, sigma_b: 900 MPa")
    assert number(solved, "sigma_b_actual") == pytest.approx(stress, rel=1e-3)
    assert "sigma_b_actual" in solved.answers
