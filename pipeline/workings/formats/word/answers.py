"""A question and its answer as pandoc nodes. The styles that they name are in `templates/word/styles.xml`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from workings.course.marks import marks_in_words
from workings.formats.gallery import Gallery
from workings.formats.word import nodes
from workings.formats.word.equations import equation_lines
from workings.formats.word.nodes import TAB, Cell, Node, cell, inlines, paragraph, strong, text
from workings.page.parts import Datum, Drawing, Equation, PrintedQuestion, Prose, Row, Stage
from workings.prose.blocks import Paragraph, plain_text

_EQUATION_COLUMNS = (("right", 0.2), ("left", 0.74), ("right", 0.06))
# In characters: what the middle column holds.
_LONGEST_LINE = 64


def worth(marks: float | None) -> Node:
    return text(f"[{marks_in_words(marks)}]" if marks else "")


def statement(entry: PrintedQuestion, style: str) -> Cell:
    return [
        one
        for block in entry.statement
        for one in ([paragraph(style, *inlines(block.parts))] if isinstance(block, Paragraph) else nodes.blocks(block))
    ]


@dataclass(frozen=True)
class Answers:
    """`key` puts marks beside the working."""

    gallery: Gallery
    key: bool

    def entry(self, entry: PrintedQuestion) -> Iterator[Node]:
        yield from self.question(entry)
        yield from self.data("Given", entry.given, "Data")
        yield from self.data("Assume", entry.assumed, "Data")
        for stage in entry.stages:
            yield from self.stage(stage)
        yield from self.data("Answer", entry.answers, "Answer")
        if not entry.is_safe:
            yield paragraph("Answer", TAB, strong(text("Not safe:")), text(" see the checks above."))
        for caution in entry.cautions:
            yield paragraph("Answer", TAB, strong(text("Caution:")), text(" "), *inlines(caution))
        if entry.difference:
            yield paragraph("Reason", *inlines(entry.difference))
        for index, (point, marks) in enumerate(entry.scheme if self.key else ()):
            yield paragraph("Scheme", _label("Marks" if index == 0 else ""), TAB, *inlines(point), *self.beside(marks))

    def question(self, entry: PrintedQuestion) -> Iterator[Node]:
        tags = [f"Asked in {'; '.join(entry.asked)}" if entry.asked else None, entry.outcome, entry.level]
        words = statement(entry, "Question")
        words += [paragraph("Tags", text("  ·  ".join(filter(None, tags))))] if any(tags) else []
        label, marks = (cell(one, style="Question Label") for one in (text(entry.label), worth(entry.marks)))
        width = 0.09 if len(entry.label) <= 5 else 0.13
        yield paragraph("Before Question", text("\u00a0"))
        yield nodes.table("Tinted", [("left", width), ("left", 0.92 - width), ("right", 0.08)], [[label, words, marks]])
        yield paragraph("After Question", text("\u00a0"))
        for drawing in entry.question_drawings:
            yield from self.drawing(drawing)

    def beside(self, marks: float) -> list[Node]:
        return [TAB, _label(marks_in_words(marks))] if marks and self.key else []

    def data(self, title: str, data: Sequence[Datum], style: str) -> Iterator[Node]:
        for index, datum in enumerate(data):
            meaning = [*inlines(datum.meaning), TAB] if datum.meaning else []
            yield paragraph(style, _label(title if index == 0 else ""), TAB, *meaning, *inlines(datum.value))

    def stage(self, stage: Stage) -> Iterator[Node]:
        if stage.number:
            yield paragraph("Step", text(f"Step {stage.number}"), TAB, *inlines(stage.title))
        for _, run in groupby(stage.parts, key=lambda part: part.kind):
            parts = list(run)
            if rows := [row for part in parts if isinstance(part, Equation) for row in self.rows(part)]:
                yield nodes.table("Working", _EQUATION_COLUMNS, rows)
            for part in parts:
                if isinstance(part, Drawing):
                    yield from self.drawing(part)
                elif isinstance(part, Prose):
                    yield from self.prose(part, is_in_step=bool(stage.number))

    def prose(self, part: Prose, is_in_step: bool) -> list[Node]:
        if is_in_step and isinstance(part.block, Paragraph):
            return [paragraph("Reason", *inlines(part.block.parts), *self.beside(part.marks))]
        return nodes.blocks(part.block, self.beside(part.marks), [self.beside(marks) for marks in part.item_marks])

    def rows(self, equation: Equation) -> Iterator[list[Cell]]:
        """A table aligns the signs, and leaves each line an equation of its own to edit."""
        lines = [(row, line) for row in equation.rows for line in _lines(row)]
        for index, (row, line) in enumerate(lines):
            is_last, starts_row = index == len(lines) - 1, index == 0 or lines[index - 1][0] is not row
            style = "Cell" if is_last else "Kept Cell"
            left = inlines((equation.left,)) if equation.left and index == 0 else []
            lead = [cell(*left, text(f"\u00a0{row.sign.plain}" if starts_row else ""), style=style)] if row.sign else []
            marks = self.beside(equation.marks if is_last else 0)[1:]
            yield [*lead, cell(*line, style=style), cell(*marks, style=style)]

    def drawing(self, drawing: Drawing) -> Iterator[Node]:
        image = nodes.picture(self.gallery.image(drawing.figure))
        caption = [
            *inlines(drawing.full_caption),
            *([text("  "), worth(drawing.marks)] if self.key and drawing.marks else []),
        ]
        yield paragraph("Captioned Figure" if caption else "Figure", image)
        if caption:
            yield paragraph("Image Caption", *caption)


def _label(words: str) -> Node:
    return nodes.span("Label", text(words))


def _lines(row: Row) -> list[list[Node]]:
    """Word shrinks a fraction that shares its line with words, so a tall line is displayed where it stands alone."""
    lines, after = equation_lines(row.maths, _LONGEST_LINE), inlines(row.after)
    remark = [nodes.span("Remark", text("("), *inlines(row.remark), text(")"))] if row.remark else []
    if remark and len(plain_text((row.maths, *row.after, *row.remark))) <= _LONGEST_LINE:
        after, remark = [*after, text("  "), *remark], []
    endings: list[list[Node]] = [[] for _ in lines[1:]] + [after]
    return [
        [nodes.maths(line, display=not ending and r"\frac" in line), *ending]
        for line, ending in zip(lines, endings, strict=True)
    ] + ([remark] if remark else [])
