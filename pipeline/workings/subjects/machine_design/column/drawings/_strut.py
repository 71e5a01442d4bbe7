"""A column, upright and buckled, with its end fittings."""

from __future__ import annotations

import math
from collections.abc import Callable

from workings.authoring.plugin import HEAVY, WHITE, Sketch

# The root of tan(x) = x, which shapes a column with one end fixed and one hinged.
_ROOT = 4.4934
SHAPES: dict[str, Callable[[float], float]] = {
    "hinged": lambda u: math.sin(math.pi * u),
    "fixed": lambda u: math.sin(math.pi * u) ** 2,
    "fixed-hinged": lambda u: (math.sin(_ROOT * u) / _ROOT - math.cos(_ROOT * u) + 1 - u) / 1.4,
    "fixed-free": lambda u: 1 - math.cos(math.pi * u / 2),
}


def strut(sketch: Sketch, ends: str, height: float, sway: float, load: str, offset: float = 0) -> None:
    """Its foot is at the origin, and it bows to the right. The load is `offset` to the left of its top."""
    curve = [(sway * SHAPES[ends](step / 40), height * step / 40) for step in range(41)]
    sketch.centre_line((0, 0), (0, height), 0)
    sketch.line(curve, HEAVY)
    x, top = curve[-1]
    if ends == "hinged":
        sketch.support((0, 0), 3)
        sketch.dot((0, 0), 0.9, WHITE)
    else:
        sketch.ground((-5, 0), (5, 0))
    if offset:
        sketch.line([(x - 1.15 * offset, top), (x, top)], HEAVY)
    if ends == "fixed":
        sketch.ground((5, top), (-5, top))
        top += 2.2
    elif ends != "fixed-free":
        sketch.dot((0, top), 0.9, WHITE)
        top += 0.9
    sketch.force((x - offset, top), 270, load, 8, pushes=True)
