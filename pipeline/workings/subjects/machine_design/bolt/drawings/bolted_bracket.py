"""The bracket, and the bolts in its base."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Sample, arranged

from ._brackets import Bracket

SAMPLE: dict[str, Sample] = {"load": "perpendicular", "e": 330, "distances": [60, 60, 250, 250]}


def draw(data: Data) -> Picture:
    bracket = Bracket(data, 34)
    return arranged([(bracket.side(), ""), (bracket.face(), "")], gap=6, level=True)
