"""Data-book tables: one YAML file each, under `data/`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

import yaml

from workings.engine import units
from workings.engine.datatable import Cell, DataTable
from workings.engine.unit_reader import read_unit
from workings.errors import SpecError, did_you_mean

DATA = Path(__file__).with_name("data")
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
    rows = ([_cell(cell) for cell in row] for row in data["rows"])
    return make_table(name, data["title"], data["status"], data.get("note", ""), data["columns"], rows)


def make_table(
    name: str, title: str, status: str, note: str, headings: Sequence[str], rows: Iterable[Sequence[Cell]]
) -> DataTable:
    """A heading gives its unit as `core (mm)` or `core_mm`."""
    columns = {}
    for heading in headings:
        match = _WITH_UNIT.fullmatch(heading)
        columns[match[1] if match else heading] = read_unit(match[2] or match[3]) if match else units.ONE
    return DataTable(name, title, status, note, columns, tuple(dict(zip(columns, row, strict=True)) for row in rows))


def _cell(value: float | str | list[float] | None) -> Cell:
    if isinstance(value, list):
        return tuple(map(float, value))
    return value if value is None or isinstance(value, str) else float(value)
