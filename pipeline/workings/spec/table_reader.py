"""Rows of text to a DataTable: the one reader of a subject's, a course's, a method's and a question's tables."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from workings.engine import units
from workings.engine.datatable import Cell, DataTable
from workings.engine.steps import Text
from workings.engine.unit_reader import read_unit
from workings.engine.units import Quantity, Unit
from workings.errors import Place, SpecError, located, quoted
from workings.prose.characters import text_latex
from workings.prose.reader import read_prose
from workings.spec.decimal_marks import Cells, has_decimal_comma
from workings.spec.document import load_file
from workings.spec.inputs import read_free, valid_name
from workings.spec.models import OwnTable, Settings
from workings.spec.quantities import Reading, looks_like_number, read_quantity
from workings.spec.source import Source
from workings.spec.table_files import Row
from workings.spec.validation import validated
from workings.spec.workbooks import WORKBOOK_SUFFIXES, Date, Number

_EMPTY = ("", "-", "–", "—")
_STATUS = "the course's own"
# The default of `sizes`, which a CSV file has no way to state.
_USUAL_SIZES = "hole"
_WITH_UNIT = re.compile(r"(.+?)\s*(?:[(\[](.+)[)\]]|_(mm[234]?|MPa|GPa|kN|deg))")
_POWER_OF_TEN = re.compile(r"\b10(\^|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹])")


class _Listed(str):
    """A cell that YAML gave as a list of numbers."""


def from_subject(name: str, file: Path) -> DataTable:
    """It is the same in every course, so no course's decimal mark applies."""
    with located(Place(str(file))):
        return from_yaml(name, file, Settings(title=name), [], status="not stated")


def from_yaml(name: str, file: Path, settings: Settings, warnings: list[SpecError], status: str = _STATUS) -> DataTable:
    spec = validated(OwnTable, *load_file(file))
    warnings += spec.where.doubts
    return replace(from_model(name, spec, spec.where, settings, warnings), status=spec.status or status)


def from_model(name: str, spec: OwnTable, where: Source, settings: Settings, warnings: list[SpecError]) -> DataTable:
    rows = [Row(where.at("rows", index), list(map(_as_text, row))) for index, row in enumerate(spec.rows)]
    title, note = Text(spec.title or name, place=where.at("title")), Text(spec.note, place=where.at("note"))
    head = Row(where.at("columns"), [column.strip() for column in spec.columns])
    table = from_rows(name, title, note, [head, *rows], settings, warnings)
    for key in ("citation", "footnote"):
        read_prose(Text(getattr(spec, key), place=where.at(key)))
    named = {"sizes": [spec.sizes], "designation": re.findall(r"\{(\w+)\}", spec.designation)}
    for key, columns in named.items():
        with located(where.at(key)):
            for column in filter(None, columns):
                table.require_column(column)
    if re.search("[{}]", re.sub(r"\{\w+\}", "", spec.designation)):
        raise SpecError("braces in `designation` hold the name of a column, as in `M{d}`.", where.at("designation"))
    cells = {cell for row in table.rows for cell in row.values()}
    if stray := [key for key in spec.words if key not in cells]:
        raise SpecError(f"`words` names `{stray[0]}`, but no cell holds that word. Take it out.", where.at("words"))
    texts = {key: getattr(spec, key) for key in ("citation", "footnote", "designation")}
    return replace(table, size_column=spec.sizes or table.size_column, words=tuple(spec.words.items()), **texts)


def _as_text(cell: str | tuple[str, ...] | None) -> str:
    return _Listed(";".join(cell)) if isinstance(cell, tuple) else (cell or "").strip()


def split_heading(heading: str) -> tuple[str, str | None]:
    """A column's name and unit, from `core (mm)` or `core_mm`."""
    match = _WITH_UNIT.fullmatch(heading[:200])
    return (match[1], match[2] or match[3]) if match else (heading, None)


def from_rows(
    name: str,
    title: Text,
    note: Text,
    rows: list[Row],
    settings: Settings,
    warnings: list[SpecError],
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
    return DataTable(name, title.source, _STATUS, note.source, columns, table_rows, size_column=_USUAL_SIZES)


def _require_even(head: Row, body: list[Row]) -> None:
    uneven = [row for row in body if len(row.cells) != len(head.cells)]
    if not uneven:
        return
    row, others = uneven[0], f", and {len(uneven) - 1} more are uneven" if uneven[1:] else ""
    advice = "Give each column one cell, and put a cell that holds a comma in quotes."
    if row.separator == "," and re.search(r"(^|,)-?\d+,\d+(,|$)", ",".join(row.cells)):
        advice = "A comma inside a number parts it in two. Put the number in quotes, or use semicolons between cells."
    elif row is body[0] and uneven[1:] and not any(map(looks_like_number, row.cells)):
        advice = "If this row is part of the headings, join it to the one above."
    elif head.separator != "," and head.place.file.lower().endswith((".csv", *WORKBOOK_SUFFIXES)):
        advice = "Give each column a heading."
    raise SpecError(f"this row has {len(row.cells)} cells for {len(head.cells)} columns{others}. {advice}", row.place)


def _heading(heading: str) -> tuple[str, Unit | None]:
    typed, unit = split_heading(heading)
    if not typed:
        raise SpecError("a column has no heading. Give it one, such as `d (mm)`.")
    if looks_like_number(typed):
        raise SpecError(f"the first row holds the headings, such as `d (mm)`, but has {quoted(typed)}. Add them.")
    if _POWER_OF_TEN.search(heading):
        raise SpecError(
            f"books differ on which way the power of ten in {quoted(heading)} goes. "
            "Put it in each cell, as in `15.06e-6`, or use a unit that needs none."
        )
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
    cells = [(place, cell) for place, cell in cells if not isinstance(cell, _Listed)]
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
        if isinstance(text, _Listed):
            items = [_cell(item, unit or units.ONE, place, decimal_comma, warnings) for item in text.split(";")]
            return tuple(item for item in items if isinstance(item, float))
        if unit is None:
            text_latex(text)
            return str(text)
        reading = Reading(decimal_comma and not isinstance(text, Number))
        value = read_quantity(text, unit.dimension, reading)
        warnings += [SpecError(warning, place) for warning in reading.warnings]
        if value.unit.text and value.unit.dimension != unit.dimension:
            raise SpecError(f"{quoted(text)} is not {units.described(unit)}, as its column is. Check its unit.")
        return value.to(unit).number if value.unit.text else value.number
