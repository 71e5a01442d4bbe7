import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_with

RING = "D: 200 mm, d: 100 mm, mu: 0.3"
SHOES = "R: 150 mm, mu: 0.3, speed: 900 rpm"


def near(value):
    return pytest.approx(value, rel=3e-3)


def ring(theory, outer, inner, pressure):
    """The axial force on one surface, and its moment about the axis, summed over thin rings."""
    width = (outer - inner) / 2000
    radii = [inner / 2 + (index + 0.5) * width for index in range(1000)]
    forces = [math.tau * r * width * pressure * (inner / (2 * r) if theory == "wear" else 1) for r in radii]
    return sum(forces), sum(force * r for force, r in zip(forces, radii, strict=True))


def assert_sound(solved):
    assert solved.solution.is_safe and not solved.warnings
    assert_calculator_true(solved)


@pytest.mark.parametrize(
    ("use", "given", "words"),
    [
        ("plate", "D: 100 mm, d: 200 mm, mu: 0.3, P: 1 kN", "more than the inner diameter"),
        ("plate", f"{RING}, T: 100 N*m, P: 1 kN", "both given"),
        ("plate", RING, "nothing fixes the load"),
        ("plate", "D: 200 mm, mu: 0.3, T: 100 N*m", "a diameter is missing"),
        ("plate", "D: 100 mm, mu: 0.3, T: 900 N*m, p_max: 0.1 MPa", "no lining of this outer diameter"),
        ("plate", "mu: 0.3, T: 90 N*m, p_max: 0.1 MPa, D_over_d: 0.8", "more than 1"),
        ("cone", "T: 90 N*m, mu: 0.2, p: 0.1 MPa, p_max: 0.1 MPa", "both given"),
        ("cone", "T: 90 N*m, mu: 0.2, p: 0.1 MPa, R_m: 100 mm, b: 50 mm", "all given"),
        ("cone", "T: 90 N*m, mu: 0.2", "`R_m` is missing"),
        ("cone", "R_m: 100 mm, b: 50 mm, mu: 0.2", "nothing fixes the load"),
        ("cone", "T: 900 N*m, mu: 0.2, p: 0.1 MPa, R_m: 40 mm", "apex"),
        ("cone", "T: 900 N*m, mu: 0.2, p_max: 0.1 MPa, R_m: 40 mm", "no face of this mean radius"),
        ("cone", "T: 90 N*m, mu: 0.2, D: 200 mm", "both `D` and `d`"),
        ("centrifugal", f"{SHOES}, m: 2 kg, speed_engage: 900 rpm", "less than `speed`"),
        ("centrifugal", f"{SHOES}, m: 2 kg, r: 150 mm", "less than `R`"),
        ("centrifugal", f"{SHOES}, m: 2 kg, arc: 100 deg", "overlap"),
        ("centrifugal", f"{SHOES}, m: 2 kg, power: 5 kW", "both given"),
        ("centrifugal", SHOES, "nothing fixes the load"),
        ("centrifugal", "R: 150 mm, mu: 0.3, m: 2 kg", "`speed` is missing"),
    ],
)
def test_an_impossible_clutch_is_refused(use, given, words):
    assert words in refusal(f"use: clutch.{use}\ngiven: {{{given}}}")


@pytest.mark.parametrize("seed", range(10))
def test_a_plate_clutch_agrees_with_a_sum_over_rings_in_every_mode(seed):
    draw, theory = random.Random(seed).randint, ("wear", "pressure")[seed % 2]
    inner, ratio, pairs, mu, pressure = draw(60, 240), draw(12, 16) / 10, draw(1, 9), draw(8, 40) / 100, draw(1, 9) / 10
    force, moment = ring(theory, ratio * inner, inner, pressure)
    d, outer, n = f"d: {inner} mm", f"D: {ratio * inner:.1f} mm", f"pairs: {pairs}"
    torque, limit = f"T: {pairs * mu * moment:.1f} N*mm", f"p_max: {pressure} MPa"

    def solved(*given):
        problem = solve_with("clutch.plate", ", ".join([f"theory: {theory}, mu: {mu}", *given]))
        assert_sound(problem)
        return problem

    assert number(solved(d, outer, n, limit), "T") == near(pairs * mu * moment)
    assert number(solved(d, outer, n, f"P: {force:.2f} N"), "p_actual") == near(pressure)
    assert number(solved(d, outer, n, torque), "P") == near(force)
    assert calculated(solved(d, outer, torque, limit), "pairs") == near(pairs)
    assert calculated(solved(d, n, torque, limit), "D") == near(ratio * inner)
    assert calculated(solved(outer, n, torque, limit), "d") == near(inner)
    assert calculated(solved(f"D_over_d: {ratio}", n, torque, limit), "d") == near(inner)


