"""The stress cycle, and its working point against the failure lines."""

from __future__ import annotations

from workings.authoring.plugin import HIDDEN, Data, Picture, Sample, arranged, number_latex, rounded

from ...shared.parts.stresses import in_stress_units, valued
from ._cycle import cycle
from ._lines import End, failure_lines, key

SAMPLE: dict[str, Sample] = {"sigma_max": 220, "sigma_min": 40, "S_e": 280, "S_yt": 400, "S_ut": 600}


def draw(data: Data) -> Picture:
    stem = "tau" if data.choice("load") == "T" else "sigma"
    names = [f"{stem}_{part}" for part in ("max", "m", "min", "v")]
    if names[0] in data and names[2] in data:
        mean, swing = (data[names[0]] + data[names[2]]) / 2, abs(data[names[0]] - data[names[2]]) / 2
    else:
        mean, swing = data[names[1]], data[names[3]]
    levels = (mean + swing, mean, mean - swing, swing)
    labels = [valued(data, name, level) for name, level in zip(names, levels, strict=True)]
    wave = cycle(levels[0], levels[2], data.symbol(stem), labels, (22, 28))

    notch = "K_fs" if stem == "tau" else "K_f"
    point = (max(data.get(names[1], mean), 0), data.get(notch, 1) * data.get(names[3], swing))
    limit, ends = data.choice("endurance", "S_e"), _ends(data, stem)
    upright = (f"{data.symbol(notch)}$\\,$" if data.get(notch, 1) != 1 else "") + data.symbol(names[3])
    chart = failure_lines(
        End(data[limit], valued(data, limit)), ends, point, (data.symbol(names[1]), upright), (52, 34)
    )
    chart.line([(0, point[1]), point, (point[0], 0)], HIDDEN)
    where = "" if data.is_symbolic else f"\n$({', '.join(number_latex(rounded(part)) for part in point)})$"
    lines, legend = chart.finish(), key(ends, (None, f"Working point{where}")).finish()
    # The legend sits in the corner that the lines leave empty, above Gerber's parabola and the working point.
    x, y = chart.at(point)
    legend = legend.moved(35 - legend.bounds[0], max(24, (y + 2) * (x > 32)) - legend.bounds[1])
    both = Picture(lines.strokes + legend.strokes, lines.words + legend.words, lines.overlaps)
    return in_stress_units(data, arranged([(wave, ""), (both, "")], gap=2))


def _ends(data: Data, stem: str) -> dict[str, End]:
    yielding, ultimate = ("S_ys", "S_us") if stem == "tau" else ("S_yt", "S_ut")
    strengths = {"soderberg": yielding, "goodman": ultimate, "gerber": ultimate}
    asked = [data.choice("criterion")] if "criterion" in data else strengths
    ends = {name: End(data[s], valued(data, s)) for name, s in strengths.items() if s in data and name in asked}
    if "goodman" in ends and data.get("K_t", 1) != 1:
        ends["goodman"] = End(data[ultimate] / data["K_t"], f"{data.symbol(ultimate)}/{data.symbol('K_t')}")
    return ends
