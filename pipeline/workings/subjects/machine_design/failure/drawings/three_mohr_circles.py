"""Mohr's circles of stress."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, Data, Picture, Sample, Sketch, arc

from ...shared.parts.stresses import in_stress_units, valued

SAMPLE: dict[str, Sample] = {"sigma_1": 120, "sigma_2": 60, "sigma_3": -40}
_SPAN = 46


def draw(data: Data) -> Picture:
    names = sorted(SAMPLE, key=lambda name: data[name])
    low, high = data[names[0]], data[names[2]]
    scale = _SPAN / ((max(high, 0) - min(low, 0)) or 1)
    left, middle, right = (data[name] * scale for name in names)
    sketch = Sketch()
    for start, end, fill in ((left, right, LIGHT), (left, middle, 1), (middle, right, 1)):
        if end > start:
            sketch.shape(arc(((start + end) / 2, 0), (end - start) / 2, 0, 180), fill=fill)
    sketch.arrow((min(left, 0) - 3, 0), (max(right, 0) + 7, 0), r"$\sigma$")
    sketch.arrow((0, 0), (0, max((right - left) / 2, 6) + 4), r"$\tau$")
    for name, side in zip(names, (235, 270, 305), strict=True):
        sketch.dot((data[name] * scale, 0), 0.7)
        sketch.leader((data[name] * scale, 0), valued(data, name), side, 8 if side == 270 else 4, end="dot")
    return in_stress_units(data, sketch.finish())
