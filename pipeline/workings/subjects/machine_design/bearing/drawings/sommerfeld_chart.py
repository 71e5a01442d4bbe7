"""Raimondi and Boyd's variables against the Sommerfeld number."""

from __future__ import annotations

import math
from itertools import pairwise

from workings.authoring.plugin import (
    DASH_DOT,
    DASHED,
    MEDIUM,
    OUTLINE,
    SMALL_TEXT,
    THIN,
    Chart,
    Data,
    Pen,
    Picture,
    Point,
    Sample,
    arranged,
    plain,
)

from ...shared.parts.stresses import legend

# A curve lists S, ε and CFV of each of its points in turn.
SAMPLE: dict[str, Sample] = {
    "ratios": [1],
    "curves": [
        [0.0188, 0.9, 1.05, 0.0446, 0.8, 1.7, 0.121, 0.6, 3.22, 0.264, 0.4, 5.79, 0.631, 0.2, 12.8, 1.33, 0.1, 26.4]
    ],
    "ratio_read": 1,
    "S": 0.121,
    "epsilon": 0.6,
    "CFV": 3.22,
}
_GRID = Pen(0.1, (0.25, 0.55))
_SIZE = (54, 34)


def draw(data: Data) -> Picture:
    curves, ratios = data.rows("curves"), data.numbers("ratios")
    others = [DASHED, DASH_DOT] * len(ratios)
    pens = [OUTLINE if ratio == data["ratio_read"] else others.pop(0) for ratio in ratios]
    across = [[math.log10(number) for number in curve[::3]] for curve in curves]
    friction = [[math.log10(number) for number in curve[2::3]] for curve in curves]
    x_range = (min(map(min, across)) - 0.1, max(map(max, across)) + 0.1)
    at = math.log10(data["S"])

    film = _chart(x_range, (0, 1), {step / 5: f"{step / 5:.1f}" for step in range(6)}, r"$\varepsilon$")
    y_range = (min(map(min, friction)) - 0.2, max(map(max, friction)) + 0.1)
    drag = _chart(x_range, y_range, _decades(y_range), "CFV")
    for xs, curve, ys, pen in zip(across, curves, friction, pens, strict=True):
        film.line(_smooth(list(zip(xs, curve[1::3], strict=True))), pen)
        drag.line(_smooth(list(zip(xs, ys, strict=True))), pen)
    is_entered_by_film = data.choice("entered_by") == "epsilon"
    _mark(film, (at, data["epsilon"]), f"{data.label('S')}, {data.label('epsilon')}", is_entered_by_film)
    _mark(drag, (at, math.log10(data["CFV"])), data.label("CFV"), False)
    key = legend([(pen, plain(ratio)) for pen, ratio in zip(pens, ratios, strict=True)])
    key.text((9, 0), "$l/d$", 90)
    return arranged([(film, ""), (drag, ""), (key, "")], gap=2)


def _decades(span: Point) -> dict[float, str]:
    return {power: plain(10.0**power) for power in range(math.ceil(span[0]), math.floor(span[1]) + 1)}


def _chart(x_range: Point, y_range: Point, y_ticks: dict[float, str], title: str) -> Chart:
    chart = Chart(x_range, y_range, _SIZE)
    (left, right), (low, high) = x_range, y_range
    chart.origin = (left, low)
    for power in range(math.floor(left), math.ceil(right)):
        for x in (power + math.log10(factor) for factor in range(1, 10)):
            if left < x < right:
                chart.line([(x, low), (x, low + 1 / chart.y_scale)], THIN)
    for x, words in _decades(x_range).items():
        chart.line([(x, low), (x, high)], _GRID)
        chart.text((x, low - 0.7 / chart.y_scale), words, 270, size=SMALL_TEXT)
    for y, words in y_ticks.items():
        chart.line([(left, y), (right, y)], _GRID)
        chart.text((left - chart.mm(0.5), y), words, 180, size=SMALL_TEXT)
    chart.axes("$S$", title)
    return chart


def _smooth(points: list[Point]) -> list[Point]:
    """A curve through the points: between each two, the cubic whose slopes are those of their neighbours' chords."""
    padded = [points[0], *points, points[-1]]
    slopes = [
        (after[1] - before[1]) / (after[0] - before[0]) for before, after in zip(padded, padded[2:], strict=False)
    ]
    curve = []
    for ((x_0, y_0), slope_0), ((x_1, y_1), slope_1) in pairwise(zip(points, slopes, strict=True)):
        run, rise = x_1 - x_0, y_1 - y_0
        for t in (step / 8 for step in range(8)):
            bow = t * (1 - t) * ((1 - t) * (slope_0 * run - rise) - t * (slope_1 * run - rise))
            curve.append((x_0 + t * run, y_0 + t * rise + bow))
    return [*curve, points[-1]]


def _mark(chart: Chart, point: Point, text: str, is_from_the_side: bool) -> None:
    path = [(point[0], chart.origin[1]), point, (chart.origin[0], point[1])]
    for start, end in pairwise(path[::-1] if is_from_the_side else path):
        chart.arrow(start, end, pen=MEDIUM)
    chart.dot(point, 0.9)
    chart.text((chart.x_range[1], chart.y_range[1]), text, 135)
