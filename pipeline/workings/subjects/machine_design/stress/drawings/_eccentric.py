"""The views of an eccentrically loaded member: its side, its section, and the stresses across it."""

from __future__ import annotations

from workings.authoring.plugin import THIN, Data, Picture, Sample, Sketch, arranged, break_line

from ...shared.parts import stresses

SAMPLE: dict[str, Sample] = {"P": 1, "e": 45, "b": 25, "h": 60, "sigma_0": 30, "sigma_max": 100, "sigma_min": -40}
_DEPTH = 17


def _is_any(data: Data) -> bool:
    return "y_t" in data and "y_c" in data


def _fibres(data: Data) -> tuple[float, float, float]:
    """The heights of the two extreme fibres on the page, and the scale."""
    above, below = (data["y_t"], data["y_c"]) if _is_any(data) else (data["d" if "d" in data else "h"] / 2,) * 2
    scale = _DEPTH / (above + below)
    return above * scale, -below * scale, scale


def beside_its_section(data: Data, view: Sketch, title: str = "") -> Picture:
    if _is_any(data):
        return view.finish()
    if "d" in data:
        section = stresses.round_section(data, _DEPTH)
    elif "t" in data and "Z" in data:
        section = stresses.i_section(data, _DEPTH)
    else:
        section = stresses.flat_section(data, "b", "h", _DEPTH, 30)
    if title:
        section.text((0, section.mm(_DEPTH / 2 + (9 if "Z" in data else 3))), title, 90)
    return arranged([(view, ""), (section, "")], gap=4, level=True)


def member(data: Data) -> Sketch:
    """The tension side is drawn on top, so a tensile load acts above the axis and a compressive one below it."""
    top, bottom, scale = _fibres(data)
    sketch, length, load = Sketch(), 26, data.get("P", 0)
    is_offset = bool(load and data.get("e", 0))
    # A long arm is drawn broken, to fit the page.
    y = min(data["e"] * scale, 18) * (1 if load > 0 else -1) if is_offset else 0
    high, low = max(top, y + 2.5 * (y > top - 1)), min(bottom, y - 2.5 * (y < bottom + 1))
    end = [
        (length - 5, bottom),
        (length - 5, low),
        (length, low),
        (length, high),
        (length - 5, high),
        (length - 5, top),
    ]
    sketch.shape([*break_line((0, top), (0, bottom), 1.2), *end])
    if is_offset and data["e"] * scale > abs(y):
        cut = (y + (top if y > 0 else bottom)) / 2
        edges = [[(length - 6, level - 0.8), (length + 1, level + 0.8)] for level in (cut - 0.6, cut + 0.6)]
        sketch.shape(edges[0] + edges[1][::-1], None)
        for edge in edges:
            sketch.line(edge, THIN)
    sketch.centre_line((0, 0), (length + 6 * is_offset, 0))
    if load:
        sketch.force((length, y), 0 if load > 0 else 180, length=13, pushes=load < 0)
        place = (length + 7, y + (1 if y >= 0 else -1)) if is_offset else (length + 13, 0)
        sketch.label(place, data.label("P").replace("= -", "= "), (90 if y >= 0 else 270) if is_offset else 0)
    if is_offset:
        sketch.height((length + 6, 0), (length + 6, y), data.label("e"), "right", 0, clear=length + 6)
    elif data.get("M", 0):
        sketch.moment((length - 6, 0), 14, 50, -50)
        sketch.label((length + 4, 10), data.label("M"), 30)
    if _is_any(data):
        sketch.height((0, 0), (0, top), data.label("y_t"), "left")
        sketch.height((0, bottom), (0, 0), data.label("y_c"), "left", 2)
    return sketch


def diagrams(data: Data) -> Picture:
    top, bottom, _ = _fibres(data)
    highest, lowest = data["sigma_max"], data["sigma_min"]
    direct = data.get("sigma_0", lowest - (highest - lowest) * bottom / _DEPTH)
    bending = (highest - direct, lowest - direct)
    scale = 13 / (max(abs(highest), abs(lowest), *map(abs, bending)) or 1)

    def diagram(upper: float, lower: float, upper_label: str, lower_label: str) -> Sketch:
        sketch = Sketch()
        stresses.stress_block(sketch, 0, stresses.linear((lower * scale, bottom), (upper * scale, top)))
        sketch.centre_line((min(lower * scale, 0), 0), (max(upper * scale, 0), 0))
        sketch.label((upper * scale / 2, top), upper_label, 90)
        sketch.label((lower * scale / 2, bottom), lower_label, 270)
        return sketch

    ends = (stresses.with_sense(data, "sigma_max", gap=" "), stresses.with_sense(data, "sigma_min", gap=" "))
    panels = [(diagram(highest, lowest, *ends), "Resultant")]
    if direct and any(bending):
        panels[:0] = [
            (diagram(direct, direct, stresses.with_sense(data, "sigma_0", direct), ""), "Direct"),
            (_sign("$+$"), ""),
            (diagram(*bending, *_bending_labels(data)), "Bending"),
            (_sign("$=$"), ""),
        ]
    return arranged(panels, gap=3, letters=False, level=True)


def _bending_labels(data: Data) -> tuple[str, str]:
    if "sigma_bt" in data and "sigma_bc" in data:
        return stresses.valued(data, "sigma_bt"), stresses.valued(data, "sigma_bc")
    if "sigma_bending" in data:
        return stresses.valued(data, "sigma_bending"), data.symbol("sigma_bending")
    return r"$\sigma_b$", r"$\sigma_b$"


def _sign(text: str) -> Sketch:
    sketch = Sketch()
    sketch.text((0, 0), text, size=4.5)
    return sketch
