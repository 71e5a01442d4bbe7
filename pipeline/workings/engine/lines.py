"""Work one line of a solution: a formula, an equation or a comparison becomes its record."""

from __future__ import annotations

import operator
from collections.abc import Callable, Container, Mapping
from dataclasses import replace
from functools import lru_cache

from workings.engine import numbers, sexagesimal, tree, typed_units, units, usual_units
from workings.engine.arithmetic import evaluate
from workings.engine.steps import Check, Let, Side
from workings.engine.substitution import Substituted, expressed, substituted_alike, substituted_unchecked
from workings.engine.text import formula_text
from workings.engine.tree import Call, Measured, Node, Number, Power, Product, Relation, Sum, Symbol
from workings.engine.unit_reader import read_unit
from workings.engine.units import Quantity, Unit
from workings.errors import SpecError

CHECK_ALLOWANCE = 0.002
_LEVEL_DECIMALS = 3
_LEAST_LEVEL = 100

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
        found = expressed((formula,), values, unit, name)
    else:
        taken = empirical_values(tree.names_in(formula), values, empirical, unit)
        found = Substituted([substituted_unchecked(formula, taken)], unit or units.ONE)
        if any(values(symbol).keeps_unit for symbol in taken):
            found = replace(found, unit=typed_units.as_typed(Quantity(1, found.unit)).unit, keeps_unit=True)
        stated = tuple((symbol, value.unit) for symbol, value in taken.items() if value.unit.text)
    [line] = found.lines
    result = evaluate(line)
    # A value that is only copied or chosen keeps all its figures, as a given does.
    choice = _choice(formula, line, result)
    copied = isinstance(line, Number) or (choice is not None and isinstance(choice[1], Number))
    if found.keeps_unit and _is_level(line, found.unit):
        figures = max(figures, numbers.exact(result).adjusted() + 1 + _LEVEL_DECIMALS)
    value = found.quantity(result if copied else numbers.rounded(result, figures)).named(name)
    if found.unit == units.DEGREE and _has_minutes(formula, values):
        value = sexagesimal.in_minutes_and_seconds(replace(value, number=result))
    return Let(name, formula, line, value, stated, choice[0] if choice else None)


def _has_minutes(formula: Node, values: Values) -> bool:
    leaves = (node for node in tree.walk(formula) if type(node) is Symbol)
    return any(sexagesimal.text_of(values(leaf.name)) for leaf in leaves)


def _is_level(line: Node, unit: Unit) -> bool:
    """Lengths that are only added and subtracted keep their millimetres, as reduced levels do."""
    is_sum = isinstance(line, Sum)
    return is_sum and unit.text in ("m", "ft") and all(isinstance(part, Sum | Number) for part in tree.walk(line))


def is_surveyed(step: Let, figures: int) -> bool:
    """A level or chainage, whose millimetres count, as against a short sum of heads or spans."""
    if not (step.value.keeps_unit and _is_level(step.substituted, step.value.unit)):
        return False
    terms = [part.value for part in tree.walk(step.substituted) if isinstance(part, Number)]
    return any(abs(term) >= _LEAST_LEVEL or numbers.rounded(term, figures) != term for term in terms)


def _choice(formula: Node, line: Node, result: float) -> tuple[Node, Node] | None:
    if not (isinstance(formula, Call) and formula.function in ("min", "max")) or tree.is_reduction(formula):
        return None
    call = next(part for part in tree.walk(line) if isinstance(part, Call))
    result = result if call is line else evaluate(call)
    index = [evaluate(argument) for argument in call.arguments].index(result)
    return formula.arguments[index], call.arguments[index] if call is line else line


def empirical_values(
    names: list[str], values: Values, empirical: Mapping[str, Unit], unit: Unit | None
) -> dict[str, Quantity]:
    if unit is None:
        raise SpecError('an `empirical` formula needs the `unit` of its result. For a plain number write `unit: ""`.')
    taken = {name: values(name) for name in names}
    for name, wanted in empirical.items():
        if name not in taken:
            raise SpecError(f"`{name}` is under `empirical` but not in the formula. Take it out, or correct it.")
        if taken[name].keeps_unit:
            wanted = usual_units.of_kind(wanted, taken[name].unit.dimension)
        if wanted.dimension != taken[name].unit.dimension:
            raise SpecError(f"`{name}` is {units.described(taken[name].unit)}, so it cannot be in {wanted.text}.")
        taken[name] = taken[name].to(wanted)
    return taken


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
