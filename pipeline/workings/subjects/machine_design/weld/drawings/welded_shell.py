"""The shell and its butt-welded joint."""

from __future__ import annotations

from workings.authoring.plugin import MEDIUM, Data, Picture, Sample, Sketch, arc, arranged, polar

from ._parts import WELD, bead

SAMPLE: dict[str, Sample] = {"D": 600, "t": 30, "pressure": 1}
_RADIUS, _HALF_LENGTH = 14, 13


def draw(data: Data) -> Picture:
    wall = min(max(2 * _RADIUS * data["t"] / data["D"], 1.6), 6)
    is_girth = data.choice("seam", "girth") == "girth"
    panels = [(_outside(_RADIUS + wall, is_girth), ""), (_section(data, wall, is_girth), "")]
    return arranged(panels, level=True, gap=6)


def _outside(radius: float, is_girth: bool) -> Sketch:
    sketch, dish = Sketch(), 0.45 * radius
    sketch.shape(arc((_HALF_LENGTH, 0), dish, -90, 90, radius) + arc((-_HALF_LENGTH, 0), dish, 90, 270, radius))
    for x in (-_HALF_LENGTH, _HALF_LENGTH):
        sketch.line([(x, -radius), (x, radius)], MEDIUM)
    sketch.centre_line((-_HALF_LENGTH - dish, 0), (_HALF_LENGTH + dish, 0))
    if is_girth:
        bead(sketch, (0, -radius), (0, radius), 2.2, centred=True)
        sketch.leader((0, radius), "Circumferential joint", 90, 5)
    else:
        bead(sketch, (-_HALF_LENGTH, radius / 2), (_HALF_LENGTH, radius / 2), 2.2, centred=True)
        sketch.leader((-6, radius / 2 + 1.1), "Longitudinal joint", 80, 11)
    return sketch


def _section(data: Data, wall: float, is_girth: bool) -> Sketch:
    sketch, outer = Sketch(), _RADIUS + wall
    sketch.shape(arc((0, 0), outer), hatch=45, hatch_gap=0.9, holes=[arc((0, 0), _RADIUS)])
    if not is_girth:
        sketch.shape([polar(_RADIUS, 149), *arc((0, 0), outer + 0.4, 145, 155), polar(_RADIUS, 151)], MEDIUM, fill=WELD)
    for angle in range(0, 360, 45):
        sketch.force(polar(_RADIUS, angle), angle, "", 3.5, pushes=True)
    sketch.text((0, 0), "$p_i$")
    sketch.width((-_RADIUS, 0), (_RADIUS, 0), data.diameter("D"), "below")
    sketch.leader(polar(outer, 60), data.label("t"), 50, 6)
    return sketch
