"""Cone clutch (not to scale)."""

from __future__ import annotations

from workings.authoring.plugin import DARK, THIN, Data, Point, Sample, Sketch, mirrored, polar

from ...shared.parts.shafts import round_bar

SAMPLE: dict[str, Sample] = {"R_m": 120, "b": 70, "alpha": 15}
_MEAN, _SHAFT, _LINING = 17.0, 2.2, 1.1


def draw(data: Data) -> Sketch:
    sketch = Sketch()
    slope = min(max(data["alpha"], 10), 35)
    face = min(max(_MEAN * data.get("b", data["R_m"] / 2) / data["R_m"], 11), 17)
    small, large = polar(-face / 2, slope, (0, _MEAN)), polar(face / 2, slope, (0, _MEAN))
    back = _cup(sketch, small, large, slope)
    _cone(sketch, small, large)

    sketch.force((large[0] + 3, 4), 180, length=8, pushes=True)
    sketch.force((large[0] + 3, -4), 180, length=8, pushes=True)
    sketch.label((large[0] + 4, 6.5), data.label("P"), 0)
    sketch.force((0, -_MEAN), 90 - slope, data.label("P_n"), 10, pushes=True)
    sketch.distance(small, large, data.label("b"), 8)
    sketch.line([large, polar(15, slope, large)], THIN)
    sketch.line([large, polar(15, 0, large)], THIN)
    sketch.angle(large, 0, slope, "", 13)
    sketch.label(polar(15, slope / 2, large), data.label("alpha"), 0)
    sketch.height((0, _MEAN), (back - 6, 0), data.label("R_m"), "left", 0.7)
    if "D" in data:
        sketch.leader((large[0], -large[1]), data.diameter("D"), 0, 6)
        sketch.leader((small[0], -small[1]), data.diameter("d"), 200, 9)
    if data.is_symbolic:
        sketch.leader((back, -10), "Cup", 200, 5)
        sketch.leader((1.2, -10), "Cone", -10, 10)
    return sketch


def _cup(sketch: Sketch, small: Point, large: Point, slope: float) -> float:
    """The driving member. Returns the place of its back."""
    root = polar(-2.5, slope, small)
    back = root[0] - 2.5
    half = [(back, 0), (back, root[1] + 2), (large[0], large[1] + 2.8), large, root, (root[0], 0)]
    round_bar(sketch, back - 6, back, 2 * _SHAFT, broken=(True, False))
    sketch.shape(half + mirrored(half, y=0), hatch=45)
    return back


def _cone(sketch: Sketch, small: Point, large: Point) -> None:
    """The driven member, which slides on its shaft."""
    (left, low), (right, high) = small, large
    under = (low + high) / 2 - 3.2
    lining = [small, large, (right, high - _LINING), (left, low - _LINING)]
    rim = [
        (-1.2, under),
        (left, low - 3),
        (left, low - _LINING),
        (right, high - _LINING),
        (right, high - 3),
        (1.2, under),
    ]
    hub = [(1.2, 5), (right + 3, 5), (right + 3, _SHAFT), (-3, _SHAFT), (-3, 5), (-1.2, 5)]
    round_bar(sketch, -4, right + 15, 2 * _SHAFT, broken=(False, True))
    for half in (rim + hub, mirrored(rim + hub, y=0)):
        sketch.shape(half, hatch=-45, hatch_gap=1)
    for half in (lining, mirrored(lining, y=0)):
        sketch.shape(half, fill=DARK)
