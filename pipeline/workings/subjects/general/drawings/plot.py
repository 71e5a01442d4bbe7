"""Graph of the formula."""

from __future__ import annotations

from workings.authoring.plugin import HIDDEN, Chart, Data, Quantity, Sample, Sketch, number_latex, rounded, unit_latex

SAMPLE: dict[str, Sample] = {
    "x_name": "x",
    "y_name": "y",
    "x": [step / 20 for step in range(21)],
    "y": [step * (20 - step) / 100 for step in range(21)],
}


def draw(data: Data) -> Sketch:
    xs, ys = ([item.number for item in data.items(axis) if isinstance(item, Quantity)] for axis in "xy")
    low, high = min(0, *ys), max(0, *ys)
    chart = Chart((xs[0], xs[-1]), (low, high if high > low else 1), (100, 48))
    chart.axes(_title(data, "x"), _title(data, "y"))
    chart.line(zip(xs, ys, strict=True))
    if not data.is_symbolic:
        chart.number_axes()
        x, y = max(zip(xs, ys, strict=True), key=lambda point: abs(point[1]))
        # Between samples the true peak may differ in its last figure, so only three are shown.
        if y and min(ys) != max(ys):
            chart.line([(x, 0), (x, y)], HIDDEN)
            chart.dot((x, y))
            shown = rounded(y, 4) if x in (xs[0], xs[-1]) else float(f"{y:.3g}")
            sign = "" if shown == rounded(y, 4) else r"\approx "
            chart.label((x, y), f"${sign}{number_latex(shown)}$", 90 if y > 0 else 270)
    return chart


def _title(data: Data, axis: str) -> str:
    first = data.items(axis)[0]
    unit = unit_latex(first.unit) if isinstance(first, Quantity) else ""
    return data.symbol(data.choice(f"{axis}_name")) + (f" (${unit}$)" if unit else "")
