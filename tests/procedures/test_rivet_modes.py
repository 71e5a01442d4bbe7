"""The reverse modes of the riveted joints, and what `sizes: standard` and `revise` do to them."""

import cmath
import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_with
from workings.engine.steps import Check, Table

STRESSES = "sigma_t: 90 MPa, tau: 65 MPa, sigma_c: 140 MPa"
SQUARE = "points: [[0, 0], [80, 0], [0, 80], [80, 80]]"
BAR = f"joint: lap, layout: [2], b: 120 mm, t: 8 mm, {STRESSES}"
DESIGNER = "sizes: standard\nrevise: true"
PLATES = {3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50}


def checks(solved):
    return [step for step in solved.solution.steps if isinstance(step, Check)]


def cautions(solved):
    return [step.verdict for step in checks(solved) if step.is_failed_caution]


def assert_sound(solved):
    assert solved.solution.is_safe
    assert cautions(solved) == []
    assert_calculator_true(solved)


@pytest.mark.parametrize(
    ("use", "given", "words"),
    [
        ("rivet.eccentric", f"{SQUARE}, e: 90 mm, tau: 60 MPa", "`P` is missing"),
        ("rivet.eccentric", f"{SQUARE}, P: 5 kN, T: 1 kN*m, tau: 60 MPa", "leave out `T` or `P`"),
        ("rivet.eccentric", f"{SQUARE}, e: 90 mm, d: 20 mm", "`tau`"),
        ("bolt.eccentric", f"{SQUARE}, P: 5 kN, e: 90 mm, size: M12, A_c: 84 mm^2", "Keep one"),
        ("rivet.tie", BAR, "`P`"),
        ("rivet.tie", f"{BAR}, d: 16 mm, d_rivet: 18 mm", "will not enter"),
        ("rivet.tie", f"{BAR}, d_rivet: 17 mm", "Give its hole"),
        ("rivet.design", f"joint: lap, rows: 2, straps: unequal, t: 12 mm, {STRESSES}", "needs two straps"),
        ("rivet.boiler-circumferential", "D: 1 m, t: 12 mm, d: 21 mm, n_row: 200", "fewer rivets"),
        ("rivet.boiler-circumferential", "D: 1 m, t: 12 mm, n_row: 50, eta_c: 60 %", "Keep one"),
        ("rivet.boiler-circumferential", "D: 1 m, t: 12 mm, rows: 2, tau: 60 MPa", "`pressure`"),
    ],
)
def test_impossible_data_are_refused(use, given, words):
    assert words in refusal(f"use: {use}\ngiven: {{{given}}}")


def group(rng):
    points = rng.sample([[90 * i, 70 * j] for i in range(4) for j in range(4)], rng.randint(3, 8))
    centres = [complex(*point) for point in points]
    return points, [centre - sum(centres) / len(centres) for centre in centres]


@pytest.mark.parametrize("seed", range(12))
def test_a_groups_safe_load_is_that_of_the_vector_sum_and_gives_back_the_stress(seed):
    rng = random.Random(seed)
    (points, radii), e, angle = group(rng), rng.choice([0, 80, 250]), rng.choice([0, 30, 90, -45])
    given = f"points: {points}, e: {e} mm, angle: {angle} deg, d: 20 mm"
    solved = solve_with("rivet.eccentric", f"{given}, tau: 70 MPa")
    primary, turn = cmath.rect(1 / len(radii), math.radians(angle - 90)), -1j * e / sum(abs(r) ** 2 for r in radii)
    load = number(solved, "P")
    assert load == pytest.approx(math.pi * 100 * 70 / max(abs(primary + turn * r) for r in radii), 2e-3)
    assert number(solve_with("rivet.eccentric", f"{given}, P: {load} N"), "tau") == pytest.approx(70, 2e-3)
    assert_calculator_true(solved)


@pytest.mark.parametrize("seed", range(6))
def test_a_couple_loads_the_farthest_fastener_most(seed):
    points, radii = group(random.Random(seed))
    solved = solve_with("bolt.eccentric", f"points: {points}, T: 2 kN*m, A_c: 150 mm^2, S_sy: 200 MPa")
    force = 2e6 * max(map(abs, radii)) / sum(abs(r) ** 2 for r in radii)
    assert number(solved, "F_max") == pytest.approx(force, 2e-3)
    assert number(solved, "fos") == pytest.approx(200 * 150 / force, 2e-3)
    assert_clear(*solved.figures)


