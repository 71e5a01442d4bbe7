"""What an export sets: a course, a lone file or a paper, with the numbers that were asked for."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from workings.page.book import Book, BookChapter, Group, Masthead
from workings.page.paper_rows import Asked, Rubric
from workings.page.script import Script
from workings.prose.blocks import plain_text
from workings.solving.solved import SolvedQuestion
from workings.spec.course import Course


@dataclass(frozen=True)
class Edition:
    """A paper has a `script`, and its `book` is one chapter with a group for each heading."""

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


def paper_as_book(name: str, script: Script, masthead: Masthead) -> Book:
    """Each heading and instruction starts a group, as does an OR that the labels do not show."""
    groups = [Group("", ())]
    for row in script.rows:
        if isinstance(row, Asked):
            groups[-1] = Group(groups[-1].title, (*groups[-1].entries, row.entry))
        elif isinstance(row, Rubric):
            words = [*row.numbers, plain_text(row.words), row.mark_line and f"[{row.mark_line}]"]
            groups.append(Group(" ".join(filter(None, words)), ()))
        elif script.has_body:
            groups.append(Group("OR", ()))
    title = ", ".join(filter(None, [script.title, script.set_name and f"set {script.set_name}", script.roll]))
    return Book(masthead, (BookChapter(1, name, title, tuple(one for one in groups if one.title or one.entries)),))
