"""The chart and the tables that go with a gear's working."""

import pytest

from support import assert_clear, picture, solve_with
from workings.engine.steps import Check
from workings.page.appendices.data_tables import tables_used

DUTY = "power: 10 kW, speed: 900 rpm"


def chart(kind, given):
    [figure] = [one for one in solve_with(f"gear.{kind}", given).figures if one.name == "form-factor-chart"]
    return figure


@pytest.mark.parametrize(
    ("kind", "given", "wanted"),
    [
        ("spur", f"{DUTY}, ratio: 3", {"tooth-systems", "velocity-factors"}),
        ("bevel", f"{DUTY}, ratio: 3, method: bhandari", {"velocity-factors"}),
        ("helical", f"{DUTY}, ratio: 3, method: bhandari, e: 0.02 mm, C_v: 0.5", {"tooth-systems"}),
        ("worm", f"{DUTY}, ratio: 20", {"tooth-systems"}),
    ],
)
def test_the_booklet_has_the_tables_whose_constants_the_working_takes(kind, given, wanted):
    used = {table.name for table in tables_used(solve_with(f"gear.{kind}", given))}
    assert used & {"tooth-systems", "velocity-factors"} == wanted


def test_the_curve_of_y_is_marked_at_the_teeth_of_both_members():
    figure = chart("spur", f"{DUTY}, z_p: 20, z_g: 60, sigma_g: 100 MPa")
    labels = {words.text for words in picture(figure).words}
    # 0.154 - 0.912/20 and 0.154 - 0.912/60
    assert {"$y = 0.1084$ at $20$ teeth", "$y = 0.1388$ at $60$ teeth"} <= labels


@pytest.mark.parametrize("system", ["20-full", "20-stub", "14.5-full"])
@pytest.mark.parametrize(("pinion", "gear"), [(7, 9), (18, 18), (24, 96), (150, 1500)])
def test_the_curve_of_y_is_clear(system, pinion, gear):
    assert_clear(
        chart("spur", f"m: 4 mm, speed: 90 rpm, system: {system}, z_p: {pinion}, z_g: {gear}, sigma_g: 90 MPa")
    )


@pytest.mark.parametrize(("face", "verdicts"), [(60, []), (61, [False])])
def test_a_wheel_wider_than_its_worm_draws_a_caution(face, verdicts):
    steps = solve_with("gear.worm", f"speed: 900 rpm, ratio: 20, m: 5 mm, b: {face} mm").solution.steps
    *of_the_face, _of_the_oil = [step.passed for step in steps if isinstance(step, Check) and step.caution]
    assert of_the_face == verdicts


@pytest.mark.parametrize(
    ("more", "is_hot"), [("A: 0.1 m^2", True), ("A: 0.6 m^2", False), ("A: 0.6 m^2, t_air: 35 degC", True)]
)
def test_oil_above_90_degrees_draws_a_caution(more, is_hot):
    """The drive loses 740 W, so that 0.6 m² rises by 62 K."""
    solved = solve_with("gear.worm", f"z_p: 2, speed: 720 rpm, z_g: 48, m: 6 mm, C_h: 20 W/(m^2*K), {more}")
    assert any(isinstance(step, Check) and step.caution and not step.passed for step in solved.solution.steps) == is_hot
    assert not solved.warnings
