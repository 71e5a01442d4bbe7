"""A course as it was last saved. Only what changed is solved again, and a question keeps its last good working."""

from __future__ import annotations

from dataclasses import dataclass, field

from workings.course.solved_course import SolvedCourse, checked, context_of, faults_beyond_questions
from workings.errors import SpecError, gathered
from workings.solving.solved import Context, SolvedQuestion
from workings.spec.base_model import Located
from workings.spec.course import Course
from workings.spec.models import Question
from workings.spec.step_model import all_steps


@dataclass(frozen=True)
class LiveQuestion:
    """`good` is the last working that had no fault, which may be of an earlier `question`."""

    question: Question
    good: SolvedQuestion | None
    fault: SpecError | None = None
    # Its file has a fault, so it could not be read at the last save.
    is_unread: bool = False


@dataclass
class LiveCourse:
    course: Course
    context: Context
    questions: dict[str, LiveQuestion] = field(default_factory=dict)
    # Those whose working changed at the last save, in the course's order.
    changed: list[str] = field(default_factory=list)
    other_faults: list[SpecError] = field(default_factory=list)

    @property
    def faults(self) -> list[SpecError]:
        own = (one.fault for one in self.questions.values() if one.fault)
        return [*self.course.faults, *self.other_faults, *own]


def updated(course: Course, before: LiveCourse | None, *, files_changed: bool = False) -> LiveCourse:
    """`files_changed` is for a save that the specs do not show, such as an image's."""
    live = LiveCourse(course, context_of(course))
    is_all_new = before is None or _shared(before.course) != _shared(course)
    methods = _changed_methods(before.course, course) if before else set()
    for question in course.questions:
        old = before.questions.get(question.id) if before else None
        is_edited = old is None or not _is_same(old.question, question)
        if old and not (is_edited or is_all_new or _must_be_solved_again(old, question, methods, files_changed)):
            live.questions[question.id] = old
            continue
        now = live.questions[question.id] = _solved(question, live.context, old.good if old else None)
        if before and (old is None or is_edited or _outcome(old) != _outcome(now)):
            live.changed.append(question.id)
    if before:
        live.questions |= _unreadable(before, live)
    if before and not (is_all_new or methods or before.other_faults) and _papers(before.course) == _papers(course):
        return live
    solved = {name: one.good for name, one in live.questions.items() if one.good and not one.fault}
    live.other_faults = faults_beyond_questions(SolvedCourse(course, live.context, solved))
    return live


def _solved(question: Question, context: Context, last_good: SolvedQuestion | None) -> LiveQuestion:
    faults: list[SpecError] = []
    with gathered(faults):
        return LiveQuestion(question, checked(question, context))
    return LiveQuestion(question, last_good, faults[0])


def _is_same(old: Located, new: Located) -> bool:
    return old is new or old.model_dump_json() == new.model_dump_json()


def _must_be_solved_again(old: LiveQuestion, question: Question, methods: set[str], files_changed: bool) -> bool:
    """A message has a line number, which an edit above it moves."""
    if old.good is None or old.fault or old.is_unread:
        return True
    has_moved_warnings = bool(old.good.warnings) and old.question is not question
    has_new_image = files_changed and any(figure.is_image for figure in old.good.figures)
    # One of the course's methods may include another, which is then not among those that the working names.
    uses_a_changed_method = any(one.name in methods or (methods and one.is_the_courses) for one in old.good.procedures)
    includes_one = bool(methods) and any(step.include for step, _ in all_steps(question.steps))
    return includes_one or has_moved_warnings or has_new_image or uses_a_changed_method


def _outcome(one: LiveQuestion) -> object:
    return one.fault.message if one.fault else one.good and one.good.solution.steps


def _unreadable(before: LiveCourse, live: LiveCourse) -> dict[str, LiveQuestion]:
    """Questions that are missing only because their file has a fault."""
    files = {fault.place.file for error in live.course.faults for fault in error.faults if fault.place}
    return {
        name: LiveQuestion(one.question, one.good, is_unread=True)
        for name, one in before.questions.items()
        if name not in live.questions and one.question.where.file in files
    }


def _shared(course: Course) -> tuple[str, str]:
    return course.settings.model_dump_json(), repr(course.tables)


def _papers(course: Course) -> object:
    marks = [(question.id, question.marks) for question in course.questions]
    return marks, {name: paper.model_dump_json() for name, paper in course.papers.items()}


def _changed_methods(before: Course, after: Course) -> set[str]:
    def written(course: Course, name: str) -> str | None:
        method = course.methods.get(name)
        return method.model_dump_json() if isinstance(method, Located) else None

    return {name for name in {*before.methods, *after.methods} if written(before, name) != written(after, name)}
