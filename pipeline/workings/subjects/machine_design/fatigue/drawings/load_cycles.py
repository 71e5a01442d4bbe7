"""The cycle of each load."""

from __future__ import annotations

from workings.authoring.plugin import PAGE_WIDTH, Data, Picture, Sample, SpecError, arranged, number_latex

from ._cycle import cycle

SAMPLE: dict[str, Sample] = {"M_max": 5, "M_min": -2, "T_max": 4, "T_min": 1}
_LOADS = {"P": ("Axial load", "kN"), "M": ("Bending moment", "N·m"), "T": ("Torque", "N·m")}


def draw(data: Data) -> Picture:
    panels = []
    for load, (words, unit) in _LOADS.items():
        high = data.get(f"{load}_max", 0) / 1000
        low = data.get(f"{load}_min", 1000 * high * data.get("load_ratio", 0)) / 1000
        if not (high or low):
            continue
        levels = {"max": high, "m": (high + low) / 2, "min": low, "v": (high - low) / 2}
        labels = [
            data.symbol(f"{load}_{part}")[:-1]
            + ("" if data.is_symbolic else f" = {number_latex(float(f'{value:.6g}'))}")
            + "$"
            for part, value in levels.items()
        ]
        title = words if data.is_symbolic else f"{words}, in {unit}"
        panels.append((cycle(high, low, f"${load}$", labels, (16, 18)), title))
    if not panels:
        raise SpecError("this figure needs a pair of loads, such as `M_max` and `M_min`. Give or find them first.")
    in_a_row = arranged(panels, gap=1)
    return in_a_row if in_a_row.size[0] <= PAGE_WIDTH else arranged(panels, 2, 1)
