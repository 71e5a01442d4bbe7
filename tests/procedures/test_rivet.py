import cmath
import json
import math
import random

import pytest

from support import (
    COURSE,
    assert_calculator_true,
    assert_clear,
    calculated,
    number,
    refusal,
    run,
    solve_text,
    solve_with,
)
from workings.course.variants import rejection
from workings.engine.steps import Assume, Check, Heading, Table
from workings.library.pictures import picture

STRESSES = "sigma_t: 90 MPa, tau: 65 MPa, sigma_c: 140 MPa"
BOILER = f"D: 1500 mm, pressure: 1.5 MPa, eta_assumed: 70 %, {STRESSES}"
SQUARE = "points: [[0, 0], [80, 0], [0, 80], [80, 80]], P: 20 kN"


@pytest.mark.parametrize(
    ("use", "given", "words"),
    [
        ("strength", f"joint: lap, rows: 1, t: 10 mm, d: 20 mm, p: 20 mm, {STRESSES}", "holes overlap"),
        ("design", "joint: lap, rows: 2, t: 6 mm, sigma_t: 90 MPa, tau: 65 MPa", "`sigma_c` is needed"),
        ("design", f"joint: single-strap, rows: 4, t: 12 mm, {STRESSES}", "up to 3 rivets"),
        ("design", f"joint: lap, rows: 1, outer_row: alternate, t: 12 mm, {STRESSES}", "two rows or more"),
        ("design", f"joint: lap, rows: 2, t: 90 mm, {STRESSES}", "largest size"),
        ("boiler-longitudinal", f"rows: 1, straps: unequal, {BOILER}", "two rows or more"),
        ("boiler-longitudinal", BOILER.replace("1500 mm", "1.5 mm"), "not a thin cylinder"),
        ("boiler-circumferential", BOILER, "nothing settles the pitch"),
        ("boiler-circumferential", f"rows: 2, eta_c: 60 %, {BOILER}", "Keep one"),
        ("boiler-circumferential", f"eta_c: 85 %, {BOILER}", "Lower `eta_c`"),
        ("boiler-circumferential", f"eta_c: 99.9 %, {BOILER}", "longer than the joint"),
        ("boiler-circumferential", f"rows: 1, d: 6 mm, {BOILER}", "holes overlap"),
        ("tie", f"joint: lap, layout: [2], P: 50 kN, {STRESSES}", "`b` and `t` are missing"),
        ("tie", f"joint: lap, layout: [4], P: 90 kN, b: 80 mm, {STRESSES}", "leaves no plate"),
        ("tie", f"joint: lap, layout: [2, 2], P: 50 kN, t: 8 mm, back_pitch_ratio: 0.1, {STRESSES}", "overlap"),
        ("lozenge", f"b: 20 mm, t: 16 mm, {STRESSES}", "leaves no plate"),
        ("lozenge", f"b: 20 m, t: 16 mm, {STRESSES}", "at most 120"),
        ("eccentric", "points: [[5, 5], [5, 5]], P: 5 kN, e: 90 mm, tau: 60 MPa", "same point [5, 5]"),
        ("eccentric", "points: [[0, 0], [0, 20]], P: 5 kN, e: 90 mm, tau: 60 MPa", "would overlap"),
        ("eccentric", f"{SQUARE}, tau: 60 MPa", "the load has no place"),
        ("eccentric", f"{SQUARE}, e: 90 mm, at: [200, 0], tau: 60 MPa", "Keep one"),
        ("eccentric", f"{SQUARE}, e: 90 mm, tau: 60 MPa, d: 20 mm", "nothing is left to find"),
    ],
)
def test_an_impossible_joint_is_refused(use, given, words):
    assert words in refusal(f"use: rivet.{use}\ngiven: {{{given}}}")


def test_part_of_a_rivet_cannot_be_adopted():
    assert "whole number" in refusal(
        f"use: rivet.lozenge\ngiven: {{b: 200 mm, t: 12 mm, {STRESSES}}}\nadopt: {{n: 5.5}}"
    )


