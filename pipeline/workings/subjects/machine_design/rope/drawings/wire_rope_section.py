"""A 6 × 19 wire rope."""

from __future__ import annotations

from workings.authoring.plugin import THIN, Data, Sketch, polar

from ._section import rope_section

_RADIUS = 16


def draw(_: Data) -> Sketch:
    sketch, strand = Sketch(), polar(2 * _RADIUS / 3, 60)
    rope_section(sketch, _RADIUS)
    sketch.circle(strand, _RADIUS / 3, THIN, fill=None)
    sketch.width((-_RADIUS, 0), (_RADIUS, 0), "Rope, Ø$d$", "below", 1, clear=-_RADIUS)
    sketch.leader(polar(_RADIUS / 3, 40, strand), "Strand of\n19 wires", 30, 8)
    sketch.leader((_RADIUS, 0), "Wire", 15, 6)
    sketch.leader((0, 0), "Fibre core", 150, 20, end="dot")
    return sketch