@pytest.mark.parametrize("seed", range(10))
def test_a_cone_clutch_agrees_with_a_plain_calculation_in_every_mode(seed):
    draw, name = random.Random(seed).randint, ("p", "p_max")[seed % 2]
    face, ratio, angle, mu, pressure = draw(20, 90), draw(2, 4), draw(8, 25), draw(15, 35) / 100, draw(7, 30) / 100
    radius, sine = ratio * face, math.sin(math.radians(angle))
    normal = math.pi * face * pressure * (2 * radius if name == "p" else 2 * radius - face * sine)
    r, b, limit = f"R_m: {radius} mm", f"b: {face} mm", f"{name}: {pressure} MPa"
    torque = f"T: {mu * normal * radius:.1f} N*mm"

    def solved(*given):
        problem = solve_with("clutch.cone", ", ".join([f"alpha: {angle} deg, mu: {mu}", *given]))
        assert_sound(problem)
        return problem

    capacity = solved(r, b, limit)
    assert number(capacity, "T") == near(mu * normal * radius)
    assert number(capacity, "P_engage") == near(normal * (sine + mu * math.cos(math.radians(angle))))
    assert number(solved(r, b, torque), name) == near(pressure)
    assert calculated(solved(r, limit, torque), "b") == near(face)
    assert calculated(solved(r, limit, f"P: {normal * sine:.2f} N"), "b") == near(face)
    assert calculated(solved(b, limit, torque), "R_m") == near(radius)
    assert calculated(solved(f"R_over_b: {ratio}", limit, torque), "R_m") == near(radius)
    ends = f"D: {2 * radius + face * sine:.3f} mm, d: {2 * radius - face * sine:.3f} mm"
    assert number(solved(ends, limit), "T") == near(mu * normal * radius)


@pytest.mark.parametrize("seed", range(10))
def test_a_centrifugal_clutch_agrees_with_a_plain_calculation_both_ways(seed):
    draw = random.Random(seed).randint
    mass, radius, shoes, speed, share = draw(2, 40) / 10, draw(60, 250), draw(2, 6), draw(6, 30) * 100, draw(5, 9) / 10
    given = f"R: {radius} mm, shoes: {shoes}, speed: {speed} rpm, speed_engage: {share * speed:.0f} rpm, mu: 0.3"
    grip = mass * 0.8 * radius / 1000 * (speed * math.pi / 30) ** 2 * (1 - share**2)
    forward = solve_with("clutch.centrifugal", f"{given}, m: {mass} kg")
    assert number(forward, "T") == near(shoes * 0.3 * radius * grip)
    assert calculated(forward, "b") == near(grip / (0.1 * radius * math.pi / 3))
    assert_sound(forward)
    back = solve_with("clutch.centrifugal", f"{given}, T: {number(forward, 'T')} N*mm")
    assert back.solution.results["m"].value.number == near(mass)


@pytest.mark.parametrize(
    ("use", "given", "more"),
    [
        ("plate", f"{RING}, pairs: 2, T: 400 N*m, p_max: 0.2 MPa", ""),
        ("plate", "T: 150 N*m, d: 120 mm, mu: 0.3, p_max: 0.2 MPa", "adopt: {D: 180 mm}"),
        ("cone", "T: 400 N*m, R_m: 250 mm, mu: 0.2, p: 0.1 MPa", "adopt: {b: 40 mm}"),
        ("centrifugal", f"{SHOES}, power: 15 kW, b: 30 mm", ""),
    ],
)
def test_too_small_a_lining_is_not_safe(use, given, more):
    assert not solve_with(f"clutch.{use}", given, more).solution.is_safe


@pytest.mark.parametrize(
    ("use", "given"),
    [
        ("plate", "T: 900 N*m, D: 120 mm, d: 30 mm, mu: 0.08, p_max: 0.5 MPa"),
        ("plate", "P: 90 kN, D: 1500 mm, d: 1450 mm, mu: 0.3, pairs: 1"),
        ("cone", "R_m: 30 mm, alpha: 40 deg, mu: 0.2, P: 100 N"),
        ("cone", "D: 1200 mm, d: 1150 mm, alpha: 8 deg, mu: 0.2, p_max: 0.3 MPa"),
        ("centrifugal", "m: 0.1 kg, shoes: 2, arc: 150 deg, speed: 4000 rpm, R: 35 mm, mu: 0.3"),
        ("centrifugal", "m: 30 kg, shoes: 8, arc: 30 deg, speed: 600 rpm, R: 500 mm, mu: 0.3"),
    ],
)
def test_the_figure_is_clear_at_small_and_large_sizes(use, given):
    assert_clear(*solve_with(f"clutch.{use}", given).figures)
