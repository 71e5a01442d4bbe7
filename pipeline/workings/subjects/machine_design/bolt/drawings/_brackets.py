"""A bracket that tilts about an edge: on a wall, loaded across its bolts, or under a beam, loaded along them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from itertools import pairwise

from workings.authoring.plugin import DARK, LIGHT, WHITE, Data, Point, Sketch, box, polar

from ...shared.parts import bolts

# More rows than this get a number each, as their dimensions would not fit side by side.
_MOST_DIMENSIONED = 4


class Bracket:
    """Its own coordinates run along its base from the tilting edge, and out from its support."""

    def __init__(self, data: Data, size: float = 44) -> None:
        self.data, self.on_wall = data, data.choice("load") != "parallel"
        self.rows = dict(sorted(Counter(data.numbers("distances")).items()))
        self.farthest = max(self.rows)
        self.base = 1.18 * self.farthest
        # A very long or short arm is drawn out of scale, or the bolts would be lost.
        self.arm = min(max(data["e"], 0.45 * self.base * self.on_wall), 2.2 * self.base)
        wide = 1.5 * size / max(self.arm, 1e-9 if self.on_wall else self.base)
        self.scale = min(size / self.base, wide) if self.on_wall else wide
        self.plate = 3 / self.scale

    def at(self, along: float, out: float) -> Point:
        return (out, along) if self.on_wall else (along, -out)

    def outline(self, points: Iterable[Point]) -> list[Point]:
        return [self.at(*point) for point in points]

    def side(self) -> Sketch:
        sketch, plate = Sketch(self.scale), self.plate
        sketch.ground(self.at(self.base + plate, 0), self.at(-plate, 0))
        load = self._arm(sketch)
        sketch.shape(self.outline(box(0, 0, self.base, plate)), fill=LIGHT)
        d = min(sketch.mm(2.2), self._spacing() / 2)
        for distance in self.rows:
            bolts.bolt(sketch, self.at(distance, plate), 2.3 * plate, d, 180 if self.on_wall else 90, nut=False)
        sketch.dot((0, 0), 0.8)
        sketch.force(load, -90, self.data.label("P"))
        self._dimension_rows(sketch)
        arm = bolts.arm_label(self.data, self.arm)
        if self.on_wall:
            sketch.width((0, self.base + plate), load, arm, "above", 0.7, clear=self.base + plate)
        elif self.arm:
            sketch.width((0, 0), load, arm, "below", 0.7, clear=load[1])
        sketch.leader((0, 0), "Tilting edge", -35 if self.on_wall else -140, 6)
        return sketch

    def _arm(self, sketch: Sketch) -> Point:
        """Draw the arm, and return the point from which the load hangs."""
        boss, plate = sketch.mm(2.6), self.plate
        if self.on_wall:
            eye = (self.arm, 0.72 * self.base)
            web = [
                (0, 0),
                (2 * plate, 0),
                polar(boss, -65, eye),
                polar(boss, 80, eye),
                (2 * plate, self.base),
                (0, self.base),
            ]
        else:
            eye = (self.arm, -sketch.mm(20))
            left = -90 if self.arm > self.base / 2 else 180
            right = 60 if self.arm > self.base else -10
            web = [(0, 0), (0, -2 * plate), polar(boss, left - 20, eye), polar(boss, right, eye)]
            web += [(self.base, -2 * plate), (self.base, 0)]
        sketch.shape(web)
        sketch.circle(eye, boss)
        sketch.circle(eye, boss / 2.4)
        return eye

    def _spacing(self) -> float:
        return min((b - a for a, b in pairwise(self.rows)), default=self.base)

    def _dimension_rows(self, sketch: Sketch) -> None:
        behind, data = -1.3 * self.plate, self.data
        rows = [(index, distance) for index, distance in enumerate(self.rows, 1) if distance]
        if len(rows) > _MOST_DIMENSIONED:
            sketch.label(self.at(0, 1.4 * behind), "0", 180 if self.on_wall else 90, size=2.75)
        for level, (index, distance) in enumerate(rows, 1):
            text = f"$l_{{{index}}}$"
            if not data.is_symbolic:
                text += f" = {data.amount(distance)}"
            start, end = self.outline([(0, behind), (distance, behind)])
            if len(rows) > _MOST_DIMENSIONED:
                sketch.label(self.at(distance, 1.4 * behind), text, 180 if self.on_wall else 90, size=2.75)
            elif self.on_wall:
                sketch.height(start, end, text, "left", 0.9 * level, clear=behind)
            else:
                sketch.width(start, end, text, "above", 0.9 * level, clear=-behind)

    def face(self) -> Sketch:
        """The base seen along the bolts, which shows how many stand in each row."""
        sketch = Sketch(self.scale if self.on_wall else min(self.scale, 42 / self.base))
        most = max(self.rows.values())
        half = sketch.mm(min(5.5 * most + 2, 18))
        radius = min(sketch.mm(1.9), self._spacing() / 2.2, half / most / 1.2)
        sketch.shape(self.outline(box(0, -half, self.base, half)), fill=LIGHT)
        for distance, in_row in self.rows.items():
            fill = DARK if distance == self.farthest and not self.data.in_question else WHITE
            for index in range(in_row):
                centre = self.at(distance, half * ((2 * index + 1) / in_row - 1))
                sketch.shape([polar(radius, angle, centre) for angle in range(0, 360, 60)], fill=fill)
        sketch.centre_line(self.at(0, -half), self.at(0, half))
        under = (0, -sketch.mm(3)) if self.on_wall else (self.base / 2, -half - sketch.mm(3))
        sketch.text(under, "Base of the bracket", -90)
        return sketch
