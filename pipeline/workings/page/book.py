"""A solved course in the order of its booklet."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

from workings.engine.steps import Figure, Text
from workings.page.parts import PrintedQuestion
from workings.page.questions import entry
from workings.prose.blocks import Block
from workings.prose.reader import read_prose
from workings.solving import illustrations
from workings.solving.solved import SolvedQuestion
from workings.spec.course import Chapter, Course
from workings.spec.models import Question, Settings

_SHORT_ANSWER_MARKS = 3
_GROUPS = ("Short answers", "Long answers", "Problems")


@dataclass(frozen=True)
class Group:
    title: str
    entries: tuple[PrintedQuestion, ...]


@dataclass(frozen=True)
class BookChapter:
    number: int
    id: str
    title: str
    groups: tuple[Group, ...]

    @property
    def entries(self) -> list[PrintedQuestion]:
        return [one for group in self.groups for one in group.entries]


@dataclass(frozen=True)
class Masthead:
    """What a course prints about itself on covers and papers."""

    settings: Settings
    logo: Figure | None
    preface: tuple[Block, ...]

    @property
    def semester(self) -> str | None:
        typed = self.settings.semester
        return f"Semester {typed}" if re.fullmatch(r"\d+|[IVX]+", typed or "") else typed


@dataclass(frozen=True)
class Book:
    masthead: Masthead
    chapters: tuple[BookChapter, ...]

    @property
    def entries(self) -> list[PrintedQuestion]:
        return [one for chapter in self.chapters for one in chapter.entries]


def masthead(course: Course) -> Masthead:
    settings, where = course.settings, course.settings.where
    logo = settings.logo and illustrations.image(settings.logo, where.at("logo"), course.folder)
    preface = read_prose(Text(settings.preface or "", place=where.at("preface")))
    return Masthead(settings, Figure(str(logo), is_image=True) if logo else None, preface)


def book(course: Course, solved: Mapping[str, SolvedQuestion]) -> Book:
    return book_of(course, {name: entry(solved[name], label) for name, label in labels(course).items()})


def book_of(course: Course, printed: Mapping[str, PrintedQuestion]) -> Book:
    chapters = [chapter for chapter in course.chapters if chapter.questions]
    laid_out = (_chapter(number, one, printed, course.is_lone_file) for number, one in enumerate(chapters, 1))
    return Book(masthead(course), tuple(laid_out))


def labels(course: Course) -> dict[str, str]:
    """Each question's number, in the booklet's order. A lone file keeps its own order, and numbers from 1."""
    if course.is_lone_file:
        return {question.id: str(index) for index, question in enumerate(course.questions, 1)}
    chapters = [chapter.questions for chapter in course.chapters if chapter.questions]
    return {
        question.id: f"{number}.{index}"
        for number, questions in enumerate(chapters, 1)
        for index, question in enumerate(sorted(questions, key=_group), 1)
    }


def _group(question: Question) -> int:
    marks = question.marks or sum(part.marks or 0 for part in question.parts)
    return 2 if question.is_problem else int(marks > _SHORT_ANSWER_MARKS)


def _chapter(number: int, chapter: Chapter, printed: Mapping[str, PrintedQuestion], is_lone_file: bool) -> BookChapter:
    if is_lone_file:
        groups = [Group("", tuple(printed[question.id] for question in chapter.questions))]
    else:
        groups = [
            Group(title, tuple(printed[question.id] for question in chapter.questions if _group(question) == kind))
            for kind, title in enumerate(_GROUPS)
        ]
    return BookChapter(number, chapter.id, chapter.title, tuple(group for group in groups if group.entries))
