"""The hoist (not to scale) and its rope."""

from __future__ import annotations

from workings.authoring.plugin import HEAVY, LIGHT, MEDIUM, Data, Picture, Sample, Sketch, arc, arranged, box, polar

from ...shared.parts.shafts import crossed_centre_lines
from ._section import rope_section

SAMPLE: dict[str, Sample] = {"d": 24, "d_w": 1.5, "D": 1080, "W": 1, "W_d": 1, "a": 1, "depth": 1}
_SHEAVE, _DROP, _ROPE = 9, 27, 10


def draw(data: Data) -> Picture:
    return arranged([(_hoist(data), ""), (_section(data), "")], gap=4)


def _hoist(data: Data) -> Sketch:
    sketch, leaves = Sketch(), 160
    start = polar(_SHEAVE, leaves)
    end = polar(27, leaves + 90, start)
    drum = polar(-4.5, leaves, end)
    for centre, radius in (((0.0, 0.0), _SHEAVE), (drum, 4.5)):
        sketch.circle(centre, radius, MEDIUM, fill=LIGHT)
        sketch.circle(centre, 1)
        crossed_centre_lines(sketch, radius, centre)
    sketch.circle((0, 0), _SHEAVE - 1.6, MEDIUM, fill=None)
    sketch.line([*arc(drum, 4.5, 330, leaves), *arc((0, 0), _SHEAVE, leaves, 0), (_SHEAVE, 3 - _DROP)], HEAVY)
    sketch.label((drum[0], drum[1] - 7), "Drum", 270)
    sketch.line([(_SHEAVE - 4, -_DROP), (_SHEAVE, 3 - _DROP), (_SHEAVE + 4, -_DROP)], MEDIUM)
    sketch.shape(box(_SHEAVE - 5, -_DROP - 6, _SHEAVE + 5, -_DROP), fill=LIGHT)
    sketch.force((_SHEAVE, -_DROP - 6), 270, "", 6)
    sketch.label((_SHEAVE + 1, -_DROP - 10), data.label("W"), 0)
    sketch.width((-_SHEAVE, 0), (_SHEAVE, 0), data.diameter("D"), "above", 0.8, clear=_SHEAVE)
    ropes = data.get("ropes", 1)
    sketch.leader((_SHEAVE, -3), data.label("W_d") + (f"\nin each of {ropes:g} ropes" if ropes > 1 else ""), 45, 9)
    if data.get("depth", 0):
        sketch.height((_SHEAVE, -_DROP), (_SHEAVE, 0), "", "right", 1.2, clear=_SHEAVE)
        sketch.label((_SHEAVE + 7.8, -_DROP / 2), _depth(data), 0)
    if data.get("a", 0):
        sketch.arrow((_SHEAVE + 11, -_DROP - 6), (_SHEAVE + 11, -_DROP + 1))
        sketch.label((_SHEAVE + 11.5, -_DROP - 3), data.label("a"), 0)
    return sketch


def _depth(data: Data) -> str:
    """A shaft's depth is spoken of in metres."""
    return f"$H = {data['depth'] / 1000:g}$ m" if data.shows("depth") else "$H$"


def _section(data: Data) -> Sketch:
    sketch = Sketch()
    rope_section(sketch, _ROPE)
    sketch.width((-_ROPE, 0), (_ROPE, 0), data.diameter("d"), "below", 1, clear=-_ROPE)
    sketch.leader(polar(_ROPE, 120), data.diameter("d_w"), 70, 6)
    return sketch
