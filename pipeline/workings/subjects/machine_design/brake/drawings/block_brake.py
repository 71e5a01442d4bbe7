"""Block brake (not to scale)."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sample, Sketch

from . import _block

SAMPLE: dict[str, Sample] = {"R": 150, "l": 550, "a": 220, "c": 50}


def draw(data: Data) -> Sketch:
    return _block.double(data) if data.get("blocks", 1) == 2 else _block.single(data)
