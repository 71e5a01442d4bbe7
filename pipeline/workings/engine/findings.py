"""A way through simultaneous equations: the unknowns in the order found, each with its working."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from workings.engine import numbers, roots, tree
from workings.engine.arithmetic import evaluate
from workings.engine.long_steps import Shown, Working
from workings.engine.text import formula_text
from workings.engine.tree import Node, Number, Relation, Symbol
from workings.errors import SpecError

Point = Mapping[str, float]


@dataclass(frozen=True)
class Finding:
    """`line` may hold the unknowns found before. Where no line gives the value, it is just the number."""

    name: str
    working: Working
    line: Node


@dataclass(frozen=True)
class Route:
    """The coefficients are printed to `shown` figures, and the unknowns to `carried`."""

    findings: Sequence[Finding]
    shown: int
    carried: int


def at(node: Node, point: Point) -> Node:
    return tree.replaced(node, lambda x: Number(point[x.name]) if isinstance(x, Symbol) and x.name in point else None)


def holds_at(equation: Relation, point: Point) -> bool:
    return roots.satisfies(Relation(at(equation.left, point), "=", at(equation.right, point)), 0)


def shown_once(forms: Sequence[Relation], number: int | None = None) -> Working:
    """The forms that one equation takes, without repeats. The last has the number."""
    *before, last = {formula_text(form): form for form in forms}.values()
    return (*map(Shown, before), Shown(last, number))


def true_route(build: Callable[[int], Sequence[Finding] | None], exact: Point, figures: int) -> Route | None:
    """Rounding can spoil a small difference of large numbers, so figures are added until the answers are right."""
    wanted = {name: numbers.rounded(value, figures) for name, value in exact.items()}
    allowed = 5 * 10.0**-figures
    for shown in roots.figures_from(figures):
        try:
            findings = build(shown)
            if not findings or any(numbers.rounded(v, figures) != wanted[n] for n, v in _followed(findings).items()):
                continue
            for carried in roots.figures_from(figures):
                if all(abs(v - exact[n]) <= allowed * abs(exact[n]) for n, v in _followed(findings, carried).items()):
                    return Route(findings, shown, carried)
        except SpecError:
            continue
    return None


def _followed(findings: Sequence[Finding], figures: int = 13) -> Point:
    point: dict[str, float] = {}
    for finding in findings:
        point[finding.name] = numbers.rounded(evaluate(at(finding.line, point)), figures)
    return point
