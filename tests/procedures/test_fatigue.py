import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_text, solve_with
from workings.engine.steps import Check, Let, Note
from workings.library.pictures import picture

STEEL = "S_yt: 400 MPa, S_ut: 600 MPa"
BENT = "M_max: 500 N*m, M_min: 0 N*m"
PULLED = "P_max: 90 kN, P_min: -30 kN"
TWISTED = "T_max: 500 N*m, T_min: 0 N*m"


def notes(solved):
    return [step.text.source for step in solved.solution.steps if isinstance(step, Note)]


@pytest.mark.parametrize(
    ("use", "given", "said"),
    [
        ("notch", "shape: plate-hole, b: 30 mm, d: 30 mm, t: 5 mm, P: 1 kN", "as wide as the plate"),
        ("notch", "shape: plate-hole, b: 30 mm, d: 10 mm, t: 5 mm, M: 1 N*m", "only the tensile load"),
        ("notch", "shape: plate-hole, b: 30 mm, d: 10 mm, P: 1 kN", "`sigma_t`"),
        ("notch", "shape: shoulder, D: 30 mm, d: 40 mm, r: 2 mm, P: 1 kN", "must exceed"),
        ("notch", "shape: shoulder, D: 20 mm, K_t: 2, M: 900 N*m, sigma_t: 80 MPa", "must exceed"),
        ("notch", "shape: shoulder, D: 60 mm, d: 40 mm, r: 1 mm, T: 9 N*m", "covers only 0.25 to 4"),
        ("notch", "shape: shoulder, D: 60 mm, d: 40 mm, P: 1 kN", "Or give `K_t`"),
        ("notch", "shape: shoulder, D: 60 mm, r: 2 mm, P: 1 kN, sigma_t: 80 MPa", "both cannot be found"),
        ("notch", "shape: shoulder, d: 40 mm, K_t: 2, P: 1 kN, M: 9 N*m", "one load at a time"),
        ("notch", "shape: shoulder, d: 40 mm, K_t: 2", "no load"),
        ("notch", "shape: shoulder, K_t: 2, T: 9 N*m, material: 20C8, fos: 2", "no yield strength"),
        ("safety", f"sigma_max: 20 MPa, sigma_min: 90 MPa, {STEEL}", "Swap them"),
        ("safety", f"sigma_max: 0 MPa, sigma_min: 0 MPa, {STEEL}", "both stresses are zero"),
        ("safety", "sigma_max: 90 MPa, sigma_min: 20 MPa, S_yt: 400 MPa", "endurance limit is missing"),
        ("safety", "sigma_max: 90 MPa, sigma_min: 20 MPa, S_e: 200 MPa", "needs a strength"),
        ("safety", f"sigma_max: 90 MPa, sigma_min: 20 MPa, S_e: 700 MPa, {STEEL}", "cannot exceed"),
        ("safety", "sigma_max: -90 MPa, sigma_min: -90 MPa, S_ut: 600 MPa", "causes no fatigue"),
        ("notch", "shape: groove, D: 40 mm, r: 4 mm, M: 9 N*m", "no chart for a grooved shaft"),
        ("notch", "shape: groove, D: 40 mm, r: 20 mm, K_t: 2, M: 9 N*m", "cuts through"),
        ("notch", "shape: plate-notch, b: 40 mm, r: 20 mm, t: 5 mm, K_t: 2, P: 1 kN", "cut through"),
        ("notch", "shape: plate-fillet, b: 40 mm, d: 50 mm, t: 5 mm, K_t: 2, P: 1 kN", "less than `b`"),
        ("notch", "shape: shoulder, d: 40 mm, K_t: 2, P: 1 kN, load: torsion", "Leave out `load`"),
        ("safety", f"sigma_max: 90 MPa, sigma_min: 0 MPa, sigma_v: 45 MPa, {STEEL}", "but not both"),
        ("safety", STEEL, "stress is missing"),
        ("size", f"d: 30 mm, {STEEL}, fos: 2", "`load_ratio`"),
        ("size", f"{BENT}, {STEEL}", "`fos`"),
        ("size", f"{BENT}, {STEEL}, fos: 2, K_sz: table", "needs the diameter"),
        ("life", "S_ut: 600 MPa, sigma_v: 550 MPa", "under 1000 cycles"),
        ("life", "S_ut: 600 MPa, sigma_m: 400 MPa, sigma_v: 50 MPa, fos: 2", "mean stress alone"),
        ("life", "S_ut: 600 MPa, sigma_v: 350 MPa, N: 9000", "`N` cannot be given too"),
        ("life", "S_ut: 600 MPa, N: 500", "at least 1000"),
        ("life", "S_ut: 600 MPa, M: 90 N*m", "only one of"),
        ("life", "S_ut: 600 MPa, S_e: 560 MPa, N: 9000", "must be below"),
        ("life", "S_ut: 600 MPa, blocks: [{sigma_v: 350 MPa, share: 60 %}]", "add up to 60 %"),
        ("size", f"{STEEL}, fos: 2", "no load"),
        ("size", f"M_max: 500 N*m, {STEEL}, fos: 2", "`M_min`"),
        ("size", f"{BENT}, S_ut: 600 MPa, fos: 2", "needs `S_yt`"),
        ("size", f"{BENT}, b: 50 mm, {STEEL}, fos: 2", "axial load only"),
        ("size", f"{BENT}, {PULLED}, {STEEL}, fos: 2, criterion: gerber", "only by Soderberg"),
    ],
)
def test_an_impossible_problem_is_refused(use, given, said):
    assert said in refusal(f"use: fatigue.{use}\ngiven: {{{given}}}")


