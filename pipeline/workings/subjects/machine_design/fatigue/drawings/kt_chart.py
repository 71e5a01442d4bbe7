"""Reading the stress concentration factor from the chart."""

from __future__ import annotations

import math

from workings.authoring.plugin import (
    DASH_DOT,
    DASHED,
    MEDIUM,
    OUTLINE,
    SMALL_TEXT,
    Chart,
    Data,
    Pen,
    Picture,
    Point,
    Sample,
    arranged,
    plain,
    rounded,
)

from ...shared.parts.stresses import legend

SAMPLE: dict[str, Sample] = {
    "curves": [[[0, 3], [0.1, 2.72], [0.2, 2.51], [0.3, 2.35], [0.4, 2.23], [0.5, 2.16], [0.6, 2.11]]],
    "reading": 0.3,
    "K_t": 2.35,
    "across": "d/b",
    "under": "tension",
}
_GRID = Pen(0.1, (0.25, 0.55))
_TOPS = {"tension": 2.6, "bending": 2.6, "torsion": 2}
_SIZE = (46, 34)


def draw(data: Data) -> Picture:
    """With a question, the chart has no reading marked."""
    curves = [list(zip(flat[::2], flat[1::2], strict=True)) for flat in data.rows("curves")]
    widest = max(x for curve in curves for x, _ in curve)
    x_step = _step(widest, 6)
    is_family = "steps" in data
    low = 1 if is_family else min(2, math.floor(5 * min(y for _, y in curves[0])) / 5)
    high = max(_TOPS[data.choice("under")], math.ceil(5 * data["K_t"] + 0.5) / 5) if is_family else 3
    right = x_step * math.ceil(widest / x_step - 1e-6)
    chart = Chart((0, right), (low, high), _SIZE)
    _grid(chart, x_step, 0.4 if high - low > 1.7 else 0.2)
    chart.axes(f"${data.choice('across')}$", f"$K_t$ in {data.choice('under')}")
    pens = (DASH_DOT, DASHED, OUTLINE)[-len(curves) :]
    for curve, pen in zip(curves, pens, strict=True):
        if len(within := [point for point in curve if low <= point[1] <= high]) > 1:
            chart.line(within, pen)
    if not data.in_question:
        _mark(chart, (data["reading"], data["K_t"]), data.label("K_t"))
    if not is_family:
        return chart.finish()
    key = [(pen, plain(rounded(step))) for pen, step in zip(pens, data.numbers("steps"), strict=True)]
    names = legend(key[::-1])
    names.text((10, 0), "$D/d$", 90)
    return arranged([(chart, ""), (names, "")], gap=-10)


def _step(span: float, most: int) -> float:
    decade = 10.0 ** math.floor(math.log10(span / most))
    return next(decade * factor for factor in (1, 2, 5, 10) if decade * factor * most >= span * (1 - 1e-6))


def _grid(chart: Chart, x_step: float, y_step: float) -> None:
    (_, right), (low, high) = chart.x_range, chart.y_range
    columns = round(right / x_step)
    for index in range(2 * columns + 1):
        x = index * x_step / 2
        chart.line([(x, low), (x, high)], _GRID)
        if index % (4 if x_step < 0.1 else 2) == 0:
            chart.text((x, low - 0.7 / chart.y_scale), plain(rounded(x)), 270, size=SMALL_TEXT)
    for index in range(round(2 * (high - low) / y_step + 0.6)):
        y = low + index * y_step / 2
        chart.line([(0, y), (right, y)], _GRID)
        if index % 2 == 0:
            chart.text((-chart.mm(0.5), y), f"{y:.1f}", 180, size=SMALL_TEXT)


def _mark(chart: Chart, point: Point, text: str) -> None:
    chart.arrow((point[0], chart.y_range[0]), point, pen=MEDIUM)
    chart.arrow(point, (0, point[1]), pen=MEDIUM)
    chart.dot(point, 0.9)
    chart.text((chart.x_range[1], chart.y_range[1]), text, 135)
