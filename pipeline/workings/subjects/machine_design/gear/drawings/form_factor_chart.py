"""The Lewis form factor for 20° full-depth teeth, against the number of teeth."""

from __future__ import annotations

import math

from workings.authoring.plugin import HIDDEN, Chart, Data, Sample, number_latex

SAMPLE: dict[str, Sample] = {
    "curve": [[10, 0.201], [12, 0.245], [15, 0.289], [20, 0.32], [30, 0.358], [50, 0.408], [100, 0.446], [300, 0.471]],
    "readings": [[24, 0.337]],
}
_TICKS = (10, 15, 20, 30, 50, 100, 200, 300)


def draw(data: Data) -> Chart:
    """The teeth are on a logarithmic scale, which spreads out the steep part of the curve."""
    curve = [(math.log10(teeth), factor) for teeth, factor in data.rows("curve")]
    left, right = curve[0][0], curve[-1][0]
    low = math.floor(10 * curve[0][1] - 0.01)
    high = math.ceil(10 * curve[-1][1])
    chart = Chart((left, right), (low / 10 - 0.02, high / 10), (78, 34))
    chart.axes("Teeth", "$Y$")
    for tick in _TICKS:
        if left <= math.log10(tick) <= right:
            chart.x_tick(math.log10(tick), f"${tick}$")
    for tenths in range(low, high + 1):
        chart.y_tick(tenths / 10, f"${number_latex(tenths / 10)}$")
    chart.line(curve)
    for teeth, factor in data.rows("readings"):
        x = min(math.log10(teeth), right)
        chart.line([(x, chart.origin[1]), (x, factor), (left, factor)], HIDDEN)
        chart.dot((x, factor))
        words = f"$Y = {number_latex(factor)}$ at ${number_latex(teeth)}$ teeth"
        chart.label((x, factor), "$Y$" if data.is_symbolic else words, 315)
    return chart
