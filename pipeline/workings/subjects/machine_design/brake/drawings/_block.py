"""A block brake. The drum turns clockwise, and the forces drawn are those on the blocks and levers."""

from __future__ import annotations

import math

from workings.authoring.plugin import THIN, Data, Sketch, polar

from . import _parts
from ._parts import arm_label, within


def _offset(data: Data, radius: float) -> float:
    """The arm of the friction force on the page, large enough to dimension."""
    c = data.get("c", 0)
    return math.copysign(within(6, radius * abs(c) / data["R"], 10), c) if c else 0


def _half_angle(data: Data) -> float:
    return within(12, data.get("arc", 44) / 2, 60)


def _mark_drum(sketch: Sketch, data: Data, radius: float, towards: float) -> None:
    sketch.arrow((0, 0), polar(radius, towards), pen=THIN)
    sketch.label(polar(radius, towards), data.label("R"), towards)


def single(data: Data, radius: float = 14) -> Sketch:
    sketch, top, half = Sketch(), radius + 5, _half_angle(data)
    _parts.drum(sketch, radius)
    _parts.block(sketch, radius, half, top, 90)
    _parts.rotation(sketch, 0.65 * radius, 270)
    _mark_drum(sketch, data, radius, -30)
    sketch.force((0, radius), 90, length=0.6 * radius, pushes=True)
    sketch.force((0, radius), 0, data.label("F_t"), radius + 1)
    if data.is_symbolic:
        sketch.label((0, 0.55 * radius), data.symbol("R_N"), 180)
    else:
        sketch.leader((0, 0.55 * radius), data.label("R_N"), -15, radius + 3, end="dot")
    if "arc" in data:
        sketch.leader(polar(radius, 90 + 0.7 * half), data.label("arc"), 235, 1.6 * radius)
    if "l" in data:
        _single_lever(sketch, data, radius, top)
    return sketch


def _single_lever(sketch: Sketch, data: Data, radius: float, top: float) -> None:
    reach, offset = radius + 7, _offset(data, radius)
    pivot = (-reach, radius - offset if offset >= 0 else top + 4)
    effort = within(0.5, data["l"] / data["a"], 2.7) * reach - reach
    _parts.lever(sketch, [pivot, (-reach, top), (max(effort, radius), top)])
    _parts.fulcrum(sketch, pivot, towards=0 if offset else 180, hangs=offset < 0)
    sketch.force((effort, top + 1.1), -90, length=7, pushes=True)
    sketch.label((effort, top + 5), data.label("P"), 0)
    highest = (-reach, pivot[1] + 4.5 if offset < 0 else top)
    sketch.width(highest, (0, top), data.label("a"), "above", 1, clear=highest[1])
    sketch.width(highest, (effort, top + 7), data.label("l"), "above", 2, clear=highest[1])
    sketch.line([(-reach, radius), (0, radius)], THIN)
    if offset:
        sketch.height(pivot, (-reach, radius), arm_label(data, "c"), "left", 1, clear=-reach)


def double(data: Data, radius: float = 13) -> Sketch:
    sketch, back, half = Sketch(), radius + 4, _half_angle(data)
    foot, inset = -radius - 6, _offset(data, radius)
    top = foot - foot * within(0.6, data["l"] / data["a"], 2.2)
    _parts.drum(sketch, radius)
    _parts.rotation(sketch, 0.65 * radius, 270)
    _mark_drum(sketch, data, radius, 90)
    for side, index in ((-1, 1), (1, 2)):
        pivot = (side * (radius - inset), foot)
        _parts.block(sketch, radius, half, back, 90 - 90 * side)
        _parts.lever(sketch, [pivot, (side * back, foot + 3), (side * back, max(top, radius))])
        _parts.fulcrum(sketch, pivot, "")
        sketch.force((side * (back + 1.1), top), 90 + 90 * side, length=8, pushes=True)
        sketch.force((side * radius, 0), 90 - 90 * side, length=7, pushes=True)
        sketch.force((side * radius, 0), -90 * side, length=radius)
        sketch.leader((side * radius, -side * 0.7 * radius), data.label(f"F_t{index}"), 90 - 95 * side, 7, end="dot")
    sketch.label((-back - 5, top + 1), data.label("P"), 90)
    sketch.label((back + 5, top + 1), data.symbol("P"), 90)
    sketch.text((-5.5, 3), "$R_{N1}$", size=2.75)
    sketch.text((5.5, 3), "$R_{N2}$", size=2.75)
    left = (-radius + inset, foot)
    sketch.height(left, (-back, 0), data.label("a"), "left", 1, clear=-back)
    sketch.height((-left[0], foot), (back + 8, top), data.label("l"), "right", 1, clear=back + 24)
    if inset:
        sketch.width((left[0], foot - 4), (-radius, 0), arm_label(data, "c"), "below", 1, clear=foot - 3)
    return sketch
