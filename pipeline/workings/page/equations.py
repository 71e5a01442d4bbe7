"""The lines of a step: formula, substitution and result, with what is said after them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from workings.engine import algebra, asides, numbers, tree
from workings.engine.names import lowered
from workings.engine.steps import Adopt, Check, Govern, Let, Override, Side, Solution, Solve, Tabulated, Text
from workings.engine.tree import Call, Node, Number, Relation, Sum, Symbol
from workings.engine.units import Quantity, Value
from workings.errors import joined
from workings.notation.formulas import OPERATORS, formula_box
from workings.notation.symbols import quantity_latex, symbol_latex
from workings.notation.values import value_latex
from workings.page.parts import Equation, Row
from workings.prose.blocks import Inline, Inlines, Maths, Styled, Words
from workings.prose.reader import read_line

EQUALS = Maths("=")
# In ems: the most that fits left of the equals sign.
_WIDEST_LEFT = 6.0
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}
_STRICT = {"<=": "<", ">=": ">"}


def strong(text: str) -> Styled:
    return Styled("strong", (Words(text),))


def in_series(items: Sequence[Inlines], between: str = ", ", last: str = " and ") -> Inlines:
    parts: list[Inline] = []
    for index, item in enumerate(items):
        if index:
            parts.append(Words(last if index == len(items) - 1 else between))
        parts += item
    return tuple(parts)


@dataclass(frozen=True)
class Equations:
    solution: Solution

    def words(self, text: Text | None) -> Inlines:
        return read_line(text, self.solution.symbols, self.solution.meanings) if text else ()

    def maths(self, node: Node | Relation, *, inline: bool = False) -> Maths:
        return Maths(formula_box(node, self.solution.symbols, inline=inline).latex)

    def row(self, node: Node) -> Row:
        return Row(EQUALS, self.maths(node))

    def symbol(self, name: str) -> Maths:
        return Maths(symbol_latex(name, self.solution.symbols))

    def meaning(self, name: str) -> Inlines:
        """What a name stands for, as it reads inside a sentence."""
        meaning = self.solution.meanings.get(name)
        return self.words(Text(lowered(meaning))) if meaning else ()

    def sense(self, name: str, value: Quantity) -> Inlines:
        """The word in brackets after a result that is shown by its size and sense."""
        word = self.solution.meanings.get(f"{name}:{'-' if value.number < 0 else '+'}")
        return (Words(f" ({word})"),) if word and value.number else ()

    def result(self, name: str, value: Quantity) -> str:
        """With its working value too, where later lines will substitute that."""
        is_kept = value.keeps_unit or value.unit.text == "%"
        also = not is_kept and value.working.number != value.number and name in self.names_substituted
        return quantity_latex(value) + (f" = {quantity_latex(value.working)}" if also else "")

    def worked(self, name: str, formula: Node, line: Node, value: Quantity) -> Equation:
        symbol, line = self.symbol(name), _without_bars(line)
        nodes = [formula] if formula != line and self._says_more(formula, symbol) else []
        nodes += [] if isinstance(line, Number) else [line]
        rows = (*map(self.row, nodes), _row(self.result(name, value)))
        sense = self.sense(name, value)
        if sense and value.number < 0:
            sense = (Words(", that is "), Maths(quantity_latex(Quantity(-value.number, value.unit))), *sense)
        return continued(Equation(symbol, rows), sense)

    def _says_more(self, formula: Node, symbol: Maths) -> bool:
        """A symbol such as (ZN/p) may be its own formula."""
        return isinstance(formula, Symbol) or _bare(self.maths(formula, inline=True)) != _bare(symbol)

    @cached_property
    def names_substituted(self) -> set[str]:
        found = set[str]()
        for step in self.solution.steps:
            if isinstance(step, Let | Tabulated):
                found.update(tree.names_in(step.formula))
            elif isinstance(step, Solve):
                found.update(set(tree.names_in(step.equation.left, step.equation.right)) - {step.name})
        return found

    def let(self, step: Let) -> Equation:
        equation = self.worked(step.name, step.formula, step.substituted, step.value)
        if step.empirical:
            equation = continued(equation, remark=self.units_of(step))
        if isinstance(step, Govern) and step.governs:
            return continued(equation, remark=(*self.words(Text(step.label, has_formulas=True)), Words(" governs")))
        if step.governs:
            return continued(equation, remark=(self.maths(step.governs, inline=True), Words(" governs")))
        return equation

    def choice(self, step: Let, size: Adopt | None) -> Inlines:
        """The minimum of P_t, P_s and P_c is 119 320 N (tearing). `size` is its rounding."""
        way = "minimum" if isinstance(step.formula, Call) and step.formula.function == "min" else "maximum"
        among = in_series([(self.maths(one),) for one in tree.children(step.formula)])
        symbol, value = self.symbol(step.name).latex, self.result(step.name, step.value)
        say: Inlines = ()
        if size and size.value != size.calculated:
            say = (Words(", take " if size.is_raised else ", say "), Maths(f"{symbol} = {quantity_latex(size.value)}"))
            say += (Words(" ("), *self.words(size.reason), Words(")")) if size.reason else ()
        elif size or step.name in self.names_used:
            value = f"{symbol} = {value}"
        if isinstance(step, Govern):
            winner = self.words(Text(step.label, has_formulas=True))
        else:
            winner = (self.maths(step.governs or step.formula), Words(" governs"))
        found = (Maths(value), Words(" ("), *winner, Words(")"), *say, Words("."))
        return (Words(f"The {way} of "), *among, Words(" is "), *found)

    @cached_property
    def names_used(self) -> set[str]:
        return {name for step in self.solution.steps for name in asides.names_used(step)}

    def units_of(self, step: Let) -> Inlines:
        by_unit: dict[str, list[str]] = {}
        for name, unit in step.empirical:
            by_unit.setdefault(unit.readable, []).append(f"`{name}`")
        stated = "; ".join(f"{joined(names)} in {unit}" for unit, names in by_unit.items())
        return self.words(Text(f"with {stated}", has_formulas=True))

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
        result = _row(self.result(step.name, step.value), _which_root(step))
        rows = (self.row(step.substituted), result) if step.substituted else (result,)
        return [*shown, Equation(self.symbol(step.name), rows)]

    def stated(self, name: str, value: Value) -> Equation:
        return Equation(self.symbol(name), (Row(EQUALS, Maths(value_latex(value))),))

    def adopt(self, step: Adopt, before: Equation | None) -> Equation:
        """`before` is the equation that has just found the value, if there is one."""
        equation = before or self.stated(step.name, step.calculated)
        size = Maths(quantity_latex(step.value))
        after: Inlines = (
            (Words(", take " if step.is_raised else ", say "), size) if step.value != step.calculated else ()
        )
        remark = self.words(step.reason)
        if step.by_teacher:
            after, remark = (Words("; adopt "), size), self.words(step.unsafe)
            after += (Words(": "), strong("not safe")) if step.unsafe else ()
        return continued(equation, after, remark)

    def override(self, step: Override, before: Equation | None) -> Equation:
        after = (Words("; "), strong("the student has "), Maths(value_latex(step.value)))
        return continued(before or self.stated(step.name, step.found), after)

    def side(self, side: Side, *, worked: bool = True) -> str:
        nodes = [side.formula if tree.names_in(side.formula) else None, _line_of(side) if worked else None]
        return " = ".join([*(self.maths(node).latex for node in nodes if node), quantity_latex(side.value)])

    def comparison(self, step: Check) -> str:
        """The sign that is really true, and what it is held against."""
        sign: str = step.operator if step.passed else _OPPOSITES[step.operator]
        if not step.passed and quantity_latex(step.left.value) != quantity_latex(step.right.value):
            sign = _STRICT.get(sign, sign)
        operator = OPERATORS[sign]
        return ("{} \\approx " if step.close else f"{{}} {operator} ") + self.side(step.right)

    def check(self, step: Check, before: Equation | None) -> Equation:
        verdict = Styled("strong", self.words(step.own_verdict)) if step.own_verdict else strong(step.verdict)
        after: Inlines = (Maths(self.comparison(step)),)
        if step.own_verdict is None or step.own_verdict.source:
            after += (Words(":\u00a0"), verdict)
        line = _line_of(step.left)
        if before is None and line is None and formula_box(step.left.formula, {}).width <= _WIDEST_LEFT:
            before = Equation(self.maths(step.left.formula), (Row(EQUALS, Maths(quantity_latex(step.left.value))),))
        elif before is None:
            rows = [self.row(line)] if line else []
            rows.append(_row(quantity_latex(step.left.value)))
            if formula_box(step.left.formula, self.solution.symbols).width <= _WIDEST_LEFT:
                before = Equation(self.maths(step.left.formula), tuple(rows))
            else:
                before = Equation(None, (Row(None, self.maths(step.left.formula)), *rows))
        return continued(before, after)


def is_choice(step: Let) -> bool:
    """Whether a line only picks the minimum or maximum of values that are on the page already."""
    if not (step.governs and isinstance(step.substituted, Call)):
        return False
    pairs = zip(tree.children(step.formula), step.substituted.arguments, strict=True)
    return all(isinstance(name, Symbol) and isinstance(number, Number) for name, number in pairs)


def continued(equation: Equation, after: Inlines = (), remark: Inlines = ()) -> Equation:
    """The equation with more said at the end of its last row."""
    last = equation.rows[-1]
    remarks = last.remark + ((Words("; "),) if last.remark and remark else ()) + remark
    return replace(equation, rows=(*equation.rows[:-1], replace(last, after=last.after + after, remark=remarks)))


def _which_root(step: Solve) -> Inlines:
    """Of x² + bx + c = 0. The roots differ in sign if c is negative; otherwise the sign before the radical tells."""
    if not (step.quadratic and step.substituted):
        return ()
    coefficients = algebra.coefficients(step.quadratic, step.name)
    b, c = coefficients.get(1, 0), coefficients.get(0, 0)
    if numbers.denoised(b * b) == numbers.denoised(4 * c):
        return (Words("the roots are equal"),)
    terms = (term for part in tree.walk(step.substituted) if isinstance(part, Sum) for term in part.terms)
    adds = any(sign > 0 and isinstance(term, Call) for sign, term in terms)
    upper, lower = ("positive", "negative") if c < 0 else ("larger", "smaller")
    return (Words(f"taking the {upper if adds else lower} root"),)


def _line_of(side: Side) -> Node | None:
    """The side with its numbers put in, if that leaves any arithmetic."""
    line = side.substituted and _without_bars(side.substituted)
    return None if isinstance(line, Number) else line


def _without_bars(line: Node) -> Node:
    """Nobody writes |-81.43| on the way to 81.43."""

    def size(part: Node) -> Node:
        match part:
            case Call("abs", (Number(value),)):
                return Number(abs(value))
        return part

    return tree.rebuilt(line, size)


def _row(value: str, remark: Inlines = ()) -> Row:
    return Row(EQUALS, Maths(value), remark=remark)


def _bare(maths: Maths) -> str:
    return re.sub(r"\\,|[\s{}()]", "", maths.latex)
