import math

import pytest

PLATE = "use: fatigue.notch\ngiven: {shape: plate-hole, b: 60 mm, d: 12 mm, t: 10 mm, K_t: 2.5}\nseek: P\nmarks: 4\n"
JOINT = """\
use: rivet.strength
given: {joint: double-strap, rows: 2, t: 12 mm, d: 21 mm, sigma_t: 80 MPa, tau: 70 MPa, sigma_c: 160 MPa}
seek: p
such_that: eta = 72 %
"""


def notes(question):
    return " ".join(step.text for step in question.steps if step.kind == "note")


def test_a_proportional_result_scales_one_trial(solve):
    found = solve(PLATE + "such_that: sigma_max = 130 MPa")[0]
    assert found.values["P"].value == 130 / 2.5 * 48 * 10 and found.answers == ("P",)
    assert "is proportional to P" in notes(found) and "24" not in found.question
    assert "P" not in [step.name for step in found.steps if step.kind == "given"]
    earning = {step.name for step in found.steps if step.marks}
    assert {"P", "sigma_0"} <= earning


def test_own_steps_show_the_unit_of_what_is_sought(solve):
    found = solve("given: {T: 500 N*m}\nsteps: [{let: tau = 16*T/(pi*d^3)}]\nseek: d\nsuch_that: 40 MPa = tau")[0]
    assert found.values["d"].value == pytest.approx(math.cbrt(16 * 500e3 / (math.pi * 40)), rel=5e-4)
    assert found.values["d"].unit == "mm" and "inversely proportional to d³" in notes(found)


def test_several_roots_are_an_error_until_one_is_chosen(solve):
    # Tearing gives (p - 21)/p = 0.72, and crushing 2 × 21 × 160/(80 p) = 0.72.
    assert "75 mm and 116.7 mm" in solve(JOINT)[0].error
    found = solve(JOINT + "between: [45 mm, 90 mm]")[0]
    assert found.values["p"].value == 75 and "table" in [step.kind for step in found.steps]


def test_two_roots_close_together_are_both_seen(solve):
    text = "given: {a: 1 mm}\nsteps: [{let: y = (x - 31*a)*(x - 33*a)}]\nseek: x\nsuch_that: y = 0 mm^2"
    assert "31 mm and 33 mm" in solve(text)[0].error


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (JOINT.replace("72 %", "95 %"), "spec.yaml:4: no value of `p`"),
        (PLATE + "such_that: sigma_maxx = 130 MPa", "Did you mean `sigma_max`"),
        (PLATE + "such_that: sigma_max = 130 mm", "cannot compare"),
        (PLATE.replace("seek: P", "seek: t") + "such_that: sigma_max = 1 MPa", "spec.yaml:3: `t` is sought"),
        (PLATE, "needs `such_that`"),
    ],
)
def test_refusals(solve, text, words):
    assert words in solve(text)[0].error


def test_a_size_counts_as_calculated(solve):
    found = solve("use: shaft.strength\ngiven: {tau: 40 MPa}\nseek: T\nsuch_that: d = 50 mm")[0]
    assert found.values["T"].value == pytest.approx(math.pi / 16 * 40 * 50**3, rel=5e-4)


def test_a_students_value_of_the_sought_input_is_carried_forward(solve):
    found = solve(PLATE + "such_that: sigma_max = 130 MPa", assume={"P": "48 kN"})[0]
    assert found.values["sigma_max"].value == 250
