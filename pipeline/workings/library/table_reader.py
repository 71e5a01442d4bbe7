"""A table's file to its DataTable."""

from __future__ import annotations

import re
from pathlib import Path

import yaml

from workings.engine import units
from workings.engine.datatable import Cell, DataTable
from workings.engine.unit_reader import read_unit

_WITH_UNIT = re.compile(r"(.+?)\s*(?:[(\[](.+)[)\]]|_(mm[234]?|MPa|GPa|kN|deg))")


def read_table_file(name: str, file: Path) -> DataTable:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    data = yaml.load(file.read_text(encoding="utf-8"), loader)
    headings = map(split_heading, data["columns"])
    columns = {column: units.ONE if unit is None else read_unit(unit) for column, unit in headings}
    rows = tuple(dict(zip(columns, map(_cell, row), strict=True)) for row in data["rows"])
    words = {key: data.get(key, "") for key in ("note", "citation", "footnote", "designation")}
    return DataTable(name, data["title"], data["status"], columns=columns, rows=rows, **words)


def split_heading(heading: str) -> tuple[str, str | None]:
    """A column's name and unit, from `core (mm)` or `core_mm`."""
    match = _WITH_UNIT.fullmatch(heading[:200])
    return (match[1], match[2] or match[3]) if match else (heading, None)


def _cell(value: float | str | list[float] | None) -> Cell:
    if isinstance(value, list):
        return tuple(map(float, value))
    return value if value is None or isinstance(value, str) else float(value)
