"""Poor shapes (above), and better ones with less stress concentration (below)."""

from __future__ import annotations

from collections.abc import Sequence

from workings.authoring.plugin import THIN, Data, Picture, Point, Sketch, arc, arranged, mirrored

from ...shared.parts.shafts import crossed_centre_lines, notched_circle


def draw(data: Data) -> Picture:
    v_notch = [(-1.6, 8), (0, 4), (1.6, 8)]
    relieved = [*arc((-6.5, 8), 1.8, 180, 360), *arc((0, 8), 4, 180, 360, 4), *arc((6.5, 8), 1.8, 180, 360)]
    filleted = [*arc((-5, 8), 1.8, 180, 360), (-1, 8), *arc((2.5, 8), 3.5, 180, 270)]
    undercut = [(-12, 8), (-12, 5), *arc((-10.5, 5), 1.5, 180, 270), (1, 3.5)]
    panels = [
        (_outline([(-15, 8), *v_notch, (15, 8)]), "Sharp notch"),
        (_outline([(-15, 8), (-1, 8), (-1, 4.5), (15, 4.5)]), "Sharp shoulder"),
        (_keyed(notched_circle(9, 5, 5), ()), "Square keyway"),
        (_bolt([(-12, 8), (-12, 5), (2, 5)]), "Full shank"),
        (_outline([(-15, 8), *relieved, (15, 8)]), "Round notch, with\nrelief notches"),
        (_outline([(-15, 8), *filleted, (15, 4.5)]), "Fillet and\nrelief groove"),
        (_keyed(_rounded_keyway(), (-5, 5)), "Rounded corners\nand drilled holes"),
        (_bolt(undercut), "Shank reduced to\nthe core diameter"),
    ]
    return arranged(panels, 4, 7, letters=False)


def _outline(upper: Sequence[Point]) -> Sketch:
    sketch = Sketch()
    sketch.shape([*upper, *mirrored(upper, y=0)])
    sketch.centre_line((upper[0][0], 0), (upper[-1][0], 0), 1.5)
    return sketch


def _rounded_keyway() -> list[Point]:
    return notched_circle(9, 5, 5)[:-2] + arc((1.2, 6.3), 1.3, 0, -90) + arc((-1.2, 6.3), 1.3, 270, 180)


def _keyed(outline: Sequence[Point], holes: Sequence[float]) -> Sketch:
    sketch = Sketch()
    sketch.shape(outline, hatch=45, holes=[arc((x, 4.6), 1.2) for x in holes])
    crossed_centre_lines(sketch, 8.5)
    return sketch


def _bolt(shank: Sequence[Point]) -> Sketch:
    thread = [(2 + step, 3.5 if step % 2 else 5) for step in range(14)]
    sketch = _outline([(-16, 8), *shank, *thread])
    sketch.line([(-12, -5), (-12, 5)])
    for x, y in thread:
        sketch.line([(x, -y), (x, y)], THIN)
    return sketch
