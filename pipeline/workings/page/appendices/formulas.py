"""A formula sheet for each chapter, of the formulas that its solutions use."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from workings.engine import tree
from workings.engine.steps import Heading, Let, Solve, Text
from workings.engine.tree import Relation, Symbol
from workings.notation.formulas import formula_latex
from workings.page.parts import PrintedQuestion
from workings.prose.blocks import Inlines, Maths
from workings.prose.reader import read_line
from workings.solving.solved import SolvedQuestion

# In ems: what fits beside a formula's name.
_WIDEST = 27.0


@dataclass(frozen=True)
class Formula:
    name: Inlines
    maths: Maths


@dataclass(frozen=True)
class Topic:
    entry: PrintedQuestion
    formulas: tuple[Formula, ...]


def formula_sheet(problems: Iterable[tuple[PrintedQuestion, SolvedQuestion]]) -> tuple[Topic, ...]:
    """Each formula once, under the first problem to use it, since that problem says when it holds."""
    topics, seen = [], set[Maths]()
    for entry, solved in problems:
        new = {formula.maths: formula for formula in _formulas(solved) if formula.maths not in seen}
        seen.update(new)
        topics += [Topic(entry, tuple(new.values()))] * bool(new)
    return tuple(topics)


def _formulas(solved: SolvedQuestion) -> Iterator[Formula]:
    solution, heading = solved.solution, Text("")
    for step in solution.steps:
        if isinstance(step, Heading):
            heading = step.title
        elif isinstance(step, Let | Solve) and _is_worth_learning(step):
            relation = step.equation if isinstance(step, Solve) else Relation(Symbol(step.name), "=", step.formula)
            meaning = solution.meanings.get(step.name)
            name = Text(meaning) if meaning and (isinstance(step, Let) or not heading.source) else heading
            latex = formula_latex(relation, solution.symbols, widest=_WIDEST)
            yield Formula(read_line(name, solution.symbols, solution.meanings), Maths(latex))


def _is_worth_learning(step: Let | Solve) -> bool:
    """Not a copy, or arithmetic on numbers alone."""
    if isinstance(step, Solve):
        return True
    return bool(tree.children(step.formula) and tree.names_in(step.formula))
