"""The flywheel."""

from __future__ import annotations

from workings.authoring.plugin import (
    CENTRE,
    LIGHT,
    MEDIUM,
    Data,
    Picture,
    Sample,
    Sketch,
    arc,
    arranged,
    box,
    break_line,
    mirrored,
    polar,
    rotated,
)

from ...shared.parts.shafts import crossed_centre_lines, notched_circle

SAMPLE: dict[str, Sample] = {"D": 1200, "b": 200, "t": 100}
_OUTSIDE = 17


def draw(data: Data) -> Picture:
    views = [_wheel(data), _rim(data)] if "b" in data and "t" in data else [_wheel(data)]
    return arranged([(view, "") for view in views], gap=4)


def _wheel(data: Data) -> Sketch:
    sketch = Sketch()
    share = data["t"] / data["D"] if "t" in data and "D" in data else 0.1
    mean = _OUTSIDE / (1 + share)
    inside = min(mean * (1 - share), _OUTSIDE - 0.7)
    hub = min(3.6, 0.6 * inside)
    arm = [(0, 0.42 * hub), (mean, 0.26 * hub)]
    for angle in range(30, 390, 60):
        sketch.shape(rotated(arm + mirrored(arm, y=0), angle), MEDIUM)
    sketch.shape(arc((0, 0), _OUTSIDE), fill=LIGHT, holes=[arc((0, 0), inside)])
    sketch.circle((0, 0), hub, fill=LIGHT)
    sketch.shape(notched_circle(hub / 2, hub / 3.5, 0.66 * hub), MEDIUM)
    crossed_centre_lines(sketch, _OUTSIDE)
    sketch.moment((0, 0), _OUTSIDE + 2.5, 80, 40)
    sketch.label(polar(_OUTSIDE + 3.5, 80), data.label("speed"), 90)
    if "D" in data:
        sketch.circle((0, 0), mean, CENTRE, fill=None)
        sketch.width((-mean, 0), (mean, 0), data.diameter("D"), "below", 1.2)
    else:
        sketch.label((0, -_OUTSIDE - 2.5), data.label("I"), 270)
    return sketch


def _rim(data: Data) -> Sketch:
    b, t = data["b"], data["t"]
    sketch = Sketch.fitting(b, t, (19, 15))
    half, end = min(0.16 * b, sketch.mm(3)), -sketch.mm(8)
    sketch.shape([(-0.85 * half, 0), *break_line((-half, end), (half, end), sketch.mm(0.5)), (0.85 * half, 0)])
    sketch.shape(box(-b / 2, 0, b / 2, t), hatch=45)
    sketch.width((-b / 2, t), (b / 2, t), data.label("b"), "above", 0.7)
    sketch.height((b / 2, 0), (b / 2, t), data.label("t"), "right", 0.7)
    sketch.label((0, end - sketch.mm(1)), "Section of the rim", 270)
    return sketch
