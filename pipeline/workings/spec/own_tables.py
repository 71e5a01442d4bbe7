"""A course's own tables: YAML or CSV files in its `tables` folder."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from workings.engine import units
from workings.engine.datatable import Cell, DataTable
from workings.engine.steps import Text
from workings.engine.unit_reader import read_unit
from workings.engine.units import Quantity, Unit
from workings.errors import MOST_FAULTS, Place, SpecError, gathered, located, quoted, raise_all
from workings.library.tables import split_heading, table_names
from workings.prose.characters import text_latex
from workings.prose.reader import read_prose
from workings.spec.decoding import plain_characters, read_text
from workings.spec.document import load_file
from workings.spec.inputs import read_free, valid_name
from workings.spec.layout import SPEC_SUFFIXES, inside
from workings.spec.models import OwnTable, Settings
from workings.spec.quantities import Reading, looks_like_number, read_quantity
from workings.spec.validation import validated

_EMPTY = ("", "-", "–", "—")
_STATUS = "the course's own"


@dataclass(frozen=True)
class _Row:
    place: Place
    cells: Sequence[str]


def own_tables(
    course_folder: Path, files: Iterable[Path], settings: Settings, faults: list[SpecError], warnings: list[SpecError]
) -> dict[str, DataTable]:
    """Each is named after its file."""
    tables: dict[str, DataTable] = {}
    for file in files:
        place, suffix = Place(str(file)), file.suffix.lower()
        if suffix in (".xlsx", ".xls", ".ods") and not file.with_suffix(".csv").exists():
            warnings.append(SpecError("a workbook is passed over. Save it as CSV.", place))
        if suffix not in (*SPEC_SUFFIXES, ".csv"):
            continue
        with gathered(faults, place):
            if file.stem in tables:
                raise SpecError(f"two tables are named `{file.stem}`. Rename one.")
            read = _from_csv if suffix == ".csv" else _from_yaml
            tables[file.stem] = read(inside(course_folder, file, place), settings, warnings)
        if file.stem in table_names():
            message = f"this replaces the built-in `{file.stem}` in a problem's own steps only. Procedures keep theirs."
            warnings.append(SpecError(message, place))
    return tables


def _from_yaml(file: Path, settings: Settings, warnings: list[SpecError]) -> DataTable:
    spec = validated(OwnTable, *load_file(file))
    where = spec.where
    warnings += where.doubts
    rows = [_Row(where.at("rows", i), [cell or "" for cell in row]) for i, row in enumerate(spec.rows)]
    title, note = Text(spec.title or file.stem, place=where.at("title")), Text(spec.note, place=where.at("note"))
    return _table(file.stem, title, note, [_Row(where.at("columns"), spec.columns), *rows], settings, warnings)


def _from_csv(file: Path, settings: Settings, warnings: list[SpecError]) -> DataTable:
    lines = plain_characters(read_text(file, warnings)).split("\n")
    lines[0] = "" if re.fullmatch(r"(?i)sep=.", lines[0]) else lines[0]
    rows = list(_csv_rows(lines, _separator(lines), str(file)))
    titles = []
    while len(rows) > 2 and len(rows[0].cells) == 1 and (len(rows[-1].cells) > 1 or _is_heading(rows[1])):
        titles.append(rows.pop(0))
    if rows and rows[-1].cells[0].lower() in ("total", "sum", "grand total"):
        raise SpecError("a row of totals would be looked up like any other. Take it out.", rows[-1].place)
    if len(rows) < 2:
        raise SpecError("a table needs a row of headings, such as `size,d (mm)`, and rows below it.")
    title = Text(titles[0].cells[0] if titles else file.stem, place=(titles or rows)[0].place)
    padded = [_Row(row.place, [*row.cells, *[""] * (len(rows[0].cells) - len(row.cells))]) for row in rows]
    return _table(file.stem, title, Text(""), padded, settings, warnings)


def _separator(lines: list[str]) -> str:
    """The headings show it. If the first line with a comma is of numbers, the table has one column."""
    unquoted = (re.sub(r'"[^"]*"', "x", line) for line in lines)
    first = next((line for line in unquoted if re.search(r"[,;\t] *[^,;\s]", line)), "")
    return ";" if looks_like_number(first) else max(",;\t", key=(first or "".join(lines)).count)


def _is_heading(row: _Row) -> bool:
    return split_heading(row.cells[0])[1] is not None


def _csv_rows(lines: list[str], separator: str, file: str) -> Iterator[_Row]:
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=False)
    try:
        for row in reader:
            cells = [cell.strip() for cell in row]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                yield _Row(Place(file, reader.line_num), cells)
    except csv.Error:
        raise SpecError("this row cannot be read. Check its quotes.", Place(file, reader.line_num)) from None


def _table(
    name: str, title: Text, note: Text, rows: list[_Row], settings: Settings, warnings: list[SpecError]
) -> DataTable:
    read_prose(title)
    read_prose(note)
    head, *body = rows
    advice = "Give each column one cell, and put a cell that holds a comma in quotes."
    uneven = [row for row in body if len(row.cells) != len(head.cells)][:MOST_FAULTS]
    raise_all(
        SpecError(f"this row has {len(r.cells)} cells for {len(head.cells)} columns. {advice}", r.place) for r in uneven
    )
    columns: dict[str, Unit] = {}
    cells: list[list[Cell]] = []
    for index, heading in enumerate(head.cells):
        with located(head.place):
            typed, unit = split_heading(heading.strip())
            if looks_like_number(typed):
                raise SpecError(
                    f"the first row holds the headings, such as `d (mm)`, but has {quoted(typed)}. Add them."
                )
            column = valid_name(re.sub(r"[\s-]+", "_", typed.rstrip(".")))
            if column in columns:
                raise SpecError(f"the column `{column}` is there twice. Rename one.")
            stated = None if unit is None else read_unit(unit)
        own = [(row.place, row.cells[index].strip()) for row in body]
        columns[column] = stated or _unit_of([cell for _, cell in own]) or units.ONE
        is_words = stated is None and _unit_of([cell for _, cell in own]) is None
        cells.append([_cell(cell, None if is_words else columns[column], at, settings, warnings) for at, cell in own])
    table_rows = tuple(dict(zip(columns, row, strict=True)) for row in zip(*cells, strict=True))
    return DataTable(name, title.source, _STATUS, note.source, columns, table_rows)


def _unit_of(cells: list[str]) -> Unit | None:
    """For a heading with no unit: that of the first cell, or None if the column holds words."""
    try:
        values = [read_free("", cell, Reading()) for cell in cells if cell not in _EMPTY]
    except SpecError:
        return None
    found = [value.unit for value in values if isinstance(value, Quantity)]
    is_alike = len(found) == len(values) > 0 and len({unit.dimension for unit in found}) == 1
    return found[0] if is_alike else None


def _cell(text: str, unit: Unit | None, place: Place, settings: Settings, warnings: list[SpecError]) -> Cell:
    with located(place):
        if text in _EMPTY:
            return None
        if unit is None:
            text_latex(text)
            return text
        reading = Reading(settings.decimal_comma)
        value = read_quantity(text, unit.dimension, reading)
        warnings += [SpecError(warning, place) for warning in reading.warnings]
        if value.unit.text and value.unit.dimension != unit.dimension:
            raise SpecError(f"{quoted(text)} is not {units.described(unit)}, as its column is. Check its unit.")
        return value.to(unit).number if value.unit.text else value.number
