"""The courses under specs/ are whole, and build cleanly."""

import collections
import shutil

import pytest

from support import COURSE, ROOT, assert_calculator_true, assert_clear, pdf_pages, run
from workings.course.solved_course import solved_course
from workings.course.trials import tried
from workings.library.finder import procedure_names
from workings.papers.plan import planned
from workings.spec.course import load


@pytest.fixture(scope="module")
def review():
    found = solved_course(load(COURSE)[0])
    assert (found.faults, found.warnings) == ([], [])
    return found


def problems(review):
    return [question for question in review.course.questions if question.is_problem]


def test_the_course_covers_the_syllabus(review):
    theory = [one for one in review.course.questions if not one.is_problem]
    assert len(theory) >= 121
    assert all(one.scheme for one in theory)
    assert sum(bool(one.figure) for one in theory) >= 63
    assert sum(one.use is None for one in problems(review)) >= 3
    for chapter in review.course.chapters[1:]:
        assert sum(one.is_problem for one in chapter.questions) >= 2


def test_the_courses_use_every_procedure():
    questions = [question for course in load(ROOT / "specs") for question in course.questions]
    assert set(procedure_names()) - {one.use for question in questions for one in (question, *question.parts)} == set()


def test_every_problem_is_tagged_expected_true_and_clearly_drawn(review):
    for one in problems(review):
        assert all([one.marks, one.outcome, one.level, one.expect, one.vary]), one.id
        assert_calculator_true(review.solved[one.id])
        assert_clear(*review.solved[one.id].figures)


def test_the_second_course_is_whole_true_and_clearly_drawn():
    found = solved_course(load(ROOT / "specs/machine-design-2")[0])
    assert (found.faults, found.warnings) == ([], [])
    assert len(problems(found)) >= 45
    assert all(one.scheme for one in found.course.questions if not one.is_problem)
    for one in problems(found):
        assert all([one.marks, one.outcome, one.level, one.expect, one.vary]), one.id
        assert_calculator_true(found.solved[one.id])
        assert_clear(*found.solved[one.id].figures)
    assert planned(found.course.papers["end-semester"], found.course).full_marks == 100


def test_every_problem_has_variants(review):
    for one in problems(review):
        trials = tried(one, review.context, 4)
        assert not trials.failures
        assert len(trials.different) > 1, one.id


def test_the_errata_are_the_five_known_faults_and_no_rounding(review):
    first = {one.id: (one.errata[0].name, one.errata[0].published) for one in review.solved.values() if one.errata}
    assert first == {
        "boiler-1600mm-circumferential": ("t", "53.6 mm"),
        "spring-500n": ("d", "5.385 mm"),
        "spring-1000n": ("p", "8.25 mm"),
        "lap-6mm-triple": ("p", "62.1 mm say 63 mm"),
        "butt-10mm-single-row": ("p", "58.75 mm say 60 mm"),
    }


def test_the_internal_assessment_is_that_of_2022(review):
    plans = {name: planned(paper, review.course) for name, paper in review.course.papers.items()}
    assert {name: plan.full_marks for name, plan in plans.items()} == {
        "internal-assessment": 20,
        "end-semester": 100,
        "quiz": 20,
    }
    assert len(plans["internal-assessment"].leaves) == 10
    for leaf in plans["internal-assessment"].leaves:
        assert f"2022 internal {leaf.number.label}" in leaf.question.asked


def test_they_build_with_no_warning_and_no_overfull_line(tmp_path, monkeypatch):
    """Where `make` has run, its cache saves setting hundreds of pages again."""
    if (ROOT / "output/.workings-cache").is_dir():
        shutil.copytree(ROOT / "output/.workings-cache", tmp_path / ".workings-cache")
    monkeypatch.chdir(ROOT)
    result = run("build", "specs", "-o", tmp_path)
    assert (result.exit_code, result.stderr) == (0, "")
    assert collections.Counter(line.rsplit("/", 1)[1] for line in result.stdout.splitlines())["booklet.pdf"] == len(
        load(ROOT / "specs")
    )
    key = " ".join(pdf_pages(tmp_path / "machine-design/papers/internal-assessment-key.pdf")).replace(" ", "")
    assert "η=62.5%" in key
    assert "86.09mm" in key and "taked=90mm" in key
    assert len(pdf_pages(tmp_path / "machine-design/papers/end-semester-scheme.pdf")) <= 6
