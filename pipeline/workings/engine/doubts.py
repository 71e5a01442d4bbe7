"""Formulas that can be worked, but most likely not as their author meant."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import lru_cache

from workings.engine import tree, units
from workings.engine.tree import Node, Number, Pi, Power
from workings.engine.units import NO_DIMENSION, Quantity, Unit
from workings.errors import SpecError

NamedValues = list[tuple[str, Quantity | Unit]]
# Each is a name, with its value before and after.
Conversions = tuple[tuple[str, Quantity, Quantity], ...]

_RADIANS = "the result is taken as cycles a second. If the formula gives rad/s, divide it by `2*pi`."
_HORSEPOWER = {550, 33000, 4500, 735.5, 745.7, 746}
# From kgf·m/s to metric horsepower and to kW.
_KGF_POWER = {75, 102}
_GRAVITY = dict.fromkeys((9.8, 9.81, 9.806, 9.807, 9.8066, 9.80665), "`{g} m/s^2`")
_GRAVITY |= dict.fromkeys((32.2, 32.17, 32.174), "`{g} ft/s^2`")
_GRAVITY |= {981: "`9.81 m/s^2`", 19.62: "`2*9.81 m/s^2`", 64.4: "`2*32.2 ft/s^2`"}
_GRAVITY |= {9810: "`9810 N/m^3` or `9.81 m/s^2`"}
_MASS_TO_FORCE = units.dimension(length=1, time=-2)
_MASS = re.compile(r"\b(lb|kg|tonne)\b")
_FORCES = {"lb": "lbf", "kg": "kgf", "tonne": "tf"}


@lru_cache(maxsize=4096)
def _leaves(formula: Node) -> tuple[Node, ...]:
    return tuple(node for node in tree.walk(formula) if not tree.children(node))


def leaves(formula: Node) -> tuple[Node, ...]:
    """Equal values may differ in what is known of them, so only a formula with none in it is remembered."""
    found = _leaves(formula)
    if any(isinstance(node, tree.Measured | tree.Listed) for node in found):
        return _leaves.__wrapped__(formula)
    return found


def literals_in(formulas: Sequence[Node]) -> set[float]:
    found = {node.value for formula in formulas for node in leaves(formula) if isinstance(node, Number)}
    if 10 in found:
        parts = {node for formula in formulas for node in tree.walk(formula) if isinstance(node, Power)}
        found |= {10**power for power in (3, 6) if Power(Number(10), Number(power)) in parts}
    return found


def about(
    formulas: Sequence[Node], values: NamedValues, result: Unit, name: str, was_asked: bool, made: Conversions
) -> list[str]:
    """`was_asked` says that the author named the result's unit, and so knows what it is."""
    known = [(symbol, value) for symbol, value in values if isinstance(value, Quantity)]
    literals = literals_in(formulas)
    # A limit such as L/1000 is no conversion.
    is_limit = len(formulas) > 1 and any(isinstance(one, tree.Product) and len(one.factors) == 2 for one in formulas)
    found = [] if is_limit else _own_conversions(literals, known, made)
    if not found and len(formulas) == 1 and (scaling := _own_scaling(literals, known, result, was_asked)):
        found.append(scaling)
    if was_asked:
        return [*found, _RADIANS] if _may_be_radians(formulas[0], known, result) else found
    if len(formulas) == 1 and (cause := _gravity(literals, known) or _mass_as_load(known, result, name)):
        return [*found, f"the result comes out in {result.text or 'no unit'}. {cause}"]
    if len(formulas) == 1 and any(power != int(power) for power in result.dimension):
        found.append(
            f"the result comes out in {result.text}. If the formula holds only in certain units, name them under "
            "`empirical` and give the result's `unit`. If that is its unit, say so with `unit`."
        )
    return found


def explained(error: SpecError, formulas: Sequence[Node], values: NamedValues) -> SpecError:
    """Add the likely cause to a fault in a formula's dimensions."""
    known = [(symbol, value) for symbol, value in values if isinstance(value, Quantity)]
    literals = literals_in(formulas)
    cause = _gravity(literals, known) or _pounds(known)
    if literals & {273, 273.15} and "`273" in error.message:
        cause = "If the 273 converts a temperature, put the two in brackets, as in `(t + 273)`."
    is_of_dimensions = error.message.startswith("cannot ") or "cannot be shown in" in error.message
    return SpecError(f"{error.message} {cause}", about=error.about) if cause and is_of_dimensions else error


