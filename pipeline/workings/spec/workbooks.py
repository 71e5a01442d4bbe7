"""An Excel workbook as rows of text, for tables and class lists."""

from __future__ import annotations

import datetime
import io
import re
import warnings
import zipfile
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from workings.errors import Place, SpecError
from workings.spec.decoding import read_bytes

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
OTHER_WORKBOOK_SUFFIXES = (".xls", ".xlsb", ".ods", ".numbers")
SAVE_AS_XLSX = "In the spreadsheet program, save it as .xlsx or CSV."
_MOST_UNPACKED_BYTES = 30 * 1024 * 1024
_MOST_COLUMNS = 500


class Number(str):
    """A cell that is stored as a number, so its point is a decimal point in any country."""


class Spoilt(str):
    """A cell that holds no figure to trust. Its text says why."""


class Date(str):
    """A cell that is stored as a date, as a spreadsheet stores a typed 1/2 or 3-4."""


@dataclass(frozen=True)
class Worksheet:
    """`rows` are by their numbers, without the empty ones."""

    name: str
    rows: dict[int, list[str]]


def read_workbook(path: Path, *, fill_merged: bool = False) -> list[Worksheet]:
    """The sheets that show and hold anything. `fill_merged` repeats a cell in each row that it spans."""
    data, place = read_bytes(path), Place(str(path))
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise SpecError(f"this workbook has a password, or is in Excel's old format. {SAVE_AS_XLSX}", place)
    if not data.startswith(b"PK"):
        raise SpecError("this is not a workbook, whatever its name. If it is text, end its name in `.csv`.", place)
    try:
        if sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist()) > _MOST_UNPACKED_BYTES:
            raise SpecError("the workbook passes the size limit of 30 MB, unpacked. Copy out the one sheet.", place)
        pairs = zip(_sheets(data, data_only=True), _sheets(data, data_only=False), strict=True)
        sheets = [Worksheet(values.title, _rows(values, formulas, fill_merged)) for values, formulas in pairs]
    except SpecError:
        raise
    except Exception:
        # openpyxl has no one class for the faults of a file.
        raise SpecError(f"the workbook is damaged, or is another kind of file. {SAVE_AS_XLSX}", place) from None
    if any(len(row) > _MOST_COLUMNS for sheet in sheets for row in sheet.rows.values()):
        raise SpecError(f"the workbook passes the limit of {_MOST_COLUMNS} columns. Clear those not needed.", place)
    return [sheet for sheet in sheets if sheet.rows]


def _sheets(data: bytes, *, data_only: bool) -> list[Any]:
    import openpyxl

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        book = openpyxl.load_workbook(io.BytesIO(data), data_only=data_only, keep_links=False)
    return [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]


def _rows(values: Any, formulas: Any, fill_merged: bool) -> dict[int, list[str]]:
    # `iter_rows` would make a cell for every place up to the last formatted one, which may be row 1048576.
    cells = {at: _text(values.cell(*at), cell) for at, cell in formulas._cells.items() if cell.value is not None}
    for span in values.merged_cells.ranges if fill_merged else ():
        first = cells.get((span.min_row, span.min_col), "")
        cells |= {(row, span.min_col): first for row in range(span.min_row, span.max_row + 1)}
    rows: dict[int, list[str]] = {}
    for (row, column), text in sorted(cells.items()):
        if text.strip():
            line = rows.setdefault(row, [])
            line += [""] * (min(column - 1, _MOST_COLUMNS) - len(line)) + [text]
    return rows


def _text(cell: Any, as_typed: Any) -> str:
    value = cell.value
    if value is None and as_typed.data_type == "f" and cell.data_type == "n":
        return Spoilt(f"the formula in {cell.coordinate} has no stored result. Open the workbook, and save it again.")
    if cell.data_type == "e":
        return Spoilt(f"{cell.coordinate} shows the error `{value}`. Correct it in the workbook.")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Date(str(value).removesuffix(" 00:00:00"))
    if isinstance(value, bool) or not isinstance(value, int | float):
        return " ".join(str("" if value is None else value).split())
    # A spreadsheet keeps 15 figures; the rest are noise.
    number = Decimal(f"{value:.15g}")
    if "%" in re.sub(r'".*?"|\\.', "", cell.number_format):
        return Number(f"{(number * 100).normalize():f} %")
    if re.fullmatch("0+", cell.number_format) and number == number.to_integral():
        return Number(f"{number:f}".zfill(len(cell.number_format)))
    return Number(f"{number:f}")
