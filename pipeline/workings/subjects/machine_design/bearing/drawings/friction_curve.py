"""The coefficient of friction against the bearing characteristic number."""

from __future__ import annotations

import math

from workings.authoring.plugin import HIDDEN, SMALL_TEXT, Chart, Data

_END_OF_BOUNDARY = 1.5


def _friction(number: float) -> float:
    """The share of the asperities, which dies away as the film grows, and that of the oil. Not to scale."""
    return 0.8 * math.exp(-((number / 2.6) ** 4)) + 0.045 * number * (1 - math.exp(-((number / 3) ** 4)))


def draw(data: Data) -> Chart:
    chart = Chart((0, 10), (0, 1.1), (76, 42))
    chart.axes("$ZN/p$", r"$\mu$")
    chart.curve(_friction, 0, 10)
    modulus = min((step / 20 for step in range(1, 200)), key=_friction)
    for x in (_END_OF_BOUNDARY, modulus):
        chart.line([(x, 0), (x, 1.1)], HIDDEN)
    chart.dot((modulus, _friction(modulus)), 0.8)
    chart.x_tick(modulus, "$K$")
    chart.text((_END_OF_BOUNDARY / 2, 0.36), "Boundary", size=SMALL_TEXT, upright=True)
    chart.text(((_END_OF_BOUNDARY + modulus) / 2, 0.96), "Mixed\n(unstable)", size=SMALL_TEXT)
    chart.text(((modulus + 10) / 2, 0.96), "Thick film\n(stable)", size=SMALL_TEXT)
    chart.leader((modulus, _friction(modulus)), "Bearing modulus", 65, 14)
    return chart
