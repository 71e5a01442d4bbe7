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
from workings.spec.models import Settings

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
    chapters = [chapter for chapter in course.chapters if chapter.questions]
    return Book(masthead(course), tuple(_chapter(n + 1, chapter, solved, course) for n, chapter in enumerate(chapters)))


def _group(solved: SolvedQuestion) -> int:
    return 2 if solved.question.is_problem else int((solved.question.marks or 0) > _SHORT_ANSWER_MARKS)


def _chapter(number: int, chapter: Chapter, solved: Mapping[str, SolvedQuestion], course: Course) -> BookChapter:
    """A lone file keeps its own order, and numbers its questions from 1."""
    questions = [solved[question.id] for question in chapter.questions]
    if course.is_lone_file:
        entries = tuple(entry(one, str(index + 1)) for index, one in enumerate(questions))
        return BookChapter(number, chapter.id, chapter.title, (Group("", entries),))
    labelled = [(_group(one), entry(one, f"{number}.{i + 1}")) for i, one in enumerate(sorted(questions, key=_group))]
    groups = (Group(title, tuple(one for own, one in labelled if own == kind)) for kind, title in enumerate(_GROUPS))
    return BookChapter(number, chapter.id, chapter.title, tuple(group for group in groups if group.entries))
