"""The lines that find a sought input: one trial scaled, or a few trials in a table."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

from workings.engine import numbers, tree
from workings.engine.names import with_subscript
from workings.engine.sheet import Sheet
from workings.engine.steps import Check, Text
from workings.engine.text import formula_text
from workings.engine.tree import Relation, Symbol
from workings.engine.units import Quantity, Unit
from workings.errors import SpecError

_ROOTS = {2: "sqrt", 3: "cbrt"}


@dataclass(frozen=True)
class Trials:
    """`trial` works the whole problem with a value, as it would print, and compares the sides of the condition."""

    sheet: Sheet
    name: str
    unit: Unit
    condition: Relation
    trial: Callable[[Quantity], tuple[Check, Sheet]]
    # The left side of the condition for a value, with no rounding carried.
    exactly: Callable[[float], float | None]

    def write(self, root: float, power: float | None, is_whole: bool) -> None:
        value = Quantity(numbers.rounded(root, self.sheet.precision), self.unit)
        check, worked = self.trial(value)
        self.sheet.symbols = worked.symbols
        self.sheet.heading(worked.meanings.get(self.name) or f"The value of `{self.name}`")
        if power is None or not self.scaled(root, Fraction(power).limit_denominator(6), check.right.value):
            self.tabled(value, check, is_whole)

    def scaled(self, root: float, power: Fraction, wanted: Quantity) -> bool:
        name, left = self.name, self.condition.left
        first = Quantity(_round_number_near(root), self.unit)
        exact = self.exactly(first.number)
        if exact is None or not isinstance(left, Symbol):
            return False
        # Two more figures than a result has, so that the trial's rounding does not reach the answer.
        found = Quantity(numbers.rounded(exact, self.sheet.precision + 2), wanted.unit)
        tried, got = f"{name}_trial", f"{left.name}_trial"
        for trial_name, own in ((tried, name), (got, left.name)):
            self.sheet.symbols[trial_name] = with_subscript(self.sheet.symbols.get(own) or own, "_trial")
        proportional = "proportional" if power > 0 else "inversely proportional"
        raised = name if abs(power) == 1 else f"{name}^{_exponent(abs(power))}"
        self.sheet.note(
            Text(
                f"`{left.name}` is {proportional} to `{raised}`. A trial with `{tried}` = {{{{ first }}}}, worked as "
                f"below, gives `{got}` = {{{{ found }}}}. For `{left.name}` = {{{{ wanted }}}},",
                {"first": first, "found": found, "wanted": wanted},
                has_formulas=True,
            )
        )
        for known, value in ((tried, first), (got, found), (left.name, wanted)):
            self.sheet.keep(known, value)
        ratio = f"{left.name}/{got}" if power > 0 else f"{got}/{left.name}"
        self.sheet.let(f"{name} = {tried}*{_root(ratio, abs(power))}", self.unit.text)
        return True

    def tabled(self, value: Quantity, final: Check, is_whole: bool) -> None:
        rows = []
        for number in _neighbours(value.number, is_whole):
            with suppress(SpecError):
                rows.append((Quantity(number, self.unit), self.trial(Quantity(number, self.unit))[0]))
        rows.append((value, final))
        right_varies = any(check.right.value != final.right.value for _, check in rows)
        sides = (self.condition.left, self.condition.right)[: 2 if right_varies else 1]
        stated = formula_text(self.condition.right)
        target = f"`{stated}`" if tree.names_in(final.right.formula) else "{{ wanted }}"
        words = f"The working below is repeated with trial values of `{self.name}`, until `{formula_text(sides[0])}`"
        self.sheet.note(Text(f"{words} comes to {target}.", {"wanted": final.right.value}, has_formulas=True))
        headings = [_heading(self.name, self.unit), *(_heading(formula_text(s), final.left.value.unit) for s in sides)]
        cells: list[list[Quantity | float]] = [
            [float(trial), one, *(side.value for side in (check.left, check.right)[: len(sides)])]
            for trial, (one, check) in enumerate(rows, 1)
        ]
        self.sheet.table(["Trial", *headings], cells, marked=[len(rows) - 1])
        self.sheet.state(self.name, value, "Hence")


def _round_number_near(root: float) -> float:
    """A trial that a student might choose, and not the answer itself."""
    decade = 10.0 ** math.floor(math.log10(root))
    near = max(size for size in (1, 2, 5) if size * decade <= root * (1 + 1e-9)) * decade
    return numbers.denoised(near / 2 if math.isclose(near, root, rel_tol=1e-3) else near)


def _neighbours(root: float, is_whole: bool) -> list[float]:
    """Round values on either side of the root."""
    if is_whole or not root:
        return [root - 1, root + 1]
    decade = 10.0 ** math.floor(math.log10(abs(root)))
    step = decade if abs(root) >= 2 * decade else decade / 5
    low, high = (numbers.to_multiple(root, step, way) for way in ("down", "up"))
    return [low, high] if low != high else [numbers.denoised(root - step), numbers.denoised(root + step)]


def _exponent(power: Fraction) -> str:
    return str(power) if power.denominator == 1 else f"({power})"


def _root(ratio: str, power: Fraction) -> str:
    if power == 1:
        return ratio
    if power.denominator == 1 and power.numerator in _ROOTS:
        return f"{_ROOTS[power.numerator]}({ratio})"
    return f"({ratio})^{_exponent(1 / power)}"


def _heading(formula: str, unit: Unit) -> str:
    return f"`{formula}` ({unit.readable})" if unit.text else f"`{formula}`"
