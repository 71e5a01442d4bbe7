"""Stresses plotted across the wall of a cylinder."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from workings.authoring.plugin import MEDIUM, SMALL_TEXT, THIN, Chart


def across_wall(inner: float, outer: float, stresses: Sequence[float], title: str, width: float = 26) -> Chart:
    """Both surfaces, and the line of zero stress. Tension is upwards."""
    low, high = min(0, *stresses), max(0, *stresses)
    chart = Chart((inner, outer), (low, high), (width, 30))
    margin = (high - low) / 10
    for radius, name in ((inner, "$r_i$"), (outer, "$r_o$")):
        chart.line([(radius, low - margin), (radius, high + margin)], THIN)
        chart.text((radius, low - margin), name, 270)
    chart.line([(inner, 0), (outer, 0)], MEDIUM)
    chart.text(((inner + outer) / 2, high + margin), title, 90, size=SMALL_TEXT)
    chart.label((outer, 0), "$0$", 0, size=SMALL_TEXT)
    return chart


def stress_curve(chart: Chart, stress: Callable[[float], float], inner: float, outer: float, name: str) -> None:
    chart.curve(stress, inner, outer)
    points = [(r, stress(r)) for r in (inner + share * (outer - inner) for share in (0.4, 0.25, 0.6))]
    chart.label_any(points, name, 60 if points[0][1] > 0 else 300)
