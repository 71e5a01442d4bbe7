"""Helical spring."""

from __future__ import annotations

import math
from dataclasses import replace

from workings.authoring.plugin import Data, Picture, Sample, Sketch, with_footnote

from ._coil import MOST_COILS, Coil
from ._loading import BETWEEN_VIEWS, between_plates, deflection, mark_deflection

SAMPLE: dict[str, Sample] = {"d": 6, "D": 40, "n": 7, "L_f": 110, "p": 14, "delta": 35}
_ENDS = {
    "squared-ground": "squared and ground ends",
    "squared": "squared ends",
    "plain-ground": "plain ground ends",
    "plain": "plain ends",
}


def draw(data: Data) -> Picture:
    mean = data["D"] if "D" in data or "C" not in data else data["C"] * data["d"]
    ends, square = data.choice("ends", "squared-ground"), data.choice("section") == "square"
    coil = Coil(data["d"], mean, data.get("n", 0), 0, ends, lying=True, square=square)
    is_whole = "L_f" in data and "n" in data and data["n"] <= MOST_COILS
    picture = (_free_and_loaded(data, coil) if is_whole else _broken(data, coil)).finish()
    return with_footnote(picture, _count(data, coil)) if data.shows("n") else picture


def _free_and_loaded(data: Data, coil: Coil) -> Sketch:
    free = replace(coil, length=max(data["L_f"], coil.solid_length))
    radius = (coil.mean + coil.d) / 2
    sketch = Sketch.fitting(free.length, max(2 * radius, data.get("e", 0)), (56, 17))
    free.draw_cut(sketch)
    sketch.centre_line((0, 0), (free.length, 0))
    sketch.height((free.length, -coil.mean / 2), (free.length, coil.mean / 2), data.diameter("D"), clear=free.length)
    if data.switch("by_outside"):
        sketch.height((0, radius), (0, -radius), data.diameter("D_o"), "left", 0.8, clear=0)
    sketch.width((0, -coil.mean / 2), (free.length, -coil.mean / 2), data.label("L_f"), "below", clear=-radius)
    last = math.floor(free.turns)
    if "p" in data and last >= 1:
        first = min(max(1, last // 2 - 3), last - 1)
        sketch.width(free.centre(first), free.centre(first + 1), data.label("p"), level=0.6, clear=radius)
    sketch.leader((free.centre(max(0, last - 1))[0], radius), _wire_label(data, coil), 60, 4)
    closes_by, label = deflection(data, data.get("k", 0))
    length = max(free.length - (closes_by or (free.length - coil.solid_length) / 2), coil.solid_length)
    axis = -radius - max(radius, data.get("e", 0)) - sketch.mm(BETWEEN_VIEWS)
    replace(coil, length=length, foot=(0, axis)).draw_cut(sketch)
    sketch.centre_line((0, axis), (length, axis), 0)
    between_plates(sketch, data, length, radius, axis)
    if closes_by and free.length - closes_by >= coil.solid_length:
        mark_deflection(sketch, label, free.length, length, axis - radius)
    return sketch


def _broken(data: Data, coil: Coil) -> Sketch:
    """The conventional view of a loaded spring: a few coils at each end, and centre lines for the rest."""
    radius, pitch = (coil.mean + coil.d) / 2, max(1.5 * coil.d, 0.16 * coil.mean)
    piece = replace(coil, active=2.5, ends="unstated", length=2.5 * pitch + coil.d)
    sketch = Sketch.fitting(2 * piece.length, max(2 * radius, radius + data.get("e", 0)), (34, 20))
    gap = sketch.mm(15)
    length = 2 * piece.length + gap
    piece.draw_cut(sketch)
    replace(piece, foot=(piece.length + gap, 0)).draw_cut(sketch)
    for y in (coil.mean / 2, -coil.mean / 2):
        sketch.centre_line((piece.length, y), (piece.length + gap, y), 0)
    for start in (0, piece.length + gap):
        sketch.centre_line((start, 0), (start + piece.length, 0), 1.5)
    x = piece.length + 0.6 * gap
    sketch.height((x, -coil.mean / 2), (x, coil.mean / 2), data.diameter("D"), "left", 0, clear=x)
    sketch.leader((piece.centre(1)[0], radius), _wire_label(data, coil), 60, 4)
    between_plates(sketch, data, length, radius)
    return sketch


def _count(data: Data, coil: Coil) -> str:
    if coil.ends not in _ENDS:
        return f"Active coils: {coil.active:g}"
    return f"Coils: {coil.active:g} active, {coil.turns:g} total; {_ENDS[coil.ends]}"


def _wire_label(data: Data, coil: Coil) -> str:
    return data.label("d") if coil.square else data.diameter("d")
