"""Prose records as HTML, and the templates that print them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from markupsafe import Markup, escape

from workings.course.marks import marks_in_words
from workings.formats.gallery import MM_AN_INCH, Gallery
from workings.formats.html.mathml import mathml
from workings.formats.templates import Templates, filled
from workings.prose.blocks import Block, Display, Grid, Inline, Inlines, Items, Maths, Paragraph, Styled, Words

# A screen's type is larger than a page's, and figures grow with it.
_PIXELS_A_MM = 1.15 * 96 / MM_AN_INCH
# A browser would break a line between maths and the stop that follows it.
_STOPPED_MATHS = re.compile(r"<math(?:(?!<math).)*</math>[,.;:?)]+")


class Html:
    """As a browser reads it. A subclass may write words, maths, marks and cells in another way."""

    def __init__(self, templates: Templates, gallery: Gallery) -> None:
        self.environment = templates.environment("html", finalize=self._printed)
        self.environment.filters |= {
            "block": self.block,
            "display": lambda maths: self.maths(maths, display=True),
            "marks": marks_in_words,
            "beside": self.beside,
            "image": gallery.image,
            "pixels": lambda mm: round(mm * _PIXELS_A_MM),
        }

    def filled(self, template: str, **values: Any) -> str:
        return filled(self.environment, template, values)

    def _printed(self, value: Any) -> Markup:
        if isinstance(value, Markup):
            return value
        if isinstance(value, Maths | tuple):
            return self.inlines(value if isinstance(value, tuple) else (value,))
        return self.words("" if value is None else str(value))

    def words(self, text: str) -> Markup:
        return escape(text)

    def maths(self, maths: Maths, *, display: bool = False) -> Markup:
        return Markup(mathml(maths.latex, display=display))

    def beside(self, marks: float) -> Markup:
        return Markup('<span class="marks">{}</span>').format(marks_in_words(marks)) if marks else Markup()

    def inlines(self, parts: Inlines) -> Markup:
        return Markup(_STOPPED_MATHS.sub(r'<span class="tied">\g<0></span>', "".join(map(self._inline, parts))))

    def _inline(self, part: Inline) -> Markup:
        match part:
            case Words(text):
                return self.words(text)
            case Maths():
                return self.maths(part)
            case Styled(style, inner):
                return Markup("<{0}>{1}</{0}>").format(style, self.inlines(inner))
        return Markup("<br>")

    def block(self, block: Block, marks: float = 0, item_marks: Sequence[float] = ()) -> Markup:
        beside = self.beside(marks)
        match block:
            case Paragraph(parts, is_heading):
                return Markup("<{0}>{1}{2}</{0}>").format("h4" if is_heading else "p", beside, self.inlines(parts))
            case Display(maths):
                return beside + self.displayed(maths)
            case Items():
                return beside + self.items(block, item_marks)
            case Grid():
                return beside + self.grid(block)

    def items(self, block: Items, marks: Sequence[float]) -> Markup:
        lines, is_lettered = Markup(), block.style != "1."
        for index, (item, own) in enumerate(zip(block.items, marks or [0] * len(block.items), strict=True)):
            # `type` can give a list its letters, but not their brackets.
            label = Markup(""" style="list-style-type: '{} '\"""").format(block.label(index)) if is_lettered else ""
            lines += Markup("<li{}>{}{}</li>").format(label, self.beside(own), Markup().join(map(self.block, item)))
        if block.start is None:
            return Markup("<ul>{}</ul>").format(lines)
        kind = Markup(' type="{}"').format(block.style.strip("().")) if is_lettered else ""
        return Markup('<ol start="{}"{}>{}</ol>').format(block.start, kind, lines)

    def displayed(self, maths: Maths) -> Markup:
        return Markup('<div class="display">{}</div>').format(self.maths(maths, display=True))

    def grid(self, grid: Grid) -> Markup:
        def row(cells: Sequence[Inlines], tag: str, is_marked: bool = False) -> Markup:
            pairs = zip(cells, grid.alignments, strict=True)
            filled = (self.cell(tag, self.inlines(cell), alignment, is_marked) for cell, alignment in pairs)
            return Markup("<tr>{}</tr>").format(Markup().join(filled))

        body = Markup().join(row(cells, "td", index in grid.marked_rows) for index, cells in enumerate(grid.rows))
        table = Markup('<div class="grid"><table><thead>{}</thead><tbody>{}</tbody></table></div>')
        return table.format(row(grid.headings, "th"), body)

    def cell(self, tag: str, content: Markup, alignment: str, is_marked: bool) -> Markup:
        return Markup('<{0} class="{1}">{2}</{0}>').format(tag, alignment + (" marked" if is_marked else ""), content)
