"""The buckled column."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Sample, Sketch, arranged

from ...shared.parts.shafts import crossed_centre_lines
from ...shared.parts.stresses import flat_section, i_section
from ._strut import strut

SAMPLE: dict[str, Sample] = {"ends": "hinged", "l": 1, "d": 1, "P": 1}
_HEIGHT, _SWAY, _OFFSET = 34, 5, 7


def draw(data: Data) -> Picture:
    sketch = Sketch()
    # A given equivalent length is that of a column with hinged ends.
    ends = data.choice("ends", "hinged") if "l" in data else "hinged"
    offset = _OFFSET if "e" in data else 0
    # A free end sways towards the load, but a column held at both ends bows away from it.
    if ends == "fixed-free":
        offset = -offset
    strut(sketch, ends, _HEIGHT, _SWAY, data.label("P" if "P" in data else "P_cr"), offset)
    length = data.label("l" if "l" in data else "L_e")
    sketch.height(
        (0, 0), (0, _HEIGHT), length, "left" if offset < 0 else "right", 1, clear=-3 if offset < 0 else _SWAY + 1
    )
    if offset:
        x = _SWAY if ends == "fixed-free" else 0
        sketch.width((x - offset, _HEIGHT), (x, _HEIGHT), "", "below", 0, clear=_HEIGHT - 4)
        sketch.label((x - 1.15 * offset, _HEIGHT - 4), data.label("e"), 180 if offset > 0 else 0)
    views = [sketch]
    if "d" in data:
        views.append(_round(data))
    elif "t" in data:
        views.append(i_section(data, 24))
    elif "b" in data:
        views.append(flat_section(data, "b", "h", 18))
    return arranged([(view, "") for view in views], gap=6)


def _round(data: Data) -> Sketch:
    sketch, bore = Sketch(9), data.get("d_i", 0) / data["d"]
    sketch.circle((0, 0), 1, hatch=45)
    if bore:
        sketch.circle((0, 0), bore)
        sketch.width((-bore, 0), (bore, 0), data.diameter("d_i"), "above", 1, clear=1)
    crossed_centre_lines(sketch, 1)
    sketch.width((-1, 0), (1, 0), data.diameter("d"), "below", 1.2, clear=-1)
    return sketch
