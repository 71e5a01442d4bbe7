"""A pillar on a round base, loaded at the end of its jib."""

from __future__ import annotations

import math

from workings.authoring.plugin import CENTRE, DARK, DASH_DOT, LIGHT, WHITE, Data, Sketch, box, polar

from ...shared.parts import bolts


def side(data: Data, size: float = 16) -> Sketch:
    """`size` is the base's radius on the page. A very long jib is drawn out of scale, or the base would be lost."""
    a, b = data["a"], data["b"]
    sketch, jib = Sketch(size / a), min(max(data["e"], 1.5 * a), 3.2 * a)
    plate, post, top = sketch.mm(2.6), min(0.3 * a, 0.6 * b), 1.7 * a
    sketch.ground((-1.2 * a, 0), (1.2 * a, 0))
    sketch.shape(box(-post, plate, post, top))
    sketch.shape([(post, top), (jib + plate / 2, top), (jib + plate / 2, top - plate), (post, top - 0.55 * a)])
    sketch.shape(box(-a, 0, a, plate), fill=LIGHT)
    is_abreast = data.choice("position") == "between" and data["n"] == 2
    for x in (0,) if is_abreast else (-b, b):
        bolts.bolt(sketch, (x, plate), 2.3 * plate, sketch.mm(1.8), -90, nut=False)
    sketch.centre_line((0, 0), (0, top))
    sketch.dot((a, 0), 0.8)
    sketch.force((jib, top - plate), -90, data.label("P"), 9)
    sketch.width((0, top), (jib, top), bolts.arm_label(data, jib), "above", 0.7)
    sketch.leader((a, 0), "Tilting edge", -35, 6)
    return sketch


def plan(data: Data, size: float = 19) -> Sketch:
    a, b, n = data["a"], data["b"], int(data["n"])
    sketch, between = Sketch(size / a), data.choice("position") == "between"
    sketch.circle((0, 0), a, fill=LIGHT)
    sketch.circle((0, 0), b, CENTRE, fill=None)
    sketch.centre_mark((0, 0), a)
    radius = min(sketch.mm(1.6), 0.9 * b * math.sin(math.pi / n))
    for index in range(n):
        centre = polar(b, 180 + 360 * (index - between / 2) / n)
        fill = DARK if index <= between and not data.in_question else WHITE
        sketch.shape([polar(radius, angle, centre) for angle in range(0, 360, 60)], fill=fill)
    sketch.line([(a, -a), (a, a)], DASH_DOT)
    sketch.text((a + sketch.mm(1.2), 0), "Tilting edge", 0, upright=True)
    sketch.width((0, a), (a, a), data.label("a"), "above", 0.6)
    sketch.width((-b, 0), (0, a), data.label("b"), "above", 0.6)
    farthest = polar(b, 180 + 180 * between / n)
    sketch.width(farthest, (a, -a), data.label("l_max"), "below", 0.8)
    if data.shows("n"):
        sketch.leader(polar(b + radius, 180 - 180 * between / n), f"{n} bolts", 140, 7)
    return sketch
