"""Stresses across the wall."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Sample, Sketch, arc, arranged, number_latex, polar, rounded

from ._wall import across_wall, stress_curve

SAMPLE: dict[str, Sample] = {"D": 100, "t": 40, "pressure": 50}
_OUTER = 14


def draw(data: Data) -> Picture:
    return arranged([(_section(data), ""), (stresses(data), "")], gap=5)


def _section(data: Data) -> Sketch:
    sketch = Sketch()
    inner = _OUTER * min(max(data["D"] / (data["D"] + 2 * data["t"]), 0.45), 0.88)
    sketch.shape(arc((0, 0), _OUTER), hatch=45, holes=[arc((0, 0), inner)])
    if data["pressure"]:
        for angle in range(0, 360, 45):
            sketch.force(polar(inner, angle), angle, "", min(4, inner - 3.4), pushes=True)
        sketch.text((0, 0), "$p_i$")
    if data.get("pressure_o", 0):
        for angle in range(0, 360, 45):
            label = "$p_o$" if angle == 135 else ""
            sketch.force(polar(_OUTER, angle), angle + 180, label, 4, pushes=True)
    sketch.width((-inner, 0), (inner, 0), data.diameter("D"), "below", 1.5 if data.get("pressure_o", 0) else 1)
    sketch.width((inner, 0), (_OUTER, 0), data.label("t"), "above", 1.2 if data.get("pressure_o", 0) else 0.7)
    return sketch


def stresses(data: Data) -> Sketch:
    inner, outer = data["D"] / 2, data["D"] / 2 + data["t"]
    inside, outside = data["pressure"], data.get("pressure_o", 0)
    a = (inside * inner**2 - outside * outer**2) / (outer**2 - inner**2)
    b = (inside - outside) * inner**2 * outer**2 / (outer**2 - inner**2)
    hoop = data.get("sigma_i", a + b / inner**2), data.get("sigma_o", a + b / outer**2)
    radial = -inside, -outside
    chart = across_wall(inner, outer, [*hoop, *radial], "Stress" if data.is_symbolic else "Stress (N/mm²)")
    stress_curve(chart, lambda r: a + b / r**2, inner, outer, "" if hoop == radial else r"$\sigma_h$")
    stress_curve(chart, lambda r: a - b / r**2, inner, outer, r"$\sigma_r$")
    ends = [(inner, hoop[0], r"$\sigma_i$"), (outer, hoop[1], r"$\sigma_o$")]
    ends += [(inner, radial[0], "$-p_i$"), (outer, radial[1], "$-p_o$")]
    for radius, stress, symbol in ends:
        if stress:
            text = symbol if data.is_symbolic else f"${number_latex(rounded(stress, 4))}$"
            chart.label((radius, stress), text, 180 if radius == inner else 0)
    return chart
