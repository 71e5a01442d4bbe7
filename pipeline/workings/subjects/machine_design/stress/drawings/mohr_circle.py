"""The element, the principal element and Mohr's circle (positive shear downwards)."""

from __future__ import annotations

import math

from workings.authoring.plugin import (
    HIDDEN,
    LIGHT,
    MEDIUM,
    PAGE_WIDTH,
    THIN,
    WHITE,
    Data,
    Picture,
    Sample,
    Sketch,
    SpecError,
    arranged,
    box,
    polar,
    rotated,
)

from ...shared.parts.stresses import in_stress_units, principal, principal_stresses, valued, with_sense

SAMPLE: dict[str, Sample] = {"sigma_x": 95, "sigma_y": 35, "tau_xy": 32, "theta": 52, "sigma_n": 1}
_RADIUS = 18


def draw(data: Data) -> Picture:
    if not any(name in data for name in ("sigma_x", "sigma_y", "tau_xy")):
        raise SpecError("this figure is drawn from `sigma_x`, `sigma_y` and `tau_xy`. Give or find one of them first.")
    views = [(_element(data), "Element"), (_principal(data), "Principal element")]
    picture = arranged([*views, (_circle(data), "Mohr's circle")], gap=2)
    if picture.size[0] > PAGE_WIDTH - 2:
        picture = arranged([(arranged(views, 1, letters=False), ""), (_circle(data), "")], gap=6)
    return in_stress_units(data, picture)


def _is_cut(data: Data) -> bool:
    """Whether `theta` is the angle of an inclined plane, and not some other angle in a teacher's own steps."""
    return "theta" in data and ("sigma_n" in data or "tau_n" in data)


def _normal_pair(sketch: Sketch, reach: float, angle: float, stress: float, text: str) -> None:
    for side, words in ((angle, text), (angle + 180, "")) if stress else ():
        sketch.force(polar(reach, side), side + 180 * (stress < 0), words, 5, pushes=stress < 0)


def _element(data: Data) -> Sketch:
    sketch, half, shear = Sketch(), 7.0, data.get("tau_xy", 0)
    sketch.shape(box(-half, -half, half, half), fill=LIGHT)
    for name, angle in (("sigma_x", 0), ("sigma_y", 90)):
        if name in data:
            _normal_pair(sketch, half + 2.6 * bool(shear), angle, data[name], with_sense(data, name))
    if shear:
        gap, tip = half + 1.5, math.copysign(half - 1.5, shear)
        for side in (1, -1):
            sketch.arrow((side * gap, -side * tip), (side * gap, side * tip))
            sketch.arrow((-side * tip, side * gap), (side * tip, side * gap))
        sketch.label((gap, half - 1), valued(data, "tau_xy"), 15)
    if _is_cut(data):
        theta = data["theta"]
        reach = half / max(map(abs, polar(1, theta + 90)))
        sketch.line([polar(reach, theta + 90), polar(reach, theta - 90)], MEDIUM)
        sketch.line([(0, 0), (5.5, 0)], THIN)
        sketch.arrow((0, 0), polar(6.5, theta), pen=THIN)
        sketch.angle((0, 0), 0, theta, data.symbol("theta"), 3)
    return sketch


def _principal(data: Data) -> Sketch:
    sketch, half, angle = Sketch(), 6.0, principal(data)[2]
    sketch.shape(rotated(box(-half, -half, half, half), angle), fill=LIGHT)
    for name, stress, turn in zip(("sigma_1", "sigma_2"), principal_stresses(data), (0, 90), strict=True):
        _normal_pair(sketch, half, angle + turn, stress, with_sense(data, name, stress))
    if angle % 90:
        sketch.line([(0, 0), (13, 0)], THIN)
        sketch.line([(0, 0), polar(half, angle)], THIN)
        sketch.angle((0, 0), 0, angle, "", 10)
        words = data.label("theta_p") if "theta_p" in data else data.symbol("theta_p")
        sketch.label((10, 0), words, -40 if angle > 0 else 40)
    return sketch


def _circle(data: Data) -> Sketch:
    centre, radius, angle = principal(data)
    first, second = principal_stresses(data)
    sketch = Sketch()
    if not radius:
        _axes(sketch, -math.copysign(20, centre), 3)
        sketch.dot((0, 0), 0.9)
        sketch.label((0, 0), f"The circle is a point:\n{valued(data, 'sigma_1', first)}", 90)
        return sketch
    sketch.circle((0, 0), _RADIUS)
    _axes(sketch, -centre / radius * _RADIUS, _RADIUS)
    x, y = polar(_RADIUS, -2 * angle), polar(_RADIUS, 180 - 2 * angle)
    sketch.line([x, y], MEDIUM)
    for name, stress, side in (("sigma_1", first, 1), ("sigma_2", second, -1)):
        sketch.dot((side * _RADIUS, 0), 0.7, WHITE)
        # On two lines, so that the three views fit in one row.
        sketch.label((side * _RADIUS, 0.6), valued(data, name, stress).replace(" = ", " =$\n$"), 90 - 50 * side)
    sketch.line([(0, 0), (0, -_RADIUS)], HIDDEN)
    sketch.dot((0, -_RADIUS), 0.7, WHITE)
    sketch.label((0, -_RADIUS), valued(data, "tau_max", radius), 270)
    points = [("X", -2 * angle), ("Y", 180 - 2 * angle)]
    if angle % 90:
        sketch.angle((0, 0), -2 * angle, 0, rf"$2${data.symbol('theta_p')}", 6)
    if _is_cut(data):
        points.append(("N", 2 * (data["theta"] - angle)))
        sketch.line([(0, 0), polar(_RADIUS, points[-1][1])], MEDIUM)
        sketch.angle((0, 0), -2 * angle, points[-1][1], "", 13)
        sketch.label(
            polar(13, points[-1][1] - math.copysign(20, data["theta"])), f"$2${data.symbol('theta')}", points[-1][1]
        )
    for name, direction in points:
        sketch.dot(polar(_RADIUS, direction), 0.7)
        sketch.label(polar(_RADIUS, direction), name, direction)
    sketch.label((0, 0), "C", 110)
    return sketch


def _axes(sketch: Sketch, origin: float, reach: float) -> None:
    """An origin far from the circle is brought near, and the axis is broken to show it."""
    furthest = _RADIUS + 12
    x = max(-furthest, min(furthest, origin))
    left, right = min(x, -reach) - 4, max(x, reach) + 8
    if x == origin:
        sketch.arrow((left, 0), (right, 0))
    else:
        gap = x - math.copysign(5, x)
        sketch.line([(left, 0), (gap - 1.5, 0), (gap - 0.7, 1.5), (gap + 0.7, -1.5), (gap + 1.5, 0)], MEDIUM)
        sketch.arrow((gap + 1.5, 0), (right, 0))
    sketch.label((right, -0.5), r"$\sigma$", 270)
    sketch.arrow((x, _RADIUS + 2), (x, -_RADIUS - 8), r"$\tau$")
    sketch.label((x, 0), "O", 225)
