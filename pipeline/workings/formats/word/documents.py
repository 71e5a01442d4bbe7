"""A course, a paper or a paper's key as pandoc nodes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from workings.formats.gallery import Gallery
from workings.formats.word import nodes, papers
from workings.formats.word.answers import Answers
from workings.formats.word.nodes import Node, heading, paragraph, text
from workings.formats.word.schemes import scheme_table
from workings.page.edition import Edition
from workings.page.script import Script
from workings.page.valuation import valuation

_TALLEST_LOGO = 18.0


def document(editions: Sequence[Edition], key: bool) -> list[Node]:
    found = []
    for number, edition in enumerate(editions):
        answers = Answers(Gallery("png", edition.solved.values()), key)
        found += [paragraph("New Page", text("\u00a0"))] if number > 0 else []
        if edition.script is None:
            found += _book(edition, answers, f"course{number + 1}")
        else:
            found += _paper(edition, edition.script, answers)
    return found


def scheme_document(edition: Edition, script: Script) -> list[Node]:
    answers = Answers(Gallery("png", ()), key=True)
    heading = [*_institution(edition, answers), *papers.particulars(edition, script, "scheme of valuation")]
    return [*heading, *scheme_table(valuation(script, edition.solved))]


def _institution(edition: Edition, answers: Answers) -> Iterator[Node]:
    masthead = edition.book.masthead
    if masthead.logo:
        yield paragraph("Figure", nodes.picture(answers.gallery.image(masthead.logo), _TALLEST_LOGO))
    if masthead.settings.institution:
        yield paragraph("Paper Title", text(masthead.settings.institution))


def _book(edition: Edition, answers: Answers, anchor: str) -> Iterator[Node]:
    book, settings = edition.book, edition.book.masthead.settings
    titles = {f"{anchor}chapter{one.number}": text(f"{one.number}\u2002{one.title}") for one in book.chapters}
    if edition.is_whole_course:
        yield from _institution(edition, answers)
        yield paragraph("Title", text(settings.title))
        yield paragraph(
            "Subtitle", text("Answer key, for the teacher" if answers.key else "Questions and worked answers")
        )
        yield from (paragraph("Centred", text(line)) for line in (*edition.particulars, *settings.authors))
        yield paragraph("Section", text("Contents"))
        for target, title in titles.items():
            yield paragraph("Compact", nodes.node("Link", [nodes.attributes(), [title], [f"#{target}", ""]]))
        yield paragraph("Before Question", text("\u00a0"))
        yield from (one for block in book.masthead.preface for one in nodes.blocks(block))
    for chapter, (target, title) in zip(book.chapters, titles.items(), strict=True):
        yield (
            heading(1, title, anchor=target)
            if edition.is_whole_course
            else paragraph("Paper Title", text(chapter.title))
        )
        for group in chapter.groups:
            yield from ([heading(2, text(group.title))] if group.title else [])
            yield from (one for entry in group.entries for one in answers.entry(entry))


def _paper(edition: Edition, script: Script, answers: Answers) -> Iterator[Node]:
    if not answers.key:
        yield from papers.boxes(script)
    yield from _institution(edition, answers)
    yield from papers.particulars(edition, script, "answer key" if answers.key else "")
    yield from papers.key(script, answers) if answers.key else papers.paper(script, answers)
