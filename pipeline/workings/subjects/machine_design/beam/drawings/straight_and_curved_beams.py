"""Bending stress in a straight beam and in a curved one."""

from __future__ import annotations

import math
from collections.abc import Callable

from workings.authoring.plugin import CENTRE, DASHED, Data, Picture, Sketch, arc, arranged, box

from ...shared.parts.stresses import stress_block

_INNER, _OUTER = 11, 33
_MIDDLE, _NEUTRAL = (_INNER + _OUTER) / 2, (_OUTER - _INNER) / math.log(_OUTER / _INNER)


def draw(data: Data) -> Picture:
    straight, curved = Sketch(), Sketch()
    straight.shape(box(-10, _INNER, 10, _OUTER))
    straight.centre_line((-10, _MIDDLE), (31, _MIDDLE))
    _block(straight, 21, lambda r: 7 * (_MIDDLE - r) / (_MIDDLE - _INNER))
    straight.text((25, _MIDDLE), "Centroidal and\nneutral axis", 45)

    curved.shape(arc((0, 0), _INNER, 65, 115) + arc((0, 0), _OUTER, 115, 65))
    for radius, pen, words, side in ((_MIDDLE, CENTRE, "Centroidal axis", 45), (_NEUTRAL, DASHED, "Neutral axis", 315)):
        curved.line([*arc((0, 0), radius, 120, 90), (36, radius)], pen)
        curved.text((30, radius), words, side)
    _block(curved, 22, lambda r: 13 * (_NEUTRAL - r) / r)
    curved.text((33, _INNER), "Inner fibre", 0)
    return arranged([(straight, "Straight: linear"), (curved, "Curved: hyperbolic")], gap=5)


def _block(sketch: Sketch, x: float, stress: Callable[[float], float]) -> None:
    radii = [_INNER + (_OUTER - _INNER) * step / 24 for step in range(25)]
    stress_block(sketch, x, [(stress(r), r) for r in radii])
