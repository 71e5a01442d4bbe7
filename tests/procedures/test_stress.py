import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_text, solve_with
from workings.library.pictures import picture


@pytest.mark.parametrize(
    ("use", "given", "said"),
    [
        ("axial", "P: 5 kN, d: 20 mm, sigma_t: 80 MPa", "nothing is left to find"),
        ("axial", "P: 5 kN", "only one of"),
        ("axial", "P: 5 kN, d: 20 mm, b: 30 mm", "either round or flat"),
        ("axial", "P: 90 kN, d: 20 mm, E: 200 MPa", "Check its unit"),
        ("shear", "kind: punch, P: 90 kN, tau: 300 MPa", "`t`"),
        ("eccentric", "e: 20 mm, d: 30 mm", "no load"),
        ("eccentric", "P: 5 kN, d: 30 mm", "offset is missing"),
        ("eccentric", "P: 5 kN, e: 20 mm, M: 900 N*m, d: 30 mm", "not `P` times `e`"),
        ("eccentric", "P: 5 kN, e: 20 mm, d: 30 mm, h: 40 mm", "different sections"),
        ("eccentric", "P: 5 kN, e: 20 mm, b: 30 mm, h: 40 mm, h_over_b: 2", "does not agree"),
        ("eccentric", "P: 5 kN, e: 20 mm, A: 900 mm^2, y_t: 9 mm, y_c: 9 mm", "`I`"),
        ("eccentric", "P: 5 kN, e: 20 mm", "`sigma_t`"),
        ("axial", "P: 5 kN, delta: 1 mm, E: 200 GPa", "`l`"),
        ("axial", "P: 5 kN, delta: 1 m, l: 900 mm, E: 200 GPa", "less than the length"),
        ("eccentric", "P: 5 kN, e: 20 mm, section: I, b_over_t: 4, sigma_t: 80 MPa", "`h_over_t`"),
        ("eccentric", "P: 5 kN, e: 20 mm, section: I, b_over_t: 4, h_over_t: 2", "more than 2"),
        ("eccentric", "P: 5 kN, e: 20 mm, section: I, d: 30 mm", "no size of an I-section"),
        ("eccentric", "P: 5 kN, e: 20 mm, section: I, t: 9 mm, b: 30 mm, h: 18 mm", "more than 2"),
        ("eccentric", "P: 5 kN, e: 20 mm, section: round, b: 30 mm", "no size of"),
        ("eccentric", "P: -5 kN, e: 20 mm, d: 30 mm, member: c-clamp", "tensile load"),
        ("principal", "sigma_x: 0 MPa", "every stress is zero"),
    ],
)
def test_an_impossible_problem_is_refused(use, given, said):
    assert said in refusal(f"use: stress.{use}\ngiven: {{{given}}}")


@pytest.mark.parametrize(
    ("use", "given", "size"),
    [
        ("axial", "P: 50 kN, sigma_t: 75 MPa", 25),
        ("shear", "P: 50 kN, tau: 50 MPa", 30),
        ("shear", "kind: punch, t: 5 mm, P: 480 kN, tau: 400 MPa", 80),
        ("eccentric", "P: -9 kN, e: 100 mm, sigma_c: 95 MPa, sigma_t: 90 MPa", 46),
    ],
)
def test_an_unsafe_adopted_size_is_kept_and_reported(use, given, size):
    solved = solve_with(f"stress.{use}", given, f"adopt: {{d: {size} mm}}")
    assert number(solved, "d") == size
    assert not solved.solution.is_safe


def test_a_bar_of_known_size_and_load_is_checked_against_its_material():
    solved = solve_with("stress.axial", "P: 50 kN, d: 20 mm, material: 30C8, fos: 3")
    assert number(solved, "sigma_t_actual") == pytest.approx(50000 / (math.pi * 100), rel=1e-3)
    assert not solved.solution.is_safe


