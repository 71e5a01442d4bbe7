"""The bar in tension, and its section."""

from __future__ import annotations

from workings.authoring.plugin import HIDDEN, Data, Picture, Sample, Sketch, arranged, box, break_line

from ...shared.parts.shafts import round_bar
from ...shared.parts.stresses import flat_section, round_section

SAMPLE: dict[str, Sample] = {"d": 20, "l": 90, "P": 1, "delta": 1}
_DEPTH, _LONGEST, _STRETCH = 10, 36, 4


def draw(data: Data) -> Picture:
    is_round = "d" in data
    true_length = _DEPTH * data.get("l", 0) / data["d" if is_round else "b"]
    length = min(max(true_length, 20), _LONGEST) if true_length else _LONGEST
    sketch, half = Sketch(), _DEPTH / 2
    if true_length <= _LONGEST:
        sketch.shape(box(0, -half, length, half))
        sketch.centre_line((0, 0), (length, 0), 0)
    elif is_round:
        round_bar(sketch, 0, length / 2 - 2.5, _DEPTH, broken=(False, True))
        round_bar(sketch, length / 2 + 2.5, length, _DEPTH, broken=(True, False))
    else:
        for end, x in ((0, length / 2 - 1.2), (length, length / 2 + 1.2)):
            sketch.shape([(end, half), (end, -half), *break_line((x, -half), (x, half), 1)])
        sketch.centre_line((0, 0), (length, 0), 0)
    if "l" in data:
        sketch.width((0, -half), (length, -half), data.label("l"), "below")
    end = length + _STRETCH * ("delta" in data)
    if "delta" in data:
        sketch.line([(length, half), (end, half), (end, -half), (length, -half)], HIDDEN)
        sketch.width(
            (length, half), (end, half), data.label("delta_actual" if "delta_actual" in data else "delta"), "above", 0.7
        )
    sketch.force((0, 0), 180, data.symbol("P"), 7)
    sketch.force((end, 0), 0, data.symbol("P"), 7)
    if data.shows("P"):
        sketch.text((0, half + 1), data.label("P"), 90)
    section = round_section(data, _DEPTH) if is_round else flat_section(data, "t", "b", _DEPTH, 12)
    return arranged([(sketch, ""), (section, "")], gap=3, level=True)
