"""Semi-elliptic leaf spring."""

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
    box,
    with_footnote,
)

from ._leaves import Bow, band, eyes, leaves

SAMPLE: dict[str, Sample] = {"span": 1000, "band": 80, "n_f": 2, "n_g": 6, "t": 14, "b": 70}
_SPAN_ON_PAGE = 64
_THINNEST_ON_PAGE = 0.6


def draw(data: Data) -> Picture:
    span, extra, graduated = data["span"], int(data.get("n_f", 0)), int(data["n_g"])
    sketch = Sketch((100 if data.is_symbolic else _SPAN_ON_PAGE) / span)
    count, clamped = extra + graduated, data.get("band", 0)
    thickness = min(max(data["t"], sketch.mm(_THINNEST_ON_PAGE)), sketch.mm(min(3, 30 / count)))
    bow, dead = Bow(span, 0.12 * span), clamped / span
    stepped = [dead + (1 - dead) * i / graduated for i in range(graduated - 1, 0, -1)]
    leaves(sketch, bow, [1.0] * (extra + 1) + stepped, thickness, range(1, extra + 1))
    left, right = eyes(sketch, bow, thickness, sketch.mm(2.4))
    width = clamped or sketch.mm(2)
    foot, top = band(sketch, bow, width, count * thickness)
    sketch.force((0, foot), 90, data.label("W"), 12 if clamped else 7, pushes=True)
    for (x, y), label in ((left, data.symbol("P")), (right, data.label("P"))):
        sketch.force((x, y + sketch.mm(1.2) + thickness), 270, label, 9, pushes=True)
    sketch.width(left, right, "Span" if data.is_symbolic else data.label("span"), level=0.9, clear=right[1] + thickness)
    _camber(sketch, bow, width, left, right)
    if data.is_symbolic:
        _name_parts(sketch, bow, thickness, (width / 2, foot), right)
        return sketch.finish()
    if clamped:
        sketch.width((-width / 2, top), (width / 2, top), data.label("band"), level=0.35, clear=top)
    _section(sketch, data, (span / 2 - sketch.mm(6), -count * thickness / 2 - sketch.mm(3)), extra, count)
    shaded = " (shaded)" if extra else ""
    return with_footnote(sketch.finish(), f"Leaves: {extra} extra full-length{shaded}, {graduated} graduated")


def _camber(sketch: Sketch, bow: Bow, band_width: float, left: Point, right: Point) -> None:
    """From the line of the eyes down to the master leaf, beside the band."""
    x, y = bow.at(-(band_width + sketch.mm(7)) / bow.span)
    sketch.centre_line(left, right, 0)
    sketch.height((x, y), (x, left[1]), "", "left", 0, clear=x)
    sketch.label((x, 0.35 * y + 0.65 * left[1]), "Camber", 180)


def _name_parts(sketch: Sketch, bow: Bow, t: float, band_corner: Point, eye: Point) -> None:
    for side in (-1, 1):
        sketch.shape(bow.strip(0.56 * side, 0.6 * side, -0.4 * t, 5.4 * t), MEDIUM, fill=DARK)
    sketch.shape(box(-0.9 * t, sketch.mm(1.1), 0.9 * t, sketch.mm(2.6)), MEDIUM)
    sketch.leader((0.9 * t, sketch.mm(2.4)), "Centre bolt", 60, 7)
    sketch.leader(bow.at(-0.72), "Master leaf", 60, 11)
    sketch.leader(bow.at(0.9, 2.5 * t), "Extra full-length\nleaves", 300, 6, end="dot")
    sketch.leader(bow.at(-0.3, 7 * t), "Graduated leaves", 235, 8)
    sketch.leader(bow.at(0.58, 5.4 * t), "Rebound clip", 305, 7)
    sketch.leader(band_corner, "Band or U-bolts", 320, 9)
    sketch.leader((eye[0] + sketch.mm(1.2) + t, eye[1]), "Eye", 340, 5)


def _section(sketch: Sketch, data: Data, corner: Point, extra: int, count: int) -> None:
    """The stack at the centre, to a scale of its own, hanging from its top left corner."""
    scale = sketch.mm(min(13 / data["b"], 14 / (count * data["t"])))
    (x, y), b, t = corner, scale * data["b"], scale * data["t"]
    for i in range(count):
        sketch.shape(box(x, y - (i + 1) * t, x + b, y - i * t), MEDIUM, fill=LIGHT if 1 <= i <= extra else WHITE)
    foot = y - count * t
    sketch.width((x, foot), (x + b, foot), data.label("b"), "below", 0.8, clear=foot)
    sketch.leader((x + b / 2, y - t / 2), data.label("t"), 90, 4, end="dot")
