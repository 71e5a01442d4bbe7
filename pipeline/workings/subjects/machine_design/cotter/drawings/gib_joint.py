"""Gib and cotter joint for square rods."""

from __future__ import annotations

from workings.authoring.plugin import DARK, LIGHT, Data, Picture, Sample, Sketch, arranged, box, break_line, mirrored

from ...shared.parts import rods

SAMPLE: dict[str, Sample] = {"x": 40, "t": 10, "b_1": 38, "b": 31, "t_1": 20, "l_1": 26, "l_2": 24}


def draw(data: Data) -> Picture:
    x = data["x"]
    length = data["l_1"] + data["b"] + data["b_1"] + data["l_2"] + 3.3 * x
    top = 1.5 * x if data.is_symbolic else _half_depth(data) + data["t_1"] + 0.7 * x
    scale = min(21 / top, 106 / (length + x))
    return arranged(
        [(_along(Sketch(scale), data, top), ""), (_across(Sketch(scale), data, top), "")], gap=3, level=True
    )


def _half_depth(data: Data) -> float:
    """Of the rod's end, which may be enlarged."""
    return data["h" if data.switch("is_enlarged") else "x"] / 2


def _along(sketch: Sketch, data: Data, top: float) -> Sketch:
    """The cotter meets the gib at x = 0."""
    x, cotter, gib = data["x"], -data["b"], data["b_1"]
    r, inner, gap = x / 2, _half_depth(data), 0.1 * x
    outer = inner + data["t_1"]
    rod_end, strap_end = cotter - data["l_1"], gib + data["l_2"]
    back = rod_end - gap - 0.6 * x
    left, right = back - 1.4 * x, strap_end + 1.2 * x + inner - r
    for root, tip in ((back, left), (strap_end, right)):
        sketch.shape([(root, r), (root, -r), *break_line((tip, -r), (tip, r), sketch.mm(0.8))])
    sketch.shape(box(cotter - gap, -outer, strap_end, outer))
    arm = [(back - 0.6 * x, r), (back - 0.4 * x, r), (back, outer), (cotter - gap, outer), (cotter - gap, inner)]
    rods.sectioned(sketch, [*arm, (rod_end - gap, inner)], 45)
    sketch.shape(box(rod_end, -inner, cotter, inner), hatch=-45)
    neck = strap_end + gap + inner - r
    shoulder = [(neck + 0.3 * x, r), (neck, r), (strap_end + gap, inner)]
    rods.sectioned(sketch, [*shoulder, (gib + min(gap, data["l_2"] / 2), inner)], -45)
    for sign in (1, -1):
        sketch.shape(box(gib, sign * inner, strap_end, sign * outer), hatch=45)
    hook, head = gib + min(0.25 * x, 0.6 * data["l_2"]), outer + 0.25 * x
    half = [(-rods.TAPER * head, head), (hook, head), (hook, outer), (gib, outer)]
    sketch.shape(half + mirrored(half, y=0), fill=DARK)
    rods.wedge(sketch, cotter, 0, 2 * top)
    sketch.centre_line((left, 0), (right, 0), 1)
    rods.pull(sketch, data, left, right)
    sketch.width((cotter, 0), (0, 0), data.label("b"), "above", 0.8, clear=top)
    sketch.width((0, 0), (gib, head), data.label("b_1"), "above", 0.8, clear=top)
    sketch.width((rod_end, -inner), (cotter, -inner), data.label("l_1"), "below", 0.9, clear=-top)
    sketch.width((gib, -head), (strap_end, -outer), data.label("l_2"), "below", 0.9, clear=-top)
    if data.is_symbolic:
        sketch.leader((back + gap, outer), "Strap", 130, 6)
        sketch.leader((cotter + gap, (outer + top) / 2), "Cotter", 140, 8, end="dot")
        sketch.leader((hook, (head + outer) / 2), "Gib", 30, 7)
        sketch.leader((right - 0.5 * x, -r), "Rod", -70, 6)
    return sketch


def _across(sketch: Sketch, data: Data, top: float) -> Sketch:
    r, half = data["x"] / 2, data["t"] / 2
    inner = _half_depth(data)
    outer = inner + data["t_1"]
    sketch.shape(box(-r, -outer, r, outer), hatch=45)
    sketch.shape(box(-r, -inner, r, inner), hatch=-45)
    sketch.shape(box(-half, -top, half, top), fill=LIGHT)
    sketch.centre_line((-r, 0), (r, 0))
    sketch.width((-half, top), (half, top), data.label("t"), "above", 0.8)
    sketch.width((-r, -outer), (r, -outer), data.label("x"), "below", 0.9)
    sketch.height((r, inner), (r, outer), data.label("t_1"), "right", 0.9)
    sketch.height((r, -inner), (r, inner), data.label("h" if inner > r else "x"), "right", 0.9)
    return sketch
