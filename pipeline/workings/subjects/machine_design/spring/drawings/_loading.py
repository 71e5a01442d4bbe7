"""A spring that lies between its seat and a loaded plate, under the view of it at its free length."""

from __future__ import annotations

from workings.authoring.plugin import DARK, Data, Sketch, box

_PLATE = 1.4
# The page millimetres between the free view and the loaded one.
BETWEEN_VIEWS = 9


def between_plates(sketch: Sketch, data: Data, length: float, radius: float, axis: float = 0) -> None:
    """The seat with its reaction, and the plate with its load, which `e` sets off the axis."""
    offset = data.get("e", 0)
    reach, plate = radius + sketch.mm(1), sketch.mm(_PLATE)
    top, face = axis + max(reach, offset + sketch.mm(1)), length + plate
    sketch.shape(box(-plate, axis - reach, 0, top), fill=DARK)
    sketch.shape(box(length, axis - reach, face, top), fill=DARK)
    load = "W_safe" if offset and "W_safe" in data else "W"
    sketch.force((-plate, axis + offset), 0, data.symbol(load), 11 if offset else 7, pushes=True)
    sketch.force((face, axis + offset), 180, "", 9, pushes=True)
    sketch.label((face + sketch.mm(1), axis + offset + sketch.mm(0.6)), data.label(load), 45)
    if offset:
        sketch.height((-plate, axis), (-plate, axis + offset), data.label("e"), "left", clear=-plate)


def deflection(data: Data, stiffness: float) -> tuple[float, str]:
    """The deflection at full load and its label: the result that `closes_by` names, or else W/k."""
    name = data.choice("closes_by", "delta")
    if name in data:
        return data[name], data.label(name)
    if not stiffness:
        return 0, ""
    return data["W"] / stiffness, "$W/k$"


def mark_deflection(sketch: Sketch, label: str, free: float, loaded: float, bottom: float) -> None:
    """From the loaded plate to where it would stand with no load, under the springs' edge at `bottom`."""
    sketch.width((loaded, bottom), (free, bottom + sketch.mm(3)), label, "below", 0.8, clear=bottom)
