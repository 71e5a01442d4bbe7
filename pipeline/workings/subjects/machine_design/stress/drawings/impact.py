"""Impact load (not to scale)."""

from __future__ import annotations

from workings.authoring.plugin import DARK, HIDDEN, LIGHT, THIN, Data, Picture, Sample, Sketch, arranged, box

from ...shared.parts.stresses import flat_section, round_section

SAMPLE: dict[str, Sample] = {"member": "bar", "W": 1, "h": 1, "l": 1, "delta": 1}
_BAR, _SPAN, _SAG, _FALL = 38, 46, 4, 10


def draw(data: Data) -> Picture:
    member = data.choice("member", "bar")
    views = [_bar(data) if member == "bar" else _beam(data, member == "cantilever")]
    if "d" in data:
        views.append(round_section(data, 9))
    elif "b" in data and "t" in data:
        views.append(flat_section(data, "b", "t", 10, 16))
    return arranged([(view, "") for view in views], gap=4)


def _fall(data: Data) -> float:
    """The gap on the page between the weight and the member."""
    return _FALL if data.get("h", 0) or "v" in data else 0


def _bar(data: Data) -> Sketch:
    """The collar's top is at y = 0."""
    sketch, fall = Sketch(), _fall(data)
    sketch.ground((10, _BAR), (-10, _BAR))
    sketch.shape(box(-8, -_SAG - 2.5, 8, -_SAG), HIDDEN, fill=None)
    sketch.shape(box(-1.5, 0, 1.5, _BAR), fill=LIGHT)
    sketch.shape(box(-8, -2.5, 8, 0), fill=LIGHT)
    for side in (1, -1):
        sketch.shape(box(2.1 * side, fall, 7 * side, fall + 6), hatch=45, hatch_gap=1.1)
    sketch.leader((6, fall + 6), data.label("W"), 60, 6)
    sketch.height((-8, 0), (-10, _BAR), data.label("l"), "left", 1, clear=-9)
    sketch.height((-8, -_SAG), (-8, 0), "", "left", 1, clear=-9)
    sketch.label((-15.5, -_SAG - 3), data.label("delta"), 270)
    _approach(sketch, data, 8, 0)
    if data.shows("A") and "d" not in data and "b" not in data:
        sketch.leader((1.5, _BAR - 7), data.label("A"), 0, 6)
    return sketch


def _beam(data: Data, is_cantilever: bool) -> Sketch:
    """The beam's top is at y = 0."""
    sketch, fall, depth = Sketch(), _fall(data), 3
    shares = [step / 20 for step in range(21)]
    if is_cantilever:
        x, sags = _SPAN, [u**2 * (3 - u) / 2 for u in shares]
        sketch.ground((0, 6), (0, -9))
    else:
        x, sags = _SPAN // 2, [3 * u - 4 * u**3 for u in (min(u, 1 - u) for u in shares)]
        for end in (0, _SPAN):
            sketch.support((end, -depth), 3)
    sketch.line([(u * _SPAN, -depth - _SAG * sag) for u, sag in zip(shares, sags, strict=True)], HIDDEN)
    sketch.shape(box(0 if is_cantilever else -2, -depth, _SPAN + 2, 0), fill=LIGHT)
    sketch.shape(box(x - 3, fall, x + 3, fall + 6), fill=DARK)
    sketch.label((x, fall + 6), data.label("W"), 90)
    _approach(sketch, data, x - 3, 180)
    sketch.arrow((x, -depth), (x, -depth - _SAG), pen=THIN)
    sketch.label((x - 0.5, -depth - _SAG), data.label("delta"), 225 if is_cantilever else 270)
    sketch.width((0, -9), (_SPAN, -9), data.label("l"), "below", 0, clear=-17)
    return sketch


def _approach(sketch: Sketch, data: Data, x: float, side: float) -> None:
    """The fall or the velocity, beside the weight's edge at `x`."""
    beside = x + (-3 if side else 3)
    if "v" in data:
        sketch.arrow((beside, _FALL + 4), (beside, 2))
        sketch.label((beside, _FALL / 2 + 2), data.label("v"), side)
    elif _fall(data):
        sketch.height((x, 0), (x, _FALL), "", "left" if side else "right", 0, clear=beside)
        sketch.label((beside, _FALL / 2), data.label("h"), side)
