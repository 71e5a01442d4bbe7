"""A roller chain, from the side and in section through its pins."""

from __future__ import annotations

from workings.authoring.plugin import DARK, LIGHT, MEDIUM, Data, Sketch, box

from ._links import links

_PITCH, _SIDE_VIEW = 17, 25
_PINS = [index * _PITCH for index in range(4)]


def draw(_: Data) -> Sketch:
    sketch = Sketch()
    links(sketch, [(x, _SIDE_VIEW) for x in _PINS])
    sketch.centre_line((-7, _SIDE_VIEW), (_PINS[-1] + 7, _SIDE_VIEW))
    sketch.width((_PINS[1], _SIDE_VIEW), (_PINS[2], _SIDE_VIEW), "Pitch $p$", "above", 0.6)
    for sign in (1, -1):
        for left in _PINS[::2]:
            sketch.shape(box(left - 7.3, sign * 5.2, left + _PITCH + 7.3, sign * 7.4), hatch=45, hatch_gap=1.1)
        sketch.shape(box(_PINS[1] - 6.5, sign * 7.8, _PINS[2] + 6.5, sign * 10), hatch=-45, hatch_gap=1.1)
    for x in _PINS:
        sketch.shape(box(x - 5.3, -4.8, x + 5.3, 4.8), MEDIUM, hatch=-45, hatch_gap=0.8)
        sketch.shape(box(x - 3.6, -7.4, x + 3.6, 7.4), MEDIUM, fill=DARK)
        is_pinned = x in _PINS[1:3]
        reach = 11.2 if is_pinned else 7.4
        sketch.shape(box(x - 2.3, -reach, x + 2.3, reach), MEDIUM, fill=LIGHT if is_pinned else 1)
        sketch.centre_line((x, -reach), (x, reach), 1.5)
    sketch.leader((_PINS[1] - 1, -10.6), "Pin", 235, 7, end="dot")
    sketch.leader((_PINS[1] + 10, -10), "Outer link plate", 295, 7)
    sketch.leader((_PINS[3] + 7.3, -6.3), "Inner link plate", 320, 6)
    sketch.leader((_PINS[3] + 5.3, 0), "Roller", 10, 7)
    sketch.leader((_PINS[3] + 3, 7.4), "Bush", 40, 8)
    return sketch
