"""A rivet before and after it is closed."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, Data, Picture, Sketch, arranged, box, break_line, mirrored

from ._parts import HEAD_HEIGHT, plate, rivet_in_section, snap_head

_HOLE, _SHANK, _PLATE, _REACH = 9.0, 7.4, 5.0, 19.0


def draw(_: Data) -> Picture:
    return arranged([(_before(), "Set in the hole"), (_after(), "Closed")], gap=12, level=True)


def _plates() -> Sketch:
    sketch = Sketch()
    sketch.shape(plate(sketch, -12, _REACH, 0, _PLATE), hatch=45)
    sketch.shape(plate(sketch, 12, -_REACH, -_PLATE, 0), hatch=-45)
    sketch.shape(box(-_HOLE / 2, -_PLATE, _HOLE / 2, _PLATE))
    return sketch


def _before() -> Sketch:
    sketch, half, tip = _plates(), _SHANK / 2, _PLATE + 11
    side = [(half, -_PLATE), (half, tip - 5), (half - 0.7, tip)]
    sketch.shape(side + mirrored(side, x=0))
    sketch.shape(snap_head(0, -_PLATE, _HOLE, upwards=False))
    sketch.centre_line((0, -_PLATE - HEAD_HEIGHT * _HOLE), (0, tip))
    sketch.leader((-1.8, tip - 2.5), "Tail", 160, 10, end="dot")
    sketch.leader((-1.8, 2.5), "Shank", 150, 15, end="dot")
    sketch.leader((-3, -_PLATE - 2.5), "Head", 205, 10, end="dot")
    sketch.leader(((half + _HOLE / 2) / 2, _PLATE - 0.5), "Clearance", 50, 9)
    return sketch


def _after() -> Sketch:
    sketch = _plates()
    for sign, name in ((1, "Die"), (-1, "Backing bar")):
        face, back = sign * (_PLATE + 1.6), sign * (_PLATE + 12)
        sketch.shape([(-8.5, face), (8.5, face), *break_line((8.5, back), (-8.5, back), 0.6)], fill=LIGHT)
        sketch.leader((6, back - sign * 3), name, sign * 15, 8, end="dot")
    rivet_in_section(sketch, 0, -_PLATE, _PLATE, _HOLE)
    sketch.force((0, _PLATE + 12.5), -90, "", 7, pushes=True)
    sketch.leader((-3, _PLATE + 2.5), "Point", 160, 12, end="dot")
    return sketch
