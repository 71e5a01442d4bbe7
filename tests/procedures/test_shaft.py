import cmath
import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_text, solve_with
from workings.engine.steps import Assume, Given, Let

PULLEY = "{x: 300 mm, diameter: 500 mm, mu: 0.3}"


@pytest.mark.parametrize(
    ("use", "given", "words"),
    [
        ("strength", "tau: 40 MPa", "no load"),
        ("strength", "T: 1 kN*m, sigma_t: 80 MPa", "`tau`"),
        ("strength", "d: 30 mm, M: 2 kN*m, tau: 40 MPa", "bending alone"),
        ("strength", "T: 1 kN*m, tau: 40 MPa, k: 1", "less than 1"),
        ("strength", "T: 9000 kN*m, tau: 40 MPa", "500 mm"),
        ("rigidity", "l: 1 m, d: 40 mm, G: 80 GPa", "no load"),
        ("rigidity", "l: 1 m, T: 1 kN*m, G: 80 GPa", "`d` and `theta` are missing"),
        ("rigidity", "l: 1 m, T: 1 kN*m, G: 80 GPa, d: 40 mm, theta: 1 deg", "Leave one out"),
        ("rigidity", "l: 1 m, T: 1 kN*m, d: 40 mm", "`G`"),
        ("rigidity", "l: 1 m, W: 1 kN, delta: 1 mm", "`E`"),
        ("loaded", f"span: 1 m, tau: 40 MPa, loads: [{PULLEY}]", "torque is missing"),
        ("loaded", "span: 1 m, T: 1 kN*m, tau: 40 MPa, loads: [{x: 300, diameter: 0.5 m}]", "entry 1"),
        ("loaded", "span: 1 m, T: 1 kN*m, tau: 40 MPa, loads: [{x: 3, P: 1 N, diameter: 1 m, mu: 0.3}]", "both"),
        ("strength", "T: 1 kN*m, code: asme", "needs the steel's strengths"),
        ("strength", "T: 1 kN*m, tau: 40 MPa, keyway_factor: 75", "keyway_factor"),
        ("loaded", "tau: 40 MPa, loads: [{x: 100, P: 1 kN}, {x: 200, P: 1 kN}]", "`span`"),
        ("loaded", "tau: 40 MPa, loads: [{x: 100, diameter: 1 m, T_1: 1 kN, T_2: 2 kN}]", "tight side"),
        ("loaded", "tau: 40 MPa, loads: [{x: 100, diameter: 1 m, T_1: 4 kN, T_2: 2 kN, ratio: 3}]", "not in its"),
        ("loaded", "T: 1 kN*m, tau: 40 MPa, loads: [{x: 100, diameter: 1 m, T_1: 1 kN}]", "too small"),
        ("loaded", "T: 1 kN*m, tau: 40 MPa, loads: [{x: 100, diameter: 1 m, mu: 0.3, ratio: 2}]", "both"),
        ("loaded", "T: 1 kN*m, tau: 40 MPa, loads: [{x: 9, diameter: 1 m, mu: 0.3, pressure_angle: 9 deg}]", "both"),
        ("loaded", "tau: 40 MPa, loads: [{x: 100, diameter: 1 m, pressure_angle: 20 deg}]", "torque is missing"),
        ("loaded", "span: 1 m, sigma_b: 60 MPa, loads: [{x: 0, P: 1 kN}]", "no load"),
    ],
)
def test_an_impossible_shaft_is_refused(use, given, words):
    assert words in refusal(f"use: shaft.{use}\ngiven: {{{given}}}")


@pytest.mark.parametrize(
    ("use", "given"),
    [
        ("strength", "T: 1 kN*m, tau: 40 MPa"),
        ("rigidity", "T: 1 kN*m, l: 1 m, G: 80 GPa, theta: 0.25 deg"),
        ("loaded", f"T: 1 kN*m, tau: 40 MPa, span: 1 m, loads: [{PULLEY}]"),
    ],
)
def test_a_diameter_adopted_too_small_is_worked_through_as_unsafe(use, given):
    solved = solve_with(f"shaft.{use}", given, "adopt: {d: 40 mm}")
    assert number(solved, "d") == 40
    assert not solved.solution.is_safe


