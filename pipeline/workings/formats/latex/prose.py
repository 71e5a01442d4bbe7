"""Prose records as LaTeX."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from workings.course.marks import marks_in_words
from workings.notation.widths import width
from workings.prose.blocks import (
    Block,
    Display,
    Grid,
    Inline,
    Inlines,
    Items,
    LineBreak,
    Maths,
    Paragraph,
    Styled,
    Words,
)
from workings.prose.characters import text_latex

_STYLES = {"em": "emph", "strong": "textbf", "code": "texttt"}
# In characters of the table's type: the width of the page, and the padding of one column.
_PAGE, _PADDING = 96.0, 2.6
# A wide table is set closer, and may then be shrunk only so far.
_CLOSE_PADDING, _SMALLEST_SCALE = 1.5, 0.85
_MOST_LINES_UNBROKEN = 16
# In ems.
_WHOLE_PAGE = 42.0
_DEEPEST_LIST = 3
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=%|°|(?:[kM]?N|[MG]Pa|[cm]?m|kW|rpm)\b)")


def inline_latex(parts: Inlines) -> str:
    return "".join(map(_inline, parts))


def _inline(part: Inline) -> str:
    match part:
        case Words(text):
            return _words(text)
        case Maths(latex):
            return rf"\({latex}\)"
        case Styled("strong", (Words("not safe"),)):
            # Broken across lines, this verdict would leave a bold "safe" alone under a failed check.
            return r"\textbf{not~safe}"
        case Styled(style, inner):
            return rf"\{_STYLES[style]}{{{inline_latex(inner)}}}"
        case LineBreak():
            return r"\leavevmode\newline "


@lru_cache(maxsize=8192)
def _words(text: str) -> str:
    latex = text_latex(_BEFORE_UNIT.sub("\u00a0", text))
    return re.sub(r"\S{40,}", _breakable, latex) if len(text) >= 40 else latex


def _breakable(word: re.Match[str]) -> str:
    """A web address or the like, which would otherwise run into the margin."""
    return (
        word[0]
        if "\\(" in word[0]
        else re.sub(r"\\[A-Za-z]*.(?:\{[^{}]*\}|\})?|\{.\}|.", r"\g<0>\\allowbreak{}", word[0])
    )


def marks_latex(marks: float) -> str:
    return marks_in_words(marks).replace("½", r"\half{}")


def beside(marks: float) -> str:
    return rf"\Marks{{{marks_latex(marks)}}}" if marks else ""


def block_latex(block: Block, marks: float = 0, item_marks: Sequence[float] = (), depth: int = 0) -> str:
    match block:
        case Paragraph(parts, is_heading):
            text = inline_latex(parts)
            # A title, or a line that leads into a list or formula, stays with what follows.
            is_title = len(parts) == 1 and isinstance(parts[0], Styled) and parts[0].style == "strong"
            stays = r"\Stay" if is_title or text.rstrip().endswith(":") else ""
            return rf"\Topic{{{beside(marks)}{text}}}" if is_heading else rf"{beside(marks)}{text}\par{stays}"
        case Display(maths):
            is_whole = r"\begin" in maths.latex or r"\left" in maths.latex
            return rf"\{'Display' if is_whole else 'BreakableDisplay'}{{{beside(marks)}}}{{{maths.latex}}}"
        case Items(items, start):
            lines = []
            for index, item in enumerate(items):
                label = (r"\textbullet" if depth == 0 else "--") if start is None else block.label(index)
                # A label such as (iii) is wider than its box, and would push its line out of step with the rest.
                label = rf"\llap{{{label}}}" if block.style != "1." and depth < _DEEPEST_LIST else label
                body = "\n".join(block_latex(inner, depth=depth + 1) for inner in item)
                own = beside(item_marks[index]) if item_marks else ""
                lines.append(rf"\item[{label}] {own}{body}" if depth < _DEEPEST_LIST else f"{label} {body}")
            # The options of a multiple-choice question stay on one page.
            opening = r"\begin{Items}" + (r"\csname @itempenalty\endcsname=9000 " if block.style == "(A)" else "")
            return "\n".join([opening, *lines, r"\end{Items}"] if depth < _DEEPEST_LIST else lines)
        case Grid():
            return _grid(block, marks, depth)


@lru_cache(maxsize=8192)
def length(parts: Inlines) -> tuple[float, float]:
    """A cell's length in characters, and that of its longest unbreakable piece."""
    pieces: list[float] = []
    for part in parts:
        if isinstance(part, Maths):
            pieces.append(1.1 * len(re.sub(r"[_^]", "", part.plain)))
        elif isinstance(part, Words):
            pieces += [len(word) + 1 for word in part.text.split()]
        elif isinstance(part, Styled):
            whole, longest = length(part.parts)
            pieces += [1.12 * longest] + [1.0] * round(1.12 * (whole - longest))
    return sum(pieces), max(pieces, default=1)


def least_width(block: Block) -> float:
    """In ems, the narrowest column in which a block is set with nothing shrunk or broken."""
    if isinstance(block, Items):
        return max((2 + least_width(inner) for item in block.items for inner in item), default=0)
    if isinstance(block, Display):
        lines = re.sub(r"\\(?:begin|end)\{\w+\}|&", "", block.maths.latex).split(r"\\")
        return min(max(map(width, lines)), _WHOLE_PAGE)
    return min(length(block.parts)[1] / 2, _WHOLE_PAGE) if isinstance(block, Paragraph) else _WHOLE_PAGE


