"""The verbs of a Sheet that work formulas and solve equations."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Literal

from workings.engine import (
    equations,
    functions,
    lines,
    lists,
    parser,
    simultaneous,
    tree,
)
from workings.engine.equations import Limits
from workings.engine.sheet_words import WordedSheet
from workings.engine.steps import (
    Govern,
    Result,
    Tabulated,
)
from workings.engine.tree import Call, Measured, Node, Relation, Symbol
from workings.engine.unit_reader import read_unit
from workings.engine.units import Quantity, Unit
from workings.errors import SpecError, listed


class FormulaSheet(WordedSheet):
    @contextmanager
    def figures(self, count: int | None) -> Iterator[None]:
        """The results within carry at least so many significant figures."""
        usual, self.precision = self.precision, max(self.precision, count or 0)
        try:
            yield
        finally:
            self.precision = usual

    def let(
        self,
        formula: str,
        unit: str | None = None,
        *,
        empirical: Mapping[str, str] | None = None,
        again: bool = False,
        meaning: str = "",
    ) -> float:
        """Work out `name = formula`. `again` allows a name that was found before, as when a size is enlarged.

        A formula over lists gives a list, which `numbers` reads; the number returned for it is NaN.
        """
        name, node = parser.parse_definition(formula)
        if meaning:
            self.describe(name, meaning)
        node, shown, stated = self._bound(node), _unit(unit), stated_units(empirical)
        if not tree.names_in(node):
            node = tree.rebuilt(node, self._as_kept)
        if functions.lists_in(node):
            step = lists.worked(name, node, self.quantity, shown, stated, self.precision)
            if stated is None:
                self.review((functions.element(node, 0),), shown, name)
            assert isinstance(step, Tabulated)
            lists.record(self, step, again)
            return math.nan
        self.record_line(
            lambda values, figures: lists.line(name, node, values, shown, stated, figures),
            shown,
            is_empirical=stated is not None,
            again=again,
        )
        return self[name]

    def solve(
        self,
        equation: str,
        unknown: str | None = None,
        unit: str | None = None,
        *,
        call_it: str | None = None,
        between: Limits | None = None,
        empirical: Mapping[str, str] | None = None,
        again: bool = False,
    ) -> float:
        """Find the equation's one unknown. `call_it` gives the root another name, such as d_shear for d."""
        parsed = parser.parse_equation(equation)
        known = {*self.results, *self.defaults, *([unknown] if unknown else [])}
        sides = [lists.marked(lines.bound(side, known), self) for side in (parsed.left, parsed.right)]
        unknown = unknown or self._only_unknown(equation, sides)
        if unknown not in tree.names_in(*sides):
            raise SpecError(f"`{unknown}` is not in the equation `{equation}`.")
        name = call_it or unknown
        left, right = (tree.renamed(side, {unknown: name}) for side in sides)
        relation = Relation(left, "=", right)
        shown, stated = _unit(unit), stated_units(empirical)
        self.record_line(
            lambda values, figures: equations.solved(relation, name, values, shown, stated, between, figures),
            shown,
            is_empirical=stated is not None,
            again=again,
        )
        return self[name]

    def solve_together(
        self,
        equations: Sequence[str],
        unknowns: Sequence[str] = (),
        unit: str | None = None,
        *,
        between: Limits | None = None,
        empirical: Mapping[str, str] | None = None,
        again: bool = False,
    ) -> dict[str, float]:
        """Solve simultaneous equations. `unit` is for the unknowns of its kind, and `between` bounds the first."""
        parsed = map(parser.parse_equation, equations)
        system = [Relation(self._bound(one.left), "=", self._bound(one.right)) for one in parsed]
        unknowns = unknowns or simultaneous.unknowns_of(system, {*self.results, *self.defaults})
        simultaneous.solve(self, system, unknowns, _unit(unit), stated_units(empirical), between, again)
        return {name: self[name] for name in unknowns}

    def unknown_in(self, equation: str) -> str:
        parsed = parser.parse_equation(equation)
        return self._only_unknown(equation, [self._bound(parsed.left), self._bound(parsed.right)])

    def _only_unknown(self, equation: str, sides: Sequence[Node]) -> str:
        unknowns = [name for name in tree.names_in(*sides) if name not in self and name not in self.defaults]
        if not unknowns:
            raise SpecError(f"`{equation}` has no unknown: all its values are known. Use `check`, or leave one out.")
        if len(unknowns) > 1:
            raise SpecError(f"`{equation}` has the unknowns {listed(unknowns)}. Give or find all but one of them.")
        return unknowns[0]

    def govern(
        self,
        name: str,
        way: Literal["min", "max"],
        among: Mapping[str, str],
        *,
        outcome: str | None = None,
        again: bool = False,
    ) -> float:
        """Take the minimum or maximum of results, given as {name: label}. `outcome` is set to the winner's label."""
        nodes = tuple(Symbol(candidate) for candidate in among)
        formula = Call(way, nodes) if len(nodes) > 1 else nodes[0]
        step = lines.worked(name, formula, self.quantity, None, None, self.precision)
        label = among[tree.names_in(step.governs or formula)[0]]
        self.record(Govern(**vars(step), label=label), {name: step.value}, again)
        if outcome:
            self.results[outcome] = Result(label)
        return self[name]

    def compute(self, formula: str, unit: str | None = None, **extra: Quantity) -> Quantity:
        """A formula's value as it would print, for a cell of a table. Records nothing."""
        node = self._bound(parser.parse_expression(formula))
        return lines.worked("", node, self._with(extra), _unit(unit), None, self.precision).value

    def _with(self, extra: Mapping[str, Quantity]) -> lines.Values:
        return lambda name: self.in_use(extra[name]) if name in extra else self.quantity(name)

    def _as_kept(self, node: Node) -> Node:
        return Measured(self.kept_quantity("", node.quantity)) if isinstance(node, Measured) else node

    def _bound(self, node: Node) -> Node:
        return lists.marked(lines.bound(node, self.results.keys() | self.defaults.keys()), self)


def _unit(text: str | None) -> Unit | None:
    return None if text is None else read_unit(text)


def stated_units(empirical: Mapping[str, str] | None) -> dict[str, Unit] | None:
    return None if empirical is None else {name: read_unit(text) for name, text in empirical.items()}
