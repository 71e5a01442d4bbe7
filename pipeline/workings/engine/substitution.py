"""Put values into a formula, checking dimensions and adding any conversion factor that the numbers need."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from workings.engine import functions, numbers, tree, units
from workings.engine.arithmetic import evaluate
from workings.engine.measure import Measure, converted, scaled
from workings.engine.text import formula_text
from workings.engine.tree import Call, Measured, Node, Number, Pi, Power, Product, Sum, Symbol
from workings.engine.units import NO_DIMENSION, Quantity, Unit
from workings.errors import SpecError

# A name's working value, or only its unit for the unknown of an equation.
Scope = Callable[[str], Quantity | Unit]
Part = tuple[Node, Measure]

_PLAIN = Measure()
_PI = Measure(marks=frozenset({"pi"}))
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
# 90 - theta is in degrees, but 1 + mu*theta is in radians.
_LEAST_BARE_DEGREES = 3


def substituted(formula: Node, scope: Scope, unit: Unit | None = None) -> tuple[Node, Unit]:
    """The line of bare numbers, and the unit in which it gives its result."""
    line, measure = _Substitution(scope, formula).part(formula)
    unit = unit or measure.natural_unit
    if measure.is_literal and not ("pi" in measure.marks and unit.degrees):
        return line, unit
    if measure.dimension != unit.dimension:
        found = measure.natural_unit
        raise SpecError(
            f"`{formula_text(formula)}` is {_in_words(found)}, so it cannot be shown in {unit.text or 'no unit'}. "
            "Correct the formula or the unit, or mark a rule of thumb as `empirical`."
        )
    if unit == units.PERCENT and isinstance(formula, Product) and _has_own_hundred(formula):
        return converted(line, measure, units.ONE), unit
    if "degC" in measure.marks and unit.text == "K" and not isinstance(formula, Sum):
        raise SpecError("°C becomes K by adding 273. Write that, with `empirical: {t: degC}` and `unit: K`.")
    return converted(line, measure, unit), unit


def substituted_alike(sides: Sequence[Node], scope: Scope) -> tuple[list[Node], Unit]:
    """The sides of a comparison or equation, all in one unit."""
    work = _Substitution(scope, *sides)
    parts = [work.part(side) for side in sides]
    unit = work.common_unit(sides, parts, "compare")
    return [work.in_unit(part, unit) for part in parts], unit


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


def _has_own_hundred(formula: Product) -> bool:
    """A formula for a percentage often carries its own × 100."""
    multipliers = [factor for sign, factor in formula.factors if sign > 0]
    return any(one == Number(100) or (isinstance(one, Product) and _has_own_hundred(one)) for one in multipliers)


def _in_words(unit: Unit) -> str:
    return f"{units.described(unit)} ({unit.text})" if unit.text else units.described(unit)


class _Substitution:
    def __init__(self, scope: Scope, *formulas: Node) -> None:
        self.scope = scope
        self.formulas = formulas

    def part(self, node: Node) -> Part:
        match node:
            case Symbol(name):
                value = self.scope(name)
                if isinstance(value, Unit):
                    return node, Measure.of(value)
                return Number(value.number), Measure.of(value.unit)
            case Number(number):
                beside_pi = number >= 30 and any(Pi() in tree.walk(formula) for formula in self.formulas)
                return node, Measure.of_literal(number, beside_pi) if number >= 30 else _PLAIN
            case Pi():
                return node, _PI
            case Measured(quantity):
                return Number(quantity.working.number), Measure.of(quantity.working.unit)
            case Product(factors):
                measure, lines = _PLAIN, []
                for sign, factor in factors:
                    line, own = self.part(factor)
                    lines.append((sign, line))
                    measure = measure if own is _PLAIN else measure.times(own, sign)
                return Product(tuple(lines)), measure
            case Sum(terms):
                alike, measure = self.alike([term for _, term in terms], "add or subtract")
                return Sum(tuple((sign, line) for (sign, _), line in zip(terms, alike, strict=True))), measure
            case Power():
                return self.power(node)
            case Call():
                return functions.substituted_call(node, self) or self.call(node)

    def alike(self, nodes: Sequence[Node], verb: str) -> tuple[list[Node], Measure]:
        """Bring terms to one measure, with no factor where they share one already."""
        parts = [self.part(node) for node in nodes]
        marks = frozenset[str]().union(*(measure.marks for _, measure in parts)) - {"thousand"}
        kinds = {measure._replace(marks=marks) for line, measure in parts if line != Number(0)}
        if {"degC", "K"} <= marks and len(parts) > 1:
            raise SpecError("°C and K cannot be mixed in one sum. Give both temperatures in the same unit.")
        if len(kinds) == 1:
            return [line for line, _ in parts], kinds.pop()
        unit = self.common_unit(nodes, parts, verb)
        marks -= set() if unit == units.RPM else {"rpm"}
        return [self.in_unit(part, unit) for part in parts], Measure.of(unit)._replace(marks=marks)

    def common_unit(self, nodes: Sequence[Node], parts: Sequence[Part], verb: str) -> Unit:
        sized = [(node, part) for node, part in zip(nodes, parts, strict=True) if part[0] != Number(0)]
        if not sized:
            return units.ONE
        first_node, (_, first) = sized[0]
        for node, (_, measure) in sized[1:]:
            if measure.dimension != first.dimension:
                raise SpecError(_mismatch(verb, first_node, first, node, measure))
        found = [part[1].natural_unit for _, part in sized if not _could_be_degrees(part)]
        if first.dimension == NO_DIMENSION:
            return units.DEGREE if found and all(unit == units.DEGREE for unit in found) else units.ONE
        lone = [self.scope(node.name) for node, _ in sized if isinstance(node, Symbol)]
        return (lone[0] if isinstance(lone[0], Unit) else lone[0].unit) if lone else found[0]

    def in_unit(self, part: Part, unit: Unit) -> Node:
        line, measure = part
        return line if line == Number(0) or _could_be_degrees(part) else converted(line, measure, unit)

    def plain(self, node: Node, role: str) -> Node:
        line, measure = self.part(node)
        if measure.dimension != NO_DIMENSION:
            raise SpecError(
                f"{role} must be a plain number, but `{formula_text(node)}` is {_in_words(measure.natural_unit)}. "
                "Correct the formula, or mark a rule of thumb as `empirical`."
            )
        return converted(line, measure, units.ONE)

    def power(self, node: Power) -> Part:
        base, measure = self.part(node.base)
        exponent = self.plain(node.exponent, "a power")
        if tree.names_in(exponent):
            return Power(self.plain(node.base, "a base with an unknown power"), exponent), Measure.of(units.ONE)
        power = evaluate(exponent)
        if node.base == Number(10) and not tree.names_in(node.exponent) and abs(power) in (3, 6):
            return Power(base, exponent), Measure.of_literal(10 ** abs(power), False)
        if 0 < abs(power) < 1:
            base, measure = _ready_for_root((base, measure), power)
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
            line, measure = _ready_for_root(self.part(argument), _ROOTS[function])
            return Call(function, (line,)), _PLAIN.times(measure, _ROOTS[function])
        if function in tree.TRIGONOMETRIC:
            return self.trigonometric(function, argument), Measure.of(units.ONE)
        gives_angle = function in tree.INVERSE_TRIGONOMETRIC
        line = self.plain(argument, f"the value in {function}()")
        return Call(function, (line,), gives_angle or None), Measure.of(units.DEGREE if gives_angle else units.ONE)

    def trigonometric(self, function: str, argument: Node) -> Node:
        line, measure = self.part(argument)
        bare = measure.is_literal or measure.own_half_turns == 1
        if measure.natural_unit == units.DEGREE or (
            bare and "pi" not in measure.marks and measure.dimension == NO_DIMENSION
        ):
            return Call(function, (line if bare else converted(line, measure, units.DEGREE),), True)
        names = tree.names_in(argument)
        if len(names) == 1 and measure == Measure.of(units.ONE) and not isinstance(argument, Call):
            raise SpecError(
                f"`{names[0]}` has no unit, so {function}({formula_text(argument)}) could be in degrees or radians. "
                "Give it in deg or rad.",
                about=names[0],
            )
        return Call(function, (self.plain(argument, f"the angle in {function}()"),), False)


def _ready_for_root(part: Part, power: float) -> Part:
    """A factor of 1000 or π/180 is exact under a root, where its root outside is not."""
    line, measure = part
    if numbers.power_of_ten(measure.scale) and numbers.power_of_ten(measure.scale**power) is None:
        line, measure = scaled(line, measure.scale), measure._replace(scale=1.0)
    if measure.degrees * power % 1 and not measure.own_half_turns:
        line, measure = converted(line, Measure(degrees=measure.degrees), units.ONE), measure._replace(degrees=0)
    return line, measure


def _could_be_degrees(part: Part) -> bool:
    line, measure = part
    return measure.is_literal and "pi" not in measure.marks and abs(evaluate(line)) >= _LEAST_BARE_DEGREES


def _mismatch(verb: str, first: Node, first_measure: Measure, second: Node, second_measure: Measure) -> str:
    fix = "Check the formula and the units of its values."
    if first_measure.is_literal or second_measure.is_literal:
        sized = second_measure if first_measure.is_literal else first_measure
        unit = sized.natural_unit.text
        name = next(iter(tree.names_in(first, second)), "d")
        fix = f"Write the number with its unit, or mark a rule of thumb with `empirical: {{{name}: {unit}}}`."
    return (
        f"cannot {verb} `{formula_text(first)}`, {_in_words(first_measure.natural_unit)}, "
        f"and `{formula_text(second)}`, {_in_words(second_measure.natural_unit)}. {fix}"
    )
