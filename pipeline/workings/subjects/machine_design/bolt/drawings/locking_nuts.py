"""Four ways to lock a nut."""

from __future__ import annotations

from workings.authoring.plugin import DARK, HIDDEN, LIGHT, MEDIUM, Data, Picture, Sketch, arranged, box, mirrored

from ...shared.parts import bolts

_D, _PLATE, _HALF = 9.0, 5.0, 12.0
_CORNER = bolts.ACROSS_CORNERS * _D / 2


def draw(_: Data) -> Picture:
    nuts = {"Lock nut": _lock_nut, "Castle nut": _castle_nut, "Sawn nut": _sawn_nut, "Grooved nut": _grooved_nut}
    return arranged([(nut(), name) for name, nut in nuts.items()], gap=3, level=True)


def _bolt_in_plate(tip: float, plate: float = _PLATE, half: float = _HALF) -> Sketch:
    sketch = Sketch()
    sketch.shape(box(-half, -plate, half, 0), hatch=45)
    bolts.shank(sketch, (0, -plate), tip + plate, _D, 90, tip + plate / 2)
    bolts.hexagon(sketch, (0, -plate), _D, -90, 0.55)
    return sketch


def _finished(sketch: Sketch, tip: float) -> Sketch:
    sketch.centre_line((0, -_PLATE - 7), (0, tip), 1.5)
    return sketch


def _lock_nut() -> Sketch:
    sketch = _bolt_in_plate(15)
    bolts.hexagon(sketch, (0, 0), _D, 90, bolts.NUT)
    bolts.hexagon(sketch, (0, bolts.NUT * _D), _D, 90, 0.5)
    sketch.leader((_CORNER - 1, 11.5), "Thin nut", 90, 6)
    return _finished(sketch, 15)


def _castle_nut() -> Sketch:
    sketch, foot, top, crown, pin = _bolt_in_plate(14), 0.75 * _D, 1.25 * _D, 0.75 * _D, 9.2
    for start, end in ((-crown - 2, -crown), (crown, crown + 1.5)):
        sketch.shape(box(start, pin - 0.6, end, pin + 0.6), MEDIUM, fill=DARK)
    sketch.circle((-crown - 2.6, pin), 1.4)
    for side in (1, -1):
        sketch.line([(crown + 1.5, pin + 0.3 * side), (crown + 3.6, pin + 2 * side)])
    slots = [(-crown, foot), (-crown, top), (-4.4, top), (-4.4, 8), (-2.4, 8), (-2.4, top)]
    sketch.shape(slots + mirrored(slots, x=0))
    sketch.line([(-crown, pin), (crown, pin)], HIDDEN)
    bolts.hexagon(sketch, (0, 0), _D, 90, 0.75)
    sketch.leader((crown + 3, pin + 1.5), "Split pin", 90, 6)
    return _finished(sketch, 14)


def _sawn_nut() -> Sketch:
    sketch, top, screw = _bolt_in_plate(14), 1.25 * _D, _CORNER - 1.8
    bolts.hexagon(sketch, (0, 0), _D, 90, 1.25)
    sketch.shape(box(0, 6.4, _CORNER, 7.6), MEDIUM, fill=DARK)
    for x in (screw - 0.7, screw + 0.7):
        sketch.line([(x, top), (x, 2.5)], HIDDEN)
    sketch.shape(box(screw - 1.3, top - 0.3, screw + 1.3, top + 1.6), fill=LIGHT)
    sketch.leader((screw, top + 1.6), "Screw", 90, 4.5)
    sketch.leader((_CORNER, 7), "Cut", -10, 2.5)
    return _finished(sketch, 14)


def _grooved_nut() -> Sketch:
    sketch, ring, depth = _bolt_in_plate(9.5, 7.5, 13), 0.75 * _D, 5.0
    side = [(ring, 0), (ring, -1.5), (ring - 1.2, -1.5), (ring - 1.2, -3.5), (ring, -3.5), (ring, -depth)]
    sketch.shape(box(-ring, -depth, ring, 0))
    sketch.shape(side + mirrored(side, x=0))
    for y in (-1.5, -3.5):
        sketch.line([(-ring, y), (ring, y)], MEDIUM)
    bolts.hexagon(sketch, (0, 0), _D, 90, 0.75)
    sketch.shape(box(ring - 1.2, -3.4, 15, -1.6), fill=LIGHT)
    sketch.shape(box(15, -4.2, 17.2, -0.8), fill=LIGHT)
    sketch.leader((16, -0.8), "Set screw", 90, 11)
    return _finished(sketch, 9.5)
