"""Springs found from other data than a load and a deflection, and torsion springs."""

import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_with

STEEL = "C: 6, tau: 600 MPa, G: 80 GPa, wire: whole-mm"
LEAF = "span: 1 m, n_f: 2, n_g: 6"
WIRE = "M: 4 N*m, d: 5 mm"
STRIP = "kind: spiral, M: 300 N*mm, b: 10 mm"
SEEDS = range(8)


def close(value):
    return pytest.approx(value, rel=0.003)


def wahl(index):
    return (4 * index - 1) / (4 * index - 4) + 0.615 / index


@pytest.mark.parametrize(
    ("use", "given", "words"),
    [
        ("analysis", "d: 5 mm, C: 8, W: 90 N, U: 2 J", "each settle the load"),
        ("analysis", "d: 5 mm, C: 8, W: 90 N, n: 9, delta: 9 mm, G: 80 GPa", "each settle the load"),
        ("analysis", "d: 5 mm, C: 8, U: 2 J, G: 80 GPa", "`n` (active coils) is missing"),
        ("analysis", "d: 5 mm, C: 8, tau: 300 MPa, W_min: 900 N, delta: 9 mm, G: 80 GPa", "less than the full load"),
        ("design", f"{STEEL}, W: 900 N", "`delta` (deflection) is missing"),
        ("design", f"{STEEL}, delta: 9 mm", "`W` (axial load) is missing"),
        ("design", f"{STEEL}, W: 900 N, delta: 9 mm, rate: 20 N/mm", "Leave one out"),
        ("design", f"{STEEL}, W: 900 N, delta: 9 mm, D_o: 40 mm", "only one of them"),
        ("design", f"{STEEL}, pressure: 1 MPa, delta: 9 mm, delta_0: 30 mm", "`d_valve`"),
        ("design", f"{STEEL}, pressure: 1 MPa, d_valve: 40 mm, delta: 9 mm", "`pressure_max` or `delta_0`"),
        ("design", f"{STEEL}, pressure: 2 MPa, pressure_max: 1 MPa, d_valve: 40 mm, delta: 9 mm", "must be more"),
        ("design", f"{STEEL}, delta: 9 mm, delta_0: 30 mm", "needs its load"),
        ("design", f"{STEEL}, mass: 90 kg, delta: 90 mm", "`v`"),
        ("design", f"{STEEL}, U: 1 J, W_min: 900 N, delta: 90 mm", "alone absorbs"),
        ("design", "W: 9 kN, delta: 9 mm, D_o: 15 mm, tau: 400 MPa, G: 80 GPa", "larger `D_o`"),
        ("leaf", f"{LEAF}, b: 60 mm, t: 9 mm", "`W` and `sigma_b` are missing"),
        ("leaf", f"{LEAF}, W: 9 kN, b: 60 mm, sigma_b: 400 MPa, delta: 50 mm, E: 207 GPa", "Leave out `delta`"),
        ("leaf", f"{LEAF}, W: 9 kN, sigma_b: 400 MPa, delta: 50 mm", "`E`"),
        ("torsion", WIRE, "size of the coil is missing"),
        ("torsion", f"{WIRE}, C: 8, D: 40 mm", "Give only one"),
        ("torsion", f"{WIRE}, D: 5 mm", "no bore"),
        ("torsion", "d: 5 mm, C: 8", "Give the other two"),
        ("torsion", "M: 4 N*m, C: 8", "Give the other two"),
        ("torsion", "M: 90 N*m, D: 9 mm, sigma_b: 500 MPa", "larger `D`"),
        ("torsion", f"{WIRE}, C: 8, theta: 30 deg", "`E`"),
        ("torsion", f"{WIRE}, C: 8, theta: 30 deg, n: 5, E: 200 GPa", "Leave out `n`"),
        ("torsion", f"{WIRE}, C: 8, theta: 30 deg, rate: 9 N*mm/rad", "Leave one out"),
        ("torsion", STRIP, "Give the other three"),
        ("torsion", f"{STRIP}, t: 1 mm, l: 1 m, theta: 30 deg, E: 200 GPa", "Leave out `l`"),
    ],
)
def test_impossible_data_are_refused(use, given, words):
    assert words in refusal(f"use: spring.{use}\ngiven: {{{given}}}")


