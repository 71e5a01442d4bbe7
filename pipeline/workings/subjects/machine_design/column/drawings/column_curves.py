"""Critical stress against slenderness ratio, for mild steel."""

from __future__ import annotations

import math

from workings.authoring.plugin import DASH_DOT, DASHED, THIN, Chart, Data

_E, _STRENGTH, _INVERSE_A, _LONGEST = 210_000, 320, 7500, 200


def _euler(slenderness: float) -> float:
    return math.pi**2 * _E / slenderness**2


def _johnson(slenderness: float) -> float:
    return _STRENGTH * (1 - _STRENGTH * slenderness**2 / (4 * math.pi**2 * _E))


def _rankine(slenderness: float) -> float:
    return _STRENGTH / (1 + slenderness**2 / _INVERSE_A)


def draw(data: Data) -> Chart:
    chart = Chart((0, _LONGEST), (0, 1.25 * _STRENGTH), (66, 42))
    chart.axes(r"$\lambda$", "$P_{cr}/A$")
    limit = math.sqrt(2 * math.pi**2 * _E / _STRENGTH)
    chart.curve(_johnson, 0, limit)
    chart.curve(_euler, limit, _LONGEST)
    chart.curve(_euler, limit / math.sqrt(2.5), limit, DASHED)
    chart.curve(_rankine, 0, _LONGEST, DASH_DOT)
    chart.line([(0, _STRENGTH / 2), (limit, _STRENGTH / 2), (limit, 0)], THIN)
    chart.dot((limit, _STRENGTH / 2))
    chart.x_tick(limit, r"$\lambda_c$")
    chart.y_tick(_STRENGTH, "$S_{yc}$")
    chart.y_tick(_STRENGTH / 2, "$S_{yc}/2$")
    chart.leader((35, _johnson(35)), "Johnson", 90, 5)
    chart.leader((135, _euler(135)), "Euler", 50, 7)
    chart.leader((52, _rankine(52)), "Rankine", 250, 3)
    return chart
