"""The setting `units: typed`. Expected values are worked here, in SI units or in the problem's own."""

import math
import random

import pytest

from latex_calculator import keyed_in
from support import assert_calculator_true, number, run, solve_text
from workings.course.variants import unmet_requirements
from workings.engine.steps import Let, Note
from workings.notation.formulas import formula_latex


def spec(given, steps):
    return f"units: typed\ngiven: {{{given}}}\nsteps:\n" + "".join(f"  - {step}\n" for step in steps.split("; "))


def worked(given, steps, more=""):
    solved = solve_text(spec(given, steps) + more)
    assert_calculator_true(solved)
    assert not solved.warnings
    return solved


def conversions(solved):
    notes = [step.text for step in solved.solution.steps if isinstance(step, Note)]
    return [str(value) for note in notes for value in note.values.values()]


BEAM = "w: 30 kN/m, L: 6 m, E: 200 GPa, I: 1e9 mm^4"
JOIST = "w: 60 lb/ft, L: 18 ft, E: 29e6 psi, I: 30.8 in^4"


@pytest.mark.parametrize(
    ("given", "step", "value", "unit"),
    [
        (BEAM, "let: x = w*L^2/8", 135, "kN*m"),
        (BEAM, "let: x = 5*w*L^4/(384*E*I)", 5 * 30 * 6000**4 / (384 * 2e5 * 1e9), "mm"),
        (JOIST, "let: x = w*L^2/8", 2430, "lb*ft"),
        (JOIST, "{solve: 8*x = w*L^2, unit: lb*in}", 29160, "lb*in"),
        (JOIST, "let: x = 5*w*L^4/(384*E*I)", 5 * 5 * 216**4 / (384 * 29e6 * 30.8), "in"),
        ("P: 50 kN, A: 250 mm^2", "let: x = P/A", 200, "N/mm^2"),
        ("P: 50 kN, A: 250 mm^2", "{let: x = P*1000/A, unit: MPa}", 200, "MPa"),
        ("P: 20 kip, A: 2 in^2", "let: x = P/A", 10, "ksi"),
        ("T: 1 kN*m, s: 40 MPa", "solve: T = pi/16*s*x^3", math.cbrt(16e6 / (40 * math.pi)), "mm"),
        ("P: 20 kW, N: 200 rpm", "let: x = 60*P/(2*pi*N)", 0.9549, "kN*m"),
        ("D: 100 mm, N: 300 rpm", "{let: x = pi*D*N/60000, unit: m/s}", math.pi / 2, "m/s"),
        ("h: 800 kJ/kg, m: 2 kg/s", "let: x = m*h", 1600, "kW"),
        ("h: 800 kJ/kg, V: 200 m/s", "let: x = h + V^2/2", 820, "kJ/kg"),
        ("p: 5 bar, V: 200 L", "let: x = p*V", 100, "kJ"),
        ("rho: 1000 kg/m^3, g: 9.81 m/s^2, Q: 50 L/s, H: 20 m", "let: x = rho*g*Q*H", 9810, "W"),
        ("I: 50 kg*m^2, w: 10 rad/s", "let: x = I*w^2/2", 2500, "J"),
        ("I: 50 kg*m^2, a: 2 rad/s^2", "let: x = I*a", 100, "N*m"),
        ("v: 72 kmph, t: 10 s", "let: x = v/t", 2, "m/s^2"),
        ("P: 2 kW, t: 3 h", "let: x = P*t", 6, "kW*h"),
        ("V: 12 V, R: 2 kohm", "let: x = V/R", 6, "mA"),
        ("f: 50 Hz, C: 10 uF", "let: x = 1/(2*pi*f*C)", 1000 / math.pi, "ohm"),
        ("m: 32.174 lb, a: 5 ft/s^2", "let: x = m*a", 5, "lb"),
        ("W: 322 lb, g: 32.2 ft/s^2", "let: x = W/g", 10, "slug"),
        ("W: 10 lb, c: 1 Btu/(lb °F), dT: 20 °F", "let: x = W*c*dT", 200, "Btu"),
        ("p: 14.7 psi, R: 53.35 ft*lbf/(lb °R), T: 70 °F", "let: x = p/(R*T)", 14.7 * 144 / 53.35 / 530, "lb/ft^3"),
        ("a: 2 m", "{solve: x^3 + a^2*x = 10*a^3, between: [100 mm, 9000 mm]}", 4, "m"),
        ("P: 10 kN, a: 2 m, b: 50 cm", "solve: [x + y = P, x*a = y*b]", 2, "kN"),
        ("P: [3 kN, 4 kN], a: [1 m, 50 cm]", "let: x = sum(P*a)", 5, "kN*m"),
        ("a: 2 m", "let: x = a/7; adopt: x", 0.286, "m"),
        ("a: 2 m", "let: x = a/3; {adopt: x, at_least: 700 mm}", 0.7, "m"),
        ("a: 2 m", "let: x = 3 m + 2 m", 5, "m"),
    ],
)
def test_a_result_has_the_usual_name_of_its_formulas_unit(given, step, value, unit):
    result = worked(given, step).solution.results["x"].value
    assert (result.number, result.unit.text) == (pytest.approx(value, rel=5e-4), unit)


