"""A solution as plain text."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator

from workings.course.marks import marks_in_words
from workings.engine.steps import Solution, names_found
from workings.notation.values import in_words
from workings.page.parts import Datum, Drawing, Equation, Part, PrintedQuestion
from workings.prose.blocks import Block, Display, Grid, Items, Paragraph, Words, plain_text

_WIDTH = 100


def entry_text(entry: PrintedQuestion) -> str:
    marks = f"  [{marks_in_words(entry.marks)} marks]" if entry.marks else ""
    lines = [f"== {' '.join(filter(None, [entry.label, entry.id]))}{marks}"]
    lines += [line for block in entry.statement for line in _block(block, "")]
    lines += [*_data("Given", entry.given), *_data("Assume", entry.assumed)]
    for stage in entry.stages:
        lines += ["", *([f"Step {stage.number}. {plain_text(stage.title)}"] if stage.number else [])]
        lines += [line for part in stage.parts for line in _part(part)]
    lines += _data("Answer", entry.answers)
    if not entry.is_safe:
        lines.append("  Not safe: see the checks above.")
    lines += [line for caution in entry.cautions for line in _block(Paragraph((Words("Caution: "), *caution)), "  ")]
    return "\n".join([*lines, *_block(Paragraph(entry.difference), "  ")])


def side_by_side(student: Solution, right: Solution) -> str:
    """Each result as it follows from a student's values, beside the right one."""
    found = dict.fromkeys(name for step in (*student.steps, *right.steps) for name in names_found(step))
    rows = [
        (name, _result(name, student), _result(name, right))
        for name in found
        if name in student.results or name in right.results
    ]
    cells = [tuple((Words(text),) for text in (*row, ("differs" if row[1] != row[2] else ""))) for row in rows]
    headings = tuple((Words(text),) for text in ("Result", "Following the student", "Right", ""))
    return "\n".join(_block(Grid(headings, tuple(cells), ()), "  "))


def _result(name: str, solution: Solution) -> str:
    if name not in solution.results:
        return "-"
    return ", say ".join(in_words(name, value, solution.meanings) for value in solution.results[name].as_said)


def _data(title: str, data: tuple[Datum, ...]) -> list[str]:
    width = max((len(plain_text(datum.meaning)) for datum in data), default=0)
    rows = [f"  {plain_text(d.meaning):{width}}{'  ' if width else ''}{plain_text(d.value)}" for d in data]
    return ["", title, *rows] if rows else []


def _part(part: Part) -> Iterator[str]:
    if isinstance(part, Drawing):
        title = f"Fig. {part.number}" if part.number else "Figure"
        yield f"  [{title}: {plain_text(part.caption) or part.figure.name}]"
    elif isinstance(part, Equation):
        left = part.left.plain if part.left else ""
        for index, row in enumerate(part.rows):
            start = f"{'' if index else left:>12} {row.sign.plain if row.sign else ' '} "
            after = plain_text(row.after).replace("\u00a0", " ")
            after = after if after[:1] in ",; " else f" {after}"
            yield start + row.maths.plain + after + (f"   ({plain_text(row.remark)})" if row.remark else "")
    else:
        yield from _block(part.block, "  ")


def _block(block: Block, indent: str) -> Iterator[str]:
    match block:
        case Paragraph(parts):
            yield from textwrap.wrap(plain_text(parts), _WIDTH, initial_indent=indent, subsequent_indent=indent)
        case Display(maths):
            yield f"{indent}    {maths.plain}"
        case Items(items):
            for index, item in enumerate(items):
                lines = [line for inner in item for line in _block(inner, indent + "   ")] or [""]
                yield f"{indent}{block.label(index) or '-':2} {lines[0].lstrip()}"
                yield from lines[1:]
        case Grid(headings, rows, _, marked):
            cells = [[plain_text(cell) for cell in row] for row in (headings, *rows)]
            widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
            for index, row in enumerate(cells):
                text = "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True))
                yield (indent + text + ("  *" if index - 1 in marked else "")).rstrip()
