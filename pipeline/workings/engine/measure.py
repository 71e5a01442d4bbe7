"""What the bare numbers of a formula come out in, and the factor that takes them to a wanted unit."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

from workings.engine import numbers, units
from workings.engine.tree import Node, Number, Pi, Product
from workings.engine.units import NO_DIMENSION, Dimension, Unit
from workings.errors import SpecError

Factors = tuple[tuple[str, float], ...]

# Numbers by which a textbook formula itself turns minutes into seconds (120 f/p; pi N/30).
_SIXTIES = {60: 1, 120: 1, 3600: 2}
_SIXTIES_BESIDE_PI = {30: 1, 900: 2, 1800: 2}
_HUNDREDS = {100: 1, 1e4: 2, 0.01: -1}
_THOUSANDS = {1e3: 1, 1e6: 2, 6e4: 1, 6e7: 2}
# Constants with π in them that are typed as decimals, and their powers of π, 60 and 180. The last is the 584 of
# a shaft's twist in degrees.
_DECIMALS = [
    (math.pi, 1, 0, 0),
    (math.tau, 1, 0, 0),
    (1 / math.tau, -1, 0, 0),
    (180 / math.pi, -1, 0, 1),
    (math.pi / 180, 1, 0, -1),
    (60 / math.tau, -1, 1, 0),
    (math.tau / 60, 1, -1, 0),
    (32 * 180 / math.pi**2, -2, 0, 1),
]


class Measure(NamedTuple):
    """Like a Unit, but it also counts the conversions that the formula carries as numbers: 60, 180, π, 100, 1000.

    `angles`, `turns` and `percents` are the powers of the values that count radians or degrees, count revolutions
    or cycles, and are percentages. `factors` are the units' names, which are kept only under `units: typed`.
    """

    dimension: Dimension = NO_DIMENSION
    scale: float = 1.0
    sixties: float = 0
    degrees: float = 0
    own_sixties: float = 0
    own_half_turns: float = 0
    marks: frozenset[str] = frozenset()
    pis: float = 0
    hundreds: float = 0
    thousands: float = 0
    angles: float = 0
    turns: float = 0
    percents: float = 0
    factors: Factors = ()

    @staticmethod
    @lru_cache(maxsize=256)
    def of(unit: Unit) -> Measure:
        marks = {"symbol", *{unit.text} & {"rpm", "degC", "degF", "K"}}
        if unit.dimension != NO_DIMENSION:
            marks.add("sized")
        elif not unit.text:
            marks.add("plain")
        if any(unit.dimension[:2]):
            marks.add("mechanical")
        return Measure(
            *(unit.dimension, unit.scale, unit.sixties, unit.degrees),
            marks=frozenset(marks),
            angles=unit.counts_angle,
            turns=unit.counts_turns,
            percents=unit == units.PERCENT,
        )

    @staticmethod
    @lru_cache(maxsize=1024)
    def of_literal(value: float, beside_pi: bool) -> Measure:
        for constant, pis, sixties, half_turns in _DECIMALS:
            if math.isclose(value, constant, rel_tol=1.1e-3):
                return Measure(own_sixties=sixties, own_half_turns=half_turns, marks=frozenset({"pi"}), pis=pis)
        marks = {"thousand"} if value in _THOUSANDS else set()
        if value in (6e4, 6e7):
            marks.add("sixty thousand")
        known = _SIXTIES | _SIXTIES_BESIDE_PI if beside_pi else _SIXTIES
        return Measure(
            own_sixties=known.get(int(value), 0) if value == int(value) else 0,
            own_half_turns=value in (180, 360),
            marks=frozenset(marks),
            hundreds=_HUNDREDS.get(value, 0),
            thousands=_THOUSANDS.get(value, 0),
        )

    @property
    def is_literal(self) -> bool:
        return "symbol" not in self.marks

    @property
    def size(self) -> tuple[Dimension, float, float, float, float, float, float]:
        """Terms of one size are added with no factor."""
        turns = 0 if self.pis else self.turns
        return self.dimension, self.scale, self.sixties, self.degrees, self.own_sixties, self.own_half_turns, turns

    def times(self, other: Measure, power: float = 1) -> Measure:
        return Measure(
            units.combined(self.dimension, other.dimension, power),
            self.scale * other.scale**power,
            self.sixties + other.sixties * power,
            self.degrees + other.degrees * power,
            self.own_sixties + other.own_sixties * power,
            self.own_half_turns + other.own_half_turns * power,
            self.marks | other.marks,
            self.pis + other.pis * power,
            self.hundreds + other.hundreds * power,
            self.thousands + other.thousands * power,
            self.angles + other.angles * power,
            self.turns + other.turns * power,
            self.percents + other.percents * power,
            _merged(self.factors, other.factors, power) if other.factors else self.factors,
        )

    @property
    def natural_unit(self) -> Unit:
        """The unit of the result when none is asked for."""
        if self.dimension == NO_DIMENSION:
            return self._plain_unit()
        if self.dimension == units.RPM.dimension:
            return self._rate_unit()
        if self.dimension == units.KELVIN.dimension and "K" not in self.marks:
            for scale in (units.CELSIUS, units.FAHRENHEIT):
                if scale.text in self.marks:
                    return scale
        return units.customary_unit(self.dimension)

    def _plain_unit(self) -> Unit:
        if "per cent" in self.marks and self.percents == 1:
            return units.PERCENT
        has_pi = "pi" in self.marks and (self.pis != -2 or "sized" in self.marks)
        turns_into_degrees = self.degrees == 0 and self.own_half_turns == 1 and has_pi
        # An angle over 2π is a number of turns.
        in_degrees = self.degrees == 1 and self.own_half_turns == 0 and (self.pis >= 0 or "sized" in self.marks)
        return units.DEGREE if in_degrees or turns_into_degrees else units.ONE

    def _rate_unit(self) -> Unit:
        if self.sixties - self.own_sixties == -1:
            return units.RPM
        if "rpm" in self.marks:
            return units.RADIANS_A_SECOND if "pi" in self.marks else units.HERTZ
        if self.angles == 1 and self.own_half_turns == 1 and self.pis == -1:
            return units.DEGREES_A_SECOND
        if self.angles == 1 and self.pis == -1 and "mechanical" not in self.marks:
            return units.HERTZ
        if (self.angles, self.turns, self.pis) in ((1, 0, 0), (0, 1, 1)):
            return units.RADIANS_A_SECOND
        return units.HERTZ if (self.angles, self.turns, self.pis) == (0, 1, 0) else units.customary_unit(self.dimension)


def _merged(first: Factors, second: Factors, power: float) -> Factors:
    powers = dict(first)
    for name, own in second:
        powers[name] = powers.get(name, 0) + own * power
    return tuple((name, own) for name, own in powers.items() if abs(own) > 1e-9)


def converted(line: Node, measure: Measure, unit: Unit) -> Node:
    """Add to a substituted line the factors that make it give its result in `unit`."""
    factor = measure.scale / unit.scale * 60.0 ** _sixties_left(measure, unit)
    if unit == units.PERCENT and measure.hundreds > 0 and measure.dimension == NO_DIMENSION:
        factor /= 100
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
    turns = _turns_left(measure, unit)
    while turns * degrees <= -1:
        sign = 1 if turns > 0 else -1
        line, turns, degrees = _extended(line, sign, Number(360)), turns - sign, degrees + sign
    for _ in range(abs(turns)):
        line = _extended(line, 1 if turns > 0 else -1, Product(((1, Number(2)), (1, Pi()))))
    if degrees != int(degrees):
        return scaled(line, (math.pi / 180) ** degrees)
    for _ in range(abs(int(degrees))):
        above, below = (Pi(), Number(180)) if degrees > 0 else (Number(180), Pi())
        line = _extended(line, 1, Product(((1, above), (-1, below))))
    return line


def _turns_left(measure: Measure, unit: Unit) -> int:
    """The power of 2π that is needed between turns and radians, in a formula that has no π or 360 of its own."""
    if "pi" in measure.marks or measure.own_half_turns:
        return 0
    if measure.angles + measure.turns != unit.counts_angle + unit.counts_turns:
        return 0
    return int(measure.turns - unit.counts_turns)


def _sixties_left(measure: Measure, unit: Unit) -> float:
    """The power of 60 still needed, once the formula's own 60 has done its part."""
    needed = measure.sixties - unit.sixties
    if measure.own_sixties and measure.own_sixties == needed:
        return 0
    if measure.own_sixties and measure.own_sixties == measure.sixties and unit != units.RPM:
        return -unit.sixties
    from_or_to_rpm = "rpm" in measure.marks or (unit == units.RPM and "pi" not in measure.marks)
    is_rate = unit.text.startswith("rad/")
    if (needed and from_or_to_rpm) or (is_rate and "rpm" in measure.marks):
        raise SpecError(
            "rpm is a count per minute, so a formula with it carries its own 60, as in `60*P/(2*pi*N)` or "
            "`2*pi*N/60`. Write the 60, or name the formula's units under `empirical`."
        )
    return needed


def scaled(line: Node, factor: float) -> Node:
    if factor < 1 and float(f"{1 / factor:.6g}") == numbers.denoised(1 / factor):
        return _extended(line, -1, Number(numbers.denoised(1 / factor)))
    return _extended(line, 1, Number(numbers.rounded(factor, numbers.CONVERSION_FIGURES)))


def _extended(line: Node, sign: int, factor: Node) -> Node:
    return Product((*(line.factors if isinstance(line, Product) else ((1, line),)), (sign, factor)))
