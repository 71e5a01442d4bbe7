"""Stress-strain curves in a tensile test (not to scale)."""

from __future__ import annotations

import math

from workings.authoring.plugin import HIDDEN, Data, Picture, Point, Sketch, arranged

_HEIGHT = 50
# Each point, with the side on which its letter goes.
_POINTS: dict[str, tuple[Point, float]] = {
    "A": ((5.7, 20), 170),
    "B": ((7, 24), 170),
    "C": ((11.5, 32), 90),
    "D": ((15, 28), 270),
    "E": ((52, 45), 90),
    "F": ((70, 36), 0),
}
_NAMES = (
    "proportional limit",
    "elastic limit",
    "upper yield point",
    "lower yield point",
    "ultimate stress",
    "fracture",
)


def draw(_: Data) -> Picture:
    return arranged([(_ductile(), "Ductile: mild steel"), (_brittle(), "Brittle: cast iron")], level=True)


def _axes(width: float) -> Sketch:
    sketch = Sketch()
    sketch.arrow((0, 0), (width, 0))
    sketch.arrow((0, 0), (0, _HEIGHT), r"Stress $\sigma$")
    sketch.text((width - 6, -1), r"Strain $\varepsilon$", 270)
    sketch.label((0, 0), "O", 225)
    return sketch


def _level(sketch: Sketch, point: Point, text: str) -> None:
    sketch.line([(0, point[1]), point], HIDDEN)
    sketch.text((0, point[1]), text, 180)


def _ductile() -> Sketch:
    sketch = _axes(78)
    a, b, c, d, e, f = (point for point, _ in _POINTS.values())
    shares = [step / 24 for step in range(25)]
    yielding = [(0, 0), a, b, (9.4, 30), (10.4, 31.5), c, (12.4, 31.4), (13.8, 28.8), d]
    hardening = [(22 + (e[0] - 22) * u, d[1] + (e[1] - d[1]) * math.sin(math.pi / 2 * u)) for u in shares]
    necking = [(e[0] + (f[0] - e[0]) * u, e[1] - (e[1] - f[1]) * u**2.2) for u in shares]
    sketch.line(yielding + hardening + necking)
    _level(sketch, e, "$S_{ut}$")
    _level(sketch, d, "$S_{yt}$")
    for letter, (point, side) in _POINTS.items():
        sketch.dot(point)
        sketch.label(point, letter, side)
    key = "\n".join(f"{letter}  {name}" for letter, name in zip(_POINTS, _NAMES, strict=True))
    sketch.text((47, 15), key, align="left")
    return sketch


def _brittle() -> Sketch:
    sketch = _axes(38)
    curve = [(step * 0.55, 40 * (1 - math.exp(-step / 19))) for step in range(21)]
    sketch.line(curve)
    _level(sketch, curve[-1], "$S_{ut}$")
    sketch.dot(curve[-1])
    sketch.label(curve[-1], "Fracture, with\nno yielding", 0)
    return sketch
