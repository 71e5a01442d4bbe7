"""The worm and its wheel."""

from __future__ import annotations

import math

from workings.authoring.plugin import (
    CENTRE,
    LIGHT,
    MEDIUM,
    THIN,
    Data,
    Picture,
    Point,
    Sample,
    Sketch,
    arc,
    arranged,
    box,
    break_line,
    polar,
)

from ...shared.parts.shafts import round_bar
from ._pair import FINEST_MODULE, centre_distance
from ._teeth import Wheel, pitch_circle, rack_tooth

SAMPLE: dict[str, Sample] = {"z_p": 2, "z_g": 32, "m": 8, "d_p": 80, "d_g": 256, "lambda": 11.3}


def draw(data: Data) -> Picture:
    radius = data["d_p"] / 2
    module = min(data.get("m", radius / 5), radius / 2)
    teeth = max(10, round(data.get("d_g", 32 * module) / module))
    wheel = Wheel(teeth, module, (0, -radius - teeth * module / 2), 90)
    scale = min(70 / (2 * wheel.tip), 46 / (wheel.radius + 2 * radius + module))
    views = [_along(data, Sketch(scale), wheel, radius)]
    if "P_r" in data:
        views.append(_across(data, Sketch(max(scale, 6 / radius)), module, radius))
    return arranged([(view, "") for view in views], gap=3, level=True)


def _along(data: Data, sketch: Sketch, wheel: Wheel, radius: float) -> Sketch:
    """The worm's axis is y = 0. Only the upper half of the wheel is drawn."""
    _half_wheel(sketch, wheel)
    end = 3 * math.pi * wheel.module + sketch.mm(7)
    round_bar(sketch, -end, end, 2 * (radius - 1.6 * wheel.module))
    threaded_worm(sketch, wheel.module, radius, round(data.get("z_p", 1)))
    sketch.centre_line((-end, 0), (end, 0))
    for side in (1, -1):
        sketch.line([(sketch.mm(5) - end, side * radius), (end - sketch.mm(5), side * radius)], CENTRE)
    edge = max(wheel.tip, end + sketch.mm(2))
    sketch.height((sketch.mm(5) - end, -radius), (sketch.mm(5) - end, radius), data.diameter("d_p"), "left", clear=-end)
    if "d_g" in data:
        low = wheel.centre[1]
        centres = centre_distance(data)
        sketch.height((wheel.tip, low), (end, 0), centres, clear=edge)
        clear = low - sketch.mm(4)
        sketch.width((-wheel.radius, low), (wheel.radius, low), data.diameter("d_g"), "below", 0.8, clear=clear)
    if "lambda" in data:
        lean, reach = data["lambda"], radius + wheel.module + sketch.mm(5)
        for way in (90, 90 - lean):
            sketch.line([(0, 0), polar(reach + sketch.mm(1.5), way)], THIN)
        sketch.angle((0, 0), 90 - lean, 90, "", reach * sketch.scale)
        sketch.label(polar(reach, 90 - lean), data.label("lambda"), 0)
    _force_along(data, sketch, radius, end)
    return sketch


def _force_along(data: Data, sketch: Sketch, radius: float, reach: float) -> None:
    """The thrust on the worm and the tangential force on the wheel are one pair of forces."""
    on_wheel = data.choice("loaded") == "wheel"
    name, way = ("P_t", 0) if on_wheel else ("P_a", 180)
    if name in data:
        sketch.force((0, -radius), way, "", reach * sketch.scale + 1)
        sketch.dot((0, -radius))
        words = f"{data.label(name)}\non the {'wheel' if on_wheel else 'worm'}"
        sketch.leader(polar(reach - sketch.mm(4), way, (0, -radius)), words, 250 if on_wheel else 290, 12, end="dot")


def _half_wheel(sketch: Sketch, wheel: Wheel) -> None:
    low = wheel.centre[1] - sketch.mm(3)
    if wheel.module * sketch.scale > FINEST_MODULE:
        count = wheel.teeth // 2 - 1
        points = [point for index in range(-count, count + 1) for point in wheel.tooth(index)]
    else:
        points = arc(wheel.centre, wheel.tip, -20, 200)
    upper = [point for point in points if point[1] >= low]
    sketch.line(upper, MEDIUM)
    sketch.line(break_line(upper[0], upper[-1], sketch.mm(0.7)), THIN)
    sketch.circle(wheel.centre, sketch.mm(2.2), MEDIUM)
    pitch_circle(sketch, wheel, 0, 180)
    sketch.centre_line((-wheel.tip, wheel.centre[1]), (wheel.tip, wheel.centre[1]), 1)
    sketch.centre_line(wheel.centre, (0, -wheel.module))


def threaded_worm(sketch: Sketch, module: float, radius: float, starts: int) -> None:
    """In half a turn, from the bottom to the top, a thread advances by half its lead."""
    pitch, root = math.pi * module, radius - 1.25 * module
    left, right = -3 * pitch, 3 * pitch
    sketch.shape(box(left, -root, right, root), MEDIUM, fill=LIGHT)
    for index in range(-3 - starts, 3 + starts):
        middle = (index + 0.5) * pitch
        flank = _band(middle, starts * pitch / 2, module, radius, crest=False)
        crest = _band(middle, starts * pitch / 2, module, radius, crest=True)
        for band, fill in ((flank, LIGHT), (crest, 1.0)):
            if any(left < x < right for x, _ in band):
                sketch.shape([(min(max(x, left), right), _cut(x, y, right, root)) for x, y in band], MEDIUM, fill=fill)


def _cut(x: float, y: float, end: float, root: float) -> float:
    """A thread stops at the end of the worm."""
    return y if abs(x) <= end else min(max(y, -root), root)


def _band(middle: float, advance: float, module: float, radius: float, *, crest: bool) -> list[Point]:
    """The near side of one thread: its crest alone, or with its flanks."""
    foot, tip, _, _ = rack_tooth(0, module)

    def helix(corner: Point, side: int) -> list[Point]:
        turns = [step / 12 for step in range(13)]
        size = radius + corner[1]
        return [(middle + side * corner[0] + advance * turn, -size * math.cos(math.pi * turn)) for turn in turns]

    if crest:
        return helix(tip, 1) + helix(tip, -1)[::-1]
    near, far = helix(tip, 1), helix(tip, -1)
    return [near[0], *helix(foot, 1), near[-1], far[-1], *helix(foot, -1)[::-1], far[0]]


def _across(data: Data, sketch: Sketch, module: float, radius: float) -> Sketch:
    sketch.circle((0, 0), radius + module, MEDIUM)
    sketch.circle((0, 0), radius - 1.25 * module, MEDIUM, fill=LIGHT)
    sketch.line(arc((0, 0), radius), CENTRE)
    sketch.centre_mark((0, 0), radius + module)
    sketch.moment((0, 0), radius + module + sketch.mm(2.5), 130, 50)
    sketch.force((0, -radius), 90, data.label("P_r"), 11, pushes=True)
    sketch.force((0, -radius), 0, data.label("P_t"), radius * sketch.scale + 3)
    sketch.dot((0, -radius))
    return sketch
