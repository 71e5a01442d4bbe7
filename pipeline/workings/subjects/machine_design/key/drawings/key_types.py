"""The main types of key."""

from __future__ import annotations

import math

from workings.authoring.plugin import DARK, Data, Picture, Point, Sketch, arc, arranged, box, mirrored, polar, rotated

from ...shared.parts.shafts import notched_circle

_SHAFT, _HUB, _DEPTH = 7.5, 12.5, 2


def draw(_: Data) -> Picture:
    # Two opposite corners of a tangent key lie on the shaft's surface, and the pair is set 120° apart.
    tangent = rotated(box(0, _SHAFT - _DEPTH, math.sqrt(_DEPTH * (2 * _SHAFT - _DEPTH)), _SHAFT), 60)
    splines = [
        point
        for turn in range(0, 360, 60)
        for point in rotated(notched_circle(6.3, 3.2, 8.4)[-2:] + arc((0, 0), 6.3, 105, 135), turn)
    ]
    return arranged(
        [
            (_assembly(notched_circle(_SHAFT, 4.4, 5.4), [box(-2.2, 5.4, 2.2, 9)]), "Sunk"),
            (_assembly(arc((0, 0), _SHAFT), [box(-2.4, 7.1, 2.4, 9.6)]), "Flat saddle"),
            (
                _assembly(arc((0, 0), _SHAFT), [[*arc((0, 0), _SHAFT, 109, 71), (2.44, 9.6), (-2.44, 9.6)]]),
                "Hollow saddle",
            ),
            (
                _assembly(arc((0, 0), _SHAFT), [tangent, mirrored(tangent, x=0)]),
                "Tangent",
            ),
            (_assembly(arc((0, 0), _SHAFT), [arc(polar(_SHAFT, 90), 1.8)]), "Round"),
            (_assembly(splines, []), "Splines"),
        ],
        columns=3,
        gap=4,
    )


def _assembly(shaft: list[Point], keys: list[list[Point]]) -> Sketch:
    sketch = Sketch(0.75)
    sketch.circle((0, 0), _HUB, hatch=-45)
    sketch.shape(shaft, hatch=45, hatch_gap=1.1)
    for key in keys:
        sketch.shape(key, fill=DARK)
    return sketch
