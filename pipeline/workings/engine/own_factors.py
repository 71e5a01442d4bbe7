"""Find a number that converts a value a second time: the 10⁵ beside bar, or the 0.278 beside km/h."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

from workings.engine import tree
from workings.engine.text import formula_text
from workings.engine.tree import Call, Node, Number, Power, Product, Sum, Symbol
from workings.engine.units import NO_DIMENSION, Quantity, Unit

# What books multiply these by. Any other unit is suspected only beside a power of ten, since L/1000 may be a limit.
_USUAL: dict[str, tuple[float, ...]] = {
    "bar": (1e5, 100),
    "cm": (0.01,),
    "cm^2": (1e-4,),
    "N/cm^2": (1e4,),
    "km/h": (1 / 3.6, 0.28),
    "hp": (746, 735.5, 0.746),
    "PS": (735.5, 0.7355),
    "poise": (0.1,),
    "stoke": (1e-4,),
}
# Highway formulas hold g as well: V²/(127 R).
_WITH_GRAVITY = (127, 225, 254)


def repeated(formulas: Sequence[Node], known: Sequence[tuple[str, Quantity]]) -> list[str]:
    typed = {name: (value.origin or value).unit for name, value in known if name}
    typed = {name: unit for name, unit in typed.items() if unit.dimension != NO_DIMENSION}
    for product in (node for formula in formulas for node in tree.walk(formula) if isinstance(node, Product)):
        for literal, factor in _literals(product):
            for unit, power in _powers(product, typed).items():
                if abs(power) >= 0.5 and _converts(literal, factor ** (1 / power), unit, power):
                    name = next(name for name in tree.names_in(product) if typed.get(name) == unit)
                    return [
                        f"`{name}` is in {unit.text}, and is converted as needed. If the {formula_text(literal)} "
                        "converts it too, take that out, or name the formula's units under `empirical`."
                    ]
    return []


def _converts(literal: Node, size: float, unit: Unit, power: float) -> bool:
    sizes = _USUAL.get(unit.text, ())
    if isinstance(literal, Power):
        sizes += (unit.scale * 1e-3 ** unit.dimension[1],)
    if unit.text == "km/h" and power == 2:
        sizes += tuple(divisor**-0.5 for divisor in _WITH_GRAVITY)
    return any(math.isclose(size, one, rel_tol=3e-3) for one in sizes if one != 1)


def _literals(node: Node, sign: int = 1) -> Iterator[tuple[Node, float]]:
    """Each plain number in a product, and what it multiplies the product by."""
    match node:
        case Product(factors):
            for own, factor in factors:
                yield from _literals(factor, sign * own)
        case Number(value) if 1e-20 < value < 1e20:
            yield node, value**sign
        case Power(Number(10), exponent) if (power := _plain(exponent)) and abs(power) < 20:
            yield node, 10 ** (power * sign)


def _plain(node: Node) -> float | None:
    match node:
        case Number(value):
            return value
        case Sum(((sign, Number(value)),)):
            return sign * value
    return None


def _powers(node: Node, typed: Mapping[str, Unit], power: float = 1) -> dict[Unit, float]:
    """The power of each typed unit. It is nought in x/L*100, whose 100 makes a percentage."""
    match node:
        case Symbol(name) if name in typed:
            return {typed[name]: power}
        case Product(factors):
            found: dict[Unit, float] = {}
            for sign, factor in factors:
                found |= {unit: found.get(unit, 0) + one for unit, one in _powers(factor, typed, power * sign).items()}
            return found
        case Sum(terms):
            return _powers(terms[0][1], typed, power)
        case Power(base, exponent) if (own := _plain(exponent)) and 0.2 < abs(own) < 10:
            return _powers(base, typed, power * own)
        case Call("sqrt", (argument,)):
            return _powers(argument, typed, power / 2)
    return {}
