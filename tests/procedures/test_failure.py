import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_with
from workings.subjects.machine_design.failure.drawings._regions import boundary

THEORIES = ["rankine", "tresca", "st_venant", "haigh", "von_mises"]


@pytest.mark.parametrize(
    ("use", "given", "said"),
    [
        ("safety", "sigma_x: 50 MPa", "strength is missing"),
        ("safety", "sigma_x: 50 MPa, material: 20C8", "no yield strength"),
        ("safety", "sigma_x: 50 MPa, S_yt: 500 MPa, S_ut: 300 MPa", "cannot exceed"),
        ("safety", "sigma_x: 50 MPa, S_yt: 300 MPa, theories: [mohr]", "cannot be `mohr`"),
        ("size", "S_yt: 300 MPa, fos: 2", "no load"),
        ("size", "M: 50 N*m, fos: 2", "`S_yt`"),
        ("size", "T: 0 N*m, power: 5 kW, speed: 100 rpm, S_yt: 300 MPa, fos: 2", "does not agree"),
    ],
)
def test_an_impossible_problem_is_refused(use, given, said):
    assert said in refusal(f"use: failure.{use}\ngiven: {{{given}}}")


def test_a_cast_iron_gets_rankines_theory_alone():
    solved = solve_with("failure.safety", "sigma_x: 50 MPa, sigma_y: 20 MPa, material: FG 200")
    assert list(solved.answers) == ["fos_rankine"]
    assert number(solved, "fos_rankine") == 4


@pytest.mark.parametrize("theories", ["von_mises, st_venant", "von-mises, st-venant"])
def test_a_theory_is_read_in_either_spelling(theories):
    solved = solve_with("failure.size", f"M: 500 N*m, T: 400 N*m, S_yt: 300 MPa, fos: 2, theories: [{theories}]")
    assert list(solved.answers) == ["d_von_mises", "d_st_venant", "d"]


@pytest.mark.parametrize("stress", [400, 4000])
def test_a_stress_beyond_the_strength_is_reported(stress):
    solved = solve_with("failure.safety", f"sigma_x: {stress} MPa, tau_xy: 90 MPa, S_yt: 300 MPa")
    assert not solved.solution.is_safe
    assert_clear(*solved.figures)


def test_an_unsafe_adopted_diameter_is_kept_and_reported():
    solved = solve_with("failure.size", "M: 800 N*m, T: 1200 N*m, S_yt: 380 MPa, fos: 2.5", "adopt: {d: 40 mm}")
    assert number(solved, "d") == 40
    assert not solved.solution.is_safe


def test_power_and_other_units_give_the_same_diameter():
    by_power = solve_with("failure.size", "M: 0.8 kN*m, power: 10 kW, speed: 100 rpm, S_yt: 0.38 GPa, fos: 2")
    by_torque = solve_with("failure.size", "M: 800 N*m, T: 954.93 N*m, S_yt: 380 MPa, fos: 2")
    assert calculated(by_power, "d") == calculated(by_torque, "d")


@pytest.mark.parametrize("seed", range(15))
def test_each_diameter_has_the_factor_of_safety_asked_for(seed):
    draw, theory = random.Random(seed), THEORIES[seed % 5]
    loads = {kind: draw.randint(1, 90) * (1e3 if kind in "PV" else 5e4) for kind in draw.sample("PVMT", 1 + seed % 4)}
    given = ", ".join(f"{kind}: {load} {'N' if kind in 'PV' else 'N*mm'}" for kind, load in loads.items())
    sized = solve_with("failure.size", f"{given}, S_yt: 360 MPa, fos: 2.5, theories: [{theory}]")
    d, (pull, force, moment, torque) = number(sized, f"d_{theory}"), (loads.get(kind, 0) for kind in "PVMT")
    normal = (4 * pull + 32 * moment / d) / (math.pi * d**2)
    shear = (4 * force + 16 * torque / d) / (math.pi * d**2)
    checked = solve_with("failure.safety", f"sigma_x: {normal} MPa, tau_xy: {shear} MPa, S_yt: 360 MPa")
    assert number(checked, f"fos_{theory}") == pytest.approx(2.5, rel=3e-3)
    assert sized.solution.is_safe
    assert_calculator_true(sized)
    assert_clear(*sized.figures)


@pytest.mark.parametrize("theory", THEORIES)
def test_a_drawn_boundary_has_a_factor_of_safety_of_one(theory):
    outline = boundary(theory)
    for x, y in outline[:: max(1, len(outline) // 5)]:
        solved = solve_with("failure.safety", f"sigma_x: {300 * x:.3f} MPa, sigma_y: {300 * y:.3f} MPa, S_yt: 300 MPa")
        assert number(solved, f"fos_{theory}") == pytest.approx(1, rel=1e-3)


@pytest.mark.parametrize("seed", range(12))
def test_three_principal_stresses_all_count(seed):
    draw = random.Random(seed)
    x, y, z = stresses = [draw.randint(-200, 200) for _ in range(3)]
    squares, products = x * x + y * y + z * z, x * y + y * z + z * x
    equivalents = [
        max(map(abs, stresses)),
        max(stresses) - min(stresses),
        max(abs(1.3 * stress - 0.3 * sum(stresses)) for stress in stresses),
        math.sqrt(squares - 0.6 * products),
        math.sqrt(squares - products),
    ]
    solved = solve_with("failure.safety", f"sigma_x: {x} MPa, sigma_y: {y} MPa, sigma_z: {z} MPa, S_yt: 500 MPa")
    assert [500 / number(solved, f"fos_{theory}") for theory in THEORIES] == pytest.approx(equivalents, rel=1e-3)
    assert_calculator_true(solved)
    assert_clear(*solved.figures)


@pytest.mark.parametrize("nu", [0.3, 0.5])
def test_equal_stresses_on_all_sides_cause_no_distortion(nu):
    given = f"sigma_x: -90.7 MPa, sigma_y: -90.7 MPa, sigma_z: -90.7 MPa, S_yt: 300 MPa, nu: {nu}"
    solved = solve_with("failure.safety", given)
    results = solved.solution.results
    assert results["fos_tresca"].value == results["fos_von_mises"].value == "infinite"
    assert results["conservative"].value == ("Haigh" if nu == 0.3 else "Rankine")
    assert_clear(*solved.figures)


def test_a_brittle_part_may_fail_by_its_third_stress():
    given = "sigma_x: 20 MPa, sigma_y: 10 MPa, sigma_z: -300 MPa, S_ut: 200 MPa, S_uc: 750 MPa"
    assert number(solve_with("failure.safety", given), "fos_rankine") == 2.5
