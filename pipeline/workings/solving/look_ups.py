"""A `look-up` step: the first or last row of a table that fits, or a value between rows."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from itertools import chain

from workings.engine import lines, parser, tree
from workings.engine.datatable import DataTable, Row
from workings.engine.sheet import Sheet
from workings.engine.steps import Text
from workings.engine.text import formula_text
from workings.engine.tree import Relation
from workings.engine.units import Quantity
from workings.errors import SpecError, listed
from workings.spec.inputs import valid_name
from workings.spec.quantities import read_quantity
from workings.spec.step_model import OwnStep

_TEXT_MATCH = re.compile(r"""\s*(\w+)\s*==?\s*["']?([^"']+?)["']?\s*""")
# Columns are renamed in a condition, so that a column and a value of the sheet may share a name.
_COLUMN = "column:"


def look_up(sheet: Sheet, table: DataTable, step: OwnStep) -> None:
    if not step.take or (step.where is None and not step.interpolate and not step.row):
        raise SpecError(
            "`look-up` needs `where` (the row) or `interpolate`, and `take` (name: column). "
            f"The columns are {listed(table.columns)}."
        )
    if step.interpolate and step.row:
        raise SpecError("`row` picks one row, and `interpolate` reads between rows. Keep one of them.")
    for column in step.take.values():
        table.require_column(column)
    take = {valid_name(name): column for name, column in step.take.items()}
    rows, reason = _fitting(sheet, table, step)
    if step.interpolate:
        at = {column: _value_or_formula(text) for column, text in step.interpolate.items()}
        sheet.interpolate(table, at, take, reason, rows=list(rows))
    else:
        sheet.look_up(table, next(rows), take, reason)


def _value_or_formula(text: str) -> Quantity | str:
    try:
        return read_quantity(text)
    except SpecError:
        return text


def _fitting(sheet: Sheet, table: DataTable, step: OwnStep) -> tuple[Iterator[Row], Text | None]:
    """The rows that fit, at least one, from the end that `row` names; and the words that say which they are."""
    rows = iter(table.rows[::-1] if step.row == "last" else table.rows)
    which = "the rows" if step.interpolate else f"the {step.row or 'first'} row"
    where = step.where
    if where is None:
        return rows, Text(f"in {which}") if step.row else None
    if isinstance(where, str) and (match := _TEXT_MATCH.fullmatch(where)) and _holds_text(table, match[1]):
        where = {match[1]: match[2]}
    fits, reason = _condition(sheet, table, where, which) if isinstance(where, str) else _matching(sheet, table, where)
    rows = filter(fits, rows)
    row = next(rows, None)
    if row is None:
        used = ", ".join(f"{name} = {value}" for name, value in reason.values.items())
        raise SpecError(
            f'no row of the table "{table.title}" fits `{step.where}`{f", with {used}" if used else ""}. '
            "Check the value and its unit."
        )
    return chain([row], rows), reason


def _holds_text(table: DataTable, column: str) -> bool:
    return column in table.columns and any(isinstance(row[column], str) for row in table.rows)


def _matching(sheet: Sheet, table: DataTable, where: Mapping[str, str]) -> tuple[Callable[[Row], bool], Text]:
    wanted: dict[str, Quantity | str] = {}
    for column, typed in where.items():
        table.require_column(column)
        value = sheet.value(typed) if typed in sheet else typed if _holds_text(table, column) else read_quantity(typed)
        value = value.named(column) if isinstance(value, Quantity) else value
        is_sized = isinstance(value, Quantity) and not _holds_text(table, column)
        wanted[column] = value if is_sized and isinstance(value, Quantity) else str(value)

    def same(row: Row, column: str) -> bool:
        value, unit = wanted[column], table.columns[column]
        if isinstance(value, str):
            return str(row[column]).replace(" ", "").lower() == value.replace(" ", "").lower()
        return value.unit.dimension == unit.dimension and value.to(unit).number == row[column]

    words = " and ".join(f"{{{{ {column} }}}}" for column in wanted)
    return lambda row: all(same(row, column) for column in wanted), Text(f"for {words}", wanted)


def _condition(sheet: Sheet, table: DataTable, where: str, which: str) -> tuple[Callable[[Row], bool], Text]:
    typed = [relation for part in re.split(r"\s+and\s+", where) for relation in parser.parse_relations(part)]
    relations = [_with_columns(relation, table, sheet) for relation in typed]
    used = [name for relation in relations for name in tree.names_in(relation.left, relation.right)]
    columns = [name.removeprefix(_COLUMN) for name in used if name.startswith(_COLUMN)]

    def fits(row: Row) -> bool:
        def value(name: str) -> Quantity:
            if not name.startswith(_COLUMN):
                return sheet.quantity(name)
            cell = table.value(row, name.removeprefix(_COLUMN))
            if isinstance(cell, str):
                raise SpecError(f"the column `{name.removeprefix(_COLUMN)}` holds words. Match it with `=`.")
            return cell.working

        if any(row[column] is None for column in columns):
            return False
        checks = [lines.compared(relation, value, sheet.precision) for relation in relations]
        return all(check.passed and not check.close for check in checks)

    words = " and ".join(f"`{formula_text(relation)}`" for relation in typed)
    values = {name: sheet.value(name) for name in used if not name.startswith(_COLUMN)}
    return fits, Text(f"in {which} where {words}", values, has_formulas=True)


def _with_columns(relation: Relation, table: DataTable, sheet: Sheet) -> Relation:
    """A name that is both a column and a value is the value, unless the comparison would then have no column."""
    sides = [lines.bound(side, {*sheet.results, *table.columns}) for side in (relation.left, relation.right)]
    only = {name: _COLUMN + name for name in table.columns if name not in sheet}
    if any(name in only for name in tree.names_in(*sides)):
        sides = [tree.renamed(side, only) for side in sides]
    else:
        index = next((i for i, side in enumerate(sides) if set(tree.names_in(side)) & set(table.columns)), None)
        if index is None:
            raise SpecError(f"`{formula_text(relation)}` names no column of the table. It has {listed(table.columns)}.")
        sides[index] = tree.renamed(sides[index], {name: _COLUMN + name for name in table.columns})
    return Relation(sides[0], relation.operator, sides[1])
