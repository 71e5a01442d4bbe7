"""Every problem under tests/cases gives its `expect`, in true lines, with a clear figure."""

import pytest

from support import ROOT, assert_calculator_true, assert_clear
from workings.course.marks import step_marks
from workings.course.solved_course import checked, context_of
from workings.page.questions import entry
from workings.spec.course import load

FILES = [course for file in sorted((ROOT / "tests/cases").glob("*.yaml")) for course in load(file)]


@pytest.mark.parametrize(
    ("course", "case"), [pytest.param(c, case, id=f"{c.name}/{case.id}") for c in FILES for case in c.entries]
)
def test_case(course, case):
    assert getattr(case, "error", None) is None
    assert case.expect
    solved = checked(case, context_of(course))
    assert_calculator_true(solved)
    if case.use:
        assert_clear(*solved.figures)
        assert solved.answers
    assert sum(stage.marks for stage in entry(solved, marks=7).stages) == sum(step_marks(solved, 7)) == 7
