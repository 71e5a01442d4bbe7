"""The main types of riveted joint."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Sample, arranged

from . import riveted_joint, riveted_tie


def draw(_: Data) -> Picture:
    sizes: dict[str, Sample] = {"t": 12, "d": 20, "p": 60, "p_b": 42}
    seams = [
        ("lap", 1, "Lap, one row"),
        ("lap", 2, "Lap, zigzag"),
        ("single-strap", 1, "Single strap butt"),
        ("double-strap", 1, "Double strap butt"),
    ]
    panels = [
        (riveted_joint.section_and_plan(Data.sample({**sizes, "joint": kind, "rows": rows}), (26, 30), False), title)
        for kind, rows, title in seams
    ]
    lozenge = riveted_tie.section_and_plan(Data.sample(riveted_tie.SAMPLE), (44, 30), False)
    return arranged([*panels, (lozenge, "Lozenge joint")], 3, gap=6)
