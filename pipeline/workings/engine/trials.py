"""The working for a root that has no formula: the polynomial written out, and the trials that close in on it."""

from __future__ import annotations

import math

from workings.engine import algebra, numbers, roots
from workings.engine.arithmetic import evaluate
from workings.engine.long_steps import Shown, Trials, Working
from workings.engine.tree import Node, Number, Power, Relation, Symbol
from workings.engine.units import Quantity, Unit
from workings.errors import SpecError


def by_trial(equation: Relation, unknown: str, root: float, unit: Unit, figures: int) -> Working:
    written = _polynomial(equation, unknown, root, figures)
    trials = _trials(written or equation, unknown, root, unit, figures)
    return (*([Shown(written)] if written else []), *([trials] if trials else []))


def powers(equation: Relation, unknown: str) -> dict[float, float]:
    """The coefficients, highest power first, once the lowest power is divided out."""
    found = algebra.coefficients(equation, unknown)
    lowest = min(found, default=0)
    return {power - lowest: found[power] for power in sorted(found, reverse=True)}


def power_of(unknown: str, power: float) -> Node | None:
    return None if power == 0 else Symbol(unknown) if power == 1 else Power(Symbol(unknown), Number(power))


def _polynomial(equation: Relation, unknown: str, root: float, figures: int) -> Relation | None:
    """The coefficients get as many figures as it takes for their root to be the true one."""
    terms = powers(equation, unknown)
    if len(terms) < 2 or any(power % 1 for power in terms):
        return None
    leading = terms[max(terms)]
    for shown in roots.figures_from(figures):
        rounded = [(numbers.rounded(value / leading, shown), power_of(unknown, p)) for p, value in terms.items()]
        written = Relation(algebra.weighted_sum(rounded), "=", Number(0))
        near = roots.root_near(written, root)
        if near is not None and numbers.rounded(near, figures) == numbers.rounded(root, figures):
            return written
    return None


def _trials(equation: Relation, unknown: str, root: float, unit: Unit, figures: int) -> Trials | None:
    """A round value on each side of the root, and then the root as printed."""
    found = numbers.rounded(root, figures)
    magnitude = math.floor(math.log10(abs(found))) if found else 0
    for places in range(1, figures):
        step = 10.0 ** (magnitude - places)
        low, high = (numbers.to_multiple(found, step, way) for way in ("down", "up"))
        if low == high:
            low, high = numbers.denoised(found - step), numbers.denoised(found + step)
        try:
            sides = [(evaluate(equation.left, x), evaluate(equation.right, x)) for x in (low, high, found)]
        except SpecError:
            continue
        if (sides[0][0] - sides[0][1]) * (sides[1][0] - sides[1][1]) < 0:
            shown = _telling_apart(sides[:2], figures)
            rows = tuple(
                (Quantity(x, unit), numbers.rounded(left, shown), numbers.rounded(right, shown))
                for x, (left, right) in zip((low, high, found), sides, strict=True)
            )
            return Trials(unknown, equation, rows)
    return None


def _telling_apart(pairs: list[tuple[float, float]], figures: int) -> int:
    for shown in roots.figures_from(figures):
        if all(numbers.rounded(left, shown) != numbers.rounded(right, shown) for left, right in pairs):
            break
    return shown