@pytest.mark.parametrize("seed", SEEDS)
def test_every_way_to_state_a_duty_gives_the_same_spring(seed):
    draw = random.Random(seed)
    valve, pressure, first, lift = draw.randrange(30, 70), draw.randrange(6, 15) / 10, draw.randrange(30, 60), 4 + seed
    low = math.pi / 4 * valve**2 * pressure
    high, opening = low * (first + lift) / first, f"d_valve: {valve} mm, pressure: {pressure} MPa"
    for duty in (
        f"{opening}, delta: {lift} mm, delta_0: {first} mm",
        f"{opening}, delta: {lift} mm, pressure_max: {pressure * high / low} MPa",
        f"{opening}, delta: {lift} mm, rate: {low / first} N/mm",
        f"W_min: {low} N, W: {high} N, rate: {low / first} N/mm",
        f"W_min: {low} N, delta: {lift} mm, U: {(low + high) * lift / 2} N*mm",
        f"delta: {first + lift} mm, springs: 2, v: 2 m/s, mass: {high * (first + lift) / 2000} kg",
        f"delta: {first + lift} mm, v: 2 m/s, weight: {9.81 * high * (first + lift) / 4000} N",
        f"rate: {low / first} N/mm, U: {high * (first + lift) / 2} N*mm",
    ):
        solved = solve_with("spring.design", f"{STEEL}, {duty}")
        assert number(solved, "W") == close(high)
        assert calculated(solved, "d") == close(math.sqrt(8 * wahl(6) * high * 6 / (math.pi * 600)))
        assert calculated(solved, "n") == close(80e3 * number(solved, "d") * first / (8 * 6**3 * low))
        assert_calculator_true(solved)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("section", ["round", "square"])
def test_a_design_from_the_outside_diameter_returns_the_spring_analysed(seed, section):
    draw = random.Random(seed)
    d, n, factor = draw.randrange(4, 10), draw.randrange(6, 15), draw.choice(["wahl", "shear", "none"])
    shared = f"D_o: {d * draw.randrange(6, 11)} mm, W: 600 N, G: 80 GPa, section: {section}, factor: {factor}"
    known = solve_with("spring.analysis", f"{shared}, d: {d} mm, n: {n}")
    duty = f"tau: {number(known, 'tau')} MPa, delta: {number(known, 'delta')} mm"
    designed = solve_with("spring.design", f"{shared}, {duty}, wire: whole-mm", f"adopt: {{d: {d} mm}}")
    assert (calculated(designed, "d"), calculated(designed, "n")) == (close(d), close(n))


@pytest.mark.parametrize("seed", SEEDS)
def test_an_analysis_returns_its_load_and_its_coils(seed):
    draw = random.Random(seed)
    load, n, coil = draw.randrange(200, 900), draw.randrange(5, 20), f"d: 6 mm, C: {draw.randrange(5, 10)}, G: 80 GPa"
    known = solve_with("spring.analysis", f"{coil}, W: {load} N, n: {n}")
    energy, travel = f"U: {number(known, 'U')} N*mm", number(known, "delta")
    for given in (f"{energy}, n: {n}", f"delta: {travel} mm, n: {n}", f"{energy}, delta: {travel} mm"):
        assert number(solve_with("spring.analysis", f"{coil}, {given}"), "W") == close(load)
    last_tenth = f"tau: {8 * wahl(number(known, 'C')) * load * number(known, 'C') / (math.pi * 36)} MPa"
    back = solve_with("spring.analysis", f"{coil}, {last_tenth}, W_min: {0.9 * load} N, delta: {travel / 10} mm")
    assert calculated(back, "n") == close(n)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_leaf_spring_returns_its_load_and_its_section(seed):
    draw = random.Random(seed)
    load, b, t = draw.randrange(5000, 20000), draw.randrange(50, 90), draw.randrange(7, 13)
    shared = f"span: 1 m, band: 80 mm, n_f: {seed % 3}, n_g: 8, E: 207 GPa, nipped: {seed % 2 == 0}"
    known = solve_with("spring.leaf", f"{shared}, W: {load} N, b: {b} mm, t: {t} mm")
    shared += f", sigma_b: {number(known, 'sigma_b')} MPa"
    assert number(solve_with("spring.leaf", f"{shared}, b: {b} mm, t: {t} mm"), "W") == close(load)
    assert calculated(solve_with("spring.leaf", f"{shared}, W: {load} N, t: {t} mm"), "b") == close(b)
    duty = f"{shared}, W: {load} N, delta: {number(known, 'delta')} mm"
    designed = solve_with("spring.leaf", duty, f"adopt: {{t: {t} mm}}")
    assert (calculated(designed, "t"), calculated(designed, "b")) == (close(t), close(b))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_helical_torsion_spring_is_worked_each_way(seed):
    draw = random.Random(seed)
    moment, d, index, n = draw.randrange(900, 9000), draw.randrange(4, 8), draw.randrange(5, 12), draw.randrange(4, 12)
    stress = (4 * index**2 - index - 1) / (4 * index * (index - 1)) * 32 * moment / (math.pi * d**3)
    angle = 64 * moment * index * n / (200e3 * d**3)
    coil = f"{draw.choice([f'C: {index}', f'D: {index * d} mm'])}, E: 200 GPa"
    known = solve_with("spring.torsion", f"{coil}, M: {moment} N*mm, d: {d} mm, n: {n}")
    assert (number(known, "sigma_b"), number(known, "theta")) == (close(stress), close(math.degrees(angle)))
    assert number(known, "rate") == close(moment / angle)
    coil += f", sigma_b: {stress} MPa"
    back = solve_with("spring.torsion", f"{coil}, d: {d} mm, rate: {moment / angle} N*mm/rad")
    assert (number(back, "M"), calculated(back, "n")) == (close(moment), close(n))
    designed = solve_with("spring.torsion", f"{coil}, M: {moment} N*mm, theta: {angle} rad")
    assert calculated(designed, "d") == close(d)
    assert designed.solution.is_safe
    assert_calculator_true(designed)


