"""A stress or load against time."""

from __future__ import annotations

import math
from collections.abc import Sequence

from workings.authoring.plugin import HIDDEN, Chart, Point

_WAVES = 2


def cycle(high: float, low: float, title: str, labels: Sequence[str], size: Point) -> Chart:
    """`labels` name the maximum, mean and minimum values, and the variable part."""
    mean, swing = (high + low) / 2, (high - low) / 2
    chart = Chart((0, _WAVES), (min(low, 0), max(high, 0)), size)
    chart.arrow((0, 0), (_WAVES + chart.mm(7), 0), "Time")
    chart.arrow((0, min(low, 0) - 2 / chart.y_scale), (0, max(high, 0) + 6 / chart.y_scale), title)
    chart.curve(lambda time: mean + swing * math.sin(math.tau * time), 0, _WAVES)
    levels = list(zip((high, mean, low), labels, strict=False))
    # Labels of levels that lie too close are stacked.
    if swing * chart.y_scale < 4:
        chart.label((0, mean), "\n".join(text for _, text in levels) if swing else labels[1], 180)
    for level, text in levels if swing else ():
        if level:
            chart.line([(0, level), (_WAVES, level)], HIDDEN)
        if swing * chart.y_scale >= 4:
            chart.label((0, level), text, 180)
    if swing:
        edge = high if mean >= 0 else low
        chart.height((_WAVES, mean), (_WAVES, edge), "", "right", 0.4, clear=_WAVES)
        chart.label((_WAVES + chart.mm(3), (mean + 3 * edge) / 4), labels[3], 0)
    return chart
