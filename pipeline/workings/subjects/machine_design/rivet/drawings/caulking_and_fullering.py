"""Caulking and fullering the edge of a lap joint."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, Data, Picture, Point, Sketch, arranged, break_line, moved, polar, rotated

from ._parts import plate, rivet_in_section

_PLATE, _BEVEL = 6.0, 10.0


def draw(_: Data) -> Picture:
    caulking = _joint([(0, 0), (0, 1.8), (10, 3.6), (24, 3.6), (24, 0)], 16, "Caulking tool")
    fullering = _joint([(0, 0), (0, _PLATE), (24, _PLATE), (24, 0)], _BEVEL, "Fullering tool")
    return arranged([(caulking, "Caulking"), (fullering, "Fullering")], gap=10, level=True)


def _joint(tool: list[Point], tilt: float, name: str) -> Sketch:
    """The upper plate's bevelled edge has its toe at the origin, where the tool is held."""
    sketch = Sketch()
    sketch.shape(plate(sketch, -26, 24, -_PLATE, 0), hatch=-45)
    sketch.shape([(0, 0), polar(_PLATE + 0.09, 90 + _BEVEL), *break_line((-34, _PLATE), (-34, 0), 0.8)], hatch=45)
    rivet_in_section(sketch, -13, -_PLATE, _PLATE, 8)
    sketch.shape(rotated(tool, tilt), fill=LIGHT)
    thickness = max(y for _, y in tool)
    middle, end = rotated(moved([(14, 0), (24.5, 0)], dy=thickness / 2), tilt)
    sketch.force(end, 180 + tilt, "", 8, pushes=True)
    sketch.leader(middle, name, 90, 8, end="dot")
    return sketch
