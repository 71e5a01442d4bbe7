"""Solve a whole course and gather every fault in it at once."""

from __future__ import annotations

from dataclasses import dataclass, field

from workings.errors import SpecError, located, raise_all
from workings.exam import marks, papers, variants
from workings.prose.characters import text_latex
from workings.solving.calling import faults_in_defaults
from workings.solving.question import solve_question
from workings.solving.solved import Context, Solved
from workings.spec.course import Course
from workings.spec.models import Located, Question


@dataclass
class Review:
    course: Course
    context: Context
    solved: dict[str, Solved] = field(default_factory=dict)
    faults: list[SpecError] = field(default_factory=list)

    @property
    def warnings(self) -> list[SpecError]:
        return [warning for solved in self.solved.values() for warning in solved.warnings]

    def require_sound(self) -> None:
        raise_all(self.faults)


def context_of(course: Course) -> Context:
    return Context(course.settings, course.folder)


def checked(question: Question, context: Context) -> Solved:
    """The question with its written numbers, once its marks and variants are known to make sense too."""
    solved = solve_question(question, context)
    if question.is_problem:
        marks.step_marks(solved, question.marks)
        variants.unmet_requirements(solved)
    variants.options(question, context)
    return solved


def reviewed(course: Course) -> Review:
    review = Review(course, context_of(course), faults=[*course.faults, *faults_in_defaults(course.settings)])
    for question in course.questions:
        try:
            review.solved[question.id] = checked(question, review.context)
        except SpecError as error:
            review.faults.append(error)
    for spec in (course.settings, *course.papers.values()):
        try:
            _proof(spec)
        except SpecError as error:
            review.faults.append(error)
    for paper in course.papers.values():
        try:
            papers.planned(paper, course)
        except SpecError as error:
            review.faults.append(error)
    return review


def _proof(spec: Located) -> None:
    """Titles and names must be printable too."""

    def proof(value: object, *path: str | int) -> None:
        if isinstance(value, str):
            with located(spec.where.at(*path)):
                text_latex(value)
        elif isinstance(value, dict | tuple):
            for key, item in value.items() if isinstance(value, dict) else enumerate(value):
                if key not in ("logo", "questions"):
                    proof(item, *path, key)

    proof(spec.model_dump())
