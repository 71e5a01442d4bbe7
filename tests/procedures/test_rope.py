import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_with


def near(value):
    return pytest.approx(value, rel=3e-3)


def safety(d, load, depth, a, sheave, strength=595 / 0.38):
    """At uniform speed, during acceleration and at starting."""
    area, direct = 0.38 * d**2, load + 0.0363 * d**2 * depth
    bending = 84_000 * 0.063 * d / sheave * area
    return [strength * area / (direct * surge + bending) for surge in (1, 1 + a / 9.81, 2)]


@pytest.mark.parametrize("seed", range(16))
def test_the_diameter_found_has_the_factor_of_safety_asked_for(seed):
    draw = random.Random(seed)
    load, ropes, depth = 1000 * draw.randint(5, 60), draw.choice([1, 1, 4]), draw.choice([0, 40, 300])
    a, fos, strength = draw.choice([0, 0.6, 1.5]), draw.randint(4, 6), draw.choice([None, 1800])
    sheave = draw.choice([None, 3000])
    given = f"W: {load} N, ropes: {ropes}, depth: {depth} m, a: {a} m/s^2, fos: {fos}"
    given += f", S_ut: {strength} MPa" if strength else ""
    solved = solve_with("rope.wire", given + (f", D: {sheave} mm" if sheave else ""))

    def factors(d):
        return safety(d, load / ropes, depth, a, sheave or 45 * d, strength or 595 / 0.38)

    assert factors(calculated(solved, "d"))[1] == near(fos)
    assert factors(0.95 * calculated(solved, "d"))[1] < fos
    found = [number(solved, f"fos_{state}") for state in ("running", "accelerating", "starting")]
    assert found == near(factors(number(solved, "d")))
    assert solved.solution.is_safe and not solved.warnings
    assert_calculator_true(solved)
    assert_clear(*solved.figures)


@pytest.mark.parametrize(("factor", "diameter"), [(5, 19.16), (15, 22.45)])
def test_the_larger_of_two_diameters_governs(factor, diameter):
    solved = solve_with("rope.wire", f"W: 20 kN, fos: 6, design_factor: {factor}")
    assert calculated(solved, "d") == near(diameter)


@pytest.mark.parametrize("given", ["d: 16 mm, fos: 6", "d: 16 mm, design_factor: 8", "d: 8 mm"])
def test_a_rope_that_is_too_thin_is_not_safe(given):
    assert not solve_with("rope.wire", f"W: 30 kN, {given}").solution.is_safe


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ("depth: 50 m", "the rope is missing"),
        ("fos: 14", "no rope reaches"),
        ("fos: 6, depth: 3000 m", "no rope reaches"),
        ("fos: 6, D: 400 mm", "no rope reaches"),
        ("fos: 6, W_B: 300 kN", "belongs to one rope"),
        ("d: 20 mm, D: 900 mm, D_over_d: 40", "each settle the size"),
        ("d: 20 mm, W_B: 300 kN, S_ut: 1800 MPa", "each settle the breaking load"),
        ("d: 20 mm, A: 400 mm^2", "too large"),
        ("d: 20 mm, D: 60 mm", "under 5 times"),
        ("fos: 14", "bending round the sheave"),
        ("fos: 8, depth: 3000 m", "Check `depth`"),
    ],
)
def test_an_impossible_hoist_is_refused(given, words):
    assert words in refusal(f"use: rope.wire\ngiven: {{W: 30 kN, {given}}}")
