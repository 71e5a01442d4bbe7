"""Headings as data books print them: on two or three rows, and with the unit after a comma or "in"."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import zip_longest

from workings.engine.unit_reader import read_unit
from workings.errors import SpecError
from workings.spec.quantities import looks_like_number
from workings.spec.table_files import Row
from workings.spec.table_reader import split_heading

_MOST_ROWS = 3
_UNIT_AFTER = re.compile(r"(.+?)(?:, ?| in )([^(\[].*)")
_SERIAL = re.compile(r"(s|sl|sr)\. ?no\.?", re.IGNORECASE)


def with_plain_headings(rows: list[Row]) -> list[Row]:
    """One row of headings such as `d (mm)`, and below it rows that are at least as long."""
    count = _heading_rows(rows)
    head = _joined(rows[:count]) if count > 1 else rows[0]
    head = replace(head, cells=[_plain(cell) for cell in head.cells])
    body = [replace(row, cells=[*row.cells, *[""] * (len(head.cells) - len(row.cells))]) for row in rows[count:]]
    return _with_units_in_headings([head, *body])


def _with_units_in_headings(rows: list[Row]) -> list[Row]:
    """A data book often has its units in a row of their own, under the headings. The rows are of one length."""
    head, second, *body = rows
    typed = {index: cell.strip("()[] ") for index, cell in enumerate(second.cells) if cell.strip("-–— ")}
    if not (body and typed and len(second.cells) == len(head.cells)):
        return rows
    for index, unit in typed.items():
        below = [cell for row in body for cell in row.cells[index : index + 1] if cell.strip("-–— ")]
        if not (_unit(unit) and below and all(map(looks_like_number, below))):
            return rows
    cells = [f"{cell} ({typed[index]})" if index in typed else cell for index, cell in enumerate(head.cells)]
    return [replace(head, cells=cells), *body]


def _heading_rows(rows: list[Row]) -> int:
    """A second row of words may be data, as of a grade with no figures yet. It heads only with a sign that it does."""
    count = next((index for index, row in enumerate(rows) if any(map(looks_like_number, row.cells))), 0)
    if not 1 < count <= _MOST_ROWS:
        return 1
    upper, lower = rows[0].cells, [cell for row in rows[1:count] for cell in row.cells]
    spans = "" in upper or len(upper) < max(len(row.cells) for row in rows[1:count])
    over_figures = [
        above
        for above, cell in zip_longest(rows[count - 1].cells, rows[count].cells, fillvalue="")
        if looks_like_number(cell)
    ]
    names_units = any(_unit(_name_and_unit(cell)[1] or "") for cell in over_figures)
    ends_in_units = _holds_units(rows[:count]) and (count > 2 or "(-)" in lower)
    return count if spans or names_units or ends_in_units else 1


def _joined(rows: list[Row]) -> Row:
    """A column takes its lowest name. A heading that spans columns lends them its unit."""
    has_unit_row = _holds_units(rows)
    names, units = (rows[:-1], rows[-1].cells) if has_unit_row else (rows, [])
    columns = list(zip_longest(*(row.cells for row in names), fillvalue=""))
    cells, spanning = [], ""
    for column, unit in zip_longest(columns, units, fillvalue=""):
        above = column[0] if column else ""
        spanning = above or spanning
        parts = [_name_and_unit(cell) for cell in (spanning, *column[1:]) if cell]
        stated = _unit(unit) if unit else next((own for _, own in reversed(parts) if own is not None), None)
        name = next((name for name, _ in reversed(parts) if name), "")
        cells.append(f"{name} ({stated})" if stated else name)
    return replace(rows[0], cells=cells)


def _holds_units(rows: list[Row]) -> bool:
    """Of the last row. Lone letters in a second row, as h and t under "Section", are symbols."""
    cells = [cell for cell in rows[-1].cells if cell]
    could_be_symbols = len(rows) == 2 and all(len(cell) == 1 and cell.isalpha() for cell in cells)
    return not could_be_symbols and all(_unit(cell) is not None for cell in cells)


def _plain(heading: str) -> str:
    if _SERIAL.fullmatch(heading):
        return re.sub(r"\. ?(?=\w)", " ", heading)
    name, unit = _name_and_unit(heading)
    # `d in mm` is read as the name `d_in_mm`, which stored problems may use.
    could_be_a_name = re.fullmatch(r"[\w .-]+", heading, re.ASCII)
    return f"{name} ({unit})" if name and unit and not could_be_a_name else heading


def _name_and_unit(heading: str) -> tuple[str, str | None]:
    name, unit = split_heading(heading)
    if heading.startswith(("(", "[")) and _unit(heading) is not None:
        return "", _unit(heading)
    if unit is None and (after := _UNIT_AFTER.fullmatch(heading[:200])) and _unit(after[2]):
        return after[1], after[2]
    return name, unit


def _unit(cell: str) -> str | None:
    """The unit that a cell holds alone, which is empty for a dash."""
    text = cell[1:-1].strip() if cell[:1] + cell[-1:] in ("()", "[]") else cell
    if text in ("-", "–", "—"):
        return ""
    try:
        return text if not looks_like_number(text) and read_unit(text).text else None
    except SpecError:
        return None
