"""The data-book tables that the solutions use."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

from workings.engine import names, numbers
from workings.engine.datatable import Cell, DataTable
from workings.engine.steps import Adopt, LookUp, Text
from workings.notation.symbols import number_latex, symbol_latex, unit_latex
from workings.prose.blocks import Block, Grid, Inline, Inlines, LineBreak, Maths, Paragraph, Words
from workings.prose.reader import read_line
from workings.solving.solved import SolvedQuestion

_MOST_COLUMNS, _FEWEST_ROWS = 8, 5


@dataclass(frozen=True)
class PrintedTable:
    title: Inlines
    source: Inlines
    body: Block


def tables_used(problems: Iterable[SolvedQuestion]) -> tuple[PrintedTable, ...]:
    steps = (step for solved in problems for step in solved.solution.steps if isinstance(step, Adopt | LookUp))
    return tuple(map(_printed, {step.table.name: step.table for step in steps if step.table}.values()))


def _printed(table: DataTable) -> PrintedTable:
    source = read_line(Text(table.footnote or table.note))
    return PrintedTable(read_line(Text(table.title)), source, _list(table) if len(table.columns) == 1 else _grid(table))


def _list(table: DataTable) -> Paragraph:
    [(column, unit)] = table.columns.items()
    parts: list[Inline] = [part for row in table.rows for part in (Words(", "), *_cell(row[column]))][1:]
    return Paragraph((*parts, Words(" "), Maths(unit_latex(unit))) if unit.text else tuple(parts))


def _grid(table: DataTable) -> Grid:
    """A long, narrow table is cut into lengths that stand side by side."""
    abreast = max(1, min(_MOST_COLUMNS // len(table.columns), len(table.rows) // _FEWEST_ROWS))
    length = math.ceil(len(table.rows) / abreast)
    places = {column: _decimal_places(table, column) for column in table.columns}
    cells = [tuple(_cell(row[column], places[column]) for column in table.columns) for row in table.rows]
    cells += [((),) * len(table.columns)] * (abreast * length - len(cells))
    rows = tuple(tuple(cell for row in cells[index::length] for cell in row) for index in range(length))
    wordy = [any(isinstance(row[column], str) for row in table.rows) for column in table.columns]
    alignments = tuple("left" if is_wordy else "right" for is_wordy in wordy)
    headings = tuple(_heading(table, column) for column in table.columns)
    return Grid(headings * abreast, rows, alignments * abreast, repeats_every=len(table.columns) * (abreast > 1))


def _heading(table: DataTable, column: str) -> Inlines:
    is_symbol = names.is_name(column) and re.fullmatch(r"[A-Za-z]\d?(_[A-Za-z0-9]+)?", column) is not None
    name = Maths(symbol_latex(column, {})) if is_symbol else Words(column.replace("_", " ").capitalize())
    if ratio := re.fullmatch(r"([A-Za-z](?:_\w)?)_over_([A-Za-z])(?:_(min|max))?", column):
        return (Maths(f"{ratio[1]}/{ratio[2]}"), Words(f" {ratio[3] or ''}"))
    unit = table.columns[column].readable
    return (name, Words(f" ({unit})")) if unit else (name,)


def _decimal_places(table: DataTable, column: str) -> int:
    """So that a column's points line up."""
    cells = [row[column] for row in table.rows]
    values = [value for cell in cells for value in (cell if isinstance(cell, tuple) else (cell,))]
    return max((len(numbers.digits(v)[0].partition(".")[2]) for v in values if isinstance(v, float)), default=0)


def _cell(cell: Cell, places: int = 0) -> Inlines:
    if cell is None or isinstance(cell, str):
        return (Words(cell or "–"),)
    if isinstance(cell, tuple):
        return tuple(part for number in cell for part in (LineBreak(), *_cell(number, places)))[1:]
    is_plain = places and numbers.digits(cell)[1] == 0
    return (Maths(f"{cell:.{places}f}" if is_plain else number_latex(cell)),)
