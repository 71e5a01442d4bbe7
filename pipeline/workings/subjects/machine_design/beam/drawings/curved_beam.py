"""The curved beam, with section XX and its stresses."""

from __future__ import annotations

from workings.authoring.plugin import (
    CENTRE,
    DASHED,
    LIGHT,
    MEDIUM,
    THIN,
    Data,
    Picture,
    Sample,
    Sketch,
    arc,
    arranged,
)

from ...shared.parts.stresses import in_stress_units, with_sense
from ._section import draw_section, upper_half

SAMPLE: dict[str, Sample] = {
    **{"section": "trapezium", "b_i": 80, "b_o": 40, "h": 120, "R_i": 60, "R_o": 180, "R": 113.3, "R_n": 103.4},
    **{"P": 1, "sigma_i": 63, "sigma_o": -28},
}
_DEEPEST, _WIDEST, _STRESS_HEIGHT = 36, 24, 20
_INNER, _OUTER = 9, 16


def draw(data: Data) -> Picture:
    return in_stress_units(data, arranged([(_member(data), ""), (_stresses(data), "")], gap=3))


def _member(data: Data) -> Sketch:
    """Not to scale. The centre of curvature is at the origin."""
    sketch = Sketch()
    offset = data.get("x", data["R_i"]) / data["R_i"]
    line = _INNER - _INNER * min(max(offset, 0.85), 1.8)
    tip = min(line, 0) - 3
    inner = [(tip, -_INNER), *arc((0, 0), _INNER, -90, 90), (tip, _INNER)]
    sketch.shape([*inner, (tip, _OUTER), *arc((0, 0), _OUTER, 90, -90), (tip, -_OUTER)], fill=LIGHT)
    sketch.line([(_INNER - 2, 0), (_OUTER + 2, 0)], MEDIUM)
    sketch.text((_OUTER + 2, 0), "X", 0)
    sketch.text((_INNER - 2, 0), "X", 180)
    sketch.dot((0, 0), 0.4)
    sketch.arrow((0, 0), (0.707 * _INNER, 0.707 * _INNER), pen=THIN)
    sketch.leader((0.707 * _INNER, 0.707 * _INNER), data.label("R_i"), 60, 13, end="dot")
    if "P" in data:
        pushes = data["P"] < 0
        sketch.centre_line((line, -_OUTER), (line, _OUTER), 0)
        for way in (1, -1):
            words = data.label("P") if way > 0 else data.symbol("P")
            sketch.force((line, way * _OUTER), 90 * way + 180 * pushes, words, 9, pushes=pushes)
        if "x" in data:
            sketch.width((line, -_OUTER), (_INNER, 0), data.label("x"), "below", 0, clear=-_OUTER - 4.5)
    else:
        turn = (250, 110) if data["M"] > 0 else (110, 250)
        middle = (_INNER + _OUTER) / 2
        sketch.moment((tip, middle), 5.5, *turn)
        sketch.moment((tip, -middle), 5.5, *turn[::-1])
        sketch.label((tip - 3, middle + 5.5), data.symbol("M"), 90)
        sketch.label((tip - 3, -middle - 5.5), data.symbol("M"), 270)
    return sketch


def _stresses(data: Data) -> Sketch:
    sketch, half = Sketch(), upper_half(data)
    depth, width = half[-1][0], 2 * max(y for _, y in half)
    across = min(_DEEPEST, max(_WIDEST * depth / width, _WIDEST))
    top = draw_section(sketch, data, across, _WIDEST)
    inner, outer, r_i, r_o = data["sigma_i"], data["sigma_o"], data["R_i"], data["R_o"]
    scale = _STRESS_HEIGHT / ((max(inner, outer, 0) - min(inner, outer, 0)) or 1)
    base = -top - 4 - scale * max(inner, outer, 0)

    def height(share: float) -> float:
        """The stress is linear in 1/r."""
        along = (1 / (r_i + share * depth) - 1 / r_i) / (1 / r_o - 1 / r_i)
        return base + scale * (inner + along * (outer - inner))

    curve = [(across * step / 32, height(step / 32)) for step in range(33)]
    sketch.shape([(0, base), *curve, (across, base)], MEDIUM, fill=LIGHT)
    for x, y in curve[4:-1:4]:
        sketch.line([(x, base), (x, y)], THIN)
    foot = -top - 6 - _STRESS_HEIGHT
    for name, pen, side in (("R_n", DASHED, 180), ("R", CENTRE, 0)):
        x = across * (data[name] - r_i) / depth
        sketch.line([(x, top + 1), (x, foot - 3)], pen)
        # The working carries these radii to seven figures, which a drawing does not need.
        amount = f" = {data.amount(data[name])}" if data.shows(name) else ""
        sketch.text((x, foot - 3), data.symbol(name) + amount, side)
    sketch.label((0, (base + curve[0][1]) / 2), with_sense(data, "sigma_i"), 180)
    sketch.label((across, (base + curve[-1][1]) / 2), with_sense(data, "sigma_o"), 0)
    return sketch
