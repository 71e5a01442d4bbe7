"""The cross-section of a 6 × 19 rope."""

from __future__ import annotations

from workings.authoring.plugin import CENTRE, DARK, MEDIUM, THIN, Sketch, polar

# A strand has one wire at its centre, six round that, and twelve outside: each ring's count and radius, in wires.
_RINGS = ((1, 0), (6, 1), (12, 2))


def rope_section(sketch: Sketch, radius: float) -> None:
    wire = 2 * radius / 15
    sketch.circle((0, 0), radius, CENTRE)
    sketch.circle((0, 0), 2.5 * wire, THIN, fill=DARK)
    for strand in range(0, 360, 60):
        for count, ring in _RINGS:
            for index in range(count):
                centre = polar(ring * wire, 360 * index / count, polar(5 * wire, strand))
                sketch.circle(centre, wire / 2, MEDIUM if wire > 1.8 else THIN)
