"""Where a whole working meets a condition. Each trial is a working, which may fail or jump as sizes are adopted."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from workings.errors import SpecError

MOST_TRIALS = 600
_HALVINGS = 40
_HALVINGS_TO_AN_EDGE = 12
_CLOSE = 1e-4


@dataclass
class Search:
    """`sides` gives the two sides of the condition for a value, or None if the problem cannot be worked with it."""

    sides: Callable[[float], tuple[float, float] | None]
    tried: dict[float, tuple[float, float] | None] = field(default_factory=dict)
    # Where the two sides cross without meeting.
    jumps: list[float] = field(default_factory=list)

    def at(self, x: float) -> tuple[float, float] | None:
        if x not in self.tried:
            if len(self.tried) >= MOST_TRIALS:
                raise SpecError(f"the search passes the limit of {MOST_TRIALS} trials. Narrow it with `between`.")
            self.tried[x] = self.sides(x)
        return self.tried[x]

    def left_side(self, x: float) -> float | None:
        sides = self.at(x)
        return sides[0] if sides else None

    def gap(self, x: float) -> float:
        sides = self.at(x)
        return math.nan if sides is None else sides[0] - sides[1]

    def meets(self, x: float, scale: float = 0) -> bool:
        sides = self.at(x)
        return sides is not None and abs(sides[0] - sides[1]) <= _CLOSE * max(*map(abs, sides), scale)

    def roots(self, grid: list[float]) -> list[float]:
        points = sorted({*grid, *self._edges(grid)})
        found = [x for x in points if self.gap(x) == 0]
        for low, high in [*pairwise(points), *self._dips(points)]:
            if self.gap(low) * self.gap(high) < 0:
                root = self._between(low, high)
                is_root = self.meets(root, min(abs(self.gap(low)), abs(self.gap(high))) / 100)
                (found if is_root else self.jumps).append(root)
        return sorted(found)

    def _edges(self, grid: list[float]) -> Iterator[float]:
        """A root may lie close to where the problem stops making sense."""
        for low, high in pairwise(grid):
            if (self.at(low) is None) != (self.at(high) is None):
                good, bad = (low, high) if self.at(low) else (high, low)
                for _ in range(_HALVINGS_TO_AN_EDGE):
                    middle = (good + bad) / 2
                    good, bad = (middle, bad) if self.at(middle) else (good, middle)
                    yield good

    def _dips(self, points: list[float]) -> Iterator[tuple[float, float]]:
        """Two roots may lie between neighbouring trials, where the gap narrows and widens again."""
        for low, middle, high in zip(points, points[1:], points[2:], strict=False):
            sign = math.copysign(1, self.gap(middle))
            before, least, after = (sign * self.gap(x) for x in (low, middle, high))
            if 0 < least < 0.999 * before and least < 0.999 * after:
                left, right = low, high
                for _ in range(_HALVINGS_TO_AN_EDGE):
                    first, second = left + (right - left) / 3, right - (right - left) / 3
                    left, right = (left, second) if sign * self.gap(first) < sign * self.gap(second) else (first, right)
                turn = (left + right) / 2
                yield from ((low, turn), (turn, high))

    def _between(self, low: float, high: float) -> float:
        rises = self.gap(low) < 0
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            if high - low <= 1e-8 * abs(middle) or self.at(middle) is None:
                break
            low, high = (middle, high) if (self.gap(middle) < 0) == rises else (low, middle)
        return (low + high) / 2

    def power(self, root: float) -> float | None:
        """The power of the input to which the left side is proportional, if it is, while the right side stays."""
        here, others = self.at(root), {share: self.at(root * share) for share in (0.4, 0.8, 1.25)}
        if root <= 0 or here is None or not here[0]:
            return None
        powers = []
        for share, sides in others.items():
            if sides is None or not math.isclose(sides[1], here[1]) or sides[0] / here[0] <= 0:
                return None
            powers.append(math.log(sides[0] / here[0]) / math.log(share))
        power = round(powers[0] * 6) / 6
        return power if power and all(abs(one - power) < 1e-5 for one in powers) else None
