"""The ways in which a riveted joint fails."""

from __future__ import annotations

from workings.authoring.plugin import DARK, HEAVY, Data, Picture, Point, Sketch, arc, arranged, box

from ._parts import holes_in_plan, plate, snap_head

_D, _PITCH, _MARGIN, _LENGTH = 6.0, 13.0, 9.0, 26.0
_HOLES = [(_MARGIN, -_PITCH / 2), (_MARGIN, _PITCH / 2)]


def draw(_: Data) -> Picture:
    panels = [
        (_torn_at_edge(), "Tearing at the edge"),
        (_torn_across_row(), "Tearing across a row"),
        (_sheared_rivet(), "Shearing of a rivet"),
        (_crushed(), "Crushing"),
        (_sheared_margin(), "Shearing of the margin"),
    ]
    return arranged(panels, 3, gap=6)


def _pulled_plate() -> Sketch:
    """One plate alone. Its rivets hold it back, so they press towards its edge."""
    sketch = Sketch(0.75)
    sketch.shape(plate(sketch, 0, _LENGTH, -_PITCH, _PITCH))
    sketch.force((_LENGTH, 0), 0, "$P$", 6)
    return sketch


def _crack(sketch: Sketch, start: Point, end: Point, teeth: int) -> None:
    dx, dy = (end[0] - start[0]) / teeth, (end[1] - start[1]) / teeth
    kinks = [(step, 0.35 * (-1) ** step) for step in range(1, teeth)]
    sketch.line([start, *((start[0] + a * dx - b * dy, start[1] + a * dy + b * dx) for a, b in kinks), end], HEAVY)


def _torn_at_edge() -> Sketch:
    sketch = _pulled_plate()
    for x, y in _HOLES:
        _crack(sketch, (0, y), (x - _D / 2, y), 5)
    holes_in_plan(sketch, _HOLES, _D)
    return sketch


def _torn_across_row() -> Sketch:
    sketch = _pulled_plate()
    _crack(sketch, (_MARGIN, -_PITCH), (_MARGIN, _PITCH), 20)
    holes_in_plan(sketch, _HOLES, _D)
    return sketch


def _sheared_rivet() -> Sketch:
    sketch, thickness, slip = Sketch(0.75), 4.5, 1.3
    for sign in (1, -1):
        x, face = sign * slip, sign * thickness
        sketch.shape(plate(sketch, x - sign * 9, sign * 14, *sorted((0, face))), hatch=45 * sign)
        sketch.shape(box(x - _D / 2, 0, x + _D / 2, face))
        sketch.shape(snap_head(x, face, _D, upwards=sign > 0))
        sketch.force((sign * 14, face / 2), 90 - 90 * sign, "$P$", 6)
    sketch.line([(slip - _D / 2, 0), (_D / 2 - slip, 0)], HEAVY)
    return sketch


def _crushed() -> Sketch:
    sketch, stretch = _pulled_plate(), 2.6
    for x, y in _HOLES:
        sketch.circle((x - stretch - 1.1, y), _D / 2 + 0.3, None, fill=DARK)
        sketch.shape([*arc((x + 1, y), _D / 2, -90, 90), *arc((x - stretch, y), _D / 2, 90, 270)])
        holes_in_plan(sketch, [(x - stretch, y)], _D)
    return sketch


def _sheared_margin() -> Sketch:
    sketch = _pulled_plate()
    for x, y in _HOLES:
        for side in (y - _D / 2, y + _D / 2):
            _crack(sketch, (0, side), (x, side), 8)
    holes_in_plan(sketch, _HOLES, _D)
    return sketch
