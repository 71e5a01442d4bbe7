"""Linear equations as numbers: reading one from a substituted line, and solving several."""

from __future__ import annotations

from collections.abc import Sequence

from workings.engine import tree
from workings.engine.arithmetic import evaluate
from workings.engine.tree import Node, Product, Relation, Sum, Symbol

# The coefficient of each unknown in turn, and then the constant on the right.
Coefficients = list[float]
# What is left of two numbers that agree this closely is only float noise.
_NOISE = 1e-11


def difference(first: float, second: float) -> float:
    return 0.0 if abs(first - second) <= _NOISE * abs(first) else first - second


def coefficients(equation: Relation, unknowns: Sequence[str]) -> Coefficients | None:
    """None if the equation is not linear."""
    found = _collected(Sum(((1, equation.left), (-1, equation.right))), unknowns)
    return None if found is None else [*found[:-1], 0.0 - found[-1]]


def _collected(node: Node, unknowns: Sequence[str]) -> list[float] | None:
    total = [0.0] * (len(unknowns) + 1)
    if not tree.names_in(node):
        return [*total[:-1], evaluate(node)]
    match node:
        case Symbol(name):
            total[unknowns.index(name)] = 1.0
            return total
        case Sum(terms):
            for sign, term in terms:
                if (part := _collected(term, unknowns)) is None:
                    return None
                total = [difference(so_far, -sign * more) for so_far, more in zip(total, part, strict=True)]
            return total
        case Product(factors):
            (sign, inner), *others = [factor for factor in factors if tree.names_in(factor[1])]
            if others or sign < 0 or (part := _collected(inner, unknowns)) is None:
                return None
            scale = evaluate(Product(tuple(factor for factor in factors if not tree.names_in(factor[1]))))
            return [scale * value for value in part]
    return None


def solution(equations: Sequence[Coefficients]) -> list[float] | None:
    """None unless there is exactly one."""
    rows, rank = _reduced(equations)
    return [row[-1] / row[index] + 0.0 for index, row in enumerate(rows)] if rank == len(rows) else None


def is_consistent(equations: Sequence[Coefficients]) -> bool:
    rows, rank = _reduced(equations)
    return not any(row[-1] for row in rows[rank:])


def _reduced(equations: Sequence[Coefficients]) -> tuple[list[Coefficients], int]:
    """Gauss-Jordan elimination that sets what cancels to exactly zero, which a library's solver does not."""
    rows = [[value / (max(map(abs, row[:-1])) or 1) for value in row] for row in equations]
    rank = 0
    for column in range(len(rows)):
        sizes = [abs(row[column]) for row in rows[rank:]]
        if not any(sizes):
            continue
        pivot = rows.pop(rank + sizes.index(max(sizes)))
        rows = [
            [difference(own, row[column] / pivot[column] * other) for own, other in zip(row, pivot, strict=True)]
            for row in rows
        ]
        rows.insert(rank, pivot)
        rank += 1
    return rows, rank
