"""The section across a riveted joint, which seams and ties share."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from workings.authoring.plugin import Data, Sketch, box

from ._parts import HEAD_HEIGHT, HEAD_WIDTH, plate, rivet_behind, rivet_in_section


@dataclass(frozen=True)
class Stack:
    """x is 0 at the edge of the right-hand plate, and rows are counted from there. `straps` lists the top one first."""

    t: float
    d: float
    margin: float
    rows: tuple[float, ...]
    straps: tuple[float, ...]
    short_top_strap: bool
    # The rows, counted from 0, whose rivets the section passes between.
    behind: frozenset[int] = frozenset()

    @property
    def reach(self) -> float:
        return self.rows[-1] + self.margin

    @property
    def top_reach(self) -> float:
        """A narrow strap stops short of the outer row, and of its heads."""
        if not self.short_top_strap:
            return self.reach
        return min(self.rows[-2] + self.margin, self.rows[-1] - 0.9 * self.d)

    @property
    def right(self) -> float:
        return self.reach + max(1.6 * self.d, 0.28 * self.reach)

    @property
    def left(self) -> float:
        return -self.right if self.straps else self.reach - self.right

    @property
    def sides(self) -> tuple[int, ...]:
        return (1, -1) if self.straps else (1,)

    @property
    def beneath(self) -> float:
        """The thickness of what lies under the right-hand plate."""
        return sum(self.straps[1:]) if self.straps else self.t

    @property
    def height(self) -> float:
        return sum(self.straps or [self.t]) + self.t + 2 * HEAD_HEIGHT * self.d


def stack_from(data: Data, gaps: Sequence[float], behind: Iterable[int]) -> Stack:
    kind, t, d = data.choice("joint", "lap"), data["t"], data["d"]
    first = data.get("t_1", (0.625 if kind == "double-strap" else 1.125) * t)
    straps = {"lap": (), "single-strap": (first,)}.get(kind, (data.get("t_2", first), first))
    margin = data.get("m", 1.5 * d)
    unequal = data.choice("straps") == "unequal" and len(straps) == 2 and bool(gaps)
    return Stack(t, d, margin, tuple(accumulate([margin, *gaps])), straps, unequal, frozenset(behind))


def draw(sketch: Sketch, data: Data, stack: Stack, plan_top: float, *, dimensioned: bool) -> None:
    """The section, in line above its plan."""
    level = plan_top + sketch.mm(5 if dimensioned else 3) + stack.beneath + HEAD_HEIGHT * stack.d
    cut(sketch, stack, level)
    if dimensioned:
        _dimension(sketch, data, stack, level)


def cut(sketch: Sketch, stack: Stack, level: float = 0) -> None:
    """The right-hand plate lies on `level`. Parts that touch are hatched differently."""
    top, bottom = level + stack.t, level - stack.beneath
    sketch.shape(plate(sketch, 0, stack.right, level, top), hatch=45)
    if stack.straps:
        sketch.shape(plate(sketch, 0, stack.left, level, top), hatch=-45)
        sketch.shape(box(-stack.top_reach, top, stack.top_reach, top + stack.straps[0]), hatch=70, hatch_gap=0.7)
    else:
        sketch.shape(plate(sketch, stack.reach, stack.left, bottom, level), hatch=-45)
    if len(stack.straps) == 2:
        sketch.shape(box(-stack.reach, bottom, stack.reach, level), hatch=70, hatch_gap=0.7)
    for row, x in sorted(enumerate(stack.rows), key=lambda pair: pair[0] not in stack.behind):
        cover = stack.straps[0] if stack.straps and x < stack.top_reach else 0
        rivet = rivet_behind if row in stack.behind else rivet_in_section
        for side in stack.sides:
            rivet(sketch, side * x, bottom, top + cover, stack.d)


def _dimension(sketch: Sketch, data: Data, stack: Stack, level: float) -> None:
    top = level + stack.t
    sketch.force((stack.right, level + stack.t / 2), 0, "$P$", 7)
    sketch.force((stack.left, level + stack.t / 2 * (1 if stack.straps else -1)), 180, "$P$", 7)
    x = stack.right - (stack.right - stack.reach) * 0.4
    sketch.height((x, level), (x, top), "", level=0, clear=x)
    sketch.label((x, top + sketch.mm(3.6 * (stack.t * sketch.scale < 5.04))), data.label("t"), 60)
    if "overlap" in data:
        sketch.width((0, top), (stack.reach, level), data.label("overlap"), level=0.8)
    if stack.straps and ("t_1" in data or data.is_symbolic):
        corner = -stack.top_reach + max(stack.margin - HEAD_WIDTH * stack.d / 2, 0) / 2 * (not stack.short_top_strap)
        name = "t_2" if "t_2" in data else "t_1"
        sketch.leader((corner, top + stack.straps[0]), data.label(name), 110 if stack.short_top_strap else 125, 7)
        if "t_2" in data:
            sketch.leader((-stack.reach, level - stack.beneath / 2), data.label("t_1"), 205, 6)


def dimension_rows(sketch: Sketch, data: Data, stack: Stack, gap_names: Sequence[str], bottom: float) -> None:
    """The margin, and one back pitch of each name, under the plan."""
    if not ("m" in data or data.is_symbolic):
        return

    def below(start: float, end: float, name: str, level: int) -> None:
        sketch.width((start, bottom), (end, bottom), data.label(name), "below", level, clear=bottom)

    below(stack.rows[-1], stack.reach, "m", 1)
    spans = dict(zip(reversed(gap_names), reversed(list(pairwise(stack.rows))), strict=True))
    side = -1 if stack.straps else 1
    for level, (name, (start, end)) in enumerate(spans.items(), 1 + (side > 0 and len(spans) > 1)):
        below(side * start, side * end, name, level)
