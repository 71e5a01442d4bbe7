"""Rearrange an equation for its unknown, as it would be done by hand."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable

from workings.engine import tree
from workings.engine.arithmetic import evaluate
from workings.engine.tree import Call, Node, Number, Pi, Power, Product, Relation, Sum, Symbol

Signed = list[tuple[int, Node]]
# For each power of the unknown, the terms that it multiplies.
Polynomial = dict[float, Signed]

_INVERSES = {"sin": "asin", "cos": "acos", "tan": "atan", "asin": "sin", "acos": "cos", "atan": "tan"}
_INVERSES |= {"exp": "ln", "ln": "exp"}
_MOST_TERMS = 60
_ONE = Number(1)


def rearranged(equation: Relation, unknown: str, is_negative: Callable[[Node], bool] | None = None) -> Node | None:
    """A formula for the unknown, where the equation has one. Of an even power it takes the positive root.

    `is_negative` tells the sign of a part's value, so that no negative number is divided by another.
    """
    left, right = equation.left, equation.right
    if _count(left, unknown) + _count(right, unknown) == 1:
        return _isolated(left, right, unknown) if _count(left, unknown) else _isolated(right, left, unknown)
    terms = polynomial(equation, unknown)
    if terms is None or len(terms) != 2:
        return None
    low, high = sorted(terms)
    above, below = _opposite(terms[low]), terms[high]
    if sum(sign for sign, _ in below) < 0:
        above, below = _opposite(above), _opposite(below)
    if is_negative and is_negative(_sum(above)) and is_negative(_sum(below)):
        above, below = _opposite(above), _opposite(below)
    return _root(_fraction([(1, _sum(above)), (-1, _sum(below))]), Number(high - low))


def polynomial(equation: Relation, unknown: str) -> Polynomial | None:
    """left − right, collected by powers of the unknown."""
    return _collected(Sum(((1, equation.left), (-1, equation.right))), unknown)


def coefficients(equation: Relation, unknown: str) -> dict[float, float]:
    """Of a substituted equation's left − right, by power. Empty if it is no polynomial."""
    terms = polynomial(equation, unknown) or {}
    return {power: value for power, parts in terms.items() if (value := evaluate(Sum(tuple(parts))))}


def weighted_sum(terms: Iterable[tuple[float, Node | None]]) -> Node:
    """3x − y + 5, from each coefficient and what it multiplies."""
    signed: Signed = []
    for coefficient, node in terms:
        size = Number(abs(coefficient))
        if coefficient:
            term = size if node is None else node if size == _ONE else Product(((1, size), (1, node)))
            signed.append((1 if coefficient > 0 else -1, term))
    if len(signed) > 1:
        return Sum(tuple(signed))
    return Number(0) if not signed else signed[0][1] if signed[0][0] > 0 else _negative(signed[0][1])


def _opposite(terms: Iterable[tuple[int, Node]]) -> Signed:
    return [(-sign, term) for sign, term in terms]


def _negative(node: Node) -> Node:
    return Number(-node.value) if isinstance(node, Number) else Sum(((-1, node),))


def _count(node: Node, unknown: str) -> int:
    return sum(part == Symbol(unknown) for part in tree.walk(node))


def _isolated(side: Node, other: Node, unknown: str) -> Node | None:
    match side:
        case Symbol():
            return other
        case Sum(parts) | Product(parts):
            sign, inner = next(part for part in parts if _count(part[1], unknown))
            rest = [(-sign * own, part) for own, part in parts if part is not inner]
            moved = [(sign, other), *rest]
            return _isolated(inner, _sum(moved) if isinstance(side, Sum) else _fraction(moved), unknown)
        case Power(base, exponent) if _count(base, unknown):
            # (x - a)^2 has two roots that may both be positive, so it is left to the quadratic.
            even = isinstance(exponent, Number) and exponent.value % 2 == 0
            return None if even and isinstance(base, Sum) else _isolated(base, _root(other, exponent), unknown)
        case Power(base, exponent):
            return _isolated(exponent, _fraction([(1, Call("ln", (other,))), (-1, Call("ln", (base,)))]), unknown)
        case Call("sqrt" | "cbrt" as root, (argument,)):
            return _isolated(argument, Power(other, Number(2 if root == "sqrt" else 3)), unknown)
        case Call("log10", (argument,)):
            return _isolated(argument, Power(Number(10), other), unknown)
        case Call(function, (argument,)) if function in _INVERSES:
            return _isolated(argument, Call(_INVERSES[function], (other,)), unknown)
    return None


def _root(node: Node, degree: Node) -> Node:
    if degree == _ONE:
        return node
    if degree in (Number(2), Number(3)):
        return Call("sqrt" if degree == Number(2) else "cbrt", (node,))
    return Power(node, _fraction([(-1, degree)]))


def _sum(terms: Signed) -> Node:
    flat: Signed = []
    for sign, term in terms:
        flat += _terms(sign, term)
    flat = sorted((term for term in flat if term[1] != Number(0)), key=lambda term: -term[0]) or [(1, Number(0))]
    return flat[0][1] if len(flat) == 1 and flat[0][0] > 0 else Sum(tuple(flat))


