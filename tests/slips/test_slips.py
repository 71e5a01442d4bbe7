"""A student's answer is traced to its slip. Each wrong answer here is worked in plain Python, with the slip in it."""

import json
from math import asin, atan, cbrt, ceil, degrees, exp, pi, sin, sqrt

import pytest

import workings
from planting import measure
from support import COURSE, run, solve_text
from workings.page.appendices.errata import correction
from workings.page.questions import entry
from workings.prose.blocks import plain_text

SHAFT = """
marks: 6
given: {P: 20 kW, N: 200 rpm, tau: 42 MPa, sigma_t: 70 MPa}
meanings: {d: Shaft diameter}
steps:
  - let: T = 60*P/(2*pi*N)
    marks: 2
  - solve: T = pi/16*tau*d^3
    marks: 3
  - adopt: d
    to: 5 mm
  - let: F = 2*T/d
    marks: 1
find: [d, F]
"""
TORQUE = 60 * 20e6 / (2 * pi * 200)
DIAMETER = cbrt(16 * TORQUE / (pi * 42))
PARTS = """
given: {P: 30 kN}
parts:
  - {marks: 2, given: {d: 24 mm}, steps: [let: A = pi/4*d^2]}
  - {marks: 3, after: a, steps: [let: sigma = P/A]}
"""
SEEK = """
marks: 4
given: {T: 800 N*m}
steps: [let: tau = 16*T/(pi*d^3)]
seek: d
such_that: tau = 50 MPa
between: [10 mm, 100 mm]
"""


@pytest.fixture
def marked(tmp_path):
    def mark(spec, **answers):
        (tmp_path / "one.yaml").write_text(spec, encoding="utf-8")
        [record] = workings.solve(tmp_path / "one.yaml", answer=answers)
        return record

    return mark


def found(record):
    assert record.error is None
    return [(slip.kind, slip.name) for slip in record.slips]


def test_the_slip_is_named_in_a_teachers_words_and_charged_once(marked):
    record = marked(SHAFT, d=f"{DIAMETER / 10:.4g} mm")
    slip = record.slips[0]
    assert (slip.kind, slip.name, slip.text, slip.marks) == ("power-of-ten", "T", "N·m was used as N·mm in T", 5)
    assert record.is_right is False
    # A wrong formula loses all of its line, not half.
    assert marked(SHAFT, d=f"{DIAMETER / cbrt(60):.4g} mm").slips[0].marks == 4


@pytest.mark.parametrize(
    ("d", "kind", "name"),
    [
        (DIAMETER / cbrt(60), "factor", "T"),
        (DIAMETER / 2, "radius", "d"),
        (sqrt(16 * TORQUE / (pi * 42)), "power", "d"),
        (cbrt(16 * TORQUE / (pi * 70)), "wrong-value", "d"),
    ],
)
def test_each_slip_in_a_shaft(marked, d, kind, name):
    assert found(marked(SHAFT, d=f"{d:.4g}mm"))[0] == (kind, name)


@pytest.mark.parametrize(
    ("given", "steps", "answer", "kind"),
    [
        ("p: 65 mm, d: 19 mm, t: 7 mm", "let: x = (p - d)*t", f"{84 * 7} mm^2", "sign"),
        ("F: 730 N, a: 40 deg", "let: x = F*sin(a)", f"{730 * sin(40):.4g} N", "angle"),
        ("mu: 0.03, a: 160 deg", "let: x = exp(mu*a)", f"{exp(0.03 * 160):.4g}", "angle"),
        ("h: 3 m, b: 7 m", "let: x = atan(h/b)", f"{atan(3 / 7):.4g} deg", "angle"),
        ("h: 3 m, b: 7 m", "let: x = atan(h/b)", f"{degrees(asin(3 / 7)):.4g} deg", None),
        ("A: 713 N, B: 977 N", "let: 'x = min(A, B)'", "977 N", "wrong-choice"),
        ("S: 330 MPa, fos: 2.7", "let: x = S/fos", "330 MPa", "factor"),
        ("r: [3 mm, 7 mm, 9 mm]", "let: y = r^2, let: x = sum(y)", "19 mm^2", "power"),
        ("r: [3 mm, 7 mm, 9 mm]", "let: x = sum(r^2)", "19 mm^2", "power"),
        ("a: 5, b: 14", "solve: x^2 + a*x = b", "7.000", "sign"),
        ("a: 3, b: 30", "solve: exp(x) + a*x = b", "3.718", "sign"),
        ("a: 11, b: 3", "{solve: [x + 2*y = a, 3*x - y = b]}", "-1.000", "sign"),
    ],
)
def test_slips_in_each_kind_of_line(marked, given, steps, answer, kind):
    kinds = [one for one, _ in found(marked(f"given: {{{given}}}\nsteps: [{steps}]", x=answer))]
    assert kind in kinds[:2] if kind else kinds == []


