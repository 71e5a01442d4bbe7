"""A question's own tables, and reading between their rows."""

import pytest

from support import number, refusal, solve_text
from workings.course.marks import step_marks
from workings.engine.steps import names_found
from workings.page.appendices.data_tables import tables_used
from workings.page.questions import entry
from workings.prose.blocks import Grid

TABLE = """tables:
  oil:
    columns: [grade, T (°C), p (psi), k]
    rows: [[A, 20, 10, 1.0001], [A, 60, 30, 1.0009], [B, 20, 50, 3], [B, 60, 100, 5]]
"""


def spec(look_up, given="t: 30 °C"):
    return f"{TABLE}given: {{{given}}}\nsteps:\n- {{look-up: oil, take: {{k: k}}, {look_up}}}"


@pytest.mark.parametrize(
    ("look_up", "given", "k"),
    [
        ("interpolate: {T: t}, where: grade = B", "t: 30 °C", 3.5),
        ("interpolate: {T: t}, where: grade = A", "t: 30 °C", 1.0003),
        ("interpolate: {T: 60 °C}, where: grade = B", "t: 30 °C", 5),
        ("interpolate: {p: q}", "q: 100 psi", 5),
        ("interpolate: {p: 2*q}", "q: 50 psi", 5),
        ("interpolate: {p: 1.5*q}", "q: 50 psi", 4),
        ("where: T <= t, row: last", "t: 30 °C", 3),
        ("where: T <= t", "t: 30 °C", 1.0001),
    ],
)
def test_what_is_read(look_up, given, k):
    assert number(solve_text(spec(look_up, given)), "k") == k


@pytest.mark.parametrize(
    ("look_up", "message"),
    [
        ("interpolate: {T: 61 °C}, where: grade = B", "runs from 20 °C to 60 °C. A table is never extrapolated"),
        ("interpolate: {T: t}", "several rows with T = 20 °C"),
        ("interpolate: {p: t}", "is a stress or pressure, but 30 °C is not"),
        ("interpolate: {grade: t}", "does not hold numbers"),
        ("interpolate: {Z: t}", "has no column `Z`"),
        ("interpolate: {T: t}, row: last", "Keep one"),
    ],
)
def test_refusals(look_up, message):
    assert message in refusal(spec(look_up))


def test_a_short_row_is_reported_at_its_line():
    assert refusal(spec("row: last").replace(", 100, 5]", "]")).startswith("spec.yaml:4")


def test_it_is_printed_with_the_question_and_not_in_the_appendix():
    solved = solve_text(spec("interpolate: {p: 20 psi}"))
    assert [len(block.rows) for block in entry(solved).statement if isinstance(block, Grid)] == [4]
    assert tables_used(solved) == []


def test_parts_read_the_questions_table():
    solved = solve_text(f"{TABLE}parts:\n- steps: [{{look-up: oil, interpolate: {{p: 75 psi}}, take: {{k: k}}}}]")
    assert number(solved, "a.k") == 4


def test_the_value_at_which_a_table_is_read_earns_marks():
    steps = "[{let: q = 3*r}, {look-up: oil, interpolate: {p: q}, take: {k: k}}]"
    solved = solve_text(f"{TABLE}marks: 4\ngiven: {{r: 25 psi}}\nsteps: {steps}")
    shares = zip(solved.solution.steps, step_marks(solved, 4), strict=True)
    assert [names_found(step) for step, marks in shares if marks] == [("q",), ("k",)]
