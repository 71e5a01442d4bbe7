"""The S–N line of a steel on log scales, with its two ranges."""

from __future__ import annotations

from workings.authoring.plugin import HIDDEN, Chart, Data


def draw(data: Data) -> Chart:
    chart, knee, limit, point = Chart((0, 7.4), (0, 1), (68, 30)), 0.84, 0.25, (4.6, 0.525)
    chart.axes("$N$", "Stress")
    chart.line([(0, 1), (3, knee), (6, limit), (7.4, limit)])
    for x, y in ((3, knee), point, (6, limit)):
        chart.line([(0, y), (x, y), (x, 0)], HIDDEN)
    chart.dot(point, 0.8)
    for y, text in ((1, "$S_{ut}$"), (knee, r"$0.9\,S_{ut}$"), (point[1], "$S_f$"), (limit, "$S_e'$")):
        chart.y_tick(y, text)
    for x, text in ((0, "$1$"), (3, "$10^3$"), (point[0], "$N$"), (6, "$10^6$")):
        chart.x_tick(x, text)
    chart.label((3, knee), "A", 45)
    chart.label((6, limit), "B", 45)
    for start, end, text in ((0, 3, "Low cycle"), (3, 7.4, "High cycle")):
        chart.arrow((start, -0.22), (end, -0.22), both=True)
        chart.text(((start + end) / 2, -0.22), text, 270)
    return chart
