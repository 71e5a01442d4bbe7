"""Angles, percentages, temperatures and rounding in a teacher's own formulas. Expected values are worked here."""

import math

import pytest

from support import assert_calculator_true, refusal, run, solve_text
from workings.engine.steps import Check
from workings.spec.quantities import read_quantity


def spec(given, steps):
    return f"given: {{{given}}}\nsteps:\n" + "".join(f"  - {step}\n" for step in steps.split("; "))


def worked(given, steps, more=""):
    solved = solve_text(spec(given, steps) + more)
    assert_calculator_true(solved)
    return solved


def last(solved):
    return list(solved.solution.results.values())[-1].value


SIGMA = "sigma: 5.67e-8 W/m^2K^4"
RIGHT = [
    ("a: 3, b: 4", "let: x = atan(a/b)*180/pi", 36.87, "deg"),
    ("T: 1 kN*m, L: 1 m, G: 80 GPa, d: 50 mm", "{let: x = 584*T*L/(G*d^4), unit: deg}", 1.168, "deg"),
    ("theta: 720 deg", "let: n = theta/(2*pi)", 2, ""),
    ("n: 2 rev", "{let: x = n, unit: rad}", 4 * math.pi, "rad"),
    ("omega: 10 rad/s, t: 4 s", "{let: n = omega*t, unit: rev}", 40 / math.tau, "rev"),
    ("f: 50 Hz", "let: omega = 2*pi*f; {let: g = omega, unit: Hz}", 50, "Hz"),
    ("omega: 314.16 rad/s", "let: f = omega/(2*pi); {let: w = f, unit: rad/s}", 314.16, "rad/s"),
    ("omega: 31.416 rad/s, f: 10 Hz", "let: r = omega/f", 0.5, ""),
    ("V: 100 V, f: 50 Hz, t: 2 ms", "let: v = V*sin(2*pi*f*t + 30)", 91.35, "V"),
    ("f: 50 Hz, L: 0.1 H", "let: X = 2*pi*f*L", 31.42, "ohm"),
    ("N: 1500 rpm, s: 4 %", "let: x = N*(1 - s/100)", 1440, "rpm"),
    ("N: 1500 rpm, M: 1440 rpm", "{solve: M = N*(1 - s/100), unit: '%'}", 4, "%"),
    ("eta: 80 %", "let: x = 100 - eta", 20, "%"),
    ("eta: 80 %", "let: x = 100*eta", 80, ""),
    ("P: 8 kW, eta: 80 %", "solve: eta = P/Q*100", 10000, "W"),
    ("P: 8 kW, Q: 10 kW", "let: eta = P/Q*100; {let: x = eta, unit: '%'}", 80, "%"),
    ("P: 8 kW, Q: 10 kW", "let: eta = P/Q*100; let: x = Q*eta/100", 8000, "W"),
    ("t: 27 °C", "let: T = t + 273.15", 300.15, "K"),
    ("t: 20 °C", "let: T = t + 273.15; {let: u = 2*T, unit: °C}", 313.3, "degC"),
    ("T: 300 K", "let: t = T - 273", 27, "degC"),
    ("C: 100 °C", "let: F = 1.8*C + 32", 212, "degF"),
    ("F: 212 °F", "solve: F = 1.8*C + 32", 100, "degC"),
    ("F: 212 °F", "let: C = 5*(F - 32)/9", 100, "degC"),
    ("dT: 10 °C", "{let: x = dT, unit: °F}", 18, "degF"),
    ("dT: 10 °C", "{let: x = 1.8*dT, unit: °F}", 18, "degF"),
    ("T_1: 80 °C, T_2: 300 K", "{let: x = T_1 - T_2, unit: K}", 53, "K"),
    ("T_1: 350 K, T_2: 300 K", "let: x = T_1 - T_2; {let: y = x, unit: °C}", 50, "degC"),
    ("T_1: 20 °C, t: 50 K", "let: T_2 = T_1 + t", 70, "degC"),
    ("T_1: 300 K", "{let: T_2 = T_1 + 10 °C, unit: °C}", 37, "degC"),
    ("T_1: 100 °C", "{let: T_2 = T_1 - 10 °C, unit: K}", 363, "K"),
    ("T_a: 150 °C, T_b: 90 °C, t_a: 30 °C, t_b: 70 °C",
     "let: x = T_a - t_b; let: y = T_b - t_a; {let: z = (x - y)/ln(x/y), unit: K}", 20 / math.log(4 / 3), "K"),
    ("T_a: 150 °C, T_b: 90 °C, t_a: 30 °C, t_b: 70 °C",
     "{let: z = ((T_a - t_b) - (T_b - t_a))/ln((T_a - t_b)/(T_b - t_a)), unit: K}", 20 / math.log(4 / 3), "K"),
    (f"{SIGMA}, A: 2 m^2, T_1: 227 °C, T_2: 27 °C", "let: Q = sigma*A*(T_1^4 - T_2^4)", 2 * 5.67 * (625 - 81), "W"),
    (f"{SIGMA}, q: 3543.75 W/m^2", "{solve: q = sigma*T^4, unit: °C}", 227, "degC"),
    (f"{SIGMA}, q: 3084.48 W/m^2, T_2: 27 °C", "{solve: q = sigma*(T^4 - T_2^4), unit: °C}", 227, "degC"),
    (f"{SIGMA}, q: 5084.48 W/m^2, h: 10 W/m^2K, T_2: 27 °C",
     "{solve: q = h*(T - T_2) + sigma*(T^4 - T_2^4), unit: °C}", 227, "degC"),
    ("a: 2 kg, b: 3 kg, T_1: 80 °C, T_2: 20 °C", "let: T = (a*T_1 + b*T_2)/(a + b)", 44, "degC"),
    ("a: 2 kg, b: 3 kg, T_1: 80 °C, T_2: 293 K", "{solve: a*(T_1 - T) = b*(T - T_2), unit: K}", 317, "K"),
    ("a: 2 kg, b: 3 kg, T_1: 80 °C, T_2: 20 °C", "solve: a*(T_1 - T) = b*(T - T_2)", 44, "degC"),
    ("Q: 84 kJ, m: 2 kg, c: 4.2 kJ/kgK, T_1: 20 °C", "solve: Q = m*c*(T_2 - T_1)", 30, "degC"),
    ("p: 100 kPa, rho: 1.161 kg/m^3, R: 287 J/kgK", "{solve: p = rho*R*T, unit: °C}", 27.11, "degC"),
    ("p_1: 1 bar, p_2: 2 bar, T_1: 27 °C", "{solve: p_1/T_1 = p_2/T_2, unit: °C}", 327, "degC"),
    ("p_1: 1 bar, p_2: 2 bar, T_1: 27 °C", "solve: p_1/T_1 = p_2/T_2; {let: x = T_2, unit: K}", 600, "K"),
    ("T_1: 27 °C, T_2: 327 °C", "let: x = 1 - T_1/T_2", 0.5, ""),
    ("T_H: 27 °C, T_L: -3 °C", "let: x = T_L/(T_H - T_L)", 9, ""),
    ("theta_1: 80 °C, theta_2: 40 °C", "{let: x = (theta_1 - theta_2)/ln(theta_1/theta_2), unit: K}", 57.71, "K"),
    ("T: [20 °C, 307 K]", "{let: T_m = mean(T), unit: K}", 300, "K"),
    ("k: 1 N/mm, m: 10 kg", "let: omega = sqrt(k/m); {let: f = omega, unit: Hz}", 10 / math.tau, "Hz"),
    ("T_1: 300 K, r: 8", "{let: x = T_1*r^0.4 - T_1, unit: °C}", 300 * (8**0.4 - 1), "degC"),
    ("alpha: 12e-6 /°C, t: 50 °C, E: 200 GPa", "let: x = alpha*t*E", 120, "N/mm^2"),
    ("alpha: 12e-6 /°C, s: 120 MPa, E: 200 GPa", "{solve: s = alpha*t*E, unit: °C}", 50, "degC"),
    ("alpha: 6.5e-6 /°F, T_1: 70 °F, T_2: 170 °F, L: 1 m", "let: x = alpha*L*(T_2 - T_1)", 0.65, "mm"),
    ("T_0: 90 °C, T_a: 293 K, k: 0.1 /min, t: 10 min", "let: T = T_a + (T_0 - T_a)*exp(-k*t)", 293 + 70 / math.e, "K"),
    ("d: 120 mm, a: 0.0003", "let: D = d*(1 + a); let: x = D - d", 0.036, "mm"),
    ("d: 120 mm, a: 0.0003", "solve: D/d = 1 + a; let: r = D/2; let: x = r - d/2", 0.018, "mm"),
    ("A: 1254.185 m, b: 1.585 m, f: 1.7 m", "let: H = A + b; {let: B = H - f, unit: m}; let: x = A - B", 115, "mm"),
]  # fmt: skip


