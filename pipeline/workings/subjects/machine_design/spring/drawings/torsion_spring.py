"""Torsion spring."""

from __future__ import annotations

from workings.authoring.plugin import (
    MEDIUM,
    OUTLINE,
    Data,
    Picture,
    Sample,
    Sketch,
    arranged,
    box,
    polar,
    with_footnote,
)

from ._coil import Coil, wire

SAMPLE: dict[str, Sample] = {"d": 4, "D": 28, "n": 5, "theta": 30, "b": 10, "t": 1}
_MOST_COILS = 9
_TURNS, _ARBOR, _PITCH = 4, 2.2, 2.4


def draw(data: Data) -> Picture:
    if data.is_symbolic:
        return arranged([(_helical(data), "Helical"), (_spiral(data), "Flat spiral")], gap=6)
    is_spiral = data.choice("kind") == "spiral"
    picture = (_spiral(data) if is_spiral else _helical(data)).finish()
    extent = "l" if is_spiral else "n"
    facts = [data.label(name) for name in (extent, "theta") if data.shows(name)]
    return with_footnote(picture, ";  ".join(facts)) if facts else picture


def _helical(data: Data) -> Sketch:
    """The side view, and beside it the end view, with one leg held and the other turned by the moment."""
    d, mean = data["d"], data["D"]
    sketch = Sketch(17 / (mean + d))
    turns = min(round(data.get("n", 4)), _MOST_COILS) + 0.5
    coil = Coil(d, mean, turns, 1.15 * (turns + 1) * d, "plain", lying=True)
    radius, leg = mean / 2, sketch.mm(15)
    (first, _), (last, _) = coil.centre(0), coil.centre(turns)
    sketch.shape(wire((first, 0), (first, leg), d), MEDIUM)
    coil.draw(sketch)
    sketch.shape(wire((last, -radius), (last, -leg), d), MEDIUM)
    sketch.centre_line((0, 0), (coil.length, 0))
    sketch.height((first, -radius), (first, radius), data.diameter("D"), "left", clear=0)
    sketch.leader((first + d / 2, leg - d), data.diameter("d"), 40, 4)
    x = coil.length + sketch.mm(9) + radius
    sketch.shape(wire((x - radius, 0), (x - radius, leg), d), MEDIUM)
    sketch.circle((x, 0), radius + d / 2, MEDIUM)
    sketch.circle((x, 0), radius - d / 2, MEDIUM)
    sketch.shape(wire((x - radius, 0), (x - radius, -leg), d), MEDIUM)
    sketch.centre_mark((x, 0), radius)
    stop = x - radius - d / 2
    sketch.ground((stop, -sketch.mm(10)), (stop, -leg - sketch.mm(1)), 1.6)
    sketch.moment((x, 0), radius + d / 2 + sketch.mm(3), 100, 10, data.label("M"))
    return sketch


def _spiral(data: Data) -> Sketch:
    """The strip is wound on an arbor and pinned at its outer end. Its section is to a scale of its own."""
    sketch = Sketch()
    spiral = [polar(_ARBOR + _PITCH * angle / 360, angle) for angle in range(0, _TURNS * 360 + 1, 6)]
    outer = spiral[-1][0]
    sketch.line([*spiral, (outer, 9)], OUTLINE)
    sketch.circle((0, 0), _ARBOR, hatch=45)
    sketch.circle((outer, 10), 1)
    sketch.ground((outer + 3, 11), (outer - 3, 11), 1.6)
    sketch.moment((0, 0), outer + 2, 170, 100, data.label("M"))
    if data.is_symbolic:
        sketch.force((outer, 13), 90, "$P$", 5)
        sketch.width((0, -_ARBOR), (outer, 0), "$r$", "below", 0.6, clear=-outer)
    scale = 12 / max(data["b"], data["t"])
    left, b, t = outer + 6, scale * data["b"], max(scale * data["t"], 0.6)
    sketch.shape(box(left, -4, left + b, t - 4), MEDIUM, hatch=45, hatch_gap=0.7)
    sketch.width((left, -4), (left + b, -4), data.label("b"), "below", 0.8, clear=-4)
    sketch.leader((left + b / 2, t - 4), data.label("t"), 70, 5)
    return sketch
