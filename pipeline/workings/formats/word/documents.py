"""A course, a paper or a paper's key as pandoc nodes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from workings.course.marks import NOTE_TO_EXAMINERS, marks_in_words
from workings.formats.gallery import Gallery
from workings.formats.word import nodes
from workings.formats.word.answers import Answers, statement, worth
from workings.formats.word.nodes import TAB, Cell, Node, cell, heading, inlines, paragraph, strong, text
from workings.page.edition import Edition, section_heading
from workings.page.parts import PrintedQuestion
from workings.page.script import Script
from workings.prose.blocks import Grid, Words

_TALLEST_LOGO = 18.0
_NARROW_COLUMN = 0.09


def document(editions: Sequence[Edition], key: bool) -> list[Node]:
    found = []
    for number, edition in enumerate(editions):
        answers = Answers(Gallery("png", edition.solved.values()), key)
        found += [paragraph("New Page", text("\u00a0"))] * (number > 0)
        if edition.script is None:
            found += _book(edition, answers, f"course{number + 1}")
        else:
            found += _paper_heading(edition, edition.script, answers)
            found += _key(edition.script, answers) if key else _paper(edition.script, answers)
    return found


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
            yield from [heading(2, text(group.title))] * bool(group.title)
            yield from (one for entry in group.entries for one in answers.entry(entry))


def _paper_heading(edition: Edition, script: Script, answers: Answers) -> Iterator[Node]:
    yield from _institution(edition, answers)
    title = script.title + ": answer key" * answers.key
    yield paragraph("Paper Line", text(title), strong(text(f"\u2003Set {script.set_name}" if script.set_name else "")))
    yield paragraph("Paper Title", text(edition.book.masthead.settings.title))
    if edition.particulars:
        yield paragraph("Centred", text(", ".join(edition.particulars)))
    time, full = f"Time: {script.duration}" if script.duration else "", marks_in_words(script.full_marks)
    lines = [[text(time), TAB, text(f"Full marks: {full}")]]
    if script.roll or not answers.key:
        roll = strong(text(script.roll)) if script.roll else text("_" * 16)
        lines.append([text("" if answers.key else f"Name: {'_' * 36}"), TAB, text("Roll no.: "), roll])
    yield from (paragraph("Particulars", *line) for line in lines)


def _paper(script: Script, answers: Answers) -> Iterator[Node]:
    if script.instructions:
        yield nodes.node("BulletList", [cell(*inlines(line), style="Instruction") for line in script.instructions])
    narrow = [("right", _NARROW_COLUMN)] * (len(script.columns) + 1)
    columns = [("left", 0.07), ("default", 0.93 - _NARROW_COLUMN * len(narrow)), *narrow]
    titles = ["", "", *map(str.capitalize, script.columns), "Marks"] if script.columns else []
    for section in script.sections:
        yield paragraph("Section", text(section_heading(section)), TAB, text(f"[{section.mark_line}]"))
        rows: list[list[Cell]] = []
        for place in section.places:
            for index, entry in enumerate(place.entries):
                rows += [[cell(), cell(text("OR"), style="Or"), *(cell() for _ in narrow)]] * (index > 0)
                rows.append(_asked(entry, "" if index else place.letter, script.columns, answers))
        yield nodes.table("Asked", columns, rows, [cell(text(title), style="Tags") for title in titles])


def _asked(entry: PrintedQuestion, letter: str, columns: Sequence[str], answers: Answers) -> list[Cell]:
    words = statement(entry, "Cell")
    words += [
        paragraph("Figure", nodes.picture(answers.gallery.image(one.figure), widest=138 - 16 * len(columns)))
        for one in entry.question_drawings
    ]
    tags = [cell(text(getattr(entry, column) or "")) for column in columns]
    return [cell(text(letter)), words, *tags, cell(worth(entry.marks))]


def _key(script: Script, answers: Answers) -> Iterator[Node]:
    yield paragraph("Instruction", text(NOTE_TO_EXAMINERS))
    for section in script.sections:
        yield paragraph("Section", text(section_heading(section)), TAB, text(f"[{section.mark_line}]"))
        yield from (one for place in section.places for entry in place.entries for one in answers.entry(entry))
    for title, totals in (("Outcome", script.marks_by_outcome), ("Level", script.marks_by_level)):
        if totals:
            yield paragraph("Step", text(f"Marks by {title.lower()}, counting every question offered"))
            head = tuple((Words(label or "none"),) for label in (title, *totals))
            row = tuple((Words(marks),) for marks in ("Marks", *map(marks_in_words, totals.values())))
            yield from nodes.blocks(Grid(head, (row,), ("left", *["center"] * len(totals))))
