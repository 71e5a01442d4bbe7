"""The Sheet's verbs, through a problem's own steps. Expected values are worked in the test, or are textbook ones."""

import dataclasses
import math

import pytest

from support import assert_calculator_true, calculated, number, refusal, solve_text
from workings.engine.steps import Check, Solve


def spec(given, *steps):
    return f"given: {{{given}}}\nsteps:\n" + "".join(f"  - {step}\n" for step in steps)


def worked(given, *steps):
    solved = solve_text(spec(given, *steps))
    assert_calculator_true(solved)
    return solved


@pytest.mark.parametrize(
    ("given", "step", "value", "unit"),
    [
        ("P: 20 kW, N: 200 rpm", "let: x = 60*P/(2*pi*N)", 954930, "N*mm"),
        ("N: 900 rpm", "let: x = 2*pi*N/60", 94.25, "rad/s"),
        ("N: 900 rpm", "let: x = pi*N/30", 94.25, "rad/s"),
        ("N: 900 rpm", "let: x = N/60", 15, "Hz"),
        ("N: 900 rpm, D: 300 mm", "let: x = pi*D*N/60", 14.14, "m/s"),
        ("N: 900 rpm, D: 300 mm", "{let: x = pi*D*N, unit: m/min}", 848.2, "m/min"),
        ("N: 900 rpm, D: 300 mm", "{let: x = pi*D*N/60, unit: m/min}", 848.2, "m/min"),
        ("N: 900 rpm, a: 20 mm, b: 60 mm", "let: x = N*a/b", 300, "rpm"),
        ("v: 14.137 m/s, D: 300 mm", "let: x = 60*v/(pi*D)", 900, "rpm"),
        ("N: 100 rpm, L: 8000 h", "let: x = 60*N*L", 48e6, ""),
        ("f: 50 Hz, p: 4", "let: x = 120*f/p", 1500, "rpm"),
        ("m: 2 kg, r: 100 mm, N: 600 rpm", "let: x = m*r*(2*pi*N/60)^2", 789.6, "N"),
        ("P: 20 kW, T: 954.93 N*m", "solve: P = 2*pi*x*T/60", 200, "rpm"),
        ("mu: 0.3, theta: 180 deg", "let: x = exp(mu*theta)", 2.566, ""),
        ("mu: 0.3, theta: 180 deg", "let: x = e^(mu*theta*pi/180)", 2.566, ""),
        ("r: 100 mm, theta: 90 deg", "let: x = r*theta", 157.1, "mm"),
        ("a: 1 mm, b: 2 mm", "let: x = 180 - 2*asin(a/b)", 120, "deg"),
        ("a: 1 mm, b: 2 mm", "{let: x = pi - 2*asin(a/b), unit: deg}", 120, "deg"),
        ("a: 1 mm, b: 100 mm", "{let: x = a/b, unit: deg}", 0.573, "deg"),
        ("a: 1 mm, b: 100 mm", "let: x = a/b*180/pi", 0.573, "deg"),
        ("n: 6", "let: x = cos(180/n)", 0.866, ""),
        ("n: 6", "let: x = cos(pi/n)", 0.866, ""),
        ("theta: 45 deg", "let: x = 4*sin(theta)/(2*theta + sin(2*theta))", 1.1, ""),
        ("F: 50 kN, theta: 90 deg", "let: x = F*cos(theta)/1e5", 0, "N"),
        ("P: 1 kW, eta: 80 %", "let: x = P/eta", 1250, "W"),
        ("d: 50 mm", "let: x = 2*d + 13 mm", 113, "mm"),
        ("d: 5 cm", "{let: x = 2*d + 1.3, empirical: {d: cm}, unit: cm}", 11.3, "cm"),
        ("k: 10 N/mm, m: 1 kg", "{let: x = sqrt(k/m)/2, unit: Hz}", 50, "Hz"),
        ("a: 15 mm, d: 20 mm", "{let: x = a/d*100, unit: '%'}", 75, "%"),
        ("a: 15 mm, d: 20 mm", "{let: x = a/d, unit: '%'}", 75, "%"),
        ("m: 2 kg, v: 36 km/h", "{let: x = m*v^2/2, unit: J}", 100, "J"),
        ("T: 1 kN*m, L: 1 m, G: 80 GPa, a: 1 deg", "solve: T/(pi/32*x^4) = G*a/L", 51.97, "mm"),
        ("E: 5 mJ, t: 1 ms", "let: x = E/t", 5, "W"),
        ("V: 1 MV, R: 2 Mohm", "let: x = V/R", 0.5, "A"),
        ("V: 1 mV, R: 2 mohm", "let: x = V/R", 0.5, "A"),
        ("V: 1 V, R: 2 MΩ", "{let: x = V/R, unit: µA}", 0.5, "uA"),
        ("Q: 2000 mAh, t: 4 h", "let: x = Q/t", 0.5, "A"),
        ("V: 12 V, R: 2 kohm", "let: x = V/R", 0.006, "A"),
        ("m: 2 kg, c: 4.2 kJ/kg K, dT: 10 K", "{let: x = m*c*dT, unit: kJ}", 84, "kJ"),
        ("a: 0.3, b: 0.1", "let: x = a - 3*b", 0, ""),
    ],
)
def test_units_come_out_right(given, step, value, unit):
    result = worked(given, step).solution.results["x"].value
    assert (result.number, result.unit.text) == (pytest.approx(value, rel=2e-4), unit)


