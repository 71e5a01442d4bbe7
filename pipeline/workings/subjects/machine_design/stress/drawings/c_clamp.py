"""The C-clamp (not to scale)."""

from __future__ import annotations

from workings.authoring.plugin import DARK, LIGHT, MEDIUM, THIN, Data, Picture, Sample, Sketch, arc, box, mirrored

from . import _eccentric

SAMPLE: dict[str, Sample] = {"P": 1, "e": 120, "b": 25, "h": 50}
# The back's centroid is at x = 0 and the screw's axis at _REACH. The jaws' inner faces are _GAP from the middle.
_REACH, _GAP, _BACK = 27, 12, 4.5


def draw(data: Data) -> Picture:
    sketch = Sketch()
    outside = [*arc((_BACK + 3, 8), 2 * _BACK + 3, 180, 90), (_REACH - 4, _GAP + 6)]
    inside = [(_REACH - 4, _GAP), *arc((_BACK + 4, 8), 4, 90, 180)]
    sketch.shape(outside + inside + mirrored(outside + inside, y=0), fill=LIGHT)
    _screw(sketch)
    sketch.shape(box(_REACH - 4, _GAP - 1, _REACH + 4, _GAP + 7), fill=LIGHT)
    sketch.shape(box(_REACH - 4, -_GAP - 6, _REACH + 4, -_GAP + 2), fill=LIGHT)
    sketch.centre_line((_REACH, -_GAP - 6), (_REACH, -_GAP - 3), 1.5)
    sketch.centre_line((0, -10), (0, 8))
    sketch.line([(-_BACK - 2.5, 0), (_BACK + 2.5, 0)], MEDIUM)
    sketch.text((-_BACK - 2.5, 0), "X", 180)
    sketch.text((_BACK + 2.5, 0), "X", 0)
    sketch.arrow((_REACH, -3.5), (_REACH, 3.5))
    sketch.arrow((_REACH, -3.5), (_REACH, -_GAP + 2))
    sketch.label_any([(_REACH, -6), (_REACH, -3)], data.label("P"), 180)
    sketch.width((0, -10), (_REACH, -_GAP - 6), data.label("e"), "below", 0.9)
    return _eccentric.beside_its_section(data, sketch, "Section X-X")


def _screw(sketch: Sketch) -> None:
    top = _GAP + 13
    sketch.shape(box(_REACH - 1.8, 5, _REACH + 1.8, top - 3))
    for y in range(6, top - 3):
        sketch.line([(_REACH - 1.8, y - 0.3), (_REACH + 1.8, y + 0.3)], THIN)
    sketch.shape([(_REACH - 4, 3.5), (_REACH + 4, 3.5), (_REACH + 2.5, 6), (_REACH - 2.5, 6)])
    sketch.shape(box(_REACH - 9, top - 1.6, _REACH + 9, top - 0.4), fill=DARK)
    sketch.shape(box(_REACH - 2.5, top - 3, _REACH + 2.5, top + 1))
