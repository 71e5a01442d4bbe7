"""`units: typed`: values go into a formula as they were typed, and are converted only where two of a kind meet."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from workings.engine import units, usual_units
from workings.engine.like_terms import WorkingUnits
from workings.engine.measure import Measure
from workings.engine.units import NO_DIMENSION, Dimension, Quantity, Unit
from workings.engine.usual_units import counted, factors, named

# A length and a force, which with the second make a system that needs no factors.
METRIC = [("m", "N"), ("m", "kN"), ("mm", "N"), ("cm", "kgf")]
AMERICAN = [("in", "lb"), ("ft", "lb"), ("in", "kip"), ("ft", "kip")]
_STRESSES = ("MPa", "GPa", "N/mm^2", "kN/mm^2", "psi", "ksi", "kpsi", "Mpsi")
_VISCOSITIES = ("poise", "cP")
_ELECTRONIC = ("mW", "mJ", "uJ", "ms", "us")

Units = tuple[Unit, ...]


def as_typed(value: Quantity) -> Quantity:
    """A value as a sheet in typed units keeps it. Its pounds are a force, until some formula needs a mass."""
    if value.keeps_unit:
        return value
    value = value.origin or value
    unit = usual_units.with_pounds(value.unit, as_force=True) if usual_units.has_pounds(value.unit) else value.unit
    return replace(value, unit=unit, keeps_unit=True)


def as_kind(value: Quantity, wanted: Dimension) -> Quantity:
    """A typed value with its pounds read as a mass or a force, whichever is wanted."""
    return replace(value, unit=usual_units.of_kind(value.unit, wanted)) if value.keeps_unit else value


def for_formulas(value: Quantity) -> Quantity:
    """A percentage goes in as a fraction, and revolutions a second as rpm, whatever the setting."""
    value = as_typed(value)
    return replace(value.working, keeps_unit=True) if _is_fixed(value.unit) else value


@lru_cache(maxsize=1024)
def _is_fixed(unit: Unit) -> bool:
    return unit == units.PERCENT or units.working_unit(unit) == units.RPM


def rounding(
    calculated: Quantity, to: float | Quantity, at_least: float | None, at_most: float | None
) -> tuple[float | Quantity, float | None, float | None]:
    """The step as a quantity, and the limits in working units. A metric length goes to a millimetre, not a metre."""
    unit = calculated.unit
    if not isinstance(to, Quantity) and unit.text:
        to = Quantity(to, units.MM).to(unit) if unit.text in ("m", "cm") else Quantity(to, unit)
    least, most = (None if limit is None else Quantity(limit, unit).working.number for limit in (at_least, at_most))
    return to, least, most


@dataclass
class TypedUnits(WorkingUnits):
    """One way to work a formula: `masses` are the units whose pounds are a mass, and `changes` the conversions."""

    present: Sequence[Unit]
    system: tuple[str, str]
    masses: frozenset[str] = frozenset()
    changes: Mapping[Unit, Unit] = field(default_factory=dict)
    own_thousands: bool = False
    keeps_time: bool = False

    def read(self, value: Quantity) -> Quantity:
        value = for_formulas(value)
        if not usual_units.has_pounds(value.unit):
            return value
        return replace(value, unit=usual_units.with_pounds(value.unit, as_force=value.unit.text not in self.masses))

    def taken(self, value: Quantity, name: str) -> Quantity:
        value = self.read(value)
        return value.to(self.changes.get(value.unit, value.unit))

    def measure(self, unit: Unit) -> Measure:
        return _measure(unit)

    def reading_of(self, wanted: Unit, measure: Measure) -> Unit:
        return usual_units.of_kind(wanted, measure.dimension)

    def product(self, measure: Measure) -> Measure:
        if not (self.own_thousands and measure.thousands) or measure.is_literal:
            return measure
        scale, marks = measure.scale / 1000**measure.thousands, measure.marks - {"thousand"}
        sixties = measure.own_sixties + (math.copysign(1, measure.thousands) if "sixty thousand" in marks else 0)
        return measure._replace(scale=scale, thousands=0, own_sixties=sixties, marks=marks, factors=())

    @cached_property
    def used(self) -> list[Unit]:
        return [self.changes.get(unit, unit) for unit in self.present]

    @cached_property
    def has_clash(self) -> bool:
        return any(len({round(named(name).size, 12) for name in names}) > 1 for names in self.kinds(self.used))

    @cached_property
    def effort(self) -> float:
        return sum(3 if _is_against_custom(old, new) else 1 for old, new in self.changes.items())

    def kinds(self, among: Sequence[Unit]) -> list[list[str]]:
        """The names of units that measure one thing, as m and mm do."""
        found: dict[Dimension, dict[str, None]] = {}
        for name, _ in (part for unit in among for part in counted(unit)):
            of = named(name).dimension
            if not of[3] and not (self.keeps_time and of == units.dimension(time=1)):
                found.setdefault(of, {})[name] = None
        return [list(names) for names in found.values() if len(names) > 1]

    def unit_for(self, measure: Measure) -> Unit:
        return self.name_of(measure) or self.coherent(measure.dimension) or measure.natural_unit

    def name_of(self, measure: Measure) -> Unit | None:
        """The usual name of the unit in which the bare numbers come out, if it has one."""
        of, natural = measure.dimension, measure.natural_unit
        if of == NO_DIMENSION:
            if measure.marks >= {"rad"} and measure.angles == 1 and measure.pis >= 0 and natural == units.ONE:
                return units.RADIAN
            return natural if math.isclose(measure.scale, 1) or measure.percents else None
        if of == units.KELVIN.dimension:
            names = {name for unit in self.present for name, _ in factors(unit)}
            natural = units.CELSIUS if "degC" in names and "K" not in names else natural
            is_rankine = math.isclose(measure.scale, units.RANKINE.scale)
            return units.FAHRENHEIT if is_rankine else natural if math.isclose(measure.scale, 1) else None
        if of == units.RPM.dimension and math.isclose(measure.scale, 1):
            if natural.text != "1/s":
                return natural
            if measure.pis == -1 and not (measure.sixties or measure.angles):
                return units.HERTZ
        sixties = measure.sixties - measure.own_sixties if measure.sixties else 0
        candidates = _candidates(measure, tuple(self.present), tuple(self.used))
        found = usual_units.of_size(candidates, of, measure.scale, sixties)
        if of == units.MOMENT.dimension and abs(measure.angles + measure.turns) == 1:
            found.sort(key=lambda unit: "*" not in unit.text)
        return found[0] if found else None

    def coherent(self, of: Dimension) -> Unit | None:
        """The system's own unit for a kind of quantity."""
        return _coherent(of, self.system, tuple(self.present))