def test_a_punched_plate_works_at_its_ultimate_strength():
    solved = solve_with("stress.shear", "kind: punch, d: 20 mm, t: 5 mm, S_su: 300 MPa")
    assert number(solved, "P") == pytest.approx(math.pi * 20 * 5 * 300, rel=1e-3)


def test_a_section_that_cannot_exist_is_warned_of():
    solved = solve_with("stress.eccentric", "M: 1 kN*m, A: 30 mm^2, I: 2e6 mm^4, y_t: 25 mm, y_c: 60 mm")
    assert "no real section" in str(solved.warnings[0])


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(
    ("use", "stress", "size", "more"),
    [
        ("axial", "sigma_t", "d", ""),
        ("axial", "sigma_t", "t", ", b: 70 mm"),
        ("axial", "sigma_t", "b", ", t: 9 mm"),
        ("shear", "tau", "d", ", n: 3, planes: 2"),
        ("shear", "tau", "d", ", kind: punch, t: 4 mm"),
    ],
)
def test_each_unknown_leads_back_to_the_others(seed, use, stress, size, more):
    draw = random.Random(seed)
    length, safe = draw.randint(6, 60), draw.randint(40, 300)
    load = number(solve_with(f"stress.{use}", f"{size}: {length} mm, {stress}: {safe} MPa{more}"), "P")
    sized = solve_with(f"stress.{use}", f"P: {load} N, {stress}: {safe} MPa{more}")
    stressed = solve_with(f"stress.{use}", f"P: {load} N, {size}: {length} mm{more}")
    assert calculated(sized, size) == pytest.approx(length, rel=1e-3)
    assert number(stressed, stress) == pytest.approx(safe, rel=1e-3)
    assert sized.solution.is_safe
    assert_clear(*sized.figures)


@pytest.mark.parametrize("seed", range(18))
def test_an_eccentric_design_keeps_both_fibres_safe(seed):
    draw = random.Random(seed)
    load, offset = draw.choice([-1, 1]) * draw.randint(1, 300), draw.choice([3, 40, 600])
    section = ["", ", h: 120 mm", ", h_over_b: 2.5"][seed % 3]
    solved = solve_with("stress.eccentric", f"P: {load} kN, e: {offset} mm, sigma_t: 70 MPa, sigma_c: 90 MPa{section}")
    if section:
        area, depth = number(solved, "b") * number(solved, "h"), number(solved, "h")
    else:
        area, depth = math.pi / 4 * number(solved, "d") ** 2, number(solved, "d")
    direct, bending = 1000 * load / area, 1000 * abs(load) * offset / (area * depth / (6 if section else 8))
    assert -90.2 <= direct - bending <= direct + bending <= 70.2
    assert solved.solution.is_safe
    assert_calculator_true(solved)
    assert_clear(*solved.figures)


@pytest.mark.parametrize("seed", range(12))
def test_the_principal_plane_carries_the_major_stress_and_no_shear(seed):
    draw = random.Random(seed)
    x, y, shear = (draw.randint(-200, 200) for _ in range(3))
    given = f"sigma_x: {x} MPa, sigma_y: {y} MPa, tau_xy: {shear} MPa"
    angle = number(solve_with("stress.principal", given), "theta_p")
    solved = solve_with("stress.principal", f"{given}, theta: {angle} deg")
    assert -90 <= angle <= 90
    assert number(solved, "sigma_n") == pytest.approx(number(solved, "sigma_1"), abs=0.2)
    assert number(solved, "tau_n") == pytest.approx(0, abs=0.1)
    assert number(solved, "sigma_1") + number(solved, "sigma_2") == pytest.approx(x + y, abs=0.2)
    assert_clear(*solved.figures)


def test_other_units_give_the_same_stresses():
    metric = solve_with("stress.eccentric", "P: 4448.22 N, e: 50.8 mm, d: 25.4 mm")
    imperial = solve_with("stress.eccentric", "P: 1000 lbf, e: 2 in, d: 1 in")
    assert number(imperial, "sigma_max") == number(metric, "sigma_max")


