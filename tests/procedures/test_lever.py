import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, picture, refusal, solve_with
from workings.engine.steps import Check

STRESSES = "sigma_b: 70 MPa, tau: 50 MPa"
HAND = "P: 400 N, L: 800 mm"
CRANK = "l_w: 120 mm, l_p: 400 mm, p_b: 10 MPa"
VALVE = "d_valve: 60 mm, a: 90 mm, L: 810 mm, p_b: 20 MPa"


def near(value):
    return pytest.approx(value, rel=2e-3)


def pin(load, bearing, ratio, shear):
    return max(math.sqrt(load / (bearing * ratio)), math.sqrt(2 * load / (math.pi * shear)))


def assert_arm(solved, moment, stress, ratio):
    assert calculated(solved, "t") == near(math.cbrt(6 * moment / (stress * ratio**2)))
    assert 6 * moment / (number(solved, "t") * number(solved, "h") ** 2) <= 1.003 * stress
    assert solved.solution.is_safe and not solved.warnings
    assert_calculator_true(solved)


@pytest.mark.parametrize(
    ("use", "given", "words"),
    [
        ("hand", f"{HAND}, {STRESSES}, offset: 0.8 m", "less than `L`"),
        ("hand", f"{HAND}, {STRESSES}, w: 40 mm", "narrower than the shaft"),
        ("hand", f"{HAND}, sigma_b: 70 MPa", "`tau` is missing"),
        ("hand", f"{HAND}, tau: 50 MPa", "permissible bending stress"),
        ("hand", f"P: -400 N, L: 1 m, {STRESSES}", "more than 0 N"),
        ("bell-crank", f"{CRANK}, {STRESSES}", "`W`"),
        ("bell-crank", f"W: 6 kN, P: 2 kN, {CRANK}, {STRESSES}", "`W`"),
        ("bell-crank", f"W: 6 kN, {CRANK}, {STRESSES}, angle: 200 deg", "at most 180°"),
        ("bell-crank", f"W: 6 kN, {CRANK}, {STRESSES}, offset: 400 mm", "longer arm"),
        ("bell-crank", f"W: 6 kN, l_w: 120 mm, l_p: 400 mm, {STRESSES}", "`p_b`"),
        ("safety-valve", f"W: 400 N, d_valve: 60 mm, a: 1 m, L: 90 mm, p_b: 20 MPa, {STRESSES}", "less than `L`"),
        ("safety-valve", f"W: 400 N, pressure: 1 MPa, {VALVE}, {STRESSES}", "`pressure`"),
    ],
)
def test_an_impossible_lever_is_refused(use, given, words):
    assert words in refusal(f"use: lever.{use}\ngiven: {{{given}}}")


@pytest.mark.parametrize("seed", range(12))
def test_a_hand_lever_agrees_with_a_plain_calculation(seed):
    draw = random.Random(seed).randint
    effort, length, overhang, offset = draw(200, 900), draw(400, 1200), draw(50, 250), draw(0, 2) * 30
    shear, bending, ratio = draw(30, 70), draw(50, 110), draw(2, 5)
    given = f"P: {effort} N, L: {length} mm, overhang: {overhang} mm, offset: {offset} mm, w: 10 mm, h_over_t: {ratio}"
    solved = solve_with("lever.hand", f"{given}, S_sy: {3 * shear} MPa, S_yt: {3 * bending} MPa, fos: 3")
    assert calculated(solved, "d") == near(math.cbrt(16 * effort * length / (math.pi * shear)))
    assert calculated(solved, "d_1") == near(math.cbrt(16 * effort * math.hypot(length, overhang) / (math.pi * shear)))
    assert calculated(solved, "l_key") == near(2 * effort * length / (10 * shear * number(solved, "d")))
    assert_arm(solved, effort * (length - offset), bending, ratio)


@pytest.mark.parametrize("seed", range(12))
def test_a_bell_crank_agrees_with_a_plain_calculation_both_ways(seed):
    draw = random.Random(seed).randint
    load, load_arm, effort_arm, angle = draw(500, 20000), draw(80, 600), draw(80, 600), draw(4, 12) * 15
    bearing, shear, offset = draw(8, 40), draw(12, 40), draw(0, 2) * 25
    given = f"l_w: {load_arm} mm, l_p: {effort_arm} mm, angle: {angle} deg, offset: {offset} mm, p_b: {bearing} MPa"
    given += f", tau: {shear} MPa, sigma_t: 80 MPa"
    solved = solve_with("lever.bell-crank", f"W: {load} N, {given}", "sizes: standard" if seed % 2 else "")
    effort, turned = load * load_arm / effort_arm, math.radians(angle)
    reaction = math.hypot(load - effort * math.cos(turned), effort * math.sin(turned))
    for name, force in (("d", reaction), ("d_w", load), ("d_p", effort)):
        assert calculated(solved, name) == near(pin(force, bearing, 1.25, shear))
    assert_arm(solved, load * load_arm * (1 - offset / max(load_arm, effort_arm)), 80, 3)
    assert_clear(*solved.figures)
    assert number(solve_with("lever.bell-crank", f"P: {number(solved, 'P')} N, {given}"), "W") == near(load)