def test_an_overstressed_shaft_is_unsafe():
    solved = solve_with("shaft.strength", "d: 40 mm, T: 1 kN*m, tau: 40 MPa")
    assert number(solved, "tau_actual") == pytest.approx(16e6 / (math.pi * 40**3), rel=1e-3)
    assert not solved.solution.is_safe


@pytest.mark.parametrize("seed", range(12))
def test_the_diameter_found_gives_back_its_stress_and_its_torque(seed):
    draw = random.Random(seed)
    torque, tau = draw.randint(200, 9000), draw.randint(30, 70)
    rest = f"M: {draw.choice([0, torque // 2])} N*m, F: {draw.choice([0, 20, -20])} kN, k: {draw.choice([0, 0.6])}"
    rest += f", K_m: {draw.choice([1, 1.5])}, K_t: {draw.choice([1, 2])}"
    design = solve_with("shaft.strength", f"T: {torque} N*m, tau: {tau} MPa, {rest}")
    assert design.solution.is_safe
    exact = f"d: {calculated(design, 'd')} mm, {rest}"
    assert number(solve_with("shaft.strength", f"T: {torque} N*m, {exact}"), "tau") == pytest.approx(tau, rel=2e-3)
    assert number(solve_with("shaft.strength", f"tau: {tau} MPa, {exact}"), "T") == pytest.approx(torque * 1e3, 4e-3)


@pytest.mark.parametrize("k", [0, 0.7])
@pytest.mark.parametrize(
    ("loads", "name", "unit"), [("T: 800 N*m, G: 80 GPa", "theta", "deg"), ("W: 3 kN, E: 200 GPa", "delta", "mm")]
)
def test_the_twist_or_deflection_found_gives_back_the_diameter(loads, name, unit, k):
    given = f"{loads}, l: 2 m, k: {k}"
    moved = number(solve_with("shaft.rigidity", f"{given}, d: 62 mm"), name)
    assert calculated(solve_with("shaft.rigidity", f"{given}, {name}: {moved} {unit}"), "d") == pytest.approx(62, 1e-3)


@pytest.mark.parametrize(
    ("use", "usual", "other"),
    [
        ("strength", "T: 900 N*m, M: 400 N*m, tau: 40 MPa", "T: 0.9 kN*m, M: 400000 N*mm, tau: 0.04 GPa"),
        (
            "rigidity",
            "T: 900 N*m, l: 2 m, G: 80 GPa, theta: 0.573 deg",
            "T: 0.9 kN*m, l: 200 cm, G: 80000 MPa, theta: 0.01 rad",
        ),
        (
            "loaded",
            f"T: 900 N*m, tau: 40 MPa, span: 1000 mm, loads: [{PULLEY}, {{x: 800, P: 2000 N, angle: 90 deg}}]",
            "T: 900 N*m, tau: 40 MPa, span: 1 m, loads: "
            "[{x: 0.3 m, diameter: 50 cm, mu: 0.3, wrap: 3.1416 rad}, {x: 80 cm, P: 2 kN, angle: 1.5708 rad}]",
        ),
    ],
)
def test_other_units_give_the_same_diameter(use, usual, other):
    first, second = (calculated(solve_with(f"shaft.{use}", given), "d") for given in (usual, other))
    assert first == pytest.approx(second, rel=1e-3)


@pytest.mark.parametrize("seed", range(20))
def test_the_bearings_balance_the_loads_and_the_maximum_moment_is_found(seed):
    draw = random.Random(seed)
    loads = [
        (draw.randrange(-300, 1400, 100), draw.randrange(500, 9000, 100), draw.choice([0, 0, 90, 180, -90, 30, 135]))
        for _ in range(draw.randint(1, 4))
    ]
    typed = ", ".join(f"{{x: {x}, P: {load} N, angle: {angle} deg}}" for x, load, angle in loads)
    solved = solve_with("shaft.loaded", f"span: 1 m, T: 500 N*m, tau: 45 MPa, loads: [{typed}]")
    forces = [(x, cmath.rect(load, math.radians(angle))) for x, load, angle in loads]
    at_b = sum(x * force for x, force in forces) / 1000
    at_a = sum(force for _, force in forces) - at_b
    forces += [(0, -at_a), (1000, -at_b)]
    moments = [abs(sum(force * (cut - x) for x, force in forces if x < cut)) for cut in range(-300, 1400, 10)]
    assert [number(solved, name) for name in ("R_A", "R_B")] == pytest.approx([abs(at_a), abs(at_b)], 2e-3, abs=1)
    assert number(solved, "M") == pytest.approx(max(moments), rel=2e-3, abs=1)
    assert_calculator_true(solved)
    assert_clear(*solved.figures)