def test_a_slip_is_carried_through_an_adopted_size(marked):
    size = 5 * ceil(cbrt(16 * TORQUE / (pi * 70)) / 5)
    assert found(marked(SHAFT, F=f"{2 * TORQUE / size / 1000:.4g} kN", d=f"{size} mm"))[0] == ("wrong-value", "d")
    assert ("wrong-value", "d") in found(marked(SHAFT, d=f"{size} mm"))
    assert found(marked(SHAFT, d=f"{DIAMETER / 10:.4g} say 5 mm"))[0] == ("power-of-ten", "T")


def test_a_slip_is_carried_through_a_look_up(marked):
    spec = """
    given: {W: 9 kN, sigma: 100 MPa, fos: 3}
    tables: {bars: {columns: [area (mm^2), mass (kg)], rows: [[100, 0.817], [200, 1.63], [300, 2.44]]}}
    steps:
      - let: A = fos*W/sigma
      - {look-up: bars, where: area >= A, take: {m: mass}}
      - let: total = 7*m
    """
    assert found(marked(spec, total=f"{7 * 0.817:.4g} kg"))[0] == ("factor", "A")


def test_a_slip_changes_the_branch_taken(marked):
    spec = """
    given: {W: 9 kN, A: 100 mm^2, K: 3}
    steps:
      - let: sigma = K*W/A
      - {if: sigma > 200 MPa, then: [let: x = 1.37*sigma], else: [let: x = 1.93*sigma]}
    """
    assert found(marked(spec, x=f"{1.93 * 90:.4g} MPa"))[0] == ("factor", "sigma")


def test_a_slip_in_a_procedure_leads_to_another_bolt(marked):
    # Without the factor of safety the core is 11.28 mm, and the next one in IS 4218 is M14's.
    record = marked("use: bolt.direct\ngiven: {P: 30 kN, S_yt: 300 MPa, fos: 4}", size="M14", d_c="11.28 mm")
    assert found(record)[0][0] == "factor"


def test_a_slip_in_a_method(tmp_path):
    (tmp_path / "pins").mkdir()
    (tmp_path / "course.yaml").write_text("title: Pins")
    (tmp_path / "pins/pin.yaml").write_text("use: pin.sheared\ngiven: {P: 41 kN, tau: 57 MPa}")
    (tmp_path / "methods").mkdir()
    (tmp_path / "methods/pin.yaml").write_text(
        "method: pin.sheared\ntitle: Pin\ninputs:\n  P: {meaning: Load, unit: N}\n"
        "  tau: {meaning: Stress, unit: MPa}\n  i: {meaning: Planes in shear, default: 2}\n"
        "steps:\n  - solve: P = i*pi/4*d^2*tau\n"
    )
    [record] = workings.solve(tmp_path, answer=f"d={sqrt(4 * 41000 / (pi * 57)):.4g} mm")
    assert record.slips[0].text == "i (planes in shear) was left out in d"


@pytest.mark.parametrize("name", ["b.sigma", "sigma"])
def test_a_slip_in_one_part_is_carried_into_the_next(marked, name):
    record = marked(PARTS, **{name: f"{30000 / (pi / 4 * 24):.4g} MPa"})
    assert found(record)[0] == ("power", "a.A")
    assert (record.slips[0].text, record.slips[0].marks) == ("d was not squared in A, in part (a)", 4)


