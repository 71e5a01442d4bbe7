"""Put numbers into each part of a formula, keeping count of what they come out in."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

from workings.engine import functions, kinetic, numbers, tree, units
from workings.engine.arithmetic import evaluate
from workings.engine.like_terms import Intended, LikeTerms, Part
from workings.engine.measure import Measure, converted, scaled
from workings.engine.text import formula_text
from workings.engine.tree import Call, Measured, Node, Number, Pi, Power, Product, Sum, Symbol
from workings.engine.units import NO_DIMENSION, Quantity, Unit
from workings.errors import SpecError

_PLAIN = Measure()
_PI = Measure(marks=frozenset({"pi"}), pis=1)
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}


@dataclass
class Substitution(LikeTerms):
    """`special` may give the part for any node itself."""

    special: Callable[[Node], Part | None] | None = None

    def part(self, node: Node) -> Part:
        if self.special and (found := self.special(node)):
            return found
        match node:
            case Symbol() | Measured():
                return self.leaf(node)
            case Number(number) if number in kinetic.THOUSANDS and kinetic.is_of_kinetic_energy(
                self.formulas, self.scope
            ):
                return node, Measure(marks=frozenset({"thousand"}), thousands=kinetic.THOUSANDS[number])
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

    def product(self, node: Product) -> Part:
        measure, lines = _PLAIN, []
        for sign, factor in node.factors:
            line, own = self.part(factor)
            lines.append((sign, line))
            if own is not _PLAIN:
                own = own._replace(hundreds=0) if own.hundreds and isinstance(factor, Symbol) else own
                measure = measure.times(own, sign)
        intended = _intended(measure, node in self.formulas if measure.hundreds else False)
        if intended == "rad" and tree.calls(node, *tree.INVERSE_TRIGONOMETRIC, "atan2"):
            return self.without_own_degrees(node, lines, measure)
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
        self.thousands_used |= bool(measure.thousands) and not measure.is_literal
        return product, self.system.product(measure)

    def without_own_degrees(self, node: Product, lines: list[tuple[int, Node]], measure: Measure) -> Part:
        """A calculator gives tan⁻¹ in degrees already, so the formula's 180/π has nothing left to do."""
        kept, dropped = [], 1.0
        for (sign, factor), (_, line) in zip(node.factors, lines, strict=True):
            own = self.part(factor)[1]
            if own.is_literal and (own.pis or own.own_half_turns):
                dropped *= evaluate(line) ** sign
            else:
                kept.append((sign, line))
        if kept[0][0] < 0 or not math.isclose(dropped, math.degrees(1) ** measure.degrees, rel_tol=2e-3):
            return converted(Product(tuple(lines)), Measure(degrees=measure.degrees), units.ONE), measure._replace(
                degrees=0
            )
        return Product(tuple(kept)) if len(kept) > 1 else kept[0][1], measure._replace(own_half_turns=0, pis=0)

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
        return Call(function, (line,), True), Measure.of(units.DEGREE)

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
        is_inexact = numbers.power_of_ten(measure.scale) and numbers.power_of_ten(measure.scale**power) is None
        if is_inexact and not self.system.own_thousands:
            line, measure = scaled(line, measure.scale), measure._replace(scale=1.0, factors=())
            self.factors_added += 1
        if measure.degrees * power % 1 and not measure.own_half_turns:
            line, measure = converted(line, Measure(degrees=measure.degrees), units.ONE), measure._replace(degrees=0)
        return line, measure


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
