"""The shaft with its loads, and its section."""

from __future__ import annotations

from workings.figures.data import Data, Sample
from workings.figures.drawings.shafts._parts import crossed_centre_lines, round_bar
from workings.figures.kit import HIDDEN, Picture, Sketch, arc, arranged

SAMPLE: dict[str, Sample] = {"d": 50, "T": 1, "M": 1}


def draw(data: Data) -> Picture:
    d, bore = data["d"], data.get("d_i", 0)
    return arranged([(_side(data, d, bore), ""), (_section(data, d, bore), "")], gap=5, level=True)


def _side(data: Data, d: float, bore: float) -> Sketch:
    sketch = Sketch(18 / d)
    half = 1.5 * d
    round_bar(sketch, -half, half, d)
    for y in (bore / 2, -bore / 2) if bore else ():
        sketch.line([(-half + d / 8, y), (half - d / 8, y)], HIDDEN)
    if data.get("T", 0):
        sketch.moment((-0.6 * half, 0), 0.78 * d, 125, -125, squash=0.35)
        sketch.moment((0.6 * half, 0), 0.78 * d, -125, 125, squash=0.35)
        sketch.label((-0.6 * half, 0.8 * d), data.label("T"), 90)
    if data.get("M", 0):
        for centre, start, end in ((-half + 0.25 * d, 235, 125), (half - 0.25 * d, -55, 55)):
            sketch.moment((centre, 0), 0.85 * d, start, end)
        sketch.label((half - 0.2 * d, -0.8 * d), data.label("M"), 270)
    if load := data.get("F", 0):
        for side, direction in ((-1, 180), (1, 0)):
            way = direction if load > 0 else direction + 180
            sketch.force((side * (half + 0.72 * d), 0), way, length=8, pushes=load < 0)
        sketch.label((-half - 0.95 * d, -0.1 * d), data.symbol("F"), 270)
    return sketch


def _section(data: Data, d: float, bore: float) -> Sketch:
    sketch = Sketch(18 / d)
    sketch.shape(arc((0, 0), d / 2), hatch=45, holes=[arc((0, 0), bore / 2)] if bore else [])
    crossed_centre_lines(sketch, d / 2)
    sketch.width((-d / 2, 0), (d / 2, 0), data.label("d"), "below", 1.3)
    if bore:
        sketch.width((-bore / 2, 0), (bore / 2, 0), data.label("d_i"), "above")
    return sketch
