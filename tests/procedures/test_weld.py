import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_text, solve_with
from workings.engine.steps import Check, Table

BRACKET = "lines: [[0, 0, 60, 0], [0, 0, 0, 120], [0, 120, 60, 120]], P: 20 kN, e: 185 mm"
# Each joint's sizes, and the name of its load.
JOINTS = [
    ("weld.torsion", "shape: circle, d: 60 mm", "T"),
    ("weld.torsion", "shape: long, l: 150 mm", "T"),
    ("weld.bending", "shape: circle, d: 60 mm, e: 90 mm", "P"),
    ("weld.bending", "shape: two-vertical, h: 120 mm, e: 200 mm", "P"),
    ("weld.bending", "shape: two-horizontal, b: 80 mm, h: 50 mm, e: 150 mm", "P"),
    ("weld.bending", "shape: rectangle, b: 50 mm, h: 90 mm, e: 250 mm", "P"),
]


def cautions(solved):
    return [step for step in solved.solution.steps if isinstance(step, Check) and step.caution and not step.passed]


@pytest.mark.parametrize(
    ("use", "given", "words"),
    [
        ("butt", "P: 9 kN, t: 8 mm, l: 90 mm, sigma_t: 80 MPa", "nothing is left to find"),
        ("butt", "t: 8 mm, sigma_t: 80 MPa", "`P` and `l` are missing"),
        ("butt", "t: 8 mm, sigma_t: 80 MPa, pressure: 1 MPa", "Add `D`"),
        ("butt", "D: 2.5 mm, t: 12 mm, sigma_t: 80 MPa", "no thin shell"),
        ("fillet", "parallel: 0, t: 8 mm, P: 9 kN, tau: 60 MPa", "no weld"),
        ("fillet", "t: 8 mm, tau: 60 MPa", "the load is missing"),
        ("fillet", "P: 9 kN, tau: 60 MPa", "Give its leg `s`"),
        ("fillet", "t: 8 mm, l: 12 mm, tau: 60 MPa", "leaves no weld"),
        (
            "fillet",
            "transverse: 1, t: 8 mm, P: 9 kN, tau: 60 MPa, sigma_t: 80 MPa",
            "transverse weld's length is missing",
        ),
        (
            "fillet",
            "transverse: 1, b: 90 mm, t: 8 mm, P: 9 kN, tau: 60 MPa, sigma_t: 80 MPa",
            "no parallel weld is needed",
        ),
        ("fillet", "b: 90 mm, t: 8 mm, sigma_t: 80 MPa", "`tau`"),
        ("unsymmetrical", "P: 9 kN, b: 90 mm, s: 6 mm, tau: 60 MPa, y: 95 mm", "outside the leg"),
        ("unsymmetrical", "P: 9 kN, b: 90 mm, s: 6 mm, tau: 60 MPa, h: 50 mm", "both `h` and `t`"),
        ("unsymmetrical", "P: 9 kN, b: 90 mm, s: 6 mm, tau: 60 MPa, h: 8 mm, t: 10 mm", "less than both legs"),
        ("torsion", "shape: long, d: 50 mm, s: 6 mm, tau: 60 MPa", "`l`"),
        ("bending", "shape: rectangle, h: 50 mm, e: 90 mm, s: 6 mm, tau: 60 MPa", "`b`"),
        ("eccentric", "lines: [[5, 5, 5, 5]], P: 9 kN, e: 90 mm, tau: 60 MPa", "has no length"),
        ("eccentric", f"{BRACKET}, s: 6 mm, tau: 60 MPa", "nothing is left to find"),
    ],
)
def test_an_impossible_joint_is_refused(use, given, words):
    assert words in refusal(f"use: weld.{use}\ngiven: {{{given}}}")


