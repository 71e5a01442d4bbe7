"""A sketch whose two axes have their own scales."""

from __future__ import annotations

import math
from collections.abc import Callable

from workings.drawing.geometry import Point
from workings.drawing.lettering import lettered
from workings.drawing.sketch import Sketch
from workings.drawing.styles import MEDIUM, OUTLINE, SMALL_TEXT, THIN, Pen
from workings.engine import numbers
from workings.notation.symbols import number_latex


def round_values(low: float, high: float, most: int = 6) -> list[float]:
    """Up to about `most` round numbers from low to high."""
    rough = (high - low) / most
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(decade * factor for factor in (1, 2, 2.5, 5, 10) if decade * factor >= rough * (1 - 1e-9))
    return [numbers.denoised(i * step) for i in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


class Chart(Sketch):
    """The axes cross at zero, or at the low end of a range that leaves zero out."""

    def __init__(self, x_range: Point, y_range: Point, size: Point = (85, 52)) -> None:
        super().__init__(size[0] / (x_range[1] - x_range[0]))
        self.y_scale = size[1] / (y_range[1] - y_range[0])
        self.x_range, self.y_range = x_range, y_range
        self.origin = (
            0 if x_range[0] <= 0 <= x_range[1] else x_range[0],
            0 if y_range[0] <= 0 <= y_range[1] else y_range[0],
        )

    def axes(self, x_title: str, y_title: str) -> None:
        """Two arrows, each with its title at its tip."""
        x, y = self.origin
        right, top = self.x_range[1] + 5 / self.scale, self.y_range[1] + 5 / self.y_scale
        self.arrow((self.x_range[0], y), (right, y), x_title, MEDIUM)
        self.arrow((x, self.y_range[0]), (x, top), y_title, MEDIUM)

    def x_tick(self, x: float, text: str, towards: float = 270) -> None:
        y, reach = self.origin[1], 0.9 / self.y_scale
        self.line([(x, y - reach), (x, y + reach)], THIN)
        self.label((x, y - reach * (1 if towards == 270 else -1) / 2), text, towards, size=SMALL_TEXT)

    def y_tick(self, y: float, text: str, towards: float = 180) -> None:
        x, reach = self.origin[0], 0.9 / self.scale
        self.line([(x - reach, y), (x + reach, y)], THIN)
        self.label((x - reach * (1 if towards == 180 else -1) / 2, y), text, towards, size=SMALL_TEXT)

    def number_axes(self) -> None:
        """Ticks at round numbers along both axes."""
        widest = max(lettered(f"${number_latex(x)}$").width for x in round_values(*self.x_range)) * SMALL_TEXT
        room = (self.x_range[1] - self.x_range[0]) * self.scale
        for x in round_values(*self.x_range, most=max(2, min(6, int(room / (widest + 4))))):
            if x != self.origin[0] or (x and self.origin[1] == self.y_range[0]):
                self.x_tick(x, f"${number_latex(x)}$")
        for y in round_values(*self.y_range, most=5):
            if y != self.origin[1] or self.origin[0] == self.x_range[0]:
                self.y_tick(y, f"${number_latex(y)}$")

    def curve(self, function: Callable[[float], float], low: float, high: float, pen: Pen = OUTLINE) -> None:
        xs = [low + (high - low) * step / 60 for step in range(61)]
        self.line([(x, function(x)) for x in xs], pen)
