"""The part, and the chart of its stress concentration factor."""

from __future__ import annotations

from workings.authoring.plugin import PAGE_WIDTH, Data, Picture, Sample, arranged

from . import kt_chart, plate_with_hole, shaft_shoulder

SAMPLE: dict[str, Sample] = plate_with_hole.SAMPLE | kt_chart.SAMPLE


def draw(data: Data) -> Picture:
    part = shaft_shoulder if data.choice("shape") == "shoulder" else plate_with_hole
    views = [(part.draw(data).finish(), ""), (kt_chart.draw(data), "")]
    beside = arranged(views, gap=1)
    return beside if beside.size[0] <= PAGE_WIDTH else arranged(views, 1, 3)
