"""Band brake (not to scale)."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sample, Sketch

from . import _band

SAMPLE: dict[str, Sample] = {"R": 250, "theta": 220, "l": 700, "a_slack": 100}


def draw(data: Data) -> Sketch:
    return _band.brake(data)
