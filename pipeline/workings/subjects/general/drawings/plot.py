"""Graph of the formula."""

from __future__ import annotations

from workings.authoring.plugin import (
    HIDDEN,
    LIGHT,
    SMALL_TEXT,
    THIN,
    Chart,
    Data,
    Quantity,
    Sample,
    Sketch,
    lettered,
    number_latex,
    rounded,
    unit_latex,
)

SAMPLE: dict[str, Sample] = {
    "x_name": "x",
    "y_name": "y",
    "x": [step / 20 for step in range(21)],
    "y": [step * (20 - step) / 100 for step in range(21)],
}
_SIZE, _PIECEWISE_SIZE = (100, 48), (105, 36)
_MOST_MARKS = 16


def draw(data: Data) -> Sketch:
    xs, ys = ([item.number for item in data.items(axis) if isinstance(item, Quantity)] for axis in "xy")
    low, high, is_piecewise = min(0, *ys), max(0, *ys), data.switch("is_piecewise")
    chart = Chart((xs[0], xs[-1]), (low, high if high > low else 1), _PIECEWISE_SIZE if is_piecewise else _SIZE)
    curve = list(zip(xs, ys, strict=True))
    if is_piecewise:
        curve = [(xs[0], 0), *curve, (xs[-1], 0)]
        chart.shape(curve, None, fill=LIGHT)
    chart.axes(_title(data, "x"), _title(data, "y"))
    chart.line(curve)
    if data.is_symbolic:
        return chart
    marks = data.rows("marks") if "marks" in data else []
    # A diagram in pieces is read at its breaks, so it has those for its only numbers, unless they would crowd it.
    if is_piecewise and len(marks) <= _MOST_MARKS:
        _stations(chart, data.numbers("stations"), curve[1:-1])
        _values(chart, marks, curve)
        return chart
    chart.number_axes()
    for x, y, _ in _extremes(marks):
        chart.line([(x, 0), (x, y)], HIDDEN)
        chart.dot((x, y))
        place = "" if x in (xs[0], xs[-1]) or x not in data.numbers("stations") else f" at {_place(data, x)}"
        chart.label((x, y), f"${number_latex(y)}${place}", 270 if y == min(mark[1] for mark in marks) < high else 90)
    return chart


def _extremes(marks: list[list[float]]) -> list[list[float]]:
    """The first of the highest, and the first of the lowest."""
    found = [pick(marks, key=lambda mark: mark[1]) for pick in (max, min) if marks]
    return found[:1] if found[:1] == found[1:] else found


def _place(data: Data, x: float) -> str:
    return f"{data.symbol(data.choice('x_name')).removesuffix('$')} = {number_latex(x)}$"


def _stations(chart: Chart, stations: list[float], curve: list[tuple[float, float]]) -> None:
    """Their numbers stand in a row under the diagram, or in two where they are close."""
    foot = chart.y_range[0] - (7.5 if chart.y_range[0] < 0 else 3) / chart.y_scale
    chart.line([(x, foot) for x in chart.x_range], THIN)
    row_ends = [-1e9, -1e9, -1e9]
    for x in stations:
        text = f"${number_latex(x)}$"
        half = lettered(text).width * SMALL_TEXT / 2 + 0.7
        row = next((row for row, end in enumerate(row_ends) if x * chart.scale - half > end), None)
        if row is not None:
            row_ends[row] = x * chart.scale + half
            chart.text((x, foot - 3.4 * row / chart.y_scale), text, 270, size=SMALL_TEXT)
        height = min(curve, key=lambda point: abs(point[0] - x))[1]
        chart.line([(x, 0), (x, height)], THIN)
        chart.line([(x, foot), (x, foot + 1.5 / chart.y_scale)], THIN)


def _values(chart: Chart, marks: list[list[float]], curve: list[tuple[float, float]]) -> None:
    """A level stretch is labelled once, at its middle."""
    index = 0
    while index < len(marks):
        (x, y, side), following = marks[index], marks[index + 1 : index + 2]
        if (
            following
            and following[0][1] == y
            and side >= 0
            and following[0][2] <= 0
            and _is_level(curve, x, following[0][0])
        ):
            x, side, index = (x + following[0][0]) / 2, 0, index + 1
        else:
            chart.dot((x, y), 0.45)
        towards = 90 - 35 * side
        chart.label((x, y), f"${number_latex(y)}$", towards if y > 0 else -towards)
        index += 1


def _is_level(curve: list[tuple[float, float]], start: float, end: float) -> bool:
    margin = (end - start) / 20
    return len({rounded(y, 6) for x, y in curve if start + margin < x < end - margin}) == 1


def _title(data: Data, axis: str) -> str:
    first = data.items(axis)[0]
    unit = unit_latex(first.unit) if isinstance(first, Quantity) else ""
    return data.symbol(data.choice(f"{axis}_name")) + (f" (${unit}$)" if unit else "")
