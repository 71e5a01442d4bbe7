"""Marks follow what was asked, by a procedure's own weights or else by the work in each line."""

from dataclasses import replace
from fnmatch import fnmatchcase

import pytest

import workings
from support import ROOT, refusal, run, solve_text
from workings.authoring.plugin import FORCE, Number, Procedure, Wording
from workings.course.asked import asked_in
from workings.course.marks import step_marks, theory_marks
from workings.course.solved_course import checked, context_of
from workings.engine.valuation import step_keys
from workings.library import finder
from workings.library.finder import procedure, procedure_names
from workings.spec.course import load

KEY = "use: key.design\ngiven: {d: 45 mm, power: 15 kW, speed: 360 rpm, tau: 50 MPa, sigma_c: 100 MPa}\n"
ROD = """\
given: {P: 40 kN, sigma: 90 MPa, L: 2 m}
steps:
  - solve: P = pi/4*d^2*sigma
  - adopt: d
  - let: r = d/2
  - let: V = pi*r^2*L
  - let: s = 4*P/(pi*d^2)
  - check: s <= sigma
  - plot: y = P*x
    over: x from 0 to L
"""


def earned(text, total):
    solved, found = solve_text(text), {}
    for keys, marks in zip(step_keys(solved.solution.steps), step_marks(solved, total), strict=True):
        if marks:
            found[keys[0]] = found.get(keys[0], 0) + marks
    assert sum(found.values()) == total
    return found


def bar(sheet):
    sheet.let("F_1 = 2*P")
    sheet.let("F_2 = 3*P")
    sheet.table(["Load"], [[sheet["F_1"]], [sheet["F_2"]]])
    sheet.let("F = F_1 + F_2")
    sheet.let("R = F/3")
    sheet.check("R <= F")
    sheet.figure("sunk-key", d=40, w=10, t=8, l=50)


BAR = Procedure(
    "test.bar", "Bar", "", [Number("P", "Load", FORCE)], {}, ("F",), bar, lambda _: Wording("A bar.", "Find it."), ""
)


@pytest.fixture
def weighted(monkeypatch):
    def use(weights):
        monkeypatch.setattr(finder, "procedure", lambda *_: replace(BAR, weights=weights))
        return "use: test.bar\ngiven: {P: 1 kN}\n"

    return use


def test_a_procedures_weights_are_its_marks(weighted):
    assert earned(weighted({"F_1": 1, "F": 4}), 5) == {"F_1": 1, "F": 4}
    assert earned(weighted({"F_1": 1, "F": 4}), 10) == {"F_1": 2, "F": 8}


def test_a_pattern_shares_its_weight_and_a_name_wins(weighted):
    assert earned(weighted({"F_*": 2, "F": 3}), 5) == {"F_1": 1, "F_2": 1, "F": 3}
    assert earned(weighted({"F*": 2, "F": 3}), 5) == {"F_1": 1, "F_2": 1, "F": 3}


def test_tables_checks_and_drawings_have_weights_but_earn_only_where_asked(weighted):
    spec = weighted({"table:F": 1, "F": 1, "check:R": 1, "figure:sunk-key": 3})
    assert earned(spec, 6) == {"table:F": 3, "F": 3}
    assert earned(spec + "question: Find F, and check it.", 6) == {"table:F": 2, "F": 2, "check:R": 2}
    assert earned(spec + "question: Design the bar.", 6) == {"table:F": 1, "F": 1, "check:R": 1, "figure:sunk-key": 3}


def test_a_drawing_of_no_weight_earns_nothing(weighted):
    assert earned(weighted({"F": 1, "figure:*": 0}) + "question: Design the bar.", 5) == {"F": 5}


def test_a_check_that_is_asked_for_earns_though_it_has_no_weight(weighted):
    assert "check:R" in earned(weighted({"F": 1}) + "question: Find F. Is the bar safe?", 5)


def test_weights_follow_a_procedure_into_own_steps(weighted):
    weighted({"F_2": 1, "F": 3})
    assert earned("given: {P: 1 kN}\nsteps: [{use: test.bar, as: a}]", 4) == {"F_2_a": 1, "F_a": 3}


def test_a_result_handed_to_a_procedure_under_another_name_earns(weighted):
    weighted({"F": 1})
    steps = "[{let: Q = a*b}, {let: idle = a/b}, {use: test.bar, given: {P: Q}}]"
    assert set(earned(f"given: {{a: 2 kN, b: 3}}\nsteps: {steps}\nfind: [F]", 4)) == {"Q", "F"}


@pytest.mark.parametrize("weight", [-1, "two", float("nan")])
def test_a_weight_that_is_no_number_is_refused(weighted, weight):
    assert "gives `F` the weight" in refusal(weighted({"F": weight}))


def test_a_design_gives_its_sketch_a_fifth():
    marks = earned(KEY, 7.5)
    assert marks == {"w": 0.5, "t": 0.5, "T": 1, "l_shear": 1.5, "l_crushing": 1.5, "l": 1, "figure:sunk-key": 1.5}


def test_steps_that_lead_to_nothing_asked_earn_nothing():
    assert set(earned(KEY + "question: Find the length for shear.\nfind: [l_shear]", 6)) == {"w", "T", "l_shear"}


def test_a_result_with_no_weight_earns_where_it_is_asked_for():
    assert "keyway_factor" in earned(KEY + "find: [l, keyway_factor]", 8)


