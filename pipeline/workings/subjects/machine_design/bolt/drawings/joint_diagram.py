"""The joint diagram (not to scale)."""

from __future__ import annotations

from workings.authoring.plugin import DASHED, THIN, Chart, Data, Sample

SAMPLE: dict[str, Sample] = {"P_1": 10, "P_2": 7, "K": 0.42}


def draw(data: Data) -> Chart:
    """Loads are drawn as multiples of the initial tension, and extensions as multiples of the one that it gives."""
    # A very stiff or very soft joint is drawn less so, or one of its lines would vanish.
    share = min(max(data["K"], 0.4), 0.55)
    opening = 1 / (1 - share)
    chart = Chart((0, 1.02 * opening), (0, 1.05 * opening), (44, 42))
    chart.arrow((0, 0), (1.12 * opening, 0))
    chart.arrow((0, 0), (0, 1.15 * opening), "Load")
    chart.text((0.6 * opening, 0), "Deformation", -90)
    chart.line([(0, 0), (opening, opening)])
    chart.line([(1, 1), (opening, 0)])
    chart.line([(opening, opening), (opening, 0)], DASHED)
    chart.label((0.6, 0.6), "Bolt, $k_b$", 135)
    chart.label((0.2 + 0.8 * opening, 0.2), "Parts, $k_c$", 190)
    levels = {1.0: _named(data, "P_1", "$P_1$"), opening: _named(data, "P_separation", r"$P_{\mathrm{sep}}$")}
    if 0 < (part := data.get("P_2", 0) * (1 - data["K"]) / data["P_1"]) < 1:
        x = 1 + min(max(part, 0.35), 0.65) * (opening - 1)
        levels[x] = _named(data, "P_bolt", r"$P_{\mathrm{bolt}}$")
        chart.arrow((x, (opening - x) / (opening - 1)), (x, x), both=True)
        chart.label((x, 0.85), "$P_2$", 0)
    for level, text in levels.items():
        chart.line([(0, level), (level, level)], THIN)
        chart.dot((level, level))
        chart.text((0, level), text, 180)
    return chart


def _named(data: Data, name: str, symbol: str) -> str:
    return data.label(name) if data.shows(name) else symbol
