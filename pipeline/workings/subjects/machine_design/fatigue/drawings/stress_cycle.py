"""The stress cycle."""

from __future__ import annotations

from workings.authoring.plugin import Chart, Data, Picture, Point, Sample

from ...shared.parts.stresses import in_stress_units, valued
from ._cycle import cycle

SAMPLE: dict[str, Sample] = {"sigma_max": 220, "sigma_min": 40}


def draw(data: Data) -> Picture:
    return in_stress_units(data, wave(data, (26, 22)).finish())


def parts(data: Data) -> Point:
    """The mean and variable stresses."""
    if "sigma_max" in data and "sigma_min" in data:
        return (data["sigma_max"] + data["sigma_min"]) / 2, abs(data["sigma_max"] - data["sigma_min"]) / 2
    return data["sigma_m"], data["sigma_v"]


def wave(data: Data, size: Point) -> Chart:
    mean, swing = parts(data)
    levels = {"max": mean + swing, "m": mean, "min": mean - swing, "v": swing}
    labels = [valued(data, f"sigma_{part}", level) for part, level in levels.items()]
    return cycle(levels["max"], levels["min"], data.symbol("sigma"), labels, size)
