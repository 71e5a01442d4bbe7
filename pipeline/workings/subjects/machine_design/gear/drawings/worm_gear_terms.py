"""A two-start worm and its wheel in two views, and one turn of the thread unrolled."""

from __future__ import annotations

import math

from workings.authoring.plugin import (
    CENTRE,
    HEAVY,
    LIGHT,
    MEDIUM,
    Data,
    Picture,
    Sketch,
    arc,
    arranged,
    box,
    mirrored,
)

from ...shared.parts.shafts import round_bar
from ._teeth import Wheel, pitch_circle
from .worm_pair import threaded_worm

# In modules.
_RADIUS, _TEETH, _STARTS = 4.5, 22, 2
_WHEEL = Wheel(_TEETH, 1, (0, -_RADIUS - _TEETH / 2), 90)
_SCALE = 1.45


def draw(data: Data) -> Picture:
    panels = [(_along(), "Worm and wheel"), (_across(), "Section of the wheel"), (_unrolled(), "One turn, unrolled")]
    return arranged(panels, gap=5, level=True)


def _along() -> Sketch:
    sketch, end, low = Sketch(_SCALE), 13.5, _WHEEL.centre[1]
    sketch.shape(_WHEEL.outline(), MEDIUM)
    sketch.circle(_WHEEL.centre, 2, MEDIUM)
    pitch_circle(sketch, _WHEEL)
    sketch.centre_mark(_WHEEL.centre, _WHEEL.tip)
    round_bar(sketch, -end, end, 4.5)
    threaded_worm(sketch, 1, _RADIUS, _STARTS)
    sketch.centre_line((-end, 0), (end, 0), 1.5)
    for side in (1, -1):
        sketch.line([(-11, side * _RADIUS), (11, side * _RADIUS)], CENTRE)
    crest = _RADIUS + 1
    sketch.width((-1.5 * math.pi, crest), (-0.5 * math.pi, crest), "$p_a$", level=0.7, clear=crest)
    sketch.width((0.5 * math.pi, crest), ((0.5 + _STARTS) * math.pi, crest), "$l$", level=0.7, clear=crest)
    sketch.height((-11, -_RADIUS), (-11, _RADIUS), "Ø$d_p$", "left", clear=-end)
    sketch.height((0, low - _WHEEL.radius), (0, low + _WHEEL.radius), "Ø$d_g$", "left", clear=-end)
    sketch.height((_WHEEL.tip, low), (end, 0), "$x$", clear=end)
    return sketch


def _across() -> Sketch:
    """The wheel's rim is hollowed to wrap round the worm."""
    sketch, low, wrap = Sketch(_SCALE), _WHEEL.centre[1], 38
    root, throat = (arc((0, 0), radius, 270 - wrap, 270 + wrap) for radius in (_RADIUS + 1.25, _RADIUS - 1))
    half, seat, hub = root[-1][0], -_RADIUS - 3.2, low + 3.6
    web = [(half, seat), (half, seat - 1.1), (1, seat - 1.1), (1, hub), (half + 0.6, hub), (half + 0.6, low + 2)]
    rim = [*root, (half, seat), (-half, seat)]
    sketch.shape(box(-half - 0.6, low - 2, half + 0.6, low + 2), MEDIUM)
    for outline, hatch in ((web + mirrored(web, x=0), -45), (rim, 45), (root + throat[::-1], None)):
        sketch.shape(outline, MEDIUM, hatch=hatch, hatch_gap=1)
        sketch.shape(mirrored(outline, y=low), MEDIUM, hatch=hatch, hatch_gap=1)
    sketch.circle((0, 0), _RADIUS + 1, MEDIUM)
    sketch.circle((0, 0), _RADIUS - 1.25, MEDIUM, fill=LIGHT)
    sketch.line(arc((0, 0), _RADIUS), CENTRE)
    sketch.centre_mark((0, 0), _RADIUS + 1)
    sketch.centre_line((-half - 0.6, low), (half + 0.6, low))
    sketch.leader((1.5, 1.5), "Steel\nworm", 20, 7, end="dot")
    sketch.leader((half - 0.8, seat + 1.2), "Bronze\nrim", 0, 5, end="dot")
    sketch.leader((half - 0.8, 2 * low - hub + 0.8), "Cast iron\ncentre", 340, 5, end="dot")
    return sketch


def _unrolled() -> Sketch:
    sketch = Sketch(1.2)
    around, lead, base = math.tau * _RADIUS, _STARTS * math.pi, -20
    sketch.shape([(0, base), (around, base), (around, base + lead)], MEDIUM)
    sketch.line([(0, base), (around, base + lead)], HEAVY)
    sketch.angle((0, base), 0, math.degrees(math.atan(lead / around)), r"$\lambda$", 24)
    sketch.width((0, base), (around, base), r"$\pi d_p$", "below", clear=base)
    sketch.height((around, base), (around, base + lead), "$l$", level=0.8, clear=around)
    sketch.leader((around / 2, base + lead / 2), "Thread", 115, 7)
    return sketch