@pytest.mark.parametrize(
    ("given", "step", "words"),
    [
        ("P: 20 kW, N: 200 rpm", "let: T = P/N", "own 60"),
        ("N: 200 rpm", "{let: w = 2*pi*N, unit: rad/s}", "own 60"),
        ("N: 200 rpm, D: 1 m", "let: v = pi*D*N/(60*1000)", "1000"),
        ("N: 200 rpm, T: 1 N*m", "let: P = 2*pi*N*T/60000", "empirical"),
        ("d: 5 mm, P: 1 kN", "let: x = d + P", "a length (mm)"),
        ("d: 5 mm", "{let: x = d^2, unit: mm}", "an area"),
        ("d: 5 mm", "let: x = exp(d)", "plain number"),
        ("theta: 30", "let: x = sin(theta)", "degrees or radians"),
        ("a: -4", "let: x = sqrt(a)", "cannot take -4"),
        ("a: 90 deg", "let: x = tan(a)", "zero"),
        ("a: 4", "let: a = 2*a", "found again"),
        ("a: 4", "solve: x^2 + a = 0", "no value of `x`"),
        ("a: 5", "solve: x^2 - a*x + 6 = 0", "more than one"),
        ("a: 5", "solve: (x - a)^2 = 4", "more than one"),
        ("a: 5", "solve: sqrt(x) = -a", "no value of `x`"),
        ("a: 5", "solve: x*y = a", "`x` and `y`"),
        ("a: 5", "solve: 1/(x - a) + x*0 = 0", "no value of `x`"),
    ],
)
def test_what_cannot_be_right_is_refused_at_its_line(given, step, words):
    message = refusal(spec(given, step))
    assert message.startswith("spec.yaml:3:")
    assert words in message


@pytest.mark.parametrize(
    ("given", "step", "root", "form"),
    [
        ("T: 954.9 N*m, tau: 42 MPa", "solve: T = pi/16*tau*x^3", math.cbrt(16 * 954900 / math.pi / 42), "formula"),
        ("a: 3 mm, b: 10 mm", "solve: b = a - x", -7, "formula"),
        ("a: 3, b: 10", "solve: a*x + 2 = b*x - 12", 2, "formula"),
        ("P: 30 kN, s: 50 MPa", "solve: P = (pi/4*x^2 - x^2/4)*s", math.sqrt(2400 / (math.pi - 1)), "formula"),
        ("r: 2.5, mu: 0.3", "{solve: r = exp(mu*x), unit: deg}", math.degrees(math.log(2.5) / 0.3), "formula"),
        ("a: 1 mm, b: 2 mm", "solve: a = b*sin(x)", 30, "formula"),
        ("a: 5 mm", "solve: x^2 + a*x = 6*a^2", 10, "quadratic"),
        ("a: 5", "{solve: x^2 - a*x + 6 = 0, between: [2.5, 9]}", 3, "quadratic"),
        ("a: 2 mm", "solve: x^3 + a^2*x = 10*a^3", 4, "numeric"),
        ("a: 0.5", "solve: sin(x) = a*cos(x)", math.degrees(math.atan(0.5)), "numeric"),
    ],
)
def test_solve_shows_the_best_form_that_the_equation_has(given, step, root, form):
    solved = worked(given, step)
    [line] = [step for step in solved.solution.steps if isinstance(step, Solve)]
    assert number(solved, "x") == pytest.approx(root, rel=5e-4)
    assert form == ("formula" if line.formula else "quadratic" if line.quadratic else "numeric")


