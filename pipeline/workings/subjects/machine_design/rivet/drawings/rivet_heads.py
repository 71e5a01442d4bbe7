"""Common rivet heads, with their usual proportions."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Point, Sketch, arc, arranged, break_line, mirrored

from ._parts import snap_head

# The shank is 1 across, and each head stands on y = 0.
_SCALE, _LENGTH = 7.0, 1.0


def draw(_: Data) -> Picture:
    countersink = [(0.5, 0), (0.75, 0.43)]
    heads = [
        ("Snap", snap_head(0, 0, 1), "$1.6d$"),
        ("Pan", _both_sides([(0.8, 0), (0.5, 0.7)]), "$1.6d$"),
        ("Flat", _both_sides([(1, 0), (1, 0.25)]), "$2d$"),
        ("Countersunk", _both_sides([(0.5, 0), (1, 0.5)]), "$2d$"),
        ("Half countersunk", [countersink[0], *arc((0, 0.43), 0.75, 0, 180, 0.3), (-0.5, 0)], "$1.5d$"),
    ]
    return arranged([(_rivet(head, width), name) for name, head, width in heads], gap=7, letters=False, level=True)


def _both_sides(side: list[Point]) -> list[Point]:
    return side + mirrored(side, x=0)


def _rivet(head: list[Point], width: str) -> Sketch:
    sketch = Sketch(_SCALE)
    sketch.shape([(0.5, 0), (-0.5, 0), *break_line((-0.5, -_LENGTH), (0.5, -_LENGTH), 0.06)])
    sketch.shape(head)
    sketch.centre_line((0, -_LENGTH), (0, max(y for _, y in head)), 1.2)
    x, y = max(head)
    sketch.width((-x, y), (x, y), width, clear=0.55)
    sketch.width((-0.5, -_LENGTH), (0.5, -_LENGTH), "Ø$d$", "below")
    return sketch
