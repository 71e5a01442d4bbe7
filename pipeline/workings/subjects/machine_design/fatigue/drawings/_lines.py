"""The lines of Soderberg, Goodman and Gerber, on axes of mean and variable stress."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from workings.authoring.plugin import DASH_DOT, DASHED, OUTLINE, Chart, Pen, Point, Sketch

from ...shared.parts.stresses import legend

_PENS = {"soderberg": OUTLINE, "goodman": DASHED, "gerber": DASH_DOT}


@dataclass(frozen=True)
class End:
    """Where a line meets an axis."""

    stress: float
    label: str


def failure_lines(limit: End, ends: Mapping[str, End], point: Point, titles: tuple[str, str], size: Point) -> Chart:
    widest = max([point[0], *(end.stress for end in ends.values())]) or limit.stress
    chart = Chart((0, 1.1 * widest), (0, max(limit.stress, point[1])), size)
    chart.axes(*titles)
    for name, end in ends.items():
        power = 2 if name == "gerber" else 1
        chart.line([(end.stress * i / 40, limit.stress * (1 - (i / 40) ** power)) for i in range(41)], _PENS[name])
    chart.y_tick(limit.stress, limit.label)
    for end in dict.fromkeys(ends.values()):
        chart.x_tick(end.stress, end.label)
    chart.dot(point, 0.9)
    return chart


def key(ends: Mapping[str, End], *more: tuple[Pen | None, str]) -> Sketch:
    return legend([*((_PENS[name], name.capitalize()) for name in reversed(list(ends))), *more])
