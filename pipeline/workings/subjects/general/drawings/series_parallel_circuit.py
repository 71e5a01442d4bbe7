"""A battery, a resistor in series, and a pair of resistors in parallel."""

from __future__ import annotations

from workings.authoring.plugin import HEAVY, MEDIUM, Data, Sketch, box

# Where the pair's branches part and meet, how far each is from the main wire, and the depth of the loop.
_PART, _MEET, _BRANCH, _DEPTH = 40, 74, 7, 22


def draw(_: Data) -> Sketch:
    sketch, battery = Sketch(), -_DEPTH / 2
    sketch.line([(0, battery + 1), (0, 0), (_PART, 0)], MEDIUM)
    sketch.line([(_MEET, 0), (_MEET + 7, 0), (_MEET + 7, -_DEPTH), (0, -_DEPTH), (0, battery - 1)], MEDIUM)
    sketch.shape(box(_PART, -_BRANCH, _MEET, _BRANCH), MEDIUM, fill=None)
    for x in (_PART, _MEET):
        sketch.dot((x, 0))
    sketch.line([(-4, battery + 1), (4, battery + 1)], MEDIUM)
    sketch.line([(-2, battery - 1), (2, battery - 1)], HEAVY)
    sketch.label((-4, battery), "$V$", 180)
    sketch.label((3, battery + 1.5), "$+$", 60)
    _resistor(sketch, 24, 0, "$R_1$", "$I$")
    _resistor(sketch, _MEET - 12, _BRANCH, "$R_2$", "$I_2$")
    _resistor(sketch, _MEET - 12, -_BRANCH, "$R_3$", "$I_3$")
    return sketch


def _resistor(sketch: Sketch, x: float, y: float, name: str, current: str) -> None:
    sketch.shape(box(x - 6, y - 2, x + 6, y + 2))
    sketch.label((x, y + 2), name, 90)
    sketch.arrow((x - 17, y), (x - 12, y))
    sketch.label((x - 13, y + 0.8), current, 90)
