"""Concentric springs."""

from __future__ import annotations

import math
from dataclasses import replace

from workings.authoring.plugin import LIGHT, Data, Picture, Sample, Sketch, with_footnote

from ._coil import MOST_COILS, Coil
from ._loading import BETWEEN_VIEWS, between_plates, deflection, mark_deflection

SAMPLE: dict[str, Sample] = {"d_1": 9, "D_1": 54, "n_1": 5, "d_2": 6, "D_2": 36, "n_2": 8, "delta": 35}


def draw(data: Data) -> Picture:
    closes_by, label = deflection(data, data.get("k_1", 0) + data.get("k_2", 0))
    outer, inner = _pair(data, closes_by)
    radius, free = max(outer.mean + outer.d, inner.mean + inner.d) / 2, outer.length
    sketch = Sketch.fitting(free, 2 * radius, (56, 21))
    _cut(sketch, outer, inner)
    _dimension(sketch, data, outer, inner, radius)
    axis = -2 * radius - sketch.mm(BETWEEN_VIEWS)
    length = max(free - _share_drawn(data) * closes_by, outer.solid_length, inner.solid_length)
    _cut(sketch, *(replace(coil, length=min(coil.length, length), foot=(0, axis)) for coil in (outer, inner)))
    sketch.centre_line((0, axis), (length, axis), 0)
    between_plates(sketch, data, length, radius, axis)
    if length < free:
        mark_deflection(sketch, label, free, length, axis - radius)
    if not (data.shows("n_1") and data.shows("n_2")):
        return sketch.finish()
    shortened = " (drawn shortened)" if _share_drawn(data) < 1 else ""
    return with_footnote(sketch.finish(), f"Active coils: {data['n_1']:g} outer, {data['n_2']:g} inner{shortened}")


def _cut(sketch: Sketch, outer: Coil, inner: Coil) -> None:
    outer.draw_cut(sketch)
    inner.draw_cut(sketch, -45, LIGHT)


def _dimension(sketch: Sketch, data: Data, outer: Coil, inner: Coil, radius: float) -> None:
    free = outer.length
    sketch.centre_line((0, 0), (free, 0))
    sketch.height(outer.centre(0), outer.centre(0.5), data.diameter("D_1"), "left", clear=0)
    sketch.height((inner.length, -inner.mean / 2), (inner.length, inner.mean / 2), data.diameter("D_2"), clear=free)
    if "L_f" in data:
        sketch.width((0, -outer.mean / 2), (free, -outer.mean / 2), data.label("L_f"), "below", clear=-radius)
    elif inner.length < free:
        ends = (inner.length, -inner.mean / 2), (free, -outer.mean / 2)
        sketch.width(*ends, data.label("head_start"), "below", 0.8, clear=-radius)
    turn = math.floor(outer.turns * 0.3)
    sketch.leader((outer.centre(turn)[0], (outer.mean + outer.d) / 2), data.diameter("d_1"), 110, 4)
    # The inner wire is reached through the gap between two coils of the outer.
    opening = outer.centre(math.floor(outer.turns * 0.65) + 0.5)[0]
    wires = [inner.centre(whole + 0.5) for whole in range(math.ceil(inner.turns))]
    x, y = min(wires, key=lambda centre: abs(centre[0] - opening))
    sketch.leader((x, y + inner.d / 2), data.diameter("d_2"), 80, (radius - y) * sketch.scale + 3)


def _share_drawn(data: Data) -> float:
    return min(1, MOST_COILS / max(data["n_1"], data["n_2"]))


def _pair(data: Data, closes_by: float) -> tuple[Coil, Coil]:
    """They are wound in opposite hands, so that they cannot lock together."""
    ends, head_start = data.choice("ends", "squared-ground"), data.get("head_start", 0)
    share = _share_drawn(data)
    outer, inner = (
        Coil(
            data[f"d_{i}"],
            data[f"D_{i}"],
            data[f"n_{i}"] if share == 1 else math.ceil(share * data[f"n_{i}"]),
            0,
            ends,
            lying=True,
            hand=hand,
        )
        for i, hand in ((1, 1), (2, -1))
    )
    solid = max(outer.solid_length, inner.solid_length + head_start)
    usual = 1.25 * solid + min(share * closes_by, 2 * solid)
    length = max(solid, share * data["L_f"]) if "L_f" in data else usual
    return replace(outer, length=length), replace(inner, length=length - head_start)
