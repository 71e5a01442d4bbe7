"""Regions of safety: a point inside is safe."""

from __future__ import annotations

from workings.authoring.plugin import (
    DASH_DOT,
    DASHED,
    DOTTED,
    LIGHT,
    MEDIUM,
    THIN,
    Data,
    Pen,
    Picture,
    Sample,
    Sketch,
    arranged,
)

from ...shared.parts.stresses import in_stress_units, legend, principal_stresses, valued
from . import _regions

SAMPLE: dict[str, Sample] = {"S_yt": 1}
_LINES = {
    "rankine": (MEDIUM, "Rankine"),
    "tresca": (DASHED, "Tresca"),
    "st_venant": (DASH_DOT, "St Venant"),
    "haigh": (DOTTED, "Haigh"),
    "von_mises": (Pen(0.55), "Von Mises"),
}


def draw(data: Data) -> Picture:
    tensile = data.choice("tensile", "S_yt")
    compressive = data.choice("compressive", tensile)
    strength = data[tensile]
    asked = [str(name).replace("-", "_") for name in data.items("theories")] if "theories" in data else _LINES
    outlines = {
        name: _regions.boundary(name, data.get("nu", 0.3), data[compressive] / strength)
        for name in _LINES
        if name in asked
    }
    has_point = "sigma_x" in data or "tau_xy" in data or "sigma_1" in data
    first, second = principal_stresses(data)
    first, second = data.get("sigma_1", first), data.get("sigma_2", second)
    point = (first / strength, second / strength)
    xs, ys = zip(point, *(corner for outline in outlines.values() for corner in outline), strict=True)
    sketch = Sketch.fitting(max(xs) - min(xs), max(ys) - min(ys), (42, 42) if has_point else (50, 50))
    for name, outline in outlines.items():
        sketch.shape(outline, _LINES[name][0], fill=LIGHT if len(outlines) == 1 else None)
    _regions.axes(sketch, (min(xs), min(ys)), (max(xs), max(ys)))
    key: list[tuple[Pen | None, str]] = [_LINES[name] for name in outlines]
    if has_point:
        sketch.line([(0, 0), point], THIN)
        sketch.dot(point, 0.9)
        stresses = (valued(data, "sigma_1", first), valued(data, "sigma_2", second))
        key.append((None, "\n".join(stresses)))
    sketch.leader((0, 1), valued(data, tensile), 140, 8)
    lowest = -data[compressive] / strength if "rankine" in outlines else -1
    is_own = compressive != tensile and "rankine" in outlines
    sketch.leader((lowest, 0), valued(data, compressive) if is_own else f"$-${data.symbol(tensile)}", 125, 5)
    return in_stress_units(data, arranged([(sketch, ""), (legend(key), "")], gap=3))
