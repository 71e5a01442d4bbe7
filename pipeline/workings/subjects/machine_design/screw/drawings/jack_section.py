"""The screw jack in section, with its height and handle shortened."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, SMALL_TEXT, THIN, Data, Point, Sample, Sketch, box, mirrored

from ...shared.parts.shafts import round_bar
from ._parts import drawn_pitch, threaded

SAMPLE: dict[str, Sample] = {
    **{"d": 46, "p": 8, "h": 72, "t_1": 12, "d_handle": 26, "l": 1200},
    **{"D_1": 66, "D_2": 82, "D_3": 82, "D_4": 20, "D_5": 123, "D_6": 185, "D_7": 320},
}

# On the page: the width of the base, and the heights of the body and of the screw above the nut.
_BASE, _BODY, _RAISED = 58, 24, 6


def draw(data: Data) -> Sketch:
    scale = _BASE / data["D_7"]
    r = {name: data[name] * scale / 2 for name in ("d", "D_1", "D_2", "D_3", "D_4", "D_5", "D_6", "D_7")}
    collar = min(max(data["t_1"] * scale, 1.5), 5)
    nut_top = _BODY + collar
    nut_foot = nut_top - min(max(data["h"] * scale, collar + 3), 16)
    sketch = Sketch()
    seat = max(nut_foot + 1, _BODY - 7)
    wall = max(0.22 * r["D_5"], 1.6)
    body: list[Point] = [
        (r["D_1"], _BODY),
        (r["D_5"], _BODY),
        (r["D_6"] + wall, 3),
        (r["D_7"], 3),
        (r["D_7"], 0),
        (r["D_6"], 0),
    ]
    body += [(r["D_6"], 3), (r["D_5"] - wall + (r["D_6"] + wall - r["D_5"]) * (_BODY - seat) / (_BODY - 3), seat)]
    _both_sides(sketch, [*body, (r["D_1"], seat)], 45, 1.4)
    sketch.line([(-r["D_6"], 0), (r["D_6"], 0)])
    core = r["d"] * (1 - drawn_pitch(data))
    nut = [(core, nut_top), (r["D_2"], nut_top), (r["D_2"], _BODY), (r["D_1"], _BODY), (r["D_1"], nut_foot)]
    _both_sides(sketch, [*nut, (core, nut_foot)], -45, 0.7)
    neck = nut_top + _RAISED
    end = threaded(sketch, data, r["d"], neck, neck - 7)
    handle = min(max(data["d_handle"] * scale, 2), 5)
    head_top, axis, reach = neck + handle + 3.5, neck + handle / 2 + 1.75, r["D_7"] + 2
    round_bar(sketch, -r["D_3"] - 3, reach, handle, axis, broken=(False, True))
    sketch.shape(box(-r["D_3"], neck, r["D_3"], head_top), fill=LIGHT)
    rim, lip = 1.35 * r["D_3"], head_top + 5.5
    cup = [(r["D_4"], head_top), (r["D_3"], head_top), (rim, lip), (0.8 * rim, lip), (0.7 * r["D_3"], head_top + 2)]
    _both_sides(sketch, [*cup, (r["D_4"], head_top + 2)], 45, 0.8)
    sketch.line([(-rim, lip), (rim, lip)])
    sketch.shape(box(-r["D_4"], head_top, r["D_4"], head_top + 3), fill=LIGHT)
    sketch.centre_line((0, 1), (0, lip), 0)
    sketch.force((0, lip), -90, data.label("W"), 6, pushes=True)

    def called(part: str, name: str) -> str:
        return f"{part}, {data.diameter(name)}" if data.is_symbolic else data.diameter(name)

    left = -r["D_6"] - 3
    for point, y, words in (
        ((-r["D_4"], head_top + 2.6), lip + 3, called("Pin", "D_4")),
        ((-r["D_3"], head_top - 0.7), head_top + 2.5, called("Head", "D_3")),
        ((-r["d"], neck - 3), neck, called("Screw", "d")),
        ((-r["D_2"], nut_top - collar / 3), nut_top + 1.5, called("Nut collar", "D_2")),
        ((-r["D_5"], _BODY), _BODY - 2, called("Body", "D_5")),
        ((-r["D_1"], nut_foot + 0.5), min(nut_foot - 1, _BODY - 8), called("Nut", "D_1")),
    ):
        sketch.arrow((left, y), point, pen=THIN)
        sketch.text((left, y), words, 180, size=SMALL_TEXT)
    if data.is_symbolic:
        sketch.leader((rim - 0.5, lip - 1), "Cup", 25, 5)
        sketch.leader((reach - 8, axis + handle / 2), called("Handle", "d_h"), 70, 4)
    else:
        sketch.leader((reach - 8, axis + handle / 2), f"{data.diameter('d_handle')}\n{data.label('l')}", 80, 6)
    sketch.leader((r["D_2"], nut_top - collar / 2), data.label("t_1"), 20, 5)
    sketch.height((r["D_1"], nut_foot), (r["D_2"], nut_top), data.label("h"), "right", 0, clear=r["D_7"] + 1)
    sketch.width((-r["D_6"], 0), (r["D_6"], 0), data.diameter("D_6"), "below", 0.9, clear=min(end, 0))
    sketch.width((-r["D_7"], 0), (r["D_7"], 0), data.diameter("D_7"), "below", 1.7, clear=min(end, 0))
    return sketch


def _both_sides(sketch: Sketch, right: list[Point], hatch: float, gap: float) -> None:
    for half in (right, mirrored(right, x=0)):
        sketch.shape(half, hatch=hatch, hatch_gap=gap)
