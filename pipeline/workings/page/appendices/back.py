"""All that follows the chapters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from workings.course.marks import labelled_leaves
from workings.course.solved_course import SolvedCourse
from workings.page.appendices.data_tables import PrintedTable, tables_used
from workings.page.appendices.errata import Correction, correction
from workings.page.appendices.formulas import Topic, formula_sheet, legend
from workings.page.appendices.past_papers import PastPaper, by_past_paper, most_asked
from workings.page.book import Book, BookChapter
from workings.page.parts import PrintedQuestion
from workings.prose.blocks import Inlines, Maths


@dataclass(frozen=True)
class Back:
    formula_sheets: tuple[tuple[BookChapter, tuple[Topic, ...]], ...]
    tables: tuple[PrintedTable, ...]
    past_papers: tuple[PastPaper, ...]
    most_asked: tuple[PrintedQuestion, ...]
    errata: tuple[Correction, ...]

    @staticmethod
    def symbols_of(topics: Sequence[Topic]) -> list[tuple[Maths, list[Inlines]]]:
        return legend(topics)


def back_of(book: Book, review: SolvedCourse) -> Back:
    solved, entries = review.solved, book.entries
    sheets = ((chapter, formula_sheet([(one, solved[one.id]) for one in chapter.entries])) for chapter in book.chapters)
    return Back(
        tuple((chapter, topics) for chapter, topics in sheets if topics),
        tables_used(solved[one.id] for one in entries),
        by_past_paper(entries),
        most_asked(entries),
        tuple(
            correction(leaf, replace(one, label=label), review.context)
            for one in entries
            for leaf, label, _ in labelled_leaves(solved[one.id], one.label, None)
            if leaf.errata
        ),
    )
