"""A block distorted by a shear force."""

from __future__ import annotations

import math

from workings.authoring.plugin import HIDDEN, LIGHT, Data, Sketch, box


def draw(data: Data) -> Sketch:
    sketch, width, height, slip = Sketch(), 26, 18, 6
    sketch.shape([(0, 0), (width, 0), (width + slip, height), (slip, height)], fill=LIGHT)
    sketch.shape(box(0, 0, width, height), HIDDEN, fill=None)
    sketch.ground((-6, 0), (width + 10, 0))
    sketch.force((slip + 4, height + 2), 0, "$P$", 13)
    sketch.angle((0, 0), 90 - math.degrees(math.atan(slip / height)), 90, r"$\gamma$", 13)
    sketch.width((0, height), (slip, height), r"$\delta$", "above", 0.8)
    sketch.height((0, 0), (0, height), "$l$", "left", 1.3, clear=0)
    sketch.leader((width + slip - 3, height), "Area $A$", 60, 6)
    return sketch
