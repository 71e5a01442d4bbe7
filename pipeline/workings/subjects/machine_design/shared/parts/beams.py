"""A cotter or pin as a beam: a uniform load in the middle, and a triangular reaction at each side."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, THIN, Sketch, box

_MIDDLE, _SIDE, _DEPTH, _LOAD = 22.0, 24.0, 9.0, 6.0


def loaded(name: str, middle: str, side: str, arms: tuple[str, str]) -> Sketch:
    """`middle` and `side` label the loaded lengths; `arms` are the places of the two resultants within them."""
    sketch, end = Sketch(), _MIDDLE + _SIDE
    sketch.shape(box(-end - 4, 0, end + 4, _DEPTH), fill=LIGHT)
    sketch.text((end - 6, _DEPTH / 2), name)
    sketch.shape(box(-_MIDDLE, _DEPTH, _MIDDLE, _DEPTH + _LOAD), THIN, fill=None)
    for step in range(-4, 5):
        sketch.arrow((step * _MIDDLE / 4, _DEPTH + _LOAD), (step * _MIDDLE / 4, _DEPTH))
    load, reaction, peak = _MIDDLE / 2, _MIDDLE + _SIDE / 3, 1.6 * _LOAD
    for sign in (1, -1):
        sketch.shape([(sign * _MIDDLE, 0), (sign * _MIDDLE, -peak), (sign * end, 0)], THIN, fill=None)
        for step in range(5):
            x = sign * (_MIDDLE + step * _SIDE / 6)
            sketch.arrow((x, -peak * (1 - step / 6)), (x, 0))
        sketch.force((sign * load, _DEPTH + _LOAD), -90, "$P/2$", 8, pushes=True)
        sketch.force((sign * reaction, -peak * 2 / 3), 90, "$P/2$", 9, pushes=True)
    sketch.centre_line((0, -9), (0, _DEPTH + _LOAD + 6))
    sketch.width((-_MIDDLE, -peak), (_MIDDLE, -peak), middle, "below", 0, clear=-26)
    sketch.width((_MIDDLE, -peak), (end, 0), side, "below", 0, clear=-26)
    sketch.width((0, 0), (load, _DEPTH), arms[0], "below", 0, clear=-7)
    sketch.width((-reaction, -14), (-_MIDDLE, -14), "", "below", 0, clear=-14)
    sketch.label((-_MIDDLE, -14), arms[1], 0)
    return sketch
