"""Formulas and units as books of other subjects print them. Expected values are worked here."""

import math

import pytest

from support import assert_calculator_true, solve_text
from workings.errors import SpecError
from workings.spec.quantities import read_quantity


def worked(given, steps, units="typed"):
    lines = "".join(f"  - {step}\n" for step in steps.split("; "))
    solved = solve_text(f"units: {units}\ngiven: {{{given}}}\nsteps:\n{lines}")
    assert_calculator_true(solved)
    return solved


def last(solved):
    return list(solved.solution.results.values())[-1].value


@pytest.mark.parametrize("units", ["working", "typed"])
@pytest.mark.parametrize(
    ("formula", "rise"),
    [("t + 273 - T_0", 473), ("273 + t - T_0", 473), ("t - T_0 + 273", 473), ("T_0 - t - 273", -473),
     ("t + 273 - 300 K", 473), ("t + 273 - t_2 - 273", 480)],
)  # fmt: skip
def test_a_273_needs_no_brackets(formula, rise, units):
    solved = worked("t: 500 °C, t_2: 20 °C, T_0: 300 K", f"{{let: x = {formula}, unit: K}}", units)
    assert last(solved).number == rise
    assert not solved.warnings


def test_a_273_for_only_one_of_two_temperatures_is_refused():
    with pytest.raises(SpecError, match="273"):
        worked("t: 500 °C, t_2: 20 °C", "let: x = t + 273 - t_2")


FLOW = "h_1: 3000 kJ/kg, h_2: 2762 kJ/kg, V_1: 60 m/s, V_2: 200 m/s, c_p: 1.005 kJ/kgK, T: 300 K, m: 2 kg/s"
KINETIC = [
    ("let: V = sqrt(2000*(h_1 - h_2))", math.sqrt(476e3), "m/s"),
    ("let: V = 44.72*sqrt(h_1 - h_2)", math.sqrt(476e3), "m/s"),
    ("let: h = h_1 + (V_1^2 - V_2^2)/2000", 2981.8, "kJ/kg"),
    ("{let: W = m*(h_1 - h_2 + (V_1^2 - V_2^2)/2000), unit: kW}", 439.6, "kW"),
    ("solve: h_1 + V_1^2/2000 = h_2 + V^2/2000", math.sqrt(479.6e3), "m/s"),
    ("solve: h_1 + V_1^2/(2*1000) + q = h_2 + V_2^2/(2*1000)", -219.8, "kJ/kg"),
    ("let: T_0 = T + V_2^2/(2000*c_p)", 300 + 200**2 / 2010, "K"),
    ("let: e = V_2^2/2000", 20, "kJ/kg"),
]


@pytest.mark.parametrize(("step", "number", "unit"), KINETIC)
def test_the_thousand_in_kinetic_energy_counts_once(step, number, unit):
    solved = worked(FLOW, step)
    assert (last(solved).number, last(solved).unit.text) == (pytest.approx(number, rel=3e-4), unit)
    assert not solved.warnings
    with pytest.raises(SpecError, match="convert units itself"):
        worked(FLOW, step, "working")


@pytest.mark.parametrize(
    ("given", "step", "number", "unit"),
    [
        ("V: 120 kN, b: 250 mm, d: 450 mm", "let: tau = V*1000/(b*d)", 120e3 / 112500, "MPa"),
        ("M: 90 kN*m, f: 20 MPa, b: 230 mm, d: 450 mm", "let: k = M*10^6/(f*b*d^2)", 90e6 / 20 / 230 / 450**2, ""),
        ("a: 78.5 mm^2, s: 200 mm", "let: A = 1000*a/s", 392.5, "mm"),
        ("P: 4, Phi: 20 mWb, Z: 720, N: 1000 rpm", "let: E = Phi*Z*N*P/(60*2)", 480, "V"),
    ],
)
def test_a_result_in_typed_units(given, step, number, unit):
    value = last(worked(given, step))
    assert (value.number, value.unit.text) == (pytest.approx(number, rel=5e-4), unit)


