"""What the stress and fatigue drawings share: short labels, legends, sections and stress diagrams."""

from __future__ import annotations

import math
from collections.abc import Sequence

from workings.authoring.plugin import (
    LIGHT,
    MEDIUM,
    THIN,
    Data,
    Pen,
    Picture,
    Point,
    Sketch,
    box,
    mirrored,
    number_latex,
    rounded,
    with_footnote,
)

from .shafts import crossed_centre_lines


def valued(data: Data, name: str, number: float | None = None) -> str:
    """A stress with no unit, which `in_stress_units` states once. `number` is the value that is drawn."""
    if data.stated is not None:
        return data.symbol(name)
    # The working's own figure is printed where it differs only by carried rounding.
    if number is None or (name in data and math.isclose(data[name], number, rel_tol=0.005)):
        shown = data[name]
    else:
        shown = rounded(number)
    return f"{data.symbol(name)[:-1]} = {number_latex(shown)}$"


def with_sense(data: Data, name: str, number: float | None = None, gap: str = "\n") -> str:
    """As `valued`, with a negative stress shown by its size and called compressive."""
    words = valued(data, name, number)
    return f"{words.replace('= -', '= ')}{gap}(compressive)" if "= -" in words else words


def in_stress_units(data: Data, picture: Picture) -> Picture:
    return picture if data.stated is not None else with_footnote(picture, "Stresses in N/mm²")


def principal(data: Data) -> tuple[float, float, float]:
    """The centre and radius of Mohr's circle, and the angle from x to the major stress."""
    x, y, shear = data.get("sigma_x", 0), data.get("sigma_y", 0), data.get("tau_xy", 0)
    return (x + y) / 2, math.hypot((x - y) / 2, shear), math.degrees(math.atan2(2 * shear + 0.0, x - y)) / 2


def principal_stresses(data: Data) -> Point:
    centre, radius, _ = principal(data)
    first, second = (0 if abs(s) < 1e-12 * radius else s for s in (centre + radius, centre - radius))
    return first, second


def legend(entries: Sequence[tuple[Pen | None, str]]) -> Sketch:
    """A line of each pen, or a dot for none, beside its name."""
    sketch, y = Sketch(), 0.0
    for pen, words in entries:
        half = 2.7 + 2 * words.count("\n")
        y -= half
        if pen:
            sketch.line([(0, y), (10, y)], pen)
        else:
            sketch.dot((5, y), 0.9)
        sketch.text((11, y), words, 0, align="left")
        y -= half
    return sketch


def round_section(data: Data, size: float) -> Sketch:
    """`size` is the diameter on the page."""
    sketch = Sketch(size / 2)
    sketch.circle((0, 0), 1, hatch=45)
    crossed_centre_lines(sketch, 1)
    sketch.width((-1, 0), (1, 0), data.diameter("d"), "below", 1.2)
    return sketch


def flat_section(data: Data, across: str, up: str, height: float, widest: float = 22, hole: float = 0) -> Sketch:
    """A rectangle of this height on the page, to scale unless it is very thin or very wide. `hole` is a radius."""
    half = min(max(height * data[across] / data[up], 1.2), widest) / 2
    sketch = Sketch()
    sketch.shape(box(-half, -height / 2, half, height / 2), hatch=45)
    if hole:
        sketch.shape(box(-half, -hole, half, hole))
        sketch.centre_line((-half, 0), (half, 0), 1.5)
    sketch.width((-half, -height / 2), (half, -height / 2), data.label(across), "below")
    sketch.height((half, -height / 2), (half, height / 2), data.label(up), "right")
    return sketch


def i_section(data: Data, height: float) -> Sketch:
    """Web and flanges `t` thick, `b` wide and `h` deep, at this height on the page."""
    sketch, top = Sketch(), height / 2
    side = min(max(top * data["b"] / data["h"], 3), 15)
    thick = min(max(height * data["t"] / data["h"], 1.2), side)
    half = [(side, -top), (side, thick - top), (thick / 2, thick - top)]
    half += mirrored(half, y=0)
    sketch.shape(half + mirrored(half, x=0), hatch=45, hatch_gap=1.1)
    sketch.width((-side, -top), (side, -top), data.label("b"), "below")
    sketch.height((side, -top), (side, top), data.label("h"), "right")
    sketch.width((-thick / 2, top - thick), (thick / 2, top - thick), data.label("t"), "above", 0.5)
    return sketch


def stress_block(sketch: Sketch, x: float, profile: Sequence[Point], arrows: int = 8) -> None:
    """A distribution on the upright line at `x`, from points (length of arrow, height), lowest first."""
    bottom, top = profile[0][1], profile[-1][1]
    sketch.shape([(x, bottom), *((x + reach, y) for reach, y in profile), (x, top)], MEDIUM, fill=LIGHT)
    for index in range(arrows + 1):
        reach, y = profile[round(index * (len(profile) - 1) / arrows)]
        if abs(reach) > sketch.mm(2):
            sketch.arrow((x, y), (x + reach, y), pen=THIN)


def linear(bottom: Point, top: Point) -> list[Point]:
    return [(bottom[0] + (top[0] - bottom[0]) * i / 8, bottom[1] + (top[1] - bottom[1]) * i / 8) for i in range(9)]
