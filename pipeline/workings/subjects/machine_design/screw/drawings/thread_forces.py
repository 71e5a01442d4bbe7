"""The forces on one turn of the thread, unrolled."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, arranged

from ._parts import incline


def draw(_: Data) -> Picture:
    ways = (("Raising the load", True), ("Lowering the load", False))
    panels = [(incline("$L$", r"$\pi d_m$", r"$\alpha$", is_raising=way), title) for title, way in ways]
    return arranged(panels, gap=5, level=True)