@pytest.mark.parametrize(("given", "steps", "value", "unit"), RIGHT)
def test_a_formula_gives_what_its_author_meant(given, steps, value, unit):
    solved = worked(given, steps)
    assert (last(solved).number, last(solved).unit.text) == (pytest.approx(value, rel=6e-4), unit)
    assert not solved.warnings


@pytest.mark.parametrize(
    ("given", "steps", "words"),
    [
        ("v: 5 m/s", "let: h = v^2/(2*9.81)", "`9.81 m/s^2`"),
        ("m: 5 kg", "let: W = m*9.81", "`9.81 m/s^2`"),
        ("t: 16 mm", "let: d = 6*sqrt(t)", "`empirical`"),
        ("P: 900 lb, A: 2 in2", "let: s = P/A", "lbf"),
        ("P: 900 lb, a: 2 ft", "let: M = P*a", "lbf"),
        ("P: 900 kg, A: 2 cm2", "let: s = P/A", "kgf"),
        ("m: 2 kg, c: 4.2 kJ/kgK, t: 50 °C", "let: Q = m*c*t", "name it `dT`"),
        ("Q: 6 kJ, S: 20 J/K", "{let: T = Q/S, unit: °C}", "taken as a rise"),
        ("k: 1 N/mm, m: 10 kg", "{let: f = sqrt(k/m), unit: Hz}", "`2*pi`"),
        ("F: 5 kN, v: 2 m/s", "{let: P = F*v/746, unit: hp}", "the 746"),
        ("v: 36 km/h", "let: u = v*5/18", "converted to 10 m/s"),
        ("P: 5 kN, A: 20 mm^2", "let: s = P*1000/A", "the 1000"),
        ("a: 20, b: 10", "let: s = sin(a + b)", "degrees or radians"),
    ],
)
def test_a_doubtful_formula_is_warned_of_at_its_line(given, steps, words):
    [warning] = worked(given, steps).warnings
    assert words in warning.message
    assert str(warning).startswith("spec.yaml:3")