@pytest.mark.parametrize("seed", range(12))
def test_a_safety_valve_agrees_with_a_plain_calculation_both_ways(seed):
    draw = random.Random(seed).randint
    pressure, bore, a, length = draw(5, 25) / 10, draw(40, 100), draw(60, 150), draw(500, 1200)
    bearing, shear = draw(15, 40), draw(12, 40)
    given = f"d_valve: {bore} mm, a: {a} mm, L: {length} mm, p_b: {bearing} MPa, tau: {shear} MPa, sigma_b: 70 MPa"
    solved = solve_with("lever.safety-valve", f"pressure: {pressure} MPa, l_over_d: 1, {given}")
    steam = math.pi / 4 * bore**2 * pressure
    assert number(solved, "R") == near(steam * (1 - a / length))
    assert calculated(solved, "d") == near(pin(steam, bearing, 1, shear))
    assert_arm(solved, steam * a * (1 - a / length), 70, 3)
    assert number(solve_with("lever.safety-valve", f"W: {number(solved, 'W')} N, {given}"), "pressure") == near(
        pressure
    )


def test_a_key_longer_than_the_boss_is_a_caution_or_lengthens_it():
    # d = 32 mm, so the boss is 40 mm long, and the key needs 2 x 320 000/(6 x 50 x 32) = 66.67 mm.
    given = f"{HAND}, {STRESSES}, w: 6 mm"
    plain, revised = solve_with("lever.hand", given), solve_with("lever.hand", given, "revise: true")
    assert [step.caution for step in plain.solution.steps if isinstance(step, Check) and not step.passed] == [True]
    assert (number(plain, "l_2"), number(revised, "l_2")) == (40, 67)
    assert "l_2" in revised.answers


def test_given_sizes_and_a_strength_give_the_factor_of_safety():
    solved = solve_with("lever.hand", f"{HAND}, d: 30 mm, t: 15 mm, S_yt: 360 MPa")
    assert number(solved, "sigma_b_arm") == near(6 * 320e3 / (15 * 45**2))
    assert number(solved, "fos") == near(180 / (16 * 320e3 / (math.pi * 30**3)))
    assert "fos" in solved.answers


def test_a_given_depth_gives_the_thickness():
    assert calculated(solve_with("lever.hand", f"{HAND}, {STRESSES}, h: 50 mm"), "t") == near(6 * 320e3 / (70 * 50**2))


@pytest.mark.parametrize(("size", "is_safe"), [("d: 20", False), ("d: 25", True), ("t: 16", False), ("t: 20", True)])
def test_a_given_size_is_checked(size, is_safe):
    assert solve_with("lever.bell-crank", f"W: 6 kN, {CRANK}, {STRESSES}, {size} mm").solution.is_safe == is_safe


@pytest.mark.parametrize(
    ("use", "given"),
    [
        ("hand", "P: 20 N, L: 100 mm"),
        ("hand", "P: 12 kN, L: 3 m, overhang: 1200 mm, w: 40 mm"),
        ("bell-crank", f"W: 30 N, {CRANK}, angle: 30 deg"),
        ("bell-crank", f"W: 400 kN, {CRANK}, angle: 180 deg"),
        ("safety-valve", "pressure: 0.2 MPa, d_valve: 15 mm, a: 100 mm, L: 120 mm, p_b: 20 MPa"),
        ("safety-valve", "pressure: 6 MPa, d_valve: 200 mm, a: 150 mm, L: 3 m, p_b: 20 MPa"),
    ],
)
def test_the_figure_is_clear_at_small_and_large_sizes(use, given):
    assert_clear(*solve_with(f"lever.{use}", f"{given}, {STRESSES}").figures)


@pytest.mark.parametrize(
    ("use", "given", "is_crowded"),
    [
        ("bell-crank", "W: 50 kN, l_w: 60 mm, l_p: 300 mm", True),
        ("bell-crank", "P: 50 kN, l_w: 300 mm, l_p: 60 mm", True),
        ("bell-crank", "W: 50 kN, l_w: 100 mm, l_p: 500 mm", False),
        ("safety-valve", "pressure: 5 MPa, d_valve: 100 mm, a: 40 mm, L: 800 mm", True),
        ("safety-valve", "pressure: 5 MPa, d_valve: 100 mm, a: 120 mm, L: 800 mm", False),
    ],
)
def test_pins_that_have_no_room_draw_a_caution(use, given, is_crowded):
    solved = solve_with(f"lever.{use}", f"{given}, sigma_b: 70 MPa, p_b: 10 MPa")
    assert any(isinstance(step, Check) and not step.passed for step in solved.solution.steps) == is_crowded


@pytest.mark.parametrize(("use", "given"), [("hand", "P: 400 N, L: 1 m"), ("bell-crank", f"W: 5 kN, {CRANK}")])
@pytest.mark.parametrize("offset", [0, 5, 45, 90])
def test_the_figure_marks_a_section_that_is_off_the_axis(use, given, offset):
    (figure,) = solve_with(f"lever.{use}", f"{given}, offset: {offset} mm, {STRESSES}").figures
    marked = [words.text for words in picture(figure).words if words.text.startswith("$e ")]
    assert marked == ([f"$e = {offset}$"] if offset else [])
    assert_clear(figure)
