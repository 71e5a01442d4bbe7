"""`tables` in course.yaml: a course's table, made to stand in the place of a subject's."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

from workings.engine import units
from workings.engine.datatable import Cell, DataTable, missing_column
from workings.engine.units import Quantity, Unit
from workings.errors import SpecError, did_you_mean, listed, located
from workings.library.finder import subjects_table
from workings.spec.models import Settings

Tables = Mapping[str, DataTable | SpecError]


def with_replacements(own: Tables, settings: Settings, faults: list[SpecError]) -> dict[str, DataTable | SpecError]:
    """The course's tables, and each replacement under the name of the table that it replaces."""
    tables = dict(own)
    for name, ours in settings.tables.items():
        try:
            with located(settings.where.at("tables", name)):
                original, found = subjects_table(name), _named(ours, own)
                tables[name] = found if isinstance(found, SpecError) else _in_place_of(original, found)
        except SpecError as error:
            faults.append(error)
            tables[name] = error
    return tables


def _named(typed: str, own: Tables) -> DataTable | SpecError:
    name = typed if typed in own else re.sub(r"^tables/|\.(csv|xlsx|ya?ml)$", "", typed)
    if name not in own:
        hint = did_you_mean(name, own) or f" Put `{name}.csv` in the course's `tables` folder."
        raise SpecError(f"the course has no table `{name}`.{hint}")
    return own[name]


def _in_place_of(original: DataTable, ours: DataTable) -> DataTable:
    """A procedure reads a column's numbers in the units that it was written for, so ours are converted to those."""
    shared = {column: unit for column, unit in original.columns.items() if column in ours.columns}
    if not shared:
        raise SpecError(f"`{ours.name}` has none of the columns of `{original.name}`, {listed(original.columns)}.")
    for column in shared:
        _require_alike(original, ours, column)
    can_be_called = set(re.findall(r"\{(\w+)\}", original.designation)) <= shared.keys()
    table = replace(
        ours,
        columns={**ours.columns, **shared},
        designation=ours.designation or (original.designation if can_be_called else ""),
        size_column=original.size_column if original.size_column in shared else ours.size_column,
        replaces=original.name,
        words=ours.words or original.words,
    )
    rows = (
        {column: _converted(cell, ours.columns[column], table.columns[column]) for column, cell in row.items()}
        for row in ours.rows
    )
    return replace(table, rows=tuple(_Row(row, ours.name, original.name) for row in rows))


def _require_alike(original: DataTable, ours: DataTable, column: str) -> None:
    unit, where = original.columns[column], f"the column `{column}` of `{ours.name}`"
    has_words = [any(isinstance(row[column], str) for row in table.rows) for table in (original, ours)]
    if has_words == [False, True]:
        raise SpecError(f"{where} holds words, where `{original.name}` has numbers. Put a number or `-` in each cell.")
    if ours.columns[column].dimension != unit.dimension:
        heading = f"{column} ({unit.text})" if unit.text else column
        raise SpecError(f"{where} must be {units.described(unit)}. Head it as in `{heading}`.")


def _converted(cell: Cell, unit: Unit, wanted: Unit) -> Cell:
    if isinstance(cell, tuple):
        return tuple(Quantity(number, unit).to(wanted).number for number in cell)
    return Quantity(cell, unit).to(wanted).number if isinstance(cell, float) else cell


class _Row(dict[str, Cell]):
    """A procedure asks for a column without looking first, since its own table has them all."""

    def __init__(self, cells: Mapping[str, Cell], table: str, replaces: str) -> None:
        super().__init__(cells)
        self.table, self.replaces = table, replaces

    def __missing__(self, column: str) -> Cell:
        raise missing_column(column, self, self.table, self.replaces)
