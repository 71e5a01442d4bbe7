import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_with

ROD = "D: 100 mm, pressure: 3 MPa, l: 380 mm, stroke: 190 mm, speed: 1800 rpm, m_R: 2 kg"
SETTINGS = ["revise: true", "revise: true\nsizes: standard"]


def buckling_load(t, length):
    return 320 * 11 * t**2 / (1 + length**2 / (7500 * 1.78**2 * t**2))


def sound(solved):
    assert solved.solution.is_safe
    assert not solved.warnings
    assert_calculator_true(solved)
    assert_clear(*solved.figures)
    return lambda name: number(solved, name)


@pytest.mark.parametrize("seed", range(10))
def test_every_rod_passes_its_checks_by_a_plain_calculation(seed):
    draw = random.Random(seed)
    bore, pressure, speed = draw.randint(50, 200), draw.randint(20, 70) / 10, draw.randint(6, 40) * 100
    crank, mass = round(bore * draw.uniform(0.45, 0.7)), round((bore / 80) ** 2.5, 2)
    length = round(crank * draw.uniform(3.5, 5))
    given = f"D: {bore} mm, pressure: {pressure} MPa, l: {length} mm, stroke: {2 * crank} mm, speed: {speed} rpm"
    solved = solve_with("engine.connecting-rod", f"{given}, m_R: {mass} kg", SETTINGS[seed % 2])
    size = sound(solved)
    gas, acceleration = math.pi * bore**2 * pressure / 4, (math.pi * speed / 30) ** 2 * crank / 1000
    inertia = mass * acceleration * (1 + crank / length)
    whip = 7800e-9 * 11 * acceleration * length**2 / (9 * math.sqrt(3) * 13.97 * size("t"))
    assert (size("F_I"), size("sigma_whip")) == pytest.approx((inertia, whip), rel=3e-3)
    assert calculated(solved, "d_crank") == pytest.approx(math.sqrt(gas / 13), rel=1e-3)
    shares = [
        6 * gas / buckling_load(size("t"), length),
        gas / (10 * size("d_crank") * size("l_crank")),
        gas / (15 * size("d_pin") * size("l_pin")),
        2 * inertia / (60 * math.pi * size("d_c") ** 2),
        inertia * size("x") / (80 * size("l_crank") * size("t_cap") ** 2),
        whip / 80,
    ]
    assert max(shares) < 1.005


@pytest.mark.parametrize(("t", "length"), [(4, 150), (7, 380), (15, 1200)])
def test_the_shank_for_a_sections_own_load_is_that_section(t, length):
    base = f"P: {buckling_load(t, length) / 6:.3f} N, l: {length} mm"
    assert calculated(solve_with("engine.connecting-rod", base), "t") == pytest.approx(t, rel=1e-3)
    assert number(solve_with("engine.connecting-rod", f"{base}, t: {t} mm"), "fos_actual") == pytest.approx(6, rel=1e-3)


def test_a_shank_that_whips_is_enlarged_only_if_it_may_be():
    fast = ROD.replace("1800", "3600")
    assert not solve_with("engine.connecting-rod", fast).solution.is_safe
    assert not solve_with("engine.connecting-rod", f"{fast}, t: 7 mm", "revise: true").solution.is_safe
    size = sound(solve_with("engine.connecting-rod", fast, "revise: true"))
    assert (size("t"), size("B"), size("H")) == (10, 40, 50)