@pytest.mark.parametrize(
    ("use", "given", "name", "size"),
    [
        ("design", f"joint: lap, rows: 2, t: 10 mm, {STRESSES}", "p", 75),
        ("design", f"joint: lap, rows: 2, t: 10 mm, {STRESSES}", "p", 30),
        ("boiler-longitudinal", BOILER, "t", 12),
        ("boiler-longitudinal", BOILER, "t_1", 8),
        ("boiler-circumferential", f"rows: 2, d: 21 mm, {BOILER}", "p", 85),
        ("tie", f"joint: lap, layout: [2, 2], P: 60 kN, t: 8 mm, {STRESSES}", "b", 100),
        ("lozenge", f"b: 200 mm, t: 12 mm, {STRESSES}", "t_1", 5),
    ],
)
def test_an_unsafe_adopted_size_is_worked_through_and_reported(use, given, name, size):
    assert solve_with(f"rivet.{use}", given).solution.is_safe
    solved = solve_with(f"rivet.{use}", given, f"adopt: {{{name}: {size} mm}}")
    assert number(solved, name) == size
    assert "eta" in solved.solution.results
    assert not solved.solution.is_safe


def test_a_students_wrong_shell_is_followed_through():
    problems = COURSE / "riveted-joints" / "problems.yaml"
    result = run("solve", problems, "--id", "boiler-1600mm-circumferential", "--assume", "t=53.6mm", "--json")
    values = json.loads(result.stdout)["questions"][0]["values"]
    assert (values["d"]["value"], values["n"]["value"], values["p"]["calculated"]) == (44, 89, 115.4)


@pytest.mark.parametrize(
    ("use", "given"),
    [
        ("lozenge", f"b: 200 mm, t: 12 mm, strap_ratio: 0.4, {STRESSES}"),
        ("design", f"joint: lap, rows: 2, outer_row: alternate, t: 10 mm, {STRESSES}"),
    ],
)
def test_a_stress_that_the_method_ignores_is_only_a_caution(use, given):
    solution = solve_with(f"rivet.{use}", given).solution
    assert [step.passed for step in solution.steps if isinstance(step, Check) and step.caution].count(False) == 1
    assert solution.is_safe


def test_a_given_constant_takes_a_seam_beyond_the_table():
    solved = solve_with("rivet.design", f"joint: single-strap, rows: 4, t: 12 mm, pitch_factor: 4.8, {STRESSES}")
    assert number(solved, "p_max") == pytest.approx(4.8 * 12 + 41.28)


BOTH_SEAMS = f"""
question: Design both seams.
given: {{{BOILER}}}
steps:
  - {{use: rivet.boiler-longitudinal, given: {{rows: 3, outer_row: alternate}}}}
  - {{use: rivet.boiler-circumferential, as: ring, given: {{SECOND}}}}
"""


@pytest.mark.parametrize("second", ["rows: 2", "eta_c: 62 %, rows: null"])
def test_a_second_seam_takes_the_plate_and_rivets_of_the_first_but_not_its_pitch_constant(second):
    solved = solve_text(BOTH_SEAMS.replace("SECOND", second))
    assert (number(solved, "t"), number(solved, "C"), number(solved, "rows_ring")) == (19, 6, 2)
    assert number(solved, "p_max_ring") == pytest.approx(2.62 * 19 + 41.28)


def test_rows_taken_from_the_first_seam_are_refused_with_the_way_to_withhold_them():
    assert "`rows: null`" in refusal(BOTH_SEAMS.replace("SECOND", "eta_c: 62 %"))


def test_a_plain_seam_takes_six_steps_and_assumes_nothing_of_its_outer_row():
    steps = solve_with("rivet.design", f"joint: lap, rows: 2, t: 10 mm, {STRESSES}").solution.steps
    assert sum(isinstance(step, Heading) for step in steps) == 6
    assert "outer_row" not in [step.name for step in steps if isinstance(step, Assume)]


@pytest.mark.parametrize("joint", ["lap", "double-strap"])
def test_a_joints_figure_is_short_enough_to_share_a_page(joint):
    (figure,) = solve_with("rivet.design", f"joint: {joint}, rows: 2, t: 12 mm, {STRESSES}").figures
    assert picture(figure).size[1] < 85


def test_a_safe_crushing_stress_is_not_passed_over_beside_ultimate_strengths():
    given = "joint: lap, rows: 2, t: 10 mm, d: 20 mm, p: 60 mm, S_ut: 400 MPa, S_su: 320 MPa, fos: 4, sigma_c: 90 MPa"
    assert number(solve_with("rivet.strength", given), "strength") == 2 * 20 * 10 * 90


