"""The pin joint in section."""

from __future__ import annotations

from fractions import Fraction

from workings.authoring.plugin import HEAVY, Data, Sample, Sketch, box, break_line

SAMPLE: dict[str, Sample] = {"d": 20, "P": 1, "planes": 2}
_MOST_DRAWN = 4


def draw(data: Data) -> Sketch:
    """The unit of length is the pin's diameter."""
    planes, pins = int(data.get("planes", 1)), int(data.get("n", 1))
    centres = [2.2 * index for index in range(min(pins, _MOST_DRAWN))]
    sketch = Sketch(8 if pins < 3 else 6)
    thick = max(min(0.7, 3.5 / (planes + 1)), sketch.mm(4.8))
    top, last = thick * (planes + 1), centres[-1]
    for index in range(planes + 1):
        low, high, way = index * thick, (index + 1) * thick, 1 if index % 2 else -1
        near, far = (-1.2, last + 2.6) if way > 0 else (last + 1.2, -2.6)
        sketch.shape([(near, high), (near, low), *break_line((far, low), (far, high), 0.06)], hatch=45 * way)
        share = Fraction(1 if index in (0, planes) else 2, planes)
        load = f"{share.numerator if share.numerator > 1 else ''}{data.symbol('P')}/{share.denominator}"
        sketch.force(
            (far, low + thick / 2),
            90 - 90 * way,
            data.label("P") if planes < 3 and way > 0 else load.removesuffix("/1"),
            9,
        )
    for x in centres:
        sketch.shape(box(x - 0.5, -0.5, x + 0.5, top))
        sketch.shape(box(x - 0.75, top, x + 0.75, top + 0.35))
        sketch.centre_line((x, -0.5), (x, top + 0.35), 1.5)
        for index in range(1, planes + 1):
            sketch.line([(x - 0.5, index * thick), (x + 0.5, index * thick)], HEAVY)
    sketch.width((-0.5, -0.5), (0.5, -0.5), data.diameter("d"), "below", 0.9)
    sketch.leader((last + 0.3, planes * thick), "Shear plane", 50, 10)
    notes = [data.label("P")] if planes > 2 else []
    if pins > _MOST_DRAWN:
        notes.append(f"{pins} pins in all")
    if notes and not data.is_symbolic:
        sketch.text((0, top + 0.9), "; ".join(notes), 135)
    return sketch
