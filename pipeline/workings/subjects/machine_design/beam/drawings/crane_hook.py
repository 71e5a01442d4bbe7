"""A crane hook and its section."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, MEDIUM, Data, Picture, Point, Sketch, arc, arranged, box, polar

from ._section import draw_section

_BED = 8


def draw(data: Data) -> Picture:
    section = Sketch()
    top = draw_section(section, Data.sample({"section": "trapezium", "b_i": 9, "b_o": 3, "h": 12}), 22, 20)
    section.text((0, -top), "Inner", 270)
    section.text((22, -top), "Outer", 270)
    section.text((11, -top - 5), "Section XX", 270)
    return arranged([(_hook(), ""), (section, "")], gap=5)


def _bend(start: Point, first: Point, second: Point, end: Point) -> list[Point]:
    """A cubic Bézier curve."""
    points = []
    for u in (step / 16 for step in range(17)):
        weights = ((1 - u) ** 3, 3 * u * (1 - u) ** 2, 3 * u**2 * (1 - u), u**3)
        pulls = list(zip(weights, (start, first, second, end), strict=True))
        points.append((sum(w * x for w, (x, _) in pulls), sum(w * y for w, (_, y) in pulls)))
    return points


def _hook() -> Sketch:
    sketch = Sketch()
    inside = _bend((-3.5, 22), (-3.5, 10), (_BED, 10), (_BED, 0)) + arc((0, 0), _BED, 0, -205)
    # From the tip, round the bottom, to the thickest section.
    outside = [polar(18 - 8 * (turn / 205) ** 2.2, -turn) for turn in range(205, -1, -5)]
    tip = arc(polar(_BED + 1, -205), 1, -25, 155)
    sketch.shape(box(-2.6, 22, 2.6, 29), fill=LIGHT)
    sketch.shape(inside + tip + outside + _bend((18, 0), (18, 14), (3.5, 14), (3.5, 22)), fill=LIGHT)
    sketch.centre_line((0, -_BED), (0, 29))
    sketch.force((0, -_BED), 270, "$P$", 16)
    sketch.line([(_BED - 2, 0), (20, 0)], MEDIUM)
    sketch.text((_BED - 2, 0), "X", 180)
    sketch.text((20, 0), "X", 0)
    return sketch
