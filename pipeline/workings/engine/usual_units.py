"""The names that units usually go by, and the two readings of a pound."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache, lru_cache

from workings.engine import units
from workings.engine.measure import Factors
from workings.engine.unit_reader import read_unit
from workings.engine.units import Dimension, Unit

# Of two that are one size, the first is preferred. Here lb is a force, and lbm a mass.
_USUAL = """
    m mm cm km in ft mile  m^2 mm^2 cm^2 km^2 in^2 ft^2  m^3 mm^3 cm^3 L in^3 ft^3  m^4 mm^4 cm^4 in^4 ft^4
    N kN MN lb kip kgf tf  N/m kN/m N/mm lb/ft lb/in kip/ft kip/in kgf/m kgf/cm
    Pa kPa MPa N/m^2 kN/m^2 N/mm^2 psi ksi lb/ft^2 kip/ft^2 kgf/cm^2  N/m^3 kN/m^3 N/mm^3 lb/ft^3 lb/in^3
    J kJ MJ mJ uJ kW*h W*h N*m kN*m N*mm kN*mm lb*ft lb*in kip*ft kip*in kgf*m kgf*cm
    N*m^2 kN*m^2 N*mm^2 lb*in^2 lb*ft^2 kip*in^2 kip*ft^2  W kW MW mW ft*lb/s ft*lb/min in*lb/s
    s ms us min h  m/s mm/s km/h m/min mm/min ft/s ft/min in/s  m/s^2 ft/s^2 in/s^2  m^2/s ft^2/s
    m^3/s L/s ft^3/s  kg g slug lbm  kg/s slug/s lbm/s  kg/m slug/ft
    kg/m^3 slug/ft^3 lbm/ft^3  m^3/kg ft^3/lbm  kg*m^2 slug*ft^2
    kg*m/s N*s kN*s lb*s  Pa*s lb*s/ft^2  J/kg kJ/kg m^2/s^2 ft^2/s^2  J/(kg*K) kJ/(kg*K)  J/K kJ/K
    W/K kW/K K/W K/kW  W/m^2 kW/m^2 W/(m^2*K) kW/(m^2*K) m^2*K/W
    A mA uA kA  V mV kV  ohm kohm  H mH  F uF nF pF  C  Wb mWb
"""
_POUND_MASS = read_unit("lb")
_POUND_FORCE = replace(read_unit("lbf"), text="lb")
_FACTOR = re.compile(r"([A-Za-z%]+)(?:\^([\d.]+))?")
# These say what is counted, and drop out of a result's unit.
_UNCOUNTED = ("rad", "deg", "rev", "rpm", "rps", "%")


@lru_cache(maxsize=1024)
def factors(unit: Unit) -> Factors:
    """The names in a unit, with their powers. A pound of mass is `lbm`."""
    is_mass = unit != with_pounds(unit, as_force=True)
    return tuple(("lbm" if name == "lb" and is_mass else name, power) for name, power in _names_in(unit.text))


def _names_in(text: str) -> Iterator[tuple[str, float]]:
    above, _, below = text.partition("/")
    for side, part in ((1, above), (-1, below)):
        yield from ((name, side * _whole(float(power or 1))) for name, power in _FACTOR.findall(part))


def _whole(power: float) -> float:
    return round(power) if abs(power - round(power)) < 1e-6 else power


@lru_cache(maxsize=1024)
def counted(unit: Unit) -> Factors:
    """The factors that take part in the name of a result. A degree Celsius is a kelvin there."""
    degrees = {"degC": "K"}
    return tuple((degrees.get(name, name), power) for name, power in factors(unit) if name not in _UNCOUNTED)


@lru_cache(maxsize=1024)
def named(name: str) -> Unit:
    return {"lb": _POUND_FORCE, "lbm": _POUND_MASS}.get(name) or read_unit(name)


@lru_cache(maxsize=1024)
def composed(parts: Factors) -> Unit:
    """A force comes before its lever arm, as in kN·m."""
    order = sorted(parts, key=lambda part: not named(part[0]).dimension[0])
    return units.product((named(name), _whole(power)) for name, power in order)


def _from_text(text: str, pound: Unit) -> Unit:
    return units.product((pound if name == "lb" else read_unit(name), power) for name, power in _names_in(text))


@lru_cache(maxsize=1024)
def has_pounds(unit: Unit) -> bool:
    """Whether it has a lb that could be a force. That of Btu/lb or lb/s is a mass."""
    above, _, below = unit.text.partition("/")
    return "lb" in above.split("*") and not re.search(r"\b(s|min|h)\b", below)


def with_pounds(unit: Unit, *, as_force: bool) -> Unit:
    if "lb" not in re.findall("[a-z]+", unit.text):
        return unit
    return _from_text(unit.text, _POUND_FORCE if as_force else _POUND_MASS)


def of_kind(unit: Unit, wanted: Dimension) -> Unit:
    """The unit, with its pounds read as the wanted kind of quantity needs them."""
    readings = (with_pounds(unit, as_force=as_force) for as_force in (True, False))
    return unit if unit.dimension == wanted else next((one for one in readings if one.dimension == wanted), unit)


@cache
def _by_dimension() -> dict[Dimension, list[Unit]]:
    found: dict[Dimension, list[Unit]] = {}
    for text in _USUAL.split():
        unit = _from_text(text, _POUND_FORCE)
        found.setdefault(unit.dimension, []).append(unit)
    return found


def usual(of: Dimension) -> list[Unit]:
    return _by_dimension().get(of, [])


def of_size(candidates: Iterable[Unit], of: Dimension, scale: float, sixties: float = 0) -> list[Unit]:
    return [
        unit
        for unit in candidates
        if unit.dimension == of and unit.sixties == sixties and not unit.degrees and math.isclose(unit.scale, scale)
    ]


def lengths_in(parts: Iterable[tuple[str, float]]) -> set[str]:
    return {name for name, _ in parts if named(name).dimension == units.MM.dimension}
