import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_with
from workings.engine.steps import Check


@pytest.mark.parametrize(
    ("use", "given", "words"),
    [
        ("thin", "D: 1 m, sigma_t: 80 MPa", "both missing"),
        ("thin", "D: 1 m, t: 9 mm", "permissible stress is missing"),
        ("thin", "D: 1 m, t: 9 mm, pressure: 1 MPa, sigma_t: 80 MPa", "nothing is left to find"),
        ("thin", "D: 1 m, t: 2 mm, corrosion: 2 mm, sigma_t: 80 MPa", "leaves no wall"),
        ("thin", "D: 1.2 mm, t: 9 mm, sigma_t: 80 MPa", "no thin shell"),
        ("thin", "D: 1 m, t: 9 mm, sigma_t: 80 MPa, eta: 120 %", "out of range"),
        ("thick", "D: 90 mm, sigma_t: 80 MPa", "both missing"),
        ("thick", "D: 90 mm, pressure: 20 MPa", "permissible stress is missing"),
        ("thick", "D: 90 mm, pressure: 80 MPa, sigma_t: 80 MPa", "no wall is thick enough"),
        ("thick", "D: 90 mm, pressure: 65 MPa, sigma_t: 80 MPa, equation: birnie", "no wall is thick enough"),
        ("thick", "D: 90 mm, pressure: 20 MPa, pressure_o: 2 MPa, sigma_t: 80 MPa", "internal pressure alone"),
        ("thick", "D: 90 mm, t: 20 mm, pressure_o: 2 MPa, sigma_t: 80 MPa", "internal pressure alone"),
        ("thick", "D: 90 mm, t: 20 mm, pressure: 0 MPa", "carries no pressure"),
        ("thick", "D: 90 mm, t: 20 mm, pressure: 9 MPa, radii: [90]", "outside the wall"),
    ],
)
def test_an_impossible_cylinder_is_refused(use, given, words):
    assert words in refusal(f"use: cylinder.{use}\ngiven: {{{given}}}")


@pytest.mark.parametrize("seed", range(12))
def test_thickness_pressure_and_stress_of_a_thin_shell_lead_back_to_each_other(seed):
    chance = random.Random(seed)
    shape, walls = chance.choice([("cylinder", 2), ("sphere", 4)])
    bore, t, stress = chance.randrange(400, 3000, 50), chance.randint(6, 30), chance.randint(60, 130)
    eta, corrosion = chance.choice([0.7, 0.85, 1]), chance.choice([0, 1.5])
    shell = f"shape: {shape}, D: {bore} mm, eta: {100 * eta:g} %, corrosion: {corrosion} mm"
    pressure = number(solve_with("cylinder.thin", f"{shell}, t: {t} mm, sigma_t: {stress} MPa"), "pressure")
    assert pressure == pytest.approx(walls * stress * eta * (t - corrosion) / bore, rel=1e-3)
    shell += f", pressure: {pressure} MPa"
    assert calculated(solve_with("cylinder.thin", f"{shell}, sigma_t: {stress} MPa"), "t") == pytest.approx(t, rel=2e-3)
    analysed = solve_with("cylinder.thin", f"{shell}, t: {t} mm, E: 200 GPa")
    assert number(analysed, "sigma_t") == pytest.approx(stress, rel=2e-3)
    strain = stress * eta * (1 - 0.3 * walls / 4) / 200e3
    assert number(analysed, "delta_D") == pytest.approx(strain * bore, rel=3e-3)
    assert_calculator_true(analysed)


@pytest.mark.parametrize("seed", range(12))
def test_thickness_pressure_and_stress_of_a_thick_cylinder_lead_back_to_each_other(seed):
    chance = random.Random(seed)
    equation, a, b = [("lame", 1, 1), ("clavarino", 0.5, 1.25), ("birnie", 0.75, 1.25)][seed % 3]
    bore, t, stress = chance.randint(40, 400), chance.randint(10, 60), chance.randint(40, 200)
    cylinder, squared = f"D: {bore} mm, equation: {equation}, nu: 0.25", (1 + 2 * t / bore) ** 2
    pressure = number(solve_with("cylinder.thick", f"{cylinder}, t: {t} mm, sigma_t: {stress} MPa"), "pressure")
    assert pressure == pytest.approx(stress * (squared - 1) / (a + b * squared), rel=1e-3)
    cylinder += f", pressure: {pressure} MPa"
    design = solve_with("cylinder.thick", f"{cylinder}, sigma_t: {stress} MPa")
    assert calculated(design, "t") == pytest.approx(t, rel=3e-3)
    analysed = solve_with("cylinder.thick", f"{cylinder}, t: {t} mm, S_yt: {3 * stress} MPa")
    assert number(analysed, "fos") == pytest.approx(3, rel=2e-3)
    assert_calculator_true(design)
    assert_calculator_true(analysed)


