"""S–N curves, on log scales."""

from __future__ import annotations

import math

from workings.authoring.plugin import DASHED, HIDDEN, Chart, Data


def draw(data: Data) -> Chart:
    chart = Chart((3, 8.3), (0, 1), (62, 27))
    chart.axes("Cycles, $N$", "Stress, $S$")
    chart.line([(3, 0.92), (6, 0.52), (8.2, 0.52)])
    chart.curve(lambda power: 0.1 + 0.36 * math.exp((3 - power) / 3), 3, 8.2, DASHED)
    chart.line([(3, 0.52), (6, 0.52), (6, 0)], HIDDEN)
    for power in range(3, 9):
        chart.x_tick(power, f"$10^{power}$")
    chart.y_tick(0.52, "$S_e$")
    chart.label((4.5, 0.73), "Steel", 45)
    chart.label((7.3, 0.52), "Endurance limit", 90)
    chart.label((7.4, 0.2), "Aluminium alloy", 90)
    return chart
