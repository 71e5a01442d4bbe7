"""What an export sets: a course, a lone file or a paper, with the numbers that were asked for."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from workings.page.book import Book, BookChapter, Group, Masthead
from workings.page.script import Script, ScriptSection
from workings.solving.solved import SolvedQuestion
from workings.spec.course import Course


@dataclass(frozen=True)
class Edition:
    """A paper has a `script`, and its `book` is one chapter with a group for each section."""

    course: Course
    solved: Mapping[str, SolvedQuestion]
    book: Book
    script: Script | None = None

    @property
    def is_whole_course(self) -> bool:
        return self.script is None and not self.course.is_lone_file

    @property
    def particulars(self) -> list[str]:
        """What stands under the title."""
        settings, semester = self.book.masthead.settings, self.book.masthead.semester
        lines = (settings.subject_code, settings.branch, semester, self.script.date if self.script else None)
        return [line for line in lines if line]


def section_heading(section: ScriptSection) -> str:
    return f"{section.number}. {f'{section.title}. ' if section.title else ''}{section.rubric}"


def paper_as_book(name: str, script: Script, masthead: Masthead) -> Book:
    groups = tuple(
        Group(
            f"{section_heading(section)} [{section.mark_line}]",
            tuple(entry for place in section.places for entry in place.entries),
        )
        for section in script.sections
    )
    title = ", ".join(filter(None, [script.title, script.set_name and f"set {script.set_name}", script.roll]))
    return Book(masthead, (BookChapter(1, name, title, groups),))
