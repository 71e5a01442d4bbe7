"""The bar and its loads."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sample, Sketch

from ...shared.parts.shafts import round_bar

SAMPLE: dict[str, Sample] = {"d": 40, "P": 1, "V": 1, "M": 1, "T": 1}
_LENGTH, _RADIUS = 38, 5.5


def draw(data: Data) -> Sketch:
    sketch = Sketch()
    round_bar(sketch, 0, _LENGTH, 2 * _RADIUS, broken=(True, False))
    sketch.height((5, -_RADIUS), (5, _RADIUS), data.diameter("d"), "left", 1, clear=0)
    if data.get("T", 0):
        sketch.moment((14, 0), _RADIUS + 3.5, 100, -100, squash=0.35)
        sketch.label((14, -_RADIUS - 3.5), data.label("T"), 270)
    if data.get("V", 0):
        sketch.force((_LENGTH - 8, _RADIUS), 270, data.label("V"), 9, pushes=True)
    if data.get("M", 0):
        sketch.moment((_LENGTH - 5, 0), 10, 55, -55)
        sketch.label((_LENGTH + 3, 7), data.label("M"), 20)
    if load := data.get("P", 0):
        sketch.force((_LENGTH, 0), 0 if load > 0 else 180, length=13, pushes=load < 0)
        sketch.label((_LENGTH + 8, -1), data.label("P").replace("= -", "= "), 315)
    return sketch
