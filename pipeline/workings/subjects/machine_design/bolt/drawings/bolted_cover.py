"""The cylinder's cover, in section."""

from __future__ import annotations

from workings.authoring.plugin import DARK, Data, Sample, Sketch, box, break_line

from ...shared.parts import bolts

SAMPLE: dict[str, Sample] = {"D": 300, "d": 24, "n": 12}


def draw(data: Data) -> Sketch:
    bore = data["D"] / 2
    # The wall and flanges are no part of the problem, so they follow a bolt that is kept large enough to see.
    d = min(max(data.get("d", 0), bore / 6), bore / 3)
    circle, flange = bore + 2.1 * d, 1.2 * d
    rim = circle + 1.4 * d
    sketch = Sketch(35 / rim)
    foot = -flange - sketch.mm(9)
    seat = 0 if data.choice("gasket") == "metal-to-metal" else 0.2 * d
    sketch.shape(box(-rim, seat, rim, seat + flange), hatch=45)
    for sign in (1, -1):
        wall = [(bore, 0), (rim, 0), (rim, -flange), (bore + 0.8 * d, -flange)]
        wall += break_line((bore + 0.8 * d, foot), (bore, foot), sketch.mm(0.4))
        sketch.shape([(sign * x, y) for x, y in wall], hatch=-45)
        if seat:
            sketch.shape(box(sign * bore, 0, sign * rim, seat), fill=DARK)
        bolts.bolt(sketch, (sign * circle, -flange), 2 * flange + seat, d, 90)
    for step in range(-3, 4):
        sketch.arrow((step * bore / 3.6, seat - sketch.mm(6)), (step * bore / 3.6, seat))
    sketch.text((0, seat - sketch.mm(6.5)), data.label("pressure") if "pressure" in data else "$p$", -90)
    sketch.width((-bore, foot), (bore, foot), data.diameter("D"), "below", 0.6)
    sketch.leader((-bore / 1.2, seat + flange), "Cover", 70, 5)
    if data.shows("n"):
        size = f", {data.choice('size')}" if data.shows("size") else ""
        count = f"{data['n']:g} bolt{'s' if data['n'] > 1 else ''}"
        sketch.leader((circle - 0.9 * d, seat + flange + 0.5 * d), count + size, 140, 5)
    if seat:
        sketch.leader((-rim + 0.2 * d, seat / 2), "Gasket", -90, 12)
    return sketch
