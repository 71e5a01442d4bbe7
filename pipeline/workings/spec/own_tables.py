"""A course's own tables: YAML, CSV or Excel files in its `tables` folder."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from workings.engine import units
from workings.engine.datatable import Cell, DataTable
from workings.engine.steps import Text
from workings.engine.unit_reader import read_unit
from workings.engine.units import Quantity, Unit
from workings.errors import Place, SpecError, located, quoted
from workings.library.tables import split_heading, table_names
from workings.prose.characters import text_latex
from workings.prose.reader import read_prose
from workings.spec.decimal_marks import Cells, has_decimal_comma
from workings.spec.document import load_file
from workings.spec.inputs import read_free, valid_name
from workings.spec.layout import SPEC_SUFFIXES, inside
from workings.spec.models import OwnTable, Settings
from workings.spec.quantities import Reading, looks_like_number, read_quantity
from workings.spec.source import Source
from workings.spec.table_files import Row, csv_rows, with_units_in_headings, workbook_rows
from workings.spec.validation import validated
from workings.spec.workbooks import OTHER_WORKBOOK_SUFFIXES, SAVE_AS_XLSX, WORKBOOK_SUFFIXES, Date, Number

_EMPTY = ("", "-", "–", "—")
_STATUS = "the course's own"
_TEXT_SUFFIXES = (*SPEC_SUFFIXES, ".csv")


def own_tables(
    course_folder: Path, files: Iterable[Path], settings: Settings, faults: list[SpecError], warnings: list[SpecError]
) -> dict[str, DataTable | SpecError]:
    """Each is named after its file. One that cannot be read stands as its fault, so its users add no other."""
    tables: dict[str, DataTable | SpecError] = {}
    for file in _table_files(list(files)):
        place, suffix = Place(str(file)), file.suffix.lower()
        try:
            with located(place):
                if file.stem in tables:
                    raise SpecError(f"two tables are named `{file.stem}`. Rename one.")
                read = _from_yaml if suffix in SPEC_SUFFIXES else _from_spreadsheet
                tables[file.stem] = read(inside(course_folder, file, place), settings, warnings)
        except SpecError as error:
            # A workbook may be the teacher's rough work. It stops only a question that looks something up in it.
            (faults if suffix in _TEXT_SUFFIXES else warnings).append(error)
            if suffix not in _TEXT_SUFFIXES and file.stem in table_names():
                continue
            tables[file.stem] = error
        if file.stem in table_names():
            message = f"this replaces the built-in `{file.stem}` in a problem's own steps only. Procedures keep theirs."
            warnings.append(SpecError(message, place))
    return tables


def _table_files(files: list[Path]) -> list[Path]:
    """A workbook gives way to the CSV or YAML file that was saved from it."""
    chosen = [file for file in files if file.suffix.lower() in _TEXT_SUFFIXES]
    for suffixes in (WORKBOOK_SUFFIXES, OTHER_WORKBOOK_SUFFIXES):
        taken = {file.stem for file in chosen}
        chosen += [file for file in files if file.suffix.lower() in suffixes and file.stem not in taken]
    return chosen


def _from_yaml(file: Path, settings: Settings, warnings: list[SpecError]) -> DataTable:
    spec = validated(OwnTable, *load_file(file))
    warnings += spec.where.doubts
    return from_model(file.stem, spec, spec.where, settings, warnings)


def from_model(name: str, spec: OwnTable, where: Source, settings: Settings, warnings: list[SpecError]) -> DataTable:
    rows = [Row(where.at("rows", i), [(cell or "").strip() for cell in row]) for i, row in enumerate(spec.rows)]
    title, note = Text(spec.title or name, place=where.at("title")), Text(spec.note, place=where.at("note"))
    head = Row(where.at("columns"), [column.strip() for column in spec.columns])
    return _table(name, title, note, [head, *rows], settings, warnings)


def _from_spreadsheet(file: Path, settings: Settings, warnings: list[SpecError]) -> DataTable:
    if file.suffix.lower() in OTHER_WORKBOOK_SUFFIXES:
        raise SpecError(f"a `{file.suffix}` workbook cannot be read. {SAVE_AS_XLSX}")
    rows = workbook_rows(file, warnings) if file.suffix.lower() in WORKBOOK_SUFFIXES else csv_rows(file, warnings)
    titles = []
    while len(rows) > 2 and len(rows[0].cells) == 1 and (len(rows[-1].cells) > 1 or _is_heading(rows[1])):
        titles.append(rows.pop(0))
    if rows and re.fullmatch(r"(grand )?totals?:?|sum:?", rows[-1].cells[0].lower()):
        raise SpecError("a row of totals would be looked up like any other. Take it out.", rows[-1].place)
    if len(rows) < 2:
        raise SpecError("a table needs a row of headings, such as `size,d (mm)`, and rows below it.")
    title = Text(titles[0].cells[0] if titles else file.stem, place=(titles or rows)[0].place)
    padded = [replace(row, cells=[*row.cells, *[""] * (len(rows[0].cells) - len(row.cells))]) for row in rows]
    return _table(file.stem, title, Text(""), with_units_in_headings(padded), settings, warnings)


def _is_heading(row: Row) -> bool:
    return split_heading(row.cells[0])[1] is not None


def _table(
    name: str, title: Text, note: Text, rows: list[Row], settings: Settings, warnings: list[SpecError]
) -> DataTable:
    read_prose(title)
    read_prose(note)
    head, *body = rows
    _require_even(head, body)
    by_column = [[(row.place, row.cells[index]) for row in body] for index in range(len(head.cells))]
    columns: dict[str, Unit] = {}
    found: list[Unit | None] = []
    for heading, own in zip(head.cells, by_column, strict=True):
        with located(head.place):
            column, stated = _heading(heading)
            if column in columns:
                raise SpecError(f"the column `{column}` is there twice. Rename one.")
        _require_no_stray_date(own)
        found.append(stated or _unit_of(own, decimal_comma=False) or _unit_of(own, decimal_comma=True))
        columns[column] = found[-1] or units.ONE
    figures = [cell for unit, own in zip(found, by_column, strict=True) if unit for cell in own]
    cells: list[list[Cell]] = []
    for unit, own in zip(found, by_column, strict=True):
        comma = bool(unit) and has_decimal_comma(own, figures, settings.decimal_comma, head.separator == ";", warnings)
        cells.append([_cell(cell, unit, at, comma, warnings) for at, cell in own])
    table_rows = tuple(dict(zip(columns, row, strict=True)) for row in zip(*cells, strict=True))
    return DataTable(name, title.source, _STATUS, note.source, columns, table_rows)


def _require_even(head: Row, body: list[Row]) -> None:
    uneven = [row for row in body if len(row.cells) != len(head.cells)]
    if not uneven:
        return
    row, others = uneven[0], f", and {len(uneven) - 1} more are uneven" if uneven[1:] else ""
    advice = "Give each column one cell, and put a cell that holds a comma in quotes."
    if row.separator == "," and re.search(r"(^|,)-?\d+,\d+(,|$)", ",".join(row.cells)):
        advice = "A comma inside a number parts it in two. Put the number in quotes, or use semicolons between cells."
    elif row is body[0] and uneven[1:] and not any(map(looks_like_number, row.cells)):
        advice = "If the headings take two rows, join them into one."
    elif head.separator != "," and head.place.file.lower().endswith((".csv", *WORKBOOK_SUFFIXES)):
        advice = "Give each column a heading."
    raise SpecError(f"this row has {len(row.cells)} cells for {len(head.cells)} columns{others}. {advice}", row.place)


def _heading(heading: str) -> tuple[str, Unit | None]:
    typed, unit = split_heading(heading)
    if not typed:
        raise SpecError("a column has no heading. Give it one, such as `d (mm)`.")
    if looks_like_number(typed):
        raise SpecError(f"the first row holds the headings, such as `d (mm)`, but has {quoted(typed)}. Add them.")
    if re.match(r"[^(\[]*[)\]] +\w", unit or ""):
        raise SpecError(f"{quoted(heading)} is more than a name and its unit. Part columns by commas, not spaces.")
    return valid_name(re.sub(r"[\s-]+", "_", typed.rstrip("."))), None if unit is None else read_unit(unit)


def _require_no_stray_date(column: Cells) -> None:
    dates = [(place, cell) for place, cell in column if isinstance(cell, Date)]
    if dates and any(cell not in _EMPTY and not isinstance(cell, Date) for _, cell in column):
        place, cell = dates[0]
        raise SpecError(f"the spreadsheet has made a date, `{cell}`, of a cell. Retype it as text.", place)


def _unit_of(cells: Cells, *, decimal_comma: bool) -> Unit | None:
    """For a heading with no unit: that of the first cell, or None if the column holds words."""
    try:
        values = [read_free("", cell, Reading(decimal_comma)) for _, cell in cells if cell not in _EMPTY]
    except SpecError:
        return None
    found = [value.unit for value in values if isinstance(value, Quantity)]
    is_alike = len(found) == len(values) > 0 and len({unit.dimension for unit in found}) == 1
    return found[0] if is_alike else None


def _cell(text: str, unit: Unit | None, place: Place, decimal_comma: bool, warnings: list[SpecError]) -> Cell:
    with located(place):
        if text in _EMPTY:
            return None
        if unit is None:
            text_latex(text)
            return str(text)
        reading = Reading(decimal_comma and not isinstance(text, Number))
        value = read_quantity(text, unit.dimension, reading)
        warnings += [SpecError(warning, place) for warning in reading.warnings]
        if value.unit.text and value.unit.dimension != unit.dimension:
            raise SpecError(f"{quoted(text)} is not {units.described(unit)}, as its column is. Check its unit.")
        return value.to(unit).number if value.unit.text else value.number