def test_a_result_is_carried_forward_as_printed():
    assert number(worked("a: 1", "let: b = a/3", "let: c = 3*b"), "c") == 0.9999
    assert number(solve_text("precision: 6\n" + spec("a: 1", "let: b = a/3")), "b") == 0.333333


@pytest.mark.parametrize(
    ("step", "size"),
    [
        ("adopt: d", 49),
        ("{adopt: d, round: down, to: 5 mm}", 45),
        ("{adopt: d, round: nearest, to: 0.5 mm}", 48.5),
        ("{adopt: d, from: shaft-sizes}", 50),
        ("{adopt: d, from: shaft-sizes, round: down}", 45),
        ("{adopt: d, from: boiler-holes}", 50),
    ],
)
def test_adopt_keeps_the_calculated_value_beside_the_size(step, size):
    solved = worked("a: 48.74 mm", "let: d = a", step, "let: twice = 2*d")
    assert (calculated(solved, "d"), number(solved, "d"), number(solved, "twice")) == (48.74, size, 2 * size)


def test_a_length_shown_in_metres_is_still_rounded_to_millimetres():
    assert number(worked("a: 48.74 mm", "{let: d = a, unit: m}", "adopt: d"), "d") == 49


def test_a_size_beyond_the_table_names_the_largest():
    assert "500 mm" in refusal(spec("a: 501 mm", "let: d = a", "{adopt: d, from: shaft-sizes}"))


@pytest.mark.parametrize(("size", "is_safe"), [("48 mm", False), ("5.5 cm", True)])
def test_the_teachers_size_replaces_the_rounding(size, is_safe):
    solved = solve_text(f"adopt: {{d: {size}}}\n" + spec("a: 48.74 mm", "let: d = a", "adopt: d"))
    assert number(solved, "d") in (48, 55)
    assert solved.solution.is_safe == is_safe == (not solved.warnings)


@pytest.mark.parametrize(
    ("stress", "passed", "close"), [(100, True, False), (100.2, True, True), (100.3, False, False)]
)
def test_a_check_allows_for_carried_rounding_and_no_more(stress, passed, close):
    solved = worked(f"s: {stress} MPa, limit: 0.1 GPa", "check: s <= limit")
    [check] = [step for step in solved.solution.steps if isinstance(step, Check)]
    assert (check.passed, check.close, not solved.warnings) == (passed, close, passed)


def test_look_up_takes_the_first_row_that_fits():
    solved = worked("d: 15 mm", "{look-up: threads-coarse, where: core >= d, take: {d_bolt: d, A_s: stress_area}}")
    assert (number(solved, "d_bolt"), number(solved, "A_s")) == (20, 244.79)


def test_a_second_use_of_a_procedure_needs_as():
    given, key = "d: 50 mm, T: 900 N*m, tau: 40 MPa, sigma_c: 80 MPa", "use: key.design"
    assert "`as: NAME`" in refusal(spec(given, key, key))
    solved = worked(given, f"{{{key}, as: a}}", f"{{{key}, as: b, given: {{section: square}}}}")
    assert (number(solved, "t_a"), number(solved, "t_b"), number(solved, "l_a")) == (9, 13, 100)


def test_a_procedure_never_finds_a_name_that_silently_keeps_its_old_value():
    step = "{use: weld.torsion, given: {shape: circle, d: 50 mm, s: 10 mm, tau: 80 MPa, T: null}}"
    assert "`T` a second time" in refusal(spec("T: 1 N*m", step))


def test_steps_are_immutable():
    with pytest.raises(dataclasses.FrozenInstanceError):
        worked("a: 1", "let: b = 2*a").solution.steps[-1].name = "c"
