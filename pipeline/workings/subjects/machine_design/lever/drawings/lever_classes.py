"""The three classes of lever, with fulcrum O, load W and effort P."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, Data, Picture, Sketch, arranged, box

_LENGTH, _DEPTH = 34.0, 1.6


def draw(_: Data) -> Picture:
    panels = [
        (_lever(fulcrum=11, load=0, effort=_LENGTH), "First class"),
        (_lever(fulcrum=0, load=14, effort=_LENGTH), "Second class"),
        (_lever(fulcrum=0, load=_LENGTH, effort=14), "Third class"),
    ]
    return arranged(panels, 3, gap=7)


def _lever(fulcrum: float, load: float, effort: float) -> Sketch:
    sketch = Sketch()
    sketch.shape(box(-1, 0, _LENGTH + 1, _DEPTH), fill=LIGHT)
    sketch.support((fulcrum, 0), 3)
    sketch.label((fulcrum, _DEPTH), "O")
    sketch.force((load, _DEPTH), -90, "$W$", 7, pushes=True)
    if load < fulcrum < effort:
        sketch.force((effort, _DEPTH), -90, "$P$", 7, pushes=True)
    else:
        sketch.force((effort, _DEPTH), 90, "$P$", 7)
    for x, other, name in ((load, effort, "$l_w$"), (effort, load, "$l_p$")):
        spans_the_other = fulcrum < other < x
        sketch.width((fulcrum, -4.5), (x, 0), name, "below", 0, clear=-15.5 if spans_the_other else -10)
    return sketch
