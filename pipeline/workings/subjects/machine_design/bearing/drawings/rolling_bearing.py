"""The bearing and its loads."""

from __future__ import annotations

from workings.authoring.plugin import (
    DASHED,
    LIGHT,
    MEDIUM,
    SMALL_TEXT,
    Chart,
    Data,
    Picture,
    Sample,
    Sketch,
    arranged,
    box,
)

from ...shared.parts.shafts import round_bar
from ._races import radial_bearing

SAMPLE: dict[str, Sample] = {"bore": 40, "D": 90, "B": 23, "F_r": 1, "F_a": 1}
_OUTSIDE = 18.0


def draw(data: Data) -> Picture:
    if "P_i" not in data:
        return _section(data).finish()
    return arranged([(_section(data), ""), (_cycle(data), "")], gap=3)


def _section(data: Data) -> Sketch:
    """A bearing that is not from the catalogue has the proportions of the medium series."""
    sketch, is_sized = Sketch(), "D" in data
    bore = _OUTSIDE * (data["bore"] / data["D"] if is_sized else 0.45)
    half = _OUTSIDE * (data["B"] / data["D"] if is_sized else 0.26)
    has_rollers = data.choice("kind") == "roller"
    radial_bearing(sketch, bore, _OUTSIDE, 2 * half, has_rollers)
    shoulder, end = bore + 0.2 * (_OUTSIDE - bore), half + 2.5
    round_bar(sketch, -half, end, 2 * bore, broken=(False, False))
    round_bar(sketch, -half - 8, -half, 2 * shoulder, broken=(True, False))
    if is_sized:
        sketch.width((-half, -_OUTSIDE), (half, -_OUTSIDE), data.label("B"), "below")
        sketch.height((end, -bore), (end, bore), data.diameter("bore"), "right", 1.1)
        sketch.height((half, -_OUTSIDE), (half, _OUTSIDE), data.diameter("D"), "right", 2.2)
    else:
        sketch.leader((half, _OUTSIDE - 1.5), "Outer ring", 20, 5)
        sketch.leader((0, -(bore + _OUTSIDE) / 2), "Roller" if has_rollers else "Ball", 335, 10, end="dot")
        sketch.leader((half, bore + 1.5), "Inner ring", 15, 6)
    _loads(data, sketch, -half - 10.5)
    return sketch


def _loads(data: Data, sketch: Sketch, shaft_end: float) -> None:
    """The loads of a work cycle change, so they have no numbers."""
    is_cycle = "P_i" in data
    label = data.symbol if is_cycle else data.label
    radial, axial = (data.numbers(f"{name}i") if is_cycle else [data.get(name, 0)] for name in ("F_r", "F_a"))
    if any(radial) or not any(axial):
        sketch.force((0, _OUTSIDE), 270, label("F_r" if any(radial) else "P"), 9, pushes=True)
    if any(axial):
        sketch.force((shaft_end, 0), 0, "", 10, pushes=True)
        sketch.text((shaft_end - 1, 1), label("F_a"), 135)


def _cycle(data: Data) -> Chart:
    loads, shares = data.numbers("P_i"), data.numbers("share")
    chart = Chart((0, sum(shares)), (0, max(loads)), (34, 28))
    left = 0.0
    for index, (load, share) in enumerate(zip(loads, shares, strict=True), 1):
        chart.shape(box(left, 0, left + share, load), MEDIUM, fill=LIGHT)
        if share * chart.scale > 3.5:
            chart.text((left + share / 2, 0), str(index), 270, size=SMALL_TEXT)
        left += share
    chart.axes("Time", "Load")
    chart.text((left / 2, -4.5 / chart.y_scale), "Part of the cycle", 270, size=SMALL_TEXT)
    chart.line([(0, data["P"]), (left + chart.mm(2), data["P"])], DASHED)
    chart.text((left + chart.mm(2), data["P"]), data.label("P").replace(" = ", " =$\n$"), 0)
    return chart
