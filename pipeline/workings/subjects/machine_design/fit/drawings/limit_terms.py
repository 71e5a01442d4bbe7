"""A hole and its shaft against the zero line, with the tolerances much enlarged."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, SMALL_TEXT, THIN, Data, Sketch, box

from ._zones import HOLE, SHAFT, zone

_FOOT = -28


def draw(_: Data) -> Sketch:
    sketch = Sketch()
    for bottom, top in ((12, 16), (_FOOT - 4, _FOOT)):
        sketch.shape(box(0, bottom, 16, top), fill=LIGHT)
    sketch.shape(box(0, _FOOT, 16, 5))
    zone(sketch, 0, 16, (5, 12), HOLE)
    sketch.shape(box(38, _FOOT, 54, -12), fill=LIGHT)
    zone(sketch, 38, 16, (-12, -5), SHAFT)
    sketch.line([(-24, 0), (82, 0)], THIN)
    sketch.line([(-24, _FOOT), (68, _FOOT)], THIN)
    sketch.text((82, 0), "Zero line", 135, size=SMALL_TEXT)
    sketch.text((8, -18), "Hole")
    sketch.text((46, -20), "Shaft")
    for x, edge, low, high, words in (
        (-22, 0, _FOOT, 0, "Basic size"),
        (-6, 0, 0, 5, "$EI$"),
        (-14, 0, 0, 12, "$ES$"),
        (59, 54, -5, 0, "$es$"),
        (66, 54, -12, 0, "$ei$"),
        (59, 54, _FOOT, -12, "Lower limit"),
        (32, 38, _FOOT, -5, "Upper limit"),
    ):
        for y in {low, high} - {0, _FOOT}:
            sketch.line([(edge, y), (x - 1 if x < edge else x + 1, y)], THIN)
        sketch.arrow((x, low), (x, high), pen=THIN, both=True)
        side = 180 if x < edge else 0
        sketch.text((x, (low + high) / 2), words, side, size=SMALL_TEXT, upright=high - low > 20)
    sketch.line([(16, 5), (36, 5)], THIN)
    sketch.arrow((35, -5), (35, 5), pen=THIN, both=True)
    sketch.text((35, 2.7), "Allowance", 0, size=SMALL_TEXT)
    sketch.leader((14, 9), "Tolerance zone", 20, 10, end="dot")
    return sketch
