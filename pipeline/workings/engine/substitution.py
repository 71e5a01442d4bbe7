"""Put values into a formula, checking dimensions and adding any conversion factor that the numbers need."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from workings.engine import (
    doubts,
    functions,
    kinetic,
    own_factors,
    scales,
    temperatures,
    tree,
    typed_ways,
    units,
    usual_units,
)
from workings.engine.doubts import Conversions
from workings.engine.like_terms import Scope, WorkingUnits
from workings.engine.measure import Measure, converted
from workings.engine.scales import Sense
from workings.engine.temperatures import Placed
from workings.engine.terms import Substitution
from workings.engine.text import formula_text
from workings.engine.tree import Call, Listed, Measured, Node, Number, Pi, Symbol
from workings.engine.typed_units import TypedUnits
from workings.engine.units import Quantity, Unit
from workings.errors import SpecError

__all__ = ["Scope", "Substituted", "expressed", "substituted", "substituted_alike", "substituted_unchecked"]

# How pounds are read settles what a result is, so it outweighs any amount of converting.
_OTHER_POUNDS, _NO_KNOWN_KIND = 100, 10_000


@dataclass(frozen=True)
class Substituted:
    """Lines of bare numbers that give their results in `unit`, and what is to be said of them."""

    lines: list[Node]
    unit: Unit
    sense: Sense = ""
    ice: float = scales.ICE
    doubts: tuple[str, ...] = ()
    conversions: Conversions = ()
    keeps_unit: bool = False
    converts_itself: bool = False

    def quantity(self, number: float) -> Quantity:
        return Quantity(number, self.unit, sense=self.sense, ice=self.ice, keeps_unit=self.keeps_unit)


def substituted(formula: Node, scope: Scope, unit: Unit | None = None) -> tuple[Node, Unit]:
    """The line of bare numbers, and the unit in which it gives its result."""
    found = expressed((formula,), scope, unit)
    return found.lines[0], found.unit


def substituted_alike(sides: Sequence[Node], scope: Scope) -> tuple[list[Node], Unit]:
    """The sides of a comparison or equation, all in one unit."""
    found = expressed(sides, scope)
    return found.lines, found.unit


def expressed(formulas: Sequence[Node], scope: Scope, unit: Unit | None = None, name: str = "") -> Substituted:
    """One formula, for `name`, or the sides of a relation."""
    values = _values_in(formulas, scope)
    try:
        if any(isinstance(value, Quantity) and value.keeps_unit for _, value in values):
            found = _in_typed_units(formulas, scope, unit, name, values)
        else:
            found = _attempt(Substitution(scope, formulas, WorkingUnits()), values, unit, name)[0]
    except SpecError as error:
        raise doubts.explained(error, formulas, values) from None
    return found


def doubts_about(formulas: Sequence[Node], scope: Scope, unit: Unit | None, name: str, found: Substituted) -> list[str]:
    is_sure = unit is not None or found.converts_itself
    values = _values_in(formulas, scope)
    said = doubts.about(formulas, values, found.unit, name, is_sure, found.conversions)
    if not (said or found.doubts or found.converts_itself):
        said = own_factors.repeated(formulas, [(one, value) for one, value in values if isinstance(value, Quantity)])
    return list(dict.fromkeys([*found.doubts, *said]))


def _attempt(
    work: Substitution, values: doubts.NamedValues, unit: Unit | None, name: str
) -> tuple[Substituted, Measure]:
    if temperatures.has_heat([value for _, value in values]):
        placed = temperatures.placed(work, name, unit)
    else:
        placed = Placed([work.part(formula) for formula in work.formulas])
    found = _alike(work, placed) if len(work.formulas) > 1 else _in_unit(work, placed, unit, name)
    measure = max((measure for _, measure in placed.parts), key=lambda one: not one.is_literal)
    return replace(found, doubts=tuple(work.doubts)) if work.doubts else found, measure


def _in_typed_units(
    formulas: Sequence[Node], scope: Scope, unit: Unit | None, name: str, values: doubts.NamedValues
) -> Substituted:
    """Of the ways to work it, take the one with the least converting, and with a result in a usual unit."""
    literals = doubts.literals_in(formulas)
    kinds = {(value if isinstance(value, Unit) else value.unit).dimension for _, value in values} - {units.NO_DIMENSION}
    is_of_flow = bool(literals & {1e3, *kinetic.THOUSANDS}) and kinetic.is_of_kinetic_energy(formulas, scope)
    has_thousand = is_of_flow or bool(literals & {1e3, 1e6, 6e4, 6e7})
    is_plainly_own = unit is not None or is_of_flow
    # With no unit asked for, the 1000 of V*1000/(b*d) counts only where a value would otherwise be converted.
    may_be_own = has_thousand and (is_plainly_own or (len(formulas) == 1 and len(kinds) > 1))
    best: tuple[float, Substituted, TypedUnits] | None = None
    errors: list[SpecError] = []
    for rank, masses in enumerate(typed_ways.pound_readings(values)):
        ways = typed_ways.ways([value for _, value in values], masses, keeps_time=bool(literals & {60, 3600, 6e4}))
        for way in _with_own_thousand(ways, is_last=not is_plainly_own) if may_be_own else ways:
            if best and best[0] <= way.effort + rank * _OTHER_POUNDS - way.own_thousands:
                continue
            if way.own_thousands and not is_plainly_own and best and not best[2].changes:
                continue
            work = Substitution(scope, formulas, way)
            try:
                found, measure = _attempt(work, values, unit, name)
            except SpecError as error:
                errors.append(error)
                continue
            if way.own_thousands and not _converts_itself(work, measure, found.unit):
                continue
            cost = rank * _OTHER_POUNDS + _awkwardness(way, work, measure, found.unit)
            best = (cost, found, way) if best is None or cost < best[0] else best
    if best is None:
        raise errors[0]
    _, found, way = best
    if unit and 1000 in literals and len(kinds) > 1 and not (way.own_thousands or way.changes):
        found = replace(found, doubts=(*found.doubts, doubts.plain_factor(1000, unit)))
    read = dict.fromkeys((symbol, way.read(value)) for symbol, value in values if isinstance(value, Quantity))
    changed = tuple((symbol, value, way.taken(value, symbol)) for symbol, value in read if value.unit in way.changes)
    return replace(found, conversions=changed, keeps_unit=True, converts_itself=way.own_thousands)


def _with_own_thousand(ways: Iterator[TypedUnits], *, is_last: bool) -> list[TypedUnits]:
    plain = next(ways)
    own = replace(plain, own_thousands=True)
    return [plain, *ways, own] if is_last else [plain, own, *ways]


def _converts_itself(work: Substitution, measure: Measure, result: Unit) -> bool:
    return work.thousands_used and not work.factors_added and math.isclose(measure.scale, result.scale)


def _awkwardness(way: TypedUnits, work: Substitution, measure: Measure, result: Unit) -> float:
    """Each value converted counts one. Worse are a factor in the line, and a result in no usual unit."""
    if way.own_thousands:
        return -1
    is_known = bool(usual_units.usual(measure.dimension)) or not any(measure.dimension[:2])
    has_factor = not math.isclose(measure.scale, result.scale) and not measure.percents and result != units.PERCENT
    is_unnamed = way.name_of(measure) is None and (has_factor or len(work.formulas) > 1)
    is_odd = not is_known and any(map(usual_units.has_pounds, way.present))
    # A load on a section in mm gives N/mm², and not kN/m². A pressure under a head has no load in it.
    leaves_mm = result.dimension == units.STRESS.dimension and way.changes.get(units.MM, units.MM) != units.MM
    is_of_a_load = any(unit.dimension in (units.NEWTON.dimension, units.MOMENT.dimension) for unit in way.present)
    return 3 * (leaves_mm and is_of_a_load) + (
        way.effort + 4 * (work.factors_added + way.has_clash + is_unnamed) + 1.25 * has_factor + _NO_KNOWN_KIND * is_odd
    )


def unit_among(usual: Unit, formulas: Sequence[Node], scope: Scope, unknown: str) -> Unit:
    """The unit for the unknown of an equation that cannot be rearranged, to suit the values beside it."""
    values = _values_in(formulas, lambda name: usual if name == unknown else scope(name))
    known = [value for _, value in values if isinstance(value, Quantity)]
    if usual.is_temperature:
        points = [value.named(name) for name, value in values if isinstance(value, Quantity)]
        return next((value.unit for value in points if value.sense.endswith("point")), usual)
    if not any(value.keeps_unit for value in known) or usual.dimension in (units.NO_DIMENSION, units.RPM.dimension):
        return usual
    ways = list(typed_ways.ways(known, frozenset(), keeps_time=False))
    way = min(ways[1:] or ways, key=lambda one: one.effort + 4 * one.has_clash)
    return next(
        (unit for unit in way.used if unit.dimension == usual.dimension), way.coherent(usual.dimension) or usual
    )


def _values_in(formulas: Sequence[Node], scope: Scope) -> doubts.NamedValues:
    found: list[tuple[str, Quantity | Unit]] = []
    for node in (node for formula in formulas for node in doubts.leaves(formula)):
        if isinstance(node, Listed):
            found += [(node.name, item) for item in node.items]
        elif isinstance(node, Symbol | Measured):
            found.append((node.name, scope(node.name)) if isinstance(node, Symbol) else ("", node.quantity))
    return found


def _in_unit(work: Substitution, placed: Placed, wanted: Unit | None, name: str) -> Substituted:
    [(line, measure)] = placed.parts
    wanted = wanted and work.system.reading_of(wanted, measure)
    unit = wanted or placed.scale or work.system.unit_for(measure)
    if not wanted and unit.text == "1/s" and name.startswith("omega"):
        unit = units.RADIANS_A_SECOND
    if isinstance(work.formulas[0], Number):
        return Substituted([line], wanted or units.ONE)
    if measure.is_literal and not ("pi" in measure.marks and unit.degrees):
        return Substituted([line], unit)
    if measure.dimension != unit.dimension:
        raise SpecError(
            f"`{formula_text(work.formulas[0])}` is {work.in_words(measure)}, so it cannot be shown in "
            f"{unit.text or 'no unit'}. Correct the formula or the unit, or mark a rule of thumb as `empirical`."
        )
    if placed.scale and unit.is_temperature:
        line = temperatures.shifted(converted(line, measure, placed.scale), placed.scale, unit, placed.ice)
        return Substituted([line], unit, placed.sense, placed.ice)
    is_share = unit == units.ONE and measure.hundreds == 1 and bool(measure.percents or "sized" in measure.marks)
    sense: Sense = "per cent" if is_share else placed.sense if unit.is_temperature else ""
    return Substituted([converted(line, measure, unit)], unit, sense)


def _alike(work: Substitution, placed: Placed) -> Substituted:
    if lines := work.in_per_cent(work.formulas, placed.parts, "compare"):
        return Substituted(lines, units.PERCENT)
    unit = work.common_unit(work.formulas, placed.parts, "compare")
    unit = placed.scale or unit
    return Substituted([work.in_unit(part, unit) for part in placed.parts], unit)


def substituted_unchecked(formula: Node, values: Mapping[str, Quantity]) -> Node:
    """The line of an empirical formula: each number goes in as it is. Angles are in degrees."""

    def put(node: Node) -> Node:
        match node:
            case Symbol(name) if name in values:
                return Number(values[name].number)
            case Measured(quantity):
                return Number(quantity.number)
            case Call(function, arguments) if function in tree.TRIGONOMETRIC:
                return replace(node, in_degrees=Pi() not in tree.walk(arguments[0]))
            case Call(function) if function in tree.INVERSE_TRIGONOMETRIC:
                return replace(node, in_degrees=True)
        return node

    return functions.substituted_plainly(formula, put)
