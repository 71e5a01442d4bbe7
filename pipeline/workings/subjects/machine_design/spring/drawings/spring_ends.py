"""The four styles of end for a compression spring."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Sketch, arranged

from ._coil import Coil

_STYLES = {
    "plain": ("Plain", 4),
    "plain-ground": ("Plain, ground", 4),
    "squared": ("Squared", 3),
    "squared-ground": ("Squared, ground", 3),
}


def draw(data: Data) -> Picture:
    panels = []
    for ends, (title, active) in _STYLES.items():
        sketch = Sketch()
        Coil(2.8, 19, active, 36, ends).draw(sketch)
        sketch.centre_line((0, 0), (0, 36))
        panels.append((sketch, title))
    return arranged(panels, gap=10, level=True)
