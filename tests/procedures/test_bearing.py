import math
import random

import numpy as np
import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_text, solve_with
from workings.engine.steps import Adopt
from workings.library.finder import table

JOURNAL = "W: 8 kN, d: 80 mm, speed: 900 rpm"
FILM = f"method: raimondi, {JOURNAL}"
LIFE = "speed: 900 rpm, L_h: 9000 h"


def journal(given):
    return solve_with("bearing.journal", given)


def rolling(given, more=""):
    return solve_with("bearing.rolling", given, more)


def shown(solved, name):
    """A result in the unit in which it prints."""
    return solved.solution.results[name].value.number


def between(rows, across, at, column):
    ordered = sorted(rows, key=lambda row: row[across])
    return float(np.interp(at, [row[across] for row in ordered], [row[column] for row in ordered]))


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ("W: 8 kN, speed: 900 rpm, Z: 20 cP", "diameter is missing"),
        ("d: 80 mm, speed: 900 rpm, Z: 20 cP", "load is missing"),
        (f"{JOURNAL}, Z: 20 cP, c: 0.1 mm, c_over_d: 0.002", "given twice"),
        (f"{JOURNAL}, Z: 20 cP, c: 30 mm", "far too large"),
        (f"{JOURNAL}, l: 90 mm, l_over_d: 2", "all given"),
        (f"{JOURNAL}, Z: -20 cP", "more than 0"),
        (f"{JOURNAL}, H_d: 20 W", "any oil"),
        (f"{JOURNAL}, Z: 20 cP, C_h: 900 W/(m^2*K), t_oil: 60 degC", "both `t_oil` and `t_air`"),
        (f"{JOURNAL}, Z: 20 cP, C_h: 900 W/(m^2*K), t_oil: 20 degC, t_air: 30 degC", "hotter than the air"),
        ("W: 8 kN, d: 80 mm, H_d: 200 W", "only one of"),
        (f"{JOURNAL}, h_0: 0.02 mm", "method: raimondi"),
        (FILM, "needs `W`, `Z` and `speed`"),
        (f"{FILM}, Z: 20 cP, l: 120 mm", "l/d is 1.5"),
        (f"{FILM}, Z: 900 cP", "thinner oil"),
        (f"{FILM}, Z: 0.1 cP", "thicker oil"),
        (f"{FILM}, epsilon: 0.99", "from 0.1 to 0.97"),
        (f"{FILM}, h_0: 0.05 mm", "radial clearance"),
        (f"{FILM}, h_0: 0.02 mm, epsilon: 0.5", "Keep one"),
        (f"{FILM}, Z: 20 cP, h_0: 0.02 mm", "fix the film"),
        (f"{FILM}, Z: 20 cP, c: 0.1 mm, epsilon: 0.5", "nothing is left"),
        ("method: raimondi, d: 80 mm, speed: 900 rpm, epsilon: 0.5", "only one of"),
        ("method: raimondi, W: 20 kN, speed: 900 rpm, d: 100 mm, Z: 17 cP, rise: 12 K", "finds the temperature rise"),
    ],
)
def test_an_impossible_journal_bearing_is_refused(given, words):
    assert words in refusal(f"use: bearing.journal\ngiven: {{{given}}}")


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (f"F_r: 3 kN, F_a: 1 kN, {LIFE}", "needs its factor"),
        (f"kind: roller, F_r: 3 kN, F_a: 1 kN, C_0: 20 kN, {LIFE}", "for ball bearings"),
        (f"kind: roller, series: 62, F_r: 3 kN, {LIFE}", "only ball bearings"),
        (f"F_r: 3 kN, L: 100, {LIFE}", "given twice"),
        ("F_r: 3 kN, L_h: 9000 h", "needs the speed"),
        (f"F_r: 0 N, {LIFE}", "no load"),
        (LIFE, "load is missing"),
        (f"C: 30 kN, F_a: 1 kN, Y: 1.5, {LIFE}", "only with no thrust"),
        (f"C: 30 kN, F_r: 3 kN, reliability: 95 %, {LIFE}", "nothing is left"),
        (f"F_r: 3 kN, reliability: 100 %, {LIFE}", "less than 100"),
        ("bearing: 6405, F_r: 3 kN", "no bearing 6405"),
        ("series: 62, F_r: 3 kN", "for a life"),
        (f"series: 62, F_r: 30 kN, {LIFE}", "6219"),
        (f"series: 63, F_r: 30 kN, F_a: 20 kN, {LIFE}", "6320"),
        (f"series: 62, F_r: 3 kN, d: 120 mm, {LIFE}", "largest bore"),
        ("L: 90, duty: [{F_r: 1 kN, share: 1, speed: 90 rpm}, {F_r: 2 kN, share: 1}]", "every part"),
        ("L: 90, duty: [{F_r: 1 kN, share: 1}, {share: 1}]", "part 2"),
        ("L: 90, duty: [{F_r: 1 kN, share: 1, speed: 0 rpm}]", "turn under load"),
        ("bearing: 6205, F_r: 2 kN, d: 40 mm", "the bore of 6205 is 25 mm"),
    ],
)
def test_an_impossible_rolling_bearing_is_refused(given, words):
    assert words in refusal(f"use: bearing.rolling\ngiven: {{{given}}}")


