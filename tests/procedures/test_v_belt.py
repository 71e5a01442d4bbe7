import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_with
from workings.engine.steps import Check

SECTIONS = {"A": (13, 8, 75, 3.5), "B": (17, 11, 125, 15), "C": (22, 14, 200, 75), "D": (32, 19, 355, 150)}
DUTY = "power: 5 kW, speed: 1440 rpm"


def near(value):
    return pytest.approx(value, rel=3e-3)


def length(d_1, d_2, x):
    return math.pi * (d_1 + d_2) / 2 + 2 * x + (d_2 - d_1) ** 2 / (4 * x)


def wrap(d_1, d_2, x):
    return math.pi - 2 * math.asin(abs(d_2 - d_1) / (2 * x))


def watts_per_belt(area, v, theta, stress=2.1, density=1140, mu=0.25, groove=38):
    tight = area * (stress - density * v**2 / 1e6)
    return tight * v * (1 - math.exp(-mu * theta / math.sin(math.radians(groove / 2))))


@pytest.mark.parametrize("seed", range(12))
def test_an_open_design_agrees_with_a_plain_calculation_and_carries_its_power(seed):
    draw = random.Random(seed)
    power, factor = draw.choice([1.5, 3, 7.5, 12, 30, 55, 90]), draw.choice([1, 1.2, 1.4])
    speed, ratio = draw.randint(600, 1450), draw.choice([0.5, 1, 1.6, 2.5, 4])
    drive = f"speed: {speed * min(ratio, 1)} rpm, ratio: {ratio}, service_factor: {factor}"
    solved = solve_with("belt.v", f"power: {power} kW, {drive}")
    section, (w, h, small, _) = next(item for item in SECTIONS.items() if power * factor <= item[1][3])
    large, x = small * max(ratio, 1 / ratio), number(solved, "x_actual")
    assert solved.solution.results["section"].value == section
    assert calculated(solved, "L") == near(length(small, large, small + large))
    assert calculated(solved, "L") <= number(solved, "L") == near(length(small, large, x))
    area, v = h * (w - h * math.tan(math.radians(20))), math.pi * small * speed / 60_000
    assert calculated(solved, "n") == near(1000 * power * factor / watts_per_belt(area, v, wrap(small, large, x)))
    assert_calculator_true(solved)
    assert_clear(*solved.figures)

    belts = f"section: {section}, n: {number(solved, 'n'):g}, {drive}"
    spare = number(solved, "n") / calculated(solved, "n")
    assert number(solve_with("belt.v", belts), "power") == near(1000 * power * spare)
    assert solve_with("belt.v", f"{belts}, power: {power} kW").solution.is_safe


def test_no_other_speed_carries_more_than_the_best():
    belt = "n: 1, T_max: 600 N, mass: 0.3 kg/m, theta: 160 deg"
    best = solve_with("belt.v", belt)
    assert number(best, "T_c") == near(200)
    assert all(number(solve_with("belt.v", f"{belt}, v: {v} m/s"), "power") < number(best, "power") for v in (23, 29))


def test_a_given_length_returns_its_centres():
    solved = solve_with("belt.v", f"{DUTY}, d_2: 450 mm, ratio: 3, L: {length(150, 450, 640):.1f} mm")
    assert (number(solved, "d_1"), number(solved, "x_actual")) == (150, near(640))


def test_too_few_belts_are_not_safe():
    assert not solve_with("belt.v", f"{DUTY}, ratio: 2, n: 1").solution.is_safe


def test_a_pulley_under_the_minimum_draws_a_caution():
    solved = solve_with("belt.v", f"{DUTY}, ratio: 2, d_1: 100 mm")
    assert [step.caution for step in solved.solution.steps if isinstance(step, Check) and not step.passed] == [True]


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ("speed: 1440 rpm, ratio: 2, section: B", "only one of `power` and `n`"),
        ("n: 2, speed: 1440 rpm, d_1: 200 mm, ratio: 2", "not described"),
        ("power: 400 kW, speed: 960 rpm, ratio: 2", "beyond every section"),
        (f"{DUTY}, ratio: 2, section: Q", "no V-belt of section"),
        (DUTY, "angle of wrap is missing"),
        (f"{DUTY}, ratio: 2, speed_2: 500 rpm", "`ratio` is not"),
        (f"{DUTY}, ratio: 2, d_1: 150 mm, d_2: 600 mm", "do not give the speed ratio"),
        (f"{DUTY}, ratio: 3, x: 250 mm", "would touch"),
        (f"{DUTY}, ratio: 3, L: 1200 mm", "too short"),
        (f"{DUTY}, ratio: 3, x: 3 m", "largest size"),
        (f"{DUTY}, ratio: 1, d_1: 700 mm", "centrifugal tension takes all"),
        (f"{DUTY}, A: 140 mm^2, theta: 160 deg", "speed of the belt cannot be found"),
        ("n: 1, A: 140 mm^2, theta: 160 deg, density: 0 kg/m^3", "no speed for maximum power"),
    ],
)
def test_an_impossible_drive_is_refused(given, words):
    assert words in refusal(f"use: belt.v\ngiven: {{{given}}}")