@pytest.mark.parametrize(
    ("use", "given", "size"),
    [
        ("notch", "shape: shoulder, K_t: 2, M: 900 N*m, sigma_t: 80 MPa", 50),
        ("size", f"{BENT}, {STEEL}, fos: 2", 28),
        ("size", f"{BENT}, {PULLED}, {STEEL}, fos: 2", 35),
        # Enough for fatigue, but not for yielding.
        ("size", f"T_max: 850 N*m, T_min: 625 N*m, {STEEL}, fos: 2.5, criterion: goodman", 33),
    ],
)
def test_an_unsafe_adopted_size_is_kept_and_reported(use, given, size):
    solved = solve_with(f"fatigue.{use}", given, f"adopt: {{d: {size} mm}}")
    assert number(solved, "d") == size
    assert not solved.solution.is_safe


@pytest.mark.parametrize(("low", "governs"), [(-130, True), (-30, False)])
def test_the_page_says_when_yielding_governs(low, governs):
    solved = solve_with("fatigue.safety", f"sigma_max: 30 MPa, sigma_min: {low} MPa, {STEEL}")
    assert any(note.startswith("Yielding governs") for note in notes(solved)) == governs


@pytest.mark.parametrize(
    ("more", "limit"),
    [("K_load: 0.7", 210), ("K_axial: 0.7", 210), ("K_load: 1, K_sz: 0.9", 270), ("K_load: 0.9, K_axial: 0.7", 210)],
)
def test_a_general_load_factor_is_not_counted_on_top_of_the_axial_one(more, limit):
    assert number(solve_with("fatigue.size", f"{PULLED}, {STEEL}, fos: 2, {more}"), "S_e_axial") == limit


@pytest.mark.parametrize(
    ("use", "given", "said"),
    [
        ("size", f"{PULLED}, fos: 2, K_load: 0.9, K_axial: 0.7", "`K_load` is not used"),
        ("size", f"{TWISTED}, fos: 2, K_f: 1.5", "Give `K_fs`"),
        ("size", f"{TWISTED}, fos: 2, K_f: 1.5, K_fs: 1", None),
        ("size", f"{BENT}, T_max: 90 N*m, T_min: 90 N*m, fos: 2, K_f: 1.5", None),
        ("size", f"{BENT}, fos: 2, K_t: 2", "Give `K_f`"),
        ("size", f"{BENT}, fos: 2, K_t: 2, K_f: 1.8", None),
        ("size", f"{BENT}, fos: 2, K_t: 2, K_f: 1.8, criterion: goodman", "If it is ductile"),
        ("safety", "sigma_max: 90 MPa, sigma_min: 20 MPa, K_t: 2, K_f: 1.8", "If it is ductile"),
    ],
)
def test_a_factor_that_may_be_misplaced_is_pointed_out(use, given, said):
    warnings = solve_with(f"fatigue.{use}", f"{given}, {STEEL}").solution.warnings
    assert [said in warning for warning in warnings] == [True] if said else not warnings


@pytest.mark.parametrize(
    ("strength", "safe", "said"),
    [("S_yt: 400 MPa", 100, "limited to `tau`"), ("material: FG 260", 130, "taken as brittle")],
)
def test_the_page_says_what_limits_a_twisted_shoulder(strength, safe, said):
    solved = solve_with("fatigue.notch", f"shape: shoulder, K_t: 1.5, T: 600 N*m, {strength}, fos: 2")
    assert calculated(solved, "d") == pytest.approx((1.5 * 16 * 600e3 / (math.pi * safe)) ** (1 / 3), rel=5e-4)
    assert any(said in note for note in notes(solved))