def test_loads_on_the_bearings_leave_the_shaft_in_torsion_alone():
    solved = solve_with("shaft.loaded", "span: 1 m, T: 1 kN*m, tau: 40 MPa, loads: [{x: 1 m, P: 4 kN}]")
    assert [number(solved, name) for name in ("R_A", "R_B", "M")] == [0, 4000, 0]
    assert calculated(solved, "d") == pytest.approx(math.cbrt(16e6 / (math.pi * 40)), rel=1e-3)


def test_a_pulley_s_wrap_is_printed_as_an_assumption():
    solved = solve_with("shaft.loaded", f"span: 1 m, T: 1 kN*m, tau: 40 MPa, loads: [{PULLEY}]")
    assumed = {step.name: step.value.number for step in solved.solution.steps if isinstance(step, Assume)}
    assert assumed == {"theta_C": 180}


def test_the_question_words_every_given_as_a_sentence():
    given = "power: 9 kW, speed: 300 rpm, M: 400 N*m, k: 0.5, K_m: 1.5, material: 40C8, fos: 3"
    assert solve_with("shaft.strength", given).statement.source == (
        "A hollow shaft, whose inside diameter is {{ k }} of its outside diameter, transmits {{ power }} at "
        "{{ speed }} and carries a bending moment of {{ M }}. The material is {{ material }}. Take a factor of safety "
        "of {{ fos }}. The shock and fatigue factor is {{ K_m }} in bending. Find its outside and inside diameters."
    )


def test_the_question_leaves_out_a_course_s_defaults():
    solved = solve_text("use: shaft.strength\ngiven: {T: 1 kN*m}", defaults={"shaft": {"tau": "40 MPa"}})
    assert "tau" not in solved.statement.source


@pytest.mark.parametrize("size", [0.001, 300])
def test_the_figures_are_clear_for_small_and_large_shafts(size):
    loads = f"T: {size} kN*m, k: 0.6"
    strong = solve_with("shaft.strength", f"{loads}, M: {size} kN*m, F: {size} kN, tau: 50 MPa")
    stiff = solve_with("shaft.rigidity", f"{loads}, W: {size} kN, l: 2 m, G: 80 GPa, E: 200 GPa, theta: 0.5 deg")
    assert_clear(*strong.figures, *stiff.figures)


def test_a_shaft_that_is_stiff_enough_but_too_weak_is_enlarged():
    solved = solve_with("shaft.rigidity", "T: 2 kN*m, l: 1 m, G: 80 GPa, theta: 3 deg, tau: 40 MPa")
    assert calculated(solved, "d") == pytest.approx(math.cbrt(16 * 2e6 / (math.pi * 40)), rel=1e-3)
    assert number(solved, "d") == 70
    assert solved.solution.is_safe


def test_the_loads_are_given_under_the_names_that_the_working_uses():
    solved = solve_with("shaft.loaded", f"span: 1 m, T: 1 kN*m, tau: 40 MPa, loads: [{PULLEY}, {{x: 0.8 m, P: 2 kN}}]")
    given = {step.name: str(step.typed) for step in solved.solution.steps if isinstance(step, Given)}
    assert list(given) == ["span", "T", "tau", "x_C", "D_C", "mu_C", "x_D", "P_D"]
    assert (given["x_D"], number(solved, "x_D")) == ("0.8 m", 800)


def test_a_belt_s_slope_is_not_taken_for_the_column_factor_of_its_shaft():
    solved = solve_text(
        "given: {power: 20 kW, speed: 200 rpm, tau: 42 MPa}\nsteps:\n"
        "- {use: belt.flat, given: {d_1: 500 mm, d_2: 800 mm, x: 3 m, mu: 0.3}}\n- use: shaft.strength"
    )
    assert number(solved, "d") == 50


@pytest.mark.parametrize(
    ("given", "shown"),
    [("T: 1 kN*m, tau: 40 MPa", []), ("M: 1 kN*m, tau: 40 MPa", ["T_e"]), ("M: 1 kN*m, sigma_b: 80 MPa", ["M_e"])],
)
def test_a_single_load_shows_the_equivalent_moment_that_sizes_the_shaft(given, shown):
    solved = solve_with("shaft.strength", given)
    printed = (step for index, step in enumerate(solved.solution.steps) if index not in solved.unprinted)
    assert [step.name for step in printed if type(step) is Let] == shown
    assert calculated(solved, "d") == pytest.approx(math.cbrt(16e6 / (math.pi * 40)), rel=1e-3)


