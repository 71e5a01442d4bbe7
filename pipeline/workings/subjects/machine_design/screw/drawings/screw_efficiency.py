"""The efficiency of a square thread against its helix angle, for a coefficient of friction of 0.15."""

from __future__ import annotations

import math

from workings.authoring.plugin import HIDDEN, LIGHT, Chart, Data, Sketch

_PHI = math.degrees(math.atan(0.15))


def _efficiency(alpha: float) -> float:
    return 100 * math.tan(math.radians(alpha)) / math.tan(math.radians(alpha + _PHI))


def draw(_: Data) -> Sketch:
    chart, best = Chart((0, 90), (0, 100), (66, 38)), 45 - _PHI / 2
    locking = [(_PHI * step / 12, _efficiency(_PHI * step / 12)) for step in range(13)]
    chart.shape([*locking, (_PHI, 0)], None, fill=LIGHT)
    chart.axes(r"$\alpha$", r"$\eta$ (%)")
    chart.curve(_efficiency, 0, 90 - _PHI)
    for alpha, name in ((_PHI, r"$\phi$"), (best, r"$45^\circ - \phi/2$"), (90 - _PHI, r"$90^\circ - \phi$")):
        chart.line([(alpha, 0), (alpha, _efficiency(alpha))], HIDDEN)
        chart.x_tick(alpha, name)
    for eta in (25, 50, 75, 100):
        chart.y_tick(eta, f"${eta}$")
    chart.dot((best, _efficiency(best)))
    chart.label((best, _efficiency(best)), r"$\eta_{max}$")
    chart.leader((0.7 * _PHI, 14), "Self-locking", 15, 5, end="dot")
    return chart