@pytest.mark.parametrize(
    ("use", "given", "size"),
    [
        ("fillet", "t: 10 mm, P: 50 kN, tau: 94 MPa", "l: 45 mm"),
        ("fillet", "t: 10 mm, P: 50 kN, tau: 94 MPa, loading: both", "l_fatigue: 100 mm"),
        ("fillet", "l: 90 mm, P: 60 kN, tau: 60 MPa", "s: 9 mm"),
        ("torsion", "shape: circle, d: 60 mm, T: 2 kN*m, tau: 75 MPa", "s: 6 mm"),
        ("bending", "shape: two-vertical, h: 400 mm, P: 50 kN, e: 300 mm, tau: 70 MPa", "s: 3 mm"),
        ("eccentric", f"{BRACKET}, tau: 80 MPa", "s: 8 mm"),
    ],
)
def test_a_weld_adopted_too_small_is_unsafe(use, given, size):
    assert solve_with(f"weld.{use}", given).solution.is_safe
    assert not solve_with(f"weld.{use}", given, f"adopt: {{{size}}}").solution.is_safe


@pytest.mark.parametrize(
    ("use", "given"),
    [
        ("fillet", "b: 75 mm, t: 10 mm, P: 55 kN, sigma_t: 70 MPa, tau: 50 MPa"),
        ("fillet", "t: 6 mm, s: 8 mm, P: 20 kN, tau: 50 MPa"),
        ("fillet", "parallel: 0, transverse: 1, b: 75 mm, t: 10 mm, sigma_t: 70 MPa"),
        ("butt", "D: 100 mm, t: 20 mm, sigma_t: 70 MPa, seam: longitudinal"),
        ("butt", "D: 2.5 m, t: 12 mm, sigma_t: 85 MPa, eta: 85 %"),
        ("butt", "D: 2 m, t: 12 mm, pressure: 2 MPa, S_yt: 200 MPa, fos: 2"),
        ("bending", "shape: two-vertical, h: 400 mm, P: 50 kN, e: 300 mm, tau: 70 MPa, sigma_t: 90 MPa"),
        ("bending", "shape: two-vertical, h: 400 mm, P: 50 kN, e: 300 mm, tau: 70 MPa, sigma_b: 90 MPa"),
        ("fillet", "b: 50 mm, t: 10 mm, l: 150 mm, P: 40 kN, sigma_t: 70 MPa, tau: 50 MPa"),
    ],
)
def test_what_the_method_ignores_is_a_caution(use, given):
    solved = solve_with(f"weld.{use}", given)
    assert len(cautions(solved)) == 1
    assert solved.solution.is_safe


@pytest.mark.parametrize(("loading", "strength"), [("static", 39026), ("fatigue", 14454), ("both", 14454)])
def test_a_load_given_with_the_length_is_checked_against_the_welds(loading, strength):
    """2 × 0.707 × 8 × (70 − 12.5) × 60 N, and that over 2.7 in fatigue."""
    joint = f"t: 8 mm, l: 70 mm, tau: 60 MPa, loading: {loading}"
    assert solve_with("weld.fillet", f"{joint}, P: {0.99 * strength} N").solution.is_safe
    assert not solve_with("weld.fillet", f"{joint}, P: {1.01 * strength} N").solution.is_safe


@pytest.mark.parametrize(
    ("use", "above", "own"),
    [
        ("fillet", "P: 40 kN", "t: 10 mm, l: 80 mm, tau: 60 MPa"),
        ("butt", "P: 5 kW", "t: 10 mm, l: 80 mm, sigma_t: 60 MPa"),
        ("bending", "P: 5 kW", "shape: circle, d: 60 mm, e: 90 mm, s: 6 mm, tau: 60 MPa"),
    ],
)
def test_a_safe_load_found_in_a_step_is_not_confused_with_a_value_above(use, above, own):
    assert "a second time" in refusal(f"given: {{{above}}}\nsteps: [{{use: weld.{use}, given: {{{own}}}}}]")


