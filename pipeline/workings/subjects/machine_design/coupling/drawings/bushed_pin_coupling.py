"""The bushed-pin flexible coupling, in section."""

from __future__ import annotations

from workings.authoring.plugin import DARK, LIGHT, MEDIUM, Data, Sample, Sketch, box, mirrored

from ...shared.parts.bolts import NUT, TIP, hexagon, shank
from ...shared.parts.shafts import broken_out, key_seat, round_bar
from ._parts import diameters, key_size

SAMPLE: dict[str, Sample] = {
    **{"d": 40, "D": 80, "L": 60, "w": 12, "t": 8, "t_f": 20},
    **{"n": 6, "d_1": 16, "d_2": 36, "D_1": 128, "l": 34, "gap": 5},
}


def draw(data: Data) -> Sketch:
    """The pins are fixed in the left flange, whose face is at x = 0, and the bushes sit in the right one."""
    d, hub, length, web, gap = data["d"], data["D"] / 2, data["L"], data["t_f"], data.get("gap", 5)
    circle, bush, housing = data["D_1"] / 2, data["d_2"] / 2, gap + data["l"]
    outer, right = circle + bush + max(0.2 * d, 0.3 * bush), max(gap + length, gap + web, housing)
    sketch = Sketch(min(25 / outer, 52 / (length + right)))
    bottom, top = key_seat(d, data["w"], data["t"])
    stub, lip = max(0.45 * d, sketch.mm(6)), max(0.18 * d, sketch.mm(2))
    round_bar(sketch, -length - stub, 0, d, broken=(True, False), bore=data.get("d_i", 0))
    round_bar(sketch, gap, right + stub, d, broken=(False, True), bore=data.get("d_i", 0))
    for face, back, end, hatch in ((0, -web, -length, 45), (gap, max(housing, gap + web), right, -45)):
        outline = [(end, hub), (back, hub), (back, outer), (face, outer)]
        sketch.shape([(face, top), (end, top), *outline], hatch=hatch, hatch_gap=1.6)
        sketch.shape(mirrored([(face, d / 2), (end, d / 2), *outline], y=0), hatch=hatch, hatch_gap=1.6)
    for start, end, lips in ((-length, 0, (lip, 0)), (gap, gap + length, (0, lip))):
        broken_out(sketch, start, end, d, bottom, lips)
        sketch.shape(box(start, bottom, end, top), fill=DARK)
    places = (circle, -circle)[: 2 - int(data.get("n", 6)) % 2]
    for y in places:
        _pin(data, sketch, y, housing)
    sketch.centre_line((-web, -circle), (housing, -circle))
    diameters(data, sketch, {"d": -length - stub, "D": -length, "D_1": -web})
    sketch.width((gap, outer), (housing, outer), data.label("l"), "above", 0.8, clear=outer)
    sketch.width((-web, outer), (0, outer), data.label("t_f"), "above", 1.7, clear=outer)
    sketch.width((-length, -hub), (0, -outer), data.label("L"), "below", 0.9)
    count = f"{data['n']:g} pins" if data.shows("n") else "Pin"
    pin, rubber = " Ø$d_p$", " Ø$d_o$"
    if not data.is_symbolic:
        pin, rubber = f"\n{data.diameter('d_1')}", f"\n{data.diameter('d_2')}"
    sketch.leader((housing, circle + 0.9 * bush), f"Rubber bush,{rubber}", 50, 9)
    sketch.leader((housing + 0.3 * data["d_1"], circle), f"{count},{pin}", 0, 7)
    sketch.leader((gap + length, (d / 2 + top) / 2), key_size(data), 25, 7)
    if data.is_symbolic:
        sketch.leader((housing - 0.2 * data["l"], -circle - 0.7 * data["d_1"]), "Brass bush", -30, 12)
        sketch.leader((gap / 2, -outer), "Gap $c$", -50, 5)
    return sketch


def _pin(data: Data, sketch: Sketch, y: float, housing: float) -> None:
    size, bush, web, gap = data["d_1"], data["d_2"] / 2, data["t_f"], data.get("gap", 5)
    is_lined = data.choice("method", "lined") == "lined"
    # A lined bush's wall is a fifth enlargement of the pin, a fifth brass and the rest rubber.
    step = (bush - size / 2) / 5
    neck = size / 2 + step if is_lined else size / 2
    sketch.shape(box(gap, y - bush, max(housing, gap + web), y + bush), MEDIUM)
    sketch.shape(box(gap, y - bush, housing, y + bush), MEDIUM, fill=DARK)
    if is_lined:
        sketch.shape(box(gap, y - neck - step, housing, y + neck + step), MEDIUM, fill=LIGHT)
    tail = (NUT + TIP) * size
    shank(sketch, (0, y), web + tail, size, 180, tail)
    hexagon(sketch, (-web, y), size, 180, NUT)
    sketch.shape(box(0, y - neck, housing, y + neck))
    sketch.shape(box(housing, y - neck - 2 * step, housing + 0.3 * size, y + neck + 2 * step))
    sketch.centre_line((-web - tail, y), (housing + 0.3 * size, y), 1)