def test_a_circumferential_seam_uses_its_crushing_stress():
    solved = solve_with("rivet.boiler-circumferential", f"rows: 2, t: 20 mm, d: 25 mm, {BOILER}")
    rivets = 2 * math.ceil((1500 / 25) ** 2 * 1.5 / 65 / 2)
    assert number(solved, "sigma_c_actual") == pytest.approx(math.pi / 4 * 1500**2 * 1.5 / (rivets * 25 * 20), 1e-3)


@pytest.mark.parametrize(("t", "is_safe"), [(10, True), (2, False)])
def test_a_bracket_of_known_thickness_is_checked_for_crushing(t, is_safe):
    solved = solve_with("rivet.eccentric", f"{SQUARE}, e: 80 mm, d: 20 mm, t: {t} mm, sigma_c: 120 MPa")
    assert number(solved, "sigma_c_actual") == pytest.approx(math.hypot(10_000, 5000) / (20 * t), 1e-3)
    assert solved.solution.is_safe == is_safe


def test_a_given_shell_is_checked_against_the_hoop_stress():
    assert solve_with("rivet.boiler-longitudinal", f"t: 20 mm, {BOILER}").solution.is_safe
    assert not solve_with("rivet.boiler-longitudinal", f"t: 16 mm, {BOILER}").solution.is_safe


def stresses(rng):
    return f"sigma_t: {rng.randint(70, 120)} MPa, tau: {rng.randint(50, 90)} MPa, sigma_c: {rng.randint(120, 190)} MPa"


@pytest.mark.parametrize("seed", range(15))
def test_a_designed_seam_keeps_its_pitch_within_both_limits(seed):
    rng = random.Random(seed)
    joint, t = rng.choice(["lap", "single-strap", "double-strap"]), rng.randint(5, 25)
    solved = solve_with("rivet.design", f"joint: {joint}, rows: {rng.randint(1, 3)}, t: {t} mm, {stresses(rng)}")
    p, d = number(solved, "p"), number(solved, "d")
    assert solved.solution.is_safe
    assert 2 * d <= p <= number(solved, "p_max")
    assert 0 < number(solved, "eta") <= (p - d) / p * 1.001
    assert_calculator_true(solved)


@pytest.mark.parametrize("seed", range(15))
def test_a_designed_tie_carries_its_pull_and_its_width_gives_back_its_thickness(seed):
    rng = random.Random(seed)
    layout, pull, t = [rng.randint(1, 3) for _ in range(rng.randint(2, 4))], rng.randint(60, 160), rng.randint(8, 16)
    given = f"joint: {rng.choice(['lap', 'double-strap'])}, layout: {layout}, P: {pull} kN, {stresses(rng)}"
    solved = solve_with("rivet.tie", f"{given}, t: {t} mm")
    assert solved.solution.is_safe
    assert number(solved, "strength") >= pull * 999
    assert_calculator_true(solved)
    back = solve_with("rivet.tie", f"{given}, b: {calculated(solved, 'b')} mm, d: {number(solved, 'd')} mm")
    assert calculated(back, "t") == pytest.approx(t, rel=3e-3)


@pytest.mark.parametrize("seed", range(10))
def test_a_circumferential_seam_holds_the_end_load_and_fits_the_shell(seed):
    rng = random.Random(seed)
    bore, pressure = rng.randrange(900, 1800, 50), rng.randint(12, 24) / 10
    mode = rng.choice(["rows: 2", "eta_c: 58 %"])
    given = f"D: {bore} mm, pressure: {pressure} MPa, eta_assumed: 80 %, sigma_t: 85 MPa, tau: 60 MPa, {mode}"
    solved = solve_with("rivet.boiler-circumferential", given)
    rows, per_row, d, p, t = (number(solved, name) for name in ("rows", "n_row", "d", "p", "t"))
    assert rows * per_row * d**2 * 60 >= bore**2 * pressure * 0.999
    assert per_row * p <= math.pi * (bore + t) * 1.001


def random_group(rng):
    points = rng.sample([[90 * i, 70 * j] for i in range(4) for j in range(4)], rng.randint(3, 9))
    angle = rng.choice([0, 0, 90, -90, 180, 30, -45, 120])
    return points, angle, [rng.randrange(-400, 600, 50), rng.randrange(-300, 500, 50)]


