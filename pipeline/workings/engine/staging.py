"""Show how a formula with an `if`, a sum or a whole part comes down to one line of arithmetic."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace

from workings.engine import lines, numbers, tree, units
from workings.engine.arithmetic import COMPARE, evaluate
from workings.engine.long_steps import StagedLet
from workings.engine.steps import Check, Let, Side
from workings.engine.substitution import substituted, substituted_unchecked
from workings.engine.tree import Call, Mean, Node, Number, Relation, Symbol, Total
from workings.engine.units import Quantity, Unit
from workings.errors import SpecError

_ALL_FIGURES = 13
# A line with more numbers than this has its sums worked out above it.
_MOST_NUMBERS = 16


def staged(step: Let, values: lines.Values, empirical: Mapping[str, Unit] | None, figures: int) -> Let:
    if not tree.calls(step.formula, "if", "sum", "mean", *tree.WHOLE):
        return step
    comparisons: list[Check] = []

    def compare(comparison: Call) -> Check:
        if empirical is None:
            return _compared(comparison, values, figures)
        return _compared_plainly(comparison, values, empirical, figures)

    def taken(node: Node) -> Node | None:
        if isinstance(node, Call) and node.function == "if":
            holds, deciding = _decided(node.arguments[0], compare)
            comparisons.extend(deciding)
            return tree.replaced(node.arguments[1 if holds else 2], taken)
        return node if tree.is_reduction(node) else None

    branch = tree.replaced(step.formula, taken)
    collapsed, totals = _collapsed_truly(step.substituted, figures)
    is_long = sum(isinstance(part, Number) for part in tree.walk(step.substituted)) > _MOST_NUMBERS
    return StagedLet(
        **vars(step),
        comparisons=tuple(dict.fromkeys(comparisons)),
        branch=branch,
        totals=tuple(_with_unit(total, line, values) for line, total in totals.items()) if is_long else (),
        collapsed=collapsed,
    )


def _decided(condition: Node, compare: Callable[[Call], Check]) -> tuple[bool, list[Check]]:
    """Whether a condition holds, and the comparisons that settle it."""
    assert isinstance(condition, Call)
    if condition.function in tree.COMPARISONS:
        check = compare(condition)
        return check.passed, [check]
    settles, every = condition.function == "or", []
    for part in condition.arguments:
        holds, checks = _decided(part, compare)
        if holds == settles:
            return holds, checks
        every += checks
    return not settles, every


def _compared(comparison: Call, values: lines.Values, figures: int) -> Check:
    """With no allowance for rounding, so the sides get as many figures as it takes to tell them apart."""
    holds = bool(evaluate(substituted(comparison, values)[0]))
    relation = Relation(comparison.arguments[0], tree.COMPARISONS[comparison.function], comparison.arguments[1])
    for shown in range(figures, max(figures, _ALL_FIGURES) + 1):
        check = lines.compared(relation, values, shown)
        if COMPARE[relation.operator](check.left.value.number, check.right.value.number) == holds:
            break
    return replace(check, passed=holds, close=False)


def _compared_plainly(comparison: Call, values: lines.Values, empirical: Mapping[str, Unit], figures: int) -> Check:
    taken = {name: values(name) for name in tree.names_in(comparison)}
    taken = {name: value.to(empirical.get(name, value.unit)) for name, value in taken.items()}
    bare = {name: Quantity(value.number) for name, value in taken.items()}

    def plain(node: Node) -> Node:
        # A lone name stays, to be shown beside its value.
        return node if isinstance(node, Symbol) else substituted_unchecked(node, taken)

    check = _compared(replace(comparison, arguments=tuple(map(plain, comparison.arguments))), bare.__getitem__, figures)
    left, right = (
        replace(side, formula=formula, value=taken[formula.name] if isinstance(formula, Symbol) else side.value)
        for side, formula in zip((check.left, check.right), comparison.arguments, strict=True)
    )
    return replace(check, left=left, right=right)


def _collapsed_truly(line: Node, figures: int) -> tuple[Node, dict[Node, Side]]:
    """The totals keep as many figures as it takes for the shorter line to give the same result."""
    result = numbers.rounded(evaluate(line), figures)
    for shown in range(figures, _ALL_FIGURES + 1):
        try:
            collapsed, totals = _collapsed(line, shown)
            if numbers.rounded(evaluate(collapsed), figures) == result:
                return collapsed, totals
        except SpecError:
            continue
    return line, {}


def _collapsed(line: Node, figures: int) -> tuple[Node, dict[Node, Side]]:
    totals: dict[Node, Side] = {}

    def inside(whole: Node) -> Node:
        return tree.replaced(whole, lambda node: None if node is whole else change(node))

    def change(node: Node) -> Node | None:
        if isinstance(node, Total | Mean):
            if node not in totals:
                terms = inside(node)
                totals[node] = Side(node.of, terms, Quantity(numbers.rounded(evaluate(terms), figures)))
            return Number(totals[node].value.number)
        if isinstance(node, Call) and node.function in tree.WHOLE:
            value = evaluate(tree.replaced(node.arguments[0], change))
            return Call(node.function, (Number(numbers.rounded(value, figures)),))
        return None

    return inside(line) if isinstance(line, Total | Mean) else tree.replaced(line, change), totals


def _with_unit(total: Side, line: Node, values: lines.Values) -> Side:
    """A total has a unit only if its numbers give it in one that has a name, with no further factor."""
    try:
        alone, unit = substituted(total.formula, values)
    except SpecError:
        return total
    return replace(total, value=Quantity(total.value.number, unit if alone == line else units.ONE))
