"""Weld beads and plates, as the weld drawings share them."""

from __future__ import annotations

import math

from workings.authoring.plugin import DARK, LIGHT, MEDIUM, THIN, Point, Sketch, arc, break_line, heading, moved, rotated

WELD = DARK - 0.25


def shown_leg(sketch: Sketch, leg: float, most: float = 6) -> float:
    """The leg as drawn: to scale, but always large enough to see, and at most `most` page millimetres."""
    return min(max(leg, sketch.mm(1.7)), sketch.mm(most))


def bead(sketch: Sketch, start: Point, end: Point, width: float, *, centred: bool = False) -> None:
    """A run of weld seen from above, with its ripples. It lies on the left of the way from start to end."""
    length, angle = math.dist(start, end), heading(start, end)

    def placed(points: list[Point]) -> list[Point]:
        return moved(rotated(moved(points, 0, -width / 2 * centred), angle), *start)

    sketch.shape(placed([(0, 0), (length, 0), (length, width), (0, width)]), MEDIUM, fill=LIGHT - 0.1)
    ripples = int(length / sketch.mm(1.2))
    for index in range(1, ripples):
        centre = (length * index / ripples, width / 2)
        sketch.line(placed(arc(centre, sketch.mm(0.5), -90, 90, width / 2)[::6]), THIN)


def ring_bead(sketch: Sketch, radius: float, width: float) -> None:
    """A fillet round a hatched bar, seen along the bar."""
    sketch.circle((0, 0), radius + width, MEDIUM, fill=LIGHT - 0.1)
    ripples = int(math.tau * radius / sketch.mm(1.2))
    ripple = arc((radius + width / 2, 0), width / 2, 0, 180, sketch.mm(0.5))[::6]
    for index in range(ripples):
        sketch.line(rotated(ripple, 360 * index / ripples), THIN)
    sketch.circle((0, 0), radius, hatch=45)
    sketch.centre_mark((0, 0), radius + width)


def fillet(sketch: Sketch, root: Point, across: float, up: float) -> None:
    """A fillet in section. Its legs run so far across and up from the root; either may be negative."""
    sketch.shape([root, (root[0] + across, root[1]), (root[0], root[1] + up)], MEDIUM, fill=WELD)


def plate(sketch: Sketch, end: float, broken_end: float, bottom: float, top: float, hatch: float | None = None) -> None:
    """A plate with one true end, which carries on beyond a break at the other."""
    wave = break_line((broken_end, bottom), (broken_end, top), min(sketch.mm(1), (top - bottom) / 8))
    sketch.shape([(end, top), (end, bottom), *wave], hatch=hatch)


def unscaled(label: str, is_shortened: bool) -> str:
    return label + (" (not to scale)" if is_shortened else "")


def pull_apart(sketch: Sketch, left: Point, right: Point, text: str, length: float = 8) -> None:
    """A bare symbol labels both arrows, and a value only the right-hand one."""
    sketch.force((left[0] - sketch.mm(1.5), left[1]), 180, text if "=" not in text else "", length)
    sketch.force((right[0] + sketch.mm(1.5), right[1]), 0, text, length)
