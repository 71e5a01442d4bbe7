import pytest
from hypothesis import given
from hypothesis import strategies as st

from support import refusal, solve_text
from workings.course.marks import shared, step_marks, theory_marks
from workings.engine.steps import names_found
from workings.page.questions import entry

JOINT = """\
use: rivet.strength
marks: 5
given: {joint: lap, rows: 2, t: 10 mm, d: 20 mm, p: 60 mm, sigma_t: 80 MPa, tau: 60 MPa}
"""
OWN = """\
marks: 4
given: {a: 2}
steps:
  - {let: b = 2*a, marks: 3}
  - let: c = a + b
  - let: d = sqrt(a^2 + b^2)/(c - 1)
"""


def by_result(text, total):
    solved = solve_text(text)
    pairs = zip(solved.solution.steps, step_marks(solved, total), strict=True)
    return {names_found(step)[0]: marks for step, marks in pairs if marks}


@given(st.integers(0, 60), st.lists(st.floats(0, 9), min_size=1, max_size=30))
def test_shares_add_up_and_more_work_never_earns_less(halves, weights):
    shares = shared(halves, weights)
    assert sum(shares) == halves
    pairs = list(zip(weights, shares, strict=True))
    assert all(share >= other for weight, share in pairs for less, other in pairs if weight > less + 1e-6)


@pytest.mark.parametrize("total", [0.5, 2, 5, 7.5, 20])
@pytest.mark.parametrize("text", [JOINT, JOINT + "step_marks: {P_t: 1, eta: 1.5}", OWN])
def test_marks_add_up_to_the_papers_in_halves(text, total):
    marks = by_result(text, total).values()
    assert sum(marks) == total
    assert all(mark % 0.5 == 0 for mark in marks)


def test_a_failed_check_with_a_remark_counts_its_marks_once():
    given = "{W: 500 N, delta: 25 mm, C: 8, tau: 350 MPa, G: 84 GPa}"
    solved = solve_text(f"use: spring.design\ngiven: {given}\nadopt: {{d: 5 mm}}")
    assert not solved.solution.is_safe
    assert sum(stage.marks for stage in entry(solved, marks=20).stages) == 20


@pytest.mark.parametrize(("question", "earns"), [("Find the efficiency.", False), ("Sketch the joint too.", True)])
def test_a_figure_earns_marks_only_where_it_is_asked_for(question, earns):
    [drawing] = entry(solve_text(f"{JOINT}question: {question}"), marks=7).answer_drawings
    assert (drawing.marks > 0) == earns


def test_marks_that_the_spec_sets_are_kept():
    marks = by_result(JOINT + "step_marks: {P_t: 2, eta: 1.5}", 5)
    assert (marks["P_t"], marks["eta"]) == (2, 1.5)
    assert by_result(OWN, 4) == {"b": 3, "c": 0.5, "d": 0.5}


@pytest.mark.parametrize(("marks", "words"), [("{P_t: 4, eta: 2}", "add up to 6"), ("{t: 1}", "no step finds")])
def test_marks_that_cannot_be_right_are_refused(marks, words):
    assert words in refusal(f"{JOINT}step_marks: {marks}")


def test_a_theory_answer_shares_its_marks_among_points_and_figure():
    solved = solve_text(
        "question: Name and draw\nmarks: 3\nfigure: key-types\nanswer: |\n  They are:\n\n  - one\n  - two\n"
    )
    marks = theory_marks(solved, 3)
    assert (marks.blocks, marks.figures) == (((0,), (1, 1)), (1,))


def test_a_scheme_must_add_up_and_is_scaled_to_a_paper():
    text = "question: Q\nanswer: A\nscheme: {One: 1, Two: 2}\n"
    assert "adds up to 3" in refusal(text + "marks: 4")
    assert theory_marks(solve_text(text + "marks: 3"), 6).scheme == (("One", 2), ("Two", 4))