def test_a_fault_in_dimensions_names_a_bare_gravity():
    assert "`9.81 m/s^2`" in refusal(spec("m: 5 kg", "{let: W = 9.81*m, unit: N}"))


@pytest.mark.parametrize(
    ("given", "comparison", "holds"),
    [
        ("T: 350 K, T_max: 100 °C", "T < T_max", True),
        ("T: 350 K", "T < 70 °C", False),
        ("T: 100 °C", "T > 200 °F", True),
        ("dT: 20 K", "dT < 25 °C", True),
        ("dT: 30 K", "dT < 25 °C", False),
        ("T_1: 350 K, T_2: 320 K", "T_1 - T_2 < 25 °C", False),
        ("T_1: 350 K, T_2: 320 K", "T_1 - T_2 > 25 °C", True),
        ("eta: 80 %", "eta >= 75", True),
        ("eta: 70 %", "eta >= 0.75", False),
        ("a: 7 kW, b: 10 kW", "100*a/b >= 75 %", False),
        ("omega: 100 rad/s, f: 20 Hz", "omega < f", True),
    ],
)
def test_a_comparison_is_made_on_one_scale(given, comparison, holds):
    [check] = [step for step in worked(given, f"check: {comparison}").solution.steps if isinstance(step, Check)]
    assert check.passed == holds


