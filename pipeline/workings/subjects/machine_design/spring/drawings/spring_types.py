"""The main kinds of spring."""

from __future__ import annotations

from workings.authoring.plugin import MEDIUM, OUTLINE, Data, Picture, Point, Sketch, arc, arranged, box, mirrored, polar

from ._coil import Coil, wire
from ._leaves import Bow, band, eyes, leaves

_WIRE, _MEAN, _HEIGHT, _ARROW = 1.3, 11.0, 22.0, 6


def draw(data: Data) -> Picture:
    panels = [
        (_compression(Coil(_WIRE, _MEAN, 5, _HEIGHT)), "Compression"),
        (_extension(), "Extension"),
        (_torsion(), "Torsion"),
        (_spiral(), "Spiral"),
        (_compression(Coil(_WIRE, 19, 4, _HEIGHT - 2, top_mean=6)), "Conical"),
        (_volute(), "Volute"),
        (_discs(), "Disc (Belleville)"),
        (_leaf(), "Leaf"),
    ]
    return arranged(panels, 4, 8)


def _pressed(sketch: Sketch, height: float) -> Sketch:
    sketch.force((0, height), 270, "", _ARROW, pushes=True)
    sketch.ground((-12, 0), (12, 0))
    return sketch


def _compression(coil: Coil) -> Sketch:
    sketch = Sketch()
    coil.draw(sketch)
    return _pressed(sketch, coil.length)


def _hook(centre: Point, start: float, end: float) -> list[Point]:
    return [*arc(centre, 4 + _WIRE / 2, start, end), *arc(centre, 4 - _WIRE / 2, end, start)]


def _extension() -> Sketch:
    sketch, coil = Sketch(), Coil(_WIRE, 9, 8, 0, "plain")
    top = coil.solid_length
    sketch.shape(_hook((0, top + 2), -20, 240), MEDIUM)
    sketch.shape(_hook((0, -2), 160, 420), MEDIUM)
    coil.draw(sketch)
    sketch.force((0, top + 6.6), 90, "", 5)
    sketch.force((0, -6.6), 270, "", 5)
    return sketch


def _torsion() -> Sketch:
    sketch, coil = Sketch(), Coil(_WIRE, _MEAN, 8.5, 14, "plain", lying=True)
    (first, _), (last, _) = coil.centre(0), coil.centre(coil.turns)
    sketch.shape(wire((first, 0), (first, 14), _WIRE), MEDIUM)
    coil.draw(sketch)
    sketch.shape(wire((last, -_MEAN / 2 + 1), (last, -14), _WIRE), MEDIUM)
    sketch.centre_line((-2, 0), (20, 0))
    sketch.moment((17, 0), 6, -110, 110, squash=0.4)
    return sketch


def _spiral() -> Sketch:
    sketch = Sketch()
    turns = [polar(1.8 + 2.1 * angle / 360, angle) for angle in range(0, 4 * 360 + 1, 8)]
    sketch.line([*turns, (turns[-1][0], 9)], OUTLINE)
    sketch.circle((0, 0), 1.8, hatch=45)
    sketch.dot((turns[-1][0], 9), 0.9)
    sketch.moment((0, 0), 12, 200, 120)
    return sketch


def _volute() -> Sketch:
    sketch = Sketch()
    for turn in reversed(range(5)):
        half, top = 10 - 1.8 * turn, 6 + 3.5 * turn
        rise = 0 if turn == 4 else 1.2
        sketch.shape([(-half, max(0, top - 8)), (half, max(0, top - 8)), (half, top + rise), (-half, top - rise)])
    return _pressed(sketch, 20)


def _discs() -> Sketch:
    sketch, rise, thickness = Sketch(), 2.4, 1.5
    for disc in range(4):
        foot = disc * (rise + thickness)
        inner, outer = (foot, foot + rise) if disc % 2 else (foot + rise, foot)
        half = [(3.5, inner), (11, outer), (11, outer + thickness), (3.5, inner + thickness)]
        sketch.shape(box(-3.5, inner, 3.5, inner + thickness), MEDIUM)
        sketch.line([(-11, outer + thickness * (disc % 2)), (11, outer + thickness * (disc % 2))], MEDIUM)
        for side in (half, mirrored(half, x=0)):
            sketch.shape(side, MEDIUM, hatch=45 if disc % 2 else -45, hatch_gap=0.7)
    return _pressed(sketch, 4 * (rise + thickness))


def _leaf() -> Sketch:
    sketch, bow, thickness = Sketch(), Bow(36, 4.5), 0.9
    leaves(sketch, bow, [1, 0.8, 0.6, 0.4, 0.22], thickness)
    for x, y in eyes(sketch, bow, thickness, 1.6):
        sketch.force((x, y + 1.7), 270, "", _ARROW, pushes=True)
    foot, _ = band(sketch, bow, 3, 5 * thickness)
    sketch.force((0, foot), 90, "", _ARROW, pushes=True)
    return sketch
