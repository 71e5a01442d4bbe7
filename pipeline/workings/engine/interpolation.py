"""Read between the rows of a table, along straight lines, and never beyond its ends."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

from workings.engine import numbers, parser, tree, units
from workings.engine.arithmetic import evaluate
from workings.engine.datatable import DataTable, Row, number_in
from workings.engine.ledger import Ledger
from workings.engine.long_steps import Between, Interpolated
from workings.engine.steps import Given, LookUp, Text
from workings.engine.tree import Node, Number, Product, Sum, Symbol
from workings.engine.units import Quantity
from workings.errors import SpecError

# A conversion stops at six figures, so a converted value this near a row is on it.
_CONVERSION_ERROR = 1e-5
# The first of two interpolations keeps these extra figures for the second.
_GUARD_FIGURES = 1

# A formula's value, in a unit.
Compute = Callable[[str, str | None], Quantity]


def _value_for(table: DataTable, column: str, at: str | Quantity, sheet: Ledger, compute: Compute) -> Quantity:
    """A given is read as it was typed, which spares a conversion there and back."""
    if isinstance(at, Quantity):
        return at
    node, unit = parser.parse_expression(at), table.columns[column]
    if not isinstance(node, Symbol):
        return compute(at, unit.text)
    working = sheet.quantity(node.name)
    typed = [step.typed for step in sheet.steps if isinstance(step, Given) and step.name == node.name]
    value = typed[-1] if typed and node.name in sheet.givens else sheet.value(node.name)
    return value if isinstance(value, Quantity) and value.unit.dimension == working.unit.dimension else working


def read(
    sheet: Ledger,
    compute: Compute,
    table: DataTable,
    rows: Sequence[Row],
    at: Mapping[str, str | Quantity],
    take: Mapping[str, str],
    reason: Text | None,
) -> Sequence[Interpolated | LookUp]:
    """A step for each name in `take`; or one plain look-up, where a row has the very values."""
    if not 1 <= len(at) <= 2:
        raise SpecError(f"`interpolate` takes one column or two, not {len(at)}. Pick the rows with `where`.")
    rows = [row for row in rows if all(row[column] is not None for column in _known(table, at))]
    place = {c: _in_unit_of(table, rows, c, _value_for(table, c, x, sheet, compute)) for c, x in at.items()}
    sources = tuple(parser.parse_expression(x) for x in at.values() if isinstance(x, str))
    groups = _around(table, rows, place, _known(table, take.values()))
    used = tuple(row for group in groups for row in group)
    if len(used) == 1:
        values = tuple((name, table.value(used[0], column)) for name, column in take.items())
        where = " and ".join(f"`{column}` = {{{{ {column} }}}}" for column in place)
        read_from = {name: sheet.value(name) for name in tree.names_in(*sources) if name in sheet}
        at_row = Text(f"at {where}", read_from | place, has_formulas=True)
        if reason:
            at_row = Text(f"{reason.source}, {at_row.source}", {**reason.values, **at_row.values}, has_formulas=True)
        return [LookUp(table, values, at_row)]
    excerpt = replace(table, columns={name: table.columns[name] for name in (*place, *take.values())}, rows=used)
    steps: list[Interpolated] = []
    for name, column in take.items():
        line, value, first = _interpolated(table, groups, place, column, sheet.precision)
        steps.append(
            Interpolated(
                *(name, line, line, value),
                table=table,
                at=place,
                sources=sources,
                excerpt=None if steps else excerpt,
                first=first,
                reason=reason,
            )
        )
    return steps


def _known(table: DataTable, columns: Iterable[str]) -> list[str]:
    for column in columns:
        table.require_column(column)
    return list(columns)


def _in_unit_of(table: DataTable, rows: Sequence[Row], column: str, value: Quantity) -> Quantity:
    unit = table.columns[column]
    if not rows or not all(isinstance(row[column], float) for row in rows):
        raise SpecError(f"the column `{column}` does not hold numbers to interpolate between. Match it with `where`.")
    if value == Quantity(0):
        return Quantity(0, unit)
    if value.unit.dimension != unit.dimension or value.unit.is_angle != unit.is_angle:
        raise SpecError(f"the column `{column}` is {units.described(unit)}, but {value} is not. Check its unit.")
    converted = value.named(column).to(unit)
    if value.unit == unit:
        return converted
    cells = (number_in(row, column) for row in rows)
    on_row = (cell for cell in cells if math.isclose(cell, converted.number, rel_tol=_CONVERSION_ERROR))
    return Quantity(next(on_row, converted.number), unit)


def _around(table: DataTable, rows: Sequence[Row], place: Mapping[str, Quantity], taken: list[str]) -> list[list[Row]]:
    """For each value of the first of two columns either side of the place, the rows either side in the other."""
    *outer, inner = place
    groups = [(list(rows), "")]
    for column in outer:
        groups = [
            (group, f" at {column} = {table.value(group[0], column)}")
            for group in _either_side(table, rows, column, place[column], "")
        ]
    found = []
    for group, where in groups:
        sides = _either_side(table, group, inner, place[inner], where)
        for side in sides:
            if any(row[column] != side[0][column] for row in side for column in taken):
                raise SpecError(
                    f'the table "{table.title}" has several rows with {inner} = {table.value(side[0], inner)}{where}. '
                    "Pick among them with `where`, or interpolate on a second column."
                )
        found.append([side[0] for side in sides])
    return found


def _either_side(table: DataTable, rows: Sequence[Row], column: str, value: Quantity, where: str) -> list[list[Row]]:
    """The rows at the value itself, or those next below it and those next above."""
    cells = sorted({number_in(row, column) for row in rows})
    if not cells[0] <= value.number <= cells[-1]:
        low, high = (Quantity(cell, value.unit) for cell in (cells[0], cells[-1]))
        raise SpecError(
            f'{column} = {value} is outside the table "{table.title}", which{where} runs from {low} to {high}. '
            "A table is never extrapolated: check the value, or add rows."
        )
    nearest = {max(c for c in cells if c <= value.number), min(c for c in cells if c >= value.number)}
    return [[row for row in rows if row[column] == cell] for cell in sorted(nearest)]


def _interpolated(
    table: DataTable, groups: list[list[Row]], place: Mapping[str, Quantity], column: str, figures: int
) -> tuple[Node, Quantity, tuple[Between, ...]]:
    outer, inner, unit = next(iter(place)), list(place)[-1], table.columns[column]
    cells = [table.value(row, column) for group in groups for row in group]
    if any(isinstance(cell, str) for cell in cells):
        raise SpecError(f"the column `{column}` holds words, which cannot be interpolated. Read it with `where`.")
    # A result keeps the table's own figures, or it might fall outside the two rows.
    digits = [len(numbers.exact(number_in(row, column)).normalize().as_tuple().digits) for g in groups for row in g]
    figures = max(figures, *digits)
    lines = [_line([(number_in(r, inner), number_in(r, column)) for r in group], place[inner]) for group in groups]
    line, first = lines[0], []
    if len(groups) == 2:
        points = []
        for group, own in zip(groups, lines, strict=True):
            held, value = number_in(group[0], outer), numbers.rounded(evaluate(own), figures + _GUARD_FIGURES)
            points.append((held, value))
            if len(group) == 2:
                first.append(Between(outer, Quantity(held, table.columns[outer]), own, Quantity(value, unit)))
        line = _line(points, place[outer])
    return line, Quantity(numbers.rounded(evaluate(line), figures), unit), tuple(first)


def _line(points: Sequence[tuple[float, float]], at: Quantity) -> Node:
    """y₁ + (x − x₁)/(x₂ − x₁) × (y₂ − y₁)"""
    if len(points) == 1:
        return Number(points[0][1])
    (x_1, y_1), (x_2, y_2) = points
    share = Product(((1, _less(at.number, x_1)), (-1, _less(x_2, x_1)), (1, _less(y_2, y_1))))
    return Sum(((1, Number(y_1)), (1, share)))


def _less(first: float, second: float) -> Node:
    return Sum(((1, Number(first)), (-1, Number(second))))
