"""The main kinds of riveted joint."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Sample, arranged

from . import riveted_joint, riveted_tie


def draw(_: Data) -> Picture:
    sizes: dict[str, Sample] = {"t": 12, "d": 20, "p": 60, "p_b": 42}
    seams = [
        ("lap", 1, "Single riveted lap"),
        ("lap", 2, "Double riveted lap"),
        ("single-strap", 1, "Butt, one strap"),
        ("double-strap", 1, "Butt, two straps"),
    ]
    panels = [
        (riveted_joint.section_and_plan(Data.sample({**sizes, "joint": kind, "rows": rows}), (40, 38), False), title)
        for kind, rows, title in seams
    ]
    lozenge = riveted_tie.section_and_plan(Data.sample(riveted_tie.SAMPLE), (70, 38), False)
    return arranged([*panels, (lozenge, "Lozenge joint")], 3, gap=7)
