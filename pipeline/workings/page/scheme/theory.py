"""The points of a theory answer."""

from __future__ import annotations

import re

from workings.course.marks import theory_marks
from workings.engine.steps import Text
from workings.page.scheme.items import SchemeItem, drawing_title, joined
from workings.prose.blocks import Block, Display, Grid, Inlines, Items, Paragraph, Words, plain_text
from workings.prose.reader import read_line, read_prose
from workings.solving.solved import SolvedQuestion

_LONGEST_POINT = 110
_SENTENCE_END = re.compile(r"(?<!\.\w)\. (?=[A-Z]|$)")


def theory_items(solved: SolvedQuestion, total: float | None) -> list[SchemeItem]:
    shares = theory_marks(solved, total)
    if shares.scheme:
        return [SchemeItem(read_line(Text(point)), marks) for point, marks in shares.scheme]
    if solved.answer is None or not shares.blocks:
        return []
    items: list[SchemeItem] = []
    for block, marks in zip(read_prose(solved.answer), shares.blocks, strict=True):
        points = (
            [_gist(item[0]) if item else () for item in block.items] if isinstance(block, Items) else [_gist(block)]
        )
        items += [SchemeItem(point, own) for point, own in zip(points, marks, strict=True)]
    items += [
        SchemeItem(drawing_title(one), own) for one, own in zip(solved.answer_figures, shares.figures, strict=True)
    ]
    return [item for item in items if item.marks]


def _gist(block: Block) -> Inlines:
    """A point in a line or so: its first sentence, or a table's headings and the names of its rows."""
    match block:
        case Display(maths):
            return (maths,)
        case Items(items):
            return joined(_gist(item[0]) for item in items if item)
        case Grid(headings, rows):
            return (*joined(filter(None, headings)), Words(": "), *joined(row[0] for row in rows if row))
        case Paragraph(parts):
            return parts if len(plain_text(parts)) <= _LONGEST_POINT else _first_sentence(parts)


def _first_sentence(parts: Inlines) -> Inlines:
    for index, part in enumerate(parts):
        if isinstance(part, Words):
            for end in _SENTENCE_END.finditer(part.text):
                # A lead-in such as "Cost." is not yet the point.
                start = (*parts[:index], Words(part.text[: end.start() + 1]))
                if len(plain_text(start).split()) > 3:
                    return start
    return parts
