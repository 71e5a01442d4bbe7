"""Lengths of a compression spring."""

from __future__ import annotations

from workings.authoring.plugin import THIN, Data, Picture, Sketch, arranged

from ._coil import Coil, plate

_WIRE, _MEAN, _ACTIVE = 1.7, 11, 6
_FREE, _COMPRESSED, _SOLID = 32, 19, (_ACTIVE + 2) * _WIRE


def draw(data: Data) -> Picture:
    free, compressed, solid = (_standing(length) for length in (_FREE, _COMPRESSED, _SOLID))
    edge = (_MEAN + _WIRE) / 2
    coil = Coil(_WIRE, _MEAN, _ACTIVE, _FREE)
    free.height((edge, 0), (edge, _FREE), "$L_f$", clear=edge)
    free.height(coil.centre(3), coil.centre(4), "$p$", "left", clear=-edge)
    for sketch, length in ((compressed, _COMPRESSED), (solid, _SOLID)):
        plate(sketch, (0, length), 2 * edge + 2)
    compressed.force((0, _COMPRESSED + 1.6), 270, "$W$", 7, pushes=True)
    compressed.line([(edge / 2, _FREE), (edge, _FREE)], THIN)
    compressed.height((edge, _COMPRESSED), (edge, _FREE), r"$\delta$", clear=edge)
    compressed.height((edge, 0), (edge, _COMPRESSED), r"$L_f - \delta$", clear=edge)
    compressed.force((0, -2.2), 90, "$W$", 6, pushes=True)
    solid.force((0, -2.2), 90, "", 6, pushes=True)
    solid.force((0, _SOLID + 1.6), 270, "", 7, pushes=True)
    solid.height((edge, 0), (edge, _SOLID), "$L_s$", clear=edge)
    return arranged([(free, "Free"), (compressed, "Compressed"), (solid, "Solid")], gap=3, level=True)


def _standing(length: float) -> Sketch:
    sketch = Sketch()
    Coil(_WIRE, _MEAN, _ACTIVE, length).draw(sketch)
    sketch.ground((-8, 0), (8, 0))
    return sketch
