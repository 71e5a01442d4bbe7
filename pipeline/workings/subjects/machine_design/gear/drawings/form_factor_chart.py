"""The Lewis form factor, against the number of teeth."""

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
    letter = data.choice("letter", "Y")
    # Y is π times y, and so takes coarser ticks.
    ticks_in_one = 10 if letter == "Y" else 25
    low = math.floor(ticks_in_one * curve[0][1] - 0.01)
    high = math.ceil(ticks_in_one * curve[-1][1])
    chart = Chart((left, right), ((low - 0.2) / ticks_in_one, high / ticks_in_one), (78, 34))
    chart.axes("Teeth", f"${letter}$")
    for tick in _TICKS:
        if left <= math.log10(tick) <= right + 1e-9:
            chart.x_tick(math.log10(tick), f"${tick}$")
    for tick in range(low, high + 1):
        chart.y_tick(tick / ticks_in_one, f"${number_latex(tick / ticks_in_one)}$")
    chart.line(curve)
    for teeth, factor in data.rows("readings"):
        x = min(math.log10(teeth), right)
        chart.line([(x, chart.origin[1]), (x, factor), (left, factor)], HIDDEN)
        chart.dot((x, factor))
        words = f"${letter} = {number_latex(factor)}$ at ${number_latex(teeth)}$ teeth"
        chart.label((x, factor), f"${letter}$" if data.is_symbolic else words, 315)
    return chart