def test_a_strength_gives_the_safe_stress_or_judges_the_one_found():
    shaft = "shape: circle, d: 60 mm, T: 2 kN*m, S_yt: 300 MPa, fos: 2"
    sized = solve_with("weld.torsion", shaft)
    assert (number(sized, "tau"), number(sized, "s"), sized.answers) == (75, 7, ("s",))
    assert solve_with("weld.torsion", f"{shaft}, s: 7 mm").solution.is_safe
    assert not solve_with("weld.torsion", f"{shaft}, s: 6 mm").solution.is_safe


@pytest.mark.parametrize(
    ("use", "given", "fos"),
    [
        ("butt", "P: 90 kN, t: 10 mm, l: 150 mm, S_yt: 240 MPa", 4),
        ("fillet", "P: 70.7 kN, s: 10 mm, l: 112.5 mm, S_sy: 150 MPa", 3),
        ("fillet", "parallel: 0, transverse: 2, P: 70.7 kN, t: 10 mm, b: 120 mm, l: 112.5 mm, S_yt: 250 MPa", 5),
        ("torsion", "shape: long, l: 300 mm, s: 10 mm, T: 10.605 kN*m, S_yt: 300 MPa", 3),
        ("bending", "shape: two-vertical, h: 100 mm, e: 0 mm, s: 10 mm, P: 70.7 kN, S_sy: 125 MPa", 2.5),
        ("eccentric", "lines: [[0, 0, 0, 200]], e: 0 mm, s: 10 mm, P: 70.7 kN, S_su: 200 MPa", 4),
    ],
)
def test_a_strength_gives_the_factor_of_safety_of_an_induced_stress(use, given, fos):
    """The butt weld is at 60 MPa, and each fillet at 50."""
    solved = solve_with(f"weld.{use}", given)
    assert number(solved, "fos") == pytest.approx(fos, rel=1e-3)
    assert "fos" in solved.answers


@pytest.mark.parametrize(("leg", "is_safe"), [(7, True), (6, False)])
def test_the_yield_strength_in_shear_goes_before_that_in_tension(leg, is_safe):
    shaft = "shape: circle, d: 60 mm, T: 2 kN*m, S_yt: 500 MPa, S_sy: 150 MPa, fos: 2"
    assert number(solve_with("weld.torsion", shaft), "tau") == 75
    assert solve_with("weld.torsion", f"{shaft}, s: {leg} mm").solution.is_safe == is_safe


@pytest.mark.parametrize(
    ("settings", "thickness", "is_overstressed"),
    [
        ("", 8.333, True),
        ("sizes: standard", 10, True),
        ("revise: true", 13.33, False),
        ("sizes: standard\nrevise: true", 14, False),
        ("sizes: standard\nrevise: true\nadopt: {t: 12 mm}", 12, True),
    ],
)
def test_a_shell_is_thickened_for_its_hoop_stress_only_under_revise(settings, thickness, is_overstressed):
    """The joint needs 1.2 × 2000/(4 × 90 × 0.8) mm, and the plate 1.2 × 2000/(2 × 90) mm."""
    solved = solve_with("weld.butt", "D: 2 m, pressure: 1.2 MPa, sigma_t: 90 MPa, eta: 80 %", settings)
    assert number(solved, "t") == thickness
    assert bool(cautions(solved)) == is_overstressed
    assert solved.solution.is_safe


@pytest.mark.parametrize(("limit", "needed"), [("sigma_b", 281.25 / 90 / 0.707), ("sigma_t", 294.51 / 90 / 0.707)])
def test_revising_enlarges_a_leg_for_its_normal_stress(limit, needed):
    bracket = f"shape: two-vertical, h: 400 mm, P: 50 kN, e: 300 mm, tau: 70 MPa, {limit}: 90 MPa"
    solved = solve_with("weld.bending", bracket, "revise: true")
    assert calculated(solved, "s") == pytest.approx(needed, rel=1e-3)
    assert solved.solution.is_safe and not cautions(solved)


