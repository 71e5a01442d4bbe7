"""The bracket, whose bolts farthest from the tilting edge carry most."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Sample, arranged

from ._brackets import Bracket

SAMPLE: dict[str, Sample] = {"load": "perpendicular", "e": 330, "distances": [60, 60, 250, 250]}


def draw(data: Data) -> Picture:
    bracket = Bracket(data, 40)
    second = bracket.tensions() if data.shows("F_tilt") and data["e"] else bracket.face()
    return arranged([(bracket.side(), ""), (second, "")], gap=6, level=True)