def test_a_conversion_is_stated_once_and_only_where_units_meet():
    given = "L: 25 cm, k: 0.5 W/mK, A: 10 m^2"
    assert conversions(worked(given, "let: x = 2*L")) == []
    assert conversions(worked(given, "let: R = L/(k*A); let: V = A*L")) == ["25 cm", "0.25 m"]


def test_levels_keep_their_millimetres():
    assert number(worked("R: 100.235 m, b: 1.585 m, f: 0.955 m", "let: H = R + b; let: x = H - f"), "x") == 100865


def test_values_pass_to_a_procedure_and_back():
    given = "F: 400 lb, r: 2 ft, tau: 6000 psi, sigma_c: 12000 psi, d: 2 in"
    solved = worked(given, "let: T = F*r; use: key.design; let: x = d + l_shear")
    shear_length = 2 * 9600 / (13 / 25.4 * 6000 * 2)
    assert number(solved, "l_shear") == pytest.approx(25.4 * shear_length, rel=5e-4)
    assert number(solved, "x") == pytest.approx(25.4 * (2 + shear_length), rel=5e-4)


def test_a_students_pounds_are_a_force_too(tmp_path):
    (tmp_path / "beam.yaml").write_text(spec(JOIST, "let: W = w*L; let: R = W/2"))
    assert "500 lb" in run("solve", tmp_path / "beam.yaml", "--assume", "W=1000lb").output


def test_a_requirement_is_read_in_the_problems_units():
    required = "vary: {P: [800 lb, 900 lb]}\nrequire: [W > 1700 lb, W > 1900 lb, T > 15 °C, T > 25 °C]"
    solved = worked("P: 900 lb, t: 20 °C", "let: W = 2*P; let: T = t + 273", required)
    assert unmet_requirements(solved) == ["W > 1900 lb", "T > 25 °C"]


def test_pounds_reach_a_method_as_the_mass_that_it_declares(tmp_path):
    method = "{method: own.twice, title: Twice, inputs: {m: {meaning: Mass, unit: kg}}, steps: [let: n = 2*m]}"
    problem = "{units: typed, given: {m: 2 lb}, steps: [use: own.twice]}"
    (tmp_path / "mass.yaml").write_text(f"- {method}\n- {problem}\n")
    assert "n = 4 lb" in run("solve", tmp_path / "mass.yaml").output


POUND, INCH = 4.4482216152605, 0.0254
# Each unit's size in SI.
SIZES = {
    "L": {"m": 1, "mm": 1e-3, "cm": 0.01, "in": INCH, "ft": 12 * INCH},
    "F": {"N": 1, "kN": 1e3, "lb": POUND, "kip": 1e3 * POUND, "kgf": 9.80665},
    "p": {"MPa": 1e6, "GPa": 1e9, "kPa": 1e3, "bar": 1e5, "psi": POUND / INCH**2, "kN/m^2": 1e3},
    "w": {"kN/m": 1e3, "N/mm": 1e3, "lb/ft": POUND / 12 / INCH},
    "m": {"kg": 1, "g": 1e-3, "tonne": 1e3, "slug": POUND / 12 / INCH},
    "v": {"m/s": 1, "km/h": 1 / 3.6, "ft/s": 12 * INCH, "m/min": 1 / 60},
    "t": {"s": 1, "min": 60, "h": 3600},
    "P": {"W": 1, "kW": 1e3, "hp": 745.7},
}
FORMULAS = [
    ("L_1 + L_2", "m"), ("F_1*L_1 + w_1*L_2^2/2", "N*m"), ("F_1/(L_1*L_2) + p_1", "Pa"), ("sqrt(F_1/p_1)", "m"),
    ("F_1*L_1^3/(3*p_1*L_2^4)", "m"), ("m_1*v_1^2/2 + P_1*t_1", "J"), ("m_1*v_1^2/L_1", "N"), ("F_1*v_1 + P_1", "W"),
    ("v_1*t_1/L_1", ""), ("max(p_1, p_2)*L_1^3/t_1", "W"), ("cbrt(F_1*L_1/p_1)", "m"), ("sqrt(m_1/w_1)", "s"),
]  # fmt: skip


@pytest.mark.parametrize("seed", range(4))
def test_any_mix_of_units_gives_the_si_answer_and_a_true_line(seed):
    chance = random.Random(seed)
    for formula, si_unit in FORMULAS * 3:
        typed = {
            f"{kind}_{index}": (chance.randint(2, 90), chance.choice(list(sizes)))
            for kind, sizes in SIZES.items()
            for index in (1, 2)
            if f"{kind}_{index}" in formula
        }
        given = ", ".join(f"{name}: {size} {unit}" for name, (size, unit) in typed.items())
        in_si = {name: size * SIZES[name[0]][unit] for name, (size, unit) in typed.items()}
        right = eval(formula.replace("^", "**"), {"sqrt": math.sqrt, "cbrt": math.cbrt}, in_si)
        solved = solve_text(spec(given, f"let: x = {formula}") + f"expect: {{x: {right:.6e} {si_unit}}}")
        [line] = [step for step in solved.solution.steps if isinstance(step, Let)]
        assert keyed_in(formula_latex(line.substituted, {})) == pytest.approx(line.value.number, rel=5.1e-4), given
