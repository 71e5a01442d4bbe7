"""The connecting rod."""

from __future__ import annotations

import math
from dataclasses import dataclass

from workings.authoring.plugin import (
    DARK,
    HIDDEN,
    LIGHT,
    MEDIUM,
    THIN,
    Data,
    Picture,
    Point,
    Sample,
    Sketch,
    arc,
    arranged,
    box,
    break_line,
    mirrored,
    moved,
)

from ...shared.parts.bolts import hexagon
from ._rod import shank_section

SAMPLE: dict[str, Sample] = {
    **{"l": 380, "t": 7, "B": 28, "H": 35, "d_crank": 44, "l_crank": 58, "d_pin": 29, "l_pin": 58},
    **{"d_bolt": 10, "x": 63, "t_cap": 11},
}
# The shank is shortened by a break, so that the ends can be drawn larger. In crank pin radii:
_CENTRES, _LINER = 9.0, 0.13


@dataclass(frozen=True)
class _Sizes:
    """In crank pin radii, kept within what can be drawn. A size that was not found takes a usual proportion."""

    pin: float
    half_depth: float
    bolt: float
    bolt_line: float
    outside: float

    @staticmethod
    def of(data: Data) -> _Sizes:
        radius = data.get("d_crank", 6 * data.get("t", 7)) / 2

        def share(name: str, usual: float, low: float, high: float) -> float:
            return min(max(data.get(name, usual * radius) / radius, low), high)

        bolt = share("d_bolt", 0.42, 0.25, 0.7)
        span = share("x", 2.4 + bolt, 2.35 + bolt, 2.8 + bolt)
        cap = share("t_cap", 0.4, 0.2, 0.7)
        return _Sizes(share("d_pin", 1.3, 0.8, 1.8) / 2, share("H", 1.5, 1, 2) / 2, bolt, span / 2, 1 + _LINER + cap)

    @property
    def seat(self) -> float:
        """From the joint to the faces on which the bolt heads and nuts bear."""
        return max(math.sqrt(max(self.outside**2 - (self.bolt_line - self.bolt) ** 2, 0)), 0.7)

    @property
    def top(self) -> float:
        return max(self.bolt_line + self.bolt, self.outside)


def draw(data: Data) -> Picture:
    sizes, sketch = _Sizes.of(data), Sketch(6.6)
    _shank(sketch, sizes)
    _ends(sketch, sizes)
    _dimensions(sketch, data, sizes)
    views = [(sketch, "")]
    if "t" in data:
        section = shank_section(3.8, data.label("t"), data.label("B"), data.label("H"))
        section.text((0, -5.2), "Section AA", 270)
        views.append((section, ""))
        for way in (1, -1):
            y = way * (sizes.half_depth + 0.6)
            sketch.line([(_CENTRES / 2, y - way * 0.4), (_CENTRES / 2, y)], MEDIUM)
            sketch.text((_CENTRES / 2, y), "A", 90 * way)
    return arranged(views, gap=4)


def _shank(sketch: Sketch, sizes: _Sizes) -> None:
    """It tapers towards the small end, and is recessed between its flanges."""

    def edge(x: float, share: float = 1) -> Point:
        return x, share * sizes.half_depth * (1.2 - 0.4 * x / _CENTRES)

    start, end = sizes.outside + 1.3, _CENTRES - 1.45 * sizes.pin - 0.7
    neck = (sizes.seat, sizes.bolt_line - sizes.bolt)
    sweep = [
        (neck[0] + (start - neck[0]) * u / 8, edge(start)[1] + max(neck[1] - edge(start)[1], 0) * (1 - u / 8) ** 2)
        for u in range(9)
    ]
    half = [(0, neck[1]), *sweep, edge(end), (_CENTRES - 0.6 * sizes.pin, 1.3 * sizes.pin)]
    sketch.shape(half + mirrored(half, y=0), fill=LIGHT)
    recess = arc((start, 0), edge(start, 0.6)[1], 90, 270) + arc((end - 0.2, 0), edge(end, 0.6)[1], -90, 90)
    sketch.shape(recess, MEDIUM, fill=None)
    x, y = edge(0.6 * _CENTRES)
    cut = break_line((x, -y - 0.1), (x, y + 0.1), 0.1)
    sketch.shape(cut + moved(cut, 0.22)[::-1], None)
    for side in (cut, moved(cut, 0.22)):
        sketch.line(side, THIN)


def _ends(sketch: Sketch, sizes: _Sizes) -> None:
    seat, top, line = sizes.seat, sizes.top, sizes.bolt_line
    crown = math.degrees(math.acos(min(seat / sizes.outside, 1)))
    half = [(0, -top), (seat, -top), *arc((0, 0), sizes.outside, -crown, crown), (seat, top), (0, top)]
    sketch.shape(half, fill=LIGHT)
    sketch.shape(mirrored(half, x=0), fill=LIGHT)
    sketch.circle((_CENTRES, 0), 1.45 * sizes.pin + _LINER, fill=LIGHT)
    for x, radius in ((0, 1), (_CENTRES, sizes.pin)):
        sketch.circle((x, 0), radius + _LINER, MEDIUM, fill=DARK)
        sketch.circle((x, 0), radius)
        sketch.centre_line((x, -radius), (x, radius), 3.5)
    for y in (line, -line):
        sketch.shape(box(-seat, y - sizes.bolt / 2, seat, y + sizes.bolt / 2), HIDDEN, fill=None)
        hexagon(sketch, (seat, y), sizes.bolt, 0)
        sketch.shape(box(-seat - 1.25 * sizes.bolt, y - sizes.bolt / 2, -seat, y + sizes.bolt / 2), MEDIUM)
        hexagon(sketch, (-seat, y), sizes.bolt, 180, 0.9)
        sketch.centre_line((-seat - 1.25 * sizes.bolt, y), (seat + sizes.bolt, y), 1)
    sketch.centre_line((-sizes.outside, 0), (_CENTRES + 1.45 * sizes.pin, 0))


def _dimensions(sketch: Sketch, data: Data, sizes: _Sizes) -> None:
    left = min(-sizes.outside, -sizes.seat - 1.25 * sizes.bolt)
    if "l" in data:
        sketch.width(
            (0, -sizes.top), (_CENTRES, -1.45 * sizes.pin - 0.4), data.label("l"), "below", 1, clear=-sizes.top
        )
    if "x" in data:
        sketch.height((left, -sizes.bolt_line), (left, sizes.bolt_line), data.label("x"), "left", 1.2, clear=left)
    if "t_cap" in data:
        sketch.width((-sizes.outside, 0), (-1 - _LINER, 0), "", "below", 1, clear=-sizes.top)
        sketch.label((-sizes.outside - 0.5, -sizes.top - sketch.mm(6)), data.label("t_cap"), 225)
    for part, x, radius, way, reach in (("crank", 0, 1, 45, 17), ("pin", _CENTRES, sizes.pin, 100, 10)):
        if f"d_{part}" in data:
            length = f"\n{data.label(f'l_{part}')}" if f"l_{part}" in data else ""
            point = (x + radius * math.cos(math.radians(way)), radius * math.sin(math.radians(way)))
            sketch.leader(point, data.diameter(f"d_{part}") + length, way + 20 * (part == "crank"), reach)
    if "d_bolt" in data:
        words = f"2 bolts, {data.choice('size')}" if data.shows("size") else "Bolt"
        sketch.leader((-sizes.seat - sizes.bolt / 2, sizes.bolt_line + 0.85 * sizes.bolt), words, 90, 6)