@pytest.mark.parametrize(
    ("given", "step", "factor"),
    [
        ("w: 1000 kgf/m^3, Q: 0.05 m^3/s, H: 20 m", "{let: P = w*Q*H/75, unit: PS}", 75),
        ("S: 25 kVA, V: 2 kV", "{let: I = S*1000/V, unit: A}", 1000),
    ],
)
def test_a_factor_that_converts_nothing_draws_a_warning(given, step, factor):
    [warning] = worked(given, step).warnings
    assert f"the {factor} taken as a plain number" in str(warning)


def test_a_chainage_is_right_to_the_millimetre():
    steps = "let: T = R*tan(D/2); let: l = pi*R*D/180; let: ch_1 = ch - T; let: ch_2 = ch_1 + l"
    true = 1250.65 - 300 * math.tan(math.radians(21.25)) + 300 * math.radians(42.5)
    assert last(worked("R: 300 m, D: 42.5 deg, ch: 1250.65 m", steps)).number == pytest.approx(true, abs=0.0011)


@pytest.mark.parametrize(
    ("typed", "same"),
    [("10 TR", "2110 kJ/min"), ("5 lit/s", "0.005 m^3/s"), ("0.01 stoke", "1e-6 m^2/s"), ("2 cSt", "2e-6 m^2/s"),
     ("50 c/s", "50 Hz"), ("3 kVAr", "3 kW"), ("25 KVA", "25 kW"), ("800 AT/m", "800 A/m"), ("20 mWb", "0.02 V*s"),
     ("4π×10^-7 H/m", "1.2566e-6 H/m"), ("100π rad/s", "314.16 rad/s")],
)  # fmt: skip
def test_units_of_the_trade(typed, same):
    other = read_quantity(same)
    assert read_quantity(typed).to(other.unit).number == pytest.approx(other.number, rel=1e-4)


@pytest.mark.parametrize("units", ["working", "typed"])
@pytest.mark.parametrize(
    ("given", "formula"),
    [
        ("p: 6 bar, V: 0.2 m^3", "p*10^5*V"),
        ("h: 2778 kJ/kg, p: 10 bar, v: 0.194 m^3/kg", "h - 100*p*v"),
        ("p: 20 bar, p_2: 0.1 bar, v: 0.001 m^3/kg", "v*(p - p_2)*100"),
        ("V: 72 km/h, t: 2.5 s", "0.278*V*t"),
        ("V: 72 km/h, R: 200 m", "V^2/(127*R)"),
        ("P: 10 hp, V: 220 V", "P*746/V"),
        ("h: 20 cm, g: 9.81 m/s^2", "sqrt(2*g*h/100)"),
        ("mu: 6 poise, u: 4 m/s, y: 0.002 m", "mu/10*u/y"),
        ("Phi: 20 mWb, f: 50 Hz", "4.44*Phi*10^-3*f"),
    ],
)
def test_a_second_conversion_is_never_silent(given, formula, units):
    try:
        said = str(worked(given, f"let: x = {formula}", units).warnings)
    except SpecError as error:
        said = error.message
    assert "converts it too" in said or "converts them too" in said


@pytest.mark.parametrize("units", ["working", "typed"])
@pytest.mark.parametrize("formula", ["e/L*100", "100*e", "(p - q)/p*100", "L/250"])
def test_other_numbers_draw_no_warning(formula, units):
    assert not worked("e: 2 cm, L: 80 cm, p: 6 bar, q: 5 bar", f"let: x = {formula}", units).warnings


def test_a_viscous_stress_is_in_a_unit_of_stress():
    value = last(worked("mu: 6 poise, u: 4 m/s, y: 0.002 m", "let: tau = mu*u/y"))
    assert value.number == 1200 and value.unit.text in ("Pa", "N/m^2")


@pytest.mark.parametrize("formula", ["BM + sum(BS) - sum(FS)", "BM - (5.13 m - 4.325 m)"])
def test_a_level_keeps_its_millimetres_through_brackets(formula):
    given = "BM: 100 m, BS: [1.235 m, 2.105 m, 0.985 m], FS: [0.865 m, 1.95 m, 2.315 m]"
    assert last(worked(given, f"let: RL = {formula}")).number == 99.195
