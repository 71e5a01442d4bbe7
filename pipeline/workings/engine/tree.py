"""The formula tree. One tree gives a value, a symbolic line and a substituted line."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from workings.engine.units import Quantity


@dataclass(frozen=True)
class Number:
    value: float


@dataclass(frozen=True)
class Symbol:
    name: str


@dataclass(frozen=True)
class Pi:
    pass


@dataclass(frozen=True)
class Measured:
    """A number with a unit, written in the formula itself: 13 mm."""

    quantity: Quantity


@dataclass(frozen=True)
class Sum:
    """Terms with their signs, +1 or -1. A lone negative term is a negation."""

    terms: tuple[tuple[int, Node], ...]


@dataclass(frozen=True)
class Product:
    """Factors in the order written, each multiplying (+1) or dividing (-1). The first multiplies."""

    factors: tuple[tuple[int, Node], ...]


@dataclass(frozen=True)
class Power:
    base: Node
    exponent: Node


@dataclass(frozen=True)
class Call:
    """A function. In a substituted line, `in_degrees` says whether its angle, taken or given back, is in degrees."""

    function: str
    arguments: tuple[Node, ...]
    in_degrees: bool | None = None


@dataclass(frozen=True)
class Listed(Symbol):
    """A name that holds a list, with its values."""

    items: tuple[Quantity, ...]


@dataclass(frozen=True)
class Total(Sum):
    """In a substituted line, the terms that a `sum` was written out as."""

    of: Call


@dataclass(frozen=True)
class Mean(Product):
    """In a substituted line, the total and the count that a `mean` was written out as."""

    of: Call


Node = Number | Symbol | Pi | Measured | Sum | Product | Power | Call
Operator = Literal["=", "!=", "<", "<=", ">", ">="]


@dataclass(frozen=True)
class Relation:
    left: Node
    operator: Operator
    right: Node


TRIGONOMETRIC = ("sin", "cos", "tan")
INVERSE_TRIGONOMETRIC = ("asin", "acos", "atan")
HYPERBOLIC = ("sinh", "cosh", "tanh")
WHOLE = ("floor", "ceil")
# These cannot be names. Any other function is one only before a bracket, so a value may be called `floor` or `mean`.
RESERVED = ("sqrt", "cbrt", "abs", "min", "max", "exp", "ln", "log10", *TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC)
FUNCTIONS = (*RESERVED, *HYPERBOLIC, *WHOLE, "atan2", "if", "sum", "mean")
# The condition of an `if` is a Call of one of these.
COMPARISONS: dict[str, Operator] = {"=": "=", "!=": "!=", "<": "<", "<=": "<=", ">": ">", ">=": ">="}
CONNECTIVES = ("and", "or")


def is_reduction(node: Node) -> bool:
    """Whether it makes one value of a list. `max(P, 0)` does not: it is taken for each element."""
    if not isinstance(node, Call):
        return False
    return node.function in ("sum", "mean") or (node.function in ("min", "max") and len(node.arguments) == 1)


def calls(node: Node, *functions: str) -> list[Call]:
    return [part for part in walk(node) if isinstance(part, Call) and part.function in functions]


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Sum(parts) | Product(parts):
            return tuple(part for _, part in parts)
        case Power(base, exponent):
            return (base, exponent)
        case Call(_, arguments):
            return arguments
    return ()


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from walk(child)


def names_in(*nodes: Node) -> list[str]:
    """The symbols used, each once, in reading order."""
    found: dict[str, None] = {}
    waiting = list(reversed(nodes))
    while waiting:
        node = waiting.pop()
        if isinstance(node, Symbol):
            found[node.name] = None
        elif type(node) is not Number:
            waiting += reversed(children(node))
    return list(found)


def rebuilt(node: Node, change: Callable[[Node], Node]) -> Node:
    """Copy a tree, passing each node through `change`, leaves first."""
    match node:
        case Sum(terms):
            node = Sum(tuple((sign, rebuilt(term, change)) for sign, term in terms))
        case Product(factors):
            node = Product(tuple((sign, rebuilt(factor, change)) for sign, factor in factors))
        case Power(base, exponent):
            node = Power(rebuilt(base, change), rebuilt(exponent, change))
        case Call(function, arguments, in_degrees):
            node = Call(function, tuple(rebuilt(argument, change) for argument in arguments), in_degrees)
    return change(node)


def replaced(node: Node, change: Callable[[Node], Node | None]) -> Node:
    """Copy a tree from the root down. Where `change` gives a node, that stands for the whole branch."""
    if (changed := change(node)) is not None:
        return changed
    match node:
        case Sum(terms):
            return Sum(tuple((sign, replaced(term, change)) for sign, term in terms))
        case Product(factors):
            return Product(tuple((sign, replaced(factor, change)) for sign, factor in factors))
        case Power(base, exponent):
            return Power(replaced(base, change), replaced(exponent, change))
        case Call(function, arguments, in_degrees):
            return Call(function, tuple(replaced(argument, change) for argument in arguments), in_degrees)
    return node


def renamed(node: Node, names: Mapping[str, str]) -> Node:
    def rename(part: Node) -> Node:
        return replace(part, name=names[part.name]) if isinstance(part, Symbol) and part.name in names else part

    return rebuilt(node, rename)


def is_negative(node: Node) -> bool:
    """Whether the node prints with a leading minus sign."""
    match node:
        case Number(value) | Measured(Quantity(value)):
            return value < 0
        case Sum(terms):
            return terms[0][0] < 0 or is_negative(terms[0][1])
        case Product(factors):
            return not isinstance(factors[0][1], Sum) and is_negative(factors[0][1])
    return False