def test_the_teachers_marks_win_over_weights():
    marks = earned(KEY + "marks: 7\nstep_marks: {keyway_factor: 2, T: 0}", 7)
    assert marks["keyway_factor"] == 2 and "T" not in marks


def test_marks_left_over_go_to_unasked_steps_if_there_are_no_others():
    marks = earned(ROD + "marks: 5\nfind: [d]\nstep_marks: {d: 2}", 5)
    assert marks["d"] == 2


@pytest.mark.parametrize(
    ("words", "earners"),
    [
        ("Find the volume.", {"d", "V"}),
        ("Find the volume, and check the stress.", {"d", "V", "s", "check:s"}),
        ("Find the volume, and plot the moment.", {"d", "V", "figure:plot"}),
        ("Design the rod.", {"d", "V", "figure:plot"}),
    ],
)
def test_own_steps_earn_for_what_is_asked_and_not_for_halving(words, earners):
    assert set(earned(f"{ROD}find: [V]\nquestion: {words}", 10)) == earners


def test_the_questions_words_ask_for_a_result_that_is_not_boxed():
    spec = ROD + "find: [d]\nmeanings: {V: Volume}\nquestion: "
    assert "V" in earned(spec + "Find the diameter and the volume.", 6)
    assert "V" not in earned(spec + "The volume does not matter. Find the diameter.", 6)


def test_with_no_find_each_own_step_that_ends_a_line_of_work_is_asked():
    assert set(earned("given: {a: 2, b: 3}\nsteps: [{let: c = a*b}, {let: e = a^b}]", 2)) == {"c", "e"}


def test_asked_diagrams_earn_three_tenths():
    assert earned(ROD + "question: Draw the bending-moment diagram.", 10)["figure:plot"] == 3


@pytest.mark.parametrize(
    ("words", "asks"),
    [
        ("Design a key.", {"design"}),
        ("It is required to design the joint and check it.", {"design", "check"}),
        ("The design stress is 50 MPa. Design data may be used.", set()),
        ("Explain with the help of a neat, labelled sketch.", {"drawing"}),
        ("Name and sketch the threads.", {"drawing"}),
        ("The lamps draw 5 A, as shown in the sketch. Find the power.", set()),
        ("The bracket in the figure is loaded as shown on the diagram. Answer with three significant figures.", set()),
        ("A rod carries 2.5 kN. Will a rod of 12.5 mm do?", {"check"}),
        ("If the load is doubled, what is the stress?", set()),
    ],
)
def test_what_the_words_ask(words, asks):
    assert {kind for kind in ("design", "check", "drawing") if getattr(asked_in(words), kind)} == asks


@pytest.mark.parametrize(("words", "marks"), [("Name the keys.", 0), ("Name and sketch them.", 2), ("Sketch them.", 3)])
def test_a_theory_answers_figure_earns_only_if_a_sketch_is_asked(words, marks):
    solved = solve_text(f"question: {words}\nfigure: key-types\nanswer: |\n  - one\n  - two\n")
    shares = theory_marks(solved, 6)
    assert (shares.figures, sum(shares.blocks[0])) == ((marks,), 6 - marks)


def workings_of(name):
    yield solve_text(f"use: {name}\ngiven: {procedure(name).example}")
    for file in (ROOT / "tests/cases").glob("*.yaml"):
        if name in file.read_text(encoding="utf-8"):
            [course] = load(file)
            yield from (checked(case, context_of(course)) for case in course.entries if case.use == name)


def unmatched(weights, keys):
    return [one for one in weights if not any(fnmatchcase(key, one) for key in keys)]


@pytest.mark.parametrize("name", [name for name in procedure_names() if procedure(name).weights])
def test_each_weight_names_a_declared_value_or_a_step_of_a_case(name):
    """A misspelt name would just earn nothing."""
    family = [procedure(other) for other in procedure_names() if other.split(".")[0] == name.split(".")[0]]
    left = unmatched(procedure(name).weights, [key for one in family for key in (*one.by_name, *one.results)])
    for solved in workings_of(name):
        left = unmatched(left, [key for own in step_keys(solved.solution.steps) for key in own])
        if not left:
            break
    assert left == []


def test_a_method_weights_its_steps(tmp_path):
    (tmp_path / "q.yaml").write_text(
        "- method: bar.pull\n"
        "  inputs: {P: {meaning: Load, unit: N}}\n"
        "  steps: [{let: F = 3*P}, {let: G = F + P}, {let: R = G/3}]\n"
        "  weights: {F: 4, R: 1}\n"
        "- {use: bar.pull, marks: 5, given: {P: 1 kN}}\n",
        encoding="utf-8",
    )
    [solved] = workings.solve(tmp_path / "q.yaml")
    assert {step.name: step.marks for step in solved.steps if step.marks} == {"F": 4, "R": 1}


def test_a_weight_that_no_step_of_a_method_finds_is_warned_of(tmp_path):
    (tmp_path / "q.yaml").write_text(
        "- method: bar.pull\n"
        "  inputs: {P: {meaning: Load, unit: N}}\n"
        "  steps: [{let: F_max = 3*P}]\n"
        "  weights: {F_mx: 4, F_max: 1}\n"
        "- {use: bar.pull, given: {P: 1 kN}}\n",
        encoding="utf-8",
    )
    said = run("check", tmp_path / "q.yaml").output
    assert "q.yaml:4" in said and "no step finds `F_mx`" in said and said.count("no step finds") == 1
