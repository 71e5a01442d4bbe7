"""Round a calculated value to a size: a multiple, or an entry in a table."""

from __future__ import annotations

from workings.engine import numbers, units
from workings.engine.datatable import DataTable
from workings.engine.numbers import Direction
from workings.engine.units import Quantity
from workings.errors import SpecError


def size_column(table: DataTable, like: Quantity) -> str:
    """The column that holds sizes of this kind: the hole of a rivet table, otherwise the first that fits."""
    fitting = [name for name, unit in table.columns.items() if unit.dimension == like.unit.dimension]
    fitting = [name for name in fitting if table.sizes(name)]
    if not fitting:
        raise SpecError(f"the table `{table.name}` has no column that is {units.described(like.unit)}.")
    return "hole" if "hole" in fitting else fitting[0]


def from_table(name: str, needed: Quantity, table: DataTable, column: str, direction: Direction) -> Quantity:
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
            f"Check the loads and their units, or choose a size with `adopt: {{{name}: ...}}`."
        )
    return fitting[0]


def from_multiple(name: str, needed: Quantity, step: Quantity, direction: Direction) -> Quantity:
    if step.unit.dimension != needed.unit.dimension or step.number <= 0:
        raise SpecError(f"`{name}` is {units.described(needed.unit)}, so it cannot be rounded to {step}.")
    return Quantity(numbers.to_multiple(needed.to(step.unit).number, step.number, direction), step.unit)