@pytest.mark.parametrize("seed", range(10))
def test_the_heat_balance_gives_back_the_viscosity_and_the_speed(seed):
    draw = random.Random(seed)
    d, speed, viscosity = draw.randint(20, 400), draw.randint(200, 3000), draw.randint(10, 80) / 1000
    length, ratio = round(d * draw.uniform(0.5, 2.5)), draw.choice([0.001, 0.0015])
    load = round(d * length * draw.uniform(0.5, 3))
    mu = 33e-8 * viscosity * speed * d * length / load / ratio + 0.002
    heat = mu * load * math.pi * d * speed / 60000
    bearing = f"W: {load} N, d: {d} mm, l: {length} mm, c_over_d: {ratio}"
    forward = journal(f"{bearing}, Z: {viscosity} Pa*s, speed: {speed} rpm, H_d: {heat / 2} W")
    found = [shown(forward, name) for name in ("mu", "H_g", "m_oil")]
    assert found == pytest.approx([mu, heat, heat / 2 / 19000], rel=4e-3)
    oil = journal(f"{bearing}, speed: {speed} rpm, H_d: {heat} W")
    fastest = journal(f"{bearing}, Z: {viscosity} Pa*s, H_d: {heat} W")
    assert [shown(oil, "Z"), shown(fastest, "speed")] == pytest.approx([viscosity, speed], rel=4e-3)
    for solved in (forward, oil, fastest):
        assert_calculator_true(solved)
    assert_clear(*forward.figures)


@pytest.mark.parametrize("seed", range(10))
def test_the_film_gives_back_each_of_its_causes(seed):
    draw = random.Random(seed)
    d, speed, ratio = 4 * draw.randint(6, 80), draw.randint(300, 3000), draw.choice([1, 0.5, 0.25])
    epsilon, c, load = round(draw.uniform(0.11, 0.96), 2), d / 800, round(d * d * ratio * draw.uniform(0.5, 3))
    rows = [row for row in table("raimondi-boyd").rows if row["l_over_d"] == ratio]
    sommerfeld, friction, flow = (between(rows, "epsilon", epsilon, column) for column in ("S", "CFV", "FV"))
    pressure = load / (d * d * ratio)
    viscosity = sommerfeld * pressure * 1e6 * 60 / speed / 800**2
    causes = {"W": (load, "N"), "Z": (viscosity, "Pa*s"), "speed": (speed, "rpm"), "c": (c, "mm")}

    def without(missing, film=""):
        stated = ", ".join(f"{name}: {size:.6g} {unit}" for name, (size, unit) in causes.items() if name != missing)
        return journal(f"method: raimondi, d: {d} mm, l_over_d: {ratio}, {stated}{film}")

    forward, h_0 = without(""), (1 - epsilon) * c / 2
    expected = [h_0, friction / 800, flow * d * c * speed / 60 * d * ratio / 4, 8.3 * pressure * friction / flow]
    assert [shown(forward, name) for name in ("h_0", "mu", "Q", "rise")] == pytest.approx(expected, rel=4e-3)
    for name, (size, _) in causes.items():
        backward = without(name, f", epsilon: {epsilon}" if name == "c" or seed % 2 else f", h_0: {h_0:.6g} mm")
        assert shown(backward, name) == pytest.approx(size, rel=4e-3)
        assert name in backward.answers
        assert_calculator_true(backward)
    assert_clear(*forward.figures)


@pytest.mark.parametrize("seed", range(10))
def test_a_journal_that_is_designed_keeps_within_its_pressure(seed):
    draw = random.Random(seed)
    load, pressure, ratio = draw.randint(500, 200_000), draw.randint(7, 40) / 10, draw.randint(5, 20) / 10
    given = f"{{W: {load} N, p_b: {pressure} MPa, l_over_d: {ratio}, speed: 900 rpm, Z: 20 cP}}"
    solved = solve_text(f"use: bearing.journal\ngiven: {given}", sizes=draw.choice(["standard", "rounded"]))
    assert calculated(solved, "d") == pytest.approx(math.sqrt(load / pressure / ratio), rel=1e-3)
    assert load / number(solved, "l") / number(solved, "d") <= 1.002 * pressure
    assert solved.solution.is_safe


