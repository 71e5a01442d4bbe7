"""The stress cycle and the fatigue diagram."""

from __future__ import annotations

from workings.authoring.plugin import THIN, Data, Picture, Sample, arranged, number_latex, rounded

from ...shared.parts.stresses import in_stress_units, valued
from . import _lines, stress_cycle
from ._lines import End

SAMPLE: dict[str, Sample] = {"sigma_max": 220, "sigma_min": 40, "S_e": 280, "S_yt": 400, "S_ut": 600}
_STRENGTHS = {"soderberg": "S_yt", "goodman": "S_ut", "gerber": "S_ut"}


def draw(data: Data) -> Picture:
    mean, swing = stress_cycle.parts(data)
    point = (max(mean, 0), data.get("K_f", 1) * swing)
    name = data.choice("endurance", "S_e")
    limit = End(data[name], valued(data, name))
    ends = {way: _lines.strength_end(data, way, strength) for way, strength in _STRENGTHS.items() if strength in data}
    # The safe stress line passes through the point, parallel to the first of the straight lines.
    first, strength = next(((way, end.stress) for way, end in ends.items()), ("", 0))
    share = point[0] / strength + point[1] / limit.stress if first else 0
    # A part that fails has no such line.
    share = share if share < 1 else 0
    reach = (share * strength, share * limit.stress) if share else point
    chart = _lines.failure_lines(limit, ends, reach, _lines.axis_titles(data, "sigma"), (50, 27))
    if share:
        chart.line(_lines.line_of(first, *reach), THIN)
    _lines.design_point(chart, point)
    where = "" if data.is_symbolic else f" $({', '.join(number_latex(rounded(part)) for part in point)})$"
    safe = "Safe stress line" if share else ""
    lines = _lines.with_key(chart, ends, safe, f"Design point{where}")
    return in_stress_units(data, arranged([(stress_cycle.wave(data, (16, 24)), ""), (lines, "")], gap=0))
