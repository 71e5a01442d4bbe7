"""Preloaded bolts and turnbuckles, against plain calculations."""

import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_text, solve_with
from workings.engine.steps import Check

PITCHES = {3: 0.5, 4: 0.7, 5: 0.8, 6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2, 18: 2.5, 20: 2.5, 22: 2.5, 24: 3}
PITCHES |= {27: 3, 30: 3.5, 33: 3.5, 36: 4, 39: 4, 42: 4.5, 45: 4.5, 48: 5, 52: 5, 56: 5.5, 60: 5.5, 64: 6}
CORES = {d: d - 1.22687 * pitch for d, pitch in PITCHES.items()}
JOINT = "P: 10 kN, preload: 12 kN, K: 0.25"
RODS = "P: 30 kN, sigma_t: 80 MPa, tau: 40 MPa"


def area(d):
    return math.pi / 4 * CORES[d] ** 2


def failed(solved):
    return [step for step in solved.solution.steps if isinstance(step, Check) and not step.passed]


@pytest.mark.parametrize(
    ("use", "given", "words"),
    [
        ("preload", f"{JOINT}, preload_ratio: 2", "takes the place of `preload`"),
        ("preload", f"{JOINT}, stiffness_ratio: 2", "takes the place of `K`"),
        ("preload", f"{JOINT}, P_max: 9 kN", "takes the place of `P`"),
        ("preload", "preload_ratio: 2, K: 0.5", "needs an external load"),
        ("preload", "preload: 9 kN, K: 1", "does not open"),
        ("preload", f"{JOINT}, S_e: 200 MPa, S_yt: 400 MPa", "both are missing"),
        ("preload", f"{JOINT}, S_e: 200 MPa, S_ut: 600 MPa, fos: 2", "`S_yt` is needed"),
        ("preload", f"{JOINT}, P_min: 2 kN, S_yt: 400 MPa, fos: 2", "endurance limit is missing"),
        ("preload", f"{JOINT}, P_min: 12 kN, material: 30C8, fos: 2", "more than the maximum"),
        ("preload", f"{JOINT}, P_min: 2 kN, material: 30C8, fos: 2, K_t: 3", "Give `q`"),
        ("preload", f"{JOINT}, criterion: goodman-preload, S_ut: 400 MPa, size: M6", "would break"),
        ("preload", "S_e: 200 MPa, S_yt: 400 MPa, fos: 2", "needs its maximum"),
        ("turnbuckle", "P: 30 kN, sigma_t: 80 MPa", "both `sigma_t` and `tau`"),
        ("turnbuckle", "P: 30 kN, size: M30", "both `sigma_t` and `tau`"),
        ("turnbuckle", "P: 900 kN, S_yt: 380 MPa, fos: 5, method: torsion", "no bolt up to M64"),
        ("turnbuckle", "P: -3 kN, S_yt: 380 MPa, fos: 5", "more than 0"),
    ],
)
def test_an_impossible_problem_is_refused(use, given, words):
    assert words in refusal(f"use: bolt.{use}\ngiven: {{{given}}}")


@pytest.mark.parametrize("criterion", ["soderberg", "goodman", "goodman-preload"])
@pytest.mark.parametrize("seed", range(9))
def test_a_bolt_in_fatigue_is_the_smallest_that_has_its_factor_of_safety(criterion, seed):
    draw = random.Random(seed).randint
    n, high, ratio, fos = draw(1, 6), draw(10, 60) * 1000, draw(1, 5), draw(15, 25) / 10
    low, share = high * (seed % 2) / 4, 1 / (1 + ratio)
    tightening, tension = [
        (f"preload: {high} N", lambda d: high),
        ("preload_ratio: 1.5", lambda d: 1.5 * high / n),
        ("preload: ordinary", lambda d: 1420 * d),
    ][seed % 3]

    def safety(d):
        mean, variable = tension(d) + share * (high + low) / (2 * n), share * (high - low) / (2 * n)
        fatigue = (1 + 0.8 * 2) * variable / (300 * 0.85 * 0.897)
        if criterion == "goodman-preload":
            return (area(d) - tension(d) / 600) / (fatigue + (mean - tension(d)) / 600)
        return area(d) / (fatigue + mean / (400 if criterion == "soderberg" else 600))

    given = f"P_max: {high} N, P_min: {low} N, n: {n}, {tightening}, stiffness_ratio: {ratio}, criterion: {criterion}"
    given += ", S_yt: 400 MPa, S_ut: 600 MPa, K_t: 3, q: 0.8, K_sz: 0.85, reliability: 90 %"
    d = next(d for d in CORES if safety(d) >= fos)
    designed, checked = (solve_with("bolt.preload", f"{given}, {more}") for more in (f"fos: {fos}", f"size: M{d}"))
    assert number(designed, "d") == d
    assert number(checked, "fos") == pytest.approx(safety(d), rel=3e-3)
    again = solve_with("bolt.preload", f"{given}, fos: {safety(d) * 0.9999:.5f}")
    assert number(again, "A_c") == pytest.approx(area(d), rel=3e-3)
    assert_calculator_true(designed)
    assert_calculator_true(checked)


