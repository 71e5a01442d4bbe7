"""Band brakes, and the forces on one block of a lined band."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import HEAVY, LIGHT, THIN, Data, Picture, Sketch, arc, arranged, polar

from . import _band

_SYMBOLS = {"a_slack": "a_2", "a_tight": "a_1"}


def draw(data: Data) -> Picture:
    panels = [(_brake(0), "Simple"), (_brake(40), "Differential"), (_block(), "One block")]
    return arranged(panels, gap=4)


def _brake(tight_arm: float) -> Sketch:
    sizes = Data.sample({"R": 250, "theta": 220, "l": 700, "a_slack": 100, "a_tight": tight_arm})
    return _band.brake(replace(sizes, symbols=_SYMBOLS), 12, 14)


def _block() -> Sketch:
    sketch, drum, band, half = Sketch(), 27.0, 32.0, 17.0
    start, end = 90 - half, 90 + half
    sketch.line(arc((0, 0), drum, 58, 122))
    sketch.shape(arc((0, 0), band, start, end) + arc((0, 0), drum, end, start), fill=LIGHT)
    sketch.line(arc((0, 0), band, start, end), HEAVY)
    sketch.line([polar(drum, start), (0, 0), polar(drum, end)], THIN)
    sketch.angle((0, 0), start, end, r"$\phi$", 10)
    sketch.force(polar(band, end), end + 90, "$T_1$", 9)
    sketch.force(polar(band, start), start - 90, "$T'$", 9)
    sketch.force((0, drum), 90, "$R_N$", 8, pushes=True)
    sketch.force((0, drum + 1), 0, length=7)
    sketch.leader((3, drum + 1), r"$\mu R_N$", 70, 8, end="dot")
    return sketch