def test_own_steps_draw_mohrs_circle_from_one_stress():
    solved = solve_text("given: {P: 8 kN, A: 100 mm^2}\nsteps:\n  - let: sigma_x = P/A\n  - figure: mohr-circle")
    assert_clear(*solved.figures)
    assert r"$\tau_{\mathrm{max}} = 40$" in [words.text for words in picture(solved.figures[0]).words]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(("size", "more"), [("d", ""), ("t", ", b: 70 mm"), ("b", ", t: 9 mm")])
def test_a_limit_on_the_extension_leads_back_to_the_size_and_the_load(seed, size, more):
    draw = random.Random(seed)
    length, load, bar = draw.randint(10, 50), draw.randint(5, 30), f"l: 2 m, E: 200 GPa{more}"
    stretched = solve_with("stress.axial", f"{size}: {length} mm, P: {load} kN, {bar}")
    limit, stress = f"delta: {number(stretched, 'delta')} mm, {bar}", number(stretched, "sigma_t")
    sized = solve_with("stress.axial", f"P: {load} kN, {limit}")
    assert calculated(sized, size) == pytest.approx(length, rel=2e-3)
    assert_clear(*sized.figures)
    for share in (0.5, 2):
        loaded = solve_with("stress.axial", f"{size}: {length} mm, sigma_t: {share * stress} MPa, {limit}")
        assert number(loaded, "P") == pytest.approx(1000 * load * min(share, 1), rel=2e-3)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    ("size", "more"), [("d", ""), ("b", ", h_over_b: 2"), ("t", ", section: I, b_over_t: 3.5, h_over_t: 7")]
)
def test_the_safe_load_leads_back_to_the_size_and_the_stress(seed, size, more):
    draw = random.Random(seed)
    length, link = draw.randint(8, 40), f"e: {draw.randint(10, 300)} mm{more}, member: {['bar', 'c-clamp'][seed % 2]}"
    load = number(solve_with("stress.eccentric", f"{size}: {length} mm, {link}, sigma_t: 90 MPa"), "P")
    sized = solve_with("stress.eccentric", f"P: {load} N, {link}, sigma_t: 90 MPa")
    rated = solve_with("stress.eccentric", f"P: {load} N, {size}: {length} mm, {link}, S_yt: 270 MPa")
    assert calculated(sized, size) == pytest.approx(length, rel=1e-3)
    assert number(rated, "fos") == pytest.approx(3, rel=1e-3)
    assert sized.solution.is_safe
    assert_calculator_true(sized)
    assert_clear(*sized.figures)


def test_compression_may_limit_the_safe_load():
    section = "A: 1000 mm^2, I: 4e5 mm^4, y_t: 15 mm, y_c: 45 mm"
    solved = solve_with("stress.eccentric", f"{section}, e: 100 mm, sigma_t: 80 MPa, sigma_c: 120 MPa")
    assert number(solved, "P") == pytest.approx(120 / (100 * 45 / 4e5 - 1 / 1000), rel=1e-3)
    assert solved.solution.is_safe


@pytest.mark.parametrize(
    ("use", "given", "size", "standard"),
    [
        ("axial", "P: 55 kN, sigma_t: 126 MPa", "d", 25),
        ("axial", "P: 55 kN, sigma_t: 100 MPa, b: 65 mm", "t", 10),
        ("shear", "P: 72 kN, planes: 2, tau: 65 MPa", "d", 28),
        ("shear", "kind: punch, P: 250 kN, t: 8 mm, tau: 340 MPa", "d", 29),
        ("eccentric", "M: 300 N*m, sigma_t: 85 MPa", "d", 35),
    ],
)
def test_standard_sizes_are_those_of_bars_and_plates(use, given, size, standard):
    assert number(solve_with(f"stress.{use}", given, "sizes: standard"), size) == standard
