"""The lines of Soderberg, Goodman and Gerber, on axes of mean and variable stress."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from workings.authoring.plugin import DASH_DOT, DASHED, HIDDEN, OUTLINE, THIN, Chart, Data, Picture, Point

from ...shared.parts.stresses import legend, valued

_PENS = {"soderberg": OUTLINE, "goodman": DASHED, "gerber": DASH_DOT}


@dataclass(frozen=True)
class End:
    """Where a line meets an axis."""

    stress: float
    label: str


def strength_end(data: Data, criterion: str, strength: str) -> End:
    if criterion == "goodman" and data.switch("is_brittle"):
        return End(data[strength] / data["K_t"], f"{data.symbol(strength)}/{data.symbol('K_t')}")
    return End(data[strength], valued(data, strength))


def axis_titles(data: Data, stem: str) -> tuple[str, str]:
    notch = notch_factor(stem)
    factor = f"{data.symbol(notch)}$\\,$" if data.get(notch, 1) != 1 else ""
    return data.symbol(f"{stem}_m"), factor + data.symbol(f"{stem}_v")


def notch_factor(stem: str) -> str:
    return "K_fs" if stem == "tau" else "K_f"


def line_of(criterion: str, strength: float, limit: float) -> list[Point]:
    power = 2 if criterion == "gerber" else 1
    return [(strength * i / 40, limit * (1 - (i / 40) ** power)) for i in range(41)]


def failure_lines(limit: End, ends: Mapping[str, End], reach: Point, titles: tuple[str, str], size: Point) -> Chart:
    """`reach` is as far as anything else to be drawn goes."""
    widest = max([reach[0], *(end.stress for end in ends.values())]) or limit.stress
    chart = Chart((0, 1.03 * widest), (0, max(limit.stress, reach[1])), size)
    chart.axes(*titles)
    for name, end in ends.items():
        chart.line(line_of(name, end.stress, limit.stress), _PENS[name])
    chart.y_tick(limit.stress, limit.label)
    for end in dict.fromkeys(ends.values()):
        chart.x_tick(end.stress, end.label)
    return chart


def design_point(chart: Chart, point: Point) -> None:
    chart.line([(0, point[1]), point, (point[0], 0)], HIDDEN)
    chart.dot(point, 0.9)


def with_key(chart: Chart, ends: Mapping[str, End], safe: str, point: str) -> Picture:
    """The key stands as far into the chart's empty corner as the lines allow."""
    entries = [(_PENS[name], name.capitalize()) for name in reversed(list(ends))]
    key = legend([*entries, *([(THIN, safe)] if safe else []), (None, point)]).finish()
    lines = chart.finish()
    width, height = chart.at((chart.x_range[1], chart.y_range[1]))
    left = (0.82 if "gerber" in ends else 0.55) * width
    inked = [y for stroke in lines.strokes for ring in stroke.rings for x, y in ring if x > left - 2]
    inked += [words.bounds[3] for words in lines.words if words.bounds[2] > left]
    key = key.moved(left - key.bounds[0], max(max(inked), height + 6 - key.size[1]) - key.bounds[1])
    return Picture(lines.strokes + key.strokes, lines.words + key.words, lines.overlaps)
