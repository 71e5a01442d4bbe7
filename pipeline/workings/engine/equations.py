"""Solve one equation for one unknown: by rearranging it, as a quadratic, or by trial."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from workings.engine import algebra, functions, numbers, roots, tree, trials, units, usual_units
from workings.engine.arithmetic import evaluate
from workings.engine.findings import shown_once
from workings.engine.lines import Values, empirical_values, worked
from workings.engine.long_steps import StagedSolve
from workings.engine.steps import Solve
from workings.engine.substitution import Scope, substituted, substituted_alike, substituted_unchecked, unit_among
from workings.engine.tree import Call, Node, Number, Power, Product, Relation, Sum
from workings.engine.units import NO_DIMENSION, Dimension, Quantity, Unit
from workings.errors import SpecError

# Bare numbers are in the unknown's own unit.
Limits = roots.Bounds | tuple[Quantity, Quantity]


def bounds(limits: Limits | None, unknown: str, unit: Unit) -> roots.Bounds | None:
    def number(end: float | Quantity) -> float:
        if not isinstance(end, Quantity):
            return end
        end = replace(end, unit=usual_units.of_kind(end.unit, unit.dimension))
        is_alike = end.unit.text and end.unit.dimension == unit.dimension
        return end.named(unknown).to(unit).number if is_alike else end.working.number

    return None if limits is None else (number(limits[0]), number(limits[1]))


def solved(
    equation: Relation,
    unknown: str,
    values: Values,
    unit: Unit | None,
    empirical: Mapping[str, Unit] | None,
    limits: Limits | None,
    figures: int,
) -> Solve:
    def is_negative(part: Node) -> bool:
        try:
            return evaluate(substituted(part, values)[0]) < 0
        except SpecError:
            return False

    formula = algebra.rearranged(equation, unknown, is_negative)
    others = {name: wanted for name, wanted in (empirical or {}).items() if name != unknown}
    if empirical is None:
        unit = unit or _unit_of(unknown, equation, formula, values)
        unit = wanted = _with_pounds_read(unit, unknown, equation, formula, values)
        scope: Scope = lambda name: wanted if name == unknown else values(name)  # noqa: E731
        left, right = substituted_alike((equation.left, equation.right), scope)[0]
    else:
        unit = unit or empirical.get(unknown)
        names = [name for name in tree.names_in(equation.left, equation.right) if name != unknown]
        taken = empirical_values(names, values, others, unit)
        left, right = (substituted_unchecked(side, taken) for side in (equation.left, equation.right))
    unit = unit or units.ONE
    numeric, between = Relation(left, "=", right), bounds(limits, unknown, unit)
    if formula is not None:
        try:
            line = worked(unknown, formula, values, unit, None if empirical is None else others, figures)
            root = evaluate(line.substituted)
        except SpecError:
            pass
        else:
            if roots.satisfies(numeric, root) and (between is None or between[0] < root <= between[1]):
                return Solve(unknown, equation, line.value, formula, line.substituted)
    if found := roots.quadratic(numeric, unknown, between, figures):
        value = Quantity(numbers.rounded(evaluate(found.line), figures), unit)
        return Solve(unknown, equation, value, None, found.line, numeric, found.equation)
    root = roots.numerical_root(numeric, unknown, between, unit == units.DEGREE)
    working = (*shown_once((equation, numeric)), *trials.by_trial(numeric, unknown, root, unit, figures))
    value = Quantity(numbers.rounded(root, figures), unit)
    return StagedSolve(unknown, equation, value, numeric=numeric, working=working)


def _with_pounds_read(unit: Unit, unknown: str, equation: Relation, formula: Node | None, values: Values) -> Unit:
    """In typed units, `unit: lb` may ask for a force."""
    names = set(tree.names_in(equation.left, equation.right)) - {unknown}
    if not (usual_units.has_pounds(unit) and any(values(name).keeps_unit for name in names)):
        return unit
    if formula is not None:
        return substituted(formula, values, unit)[1]
    return usual_units.of_kind(unit, _unit_of(unknown, equation, formula, values).dimension)


def _unit_of(unknown: str, equation: Relation, formula: Node | None, values: Values) -> Unit:
    """The unit that makes the equation's dimensions agree."""
    if formula is not None:
        return substituted(formula, values)[1]
    found: list[Unit] = []

    def measure(node: Node) -> tuple[Dimension, float]:
        """The node's dimension apart from the unknown, and the power of the unknown in it."""
        if unknown not in tree.names_in(node):
            return substituted(node, values)[1].dimension, 0
        match node:
            case Product(factors):
                total, power = NO_DIMENSION, 0.0
                for sign, factor in factors:
                    own, own_power = measure(factor)
                    total, power = units.combined(total, own, sign), power + sign * own_power
                return total, power
            case Power(base, exponent) if unknown not in tree.names_in(exponent):
                return raised(base, evaluate(substituted(exponent, values)[0]))
            case Call("sqrt" | "cbrt" as root, (argument,)):
                return raised(argument, 1 / 2 if root == "sqrt" else 1 / 3)
            case Call() if tree.is_reduction(node):
                return measure(functions.written_out(node))
            case Call("if", (condition, *branches)):
                measure(condition)
                return alike([measure(part) for part in branches if part != Number(0)] or [(NO_DIMENSION, 0)])
            case Call(function, parts) if function in (*tree.COMPARISONS, *tree.CONNECTIVES, "atan2"):
                alike([measure(part) for part in parts if part != Number(0)])
                return NO_DIMENSION, 0
            case Sum() | Call("min" | "max" | "abs"):
                return alike([measure(part) for part in tree.children(node) if part != Number(0)])
            case Call(function, (argument,)) if function in tree.TRIGONOMETRIC and measure(argument)[0] == NO_DIMENSION:
                found.append(units.DEGREE)
                return NO_DIMENSION, 0
            case Call() | Power():
                return alike([(NO_DIMENSION, 0), measure(tree.children(node)[-1])])
        return NO_DIMENSION, 1

    def raised(base: Node, power: float) -> tuple[Dimension, float]:
        own, own_power = measure(base)
        return units.combined(NO_DIMENSION, own, power), own_power * power

    def alike(parts: list[tuple[Dimension, float]]) -> tuple[Dimension, float]:
        first, first_power = parts[0]
        for own, power in parts[1:]:
            if abs(power - first_power) > 1e-9:
                ratio = units.combined(first, own, -1)
                found.append(units.customary_unit(units.combined(NO_DIMENSION, ratio, 1 / (power - first_power))))
        return parts[0]

    measure(Sum(((1, equation.left), (-1, equation.right))))
    unit = units.DEGREE if units.DEGREE in found else found[0] if found else units.ONE
    carries_sixty = any(Number(60) in tree.walk(side) for side in (equation.left, equation.right))
    if unit.dimension == units.RPM.dimension and carries_sixty:
        return units.RPM
    return unit_among(unit, (equation.left, equation.right), values, unknown)
