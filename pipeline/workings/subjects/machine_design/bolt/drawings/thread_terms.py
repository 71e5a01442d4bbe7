"""The terms of a screw thread."""

from __future__ import annotations

from workings.authoring.plugin import CENTRE, MEDIUM, THIN, Data, Sketch, polar

from ...shared.parts.profiles import METRIC

_PITCH, _TURNS, _CORE = 7.5, 5, 14.0


def draw(_: Data) -> Sketch:
    sketch, length, depth = Sketch(), _PITCH * _TURNS, METRIC.depth * _PITCH
    major, middle = _CORE + depth, _CORE + depth / 2
    upper = [(x, _CORE + y) for x, y in METRIC.profile(_PITCH, _TURNS)]
    # Half a turn on, the thread has advanced by half a pitch: a root lies opposite each crest.
    longer = [(x - _PITCH / 2, -_CORE - y) for x, y in METRIC.profile(_PITCH, _TURNS + 1)]
    lower = [(0.0, -major), *((x, y) for x, y in longer if 0 < x < length), (length, -major)]
    sketch.shape(upper + lower[::-1])
    for turn in range(_TURNS):
        for edge in (7 / 16, 9 / 16):
            x = (turn + edge) * _PITCH
            if x + _PITCH / 2 < length:
                sketch.line([(x, major), (x + _PITCH / 2, -major)], MEDIUM)
        sketch.line([(turn * _PITCH, _CORE), ((turn + 0.5) * _PITCH, -_CORE)], THIN)
    for y in (middle, -middle):
        sketch.line([(-2, y), (length + 2, y)], CENTRE)
    sketch.centre_line((0, 0), (length, 0))
    diameters = {"Minor (core) $d_c$": _CORE, "Pitch diameter $d_p$": middle, "Major diameter $d$": major}
    for level, (text, r) in enumerate(diameters.items(), 1):
        sketch.height((length - 4 * (r == major), r), (length, -r), text, "right", 1.15 * level)
    first, second, left, right = ((turns * _PITCH, major) for turns in (7 / 16, 23 / 16, 57 / 16, 71 / 16))
    sketch.width(first, second, "", "above", 0.6)
    sketch.text((_PITCH * 15 / 16, major + 5.5), "Pitch $p$", 90)
    apex = ((left[0] + right[0]) / 2, major - (right[0] - left[0]) / 2 * 3**0.5)
    for start, angle in ((left, 120), (right, 60)):
        sketch.line([start, polar(6, angle, start)], THIN)
    sketch.angle(apex, 60, 120, "Thread angle", 12)
    sketch.height((0, _CORE), first, "Depth", "left", 0.8)
    sketch.leader((_PITCH, -major), "Crest", -120, 6)
    sketch.leader((2.5 * _PITCH, -_CORE), "Root", -90, 9)
    sketch.leader((3.25 * _PITCH, -middle), "Flank", -60, 9)
    return sketch