@pytest.mark.parametrize("seed", range(10))
def test_rating_life_load_and_reliability_give_back_each_other(seed):
    draw = random.Random(seed)
    kind, exponent = draw.choice([("ball", 3), ("roller", 10 / 3)])
    load, speed, reliability = draw.randint(300, 40_000), draw.randint(50, 4000), draw.choice([50, 90, 95, 99.9])
    rating = round(load * draw.uniform(4, 20))
    life = (rating / (1.5 * 1.2 * load)) ** exponent * (math.log(reliability / 100) / math.log(0.9)) ** (1 / 1.17)
    values = {"F_r": (load, "N"), "C": (rating, "N"), "L_h": (life * 1e6 / 60 / speed, "h")}
    values["reliability"] = (reliability, "%")
    for missing, (size, _) in values.items():
        stated = ", ".join(f"{name}: {value:.7g} {unit}" for name, (value, unit) in values.items() if name != missing)
        solved = rolling(f"kind: {kind}, speed: {speed} rpm, service_factor: 1.5, V: 1.2, {stated}")
        assert shown(solved, missing) == pytest.approx(size, rel=4e-3)
        assert missing in solved.answers
        assert_calculator_true(solved)


def cycle_load(parts, static_rating):
    factors, cubes = table("bearing-factors").rows, 0
    for radial, axial, speed, share in parts:
        e, y = (between(factors, "F_a_over_C_0", axial / static_rating, column) for column in ("e", "Y"))
        cubes += speed * share * (0.56 * radial + y * axial if axial > e * radial else radial) ** 3
    return (cubes / sum(speed * share for *_, speed, share in parts)) ** (1 / 3)


@pytest.mark.parametrize("seed", range(16))
def test_the_bearing_selected_is_the_smallest_that_lasts(seed):
    draw = random.Random(seed)
    series, bore, hours = draw.choice([62, 63]), draw.randint(8, 60), draw.randint(1000, 9000)
    parts = [
        (draw.randint(200, 6000), draw.choice([0, 200, 900, 3000]), draw.randint(200, 1500), draw.randint(1, 5))
        for _ in range(draw.choice([1, 1, 2, 4]))
    ]
    speed = sum(speed * share for *_, speed, share in parts) / sum(share for *_, share in parts)
    lives = {
        f"{row['bearing']:g}": (1000 * row["C"] / cycle_load(parts, 1000 * row["C_0"])) ** 3 * 1e6 / 60 / speed
        for row in table(f"bearings-{series}").rows
        if row["d"] >= bore
    }
    smallest = next(bearing for bearing, life in lives.items() if life >= hours)
    typed = [f"F_r: {radial} N, F_a: {axial} N, speed: {turns} rpm" for radial, axial, turns, _ in parts]
    cycle = ", ".join(f"{{{words}, share: {part[3]}}}" for words, part in zip(typed, parts, strict=True))
    loads = typed[0] if len(parts) == 1 else f"duty: [{cycle}]"
    solved = rolling(f"series: {series}, d: {bore} mm, L_h: {hours} h, {loads}")
    assert solved.solution.results["bearing"].value == smallest
    assert shown(solved, "L_h_actual") == pytest.approx(lives[smallest], rel=4e-3)
    assert not solved.warnings
    assert_calculator_true(solved)
    assert_clear(*solved.figures)


def test_an_adopted_rating_is_worked_at_its_own_bearings_thrust_factor():
    solved = rolling("series: 62, F_r: 4 kN, F_a: 2 kN, speed: 1000 rpm, L_h: 10000 h", "adopt: {C: 61.8 kN}")
    assert solved.solution.results["bearing"].value == "6214"
    assert number(solved, "Y") == pytest.approx(1.8 - 0.2 * (2 / 37.5 - 0.04) / 0.03, rel=1e-3)


def test_a_reliability_near_certainty_is_not_rounded_to_it():
    failing = 100 - shown(rolling("C: 50 kN, F_r: 1 kN, L: 10"), "reliability")
    assert failing == pytest.approx(100 * (1 - 0.9 ** ((10 / 125_000) ** 1.17)), rel=0.05)


def test_a_selection_cites_the_whole_catalogue_for_the_booklet_to_print():
    solved = rolling(f"series: 62, d: 48 mm, F_r: 2 kN, {LIFE}")
    cited = [step.table for step in solved.solution.steps if isinstance(step, Adopt)]
    assert cited == [table("bearings-62")]
    assert solved.solution.results["bearing"].value == "6210"
