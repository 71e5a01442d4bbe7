"""The semi-elliptic leaf spring; any extra full-length leaves are shaded."""

from __future__ import annotations

from workings.authoring.plugin import (
    DARK,
    LIGHT,
    MEDIUM,
    WHITE,
    Data,
    Picture,
    Point,
    Sample,
    Sketch,
    arranged,
    box,
    with_footnote,
)

from ._leaves import Bow, band, eyes, leaves

SAMPLE: dict[str, Sample] = {"span": 1000, "band": 80, "n_f": 2, "n_g": 6, "t": 14, "b": 70}
_SPAN_ON_PAGE = 100
_THINNEST_ON_PAGE = 0.75


def draw(data: Data) -> Picture:
    span, extra, graduated = data["span"], int(data.get("n_f", 0)), int(data["n_g"])
    sketch = Sketch(_SPAN_ON_PAGE / span)
    count, clamped = extra + graduated, data.get("band", 0)
    thickness = min(max(data["t"], sketch.mm(_THINNEST_ON_PAGE)), sketch.mm(min(4, 60 / count)))
    bow, dead = Bow(span, 0.09 * span), clamped / span
    stepped = [dead + (1 - dead) * i / graduated for i in range(graduated - 1, 0, -1)]
    leaves(sketch, bow, [1.0] * (extra + 1) + stepped, thickness, range(1, extra + 1))
    left, right = eyes(sketch, bow, thickness, sketch.mm(3))
    width = clamped or sketch.mm(2)
    foot, top = band(sketch, bow, width, count * thickness)
    sketch.force((0, foot), 90, data.label("W"), 15 if clamped else 10, pushes=True)
    for x, y in (left, right):
        sketch.force((x, y + sketch.mm(1.5) + thickness), 270, data.label("P"), 12, pushes=True)
    if data.is_symbolic:
        _name_parts(sketch, bow, thickness, (width / 2, foot), right)
        return sketch.finish()
    sketch.width(left, right, data.label("span"), level=1.2, clear=right[1] + thickness)
    if clamped:
        sketch.width((-width / 2, top), (width / 2, top), data.label("band"), level=0.7, clear=top)
    views = arranged([(sketch, ""), (_section(data, extra, count), "")], gap=3)
    scaled = "; thickness not to scale in the side view" if thickness != data["t"] else ""
    return with_footnote(views, f"Leaves: {extra} extra full-length, {graduated} graduated{scaled}")


def _name_parts(sketch: Sketch, bow: Bow, t: float, band_corner: Point, eye: Point) -> None:
    for side in (-1, 1):
        sketch.shape(bow.strip(0.56 * side, 0.6 * side, -0.4 * t, 5.4 * t), MEDIUM, fill=DARK)
    sketch.shape(box(-0.9 * t, sketch.mm(1.1), 0.9 * t, sketch.mm(2.6)), MEDIUM)
    sketch.leader((0.9 * t, sketch.mm(2.4)), "Centre bolt", 60, 9)
    sketch.leader(bow.at(-0.35), "Master leaf", 100, 9)
    sketch.leader(bow.at(-0.93, 2.5 * t), "Extra full-length\nleaves", 240, 9, end="dot")
    sketch.leader(bow.at(-0.3, 7 * t), "Graduated leaves", 235, 8)
    sketch.leader(bow.at(0.58, 5.4 * t), "Rebound clip", 305, 7)
    sketch.leader(band_corner, "Band or U-bolts", 320, 9)
    sketch.leader((eye[0] + sketch.mm(1.5) + t, eye[1]), "Eye", 340, 5)


def _section(data: Data, extra: int, count: int) -> Sketch:
    b, t = data["b"], data["t"]
    sketch = Sketch.fitting(b, count * t, (17, 36))
    for i in range(count):
        sketch.shape(box(0, -(i + 1) * t, b, -i * t), MEDIUM, fill=LIGHT if 1 <= i <= extra else WHITE)
    sketch.width((0, -count * t), (b, -count * t), data.label("b"), "below", 0.9, clear=-count * t)
    sketch.leader((b / 2, -t / 2), data.label("t"), 90, 7, end="dot")
    return sketch
