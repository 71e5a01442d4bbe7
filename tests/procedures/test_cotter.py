import math
import random
import re

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, page, refusal, solve_with
from workings.engine.steps import Check

JOINT = "P: 50 kN, material: 30C8, fos: 6, fos_cotter: 4"
STRESSES = "sigma_t: 50 MPa, tau: 35 MPa, sigma_c: 90 MPa"
DESIGNER = "sizes: standard\nrevise: true"


def verdicts(solved):
    return [step.verdict for step in solved.solution.steps if isinstance(step, Check)]


@pytest.mark.parametrize(
    ("use", "given", "adopt", "words"),
    [
        ("design", JOINT, "d_2: 12 mm", "leaves nothing of a spigot"),
        ("design", JOINT, "d_1: 38 mm", "more than `d_2`"),
        ("design", JOINT, "d_3: 30 mm", "more than `d_2`"),
        ("design", JOINT, "d_4: 38 mm", "more than `d_2`"),
        ("design", "P: 5 kN, sigma_t: 50 MPa", "", "`tau`"),
        ("design", "P: 5 kN, sigma_t: 50 MPa, tau: 30 MPa, method: strength", "", "`sigma_c`"),
        ("sleeve", f"P: 35 kN, {STRESSES}, d_1: 30 mm", "", "more than `d_2`"),
        ("sleeve", "P: 5 kN, sigma_t: 50 MPa, tau: 30 MPa", "", "`sigma_c`"),
        ("gib", f"P: 5 kN, {STRESSES}", "t: 10 mm", "more than `t`"),
    ],
)
def test_an_impossible_joint_is_refused(use, given, adopt, words):
    assert words in refusal(f"use: cotter.{use}\ngiven: {{{given}}}\nadopt: {{{adopt}}}")


def test_a_failed_check_is_shown_and_then_put_right():
    solved = solve_with("cotter.design", JOINT)
    assert verdicts(solved).count("not safe") == 1
    assert solved.solution.is_safe
    assert calculated(solved, "d_4") == pytest.approx(38 + 50e3 / (10 * 400 / 3), rel=1e-3)


@pytest.mark.parametrize(
    ("name", "size", "is_safe"),
    [("d_4", 75, False), ("d_2", 36, False), ("d_1", 48, False), ("b", 45, False), ("a", 18, False), ("a", 20, True)],
)
def test_an_adopted_size_is_kept_and_judged_by_its_stress(name, size, is_safe):
    solved = solve_with("cotter.design", JOINT, f"adopt: {{{name}: {size} mm}}")
    assert (number(solved, name), solved.solution.is_safe) == (size, is_safe)


@pytest.mark.parametrize(("size", "is_safe"), [("d: 30 mm", False), ("d_1: 60 mm", True), ("b: 45 mm", False)])
def test_a_given_size_is_checked(size, is_safe):
    assert solve_with("cotter.design", f"{JOINT}, {size}").solution.is_safe == is_safe


@pytest.mark.parametrize(
    ("use", "sizes", "stress", "area"),
    [
        ("design", "d 31 d_2 38 d_1 51 d_3 47 t_1 14 a 24 d_4 76 c 24 t 10 b 50 l 124", "tau_actual", 2 * 50 * 10),
        ("gib", "x 40 t 10 B 100 b_1 55 b 45 t_1 34 l_1 25 l_2 15", "tau_strap", 4 * 15 * 34),
    ],
)
def test_a_whole_joint_needs_no_safe_stress(use, sizes, stress, area):
    solved = solve_with(f"cotter.{use}", re.sub(r"(\S+) (\d+)", r"\1: \2 mm,", sizes) + " P: 40 kN")
    assert stress in solved.answers
    assert number(solved, stress) == pytest.approx(40e3 / area, rel=1e-3)


def test_a_need_just_above_a_whole_size_is_still_met():
    solved = solve_with("cotter.design", "P: 310 kN, S_yt: 200 MPa, fos: 4.5, crushing_ratio: 1.5")
    assert 310e3 / (math.pi / 4 * (number(solved, "d_3") ** 2 - number(solved, "d_2") ** 2)) <= 200 / 3
    assert solved.solution.is_safe


def test_with_no_crushing_stress_it_is_found_but_not_judged():
    solved = solve_with("cotter.design", "P: 50 kN, sigma_t: 66.67 MPa, tau: 33.33 MPa")
    assert number(solved, "d_4") == 75
    assert number(solved, "sigma_c_socket") == pytest.approx(50e3 / (37 * 10), rel=1e-3)


@pytest.mark.parametrize(("use", "method"), [("design", ", method: strength"), ("gib", ""), ("sleeve", "")])
def test_a_caution_leaves_the_design_standing(use, method):
    solved = solve_with(f"cotter.{use}", f"P: 30 kN, {STRESSES}{method}")
    assert "caution" in verdicts(solved)
    assert solved.solution.is_safe


def test_a_narrow_gib_is_unsafe():
    assert not solve_with("cotter.gib", f"P: 30 kN, {STRESSES}", "adopt: {b_1: 20 mm}").solution.is_safe


