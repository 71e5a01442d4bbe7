"""The verbs of a Sheet that choose a value: a size, a row of a table, or one that is simply stated."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from workings.engine import (
    interpolation,
    sizes,
    standard_sizes,
    typed_units,
    units,
)
from workings.engine.datatable import DataTable, Row
from workings.engine.numbers import Direction
from workings.engine.sheet_formulas import FormulaSheet
from workings.engine.sheet_words import Words
from workings.engine.steps import (
    LookUp,
    State,
)
from workings.engine.units import Quantity
from workings.errors import SpecError


class ChoosingSheet(FormulaSheet):
    def size(
        self,
        name: str,
        way: Direction = "up",
        *,
        standard: DataTable | None = None,
        at_least: float | None = None,
        at_most: float | None = None,
        why: Words | None = None,
    ) -> float:
        """Round a result as the problem's settings ask: to `round_to`, to a standard size, or else to a whole number.

        `standard` lists the sizes in which the part is made, in its first column of lengths.
        """
        current = self.results[name].calculated or self.value(name) if name in self else self.value(name)
        to: float | Quantity = 1
        table = None
        if isinstance(current, Quantity) and current.unit.dimension == units.MM.dimension:
            is_asked = "round_to" in self or ("round_to" in self.defaults and self.defaults["round_to"].printed)
            if self.conventions.standard_sizes and not is_asked:
                to, table = standard_sizes.rule(self.in_use(current), way, standard, at_least, at_most)
            elif isinstance(step := self.peek("round_to"), Quantity) and step.unit.dimension == units.MM.dimension:
                to = self.quantity("round_to")
        return self.adopt(name, to=to, way=way, table=table, at_least=at_least, at_most=at_most, why=why)

    def adopt(
        self,
        name: str,
        *,
        to: float | Quantity = 1,
        way: Direction = "up",
        table: DataTable | None = None,
        column: str | None = None,
        also: Mapping[str, str] | None = None,
        at_least: float | None = None,
        at_most: float | None = None,
        why: Words | None = None,
    ) -> float:
        """Round a result to a multiple of `to`, or to a size in `table`: "18.97 mm, say 19 mm".

        `also` takes {name: column} from the chosen row. No size is rounded past `at_most`, unless `at_least`
        demands it. A given, or a student's value, is left as it is; the teacher's `adopt:` replaces the rounding.
        """
        current = self.results[name].value if name in self else self.quantity(name)
        if not isinstance(current, Quantity):
            raise SpecError(f"`{name}` is not a number, so it cannot be rounded.")
        if table:
            column = column or sizes.size_column(table, current)
        if name not in self.givens and name not in self.overrides:
            calculated = self.results[name].calculated or current
            if self.conventions.typed_units:
                to, at_least, at_most = typed_units.rounding(self.in_use(calculated), to, at_least, at_most)
            rule = sizes.Rule(to, way, table, column, at_least, at_most)
            if name in self.adoptions:
                step = sizes.teachers_choice(name, calculated, self.read_like(calculated, self.adoptions[name]), rule)
                self.warnings += [sizes.warning(step)] if step.unsafe else []
            else:
                step = replace(sizes.by_rule(name, calculated, rule), reason=self._optional(why))
            self.record_adoption(replace(step, limits=(at_least, at_most), way=way))
        if table and column and also:
            row = table.row_with(column, self.quantity(name).to(table.columns[column]).number)
            if row:
                self.look_up(table, row, also, again=True)
        return self[name]

    def look_up(
        self,
        table: DataTable,
        row: Row,
        take: Mapping[str, str],
        why: Words | None = None,
        *,
        again: bool = False,
        if_used: bool = False,
    ) -> None:
        """Take {name: column} from a row. `why` goes into the sentence "From IS 1570, ..., take".

        With `if_used`, the page quotes only the values that it uses.
        """
        values = {name: table.value(row, column) for name, column in take.items()}
        self.record(LookUp(table, tuple(values.items()), self._optional(why), if_used), values, again)

    def interpolate(
        self,
        table: DataTable,
        at: Mapping[str, str | Quantity],
        take: Mapping[str, str],
        why: Words | None = None,
        *,
        rows: Sequence[Row] | None = None,
        again: bool = False,
    ) -> None:
        """Take {name: column} between the table's rows, or those in `rows`. `at` is {column: formula or value}."""
        among = table.rows if rows is None else rows
        for step in interpolation.read(self, self.compute, table, among, at, take, self._optional(why)):
            self.record(step, dict(step.values) if isinstance(step, LookUp) else {step.name: step.value}, again)

    def state(self, name: str, value: Quantity | str, why: Words | None = None, *, again: bool = False) -> None:
        """Record a result that has no line of arithmetic of its own."""
        self.record(State(name, value, self._optional(why)), {name: value}, again)
