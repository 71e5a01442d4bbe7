"""Modified Soderberg diagram."""

from __future__ import annotations

from workings.authoring.plugin import DASHED, HEAVY, LIGHT, RATIO, THIN, Chart, Data, Sample

SAMPLE: dict[str, Sample] = {"S_sy": 630, "S_se": 400, "tau_m": 300, "tau_a": 70}


def draw(data: Data) -> Chart:
    yields, half = data["S_sy"], data["S_se"] / 2
    mean, swing = data["tau_m"], data["tau_a"]
    slope = half / (yields - half)
    # A wire that was rounded up works inside the line for which it was designed.
    is_designed = "fos_actual" in data
    safe = yields / data["fos"] if is_designed else mean + swing / slope
    start = min(safe * slope / (1 + slope), mean)
    chart = Chart((0, 1.05 * max(yields, safe)), (0, 1.2 * max(half, (safe - start) * slope)), (58, 32))
    chart.shape([(0, 0), (half, half), (yields, 0)], None, fill=LIGHT)
    chart.line([(0, 0), (half, half)], THIN)
    chart.line([(0, half), (half, half)], THIN)
    chart.line([(half, half), (yields, 0)], HEAVY)
    chart.line([(start, (safe - start) * slope), (safe, 0)], DASHED)
    chart.line([(0, swing), (mean, swing), (mean, 0)], THIN)
    unit = "" if data.is_symbolic else " (N/mm²)"
    chart.axes("Mean\nstress", f"Alternating stress{unit}")
    for point, name in (((half, half), "A"), ((yields, 0), "B"), ((mean, swing), "X")):
        chart.dot(point)
        chart.label(point, name, 60)
    chart.y_tick(half, _marked(data, "S_{se}/2", half))
    chart.y_tick(swing, _marked(data, r"\tau_a", swing))
    chart.x_tick(mean, _marked(data, r"\tau_m", mean))
    chart.x_tick(yields, _marked(data, "S_{sy}", yields))
    chart.x_tick(safe, r"$S_{sy}/\mathrm{FoS}$")
    if data.is_symbolic:
        chart.line([(half, 0), (half, half)], THIN)
        chart.x_tick(half, "$S_{se}/2$")
    chart.leader((0.7 * half + 0.3 * yields, 0.7 * half), "Failure line", 50, 7)
    chart.leader((0.4 * start + 0.6 * safe, 0.4 * (safe - start) * slope), "Safe stress line", 40, 12)
    return chart


def _marked(data: Data, symbol: str, stress: float) -> str:
    return f"${symbol}$" if data.is_symbolic else f"${symbol}$\n{data.amount(stress, RATIO)}"