@pytest.mark.parametrize("seed", range(16))
def test_every_part_of_a_design_carries_the_load(seed):
    draw = random.Random(seed).randint
    load, tension, shear, crushing = draw(2, 300) * 1000, draw(40, 150), draw(25, 90), draw(50, 250)
    given = f"P: {load} N, sigma_t: {tension} MPa, tau: {shear} MPa, sigma_c: {crushing} MPa"
    solved = solve_with(
        "cotter.design", f"{given}, method: {['proportions', 'strength'][seed % 2]}", DESIGNER if seed > 7 else ""
    )
    d, d1, d2, d3, d4, a, b, c, t, t1 = (number(solved, name) for name in "d d_1 d_2 d_3 d_4 a b c t t_1".split())
    quarter = math.pi / 4
    areas = {
        "tension": [quarter * d**2, quarter * d2**2 - d2 * t, quarter * (d1**2 - d2**2) - (d1 - d2) * t],
        "shear": [2 * b * t, 2 * a * d2, 2 * c * (d4 - d2), math.pi * d2 * t1],
        "crushing": [d2 * t, (d4 - d2) * t, quarter * (d3**2 - d2**2)],
    }
    for stress, area in zip((tension, shear, crushing), areas.values(), strict=True):
        assert stress * min(area) >= 0.997 * load
    assert d4 >= d1
    assert solved.solution.is_safe
    assert_calculator_true(solved)


@pytest.mark.parametrize("use", ["design", "gib", "sleeve"])
@pytest.mark.parametrize("load", ["500 N", "2 MN"])
def test_the_figure_is_clear_at_small_and_large_sizes(use, load):
    assert_clear(*solve_with(f"cotter.{use}", f"P: {load}, {STRESSES}").figures)


def test_a_size_found_from_its_stress_is_not_checked_again_unless_asked():
    given = f"P: 30 kN, {STRESSES}, method: strength"
    assert "τ_collar" not in page(solve_with("cotter.design", given))
    assert "τ_collar" in page(solve_with("cotter.design", given, "find: [tau_collar]"))
    assert page(solve_with("cotter.design", JOINT)).count("σ_c,socket = P/") == 1


def test_standard_rods_come_from_the_list_of_bars():
    # The rod needs 32.57 mm: the next bar is 35, and the next even size 34.
    assert number(solve_with("cotter.design", "P: 50 kN, sigma_t: 60 MPa, tau: 40 MPa", DESIGNER), "d") == 35
    assert number(solve_with("cotter.gib", f"P: 54 kN, {STRESSES}", DESIGNER), "x") == 35


def test_a_cotter_shorter_than_its_collar_is_a_caution_or_is_lengthened():
    given = "P: 50 kN, sigma_t: 100 MPa, tau: 60 MPa, sigma_c: 70 MPa"
    assert "Make the cotter longer" in page(solve_with("cotter.design", given)).split("Answer")[1]
    revised = solve_with("cotter.design", given, "revise: true")
    assert number(revised, "l") == number(revised, "d_4") + 26


@pytest.mark.parametrize(("crushing", "depth"), [(60, 40e3 / (10 * 60)), (150, 40e3 / (30 * 25))])
def test_a_rod_overstressed_at_its_slot_is_a_caution_or_gets_a_deeper_end(crushing, depth):
    given = f"P: 40 kN, sigma_t: 25 MPa, tau: 20 MPa, sigma_c: {crushing} MPa"
    assert "Caution" in page(solve_with("cotter.gib", given)).split("Answer")[1]
    revised = solve_with("cotter.gib", given, "revise: true")
    assert (number(revised, "x"), number(revised, "h")) == (40, math.ceil(depth))
    assert "caution" not in verdicts(revised) and revised.solution.is_safe
    assert_clear(*revised.figures)


@pytest.mark.parametrize("seed", range(16))
def test_every_part_of_a_revised_sleeve_joint_carries_the_load(seed):
    draw = random.Random(seed).randint
    load, tension, shear, crushing = draw(2, 300) * 1000, draw(40, 150), draw(25, 90), draw(50, 250)
    given = f"P: {load} N, sigma_t: {tension} MPa, tau: {shear} MPa, sigma_c: {crushing} MPa"
    solved = solve_with("cotter.sleeve", given, DESIGNER if seed % 2 else "revise: true")
    d, d1, d2, a, b, c, t = (number(solved, name) for name in "d d_1 d_2 a b c t".split())
    quarter = math.pi / 4
    assert tension * min(quarter * d**2, quarter * d2**2 - d2 * t) >= 0.997 * load
    assert tension * (quarter * (d1**2 - d2**2) - (d1 - d2) * t) >= 0.997 * load
    assert shear * 2 * min(b * t, a * d2, c * (d1 - d2)) >= 0.997 * load
    assert crushing * t * min(d2, d1 - d2) >= 0.997 * load
    assert solved.solution.is_safe and "caution" not in verdicts(solved)
    assert_calculator_true(solved)


def test_a_whole_sleeve_joint_gives_its_factor_of_safety():
    sizes = "d: 30 mm, d_2: 40 mm, t: 10 mm, d_1: 70 mm, b: 50 mm, a: 30 mm, c: 30 mm"
    solved = solve_with("cotter.sleeve", f"P: 30 kN, S_yt: 300 MPa, {sizes}")
    # Crushing of the sleeve governs: 30 000/(30 x 10) = 100 MPa.
    assert number(solved, "fos") == 3
    assert "fos" in solved.answers
