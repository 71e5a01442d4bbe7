"""The Sheet: the verbs with which procedures and own steps write a solution."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Literal

from workings.engine import (
    equations,
    functions,
    interpolation,
    lines,
    lists,
    parser,
    simultaneous,
    sizes,
    standard_sizes,
    tree,
    typed_units,
    units,
)
from workings.engine.datatable import DataTable, Row
from workings.engine.equations import Limits
from workings.engine.numbers import Direction
from workings.engine.steps import (
    Check,
    Figure,
    Govern,
    Heading,
    LookUp,
    Note,
    Omissible,
    Result,
    State,
    Table,
    Tabulated,
    Text,
)
from workings.engine.tree import Call, Measured, Node, Relation, Symbol
from workings.engine.unit_reader import read_unit
from workings.engine.units import Quantity, Unit, Value
from workings.engine.worked_ledger import WorkedLedger
from workings.errors import SpecError, listed

Words = str | Text
PLACEHOLDER = re.compile(r"\{\{\s*+([^{}\s]*+)\s*+\}\}")


class Sheet(WorkedLedger):
    """Each verb records a step. Those that find a number return it, in working units, as printed."""

    def text(self, words: Words, **extra: Value) -> Text:
        """Fix the placeholders in `words` at their present values, or at those of `extra`."""
        text = Text(words, extra, has_formulas=True) if isinstance(words, str) else words
        names = [name for name in PLACEHOLDER.findall(text.source) if name in self or name in self.defaults]
        return replace(text, values={**{name: self.value(name) for name in names}, **text.values}) if names else text

    def _optional(self, words: Words | None) -> Text | None:
        return self.text(words) if words else None

    def heading(self, title: Words) -> None:
        self.steps.append(Heading(self.text(title)))

    @contextmanager
    def section(self, title: Words) -> Iterator[None]:
        """A heading that vanishes if nothing is written under it."""
        self.heading(title)
        heading = self.steps[-1]
        yield
        if self.steps[-1] is heading:
            self.steps.pop()

    def note(self, words: Words) -> None:
        self.steps.append(Note(self.text(words)))

    @contextmanager
    def unless_asked(self) -> Iterator[None]:
        """The steps within print only if one of them is asked for, is needed by a printed line, or fails."""
        start = len(self.steps)
        yield
        self.steps[start:] = [
            replace(step, aside=step.aside or start + 1) if isinstance(step, Omissible) else step
            for step in self.steps[start:]
        ]

    @contextmanager
    def figures(self, count: int | None) -> Iterator[None]:
        """The results within carry at least so many significant figures."""
        usual, self.precision = self.precision, max(self.precision, count or 0)
        try:
            yield
        finally:
            self.precision = usual

    def with_sense(self, *names: str, words: tuple[str, str] = ("tensile", "compressive")) -> None:
        """Show these results by their size, and the first word if positive or the second if negative."""
        for name in names:
            self.meanings[f"{name}:+"], self.meanings[f"{name}:-"] = words

    def assume(self, name: str, value: Value, why: Words | None = None) -> None:
        self.record_assumption(name, value, self._optional(why))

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
        node, shown, stated = self._bound(node), _unit(unit), _units(empirical)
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
        shown, stated = _unit(unit), _units(empirical)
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
        simultaneous.solve(self, system, unknowns, _unit(unit), _units(empirical), between, again)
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

    def size(
        self,
        name: str,
        way: Direction = "up",
        *,
        standard: DataTable | None = None,
        at_least: float | None = None,
        at_most: float | None = None,
        why: Words | None = None,
    ) -> float:
        """Round a result as the problem's settings ask: to `round_to`, to a standard size, or else to a whole number.

        `standard` lists the sizes in which the part is made, in its first column of lengths.
        """
        current = self.results[name].calculated or self.value(name) if name in self else self.value(name)
        to: float | Quantity = 1
        table = None
        if isinstance(current, Quantity) and current.unit.dimension == units.MM.dimension:
            is_asked = "round_to" in self or ("round_to" in self.defaults and self.defaults["round_to"].printed)
            if self.conventions.standard_sizes and not is_asked:
                to, table = standard_sizes.rule(self.in_use(current), way, standard, at_least, at_most)
            elif isinstance(step := self.peek("round_to"), Quantity) and step.unit.dimension == units.MM.dimension:
                to = self.quantity("round_to")
        return self.adopt(name, to=to, way=way, table=table, at_least=at_least, at_most=at_most, why=why)

    def adopt(
        self,
        name: str,
        *,
        to: float | Quantity = 1,
        way: Direction = "up",
        table: DataTable | None = None,
        column: str | None = None,
        also: Mapping[str, str] | None = None,
        at_least: float | None = None,
        at_most: float | None = None,
        why: Words | None = None,
    ) -> float:
        """Round a result to a multiple of `to`, or to a size in `table`: "18.97 mm, say 19 mm".

        `also` takes {name: column} from the chosen row. No size is rounded past `at_most`, unless `at_least`
        demands it. A given, or a student's value, is left as it is; the teacher's `adopt:` replaces the rounding.
        """
        current = self.results[name].value if name in self else self.quantity(name)
        if not isinstance(current, Quantity):
            raise SpecError(f"`{name}` is not a number, so it cannot be rounded.")
        if table:
            column = column or sizes.size_column(table, current)
        if name not in self.givens and name not in self.overrides:
            calculated = self.results[name].calculated or current
            if self.conventions.typed_units:
                to, at_least, at_most = typed_units.rounding(self.in_use(calculated), to, at_least, at_most)
            rule = sizes.Rule(to, way, table, column, at_least, at_most)
            if name in self.adoptions:
                step = sizes.teachers_choice(name, calculated, self.read_like(calculated, self.adoptions[name]), rule)
                self.warnings += [sizes.warning(step)] if step.unsafe else []
            else:
                step = replace(sizes.by_rule(name, calculated, rule), reason=self._optional(why))
            self.record_adoption(replace(step, limits=(at_least, at_most), way=way))
        if table and column and also:
            row = table.row_with(column, self.quantity(name).to(table.columns[column]).number)
            if row:
                self.look_up(table, row, also, again=True)
        return self[name]

    def look_up(
        self, table: DataTable, row: Row, take: Mapping[str, str], why: Words | None = None, *, again: bool = False
    ) -> None:
        """Take {name: column} from a row. `why` goes into the sentence "From IS 1570, ..., take"."""
        values = {name: table.value(row, column) for name, column in take.items()}
        self.record(LookUp(table, tuple(values.items()), self._optional(why)), values, again)

    def interpolate(
        self,
        table: DataTable,
        at: Mapping[str, str | Quantity],
        take: Mapping[str, str],
        why: Words | None = None,
        *,
        rows: Sequence[Row] | None = None,
        again: bool = False,
    ) -> None:
        """Take {name: column} between the table's rows, or those in `rows`. `at` is {column: formula or value}."""
        among = table.rows if rows is None else rows
        for step in interpolation.read(self, self.compute, table, among, at, take, self._optional(why)):
            self.record(step, dict(step.values) if isinstance(step, LookUp) else {step.name: step.value}, again)

    def state(self, name: str, value: Quantity | str, why: Words | None = None, *, again: bool = False) -> None:
        """Record a result that has no line of arithmetic of its own."""
        self.record(State(name, value, self._optional(why)), {name: value}, again)

    def check(
        self,
        comparison: str,
        *,
        caution: bool = False,
        trial: bool = False,
        if_not: Words | None = None,
        verdict: tuple[Words, Words] | None = None,
        empirical: Mapping[str, str] | None = None,
        limit: bool = False,
    ) -> bool:
        """Print a comparison with its verdict, and `if_not` should it fail.

        A failed `caution` leaves the design standing, and is repeated with the answer. A failed `trial` is put right
        by later steps. `verdict` is (if true, if false), for what is no matter of safety; it never warns. A
        `limit` is such a check that a sound design must still meet, so a variant that fails it is drawn again.
        """
        checks = self.comparisons(comparison, self._as_bare_numbers(comparison, empirical))
        for check in checks:
            if empirical is None:
                self.review((check.left.formula, check.right.formula))
            remark = None if check.passed else self._optional(if_not)
            own = self.text(verdict[0] if check.passed else verdict[1]) if verdict else None
            step = replace(check, caution=caution, trial=trial, remark=remark, own_verdict=own, is_limit=limit)
            self.steps.append(step)
            if step.is_failure:
                self.warnings.append(f"not safe: {lines.check_text(check)}.")
        return all(check.passed for check in checks)

    def holds(self, comparison: str, **extra: Quantity) -> bool:
        """Whether a check would pass. Records nothing."""
        return all(check.passed for check in self.comparisons(comparison, extra))

    def holds_exactly(self, comparison: str) -> bool:
        """Whether it is true with no allowance for rounding, as the condition of a branch must be."""
        with self.figures(10):
            return all(check.passed and not check.close for check in self.comparisons(comparison))

    def compare(self, comparison: str, verdict: Words = "") -> None:
        """Print a comparison on which a branch turns, with as many figures as it takes to tell its sides apart."""
        with self.figures(10):
            exact = [check.passed and not check.close for check in self.comparisons(comparison)]
        for figures in range(self.precision, 11):
            with self.figures(figures):
                checks = self.comparisons(comparison)
            if [check.passed and not check.close for check in checks] == exact:
                break
        for check, holds in zip(checks, exact, strict=True):
            words = verdict if check is checks[-1] else ""
            self.steps.append(replace(check, passed=holds, close=False, own_verdict=self.text(words), decides=True))

    def _as_bare_numbers(self, comparison: str, empirical: Mapping[str, str] | None) -> dict[str, Quantity]:
        """The values of an empirical comparison, each as the number that it is in its stated unit."""
        if empirical is None:
            return {}
        used = tree.names_in(*map(self._bound, parser.parse_chain(comparison)[0]))
        taken = lines.empirical_values(used, self.quantity, _units(empirical) or {}, units.ONE)
        return {name: value if value.unit.is_angle else Quantity(value.number) for name, value in taken.items()}

    def comparisons(self, comparison: str, extra: Mapping[str, Quantity] | None = None) -> list[Check]:
        """The record of each link of a comparison, none of which is put on the sheet."""
        values, checks = self._with(extra or {}), []
        for one in parser.parse_relations(comparison):
            sides = (self._bound(one.left), self._bound(one.right))
            relation = Relation(sides[0], one.operator, sides[1])
            if self.has_own_formulas and not extra:
                self.carry_for(sides)
            check = lines.compared(relation, values, self.precision)
            checks.append(lines.in_per_cent(check) if any(map(self._is_percentage, sides)) else check)
        return checks

    def _is_percentage(self, node: Node) -> bool:
        value = self.peek(node.name) if isinstance(node, Symbol) else getattr(node, "quantity", None)
        return isinstance(value, Quantity) and value.unit == units.PERCENT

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

    def table(
        self, headings: Iterable[Words], rows: Iterable[Iterable[Words | Quantity | float]], marked: Iterable[int] = ()
    ) -> None:
        """A table of working. `marked` rows, counted from 0, are set off as those that govern."""
        cells = tuple(tuple(self.text(cell) if isinstance(cell, str) else cell for cell in row) for row in rows)
        self.steps.append(Table(tuple(map(self.text, headings)), cells, tuple(marked)))

    def summary(self, *names: str) -> None:
        """A design's dimensions, of which the page lists those that were found but are not boxed."""
        names = tuple(name for name in names if name in self)
        rows = tuple(
            (
                self.text(self.meanings.get(name, name)),
                self.text("" if isinstance(self.value(name), str) else f"`{name}`"),
                self.text(f"{{{{ {name} }}}}"),
            )
            for name in names
        )
        self.steps.append(Table(tuple(map(Text, ("Dimension", "Symbol", "Size"))), rows, summarises=names))

    def figure(self, drawing: str, *, states: Iterable[str] | None = None, **extra: Value | float) -> None:
        """Draw from the values so far, and `extra`. The drawing prints ahead of the working.

        With `states`, the figure goes with the question, and labels just those of the names that were given.
        """
        self.steps.append(self._drawn(drawing, states, extra))

    def diagram(self, drawing: str, **extra: Value | float) -> None:
        """A figure that is itself a result, such as a bending moment diagram. It prints where it stands."""
        self.steps.append(replace(self._drawn(drawing, None, extra), in_place=True))

    def _drawn(self, drawing: str, states: Iterable[str] | None, extra: Mapping[str, Value | float]) -> Figure:
        values = {name: default.value for name, default in self.defaults.items()}
        values |= {name: result.value for name, result in self.results.items()}
        values |= {name: Quantity(v) if type(v) in (int, float) else v for name, v in extra.items()}  # type: ignore[misc,arg-type]
        stated = tuple(name for name in states or () if name in self.givens)
        return Figure(drawing, values, dict(self.symbols), states is not None, stated)


def _unit(text: str | None) -> Unit | None:
    return None if text is None else read_unit(text)


def _units(empirical: Mapping[str, str] | None) -> dict[str, Unit] | None:
    return None if empirical is None else {name: read_unit(text) for name, text in empirical.items()}
