"""Round a calculated value to a size: a multiple, or an entry in a table."""

from __future__ import annotations

from dataclasses import dataclass

from workings.engine import numbers, units
from workings.engine.datatable import DataTable
from workings.engine.lines import CHECK_ALLOWANCE
from workings.engine.numbers import Direction
from workings.engine.steps import Adopt, Text
from workings.engine.units import Quantity
from workings.errors import SpecError


@dataclass(frozen=True)
class Rule:
    """How a size is chosen. A bare `to`, and the two limits, are in working units."""

    to: float | Quantity
    way: Direction
    table: DataTable | None
    column: str | None
    at_least: float | None
    at_most: float | None


def by_rule(name: str, calculated: Quantity, rule: Rule) -> Adopt:
    unit = calculated.working.unit
    shown = units.PERCENT if calculated.unit == units.PERCENT else unit
    multiple = rule.to if isinstance(rule.to, Quantity) else Quantity(rule.to, shown)

    def rounded(value: Quantity, direction: Direction) -> Quantity:
        if rule.table and rule.column:
            return _from_table(name, value, rule.table, rule.column, direction)
        return _from_multiple(name, value, multiple, direction)

    size = rounded(calculated, rule.way)
    if rule.at_most is not None and size.working.number > numbers.denoised(rule.at_most):
        size = rounded(Quantity(rule.at_most, unit), "down")
    if rule.at_least is not None and size.working.number < numbers.denoised(rule.at_least):
        size = rounded(Quantity(rule.at_least, unit), "up")
    if size.number == 0 != calculated.number:
        raise SpecError(f"`{name}` comes to {calculated}, which rounds to nothing. Round it to a finer step.")
    if rule.table and rule.column:
        row = rule.table.row_with(rule.column, size.number)
        return Adopt(name, calculated, size, rule.table, called=rule.table.called(row) if row else "")
    return Adopt(name, calculated, size, multiple=multiple)


def teachers_choice(name: str, calculated: Quantity, size: Quantity, rule: Rule) -> Adopt:
    """The size is kept, and marked unsafe if it lies on the wrong side of the calculated value or of a limit."""
    if size.unit.dimension != calculated.unit.dimension or (size.number <= 0 < calculated.number):
        kind = f"{units.described(calculated.unit)} near {calculated}"
        raise SpecError(f"`{name}` is {kind}, so it cannot be adopted as {size}. Check its unit.", about=name)
    needed = calculated.working
    chosen = size.to(needed.unit).number
    lows = [needed.number if rule.way == "up" and rule.at_most is None else None, rule.at_least]
    highs = [needed.number if rule.way == "down" else None, rule.at_most]
    faults = [("less", "needed", low) for low in lows if low and chosen < low * (1 - CHECK_ALLOWANCE)]
    faults += [("more", "allowed", high) for high in highs if high and chosen > high * (1 + CHECK_ALLOWANCE)]
    if not faults:
        return Adopt(name, calculated, size, by_teacher=True)
    side, role, limit = faults[0]
    unsafe = Text(
        f"it is {side} than the {{{{ limit }}}} {role}",
        {"limit": Quantity(numbers.rounded(limit, numbers.CONVERSION_FIGURES), needed.unit)},
    )
    return Adopt(name, calculated, size, by_teacher=True, unsafe=unsafe)


def warning(step: Adopt) -> str:
    reason = step.unsafe.source.replace("{{ limit }}", str(step.unsafe.values["limit"])) if step.unsafe else ""
    return f"the adopted `{step.name}` = {step.value} is not safe: {reason}."


def size_column(table: DataTable, like: Quantity) -> str:
    """The column that holds sizes of this kind: the one that the table names, otherwise the first that fits."""
    fitting = [name for name, unit in table.columns.items() if unit.dimension == like.unit.dimension]
    fitting = [name for name in fitting if table.sizes(name)]
    if not fitting:
        raise SpecError(f"the table `{table.name}` has no column that is {units.described(like.unit)}.")
    return table.size_column if table.size_column in fitting else fitting[0]


def _from_table(name: str, needed: Quantity, table: DataTable, column: str, direction: Direction) -> Quantity:
    sizes = [Quantity(size, table.columns[column]) for size, _ in table.sizes(column)]
    if not sizes or sizes[0].unit.dimension != needed.unit.dimension:
        raise SpecError(f"the column `{column}` of `{table.name}` does not hold sizes for `{name}`.")
    wanted = needed.to(sizes[0].unit).number
    if direction == "nearest":
        fitting = [min(reversed(sizes), key=lambda size: numbers.denoised(abs(size.number - wanted)))]
        fitting *= sizes[0].number <= wanted <= sizes[-1].number
    elif direction == "up":
        fitting = [size for size in sizes if size.number >= wanted]
    else:
        fitting = [size for size in reversed(sizes) if size.number <= wanted]
    if not fitting:
        end, limit = ("largest", sizes[-1]) if wanted > sizes[-1].number else ("smallest", sizes[0])
        raise SpecError(
            f'`{name}` comes to {needed}, but the {end} size in the table "{table.title}" is {limit}. '
            f"Check the givens and their units, or choose a size with `adopt: {{{name}: ...}}`."
        )
    return fitting[0]


def _from_multiple(name: str, needed: Quantity, step: Quantity, direction: Direction) -> Quantity:
    if step.unit.dimension != needed.unit.dimension or step.number <= 0:
        raise SpecError(f"`{name}` is {units.described(needed.unit)}, so it cannot be rounded to {step}.")
    return Quantity(numbers.to_multiple(needed.to(step.unit).number, step.number, direction), step.unit)
