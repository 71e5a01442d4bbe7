"""Concentric springs in section, wound in opposite hands so that they cannot lock together."""

from __future__ import annotations

import math
from dataclasses import replace

from workings.authoring.plugin import DARK, LIGHT, Data, Picture, Sample, Sketch, box, with_footnote

from ._coil import MOST_COILS, Coil

SAMPLE: dict[str, Sample] = {"d_1": 9, "D_1": 54, "n_1": 5, "d_2": 6, "D_2": 36, "n_2": 8}


def draw(data: Data) -> Picture:
    outer, inner = _pair(data)
    radius, length = max(outer.mean + outer.d, inner.mean + inner.d) / 2, outer.length
    sketch = Sketch.fitting(length, 2 * radius, (92, 44))
    outer.draw_cut(sketch)
    inner.draw_cut(sketch, -45, LIGHT)
    sketch.centre_line((0, 0), (length, 0))
    face = length + sketch.mm(1.6)
    sketch.shape(box(length, -radius - sketch.mm(1), face, radius + sketch.mm(1)), fill=DARK)
    sketch.force((face, 0), 180, data.label("W"), pushes=True)
    sketch.height(inner.centre(0), inner.centre(0.5), data.label("D_2"), "left", clear=0)
    sketch.height(outer.centre(0), outer.centre(0.5), data.label("D_1"), "left", 2, clear=0)
    if "L_f" in data:
        sketch.width((0, -outer.mean / 2), (length, -radius), data.label("L_f"), "below")
    elif inner.length < length:
        sketch.width((inner.length, -inner.mean / 2), (length, -radius), data.label("head_start"), "below")
    turn = math.floor(outer.turns * 0.3)
    sketch.leader((outer.centre(turn)[0], (outer.mean + outer.d) / 2), data.label("d_1"), 110, 7)
    # The inner wire is reached through the gap between two coils of the outer.
    turn = math.floor(outer.turns * 0.65)
    opening = outer.centre(turn + 0.5)[0]
    wires = [inner.centre(whole + 0.5) for whole in range(math.ceil(inner.turns))]
    x, y = min(wires, key=lambda centre: abs(centre[0] - opening))
    sketch.leader((x, y + inner.d / 2), data.label("d_2"), 80, (radius - y) * sketch.scale + 4)
    if not (data.shows("n_1") and data.shows("n_2")):
        return sketch.finish()
    shortened = " (drawn shortened)" if _share_drawn(data) < 1 else ""
    return with_footnote(sketch.finish(), f"Active coils: {data['n_1']:g} outer, {data['n_2']:g} inner{shortened}")


def _share_drawn(data: Data) -> float:
    return min(1, MOST_COILS / max(data["n_1"], data["n_2"]))


def _pair(data: Data) -> tuple[Coil, Coil]:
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
    usual = solid + max(0.6 * solid, min(1.15 * data.get("delta", 0), 2 * solid))
    length = max(solid, share * data["L_f"]) if "L_f" in data else usual
    return replace(outer, length=length), replace(inner, length=length - head_start)