@pytest.mark.parametrize("unknown", ["M", "sigma_b", "b", "t"])
def test_a_spiral_spring_finds_whichever_is_left_out(unknown):
    values = {"M": (1000, "N*mm"), "sigma_b": (150, "MPa"), "b": (20, "mm"), "t": (2, "mm")}
    given = ", ".join(f"{name}: {size} {unit}" for name, (size, unit) in values.items() if name != unknown)
    solved = solve_with("spring.torsion", f"kind: spiral, {given}, E: 200 GPa, theta: 0.3 rad")
    assert (number(solved, unknown), number(solved, "l")) == (close(values[unknown][0]), close(800))


@pytest.mark.parametrize(
    ("use", "given", "stress"),
    [
        ("analysis", "d: 5 mm, C: 8, W: 200 N, S_sy: 700 MPa", "tau"),
        ("leaf", f"{LEAF}, W: 9 kN, b: 60 mm, t: 9 mm, S_yt: 700 MPa", "sigma_b"),
        ("torsion", f"{WIRE}, C: 8, S_yt: 700 MPa", "sigma_b"),
    ],
)
def test_a_strength_alone_gives_the_factor_of_safety(use, given, stress):
    solved = solve_with(f"spring.{use}", given)
    assert number(solved, "fos") == close(700 / number(solved, stress))


def test_an_overstressed_torsion_spring_is_not_safe():
    assert not solve_with("spring.torsion", f"{WIRE}, C: 8, sigma_b: 300 MPa").solution.is_safe
    assert not solve_with("spring.torsion", f"{STRIP}, t: 1 mm, sigma_b: 300 MPa").solution.is_safe


@pytest.mark.parametrize(
    ("use", "given"),
    [
        ("torsion", "M: 2 N*mm, d: 0.4 mm, C: 20, n: 300, E: 200 GPa"),
        ("torsion", "M: 900 N*m, d: 25 mm, C: 3, n: 1, E: 200 GPa"),
        ("torsion", "kind: spiral, M: 2 N*mm, b: 30 mm, t: 0.1 mm"),
        ("torsion", "kind: spiral, M: 200 N*m, b: 8 mm, t: 12 mm, l: 9 m, E: 200 GPa"),
        ("design", f"{STEEL}, W: 90 kN, delta: 20 mm, section: square"),
        ("design", "W: 20 N, delta: 90 mm, D_o: 12 mm, L_f: 60 mm, tau: 600 MPa, G: 80 GPa"),
    ],
)
def test_figures_are_clear_at_small_and_large_sizes(use, given):
    assert_clear(*solve_with(f"spring.{use}", given).figures)
