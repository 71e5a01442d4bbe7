"""The cylinder's cover, in section and in plan."""

from __future__ import annotations

import math

from workings.authoring.plugin import (
    CENTRE,
    DARK,
    HIDDEN,
    Data,
    Picture,
    Sample,
    Sketch,
    arranged,
    box,
    break_line,
    polar,
)

from ...shared.parts import bolts

SAMPLE: dict[str, Sample] = {"D": 300, "d": 24, "n": 12}


def draw(data: Data) -> Picture:
    bore, n = data["D"] / 2, int(data.get("n", 1))
    # The wall and flanges are no part of the problem, so they follow a bolt that is kept large enough to see.
    d = min(max(data.get("d", 0), bore / 8), bore / 2)
    circle = bore + 2.1 * d
    section, plan = Sketch(38 / (circle + 1.4 * d)), Sketch(21 / (circle + 1.4 * d))
    _section(section, data, d, circle)
    plan.circle((0, 0), circle + 1.4 * d)
    plan.circle((0, 0), bore, HIDDEN)
    plan.circle((0, 0), circle, CENTRE, fill=None)
    for index in range(n):
        bolts.head_from_above(plan, polar(circle, 360 * index / n), min(d, 0.7 * math.pi * circle / n))
    if data.shows("n"):
        size = f"\n{data.choice('size')}" if data.shows("size") else ""
        plan.text((0, 0), f"{n} bolt{'s' if n > 1 else ''}{size}")
    return arranged([(section, ""), (plan, "")])


def _section(sketch: Sketch, data: Data, d: float, circle: float) -> None:
    bore, rim, flange, gasket, foot = data["D"] / 2, circle + 1.4 * d, 1.2 * d, 0.2 * d, -1.2 * d - sketch.mm(15)
    has_gasket = data.choice("gasket") != "metal-to-metal"
    seat = gasket * has_gasket
    sketch.shape(box(-rim, seat, rim, seat + flange), hatch=45)
    sketch.line([(-bore, 0), (bore, 0)])
    for sign in (1, -1):
        wall = [(bore, 0), (rim, 0), (rim, -flange), (bore + 0.8 * d, -flange)]
        wall += break_line((bore + 0.8 * d, foot), (bore, foot), sketch.mm(0.4))
        sketch.shape([(sign * x, y) for x, y in wall], hatch=-45)
        if has_gasket:
            sketch.shape(box(sign * bore, 0, sign * rim, gasket), fill=DARK)
        bolts.bolt(sketch, (sign * circle, -flange), 2 * flange + seat, d, 90)
    for step in range(-3, 4):
        sketch.arrow((step * bore / 3.6, -sketch.mm(6)), (step * bore / 3.6, 0))
    sketch.text((0, -sketch.mm(6.5)), data.label("pressure") if "pressure" in data else "$p$", -90)
    sketch.width((-bore, foot), (bore, foot), data.label("D"), "below", 0.6)
    sketch.leader((-bore / 2, seat + flange), "Cover", 60, 7)
    sketch.leader((circle, seat + flange + 1.2 * d), data.label("P_bolt"), 120, 6)
    if has_gasket:
        sketch.leader((-rim, gasket / 2), "Gasket", 150, 5)
