"""Chain and zigzag riveting in a double riveted lap joint."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Sample, arranged

from .riveted_joint import section_and_plan


def draw(_: Data) -> Picture:
    sizes: dict[str, Sample] = {"joint": "lap", "rows": 2, "t": 12, "d": 20, "p": 62, "p_b": 44}
    panels = [
        (section_and_plan(Data.sample({**sizes, "pattern": pattern}), (34, 38), dimensioned=False), title)
        for pattern, title in (("chain", "Chain"), ("zigzag", "Zigzag"))
    ]
    return arranged(panels, gap=7)
