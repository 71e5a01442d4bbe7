"""Put numbers into each part of a formula, keeping count of what they come out in."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from workings.engine import functions, numbers, tree, units
from workings.engine.arithmetic import evaluate
from workings.engine.measure import Measure, converted, scaled
from workings.engine.text import formula_text
from workings.engine.tree import Call, Measured, Node, Number, Pi, Power, Product, Sum, Symbol
from workings.engine.units import NO_DIMENSION, Quantity, Unit
from workings.errors import SpecError

# A name's value, or only its unit for the unknown of an equation.
Scope = Callable[[str], Quantity | Unit]
Part = tuple[Node, Measure]
# A formula's own 180/π, π/180, 100 or 60 shows which unit its author had in mind.
Intended = Literal["rad", "deg", "%", "rpm"]

_PLAIN = Measure()
_PI = Measure(marks=frozenset({"pi"}), pis=1)
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
# 90 - theta is in degrees, but 1 + mu*theta is in radians. So too 100 - s is in per cent, but 1 - s is not.
_LEAST_BARE_DEGREES = 3
# Books add V²/2000 to an enthalpy in kJ/kg, where any other term would have its values converted first.
_TAKE_A_FACTOR = (units.dimension(0, 2, -2), units.WATT.dimension)


class WorkingUnits:
    """The units in which values go into a formula, and results come out: here N, mm and their kin."""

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
class Substitution:
    """`special` may give the part for any node itself."""

    scope: Scope
    formulas: Sequence[Node]
    system: WorkingUnits
    special: Callable[[Node], Part | None] | None = None
    intended: frozenset[Intended] = frozenset()
    in_angle: bool = False
    factors_added: int = 0
    doubts: list[str] = field(default_factory=list)

    def part(self, node: Node) -> Part:
        if self.special and (found := self.special(node)):
            return found
        match node:
            case Symbol() | Measured():
                return self.leaf(node)
            case Number(number):
                beside_pi = number >= 30 and any(Pi() in tree.walk(formula) for formula in self.formulas)
                return node, Measure.of_literal(number, beside_pi) if number not in range(30) else _PLAIN
            case Pi():
                return node, _PI
            case Product():
                return self.product(node)
            case Sum(terms):
                alike, measure = self.alike([term for _, term in terms], "add or subtract")
                return Sum(tuple((sign, line) for (sign, _), line in zip(terms, alike, strict=True))), measure
            case Power():
                return self.power(node)
            case Call():
                return functions.substituted_call(node, self) or self.call(node)

    def value(self, node: Symbol | Measured) -> Quantity | Unit:
        name, value = (node.name, self.scope(node.name)) if isinstance(node, Symbol) else ("", node.quantity)
        return value if isinstance(value, Unit) else self.system.taken(value, name)

    def leaf(self, node: Symbol | Measured) -> Part:
        value = self.value(node)
        if isinstance(value, Unit):
            return node, self.system.measure(value)
        value = self.as_intended(value) if self.intended else value
        measure = self.system.measure(value.unit)
        if value.origin and value.origin.unit == units.PERCENT:
            measure = Measure(marks=frozenset({"symbol"}), percents=1)
        return Number(value.number), measure._replace(hundreds=1) if value.sense == "per cent" else measure

    def as_intended(self, value: Quantity) -> Quantity:
        origin = value.origin or value
        if "%" in self.intended and origin.unit == units.PERCENT:
            return origin
        if value.unit.is_angle and self.intended & {"rad", "deg"}:
            return origin.to(units.RADIAN if "rad" in self.intended else units.DEGREE)
        turning = value.unit.counts_angle or value.unit.counts_turns
        if "rpm" in self.intended and turning and value.unit.dimension == units.RPM.dimension:
            return origin.to(units.RPM)
        return value

    def part_in(self, unit: Intended, node: Node) -> Part:
        before, self.intended = self.intended, self.intended | {unit}
        try:
            return self.part(node)
        finally:
            self.intended = before

    def product(self, node: Product) -> Part:
        measure, lines = _PLAIN, []
        for sign, factor in node.factors:
            line, own = self.part(factor)
            lines.append((sign, line))
            if own is not _PLAIN:
                own = own._replace(hundreds=0) if own.hundreds and isinstance(factor, Symbol) else own
                measure = measure.times(own, sign)
        intended = _intended(measure, node in self.formulas if measure.hundreds else False)
        if intended and intended not in self.intended:
            return self.part_in(intended, node)
        product: Node = Product(tuple(lines))
        if intended == "rad":
            product = converted(product, Measure(degrees=measure.degrees), units.ONE)
            measure = measure._replace(degrees=0)
        elif intended == "%":
            used = math.copysign(min(abs(measure.percents), abs(measure.hundreds)), measure.percents)
            scale = numbers.denoised(measure.scale * 100**used)
            measure = measure._replace(scale=scale, percents=measure.percents - used, hundreds=measure.hundreds + used)
        return product, self.system.product(measure)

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

    def plain(self, node: Node, role: str) -> Node:
        line, measure = self.part(node)
        if measure.dimension != NO_DIMENSION:
            raise SpecError(
                f"{role} must be a plain number, but `{formula_text(node)}` is {self.in_words(measure)}. "
                "Correct the formula, or mark a rule of thumb as `empirical`."
            )
        return self.converted((line, measure), units.ONE)

    def power(self, node: Power) -> Part:
        base, measure = self.part(node.base)
        exponent = self.plain(node.exponent, "a power")
        if tree.names_in(exponent):
            return Power(self.plain(node.base, "a base with an unknown power"), exponent), Measure.of(units.ONE)
        power = evaluate(exponent)
        if node.base == Number(10) and not tree.names_in(node.exponent) and abs(power) in (3, 6):
            return Power(base, exponent), _PLAIN.times(Measure.of_literal(10 ** abs(power), False), power / abs(power))
        if 0 < abs(power) < 1:
            base, measure = self.ready_for_root((base, measure), power)
        try:
            result = _PLAIN.times(measure, int(power) if power == int(power) else power)
        except OverflowError:
            raise SpecError(f"`{formula_text(node)}` is too large to work out. Check its powers.") from None
        return Power(base, exponent), result.times(Measure.of(units.ONE)) if tree.names_in(node.exponent) else result

    def call(self, node: Call) -> Part:
        function, argument = node.function, node.arguments[0]
        if function in ("min", "max", "abs"):
            lines, measure = self.alike(node.arguments, "compare")
            return Call(function, tuple(lines)), measure
        if function in _ROOTS:
            line, measure = self.ready_for_root(self.part(argument), _ROOTS[function])
            return Call(function, (line,)), _PLAIN.times(measure, _ROOTS[function])
        # What the author had in mind outside a function says nothing of its argument.
        outside, self.intended = (self.intended, self.in_angle), frozenset()
        self.in_angle = function in tree.TRIGONOMETRIC
        try:
            if self.in_angle:
                return self.trigonometric(function, argument), Measure.of(units.ONE)
            line = self.plain(argument, f"the value in {function}()")
        finally:
            self.intended, self.in_angle = outside
        if function not in tree.INVERSE_TRIGONOMETRIC:
            return Call(function, (line,)), Measure.of(units.ONE)
        in_degrees = "rad" not in self.intended
        return Call(function, (line,), in_degrees), Measure.of(units.DEGREE if in_degrees else units.RADIAN)

    def trigonometric(self, function: str, argument: Node) -> Node:
        line, measure = self.part(argument)
        bare = measure.is_literal or measure.own_half_turns == 1
        if measure.natural_unit == units.DEGREE or (
            bare and "pi" not in measure.marks and measure.dimension == NO_DIMENSION
        ):
            return Call(function, (line if bare else self.converted((line, measure), units.DEGREE),), True)
        names = tree.names_in(argument)
        if measure == Measure.of(units.ONE) and names and not isinstance(argument, Call):
            doubt = f"so {function}({formula_text(argument)}) could be in degrees or radians. Give it in deg or rad."
            if len(names) == 1:
                raise SpecError(f"`{names[0]}` has no unit, {doubt}", about=names[0])
            self.doubts.append(f"the angle has no unit and is taken in radians, {doubt.replace('so', 'but', 1)}")
        return Call(function, (self.plain(argument, f"the angle in {function}()"),), False)

    def ready_for_root(self, part: Part, power: float) -> Part:
        """A factor of 1000 or π/180 is exact under a root, where its root outside is not."""
        line, measure = part
        if numbers.power_of_ten(measure.scale) and numbers.power_of_ten(measure.scale**power) is None:
            line, measure = scaled(line, measure.scale), measure._replace(scale=1.0, factors=())
            self.factors_added += 1
        if measure.degrees * power % 1 and not measure.own_half_turns:
            line, measure = converted(line, Measure(degrees=measure.degrees), units.ONE), measure._replace(degrees=0)
        return line, measure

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


def _intended(product: Measure, is_whole_formula: bool) -> Intended | None:
    """The unit in which a product's own constant expects its values, if they might not be in it."""
    if product.degrees * product.own_half_turns > 0 > product.pis * product.own_half_turns:
        return "rad"
    if product.angles * product.own_half_turns < 0 and not product.degrees and product.dimension[2] == 0:
        return "deg"
    if product.percents * product.hundreds < 0:
        # In P_o/(P_i*eta)*100 the 100 makes the ratio a percentage.
        is_ratio = is_whole_formula and product.dimension == NO_DIMENSION and "sized" in product.marks
        return None if is_ratio and product.hundreds > 0 else "%"
    rates = product.angles + product.turns
    if rates * product.own_sixties < 0 < rates * product.pis and not product.sixties:
        return "rpm"
    return None


def _shared(measures: Sequence[Measure]) -> Measure:
    """What terms of one size have in common."""
    first = measures[0]
    if all(one[7:13] == first[7:13] for one in measures):
        return first
    counts = ("pis", "hundreds", "thousands", "angles", "turns", "percents")
    differing = [name for name in counts if any(getattr(one, name) != getattr(first, name) for one in measures)]
    return first._replace(**dict.fromkeys(differing, 0))  # type: ignore[arg-type]


def _could_be_degrees(part: Part) -> bool:
    line, measure = part
    return measure.is_literal and "pi" not in measure.marks and abs(evaluate(line)) >= _LEAST_BARE_DEGREES
