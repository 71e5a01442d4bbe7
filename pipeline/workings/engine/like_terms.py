"""Bring the terms of a sum, or the sides of a comparison, to one unit."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from workings.engine import tree, units
from workings.engine.arithmetic import evaluate
from workings.engine.measure import Measure, converted
from workings.engine.text import formula_text
from workings.engine.tree import Measured, Node, Number, Symbol
from workings.engine.units import NO_DIMENSION, Quantity, Unit
from workings.errors import SpecError

# A name's value, or only its unit for the unknown of an equation.
Scope = Callable[[str], Quantity | Unit]
Part = tuple[Node, Measure]
# A formula's own 180/π, π/180, 100 or 60 shows which unit its author had in mind.
Intended = Literal["rad", "deg", "%", "rpm"]

# 90 - theta is in degrees, but 1 + mu*theta is in radians. So too 100 - s is in per cent, but 1 - s is not.
_LEAST_BARE_DEGREES = 3
# Books add V²/2000 to an enthalpy in kJ/kg, where any other term would have its values converted first.
_TAKE_A_FACTOR = (units.dimension(0, 2, -2), units.WATT.dimension)


class WorkingUnits:
    """The units in which values go into a formula, and results come out: here N, mm and their kin."""

    # The formula's own 1000 is its conversion.
    own_thousands = False

    def taken(self, value: Quantity, name: str) -> Quantity:
        return value if name else value.working

    def measure(self, unit: Unit) -> Measure:
        return Measure.of(unit)

    def unit_for(self, measure: Measure) -> Unit:
        return measure.natural_unit

    def reading_of(self, wanted: Unit, measure: Measure) -> Unit:
        return wanted

    def product(self, measure: Measure) -> Measure:
        return measure


@dataclass
class LikeTerms(ABC):
    scope: Scope
    formulas: Sequence[Node]
    system: WorkingUnits
    intended: frozenset[Intended] = frozenset()
    in_angle: bool = False
    factors_added: int = 0
    thousands_used: bool = False
    doubts: list[str] = field(default_factory=list)

    @abstractmethod
    def part(self, node: Node) -> Part: ...

    def value(self, node: Symbol | Measured) -> Quantity | Unit:
        name, value = (node.name, self.scope(node.name)) if isinstance(node, Symbol) else ("", node.quantity)
        return value if isinstance(value, Unit) else self.system.taken(value, name)

    def part_in(self, unit: Intended, node: Node) -> Part:
        before, self.intended = self.intended, self.intended | {unit}
        try:
            return self.part(node)
        finally:
            self.intended = before

    def alike(self, nodes: Sequence[Node], verb: str) -> tuple[list[Node], Measure]:
        """Bring terms to one measure, with no factor where they share one already."""
        parts = [self.part(node) for node in nodes]
        marks = frozenset[str]().union(*(measure.marks for _, measure in parts)) - {"thousand"}
        if lines := self.in_per_cent(nodes, parts, verb):
            return lines, Measure.of(units.PERCENT)._replace(marks=frozenset({"symbol", "per cent"}))
        measures = [measure for line, measure in parts if line != Number(0)]
        # Terms that are all zero still measure something, as loads do before the first of them is reached.
        measures = measures or [measure for _, measure in parts if measure.dimension != NO_DIMENSION][:1]
        if len({measure.size for measure in measures}) == 1 and not self.has_bare_degrees(parts):
            return [line for line, _ in parts], _shared(measures)._replace(marks=marks)
        unit = self.common_unit(nodes, parts, verb)
        marks -= set() if unit == units.RPM else {"rpm"}
        return [self.in_unit(part, unit) for part in parts], self.system.measure(unit)._replace(marks=marks)

    def in_per_cent(self, nodes: Sequence[Node], parts: Sequence[Part], verb: str) -> list[Node] | None:
        """The terms in per cent, where a percentage meets a number that is plainly one too: 100 - s, eta >= 75."""
        shares = [measure for _, measure in parts if measure.percents == 1]
        if not shares or any(measure.dimension != NO_DIMENSION for _, measure in parts):
            return None
        least = 1.001 if verb == "compare" else _LEAST_BARE_DEGREES
        are_pure = not any(measure.marks & {"plain", "sized"} for measure in shares)
        if not any(
            are_pure and abs(evaluate(line)) >= least
            if measure.is_literal
            else measure.hundreds == 1 or "per cent" in measure.marks
            for line, measure in parts
        ):
            return None
        again = [
            part if "%" in self.intended or part[1].hundreds else self.part_in("%", node)
            for node, part in zip(nodes, parts, strict=True)
        ]
        return [line if measure.is_literal else converted(line, measure, units.PERCENT) for line, measure in again]

    def has_bare_degrees(self, parts: Sequence[Part]) -> bool:
        """The 30 of ωt + 30 is more than a turn, so it is not in radians."""
        bare = [abs(evaluate(line)) for line, measure in parts if _could_be_degrees((line, measure))]
        others = [measure for _, measure in parts if not measure.is_literal]
        if not (bare and others) or max(bare) <= math.tau or any(one.dimension != NO_DIMENSION for one in others):
            return False
        return all(
            (one.angles == 1 and one.pis >= 0)
            or (one.turns, one.pis) == (1, 1)
            or (self.in_angle and "sized" in one.marks)
            for one in others
        )

    def common_unit(self, nodes: Sequence[Node], parts: Sequence[Part], verb: str) -> Unit:
        sized = [(node, part) for node, part in zip(nodes, parts, strict=True) if part[0] != Number(0)]
        if not sized:
            return units.ONE
        first_node, (_, first) = sized[0]
        for node, (_, measure) in sized[1:]:
            if measure.dimension != first.dimension:
                raise SpecError(self.mismatch(verb, first_node, first, node, measure))
        found = [self.system.unit_for(part[1]) for _, part in sized if not _could_be_degrees(part)]
        if first.dimension == NO_DIMENSION:
            if self.has_bare_degrees(parts) and not any(part[1].own_half_turns < 0 for _, part in sized):
                return units.DEGREE
            if any(part[1].turns for _, part in sized) and any(unit.is_angle for unit in found):
                return units.DEGREE
            if len(set(found)) > 1 and all(unit.is_angle for unit in found):
                return units.DEGREE
            return found[0] if len(set(found)) == 1 and found[0].is_angle else units.ONE
        lone = [self.value(node) for node, _ in sized if isinstance(node, Symbol)]
        return (lone[0] if isinstance(lone[0], Unit) else lone[0].unit) if lone else found[0]

    def in_unit(self, part: Part, unit: Unit) -> Node:
        line = part[0]
        return line if line == Number(0) or _could_be_degrees(part) else self.converted(part, unit)

    def converted(self, part: Part, unit: Unit) -> Node:
        line, measure = part
        is_scaled = not math.isclose(measure.scale, unit.scale) and not measure.percents
        self.factors_added += is_scaled and measure.dimension not in _TAKE_A_FACTOR
        return converted(line, measure, unit)

    def in_words(self, measure: Measure) -> str:
        unit = self.system.unit_for(measure)
        return f"{units.described(unit)} ({unit.text})" if unit.text else units.described(unit)

    def mismatch(self, verb: str, first: Node, first_measure: Measure, second: Node, second_measure: Measure) -> str:
        fix = "Check the formula and the units of its values."
        if first_measure.is_literal or second_measure.is_literal:
            unit = self.system.unit_for(second_measure if first_measure.is_literal else first_measure).text
            name = next(iter(tree.names_in(first, second)), "d")
            fix = f"Write the number with its unit, or mark a rule of thumb with `empirical: {{{name}: {unit}}}`."
        return (
            f"cannot {verb} `{formula_text(first)}`, {self.in_words(first_measure)}, "
            f"and `{formula_text(second)}`, {self.in_words(second_measure)}. {fix}"
        )


def _shared(measures: Sequence[Measure]) -> Measure:
    """What terms of one size have in common."""

    def common(counts: set[float]) -> float:
        return counts.pop() if len(counts) == 1 else 0

    return measures[0]._replace(
        pis=common({one.pis for one in measures}),
        hundreds=common({one.hundreds for one in measures}),
        thousands=common({one.thousands for one in measures}),
        angles=common({one.angles for one in measures}),
        turns=common({one.turns for one in measures}),
        percents=common({one.percents for one in measures}),
    )


def _could_be_degrees(part: Part) -> bool:
    line, measure = part
    return measure.is_literal and "pi" not in measure.marks and abs(evaluate(line)) >= _LEAST_BARE_DEGREES
