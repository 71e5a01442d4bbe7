"""A helical gear seen across its shaft."""

from __future__ import annotations

import math

from workings.authoring.plugin import MEDIUM, THIN, Sketch, box, mirrored, moved

from .helical_pair import tooth_helix

# Between the teeth on the page, in millimetres.
_SPACING = 2.6


def helical_gear(
    sketch: Sketch, radius: float, half: float, psi: float, level: float = 0, *, is_double: bool = False
) -> None:
    """Its axis is y = `level`, and its face is 2 × `half` wide. A double gear has a half of each hand."""
    end = half + sketch.mm(4)
    sketch.shape(box(-end, level - sketch.mm(2), end, level + sketch.mm(2)), MEDIUM)
    sketch.shape(box(-half, level - radius, half, level + radius))
    teeth = round(math.tau * radius * sketch.scale / _SPACING)
    for index in range(-teeth, teeth + 1):
        line = moved(tooth_helix(radius, half, psi, math.tau * index / teeth), dy=level)
        if is_double:
            line = [point for point in line if point[0] >= 0]
        if len(line) > 1:
            sketch.line(line, THIN)
            if is_double:
                sketch.line(mirrored(line, x=0), THIN)
    sketch.centre_line((-end, level), (end, level), 1.5)
