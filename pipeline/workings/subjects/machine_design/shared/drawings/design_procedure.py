"""General procedure in machine design."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, MEDIUM, Data, Sketch, box

_STEPS = (
    "Recognition of need",
    "Synthesis (mechanism)",
    "Analysis of forces",
    "Material selection",
    "Design of elements",
    "Modification",
    "Detailed drawing",
    "Production",
)
_HALF_WIDTH, _HALF_HEIGHT, _PITCH = 18, 2.6, 8.4


def draw(_: Data) -> Sketch:
    sketch = Sketch()
    for index, step in enumerate(_STEPS):
        y = -index * _PITCH
        sketch.shape(box(-_HALF_WIDTH, y - _HALF_HEIGHT, _HALF_WIDTH, y + _HALF_HEIGHT), MEDIUM, fill=LIGHT + 0.07)
        sketch.text((0, y), step)
        if index:
            sketch.arrow((0, y + _PITCH - _HALF_HEIGHT), (0, y + _HALF_HEIGHT))
    check, material, side = -5 * _PITCH, -3 * _PITCH, _HALF_WIDTH + 5
    sketch.line([(_HALF_WIDTH, check), (side, check), (side, material)], MEDIUM)
    sketch.arrow((side, material), (_HALF_WIDTH, material))
    sketch.text((side + 0.5, (check + material) / 2), "If unsafe or costly", 0, upright=True)
    return sketch
