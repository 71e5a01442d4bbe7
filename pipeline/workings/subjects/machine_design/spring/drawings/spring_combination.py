"""The arrangement of the springs."""

from __future__ import annotations

from workings.authoring.plugin import DARK, Data, Picture, Sample, Sketch, arranged, box

from ._coil import Coil, plate

SAMPLE: dict[str, Sample] = {"rates": [20, 30]}
_WIRE, _MEAN, _PLATE = 1.0, 8.0, 1.6


def draw(data: Data) -> Picture:
    if data.is_symbolic:
        return arranged([(_series(data), "In series"), (_parallel(data), "In parallel")], gap=6)
    return (_series(data) if data.choice("arrangement") == "series" else _parallel(data)).finish()


def _stiffness(data: Data, number: int) -> str:
    return data.label(f"k_{number}")


def _series(data: Data) -> Sketch:
    sketch, count = Sketch(), len(data.items("rates"))
    length, reach = min(14 if data.is_symbolic else 24, 118 / count - _PLATE), _MEAN / 2 + 2
    for i in range(count):
        left = i * (length + _PLATE)
        Coil(_WIRE, _MEAN, max(2, length // 4), length, foot=(left, 0), lying=True).draw(sketch)
        sketch.shape(box(left + length, -reach, left + length + _PLATE, reach), fill=DARK)
        # Narrow springs take turns above and below, and keep only their symbols if even that is not enough.
        side = -1 if count > 3 and i % 2 else 1
        words = _stiffness(data, i + 1) if count <= 8 else data.symbol(f"k_{i + 1}")
        sketch.label((left + length / 2, side * (reach + 2.5 * (i == 0 and count > 3))), words, 90 * side)
    sketch.ground((0, reach + 1.5), (0, -reach - 1.5))
    sketch.force((count * (length + _PLATE), 0), 180, data.label("W"), 7, pushes=True)
    sketch.force((-2.2, 0), 0, data.symbol("W"), 6, pushes=True)
    return sketch


def _parallel(data: Data) -> Sketch:
    sketch, count = Sketch(), len(data.items("rates"))
    spacing, length = min(12 if data.is_symbolic else 30, 140 / count), 18
    for i in range(count):
        Coil(_WIRE, _MEAN, 4, length, foot=(i * spacing, 0)).draw(sketch)
        words = _stiffness(data, i + 1) if count <= 8 else data.symbol(f"k_{i + 1}")
        sketch.text((i * spacing, -3 - 4.5 * (count > 4 and i % 2)), words, 270)
    width = (count - 1) * spacing
    sketch.ground((-_MEAN, 0), (width + _MEAN, 0))
    plate(sketch, (width / 2, length), width + 2 * _MEAN - 2)
    sketch.force((width / 2, length + _PLATE), 270, data.label("W"), 7, pushes=True)
    return sketch
