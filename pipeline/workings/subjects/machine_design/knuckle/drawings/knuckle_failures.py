"""Modes of failure of a knuckle joint. The fork fails in the same ways as the eye."""

from __future__ import annotations

import math

from workings.authoring.plugin import (
    DARK,
    LIGHT,
    Data,
    Picture,
    Point,
    Sketch,
    arc,
    arranged,
    box,
    break_line,
    mirrored,
    moved,
)

# In page millimetres: radii of the pin, eye and rod; where the rod is broken off; how far a failed piece has moved.
_PIN, _EYE, _ROD, _TIP, _SLIP = 4.0, 8.0, 3.5, 11.0, 2.0


def draw(_: Data) -> Picture:
    panels = [
        (_pin_sheared(), "Pin: double shear"),
        (_crushed(), "Eye: crushing"),
        (_torn(), "Eye: tension"),
        (_sheared(), "Eye: shear"),
    ]
    return arranged(panels, 4, gap=5)


def _pin_sheared() -> Sketch:
    sketch = Sketch()
    sketch.shape(box(_SLIP - _PIN, -4, _SLIP + _PIN, 4), fill=LIGHT)
    sketch.force((_SLIP - _PIN, 0), 0, "$P$", 7, pushes=True)
    for sign in (1, -1):
        sketch.shape(box(-_PIN, sign * 4, _PIN, sign * 9), fill=LIGHT)
        sketch.force((_PIN, sign * 6.5), 180, "$P/2$", 5, pushes=True)
    sketch.width((-_PIN, 9), (_PIN, 9), "Ø$d$", "above", 0.4)
    return sketch


def _rim(to: float) -> list[Point]:
    """The eye's outline from the angle `to` below its axis, round by the rod, to that angle above."""
    upper = arc((0, 0), _EYE, math.degrees(math.asin(_ROD / _EYE)), to)
    return mirrored(upper, y=0) + break_line((_TIP, -_ROD), (_TIP, _ROD), 0.7) + upper


def _loaded(outline: list[Point]) -> Sketch:
    sketch = Sketch()
    sketch.shape(outline)
    sketch.force((_TIP + 1, 0), 0, length=5)
    sketch.label((_TIP + 4, 0.5), "$P$")
    return sketch


def _crushed() -> Sketch:
    sketch = _loaded(_rim(180))
    sketch.shape(arc((0, 0), _PIN, 90, 270, _PIN) + arc((0, 0), _PIN + 1.8, 270, 90, _PIN), fill=DARK)
    sketch.circle((0, 0), _PIN, fill=LIGHT)
    sketch.height((0, -_PIN), (0, _PIN), "Ø$d$", "left", 0.5)
    return sketch


def _torn() -> Sketch:
    sketch = _loaded(_rim(90) + arc((0, 0), _PIN, 90, -90))
    sketch.shape(moved(arc((0, 0), _EYE, 90, 270) + arc((0, 0), _PIN, 270, 90), -_SLIP))
    sketch.circle((-_SLIP, 0), _PIN, fill=LIGHT)
    sketch.height((-_SLIP, -_EYE), (-_SLIP, _EYE), "Ø$d_0$", "left", 0.5)
    return sketch


def _sheared() -> Sketch:
    edge = 180 - math.degrees(math.asin(_PIN / _EYE))
    sketch = _loaded(_rim(edge) + arc((0, 0), _PIN, 90, -90))
    sketch.shape(moved(arc((0, 0), _EYE, edge, 360 - edge) + arc((0, 0), _PIN, 270, 90), -1.5 * _SLIP))
    sketch.circle((-1.5 * _SLIP, 0), _PIN, fill=LIGHT)
    return sketch
