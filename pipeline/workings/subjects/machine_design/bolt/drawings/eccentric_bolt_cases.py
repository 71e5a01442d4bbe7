"""The four cases of an eccentric load on a group of bolts."""

from __future__ import annotations

from workings.authoring.plugin import HIDDEN, Data, Picture, Sketch, arranged, polar

from . import _pillar
from ._brackets import Bracket


def draw(_: Data) -> Picture:
    across, along = (
        Bracket(Data.sample({"load": load, "e": e, "distances": [70, 250]}), 23).side()
        for load, e in (("perpendicular", 360), ("parallel", 380))
    )
    base = Data.sample({"a": 300, "b": 230, "e": 620, "n": 8})
    pillar = arranged([(_pillar.side(base, 10), ""), (_pillar.plan(base, 11), "")], gap=1)
    panels: list[tuple[Sketch | Picture, str]] = [
        (_in_plane(), "In the plane of the joint"),
        (across, "Perpendicular to the bolts"),
        (along, "Parallel to the bolts"),
        (pillar, "On a circular base"),
    ]
    return arranged(panels, 2, 3)


def _in_plane() -> Sketch:
    sketch = Sketch(0.8)
    sketch.shape([(-14, -15), (18, -15), (42, 7), (42, 15), (-14, 15)])
    for x in (-9, 9):
        for y in (-9, 9):
            sketch.shape([polar(2.3, angle, (x, y)) for angle in range(0, 360, 60)])
    sketch.line([(0, 0), (9, 9)], HIDDEN)
    sketch.label((4.5, 4.5), "$r$", 135)
    sketch.dot((0, 0))
    sketch.label((0, 0), "G", 200)
    sketch.arrow((9, 9), (9, 0), "$F_1$")
    sketch.arrow((9, 9), (18, 0), "$F_2$")
    sketch.force((39, 11), -90, "$P$", 13)
    sketch.width((0, 0), (39, 11), "$e$", "above", 0.6)
    return sketch
