"""A curved beam's section, with the radius running to the right from the inner fibre."""

from __future__ import annotations

from workings.authoring.plugin import Data, Point, Sketch, arc, mirrored


def strips(data: Data) -> list[Point]:
    """The width and depth of each rectangle."""
    return [(width, depth) for width, depth in data.rows("strips")]


def upper_half(data: Data) -> list[Point]:
    """The outline above the axis of symmetry, in the part's millimetres."""
    section = data.choice("section")
    if section == "circle":
        return arc((data["d"] / 2, 0), data["d"] / 2, 180, 0)
    if section == "rectangle":
        return [(0, data["b"] / 2), (data["h"], data["b"] / 2)]
    if section == "trapezium":
        return [(0, data["b_i"] / 2), (data["h"], data["b_o"] / 2)]
    points, x = [], 0.0
    for width, depth in strips(data):
        points += [(x, width / 2), (x + depth, width / 2)]
        x += depth
    return points


def draw_section(sketch: Sketch, data: Data, across: float, highest: float) -> float:
    """`across` is its depth on the page. A very wide or narrow one is not to scale. Returns half its height."""
    half = upper_half(data)
    depth, widest = half[-1][0], max(y for _, y in half)
    top = min(max(widest * across / depth, 3), highest / 2)
    half = [(x * across / depth, y * top / widest) for x, y in half]
    sketch.shape(half + mirrored(half, y=0), hatch=45)
    sketch.centre_line((0, 0), (across, 0), 1.5)
    _dimension(sketch, data, half, top)
    return top


def _dimension(sketch: Sketch, data: Data, half: list[Point], top: float) -> None:
    section, (first, last) = data.choice("section"), (half[0], half[-1])
    if section == "strips":
        for index, (width, depth) in enumerate(strips(data)):
            start, end = half[2 * index], half[2 * index + 1]
            words = f"{data.amount(width)} × {data.amount(depth)}"
            sketch.leader(((start[0] + end[0]) / 2, start[1]), words, 120 - 70 * start[0] / last[0], 4)
        return
    sketch.width(first, last, data.diameter("d") if section == "circle" else data.label("h"), "above", 0.7, clear=top)
    if section != "circle":
        name = "b" if section == "rectangle" else "b_i"
        sketch.height((0, -first[1]), first, data.label(name), "left", 0.7, clear=0)
    if section == "trapezium" and last[1]:
        sketch.height((last[0], -last[1]), last, data.label("b_o"), "right", 0.7, clear=last[0])
