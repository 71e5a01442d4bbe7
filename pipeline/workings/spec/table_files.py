"""The rows of a table that a spreadsheet saved, as CSV or as a workbook."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from workings.errors import Place, SpecError, listed
from workings.spec.decoding import plain_characters, read_text
from workings.spec.quantities import looks_like_number
from workings.spec.workbooks import Date, Number, Spoilt, Worksheet, read_workbook


@dataclass(frozen=True)
class Row:
    """Without the empty cells at its end. `separator` is what stood between the cells, in a text file."""

    place: Place
    cells: Sequence[str]
    separator: str = ""


def workbook_rows(file: Path, warnings: list[SpecError]) -> list[Row]:
    sheets = read_workbook(file, fill_merged=True)
    if not sheets:
        return []
    # A sheet of notes may come first.
    chosen = next((sheet for sheet in sheets if _has_figures(sheet)), sheets[0])
    if others := [sheet.name for sheet in sheets if sheet is not chosen]:
        message = f"only the sheet `{chosen.name}` is read, not {listed(others, 'or')}. Give each table a file."
        warnings.append(SpecError(message, Place(str(file))))
    rows = [Row(Place(str(file), line), list(map(_plain, cells))) for line, cells in chosen.rows.items()]
    for row in rows:
        if spoilt := [cell for cell in row.cells if isinstance(cell, Spoilt)]:
            raise SpecError(spoilt[0], row.place)
    return _without_empty_columns(rows)


def _has_figures(sheet: Worksheet) -> bool:
    return sum(any(looks_like_number(cell) for cell in row) for row in sheet.rows.values()) > 1


def _plain(cell: str) -> str:
    return cell if isinstance(cell, Number | Date | Spoilt) else plain_characters(cell).strip()


def csv_rows(file: Path, warnings: list[SpecError]) -> list[Row]:
    lines = plain_characters(read_text(file, warnings)).split("\n")
    lines[0] = "" if re.fullmatch(r"(?i)sep=.", lines[0]) else lines[0]
    rows = list(_split(lines, _separator(lines), str(file)))
    # A Markdown table has a rule under its headings.
    rows = [row for row in rows if row.separator != "|" or not re.fullmatch(r"(:?--+:?)+", "".join(row.cells))]
    return _without_empty_columns(rows)


def _separator(lines: list[str]) -> str:
    """The headings show it. If the first line with a comma is of numbers, the table has one column."""
    unquoted = [re.sub(r'"[^"]*"', "x", line) for line in lines if line.strip()]
    first = next((line for line in unquoted if re.search(r"[,;\t] *[^,;\s]", line)), "")
    guess = ";" if looks_like_number(first) else max(",;\t", key=(first or "".join(lines)).count)
    # A title may hold a comma, though the headings below it are parted by something else.
    for other in ";\t|":
        holding = [line for line in unquoted if other in line]
        if len(holding) > max(1, len(unquoted) / 2) and guess not in holding[0]:
            return other
    return guess


def _split(lines: list[str], separator: str, file: str) -> Iterator[Row]:
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=separator, skipinitialspace=True, strict=False)
    start = 1
    try:
        for row in reader:
            if "".join(lines[start - 1 : reader.line_num]).count('"') % 2 and any("\n" in cell for cell in row):
                raise csv.Error
            cells = [cell.replace("\n", "").strip() for cell in row]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                yield Row(Place(file, start), cells, separator)
            start = reader.line_num + 1
    except csv.Error:
        raise SpecError("a quote opens in this row, and never closes. Check its quotes.", Place(file, start)) from None


def _without_empty_columns(rows: list[Row]) -> list[Row]:
    """A table need not start in column A. A title above it, in a row of its own, may stand in any column."""
    filled = [[index for index, cell in enumerate(row.cells) if cell] for row in rows]
    first_wide = next((index for index, columns in enumerate(filled) if len(columns) > 1), len(rows))
    used = sorted({column for columns in filled[first_wide:] for column in columns})
    kept = []
    for index, row in enumerate(rows):
        columns = filled[index] if index < first_wide else [column for column in used if column < len(row.cells)]
        if filled[index]:
            kept.append(Row(row.place, [row.cells[column] for column in columns], row.separator))
    return kept
