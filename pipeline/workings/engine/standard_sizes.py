"""The size that a designer would order, under the setting `sizes: standard`."""

from __future__ import annotations

from workings.engine import sizes
from workings.engine.datatable import DataTable
from workings.engine.numbers import Direction, to_multiple
from workings.engine.units import MM, Quantity

# In mm: up to each length, sizes go in these steps. Below 6 mm the next even number may be half as large again.
_STEPS = ((6, 1), (50, 2))
_LARGEST_STEP = 5
_METRIC = ("mm", "cm", "m")


def rule(
    calculated: Quantity, way: Direction, standard: DataTable | None, at_least: float | None, at_most: float | None
) -> tuple[float | Quantity, DataTable | None]:
    """The step to round to, or the table to choose from. The limits are in the calculated value's unit."""
    if calculated.unit.text not in _METRIC:
        return 1, None
    low = Quantity(at_least or 0, calculated.unit).to(MM).number
    high = float("inf") if at_most is None else Quantity(at_most, calculated.unit).to(MM).number
    needed = min(max(calculated.to(MM).number, low), high)
    # A size that is rounded up must not fall below what was calculated, for want of a standard one under its limit.
    low = needed if way == "up" else low
    if standard:
        column = sizes.size_column(standard, calculated)
        listed = [Quantity(size, standard.columns[column]).to(MM).number for size, _ in standard.sizes(column)]
        if listed[0] <= needed <= listed[-1] and any(low <= size <= high for size in listed):
            return 1, standard
    step = next((step for limit, step in _STEPS if needed <= limit), _LARGEST_STEP)
    if needed % _LARGEST_STEP == 0:
        # Nobody would round a size of just 25 mm to 26.
        step = _LARGEST_STEP
    # Limits close together may have no standard size between them.
    return Quantity(step if to_multiple(low, step, "up") <= high else 1, MM), None
