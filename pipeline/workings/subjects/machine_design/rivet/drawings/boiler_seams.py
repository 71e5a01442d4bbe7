"""Where the seams lie on a boiler shell (plates and rivets not to scale)."""

from __future__ import annotations

from workings.authoring.plugin import (
    HIDDEN,
    MEDIUM,
    Data,
    Picture,
    Sample,
    Sketch,
    arc,
    arranged,
    box,
    break_line,
    polar,
)

SAMPLE: dict[str, Sample] = {"D": 1500, "t": 20}

_RADIUS, _PLATE, _STRAP = 15.0, 1.7, 1.2
_COURSE, _LAP, _RIVET = 36.0, 3.2, 0.5


def draw(data: Data) -> Picture:
    return arranged([(_side(), ""), (_end(data), "")], gap=10, level=True)


def _side() -> Sketch:
    """Two courses, one entered into the other. Their longitudinal seams are set out of line."""
    sketch, inner, outer = Sketch(), _RADIUS, _RADIUS + _PLATE
    sketch.shape([(0, inner), (0, -inner), *break_line((_COURSE, -inner), (_COURSE, inner), 1.2)])
    sketch.shape([(_LAP, outer), (_LAP, -outer), *break_line((-_COURSE, -outer), (-_COURSE, outer), 1.2)])
    sketch.line([(-_LAP, -inner), (-_LAP, inner)], HIDDEN)
    for row, x in enumerate((-1.2, 1.2)):
        for angle in range(-60 + 6 * row, 61, 12):
            sketch.circle((x, polar(outer, angle)[1]), _RIVET, MEDIUM)
    for start, end, y in ((-_COURSE + 2.5, -_LAP - 1, -7.0), (_LAP + 1, _COURSE - 2.5, 7.0)):
        sketch.shape(box(start, y - 4.2, end, y + 4.2))
        sketch.line([(start, y), (end, y)], HIDDEN)
        for offset, stagger in ((1.2, 0.5), (2.9, 0), (-1.2, 0.5), (-2.9, 0)):
            for step in range(8 - bool(stagger)):
                sketch.circle((start + 2 + (step + stagger) * (end - start - 4) / 7, y + offset), _RIVET, MEDIUM)
    sketch.centre_line((-_COURSE, 0), (_COURSE, 0), 3.5)
    sketch.leader((0, outer), "Circumferential seam (lap)", 120, 5)
    sketch.leader((_COURSE / 2, 11.2), "Longitudinal seam (butt)", 65, 10.5)
    return sketch


def _end(data: Data) -> Sketch:
    sketch, outer, spread = Sketch(), _RADIUS + _PLATE, 20
    sketch.shape(arc((0, 0), outer)[:-1], hatch=45, hatch_gap=1.1, holes=[arc((0, 0), _RADIUS)[:-1]])
    sketch.line([(0, _RADIUS), (0, outer)])
    for radius in (outer, _RADIUS - _STRAP):
        sketch.shape(
            arc((0, 0), radius, 90 - spread, 90 + spread) + arc((0, 0), radius + _STRAP, 90 + spread, 90 - spread)
        )
    for angle in (76, 84, 96, 104):
        sketch.line([polar(_RADIUS - _STRAP - 0.9, angle), polar(outer + _STRAP + 0.9, angle)], MEDIUM)
    sketch.width((-_RADIUS, 0), (_RADIUS, 0), data.label("D"), level=0, clear=0)
    sketch.leader(polar(outer, -40), data.label("t"), -40, 5)
    sketch.leader(polar(outer + _STRAP, 71), "Straps", 45, 5)
    return sketch
