"""The steps that take several parts to show: branches and sums, trials, elimination, lists and interpolation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from workings.engine import tree
from workings.engine.long_steps import Interpolated, Shown, StagedLet, StagedSolve, Trials
from workings.engine.steps import Check, Let, Side, Step, Tabulated, Text
from workings.engine.text import formula_text
from workings.engine.tree import Call, Node, Number, Relation
from workings.engine.units import Quantity, Unit
from workings.notation.symbols import number_latex, quantity_latex
from workings.page import look_ups, tables
from workings.page.equations import EQUALS, Equations, continued, in_series
from workings.page.parts import Equation, Part, Prose, Row
from workings.prose.blocks import Grid, Inlines, Maths, Paragraph, Words

LONG_STEPS = (StagedLet, StagedSolve, Tabulated, Interpolated)
_MOST_COLUMNS = 7
_ROUNDED = {"floor": "rounded down", "ceil": "rounded up"}


def parts(step: Step, sequels: Sequence[Step], equations: Equations) -> list[Part]:
    match step:
        case StagedLet():
            return _staged(step, equations)
        case StagedSolve():
            return _solved(step, equations)
        case Interpolated():
            return _interpolated(step, equations)
    return _tabulated([one for one in (step, *sequels) if isinstance(one, Tabulated)], equations)


def shares_table(earlier: Sequence[Step], following: Step) -> bool:
    """Whether a formula over lists can add its column to the table of those just before it."""
    before = [step for step in earlier if isinstance(step, Tabulated)]
    if not (isinstance(earlier[0], Tabulated) and isinstance(following, Tabulated)):
        return False
    columns = _columns(before)
    is_related = any(name in columns for name, _ in following.columns) and following.name not in columns
    return is_related and len(_columns([*before, following])) <= _MOST_COLUMNS


def _sentence(words: Inlines) -> Prose:
    return Prose(Paragraph(words))


def _staged(step: StagedLet, equations: Equations) -> list[Part]:
    reasons = _reasons(step.comparisons, equations)
    since = [_sentence((Words("Since "), *in_series(reasons), Words(":")))] if reasons else []
    formula = step.branch if reasons else step.formula
    line = step.collapsed if step.totals else step.substituted
    if formula_text(line) == formula_text(step.collapsed) or isinstance(step.collapsed, Number):
        equation = equations.let(replace(step, formula=formula, substituted=line))
    else:
        equation = equations.let(replace(step, formula=line, substituted=step.collapsed))
        if tree.names_in(formula):
            equation = replace(equation, rows=(Row(EQUALS, equations.maths(formula)), *equation.rows))
    if isinstance(formula, Call) and formula.function in _ROUNDED:
        equation = continued(equation, remark=(Words(_ROUNDED[formula.function]),))
    return [*since, *(_total(total, equations) for total in step.totals), equation]


def _reasons(comparisons: Sequence[Check], equations: Equations) -> list[Inlines]:
    """a < x and x < b run together, as a < x < b."""
    reasons: list[str] = []
    for index, check in enumerate(comparisons):
        runs_on = index > 0 and comparisons[index - 1].right == check.left
        start = reasons.pop() if runs_on else equations.side(check.left)
        reasons.append(start + equations.comparison(check))
    return [(Maths(reason),) for reason in reasons]


def _total(total: Side, equations: Equations) -> Equation:
    start = equations.relation(Relation(total.formula, "=", total.substituted or total.formula))
    if start.left is None and total.substituted:
        rows = (Row(None, equations.maths(total.formula)), Row(EQUALS, equations.maths(total.substituted)))
        start = replace(start, rows=rows)
    return replace(start, rows=(*start.rows, Row(EQUALS, Maths(quantity_latex(total.value)))))


def _solved(step: StagedSolve, equations: Equations) -> list[Part]:
    found: list[Part] = []
    for line in step.working:
        if isinstance(line, Text):
            found.append(_sentence(equations.words(line)))
        elif isinstance(line, Shown):
            before = found[-1] if found else None
            if not step.system:
                found.append(equations.relation(line.relation))
            elif isinstance(before, Equation) and before.leads_on:
                found[-1] = _next_form(before.rows, line, equations)
            else:
                found.append(_next_form((), line, equations))
        else:
            # With the table and its result, the equations would be too deep a block to keep on one page.
            found = [replace(one, leads_on=False) if isinstance(one, Equation) else one for one in found]
            found += [_sentence((Words("By trial:"),)), Prose(_trials(line, equations))]
    line_of_result = step.substituted or Number(step.value.number)
    result = equations.worked(step.name, line_of_result, line_of_result, step.value)
    is_untried = not (step.system or any(isinstance(line, Trials) for line in step.working))
    return [*found, continued(result, remark=(Words("by trial"),)) if is_untried else result]


def _next_form(before: tuple[Row, ...], line: Shown, equations: Equations) -> Equation:
    """The forms of one equation stand one under another, flush left, and its number closes them."""
    latex = equations.maths(line.relation).latex
    number = (Words(f"\u00a0\u00a0…\u00a0({line.number})"),) if line.number else ()
    row = Row(None, Maths(rf"\Rightarrow\ {latex}" if before else latex), number)
    return Equation(None, (*before, row), leads_on=not line.number)


def _trials(trials: Trials, equations: Equations) -> Grid:
    """A side that is 0 needs no column."""
    sides = {"LHS": trials.equation.left, "RHS": trials.equation.right}
    kept = {index: title for index, (title, side) in enumerate(sides.items()) if side != Number(0)}
    tried = _heading(trials.name, trials.rows[0][0].unit, equations)
    headings = ((Words("Trial"),), tried, *((Words(title),) for title in kept.values()))
    rows = tuple(
        tuple(map(_number, (count + 1, value.number, *(found[index] for index in kept))))
        for count, (value, *found) in enumerate(trials.rows)
    )
    return Grid(headings, rows, ("center",) + ("right",) * (1 + len(kept)), marked_rows=(len(rows) - 1,))


def _heading(name: str, unit: Unit, equations: Equations) -> Inlines:
    return (equations.symbol(name), Words(f" ({unit.readable})")) if unit.text else (equations.symbol(name),)


def _number(number: float) -> Inlines:
    return (Maths(number_latex(number)),)


def _columns(steps: Sequence[Tabulated]) -> dict[str, tuple[Quantity, ...]]:
    found = {step.name: step.value for step in steps}
    return {name: items for step in steps for name, items in step.columns if name not in found} | found


def _tabulated(steps: Sequence[Tabulated], equations: Equations) -> list[Part]:
    """Each formula is worked once, for a row that shows something, and then the table has every row."""
    count = len(steps[0].rows)
    sample = max(range(count), key=lambda i: sum(_shows_something(step.rows[i]) for step in steps))
    found = [part for step in steps for part in _sample(step, sample, equations)]
    columns = _columns(steps)
    headings = ((Words("No."),), *(_heading(name, items[0].unit, equations) for name, items in columns.items()))
    rows = tuple((_number(i + 1), *(_number(items[i].number) for items in columns.values())) for i in range(count))
    return [*found, Prose(Grid(headings, rows, ("center",) + ("right",) * len(columns)))]


def _shows_something(row: Let) -> bool:
    return row.value.number != 0 and not isinstance(row.substituted, Number)


def _sample(step: Tabulated, index: int, equations: Equations) -> list[Part]:
    row = step.rows[index]
    totals = row.totals if isinstance(row, StagedLet) else ()
    line: Node = row.collapsed if isinstance(row, StagedLet) and totals else row.substituted
    worked = [] if isinstance(line, Number) else [equations.maths(line).latex]
    result = Maths(" = ".join([*worked, quantity_latex(row.value)]))
    rows = (
        Row(EQUALS, equations.maths(step.formula), remark=equations.units_of(row) if row.empirical else ()),
        Row(EQUALS, result, remark=(Words(f"for No.\u00a0{index + 1}"),)),
    )
    return [*(_total(total, equations) for total in totals), Equation(equations.symbol(step.name), rows)]


def _interpolated(step: Interpolated, equations: Equations) -> list[Part]:
    found: list[Part] = []
    if step.excerpt:
        at = in_series([_column_at(column, value) for column, value in step.at.items()])
        reason = (*equations.words(step.reason), Words(", ")) if step.reason else ()
        opening = look_ups.opening(step.table, equations)
        found.append(_sentence((*opening, *reason, Words("interpolate at "), *at, Words(":"))))
        found.append(Prose(tables.grid(step.excerpt)))
    for one in step.first:
        equation = equations.worked(step.name, one.line, one.line, one.value)
        found += [_sentence((Words("At "), *_column_at(one.column, one.held), Words(":"))), equation]
    if step.first:
        found.append(_sentence((Words("At "), *_column_at(*next(iter(step.at.items()))), Words(":"))))
    return [*found, equations.let(step)]


def _column_at(column: str, value: Quantity) -> Inlines:
    name = tables.column_name(column)
    if isinstance(name, Maths):
        return (Maths(f"{name.latex} = {quantity_latex(value)}"),)
    return (name, Words(" "), Maths(quantity_latex(value)))
