"""Lever safety valve, and the forces on its lever (lengths not to scale)."""

from __future__ import annotations

from workings.authoring.plugin import DARK, LIGHT, MEDIUM, Data, Picture, Sample, Sketch, box, mirrored

from . import _lever

SAMPLE: dict[str, Sample] = {"a": 100, "L": 800, "t": 14, "h": 42}
_LENGTH, _SEAT, _BORE, _FOOT = 66.0, -15.0, 5.0, -24.0


def draw(data: Data) -> Picture:
    return _lever.with_section(_assembly(data), data, level=True)


def _assembly(data: Data) -> Sketch:
    sketch = Sketch()
    a = _lever.within(20, _LENGTH * data["a"] / data["L"], _LENGTH - 18)
    _valve(sketch, a)
    edge = [(0.0, 2.5), (a, 3.8), (_LENGTH, 2.0)]
    sketch.shape(edge + mirrored(edge, y=0))
    sketch.line([(_LENGTH, 0), (_LENGTH, -8)], MEDIUM)
    sketch.shape(box(_LENGTH - 5, -17, _LENGTH + 5, -8), fill=LIGHT)
    for x, radius in ((0, 3.2), (a, 3.8), (_LENGTH, 3.0)):
        _lever.eye(sketch, (x, 0), radius, 1.4)
    sketch.force((0, 3.2), -90, data.label("R"), 14, pushes=True)
    sketch.force((a, 3.8), 90, data.label("F"), 14)
    sketch.force((_LENGTH, -17), -90, data.label("W"), 7)
    sketch.width((0, 3.2), (a, 3.8), data.label("a"), "above", 0, clear=9)
    sketch.width((0, 20), (_LENGTH, 3), data.label("L"), "above", 0, clear=25)
    bore = "Ø$d_v$" if data.is_symbolic else data.diameter("d_valve")
    sketch.width((a - _BORE, _FOOT), (a + _BORE, _FOOT), bore, "below", 0.7, clear=_FOOT)
    if data.is_symbolic:
        sketch.leader((a + _BORE, _SEAT + 1.5), "Valve", 30, 6)
        sketch.leader((_LENGTH - 5, -15), "Dead weight", -140, 6)
        sketch.leader((-2.3, -2.3), "Fulcrum", -130, 5)
        sketch.leader(((a + _LENGTH) / 2, 2.9), "Lever", 60, 6)
    elif "d" in data:
        sketch.leader((a + 1, 1), f"Pins {data.diameter('d')}", 40, 10)
    return sketch


def _valve(sketch: Sketch, a: float) -> None:
    """The valve on its seat, whose flange carries the fulcrum."""
    sketch.shape(box(-1.6, _SEAT, 1.6, 0))
    for sign, reach in ((-1, -4), (1, a + _BORE + 6)):
        bore, wall = a + sign * _BORE, a + sign * (_BORE + 2.5)
        flange = [(reach, _SEAT), (reach, _SEAT - 2.5), (wall, _SEAT - 2.5)]
        sketch.shape([(bore, _FOOT), (bore, _SEAT), *flange, (wall, _FOOT)], hatch=45)
    sketch.shape(box(a - 1, _SEAT, a + 1, 0))
    disc = [(a + _BORE + 1.5, _SEAT + 2), (a + _BORE + 1.5, _SEAT), (a + _BORE, _SEAT), (a + _BORE - 1, _SEAT - 1)]
    sketch.shape(disc + mirrored(disc, x=a), fill=DARK)
    for x in (a - 2.5, a, a + 2.5):
        sketch.arrow((x, _FOOT + 2), (x, _SEAT - 1))
