"""The piston in section."""

from __future__ import annotations

from workings.authoring.plugin import THIN, Data, Picture, Sample, Sketch, arranged, break_line

from ._piston import Piston, draw_piston, draw_rings

SAMPLE: dict[str, Sample] = {
    **{"D": 100, "t_H": 13, "t_1": 4, "t_2": 3.5, "b_1": 13, "b_2": 3.5, "t_3": 12, "t_4": 4},
    **{"l": 70, "L": 108, "d_o": 30, "d_i": 18},
}


def draw(data: Data) -> Picture:
    piston = Piston.of(data)
    views = [(_whole(data, piston), "")]
    if "t_H" in data or "t_3" in data:
        views.append((_belt(data, piston), ""))
    return arranged(views, gap=4)


def _whole(data: Data, piston: Piston) -> Sketch:
    sketch = Sketch.fitting(1, -piston.bottom, (38, 46))
    draw_piston(sketch, piston)
    bottom, axis = piston.bottom, piston.pin_axis
    sketch.width((-0.5, 0), (0.5, 0), data.diameter("D"), "above", 0.8, clear=0)
    if "t_4" in data:
        sketch.width((0.5 - piston.open_end, bottom), (0.5, bottom), "", "below", 0.7, clear=bottom)
        sketch.label((0.5 - piston.open_end - sketch.mm(3.5), bottom - sketch.mm(4.2)), data.label("t_4"), 180)
    if "l" in data:
        sketch.height((-0.5, bottom), (-0.5, piston.belt), data.label("l"), "left", 0.9, clear=-0.5)
    if "L" in data:
        sketch.height((-0.5, bottom), (-0.5, 0), data.label("L"), "left", 1.9, clear=-0.5)
    if "d_o" in data:
        reach = piston.pin / 2
        sketch.height((0.5, axis - reach), (0.5, axis + reach), "", "right", 0.7, clear=0.5)
        sketch.label((0.5 + sketch.mm(4.2), axis), data.diameter("d_o"), 0)
    if "d_i" in data:
        reach = piston.pin_bore / 2
        sketch.height((-0.18, axis - reach), (-0.18, axis + reach), "", "right", 0, clear=-0.18)
        above = axis + 0.7 * piston.pin + sketch.mm(0.5)
        sketch.line([(-0.18, axis + reach), (-0.18, above)], THIN)
        sketch.text((0 if data.shows("d_i") else -0.18, above), data.diameter("d_i"), 90, backed=True)
    return sketch


def _belt(data: Data, piston: Piston) -> Sketch:
    low, left, inside = piston.belt - 0.04, 0.5 - piston.barrel - 0.07, 0.5 - piston.barrel
    low = min(low, -piston.head - 0.06)
    sketch = Sketch.fitting(0.5 - left, -low, (22, 40))
    outside = [(left, 0.0), *piston.grooved_side(), (0.5, low)]
    within = [(inside, low), *piston.under_head(), (left, -piston.head)]
    foot, side = break_line(outside[-1], within[0], sketch.mm(0.5)), break_line(within[-1], outside[0], sketch.mm(0.5))
    sketch.shape(outside + foot + within + side, THIN, hatch=45, hatch_gap=1.8)
    sketch.line(outside)
    sketch.line(within)
    draw_rings(sketch, piston)
    first, last = piston.groove(0), piston.groove(piston.rings - 1)
    rows = [("b_1", 0.0, first), ("t_2", last, last - piston.axial)]
    if piston.rings > 1:
        rows.append(("b_2", first - piston.axial, piston.groove(1)))
    for name, top, bottom in rows:
        if name in data:
            sketch.height((0.5, bottom), (0.5, top), "", "right", 0.6, clear=0.5)
            sketch.label((0.5 + sketch.mm(4.6), (top + bottom) / 2), data.label(name), 0)
    if "t_H" in data:
        sketch.height((left, -piston.head), (left, 0), "", "left", 0.6, clear=left)
        sketch.label((left - sketch.mm(4.6), -piston.head / 2), data.label("t_H"), 180)
    if "t_3" not in data:
        return sketch
    sketch.width((0.5 - piston.radial, piston.belt), (0.5, low), "", "below", 0.6, clear=low)
    sketch.label((0.5 + sketch.mm(3.6), low - sketch.mm(3.6)), data.label("t_1"), 0)
    sketch.width((inside, low), (0.5, low), "", "below", 1.4, clear=low)
    sketch.label((0.5 + sketch.mm(0.5), low - sketch.mm(8.4)), data.label("t_3"), 0)
    return sketch
