"""Solve a whole course and gather every fault in it at once."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field

from workings.course import marks, variants
from workings.engine.steps import Text
from workings.errors import SpecError, gathered, no_traceback, raise_all
from workings.papers import plan
from workings.papers.draws import Draw, asked_draw
from workings.prose.characters import text_latex
from workings.slips.options import with_options
from workings.solving import illustrations
from workings.solving.course_faults import course_faults
from workings.solving.proofing import proof_text
from workings.solving.question import solve_question
from workings.solving.solved import Context, SolvedQuestion
from workings.spec.base_model import Located
from workings.spec.course import Chapter, Course
from workings.spec.models import Question
from workings.spec.paper import Paper
from workings.spec.source import Key

_MARKDOWN = ("preface", "instructions", "outcomes")
_NOT_PRINTED = ("logo", "defaults", "id", "chapter")


@dataclass
class SolvedCourse:
    course: Course
    context: Context
    solved: dict[str, SolvedQuestion] = field(default_factory=dict)
    faults: list[SpecError] = field(default_factory=list)
    # The variants of fresh papers, which are drawn to check them and again wanted to print them.
    drawn: dict[tuple[str, Draw | None], tuple[Question, SolvedQuestion]] = field(default_factory=dict)
    # Questions and papers that an earlier build found sound. They are worked only if they are asked for.
    sound_questions: Collection[str] = ()
    sound_papers: Collection[str] = ()

    def is_sound(self, question: Question) -> bool:
        return question.id in self.solved or question.id in self.sound_questions

    def as_written(self, name: str) -> SolvedQuestion:
        if name not in self.solved:
            self.solved[name] = checked(next(one for one in self.course.questions if one.id == name), self.context)
        return self.solved[name]

    def variant(self, question: Question, draw: Draw | None) -> SolvedQuestion:
        before = self.drawn.get((question.id, draw))
        return before[1] if before and before[0] == question else variants.variant(question, self.context, draw)

    @property
    def warnings(self) -> list[SpecError]:
        doubts = [one for one in self.course.warnings if str(one) not in map(str, self.faults)]
        return [*doubts, *(warning for solved in self.solved.values() for warning in solved.warnings)]


def context_of(course: Course) -> Context:
    return Context(course.settings, course.folder, course.tables, course.methods)


def checked(question: Question, context: Context) -> SolvedQuestion:
    """The question with its written numbers, once its marks and variants are known to make sense too."""
    solved = solve_question(question, context)
    faults: list[SpecError] = []
    with no_traceback(question.where.at()):
        if question.is_problem:
            with gathered(faults):
                marks.step_marks(solved, question.marks)
            with gathered(faults):
                variants.unmet_requirements(solved)
        with gathered(faults):
            variants.options(question, context)
    raise_all(faults)
    return with_options(solved, question, None)


def solved_course(
    course: Course,
    sound_questions: Collection[str] = (),
    sound_papers: Collection[str] = (),
    on_solved: Callable[[SolvedQuestion], object] | None = None,
) -> SolvedCourse:
    context = context_of(course)
    review = SolvedCourse(course, context, faults=list(course.faults))
    review.sound_questions, review.sound_papers = sound_questions, sound_papers
    for question in (one for one in _wanted(course) if one.id not in sound_questions):
        with gathered(review.faults):
            review.solved[question.id] = checked(question, review.context)
        if on_solved and question.id in review.solved and not review.faults:
            on_solved(review.solved[question.id])
    review.faults += faults_beyond_questions(review)
    return review


def faults_beyond_questions(review: SolvedCourse) -> list[SpecError]:
    """Those in the course's methods, its settings and its papers."""
    course, settings, faults = review.course, review.course.settings, course_faults(review.context)
    if settings.logo:
        with gathered(faults):
            illustrations.image(settings.logo, settings.where.at("logo"), course.folder)
    for spec in (settings, *course.papers.values()):
        _proof(spec, spec.model_dump(), (), faults)
    for paper in (one for name, one in course.papers.items() if name not in review.sound_papers):
        with gathered(faults), no_traceback(paper.where.at()):
            questions = plan.planned(paper, course).questions
            for question in questions:
                if question.options and review.is_sound(question):
                    with_options(review.as_written(question.id), question, None)
            for question in questions if paper.fresh else ():
                if question.varies and review.is_sound(question):
                    draw = asked_draw(paper, None)
                    review.drawn[question.id, draw] = question, review.variant(question, draw)
    return faults


def sound_courses(courses: Iterable[Course]) -> list[SolvedCourse]:
    """Or else every fault in all of them, at once."""
    reviews = [solved_course(course) for course in courses]
    raise_all(fault for review in reviews for fault in review.faults)
    return reviews


def _wanted(course: Course) -> list[Question]:
    """Where the path was a paper, only the questions that can be on it."""
    if course.chosen_paper is None:
        return course.questions
    return [question for _, question in questions_for(course.papers[course.chosen_paper], course)]


def questions_for(paper: Paper, course: Course) -> list[tuple[Chapter, Question]]:
    """Those that the paper names, and all of each chapter that it draws from."""
    nodes = [node for top in paper.nodes for node in top.walk()]
    named, drawn = {node.id for node in nodes}, {node.chapter for node in nodes}
    return [
        (chapter, question)
        for chapter in course.chapters
        for question in chapter.questions
        if question.id in named or drawn & {chapter.id, chapter.title}
    ]


def _proof(spec: Located, value: object, path: tuple[Key, ...], faults: list[SpecError]) -> None:
    """Titles and names must be printable too."""
    if isinstance(value, str):
        place = spec.where.at(*path)
        with gathered(faults, place):
            if path[0] in _MARKDOWN or path[-1] == "instruction":
                proof_text(Text(value, place=place), spec.where)
            else:
                text_latex(value)
    elif isinstance(value, dict | tuple):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            if path in (("fields",), ("boxes",), ("outcomes",)):
                _proof(spec, key, (*path, key), faults)
            if key not in _NOT_PRINTED and not (key == "questions" and path[:1] == ("sections",)):
                _proof(spec, item, (*path, key), faults)
