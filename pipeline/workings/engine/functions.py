"""Functions that a calculator has no key for. Substitution leaves only the arithmetic that a student would do."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Protocol

from workings.engine import tree, units
from workings.engine.arithmetic import evaluate
from workings.engine.measure import Measure, converted
from workings.engine.text import formula_text
from workings.engine.tree import Call, Listed, Mean, Measured, Node, Number, Product, Sum, Total
from workings.engine.units import NO_DIMENSION, Quantity
from workings.errors import SpecError, joined

Part = tuple[Node, Measure]


class Substitution(Protocol):
    def part(self, node: Node) -> Part: ...

    def alike(self, nodes: Sequence[Node], verb: str) -> tuple[list[Node], Measure]: ...


def substituted_call(call: Call, work: Substitution) -> Part | None:
    """None for a function that goes into the line as it stands."""
    function, arguments = call.function, call.arguments
    if tree.is_reduction(call):
        line, measure = work.part(written_out(call))
        return _marked(line, call), measure
    if function == "if":
        # Both branches are measured, so that the result has one unit whichever is taken.
        branches, measure = work.alike(arguments[1:], "choose between")
        return _resolved(Call("if", (work.part(arguments[0])[0], *branches))), measure
    if function in tree.CONNECTIVES:
        return Call(function, tuple(work.part(argument)[0] for argument in arguments)), Measure()
    if function in tree.COMPARISONS:
        return Call(function, tuple(work.alike(arguments, "compare")[0])), Measure()
    if function == "atan2":
        return _resolved(Call(function, tuple(work.alike(arguments, "compare")[0]))), Measure.of(units.DEGREE)
    if function in tree.WHOLE:
        line, measure = work.part(arguments[0])
        if measure.dimension != NO_DIMENSION or measure.natural_unit.is_angle:
            text, unit = formula_text(arguments[0]), measure.natural_unit
            raise SpecError(
                f"{function}() takes a plain number, but `{text}` is {units.described(unit)}. "
                "To round a size, find it with `let` and then `adopt` it."
            )
        return Call(function, (converted(line, measure, units.ONE),)), Measure.of(units.ONE)
    return None


def substituted_plainly(formula: Node, put: Callable[[Node], Node]) -> Node:
    """With no regard to units: `put` turns each leaf into its number."""

    def change(node: Node) -> Node | None:
        if isinstance(node, Call) and tree.is_reduction(node):
            return substituted_plainly(written_out(node), put)
        if isinstance(node, Call) and node.function in ("if", "atan2"):
            return _resolved(Call(node.function, tuple(substituted_plainly(one, put) for one in node.arguments)))
        return None

    return tree.rebuilt(tree.replaced(formula, change), put)


def lists_in(node: Node) -> list[Listed]:
    """The lists that a formula takes element by element: those that no sum or the like reduces."""
    if isinstance(node, Listed):
        return [node]
    if tree.is_reduction(node):
        return []
    return list({one.name: one for child in tree.children(node) for one in lists_in(child)}.values())


def shared_length(lists: Sequence[Listed]) -> int:
    if len({len(one.items) for one in lists}) > 1:
        counts = joined(f"`{one.name}` has {len(one.items)}" for one in lists)
        raise SpecError(f"lists in one formula need the same number of values, but {counts}. Make them agree.")
    return len(lists[0].items)


def element(formula: Node, index: int) -> Node:
    """The formula for one element of its lists."""

    def change(node: Node) -> Node | None:
        if isinstance(node, Listed):
            return Measured(node.items[index])
        return node if tree.is_reduction(node) else None

    return tree.replaced(formula, change)


def written_out(call: Call) -> Node:
    """A sum, mean, min or max, with a term for each element of its lists."""
    terms = [term for argument in call.arguments for term in _elements(argument)]
    if len(call.arguments) == 1 and not lists_in(call.arguments[0]):
        raise SpecError(
            f"{call.function}() takes two or more values, or a list, but `{formula_text(call.arguments[0])}` "
            "is one value."
        )
    if call.function in ("min", "max"):
        return Call(call.function, tuple(terms)) if len(terms) > 1 else terms[0]
    total = Sum(tuple((1, term) for term in terms))
    return total if call.function == "sum" else Product(((1, total), (-1, Measured(Quantity(len(terms))))))


def _elements(formula: Node) -> list[Node]:
    lists = lists_in(formula)
    return [element(formula, index) for index in range(shared_length(lists))] if lists else [formula]


def _marked(line: Node, call: Call) -> Node:
    if call.function == "sum" and isinstance(line, Sum):
        return Total(line.terms, call)
    return Mean(line.factors, call) if call.function == "mean" and isinstance(line, Product) else line


def _resolved(call: Call) -> Node:
    """The branch taken, or the arc tangent in its quadrant. Either must wait if it holds an equation's unknown."""
    if call.function == "if":
        condition, if_true, if_false = call.arguments
        return call if tree.names_in(condition) else if_true if evaluate(condition) else if_false
    call = replace(call, in_degrees=True)
    if tree.names_in(call):
        return call
    (rise, run), angle = call.arguments, evaluate(call)
    if evaluate(run) == 0:
        return Number(angle)
    slope = Call("atan", (Product(((1, rise), (-1, run))),), True)
    return slope if evaluate(run) > 0 else Sum(((1, slope), (1 if angle > 0 else -1, Number(180))))
