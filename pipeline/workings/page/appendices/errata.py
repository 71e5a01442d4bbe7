"""Where a printed key's answers differ from ours, and the first step at which they part."""

from __future__ import annotations

from dataclasses import dataclass

from workings.course.consequences import failures_with_published_size
from workings.engine.steps import Adopt, Check, Solution, Text
from workings.notation.values import is_numeric, value_latex
from workings.page.equations import Equations
from workings.page.parts import PrintedQuestion, Stage
from workings.page.published import both_values, likely_slip
from workings.prose.blocks import Grid, Inlines, Maths, Words
from workings.solving.solved import Context, Erratum, SolvedQuestion


@dataclass(frozen=True)
class Correction:
    entry: PrintedQuestion
    parting: Inlines
    values: Grid
    consequences: tuple[Inlines, ...]


def correction(solved: SolvedQuestion, entry: PrintedQuestion, context: Context) -> Correction:
    equations, first = Equations(solved.solution), solved.errata[0]
    stage = _stage_of(first, entry)
    where = (Words(f"step {stage.number}, “"), *stage.title, Words("”, ")) if stage and stage.number else ()
    parting = (
        Words("The two solutions first differ at "),
        *where,
        Words("in " if where else ""),
        equations.symbol(first.name),
        Words("."),
        *likely_slip(solved),
    )
    headings = tuple((Words(text),) for text in ("Result", "", "Published", "Correct"))
    rows = tuple(_row(erratum, equations) for erratum in solved.errata)
    again, failures = failures_with_published_size(solved, context)
    consequences = tuple(_consequence(step, again) for step in failures)
    return Correction(entry, parting, Grid(headings, rows, ("left", "left", "left", "left"), (0,)), consequences)


def _stage_of(erratum: Erratum, entry: PrintedQuestion) -> Stage | None:
    return next((stage for stage in entry.stages if erratum.name in stage.finds), None)


def _row(erratum: Erratum, equations: Equations) -> tuple[Inlines, ...]:
    result = equations.solution.results[erratum.name]
    meaning = equations.words(Text(equations.solution.meanings.get(erratum.name, "")))
    symbol = (equations.symbol(erratum.name),) if is_numeric(result.value) else ()
    return meaning, symbol, *both_values(erratum, equations.solution)


def _consequence(step: Check | Adopt, solution: Solution) -> Inlines:
    equations = Equations(solution)
    if isinstance(step, Adopt):
        size = Maths(f"{equations.symbol(step.name).latex} = {value_latex(step.value)}")
        return (Words("The published "), size, Words(" is not safe: "), *equations.words(step.unsafe), Words("."))
    left, right = step.left.value.number, step.right.value.number
    is_stress = step.left.value.unit.text == "N/mm^2"
    fault = "it is overstressed" if is_stress else f"it is {'above' if left > right else 'below'} its limit"
    by = f" by {abs(left / right - 1) * 100:.2g} %" if right else ""
    comparison = Maths(f"{equations.side(step.left, worked=False)} {equations.comparison(step)}")
    return (Words("The published size is not safe, since "), comparison, Words(f": {fault}{by}."))
