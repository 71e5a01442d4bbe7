"""Two equations that are not both linear, solved by putting one into the other."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from workings.engine import algebra, linear, numbers, roots, tree, trials, units
from workings.engine.arithmetic import evaluate
from workings.engine.findings import Finding, Point, at, holds_at, shown_once
from workings.engine.long_steps import Shown, Working
from workings.engine.steps import Text
from workings.engine.text import formula_text
from workings.engine.tree import Node, Number, Product, Relation, Sum, Symbol
from workings.engine.units import Unit
from workings.errors import SpecError

_ALL_FIGURES = 13


@dataclass(frozen=True)
class Pair:
    """Equation number `source`, from 0, gives `inner` in terms of `outer`, which the other equation then finds."""

    forms: Sequence[tuple[Relation, Relation]]
    unit_of: Mapping[str, Unit]
    source: int
    inner: str
    outer: str

    def solutions(self) -> Iterator[list[Point]]:
        """Those in each range of `outer`, likeliest first."""
        formula, reduced = self._reduced(_ALL_FIGURES)
        for found in roots.roots_by_range(reduced, self.unit_of[self.outer] == units.DEGREE):
            points: list[Point] = []
            for root in found:
                with suppress(SpecError):
                    points.append({self.outer: root, self.inner: evaluate(at(formula, {self.outer: root}))})
            yield [point for point in points if all(holds_at(numeric, point) for _, numeric in self.forms)]

    def findings(self, exact: Point, figures: int, shown: int) -> list[Finding] | None:
        formula, reduced = self._reduced(shown)
        explicit = Relation(Symbol(self.inner), "=", formula)
        working: Working = ()
        for index, (symbolic, numeric) in enumerate(self.forms):
            last = explicit if index == self.source else _folded_sides(numeric, shown)
            working += shown_once((symbolic, numeric, last), index + 1)
        root = roots.root_near(reduced, exact[self.outer])
        if root is None:
            return None
        more, line = _solved(reduced, self.outer, root, self.unit_of[self.outer], figures, shown)
        working += (Text(f"Substituting ({self.source + 1}) in ({2 - self.source}):"), *more)
        back = Text(f"From ({self.source + 1}):")
        return [Finding(self.outer, working, line), Finding(self.inner, (back,), formula)]

    def _reduced(self, figures: int) -> tuple[Node, Relation]:
        rearranged = algebra.rearranged(_folded_sides(self.forms[self.source][1], _ALL_FIGURES), self.inner)
        assert rearranged is not None
        formula = _tidied(rearranged, self.outer, figures)
        other = _folded_sides(self.forms[1 - self.source][1], figures)
        left, right = (
            tree.replaced(side, lambda node: formula if node == Symbol(self.inner) else None)
            for side in (other.left, other.right)
        )
        return formula, Relation(left, "=", right)


def pair(forms: Sequence[tuple[Relation, Relation]], unit_of: Mapping[str, Unit]) -> Pair | None:
    """The shortest substitution, of those that lose no root. A square root or an arc sine would lose one."""
    ways = []
    for source, (_, numeric) in enumerate(forms):
        folded = _folded_sides(numeric, _ALL_FIGURES)
        for inner, outer in (list(unit_of), reversed(list(unit_of))):
            found = sorted(algebra.polynomial(folded, inner) or ())
            if len(found) == 2 and found[1] - found[0] == 1 and (formula := algebra.rearranged(folded, inner)):
                ways.append(
                    (
                        _awkwardness(_tidied(formula, outer, _ALL_FIGURES), outer),
                        Pair(forms, unit_of, source, inner, outer),
                    )
                )
    return min(ways, key=lambda way: way[0])[1] if ways else None


def _tidied(formula: Node, outer: str, figures: int) -> Node:
    """d₁/0.3333 is 3d₁."""
    terms = linear.coefficients(Relation(formula, "=", Number(0)), [outer])
    if terms and terms[0] and not terms[1]:
        return algebra.weighted_sum([(numbers.rounded(terms[0], figures), Symbol(outer))])
    return _folded(formula, figures)


def _awkwardness(formula: Node, outer: str) -> tuple[bool, bool, int]:
    """T₁ = 2.5 T₂ is put in before T₁ = 700 + T₂, and either before T₁ = 21/T₂."""
    terms = linear.coefficients(Relation(formula, "=", Number(0)), [outer])
    return terms is None, terms is not None and all(terms), len(formula_text(formula))


def _solved(equation: Relation, name: str, root: float, unit: Unit, figures: int, shown: int) -> tuple[Working, Node]:
    terms, uncancelled, collected = trials.powers(equation, name), equation, equation
    if len(terms) == 2:
        (power, above), (_, constant) = terms.items()
        factor, total = (numbers.rounded(value if above > 0 else -value, shown) for value in (above, -constant))
        collected = Relation(algebra.weighted_sum([(factor, trials.power_of(name, power))]), "=", Number(total))
        # The step before the unknown is cancelled, which loses the root 0.
        if (lowest := min(algebra.coefficients(equation, name))) > 0:
            sides = ((factor, power + lowest), (total, lowest))
            left, right = (algebra.weighted_sum([(size, trials.power_of(name, p))]) for size, p in sides)
            uncancelled = Relation(left, "=", right)
    with suppress(SpecError):
        line = algebra.rearranged(collected, name)
        if line is not None and abs(evaluate(line) - root) <= 10.0 ** (2 - shown) * abs(root):
            return shown_once((equation, uncancelled, equation if isinstance(line, Number) else collected)), line
    with suppress(SpecError):
        if found := roots.quadratic(equation, name, (root - 1e-6 * abs(root), root + 1e-6 * abs(root)), figures):
            return shown_once((equation, found.equation)), found.line
    return (Shown(equation), *trials.by_trial(equation, name, root, unit, figures)), Number(root)


def _folded_sides(equation: Relation, figures: int) -> Relation:
    return Relation(_folded(equation.left, figures), "=", _folded(equation.right, figures))


def _folded(line: Node, figures: int) -> Node:
    """The line with all the arithmetic done that needs no unknown."""

    def fold(node: Node) -> Node | None:
        if isinstance(node, Number):
            return Number(numbers.rounded(node.value, figures))
        if not tree.names_in(node):
            return Number(numbers.rounded(evaluate(node), figures))
        if not isinstance(node, Sum | Product):
            return None
        parts = node.terms if isinstance(node, Sum) else algebra.flattened(node.factors)
        known = tuple(part for part in parts if not tree.names_in(part[1]))
        if len(known) < 2:
            return None
        rest = tuple((sign, _folded(part, figures)) for sign, part in parts if tree.names_in(part))
        if isinstance(node, Sum):
            return Sum(((1, _folded(Sum(known), figures)), *rest))
        return Product(((1, _folded(Product(known), figures)), *rest))

    return tree.replaced(line, fold)
