"""Givens that are formulas, givens that are ignored, and hints."""

import pytest

from workings.spelling import meant

KEY = "use: key.design\ngiven:\n  d: 40 mm\n  t: 8 mm\n  T: 300 N*m\n  tau: 50 MPa\n  sigma_c: 100 MPa\n"


@pytest.mark.parametrize("formula", ["0.3*d", "d*0.3", "d/4 + 2 mm", "1.5*t", "0.3 × d"])
def test_a_given_may_be_a_formula_of_others(solve, formula):
    found = solve(f"{KEY}  w: {formula}")[0]
    assert (found.values["w"].value, found.values["l_shear"].value) == (12, 2 * 300e3 / (12 * 50 * 40))


def test_a_formula_follows_the_drawn_numbers(solve):
    assert solve(f"{KEY}  w: 0.3*d\nvary: {{d: [50 mm]}}", seed=1)[0].values["w"].value == 15


@pytest.mark.parametrize(
    ("given", "value", "unit"),
    [
        ("a: 2*L, L: 3 mm", 6, "mm"),
        ("a: 2*b, b: L/3, L: 3 mm", 2, "mm"),
        ("a: L, L: 3 mm", 3, "mm"),
        ("a: 5 N/m, m: 2 kg", 0.005, "N/mm"),
        ("a: 12e-6/K, K: 2", 12e-6, "1/K"),
    ],
)
def test_names_are_told_from_units(solve, given, value, unit):
    found = solve(f"given: {{{given}}}\nsteps: [{{let: x = a}}]")[0].values["a"]
    assert (found.value, found.unit) == (value, unit)


@pytest.mark.parametrize(
    ("line", "words"),
    [("w: 0.3*T", "must be a length"), ("w: l/4", "is not given"), ("w: 2*w", "leads back to itself")],
)
def test_faulty_formulas(solve, line, words):
    error = solve(f"{KEY}  {line}")[0].error
    assert "spec.yaml:8:" in error and words in error


def test_an_ignored_given_is_pointed_out(solve):
    (warning,) = solve(f"{KEY}  tau_shaft: 60 MPa")[0].warnings
    assert "spec.yaml:8: `tau_shaft` is given, but `key.design` ignores it" in warning
    assert not solve(KEY.replace("  T: 300 N*m\n", "") + "  tau_shaft: 60 MPa")[0].warnings


def test_the_inputs_are_listed_once_with_their_meanings(solve):
    error = solve(f"{KEY}  S_se: 60 MPa\n  foo: 1")[0].error
    assert error.count("`d` (shaft diameter)") == 1 and "Did you mean" not in error


NAMES = "S_yt S_ut S_su sigma_t sigma_b sigma_max speed theta d_1 single-strap 30C8 key.design thickness".split()


@pytest.mark.parametrize(
    ("typed", "name"),
    [("sigam_t", "sigma_t"), ("S_us", "S_su"), ("sped", "speed"), ("key.desing", "key.design"), ("Syt", "S_yt")],
)
def test_a_misspelling_is_known(typed, name):
    assert meant(typed, NAMES) == name


@pytest.mark.parametrize(
    "typed", ["S_sy", "S_uc", "sigma_c", "sigma_min", "sigma_bearing", "speed_2", "beta", "d_2", "double-strap", "27C8"]
)
def test_another_thing_is_no_misspelling(typed):
    assert meant(typed, NAMES) is None
