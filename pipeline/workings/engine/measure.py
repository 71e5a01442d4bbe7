"""What the bare numbers of a formula come out in, and the factor that takes them to a wanted unit."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

from workings.engine import numbers, units
from workings.engine.tree import Node, Number, Pi, Product
from workings.engine.units import NO_DIMENSION, Dimension, Unit
from workings.errors import SpecError

# Numbers by which a textbook formula itself turns minutes into seconds (120 f/p; pi N/30).
_SIXTIES = {60: 1, 120: 1, 3600: 2}
_SIXTIES_BESIDE_PI = {30: 1, 900: 2, 1800: 2}


class Measure(NamedTuple):
    """Like a Unit, but it also counts the 60s and 180s that the formula carries as numbers."""

    dimension: Dimension = NO_DIMENSION
    scale: float = 1.0
    sixties: float = 0
    degrees: float = 0
    own_sixties: float = 0
    own_half_turns: float = 0
    marks: frozenset[str] = frozenset()

    @staticmethod
    @lru_cache(maxsize=256)
    def of(unit: Unit) -> Measure:
        marks = {"symbol", *{unit.text} & {"rpm", "degC", "K"}}
        return Measure(unit.dimension, unit.scale, unit.sixties, unit.degrees, marks=frozenset(marks))

    @staticmethod
    def of_literal(value: float, beside_pi: bool) -> Measure:
        sixties = _SIXTIES | _SIXTIES_BESIDE_PI if beside_pi else _SIXTIES
        return Measure(
            own_sixties=sixties.get(int(value), 0) if value == int(value) else 0,
            own_half_turns=value in (180, 360),
            marks=frozenset({"thousand"} if value in (1e3, 1e6, 6e4, 6e7) else ()),
        )

    @property
    def is_literal(self) -> bool:
        return "symbol" not in self.marks

    def times(self, other: Measure, power: float = 1) -> Measure:
        return Measure(
            units.combined(self.dimension, other.dimension, power),
            self.scale * other.scale**power,
            self.sixties + other.sixties * power,
            self.degrees + other.degrees * power,
            self.own_sixties + other.own_sixties * power,
            self.own_half_turns + other.own_half_turns * power,
            self.marks | other.marks,
        )

    @property
    def natural_unit(self) -> Unit:
        """The unit of the result when none is asked for."""
        if self.dimension == NO_DIMENSION:
            turns_into_degrees = self.degrees == 0 and self.own_half_turns == 1 and "pi" in self.marks
            in_degrees = self.degrees == 1 and self.own_half_turns == 0
            return units.DEGREE if in_degrees or turns_into_degrees else units.ONE
        if self.dimension == units.RPM.dimension:
            if self.sixties - self.own_sixties == -1:
                return units.RPM
            if "rpm" in self.marks:
                return units.RADIANS_A_SECOND if "pi" in self.marks else units.HERTZ
        if self.dimension == units.dimension(heat=1) and "degC" in self.marks and "K" not in self.marks:
            return Unit("degC", self.dimension)
        return units.customary_unit(self.dimension)


def converted(line: Node, measure: Measure, unit: Unit) -> Node:
    """Add to a substituted line the factors that make it give its result in `unit`."""
    factor = measure.scale / unit.scale * 60.0 ** _sixties_left(measure, unit)
    degrees = measure.degrees - unit.degrees
    if measure.own_half_turns == -degrees:
        degrees = 0
    elif measure.degrees and measure.own_half_turns == -measure.degrees:
        degrees = -unit.degrees
    if not math.isclose(factor, 1, rel_tol=1e-12):
        if "thousand" in measure.marks:
            raise SpecError(
                "the formula seems to convert units itself, with a 1000, and Workings converts them too. "
                "Take that factor out, or name the formula's units under `empirical`."
            )
        line = scaled(line, factor)
    if degrees != int(degrees):
        return scaled(line, (math.pi / 180) ** degrees)
    for _ in range(abs(int(degrees))):
        above, below = (Pi(), Number(180)) if degrees > 0 else (Number(180), Pi())
        line = _extended(line, 1, Product(((1, above), (-1, below))))
    return line


def _sixties_left(measure: Measure, unit: Unit) -> float:
    """The power of 60 still needed, once the formula's own 60 has done its part."""
    needed = measure.sixties - unit.sixties
    if measure.own_sixties and measure.own_sixties == needed:
        return 0
    if measure.own_sixties and measure.own_sixties == measure.sixties and unit != units.RPM:
        return -unit.sixties
    from_or_to_rpm = "rpm" in measure.marks or (unit == units.RPM and "pi" not in measure.marks)
    if (needed and from_or_to_rpm) or (_counts_radians(unit) and "rpm" in measure.marks):
        raise SpecError(
            "rpm is a count per minute, so a formula with it carries its own 60, as in `60*P/(2*pi*N)` or "
            "`2*pi*N/60`. Write the 60, or name the formula's units under `empirical`."
        )
    return needed


def _counts_radians(unit: Unit) -> bool:
    return unit.text.startswith("rad/")


def scaled(line: Node, factor: float) -> Node:
    if factor < 1 and float(f"{1 / factor:.6g}") == numbers.denoised(1 / factor):
        return _extended(line, -1, Number(numbers.denoised(1 / factor)))
    return _extended(line, 1, Number(numbers.rounded(factor, numbers.CONVERSION_FIGURES)))


def _extended(line: Node, sign: int, factor: Node) -> Node:
    return Product((*(line.factors if isinstance(line, Product) else ((1, line),)), (sign, factor)))
