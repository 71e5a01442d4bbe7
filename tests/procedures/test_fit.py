import math
import random

import pytest

from support import assert_calculator_true, assert_clear, number, refusal, solve_with

STEPS = [1, 3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500]
MULTIPLES = dict(zip(range(5, 17), [7, 10, 16, 25, 40, 64, 100, 160, 250, 400, 640, 1000], strict=True))
DEVIATIONS = {"d": (16, 0.44), "e": (11, 0.41), "f": (5.5, 0.41), "g": (2.5, 0.34), "h": (0, 0)}


def microns(solved):
    return [round(1000 * number(solved, name), 6) for name in ("ES", "EI", "es", "ei")]


@pytest.mark.parametrize(
    ("size", "fit", "deviations", "kind"),
    [
        (30, "H7/h6", [21, 0, 0, -13], "clearance"),
        (30.5, "H7-h6", [25, 0, 0, -16], "clearance"),
        (5, "H7/p6", [12, 0, 20, 12], "interference"),
        (2, "H7 p6", [10, 0, 12, 6], "transition"),
        (40, "H8/k8", [39, 0, 39, 0], "transition"),
        (45, "C11/h11", [290, 130, 0, -160], "clearance"),
        (500, "H7/s6", [63, 0, 292, 252], "interference"),
        (123.456, "G7/n6", [54, 14, 52, 27], "transition"),
    ],
)
def test_a_tabled_fit_has_its_limits_to_the_micron(size, fit, deviations, kind):
    solved = solve_with("fit.limits", f"D: {size} mm, fit: {fit}")
    assert microns(solved) == deviations
    limits = [number(solved, name) for name in ("hole_max", "hole_min", "shaft_max", "shaft_min")]
    assert limits == pytest.approx([size + one / 1000 for one in deviations], abs=1e-9)
    assert solved.solution.results["kind"].value == kind
    assert_calculator_true(solved)
    assert_clear(*solved.figures)


@pytest.mark.parametrize("seed", range(26))
def test_the_formulas_round_to_the_nearest_micron(seed):
    draw, (low, high) = random.Random(seed), STEPS[seed % 13 : seed % 13 + 2]
    (hole, shaft), grades = draw.choices(list(DEVIATIONS), k=2), draw.choices(list(MULTIPLES), k=2)
    mean = math.sqrt(low * high)
    wide, narrow = (round(MULTIPLES[grade] * (0.45 * mean ** (1 / 3) + mean / 1000)) for grade in grades)
    above, below = (round(DEVIATIONS[one][0] * mean ** DEVIATIONS[one][1]) for one in (hole, shaft))
    solved = solve_with(
        "fit.limits", f"D: {high} mm, fit: {hole.upper()}{grades[0]}/{shaft}{grades[1]}, method: formula"
    )
    assert microns(solved) == [above + wide, above, -below, -below - narrow]
    assert_calculator_true(solved)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ("D: 501 mm, fit: H7/g6", "stop at a size of 500 mm"),
        ("D: 0 mm, fit: H7/g6", "more than 0"),
        ("D: 0.05 mm, fit: H7/c11", "more than its size"),
        ("D: 50 mm, fit: g6/H7", "is not a fit"),
        ("D: 50 mm, fit: P7/h6", "no hole P"),
        ("D: 50 mm, fit: H7/js6", "no shaft js"),
        ("D: 50 mm, fit: H15/g6", "no IT15"),
        ("D: 50 mm, fit: H7/s6, method: formula", "not for s6"),
        ("D: 50 mm, fit: H4/g6, method: formula", "not for H4"),
    ],
)
def test_a_fit_off_the_tables_is_refused(given, words):
    assert words in refusal(f"use: fit.limits\ngiven: {{{given}}}")
