"""Simultaneous equations that no hand method solves: Newton's method, from many starting points."""

from __future__ import annotations

import math
import random
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from workings.engine import linear, tree, units
from workings.engine.arithmetic import evaluate
from workings.engine.findings import Point, holds_at
from workings.engine.tree import Relation, Sum
from workings.engine.units import Unit
from workings.errors import SpecError

_STARTS, _STEPS, _HALVINGS = 60, 60, 12
# Counted in values worked, so that the search ends soon, and at the same place on every machine.
_MOST_WORK = 1_500_000
_DECADES = (0, 1, 2, 3, -1, -2, 4, 5, 6, -3, -4, 8)


class Search:
    def __init__(self, equations: Sequence[Relation], unit_of: Mapping[str, Unit]) -> None:
        self.equations, self.unit_of = equations, unit_of
        self.gaps = [Sum(((1, one.left), (-1, one.right))) for one in equations]
        self.size = sum(1 for gap in self.gaps for _ in tree.walk(gap))
        self.work = 0

    def is_dependent(self) -> bool:
        """Whether the equations say less than their number suggests, wherever they are tried."""
        singular = []
        for _, start in zip(range(len(_DECADES)), self._starts(), strict=False):
            with suppress(SpecError):
                singular.append(_is_singular(self._slopes(start)))
        return bool(singular) and all(singular)

    def solutions(self) -> list[Point]:
        found: list[Point] = []
        for start in self._starts():
            with suppress(SpecError, OverflowError):
                point = self._settled(start)
                if point and not any(all(math.isclose(point[x], one[x], rel_tol=1e-4) for x in one) for one in found):
                    found.append(point)
            if self.work > _MOST_WORK:
                break
        return found

    def _starts(self) -> Iterator[Point]:
        """First all of one size, then of mixed sizes, and last of mixed signs."""
        chance = random.Random(0)
        for index in range(_STARTS):
            point = {}
            for name, unit in self.unit_of.items():
                decade = _DECADES[index] if index < len(_DECADES) else chance.choice(_DECADES[:6])
                sign = chance.choice((1, -1)) if index >= _STARTS / 2 else 1
                size = chance.uniform(5, 175) if unit == units.DEGREE else chance.uniform(0.5, 3) * 10.0**decade
                point[name] = sign * size
            yield point

    def _gaps(self, point: Point) -> list[float]:
        self.work += self.size
        return [evaluate(gap, point) for gap in self.gaps]

    def _slopes(self, point: Point) -> list[list[float]]:
        columns = []
        for name, value in point.items():
            nudge = 1e-5 * abs(value) or 1e-9
            above, below = (self._gaps({**point, name: value + way * nudge}) for way in (1, -1))
            columns.append([(high - low) / (2 * nudge) for high, low in zip(above, below, strict=True)])
        return [list(row) for row in zip(*columns, strict=True)]

    def _settled(self, point: Point) -> Point | None:
        for _ in range(_STEPS):
            gaps, slopes = self._gaps(point), self._slopes(point)
            scales = [sum(abs(s * x) for s, x in zip(row, point.values(), strict=True)) or 1 for row in slopes]
            miss = _miss(gaps, scales)
            if miss < 1e-12:
                break
            moves = linear.solution([[*row, -gap] for row, gap in zip(slopes, gaps, strict=True)])
            nearer = self._nearer(point, moves, scales, miss) if moves else None
            if nearer is None:
                break
            point = nearer
        return self._tidied(point) if miss < 1e-9 else None

    def _nearer(self, point: Point, moves: list[float], scales: list[float], miss: float) -> Point | None:
        for halvings in range(_HALVINGS):
            moved = {name: x + move / 2**halvings for (name, x), move in zip(point.items(), moves, strict=True)}
            with suppress(SpecError):
                if _miss(self._gaps(moved), scales) < miss:
                    return moved
        return None

    def _tidied(self, point: Point) -> Point | None:
        """Angles within one turn, and zero for what is only noise."""
        largest = max(map(abs, point.values()))
        for name, value in point.items():
            simpler = 0.0 if abs(value) < 1e-9 * largest else value % 360 if self.unit_of[name].is_angle else value
            if self._holds({**point, name: simpler}):
                point = {**point, name: simpler}
        return point if self._holds(point) else None

    def _holds(self, point: Point) -> bool:
        return all(holds_at(equation, point) for equation in self.equations)


def _miss(gaps: list[float], scales: list[float]) -> float:
    return math.hypot(*(gap / scale for gap, scale in zip(gaps, scales, strict=True)))


def _is_singular(slopes: list[list[float]]) -> bool:
    """Slopes found by nudging are good to about seven figures, once rows and columns are of one size."""
    # Loading it takes longer than most solutions do.
    import numpy as np

    matrix = np.array(slopes)
    for axis in (0, 1):
        sizes = np.abs(matrix).max(axis=axis, keepdims=True)
        matrix /= np.where(sizes > 0, sizes, 1)
    return bool(np.linalg.matrix_rank(matrix, tol=1e-7) < len(slopes))
