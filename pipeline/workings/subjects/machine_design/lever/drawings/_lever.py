"""What the levers' drawings share. A lever is too slender to draw to scale, so lengths are in page millimetres."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, Data, Picture, Point, Sketch, arranged, box, mirrored, moved, rotated


def within(low: float, value: float, high: float) -> float:
    return min(max(value, low), high)


def arm(sketch: Sketch, root: Point, direction: float, length: float, depths: tuple[float, float]) -> None:
    """An arm that tapers from the first depth at its root to the second at its tip."""
    edge = [(0.0, depths[0] / 2), (length, depths[1] / 2)]
    sketch.shape(moved(rotated(edge + mirrored(edge, y=0), direction), *root))


def eye(sketch: Sketch, centre: Point, outside: float, pin: float) -> None:
    """A boss and its pin, by their radii."""
    sketch.circle(centre, outside)
    sketch.circle(centre, pin, fill=LIGHT)
    sketch.centre_mark(centre, outside)


def with_section(lever: Sketch, data: Data, *, level: bool = False) -> Picture:
    """The lever, and beside it the arm's section if the problem has one."""
    views = [lever, section(data)] if "t" in data else [lever]
    return arranged([(view, "") for view in views], gap=3, level=level)


def section_distance(data: Data, scale: float, boss: float) -> tuple[float, str] | None:
    """How far along the arm to mark its section, clear of the boss, and the label. None if it is at the axis."""
    if data.is_symbolic:
        return boss + 5, "$e$"
    if not data.get("offset", 0):
        return None
    return within(boss + 3, scale * data["offset"], boss + 9), data.label("offset")


def section(data: Data) -> Sketch:
    """The arm's cross-section, in its true proportions."""
    t, h = data["t"], data["h"]
    sketch = Sketch.fitting(t, h, within=(10, 17))
    sketch.shape(box(-t / 2, -h / 2, t / 2, h / 2), hatch=45)
    sketch.width((-t / 2, h / 2), (t / 2, h / 2), data.label("t"), "above", 0.6)
    sketch.height((t / 2, -h / 2), (t / 2, h / 2), data.label("h"), "right", 0.7)
    sketch.text((0, -h / 2 - sketch.mm(1.5)), "Section\nof arm", -90)
    return sketch
