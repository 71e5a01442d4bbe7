"""The formula tree. One tree gives a value, a symbolic line and a substituted line."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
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


Node = Number | Symbol | Pi | Measured | Sum | Product | Power | Call
Operator = Literal["=", "!=", "<", "<=", ">", ">="]


@dataclass(frozen=True)
class Relation:
    left: Node
    operator: Operator
    right: Node


TRIGONOMETRIC = ("sin", "cos", "tan")
INVERSE_TRIGONOMETRIC = ("asin", "acos", "atan")
FUNCTIONS = ("sqrt", "cbrt", "abs", "min", "max", "exp", "ln", "log10", *TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC)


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
        if type(node) is Symbol:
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


def renamed(node: Node, names: Mapping[str, str]) -> Node:
    return rebuilt(node, lambda part: Symbol(names.get(part.name, part.name)) if isinstance(part, Symbol) else part)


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
