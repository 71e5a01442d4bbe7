"""Types of welded joint, in section."""

from __future__ import annotations

from workings.authoring.plugin import MEDIUM, Data, Picture, Point, Sketch, arc, arranged, box, break_line, mirrored

from ._parts import WELD, fillet, plate

_HALF, _REACH, _THICK = 3.5, 11, 4
_U_TOP = [(3, _HALF), *arc((0.5, 0.6), 2, -10, -90)]
_U_HALF = [(3, _HALF), *arc((0.5, 2.6), 2, -10, -90)]
# The right-hand plate's prepared edge, from top to bottom.
_EDGES: dict[str, list[Point]] = {
    "Square butt": [(1, _HALF), (1, -_HALF)],
    "Single-V butt": [(3.8, _HALF), (0.5, -2.4), (0.5, -_HALF)],
    "Single-U butt": [*_U_TOP, (0.5, -_HALF)],
    "Double-V butt": [(2.8, _HALF), (0.5, 0.4), (0.5, -0.4), (2.8, -_HALF)],
    "Double-U butt": _U_HALF + mirrored(_U_HALF, y=0),
}


def draw(_: Data) -> Picture:
    butts = [(_butt(edge), title) for title, edge in _EDGES.items()]
    return arranged([(_lap(), "Lap (fillet)"), *butts, (_tee(), "Tee"), (_corner(), "Corner"), (_edge(), "Edge")], 5, 5)


def _butt(edge: list[Point]) -> Sketch:
    sketch = Sketch()
    right = edge + break_line((_REACH, -_HALF), (_REACH, _HALF), 0.6)
    sketch.shape(right, hatch=45)
    sketch.shape(mirrored(right, x=0), hatch=-45)
    top, bottom = edge[0][0], edge[-1][0]
    under, over = arc((0, -_HALF), bottom, 0, -180, bottom / 4), arc((0, _HALF), top, 180, 0, top / 4)
    sketch.shape(edge + under + mirrored(edge, x=0) + over, MEDIUM, fill=WELD)
    return sketch


def _lap() -> Sketch:
    sketch = Sketch()
    plate(sketch, 5, -_REACH - 2, -_THICK, 0, 45)
    plate(sketch, -5, _REACH + 2, 0, _THICK, -45)
    fillet(sketch, (-5, 0), -_THICK, _THICK)
    fillet(sketch, (5, 0), _THICK, -_THICK)
    return sketch


def _upright(sketch: Sketch, left: float, end: float, broken_end: float, hatch: float) -> None:
    right = left + _THICK
    sketch.shape([(right, end), (left, end), *break_line((left, broken_end), (right, broken_end), 0.5)], hatch=hatch)


def _tee() -> Sketch:
    sketch = Sketch()
    sketch.shape(box(-_REACH, -_THICK, _REACH, 0), hatch=45)
    _upright(sketch, -_THICK / 2, 0, 9, -45)
    for side in (-1, 1):
        fillet(sketch, (side * _THICK / 2, 0), side * 3.5, 3.5)
    return sketch


def _corner() -> Sketch:
    sketch = Sketch()
    plate(sketch, 0, 13, 0, _THICK, 45)
    _upright(sketch, -_THICK, 0, -9, -45)
    sketch.shape([(0, 0), *arc((0, 0), _THICK, 90, 180)], MEDIUM, fill=WELD)
    return sketch


def _edge() -> Sketch:
    sketch = Sketch()
    _upright(sketch, -_THICK, 0, -11, 45)
    _upright(sketch, 0, 0, -11, -45)
    sketch.shape([*arc((0, 0), _THICK, 0, 180, 2), (0, -1.5)], MEDIUM, fill=WELD)
    return sketch