def _columns(grid: Grid, page: float) -> tuple[str, bool]:
    """Natural widths where they fit; otherwise the page is shared out and the long columns wrap."""
    sizes = [[length(cell) for cell in column] for column in zip(grid.headings, *grid.rows, strict=True)]
    natural = [max(1.15 * column[0][0], *(whole for whole, _ in column)) for column in sizes]
    least = [max(1.15 * column[0][1], *(piece for _, piece in column)) + 1 for column in sizes]
    room = page - _PADDING * len(sizes)
    has_breaks = any(LineBreak() in cell for row in grid.rows for cell in row)
    if (sum(natural) <= room or sum(least) >= room) and not has_breaks:
        return "".join(alignment[0] for alignment in grid.alignments), sum(natural) <= room
    wants = [max(whole - low, 0.01) ** 0.75 for whole, low in zip(natural, least, strict=True)]
    widths = [low + (room - sum(least)) * want / sum(wants) for low, want in zip(least, wants, strict=True)]
    pairs = zip(grid.alignments, widths, strict=True)
    return "".join(rf"{a[0].upper()}{{{(width + _PADDING) / page - 0.0005:.3f}}}" for a, width in pairs), True


def _grid(grid: Grid, marks: float, depth: int) -> str:
    page = _PAGE - 5 * depth
    columns, fits = _columns(grid, page)
    if fits:
        return _table(grid, columns, [inline_latex(cell) for cell in grid.headings], marks, may_break=depth == 0)
    tables: list[str] = []
    for piece in _pieces(grid, page / _SMALLEST_SCALE):
        columns = "".join(alignment[0] for alignment in piece.alignments)
        headings = [_stacked(cell, letter) for cell, letter in zip(piece.headings, columns, strict=True)]
        may_break = depth == 0 and sum(_close_widths(piece)) <= page
        tables.append(_table(piece, columns, headings, 0 if tables else marks, may_break=may_break))
    return "\n".join(rf"{{\tabcolsep=3.5pt {table}}}" for table in tables)


def _heading_lines(heading: Inlines) -> list[Inlines]:
    """A name, and under it the unit in brackets."""
    last = heading[-1] if heading else None
    if not (isinstance(last, Words) and (found := re.fullmatch(r"(.*) (\([^()]*\))", last.text))):
        return [heading]
    return [(*heading[:-1], Words(found[1])), (Words(found[2]),)]


def _stacked(heading: Inlines, alignment: str) -> str:
    lines = r"\tabularnewline ".join(map(inline_latex, _heading_lines(heading)))
    return rf"\begin{{tabular}}[t]{{@{{}}{alignment}@{{}}}}{lines}\end{{tabular}}"


def _close_widths(grid: Grid) -> list[float]:
    """Of each column, when the table is set close, with its headings stacked."""
    return [
        _CLOSE_PADDING + max(length(cell)[0] for cell in (*_heading_lines(heading), *cells))
        for heading, *cells in zip(grid.headings, *grid.rows, strict=True)
    ]


def _pieces(grid: Grid, page: float) -> list[Grid]:
    """A table too wide to read even so is cut into several, each with the columns that name its rows."""
    widths, keys = _close_widths(grid), list(range(grid.key_columns))
    if grid.repeats_every or sum(widths) <= page:
        return [grid]
    groups = [keys.copy()]
    for index in range(len(keys), len(widths)):
        if groups[-1] != keys and sum(widths[one] for one in (*groups[-1], index)) > _SMALLEST_SCALE * page:
            groups.append(keys.copy())
        groups[-1].append(index)
    return [
        replace(
            grid,
            headings=tuple(grid.headings[index] for index in group),
            rows=tuple(tuple(row[index] for index in group) for row in grid.rows),
            alignments=tuple(grid.alignments[index] for index in group),
        )
        for group in groups
    ]


def _table(grid: Grid, columns: str, headings: Sequence[str], marks: float, *, may_break: bool) -> str:
    head = " & ".join(rf"\Head{{{heading}}}" for heading in headings)
    rows = [
        (r"\rowcolor{tint}" if index in grid.marked_rows else "")
        + " & ".join(inline_latex(cell).replace(r"\newline", r"\linebreak") for cell in row)
        + r" \tabularnewline"
        for index, row in enumerate(grid.rows)
    ]
    is_ruled = "{" in columns
    if grid.repeats_every:
        each = re.findall(r"[a-zA-Z](?:\{[^}]*\})?", columns)
        columns = "".join(
            ("|" if index > 0 and index % grid.repeats_every == 0 else "") + one for index, one in enumerate(each)
        )
    body = "\n".join(rows) if not is_ruled else "\n\\RowRule\n".join(rows)
    lines = sum(math.ceil(sum(length(cell)[0] for cell in row) / (0.7 * _PAGE)) for row in grid.rows)
    if lines > _MOST_LINES_UNBROKEN * (1 if lines > len(grid.rows) else 1.25) and may_break:
        return rf"\LongGrid{{{beside(marks)}}}{{{columns}}}{{{head}}}{{{body}}}"
    return rf"\Grid{{{beside(marks)}}}{{{columns}}}{{{head}}}{{{body}}}"
