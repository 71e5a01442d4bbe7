import random

import pytest

from support import assert_clear, calculated, number, refusal, solve_with

DRIVE = "d_1: 300 mm, d_2: 600 mm, speed: 900 rpm, mu: 0.3"
BELT = "t: 8 mm, sigma_t: 2.5 MPa, density: 1000 kg/m^3"


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ("x: 450 mm, power: 5 kW", "more than 450 mm"),
        ("x: 2 m", "`power` and `T_1` are missing"),
        ("x: 2 m, power: 5 kW, T_1: 900 N", "Leave one out"),
        ("x: 2 m, power: 5 kW, t: 8 mm, sigma_t: 0.15 MPa, density: 1000 kg/m^3", "own mass"),
    ],
)
def test_an_impossible_drive_is_refused(given, words):
    assert words in refusal(f"use: belt.flat\ngiven: {{{DRIVE}, {given}}}")


@pytest.mark.parametrize(("given", "more"), [("b: 40 mm", ""), ("", "adopt: {b: 40 mm}")])
def test_a_narrow_belt_is_unsafe(given, more):
    assert not solve_with("belt.flat", f"{DRIVE}, x: 2 m, power: 12 kW, {BELT}, {given}", more).solution.is_safe


def test_a_belt_with_no_density_has_no_centrifugal_tension():
    solved = solve_with("belt.flat", f"{DRIVE}, x: 2 m, T_1: 1000 N, t: 8 mm, sigma_t: 2.5 MPa")
    assert (number(solved, "b"), number(solved, "T_c")) == (50, 0)


@pytest.mark.parametrize("seed", range(16))
def test_the_tension_and_the_width_found_each_give_back_the_power(seed):
    draw = random.Random(seed)
    first, second, power = draw.randint(80, 900), draw.randint(80, 1500), draw.randint(1000, 30000)
    drive = f"d_1: {first} mm, d_2: {second} mm, x: {round((first + second) * draw.uniform(0.6, 5))} mm, mu: 0.3"
    drive += f", speed: {draw.randint(200, 700)} rpm, drive: {draw.choice(['open', 'crossed'])}"
    design = solve_with("belt.flat", f"{drive}, power: {power} W, {BELT}")
    for known in (f"T_1: {number(design, 'T_1')} N", f"b: {calculated(design, 'b')} mm, {BELT}"):
        assert number(solve_with("belt.flat", f"{drive}, {known}"), "power") == pytest.approx(power, rel=3e-3)
    assert_clear(*design.figures)


def test_other_units_give_the_same_width():
    usual = solve_with("belt.flat", f"{DRIVE}, x: 2000 mm, power: 12 kW, {BELT}")
    other = "d_1: 0.3 m, d_2: 60 cm, speed: 900 rpm, mu: 0.3, x: 2 m, power: 12000 W, t: 0.8 cm, sigma_t: 2500 kPa"
    assert calculated(solve_with("belt.flat", f"{other}, density: 1 g/cm^3"), "b") == calculated(usual, "b")


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (f"{DRIVE}, power: 5 kW", "Or give the angle of contact"),
        (f"{DRIVE}, power: 5 kW, theta: 400 deg", "out of range"),
        (f"{DRIVE}, power: 5 kW, x: 2 m, speed_2: 300 rpm", "these pulleys give 450 rpm"),
        ("d_1: 300 mm, speed: 900 rpm, mu: 0.3, power: 5 kW, x: 2 m", "`d_2`"),
        ("d_1: 300 mm, speed: 900 rpm, power: 5 kW, theta: 160 deg", "Or give the maker's `rating`"),
        ("d_1: 300 mm, speed: 900 rpm, power: 5 kW, rating: 23 W/mm", "`plies`"),
        (f"{DRIVE}, power: 5 kW, x: 2 m, density: 10 kN", "`density` must be"),
    ],
)
def test_incomplete_or_contrary_data_are_refused(given, words):
    assert words in refusal(f"use: belt.flat\ngiven: {{{given}}}")


def test_a_weight_per_volume_is_the_density_times_g():
    drive = f"{DRIVE}, x: 2 m, power: 12 kW, t: 8 mm, sigma_t: 2.5 MPa"
    by_weight, by_mass = (solve_with("belt.flat", f"{drive}, density: {one}") for one in ("9.81 kN/m^3", "1 g/cm^3"))
    assert calculated(by_weight, "b") == calculated(by_mass, "b")


@pytest.mark.parametrize("absent", ["d_1", "d_2", "speed"])
def test_the_driven_speed_gives_back_what_is_left_out(absent):
    drive = {"d_1": (300, "mm"), "d_2": (600, "mm"), "speed": (900, "rpm")}
    given = ", ".join(f"{name}: {size} {unit}" for name, (size, unit) in drive.items() if name != absent)
    solved = solve_with("belt.flat", f"{given}, speed_2: 450 rpm, x: 2 m, mu: 0.3, power: 5 kW")
    assert number(solved, absent) == drive[absent][0]


@pytest.mark.parametrize(("mu_2", "ratio"), [(0.2, 2.0096), (0.3, 2.3112)])
def test_the_pulley_with_less_grip_governs(mu_2, ratio):
    solved = solve_with("belt.flat", f"{DRIVE}, theta: 160 deg, mu_2: {mu_2}, power: 5 kW")
    assert number(solved, "ratio") == pytest.approx(ratio, rel=1e-3)


@pytest.mark.parametrize("seed", range(4))
def test_the_width_from_a_rating_gives_back_the_power(seed):
    draw = random.Random(seed)
    drive = f"d_1: {draw.randint(100, 500)} mm, speed: 960 rpm, rating: 23 W/mm, plies: 4, K_arc: 1.1, K_pulley: 0.8"
    power = draw.randint(2000, 30000)
    design = solve_with("belt.flat", f"{drive}, power: {power} W")
    again = solve_with("belt.flat", f"{drive}, b: {calculated(design, 'b')} mm")
    assert number(again, "power") == pytest.approx(power, rel=2e-3)
    assert_clear(*design.figures)


def test_a_strength_with_no_factor_of_safety_gives_that_factor():
    solved = solve_with("belt.flat", f"{DRIVE}, x: 2 m, T_1: 1600 N, b: 100 mm, t: 8 mm, S_ut: 20 MPa")
    assert number(solved, "fos") == 10
