"""The shapes of a teacher's own sketch, scaled to page millimetres."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from workings.drawing import geometry
from workings.drawing.geometry import Point, bounds_around
from workings.engine.ledger import numbers_in
from workings.engine.units import Value

SOLIDS = ("rectangle", "polygon", "circle", "hatch")
LINES = ("line", "beam", "arc", "spring")
# In mm: the room for the part itself, and the least depth at which a long thin one can be seen.
_ROOM, _ROOM_FOR_A_SECTION, _LEAST_DEPTH = (105.0, 50.0), (70.0, 42.0), 5.0


@dataclass(frozen=True)
class Shape:
    kind: str
    points: tuple[Point, ...]
    options: Mapping[str, Value]
    radius: float = 0
    offset: float | None = None

    def word(self, name: str) -> str:
        return str(self.options.get(name, ""))

    def numbers(self, name: str) -> list[float]:
        return numbers_in(self.options.get(name, ()))

    def number(self, name: str, default: float) -> float:
        return next(iter(self.numbers(name)), default)

    @property
    def outline(self) -> Sequence[Point]:
        if self.kind in ("circle", "arc"):
            return geometry.arc(self.points[0], self.radius, *self.numbers("sweep"))
        return self.points

    @property
    def middle(self) -> Point:
        return middle_of(self.outline)


def middle_of(points: Iterable[Point]) -> Point:
    left, bottom, right, top = bounds_around(points)
    return (left + right) / 2, (bottom + top) / 2


def agreement(first: float, second: float) -> float:
    """1 for two directions that are the same, and -1 for opposite ones."""
    return math.cos(math.radians(first - second))


def on_page(records: Iterable[Value]) -> list[Shape]:
    shapes = [_shape(record) for record in records if isinstance(record, dict)]
    left, bottom, right, top = bounds_around(point for shape in shapes for point in shape.outline)
    width, height = right - left, top - bottom
    is_section = not any(shape.kind in (*LINES, "support", "wall", "arrow", "spread load") for shape in shapes)
    room = _ROOM_FOR_A_SECTION if is_section and width < 3 * height else _ROOM
    scale = min((most / size for most, size in zip(room, (width, height), strict=True) if size), default=1)
    x_scale = y_scale = scale
    # A long thin bar is drawn thicker than it is, unless that would squash a circle or falsify an angle.
    if any(shape.kind in SOLIDS for shape in shapes) and not any(s.radius or s.kind == "angle" for s in shapes):
        x_scale, y_scale = (max(scale, _LEAST_DEPTH / size) if size else scale for size in (width, height))
    return [
        replace(
            shape,
            points=tuple(((x - left) * x_scale, (y - bottom) * y_scale) for x, y in shape.points),
            radius=shape.radius * scale,
            offset=None if shape.offset is None else shape.offset * scale,
        )
        for shape in shapes
    ]


def _shape(record: dict[str, Value]) -> Shape:
    flat = numbers_in(record["points"])
    shape = Shape(str(record["kind"]), tuple(zip(flat[::2], flat[1::2], strict=True)), record)
    return replace(shape, radius=shape.number("radius", 0), offset=next(iter(shape.numbers("offset")), None))
