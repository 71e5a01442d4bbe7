import math
import random

import pytest

from support import assert_clear, calculated, number, refusal, solve_text, solve_with

STRESSES = "tau: 50 MPa, sigma_c: 100 MPa"


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (f"d: 20 mm, w: 25 mm, t: 8 mm, {STRESSES}", "cannot be sunk"),
        (f"d: 5 mm, section: iso, {STRESSES}", "from 6 to 500 mm"),
        (f"d: 450 mm, section: khurmi, {STRESSES}", "to 440 mm"),
        ("d: 50 mm, sigma_c: 100 MPa", "`tau`"),
        ("d: 50 mm, l: 60 mm", "`tau`"),
        ("d: 50 mm, T: 1 kN*m", "`tau`"),
    ],
)
def test_an_impossible_key_is_refused(given, words):
    assert words in refusal(f"use: key.design\ngiven: {{{given}}}")


def test_a_length_adopted_too_short_is_unsafe():
    solved = solve_with("key.design", f"d: 50 mm, {STRESSES}", "adopt: {l: 60 mm}")
    assert number(solved, "l") == 60
    assert not solved.solution.is_safe


def test_a_square_key_as_strong_as_its_shaft_is_half_a_circumference_long():
    solved = solve_with("key.design", f"d: 48 mm, section: square, {STRESSES}")
    assert [number(solved, "l_shear"), number(solved, "l_crushing")] == pytest.approx([math.pi * 24] * 2, rel=1e-3)


@pytest.mark.parametrize(("given", "more"), [("w: 12.7 mm", ""), ("t: 12.7 mm", ""), ("", "adopt: {w: 12.7 mm}")])
def test_a_square_key_stays_square_when_one_side_is_chosen(given, more):
    solved = solve_with("key.design", f"d: 50 mm, section: square, {STRESSES}, {given}", more)
    assert number(solved, "w") == number(solved, "t") == 12.7


@pytest.mark.parametrize("seed", range(12))
def test_every_key_carries_its_torque(seed):
    draw = random.Random(seed)
    d, section = draw.randint(8, 400), draw.choice(["rectangular", "square", "iso", "khurmi"])
    torque = round(draw.uniform(1, 12) * d**3)
    solved = solve_with("key.design", f"d: {d} mm, T: {torque} N*mm, section: {section}, {STRESSES}")
    w, t, length = (number(solved, name) for name in "wtl")
    assert 2 * torque / (length * w * d) <= 50.1
    assert 4 * torque / (length * t * d) <= 100.2
    assert_clear(*solved.figures)


def test_other_units_give_the_same_length():
    usual = solve_with("key.design", f"d: 50.8 mm, T: 900 N*m, {STRESSES}")
    other = solve_with("key.design", "d: 2 in, T: 0.9 kN*m, tau: 0.05 GPa, sigma_c: 100 N/mm^2")
    assert calculated(usual, "l") == calculated(other, "l")


def test_both_sides_of_a_square_key_can_be_adopted_below_the_usual_proportion():
    solved = solve_with("key.design", f"d: 50 mm, section: square, {STRESSES}", "adopt: {w: 12 mm, t: 12 mm}")
    assert (calculated(solved, "t"), number(solved, "t")) == (12.5, 12)
    assert solved.solution.is_safe


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ("sigma_t: 80 MPa", "Or give `fos`, with `S_yt` or `S_su`"),
        ("S_yt: 380 MPa", "Or give `fos`, to find it"),
        ("material: 40C8, T: 1 kN*m", "Or give `fos`, to find it"),
        ("material: 20C8, fos: 3", "Or give `S_yt` or `S_su`: no other"),
    ],
)
def test_a_missing_safe_stress_asks_only_for_what_is_lacking(given, words):
    assert words in refusal(f"use: key.design\ngiven: {{d: 50 mm, {given}}}")


@pytest.mark.parametrize(
    ("given", "section"),
    [
        ("d: 40 mm", (10, 8)),
        ("d: 50 mm", (14, 9)),
        ("d: 70 mm", (20, 12)),
        ("d: 100 mm, section: square", (25, 25)),
        ("d: 70 mm, round_to: 1 mm", (18, 12)),
    ],
)
def test_standard_sizes_give_a_section_that_is_stocked(given, section):
    solved = solve_with("key.design", f"{given}, {STRESSES}", "sizes: standard")
    assert (number(solved, "w"), number(solved, "t")) == section


@pytest.mark.parametrize("seed", range(10))
def test_the_length_found_gives_back_its_torque_and_its_stress(seed):
    draw = random.Random(seed)
    d, tau, crushing = draw.randint(20, 120), draw.randint(30, 70), draw.randint(60, 200)
    torque, stresses = 6 * d**3, f"tau: {tau} MPa, sigma_c: {crushing} MPa"
    length = calculated(solve_with("key.design", f"d: {d} mm, T: {torque} N*mm, {stresses}"), "l")
    key = f"d: {d} mm, l: {length} mm"
    assert number(solve_with("key.design", f"{key}, {stresses}"), "T") == pytest.approx(torque, rel=2e-3)
    loaded = solve_with("key.design", f"{key}, T: {torque} N*mm")
    shares = number(loaded, "tau_key") / tau, number(loaded, "sigma_c_key") / crushing
    assert max(shares) == pytest.approx(1, rel=2e-3)


def test_a_given_key_has_a_factor_of_safety():
    solved = solve_with("key.design", "d: 40 mm, w: 12 mm, t: 8 mm, l: 50 mm, T: 400 N*m, S_yt: 380 MPa")
    assert number(solved, "fos") == pytest.approx(380 / 100)


@pytest.mark.parametrize(
    ("given", "more", "section", "is_safe"),
    [
        ("T: 900 N*m", "", (13, 9), False),
        ("T: 900 N*m", "revise: true", (13, 12), True),
        ("T: 1200 N*m", "revise: true", (16, 16), True),
        ("T: 900 N*m, t: 9 mm", "revise: true", (13, 9), False),
        ("T: 9000 N*m", "revise: true", (13, 9), False),
    ],
)
def test_a_key_of_given_length_is_revised_where_its_section_is_open(given, more, section, is_safe):
    solved = solve_with("key.design", f"d: 50 mm, l: 60 mm, {given}, {STRESSES}", more)
    assert (number(solved, "w"), number(solved, "t"), solved.solution.is_safe) == (*section, is_safe)


def test_moore_s_factor_does_not_pass_to_a_later_shaft():
    solved = solve_text(
        f"given: {{T: 500 N*m, d: 40 mm, {STRESSES}}}\nsteps:\n- use: key.design\n- use: shaft.strength"
    )
    assert "tau_design" not in solved.solution.results
    assert solved.solution.is_safe