@pytest.mark.parametrize("seed", range(25))
def test_the_tabled_forces_balance_the_load_and_its_moment(seed):
    points, angle, at = random_group(random.Random(seed))
    solved = solve_with("rivet.eccentric", f"points: {points}, P: 10 kN, angle: {angle} deg, at: {at}, d: 20 mm")
    (forces,) = (step.rows for step in solved.solution.steps if isinstance(step, Table))
    load = cmath.rect(10_000, math.radians(angle - 90))
    primary = load / abs(load) * number(solved, "F_direct")
    turn = -1j if solved.solution.results["turning"].value == "clockwise" else 1j
    vectors = [
        primary + (turn * complex(dx, dy) / r * secondary if r else 0) for _, dx, dy, _, r, secondary, _, _ in forces
    ]

    def moment(point, force):
        return (complex(*point).conjugate() * force).imag

    greatest = max(map(abs, vectors))
    assert sum(vectors) == pytest.approx(load, abs=5e-3 * greatest)
    assert sum(map(moment, points, vectors)) == pytest.approx(moment(at, load), abs=2 * greatest)
    assert [row[-1] for row in forces] == pytest.approx([abs(vector) for vector in vectors], abs=2e-3 * greatest)
    assert number(solved, "F_max") == max(row[-1] for row in forces)
    assert_calculator_true(solved)


def test_a_groups_size_gives_back_its_stress():
    d = calculated(solve_with("rivet.eccentric", f"{SQUARE}, e: 150 mm, tau: 70 MPa"), "d")
    assert number(solve_with("rivet.eccentric", f"{SQUARE}, e: 150 mm, d: {d} mm"), "tau") == pytest.approx(70, 1e-3)


@pytest.mark.parametrize(
    ("use", "given", "converted", "name"),
    [
        ("design", f"joint: lap, rows: 2, {STRESSES}, t: 12 mm", "t: 1.2 cm", "eta"),
        ("boiler-longitudinal", f"D: 1.5 m, eta_assumed: 70 %, {STRESSES}, pressure: 1.5 MPa", "pressure: 15 bar", "p"),
        ("eccentric", f"{SQUARE}, tau: 70 MPa, at: [300, 0]", "at: [0.3 m, 0 m]", "F_max"),
    ],
)
def test_other_units_give_the_same_answer(use, given, converted, name):
    other = given[: given.rindex(converted.partition(":")[0] + ":")] + converted
    assert number(solve_with(f"rivet.{use}", other), name) == number(solve_with(f"rivet.{use}", given), name)


@pytest.mark.parametrize(
    ("use", "given"),
    [
        ("design", f"joint: lap, rows: 4, t: 3 mm, holes: whole-mm, {STRESSES}"),
        ("design", f"joint: single-strap, rows: 2, outer_row: alternate, t: 14 mm, {STRESSES}"),
        ("design", f"joint: double-strap, rows: 5, t: 50 mm, {STRESSES}"),
        ("boiler-longitudinal", f"rows: 3, outer_row: alternate, straps: unequal, {BOILER}"),
        ("boiler-longitudinal", f"straps: unequal, pattern: chain, {BOILER}"),
        ("boiler-circumferential", f"rows: 1, {BOILER}"),
        ("tie", f"joint: lap, layout: [1], P: 3 kN, t: 2 mm, holes: whole-mm, {STRESSES}"),
        ("tie", f"joint: single-strap, layout: [2, 3, 4, 5, 5], P: 900 kN, b: 450 mm, {STRESSES}"),
        ("lozenge", f"b: 50 mm, t: 8 mm, {STRESSES}"),
        ("lozenge", f"b: 700 mm, t: 20 mm, {STRESSES}"),
        ("eccentric", "points: [[0, 0], [30, 0]], P: 500 N, e: 2 m, d: 10 mm"),
        ("eccentric", f"{SQUARE}, at: [40, 40], d: 20 mm"),
        ("eccentric", f"points: {[[70 * i, 80 * j] for i in range(4) for j in range(5)]}, P: 90 kN, e: 1 m, d: 25 mm"),
    ],
)
def test_figures_are_clear_at_small_and_large_sizes(use, given):
    assert_clear(*solve_with(f"rivet.{use}", given).figures)


def test_a_variant_whose_pitch_passes_a_limit_is_drawn_again():
    given = "joint: lap, rows: 3, t: 7.2 mm, sigma_t: 84 MPa, tau: 50 MPa, sigma_c: 225 MPa"
    assert "fails" in rejection(solve_with("rivet.design", given))
    assert rejection(solve_with("rivet.design", "joint: lap, rows: 1, t: 12 mm, sigma_t: 80 MPa, tau: 60 MPa")) is None
