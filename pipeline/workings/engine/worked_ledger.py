"""A ledger that works lines: it says what is doubtful in each, and carries the figures that later lines need."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, partial

from workings.engine import lines, tree
from workings.engine.carrying import Carrier, Rework
from workings.engine.doubts import Conversions
from workings.engine.ledger import Ledger
from workings.engine.steps import Let, Note, Solve, Text
from workings.engine.substitution import doubts_about, expressed
from workings.engine.tree import Node
from workings.engine.units import Quantity, Unit, Value
from workings.errors import SpecError, joined


class WorkedLedger(Ledger):
    # The formulas are a teacher's own. A procedure's author has settled its units and figures already.
    has_own_formulas = False

    @cached_property
    def _carrier(self) -> Carrier:
        return Carrier(self)

    def record_line(self, rework: Rework, unit: Unit | None, *, is_empirical: bool, again: bool) -> None:
        """Work a line and record it. `unit` is the one that was asked for, if any."""

        def worked(values: lines.Values, figures: int) -> Let | Solve:
            step = rework(values, figures)
            value = self.kept_quantity(step.name, step.value)
            return step if value is step.value else replace(step, value=value)

        line = self._carrier.worked(worked, self.precision) if self.has_own_formulas else None
        step = line.step if line else worked(self.quantity, self.precision)
        if not is_empirical:
            self._review_line(step, unit)
        self.record(step, {step.name: step.value}, again)
        if line:
            self._carrier.keep(line)

    def carry_for(self, sides: Sequence[Node]) -> None:
        """Give earlier results the figures that the sides of a comparison need."""
        carried = [line.figures for line in self._carrier.lines.values()]
        for side in sides if carried else ():
            if any(isinstance(part, tree.Sum) for part in tree.walk(side)):
                with suppress(SpecError):
                    self._carrier.worked(partial(_side_worked, side), min(self.precision, *carried))

    def _review_line(self, step: Let | Solve, unit: Unit | None) -> None:
        if step.formula is not None:
            self.review((step.formula,), unit, step.name)
        elif isinstance(step, Solve):
            self.review((step.equation.left, step.equation.right), unknowns={step.name: step.value.unit})

    def review(
        self,
        formulas: Sequence[Node],
        unit: Unit | None = None,
        name: str = "",
        unknowns: dict[str, Unit] | None = None,
    ) -> None:
        """Warn of what is doubtful in a formula, or in the sides of a relation, and state its conversions."""
        is_typed = self.conventions.typed_units
        if not (self.has_own_formulas or is_typed or any(map(self._is_temperature, tree.names_in(*formulas)))):
            return
        sought = unknowns or {}

        def scope(one: str) -> Quantity | Unit:
            return sought[one] if one in sought else self.quantity(one)

        found = expressed(formulas, scope, unit, name)
        for doubt in doubts_about(formulas, scope, unit, name, found):
            self.warn(doubt)
        self._show(found.conversions)

    @cached_property
    def _shown(self) -> set[tuple[str, Quantity, Quantity]]:
        return set()

    def _show(self, conversions: Conversions) -> None:
        """Each conversion is stated once, before the first line that needs it."""
        said, values = [], dict[str, Value]()
        for index, (name, before, after) in enumerate(one for one in conversions if one not in self._shown):
            values |= {f"typed{index}": before, f"used{index}": after}
            both = f"{{{{ typed{index} }}}} = {{{{ used{index} }}}}"
            said.append(f"`{name}` = {both}" if name and not isinstance(self.peek(name), tuple) else both)
        self._shown.update(conversions)
        if said:
            self.steps.append(Note(Text(f"Here {joined(said)}.", values, has_formulas=True)))

    def _is_temperature(self, name: str) -> bool:
        value = self.peek(name)
        return isinstance(value, Quantity) and value.unit.is_temperature


def _side_worked(side: Node, values: lines.Values, figures: int) -> Let:
    return lines.worked("", side, values, None, None, figures)
