"""Work one line of a solution: a formula, an equation or a comparison becomes its record."""

from __future__ import annotations

import operator
from collections.abc import Callable, Container, Mapping
from dataclasses import replace
from functools import lru_cache

from workings.engine import algebra, numbers, roots, tree, units
from workings.engine.arithmetic import evaluate
from workings.engine.steps import Check, Let, Side, Solve
from workings.engine.substitution import Scope, substituted, substituted_alike, substituted_unchecked
from workings.engine.text import formula_text
from workings.engine.tree import Call, Measured, Node, Number, Power, Product, Relation, Sum, Symbol
from workings.engine.unit_reader import read_unit
from workings.engine.units import NO_DIMENSION, Dimension, Quantity, Unit
from workings.errors import SpecError

CHECK_ALLOWANCE = 0.002

Values = Callable[[str], Quantity]

_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_COMPARISONS |= {"=": operator.eq, "!=": operator.ne}
# Spellings that nobody uses as a symbol, so `13*mm` can be read as a length.
_UNIT_WORDS = frozenset(["mm", "cm", "kN", "MPa", "GPa", "kPa", "kW", "kg", "deg", "rad", "rpm", "Hz"])


def bound(node: Node, known: Container[str]) -> Node:
    """Read `e^x` and `13*mm` as constant and unit, unless the sheet has those names."""

    def bind(part: Node) -> Node:
        match part:
            case Power(Symbol("e"), exponent) if "e" not in known:
                return Call("exp", (exponent,))
            case Symbol(name) if name in _UNIT_WORDS and name not in known:
                return Measured(Quantity(1, read_unit(name)))
            case Product(((1, Number(value)), (1, Measured(Quantity(1, unit))), *rest)):
                measured = Measured(Quantity(value, unit))
                return Product(((1, measured), *rest)) if rest else measured
            case Measured(quantity) if (name := quantity.unit.text.split("^")[0]) in known:
                raise SpecError(f"`{name}` is a name here, not a unit. Write `{quantity.number:g}*{name}`.")
        return part

    return tree.rebuilt(node, bind) if _may_hold_units(node) else node


@lru_cache(maxsize=4096)
def _may_hold_units(node: Node) -> bool:
    parts = tree.walk(node)
    return any(isinstance(p, Measured) or (isinstance(p, Symbol) and p.name in (*_UNIT_WORDS, "e")) for p in parts)


def worked(
    name: str, formula: Node, values: Values, unit: Unit | None, empirical: Mapping[str, Unit] | None, figures: int
) -> Let:
    stated: tuple[tuple[str, Unit], ...] = ()
    if empirical is None:
        line, unit = substituted(formula, values, unit)
    else:
        taken = _empirical_values(tree.names_in(formula), values, empirical, unit)
        line, unit = substituted_unchecked(formula, taken), unit or units.ONE
        stated = tuple((symbol, value.unit) for symbol, value in taken.items() if value.unit.text)
    result = evaluate(line)
    # A value that is only copied or chosen keeps all its figures, as a given does.
    choice = _choice(formula, line, result)
    copied = isinstance(line, Number) or (choice is not None and isinstance(choice[1], Number))
    value = Quantity(result if copied else numbers.rounded(result, figures), unit)
    return Let(name, formula, line, value, stated, choice[0] if choice else None)


def _choice(formula: Node, line: Node, result: float) -> tuple[Node, Node] | None:
    if not (isinstance(formula, Call) and formula.function in ("min", "max")):
        return None
    call = next(part for part in tree.walk(line) if isinstance(part, Call))
    result = result if call is line else evaluate(call)
    index = [evaluate(argument) for argument in call.arguments].index(result)
    return formula.arguments[index], call.arguments[index] if call is line else line


def _empirical_values(
    names: list[str], values: Values, empirical: Mapping[str, Unit], unit: Unit | None
) -> dict[str, Quantity]:
    if unit is None:
        raise SpecError('an `empirical` formula needs the `unit` of its result. For a plain number write `unit: ""`.')
    taken = {name: values(name) for name in names}
    for name, wanted in empirical.items():
        if name not in taken:
            raise SpecError(f"`{name}` is under `empirical` but not in the formula. Take it out, or correct it.")
        if wanted.dimension != taken[name].unit.dimension:
            raise SpecError(f"`{name}` is {units.described(taken[name].unit)}, so it cannot be in {wanted.text}.")
        taken[name] = taken[name].to(wanted)
    return taken


def solved(
    equation: Relation,
    unknown: str,
    values: Values,
    unit: Unit | None,
    empirical: Mapping[str, Unit] | None,
    between: roots.Bounds | None,
    figures: int,
) -> Solve:
    formula = algebra.rearranged(equation, unknown)
    others = {name: wanted for name, wanted in (empirical or {}).items() if name != unknown}
    if empirical is None:
        unit = unit or _unit_of(unknown, equation, formula, values)
        wanted = unit
        scope: Scope = lambda name: wanted if name == unknown else values(name)  # noqa: E731
        left, right = substituted_alike((equation.left, equation.right), scope)[0]
    else:
        unit = unit or empirical.get(unknown)
        names = [name for name in tree.names_in(equation.left, equation.right) if name != unknown]
        taken = _empirical_values(names, values, others, unit)
        left, right = (substituted_unchecked(side, taken) for side in (equation.left, equation.right))
    unit = unit or units.ONE
    numeric = Relation(left, "=", right)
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
    return Solve(unknown, equation, Quantity(numbers.rounded(root, figures), unit), numeric=numeric)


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
    return units.RPM if unit.dimension == units.RPM.dimension and carries_sixty else unit


def compared(relation: Relation, values: Values, figures: int) -> Check:
    sides = (relation.left, relation.right)
    lines, unit = substituted_alike(sides, values)
    left, right = (_side(side, line, unit, figures) for side, line in zip(sides, lines, strict=True))
    a, b = left.value.number, right.value.number
    holds = bool(_COMPARISONS[relation.operator](a, b))
    allowed = relation.operator in ("<=", ">=", "=") and abs(a - b) <= CHECK_ALLOWANCE * abs(b) * (1 + 1e-9)
    return Check(left, relation.operator, right, holds or allowed, close=allowed and not holds)


def in_per_cent(check: Check) -> Check:
    """A check of an efficiency reads 81.6 % against 80 %, unless a side has arithmetic to show."""
    if check.left.substituted or check.right.substituted:
        return check
    left, right = (replace(side, value=side.value.to(units.PERCENT)) for side in (check.left, check.right))
    return replace(check, left=left, right=right)


def _side(formula: Node, line: Node, unit: Unit, figures: int) -> Side:
    if isinstance(line, Number):
        return Side(formula, None, Quantity(line.value, unit))
    return Side(formula, line, Quantity(numbers.rounded(evaluate(line), figures), unit))


def check_text(check: Check) -> str:
    """A failed check in words, for warnings."""
    relation = formula_text(Relation(check.left.formula, check.operator, check.right.formula))
    return f"`{relation}` fails ({check.left.value} against {check.right.value})"
