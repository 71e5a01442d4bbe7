"""The ways in which the values of a formula might be converted, under `units: typed`."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from workings.engine import units, usual_units
from workings.engine.typed_units import AMERICAN, METRIC, TypedUnits, Units
from workings.engine.units import NO_DIMENSION, Quantity, Unit
from workings.engine.usual_units import factors

_AMERICAN_NAMES = frozenset("in ft yd mile mph lb lbm lbf kip psi ksi kpsi Mpsi psf slug hp".split())
_MOST_CHOICES = 24
_MOST_POUNDS = 4
_MASS_NAME = re.compile(r"m($|_|\d|ass)|rho|density")


def pound_readings(values: Sequence[tuple[str, Quantity | Unit]]) -> list[frozenset[str]]:
    """Which units' pounds might be a mass, likeliest first."""
    known = [(name, value) for name, value in values if isinstance(value, Quantity)]
    doubtful = [(name, value.unit.text) for name, value in known if usual_units.has_pounds(value.unit)]
    texts = list(dict.fromkeys(text for _, text in doubtful))[:_MOST_POUNDS]
    likely = {text for name, text in doubtful if _MASS_NAME.match(name)}
    choices = [frozenset(some) for count in range(len(texts) + 1) for some in itertools.combinations(texts, count)]
    return sorted(choices, key=lambda masses: len(masses ^ likely))


def ways(values: Sequence[Quantity | Unit], masses: frozenset[str], *, keeps_time: bool) -> Iterator[TypedUnits]:
    """As typed; then with one unit of each kind; then in each system. An unknown keeps its unit."""
    reader = TypedUnits((), METRIC[0], masses)
    fixed = [value for value in values if isinstance(value, Unit)]
    known = list(dict.fromkeys(reader.read(value).unit for value in values if isinstance(value, Quantity)))
    return iter(_ways(tuple(known), tuple(fixed), masses, keeps_time))


@lru_cache(maxsize=1024)
def _ways(known: Units, fixed: Units, masses: frozenset[str], keeps_time: bool) -> tuple[TypedUnits, ...]:
    """They turn on the units alone, so all the samples of a plot or a search share them."""
    systems = _systems([*known, *fixed])
    plain = TypedUnits([*known, *fixed], systems[0], masses, keeps_time=keeps_time)
    free = [unit for unit in known if _may_change(unit, keeps_time) and unit not in fixed]
    found = [plain]
    kinds = plain.kinds([*fixed, *known])
    for chosen in itertools.islice(itertools.product(*kinds), _MOST_CHOICES) if kinds else ():
        renamed = {name: one for names, one in zip(kinds, chosen, strict=True) for name in names}
        changes = {unit: _renamed(unit, renamed) for unit in free}
        if all(new == old or _is_usual(new, known) for old, new in changes.items()):
            found.append(replace(plain, changes={old: new for old, new in changes.items() if new != old}))
    for system in systems:
        way = replace(plain, system=system)
        coherent = {unit: way.coherent(unit.dimension) for unit in free}
        changes = {old: new for old, new in coherent.items() if new and _differs(old, new, system[0])}
        found.append(replace(way, changes=changes))
    return tuple(found)


def _differs(old: Unit, new: Unit, length: str) -> bool:
    """30 kN/m is 30 N/mm, but only the second may stand beside a span in mm."""
    return not (math.isclose(old.size, new.size) and usual_units.lengths_in(factors(old)) <= {length})


def _may_change(unit: Unit, keeps_time: bool) -> bool:
    is_counted = unit.dimension in (NO_DIMENSION, units.RPM.dimension) or unit.counts_angle or unit.degrees
    return not (is_counted or (unit.dimension[3] and not any(unit.dimension[:3])) or (keeps_time and unit.sixties))


def _renamed(unit: Unit, names: Mapping[str, str]) -> Unit:
    if all(names.get(name, name) == name for name, _ in factors(unit)):
        return unit
    return usual_units.composed(tuple((names.get(name, name), power) for name, power in factors(unit)))


def _is_usual(unit: Unit, known: Sequence[Unit]) -> bool:
    usual = usual_units.usual(unit.dimension)
    return not usual or unit.text in [one.text for one in (*known, *usual)]


def _systems(present: Sequence[Unit]) -> list[tuple[str, str]]:
    """Those that suit the values best come first."""
    names = {name for unit in present for name, _ in factors(unit)}
    hints = {
        "MPa": "mm",
        "GPa": "mm",
        "kPa": "kN",
        "bar": "kN",
        "kJ": "kN",
        "kW": "kN",
        "psi": "in",
        "lbf": "lb",
        "hp": "ft",
    }
    hinted = names | {hints[name] for name in names if name in hints} | ({"in", "kip"} if "ksi" in names else set())
    metric = [system for system in METRIC if system[1] != "kgf" or "kgf" in names]
    american = AMERICAN if names & _AMERICAN_NAMES else []
    return sorted([*american, *metric], key=lambda system: -len(hinted.intersection(system)))
