"""The three common screw fastenings."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Sketch, arranged, box

from ...shared.parts import bolts

_D, _PLATE, _HALF = 7.0, 8.0, 15.0


def draw(_: Data) -> Picture:
    through, tap, stud = _plates(blind=False), _plates(blind=True), _plates(blind=True)
    bolts.bolt(through, (0, -_PLATE), 2 * _PLATE, _D, 90)
    bolts.bolt(tap, (0, _PLATE), _PLATE + 1.4 * _D, _D, -90, nut=False)
    above = _PLATE + (bolts.NUT + bolts.TIP) * _D
    bolts.shank(stud, (0, 0), 1.4 * _D, _D, -90, 1.4 * _D)
    bolts.shank(stud, (0, 0), above, _D, 90, 1.7 * _D)
    bolts.hexagon(stud, (0, _PLATE), _D, 90, bolts.NUT)
    stud.centre_line((0, -2 * _D), (0, above), 1.5)
    return arranged([(through, "Through bolt"), (tap, "Tap bolt"), (stud, "Stud")], gap=12, level=True)


def _plates(*, blind: bool) -> Sketch:
    sketch, clearance, core = Sketch(), 0.6 * _D, bolts.CORE * _D / 2
    sketch.shape(box(-_HALF, 0, _HALF, _PLATE), hatch=45)
    sketch.shape(box(-_HALF, -2.4 * _D if blind else -_PLATE, _HALF, 0), hatch=-45)
    sketch.shape(box(-clearance, 0 if blind else -_PLATE, clearance, _PLATE))
    if blind:
        sketch.shape([(-core, 0), (-core, -1.8 * _D), (0, -2.05 * _D), (core, -1.8 * _D), (core, 0)])
    return sketch
