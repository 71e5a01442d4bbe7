"""Two gears on parallel shafts, seen along the shafts."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from workings.authoring.plugin import LIGHT, MEDIUM, PAGE_WIDTH, WHITE, Data, Picture, Sketch

from ._teeth import Wheel, in_mesh, pitch_circle

# Teeth of a smaller module on the page would print as a blur, so their tip circle stands for them.
FINEST_MODULE = 0.36


def within_the_page(drawn: Callable[[float], Picture]) -> Picture:
    """Long numbers in the labels leave less room for the gears."""
    for shrunk in (1, 0.85, 0.7, 0.55):
        picture = drawn(shrunk)
        if picture.size[0] <= PAGE_WIDTH - 2:
            break
    return picture


def wheels(data: Data) -> tuple[Wheel, Wheel]:
    """Where the teeth or the gear are not known, likely ones are drawn."""
    d_p = data["d_p"]
    ratio = data.get("d_g", 2 * d_p) / d_p
    z_p = round(data.get("z_p", 20 / min(ratio, 1)))
    z_g = max(3, round(z_p * ratio))
    angle = data.get("phi_t", data.get("phi", 20))
    return in_mesh(z_p, z_g, d_p / z_p, min(angle, 30), is_stub=data.choice("system") == "20-stub")


def end_view(data: Data, shrunk: float = 1) -> Sketch:
    pinion, gear = wheels(data)
    sketch = Sketch.fitting(
        2 * (pinion.radius + gear.radius), 2 * max(gear.tip, pinion.tip), within=(62 * shrunk, 40 * shrunk)
    )
    for wheel, fill in ((gear, WHITE), (pinion, LIGHT)):
        if wheel.module * sketch.scale > FINEST_MODULE:
            sketch.shape(wheel.outline(), MEDIUM, fill=fill)
        else:
            wheel = replace(wheel, addendum=sketch.mm(0.6) / wheel.module)
            sketch.circle(wheel.centre, wheel.tip, MEDIUM, fill=None)
    for wheel in (gear, pinion):
        sketch.circle(wheel.centre, min(0.3 * wheel.radius, sketch.mm(3.5)), MEDIUM)
        pitch_circle(sketch, wheel)
        sketch.centre_line((wheel.centre[0], -wheel.tip), (wheel.centre[0], wheel.tip), 1.5)
    left, right = pinion.centre[0], gear.centre[0]
    sketch.centre_line((left - pinion.tip, 0), (right + gear.tip, 0), 1.5)
    sketch.moment(pinion.centre, pinion.tip + sketch.mm(2.5), 150, 95)
    top, bottom = (left, pinion.radius), (left, -pinion.radius)
    sketch.height(bottom, top, data.diameter("d_p"), "left", clear=left - pinion.tip)
    if "d_g" in data:
        sketch.height((right, -gear.radius), (right, gear.radius), data.diameter("d_g"), clear=right + gear.tip)
        centres = centre_distance(data)
        sketch.width((left, -pinion.tip), (right, -gear.tip), centres, "below", clear=-max(gear.tip, pinion.tip))
    return sketch


def teeth_title(data: Data) -> str:
    counts = [data.label(name) for name in ("z_p", "z_g") if data.shows(name)]
    return ", ".join(["Pinion and gear", *counts])


def centre_distance(data: Data) -> str:
    """A standard module may have moved the centres from those that were asked for."""
    has_moved = "x_actual" in data and data["x_actual"] != data["x"]
    return data.label("x_actual" if has_moved else "x")
