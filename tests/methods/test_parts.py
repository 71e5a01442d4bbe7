import math
from xml.etree import ElementTree

import pytest

from support import pdf_text, run

SHAFT = """\
id: q
question: A shaft transmits {{ power }} at {{ speed }}, with a service factor of {{ service_factor }}. Allow {{ tau }}.
given: {power: 16 kW, speed: 200 rpm, tau: 42 MPa, service_factor: 1.25}
vary: {power: 10 to 30 kW, sigma_c: 70 to 90 MPa}
parts:
  - {question: Design the shaft., marks: 3, use: shaft.strength}
  - {question: "Design its key for {{ sigma_c }}.", marks: 4, after: a, use: key.design, given: {sigma_c: 70 MPa}}
  - marks: 3
    parts:
      - {question: Why a key?, marks: 1, answer: To carry the torque.}
      - steps: [{let: omega = 2*pi*speed/60}]
"""
TORQUE = 1.25 * 16e6 * 60 / (2 * math.pi * 200)


def test_a_part_takes_an_earlier_ones_results_and_its_service_factor_once(solve):
    whole = solve(SHAFT + "expect: {a.d: 48.74 mm say 50 mm, c.ii.omega: 20.94 rad/s}")["q"]
    shaft, key, rest = whole.parts
    assert shaft.values["T"].value == key.values["T"].value == pytest.approx(TORQUE, rel=5e-4)
    assert key.values["l"].calculated == pytest.approx(4 * TORQUE / (9 * 70 * 50), rel=5e-4)
    assert (whole.marks, [part.marks for part in rest.parts]) == (10, [1, 2])
    assert [sum(step.marks for step in part.steps) for part in (shaft, key)] == [3, 4]
    assert [part.label for part in rest.parts] == ["(c)(i)", "(c)(ii)"] and not whole.warnings


def test_one_draw_serves_all_parts(solve):
    drawn = [solve(SHAFT, seed=seed)["q"] for seed in range(4)]
    for whole in drawn:
        assert whole.parts[0].values["power"] == whole.values["power"]
        assert whole.parts[1].values["T"] == whole.parts[0].values["T"]
    assert len({whole.parts[1].values["sigma_c"].value for whole in drawn}) > 1


@pytest.mark.parametrize("name", ["d", "a.d"])
def test_a_students_value_is_carried_into_the_next_part(solve, name):
    key = solve(SHAFT, assume={name: "60 mm"})["q"].parts[1]
    assert (key.values["w"].value, key.right_values["w"].value) == (15, 13)


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("id: q", "id: q\nmarks: 12", 2, "add up to 10, but the question has 12"),
        ("after: a", "after: c", 7, "names no earlier part"),
        ("tau: 42 MPa", "tau: 42 mm", 3, "must be a stress"),
        ("speed/60", "sped/60", 11, "Did you mean `speed`"),
    ],
)
def test_faults_have_their_lines(solve, old, new, line, words):
    error = solve(SHAFT.replace(old, new))["q"].error
    assert f"spec.yaml:{line}:" in error and words in error


def test_a_given_that_no_part_takes_is_pointed_out(solve):
    assert "no part uses `S_ty`" in solve(SHAFT.replace("tau: 42", "S_ty: 9 MPa, tau: 42"))["q"].warnings[0]


def test_parts_reach_every_format(tmp_path):
    spec = tmp_path / "q.yaml"
    spec.write_text(SHAFT)
    assert run("check", spec, "--variants", 3).stderr == ""
    assert run("build", spec, "-o", tmp_path, "--jobs", 1).stderr == ""
    assert all(words in pdf_text(tmp_path / "q.pdf") for words in ("Design the shaft.", "Part (b)", "Part (c)(ii)"))
    assert run("export", "html", spec, "-o", tmp_path / "site").exit_code == 0
    assert run("export", "docx", spec, "-o", tmp_path / "q.docx").exit_code == 0
    run("export", "moodle", spec, "-o", tmp_path / "q.xml")
    grades = [float(grade.text) for grade in ElementTree.parse(tmp_path / "q.xml").iter("defaultgrade")]
    assert sum(grades) == 10 and len(grades) >= 4