@lru_cache(maxsize=1024)
def _measure(unit: Unit) -> Measure:
    marks = Measure.of(unit).marks | ({"rad"} if unit == units.RADIAN else set())
    return Measure.of(unit)._replace(factors=counted(unit), marks=marks)


@lru_cache(maxsize=4096)
def _candidates(measure: Measure, present: Units, used: Units) -> Units:
    found: list[Unit] = []
    usual = usual_units.usual(measure.dimension)
    if any(power != round(power) for power in measure.dimension) or all(
        math.isclose(power, round(power)) for _, power in measure.factors
    ):
        own = usual_units.composed(measure.factors)
        spelt = own.text.replace("lbf", "lb")
        # A stress is never in poise/s.
        is_simple = _is_simple(measure.factors) and not any(name in _VISCOSITIES for name, _ in measure.factors)
        if not usual or any(spelt == unit.text for unit in usual) or is_simple:
            found.append(own)
    is_moment = measure.dimension == units.MOMENT.dimension
    found += [unit for unit in used if not is_moment or "*" in unit.text or not measure.angles]
    lengths = usual_units.lengths_in(part for unit in used for part in factors(unit))
    fitting = [unit for unit in usual if not lengths or usual_units.lengths_in(factors(unit)) <= lengths]
    if not any(unit.dimension[4] for unit in present):
        fitting = [unit for unit in fitting if unit.text not in _ELECTRONIC]
    # A flux in mWb gives an e.m.f. in volts.
    if any(unit.text == "mWb" for unit in present):
        fitting = [unit for unit in fitting if unit.text != "mV"]
    # Newtons over square millimetres stay N/mm², though that is a megapascal.
    names = {name for name, _ in measure.factors}
    return (*found, *sorted(fitting, key=lambda unit: not names >= {name for name, _ in factors(unit)}))


@lru_cache(maxsize=4096)
def _coherent(of: Dimension, system: tuple[str, str], present: Units) -> Unit | None:
    if of in (NO_DIMENSION, units.KELVIN.dimension, units.RPM.dimension):
        return None
    # Volts and webers do not follow a length in mm, or a force in kN.
    length, force = METRIC[0] if of[4] else system
    bases = (force, length, "s", "degF" if system in AMERICAN else "K", "A", "mol")
    own = usual_units.composed(tuple((name, power) for name, power in zip(bases, of, strict=True) if power))
    usual = usual_units.usual(of)
    found = usual_units.of_size([*present, *usual], of, own.scale)
    found = [unit for unit in found if usual_units.lengths_in(factors(unit)) <= {length}]
    if length == "mm" and of == units.STRESS.dimension:
        return units.STRESS
    if of == units.MOMENT.dimension and any(unit.text == own.text for unit in usual):
        return own
    return found[0] if found else None if usual else own


def _is_against_custom(old: Unit, new: Unit) -> bool:
    """A section in mm stays in mm, as a stress in MPa does, and seconds are not turned into hours."""
    if old.dimension == units.STRESS.dimension:
        return old.text in _STRESSES and new.text not in _STRESSES
    is_section = re.fullmatch(r"(mm|in)\^\d", old.text) is not None
    return (is_section and new.size > old.size) or abs(new.sixties) > abs(old.sixties)


def _is_simple(parts: Sequence[tuple[str, float]]) -> bool:
    """One unit, or one for each hour, kilogram or degree: kcal, L/min, Btu/lb."""
    above = [name for name, power in parts if power > 0]
    below = [named(name).dimension for name, power in parts if power < 0]
    per = (units.dimension(time=1), units.dimension(1, -1, 2), units.KELVIN.dimension)
    is_power = len(above) == 1 and above[0].endswith("J") and ("s", -1) in parts
    is_once = all(power >= -1 for _, power in parts)
    return len(above) == 1 and all(of in per for of in below) and is_once and not is_power
