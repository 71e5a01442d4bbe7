"""Section and plan of the riveted joint."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import accumulate, pairwise

from workings.figures.data import Data, Sample
from workings.figures.drawings.rivets._parts import HEAD_HEIGHT, HEAD_WIDTH, plate, rivet_in_section, rivets_in_plan
from workings.figures.kit import HIDDEN, Point, Sketch, box, polar

SAMPLE: dict[str, Sample] = {"joint": "double-strap", "rows": 2, "pattern": "zigzag", "t": 14, "d": 22, "p": 76}


@dataclass(frozen=True)
class Joint:
    """Rows are counted from the plate's edge outwards. x is 0 at the edge of the right-hand plate."""

    kind: str
    t: float
    d: float
    p: float
    margin: float
    gaps: tuple[tuple[str, float], ...]
    zigzag: bool
    alternate: bool
    straps: tuple[float, ...]
    short_top_strap: bool

    @property
    def rows(self) -> list[float]:
        return list(accumulate([self.margin, *(gap for _, gap in self.gaps)]))

    @property
    def reach(self) -> float:
        return self.rows[-1] + self.margin

    @property
    def top_reach(self) -> float:
        """A narrow strap stops short of the outer row, and of its heads."""
        if not self.short_top_strap:
            return self.reach
        return self.rows[-2] + min(self.margin, self.gaps[-1][1] - 0.9 * self.d)

    @property
    def breadth(self) -> float:
        return self.p * (1 if self.alternate else 2) + 2 * self.border

    @property
    def border(self) -> float:
        return (self.p / 2 if self.alternate else self.p) / 2 * (0.8 if self.zigzag else 1)

    def places(self, row: int) -> list[float]:
        """The rivets of a row, along the seam."""
        from_outer = len(self.rows) - 1 - row
        pitch = self.p / 2 if self.alternate and from_outer else self.p
        length = self.breadth - 2 * self.border
        start = pitch / 2 if self.zigzag and from_outer % 2 else 0
        return [start + step * pitch for step in range(int((length - start) / pitch + 1e-6) + 1)]


def joint_from(data: Data) -> Joint:
    kind, t, d, p, rows = data.choice("joint", "lap"), data["t"], data["d"], data["p"], int(data.get("rows", 1))
    zigzag = data.choice("pattern", "zigzag") == "zigzag"
    alternate = data.choice("outer_row") == "alternate" and rows > 1
    usual = max(0.33 * p + 0.67 * d if zigzag else 2 * d, 1.7 * d * (not zigzag))
    names = ["p_b_inner"] * (rows - 2) + ["p_b_outer"] if alternate else ["p_b"] * (rows - 1)
    first = data.get("t_1", (0.625 if kind == "double-strap" else 1.125) * t)
    straps = {"lap": (), "single-strap": (first,)}.get(kind, (data.get("t_2", first), first))
    gaps = tuple((name, data.get(name, data.get("p_b", usual))) for name in names)
    unequal = data.choice("straps") == "unequal" and rows > 1
    return Joint(kind, t, d, p, data.get("m", 1.5 * d), gaps, zigzag, alternate, straps, unequal)


def draw(data: Data) -> Sketch:
    return section_and_plan(data, (104, 84))


def section_and_plan(data: Data, within: Point, *, dimensioned: bool = True) -> Sketch:
    joint = joint_from(data)
    stub = max(1.6 * joint.d, 0.28 * joint.reach)
    left, right = -stub - joint.reach * (joint.kind != "lap"), joint.reach + stub
    stack = sum(joint.straps or [joint.t]) + joint.t + 2 * HEAD_HEIGHT * joint.d
    sketch = Sketch.fitting(right - left, joint.breadth + stack, within)
    plan_top = joint.breadth - joint.border
    _plan(sketch, joint, left, right)
    below = (joint.straps[-1] if len(joint.straps) == 2 else joint.t * (joint.kind == "lap")) + HEAD_HEIGHT * joint.d
    level = plan_top + sketch.mm(7 if dimensioned else 4) + below
    _section(sketch, joint, left, right, level)
    if dimensioned:
        _dimension_plan(sketch, data, joint, right)
        _dimension_section(sketch, data, joint, left, right, level)
    return sketch


