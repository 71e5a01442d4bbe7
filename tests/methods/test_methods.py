"""Procedures written in YAML."""

import json
import math

import pytest

import workings
from support import run

PIN = """\
- method: pin.in-shear
  title: Pin in shear
  question: A pin carries {{ P }}. It is {{ d }} in diameter.
  inputs:
    P: {meaning: Load, unit: N}
    tau: {meaning: Permissible shear stress, unit: MPa}
    d: {meaning: Pin diameter, unit: mm, range: above 0}
    planes: {meaning: Planes in shear, default: 2, choices: [1, 2]}
  one_of: [P, tau, d]
  steps:
    - solve: P = planes*pi/4*d^2*tau
    - adopt: d
"""


def pin(given, more=""):
    return f"{PIN}- id: q\n  use: pin.in-shear\n  given: {{{given}}}\n{more}"


def test_the_input_left_out_is_found(solve):
    sized = solve(pin("P: 30 kN, tau: 60 MPa"))["q"]
    assert sized.values["d"].calculated == pytest.approx(math.sqrt(30e3 / (2 * math.pi / 4 * 60)), rel=5e-4)
    assert (sized.values["d"].value, sized.answers) == (18, ("d",))
    assert sized.question == "A pin carries 30 kN. Take the permissible shear stress as 60 MPa. Find the pin diameter."
    assert [step.name for step in sized.steps if step.kind == "assume"] == ["planes"]
    loaded = solve(pin("d: 15.5 mm, tau: 60 MPa, planes: 1"))["q"]
    assert loaded.values["d"].value == 15.5
    assert loaded.values["P"].value == pytest.approx(math.pi / 4 * 15.5**2 * 60, rel=5e-4)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ("P: 30 kN", "`tau` and `d` are missing"),
        ("P: 1 kN, tau: 6 MPa, d: 9 mm", "nothing is left to find"),
        ("P: 30 mm, tau: 60 MPa", "must be a force"),
        ("d: -3 mm, tau: 60 MPa", "more than 0 mm"),
        ("P: 30 kN, tau: 60 MPa, planes: 3", "It is 1 or 2"),
    ],
)
def test_a_fault_in_the_data_is_at_the_question(solve, given, words):
    place, _, message = solve(pin(given))["q"].error.partition(": ")
    assert words in message and int(place.rpartition(":")[2]) >= 13


def test_a_mistake_in_a_method_is_at_its_line_with_the_question_that_met_it(solve):
    error = solve(pin("P: 30 kN, tau: 60 MPa").replace("- adopt: d", "- let: A = d*tua"))["q"].error
    assert "spec.yaml:12: `tua` has no value yet. Did you mean `tau`?" in error
    assert "The question `q`" in error and "spec.yaml:13" in error


def test_a_broken_method_does_not_give_way_to_the_shipped_one(solve):
    text = "- {method: key.design, steps: [{lett: a = 1}]}\n- {id: q, use: key.design, given: {d: 40 mm}}"
    assert "has a fault of its own" in solve(text)["q"].error


