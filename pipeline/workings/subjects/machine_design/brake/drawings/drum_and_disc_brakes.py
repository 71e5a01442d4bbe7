"""Internal expanding shoe brake and calliper disc brake."""

from __future__ import annotations

from workings.authoring.plugin import DARK, LIGHT, MEDIUM, WHITE, Data, Picture, Sketch, arc, arranged, box, mirrored

from . import _calliper, _parts

_DRUM = 19.0


def draw(data: Data) -> Picture:
    return arranged([(_drum(), "Internal expanding shoes"), (_disc(), "Calliper disc")], level=True)


def _drum() -> Sketch:
    """The drum turns clockwise, so it drags the right shoe from the cylinder towards its anchor: that shoe leads."""
    sketch = Sketch()
    sketch.shape(arc((0, 0), _DRUM + 2)[:-1], hatch=45, holes=[arc((0, 0), _DRUM)[:-1]])
    shoe = arc((0, 0), _DRUM - 1.4, -83, 72) + arc((0, 0), _DRUM - 6, 66, -81)
    lining = arc((0, 0), _DRUM, -55, 55) + arc((0, 0), _DRUM - 1.4, 55, -55)
    for outline, fill in ((shoe, LIGHT), (lining, DARK)):
        sketch.shape(outline, fill=fill)
        sketch.shape(mirrored(outline, x=0), fill=fill)
    sketch.shape(box(-5.4, 13.4, 5.4, 14.6))
    sketch.shape(box(-3.2, 12, 3.2, 16))
    coils = [(-6 + step, 7 + 1.1 * (-1) ** step) for step in range(1, 12)]
    sketch.line([(-13, 7), (-6, 7), *coils, (6, 7), (13, 7)], MEDIUM)
    for sign in (1, -1):
        sketch.dot((sign * 4.6, -14.6), 1.1, WHITE)
    sketch.centre_mark((0, 0), 2)
    _parts.rotation(sketch, _DRUM + 4.5, 45)
    sketch.leader((0, 15), "Wheel cylinder", 115, 10, end="dot")
    sketch.leader((-4, 7), "Return spring", 155, 21, end="dot")
    sketch.leader((15, -4), "Leading\nshoe", -10, 9, end="dot")
    sketch.leader((-15, -4), "Trailing\nshoe", 190, 9, end="dot")
    sketch.leader((-4.6, -15.7), "Anchor pin", 230, 10)
    sketch.leader((14.8, -14.8), "Drum", -45, 5)
    return sketch


def _disc() -> Sketch:
    sketch = _calliper.section(_DRUM, 10, 18)
    for sign in (1, -1):
        sketch.shape(box(sign * 3, 12, sign * 5, 16))
        sketch.force((sign * 6, 14), 90 + 90 * sign, "$P$", 7, pushes=True)
    sketch.leader((4, 22), "Calliper", 45, 6, end="dot")
    sketch.leader((-4, 15), "Piston", 130, 10, end="dot")
    sketch.leader((2.1, 10), "Pad", -35, 8)
    sketch.leader((1.2, -12), "Disc", -20, 7)
    return sketch
