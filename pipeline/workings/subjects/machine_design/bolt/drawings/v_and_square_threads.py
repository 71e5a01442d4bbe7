"""A thread for fastening, and one for transmitting power."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, arranged

from ...shared.parts.profiles import METRIC, SQUARE, panel


def draw(_: Data) -> Picture:
    return arranged([(panel(METRIC, 10), "ISO metric"), (panel(SQUARE, 10), "Square")], gap=5, level=True)
