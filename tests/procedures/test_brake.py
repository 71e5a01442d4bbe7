import math
import random

import numpy as np
import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_with
from workings.engine.steps import Check

BLOCK = "R: 150 mm, mu: 0.4, l: 600 mm, a: 100 mm"
BAND = "R: 200 mm, mu: 0.35, theta: 270 deg"
PAD = "R_o: 150 mm, R_i: 100 mm, mu: 0.35"


def near(value):
    return pytest.approx(value, rel=3e-3)


def solved(use, *given):
    problem = solve_with(f"brake.{use}", ", ".join(given))
    assert problem.solution.is_safe and not problem.warnings
    assert_calculator_true(problem)
    return problem


@pytest.mark.parametrize(
    ("use", "given", "words"),
    [
        ("block", f"{BLOCK}, T: 90 N*m, P: 1 kN", "both given"),
        ("disc", f"{PAD}, T: 6 kN*m, p: 1 MPa, pads: 8", "would overlap"),
        ("disc", f"{PAD}, theta: 130 deg, p: 1 MPa, pads: 6", "would overlap"),
        ("disc", "pad: round, R: 50 mm, e: 100 mm, mu: 0.3, p: 1 MPa, pads: 14", "would overlap"),
        ("block", BLOCK, "nothing fixes the load"),
        ("block", f"{BLOCK}, c: 250 mm, P: 1 kN", "self-locking"),
        ("block", f"{BLOCK}, c: -300 mm, T: 90 N*m, blocks: 2", "self-locking"),
        ("block", f"{BLOCK}, T: 90 N*m, D: 300 mm", "Keep one"),
        ("block", "R: 150 mm, mu: 0.4, P: 1 kN, l: 600 mm", "both `l` and `a`"),
        ("band", BAND, "nothing fixes the load"),
        ("band", f"{BAND}, P: 200 N, l: 600 mm, a_slack: 100 mm, a_tight: 40 mm", "self-locking"),
        ("band", f"{BAND}, P: 200 N, l: 600 mm", "neither end"),
        ("band", f"{BAND}, P: 200 N, a_slack: 100 mm", "needs `l`"),
        ("band", "R: 200 mm, mu: 0.3, T: 90 N*m", "angle of lap is missing"),
        ("band", "R: 200 mm, mu: 0.3, T: 90 N*m, blocks: 20, arc: 20 deg", "overlap"),
        ("band", "mu: 0.3, T: 90 N*m, theta: 200 deg", "size is missing"),
        ("disc", f"{PAD}, T: 900 N*m, p: 1 MPa, theta: 60 deg", "all given"),
        ("disc", f"{PAD}, T: 90 kN*m, p: 1 MPa", "full ring"),
        ("disc", f"{PAD}, p: 1 MPa", "`theta` is missing"),
        ("disc", "R_o: 90 mm, R_i: 100 mm, mu: 0.3, T: 90 N*m, p: 1 MPa", "more than the inner radius"),
        ("disc", "pad: round, mu: 0.3, R: 60 mm, e: 100 mm, p: 1 MPa", "where the table ends"),
        ("disc", "pad: round, mu: 0.3, T: 9 kN*m, e: 100 mm, p: 1 MPa", "where the table ends"),
        ("disc", "pad: round, mu: 0.3, R: 20 mm, p: 1 MPa", "Give `e`"),
    ],
)
def test_an_impossible_brake_is_refused(use, given, words):
    assert words in refusal(f"use: brake.{use}\ngiven: {{{given}}}")