@pytest.mark.parametrize("seed", range(10))
def test_every_piston_passes_its_checks_by_a_plain_calculation(seed):
    draw = random.Random(seed)
    bore, pressure, rings = draw.randint(50, 300), draw.randint(20, 70) / 10, draw.randint(2, 6)
    power = round(bore**2 * draw.uniform(0.0005, 0.002), 1)
    given = f"D: {bore} mm, pressure: {pressure} MPa, rings: {rings}, power: {power} kW"
    solved = solve_with("engine.piston", f"{given}, fuel: 0.25 kg/(kW*h), HCV: 42 MJ/kg", SETTINGS[seed % 2])
    size = sound(solved)
    gas, heat = math.pi * bore**2 * pressure / 4, 0.05 * 42e6 * 0.25 * power / 3600
    head = max(bore * math.sqrt(3 * pressure / 608), 1000 * heat / (12.56 * 46.6 * 220))
    bending = gas * bore / 8 / (math.pi / 32 * size("d_o") ** 3 * (1 - 0.6**4))
    assert (calculated(solved, "t_H"), size("sigma_pin")) == pytest.approx((head, bending), rel=2e-3)
    assert size("L") == size("l") + rings * size("t_2") + (rings - 1) * size("b_2") + size("t_H")
    shares = [
        3 * 0.035 * (bore / size("t_1")) ** 2 / 90,
        0.1 * gas / (0.45 * bore * size("l")),
        gas / (0.45 * 25 * bore * size("d_o")),
        bending / 140,
    ]
    assert max(shares) < 1.005


@pytest.mark.parametrize(
    "size",
    ["t: 5 mm, fos: 6", "d_crank: 30 mm", "d_pin: 20 mm", "size: M6", "size: M6, sigma_t: 90 MPa", "t_cap: 5 mm"],
)
def test_a_given_size_that_is_too_small_makes_the_rod_unsafe(size):
    assert not solve_with("engine.connecting-rod", f"{ROD}, {size}").solution.is_safe


@pytest.mark.parametrize("size", ["t_H: 8 mm", "l: 30 mm", "d_o: 28 mm", "d_o: 36 mm, d_i: 30 mm"])
def test_a_given_size_that_is_too_small_makes_the_piston_unsafe(size):
    assert not solve_with("engine.piston", f"D: 100 mm, pressure: 5 MPa, {size}").solution.is_safe


@pytest.mark.parametrize(
    ("use", "given", "answers"),
    [
        ("piston", "part: head, D: 100 mm, pressure: 3 MPa", ["t_H"]),
        ("piston", "part: rings, D: 100 mm, pressure: 3 MPa", ["t_1", "t_2", "b_2", "t_3", "t_4"]),
        ("piston", "part: pin, D: 100 mm, P: 25 kN", ["d_o", "d_i", "sigma_pin"]),
        ("connecting-rod", f"part: shank, {ROD.removesuffix(', m_R: 2 kg')}", ["t", "B", "H", "sigma_whip"]),
    ],
)
def test_one_part_can_be_designed_alone(use, given, answers):
    solved = solve_with(f"engine.{use}", given)
    sound(solved)
    assert list(solved.answers) == answers


@pytest.mark.parametrize(
    ("part", "given", "said"),
    [
        ("piston", "part: pin, D: 100 mm", "needs the load"),
        ("connecting-rod", "l: 300 mm", "load is missing"),
        ("connecting-rod", "pressure: 3 MPa, l: 300 mm", "needs the bore"),
        ("connecting-rod", f"{ROD}, P: 9 kN", "Give `P` or `pressure`"),
        ("connecting-rod", "P: 9 kN, l: 50 mm, stroke: 120 mm", "crank radius"),
        ("connecting-rod", "P: 9 kN, l: 300 mm, m_R: 2 kg", "inertia force needs"),
        ("connecting-rod", f"{ROD}, x: 40 mm", "cut the crank pin"),
        ("piston", "pressure: 3 MPa", "`D`"),
        ("piston", "D: 10 mm", "no room"),
        ("piston", "D: 100 mm, pressure: 30 MPa", "will not fit"),
        ("piston", "D: 100 mm, fuel: 0.2 kg/(kW*h), power: 9 kW", "go together"),
        ("piston", "D: 100 mm, fuel: 0.2 kg/(kW*h), HCV: 42 MJ/kg", "needs the power"),
        ("piston", "D: 100 mm, p_m: 1 MPa", "`stroke` and `speed`"),
        ("piston", "D: 100 mm, d_o: 30 mm, d_i: 30 mm", "less than `d_o`"),
        ("piston", "D: 100 mm, t_3: 3 mm", "cut through"),
        ("piston", "D: 100 mm, pressure: 4 MPa, t_3: 60 mm", "Make `t_3` less"),
    ],
)
def test_an_impossible_problem_is_refused(part, given, said):
    assert said in refusal(f"use: engine.{part}\ngiven: {{{given}}}")
