"""The nip, before the centre bolt is tightened."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sketch

from ._leaves import Bow, eyes, leaves

_SPAN, _LEAF, _NIP, _CAMBER = 70, 1.3, 5.5, 5


def draw(data: Data) -> Sketch:
    sketch = Sketch()
    full, graduated = Bow(_SPAN, _CAMBER), Bow(_SPAN - 2, _CAMBER + _NIP - 0.2, -_LEAF - _NIP)
    leaves(sketch, graduated, [1, 0.8, 0.6, 0.4, 0.2], _LEAF)
    leaves(sketch, full, [1], _LEAF, range(1))
    eyes(sketch, full, _LEAF, 3)
    sketch.height((0, -_LEAF), (0, graduated.level), "Nip $c$", level=0, clear=0)
    sketch.force((0, 0), 270, "$P_i$", 9, pushes=True)
    sketch.force(graduated.at(0, 5 * _LEAF), 90, "$P_i$", 9, pushes=True)
    sketch.leader(full.at(0.3), "Full-length leaf:\nlarger radius", 70, 10)
    sketch.leader(graduated.at(0.52, 3 * _LEAF), "Graduated leaves:\nsmaller radius", 305, 8)
    return sketch