@pytest.mark.parametrize("seed", range(24))
def test_pulleys_and_gears_agree_with_a_plain_calculation(seed):
    draw = random.Random(seed)
    tight, ratio, pulley, gear = draw.randrange(1000, 6000, 100), draw.choice([2, 2.5, 4]), 500, draw.choice([150, 300])
    x_c, x_d = draw.sample([-200, 250, 500, 700, 1250], 2)
    belt, mesh, turn = draw.choice([0, 90, 40]), draw.choice([0, 90, 180, -60]), draw.choice([90, -90])
    tensions = [f"T_1: {tight} N", f"T_2: {tight / ratio} N", f"ratio: {ratio}"]
    solved = solve_with(
        "shaft.loaded",
        f"span: 1 m, code: asme, S_yt: 400 MPa, S_ut: 600 MPa, keyway_factor: 0.75, K_m: 1.5, loads: ["
        f"{{x: {x_c}, diameter: {pulley} mm, angle: {belt} deg, weight: 300 N, {', '.join(draw.sample(tensions, 2))}}},"
        f"{{x: {x_d}, diameter: {gear} mm, pressure_angle: 20 deg, angle: {mesh} deg, weight: 200 N,"
        f" radial_angle: {mesh + turn} deg}}]",
    )
    torque = (tight - tight / ratio) * pulley / 2
    tooth = cmath.rect(2 * torque / gear, math.radians(mesh)) * (1 + 1j * turn / 90 * math.tan(math.radians(20)))
    forces = [(x_c, cmath.rect(tight + tight / ratio, math.radians(belt)) + 300), (x_d, tooth + 200)]
    at_b = sum(x * force for x, force in forces) / 1000
    forces += [(0, at_b - sum(force for _, force in forces)), (1000, -at_b)]
    moment = max(abs(sum(force * (cut - x) for x, force in forces if x < cut)) for cut, _ in forces)
    diameter = math.cbrt(16 * math.hypot(1.5 * moment, torque) / (math.pi * 0.75 * 108))
    assert [number(solved, "T"), number(solved, "M"), calculated(solved, "d")] == pytest.approx(
        [torque, moment, diameter], rel=2e-3
    )
    assert_calculator_true(solved)
    assert_clear(*solved.figures)


def test_a_torque_from_belt_tensions_is_a_load_and_not_a_capacity():
    solved = solve_with("shaft.loaded", "d: 60 mm, loads: [{x: 200, diameter: 1 m, T_1: 3 kN, T_2: 1 kN}]")
    assert number(solved, "tau") == pytest.approx(16 * math.hypot(1e6, 8e5) / (math.pi * 60**3), rel=1e-3)
    assert "tau" in solved.answers


@pytest.mark.parametrize("more", ["", ", M: 700 N*m", ", M: 700 N*m, k: 0.5, keyway_factor: 0.75"])
def test_the_diameter_found_gives_back_its_factor_of_safety(more):
    given = f"T: 900 N*m, S_yt: 400 MPa{more}"
    d = calculated(solve_with("shaft.strength", f"{given}, fos: 3"), "d")
    assert number(solve_with("shaft.strength", f"{given}, d: {d} mm"), "fos") == pytest.approx(3, rel=2e-3)


def test_revising_lowers_a_torque_capacity_to_suit_the_normal_stress():
    given = "d: 50 mm, M: 600 N*m, tau: 50 MPa, sigma_b: 60 MPa"
    assert not solve_with("shaft.strength", given).solution.is_safe
    revised = solve_with("shaft.strength", given, "revise: true")
    assert revised.solution.is_safe
    assert (6e5 + math.hypot(6e5, number(revised, "T"))) / 2 == pytest.approx(math.pi / 32 * 60 * 50**3, rel=1e-3)


def test_whole_millimetres_come_before_standard_sizes():
    solved = solve_with("shaft.strength", "T: 1 kN*m, tau: 40 MPa, shaft_sizes: whole-mm", "sizes: standard")
    assert number(solved, "d") == 51
