"""A function over a range, as its pieces: where they meet, and where each turns or crosses zero."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from workings.errors import SpecError

Function = Callable[[float], float]
Point = tuple[float, float]

MOST_PIECES = 100
_INTERVALS, _LEAST_INTERVALS, _SWITCH_INTERVALS = 120, 8, 40
# As shares of the range: how closely a break is found, and how close two must be to count as one.
_FOUND_WITHIN, _SAME_WITHIN = 1e-11, 1e-7
_NARROWINGS = 36
_GOLDEN = (5**0.5 - 1) / 2


@dataclass(frozen=True)
class Piece:
    """`points` run from one break to the next, and include the `turns`."""

    points: tuple[Point, ...]
    turns: tuple[Point, ...]
    zeros: tuple[float, ...]


def pieces(function: Function, switches: Sequence[Function], low: float, high: float) -> list[Piece]:
    """A piece ends wherever one of the `switches` changes its value. At a jump, each piece has its own limit."""
    span, edges = high - low, [(low, low)]
    for before, after in sorted(_breaks(switches, low, high)) + [(high, high)]:
        if before - edges[-1][1] < _SAME_WITHIN * span:
            edges[-1] = edges[-1][0], max(after, edges[-1][1])
        else:
            edges.append((before, after))
    if len(edges) > MOST_PIECES + 1:
        raise _too_many()
    return [_piece(function, start, end, span) for (_, start), (end, _) in pairwise(edges)]


def _too_many() -> SpecError:
    return SpecError(f"this passes the limit of {MOST_PIECES} pieces in a plot. Shorten its range.")


def _breaks(switches: Sequence[Function], low: float, high: float) -> Iterator[Point]:
    for switch in switches:
        count = 0
        samples = [(x, switch(x)) for x in _spaced(low, high, _SWITCH_INTERVALS)]
        waiting = [pair for pair in pairwise(samples) if pair[0][1] != pair[1][1]]
        while waiting:
            first, last = waiting.pop()
            x = (first[0] + last[0]) / 2
            if last[0] - first[0] > _FOUND_WITHIN * (high - low) and first[0] < x < last[0]:
                middle = x, switch(x)
                waiting += [pair for pair in ((first, middle), (middle, last)) if pair[0][1] != pair[1][1]]
                continue
            count += 1
            if count > 2 * MOST_PIECES:
                raise _too_many()
            yield first[0], last[0]


def _spaced(low: float, high: float, intervals: int) -> list[float]:
    return [low + (high - low) * index / intervals for index in range(intervals)] + [high]


def _piece(function: Function, start: float, end: float, span: float) -> Piece:
    xs = _spaced(start, end, max(_LEAST_INTERVALS, round(_INTERVALS * (end - start) / span)))
    # A turn just inside either end lies between no three even samples.
    nearby = 1e-4 * (end - start)
    points = [(x, function(x)) for x in (start, start + nearby, *xs[1:-1], end - nearby, end)]
    noise = 1e-10 * max(abs(y) for _, y in points)
    slopes = [(a, b) for a, b in pairwise(points) if abs(b[1] - a[1]) > noise]
    turns = [
        _turn(function, a[0], d[0], is_peak=b[1] > a[1])
        for (a, b), (c, d) in pairwise(slopes)
        if (b[1] > a[1]) != (d[1] > c[1])
    ]
    points = sorted(points + turns)
    signed = [point for point in points if abs(point[1]) > noise]
    zeros = [_zero(function, a, b[0]) for a, b in pairwise(signed) if (a[1] > 0) != (b[1] > 0)]
    return Piece(tuple(points), tuple(turns), tuple(zeros))


def _turn(function: Function, low: float, high: float, *, is_peak: bool) -> Point:
    """By golden sections, which find a corner as well as a smooth top."""
    left, right = ((x, function(x)) for x in (high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)))
    for _ in range(_NARROWINGS):
        if (left[1] > right[1]) == is_peak:
            high, right = right[0], left
            x = high - _GOLDEN * (high - low)
            left = x, function(x)
        else:
            low, left = left[0], right
            x = low + _GOLDEN * (high - low)
            right = x, function(x)
    return left


def _zero(function: Function, start: Point, high: float) -> float:
    low = start[0]
    for _ in range(_NARROWINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if (function(middle) > 0) == (start[1] > 0) else (low, middle)
    return low
