"""Load against deflection: the slope is the stiffness, and the shaded area is the energy stored."""

from __future__ import annotations

from workings.authoring.plugin import HEAVY, LIGHT, THIN, Chart, Data


def draw(data: Data) -> Chart:
    chart = Chart((0, 1.15), (0, 1.15), (50, 28))
    chart.shape([(0, 0), (1, 1), (1, 0)], None, fill=LIGHT)
    chart.line([(0, 1), (1, 1), (1, 0)], THIN)
    chart.line([(0, 0), (1.12, 1.12)], HEAVY)
    chart.dot((1, 1))
    chart.axes("Deflection", "Load")
    chart.x_tick(1, r"$\delta$")
    chart.y_tick(1, "$W$")
    chart.text((0.7, 0.27), r"$U = W\delta/2$")
    chart.label((0.56, 0.6), r"Slope $k = W/\delta$", 135)
    return chart
