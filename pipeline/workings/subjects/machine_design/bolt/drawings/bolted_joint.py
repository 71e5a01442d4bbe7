"""The loads on one bolt."""

from __future__ import annotations

from workings.authoring.plugin import DARK, HIDDEN, Data, Sample, Sketch, box, break_line

from ...shared.parts import bolts

SAMPLE: dict[str, Sample] = {"d": 20, "F_t": 1, "F_s": 1}


def draw(data: Data) -> Sketch:
    d = data.get("d", data.get("d_c", 16) / bolts.CORE)
    plate, reach = d, 1.5 * d
    gasket = 0 if data.choice("gasket", "metal-to-metal") == "metal-to-metal" else 0.16 * d
    grip, sketch = 2 * plate + gasket, Sketch(8 / d)
    for left, hatch in ((0, 45), (plate + gasket, -45)):
        edges = [((left, reach), (left + plate, reach)), ((left + plate, -reach), (left, -reach))]
        sketch.shape([point for edge in edges for point in break_line(*edge, sketch.mm(0.7))], hatch=hatch)
    if gasket:
        sketch.shape(box(plate, -reach, plate + gasket, reach), fill=DARK)
        sketch.leader((plate + gasket / 2, -reach), "Gasket", -130, 5)
    sketch.shape(box(0, -0.57 * d, grip, 0.57 * d))
    bolts.bolt(sketch, (0, 0), grip, d)
    tip, head = grip + (bolts.NUT + bolts.TIP) * d, -bolts.HEAD * d
    sketch.height((tip, -d / 2), (tip, d / 2), "", "right", 0.6)
    sketch.text((tip + sketch.mm(0.5), d / 2 + sketch.mm(1)), data.diameter("d"), 45)
    if data.shows("size"):
        sketch.leader((head / 2, 0.9 * d), data.choice("size"), 115, 5)
    if "d_c" in data or data.is_symbolic:
        sketch.leader((tip - 0.2 * d, -bolts.CORE * d / 2), data.diameter("d_c"), -70, 8)
    if "d_hole" in data:
        r, floor = data["d_hole"] / 2, tip - 2 * d
        sketch.line([(head, -r), (floor - r / 2, -r), (floor, 0), (floor - r / 2, r), (head, r)], HIDDEN)
        sketch.leader((head / 2, -r), data.diameter("d_hole"), -100, 13)
    _loads(sketch, data, head - sketch.mm(2), tip + sketch.mm(6))
    if "F_s" in data:
        shear = "V" if _is_lone(data) else "F_s"
        sketch.force((grip - plate / 2, reach), 90, length=6)
        sketch.label((grip - plate / 2, reach + sketch.mm(4)), data.label(shear), 0)
        sketch.force((plate / 2, -reach), -90, length=6)
        sketch.label((plate / 2, -reach - sketch.mm(4)), data.symbol(shear), 0)
    return sketch


def _is_lone(data: Data) -> bool:
    return data.get("n", 0) == 1


def _loads(sketch: Sketch, data: Data, left: float, right: float) -> None:
    """The tension, on the bolt's axis."""
    names = ("P_bolt", "P") if _is_lone(data) else ("P_bolt", "F_t")
    tension = next((name for name in names if data.get(name, 0)), None)
    if tension:
        sketch.force((left, 0), 180, length=7)
        sketch.label((left - sketch.mm(4), 0), data.symbol(tension))
        sketch.force((right, 0), 0, length=7)
        sketch.text((right - sketch.mm(0.5), -sketch.mm(0.8)), data.label(tension), -45)
