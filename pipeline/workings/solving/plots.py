"""A `plot` step to its figure: the curve, and the values that are worth a label."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations, pairwise

from workings.engine import curves, lines, names, numbers, parser, tree
from workings.engine.curves import Function, Piece
from workings.engine.sheet import Sheet
from workings.engine.steps import Figure, Text
from workings.engine.text import formula_text
from workings.engine.tree import Call, Node, Number
from workings.engine.units import Quantity, Unit, Value
from workings.errors import SpecError
from workings.solving.unrounded import loose_names, unrounded
from workings.spec.step_model import OwnStep

_RANGE = re.compile(r"\s*(\w+)\s+from\s+(.+?)\s+to\s+(.+)")
_MOST_SIDES = 4
# Results are carried as printed, so a moment that should close at zero misses by about this many last figures.
_LAST_FIGURES = 20


def plot(sheet: Sheet, step: OwnStep, caption: Text | None = None) -> None:
    span = _RANGE.fullmatch(" ".join((step.over or "").split()))
    if span is None:
        raise SpecError("`plot` needs its range, as in `over: x from 0 to L`.")
    (name, formula), variable = parser.parse_definition(step.plot or ""), names.spelt(span[1])
    formula = lines.bound(formula, {*sheet.results, variable})
    if variable not in tree.names_in(formula):
        raise SpecError(f"`{variable}` is not in the formula `{formula_text(formula)}`, so there is nothing to plot.")
    low, high, x_unit = _range(sheet, span[2], span[3])
    if low >= high:
        raise SpecError(f"the range `{step.over}` is empty. Put the smaller end first.")

    def value(text: str, x: float, unit: str | None = None) -> Quantity:
        return unrounded(sheet, text, {variable: Quantity(x, x_unit)}, unit)

    def switch(node: Node) -> Function:
        text = formula_text(node)

        def state(x: float) -> float:
            # A condition may have no value where its own branch is not taken.
            with suppress(SpecError):
                return value(text, x).number
            return -math.inf

        return state

    whole = formula_text(formula)
    y_unit = value(whole, (low + high) / 2, step.unit).unit
    switches = [switch(node) for node in _switches(formula, variable, sheet)]
    pieces = curves.pieces(lambda x: _in(value(whole, x, step.unit), y_unit), switches, low, high)
    sheet.note(_described(name, formula))
    points = [point for piece in pieces for point in piece.points]
    data: dict[str, Value] = {
        "x_name": variable,
        "y_name": name,
        "x": tuple(Quantity(x, x_unit) for x, _ in points),
        "y": tuple(Quantity(y, y_unit) for _, y in points),
    }
    data |= _features(pieces, sheet.precision)
    sheet.steps.append(Figure("plot", data, dict(sheet.symbols), caption=caption))


def _described(name: str, formula: Node) -> str:
    """A formula in pieces has a line for each."""
    cases = []
    while isinstance(formula, Call) and formula.function == "if":
        condition, value, formula = formula.arguments
        cases.append(f"- `{name} = {formula_text(value)}` for {_condition(condition)};\n")
    if not cases:
        return f"The graph shows `{name} = {formula_text(formula)}`."
    return f"The graph shows:\n{''.join(cases)}- `{name} = {formula_text(formula)}` for the rest."


def _condition(node: Node) -> str:
    if not (isinstance(node, Call) and node.function in tree.CONNECTIVES):
        return f"`{formula_text(node)}`"
    parts = (
        f"({_condition(one)})" if tree.calls(one, *tree.CONNECTIVES) else _condition(one) for one in node.arguments
    )
    return f" {node.function} ".join(parts)


def _range(sheet: Sheet, first: str, last: str) -> tuple[float, float, Unit]:
    # This refuses ends of two kinds.
    unrounded(sheet, f"max({first}, {last})", {})
    low, high = unrounded(sheet, first, {}), unrounded(sheet, last, {})
    unit = high.unit if high.unit.text else low.unit
    low, high = (
        end if end.unit.text else unrounded(sheet, text, {}, unit.text) for end, text in ((low, first), (high, last))
    )
    return low.to(unit).number, high.number, unit


def _in(value: Quantity, unit: Unit) -> float:
    return value.to(unit).number if value.unit.text else value.number


def _switches(formula: Node, variable: str, sheet: Sheet) -> Iterator[Node]:
    """Formulas that change their value just where the curve may jump or bend. One over a list counts its elements."""
    for call in dict.fromkeys(tree.calls(formula, *tree.COMPARISONS, *tree.WHOLE, "min", "max", "abs")):
        if variable not in tree.names_in(call) or tree.is_reduction(call):
            continue
        has_list = any(isinstance(sheet.peek(name), tuple) for name in loose_names(call) if name != variable)
        sides = (*call.arguments, Number(0)) if call.function == "abs" else call.arguments
        orders = [_order(*pair) for pair in combinations(sides[:_MOST_SIDES], 2)]
        for state in [call] if call.function in tree.WHOLE else orders:
            yield Call("sum", (state,)) if has_list else state


def _order(first: Node, second: Node) -> Node:
    """-1, 0 or 1. The break itself is a third state, so that each piece's limit is taken clear of it."""
    above = Call("if", (Call(">", (first, second)), Number(1), Number(0)))
    return Call("if", (Call("<", (first, second)), Number(-1), above))


def _features(pieces: list[Piece], figures: int) -> dict[str, Value]:
    """`marks` are the values to label, each as x, y and which side of a jump it is on; `stations` are their places."""
    ys = [y for piece in pieces for _, y in piece.points]
    length = pieces[-1].points[-1][0] - pieces[0].points[0][0]
    slack = max(map(abs, ys)) * min(_LAST_FIGURES * 10.0**-figures, 0.005)

    def shown(number: float, scale: float) -> Quantity:
        # A limit is taken a hair from its break, which must not tip the rounding.
        is_zero = abs(number) < 1e-8 * scale
        return Quantity(0.0 if is_zero else numbers.rounded(float(f"{number:.{figures + 3}g}"), figures))

    marks = [(*turn, 0) for piece in pieces for turn in piece.turns]
    ends = [(*pieces[0].points[0], 1), (*pieces[-1].points[-1], -1)]
    stations = [x for x, _, _ in marks]
    if len(pieces) == 1:
        marks += [end for end in ends if end[1] in (min(ys), max(ys)) and abs(end[1]) > 10 * slack]
    else:
        marks += ends
        for before, after in pairwise(pieces):
            (x, left), right = before.points[-1], after.points[0][1]
            marks += [(x, left, -1), (x, right, 1)] if abs(left - right) > slack else [(x, left, 0)]
        edges = [ends[0][0], *(piece.points[-1][0] for piece in pieces)]
        zeros = [x for piece in pieces for x in piece.zeros if all(abs(x - edge) > 0.005 * length for edge in edges)]
        stations += edges + zeros
    marks.sort(key=lambda mark: (mark[0], mark[2]))
    labelled = [(shown(x, length), shown(y, 0), Quantity(side)) for x, y, side in marks if abs(y) > slack]
    return {
        "marks": tuple(labelled),
        "stations": tuple(dict.fromkeys(shown(x, length) for x in sorted(stations))),
        "is_piecewise": len(pieces) > 1,
    }