def test_crushing_limits_the_safe_load_on_a_thin_bracket_and_under_revise_sizes_its_rivets():
    thin, per_load = f"{SQUARE}, e: 80 mm, t: 3 mm, tau: 60 MPa, sigma_c: 120 MPa", math.hypot(0.5, 0.25)
    assert number(solve_with("rivet.eccentric", f"{thin}, d: 20 mm"), "P") == pytest.approx(7200 / per_load, 1e-3)
    assert not solve_with("rivet.eccentric", f"{thin}, P: 15 kN").solution.is_safe
    revised = solve_with("rivet.eccentric", f"{thin}, P: 15 kN", DESIGNER)
    assert calculated(revised, "d") == pytest.approx(15_000 * per_load / 360, 1e-3)
    assert_sound(revised)


@pytest.mark.parametrize("seed", range(12))
def test_a_ties_resistances_are_those_of_its_rows_and_rivets(seed):
    rng = random.Random(seed)
    layout, t = [rng.randint(1, 4) for _ in range(rng.randint(1, 4))], rng.randint(6, 16)
    joint = rng.choice(["lap", "double-strap"])
    solved = solve_with(
        "rivet.tie", f"joint: {joint}, layout: {layout}, b: 240 mm, t: {t} mm, d_rivet: 20 mm, {STRESSES}"
    )
    shear, crushing = math.pi * 100 * 65 * (1 if joint == "lap" else 1.875), 20 * t * 140
    tearing = min(
        (240 - holes * 21.5) * t * 90 + sum(order[:row]) * min(shear, crushing)
        for order in ([layout, layout[::-1]] if joint == "lap" else [layout])
        for row, holes in enumerate(order)
    )
    expected = [tearing, sum(layout) * shear, sum(layout) * crushing]
    found = [number(solved, name) for name in ("P_t", "P_s", "P_c", "strength")]
    assert found == pytest.approx([*expected, min(expected)], 1e-3)
    assert_calculator_true(solved)
    assert_clear(*solved.figures)


@pytest.mark.parametrize(
    ("rivets", "layout"), [(1, [1]), (2, [1, 1]), (5, [1, 3, 1]), (6, [1, 2, 2, 1]), (9, [1, 2, 3, 2, 1])]
)
def test_a_diamond_lap_is_laid_out_from_both_ends(rivets, layout):
    solved = solve_with("rivet.lozenge", f"joint: lap, b: 220 mm, t: 10 mm, {STRESSES}", f"adopt: {{n: {rivets}}}")
    assert [row.number for row in solved.solution.results["layout"].value] == layout
    assert "t_1" not in solved.solution.results
    assert_clear(*solved.figures)


def test_a_row_of_known_count_gives_the_rows_once_the_stress_is_known():
    given = "D: 1.5 m, pressure: 2 MPa, t: 22 mm, d: 28.5 mm, n_row: 55, tau: 55 MPa"
    solved = solve_with("rivet.boiler-circumferential", given)
    assert (number(solved, "n"), number(solved, "rows")) == (101, 2)
    assert number(solved, "p") == pytest.approx(math.pi * 1522 / 55, 1e-3)
    assert not solve_with("rivet.boiler-circumferential", f"{given}, rows: 1").solution.is_safe


def test_the_failed_trial_of_one_row_is_shown():
    given = "D: 1 m, pressure: 1.5 MPa, eta_assumed: 80 %, eta_c: 62 %, sigma_t: 80 MPa, tau: 60 MPa"
    solved = solve_with("rivet.boiler-circumferential", given)
    first, second, _ = checks(solved)
    assert (first.passed, first.right.value.number) == (False, pytest.approx(1.31 * 13 + 41.28))
    assert (second.verdict, number(solved, "rows"), calculated(solved, "rows")) == ("satisfactory", 2, 0.9231)


def test_a_pitch_beyond_its_limit_is_a_caution_and_a_warning():
    given = f"D: 1.5 m, pressure: 1.5 MPa, eta_assumed: 70 %, eta_c: 60 %, {STRESSES}"
    solved = solve_with("rivet.boiler-circumferential", given, "adopt: {p: 150 mm}")
    assert cautions(solved) == ["too wide for a leak-proof joint"]
    assert solved.solution.warnings