def test_expect_shifts_a_point_but_not_a_rise():
    given, steps = "T_1: 308 K, r: 8", "let: T_2 = T_1*r^0.4; let: x = T_2 - T_1"
    worked(given, steps, "expect: {T_2: 434.6 °C, x: 399.6 °C}")
    assert "`T_2`" in refusal(spec(given, steps) + "expect: {T_2: 707.6 °C}")
    assert "`x`" in refusal(spec(given, steps) + "expect: {x: 126.6 °C}")


@pytest.mark.parametrize("row", ["where: T >= T_s", "where: {T: T_s}", "interpolate: {T: T_s}"])
def test_a_look_up_shifts_a_temperature_to_its_column(row):
    table = "tables: {water: {columns: [T (°C), p (kPa)], rows: [[20, 2.339], [40, 7.384], [320, 11270]]}}"
    assert last(worked("T_s: 313 K", f"{{look-up: water, {row}, take: {{p_s: p}}}}", table)).number == 7.384


def test_a_students_temperature_is_put_on_the_scale_of_the_working(tmp_path):
    (tmp_path / "gas.yaml").write_text(spec("t: 20 degC", "let: T = t + 273; let: U = 2*T"))
    assert "600 K" in run("solve", tmp_path / "gas.yaml", "--assume", "T=27degC").output


def test_only_the_results_that_a_difference_needs_carry_more_figures():
    steps = "let: A = d^2/7; let: D = d*(1 + a); check: D - d > 0.03 mm; let: b = a/7; let: c = 7*b - a"
    solved = worked("d: 120 mm, a: 0.0003", steps)
    found = {name: result.value.number for name, result in solved.solution.results.items()}
    assert (found["A"], found["D"], found["b"], solved.warnings) == (2057, 120.036, 4.286e-5, ())


def test_an_adopted_size_is_never_reworked():
    assert last(worked("d: 120 mm", "let: D = 1.0003*d; adopt: D; let: x = D - d")).number == 0


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("30°15'30\"", 30.25833, "deg"),
        ("-2° 30′", -2.5, "deg"),
        ("30° 15′ 30″", 30.25833, "deg"),
        ("760 mm Hg", 101325, "Pa"),
        ("76 cm of mercury", 101325, "Pa"),
        ("100 mm of water", 980.665, "Pa"),
        ("36 kmph", 10, "m/s"),
        ("36 km/hr", 10, "m/s"),
        ("60 mph", 88, "ft/s"),
        ("120 lpm", 0.002, "m^3/s"),
        ("3 cumecs", 3, "m^3/s"),
        ("150 cc", 0.15, "L"),
        ("2 hectares", 2e4, "m^2"),
        ("9 deg F", 5, "K"),
        ("1 Btu/(lb °F)", 4186.8, "J/(kg*K)"),
    ],
)
def test_ordinary_units_are_read(text, value, unit):
    assert read_quantity(text).to(read_quantity(f"1 {unit}").unit).number == pytest.approx(value, rel=1e-5)


def test_an_angle_found_from_minutes_and_seconds_keeps_them():
    solved = worked("A: 125°45′30″, B: 30°20′45″", "let: C = 180 - A - B; let: D = 2*C")
    assert last(solved).typed.text == "47°47′30″"
