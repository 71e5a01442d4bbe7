import random

import pytest

from support import COURSE, assert_calculator_true, assert_clear, number, picture, refusal, run, solve_with
from workings.engine.steps import Check, names_found

DESIGN = "W: 1000 N, delta: 25 mm, tau: 420 MPa, G: 84 GPa"
WHOLE_COILS = "W: 500 N, delta: 25 mm, C: 8, tau: 350 MPa, G: 84 GPa"
COIL = "d: 5 mm, D: 40 mm, W: 200 N, n: 10, G: 80 GPa"
PAIR = "G: 80 GPa, d_1: 8 mm, D_1: 64 mm, n_1: 8, d_2: 5 mm, n_2: 10"
LEAF = "W: 9 kN, span: 1 m, n_f: 2, n_g: 6, E: 207 GPa"
ENDS = ["plain", "plain-ground", "squared", "squared-ground"]
FACTORS = ["wahl", "shear", "none"]


def failed_checks(solved):
    return [step for step in solved.solution.steps if isinstance(step, Check) and not step.passed]


@pytest.mark.parametrize(
    ("use", "given", "words"),
    [
        ("analysis", "d: 5 mm, W: 200 N", "size of the coil is missing"),
        ("analysis", f"{COIL}, C: 8", "only one of them"),
        ("analysis", f"{COIL}, tau: 300 MPa", "nothing is left to find"),
        ("analysis", "d: 5 mm, D: 40 mm", "`W` and `tau` are missing"),
        ("analysis", "d: 5 mm, D_o: 9 mm, W: 200 N", "no bore"),
        ("analysis", f"{COIL}, L_f: 45 mm", "do not fit"),
        ("analysis", f"{COIL}, L_f: 400 mm", "Give `K_B`"),
        ("design", f"{DESIGN}, D: 6 mm", "larger `D`"),
        ("design", f"{DESIGN}, C: 5, W_min: 1 kN", "must be less than the full load"),
        ("design", "W: 900 kN, delta: 25 mm, tau: 420 MPa, G: 84 GPa, C: 5", "12.7"),
        ("design", "W: 1 kN, delta: 1 mm, tau: 420 MPa, G: 84 GPa, C: 9, ends: plain", "no pitch"),
        ("combination", "rates: [5 N/mm, 6 N/mm], W: 10 N", "`series` or `parallel`"),
        ("fatigue", "W_max: 100 N, W_min: 200 N, d: 5 mm, C: 6, S_ut: 1400 MPa", "Swap them"),
        ("fatigue", "W_max: 200 N, W_min: 100 N, fos: 2, D: 30 mm, S_ut: 1400 MPa", "index `C`"),
        ("fatigue", "W_max: 200 N, W_min: 100 N, d: 5 mm, C: 6, S_sy: 600 MPa", "`S_ut`"),
        ("fatigue", "W_max: 200 N, W_min: 0 N, d: 5 mm, C: 6, S_sy: 300 MPa, S_se: 700 MPa", "no failure line"),
        ("concentric", f"{DESIGN}, C: 2", "no room"),
        ("concentric", f"{DESIGN}, C: 6, D_1: 48 mm", "Leave out `D_1`"),
        ("concentric", f"{PAIR}, W: 900 N", "`D_2`"),
        ("concentric", f"{PAIR}, W: 900 N, D_2: 80 mm", "Swap the springs"),
        ("leaf", f"{LEAF}, b: 60 mm, t: 9 mm, band: 1 m", "nothing of a span"),
        ("leaf", f"{LEAF}, b: 60 mm, t: 9 mm, sigma_b: 400 MPa", "nothing is left to find"),
        ("leaf", f"{LEAF}, t: 9 mm", "width of the leaves is missing"),
    ],
)
def test_an_impossible_spring_is_refused(use, given, words):
    assert words in refusal(f"use: spring.{use}\ngiven: {{{given}}}")


@pytest.mark.parametrize(
    ("use", "given", "adopt"),
    [
        ("design", f"{DESIGN}, C: 5", "d: 5.385 mm"),
        ("fatigue", "W_max: 900 N, W_min: 300 N, C: 6, fos: 1.5, S_ut: 1500 MPa", "d: 6 mm"),
        ("concentric", f"{DESIGN}, C: 6", "d_1: 4 mm"),
        ("leaf", f"{LEAF}, b: 60 mm, sigma_b: 400 MPa", "t: 7 mm"),
    ],
)
def test_too_thin_a_size_is_worked_through_and_marked_unsafe(use, given, adopt):
    solved = solve_with(f"spring.{use}", given, f"adopt: {{{adopt}}}")
    assert not solved.solution.is_safe
    assert any(not check.trial for check in failed_checks(solved))
    assert_calculator_true(solved)


def test_a_wire_given_for_a_pair_is_checked_in_earnest():
    assert solve_with("spring.concentric", f"{DESIGN}, C: 6, d_1: 6 mm").solution.is_safe
    assert not solve_with("spring.concentric", f"{DESIGN}, C: 6, d_1: 4 mm").solution.is_safe


