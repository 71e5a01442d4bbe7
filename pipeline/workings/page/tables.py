"""A table of data, laid out."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from workings.engine import names, numbers
from workings.engine.datatable import Cell, DataTable
from workings.engine.steps import Text
from workings.notation.symbols import number_latex, symbol_latex, unit_latex
from workings.prose.blocks import Block, Grid, Inline, Inlines, LineBreak, Maths, Paragraph, Styled, Words
from workings.prose.reader import read_line

_MOST_COLUMNS, _FEWEST_ROWS = 8, 5
# A table of so many rows goes in as many lengths as fit. The line, and the gap between columns, are in digits.
_LONG, _LINE, _GAP = 20, 90, 3


def with_question(tables: Sequence[DataTable]) -> Iterator[Block]:
    """A table that the working cites by its title has that title over it."""
    for table in tables:
        if not table.citation:
            yield Paragraph((Styled("strong", read_line(Text(table.title))),))
        yield grid(table)
        if table.note:
            yield Paragraph(read_line(Text(table.note)))


def in_a_line(table: DataTable) -> Paragraph:
    table = _in_words(table)
    [(column, unit)] = table.columns.items()
    parts: list[Inline] = [part for row in table.rows for part in (Words(", "), *_cell(row[column]))][1:]
    return Paragraph((*parts, Words(" "), Maths(unit_latex(unit))) if unit.text else tuple(parts))


def grid(table: DataTable) -> Grid:
    """A long, narrow table is cut into lengths that stand side by side."""
    table = _in_words(table)
    places = {column: _decimal_places(table, column) for column in table.columns}
    abreast = max(1, min(_MOST_COLUMNS // len(table.columns), len(table.rows) // _FEWEST_ROWS))
    if len(table.rows) >= _LONG:
        width = sum(_width(table, column, places[column]) for column in table.columns)
        abreast = max(abreast, min(_LINE // width, len(table.rows) // _FEWEST_ROWS))
    length = math.ceil(len(table.rows) / abreast)
    cells = [tuple(_cell(row[column], places[column]) for column in table.columns) for row in table.rows]
    cells += [((),) * len(table.columns)] * (abreast * length - len(cells))
    rows = tuple(tuple(cell for row in cells[index::length] for cell in row) for index in range(length))
    wordy = [any(isinstance(row[column], str) for row in table.rows) for column in table.columns]
    alignments = tuple("left" if is_wordy else "right" for is_wordy in wordy)
    headings = tuple(_heading(table, column) for column in table.columns)
    repeats_every = len(table.columns) if abreast > 1 else 0
    is_by_range = any(column.endswith("up_to") for column in list(table.columns)[1:2])
    keys = 2 if is_by_range else 1
    return Grid(headings * abreast, rows, alignments * abreast, repeats_every=repeats_every, key_columns=keys)


def _in_words(table: DataTable) -> DataTable:
    words = dict(table.words)
    rows = (
        {column: words.get(cell, cell) if isinstance(cell, str) else cell for column, cell in row.items()}
        for row in table.rows
    )
    return replace(table, rows=tuple(rows))


def column_name(column: str) -> Maths | Words:
    """As it reads inside a sentence."""
    if ratio := re.fullmatch(r"([A-Za-z](?:_\w)?)_over_([A-Za-z](?:_\d)?)", column):
        return Maths(f"{ratio[1]}/{ratio[2]}")
    is_letter = re.fullmatch(r"[A-Za-z]\d?(_[A-Za-z0-9]+)?", column) or column.partition("_")[0] in names.GREEK
    return Maths(symbol_latex(column, {})) if is_letter and names.is_name(column) else Words(column.replace("_", " "))


def _heading(table: DataTable, column: str) -> Inlines:
    name = column_name(column)
    name = Words(name.text.capitalize()) if isinstance(name, Words) and not name.text.isupper() else name
    if ratio := re.fullmatch(r"([A-Za-z](?:_\w)?)_over_([A-Za-z])(?:_(min|max))?", column):
        return (Maths(f"{ratio[1]}/{ratio[2]}"), Words(f" {ratio[3] or ''}"))
    unit = table.columns[column].readable
    return (name, Words(f" ({unit})")) if unit else (name,)


def _decimal_places(table: DataTable, column: str) -> int:
    """So that a column's points line up, unless the zeros would claim more figures than any entry has."""
    values = [value for value in _entries(table, column) if isinstance(value, float)]
    typed = [numbers.digits(value)[0] for value in values]
    places = max((len(digits.partition(".")[2]) for digits in typed), default=0)
    padded = [f"{value:.{places}f}" for value in values]
    return places if max(map(_figures, padded), default=0) <= max(map(_figures, typed), default=0) else 0


def _figures(digits: str) -> int:
    return len(re.sub(r"\D", "", digits).lstrip("0"))


def _entries(table: DataTable, column: str) -> list[Cell]:
    cells = [row[column] for row in table.rows]
    return [value for cell in cells for value in (cell if isinstance(cell, tuple) else (cell,))]


def _width(table: DataTable, column: str, places: int) -> int:
    unit = table.columns[column].readable
    heading = column.replace("_over_", "/") + (f" ({unit})" if unit else "")
    entries = (
        max(f"{entry:.{places}f}", f"{entry:.12g}", key=len) if isinstance(entry, float) else str(entry or "")
        for entry in _entries(table, column)
    )
    return max(map(len, (heading, *entries))) + _GAP


def _cell(cell: Cell, places: int = 0) -> Inlines:
    if cell is None or isinstance(cell, str):
        return (Words(cell or "–"),)
    if isinstance(cell, tuple):
        return tuple(part for number in cell for part in (LineBreak(), *_cell(number, places)))[1:]
    is_plain = places and numbers.digits(cell)[1] == 0
    return (Maths(f"{cell:.{places}f}" if is_plain else number_latex(cell)),)
