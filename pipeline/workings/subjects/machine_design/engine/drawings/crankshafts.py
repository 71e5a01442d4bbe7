"""The two kinds of crankshaft."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, Data, Picture, Sketch, arranged, box

_THROW = 13


def draw(data: Data) -> Picture:
    centre, overhung = Sketch(), Sketch()
    for side in (1, -1):
        centre.shape(box(8 * side, -3, 22 * side, 3), fill=LIGHT)
        _bearing(centre, 14 * side)
    _crank(centre, (-4.5, 4.5))
    centre.leader((8.5, _THROW), "Web", 30, 4)
    centre.leader((-2.5, _THROW + 3), "Crank pin", 130, 6)
    centre.leader((14, -5.5), "Main bearing", 230, 5)

    overhung.shape(box(8, -3, 38, 3), fill=LIGHT)
    for x in (14, 32):
        _bearing(overhung, x)
    _crank(overhung, (4.5,))
    overhung.shape(box(-6, _THROW - 4, -4.5, _THROW + 4), fill=LIGHT)
    overhung.leader((23, -3), "Shaft", 240, 7)
    overhung.height((4.5, 0), (-6, _THROW), "$r$", "left", 0.7, clear=-6)
    centre.centre_line((-22, 0), (22, 0))
    overhung.centre_line((4.5, 0), (38, 0))
    return arranged([(centre, "Centre crank"), (overhung, "Overhung crank")], gap=5, level=True)


def _crank(sketch: Sketch, faces: tuple[float, ...]) -> None:
    """The crank pin, and a web at each of these faces."""
    sketch.shape(box(-4.5, _THROW - 3, 4.5, _THROW + 3), fill=LIGHT)
    for x in faces:
        sketch.shape(box(x, -6, x * 8.5 / 4.5, _THROW + 5), fill=LIGHT)
    sketch.centre_line((-4.5, _THROW), (4.5, _THROW))
    sketch.force((0, _THROW + 3), 270, "$P$", 9, pushes=True)


def _bearing(sketch: Sketch, x: float) -> None:
    for side in (1, -1):
        sketch.shape(box(x - 3.5, 3 * side, x + 3.5, 5.5 * side), hatch=45, hatch_gap=1)