def test_a_side_margin_that_is_too_small_is_a_caution_and_is_put_right_by_revise():
    given = "joint: double-strap, layout: [1, 2], P: 120 kN, t: 14 mm, sigma_t: 90 MPa, tau: 70 MPa, sigma_c: 150 MPa"
    assert cautions(solve_with("rivet.tie", given)) == ["too near the edge"]
    revised = solve_with("rivet.tie", given, "revise: true")
    assert (number(revised, "b"), number(revised, "m"), number(revised, "p")) == (117, 33, 117 - 2 * 33)


def test_a_shell_is_thickened_where_the_joint_falls_short_of_the_assumed_efficiency():
    given = f"D: 1.5 m, pressure: 1.6 MPa, eta_assumed: 90 %, {STRESSES}"
    assert not solve_with("rivet.boiler-longitudinal", given).solution.is_safe
    revised = solve_with("rivet.boiler-longitudinal", given, "revise: true")
    (trials,) = (step for step in revised.solution.steps if isinstance(step, Table) and not step.summarises)
    assert trials.rows[0][0] == 16 < number(revised, "t")
    assert not solve_with("rivet.boiler-longitudinal", f"{given}, t: 16 mm", "revise: true").solution.is_safe


def stresses(rng):
    return f"sigma_t: {rng.randint(75, 110)} MPa, tau: {rng.randint(55, 80)} MPa, sigma_c: {rng.randint(130, 180)} MPa"


@pytest.mark.parametrize("seed", range(12))
def test_a_designers_boiler_is_of_standard_plate_and_holds_its_pressure(seed):
    rng = random.Random(seed)
    bore, pressure = rng.randrange(900, 1800, 100), rng.randint(6, 22) / 10
    given = f"D: {bore} mm, pressure: {pressure} MPa, eta_assumed: {rng.randint(65, 90)} %, {stresses(rng)}"
    along = solve_with("rivet.boiler-longitudinal", f"{given}, rows: {rng.randint(2, 3)}", DESIGNER)
    assert {number(along, "t"), number(along, "t_1")} <= PLATES
    assert (number(along, "t") - 1) * 2 * number(along, "sigma_t") * number(along, "eta") >= pressure * bore * 0.998
    ring = solve_with("rivet.boiler-circumferential", f"{given}, rows: {rng.randint(1, 3)}", DESIGNER)
    assert number(ring, "rows") * number(ring, "n_row") >= (bore / number(ring, "d")) ** 2 * pressure / number(
        ring, "tau"
    )
    for solved in (along, ring):
        assert 2 * number(solved, "d") <= number(solved, "p") <= number(solved, "p_max")
        assert_sound(solved)


@pytest.mark.parametrize("t", [10, 12, 14])
def test_revise_takes_smaller_rivets_where_no_pitch_meets_both_limits(t):
    given = f"joint: lap, rows: 2, outer_row: alternate, t: {t} mm, {STRESSES}"
    solved = solve_with("rivet.design", given, DESIGNER)
    assert 4 * number(solved, "d") <= number(solved, "p") <= 3.47 * t + 41.28


@pytest.mark.parametrize("seed", range(12))
def test_a_designers_tie_keeps_its_margins_and_its_straps_hold(seed):
    rng = random.Random(seed)
    layout, t = [rng.randint(1, 3) for _ in range(rng.randint(1, 3))], rng.choice([10, 12, 16])
    given = f"joint: double-strap, t: {t} mm, {stresses(rng)}"
    tie = solve_with("rivet.tie", f"{given}, layout: {layout}, P: {35 * sum(layout)} kN", DESIGNER)
    assert (max(layout) - 1) * number(tie, "p") + 2 * number(tie, "m") <= number(tie, "b")
    assert_sound(tie)
    lozenge = solve_with("rivet.lozenge", f"{given}, b: {rng.randrange(200, 320, 20)} mm", DESIGNER)
    assert number(lozenge, "t_1") in PLATES
    assert number(lozenge, "sigma_t_strap") <= number(lozenge, "sigma_t") * 1.002
