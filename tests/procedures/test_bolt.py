import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, run, solve_with

PULL = "P: 60 kN, sigma_t: 100 MPa"
COVER = "D: 300 mm, pressure: 0.7 MPa, n: 12, K: 0.5, sigma_t: 150 MPa"
BRACKET = "load: parallel, P: 5 kN, e: 100 mm, sigma_t: 80 MPa"
BASE = "P: 5 kN, n: 4, sigma_t: 80 MPa"


def size(solved):
    return solved.solution.results["size"].value


@pytest.mark.parametrize(
    ("use", "given", "words"),
    [
        ("direct", "sigma_t: 80 MPa", "no load"),
        ("direct", "P: 0 N, size: M20, sigma_t: 80 MPa", "no load"),
        ("direct", "P: 5 kN", "`sigma_t`"),
        ("direct", "V: 5 kN, sigma_t: 80 MPa", "`tau`"),
        ("direct", "P: 900 kN, sigma_t: 80 MPa", "largest size"),
        ("direct", "P: 5 kN, size: M21", "M20 and M22"),
        ("direct", "P: 5 kN, size: half inch", "not a metric bolt size"),
        ("direct", "P: 5 kN, size: M20 x 2", "2.5 mm (coarse) and 1.5 mm (fine)"),
        ("direct", "P: 5 kN, size: M20 x 1.5, series: coarse", "is a fine thread"),
        ("direct", "size: M20, core_ratio: 1, uniform_strength: true", "larger than its core"),
        ("preload", "P: 5 kN, sigma_t: 200 MPa", "Give `K`, or the `gasket`"),
        ("preload", f"P: 5 kN, {COVER}", "both as `P` and as a `pressure`"),
        ("preload", "D: 200 mm, K: 1, size: M20", "`pressure`"),
        ("preload", "sigma_t: 40 MPa", "no bolt up to M64"),
        ("preload", "preload: 0 N, size: M20", "no load at all"),
        ("bracket", f"{BRACKET}, distances: [0, 0]", "on the tilting edge"),
        ("bracket", f"{BRACKET}, distances: [50, 200], n: 4", "one distance for every bolt"),
        ("circular-base", f"{BASE}, e: 1 m, a: 200 mm, b: 300 mm", "do not lie within"),
        ("circular-base", f"{BASE}, e: 150 mm, a: 200 mm, b: 160 mm", "cannot tilt"),
        ("eccentric", "points: [[0, 0], [15, 0]], P: 5 kN, e: 90 mm, size: M20", "overlap"),
    ],
)
def test_an_impossible_problem_is_refused(use, given, words):
    assert words in refusal(f"use: bolt.{use}\ngiven: {{{given}}}")


@pytest.mark.parametrize(
    ("typed", "core"), [("M20", 16.933), ("m 20", 16.933), ("M20 × 2.5", 16.933), ("M20 x 1.5", 18.16)]
)
def test_a_size_is_read_as_teachers_type_it(typed, core):
    solved = solve_with("bolt.direct", f"P: 10 kN, size: {typed}")
    assert (size(solved), number(solved, "d_c")) == ("M20", core)
    assert solved.answers == ("sigma_t",)


@pytest.mark.parametrize(
    ("use", "given", "adopt", "chosen", "is_safe"),
    [
        ("direct", PULL, "d: 36 mm", "M36", True),
        ("direct", PULL, "d: 30 mm", "M30", False),
        ("direct", PULL, "d_c: 28.7 mm", "M33", True),
        ("direct", PULL, "d_c: 25.706 mm", "M30", False),
        ("direct", f"{PULL}, core_ratio: 0.8", "d: 33 mm", "M33", False),
        ("direct", "V: 20 kN, tau: 60 MPa", "d: 20 mm", "M20", False),
        ("preload", COVER, "d: 42 mm", "M42", True),
        ("preload", COVER, "d: 24 mm", "M24", False),
        ("preload", f"{COVER}, core_ratio: 0.84", "d: 24 mm", "M24", False),
    ],
)
def test_an_adopted_size_is_kept_and_judged(use, given, adopt, chosen, is_safe):
    solved = solve_with(f"bolt.{use}", given, f"adopt: {{{adopt}}}")
    assert (size(solved), solved.solution.is_safe) == (chosen, is_safe)
    if use == "preload":
        assert number(solved, "P_1") == 2840 * int(chosen[1:])


