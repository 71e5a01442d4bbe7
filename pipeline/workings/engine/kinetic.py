"""The 1000 that hides in V²/2000, √(2000 Δh) and 44.72 √Δh, by which a book passes between a speed and kJ/kg."""

from __future__ import annotations

from collections.abc import Sequence

from workings.engine import tree, units
from workings.engine.like_terms import Scope
from workings.engine.tree import Node, Number, Power, Symbol
from workings.engine.units import Dimension, Quantity

# Each with its power of 1000.
THOUSANDS: dict[float, float] = {2000: 1, 44.7: 0.5, 44.72: 0.5, 44.721: 0.5}
_VELOCITY = units.dimension(0, 1, -1)
_FOR_EACH_KG = (units.dimension(0, 2, -2), units.dimension(0, 2, -2, -1))


def is_of_kinetic_energy(formulas: Sequence[Node], scope: Scope) -> bool:
    """Whether a speed is squared, or the root of an enthalpy is taken."""

    def kinds(node: Node) -> set[Dimension]:
        values = [scope(part.name) for part in tree.walk(node) if type(part) is Symbol]
        return {(value.unit if isinstance(value, Quantity) else value).dimension for value in values}

    for formula in formulas:
        squares = [part for part in tree.walk(formula) if isinstance(part, Power) and part.exponent == Number(2)]
        roots = [part for part in tree.walk(formula) if isinstance(part, tree.Call) and part.function == "sqrt"]
        roots_of_energy = any(not kinds(root).isdisjoint(_FOR_EACH_KG) for root in roots)
        if roots_of_energy or any(kinds(square) == {_VELOCITY} for square in squares):
            return True
    return False
