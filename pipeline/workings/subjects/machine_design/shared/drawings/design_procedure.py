"""The steps of a design, and the loop back when a check fails."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, MEDIUM, Data, Sketch, box

_STEPS = (
    "State the need",
    "Choose the mechanism",
    "Find the forces",
    "Choose the material",
    "Size each element",
    "Check and modify",
    "Make the detail drawings",
    "Produce",
)
_HALF_WIDTH, _HALF_HEIGHT, _PITCH = 24, 2.9, 9.4


def draw(_: Data) -> Sketch:
    sketch = Sketch()
    for index, step in enumerate(_STEPS):
        y = -index * _PITCH
        sketch.shape(box(-_HALF_WIDTH, y - _HALF_HEIGHT, _HALF_WIDTH, y + _HALF_HEIGHT), MEDIUM, fill=LIGHT + 0.07)
        sketch.text((0, y), step)
        if index:
            sketch.arrow((0, y + _PITCH - _HALF_HEIGHT), (0, y + _HALF_HEIGHT))
    check, material, side = -5 * _PITCH, -3 * _PITCH, _HALF_WIDTH + 8
    sketch.line([(_HALF_WIDTH, check), (side, check), (side, material)], MEDIUM)
    sketch.arrow((side, material), (_HALF_WIDTH, material))
    sketch.text((side + 0.5, (check + material) / 2), "If unsafe\nor too costly", 0, align="left")
    return sketch
