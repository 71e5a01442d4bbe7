import re
from xml.etree.ElementTree import parse

import pytest

import workings
from support import COURSE, run, solve_text
from workings.course.solved_course import checked, context_of
from workings.page.questions import entry
from workings.page.scheme import scheme
from workings.prose.blocks import plain_text
from workings.spec.course import load

KEY = "use: key.design\ngiven: {d: 45 mm, power: 15 kW, speed: 360 rpm, tau: 50 MPa, sigma_c: 100 MPa}\n"


def lines(items, field):
    return [plain_text(line) for item in items for line in getattr(item, field)]


def sized(value, more=""):
    steps = f"given: {{a: {value}, top: 68 mm}}\nsteps: [{{let: d = 1*a}}, {{adopt: d{more}]"
    return lines(scheme(solve_text(steps), marks=2).items, "also_accept")


def test_an_item_has_its_title_formula_value_and_marks():
    found = scheme(solve_text(KEY), "2(a)", 7.5)
    assert (found.label, found.total) == ("2(a)", 7.5)
    assert [item.marks for item in found.items] == [1, 1, 1.5, 1.5, 1, 1.5]
    # T = 60 × 15 000/(2π × 360) N·m, and l = 4T/(8 × 100 × 45).
    torque, length = found.items[1], found.items[4]
    assert plain_text(torque.title) == "Torque transmitted"
    assert re.sub(r"[\s()]", "", torque.formulas[0].plain) == "T=60P/2πN"
    assert lines([torque, length], "values") == ["T = 397 887 N·mm", "l = 44.21 mm, say 45 mm"]
    assert plain_text(found.items[-1].title).startswith("Sketch")


def test_a_procedure_adds_what_else_is_right():
    assert any("data book" in line for line in lines(scheme(solve_text(KEY), marks=7).items, "also_accept"))
    chosen = solve_text(KEY.replace("{", "{section: iso, "))
    assert not any("data book" in line for line in lines(scheme(chosen, marks=7).items, "also_accept"))


@pytest.mark.parametrize(
    ("value", "more", "accepted"),
    [
        ("66.3 mm", "}", ["d = 66.3 mm or 70 mm"]),
        ("66.3 mm", "}, {check: d <= top}", ["d = 66.3 mm"]),
        ("45.4 mm", ", from: shaft-sizes}", ["d = 45.4 mm or 46 mm"]),
        ("66.3 mm", ", round: down, to: 5 mm}", ["d = 66 mm or 66.3 mm"]),
        ("66 mm", "}", []),
        ("88.3", "}", []),
    ],
)
def test_other_roundings_are_accepted_on_the_safe_side_and_within_limits(value, more, accepted):
    assert sized(value, more) == accepted


def test_a_size_below_the_least_allowed_is_not_accepted():
    # The shell needs 0.5 × 600/(2 × 85 × 0.72) + 1 = 3.45 mm, but no boiler plate is under 7 mm.
    given = "{D: 600 mm, pressure: 0.5 MPa, eta_assumed: 72 %, sigma_t: 85 MPa, tau: 60 MPa, sigma_c: 140 MPa}"
    items = scheme(solve_text(f"use: rivet.boiler-longitudinal\ngiven: {given}"), marks=10).items
    assert any(re.match(r"t = 3\.45\d* mm, take 7 mm", line) for line in lines(items, "values"))
    assert not any(line.startswith("t = ") for line in lines(items, "also_accept"))


@pytest.mark.parametrize(("total", "marks"), [(5, [2, 1.5, 1.5]), (1, [0.5, 0.5]), (0.5, [0.5])])
def test_a_problem_of_one_line_is_marked_in_parts(total, marks):
    items = scheme(solve_text("given: {V: 12 V, R: 4 ohm}\nsteps: [{let: I = V/R}]"), marks=total).items
    assert [item.marks for item in items] == marks
    assert items[0].formulas and lines(items[-1:], "values") == ["I = 3 A"]


def test_a_theory_answer_has_its_points():
    long = "It is slow strain under a steady load. " + "It matters most at high temperatures. " * 3
    solved = solve_text(f"question: What is creep?\nanswer: |\n  In short:\n\n  - {long}\n  - It has three stages.\n")
    points = [(plain_text(item.title), item.marks) for item in scheme(solved, marks=2).items]
    assert points == [("It is slow strain under a steady load.", 1), ("It has three stages.", 1)]
    own = scheme(solve_text("question: Q\nanswer: A\nscheme: {One: 1, Two: 2}"), marks=6)
    assert [(plain_text(item.title), item.marks) for item in own.items] == [("One", 2), ("Two", 4)]


def test_a_question_with_no_marks_has_no_items():
    assert scheme(solve_text(KEY)).items == ()


def test_every_shipped_scheme_agrees_with_the_key_and_the_json():
    [course], report = load(COURSE), workings.solve(COURSE)
    for question in course.questions:
        solved = checked(question, context_of(course))
        found, key = scheme(solved), entry(solved)
        in_key = sum(marks for _, marks in key.scheme) or sum(stage.marks for stage in key.stages)
        assert sum(item.marks for item in found.items) == found.total == in_key, question.id
        if not solved.answers:
            continue
        assert 3 <= len(found.items) <= 7, question.id
        for places in {item.steps for item in found.items}:
            in_json = sum(report[question.id].steps[place].marks for place in places)
            assert sum(item.marks for item in found.items if item.steps == places) == in_json, question.id


def test_moodle_gives_each_answer_the_marks_of_the_items_that_lead_to_it(tmp_path):
    spec = KEY.replace("{", "{w: 12 mm, t: 8 mm, ") + "marks: 10\nfind: [T, l]\n"
    (tmp_path / "q.yaml").write_text(spec, encoding="utf-8")
    assert run("export", "moodle", tmp_path / "q.yaml", "-o", tmp_path / "bank.xml").exit_code == 0
    cloze = parse(tmp_path / "bank.xml").find("question[@type='cloze']/questiontext/text").text
    assert [item.marks for item in scheme(solve_text(spec)).items] == [2, 3, 3, 2]
    assert re.findall(r"\{(\d+):NUMERICAL", cloze) == ["2", "8"]


def test_a_revised_result_shows_the_value_of_each_formula():
    steps = "[{let: d = a*b}, {let: d = d + a, again: true}, {let: e = d*b}]"
    items = scheme(solve_text(f"given: {{a: 3, b: 5}}\nsteps: {steps}\nfind: [d, e]"), marks=3).items
    assert {"d = 15", "revised, d = 18"} <= set(lines(items, "values"))
