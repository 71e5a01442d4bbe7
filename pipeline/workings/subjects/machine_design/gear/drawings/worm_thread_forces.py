"""The normal and friction forces on a worm's thread, and their components."""

from __future__ import annotations

import math

from workings.authoring.plugin import (
    CENTRE,
    HIDDEN,
    LIGHT,
    OUTLINE,
    THIN,
    Data,
    Picture,
    Sketch,
    arranged,
    polar,
    rotated,
)

from ._resolving import resolved
from ._teeth import rack_tooth

_PRESSURE_ANGLE, _LEAD_ANGLE = 20, 22
# On the page. The friction is enlarged.
_NORMAL, _FRICTION = 30, 11


def draw(data: Data) -> Picture:
    panels = [(_normal_section(), "Normal section"), (_unrolled(), "The thread, unrolled"), (_added(), "Components")]
    return arranged(panels, gap=7)


def _normal_section() -> Sketch:
    sketch, module = Sketch(), 7
    thread = rack_tooth(-math.pi * module / 4, module, _PRESSURE_ANGLE)
    (left, root), (right, _) = thread[0], thread[-1]
    body = [(right + 4, root), (right + 4, root - 4), (left - 4, root - 4), (left - 4, root)]
    sketch.shape(thread + body, hatch=45)
    sketch.line([(left - 4, 0), (0, 0)], CENTRE)
    resolved(sketch, _PRESSURE_ANGLE, 32, ("$P_n$", r"$P_n\cos\phi$", "$P_r$", r"$\phi$"))
    return sketch


def _unrolled() -> Sketch:
    """The worm's axis is upright. The wheel's tooth rests on the thread as a block does on a wedge."""
    sketch = Sketch()
    strip = rotated([(-22, 0), (22, 0), (22, -5), (-22, -5)], _LEAD_ANGLE)
    sketch.shape(strip, fill=LIGHT)
    sketch.force((0, 0), _LEAD_ANGLE - 90, r"$P_n\cos\phi$", 22, pushes=True)
    sketch.force(polar(1.5, _LEAD_ANGLE + 90), _LEAD_ANGLE, "", _FRICTION)
    sketch.label(polar(_FRICTION, _LEAD_ANGLE + 9), r"$\mu P_n$", 100)
    sketch.centre_line((0, -7), (0, 22), 0)
    sketch.label((0, 20), "Axis", 0)
    sketch.angle((0, 0), 90, 90 + _LEAD_ANGLE, r"$\lambda$", 14)
    sketch.line([strip[3], polar(24, 0, strip[3])], THIN)
    sketch.angle(strip[3], 0, _LEAD_ANGLE, r"$\lambda$", 15)
    sketch.arrow((22, -10), (9, -10))
    sketch.text((16, -11), "Motion of\nthe thread", 270)
    return sketch


def _added() -> Sketch:
    sketch = Sketch()
    pressed = polar(_NORMAL, _LEAD_ANGLE - 90)
    end = polar(_FRICTION, _LEAD_ANGLE, pressed)
    sketch.arrow((0, 0), pressed, pen=OUTLINE)
    sketch.arrow(pressed, end, pen=OUTLINE)
    sketch.arrow((0, 0), (end[0], 0))
    sketch.arrow((end[0], 0), end)
    sketch.line([(0, 0), (0, -15)], HIDDEN)
    sketch.angle((0, 0), 270, 270 + _LEAD_ANGLE, r"$\lambda$", 13)
    sketch.label(polar(0.8 * _NORMAL, _LEAD_ANGLE - 90), r"$P_n\cos\phi$", 190)
    sketch.label(polar(_FRICTION / 2, _LEAD_ANGLE, pressed), r"$\mu P_n$", 290)
    sketch.label((end[0] / 2, 0), "$P_t$", 90)
    sketch.label((end[0], end[1] / 2), "$P_a$", 0)
    return sketch
