"""A disc and its calliper, in section."""

from __future__ import annotations

from workings.authoring.plugin import DARK, Sketch, box, mirrored

from ...shared.parts.shafts import round_bar


def section(radius: float, low: float, high: float) -> Sketch:
    """The pads reach from `low` to `high` above the axis. Their backs are 3 each side of the disc's middle."""
    sketch = Sketch()
    round_bar(sketch, -7, 7, 4.4)
    for sign in (1, -1):
        sketch.shape(box(-1.2, sign * 2.2, 1.2, sign * radius), hatch=45, hatch_gap=1)
        sketch.shape(box(sign * 1.2, low, sign * 3, high), fill=DARK)
    jaw = [(0, radius + 1.2), (3, radius + 1.2), (3, low), (6, low), (6, radius + 4), (0, radius + 4)]
    sketch.shape(jaw[1:-1] + mirrored(jaw[1:-1], x=0), hatch=-45)
    return sketch
