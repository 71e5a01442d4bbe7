"""The three common screw fastenings."""

from __future__ import annotations

from workings.authoring.plugin import MEDIUM, THIN, Data, Picture, Sketch, arranged, box

from ...shared.parts import bolts

_D, _PLATE, _HALF = 6.5, 7.0, 10.5
# The hole is tapped deeper than the screw goes, and drilled deeper still, so that the screw never bottoms.
_ENGAGED, _TAPPED, _DRILLED = 1.1 * _D, 1.7 * _D, 2.1 * _D


def draw(_: Data) -> Picture:
    through, tap, stud = _plates(blind=False), _plates(blind=True), _plates(blind=True)
    bolts.bolt(through, (0, -_PLATE), 2 * _PLATE, _D, 90)
    bolts.bolt(tap, (0, _PLATE), _PLATE + _ENGAGED, _D, -90, nut=False)
    above = _PLATE + (bolts.NUT + bolts.TIP) * _D
    bolts.shank(stud, (0, 0), _ENGAGED, _D, -90, _ENGAGED)
    bolts.shank(stud, (0, 0), above, _D, 90, 1.7 * _D)
    bolts.hexagon(stud, (0, _PLATE), _D, 90, bolts.NUT)
    stud.centre_line((0, -_ENGAGED), (0, above), 1.5)
    return arranged([(through, "Through bolt"), (tap, "Tap bolt"), (stud, "Stud")], gap=3, level=True)


def _plates(*, blind: bool) -> Sketch:
    sketch, clearance, core = Sketch(), 0.6 * _D, bolts.CORE * _D / 2
    sketch.shape(box(-_HALF, 0, _HALF, _PLATE), hatch=45)
    sketch.shape(box(-_HALF, -_DRILLED - 0.6 * _D if blind else -_PLATE, _HALF, 0), hatch=-45)
    sketch.shape(box(-clearance, 0 if blind else -_PLATE, clearance, _PLATE))
    if blind:
        sketch.shape([(-core, 0), (-core, -_DRILLED), (0, -_DRILLED - 0.6 * core), (core, -_DRILLED), (core, 0)])
        for x in (-_D / 2, _D / 2):
            sketch.line([(x, 0), (x, -_TAPPED)], THIN)
        sketch.line([(-_D / 2, -_TAPPED), (_D / 2, -_TAPPED)], MEDIUM)
        sketch.line([(-core, -_DRILLED), (core, -_DRILLED)], MEDIUM)
    return sketch
