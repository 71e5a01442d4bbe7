"""The riveted joint."""

from __future__ import annotations

from workings.authoring.plugin import HIDDEN, SMALL_TEXT, Data, Point, Sample, Sketch, mirrored, polar

from . import _section
from ._parts import plate, rivets_in_plan
from ._section import Stack

SAMPLE: dict[str, Sample] = {
    **{"joint": "double-strap", "lozenge": True, "layout": [1, 2, 3]},
    **{"b": 210, "t": 16, "d": 24, "p": 70, "p_b": 56},
}


def draw(data: Data) -> Sketch:
    return section_and_plan(data, (66, 46))


def section_and_plan(data: Data, within: Point, dimensioned: bool = True) -> Sketch:
    """x is 0 at the end of the right-hand bar, so the rows run from the innermost to the outermost."""
    layout, b, d = [int(rivets) for rivets in reversed(data.numbers("layout"))], data["b"], data["d"]
    p = data.get("p", b / max(layout))
    places = [[(step - (rivets - 1) / 2) * p for step in range(rivets)] for rivets in layout]
    # The section passes through a rivet of the outer row, and so misses the rows that are staggered from it.
    behind = [row for row, rivets in enumerate(layout) if (rivets - layout[-1]) % 2]
    stack = _section.stack_from(data, [data.get("p_b", max(0.6 * p, 2 * d))] * (len(layout) - 1), behind)
    sketch = Sketch.fitting(stack.right - stack.left, b + stack.height, within)
    _plan(sketch, stack, b, places, tapered=data.switch("lozenge"))
    _section.draw(sketch, data, stack, b / 2 + sketch.mm(3.5 if dimensioned else 0), dimensioned=dimensioned)
    if not dimensioned:
        return sketch
    if len(layout) > 1:
        _number_rows(sketch, stack, b / 2 + sketch.mm(1.5))
    sketch.height((stack.left, -b / 2), (stack.left, b / 2), data.label("b"), "left")
    longest = max(reversed(range(len(layout))), key=lambda row: layout[row])
    if layout[longest] > 1 and not data.switch("sizes_only"):
        x, (first, second) = stack.rows[longest], places[longest][:2]
        sketch.height((x, first), (x, second), data.label("p"), "right")
    hole = (stack.rows[-1], places[-1][-1])
    sketch.leader(polar(d / 2, 35, hole), data.diameter("d"), 35, max(7, (stack.right - hole[0]) * sketch.scale * 1.1))
    _section.dimension_rows(sketch, data, stack, ["p_b"] * (len(layout) - 1), -b / 2)
    return sketch


def _number_rows(sketch: Sketch, stack: Stack, y: float) -> None:
    """As the working does, from the outermost; only the first and last where they are very close."""
    count = len(stack.rows)
    is_close = count > 1 and (stack.rows[1] - stack.rows[0]) * sketch.scale < 3.6
    for number, x in enumerate(reversed(stack.rows), 1):
        if number in (1, count) or not is_close:
            sketch.text((x, y), str(number), 90, size=SMALL_TEXT)
    sketch.text((stack.rows[0] - sketch.mm(3), y + sketch.mm(2.1)), "Row", 180, size=SMALL_TEXT)


def _plan(sketch: Sketch, stack: Stack, b: float, places: list[list[float]], *, tapered: bool) -> None:
    edge = _tapered_edge(stack, b, places) if tapered else [(stack.reach, b / 2)]
    end = edge + mirrored(edge, y=0)
    sketch.shape(plate(sketch, 0 if stack.straps else stack.reach, stack.left, -b / 2, b / 2))
    if stack.straps:
        sketch.shape(plate(sketch, 0, stack.right, -b / 2, b / 2))
        sketch.shape(end + mirrored(end, x=0))
        sketch.line([(0, -b / 2), (0, b / 2)], HIDDEN)
    else:
        # Each plate of a lap ends alike. The upper one's end shows, and the lower one's is hidden.
        broken = plate(sketch, 0, stack.right, -b / 2, b / 2)[2:]
        sketch.shape([*((stack.reach - x, y) for x, y in end), *broken])
        sketch.line(end, HIDDEN)
    sketch.centre_line((stack.left, 0), (stack.right, 0))
    for side in stack.sides:
        for x, row in zip(stack.rows, places, strict=True):
            rivets_in_plan(sketch, [(side * x, y) for y in row], stack.d)
            sketch.centre_line((side * x, -b / 2), (side * x, b / 2), 1.5)


def _tapered_edge(stack: Stack, b: float, places: list[list[float]]) -> list[Point]:
    """Full width as far as the longest row, then straight to the nose, passing every rivet by the margin."""
    longest = max(reversed(range(len(places))), key=lambda row: len(places[row]))
    shoulder = stack.rows[longest] + stack.margin / 2
    nose = min(stack.margin, b / 2)
    for x, row in zip(stack.rows[longest + 1 :], places[longest + 1 :], strict=True):
        spare = b / 2 - row[-1] - 1.2 * stack.margin
        if x > shoulder:
            nose = max(nose, b / 2 - max(spare, 0) * (stack.reach - shoulder) / (x - shoulder))
    return [(shoulder, b / 2), (stack.reach, nose)]