def test_buckling_and_fouling_are_cautions():
    slender = solve_with("spring.analysis", f"{COIL}, L_f: 320 mm")
    fouling = solve_with("spring.concentric", f"{PAIR}, W: 900 N, D_2: 54 mm")
    for solved in (slender, fouling):
        assert [check.caution for check in failed_checks(solved)] == [True]
        assert solved.solution.is_safe


def test_a_strength_and_a_factor_of_safety_check_a_given_spring():
    assert solve_with("spring.analysis", f"{COIL}, S_yt: 1200 MPa, fos: 2").solution.is_safe
    assert not solve_with("spring.analysis", f"{COIL}, S_yt: 600 MPa, fos: 2").solution.is_safe
    assert not solve_with("spring.leaf", f"{LEAF}, b: 60 mm, t: 8 mm, S_yt: 800 MPa, fos: 2").solution.is_safe


def printed(given):
    solved = solve_with("spring.design", given)
    return [step for index, step in enumerate(solved.solution.steps) if index not in solved.unprinted]


def test_only_a_slender_spring_is_told_to_have_a_guide():
    [check] = failed_checks(solve_with("spring.design", f"{DESIGN}, C: 5"))
    assert check.is_failed_caution
    assert "Guide" in check.remark.source
    assert not any(isinstance(step, Check) for step in printed(f"{DESIGN}, C: 8"))


@pytest.mark.parametrize(("given", "is_longer"), [(f"{DESIGN}, C: 5", False), (WHOLE_COILS, True)])
def test_the_free_length_is_found_once_and_whole_coils_are_mentioned_only_if_they_matter(given, is_longer):
    found = [name for step in printed(given) for name in names_found(step)]
    assert found.count("L_f") == 1
    assert ("delta_actual" in found) == is_longer


def test_a_pair_with_too_little_clearance_is_a_caution_or_is_revised():
    given = "W: 4000 N, delta: 50 mm, C: 6, tau: 650 MPa, G: 80 GPa"
    stored = solve_with("spring.concentric", given, "expect: {d_1: 9.449 mm, clearance: 1.215 mm, L_f: 152 mm}")
    assert [check.is_failed_caution for check in failed_checks(stored)] == [True]
    revised = solve_with("spring.concentric", given, "revise: true\nexpect: {d_1: 10.16 mm, L_f: 180.2 mm}")
    assert all(check.trial for check in failed_checks(revised))
    fixed = solve_with("spring.concentric", given, "revise: true\nadopt: {d_1: 9.449 mm}")
    assert any(check.is_failed_caution for check in failed_checks(fixed))


@pytest.mark.parametrize("seed", range(24))
def test_a_revised_pair_meets_its_stress_and_its_clearance(seed):
    draw = random.Random(seed)
    given = f"W: {draw.randrange(2000, 9000, 100)} N, delta: {draw.randrange(15, 60)} mm, C: {draw.randrange(5, 9)}"
    solved = solve_with("spring.concentric", f"{given}, tau: 700 MPa, G: 80 GPa, wire: whole-mm", "revise: true")
    assert max(number(solved, "tau_1"), number(solved, "tau_2")) <= 700 * 1.002
    assert number(solved, "clearance") * 1.002 >= (number(solved, "d_1") - number(solved, "d_2")) / 2
    assert_calculator_true(solved)


def test_standard_sizes_are_those_of_leaves_and_leave_a_stated_wire_alone():
    leaf = solve_with("spring.leaf", f"{LEAF}, b_over_t: 6, sigma_b: 230 MPa", "sizes: standard")
    assert (number(leaf, "t"), number(leaf, "b")) == (11, 70)
    coil = solve_with("spring.design", f"{DESIGN}, C: 5, wire: whole-mm", "sizes: standard")
    assert number(coil, "d") == 7


def test_a_material_gives_the_endurance_limit_beside_a_stated_yield_strength():
    solved = solve_with("spring.fatigue", "W_max: 300 N, W_min: 0 N, d: 6 mm, C: 6, material: 55C8, S_sy: 400 MPa")
    assert number(solved, "S_se") == pytest.approx(0.22 * number(solved, "S_ut"), rel=1e-3)


def words(given):
    return " ".join(one.text for one in picture(solve_with("spring.analysis", given).figures[0]).words)


def test_an_analysis_names_no_ends_that_were_not_stated():
    assert "ends" not in words(COIL)
    assert "12 total; squared ends" in words(f"{COIL}, ends: squared")


def test_the_standard_leaf_named_is_never_thinner_than_the_design():
    solved = solve_with("spring.leaf", f"{LEAF}, b: 60 mm, sigma_b: 190 MPa")
    assert (number(solved, "t"), number(solved, "t_standard")) == (13, 14)


