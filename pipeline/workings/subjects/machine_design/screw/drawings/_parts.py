"""A power screw seen from the side, and one turn of its thread as an inclined plane."""

from __future__ import annotations

import math

from workings.authoring.plugin import LIGHT, THIN, Data, Point, Sketch, box, polar, rotated

from ...shared.parts.profiles import SQUARE, Form

FORMS = {"square": SQUARE, "trapezoidal": Form(15, 15, 0.5), "acme": Form(14.5, 14.5, 0.5)}
# The slope is drawn steeper than most screws', so that it can be seen.
_SLOPE = 20


def drawn_pitch(data: Data) -> float:
    """The pitch as a share of the diameter, within what can be seen on the page."""
    return min(max(data["p"] / data["d"], 0.14), 0.35)


def threaded(sketch: Sketch, data: Data, radius: float, top: float, length: float) -> float:
    """An upright right-hand screw of at least this length, hanging from `top`. Return the height of its end."""
    pitch, starts = 2 * radius * drawn_pitch(data), min(round(data.get("starts", 1)), 4)
    turns, core = math.ceil(length / pitch), radius - pitch / 2
    profile = FORMS[data.choice("thread", "square")].profile(pitch, turns)
    right = [(core + out, top - along) for along, out in profile]
    # Half a turn on, an odd number of starts puts a root opposite each crest.
    left = [(-(radius - out if starts % 2 else core + out), top - along) for along, out in profile]
    sketch.shape(right + left[::-1], fill=LIGHT)
    bottom, drop = top - turns * pitch, starts * pitch / 2
    for edge in range(2 * turns):
        y = top - (edge + 0.5) * pitch / 2
        if y - drop > bottom:
            sketch.line([(radius, y), (-radius, y - drop)], THIN)
    return bottom


def incline(lead: str, base: str, angle: str, *, effort: str = "$P$", is_raising: bool = True) -> Sketch:
    """The load on the unrolled thread, with the effort at the mean radius and the thread's reactions."""
    sketch, summit = Sketch(), polar(44, _SLOPE)
    sketch.shape([(0, 0), (summit[0], 0), summit])
    sketch.shape(rotated(box(24, 0, 33, 7), _SLOPE), fill=LIGHT)

    def on_block(along: float, up: float) -> Point:
        return rotated([(along, up)], _SLOPE)[0]

    sketch.force(on_block(29.5, 7), -90, "$W$", 8, pushes=True)
    sketch.force(on_block(28.5, 0), 90 + _SLOPE, "", 7.5, pushes=True)
    sketch.text(on_block(29, -5), "$R_N$", 0)
    if is_raising:
        sketch.force(on_block(24, 4), 0, effort, 9, pushes=True)
        sketch.force(on_block(33, 1.5), 180 + _SLOPE, "", 8, pushes=True)
        sketch.text(on_block(39, 2.6), r"$\mu R_N$", 90)
    else:
        sketch.force(on_block(33, 6), 180, effort, 9, pushes=True)
        sketch.force(on_block(24, 1.5), _SLOPE, "", 8, pushes=True)
        sketch.text(on_block(17, 3), r"$\mu R_N$", 110)
    sketch.angle((0, 0), 0, _SLOPE, angle, 11)
    sketch.width((0, 0), (summit[0], 0), base, "below", 0.8)
    sketch.height((summit[0], 0), summit, lead, level=0.8)
    return sketch
