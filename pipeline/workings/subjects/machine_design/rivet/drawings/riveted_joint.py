"""The riveted joint."""

from __future__ import annotations

from dataclasses import dataclass

from workings.authoring.plugin import HIDDEN, Data, Point, Sample, Sketch, box, polar

from . import _section
from ._parts import plate, rivets_in_plan
from ._section import Stack

SAMPLE: dict[str, Sample] = {"joint": "double-strap", "rows": 2, "pattern": "zigzag", "t": 14, "d": 22, "p": 76}


@dataclass(frozen=True)
class Seam:
    """A length of joint, from an outer rivet at y = 0 to the last rivet of any row at y = `length`."""

    p: float
    rows: int
    zigzag: bool
    alternate: bool
    # Dimensions show which way the rows run; with none, it takes a third rivet.
    is_long: bool

    @property
    def is_staggered(self) -> bool:
        return self.zigzag and self.rows > 1

    @property
    def length(self) -> float:
        if self.is_long:
            return 2 * self.p
        return self.p * (1.5 if self.is_staggered and not self.alternate else 1)

    @property
    def border(self) -> float:
        """How far the plates run on, which is short of the next rivet."""
        return self.p * (0.5 if self.alternate else 1) * (0.3 if self.is_staggered else 0.45)

    def places(self, row: int) -> list[float]:
        """The rivets of a row, along the joint."""
        from_outer = self.rows - 1 - row
        pitch = self.p / 2 if self.alternate and from_outer else self.p
        start = pitch / 2 if self.zigzag and from_outer % 2 else 0
        return [start + step * pitch for step in range(int((self.length - start) / pitch + 1e-6) + 1)]


def draw(data: Data) -> Sketch:
    # Three rows on each side of a butt need the width of the page. Fewer leave room for the data beside them.
    is_wide = data.get("rows", 1) > 2 and data.choice("joint", "lap") != "lap"
    return section_and_plan(data, (90 if is_wide else 58, 44))


def section_and_plan(data: Data, within: Point, dimensioned: bool = True) -> Sketch:
    p, d, rows = data["p"], data["d"], int(data.get("rows", 1))
    alternate = data.choice("outer_row") == "alternate" and rows > 1
    seam = Seam(p, rows, data.choice("pattern") != "chain", alternate, is_long=not dimensioned)
    names = ["p_b_inner"] * (rows - 2) + ["p_b_outer"] if seam.alternate else ["p_b"] * (rows - 1)
    usual = data.get("p_b", max(0.33 * p + 0.67 * d, 1.7 * d) if seam.zigzag else 2 * d)
    behind = [row for row in range(rows) if seam.places(row)[0] > 0]
    stack = _section.stack_from(data, [data.get(name, usual) for name in names], behind)
    border = max(seam.border, 1.05 * d)
    bottom, top = -border, seam.length + border
    sketch = Sketch.fitting(stack.right - stack.left, top - bottom + stack.height, within)
    _plan(sketch, stack, seam, bottom, top)
    _section.draw(sketch, data, stack, top, dimensioned=dimensioned)
    if dimensioned:
        outer = stack.rows[-1]
        sketch.height((outer, 0), (outer, p), data.label("p"), "right", clear=stack.right)
        hole = (-outer, p) if stack.straps else (stack.rows[0], seam.places(0)[-1])
        sketch.leader(polar(d / 2, 200, hole), data.diameter("d"), 200, (hole[0] - stack.left) * sketch.scale)
        _section.dimension_rows(sketch, data, stack, names, bottom)
    return sketch


def _plan(sketch: Sketch, stack: Stack, seam: Seam, bottom: float, top: float) -> None:
    sketch.shape(plate(sketch, 0, stack.left, bottom, top))
    sketch.shape(plate(sketch, 0, stack.right, bottom, top))
    hidden = [stack.reach]
    if stack.straps:
        sketch.shape(box(-stack.top_reach, bottom, stack.top_reach, top))
        hidden = [0, *([stack.reach, -stack.reach] if stack.short_top_strap else [])]
    for x in hidden:
        sketch.line([(x, bottom), (x, top)], HIDDEN)
    for side in stack.sides:
        for row, x in enumerate(stack.rows):
            rivets_in_plan(sketch, [(side * x, y) for y in seam.places(row)], stack.d)
            sketch.centre_line((side * x, bottom), (side * x, top), 1.5)