@pytest.mark.parametrize(("torque", "leg"), [(100, 3), (1200, 5), (2000, 8), (2600, 10)])
def test_a_standard_leg_is_one_that_is_laid(torque, leg):
    """A leg of 1 mm carries 300 N·m."""
    text = f"use: weld.torsion\ngiven: {{shape: circle, d: 60 mm, T: {torque} N*m, tau: 75 MPa}}"
    assert number(solve_text(text, sizes="standard"), "s") == leg


def test_a_standard_length_stays_within_the_plate():
    given = "parallel: 0, transverse: 2, b: 84 mm, t: 10 mm, P: 68 kN, sigma_t: 70 MPa"
    assert 81.2 <= number(solve_with("weld.fillet", given, "sizes: standard"), "l") <= 84


def test_a_speed_turns_the_safe_torque_into_a_power():
    given = "shape: circle, d: 50 mm, s: 10 mm, tau: 80 MPa, speed: 300 rpm, service_factor: 1.5"
    torque = 80 * math.pi * 7.07 * 50**2 / 2e3
    assert number(solve_with("weld.torsion", given), "power") == pytest.approx(torque * 10 * math.pi / 1.5, rel=1e-3)


@pytest.mark.parametrize(("use", "sizes", "load"), JOINTS)
def test_load_leg_and_stress_lead_back_to_each_other(use, sizes, load):
    chance = random.Random(sizes)
    for _ in range(4):
        leg, tau = chance.randint(4, 16), chance.randint(50, 110)
        carried = solve_with(use, f"{sizes}, s: {leg} mm, tau: {tau} MPa").solution.results[load].value
        loaded = f"{sizes}, {load}: {carried.number} {carried.unit.text}"
        assert number(solve_with(use, f"{loaded}, s: {leg} mm"), "tau") == pytest.approx(tau, rel=2e-3)
        design = solve_with(use, f"{loaded}, tau: {tau} MPa")
        assert calculated(design, "s") == pytest.approx(leg, rel=2e-3)
        assert design.solution.is_safe


@pytest.mark.parametrize("seed", range(8))
def test_the_length_adopted_carries_the_load_and_one_less_does_not(seed):
    chance = random.Random(seed)
    sides, ends = chance.choice([(2, 0), (2, 1), (0, 2), (1, 1)])
    joint = f"parallel: {sides}, transverse: {ends}, b: {chance.randint(60, 150)} mm, t: {chance.randint(6, 16)} mm"
    joint += ", sigma_t: 80 MPa, tau: 55 MPa, loading: both"
    design = solve_with("weld.fillet", joint)
    for loading in ("", "_fatigue"):
        length = number(design, f"l{loading}")
        less, enough = (
            number(solve_with("weld.fillet", f"{joint}, l: {length - cut} mm"), f"P{loading}") for cut in (1, 0)
        )
        assert less < number(design, "P") * 1.001
        assert number(design, "P") < enough * 1.001


def test_the_welds_of_an_angle_balance_about_its_centroid():
    solved = solve_with("weld.unsymmetrical", "P: 90 kN, b: 100 mm, h: 75 mm, t: 8 mm, s: 6 mm, tau: 70 MPa")
    heel, toe, y = (number(solved, name) for name in ("l_heel", "l_toe", "y"))
    assert heel * y == pytest.approx(toe * (100 - y), rel=2e-3)
    assert (heel + toe) * 0.707 * 6 * 70 == pytest.approx(90e3, rel=1e-3)


def end_forces(lines, load, point):
    """Forces on unit length that balance the load and its moment, found by cutting the welds into short pieces."""
    ends = [(complex(x1, y1), complex(x2, y2)) for x1, y1, x2, y2 in lines]
    pieces = [(a + (b - a) * (i + 0.5) / 200, abs(b - a) / 200) for a, b in ends for i in range(200)]
    length = sum(size for _, size in pieces)
    centroid = sum(place * size for place, size in pieces) / length
    moment = ((point - centroid).conjugate() * load).imag
    twist = moment / sum(abs(place - centroid) ** 2 * size for place, size in pieces)
    return [abs(load / length + 1j * twist * (end - centroid)) for end in dict.fromkeys(sum(ends, ()))]


