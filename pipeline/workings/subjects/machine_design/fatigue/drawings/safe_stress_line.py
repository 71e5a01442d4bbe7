"""The fatigue diagram."""

from __future__ import annotations

from workings.authoring.plugin import THIN, Data, Picture, Sample

from ...shared.parts.stresses import in_stress_units, valued
from . import _lines
from ._lines import End

SAMPLE: dict[str, Sample] = {"S_e": 280, "S_yt": 400, "fos": 2, "mean": 100, "variable": 70}


def draw(data: Data) -> Picture:
    criterion, stem = data.choice("criterion", "soderberg"), data.choice("stem", "sigma")
    endurance, strength = data.choice("endurance", "S_e"), data.choice("strength", "S_yt")
    factor = "fos_actual" if "fos_actual" in data else "fos"
    limit, end = End(data[endurance], valued(data, endurance)), _lines.strength_end(data, criterion, strength)
    point = (max(data["mean"], 0), data.get(_lines.notch_factor(stem), 1) * data["variable"])
    safe = (end.stress / data[factor], limit.stress / data[factor])
    chart = _lines.failure_lines(limit, {criterion: end}, point, _lines.axis_titles(data, stem), (46, 25))
    is_safe = data[factor] > 1
    if is_safe:
        chart.line(_lines.line_of(criterion, *safe), THIN)
    if data[factor] > 1.35:
        over = "$/$" + (data.symbol(factor) if data.symbols.get(factor) else "FoS")
        chart.y_tick(safe[1], data.symbol(endurance) + over)
        chart.x_tick(safe[0], (data.symbol(strength) if end.stress == data[strength] else f"({end.label})") + over)
    _lines.design_point(chart, point)
    return in_stress_units(
        data, _lines.with_key(chart, {criterion: end}, "Safe stress line" if is_safe else "", "Design point")
    )
