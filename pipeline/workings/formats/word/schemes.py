"""A scheme of valuation as pandoc nodes."""

from __future__ import annotations

from collections.abc import Iterator

from workings.course.marks import marks_in_words
from workings.formats.word import nodes
from workings.formats.word.nodes import Cell, Node, cell, inlines, paragraph, text
from workings.page.paper_rows import Or, Rubric
from workings.page.scheme import SchemeItem
from workings.page.valuation import Valuation, Valued

_COLUMNS = (("left", 0.12), ("left", 0.24), ("left", 0.28), ("left", 0.26), ("right", 0.1))
_HEADINGS = ("Question", "Item", "Formula", "Expected value", "Marks")


def scheme_table(valuation: Valuation) -> Iterator[Node]:
    yield paragraph("Instruction", text(valuation.note))
    rows = [cells for row in valuation.rows for cells in _rows(row)]
    yield nodes.table("Ruled", _COLUMNS, rows, [cell(text(one), style="Head Cell") for one in _HEADINGS])


def _rows(row: Rubric | Or | Valued) -> Iterator[list[Cell]]:
    if isinstance(row, Or):
        yield [cell(text("OR"), style="Or")]
    elif isinstance(row, Rubric):
        label, marks = text(f"{row.label}\u2002" if row.label else ""), f"\u2003[{row.mark_line}]"
        yield [cell(label, *inlines(row.words), text(marks if row.mark_line else ""), style="Head Cell")]
    else:
        words = (f"{row.scheme.label}\u2003{row.title}", f"Total\u00a0{marks_in_words(row.scheme.total or 0)}")
        yield [cell(text(one), style="Scheme Question") for one in words]
        yield from map(_item, row.scheme.items)
        if row.cues:
            cues = [part for cue in row.cues for part in (text("; "), *inlines(cue))][1:]
            yield [cell(text(f"{row.cue_title}: "), *cues, style="Scheme Cell"), cell()]


def _item(item: SchemeItem) -> list[Cell]:
    also = [[text("Also accept: "), *inlines(line)] for line in item.also_accept]
    columns: tuple[list[list[Node]], ...] = (
        [],
        [inlines(item.title)],
        [inlines((formula,)) for formula in item.formulas],
        [*map(inlines, item.values), *also],
        [[text(marks_in_words(item.marks))]],
    )
    return [[paragraph("Scheme Cell", *line) for line in lines or [[]]] for lines in columns]
