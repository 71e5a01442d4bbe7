"""A tree in formula syntax, as JSON and messages show it."""

from __future__ import annotations

from workings.engine import numbers
from workings.engine.tree import (
    COMPARISONS,
    CONNECTIVES,
    TRIGONOMETRIC,
    Call,
    Measured,
    Node,
    Number,
    Pi,
    Power,
    Product,
    Relation,
    Sum,
    Symbol,
    is_negative,
)


def formula_text(node: Node | Relation) -> str:
    match node:
        case Relation(left, operator, right):
            return f"{formula_text(left)} {operator} {formula_text(right)}"
        case Number(value):
            return numbers.plain(value)
        case Symbol(name):
            return name
        case Pi():
            return "pi"
        case Measured(quantity):
            return f"{numbers.plain(quantity.number)} {quantity.unit.text}"
        case Sum(terms):
            return "".join(_term(index, sign, term) for index, (sign, term) in enumerate(terms))
        case Product(factors):
            return "".join(_factor(index, sign, factor) for index, (sign, factor) in enumerate(factors))
        case Power(base, exponent):
            return f"{_wrapped(base, not _is_atom(base))}^{_wrapped(exponent, not _is_atom(exponent))}"
        case Call(function, (argument,), True) if function in TRIGONOMETRIC:
            return f"{function}({_wrapped(argument, isinstance(argument, Sum))}*deg)"
        case Call(sign, arguments) if sign in COMPARISONS or sign in CONNECTIVES:
            return f" {sign} ".join(map(formula_text, arguments))
        case Call(function, arguments, in_degrees):
            return f"{function}({', '.join(map(formula_text, arguments))}){'/deg' if in_degrees else ''}"


def _wrapped(node: Node, bracket: bool) -> str:
    return f"({formula_text(node)})" if bracket else formula_text(node)


def _is_quotient(node: Node) -> bool:
    return isinstance(node, Product) or (
        isinstance(node, Call) and bool(node.in_degrees) and node.function not in TRIGONOMETRIC
    )


def _is_atom(node: Node) -> bool:
    return not (isinstance(node, Sum | Power | Measured) or _is_quotient(node) or is_negative(node))


def _term(index: int, sign: int, term: Node) -> str:
    leads = index == 0 and sign > 0
    body = _wrapped(term, isinstance(term, Sum) or (is_negative(term) and not leads))
    if index == 0:
        return body if leads else f"-{body}"
    return f" {'+' if sign > 0 else '-'} {body}"


def _factor(index: int, sign: int, factor: Node) -> str:
    bracket = isinstance(factor, Sum | Measured) or (index > 0 and is_negative(factor))
    body = _wrapped(factor, bracket or (sign < 0 and _is_quotient(factor)))
    return body if index == 0 else ("*" if sign > 0 else "/") + body
