"""The verbs of a Sheet that compare values."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from workings.engine import (
    lines,
    parser,
    tree,
    units,
)
from workings.engine.sheet_formulas import FormulaSheet, stated_units
from workings.engine.sheet_words import Words
from workings.engine.steps import (
    Check,
)
from workings.engine.tree import Node, Relation, Symbol
from workings.engine.units import Quantity


class CheckingSheet(FormulaSheet):
    def check(
        self,
        comparison: str,
        *,
        caution: bool = False,
        trial: bool = False,
        if_not: Words | None = None,
        verdict: tuple[Words, Words] | None = None,
        empirical: Mapping[str, str] | None = None,
        limit: bool = False,
    ) -> bool:
        """Print a comparison with its verdict, and `if_not` should it fail.

        A failed `caution` leaves the design standing, and is repeated with the answer. A failed `trial` is put right
        by later steps. `verdict` is (if true, if false), for what is no matter of safety; it never warns. A
        `limit` is such a check that a sound design must still meet, so a variant that fails it is drawn again.
        """
        checks = self.comparisons(comparison, self._as_bare_numbers(comparison, empirical))
        for check in checks:
            if empirical is None:
                self.review((check.left.formula, check.right.formula))
            remark = None if check.passed else self._optional(if_not)
            own = self.text(verdict[0] if check.passed else verdict[1]) if verdict else None
            step = replace(check, caution=caution, trial=trial, remark=remark, own_verdict=own, is_limit=limit)
            self.steps.append(step)
            if step.is_failure:
                self.warnings.append(f"not safe: {lines.check_text(check)}.")
        return all(check.passed for check in checks)

    def holds(self, comparison: str, **extra: Quantity) -> bool:
        """Whether a check would pass. Records nothing."""
        return all(check.passed for check in self.comparisons(comparison, extra))

    def holds_exactly(self, comparison: str) -> bool:
        """Whether it is true with no allowance for rounding, as the condition of a branch must be."""
        with self.figures(10):
            return all(check.passed and not check.close for check in self.comparisons(comparison))

    def compare(self, comparison: str, verdict: Words = "") -> None:
        """Print a comparison on which a branch turns, with as many figures as it takes to tell its sides apart."""
        with self.figures(10):
            exact = [check.passed and not check.close for check in self.comparisons(comparison)]
        for figures in range(self.precision, 11):
            with self.figures(figures):
                checks = self.comparisons(comparison)
            if [check.passed and not check.close for check in checks] == exact:
                break
        for check, holds in zip(checks, exact, strict=True):
            words = verdict if check is checks[-1] else ""
            self.steps.append(replace(check, passed=holds, close=False, own_verdict=self.text(words), decides=True))

    def _as_bare_numbers(self, comparison: str, empirical: Mapping[str, str] | None) -> dict[str, Quantity]:
        """The values of an empirical comparison, each as the number that it is in its stated unit."""
        if empirical is None:
            return {}
        used = tree.names_in(*map(self._bound, parser.parse_chain(comparison)[0]))
        taken = lines.empirical_values(used, self.quantity, stated_units(empirical) or {}, units.ONE)
        return {name: value if value.unit.is_angle else Quantity(value.number) for name, value in taken.items()}

    def comparisons(self, comparison: str, extra: Mapping[str, Quantity] | None = None) -> list[Check]:
        """The record of each link of a comparison, none of which is put on the sheet."""
        values, checks = self._with(extra or {}), []
        for one in parser.parse_relations(comparison):
            sides = (self._bound(one.left), self._bound(one.right))
            relation = Relation(sides[0], one.operator, sides[1])
            if self.has_own_formulas and not extra:
                self.carry_for(sides)
            check = lines.compared(relation, values, self.precision)
            checks.append(lines.in_per_cent(check) if any(map(self._is_percentage, sides)) else check)
        return checks

    def _is_percentage(self, node: Node) -> bool:
        value = self.peek(node.name) if isinstance(node, Symbol) else getattr(node, "quantity", None)
        return isinstance(value, Quantity) and value.unit == units.PERCENT
