"""Modes of failure of a cotter joint. Hatched areas tear, and dark areas crush."""

from __future__ import annotations

import math

from workings.authoring.plugin import DARK, LIGHT, Data, Picture, Point, Sketch, arc, arranged, box, mirrored, moved

# Radii of the spigot, socket and collars, and half of the cotter's thickness, in millimetres of the page.
_SPIGOT, _SOCKET, _SPIGOT_COLLAR, _SOCKET_COLLAR, _HALF = 5.5, 8.0, 7.5, 9.0, 1.6
# How far a sheared piece has moved.
_SLIP = 2.0


def draw(_: Data) -> Picture:
    panels = [
        (_torn(0, _SPIGOT, "Ø$d_2$"), "Spigot:\ntension"),
        (_crushed(0, _SPIGOT, "Ø$d_2$"), "Spigot:\ncrushing"),
        (_torn(_SPIGOT, _SOCKET, "Ø$d_1$"), "Socket:\ntension"),
        (_collar_crushed(), "Spigot collar:\ncrushing"),
        (_collar_sheared(), "Spigot collar:\nshear"),
        (_end_sheared(_SPIGOT, "$a$", "Ø$d_2$"), "Spigot end:\ndouble shear"),
        (_crushed(_SPIGOT, _SOCKET_COLLAR, "Ø$d_4$"), "Socket collar:\ncrushing"),
        (_end_sheared(_SOCKET_COLLAR, "$c$", "Ø$d_4$"), "Socket end:\ndouble shear"),
        (_cotter_sheared(), "Cotter:\ndouble shear"),
    ]
    return arranged(panels, 5, gap=4)


def _beside_slot(radius: float) -> list[Point]:
    reach = math.degrees(math.acos(_HALF / radius))
    return arc((0, 0), radius, -reach, reach)


def _dimensioned(sketch: Sketch, radius: float, diameter: str) -> Sketch:
    sketch.width((-_HALF, radius), (_HALF, radius), "$t$", "above", 0.5)
    sketch.height((0, -radius), (0, radius), diameter, "right", 0.5)
    return sketch


def _torn(inner: float, outer: float, diameter: str) -> Sketch:
    sketch = Sketch()
    side = _beside_slot(outer) + (_beside_slot(inner)[::-1] if inner else [])
    for piece in (side, mirrored(side, x=0)):
        sketch.shape(piece, hatch=45, hatch_gap=1)
    return _dimensioned(sketch, outer, diameter)


def _crushed(inner: float, outer: float, diameter: str) -> Sketch:
    sketch, reach = Sketch(), math.degrees(math.asin(_HALF / outer))
    sketch.circle((0, 0), outer)
    sketch.shape(arc((0, 0), outer, 90 - reach, 90 + reach) + arc((0, 0), outer, 270 - reach, 270 + reach), fill=DARK)
    if inner:
        sketch.circle((0, 0), inner)
    return _dimensioned(sketch, outer, diameter)


def _collar_crushed() -> Sketch:
    sketch = Sketch()
    sketch.circle((0, 0), _SPIGOT_COLLAR, fill=DARK)
    sketch.circle((0, 0), _SPIGOT)
    sketch.width((-_SPIGOT, 0), (_SPIGOT, 0), "Ø$d_2$", "above", 0.4)
    sketch.height((0, -_SPIGOT_COLLAR), (0, _SPIGOT_COLLAR), "Ø$d_3$", "right", 0.5)
    return sketch


def _collar_sheared() -> Sketch:
    sketch, thickness = Sketch(), 4
    sketch.shape(box(-7, -_SPIGOT, thickness, _SPIGOT))
    for sign in (1, -1):
        sketch.shape(box(_SLIP, sign * _SPIGOT, _SLIP + thickness, sign * (_SPIGOT + 2.5)), fill=LIGHT)
    sketch.force((thickness, 0), 180, "$P$", 6, pushes=True)
    sketch.width((_SLIP, _SPIGOT + 2.5), (_SLIP + thickness, _SPIGOT + 2.5), "$t_1$", "above", 0.5)
    return sketch


def _end_sheared(radius: float, length: str, diameter: str) -> Sketch:
    """Seen along the slot: the cotter pushes out the metal beyond it."""
    sketch, end, slot = Sketch(), 6, -7
    half = [(-10, radius), (end, radius), (end, _HALF), (slot, _HALF)]
    sketch.shape(half + mirrored(half, y=0))
    sketch.shape(moved(box(0, -_HALF, end, _HALF), _SLIP), fill=LIGHT)
    sketch.arrow((slot + 2, 0), (_SLIP, 0))
    sketch.width((_SLIP, _HALF), (end + _SLIP, _HALF), length, "above", 0.4)
    sketch.height((-10, -radius), (-10, radius), diameter, "left", 0.5)
    return sketch


def _cotter_sheared() -> Sketch:
    sketch, width, top = Sketch(), 7, 9
    sketch.shape(box(-_SLIP, -4, width - _SLIP, 4), fill=LIGHT)
    sketch.force((width - _SLIP, 0), 180, "$P$", 7, pushes=True)
    for sign in (1, -1):
        sketch.shape(box(0, sign * 4, width, sign * top), fill=LIGHT)
        sketch.force((0, sign * 6.5), 0, "$P/2$", 5, pushes=True)
    sketch.width((0, top), (width, top), "$b$", "above", 0.4)
    return sketch
