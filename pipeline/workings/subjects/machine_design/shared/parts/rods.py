"""What the cotter, gib and knuckle drawings share."""

from __future__ import annotations

import math

from workings.authoring.plugin import LIGHT, THIN, Data, Point, Sketch, break_line, mirrored

from .shafts import round_bar

# Drawn steeper than the true 1 in 32, which the eye would miss.
TAPER = 1 / 20


def pull(sketch: Sketch, data: Data, left: float, right: float) -> None:
    for x, direction in ((left - sketch.mm(2.5), 180), (right + sketch.mm(2.5), 0)):
        sketch.force((x, 0), direction, length=7)
        sketch.label((x + sketch.mm(4 - 8 * bool(direction)), 0), data.symbol("P"))


def rod(sketch: Sketch, root: float, tip: float, d: float) -> None:
    """A round rod that runs from a sectioned part at `root` to a break at `tip`."""
    round_bar(sketch, min(root, tip), max(root, tip), d, broken=(tip < root, tip > root))


def sectioned(sketch: Sketch, half: list[Point], hatch: float) -> None:
    """A part cut along its axis, from its upper half. At its first point the cut runs out into the unsectioned rod."""
    outline = half + mirrored(half, y=0)
    sketch.shape(outline + break_line(outline[-1], outline[0], sketch.mm(0.7)), THIN, hatch=hatch)
    sketch.line(outline)


def wedge(sketch: Sketch, straight: float, tapered: float, length: float, fill: float = LIGHT) -> None:
    """A cotter with rounded ends, whose straight and tapered edges pass through these places at its middle."""
    top, width = length / 2, abs(tapered - straight)
    way, lean = math.copysign(1, tapered - straight), TAPER * length / 2
    crown = min(0.04 * length, width / 8)

    def end(across: float, sign: int) -> list[Point]:
        return [(straight + way * across * i / 10, sign * (top - crown * (i / 5 - 1) ** 2)) for i in range(11)]

    sketch.shape(end(width + lean, 1) + end(max(width - lean, width / 2), -1)[::-1], fill=fill)