@pytest.mark.parametrize("seed", range(16))
def test_a_block_brake_agrees_with_a_plain_calculation_both_ways(seed):
    draw, blocks = random.Random(seed).randint, 1 + seed % 2
    effort, radius, length, a, c = draw(200, 3000), draw(100, 400), draw(500, 900), draw(150, 350), draw(-3, 3) * 30
    arc, mu = draw(3, 12) * 10, draw(20, 45) / 100
    given = f"blocks: {blocks}, R: {radius} mm, l: {length} mm, a: {a} mm, c: {c} mm, arc: {arc} deg, mu: {mu}"
    angle = math.radians(arc)
    grip = 4 * mu * math.sin(angle / 2) / (angle + math.sin(angle)) if arc > 60 else mu
    normals = [effort * length / (a - grip * arm) for arm in (c, -c)[:blocks]]
    torque = grip * sum(normals) * radius
    forward = solved("block", given, f"P: {effort} N, p: 0.3 MPa")
    assert number(forward, "T") == near(torque)
    assert calculated(forward, "b") == near(max(normals) / (0.6 * radius * math.sin(angle / 2)))
    back = solved("block", given, f"T: {torque:.1f} N*mm, p: 0.3 MPa")
    assert number(back, "P") == near(effort)
    if blocks == 1:
        assert number(back, "P_reversed") == near(normals[0] * (a + grip * c) / length)
        assert number(back, "R_pin") == near(math.hypot(grip * normals[0], normals[0] - effort))


@pytest.mark.parametrize("seed", range(12))
def test_a_band_brake_agrees_with_a_plain_calculation_in_every_mode(seed):
    draw = random.Random(seed).randint
    width, radius, mu, count, slack_arm = (
        draw(30, 120),
        draw(150, 500),
        draw(20, 30) / 100,
        draw(10, 18),
        draw(120, 200),
    )
    tight_arm, tight, lean = (0, 20, -50)[seed % 3], 55 * 2 * width, mu * math.tan(math.radians(7.5))
    slack = tight / (((1 + lean) / (1 - lean)) ** count if seed % 2 else math.exp(mu * math.radians(15 * count)))
    lap = f"blocks: {count}, arc: 15 deg" if seed % 2 else f"theta: {15 * count} deg"
    given = f"{lap}, D: {2 * radius} mm, mu: {mu}, a_slack: {slack_arm} mm, a_tight: {tight_arm} mm, l: 800 mm"
    torque, effort = (tight - slack) * radius, (slack * slack_arm - tight * tight_arm) / 800
    strength = solved("band", given, f"b: {width} mm, t: 2 mm, S_yt: 220 MPa, fos: 4")
    assert [number(strength, name) for name in ("T", "P", "p_max")] == near([torque, effort, tight / radius / width])
    assert number(strength, "P_reversed") == near((tight * slack_arm - slack * tight_arm) / 800)
    assert calculated(solved("band", given, f"T: {torque:.1f} N*mm, t: 2 mm, sigma_t: 55 MPa"), "b") == near(width)
    by_effort = solved("band", given, f"P: {effort:.3f} N, b: {width} mm, sigma_t: 55 MPa")
    assert (number(by_effort, "T"), calculated(by_effort, "t")) == near((torque, 2))


@pytest.mark.parametrize("seed", range(8))
def test_annular_pads_agree_with_a_plain_calculation_in_every_mode(seed):
    draw = random.Random(seed).randint
    inner, outer, angle, pads, pressure = draw(60, 110), draw(125, 200), draw(30, 110), draw(1, 3) * 2, draw(5, 25) / 10
    torque = pads * 0.35 * pressure * math.radians(angle) * (outer**3 - inner**3) / 3
    given, load = f"R_o: {outer} mm, R_i: {inner} mm, pads: {pads}, mu: 0.35", f"T: {torque:.1f} N*mm"
    assert number(solved("disc", given, f"theta: {angle} deg, p: {pressure} MPa"), "T") == near(torque)
    assert number(solved("disc", given, load, f"theta: {angle} deg"), "p") == near(pressure)
    assert calculated(solved("disc", given, load, f"p: {pressure} MPa"), "theta") == near(angle)


