"""The tolerance zones, with their deviations in microns."""

from __future__ import annotations

from workings.authoring.plugin import SMALL_TEXT, THIN, Data, Sample, Sketch

from ._zones import HOLE, SHAFT, zero_line, zone

SAMPLE: dict[str, Sample] = {"D": 50, "ES": 0.039, "EI": 0, "es": -0.009, "ei": -0.025, "hole": "H8", "shaft": "g6"}

_HEIGHT, _WIDTH, _GAP, _LINE = 24, 13, 5, 3.6


def draw(data: Data) -> Sketch:
    names = ("ES", "EI", "es", "ei")
    low, high = (pick(0, *(data[name] for name in names)) for pick in (min, max))
    y = {name: _HEIGHT * data[name] / (high - low) for name in names}
    sketch, edge = Sketch(), _GAP / 2 + _WIDTH
    zero_line(sketch, -edge - 24, edge + 22, "0")
    top = max(0, *y.values()) + 2
    for side, part, upper, lower, hatch in ((-1, "hole", "ES", "EI", HOLE), (1, "shaft", "es", "ei", SHAFT)):
        left = -edge if side < 0 else _GAP / 2
        zone(sketch, left, _WIDTH, (y[lower], y[upper]), hatch)
        title = f"{part.capitalize()}\n{data.choice(part)}".strip()
        sketch.text((left + _WIDTH / 2, top), title, 90)
        for name, height in zip((upper, lower), _label_heights(y[upper], y[lower]), strict=True):
            end = (side * (edge + 3), height)
            sketch.line([(side * edge, y[name]), end], THIN)
            sketch.text(end, _deviation(data, name), 90 - 90 * side, size=SMALL_TEXT)
    foot = min(0, *y.values()) - 7
    size = f"Ø{data['D']:g} mm" if data.shows("D") else data.diameter("D")
    sketch.text((0, foot), f"The zero line is the basic size, {size}", 270, size=SMALL_TEXT)
    return sketch


def _label_heights(upper: float, lower: float) -> tuple[float, float]:
    """Level with their edges, unless they would run into each other or into the zero line."""
    clear = 0.65 * _LINE
    if lower >= 0:
        lower = max(lower, clear) if lower else -clear
        return max(upper, lower + _LINE, clear), lower
    upper = min(upper, -clear) if upper < 0 else max(upper, clear)
    return upper, min(lower, upper - _LINE, -clear)


def _deviation(data: Data, name: str) -> str:
    if not data.shows(name):
        return f"${name}$"
    microns = round(1000 * data[name])
    return f"${name} = {microns:+d}$" if microns else f"${name} = 0$"