@pytest.mark.parametrize("seed", range(20))
def test_the_table_of_forces_balances_the_load_and_its_moment(seed):
    chance = random.Random(seed)
    lines = [[chance.randrange(-100, 200, 5) for _ in range(4)] for _ in range(chance.choice([1, 2, 3, 4, 10]))]
    angle, x, y = chance.choice([0, 30, 90, -45, 180]), chance.randint(-500, 500), chance.randint(-300, 300)
    solved = solve_with("weld.eccentric", f"lines: {lines}, P: 20 kN, angle: {angle} deg, at: [{x}, {y}], tau: 80 MPa")
    load = 20e3 * complex(math.sin(math.radians(angle)), -math.cos(math.radians(angle)))
    expected = end_forces(lines, load, complex(x, y))
    table = [step for step in solved.solution.steps if isinstance(step, Table)][-1]
    assert [row[-1] for row in table.rows] == pytest.approx(expected, abs=3e-3 * max(expected))
    assert number(solved, "f_max") == table.rows[table.marked_rows[0]][-1] == pytest.approx(max(expected), rel=3e-3)
    assert solved.solution.is_safe
    assert_calculator_true(solved)


def test_other_units_give_the_same_weld():
    metric = solve_with("weld.bending", "shape: rectangle, b: 50.8 mm, h: 101.6 mm, e: 254 mm, P: 22241 N, s: 6.35 mm")
    inches = solve_with("weld.bending", "shape: rectangle, b: 2 in, h: 4 in, e: 10 in, P: 5000 lbf, s: 0.25 in")
    assert number(inches, "tau") == pytest.approx(number(metric, "tau"), rel=1e-3)


@pytest.mark.parametrize(
    ("use", "given"),
    [
        ("butt", "t: 60 mm, l: 6 m, sigma_t: 120 MPa"),
        ("butt", "D: 80 mm, t: 3 mm, sigma_t: 120 MPa, seam: longitudinal"),
        ("fillet", "transverse: 1, b: 25 mm, t: 3 mm, sigma_t: 90 MPa, tau: 40 MPa, loading: both"),
        ("fillet", "transverse: 2, b: 600 mm, t: 40 mm, s: 12 mm, sigma_t: 120 MPa, tau: 60 MPa, loading: both"),
        ("unsymmetrical", "P: 8 kN, b: 25 mm, h: 25 mm, t: 3 mm, s: 3 mm, tau: 90 MPa"),
        ("unsymmetrical", "P: 900 kN, b: 200 mm, h: 200 mm, t: 25 mm, s: 8 mm, tau: 70 MPa"),
        ("torsion", "shape: circle, d: 12 mm, s: 6 mm, tau: 70 MPa"),
        ("torsion", "shape: long, l: 3 m, s: 5 mm, tau: 70 MPa"),
        ("bending", "shape: circle, d: 16 mm, e: 900 mm, s: 5 mm, tau: 70 MPa"),
        ("bending", "shape: rectangle, b: 600 mm, h: 80 mm, e: 40 mm, s: 12 mm, tau: 70 MPa"),
        ("eccentric", "lines: [[0, 0, 20, 0], [0, 15, 20, 15]], P: 500 N, e: 400 mm, tau: 80 MPa"),
        ("eccentric", "lines: [[0, 0, 0, 900], [500, 0, 500, 900]], P: 400 kN, at: [1200, 450], tau: 80 MPa"),
    ],
)
def test_figures_are_clear_at_small_and_large_sizes(use, given):
    assert_clear(*solve_with(f"weld.{use}", given).figures)