def _terms(sign: int, term: Node) -> Signed:
    """The terms of a sum, each with its own minus sign taken out."""
    if isinstance(term, Sum):
        return [part for own, inner in term.terms for part in _opened(sign * own, inner)]
    return _opened(sign, term)


def _opened(sign: int, term: Node) -> Signed:
    if isinstance(term, Sum) and (len(term.terms) == 1 or _is_negated(term)):
        return _terms(sign, term)
    if isinstance(term, Number) and term.value < 0:
        return [(-sign, _negative(term))]
    if isinstance(term, Product) and any(_is_negated(factor) for _, factor in flattened(term.factors)):
        return _terms(sign, _fraction(list(term.factors)))
    return [(sign, term)]


def _is_negated(node: Node) -> bool:
    if isinstance(node, Sum):
        return all(sign < 0 for sign, _ in node.terms)
    return isinstance(node, Number) and node.value < 0


def flattened(factors: Iterable[tuple[int, Node]], outer: int = 1) -> Signed:
    flat: Signed = []
    for sign, factor in factors:
        flat += flattened(factor.factors, sign * outer) if isinstance(factor, Product) else [(sign * outer, factor)]
    return flat


def _fraction(factors: Signed) -> Node:
    """Minus signs cancel in pairs. One left over turns a difference round, or else stands in front."""
    flat, is_negative = flattened(factors), False
    while (index := next((i for i, part in enumerate(flat) if _is_negated(part[1])), None)) is not None:
        way, factor = flat[index]
        flat[index : index + 1] = flattened([(way, _sum([(-1, factor)]))])
        is_negative = not is_negative
    if not is_negative:
        return _ordered(flat)
    for index, (way, factor) in enumerate(flat):
        if isinstance(factor, Sum) and any(sign < 0 for sign, _ in factor.terms):
            return _ordered([*flat[:index], (way, _sum([(-1, factor)])), *flat[index + 1 :]])
    return _negative(_ordered(flat))


def _ordered(factors: Signed) -> Node:
    """One fraction, with numbers first, then π, then symbols, then brackets."""
    flat = [(sign, factor) for sign, factor in flattened(factors) if factor != _ONE]
    flat.sort(key=lambda part: _place(part[1]))
    above = [factor for sign, factor in flat if sign > 0]
    below = [factor for sign, factor in flat if sign < 0]
    for factor in list(above):
        if factor in below and not isinstance(factor, Sum):
            above.remove(factor)
            below.remove(factor)
    above, below = _with_small_numbers_joined(above), _with_small_numbers_joined(below)
    top: Signed = [(1, factor) for factor in above or [_ONE]]
    if below:
        top.append((-1, below[0] if len(below) == 1 else Product(tuple((1, factor) for factor in below))))
    return top[0][1] if len(top) == 1 else Product(tuple(top))


def _place(factor: Node) -> int:
    """A logarithm follows its multipliers: τ ln 2."""
    if isinstance(factor, Call) and factor.function in ("ln", "log10"):
        return 4
    return {Number: 0, Pi: 1, Sum: 3}.get(type(factor), 2)


def _with_small_numbers_joined(factors: list[Node]) -> list[Node]:
    """2 × 2 is 4. A product of 30 or more stays apart, lest it be taken for the 60 of an rpm formula."""
    match factors:
        case [Number(first), Number(second), *rest] if first % 1 == second % 1 == 0 and 0 < first * second < 30:
            return _with_small_numbers_joined([Number(first * second), *rest])
    return factors


def _collected(node: Node, unknown: str) -> Polynomial | None:
    if node == Number(0):
        return {}
    if not _count(node, unknown):
        return {0: [(1, node)]}
    match node:
        case Symbol():
            return {1: [(1, _ONE)]}
        case Sum(terms):
            total: Polynomial = {}
            for sign, term in terms:
                if (part := _collected(term, unknown)) is None:
                    return None
                for power, coefficient in part.items():
                    total.setdefault(power, []).extend((sign * own, value) for own, value in coefficient)
            return total
        case Product(factors):
            return _multiplied([(sign, _collected(factor, unknown)) for sign, factor in factors])
        case Power(Symbol(), Number(power)):
            return {power: [(1, _ONE)]}
        case Power(base, Number(power)) if power in (2, 3, 4):
            return _multiplied([(1, _collected(base, unknown))] * int(power))
    return None


def _multiplied(factors: list[tuple[int, Polynomial | None]]) -> Polynomial | None:
    result: Polynomial = {0: [(1, _ONE)]}
    for way, factor in factors:
        if factor is None or (way < 0 and len(factor) != 1):
            return None
        if way < 0:
            factor = {-power: [(1, _fraction([(-1, _sum(terms))]))] for power, terms in factor.items()}
        if math.prod(sum(map(len, part.values())) for part in (result, factor)) > _MOST_TERMS:
            return None
        grown: Polynomial = {}
        for power, terms in result.items():
            for other_power, others in factor.items():
                grown.setdefault(power + other_power, []).extend(
                    (sign * own, _fraction([(1, term), (1, other)])) for sign, term in terms for own, other in others
                )
        result = grown
    return result
