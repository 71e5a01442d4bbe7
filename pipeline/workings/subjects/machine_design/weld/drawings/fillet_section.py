"""Terms of a fillet weld."""

from __future__ import annotations

from workings.authoring.plugin import HIDDEN, LIGHT, Data, Picture, Sketch, arc, arranged

from ._parts import bead, plate, pull_apart

LEG = 12.0


def draw(_: Data) -> Picture:
    panels = [(_normal(), "Normal fillet"), (_convex(), "Convex fillet")]
    return arranged([*panels, (_lying(across=True), "Transverse"), (_lying(across=False), "Parallel")], 2, gap=6)


def lapped_plates(leg: float = LEG) -> Sketch:
    """Two plates in section, with the root of their fillet at the origin and room for it on the right."""
    sketch = Sketch()
    plate(sketch, -6, leg + 8, -5, 0, 45)
    plate(sketch, 0, -11, 0, leg, -45)
    return sketch


def _normal() -> Sketch:
    sketch = lapped_plates()
    sketch.shape([(0, 0), (LEG, 0), (0, LEG)], fill=LIGHT)
    sketch.arrow((0, 0), (LEG / 2, LEG / 2), both=True)
    sketch.leader((LEG / 4, LEG / 4), "Throat $t_w$", 35, 10, end="dot")
    sketch.width((0, 0), (LEG, 0), "Leg $s$", "below")
    sketch.height((-11, 0), (-11, LEG), "Leg $s$", "left", 0.7)
    return sketch


def _convex() -> Sketch:
    sketch = lapped_plates()
    sketch.shape([(0, 0), *arc((-4, -4), 16.49, 14.04, 75.96)], fill=LIGHT)
    sketch.line([(LEG, 0), (0, LEG)], HIDDEN)
    sketch.leader((0.56 * LEG, 0.56 * LEG), "Reinforcement", 45, 8, end="dot")
    sketch.leader((LEG, 0), "Toe", 40, 7)
    sketch.leader((0, 0), "Root", -60, 10)
    return sketch


def _lying(*, across: bool) -> Sketch:
    sketch = Sketch()
    plate(sketch, 14, -9, -8, 8)
    plate(sketch, 0, 23, -5, 5)
    sketch.line([(14, -5), (14, 5)], HIDDEN)
    for start, end in [((0, -5), (0, 5))] if across else [((0, 5), (13, 5)), ((13, -5), (0, -5))]:
        bead(sketch, start, end, 2)
    pull_apart(sketch, (-9, 0), (23, 0), "$P$")
    return sketch
