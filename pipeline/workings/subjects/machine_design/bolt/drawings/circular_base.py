"""The pillar and the plan of its base."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Sample, arranged

from . import _pillar

SAMPLE: dict[str, Sample] = {"a": 300, "b": 240, "e": 800, "n": 8}


def draw(data: Data) -> Picture:
    return arranged([(_pillar.side(data, 15), ""), (_pillar.plan(data, 15), "")], gap=5)
