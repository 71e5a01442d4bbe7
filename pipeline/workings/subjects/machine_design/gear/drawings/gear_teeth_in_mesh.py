"""Spur teeth in mesh, with the pressure angle, the clearance and the backlash."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, MEDIUM, THIN, Data, Point, Sketch, polar

from ._large_teeth import LargeWheel, piece_of_rim
from ._teeth import pitch_circle

# Each tooth is thinned by so many modules: far more than is real, so that the backlash shows.
_TEETH, _THINNED = 22, 0.13


def draw(data: Data) -> Sketch:
    sketch = Sketch(8)
    lower, upper = _wheel((0, -_TEETH / 2), 90), _wheel((0, _TEETH / 2), 270)
    piece_of_rim(sketch, lower, -1, 1, LIGHT, 0.6)
    piece_of_rim(sketch, upper, -1, 1, depth=0.6)
    pitch_circle(sketch, lower, 66, 121)
    pitch_circle(sketch, upper, 246, 301)
    phi = lower.pressure_angle
    sketch.line([(-6, 0), (7.2, 0)], THIN)
    sketch.line([polar(-6.4, phi), polar(7.2, phi)], MEDIUM)
    sketch.angle((0, 0), 0, phi, "Pressure\nangle $\\phi$", 6.8 * sketch.scale)
    sketch.text((-6, 0), "Common\ntangent", 180)
    sketch.text(polar(-6.4, phi), "Line of\naction", 180)
    sketch.dot((0, 0), 0.8)
    sketch.leader((0, 0), "Pitch point", 105, 19, end="dot")
    sketch.leader(polar(lower.root + 0.15, 85.8, lower.centre), "Clearance", 250, 10, end="dot")
    sketch.leader(polar(lower.radius, 81.7, lower.centre), "Backlash", 290, 20, end="dot")
    return sketch


def _wheel(centre: Point, towards: float) -> LargeWheel:
    """Its tooth 0 has a flank at the pitch point."""
    half = LargeWheel(_TEETH, 1, thinned=_THINNED).half_angle(_TEETH / 2)
    return LargeWheel(_TEETH, 1, centre, towards + half, thinned=_THINNED)
