"""A force and its two components, as a right-angled triangle."""

from __future__ import annotations

from workings.authoring.plugin import OUTLINE, Sketch, polar


def resolved(sketch: Sketch, angle: float, size: float, names: tuple[str, str, str, str]) -> None:
    """The force ends at (0, 0). `names` are of the force, its level and upright components, and the angle."""
    start = polar(size, angle)
    corner = (start[0], 0.0)
    whole, level, upright, between = names
    sketch.arrow(start, (0, 0), pen=OUTLINE)
    sketch.arrow(start, corner)
    sketch.arrow(corner, (0, 0))
    sketch.label(polar(0.6 * size, angle), whole, angle + 90)
    sketch.label((corner[0] / 2, 0), level, 270)
    sketch.label((start[0], start[1] / 2), upright, 0)
    sketch.angle((0, 0), 0, angle, between, 0.45 * size)
