"""A paper and its key as pandoc nodes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from workings.course.marks import NOTE_TO_EXAMINERS, marks_in_words
from workings.formats.word import nodes
from workings.formats.word.answers import Answers, statement, worth
from workings.formats.word.nodes import TAB, Cell, Node, cell, inlines, paragraph, strong, text
from workings.page.edition import Edition
from workings.page.paper_rows import Asked, Or, Rubric
from workings.page.script import Script
from workings.prose.blocks import Grid, Words

# As shares of the page, whose width is in mm.
_NARROW_COLUMN, _BOX = 0.09, 0.038
_PAGE = 170


def boxes(script: Script) -> Iterator[Node]:
    for name, count in script.boxes.items():
        row = [
            cell(nodes.span("Label", text(f"{name}\u2002"))),
            *(cell(text("\u00a0"), style="Box") for _ in range(count)),
        ]
        yield nodes.table("Asked", [("right", 1 - _BOX * count), *[("left", _BOX)] * count], [row])
        yield paragraph("After Table", text("\u00a0"))


def particulars(edition: Edition, script: Script, kind: str = "") -> Iterator[Node]:
    """`kind` names what is not the paper itself, such as its answer key."""
    title = f"{script.title}: {kind}" if kind else script.title
    yield paragraph("Paper Line", text(title), strong(text(f"\u2003Set {script.set_name}" if script.set_name else "")))
    yield paragraph("Paper Title", text(edition.book.masthead.settings.title))
    if edition.particulars:
        yield paragraph("Centred", text(", ".join(edition.particulars)))
    if fields := [f"{name}:\u00a0{value or '_' * 18}" for name, value in script.fields.items() if value or not kind]:
        yield paragraph("Centred", text("\u2003 \u2003".join(fields)))
    time, full = f"Time: {script.duration}" if script.duration else "", marks_in_words(script.full_marks)
    yield paragraph("Particulars", text(time), TAB, text(f"Full marks: {full}"))
    if script.roll or (script.asks_for_name and not kind):
        roll = strong(text(script.roll)) if script.roll else text("_" * 16)
        yield paragraph("Particulars", text("" if kind else f"Name: {'_' * 36}"), TAB, text("Roll no.: "), roll)


def paper(script: Script, answers: Answers) -> Iterator[Node]:
    if script.instructions:
        yield nodes.node("BulletList", [cell(*inlines(line), style="Instruction") for line in script.instructions])
    for is_rubric, rows in groupby(script.rows, key=lambda row: isinstance(row, Rubric)):
        if is_rubric:
            yield from (_rubric(row, row.numbers) for row in rows if isinstance(row, Rubric))
        else:
            yield _table([row for row in rows if not isinstance(row, Rubric)], script, answers)
    if script.outcomes:
        yield paragraph("Section", text("Course outcomes"))
    for name, words in script.outcomes:
        yield paragraph("Compact", strong(text(f"{name}\u2003" if name else "")), *inlines(words))


def _rubric(row: Rubric, numbers: Sequence[str]) -> Node:
    marks = f"[{row.mark_line}]" if row.mark_line else ""
    if row.kind == "heading":
        return paragraph("Paper Heading", *inlines(row.words), text(marks and f"\u2003{marks}"))
    lead = "".join(f"{piece} " for piece in numbers if piece)
    return paragraph("Section", text(lead), *inlines(row.words), TAB, text(marks))


def _table(rows: Sequence[Asked | Or], script: Script, answers: Answers) -> Node:
    depth = max((len(row.numbers) for row in rows if isinstance(row, Asked)), default=1)
    numbers = [("left", (width + 1) / _PAGE) for width in script.number_widths[:depth]]
    narrow = [("right", _NARROW_COLUMN)] * (len(script.columns) + 1)
    share = 1 - sum(width for _, width in (*numbers, *narrow))
    cells = [
        _asked(row, depth, script.columns, answers, share * _PAGE - 3)
        if isinstance(row, Asked)
        else [*(cell() for _ in numbers), cell(text("OR"), style="Or"), *(cell() for _ in narrow)]
        for row in rows
    ]
    titles = [*[""] * (depth + 1), *script.column_headings] if script.column_headings else []
    head = [cell(text(title), style="Tags") for title in titles]
    return nodes.table("Asked", [*numbers, ("default", share), *narrow], cells, head)


def _asked(row: Asked, depth: int, columns: Sequence[str], answers: Answers, widest: float) -> list[Cell]:
    entry, (first, *rest) = row.entry, (*row.numbers, *[""] * (depth - len(row.numbers)))
    words = statement(entry, "Cell")
    for one in entry.question_drawings:
        words.append(paragraph("Figure", nodes.picture(answers.gallery.image(one.figure), widest=widest)))
        words.append(paragraph("Image Caption", *inlines(one.caption)))
    tags = [cell(text(getattr(entry, column) or "")) for column in columns]
    return [cell(strong(text(first))), *(cell(text(piece)) for piece in rest), words, *tags, cell(worth(entry.marks))]


def key(script: Script, answers: Answers) -> Iterator[Node]:
    yield paragraph("Instruction", text(NOTE_TO_EXAMINERS))
    for row in script.rows:
        if isinstance(row, Asked):
            yield from answers.entry(row.entry)
        elif isinstance(row, Rubric):
            yield _rubric(row, (row.label,) if script.has_body else row.numbers)
        elif script.has_body:
            yield paragraph("Or", text("OR"))
    for title, totals in script.totals:
        yield paragraph("Step", text(f"Marks by {title.lower()}, counting every question offered"))
        head = tuple((Words(label or "none"),) for label in (title, *totals))
        marks = tuple((Words(marks),) for marks in ("Marks", *map(marks_in_words, totals.values())))
        yield from nodes.blocks(Grid(head, (marks,), ("left", *["center"] * len(totals))))
