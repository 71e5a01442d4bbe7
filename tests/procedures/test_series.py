import random

import pytest

from support import assert_calculator_true, assert_clear, refusal, solve_with


def terms(solved):
    return [solved.solution.results[name].value for name in solved.answers if name.startswith("term_")]


@pytest.mark.parametrize("unit", ["", "kW", "rpm", "m", "kg", "kN*m", "litre", "%", "MPa", "m/s"])
def test_a_range_is_geometric_in_the_unit_of_its_first_term(unit):
    draw = random.Random(unit)
    first, last, count = draw.randint(2, 60) / 2, draw.randint(50, 3000), draw.randint(2, 24)
    solved = solve_with("series.preferred", f"first: {first} {unit}, last: {last} {unit}, n: {count}")
    exact = [first * (last / first) ** (place / (count - 1)) for place in range(count)]
    assert [term.number for term in terms(solved)] == pytest.approx(exact, rel=1e-3)
    assert_calculator_true(solved)
    assert_clear(*solved.figures)


@pytest.mark.parametrize(
    ("given", "numbers"),
    [
        ("series: R5, first: 0.063, n: 5", [0.063, 0.1, 0.16, 0.25, 0.4]),
        ("series: R10, step: 3, first: 1 kW, last: 20000 W", [1, 2, 4, 8, 16]),
        ("series: R40, first: 900 rpm, last: 1120 rpm", [900, 950, 1000, 1060, 1120]),
        ("series: R20, step: 4, first: 35.5 mm, n: 4", [35.5, 56, 90, 140]),
    ],
)
def test_a_series_runs_on_through_the_decades(given, numbers):
    solved = solve_with("series.preferred", given)
    assert [term.number for term in terms(solved)] == numbers
    assert not solved.warnings
    assert_clear(*solved.figures)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ("first: 10, last: 100", "not settled"),
        ("first: 10, last: 10, n: 4", "more than `first`"),
        ("first: -1, last: 10, n: 4", "above 0"),
        ("first: small, last: 10, n: 4", "one number"),
        ("first: 1 kW, last: 10 mm, n: 4", "of one kind"),
        ("first: 1, last: 10, n: 1", "at least 2"),
        ("series: R10, first: 7.5, n: 4", "nearest is 8"),
        ("series: R10, first: 10, last: 100, n: 4", "one of `n` and `last`"),
        ("series: R10, first: 10, last: 11", "2 to 100 terms"),
        ("series: R40, first: 1, last: 1000", "2 to 100 terms"),
    ],
)
def test_an_impossible_series_is_refused(given, words):
    assert words in refusal(f"use: series.preferred\ngiven: {{{given}}}")


@pytest.mark.parametrize("series", ["R10/3", "r 10 / 3", "R10/3, step: 3", "R10, step: 3"])
def test_a_derived_series_may_be_named(series):
    solved = solve_with("series.preferred", f"first: 1, n: 5, series: {series}")
    assert [term.number for term in terms(solved)] == [1, 2, 4, 8, 16]


@pytest.mark.parametrize(
    ("series", "words"),
    [("R10/3, step: 2", "has a step of 3"), ("R15", "such as R10/3"), ("R10/0", "R40"), ("R10/41", "up to 40")],
)
def test_a_series_that_does_not_exist_is_refused(series, words):
    assert words in refusal(f"use: series.preferred\ngiven: {{first: 1, n: 5, series: {series}}}")