@pytest.mark.parametrize("seed", range(6))
def test_the_hoop_stress_across_the_wall_balances_both_pressures(seed):
    chance = random.Random(seed)
    inner, t = chance.randint(60, 200), chance.randrange(8, 48, 4)
    inside, outside = chance.randint(40, 90), chance.choice([0, 10, 120])
    given = f"D: {2 * inner} mm, t: {t} mm, pressure: {inside} MPa, pressure_o: {outside} MPa"
    solved = solve_with("cylinder.thick", f"{given}, radii: {[inner + t * step // 4 for step in range(5)]}")
    hoop, radial = ([number(solved, f"sigma_{kind}_{place}") for place in range(1, 6)] for kind in "hr")
    by_simpsons_rule = t / 12 * math.fsum(weight * stress for weight, stress in zip((1, 4, 2, 4, 1), hoop, strict=True))
    assert by_simpsons_rule == pytest.approx(inside * inner - outside * (inner + t), rel=2e-3)
    assert (radial[0], radial[-1]) == (-inside, -outside)
    assert hoop[2] + radial[2] == pytest.approx(hoop[0] + radial[0], abs=2e-3 * abs(hoop[0]))
    assert len(solved.answers) == 10


@pytest.mark.parametrize(
    ("use", "given", "enough"),
    [
        ("thin", "D: 1200 mm, pressure: 1.4 MPa, S_ut: 360 MPa, fos: 4, eta: 80 %", 12),
        ("thick", "D: 120 mm, pressure: 15 MPa, sigma_t: 50 MPa", 22),
        ("thick", "D: 200 mm, pressure: 25 MPa, sigma_t: 95 MPa, equation: clavarino", 30),
    ],
)
def test_a_wall_that_is_too_thin_is_unsafe(use, given, enough):
    assert number(solve_with(f"cylinder.{use}", given), "t") == enough
    assert solve_with(f"cylinder.{use}", f"{given}, t: {enough} mm").solution.is_safe
    assert not solve_with(f"cylinder.{use}", f"{given}, t: {enough - 1} mm").solution.is_safe
    assert not solve_with(f"cylinder.{use}", given, f"adopt: {{t: {enough - 1} mm}}").solution.is_safe


def test_a_standard_shell_is_of_a_rolled_plate():
    given = "D: 1200 mm, pressure: 3.4 MPa, sigma_t: 90 MPa"
    assert number(solve_with("cylinder.thin", given), "t") == 23
    assert number(solve_with("cylinder.thin", given, "sizes: standard"), "t") == 25


@pytest.mark.parametrize(("t", "cautions"), [(10, 0), (11, 1)])
def test_a_wall_over_a_tenth_of_the_bore_is_a_caution(t, cautions):
    solution = solve_with("cylinder.thin", f"D: 100 mm, t: {t} mm, sigma_t: 80 MPa").solution
    assert sum(isinstance(step, Check) and step.is_failed_caution for step in solution.steps) == cautions
    assert solution.is_safe


def test_a_step_can_say_what_its_result_stands_for():
    shell = "D: 1 m, t: 10 mm, eta: 75 %"
    induced = solve_with("cylinder.thin", f"{shell}, pressure: 1 MPa").solution
    permissible = solve_with("cylinder.thin", f"{shell}, S_yt: 240 MPa, fos: 3").solution
    assert induced.meanings["sigma_t"].startswith("Induced")
    assert permissible.meanings["sigma_t"].startswith("Permissible")


@pytest.mark.parametrize(
    ("use", "given"),
    [
        ("thin", "D: 20 mm, t: 0.5 mm, pressure: 2 MPa"),
        ("thin", "D: 12.5 m, pressure: 0.8 MPa, sigma_t: 120 MPa, shape: sphere"),
        ("thick", "D: 6 mm, t: 12 mm, pressure: 400 MPa"),
        ("thick", "D: 2500 mm, t: 20 mm, pressure: 2 MPa"),
        ("thick", "D: 100 mm, t: 50 mm, pressure_o: 30 MPa"),
        ("thick", "D: 100 mm, t: 20 mm, pressure: 30 MPa, pressure_o: 30 MPa"),
    ],
)
def test_figures_are_clear_at_small_and_large_sizes(use, given):
    assert_clear(*solve_with(f"cylinder.{use}", given).figures)