def test_a_students_diameter_brings_its_own_core(tmp_path):
    spec = tmp_path / "cover.yaml"
    spec.write_text(f"use: bolt.preload\ngiven: {{{COVER}}}")
    assert "36.479" in run("solve", spec, "--assume", "d=42 mm").output


def test_a_core_beyond_the_table_can_be_adopted():
    solved = solve_with("bolt.direct", "P: 300 kN, sigma_t: 80 MPa", "adopt: {d_c: 70 mm}")
    assert solved.solution.is_safe
    assert "size" not in solved.solution.results
    assert_clear(*solved.figures)


@pytest.mark.parametrize(("bolt", "is_safe"), [("M33", True), ("M30", False)])
def test_a_given_size_is_checked_against_a_given_stress(bolt, is_safe):
    solved = solve_with("bolt.direct", f"{PULL}, size: {bolt}")
    assert (solved.answers, solved.solution.is_safe) == (("sigma_t_actual",), is_safe)


def test_a_size_with_no_load_gives_the_safe_pull_or_the_hole():
    pull = solve_with("bolt.direct", "size: M30, n: 2, sigma_t: 42 MPa")
    assert number(pull, "P") == pytest.approx(2 * math.pi / 4 * 25.706**2 * 42, rel=1e-3)
    hole = solve_with("bolt.direct", "size: M48, uniform_strength: true")
    assert number(hole, "d_hole") == pytest.approx(math.sqrt(48**2 - 41.866**2), rel=1e-3)


@pytest.mark.parametrize("seed", range(12))
def test_the_chosen_bolt_is_within_its_safe_stress(seed):
    draw = random.Random(seed).randint
    use, given = [
        ("direct", f"P: {draw(5, 90)} kN, V: {draw(5, 40)} kN, n: {draw(1, 6)}"),
        ("preload", f"D: {draw(100, 400)} mm, pressure: 1 MPa, n: {draw(6, 16)}, gasket: soft-packing"),
        ("bracket", f"load: perpendicular, P: {draw(5, 40)} kN, e: {draw(50, 600)} mm, distances: [40, 40, 300]"),
        ("circular-base", f"P: {draw(5, 60)} kN, e: {draw(600, 3000)} mm, n: {draw(3, 12)}, a: 400 mm, b: 330 mm"),
    ][seed % 4]
    safe = draw(120, 220)
    designed = solve_with(f"bolt.{use}", f"{given}, sigma_t: {safe} MPa")
    stress = number(solve_with(f"bolt.{use}", f"{given}, size: {size(designed)}"), "sigma_t")
    assert stress <= safe
    assert stress == pytest.approx(
        safe * number(designed, "A_c") / (math.pi / 4 * number(designed, "d_c") ** 2), rel=2e-3
    )
    assert_calculator_true(designed)


@pytest.mark.parametrize("seed", range(6))
def test_a_brackets_tensions_balance_the_moment(seed):
    draw = random.Random(seed)
    distances = [row for row in draw.sample(range(20, 500, 40), seed + 2) for _ in range(draw.randint(1, 3))]
    solved = solve_with("bolt.bracket", f"{BRACKET}, distances: {distances}")
    per_mm = number(solved, "F_tilt") / max(distances)
    assert len(distances) * number(solved, "F_direct") == pytest.approx(5000, rel=1e-3)
    assert sum(per_mm * arm * arm for arm in distances) == pytest.approx(5000 * 100, rel=1e-3)


@pytest.mark.parametrize(("position", "turn"), [("worst", 0), ("between", 0.5)])
@pytest.mark.parametrize("n", [3, 8])
def test_a_circular_base_agrees_with_its_bolts_taken_one_by_one(position, turn, n):
    arms = [400 + 330 * math.cos(math.tau * (index + turn) / n) for index in range(n)]
    solved = solve_with(
        "bolt.circular-base", f"P: 20 kN, e: 1.5 m, n: {n}, a: 40 cm, b: 330 mm, size: M30, position: {position}"
    )
    assert number(solved, "F_max") == pytest.approx(20e3 * 1100 * max(arms) / sum(arm**2 for arm in arms), rel=1e-3)


