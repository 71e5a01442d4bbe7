"""What each step of a working is worth, beside the others, to an examiner who marks what was asked."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from workings.course.asked import Asked, asked_in
from workings.course.dependence import Dependence
from workings.engine import tree
from workings.engine.names import spelt
from workings.engine.steps import (
    Adopt,
    Check,
    Figure,
    Govern,
    Let,
    LookUp,
    Override,
    Solve,
    Step,
    Table,
    Tabulated,
    names_found,
)
from workings.engine.valuation import step_keys
from workings.solving.solved import SolvedQuestion
from workings.spec.step_model import all_steps

# The share of a problem's marks that its figures earn, where they are asked for.
_SKETCH, _DIAGRAMS = 0.2, 0.3


@dataclass(frozen=True)
class Worth:
    """A weight for each step, and the asked `figures` that have none, which take their share of the whole.

    `fallbacks` are other weights, to be tried in turn where a teacher leaves marks to steps that would earn nothing.
    """

    weights: Sequence[float]
    figures: Sequence[int]
    figures_share: float
    fallbacks: Sequence[Sequence[float]]

    def can_earn(self, index: int) -> bool:
        return index in self.figures or any(scale[index] for scale in (self.weights, *self.fallbacks))


def worth_of_steps(solved: SolvedQuestion) -> Worth:
    return solved.once(_worth_of_steps)


def _worth_of_steps(solved: SolvedQuestion) -> Worth:
    steps, asked = solved.solution.steps, asked_in(solved.statement.source)
    work = _work_of_steps(solved)
    printed = [0 if index in solved.unprinted else own for index, own in enumerate(work)]
    declared = _declared(solved, work)
    drawings = [i for i, step in enumerate(steps) if isinstance(step, Figure) and not step.in_question]
    figures = [i for i in drawings if i not in solved.unprinted] if asked.drawing or asked.design else []
    weights = _asked_weights(solved, asked, printed, declared)
    for index in drawings:
        weights[index] = declared.get(index, 0) if index in figures else 0
    if any(weights[index] for index in figures):
        figures = []
    is_spoken_of = re.search(r"\b(sketch|draw)\b", solved.statement.source, re.IGNORECASE)
    last_resort = [1 if is_spoken_of and index in drawings else own for index, own in enumerate(work)]
    share = _DIAGRAMS if asked.diagram else _SKETCH
    return Worth(weights, [index for index in figures if index not in declared], share, (printed, last_resort))


def _work_of_steps(solved: SolvedQuestion) -> list[float]:
    """How much each step takes of a student, whether or not it was asked."""
    steps = solved.solution.steps
    work = [_work(step, solved.answers) for step in steps]
    for index, step in enumerate(steps):
        if isinstance(step, LookUp) and isinstance(before := steps[index - 1], Adopt) and before.table is step.table:
            # Reading on along the row of a size just chosen is no new work.
            work[index] = 0
    return work


def _asked_weights(
    solved: SolvedQuestion, asked: Asked, work: Sequence[float], declared: dict[int, float]
) -> list[float]:
    steps, dependence = solved.solution.steps, Dependence(solved.solution)
    usual = [0 if _is_trivial(step, solved.answers) else work[i] for i, step in enumerate(steps)]
    weights = [declared.get(index, weight) for index, weight in enumerate(usual)]
    in_words = _named_in_words(solved, asked)
    to_answers = dependence.leading_to(_ends(solved, [*solved.answers, *in_words], dependence, declared, asked))
    to_checks = dependence.leading_to(_asked_checks(solved, asked, dependence, declared)) - to_answers

    # What a teacher asks for by name earns something, even where the procedure has no weight for it.
    for name in (*in_words, *(solved.answers if solved.question.find else ())):
        own = dependence.finders.get(name, [])
        if own and not any(weights[index] for index in own):
            weights[own[0]] = work[own[0]] / 2
    if asked.check and not any(weights[index] for index in to_checks):
        weights = [usual[index] if index in to_checks else weight for index, weight in enumerate(weights)]

    earning = (to_answers | to_checks) - solved.unprinted
    scale = weights if any(weights[index] for index in earning) else work
    return [weight if index in earning else 0 for index, weight in enumerate(scale)]


def _declared(solved: SolvedQuestion, work: Sequence[float]) -> dict[int, float]:
    """The weights that procedures give their steps, scaled so that each is worth its work beside other steps."""
    keys, declared = step_keys(solved.solution.steps), dict[int, float]()
    for valuation in solved.solution.valuations:
        own = {index: 0.0 for index, its in enumerate(keys) if any(key in valuation.weights for key in its)}
        for key, weight in valuation.weights.items():
            # A size that is found, rounded and enlarged earns its marks once, at the line with most in it.
            if places := [index for index in own if key in keys[index]]:
                own[max(places, key=lambda index: work[index])] += weight
        scale = (sum(work[index] for index in own) or 1) / (sum(own.values()) or 1)
        declared |= {index: weight * scale for index, weight in own.items()}
    return declared


def _named_in_words(solved: SolvedQuestion, asked: Asked) -> list[str]:
    """Results that the teacher's words ask for, though they are not boxed."""
    meanings = solved.solution.meanings
    return [
        name
        for name in (solved.solution.results if solved.question.question else ())
        if name not in solved.answers
        and meanings.get(name)
        # The plain test spares compiling a pattern for nearly every result.
        and meanings[name].lower() in asked.to_find
        and re.search(rf"(?:^|, | and )(?:the|its) {re.escape(meanings[name].lower())}\b", asked.to_find)
    ]


