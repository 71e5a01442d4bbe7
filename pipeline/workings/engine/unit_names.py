"""The units known by name, with the spellings in which teachers type them."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from typing import Any

from workings.engine import names, units
from workings.engine.units import Unit, customary_unit, dimension

Factors = tuple[Unit, ...]

_LBF = 4.4482216152605
_KGF = 9.80665
_PSI = _LBF / 25.4**2
_MM_HG = 133.322387e-6
_MASS = dimension(1, -1, 2)
_PREFIXES = {"G": 1e9, "M": 1e6, "k": 1e3, "c": 1e-2, "m": 1e-3, "u": 1e-6, "n": 1e-9, "p": 1e-12}


def _family(unit: Unit, prefixes: str) -> list[Unit]:
    """Where both are real units, list milli and mega together: one alone would take the other's spelling."""
    return [unit, *(replace(unit, text=p + unit.text, scale=unit.scale * _PREFIXES[p]) for p in prefixes)]


def _sized(of: units.Dimension, sizes: dict[str, float]) -> list[Unit]:
    return [Unit(name, of, size) for name, size in sizes.items()]


_UNITS = {
    unit.text: unit
    for unit in [
        *_sized(units.MM.dimension, {"m": 1e3, "km": 1e6, "cm": 10, "mm": 1, "um": 1e-3, "nm": 1e-6}),
        *_sized(units.MM.dimension, {"in": 25.4, "ft": 304.8, "yd": 914.4, "mile": 1609344}),
        *_sized(dimension(length=3), {"L": 1e6, "mL": 1e3}),
        *_sized(dimension(length=2), {"ha": 1e10}),
        Unit("mph", dimension(0, 1, -1), 1609344, sixties=-2),
        *_sized(units.STRESS.dimension, {"mmHg": _MM_HG, "cmHg": 10 * _MM_HG, "inHg": 25.4 * _MM_HG}),
        *_sized(units.STRESS.dimension, {"mmWC": _KGF / 1e6, "cmWC": _KGF / 1e5, "mWC": _KGF / 1e3}),
        *_sized(units.STRESS.dimension, {"inWC": 25.4 * _KGF / 1e6, "psf": _PSI / 144}),
        Unit("slug", _MASS, _LBF / 304.8),
        *_family(units.NEWTON, "kMGm"),
        *_sized(units.NEWTON.dimension, {"kgf": _KGF, "tf": 1e3 * _KGF, "lbf": _LBF, "kip": 1e3 * _LBF}),
        *_sized(units.STRESS.dimension, {"Pa": 1e-6, "kPa": 1e-3, "MPa": 1, "GPa": 1e3, "bar": 0.1, "atm": 0.101325}),
        *_sized(units.STRESS.dimension, {"psi": _PSI, "kpsi": 1e3 * _PSI, "ksi": 1e3 * _PSI, "Mpsi": 1e6 * _PSI}),
        *_family(Unit("J", units.MOMENT.dimension, 1e3), "kMGmu"),
        *_family(units.WATT, "kMm"),
        *_sized(units.WATT.dimension, {"hp": 745.7e3, "PS": 735.49875e3}),
        *_sized(_MASS, {"kg": 1e-3, "g": 1e-6, "tonne": 1, "lb": 0.45359237e-3}),
        *_family(Unit("s", dimension(time=1)), "mu"),
        Unit("min", dimension(time=1), sixties=1),
        Unit("h", dimension(time=1), sixties=2),
        *_family(units.HERTZ, "kMGm"),
        *(units.RPM, Unit("rps", units.RPM.dimension), Unit("rev"), units.DEGREE, units.RADIAN, units.PERCENT),
        *(units.KELVIN, units.CELSIUS, units.FAHRENHEIT, units.RANKINE),
        Unit("cP", dimension(1, -2, 1), 1e-9),
        *_sized(dimension(0, 2, -1), {"stoke": 100, "cSt": 1}),
        # A ton of refrigeration is 211 kJ/min.
        Unit("TR", units.WATT.dimension, 3.51685e6),
        *_sized(units.WATT.dimension, {"VA": 1e3, "kVA": 1e6, "MVA": 1e9, "VAR": 1e3, "kVAR": 1e6, "MVAR": 1e9}),
        Unit("mol", dimension(amount=1)),
        *_family(customary_unit(dimension(current=1)), "kMmu"),
        *_family(customary_unit(dimension(1, 1, -1, current=-1)), "kMmu"),
        *_family(customary_unit(dimension(1, 1, -1, current=-2)), "kMm"),
        *_family(customary_unit(dimension(-1, -1, 2, current=2)), "munp")[1:],
        *_family(Unit("Wb", dimension(1, 1, 0, current=-1), 1e3), "Mm"),
        *_family(customary_unit(dimension(1, 1, 0, current=-2)), "mu")[1:],
    ]
}

# Known only as capitals, since h is an hour.
_ELECTRICAL = {
    "H": customary_unit(dimension(1, 1, 0, current=-2)),
    "F": customary_unit(dimension(-1, -1, 2, current=2)),
    "C": customary_unit(dimension(time=1, current=1)),
}

