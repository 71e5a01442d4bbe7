"""The shaft as a beam, with its deflection exaggerated."""

from __future__ import annotations

from workings.authoring.plugin import CENTRE, Data, Picture, Point, Sample, Sketch, arranged, moved

from ...shared.parts.shafts import movement, shaft_section

SAMPLE: dict[str, Sample] = {"d": 50}
_SPAN, _SAG, _RADIUS = 42, 6, 1.3


def draw(data: Data) -> Picture:
    sketch = Sketch()
    axis = [_on_axis(step / 40) for step in range(41)]
    sketch.shape(moved(axis, dy=_RADIUS) + moved(axis, dy=-_RADIUS)[::-1])
    sketch.line(axis, CENTRE)
    sketch.centre_line((0, 0), (_SPAN, 0))
    for x in (0, _SPAN):
        sketch.support((x, -_RADIUS))
    sketch.force((_SPAN / 2, _RADIUS - _SAG), 270, data.label("W"), 12, pushes=True)
    sketch.height((_SPAN / 2, -_SAG), (_SPAN, 0), movement(data, "delta"), "right", 1.2)
    sketch.width((0, -7), (_SPAN, -7), f"{data.label('l')} (not to scale)", "below")
    return arranged([(sketch, ""), (shaft_section(data, Sketch(13 / data["d"])), "")], gap=3)


def _on_axis(share: float) -> Point:
    nearer = min(share, 1 - share)
    return share * _SPAN, -_SAG * (3 * nearer - 4 * nearer**3)
