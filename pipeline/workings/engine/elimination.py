"""Two or three linear equations, solved by elimination as it is written by hand."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from itertools import permutations

from workings.engine import algebra, linear, numbers, roots
from workings.engine.findings import Finding, Point, Route, shown_once, true_route
from workings.engine.long_steps import Shown, Working
from workings.engine.steps import Text
from workings.engine.tree import Node, Number, Product, Relation, Symbol

# Multipliers up to this are used in lowest terms: 2 and 3, for coefficients of 0.4 and 0.6.
_LARGEST_WHOLE_MULTIPLIER = 200


@dataclass(frozen=True)
class _Row:
    number: int
    terms: dict[str, float]
    constant: float

    @property
    def relation(self) -> Relation:
        left = algebra.weighted_sum([(value, Symbol(name)) for name, value in self.terms.items()])
        return Relation(left, "=", Number(self.constant))


@dataclass(frozen=True)
class LinearSystem:
    """`forms` holds each equation in symbols and then with its numbers."""

    forms: Sequence[tuple[Relation, Relation]]
    unknowns: Sequence[str]
    rows: Sequence[linear.Coefficients]

    def stated(self, figures: int) -> Working:
        """Each equation, brought to the form ax + by = c and numbered."""
        pairs = zip(self.forms, self._numbered(figures), strict=True)
        return tuple(line for forms, row in pairs for line in shown_once((*forms, row.relation), row.number))

    def figures_needed(self, exact: Point, figures: int) -> int:
        """For the equations as printed to have the true solution."""
        wanted = [numbers.rounded(exact[name], figures) for name in self.unknowns]
        for shown in roots.figures_from(figures):
            found = linear.solution([[numbers.rounded(value, shown) for value in row] for row in self.rows]) or []
            if [numbers.rounded(value, figures) for value in found] == wanted:
                break
        return shown

    def by_elimination(self, exact: Point, figures: int) -> Route | None:
        """Of the orders in which the unknowns can go, the one with the least to write."""
        orders = permutations(reversed(self.unknowns))
        routes = (true_route(partial(self._eliminated, order), exact, figures) for order in orders)
        return min(filter(None, routes), key=_effort, default=None)

    def _numbered(self, figures: int) -> list[_Row]:
        return [_row(index + 1, self.unknowns, row, figures) for index, row in enumerate(self.rows)]

    def _eliminated(self, order: Sequence[str], figures: int) -> list[Finding] | None:
        rows, working = self._numbered(figures), list(self.stated(figures))
        count, pivots = len(rows), []
        for name in order:
            having = sorted((row for row in rows if name in row.terms), key=partial(_awkwardness, name))
            if not having:
                return None
            rows = [row for row in rows if name not in row.terms]
            pivots.append((name, having[0]))
            for other in having[1:]:
                count += 1
                row, how = self._combined(having[0], other, name, count, figures)
                working += [Text(f"Eliminating `{name}`, {how} gives:", has_formulas=True), Shown(row.relation, count)]
                rows.append(row)
        findings: list[Finding] = []
        for name, row in reversed(pivots):
            if not findings and row.number == count > len(self.rows):
                # The last equation is solved where it stands, and so needs no number.
                working[-1:] = [] if row.terms[name] == 1 else [Shown(row.relation)]
            else:
                working.append(Text(f"{'Substituting in' if len(row.terms) > 1 else 'From'} ({row.number}):"))
            findings.append(Finding(name, tuple(working), _solved_for(name, row)))
            working = []
        return findings

    def _combined(self, first: _Row, second: _Row, name: str, number: int, figures: int) -> tuple[_Row, str]:
        first, second = sorted((first, second), key=lambda row: row.number)
        sign = -1 if first.terms[name] * second.terms[name] > 0 else 1
        times = _multipliers(abs(first.terms[name]), abs(second.terms[name]))
        columns = [[*(row.terms.get(x, 0.0) for x in self.unknowns), row.constant] for row in (first, second)]
        values = [linear.difference(times[0] * a, -sign * times[1] * b) for a, b in zip(*columns, strict=True)]
        parts = [_times(row, by) for row, by in zip((first, second), times, strict=True)]
        if sign < 0 and next((value for value in values if value), 0) < 0:
            values, parts = [0.0 - value for value in values], parts[::-1]
        return _row(number, self.unknowns, values, figures), (" + " if sign > 0 else " − ").join(parts)


def _row(number: int, unknowns: Sequence[str], values: linear.Coefficients, figures: int) -> _Row:
    *left, right = (numbers.rounded(value, figures) for value in values)
    return _Row(number, {name: value for name, value in zip(unknowns, left, strict=True) if value}, right)


def _awkwardness(name: str, row: _Row) -> tuple[int, int]:
    return len(row.terms), len(numbers.plain(abs(row.terms[name]))) - (abs(row.terms[name]) == 1)


def _multipliers(first: float, second: float) -> tuple[float, float]:
    """What makes two coefficients equal."""
    ratio = Fraction(numbers.exact(second)) / Fraction(numbers.exact(first))
    if max(ratio.numerator, ratio.denominator) <= _LARGEST_WHOLE_MULTIPLIER:
        return ratio.numerator, ratio.denominator
    # Their common power of ten cancels, and would only make the numbers grow.
    scale = 10.0 ** numbers.exact(min(first, second)).adjusted() if min(first, second) >= 1000 else 1
    scale = 10.0 ** numbers.exact(max(first, second)).adjusted() if max(first, second) < 0.01 else scale
    return numbers.denoised(second / scale), numbers.denoised(first / scale)


def _times(row: _Row, multiplier: float) -> str:
    return f"({row.number})" if multiplier == 1 else f"({row.number}) × {numbers.readable(multiplier)}"


def _solved_for(name: str, row: _Row) -> Node:
    sign = 1 if row.terms[name] > 0 else -1
    terms: list[tuple[float, Node | None]] = [(sign * row.constant, None)]
    terms += [(-sign * value, Symbol(other)) for other, value in row.terms.items() if other != name]
    above = algebra.weighted_sum(sorted(terms, key=lambda term: term[0] < 0))
    return above if abs(row.terms[name]) == 1 else Product(((1, above), (-1, Number(abs(row.terms[name])))))


def _effort(route: Route) -> tuple[int, int]:
    words = [line.source for finding in route.findings for line in finding.working if isinstance(line, Text)]
    return route.shown + route.carried, sum(map(len, words))
