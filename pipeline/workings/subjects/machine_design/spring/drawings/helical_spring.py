"""The helical spring, cut along its axis."""

from __future__ import annotations

import math
from dataclasses import replace

from workings.authoring.plugin import DARK, Data, Picture, Sample, Sketch, box, with_footnote

from ._coil import MOST_COILS, Coil

SAMPLE: dict[str, Sample] = {"d": 6, "D": 40, "n": 7, "L_f": 110, "p": 14}
_ENDS = {
    "squared-ground": "squared and ground ends",
    "squared": "squared ends",
    "plain-ground": "plain ground ends",
    "plain": "plain ends",
}


def draw(data: Data) -> Picture:
    coil = _coil(data)
    outside, offset = coil.mean + coil.d, data.get("e", 0)
    sketch = Sketch.fitting(coil.length, max(outside, outside / 2 + offset), (82 if offset else 96, 36))
    coil.draw_cut(sketch)
    sketch.centre_line((0, 0), (coil.length, 0))
    last = math.floor(coil.turns)
    sketch.height(coil.centre(0), coil.centre(0.5), data.label("D"), "left", clear=0)
    if data.shows("D_o"):
        top, bottom = (coil.centre(0)[0], outside / 2), (coil.centre(0.5)[0], -outside / 2)
        sketch.height(top, bottom, data.label("D_o"), "left", 2, clear=0)
    if "L_f" in data:
        ends = (0, -coil.mean / 2), (coil.length, -coil.mean / 2)
        sketch.width(*ends, data.label("L_f"), "below", clear=-outside / 2)
    if "p" in data and last >= 1:
        first = min(max(1, last // 2 - 2), last - 1)
        sketch.width(coil.centre(first), coil.centre(first + 1), data.label("p"), clear=outside / 2)
    sketch.leader((coil.centre(max(0, last - 1))[0], outside / 2), data.label("d"), 60, 6)
    _load(sketch, data, coil, offset)
    return with_footnote(sketch.finish(), _count(data, coil))


def _coil(data: Data) -> Coil:
    d = data["d"]
    mean = data["D"] if "D" in data or "C" not in data else data["C"] * d
    n = data.get("n", 6)
    coil = Coil(d, mean, min(n, MOST_COILS), 0, data.choice("ends", "squared-ground"), lying=True)
    usual = max(0.7 * d * n, 0.15 * mean * n, min(1.15 * data.get("delta", 0), 0.6 * mean * n))
    opening = data["L_f"] - replace(coil, active=n).solid_length if "L_f" in data else usual
    return replace(coil, length=coil.solid_length + max(opening, 0) * coil.active / n)


def _load(sketch: Sketch, data: Data, coil: Coil, offset: float) -> None:
    face, reach = coil.length + sketch.mm(1.6), (coil.mean + coil.d) / 2 + sketch.mm(1)
    sketch.shape(box(coil.length, -reach, face, max(reach, offset + sketch.mm(1))), fill=DARK)
    if not offset:
        sketch.force((face, 0), 180, data.label("W"), pushes=True)
        return
    sketch.centre_line((face, 0), (face + sketch.mm(7), 0))
    sketch.force((face, offset), 180, data.label("W_safe" if "W_safe" in data else "W"), 15, pushes=True)
    sketch.height((face, 0), (face, offset), data.label("e"), clear=face)


def _count(data: Data, coil: Coil) -> str:
    if not data.shows("n"):
        return "" if data.is_symbolic else "The number of coils is not known"
    total = data["n"] + coil.turns - coil.active
    shortened = f" (only {coil.turns:g} are drawn)" if data["n"] > MOST_COILS else ""
    return f"Coils: {data['n']:g} active, {total:g} in all{shortened}; {_ENDS[coil.ends]}"
