"""The I-section of a connecting rod's shank."""

from __future__ import annotations

from workings.authoring.plugin import Sketch, mirrored


def shank_section(thickness: float, t: str, width: str, depth: str) -> Sketch:
    """4t by 5t, with `thickness` on the page, and these labels."""
    sketch = Sketch(thickness)
    half = [(2, -2.5), (2, -1.5), (0.5, -1.5)]
    half += mirrored(half, y=0)
    sketch.shape(half + mirrored(half, x=0), hatch=45, hatch_gap=1.2)
    sketch.centre_line((-2, 0), (2, 0), 1)
    sketch.centre_line((0, -2.5), (0, 2.5), 1)
    sketch.text((-2.2, 0), "X", 180)
    sketch.text((2.2, 0), "X", 0)
    sketch.width((-2, -2.5), (2, -2.5), width, "below", 1.1, clear=-2.5)
    sketch.height((2, -2.5), (2, 2.5), depth, "right", 1.6, clear=2)
    sketch.height((-2, 1.5), (-2, 2.5), "", "left", 0.5, clear=-2)
    sketch.label((-2 - sketch.mm(3), 2.5 + sketch.mm(3.5)), t, 90)
    return sketch
