import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_with

CHAINS = {"06B": (9.525, 9), "08B": (12.7, 18), "10B": (15.875, 22.4), "12B": (19.05, 29), "16B": (25.4, 60)}
DUTY = "power: 5 kW, speed: 960 rpm"


def near(value):
    return pytest.approx(value, rel=3e-3)


def links(p, z_1, z_2, x):
    return 2 * x / p + (z_1 + z_2) / 2 + ((z_2 - z_1) / math.tau) ** 2 * p / x


@pytest.mark.parametrize("seed", range(12))
def test_the_smallest_safe_chain_is_chosen_and_fits_its_centres(seed):
    draw = random.Random(seed)
    power, speed, z_1 = draw.randint(1, 14), draw.randint(700, 1500), draw.choice([17, 19, 21, 25])
    ratio, strands, fos = draw.choice([1, 1.5, 2.4, 3, 5]), draw.randint(1, 2), draw.randint(8, 13)
    drive = f"speed: {speed} rpm, ratio: {ratio}, z_1: {z_1}, strands: {strands}, service_factor: 1.25"
    solved = solve_with("chain.roller", f"power: {power} kW, fos: {fos}, {drive}")
    safety = {name: strands * load * z_1 * p * speed / 60_000 / power for name, (p, load) in CHAINS.items()}
    chain = next(name for name in CHAINS if safety[name] >= 1.25 * fos)
    p, z_2 = CHAINS[chain][0], math.ceil(round(ratio * z_1, 6))
    assert solved.solution.results["chain"].value == chain
    assert number(solved, "fos_actual") == near(safety[chain])
    assert number(solved, "D_2") == near(p / math.sin(math.pi / z_2))
    assert calculated(solved, "links") == near(links(p, z_1, z_2, 40 * p))
    assert number(solved, "links") % 2 == 0
    assert number(solved, "links") == near(links(p, z_1, z_2, number(solved, "x_actual")))
    assert solved.solution.is_safe and not solved.warnings
    assert_calculator_true(solved)
    assert_clear(*solved.figures)

    backwards = solve_with("chain.roller", f"chain: {chain}, fos: {safety[chain] / 1.25:.4f}, {drive}")
    assert number(backwards, "power") == near(1000 * power)


def test_the_rating_needed_gives_back_the_power():
    factors = "speed: 960 rpm, p: 15.875 mm, K_1: 1.7, K_2: 1.26, service_factor: 1.4"
    needed = number(solve_with("chain.roller", f"power: 9 kW, {factors}"), "rating_needed")
    assert number(solve_with("chain.roller", f"rating: {needed} W, {factors}"), "power") == near(9000)
    assert not solve_with("chain.roller", f"power: 9 kW, rating: {0.9 * needed} W, {factors}").solution.is_safe


def test_a_ratio_that_does_not_terminate_adds_no_tooth():
    assert number(solve_with("chain.roller", "chain: 8b, speed: 1000 rpm, speed_2: 600 rpm"), "z_2") == 35


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (DUTY, "the chain is missing"),
        (f"{DUTY}, chain: 40B", "no chain `40B`"),
        (f"{DUTY}, chain: 10B, p: 12.7 mm", "has a pitch of"),
        (f"{DUTY}, W_B: 20 kN, fos: 10", "belongs to one chain"),
        ("power: 90 kW, speed: 500 rpm, fos: 12", "largest chain in the table"),
        ("power: 5 kW, fos: 12", "`speed` is missing"),
        (f"{DUTY}, chain: 10B, ratio: 3, x: 200 mm", "would touch"),
        (f"{DUTY}, chain: 10B, ratio: 3, links: 60", "too short"),
        (f"{DUTY}, chain: 10B, ratio: 3, links: 120, x: 600 mm", "each settle the other"),
        (f"{DUTY}, chain: 10B, ratio: 3, z_1: 20, z_2: 40", "do not give the speed ratio"),
        (f"{DUTY}, chain: 10B, ratio: 0.1", "under 6 teeth"),
    ],
)
def test_an_impossible_drive_is_refused(given, words):
    assert words in refusal(f"use: chain.roller\ngiven: {{{given}}}")
