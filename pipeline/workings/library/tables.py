"""Data-book tables: one YAML file each, under `data/`."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path

import yaml

from workings.engine import units
from workings.engine.datatable import Cell, DataTable
from workings.engine.unit_reader import read_unit
from workings.errors import SpecError, did_you_mean

DATA = Path(__file__).parent.parent / "tables" / "data"
_WITH_UNIT = re.compile(r"(.+?)\s*(?:[(\[](.+)[)\]]|_(mm[234]?|MPa|GPa|kN|deg))")


def table_names() -> list[str]:
    return sorted(file.stem for file in DATA.glob("*.yaml"))


@cache
def table(name: str) -> DataTable:
    if name not in table_names():
        hint = did_you_mean(name, table_names()) or " `workings list` shows them all."
        raise SpecError(f"there is no table `{name}`.{hint}")
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    data = yaml.load((DATA / f"{name}.yaml").read_text(encoding="utf-8"), loader)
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
