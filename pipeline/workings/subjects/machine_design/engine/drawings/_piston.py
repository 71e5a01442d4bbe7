"""A trunk piston cut along its pin. The top of its head is at y = 0, and its axis at x = 0."""

from __future__ import annotations

from dataclasses import dataclass

from workings.authoring.plugin import DARK, MEDIUM, Data, Point, Sketch, box, mirrored


@dataclass(frozen=True)
class Piston:
    """Sizes as shares of the bore, kept within what can be drawn. One that was not found takes a usual proportion."""

    rings: int = 4
    head: float = 0.13
    radial: float = 0.04
    axial: float = 0.035
    top_land: float = 0.13
    land: float = 0.035
    barrel: float = 0.12
    open_end: float = 0.04
    skirt: float = 0.75
    pin: float = 0.3
    pin_bore: float = 0.18

    @staticmethod
    def of(data: Data) -> Piston:
        def share(name: str, usual: float, low: float, high: float) -> float:
            return min(max(data.get(name, usual * data["D"]) / data["D"], low), high)

        head, radial, pin = (
            share("t_H", 0.13, 0.04, 0.3),
            share("t_1", 0.04, 0.025, 0.08),
            share("d_o", 0.3, 0.12, 0.55),
        )
        barrel = share("t_3", 0.12, radial + 0.03, 0.2)
        return Piston(
            rings=round(data.get("rings", 4)),
            head=head,
            radial=radial,
            axial=share("t_2", 0.035, 0.02, 0.1),
            top_land=share("b_1", head, max(head - 0.03, 0.04), 0.35),
            land=share("b_2", 0.035, 0.02, 0.1),
            barrel=barrel,
            open_end=share("t_4", 0.04, 0.02, barrel),
            skirt=share("l", 0.75, 1.4 * pin + 0.12, 1.5),
            pin=pin,
            pin_bore=pin * data.get("d_i", 0.6 * data.get("d_o", 1)) / data.get("d_o", 1),
        )

    def groove(self, index: int) -> float:
        """The height of a groove's upper face."""
        return -self.top_land - index * (self.axial + self.land)

    @property
    def belt(self) -> float:
        """The height at which the skirt starts."""
        return self.groove(self.rings - 1) - self.axial

    @property
    def bottom(self) -> float:
        return self.belt - self.skirt

    @property
    def pin_axis(self) -> float:
        return self.belt - self.skirt / 2

    def grooved_side(self) -> list[Point]:
        """The right side of the ring belt, from the top down."""
        points, root = [(0.5, 0.0)], 0.5 - self.radial - 0.006
        for top in map(self.groove, range(self.rings)):
            points += [(0.5, top), (root, top), (root, top - self.axial), (0.5, top - self.axial)]
        return points

    def under_head(self) -> list[Point]:
        """The filleted corner inside the head, from the barrel inwards."""
        x, y = 0.5 - self.barrel, -self.head
        return [(x, y - 0.03), (x - 0.003, y - 0.017), (x - 0.009, y - 0.009), (x - 0.017, y - 0.003), (x - 0.03, y)]


def draw_rings(sketch: Sketch, piston: Piston, side: int = 1) -> None:
    for top in map(piston.groove, range(piston.rings)):
        sketch.shape(box(side * (0.5 - piston.radial), top - piston.axial, side * 0.5, top), MEDIUM, fill=DARK)


def draw_piston(sketch: Sketch, piston: Piston) -> None:
    axis, boss, face, inside = piston.pin_axis, 0.7 * piston.pin, 0.235, 0.5 - piston.barrel
    wall = 0.5 - (piston.barrel + piston.open_end) / 2
    half = [
        *piston.grooved_side(),
        *[(0.5, piston.bottom), (0.5 - piston.open_end, piston.bottom), (wall, axis - boss)],
        *[(face, axis - boss + 0.015), (face, axis + boss - 0.015), (inside, axis + boss)],
        *piston.under_head(),
    ]
    sketch.line([(-0.5, piston.bottom), (0.5, piston.bottom)])
    sketch.shape(half + mirrored(half, x=0), hatch=45, hatch_gap=1.4)
    radius, bore = piston.pin / 2, piston.pin_bore / 2
    sketch.shape(box(-0.5, axis - radius, 0.5, axis + radius))
    sketch.shape(box(-0.45, axis - bore, 0.45, axis + bore))
    for side in (1, -1):
        sketch.shape(box(-0.45, axis + side * bore, 0.45, axis + side * radius), hatch=-45, hatch_gap=1)
        draw_rings(sketch, piston, side)
    sketch.centre_line((0, piston.bottom), (0, 0), 1.5)
    sketch.centre_line((-0.5, axis), (0.5, axis), 1.5)
