"""All that follows the chapters."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from workings.page.appendices.data_tables import PrintedTable
from workings.page.appendices.errata import Correction
from workings.page.appendices.formulas import Topic, formula_sheet, legend
from workings.page.appendices.past_papers import PastPaper, by_past_paper, most_asked
from workings.page.book import Book, BookChapter
from workings.page.galleys import Galley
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


def back_of(book: Book, galleys: Mapping[str, Galley]) -> Back:
    entries = book.entries
    sheets = (
        (chapter, formula_sheet([(one, galleys[one.id].formulas) for one in chapter.entries]))
        for chapter in book.chapters
    )
    return Back(
        tuple((chapter, topics) for chapter, topics in sheets if topics),
        tuple(dict(pair for one in entries for pair in galleys[one.id].tables).values()),
        by_past_paper(entries),
        most_asked(entries),
        tuple(correction for one in entries for correction in galleys[one.id].errata),
    )
