"""End conditions of a column, and their equivalent lengths."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Sketch, arranged

from ._strut import strut

_TITLES = {
    "hinged": "Both hinged\n$L_e = l$",
    "fixed": "Both fixed\n$L_e = l/2$",
    "fixed-hinged": "Fixed, hinged\n$L_e = 0.707l$",
    "fixed-free": "Fixed, free\n$L_e = 2l$",
}


def draw(data: Data) -> Picture:
    panels = []
    for ends, title in _TITLES.items():
        sketch = Sketch()
        strut(sketch, ends, 28, 4, "$P$")
        if ends == "hinged":
            sketch.height((0, 0), (0, 28), "$l$", "left", 1, clear=-1)
        panels.append((sketch, title))
    return arranged(panels, 4, gap=4, letters=False, level=True)
