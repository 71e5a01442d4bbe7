"""The S–N line, on log scales."""

from __future__ import annotations

import math

from workings.authoring.plugin import HIDDEN, Chart, Data, Picture, Sample, number_latex, rounded

from ...shared.parts.stresses import in_stress_units, valued

SAMPLE: dict[str, Sample] = {"S_ut": 600, "S_e_corrected": 200, "S_f": 330, "N": 30700}
_END = 7


def draw(data: Data) -> Picture:
    ultimate, limit = data.choice("ultimate", "S_ut"), data["S_e_corrected"]
    # A corrected limit may be asked for with no ultimate strength.
    top = 0.9 * data.get(ultimate, 2.5 * limit)
    readings = _readings(data)
    lowest = min([limit, *(data[stress] for stress, _ in readings if data[stress] > 0)])
    high, low = math.log10(max(top, 1.05 * limit)), math.log10(lowest)
    floor = low - 0.3 * (high - low)
    chart = Chart((0, _END - 3), (0, high - floor), (48, 28))

    def level(stress: float) -> float:
        return max(math.log10(stress) - floor, 0) if stress > 0 else 0

    chart.axes("$N$", "Stress")
    chart.line([(0, high - floor), (3, level(limit)), (_END - 3, level(limit))])
    chart.line([(0, level(limit)), (3, level(limit)), (3, 0)], HIDDEN)
    for power in range(3, _END + 1):
        chart.x_tick(power - 3, f"$10^{power}$")
    number = f" = {number_latex(rounded(top))}" if ultimate in data and not data.is_symbolic else ""
    chart.y_tick(high - floor, f"$0.9\\,{data.symbol(ultimate)[1:-1]}{number}$")
    chart.label((3.5, level(limit)), valued(data, "S_e_corrected") if not data.is_symbolic else "$S_e'$", 70)
    for stress, cycles in readings:
        y, is_on_chart = level(data[stress]), data.choice(cycles) != "infinite" and data[cycles] <= 10**_END
        x = math.log10(data[cycles]) - 3 if is_on_chart else _END - 3
        chart.line([(0, y), (x, y), *([(x, 0)] if is_on_chart else [])], HIDDEN)
        if is_on_chart:
            chart.dot((x, y), 0.8)
        if len(readings) > 4:
            continue
        chart.y_tick(y, valued(data, stress))
        if is_on_chart and x < 2.6:
            chart.label((x, y), data.label(cycles) if len(readings) == 1 else data.symbol(cycles), 35)
    return in_stress_units(data, chart.finish())


def _readings(data: Data) -> list[tuple[str, str]]:
    """The names of each stress and its life."""
    if "S_f" in data:
        return [("S_f", "N")]
    places = range(1, len(data.items("blocks")) + 1) if "blocks" in data else ()
    return [(f"S_f_{place}" if f"S_f_{place}" in data else f"sigma_v_{place}", f"N_{place}") for place in places]