@pytest.mark.parametrize("b", [60, 150, 195])
def test_two_bolts_in_a_circular_base_are_never_underrated(b):
    given = f"P: 5 kN, e: 600 mm, n: 2, a: 200 mm, b: {b} mm, size: M16"
    offsets = [b * math.cos(math.radians(angle)) for angle in range(91)]
    exact = [5000 * 400 * (200 + x) / ((200 + x) ** 2 + (200 - x) ** 2) for x in offsets]
    worst, between = (solve_with("bolt.circular-base", f"{given}, position: {at}") for at in ("worst", "between"))
    assert number(worst, "F_max") == pytest.approx(5000 * 400 * (200 + b) / (2 * 200**2 + b**2), rel=1e-3)
    assert number(worst, "F_max") >= max(exact)
    assert number(between, "F_max") == pytest.approx(exact[-1])
    assert_clear(*worst.figures, *between.figures)


@pytest.mark.parametrize(
    ("use", "given", "stress", "strength"),
    [
        ("direct", "P: 20 kN, S_yt: 380 MPa", "sigma_t", 380),
        ("direct", "V: 20 kN, S_sy: 200 MPa", "tau", 200),
        (
            "bracket",
            "load: perpendicular, P: 9 kN, e: 1 m, distances: [300], theory: tresca, S_yt: 380 MPa",
            "tau",
            190,
        ),
        ("circular-base", "P: 9 kN, e: 1 m, n: 4, a: 200 mm, b: 150 mm, S_ut: 600 MPa", "sigma_t", 600),
        ("eccentric", "points: [[0, 0], [0, 100]], T: 500 N*m, S_yt: 380 MPa", "tau", 190),
    ],
)
def test_a_strength_and_a_size_give_the_factor_of_safety(use, given, stress, strength):
    solved = solve_with(f"bolt.{use}", f"{given}, size: M20")
    assert number(solved, "fos") == pytest.approx(strength / number(solved, stress), rel=1e-3)
    assert solved.answers[-2:] == (stress, "fos")


@pytest.mark.parametrize("seed", range(4))
def test_a_groups_safe_load_brings_its_bolts_to_the_permissible_stress(seed):
    draw = random.Random(seed).randint
    points = [[x * draw(60, 90), y * draw(60, 90)] for x in range(2) for y in range(draw(1, 3))]
    group = (
        f"points: {points}, e: {draw(80, 400)} mm, angle: {draw(0, 60)} deg, {('size: M16', 'A_c: 84 mm^2')[seed % 2]}"
    )
    load = number(solve_with("bolt.eccentric", f"{group}, tau: 70 MPa"), "P")
    assert number(solve_with("bolt.eccentric", f"{group}, P: {load} N"), "tau") == pytest.approx(70, rel=3e-3)


def test_a_students_load_on_a_lone_bolt_is_carried_forward(tmp_path):
    spec = tmp_path / "bolt.yaml"
    spec.write_text(f"use: bolt.direct\ngiven: {{{PULL}}}")
    assert "M24" in run("solve", spec, "--assume", "F_t=30 kN").output


def test_other_units_give_the_same_bolt():
    solved = solve_with("bolt.direct", "P: 0.06 MN, sigma_t: 10 kN/cm^2")
    assert (size(solved), calculated(solved, "d_c")) == ("M33", 27.64)


@pytest.mark.parametrize(
    ("use", "given"),
    [
        ("direct", "P: 200 N, V: 100 N, sigma_t: 100 MPa, uniform_strength: true"),
        ("preload", "P: 900 kN, n: 6, gasket: soft-packing, sigma_t: 160 MPa"),
        ("preload", "D: 40 mm, pressure: 20 MPa, n: 4, K: 0.1, size: M16"),
        ("preload", "D: 2 m, pressure: 1 MPa, n: 60, K: 0.5, size: M36"),
        ("bracket", "load: perpendicular, P: 300 N, e: 10 mm, distances: [15, 40], size: M4"),
        ("bracket", "load: parallel, P: 90 kN, e: 6 m, distances: [100, 100, 900, 900], size: M60"),
        ("circular-base", "P: 400 N, e: 60 mm, n: 3, a: 50 mm, b: 25 mm, size: M5, position: between"),
        ("circular-base", "P: 200 kN, e: 30 m, n: 48, a: 2 m, b: 1.9 m, size: M56"),
    ],
)
def test_the_figure_is_clear_at_small_and_large_sizes(use, given):
    assert_clear(*solve_with(f"bolt.{use}", given).figures)