def _ends(
    solved: SolvedQuestion, names: Sequence[str], dependence: Dependence, declared: dict[int, float], asked: Asked
) -> set[int]:
    """The steps that reach what was asked."""
    solution, question = solved.solution, solved.question
    ends = set[int]()
    for name in names:
        if name in dependence.finders:
            ends.update(dependence.finders[name])
            continue
        # A mode of failure comes with the least strength. Of any other result with no line, nothing is known.
        value = solution.results[name].value
        choices = [i for i, step in enumerate(solution.steps) if isinstance(step, Govern) and step.label == value]
        ends.update(choices or dependence.loose_ends)
    if question.such_that:
        for name in re.findall(r"\w+", question.such_that):
            ends.update(dependence.finders.get(spelt(name), ()))
    if question.steps and not question.find:
        # A teacher's own step that nothing else uses is there because the question wants it.
        own_lines = " ".join(step.let or str(step.solve or "") for step, _ in all_steps(question.steps))
        written = set(re.findall(r"\w+", own_lines))
        ends.update(i for i in dependence.loose_ends if written.intersection(names_found(solution.steps[i])))
    if asked.design and not question.find:
        ends.update(i for i in dependence.loose_ends if declared.get(i))
    # A closing table leads to no later result, so only its weight can say that it counts.
    ends.update(i for i, key in enumerate(step_keys(solution.steps)) if key == ("table:",) and declared.get(i))
    return ends


def _asked_checks(
    solved: SolvedQuestion, asked: Asked, dependence: Dependence, declared: dict[int, float]
) -> list[int]:
    """A design is checked as a matter of course, but putting a size back into its own equation shows nothing."""
    checks = [(i, step) for i, step in enumerate(solved.solution.steps) if isinstance(step, Check)]
    return [
        index
        for index, step in checks
        if asked.check
        or step.own_verdict
        or not solved.answers
        or (asked.design and (index in declared or not dependence.is_recheck(index)))
    ]


def _is_trivial(step: Step, answers: Sequence[str]) -> bool:
    """A value copied, halved or doubled, or a count, on the way to something else."""
    if not isinstance(step, Let) or step.name in answers:
        return False
    formula = step.formula
    if isinstance(formula, tree.Product):
        others = [part for _, part in formula.factors if part != tree.Number(2)]
        return len(others) == 1 and isinstance(others[0], tree.Symbol)
    is_count = isinstance(formula, tree.Sum) and all(isinstance(part, tree.Number) for _, part in formula.terms)
    return is_count or not tree.children(formula)


def _work(step: Step, answers: Sequence[str]) -> float:
    """The line that reaches an answer counts for more."""
    bonus = 0.75 if any(name in answers for name in names_found(step)) else 0
    match step:
        case Govern():
            return 0.5 + bonus / 2
        case Let(formula=formula):
            return _size(formula) + bonus
        case Tabulated(formula=formula):
            return 0.5 + _size(formula) + bonus
        case Solve(equation=equation):
            return 0.5 + (step.formula is None) + max(_size(equation.left), _size(equation.right)) + bonus
        case Check(left=left):
            return 0.3 if left.substituted is None else _size(left.formula)
        case Table(rows=rows, summarises=()):
            return 1 + min(len(rows), 8) / 4
        case Adopt(table=table):
            return 0.25 if table else 0
        case Figure(name="plot"):
            return 1
        case Override():
            return 0
    return 0.6 * len(names_found(step)[:1]) + bonus


@lru_cache(maxsize=4096)
def _size(formula: tree.Node) -> float:
    """By its values, with more for each power or function, which a student must know and key in rightly."""
    if not tree.children(formula):
        return 0.1
    parts = list(tree.walk(formula))
    leaves = sum(not tree.children(part) for part in parts)
    return min(0.2 + leaves / 4 + sum(isinstance(part, tree.Call) for part in parts) / 2, 2.5)
