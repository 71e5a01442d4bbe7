"""The terms of a screw thread."""

from __future__ import annotations

from workings.authoring.plugin import CENTRE, MEDIUM, THIN, Data, Sketch, polar

from ._profiles import METRIC

_PITCH, _TURNS, _CORE = 10.0, 6, 13.0


def draw(_: Data) -> Sketch:
    sketch, length, depth = Sketch(), _PITCH * _TURNS, METRIC.depth * _PITCH
    major, middle = _CORE + depth, _CORE + depth / 2
    upper = [(x, _CORE + y) for x, y in METRIC.profile(_PITCH, _TURNS)]
    # Half a turn on, the thread has advanced by half a pitch: a root lies opposite each crest.
    lower = [(x, y - _CORE - major) for x, y in upper]
    sketch.shape(upper + lower[::-1])
    for index in range(1, len(upper) - 3):
        sketch.line([upper[index], lower[index + 2]], MEDIUM if upper[index][1] > middle else THIN)
    for y in (middle, -middle):
        sketch.line([(-2, y), (length + 2, y)], CENTRE)
    sketch.centre_line((0, 0), (length, 0))
    diameters = {"Minor (core) $d_c$": _CORE, "Pitch diameter $d_p$": middle, "Major diameter $d$": major}
    for level, (text, r) in enumerate(diameters.items(), 1):
        sketch.height((length - 4 * (r == major), r), (length, -r), text, "right", 1.15 * level)
    sketch.width(upper[2], upper[6], "Pitch $p$", "above", 0.8)
    left, right = upper[15], upper[18]
    apex = ((left[0] + right[0]) / 2, major - (right[0] - left[0]) / 2 * 3**0.5)
    for start, angle in ((left, 120), (right, 60)):
        sketch.line([start, polar(6, angle, start)], THIN)
    sketch.angle(apex, 60, 120, "Thread angle", 12)
    sketch.height((0, _CORE), upper[2], "Depth", "left", 0.8)
    sketch.leader((_PITCH, -major), "Crest", -120, 6)
    sketch.leader((2.5 * _PITCH, -_CORE), "Root", -90, 11)
    sketch.leader((4.25 * _PITCH, -middle), "Flank", -60, 9)
    return sketch