@pytest.mark.parametrize("seed", range(16))
def test_a_designed_spring_does_its_duty_when_analysed(seed):
    draw = random.Random(seed)
    load, travel, safe = draw.randrange(200, 1500, 50), draw.randrange(20, 70), draw.randrange(400, 700, 10)
    coil = draw.choice([f"C: {draw.randrange(5, 10)}", f"D: {draw.randrange(30, 50)} mm"])
    shared = f"W: {load} N, G: 80 GPa, ends: {draw.choice(ENDS)}, factor: {draw.choice(FACTORS)}"
    designed = solve_with("spring.design", f"{shared}, {coil}, delta: {travel} mm, tau: {safe} MPa")
    d, mean, n = (number(designed, name) for name in ("d", "D", "n"))
    analysed = solve_with("spring.analysis", f"{shared}, d: {d} mm, D: {mean} mm, n: {n}")
    assert designed.solution.is_safe
    assert number(analysed, "tau") <= safe * 1.002
    assert travel * 0.998 <= number(analysed, "delta") < number(designed, "L_f") - number(designed, "L_s")
    assert_calculator_true(designed)


@pytest.mark.parametrize("seed", range(8))
def test_a_designed_pair_carries_the_load_without_closing(seed):
    draw = random.Random(seed)
    load = draw.randrange(1000, 5000, 100)
    given = f"W: {load} N, delta: {draw.randrange(30, 70)} mm, C: {draw.randrange(5, 8)}, ends: {draw.choice(ENDS)}"
    solved = solve_with("spring.concentric", f"{given}, tau: 750 MPa, G: 80 GPa")
    closed = number(solved, "L_f") - load / (number(solved, "k_1") + number(solved, "k_2"))
    assert closed > max(number(solved, "L_s_1"), number(solved, "L_s_2"))
    assert number(solved, "W_actual_1") + number(solved, "W_actual_2") == pytest.approx(load, rel=1e-3)


@pytest.mark.parametrize(
    ("use", "given", "first", "value", "second"),
    [
        ("analysis", "d: 6 mm, D: 45 mm", "W", "640 N", "tau"),
        ("leaf", f"{LEAF}, b_over_t: 6, nipped: false", "t", "9 mm", "sigma_b"),
        ("fatigue", "W_max: 500 N, W_min: 200 N, C: 6, S_ut: 1400 MPa", "d", "6 mm", "fos"),
    ],
)
def test_solving_back_returns_the_first_value(use, given, first, value, second):
    found = solve_with(f"spring.{use}", f"{given}, {first}: {value}").solution.results[second].value
    back = f"{given}, {second}: {found.number} {found.unit.text}"
    assert solve_with(f"spring.{use}", back, f"expect: {{{first}: {value}}}").solution.is_safe


def test_other_units_give_the_same_surge_frequency():
    metric = solve_with("spring.analysis", f"{COIL}, density: 7800 kg/m^3")
    other = solve_with("spring.analysis", "d: 0.5 cm, D: 0.04 m, W: 0.2 kN, n: 10, G: 8e10 Pa, density: 7.8 g/cm^3")
    assert number(other, "f_n") == number(metric, "f_n")


@pytest.mark.parametrize(
    ("use", "given"),
    [
        ("analysis", "d: 0.5 mm, C: 12, W: 2 N, n: 200, G: 80 GPa"),
        ("analysis", "d: 40 mm, D: 160 mm, W: 55 kN, n: 2"),
        ("analysis", "d: 10 mm, D_o: 130 mm, tau: 800 MPa, e: 80 mm, n: 30, G: 80 GPa"),
        ("design", "W: 80 kN, delta: 150 mm, C: 5, tau: 600 MPa, G: 80 GPa, wire: whole-mm"),
        *(("combination", f"rates: {['125 N/mm'] * n}, W: 9 kN, arrangement: series") for n in (4, 8, 12)),
        *(("combination", f"rates: {['125 N/mm'] * n}, W: 9 kN, arrangement: parallel") for n in (4, 8, 12)),
        ("fatigue", "W_max: 2 kN, W_min: 0 N, d: 4 mm, C: 8, S_ut: 1400 MPa"),
        ("concentric", "W: 40 N, delta: 60 mm, C: 5, tau: 400 MPa, G: 80 GPa"),
        ("leaf", "W: 140 kN, span: 0.6 m, band: 150 mm, n_f: 3, n_g: 30, b: 100 mm, t: 16 mm"),
        ("leaf", "W: 200 N, span: 1.5 m, n_f: 0, n_g: 1, b: 40 mm, t: 5 mm"),
    ],
)
def test_figures_are_clear_at_small_and_large_sizes(use, given):
    assert_clear(*solve_with(f"spring.{use}", given).figures)


def test_the_errata_are_real_faults_and_not_rounding():
    lines = [line for line in run("check", COURSE / "springs/problems.yaml").output.splitlines() if "erratum" in line]
    assert any("spring-500n" in line and "5.385 mm" in line for line in lines)
    assert ["8.25 mm" in line for line in lines if "spring-500n" not in line] == [True]


def test_a_square_wire_has_no_diameter_sign():
    assert words(f"{COIL}, section: square").count("Ø") == words(COIL).count("Ø") - 1
