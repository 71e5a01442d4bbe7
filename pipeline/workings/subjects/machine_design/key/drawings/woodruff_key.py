"""A Woodruff key, along the shaft and across it."""

from __future__ import annotations

import math

from workings.authoring.plugin import DARK, Data, Picture, Sketch, arc, arranged, box

from ...shared.parts.shafts import broken_out, crossed_centre_lines, hub_along, notched_circle, round_bar

_SHAFT, _HUB, _WIDTH = 22, 38, 4.4
_CENTRE, _RADIUS, _TOP = 15, 10.5, 13.2


def draw(_: Data) -> Picture:
    bottom = _CENTRE - _RADIUS
    along = Sketch(0.7)
    round_bar(along, -24, 24, _SHAFT)
    broken_out(along, -3, 3, _SHAFT, bottom, (13, 13))
    hub_along(along, -14, 14, _SHAFT, _HUB, _TOP)
    for x in (-14, 14):
        along.line([(x, _SHAFT / 2), (x, _TOP)])
    dip = math.degrees(math.asin((_CENTRE - _TOP) / _RADIUS))
    along.shape(arc((0, _CENTRE), _RADIUS, 180 + dip, 360 - dip), fill=DARK)
    along.leader((3, 10), "Key", 75, 10, end="dot")
    along.leader((14, -15), "Hub", -25, 5)

    across = Sketch(0.7)
    across.circle((0, 0), _HUB / 2, hatch=-45)
    across.shape(notched_circle(_SHAFT / 2, _WIDTH, bottom), hatch=45, hatch_gap=1.1)
    across.shape(box(-_WIDTH / 2, bottom, _WIDTH / 2, _TOP), fill=DARK)
    crossed_centre_lines(across, _HUB / 2)
    return arranged([(along, ""), (across, "")], gap=5, level=True)
