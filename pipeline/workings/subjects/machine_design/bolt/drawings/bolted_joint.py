"""One bolt of the joint, and the forces on it."""

from __future__ import annotations

from workings.authoring.plugin import DARK, HIDDEN, Data, Sample, Sketch, box, break_line

from ...shared.parts import bolts

SAMPLE: dict[str, Sample] = {"d": 20, "F_t": 1, "F_s": 1}


def draw(data: Data) -> Sketch:
    d = data["d"] if "d" in data else data["d_c"] / bolts.CORE
    core, plate, reach = data.get("d_c", bolts.CORE * d), 1.1 * d, 2.3 * d
    gasket = 0.16 * d * (data.choice("gasket", "metal-to-metal") != "metal-to-metal")
    grip, sketch = 2 * plate + gasket, Sketch(9 / d)
    for bottom, hatch in ((0, 45), (plate + gasket, -45)):
        edges = [((-reach, bottom + plate), (-reach, bottom)), ((reach, bottom), (reach, bottom + plate))]
        sketch.shape([point for edge in edges for point in break_line(*edge, sketch.mm(0.7))], hatch=hatch)
    if gasket:
        sketch.shape(box(-reach, plate, reach, plate + gasket), fill=DARK)
        sketch.leader((-reach, plate + gasket / 2), "Gasket", 160, 6)
    sketch.shape(box(-0.57 * d, 0, 0.57 * d, grip))
    bolts.bolt(sketch, (0, 0), grip, d, 90)
    tip, head = grip + (bolts.NUT + bolts.TIP) * d, -bolts.HEAD * d
    sketch.width((-d / 2, tip), (d / 2, tip), data.label("d"), "above", 0.7)
    if data.shows("size"):
        sketch.leader((-0.9 * d, head / 2), data.choice("size"), 195, 6)
    if "d_c" in data or data.is_symbolic:
        sketch.leader((-min(core, bolts.CORE * d) / 2, tip - 0.15 * d), f"Core {data.label('d_c')}", 165, 10)
    if "d_hole" in data:
        r, floor = data["d_hole"] / 2, tip - 2 * d
        sketch.line([(-r, head), (-r, floor - r / 2), (0, floor), (r, floor - r / 2), (r, head)], HIDDEN)
        sketch.width((-r, head), (r, head), data.label("d_hole"), "below", 1)
    _forces(sketch, data, reach, plate, grip)
    return sketch


def _forces(sketch: Sketch, data: Data, reach: float, plate: float, grip: float) -> None:
    pull = next((name for name in ("F_t", "P_2", "P") if data.get(name, 0)), None)
    if pull:
        sketch.force((0.85 * reach, grip), 90, data.label(pull), 13)
        sketch.force((0.85 * reach, 0), -90, data.symbol(pull), 9)
    if "F_s" in data:
        sketch.force((reach, grip - plate / 2), 0, data.label("F_s"))
        sketch.force((-reach, plate / 2), 180, data.symbol("F_s"))
    if "P_bolt" in data:
        sketch.leader((0.2 * plate, plate / 2), data.label("P_bolt"), -10, 22, end="dot")
