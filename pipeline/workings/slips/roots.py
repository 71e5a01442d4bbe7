"""The roots of equations that have been changed, found from those of the right ones."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from workings.engine.arithmetic import evaluate
from workings.engine.tree import Node
from workings.errors import SpecError

_MOST_WIDENINGS, _HALVINGS, _MOST_NEWTON_STEPS = 14, 22, 20
_NUDGE = 1e-6


def roots_near(gaps: Sequence[Node], numbers: Mapping[str, float], start: Mapping[str, float]) -> dict[str, float]:
    """The values of the names in `start` that make each gap zero."""
    if len(start) == 1:
        return {name: _root_near(gaps[0], numbers, name, value) for name, value in start.items()}
    point = dict(start)
    for _ in range(_MOST_NEWTON_STEPS):
        nudges = {name: (abs(value) or 1) * _NUDGE for name, value in point.items()}
        rows = []
        for gap in gaps:
            here = evaluate(gap, {**numbers, **point})
            slopes = [(evaluate(gap, {**numbers, **point, x: point[x] + by}) - here) / by for x, by in nudges.items()]
            rows.append([*slopes, -here])
        moves = dict(zip(point, _eliminated(rows), strict=True))
        point = {name: value + moves[name] for name, value in point.items()}
        if all(abs(moves[name]) <= nudges[name] for name in point):
            return point
    raise SpecError("the equations have no roots.")


def _eliminated(rows: list[list[float]]) -> list[float]:
    """Solve linear equations, each a row of coefficients and then its right side."""
    for column in range(len(rows)):
        rows[column:] = sorted(rows[column:], key=lambda row: -abs(row[column]))
        pivot = [cell / rows[column][column] for cell in rows[column]]
        rows = [[cell - row[column] * by for cell, by in zip(row, pivot, strict=True)] for row in rows]
        rows[column] = pivot
    return [row[-1] for row in rows]


def _root_near(gap: Node, numbers: Mapping[str, float], unknown: str, start: float) -> float:
    """The root nearest to the right one, and of its sign. Raises SpecError where there is none."""

    def at(value: float) -> float | None:
        try:
            return evaluate(gap, {**numbers, unknown: value})
        except SpecError:
            return None

    ends = {way: (start or 1.0, at(start or 1.0)) for way in (1, -1)}
    for count in range(_MOST_WIDENINGS):
        for way, (near, at_near) in ends.items():
            far = near * (1.1 + count**2 / 16) ** way
            at_far = at(far)
            ends[way] = far, at_far
            if at_near is None or at_far is None or at_near * at_far > 0:
                continue
            for _ in range(_HALVINGS):
                middle = (near + far) / 2
                near, far = (middle, far) if (at(middle) or 0) * at_near > 0 else (near, middle)
            # A change of sign may be a pole.
            if abs(at(near) or 0) <= max(abs(at_near), abs(at_far)) / 100:
                return (near + far) / 2
    raise SpecError("the equation has no root.")
