"""Ends of compression springs."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Sketch, arranged

from ._coil import Coil

_STYLES = {
    "plain": ("Plain", 4),
    "plain-ground": ("Plain,\nground", 4),
    "squared": ("Squared", 3),
    "squared-ground": ("Squared,\nground", 3),
}


def draw(data: Data) -> Picture:
    panels = []
    for ends, (title, active) in _STYLES.items():
        sketch = Sketch()
        Coil(2, 13, active, 25, ends).draw(sketch)
        sketch.centre_line((0, 0), (0, 25))
        panels.append((sketch, title))
    return arranged(panels, gap=4, level=True)
