"""The lines of a step: formula, substitution and result, with what is said after them."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from workings.engine import tree
from workings.engine.steps import Adopt, Check, Govern, Let, Override, Side, Solution, Solve, Text
from workings.engine.tree import Call, Node, Number, Relation, Symbol
from workings.engine.units import Quantity, Value
from workings.errors import joined
from workings.notation.formulas import OPERATORS, formula_box
from workings.notation.symbols import quantity_latex, symbol_latex
from workings.notation.values import value_latex
from workings.page.parts import Equation, Row
from workings.prose.blocks import Inlines, Maths, Styled, Words
from workings.prose.reader import read_line

EQUALS = Maths("=")
# In ems: the most that fits left of the equals sign, and the longest working that is set on one line.
_WIDEST_LEFT, _ONE_LINE = 6.0, 16.0
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}


def strong(text: str) -> Styled:
    return Styled("strong", (Words(text),))


@dataclass(frozen=True)
class Equations:
    solution: Solution

    def words(self, text: Text | None) -> Inlines:
        return read_line(text, self.solution.symbols, self.solution.meanings) if text else ()

    def maths(self, node: Node | Relation, *, inline: bool = False) -> Maths:
        return Maths(formula_box(node, self.solution.symbols, inline=inline).latex)

    def symbol(self, name: str) -> Maths:
        return Maths(symbol_latex(name, self.solution.symbols))

    def result(self, name: str, value: Quantity) -> str:
        """With its working value too, where later lines will substitute that."""
        also = value.unit.text != "%" and value.working.number != value.number and name in self.names_substituted
        return quantity_latex(value) + (f" = {quantity_latex(value.working)}" if also else "")

    def worked(self, name: str, formula: Node, line: Node, value: Quantity) -> Equation:
        steps = [formula] * (formula != line) + [line] * (not isinstance(line, Number))
        boxes = [formula_box(node, self.solution.symbols) for node in steps]
        texts = [*(box.latex for box in boxes), self.result(name, value)]
        # Three rows of small fractions would take much height to say little.
        is_small = _size(formula) <= (4 if all(box.tall for box in boxes) else 3)
        is_short = is_small and sum(box.width for box in boxes) < _ONE_LINE
        return Equation(
            self.symbol(name), tuple(Row(EQUALS, Maths(t)) for t in ([" = ".join(texts)] if is_short else texts))
        )

    @cached_property
    def names_substituted(self) -> set[str]:
        found = set[str]()
        for step in self.solution.steps:
            if isinstance(step, Let):
                found.update(tree.names_in(step.formula))
            elif isinstance(step, Solve):
                found.update(set(tree.names_in(step.equation.left, step.equation.right)) - {step.name})
        return found

    def let(self, step: Let) -> Equation:
        equation = self.worked(step.name, step.formula, step.substituted, step.value)
        if step.empirical:
            rows = (replace(equation.rows[0], remark=self.units_of(step)), *equation.rows[1:])
            equation = replace(equation, rows=rows)
        if isinstance(step, Govern) and step.governs:
            return continued(equation, remark=(*self.words(Text(step.label, has_formulas=True)), Words(" governs")))
        if step.governs:
            return continued(equation, remark=(self.maths(step.governs, inline=True), Words(" governs")))
        return equation

    def units_of(self, step: Let) -> Inlines:
        by_unit: dict[str, list[str]] = {}
        for name, unit in step.empirical:
            by_unit.setdefault(unit.readable, []).append(f"`{name}`")
        stated = "; ".join(f"{joined(names)} in {unit}" for unit, names in by_unit.items())
        return self.words(Text(f"empirical, with {stated}", has_formulas=True))

    def relation(self, relation: Relation) -> Equation:
        if formula_box(relation.left, self.solution.symbols).width > _WIDEST_LEFT:
            return Equation(None, (Row(None, self.maths(relation)),), leads_on=True)
        return Equation(self.maths(relation.left), (Row(EQUALS, self.maths(relation.right)),), leads_on=True)

    def solve(self, step: Solve) -> list[Equation]:
        if step.formula is not None and step.substituted is not None:
            is_explicit = Symbol(step.name) in (step.equation.left, step.equation.right)
            worked = self.worked(step.name, step.formula, step.substituted, step.value)
            return [worked] if is_explicit else [self.relation(step.equation), worked]
        shown = [self.relation(one) for one in (step.equation, step.numeric, step.quadratic) if one]
        result = Maths(self.result(step.name, step.value))
        if step.substituted is None:
            return [*shown, Equation(self.symbol(step.name), (Row(EQUALS, result, remark=(Words("by trial"),)),))]
        root = Row(EQUALS, self.maths(step.substituted), remark=(Words("the root that fits"),))
        return [*shown, Equation(self.symbol(step.name), (root, Row(EQUALS, result)))]

    def stated(self, name: str, value: Value) -> Equation:
        return Equation(self.symbol(name), (Row(EQUALS, Maths(value_latex(value))),))

    def adopt(self, step: Adopt, before: Equation | None) -> Equation:
        """`before` is the equation that has just found the value, if there is one."""
        equation = before or self.stated(step.name, step.calculated)
        size = Maths(quantity_latex(step.value))
        after: Inlines = (Words(", say "), size) if step.value != step.calculated else ()
        remark = self.words(step.reason)
        if step.by_teacher:
            after, remark = (Words("; adopt "), size), self.words(step.unsafe)
            after += (Words(": "), strong("not safe")) * bool(step.unsafe)
        elif step.table:
            # The remark is in brackets already.
            title = re.sub(r" \((.*)\)$", r", \1", step.table.title)
            remark += (Words("; " * bool(remark) + "table: "), *self.words(Text(title)))
        return continued(equation, after, remark)

    def override(self, step: Override, before: Equation | None) -> Equation:
        after = (Words("; "), strong("the student has "), Maths(value_latex(step.value)))
        return continued(before or self.stated(step.name, step.found), after)

    def side(self, side: Side, *, worked: bool = True) -> str:
        nodes = [side.formula] * bool(tree.names_in(side.formula)) + [side.substituted] * worked
        return " = ".join([*(self.maths(node).latex for node in nodes if node), quantity_latex(side.value)])

    def comparison(self, step: Check) -> str:
        """The sign that is really true, and what it is held against."""
        operator = OPERATORS[step.operator if step.passed else _OPPOSITES[step.operator]]
        return ("{} \\approx " if step.close else f"{{}} {operator} ") + self.side(step.right)

    def check(self, step: Check, before: Equation | None) -> Equation:
        verdict = Styled("strong", self.words(step.own_verdict)) if step.own_verdict else strong(step.verdict)
        after = (Maths(self.comparison(step)), Words(":\u00a0"), verdict)
        if (
            before is None
            and step.left.substituted is None
            and formula_box(step.left.formula, {}).width <= _WIDEST_LEFT
        ):
            before = Equation(self.maths(step.left.formula), (Row(EQUALS, Maths(quantity_latex(step.left.value))),))
        elif before is None:
            rows = [Row(EQUALS, self.maths(step.left.substituted))] if step.left.substituted else []
            rows.append(Row(EQUALS, Maths(quantity_latex(step.left.value))))
            if formula_box(step.left.formula, self.solution.symbols).width <= _WIDEST_LEFT:
                before = Equation(self.maths(step.left.formula), tuple(rows))
            else:
                before = Equation(None, (Row(None, self.maths(step.left.formula)), *rows))
        return continued(before, after)


def continued(equation: Equation, after: Inlines = (), remark: Inlines = ()) -> Equation:
    """The equation with more said at the end of its last row."""
    last = equation.rows[-1]
    remarks = last.remark + (Words("; "),) * bool(last.remark and remark) + remark
    return replace(equation, rows=(*equation.rows[:-1], replace(last, after=last.after + after, remark=remarks)))


@lru_cache(maxsize=4096)
def _size(node: Node) -> int:
    """How many values and functions a formula has."""
    return sum(isinstance(part, Call) or not tree.children(part) for part in tree.walk(node))
