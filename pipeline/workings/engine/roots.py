"""Roots of a substituted equation, and the choice among them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise

from workings.engine import algebra, numbers, tree
from workings.engine.arithmetic import evaluate
from workings.engine.text import formula_text
from workings.engine.tree import Call, Node, Number, Power, Product, Relation, Sum, Symbol
from workings.errors import SpecError, joined

Bounds = tuple[float, float]

_DECADES = range(-12 * 16, 15 * 16 + 1)
_MOST_FIGURES = 10
_HALVINGS = 60
# Such an equation is worked about a thousand times over.
_MOST_VALUES = 1200


@dataclass(frozen=True)
class Quadratic:
    """x² + bx + c = 0 as printed, and the line that gives its chosen root."""

    equation: Relation
    line: Node


def figures_from(figures: int) -> range:
    """The numbers of figures to try, where those of the result may be too few for a coefficient."""
    return range(figures, max(figures, _MOST_FIGURES) + 1)


def require_short(*equations: Relation) -> None:
    parts = (part for one in equations for side in (one.left, one.right) for part in tree.walk(side))
    if sum(not tree.children(part) for part in parts) > _MOST_VALUES:
        raise SpecError(
            f"this passes the limit of {_MOST_VALUES:,} values in equations to be solved. "
            "Work out the parts that are known in earlier steps."
        )


def satisfies(equation: Relation, root: float) -> bool:
    """Substitute back: the sides agree to within their own size or the effect of a tiny nudge."""
    try:
        left, right = evaluate(equation.left, root), evaluate(equation.right, root)
    except SpecError:
        return False
    size = max(abs(left), abs(right), *(abs(evaluate(term, root)) for term in _terms(equation)))
    return abs(left - right) <= 2e-5 * size


def _terms(equation: Relation) -> list[Node]:
    sums = [part for side in (equation.left, equation.right) for part in _outer_sums(side)]
    return [term for part in sums for _, term in part.terms]


def _outer_sums(node: Node) -> list[Sum]:
    if isinstance(node, Product):
        return [part for sign, factor in node.factors if sign > 0 for part in _outer_sums(factor)]
    return [node] if isinstance(node, Sum) else []


def chosen(roots: list[float], equation: Relation, unknown: str, between: Bounds | None) -> float:
    """The one root within bounds; with none set, the one positive root, or else the only root."""
    low, high = between or (0, math.inf)
    fitting = [root for root in roots if low < root <= high]
    if len(fitting) == 1:
        return fitting[0]
    if not fitting and len(roots) == 1 and between is None:
        return roots[0]
    shown = formula_text(equation)
    if not fitting:
        kind = "positive " if roots else ""
        raise SpecError(f"no {kind}value of `{unknown}` satisfies `{shown}`. Check the equation and its values.")
    values = joined(numbers.plain(numbers.rounded(root)) for root in fitting[:4])
    raise SpecError(
        f"`{shown}` has more than one positive root for `{unknown}` ({values}). Choose one with `between: [low, high]`."
    )


def quadratic(equation: Relation, unknown: str, between: Bounds | None, figures: int) -> Quadratic | None:
    coefficients = algebra.coefficients(equation, unknown)
    lowest = min(coefficients, default=0)
    if sorted(power - lowest for power in coefficients) != [0, 1, 2]:
        return None
    b, c = (coefficients[lowest + power] / coefficients[lowest + 2] for power in (1, 0))
    discriminant = numbers.denoised(b * b) - numbers.denoised(4 * c)
    signs = [] if discriminant < 0 else [1] if discriminant == 0 else [1, -1]
    roots = [(-b + sign * math.sqrt(discriminant)) / 2 for sign in signs]
    root = chosen(roots, equation, unknown, between)
    # The printed coefficients get as many figures as it takes for their root to be the true one.
    for shown in figures_from(figures):
        found = _quadratic(unknown, numbers.rounded(b, shown), numbers.rounded(c, shown), signs[roots.index(root)])
        if _gives(found.line, root, figures) and satisfies(equation, root):
            return found
    return None


def _gives(line: Node, root: float, figures: int) -> bool:
    try:
        return numbers.rounded(evaluate(line), figures) == numbers.rounded(root, figures)
    except SpecError:
        return False


def _quadratic(unknown: str, b: float, c: float, sign: int) -> Quadratic:
    x = Symbol(unknown)
    b_sign, c_sign = (1 if value > 0 else -1 for value in (b, c))
    linear = x if abs(b) == 1 else Product(((1, Number(abs(b))), (1, x)))
    left = Sum(((1, Power(x, Number(2))), (b_sign, linear), (c_sign, Number(abs(c)))))
    four_c = Product(((1, Number(4)), (1, Number(abs(c)))))
    radical = Call("sqrt", (Sum(((1, Power(Number(abs(b)), Number(2))), (-c_sign, four_c))),))
    line = Product(((1, Sum(((1, Number(-b)), (sign, radical)))), (-1, Number(2))))
    return Quadratic(Relation(left, "=", Number(0)), line)


def numerical_root(equation: Relation, unknown: str, between: Bounds | None, is_angle: bool) -> float:
    require_short(equation)
    for grid in _grids(between, is_angle):
        if roots := _roots_on(grid, equation):
            return chosen(roots, equation, unknown, between)
    return chosen([], equation, unknown, between)


def roots_by_range(equation: Relation, is_angle: bool) -> Iterator[list[float]]:
    return (_roots_on(grid, equation) for grid in _grids(None, is_angle))


def root_near(equation: Relation, root: float) -> float | None:
    """Where a root has moved to, now that the equation's numbers are rounded."""
    found = _roots_on(sorted({0.99 * root, root, 1.01 * root}), equation)
    return min(found, key=lambda near: abs(near - root), default=None)


def _grids(between: Bounds | None, is_angle: bool) -> list[list[float]]:
    """Places to look for a change of sign, likeliest first."""
    positive = [10 ** (step / 16) for step in _DECADES]
    if between:
        low, high = between[0], min(between[1], positive[-1])
        even = [low + (high - low) * step / 200 for step in range(201)]
        near_low = [low + x for x in positive if low + x < high]
        return [sorted({*even, *near_low})]
    if is_angle:
        return [[step / 2 or 1e-6 for step in range(start, start + 181)] for start in (0, 180, 360, 540)]
    return [positive, [-x for x in reversed(positive)], [0.0]]


def _roots_on(grid: list[float], equation: Relation) -> list[float]:
    difference = tree.Sum(((1, equation.left), (-1, equation.right)))

    def gap(x: float) -> float:
        try:
            return evaluate(difference, x)
        except SpecError:
            return math.nan

    gaps = [(x, gap(x)) for x in grid]
    roots = [x for x, value in gaps if value == 0]
    for (low, at_low), (high, at_high) in pairwise(gaps):
        if at_low * at_high < 0:
            roots.append(_bisected(gap, low, high))
    # A pole changes sign too; substituting back tells it from a root.
    return [root for root in sorted(roots) if satisfies(equation, root)]


def _bisected(gap: Callable[[float], float], low: float, high: float) -> float:
    """Halving a bracket takes a millisecond, where loading a library's root finder takes most of a second."""
    rises = gap(low) < 0
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if (gap(middle) < 0) == rises else (low, middle)
    return (low + high) / 2