@pytest.mark.parametrize("seed", range(8))
def test_round_pads_agree_with_a_plain_calculation_in_every_mode(seed):
    draw = random.Random(seed).randint
    radius, distance, pressure = draw(10, 45), draw(100, 180), draw(5, 25) / 10
    delta = np.interp(radius / distance, np.arange(6) / 10, [1, 0.9833, 0.9693, 0.9572, 0.9467, 0.9375])
    torque = 2 * 0.35 * pressure * math.pi * radius**2 * delta * distance
    given, load, limit = "pad: round, mu: 0.35", f"T: {torque:.1f} N*mm", f"p: {pressure} MPa"
    r, e, ratio = f"R: {radius} mm", f"e: {distance} mm", f"R_over_e: {radius / distance:.6f}"
    for size in ((r, e), (r, ratio), (e, ratio)):
        assert number(solved("disc", given, limit, *size), "T") == near(torque)
    assert number(solved("disc", given, load, r, e), "p") == near(pressure)
    for place in (e, ratio):
        assert calculated(solved("disc", given, load, limit, place), "R") == near(radius)


@pytest.mark.parametrize(
    ("use", "given", "locks"),
    [
        ("block", f"{BLOCK}, T: 90 N*m, c: 200 mm", False),
        ("block", f"{BLOCK}, T: 90 N*m, c: 250 mm", True),
        ("block", f"{BLOCK}, T: 90 N*m, c: -300 mm", True),
        ("block", f"{BLOCK}, P: 900 N, c: -300 mm", True),
        ("band", f"{BAND}, T: 500 N*m, l: 600 mm, a_slack: 100 mm, a_tight: 15 mm", False),
        ("band", f"{BAND}, T: 500 N*m, l: 600 mm, a_slack: 100 mm, a_tight: 40 mm", True),
    ],
)
def test_self_locking_is_a_caution_and_no_matter_of_safety(use, given, locks):
    checks = [step for step in solved(use, given).solution.steps if isinstance(step, Check)]
    assert checks
    assert any(check.caution and not check.passed for check in checks) == locks


@pytest.mark.parametrize(
    ("use", "given", "more"),
    [
        ("block", f"{BLOCK}, T: 900 N*m, arc: 50 deg, p: 0.3 MPa, b: 40 mm", ""),
        ("band", f"{BAND}, T: 900 N*m, b: 20 mm, t: 2 mm, sigma_t: 55 MPa", ""),
        ("disc", f"{PAD}, T: 1500 N*m, p: 2 MPa", "adopt: {theta: 60 deg}"),
    ],
)
def test_too_small_a_size_is_not_safe(use, given, more):
    assert not solve_with(f"brake.{use}", given, more).solution.is_safe


@pytest.mark.parametrize(
    ("use", "given"),
    [
        ("block", "T: 18 kN*m, D: 1500 mm, mu: 0.4, l: 3 m, a: 200 mm, c: -600 mm"),
        ("block", "T: 2 N*m, R: 20 mm, mu: 0.3, arc: 150 deg, p: 0.3 MPa"),
        ("block", "blocks: 2, P: 40 kN, R: 900 mm, mu: 0.4, l: 3 m, a: 1 m"),
        ("band", "T: 5 N*m, R: 30 mm, theta: 150 deg, mu: 0.3, a_slack: -10 mm, a_tight: -20 mm, l: 100 mm"),
        ("band", "T: 90 kN*m, R: 1 m, theta: 600 deg, mu: 0.3, a_tight: -200 mm, l: 3 m"),
        ("band", "T: 90 N*m, R: 100 mm, tension_ratio: 3"),
        ("disc", "R_o: 900 mm, R_i: 300 mm, mu: 0.35, p: 1.5 MPa, theta: 360 deg"),
        ("disc", "pad: round, T: 4 N*m, mu: 0.4, R: 4 mm, e: 80 mm"),
    ],
)
def test_the_figure_is_clear_at_small_and_large_sizes(use, given):
    assert_clear(*solve_with(f"brake.{use}", given).figures)
