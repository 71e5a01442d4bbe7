"""Open and crossed belt drives, and the sections of a flat belt and a V-belt."""

from __future__ import annotations

from workings.authoring.plugin import DARK, Data, Picture, Sketch, arranged, box, break_line, mirrored

from ._belt import belt_drive

_RADII, _CENTRES = (8.5, 13), 46


def draw(_: Data) -> Picture:
    panels = [(_drive(crossed=False), "Open drive"), (_drive(crossed=True), "Crossed drive")]
    return arranged([*panels, (_flat(), "Flat belt on its rim"), (_vee(), "V-belt in its groove")], 2, 7)


def _drive(*, crossed: bool) -> Sketch:
    sketch = Sketch()
    belt_drive(sketch, _RADII, _CENTRES, crossed=crossed, names=("", "") if crossed else ("Tight side", "Slack side"))
    for x, radius, name in zip((0, _CENTRES), _RADII, ("Driver", "Driven"), strict=True):
        sketch.label((x, -radius - 2.5), name, 270)
    return sketch


def _flat() -> Sketch:
    sketch = Sketch()
    sketch.shape(
        [(-14, 0), (14, 0), (14, -3), (2.5, -4), *break_line((2.5, -9), (-2.5, -9), 0.5), (-2.5, -4), (-14, -3)],
        hatch=45,
    )
    sketch.shape(box(-11, 0, 11, 2), fill=DARK)
    return sketch


def _vee() -> Sketch:
    sketch = Sketch()
    side = [(2.2, -7.5), (5.66, 2), (10, 2)]
    sketch.shape([*side, *break_line((10, -11), (-10, -11), 0.5), *mirrored(side, x=0)], hatch=45)
    belt = [(3.1, -5), (5.66, 2)]
    sketch.shape(belt + mirrored(belt, x=0), fill=DARK)
    return sketch