def test_a_courses_method_takes_the_place_of_a_shipped_one_everywhere(tmp_path, monkeypatch):
    files = {
        "course.yaml": "title: T\ndefaults: {key.design: {share: 0.3}}\n",
        "methods/key.yaml": "method: key.design\ntitle: Our key\nexample: {d: 40 mm}\n"
        "inputs: {d: {meaning: Shaft, unit: mm}, share: {meaning: Share, default: 0.25}}\nsteps: [{let: w = share*d}]",
        "keys/q.yaml": "use: key.design\ngiven: {d: 40 mm}\nvary: {d: [50 mm]}\n",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    monkeypatch.chdir(tmp_path)
    assert [one.values["w"].value for one in workings.solve(".")] == [12]
    assert workings.solve("keys/q.yaml", seed=1)[0].values["w"].value == 15
    assert "Our key (this course's own)" in run("list", "procedures").stdout
    assert "share: 0.25" in run("new", "key.design").stdout
    assert list(json.loads(run("schema").stdout)["$defs"]["key.design"]["properties"]) == ["d", "share"]
    assert run("check", ".").stdout.strip().endswith("1 question, no faults.")


@pytest.mark.parametrize("verb", ["use", "include"])
def test_a_method_that_uses_itself_is_refused(solve, verb):
    text = f"- {{method: a, steps: [{{{verb}: b}}]}}\n- {{method: b, steps: [{{{verb}: a}}]}}\n- {{id: q, use: a}}"
    assert "uses itself" in solve(text)["q"].error


def test_methods_that_multiply_their_steps_are_refused(solve):
    methods = [f"- {{method: m{n}, steps: [{', '.join([f'{{use: m{n + 1}}}'] * 20)}]}}\n" for n in range(8)]
    text = "".join(methods) + "- {method: m8, steps: [{note: Done.}]}\n- {id: q, use: m0}"
    assert "limit of 2,000 steps" in solve(text)["q"].error


def test_an_included_method_brings_its_inputs(solve):
    text = """\
- {method: area, inputs: {d: {unit: mm}}, steps: [{let: A = pi/4*d^2}]}
- {method: stress, inputs: {P: {unit: N}}, steps: [{include: area}, {let: sigma = P/A}]}
- {id: q, use: stress, given: {P: 10 kN, d: 20 mm}}
"""
    assert solve(text)["q"].values["sigma"].value == pytest.approx(10e3 / (math.pi * 100), rel=5e-4)


SECTIONS = """\
- method: bar
  inputs:
    section: {choices: [round, square, flat], default: round}
    a: {unit: mm}
    b: {unit: mm, optional: true}
  steps:
    - refuse: A width of {{ b }} is less than the thickness. Exchange them.
      when: given(b) and b < a
      about: b
    - choose: section
      cases:
        round: [{let: A = pi/4*a^2}]
        square, flat:
          - let: b = a
          - let: A = a*b
- id: q
  use: bar
  given:
    a: 10 mm
"""


@pytest.mark.parametrize(
    ("more", "area"), [("", 78.54), ("    section: square", 100), ("    section: flat\n    b: 30 mm", 300)]
)
def test_cases_and_a_given_that_passes_a_step_over(solve, more, area):
    assert solve(SECTIONS + more)["q"].values["A"].value == area


def test_a_refusal_is_at_the_line_of_its_given(solve):
    assert solve(SECTIONS + "    b: 5 mm")["q"].error.endswith(
        "spec.yaml:20: A width of 5 mm is less than the thickness. Exchange them."
    )


def test_a_case_that_can_never_be_is_a_mistake(solve):
    assert "Did you mean `round`" in solve(SECTIONS.replace("round: [", "ruond: ["))["q"].error


@pytest.mark.parametrize(("s", "y", "shown"), [("100.001", 1, True), ("100", 2, False), ("99.99", 2, False)])
def test_a_branch_has_no_allowance_and_never_warns(solve, s, y, shown):
    found = solve(f"given: {{s: {s}}}\nsteps:\n  - {{if: s > 100, then: [{{let: y = 1}}], else: {{let: y = 2}}}}")[0]
    assert found.values["y"].value == y and not found.warnings
    assert [step.passed for step in found.steps if step.kind == "check"] == [shown]


@pytest.mark.parametrize(
    ("size", "standard"), [(4.2, 5), (6.3, 8), (25, 25), (25.1, 26), (28.6, 30), (50, 50), (50.2, 55), (96, 100)]
)
def test_standard_sizes(solve, size, standard):
    text = f"sizes: standard\ngiven: {{a: {size} mm}}\nsteps: [{{let: d = a}}, {{adopt: d}}]\n"
    assert solve(text)[0].values["d"].value == standard
    assert solve(text.replace("sizes: standard\n", ""))[0].values["d"].value == math.ceil(size)
    assert solve(text + "adopt: {d: 97 mm}")[0].values["d"].value == 97


def test_an_empirical_check(solve):
    text = "given: {d: 2 cm, t: 9 mm}\nsteps: [{check: d >= 6*sqrt(t), empirical: {d: mm, t: mm}}]"
    assert [step.passed for step in solve(text)[0].steps if step.kind == "check"] == [True]
    assert "not safe" in solve(text.replace("9 mm", "16 mm"))[0].warnings[0]


def test_a_stress_on_a_section_in_millimetres_stays_in_them(solve):
    found = solve("units: typed\ngiven: {P: 60 kN, d: 30 mm}\nsteps: [{let: sigma = 4*P/(pi*d^2)}]")[0]
    assert (found.values["sigma"].value, found.values["sigma"].unit) == (84.88, "N/mm^2")


def test_a_standard_size_never_falls_below_the_need_for_the_sake_of_a_limit(solve):
    text = "sizes: standard\ngiven: {a: 81.2 mm}\nsteps: [{let: d = a}, {adopt: d, at_most: 84 mm}]"
    assert solve(text)[0].values["d"].value == 82


def test_a_method_with_no_title_is_worded_from_its_name(solve):
    method = "- {method: motor.full-speed, inputs: {f: {meaning: Frequency, unit: Hz}}, steps: [let: N = 30*f]}\n"
    question = solve(method + "- {id: q, use: motor.full-speed, given: {f: 50 Hz}}")["q"].question
    assert question.startswith("Motor full speed. ")
