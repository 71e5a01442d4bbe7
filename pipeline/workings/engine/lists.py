"""Formulas over lists, which are worked element by element unless a sum or the like reduces them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from workings.engine import functions, lines, tree, units
from workings.engine.ledger import Ledger
from workings.engine.staging import staged
from workings.engine.steps import Let, Override, Result, Tabulated
from workings.engine.tree import Call, Listed, Node, Symbol
from workings.engine.units import Quantity, Unit, Value
from workings.errors import SpecError

LONGEST_LIST = 100
MOST_VALUES = 12_000


def marked(formula: Node, sheet: Ledger) -> Node:
    """The formula, with its values attached to each name that holds a list of numbers."""
    names = [name for name in tree.names_in(formula) if _is_list_of_numbers(sheet.peek(name))]
    if not names:
        return formula
    found: dict[Node, Node] = {Symbol(name): Listed(name, _alike(name, sheet)) for name in names}
    formula = tree.replaced(formula, lambda node: found.get(node) if isinstance(node, Symbol) else None)
    if _values_in(formula) * _length(formula) > MOST_VALUES:
        raise SpecError(f"written out, this passes the limit of {MOST_VALUES:,} values in a step. Split it into steps.")
    return formula


def _is_list_of_numbers(value: Value | None) -> bool:
    return isinstance(value, tuple) and bool(value) and all(isinstance(item, Quantity) for item in value)


def _alike(name: str, sheet: Ledger) -> tuple[Quantity, ...]:
    """The values of a list, in one unit. A bare 0 may stand among lengths."""
    items = [sheet.in_use(item) for item in sheet.items(name) if isinstance(item, Quantity)]
    if len(items) > LONGEST_LIST:
        raise SpecError(f"`{name}` passes the limit of {LONGEST_LIST} values in a list. Shorten it.", about=name)
    sized = [item for item in items if item != Quantity(0)] or items
    unit = sized[0].unit
    for item in sized:
        if item.unit.dimension != unit.dimension or item.unit.is_angle != unit.is_angle:
            raise SpecError(f"the list `{name}` has both {sized[0]} and {item}. Give each the same unit.", about=name)
    return tuple(sheet.in_use(item.to(unit) if item in sized else Quantity(0, unit)) for item in items)


def _length(formula: Node) -> int:
    lists = functions.lists_in(formula)
    return functions.shared_length(lists) if lists else 1


def _values_in(node: Node) -> int:
    if tree.is_reduction(node):
        return sum(_values_in(child) * _length(child) for child in tree.children(node))
    return sum(map(_values_in, tree.children(node))) or 1


def worked(
    name: str,
    formula: Node,
    values: lines.Values,
    unit: Unit | None,
    empirical: Mapping[str, Unit] | None,
    figures: int,
) -> Let | Tabulated:
    stated: tuple[tuple[str, Unit], ...] = ()
    if empirical is not None:
        formula, stated = _in_stated_units(formula, empirical)
        empirical = {symbol: wanted for symbol, wanted in empirical.items() if symbol not in dict(stated)}

    def row(element: Node, unit: Unit | None) -> Let:
        if empirical is not None:
            element = _without_reductions(element)
        step = staged(lines.worked(name, element, values, unit, empirical, figures), values, empirical, figures)
        return replace(step, empirical=stated + step.empirical) if stated else step

    lists = functions.lists_in(formula)
    if not lists:
        return replace(row(formula, unit), formula=formula)
    elements = [functions.element(formula, index) for index in range(functions.shared_length(lists))]
    # A zero has no unit of its own, so the unit is that of the first row that gives one.
    unit = unit or next((found for one in elements if (found := row(one, None).value.unit).text), units.ONE)
    rows = tuple(row(element, unit) for element in elements)
    return Tabulated(name, formula, tuple((one.name, one.items) for one in lists), rows)


def line(
    name: str,
    formula: Node,
    values: lines.Values,
    unit: Unit | None,
    empirical: Mapping[str, Unit] | None,
    figures: int,
) -> Let:
    """A formula that comes to one value."""
    step = worked(name, formula, values, unit, empirical, figures)
    assert isinstance(step, Let)
    return step


def _in_stated_units(formula: Node, empirical: Mapping[str, Unit]) -> tuple[Node, tuple[tuple[str, Unit], ...]]:
    stated: dict[str, Unit] = {}

    def convert(node: Node) -> Node | None:
        if not isinstance(node, Listed):
            return None
        own = node.items[0].unit
        wanted = empirical.get(node.name, own)
        if wanted.dimension != own.dimension:
            raise SpecError(f"`{node.name}` is {units.described(own)}, so it cannot be in {wanted.text}.")
        if wanted.text:
            stated[node.name] = wanted
        return Listed(node.name, tuple(item.to(wanted) for item in node.items))

    return tree.replaced(formula, convert), tuple(stated.items())


def _without_reductions(formula: Node) -> Node:
    def change(node: Node) -> Node | None:
        if isinstance(node, Call) and tree.is_reduction(node):
            return _without_reductions(functions.written_out(node))
        return None

    return tree.replaced(formula, change)


def record(sheet: Ledger, step: Tabulated, again: bool) -> None:
    if step.name in sheet.overrides:
        raise SpecError(f"`{step.name}` is a list. Assume one of its values, as `{step.name}_1`, or all, in brackets.")
    sheet.record(step, {step.name: step.value}, again)
    items = list(sheet.items(step.name))
    for index, (element, found) in enumerate(zip(step.element_names, step.value, strict=True)):
        if element in sheet.overrides and element not in sheet:
            value = sheet.overrides[element]
            if value.unit.dimension != found.unit.dimension:
                kind = units.described(found.unit)
                raise SpecError(f"`{element}` is {kind}, so it cannot be assumed to be {value}. Check its unit.")
            sheet.steps.append(Override(element, found, value))
            items[index] = value.to(found.unit)
    sheet.results[step.name] = Result(tuple(items))