def _sides(joint: Joint) -> tuple[int, ...]:
    return (1,) if joint.kind == "lap" else (1, -1)


def _plan(sketch: Sketch, joint: Joint, left: float, right: float) -> None:
    bottom, top = -joint.border, joint.breadth - joint.border
    sketch.shape(plate(sketch, 0, left, bottom, top))
    sketch.shape(plate(sketch, 0, right, bottom, top))
    hidden = [joint.reach]
    if joint.straps:
        sketch.shape(box(-joint.top_reach, bottom, joint.top_reach, top))
        hidden = [0, *[joint.reach, -joint.reach] * joint.short_top_strap]
    for x in hidden:
        sketch.line([(x, bottom), (x, top)], HIDDEN)
    for side in _sides(joint):
        for row, x in enumerate(joint.rows):
            rivets_in_plan(sketch, [(side * x, y) for y in joint.places(row)], joint.d)
            sketch.centre_line((side * x, bottom), (side * x, top), 1.5)


def _section(sketch: Sketch, joint: Joint, left: float, right: float, level: float) -> None:
    """The right-hand plate lies on `level`. Every row is shown cut, as is the custom for zigzag riveting too."""
    top, bottom = level + joint.t, level
    sketch.shape(plate(sketch, 0, right, bottom, top), hatch=45)
    if joint.kind == "lap":
        bottom -= joint.t
        sketch.shape(plate(sketch, joint.reach, left, bottom, level), hatch=-45)
    else:
        sketch.shape(plate(sketch, 0, left, bottom, top), hatch=45, hatch_gap=2.1)
        sketch.shape(box(-joint.top_reach, top, joint.top_reach, top + joint.straps[0]), hatch=-45, hatch_gap=1.1)
    if len(joint.straps) == 2:
        bottom -= joint.straps[1]
        sketch.shape(box(-joint.reach, bottom, joint.reach, level), hatch=-45, hatch_gap=1.1)
    for side in _sides(joint):
        for x in joint.rows:
            cover = joint.straps[0] if joint.straps and x < joint.top_reach else 0
            rivet_in_section(sketch, side * x, bottom, top + cover, joint.d)


def _dimension_plan(sketch: Sketch, data: Data, joint: Joint, right: float) -> None:
    outer, bottom = joint.rows[-1], -joint.border
    sketch.height((outer, 0), (outer, joint.p), data.label("p"), "right", clear=right)
    hole = (outer, joint.places(len(joint.rows) - 1)[-1])
    sketch.leader(polar(joint.d / 2, 35, hole), data.label("d"), 35, max(8, (right - outer) * sketch.scale))
    if not ("m" in data or data.is_symbolic):
        return
    sketch.width((outer, bottom), (joint.reach, bottom), data.label("m"), "below", clear=bottom)
    spans = {name: span for (name, _), span in zip(joint.gaps, pairwise(joint.rows), strict=True)}
    for index, (name, (start, end)) in enumerate(spans.items()):
        side, level = (-1, index + 1) if joint.straps else (1, index + 2)
        sketch.width((side * start, bottom), (side * end, bottom), data.label(name), "below", level, clear=bottom)


def _dimension_section(sketch: Sketch, data: Data, joint: Joint, left: float, right: float, level: float) -> None:
    top = level + joint.t
    sketch.force((right, level + joint.t / 2), 0, "$P$", 9)
    low = level - joint.t * (joint.kind == "lap")
    sketch.force((left, low + joint.t / 2), 180, "$P$", 9)
    x = right - (right - joint.reach) * 0.4
    sketch.height((x, level), (x, top), "", level=0, clear=x)
    sketch.label((x, top + sketch.mm(3.6 * (joint.t * sketch.scale < 5.04))), data.label("t"), 60)
    if joint.straps and ("t_1" in data or data.is_symbolic):
        corner = -joint.top_reach + min(joint.margin - HEAD_WIDTH * joint.d / 2, joint.top_reach) / 2
        sketch.leader((corner, top + joint.straps[0]), data.label("t_2" if "t_2" in data else "t_1"), 125, 6)
        if "t_2" in data:
            sketch.leader((-joint.reach, level - joint.straps[1] / 2), data.label("t_1"), 205, 6)