def _may_be_radians(formula: Node, known: Sequence[tuple[str, Quantity]], result: Unit) -> bool:
    """√(k/m) is an angular frequency, though its unit does not say so."""
    if not result.text.endswith("Hz") or any(isinstance(node, Number | Pi) for node in leaves(formula)):
        return False
    if any(value.unit.counts_angle or value.unit.counts_turns for _, value in known):
        return False
    return bool(tree.calls(formula, "sqrt")) or any(value.unit.text == "1/s" for _, value in known)


def _gravity(literals: set[float], known: Sequence[tuple[str, Quantity]]) -> str:
    if all(value.unit.dimension == NO_DIMENSION for _, value in known):
        return ""
    for g in sorted(literals & _GRAVITY.keys()):
        return f"If {g:g} is gravity, it needs its unit: write {_GRAVITY[g].format(g=f'{g:g}')}, or give `g`."
    return ""


def _pounds(known: Sequence[tuple[str, Quantity]]) -> str:
    for symbol, value in known:
        if re.search(r"\blb\b", value.unit.text) and value.unit.dimension[2] == 2 and not value.keeps_unit:
            return f"`{symbol or value}` is in lb, a mass. If it is a load, write lbf, or set `units: typed`."
    return ""


def _mass_as_load(known: Sequence[tuple[str, Quantity]], result: Unit, name: str) -> str:
    """A mass where a force would give a stress, a moment or a deflection."""
    masses = [
        (symbol, found[1])
        for symbol, value in known
        if value.unit.dimension[2] == 2 and (found := _MASS.match(value.unit.text))
    ]
    if not masses or not result.dimension[2]:
        return ""
    symbol, unit = masses[0]
    as_force = units.combined(result.dimension, _MASS_TO_FORCE, result.dimension[2] / 2)
    is_named_mass = any(re.match(r"m|rho", one) for one in (symbol, name))
    if is_named_mass or not units.is_customary(as_force) or as_force == NO_DIMENSION:
        return ""
    if units.is_customary(result.dimension) and (unit != "lb" or result.dimension[2] != 2):
        return ""
    return f"`{symbol}` is in {unit}, a mass. If it is a load, write {_FORCES[unit]}."


def _own_conversions(literals: set[float], known: Sequence[tuple[str, Quantity]], made: Conversions) -> list[str]:
    """A 1000 beside a value that was converted already is most likely the same conversion again."""
    found = []
    in_working_units = [(symbol, value.origin, value) for symbol, value in known if value.origin]
    for symbol, before, after in (*in_working_units, *made) if literals else ():
        if not (symbol and before.number) or before.number == after.number or after.unit.dimension == NO_DIMENSION:
            continue
        ratio = max(after.number / before.number, before.number / after.number)
        suspects = literals & ({3.6, 18, 1000} if before.unit.text == "km/h" else {1000})
        if ratio > 11 and (made or ratio != 100):
            suspects |= {number for number in literals if math.isclose(number, ratio, rel_tol=2e-3) and number != 60}
        if suspects:
            found.append(
                f"`{symbol}` is converted to {after} for you. If the {min(suspects):g} converts it too, take it out."
            )
    return found


def _own_scaling(literals: set[float], known: Sequence[tuple[str, Quantity]], result: Unit, was_asked: bool) -> str:
    """The 1000 of ρgQH/1000 is meant to give kW, and the 550 of F v/550 to give hp."""
    kinds = {value.unit.dimension for _, value in known} - {NO_DIMENSION}
    has_kgf = any("kgf" in (value.origin or value).unit.text for _, value in known)
    factors = _HORSEPOWER | _KGF_POWER if has_kgf else _HORSEPOWER
    suspects = literals & factors if result.dimension == units.WATT.dimension else set()
    if not was_asked and len(kinds) > 1:
        suspects |= literals & {1000}
    return plain_factor(min(suspects), result) if suspects and kinds else ""


def plain_factor(factor: float, result: Unit) -> str:
    return (
        f"the result is in {result.text or 'no unit'}, with the {factor:g} taken as a plain number. "
        "If that converts units, take it out and ask for the `unit`."
    )
