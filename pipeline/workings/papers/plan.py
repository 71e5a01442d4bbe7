"""A paper's spec becomes the questions that one set or student gets, with their marks."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from workings.errors import Place, SpecError, did_you_mean, raise_all
from workings.papers.draws import Draw
from workings.spec.course import Course
from workings.spec.models import Question
from workings.spec.paper import Paper, Pick, Section


@dataclass(frozen=True)
class Slot:
    """One numbered place on a paper: a question, or alternatives with OR between them."""

    label: str
    questions: tuple[Question, ...]
    marks: float

    @property
    def labelled(self) -> list[tuple[str, Question]]:
        """Alternatives are told apart as 3(a), 3(a) OR, 3(a) OR 2."""
        return [(self.label + " OR" * (i > 0) + f" {i}" * (i > 1), one) for i, one in enumerate(self.questions)]


@dataclass(frozen=True)
class Part:
    number: int
    title: str | None
    slots: tuple[Slot, ...]
    to_answer: int

    @property
    def full_marks(self) -> float:
        """Only what a student can attempt counts."""
        return sum(sorted((slot.marks for slot in self.slots), reverse=True)[: self.to_answer])


@dataclass(frozen=True)
class Plan:
    paper: Paper
    parts: tuple[Part, ...]

    @property
    def full_marks(self) -> float:
        return sum(part.full_marks for part in self.parts)

    @property
    def slots(self) -> list[Slot]:
        return [slot for part in self.parts for slot in part.slots]

    def marks_by(self, key: str) -> dict[str, float]:
        """Marks offered under each outcome or level, alternatives included."""
        totals: dict[str, float] = {}
        for slot in self.slots:
            for question in slot.questions:
                label = getattr(question, key) or ""
                totals[label] = totals.get(label, 0) + slot.marks
        return dict(sorted(totals.items(), key=lambda item: (not item[0], len(item[0]), item[0])))


def planned(paper: Paper, course: Course, draw: Draw | None = None) -> Plan:
    by_id = {question.id: question for question in course.questions}
    raise_all(_unknown_ids(paper, course))
    used = {name for section in paper.sections for pick in section.questions for name in _named(pick)}
    parts = []
    for index, section in enumerate(paper.sections):
        groups: list[tuple[tuple[Question, ...], float]] = []
        for number, pick in enumerate(section.questions):
            place = paper.where.at("sections", index, "questions", number)
            marks = pick.marks if pick.marks is not None else section.marks
            chosen = [tuple(by_id[name] for name in _named(pick))]
            if pick.draw:
                chosen = [(one,) for one in _drawn(pick, marks, course, used, draw or Draw(paper.seed), place)]
            groups += [(questions, _marks(questions, marks, place)) for questions in chosen]
        parts.append(_part(index, section, groups, paper))
    return Plan(paper, tuple(parts))


def _named(pick: Pick) -> tuple[str, ...]:
    return (pick.id,) if pick.id else pick.either


def _unknown_ids(paper: Paper, course: Course) -> Iterator[SpecError]:
    known: Mapping[str, object] = {entry.id: entry for entry in course.entries}
    seen = set()
    for index, section in enumerate(paper.sections):
        for number, pick in enumerate(section.questions):
            place = paper.where.at("sections", index, "questions", number)
            for name in _named(pick):
                if name not in known:
                    yield SpecError(f"the course has no question `{name}`.{did_you_mean(name, known)}", place)
                elif not isinstance(known[name], Question):
                    yield SpecError(f"the question `{name}` has a fault of its own. Mend that first.", place)
                elif name in seen:
                    yield SpecError(f"`{name}` is on this paper twice. Take one out.", place)
                seen.add(name)


def _drawn(pick: Pick, marks: float | None, course: Course, used: set[str], draw: Draw, place: Place) -> list[Question]:
    """Questions written for the section's marks are drawn, if there are enough of them."""
    chapters = {name: chapter for chapter in course.chapters for name in (chapter.title, chapter.id)}
    if pick.chapter not in chapters:
        raise SpecError(
            f"the course has no chapter `{pick.chapter}`.{did_you_mean(pick.chapter or '', chapters)}", place
        )
    pool = [question for question in chapters[pick.chapter].questions if question.id not in used]
    count = pick.draw or 0
    if len(pool) < count:
        raise SpecError(
            f"`{pick.chapter}` has only {len(pool)} questions left to draw, not {count}. Draw fewer.", place
        )

    def rank(question: Question) -> tuple[float, int]:
        return abs((question.marks or 0) - marks) if marks else 0, draw.index(2**60, "draw", question.id)

    chosen = sorted(pool, key=rank)[:count]
    used.update(question.id for question in chosen)
    return chosen


def _marks(questions: tuple[Question, ...], stated: float | None, place: Place) -> float:
    if stated is not None:
        return stated
    own = {question.marks for question in questions}
    if len(own) > 1:
        raise SpecError("alternatives must carry equal marks. Give this section, or this choice, its `marks`.", place)
    if questions[0].marks is None:
        raise SpecError(f"`{questions[0].id}` has no marks. Give it, or this section, `marks`.", place)
    return questions[0].marks


def _part(index: int, section: Section, groups: list[tuple[tuple[Question, ...], float]], paper: Paper) -> Part:
    if section.any and section.any > len(groups):
        message = f"`any: {section.any}` asks for more than the {len(groups)} questions here. Add some, or lower it."
        raise SpecError(message, paper.where.at("sections", index, "any"))
    slots = tuple(
        Slot(f"{index + 1}({_letter(number)})" if len(groups) > 1 else f"{index + 1}", questions, marks)
        for number, (questions, marks) in enumerate(groups)
    )
    return Part(index + 1, section.title, slots, section.any or len(slots))


def _letter(number: int) -> str:
    return chr(ord("a") + number % 26) * (number // 26 + 1)