def test_a_slip_in_a_problem_run_backwards(marked):
    assert found(marked(SEEK, d=f"{cbrt(16 * 800 / (pi * 50)):.4g} mm"))[0] == ("power-of-ten", "tau")
    assert found(marked(SEEK, d=f"{sqrt(16 * 800e3 / (pi * 50)):.4g} mm"))[0] == ("power", "tau")


@pytest.mark.parametrize("answer", [f"{DIAMETER:.4g} mm", "48.7", "49 mm", "50 mm", "4.87 cm", "48.74 say 50 mm"])
def test_a_right_answer_is_said_to_be_right(marked, answer):
    record = marked(SHAFT, d=answer)
    assert (record.is_right, record.slips) == (True, ())


def test_the_tolerance_follows_the_figures_written(marked):
    # The slip gives 4.874 mm.
    assert found(marked(SHAFT, d="4.9 mm"))[0] == ("power-of-ten", "T")
    record = marked(SHAFT, d="4.900 mm")
    assert (record.is_right, record.slips) == (False, ())


def test_a_right_value_on_the_way_clears_its_line(marked):
    assert {name for _, name in found(marked(SHAFT, T="955 N*m", d=f"{DIAMETER / 10:.4g} mm"))} == {"d"}


@pytest.mark.parametrize(
    ("answers", "message"),
    [({"dd": "4 mm"}, "not a result"), ({"d": "4 kN"}, "cannot be compared"), ({"d": "four"}, "four")],
)
def test_a_bad_answer_is_refused(marked, answers, message):
    error = marked(SHAFT, **answers).error
    assert message in error
    assert "one.yaml:" in error


def test_the_command_explains_a_students_own_variant():
    asked = ["solve", COURSE / "papers/end-semester.yaml", "--roll", "17", "--json"]
    record = next(one for one in json.loads(run(*asked).stdout)["questions"] if "d" in one.get("answers", ()))
    d = record["values"]["d"]
    asked += ["--id", record["id"], "--answer", f"d={d.get('calculated', d['value']) / 2:.4g}mm"]
    [marked] = json.loads(run(*asked).stdout)["questions"]
    assert "radius" in [slip["kind"] for slip in marked["slips"][:2]]
    assert all(0 < slip["marks"] < record["marks"] for slip in marked["slips"])
    assert "The script earns" in run(*(one for one in asked if one != "--json")).stdout


def test_the_command_says_when_it_cannot_explain(tmp_path):
    (tmp_path / "one.yaml").write_text(SHAFT)
    assert "No single slip explains it." in run("solve", tmp_path / "one.yaml", "--answer", "d=4.900mm").stdout
    assert "d = 50 mm is right." in run("solve", tmp_path / "one.yaml", "--answer", "d=50mm").stdout
    assert "needs a name and a value" in run("solve", tmp_path / "one.yaml", "--answer", "50mm").output
    assert "Pick it with --id" in run("solve", COURSE / "springs/problems.yaml", "--answer", "d=5mm").output


def test_a_published_figure_is_explained_only_where_a_slip_gives_it():
    solved = solve_text(f"{SHAFT}published: {{d: {DIAMETER / 10:.4g} mm}}")
    page, sentence = entry(solved), "The published figure follows if N·m was used as N·mm in T."
    assert plain_text(page.difference).endswith(sentence)
    assert plain_text(correction(solved, page, solved.context).parting).endswith(sentence)
    for figure in ("47.31 mm", "15 mm"):
        assert "follows if" not in plain_text(entry(solve_text(f"{SHAFT}published: {{d: {figure}}}")).difference)


def test_planted_slips_are_found_and_random_numbers_are_not_explained():
    """The papers' problems are a sample that does not grow with the courses."""
    counts, missed = measure(per_problem=5, only_on_papers=True)
    assert counts["planted"] > 60
    assert counts["found"] >= 0.9 * counts["planted"], missed
    assert counts["explained"] <= 0.05 * counts["random"], counts


def test_a_conversion_that_typed_units_call_for_is_missed(marked):
    spec = "units: typed\ngiven: {F: 3 kN, r: 2 m, Z: 70000 mm^3}\nsteps: [let: M = F*r, {let: s = M/Z, unit: MPa}]"
    assert found(marked(spec, s=f"{6 / 70000:.3e} MPa"))[0] == ("power-of-ten", "s")