def test_other_units_give_the_same_size():
    usual = solve_with("fatigue.size", f"{BENT}, {STEEL}, fos: 2")
    other = solve_with("fatigue.size", "M_max: 0.5 kN*m, M_min: 0 N*mm, S_yt: 0.4 GPa, S_ut: 600 N/mm^2, fos: 2")
    assert calculated(usual, "d") == calculated(other, "d")


@pytest.mark.parametrize("seed", range(15))
def test_a_size_has_just_the_factor_of_safety_asked_for(seed):
    draw, criterion = random.Random(seed), ["soderberg", "goodman", "gerber"][seed % 3]
    high = draw.choice([2, 300, 40000])
    low = round(high * draw.uniform(-1, 0.9), 2)
    factors = f"S_ut: 600 MPa, K_f: {draw.choice([1, 1.8])}, K_sur: 0.8" + ", S_yt: 400 MPa" * (seed % 3 == 0)
    sized = solve_with(
        "fatigue.size", f"M_max: {high} N*m, M_min: {low} N*m, {factors}, fos: 2, criterion: {criterion}"
    )
    modulus = math.pi / 32 * calculated(sized, "d") ** 3 / 1000
    checked = solve_with(
        "fatigue.safety", f"sigma_max: {high / modulus} MPa, sigma_min: {low / modulus} MPa, {factors}"
    )
    assert number(checked, f"fos_{criterion}") == pytest.approx(2, rel=3e-3)
    assert sized.solution.is_safe
    assert_calculator_true(sized)
    assert_clear(*sized.figures)


@pytest.mark.parametrize(
    "given",
    [
        "shape: plate-hole, b: 500 mm, d: 5 mm, t: 1 mm, P: 20 kN",
        "shape: plate-hole, b: 12 mm, d: 10 mm, t: 30 mm, P: 1 kN",
        "shape: shoulder, D: 8 mm, d: 3 mm, r: 0.2 mm, P: 100 N",
        "shape: shoulder, D: 420 mm, d: 400 mm, r: 60 mm, M: 500 kN*m",
    ],
)
def test_a_notch_is_drawn_clearly_at_any_size(given):
    assert_clear(*solve_with("fatigue.notch", given).figures)


def printed(solved, kind):
    steps = enumerate(solved.solution.steps)
    return [step for index, step in steps if isinstance(step, kind) and index not in solved.unprinted]


@pytest.mark.parametrize(
    ("given", "checks"),
    [(BENT, 0), (f"{BENT}, {TWISTED}", 0), (f"{BENT}, criterion: goodman", 1), ("P_max: -60 kN, P_min: -140 kN", 1)],
)
def test_yielding_is_checked_after_soderberg_only_where_it_decides(given, checks):
    assert len(printed(solve_with("fatigue.size", f"{given}, {STEEL}, fos: 2"), Check)) == checks


def test_the_chart_prints_once_and_unmarked_with_the_question():
    solved = solve_with("fatigue.notch", "shape: shoulder, D: 60 mm, d: 40 mm, r: 4 mm, M: 450 N*m")
    [asked] = (" ".join(words.text for words in picture(figure).words) for figure in solved.figures)
    assert solved.figures[0].in_question and "r/d" in asked
    assert number(solved, "K_t") == pytest.approx(1.74, abs=0.01) and "1.74" not in asked and "124" not in asked
    assert [step.name for step in printed(solved, Let)] == ["sigma_0", "sigma_max"]


@pytest.mark.parametrize(
    ("use", "given", "name", "size"),
    [
        ("size", f"{PULLED}, b: 60 mm, {STEEL}, fos: 2", "t", 12),
        ("size", f"{BENT}, {STEEL}, fos: 2", "d", 32),
        ("notch", "shape: shoulder, K_t: 1.7, M: 600 N*m, sigma_t: 152 MPa", "d", 45),
        ("notch", "shape: shoulder, D: 45 mm, K_t: 1.7, M: 600 N*m, sigma_t: 152 MPa", "d", 41),
    ],
)
def test_a_standard_size_is_one_that_can_be_had_and_leaves_a_shoulder(use, given, name, size):
    assert number(solve_with(f"fatigue.{use}", given, "sizes: standard"), name) == size


def test_a_reliability_factor_in_a_teachers_own_limit_is_not_counted_twice():
    solved = solve_text(
        "given: {sigma_max: 100 MPa, sigma_min: -100 MPa, S_ut: 600 MPa, K_rel: 0.9}\n"
        "steps: [{let: S_e = 0.5*K_rel*S_ut}, {use: fatigue.safety}]"
    )
    assert number(solved, "fos_goodman") == 2.7
