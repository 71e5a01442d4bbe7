import math
import random
from itertools import accumulate

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_with

DUTY = "dE: 5 kJ, speed: 300 rpm"
SCALES = "torque_scale: 100 N*m, angle_scale: 2 deg"


def near(value):
    return pytest.approx(value, rel=3e-3)


def shown(solved, name):
    return solved.solution.results[name].value.number


@pytest.mark.parametrize("seed", range(12))
def test_a_rim_agrees_with_a_plain_calculation_and_holds_its_speed(seed):
    draw = random.Random(seed)
    areas = [(-1) ** (index + seed) * draw.randint(60, 400) for index in range(draw.randint(2, 10))]
    areas.append(-sum(areas))
    speed, C_s, stress = draw.randint(200, 700), draw.choice([0.01, 0.02, 0.04]), draw.randint(4, 7)
    share, ratio = draw.choice([1, 0.9]), draw.randint(2, 4)
    duty = f"areas: {areas}, {SCALES}, speed: {speed} rpm, rim_share: {share}"
    solved = solve_with("flywheel.design", f"{duty}, C_s: {C_s}, sigma_t: {stress} MPa, b_over_t: {ratio}")
    levels, omega = list(accumulate(areas)), math.tau * speed / 60
    energy, D = (max(levels) - min(levels)) * 100 * math.radians(2), number(solved, "D") / 1000
    mass = share * energy / (C_s * (omega * D / 2) ** 2)
    assert calculated(solved, "D") == near(2000 * math.sqrt(stress * 1e6 / 7200) / omega)
    assert (shown(solved, "dE"), shown(solved, "m")) == (near(energy), near(mass))
    assert calculated(solved, "t") == near(1000 * math.sqrt(mass / (math.pi * D * 7200 * ratio)))
    assert solved.solution.is_safe and not solved.warnings
    assert_calculator_true(solved)
    assert_clear(*solved.figures)

    assert number(solve_with("flywheel.design", f"{duty}, D: {D} m, m: {mass:.2f} kg"), "C_s") == near(C_s)
    rim = f"D: {D} m, b: {number(solved, 'b')} mm, t: {number(solved, 't')} mm"
    heavier = (number(solved, "t") / calculated(solved, "t")) ** 2
    assert number(solve_with("flywheel.design", f"{duty}, {rim}"), "C_s") == near(C_s / heavier)


def test_each_of_the_three_is_found_from_the_other_two():
    wheel = solve_with("flywheel.design", f"{DUTY}, C_s: 2 %, k: 0.6 m")
    assert (shown(wheel, "I"), shown(wheel, "m")) == (near(253.3), near(703.6))
    speeds = "speed_max: 303 rpm, speed_min: 297 rpm"
    assert shown(solve_with("flywheel.design", f"m: 703.6 kg, k: 0.6 m, {speeds}"), "dE") == near(5000)


@pytest.mark.parametrize(("given", "found"), [("b: 200 mm", "t"), ("t: 200 mm", "b")])
def test_one_size_of_the_section_finds_the_other(given, found):
    assert calculated(solve_with("flywheel.design", f"{DUTY}, C_s: 0.02, D: 1.2 m, {given}"), found) == near(129.6)


def test_a_rim_that_runs_too_fast_is_not_safe():
    assert not solve_with("flywheel.design", f"{DUTY}, C_s: 0.02, D: 2 m, sigma_t: 6 MPa").solution.is_safe


def test_areas_that_do_not_close_draw_a_warning():
    solved = solve_with("flywheel.design", f"areas: [300, -200, 150], {SCALES}, speed: 300 rpm, C_s: 0.02")
    assert "add up to 250" in str(solved.warnings[0])


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (DUTY, "only one of `I` and `C_s`"),
        ("dE: 5 kJ, C_s: 0.02", "the speed is missing"),
        ("speed: 300 rpm, C_s: 0.02", "fluctuation of energy is missing"),
        ("speed: 300 rpm, C_s: 0.02, C_E: 0.5", "`power`"),
        (f"{DUTY}, C_s: 0.02, I: 90 kg*m^2", "are all given"),
        (f"{DUTY}, C_s: 0.02, share: 0.2", "each settle the fluctuation"),
        ("dE: 5 kJ, speed_max: 200 rpm, speed_min: 220 rpm", "must be more than"),
        (f"{DUTY}, I: 1 kg*m^2", "would stop"),
        (f"{DUTY}, m: 500 kg", "size of the wheel is missing"),
        (f"{DUTY}, C_s: 0.02, D: 300 mm", "leaves no bore"),
        (f"areas: [30, 40], {SCALES}, speed: 300 rpm, C_s: 0.02", "needs both signs"),
        ("areas: [30, -30], speed: 300 rpm, C_s: 0.02", "`torque_scale`"),
    ],
)
def test_an_impossible_flywheel_is_refused(given, words):
    assert words in refusal(f"use: flywheel.design\ngiven: {{{given}}}")
