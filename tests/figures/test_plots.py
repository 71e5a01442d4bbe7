import math
from itertools import pairwise

import pytest

from exports.samples import write
from support import assert_clear, refusal, run, solve_text
from workings.drawing.data import Data

BEAM = "L: 6 m, a: 2 m, w: 10 kN/m, P: 12 kN, R: 38 kN"


def spec(formula, given=BEAM, over="x from 0 to L", unit=None):
    more = f"\n    unit: {unit}" if unit else ""
    return f"given: {{{given}}}\nsteps:\n  - plot: y = {formula}\n    over: {over}{more}\n  - let: z = 2*L"


def plotted(*arguments, settings="", **options):
    (figure,) = solve_text(settings + spec(*arguments, **options)).figures
    assert_clear(figure)
    return Data(figure.values)


def marks(data):
    return [(x, y) for x, y, _ in data.rows("marks")]


@pytest.mark.parametrize("load", ["if(x < a, 0, P)", "if(x <= a, 0, P)", "if(x > a, P, 0)", "if(a <= x, P, 0)"])
def test_a_jump_is_upright_at_its_exact_place_with_both_values(load):
    data = plotted(f"R - w*x - {load}", unit="kN")
    assert marks(data) == [(0, 38), (2000, 18), (2000, 6), (6000, -34)]
    assert data.numbers("stations") == [0, 2000, 2600, 6000]
    curve = zip(data.items("x"), data.items("y"), strict=True)
    (jump,) = [(a[0].number, b[0].number) for a, b in pairwise(curve) if abs(a[1].number - b[1].number) > 1]
    assert jump == pytest.approx((2000, 2000), abs=1e-5)


@pytest.mark.parametrize("load", ["if(x < a, 0, P*(x - a))", "P*max(x - a, 0)"])
def test_the_greatest_moment_is_where_the_shear_is_zero(load):
    # 38 × 2.6 - 5 × 2.6² - 12 × 0.6 = 57.8
    assert marks(plotted(f"R*x - w*x^2/2 - {load}", unit="kN*m")) == [(2000, 56), (2600, 57.8)]


def test_a_piece_narrower_than_the_samples_is_found():
    data = plotted("if(x > a + 1 mm, if(x < a + 2 mm, P, 0), 0)", unit="kN")
    assert marks(data) == [(2001, 12), (2002, 12)]


def test_a_smooth_curves_extreme_is_exact():
    # The moment under a triangular load is greatest at L/√3, where it is wL²/(9√3).
    ((x, y),) = marks(plotted("w*L*x/6 - w*x^3/(6*L)", unit="kN*m"))
    assert (x, y) == (round(6000 / math.sqrt(3)), round(360 / (9 * math.sqrt(3)), 2))


def test_a_moment_that_misses_zero_by_rounding_is_not_labelled():
    given = "L: 3 m, a: 1 m, P: 10 kN, R: 6.667 kN"
    data = plotted("R*x - if(x > a, P*(x - a), 0)", given, unit="kN*m")
    assert marks(data) == [(1000, 6.667)]


def test_a_sawtooth_keeps_only_its_extremes_and_too_many_pieces_are_refused():
    assert max(y for _, y in marks(plotted("x - floor(x)", "L: 20"))) == 1
    assert "limit of 100 pieces" in refusal(spec("x - floor(x)", "L: 5000"))


def test_an_angle_runs_in_degrees():
    data = plotted("L*sin(x)", over="x from 0 to 360 deg")
    assert marks(data) == [(90, 6000), (270, -6000)]


@pytest.mark.parametrize(("over", "said"), [("x from L to a", "is empty"), ("x from a to P", "cannot compare")])
def test_a_bad_range_is_refused(over, said):
    assert said in refusal(spec("w*x", over=over))


def test_each_piece_is_stated_on_a_line_of_its_own(tmp_path):
    file = write(tmp_path / "q.yaml", spec("if(x < a, R, if(x > a and x < 2*a, P, 0))"))
    lines = [line.strip(" -") for line in run("solve", file).stdout.splitlines() if " for " in line]
    assert lines == ["y = R for x < a;", "y = P for x > a and x < 2a;", "y = 0 for the rest."]


def test_a_list_of_loads_gives_a_jump_for_each():
    given = "L: 6 m, a: [1 m, 4 m], P: [6 kN, 3 kN], R: 6 kN"
    data = plotted("R - sum(if(x > a, P, 0))", given, unit="kN")
    assert marks(data) == [(0, 6), (1000, 6), (4000, -3), (6000, -3)]


@pytest.mark.parametrize(
    ("given", "axes", "expected"),
    [
        (BEAM, ("m", "kN*m"), [(2, 56), (2.6, 57.8)]),
        ("L: 6 ft, a: 2 ft, w: 10 lb/ft, P: 12 lb, R: 38 lb", ("ft", "lb*ft"), [(2, 56), (2.6, 57.8)]),
        (BEAM.replace("a: 2 m", "a: 2000 mm"), ("m", "kN*m"), [(2, 56), (2.6, 57.8)]),
    ],
)
def test_typed_units_are_the_plots_own(given, axes, expected):
    data = plotted("R*x - w*x^2/2 - if(x > a, P*(x - a), 0)", given, settings="units: typed\n")
    assert (data.items("x")[0].unit.text, data.items("y")[0].unit.text) == axes
    assert marks(data) == expected


@pytest.mark.parametrize("settings", ["", "units: typed\n"])
def test_a_range_of_temperatures_and_a_curve_of_them(settings):
    given = "L: 2 m, t_0: 20 degC, t_1: 120 degC, alpha: 1e-5 /K"
    data = plotted("L*alpha*(t - t_0)", given, "t from t_0 to t_1", "mm", settings=settings)
    assert marks(data) == [(120, 2)]
    assert marks(plotted("t_0 + (t_1 - t_0)*x/L", given, settings=settings))[-1][1] == 120