@pytest.mark.parametrize(("fos", "is_safe"), [(2, True), (3, False)])
def test_a_size_and_a_factor_of_safety_are_compared(fos, is_safe):
    solved = solve_with("bolt.preload", f"{JOINT}, size: M12, S_yt: 500 MPa, S_e: 250 MPa, fos: {fos}")
    assert number(solved, "fos_actual") == pytest.approx(area(12) / (13250 / 500 + 1250 / 250), rel=2e-3)
    assert solved.solution.is_safe is is_safe


@pytest.mark.parametrize(("load", "opens"), [(15, False), (17, True)])
def test_a_joint_that_opens_is_a_caution(load, opens):
    solved = solve_with("bolt.preload", f"P: {load} kN, preload: 12 kN, K: 0.25, sigma_t: 100 MPa")
    assert number(solved, "P_separation") == 16000
    assert (bool(failed(solved)), solved.solution.is_safe) == (opens, True)


def test_a_revised_bolt_keeps_its_joint_closed():
    spec = "use: bolt.preload\ngiven: {P: 30 kN, K: 0.1, preload: ordinary, sigma_t: 200 MPa}"
    assert number(solve_text(spec), "d") == 16
    revised = solve_text(spec, revise=True)
    assert (number(revised, "d"), failed(revised)) == (20, [])


def test_an_endurance_limit_above_leaves_a_steady_load_steady():
    solved = solve_text(f"given: {{{JOINT}, sigma_t: 100 MPa, S_e: 200 MPa}}\nsteps: [{{use: bolt.preload}}]")
    assert number(solved, "A_c") == 145


@pytest.mark.parametrize("method", ["allowance", "torsion"])
@pytest.mark.parametrize("seed", range(8))
def test_a_turnbuckle_agrees_with_a_plain_calculation(method, seed):
    draw = random.Random(seed).randint
    load, tension = draw(2, 90) * 1000, draw(60, 110)
    design_load = 1.3 * load if method == "allowance" else load

    def safety(d):
        if method == "allowance":
            return tension * area(d) / design_load
        return tension / 2 / math.hypot(load / area(d) / 2, 16 * 0.098 * load * d / (math.pi * CORES[d] ** 3))

    d = next(d for d in CORES if safety(d) >= 1)
    given = f"P: {load} N, S_yt: {4 * tension} MPa, method: {method}"
    solved = solve_with("bolt.turnbuckle", f"{given}, fos: 4")
    ring = 4 * load / (math.pi * tension)
    expected = {
        "d": d,
        "l": design_load / (math.pi * CORES[d] * tension / 2),
        "sigma_c_thread": design_load * PITCHES[d] / ((math.pi / 4 * d**2 - area(d)) * d),
        "D": math.sqrt(ring + d**2),
        "D_2": math.sqrt(ring + (d + 6) ** 2),
        "L": 6 * d,
    }
    assert {name: calculated(solved, name) for name in expected} == pytest.approx(expected, rel=3e-3)
    assert number(solved, "D") >= 1.25 * d
    assert number(solved, "D_2") >= 1.5 * d
    assert solved.solution.is_safe
    assert number(solve_with("bolt.turnbuckle", f"{given}, size: M{d}"), "fos") == pytest.approx(
        4 * safety(d), rel=3e-3
    )
    assert_calculator_true(solved)


def test_a_revised_nut_is_long_enough_for_crushing():
    spec = f"use: bolt.turnbuckle\ngiven: {{{RODS}, sigma_c: 20 MPa}}"
    assert not solve_text(spec).solution.is_safe
    revised = solve_text(spec, revise=True)
    assert (number(revised, "l"), revised.solution.is_safe) == (37, True)


@pytest.mark.parametrize(
    ("use", "given"),
    [
        ("turnbuckle", "P: 300 N, S_yt: 380 MPa, fos: 4"),
        ("turnbuckle", "P: 190 kN, sigma_t: 100 MPa, tau: 8 MPa"),
        ("preload", "preload: 900 N, K: 0.05, P: 100 N"),
        ("preload", "preload: 900 kN, K: 0.9, P: 8 MN"),
        ("preload", "preload: 9 kN, gasket: soft-packing, P: 8 kN"),
    ],
)
def test_the_figure_is_clear_at_small_and_large_sizes(use, given):
    assert_clear(*solve_with(f"bolt.{use}", given).figures)
