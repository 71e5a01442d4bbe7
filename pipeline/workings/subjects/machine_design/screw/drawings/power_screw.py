"""The screw in its nut, and one turn of the thread unrolled, with its slope not to scale."""

from __future__ import annotations

import math

from workings.authoring.plugin import (
    LIGHT,
    SMALL_TEXT,
    Data,
    Picture,
    Sample,
    Sketch,
    arranged,
    box,
    number_latex,
    rounded,
)

from ._parts import drawn_pitch, incline, threaded

SAMPLE: dict[str, Sample] = {"d": 50, "p": 8, "d_m": 46, "d_c": 42}

_RADIUS, _LENGTH, _NUT_TOP = 8, 30, -14


def draw(data: Data) -> Picture:
    base = r"$\pi d_m$"
    if data.shows("d_m"):
        base = rf"$\pi d_m = {number_latex(rounded(math.pi * data['d_m'], 4))}$"
    plane = incline(data.label("lead") if "lead" in data else "$L$", base, r"$\alpha$", effort="$2T_1/d_m$")
    if data.shows("alpha"):
        plane.text((0, 22), f"{data.label('alpha')}\n{data.label('phi')}", 0, size=SMALL_TEXT, align="left")
    return arranged([(_screw(data), ""), (plane, "")], gap=4)


def _screw(data: Data) -> Sketch:
    sketch, pitch = Sketch(), 2 * _RADIUS * drawn_pitch(data)
    core, wall = _RADIUS - pitch / 2, _RADIUS + 4.5
    nut_foot = _NUT_TOP - min(max(2 * _RADIUS * data.get("h", 0.7 * data["d"]) / data["d"], 5), 22)
    sketch.shape(box(-wall, nut_foot, wall, _NUT_TOP), hatch=45, hatch_gap=1.2)
    bottom = threaded(sketch, data, _RADIUS, 0, max(_LENGTH, 4 - nut_foot))
    sketch.shape(box(-core, 0, core, 3), fill=LIGHT)
    sketch.centre_line((0, bottom), (0, 3), 1)
    sketch.force((0, 3), -90, data.label("W"), 8, pushes=True)
    sketch.height((_RADIUS, -1.25 * pitch), (_RADIUS, -2.25 * pitch), data.label("p"), "right", 0.8, clear=_RADIUS)
    if "h" in data:
        sketch.height((wall, nut_foot), (wall, _NUT_TOP), data.label("h"), "right", 0.8, clear=wall)
    sketch.leader((core, 2), data.diameter("d_c"), 30, 5)
    sketch.width((-_RADIUS, bottom), (_RADIUS, bottom), data.diameter("d"), "below", 0.9)
    return sketch