_SPELLINGS = {
    "mm": "millimetre millimeter mms",
    "cm": "centimetre centimeter cms",
    "m": "metre meter mtr",
    "km": "kilometre kilometer",
    "um": "micron micrometre micrometer",
    "in": 'inch inches "',
    "ft": "foot feet",
    "L": "litre liter lit ltr",
    "N": "newton",
    "kN": "kilonewton",
    "MN": "meganewton",
    "tf": "tonf tonnef",
    "Pa": "pascal",
    "kPa": "kilopascal",
    "MPa": "megapascal",
    "GPa": "gigapascal",
    "J": "joule",
    "W": "watt",
    "kW": "kilowatt",
    "hp": "horsepower bhp",
    "kg": "kilogram kgs",
    "g": "gram gm",
    "tonne": "t",
    "cP": "centipoise",
    "cSt": "centistoke",
    "lb": "lbs pound",
    "s": "sec second",
    "min": "minute",
    "h": "hr hrs hour",
    "Hz": "hertz cps",
    "rev": "revolution cycle turn",
    "deg": "degree °",
    "rad": "radian",
    "%": "percent",
    "K": "kelvin",
    "degC": "celsius centigrade",
    "degF": "fahrenheit",
    "degR": "rankine",
    "yd": "yard",
    "ha": "hectare",
    "A": "amp ampere",
    "V": "volt",
}
_RUN_TOGETHER = [
    *((force, length) for force in ("N", "kN", "MN", "kgf") for length in ("mm", "cm", "m")),
    *(
        ("lbf", "in"),
        ("lbf", "ft"),
        ("ft", "lbf"),
        ("in", "lbf"),
        ("kW", "h"),
        ("W", "h"),
        ("A", "h"),
        ("mA", "h"),
        ("N", "s"),
        ("Pa", "s"),
    ),
    *(("kg", "m"), ("kg", "cm"), ("kg", "K"), ("m", "K"), ("mol", "K")),
]
# Older books give loads in kg and lb. That reading is taken only where a force is wanted.
_AS_FORCE = {"kg": "kgf", "lb": "lbf", "tonne": "tf"}
# pint puts any prefix on any unit, and so reads "pins" as pico-inches.
_TAKE_PREFIXES = frozenset(
    "gram second liter bar newton joule watt hertz calorie watt_hour electron_volt poise stokes mole "
    "volt ampere ohm henry farad coulomb tesla weber siemens volt_ampere".split()
)


@cache
def _by_lower_case() -> dict[str, list[Factors]]:
    found: dict[str, list[Factors]] = {}
    for name, unit in _UNITS.items():
        words = _SPELLINGS.get(name, "").split()
        plurals = [word + "s" for word in (*words, name) if len(word) > 2]
        for spelling in dict.fromkeys(word.lower() for word in (name, *words, *plurals)):
            found.setdefault(spelling, []).append((unit,))
    for first, second in _RUN_TOGETHER:
        found.setdefault((first + second).lower(), []).append((_UNITS[first], _UNITS[second]))
    return found


def readings(name: str) -> list[tuple[int, Factors]]:
    """Each way to read one unit's name, with how far it strays from the name as typed."""
    found: list[tuple[int, Factors]] = []
    for factors in _by_lower_case().get(name.lower(), []):
        as_typed = "".join(unit.text for unit in factors) == name
        found.append((0 if as_typed else 1 if len(factors) > 1 else 2, factors))
        if factors[0].text in _AS_FORCE:
            found.append((5, (_UNITS[_AS_FORCE[factors[0].text]], *factors[1:])))
    if name in _ELECTRICAL:
        found.append((0, (_ELECTRICAL[name],)))
    elif name in ("T", "S", "mS", "Mg", "ML", "MF", "MH") or (len(name) > 1 and not found):
        found += [(0, (unit,)) for unit in _from_pint(name)]
    return found


def known_names() -> list[str]:
    return list(_UNITS)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _from_pint(name: str) -> list[Unit]:
    """Rarer units, spelt exactly. pint is slow to load, so the common ones never reach it."""
    if not (name.isascii() and name.isalpha()) or name in names.GREEK or name.lower() in ("nan", "inf", "at", "as"):
        return []
    import pint

    try:
        prefix, whole_name, _ = _registry().parse_unit_name(name)[0]
        if (prefix and whole_name not in _TAKE_PREFIXES) or "constant" in whole_name:
            return []
        if _registry().Quantity(0, name).to_base_units().magnitude != 0:
            return []
        base = _registry().Quantity(1, name).to_base_units()
    except (pint.PintError, ValueError, TypeError, AttributeError, IndexError):
        return []
    powers = dict(base.dimensionality)
    mass, length, time, heat, current, amount = (
        powers.pop(f"[{key}]", 0) for key in ("mass", "length", "time", "temperature", "current", "substance")
    )
    of = dimension(mass, length - mass, time + 2 * mass, heat, current, amount)
    if powers or of == units.NO_DIMENSION:
        return []
    return [Unit(name, of, float(base.magnitude) * 1e3 ** (length - mass))]
