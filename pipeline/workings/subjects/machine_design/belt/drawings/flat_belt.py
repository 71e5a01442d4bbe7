"""The belt drive, with the driving pulley on the left."""

from __future__ import annotations

from workings.authoring.plugin import THIN, Data, Sample, Sketch, polar

from ._belt import belt_drive

SAMPLE: dict[str, Sample] = {"d_1": 300, "d_2": 600, "x": 1400}


def draw(data: Data) -> Sketch:
    r_1, r_2, centres = data["d_1"] / 2, data["d_2"] / 2, data["x"]
    crossed = data.choice("drive") == "crossed"
    sketch = Sketch.fitting(r_1 + centres + r_2, 2 * max(r_1, r_2), (105, 48))
    leaves = belt_drive(sketch, (r_1, r_2), centres, crossed=crossed, names=(data.label("T_1"), data.label("T_2")))
    sketch.width((0, -r_1), (centres, -r_2), data.label("x"), "below", 1.5, clear=-max(r_1, r_2))

    on_driver = r_1 <= r_2 or crossed
    centre, radius = ((0.0, 0.0), r_1) if on_driver else ((centres, 0.0), r_2)
    ends = (leaves, 360 - leaves) if on_driver else (-leaves, leaves)
    reach = radius + sketch.mm(3.5)
    for angle in ends:
        sketch.line([centre, polar(reach + sketch.mm(1.2), angle, centre)], THIN)
    sketch.angle(centre, *ends, "", reach * sketch.scale)
    corner = 115 if on_driver else 65
    sketch.label(polar(reach + sketch.mm(1), corner, centre), data.label("theta"), 90)
    sketch.height((0, -r_1), (0, r_1), data.label("d_1"), "left", 1.3, clear=-r_1)
    sketch.height((centres, -r_2), (centres, r_2), data.label("d_2"), "right", 1.3, clear=centres + r_2)
    return sketch
