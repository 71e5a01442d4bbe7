"""Forces on the cone of a clutch."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, THIN, Data, Picture, Sketch, arranged, mirrored, polar

_SLOPE, _MEAN, _FACE = 17.0, 13.0, 20.0


def draw(data: Data) -> Picture:
    return arranged([(_cone(is_engaging=False), "Running"), (_cone(is_engaging=True), "Engaging")], level=True)


def _cone(*, is_engaging: bool) -> Sketch:
    sketch, middle = Sketch(), (0, _MEAN)
    small, large = polar(-_FACE / 2, _SLOPE, middle), polar(_FACE / 2, _SLOPE, middle)
    sketch.shape([small, large, *mirrored([small, large], y=0)], fill=LIGHT)
    sketch.centre_line((small[0] - 4, 0), (large[0], 0))
    sketch.force(middle, _SLOPE - 90, "$W_n$", 10, pushes=True)
    sketch.force((large[0], 0), 180, "$W_e$" if is_engaging else "$W$", 10, pushes=True)
    if is_engaging:
        sketch.force(polar(1.3, _SLOPE + 90, polar(1, _SLOPE, middle)), _SLOPE, r"$\mu W_n$", 11)
        return sketch
    sketch.height(middle, (small[0], 0), "$R_m$", "left", 1)
    sketch.distance((small[0], -small[1]), (large[0], -large[1]), "$b$", -5)
    sketch.line([polar(11, _SLOPE, large), large, polar(11, 0, large)], THIN)
    sketch.angle(large, 0, _SLOPE, r"$\alpha$", 9.5)
    return sketch
