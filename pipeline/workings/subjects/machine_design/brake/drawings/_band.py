"""A band brake. One end of the band hangs straight down to the lever, and opposes the effort."""

from __future__ import annotations

import math

from workings.authoring.plugin import DARK, THIN, WHITE, Data, Pen, Point, Sketch, arc, heading, polar

from . import _parts
from ._parts import arm_label, within

_BAND = Pen(0.65)


def brake(data: Data, radius: float = 14, handle: float = 24) -> Sketch:
    lap = data["blocks"] * data["arc"] if "blocks" in data and "arc" in data else data.get("theta", 220)
    sketch = Sketch()
    if "l" in data:
        _with_lever(sketch, data, radius, lap, handle)
        return sketch
    lap = within(60, lap, 290)
    start, end = 90 - lap / 2, 90 + lap / 2
    _drum_and_band(sketch, data, radius, (start, end), clockwise=True)
    sketch.force(polar(radius, start), start - 90, length=9)
    sketch.force(polar(radius, end), end + 90, length=9)
    sketch.label(polar(7, start - 90, polar(radius + 1, start)), data.label("T_2"), -20)
    sketch.label(polar(7, end + 90, polar(radius + 1, end)), data.label("T_1"), 200)
    return sketch


def _drum_and_band(sketch: Sketch, data: Data, radius: float, span: tuple[float, float], *, clockwise: bool) -> None:
    start, end = span
    blocks = round(data.get("blocks", 0))
    inner = radius - 2 if blocks else radius - 0.5
    _parts.drum(sketch, inner)
    for index in range(blocks):
        first, last = (start + (end - start) * (index + share) / blocks for share in (0.12, 0.88))
        sketch.shape(arc((0, 0), radius, first, last) + arc((0, 0), inner, last, first), THIN, fill=DARK)
    sketch.line(arc((0, 0), radius, start, end), _BAND)
    if blocks:
        sketch.leader(polar(radius - 1, 140), f"{data.label('blocks')} blocks\n{data.label('arc')}", 125, 8, end="dot")
    elif "theta" in data:
        _mark_lap(sketch, data, radius, span)
    sketch.arrow((0, 0), polar(radius, 40), pen=THIN)
    sketch.label(polar(radius, 40), data.label("R"), 40)
    _parts.rotation(sketch, 0.68 * inner, (start + end) / 2 + 180, clockwise=clockwise)


def _mark_lap(sketch: Sketch, data: Data, radius: float, span: tuple[float, float]) -> None:
    start, end = span
    if not data.is_symbolic and abs(end - start - data["theta"]) > 30:
        # An arc so far from the true angle would mislead.
        sketch.leader(polar(radius, 130), f"Lap {data.label('theta')}", 130, 5)
        return
    sketch.line([polar(radius, start), (0, 0), polar(radius, end)], THIN)
    sketch.angle((0, 0), start, end, "", 4.5)
    if data.is_symbolic:
        sketch.label(polar(4.5, 110), data.symbol("theta"), 110)
    else:
        sketch.leader(polar(4.5, 140), data.label("theta"), 140, radius, end="dot")


def _with_lever(sketch: Sketch, data: Data, radius: float, lap: float, handle: float) -> None:
    # Each end: its tension, its arm, and that arm's length where it opposes the effort.
    ends = [("T_2", "a_slack", data.get("a_slack", 0)), ("T_1", "a_tight", -data.get("a_tight", 0))]
    is_slack_upright = ends[0][2] > 0
    (upright, upright_arm, _), (other, other_arm, opposing) = ends if is_slack_upright else ends[::-1]
    depth, crank = radius + 15, math.copysign(8, opposing) if opposing else 0

    # The fulcrum is `crank` from the line of the other end, which leaves the drum as near the true lap as it can.
    wanted = math.radians(within(160, lap, 230))
    pivot = (within(-radius - 6, (radius + crank + depth * math.sin(wanted)) / math.cos(wanted), radius - 14), -depth)
    bearing = math.degrees(math.atan2(pivot[1], pivot[0])) % 360
    leaves = bearing - math.degrees(math.acos((radius + crank) / math.hypot(*pivot)))
    pin, hook, effort = polar(-crank, leaves, pivot), (radius, -depth), (radius + handle, -depth)

    _drum_and_band(sketch, data, radius, (0, leaves), clockwise=is_slack_upright)
    _parts.lever(sketch, [pin, pivot, effort])
    _end(sketch, (radius, 0), hook, data.label(upright), 0)
    _end(sketch, polar(radius, leaves), pin, data.label(other), 180)
    _parts.fulcrum(sketch, pivot, "" if opposing < 0 else "O")
    if opposing < 0:
        sketch.label((pivot[0] + 1.5, pivot[1] + 1), "O", 45)
    sketch.force((effort[0], effort[1] + 1.1), -90, length=7, pushes=True)
    sketch.label((effort[0], effort[1] + 7), data.label("P"), 90)
    foot = (pivot[0], -depth - 4.5)
    sketch.width(foot, hook, arm_label(data, upright_arm), "below", 0.8, clear=foot[1] - 0.5)
    sketch.width(foot, effort, data.label("l"), "below", 1.8, clear=foot[1] - 0.5)
    if opposing:
        left, right = sorted([pin, pivot])
        sketch.distance(left, right, "", 4.5)
        sketch.label(polar(4.5, leaves - 90, left), arm_label(data, other_arm), 180)


def _end(sketch: Sketch, tangent: Point, pin: Point, label: str, side: float) -> None:
    """The free length of band, with its pull on the lever."""
    sketch.line([tangent, pin], _BAND)
    way = heading(pin, tangent)
    reach = 0.7 * math.dist(tangent, pin)
    sketch.force(pin, way, length=reach)
    sketch.dot(pin, 0.8, WHITE)
    sketch.label(polar(1, side, polar(reach, way, pin)), label, side)
