"""The lap joint and its fillet welds."""

from __future__ import annotations

from dataclasses import dataclass

from workings.authoring.plugin import HIDDEN, SMALL_TEXT, Data, Point, Sample, Sketch, box

from ._parts import bead, fillet, plate, pull_apart, shown_leg, unscaled

SAMPLE: dict[str, Sample] = {"b": 70, "t": 9, "s": 9, "l": 80, "l_1": 70, "parallel": 2, "transverse": 1}


@dataclass(frozen=True)
class Joint:
    """The upper plate's end is at x = 0, and the lower plate's at x = `lap`."""

    sides: int
    ends: int
    width: float
    side_length: float
    end_length: float
    lap: float


def draw(data: Data) -> Sketch:
    return drawn(data, (52, 28))


def drawn(data: Data, within: Point, *, in_full: bool = True) -> Sketch:
    """`in_full` adds the edge view and the plate's sizes."""
    joint = _joint(data)
    sketch = Sketch.fitting(joint.lap + 0.9 * joint.width, 1.3 * joint.width, within)
    leg = shown_leg(sketch, data.get("s", data.get("t", 0)), 4.5)
    stub = sketch.mm(14 if in_full else 8)
    left, right = -leg - stub, joint.lap + leg + stub
    low = _plan(sketch, data, joint, leg, (left, right))
    if in_full:
        if "b" in data:
            x = right - sketch.mm(5)
            sketch.height((x, -joint.width / 2), (x, joint.width / 2), data.label("b"), "left", 0, clear=x)
        _edge_view(sketch, data, joint, leg, (left, right), low - sketch.mm(11))
    loads = [name for name in ("P", "P_fatigue") if name in data] or ["P"]
    if data.choice("loading") == "fatigue":
        loads = loads[-1:]
    if "P_applied" in data:
        loads = ["P_applied"]
    pull_apart(sketch, (left, 0), (right, 0), "\n".join(map(data.label, loads)), 8 if in_full else 4.5)
    return sketch


def _joint(data: Data) -> Joint:
    sides, ends = int(data.get("parallel", 2)), int(data.get("transverse", 0))
    length = max(data.get("l", 0), data.get("l_fatigue", 0)) or data["l"]
    if not sides:
        width = data.get("b", length)
        return Joint(0, ends, width, 0, min(length, width), 0.6 * width)
    width = data.get("b", data.get("l_1", 0.8 * length))
    # A very long weld is drawn short, or the plate would be a mere line.
    length = min(length, 5 * width)
    return Joint(sides, ends, width, length, min(data.get("l_1", width), width), max(1.08 * length, 0.3 * width))


def _plan(sketch: Sketch, data: Data, joint: Joint, leg: float, reach: Point) -> float:
    """Returns the height of the plan's lower edge."""
    half, end = joint.width / 2, joint.end_length / 2
    lower = half + (leg + sketch.mm(3)) * bool(joint.sides)
    plate(sketch, joint.lap, reach[0], -lower, lower)
    plate(sketch, 0, reach[1], -half, half)
    sketch.line([(joint.lap, -half), (joint.lap, half)], HIDDEN)
    lengths = [name for name in ("l", "l_fatigue") if name in data]
    if joint.sides:
        bead(sketch, (0, half), (joint.side_length, half), leg)
        if joint.sides > 1:
            bead(sketch, (joint.side_length, -half), (0, -half), leg)
        for level, name in enumerate(sorted(lengths, key=data.__getitem__), 1):
            x = joint.side_length * data[name] / max(map(data.__getitem__, lengths))
            text = unscaled(data.label(name), x < 0.999 * data[name])
            sketch.width((0, half + leg), (x, half + leg), text, "above", level - 0.25, clear=lower)
    if joint.ends:
        bead(sketch, (0, -end), (0, end), leg)
        name = "l_1" if joint.sides else max(lengths, key=data.__getitem__)
        sketch.height((-leg, -end), (-leg, end), data.label(name), "left", 0.7, clear=-leg)
    if joint.ends > 1:
        sketch.shape(box(joint.lap, -end, joint.lap + leg, end), HIDDEN, fill=None)
    counts = [
        f"{number} {kind} welds"
        for number, kind in ((joint.sides, "parallel"), (joint.ends, "transverse"))
        if number > 2
    ]
    if counts:
        sketch.text((joint.lap / 2, -lower), f"{' and '.join(counts)} in all; two are drawn", 270, size=SMALL_TEXT)
    return -lower


def _edge_view(sketch: Sketch, data: Data, joint: Joint, leg: float, reach: Point, y: float) -> None:
    thick = leg * min(max(data.get("t", 1) / data.get("s", data.get("t", 1)), 1), 1.6)
    plate(sketch, joint.lap, reach[0], y - thick, y)
    plate(sketch, 0, reach[1], y, y + thick)
    if joint.sides:
        bead(sketch, (0, y), (joint.side_length, y), leg)
    if joint.ends:
        fillet(sketch, (0, y), -leg, leg)
    if joint.ends > 1:
        fillet(sketch, (joint.lap, y), leg, -leg)
    if "s" in data:
        sketch.leader((-leg / 2 * bool(joint.ends), y + leg / 2), data.label("s"), 150, 6)
    if "t" in data:
        sketch.height((reach[1], y), (reach[1], y + thick), data.label("t"), "right", 0.7, clear=reach[1])
