"""Two ways to make a bolt of uniform strength."""

from __future__ import annotations

import math

from workings.authoring.plugin import Data, Picture, Sketch, arranged, box, mirrored

from ...shared.parts import bolts

_D, _PLAIN, _THREAD = 9.0, 26.0, 13.0


def draw(_: Data) -> Picture:
    data = Data.sample({})
    r, core, head = _D / 2, bolts.CORE * _D / 2, -bolts.HEAD * _D
    turned, drilled = Sketch(), Sketch()
    waist = [(0, r), (3, r), (5, core), (_PLAIN - 2, core), (_PLAIN, r)]
    turned.shape(waist + mirrored(waist, y=0))
    bolts.hexagon(turned, (0, 0), _D, 180)
    turned.height((_PLAIN / 2, -core), (_PLAIN / 2, core), "", level=0, clear=_PLAIN / 2)
    turned.label((_PLAIN / 2, core), data.diameter("d_c"))
    hole, corner = math.sqrt(r**2 - core**2), bolts.ACROSS_CORNERS * r
    cut = [(head, corner - 1), (head + 1, corner), (0, corner), (0, r), (_PLAIN, r)]
    drilled.shape(cut + mirrored(cut, y=0), hatch=45, hatch_gap=1.1)
    drilled.shape([*box(head, -hole, _PLAIN - 3, hole)[:2], (_PLAIN - 1, 0), (_PLAIN - 3, hole), (head, hole)])
    drilled.height((head, -hole), (head, hole), data.diameter("d_hole"), "left", 0.7)
    for sketch in (turned, drilled):
        bolts.shank(sketch, (_PLAIN, 0), _THREAD, _D, 0, _THREAD)
        sketch.centre_line((head, 0), (_PLAIN + _THREAD, 0), 1.5)
        sketch.height((_PLAIN + _THREAD - 1, -r), (_PLAIN + _THREAD - 1, r), data.diameter("d"), "right", 0.9)
    return arranged([(turned, "Shank turned down"), (drilled, "Shank drilled")], level=True)
