"""Hoop stress in a compound cylinder."""

from __future__ import annotations

from workings.authoring.plugin import DASHED, THIN, Data, Picture, Sketch, arc, arranged

from ._wall import across_wall, stress_curve

_INNER, _JUNCTION, _OUTER = 7.0, 10.5, 14.0
# For an internal pressure of 1.
_SHRINKAGE_PRESSURE = 0.14


def draw(_: Data) -> Picture:
    panels = [(_section(), "Section"), (_stresses(0), "Shrinkage alone"), (_stresses(1), "With internal pressure")]
    return arranged(panels, gap=6)


def _section() -> Sketch:
    sketch = Sketch()
    sketch.shape(arc((0, 0), _OUTER), hatch=45, holes=[arc((0, 0), _JUNCTION)])
    sketch.shape(arc((0, 0), _JUNCTION), hatch=-45, holes=[arc((0, 0), _INNER)])
    sketch.centre_mark((0, 0), _OUTER)
    sketch.leader((-4, 11.6), "Jacket", 70, 8, end="dot")
    sketch.leader((-3, -8.2), "Cylinder", -75, 11, end="dot")
    return sketch


def _hoop(r: float, inner: float, outer: float, inside: float, outside: float) -> float:
    return (inside * inner**2 - outside * outer**2 + (inside - outside) * (inner * outer / r) ** 2) / (
        outer**2 - inner**2
    )


def _stresses(pressure: float) -> Sketch:
    def plain(r: float) -> float:
        return _hoop(r, _INNER, _OUTER, pressure, 0)

    def cylinder(r: float) -> float:
        return plain(r) + _hoop(r, _INNER, _JUNCTION, 0, _SHRINKAGE_PRESSURE)

    def jacket(r: float) -> float:
        return plain(r) + _hoop(r, _JUNCTION, _OUTER, _SHRINKAGE_PRESSURE, 0)

    chart = across_wall(_INNER, _OUTER, [-0.55, 1.7], "", 30)
    chart.line([(_JUNCTION, min(0, cylinder(_JUNCTION))), (_JUNCTION, jacket(_JUNCTION))], THIN)
    stress_curve(chart, cylinder, _INNER, _JUNCTION, "" if pressure else "$-$")
    stress_curve(chart, jacket, _JUNCTION, _OUTER, "" if pressure else "$+$")
    if pressure:
        chart.curve(plain, _INNER, _OUTER, DASHED)
        chart.leader((7.4, plain(7.4)), "Plain cylinder", 40, 4)
    return chart
