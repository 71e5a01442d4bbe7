"""Units, dimensions and quantities."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import lru_cache

from workings.engine import numbers, scales

# Powers of force, length, time, temperature, current and amount of substance.
Dimension = tuple[float, ...]
_BASE_NAMES = ("N", "mm", "s", "K", "A", "mol")


def dimension(
    force: float = 0, length: float = 0, time: float = 0, heat: float = 0, current: float = 0, amount: float = 0
) -> Dimension:
    return (force, length, time, heat, current, amount)


NO_DIMENSION = dimension()


@lru_cache(maxsize=1024, typed=True)
def combined(first: Dimension, second: Dimension, power: float = 1) -> Dimension:
    """The dimension of first × second^power."""
    if second == NO_DIMENSION:
        return first
    if isinstance(power, int):
        return tuple([a + power * b for a, b in zip(first, second, strict=True)])
    powers = (a + power * b for a, b in zip(first, second, strict=True))
    return tuple(round(p) if abs(p - round(p)) < 1e-6 else p for p in powers)


@dataclass(frozen=True)
class Unit:
    """One of this unit is scale × 60^sixties × (π/180)^degrees in N, mm and s.

    Sixties and degrees are kept apart from the scale because textbook formulas carry them themselves.
    """

    text: str
    dimension: Dimension = NO_DIMENSION
    scale: float = 1.0
    sixties: float = 0
    degrees: float = 0

    def __hash__(self) -> int:
        return hash(self.text)

    def __repr__(self) -> str:
        """Alike for equal units, whether a power is 1 or 1.0, since figures are named by their values."""
        return _spelt_out(self.text, self.dimension, self.scale, self.sixties, self.degrees)

    @property
    def size(self) -> float:
        return float(self.scale * 60.0**self.sixties * (math.pi / 180) ** self.degrees)

    @property
    def is_angle(self) -> bool:
        return self.text in ("deg", "rad")

    @property
    def is_temperature(self) -> bool:
        return self.text in scales.SCALES

    @property
    def counts_angle(self) -> bool:
        return re.match(r"(rad|deg)(/|$)", self.text) is not None

    @property
    def counts_turns(self) -> bool:
        return self.text.startswith(("rp", "rev")) or re.fullmatch(r"\w?Hz", self.text) is not None

    @property
    def readable(self) -> str:
        text = re.sub(r"\^(-?\d+)(?![.\d])", lambda power: numbers.superscript(power[1]), self.text)
        text = re.sub(r"\bu(?=[a-zA-Z]\b)", "µ", text)
        return text.replace("*", "·").replace("deg", "°").replace("ohm", "Ω")


@lru_cache(maxsize=1024)
def _spelt_out(text: str, of: Dimension, *sizes: float) -> str:
    return f"Unit({text!r}, {tuple(power + 0.0 for power in of)}, {', '.join(str(size + 0.0) for size in sizes)})"


def product(factors: Iterable[tuple[Unit, float]]) -> Unit:
    """The unit made of these units, each to its power."""
    result = Unit("")
    above: list[str] = []
    below: list[str] = []
    for unit, power in factors:
        name = unit.text if abs(power) == 1 else f"{unit.text}^{abs(power):.4g}"
        (above if power > 0 else below).append(name)
        result = Unit(
            "",
            combined(result.dimension, unit.dimension, power),
            result.scale * unit.scale**power,
            result.sixties + unit.sixties * power,
            result.degrees + unit.degrees * power,
        )
    text = "*".join(above)
    if below:
        text = (text or "1") + "/" + (below[0] if len(below) == 1 else f"({'*'.join(below)})")
    return replace(result, text=text)


ONE = Unit("")
PERCENT = Unit("%", scale=0.01)
DEGREE = Unit("deg", degrees=1)
RADIAN = Unit("rad")
MM = Unit("mm", dimension(length=1))
NEWTON = Unit("N", dimension(force=1))
STRESS = Unit("N/mm^2", dimension(1, -2))
MOMENT = Unit("N*mm", dimension(1, 1))
WATT = Unit("W", dimension(1, 1, -1), 1e3)
RPM = Unit("rpm", dimension(time=-1), sixties=-1)
HERTZ = Unit("Hz", dimension(time=-1))
RADIANS_A_SECOND = Unit("rad/s", dimension(time=-1))


class _KeptUnit(Unit):
    """It goes into formulas as it is, though another unit of the same text is converted."""


# Typed as r/s. A speed typed as rev/s goes into formulas in rpm.
TURNS_A_SECOND = _KeptUnit("rev/s", dimension(time=-1))
DEGREES_A_SECOND = Unit("deg/s", dimension(time=-1), degrees=1)
KELVIN = Unit("K", dimension(heat=1))
CELSIUS = Unit("degC", dimension(heat=1))
FAHRENHEIT = Unit("degF", dimension(heat=1), 1 / 1.8)
RANKINE = Unit("degR", dimension(heat=1), 1 / 1.8)

# Values of these dimensions are converted before they are substituted. Any other stays as it was typed.
_WORKING = {
    unit.dimension: (unit, name)
    for unit, name in [
        (MM, "a length"),
        (Unit("mm^2", dimension(length=2)), "an area"),
        (Unit("mm^3", dimension(length=3)), "a volume or section modulus"),
        (Unit("mm^4", dimension(length=4)), "a second moment of area"),
        (NEWTON, "a force"),
        (Unit("N/mm", dimension(1, -1)), "a force per length"),
        (STRESS, "a stress or pressure"),
        (MOMENT, "a moment or energy"),
        (WATT, "a power"),
    ]
}
_CUSTOMARY = _WORKING | {
    unit.dimension: (unit, name)
    for unit, name in [
        (ONE, "a plain number"),
        (Unit("s", dimension(time=1)), "a time"),
        (Unit("1/s", dimension(time=-1)), "a speed of rotation or frequency"),
        (Unit("m/s", dimension(0, 1, -1), 1e3), "a velocity"),
        (Unit("m/s^2", dimension(0, 1, -2), 1e3), "an acceleration"),
        (Unit("m^3/s", dimension(0, 3, -1), 1e9), "a flow rate"),
        (Unit("kg", dimension(1, -1, 2), 1e-3), "a mass"),
        (Unit("kg/s", dimension(1, -1, 1), 1e-3), "a mass flow rate"),
        (Unit("kg/m", dimension(1, -2, 2), 1e-6), "a mass per length"),
        (Unit("kg/m^3", dimension(1, -4, 2), 1e-12), "a density"),
        (Unit("kg*m^2", dimension(1, 1, 2), 1e3), "a moment of inertia"),
        (KELVIN, "a temperature"),
        (Unit("A", dimension(current=1)), "a current"),
        (Unit("C", dimension(time=1, current=1)), "a charge"),
        (Unit("V", dimension(1, 1, -1, current=-1), 1e3), "a voltage"),
        (Unit("ohm", dimension(1, 1, -1, current=-2), 1e3), "a resistance"),
        (Unit("H", dimension(1, 1, 0, current=-2), 1e3), "an inductance"),
        (Unit("F", dimension(-1, -1, 2, current=2), 1e-3), "a capacitance"),
    ]
}


def customary_unit(of: Dimension) -> Unit:
    """The unit in which a result of this dimension is shown, unless another is asked for."""
    if of in _CUSTOMARY:
        return _CUSTOMARY[of][0]
    bases = (Unit(name, dimension(*(int(i == index) for i in range(6)))) for index, name in enumerate(_BASE_NAMES))
    return product((base, power) for base, power in zip(bases, of, strict=True) if power)


def is_customary(of: Dimension) -> bool:
    return of in _CUSTOMARY


def described(unit: Unit) -> str:
    """What a unit measures, for messages: "a length"."""
    if unit.is_angle:
        return "an angle"
    return _CUSTOMARY[unit.dimension][1] if unit.dimension in _CUSTOMARY else f"a quantity in {unit.text}"


@lru_cache(maxsize=256)
def working_unit(unit: Unit) -> Unit:
    if unit.is_angle:
        return DEGREE
    if isinstance(unit, _KeptUnit):
        return unit
    if unit.text in ("rps", "rev/s", "rev/min"):
        return RPM
    if unit.text == "rev":
        return unit
    if unit.text in ("km/h", "mph"):
        return customary_unit(unit.dimension)
    if unit.dimension == NO_DIMENSION:
        return unit if unit.degrees else ONE
    is_energy = unit.text.endswith(("J", "Wh", "cal"))
    if is_energy or unit.degrees or unit.dimension not in _WORKING:
        return unit
    return _WORKING[unit.dimension][0]


@dataclass(frozen=True)
class TypedForm:
    """How a number was written, where that is not as results print: 1/1600, 1 in 20, 5.67 × 10^-8."""

    number: float
    text: str


@dataclass(frozen=True)
class Quantity:
    number: float
    unit: Unit = ONE
    typed: TypedForm | None = field(default=None, compare=False, repr=False, kw_only=True)
    # The value as it stood before it was put into working units.
    origin: Quantity | None = field(default=None, compare=False, repr=False, kw_only=True)
    sense: scales.Sense = field(default="", compare=False, repr=False, kw_only=True)
    # It belongs to a sheet that works in the units typed.
    keeps_unit: bool = field(default=False, compare=False, repr=False, kw_only=True)
    # What is added to take this temperature from °C to K.
    ice: float = field(default=scales.ICE, compare=False, repr=False, kw_only=True)

    def __str__(self) -> str:
        space = "" if self.unit.text in ("", "deg") else " "
        return f"{numbers.readable(self.number)}{space}{self.unit.readable}"

    def to(self, unit: Unit) -> Quantity:
        """Convert. A conversion that does not end, such as lbf to N, stops at six figures."""
        if unit is self.unit or unit == self.unit:
            return self
        if self.unit.is_temperature and unit.is_temperature and self.sense.endswith("point"):
            number = round(scales.moved(self.number, self.unit.text, unit.text, self.ice), 10)
            number = number if number == round(number, 4) else numbers.rounded(number, numbers.CONVERSION_FIGURES)
            return Quantity(number, unit, sense=self.sense, ice=self.ice)
        if self.sense == "per cent" and unit == PERCENT:
            return Quantity(self.number, unit)
        factor = self.unit.size / unit.size * _turns(self.unit, unit)
        number = numbers.denoised(self.number * factor)
        ends = numbers.power_of_ten(factor) is not None or number == float(f"{number:.9g}") == round(number, 4)
        return Quantity(number if ends else numbers.rounded(number, numbers.CONVERSION_FIGURES), unit, sense=self.sense)

    @property
    def working(self) -> Quantity:
        found = self.to(working_unit(self.unit))
        return self if found is self else Quantity(found.number, found.unit, origin=self)

    def named(self, name: str) -> Quantity:
        """A temperature that no formula gave is a point or a rise by its name and size."""
        if self.sense or not self.unit.is_temperature:
            return self
        ice = scales.EXACT_ICE if scales.is_exact(self.number, self.unit.text) else scales.ICE
        return replace(self, sense=scales.guessed_sense(name, self.number, self.unit.text), ice=ice)


def _turns(source: Unit, target: Unit) -> float:
    """rpm and Hz count whole turns, where rad/s counts radians."""
    if source.counts_angle and target.counts_turns:
        return 1 / math.tau
    return math.tau if source.counts_turns and target.counts_angle else 1.0


# What a name on a sheet can hold: a quantity, a choice or label, a switch, or a list or record of these.
Value = Quantity | str | bool | tuple["Value", ...] | dict[str, "Value"]


class Coordinates(tuple[Value, ...]):
    """A list that is a point [x, y] or a line [x1, y1, x2, y2], and prints as one."""
