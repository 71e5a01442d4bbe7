import math
import random

import pytest

from support import assert_calculator_true, assert_clear, number, refusal, solve_text, solve_with

JOINT = "P: 50 kN, material: 30C8, fos: 5"


@pytest.mark.parametrize(
    ("given", "adopt", "words"),
    [
        (JOINT, "d_0: 38 mm", "more than `d`"),
        (JOINT, "d_1: 30 mm", "more than `d`"),
        ("P: 50 kN, sigma_t: 80 MPa", "", "`tau`"),
    ],
)
def test_an_impossible_joint_is_refused(given, adopt, words):
    assert words in refusal(f"use: knuckle.design\ngiven: {{{given}}}\nadopt: {{{adopt}}}")


@pytest.mark.parametrize(
    ("name", "size", "is_safe"),
    [("D", 27, False), ("D_1", 25, False), ("d", 35, False), ("d", 40, True), ("d_0", 65, False), ("d_0", 72, True)],
)
def test_an_adopted_size_is_kept_and_judged_by_its_stress(name, size, is_safe):
    solved = solve_with("knuckle.design", JOINT, f"adopt: {{{name}: {size} mm}}")
    assert (number(solved, name), solved.solution.is_safe) == (size, is_safe)


@pytest.mark.parametrize(("method", "is_safe"), [("bending", False), ("proportions", True)])
def test_only_the_bending_method_condemns_a_given_pin_that_bends(method, is_safe):
    solved = solve_with("knuckle.design", f"{JOINT}, d: 30 mm, method: {method}")
    assert number(solved, "sigma_bending") == pytest.approx(32 * 25e3 * (37 / 4 + 22 / 3) / (math.pi * 30**3), rel=1e-3)
    assert solved.solution.is_safe == is_safe


@pytest.mark.parametrize("seed", range(16))
def test_every_part_of_a_design_carries_the_load(seed):
    draw = random.Random(seed).randint
    load, tension, shear, crushing = draw(2, 300) * 1000, draw(40, 150), draw(20, 90), draw(40, 200)
    given = f"P: {load} N, sigma_t: {tension} MPa, tau: {shear} MPa, sigma_c: {crushing} MPa"
    solved = solve_with(
        "knuckle.design",
        f"{given}, method: {['bending', 'proportions'][seed % 2]}",
        "sizes: standard" if seed > 7 else "",
    )
    rod, a, b, d, d0 = (number(solved, name) for name in ("D", "a", "b", "d", "d_0"))
    thinner = min(b, 2 * a)
    resistances = [math.pi / 4 * rod**2 * tension, math.pi / 2 * d**2 * shear, thinner * d * crushing]
    assert min(*resistances, thinner * (d0 - d) * min(tension, shear)) >= 0.997 * load
    assert solved.solution.is_safe
    assert_calculator_true(solved)


def test_an_earlier_length_is_not_taken_for_the_rods_diameter():
    spec = (
        "given: {D: 300 mm, P: 50 kN, sigma_t: 80 MPa, tau: 40 MPa, sigma_c: 80 MPa}\nsteps:\n- use: knuckle.design\n"
    )
    assert "`D` a second time" in refusal(spec)
    # sqrt(4 x 50 000/(80 pi)) = 28.21
    assert number(solve_text(spec + "  as: joint"), "D_joint") == 29


def test_a_whole_joint_needs_no_safe_stress():
    sizes = "D: 29 mm, D_1: 32 mm, a: 22 mm, b: 37 mm, d: 38 mm, d_0: 76 mm, d_1: 57 mm"
    solved = solve_with("knuckle.design", f"P: 50 kN, {sizes}")
    assert "tau_eye" in solved.answers
    assert number(solved, "tau_eye") == pytest.approx(50e3 / (37 * 38), rel=1e-3)


def test_other_units_give_the_same_joint():
    solved = solve_with("knuckle.design", "P: 0.05 MN, S_yt: 0.4 GPa, fos: 5")
    assert [number(solved, name) for name in ("D", "d", "d_0")] == [29, 38, 76]


@pytest.mark.parametrize("load", ["300 N", "3 MN"])
def test_the_figure_is_clear_at_small_and_large_sizes(load):
    assert_clear(*solve_with("knuckle.design", f"P: {load}, S_yt: 400 MPa, fos: 5").figures)


@pytest.mark.parametrize(("method", "pin"), [("bending", 50), ("proportions", 35)])
def test_standard_rods_and_pins_come_from_the_list_of_bars(method, pin):
    # The rod needs 32.57 mm. With a = 28 and b = 44, bending needs a pin of 46.96 mm.
    given = f"P: 50 kN, sigma_t: 60 MPa, sigma_b: 50 MPa, tau: 40 MPa, method: {method}"
    solved = solve_with("knuckle.design", given, "sizes: standard")
    assert [number(solved, name) for name in ("D", "d")] == [35, pin]
