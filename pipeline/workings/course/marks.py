"""Share a question's marks, in halves, among its steps or the points of its answer."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from workings.engine import tree
from workings.engine.steps import (
    Adopt,
    Check,
    Figure,
    Govern,
    Heading,
    Let,
    LookUp,
    Solve,
    State,
    Step,
    Table,
    names_found,
)
from workings.errors import SpecError, located
from workings.prose.blocks import Block, Display, Grid, Items, Paragraph, plain_text
from workings.prose.reader import read_prose
from workings.solving.comparing import result_name
from workings.solving.solved import SolvedQuestion

NOTE_TO_EXAMINERS = (
    "Marks stand at the right of each line of working. Give credit for a right method that starts from another "
    "reasonable assumption, and take marks off only once for a slip that is then carried forward."
)
_ASKED_FIGURE = 2.5


def shared(halves: int, weights: Sequence[float]) -> list[int]:
    """Whole shares in proportion to the weights. All that have weight get one before any gets a second."""
    shares = [0] * len(weights)
    if not halves:
        return shares
    earning = [index for index, weight in enumerate(weights) if weight > 0] or list(range(len(weights)))[-1:]
    for _ in range(halves if earning else 0):
        best = max(earning, key=lambda i: (shares[i] == 0, weights[i] / (shares[i] + 0.5), i))
        shares[best] += 1
    return shares


def step_marks(solved: SolvedQuestion, total: float | None) -> list[float]:
    """The marks for each step. They add up to `total`, to which marks fixed for another total are scaled."""
    steps = solved.solution.steps
    own_total = solved.question.marks if solved.question.marks is not None else total
    if total is None or own_total is None:
        return [0.0] * len(steps)
    work = [_work(step, solved.answers) for step in steps]
    asks_for_figure = re.search(r"\b(sketch|draw)\b", solved.statement.source, re.IGNORECASE)
    for index, step in enumerate(steps):
        if index in solved.unprinted:
            work[index] = 0
        elif isinstance(step, Figure) and asks_for_figure and not step.in_question:
            work[index] = _ASKED_FIGURE
        elif isinstance(step, LookUp) and isinstance(before := steps[index - 1], Adopt) and before.table is step.table:
            # Reading on along the row of a size just chosen is no new work.
            work[index] = 0
    halves = [0] * len(steps)
    fixed = _fixed(solved)
    for indices, marks in fixed:
        for index, share in zip(indices, shared(round(2 * marks), [work[i] for i in indices]), strict=True):
            halves[index] += share
    taken = {index for indices, _ in fixed for index in indices}
    groups = [group for whole in _by_heading(steps) if (group := [i for i in whole if i not in taken])]
    left = round(2 * own_total) - sum(halves)
    if left < 0 or (left and fixed and not any(work[i] for group in groups for i in group)):
        key = "step_marks" if solved.question.step_marks else "marks"
        message = (
            f"the steps' marks add up to {sum(halves) / 2:g}, but the question has {own_total:g}. Make them agree."
        )
        raise SpecError(message, solved.question.where.at(key))
    for group, share in zip(groups, shared(left, [sum(work[i] for i in group) for group in groups]), strict=True):
        for index, own in zip(group, shared(share, [work[i] for i in group]), strict=True):
            halves[index] = own
    return [share / 2 for share in (halves if total == own_total else shared(round(2 * total), halves))]


def _fixed(solved: SolvedQuestion) -> list[tuple[list[int], float]]:
    steps = solved.solution.steps
    fixed = []
    for start, end, marks in solved.fixed_marks:
        only_title = end == start + 1 and isinstance(steps[start], Heading)
        indices = next(g for g in _by_heading(steps) if start in g) if only_title else list(range(start, end))
        fixed.append((indices, marks))
    for typed, marks in solved.question.step_marks.items():
        with located(solved.question.where.at("step_marks", typed)):
            name = result_name(typed, solved.solution)
            indices = [index for index, step in enumerate(steps) if name in names_found(step)]
            if not indices:
                raise SpecError(f"no step finds `{name}`, so it can have no marks. Name a result of the working.")
        fixed.append((indices, marks))
    return fixed


def _by_heading(steps: Sequence[Step]) -> list[list[int]]:
    groups: list[list[int]] = [[]]
    for index, step in enumerate(steps):
        if isinstance(step, Heading):
            groups.append([])
        groups[-1].append(index)
    return groups


def _work(step: Step, answers: Sequence[str]) -> float:
    """How much a step asks of a student. The line that reaches an answer counts for more."""
    bonus = 0.75 * any(name in answers for name in names_found(step))
    match step:
        case Govern():
            return 0.5 + bonus / 2
        case Let(formula=formula):
            return _size(formula) + bonus
        case Solve(equation=equation):
            return 0.5 + (step.formula is None) + max(_size(equation.left), _size(equation.right)) + bonus
        case Check(left=left):
            return 0.3 if left.substituted is None else _size(left.formula)
        case Table(rows=rows, summarises=()):
            return 1 + min(len(rows), 8) / 4
        case LookUp() | State():
            return 0.6 + bonus
        case Adopt(table=table):
            return 0.25 if table else 0
        case Figure(name="plot"):
            return 1
    return 0


@lru_cache(maxsize=4096)
def _size(formula: tree.Node) -> float:
    return (
        min(0.2 + sum(not tree.children(part) for part in tree.walk(formula)) / 4, 2.5) * bool(tree.children(formula))
        or 0.1
    )


@dataclass(frozen=True)
class TheoryMarks:
    """The teacher's scheme; or else marks for each block of the answer (each item, in a list) and each figure."""

    scheme: tuple[tuple[str, float], ...] = ()
    blocks: tuple[tuple[float, ...], ...] = ()
    figures: tuple[float, ...] = ()


def theory_marks(solved: SolvedQuestion, total: float | None) -> TheoryMarks:
    scheme = solved.question.scheme
    if scheme:
        marks = list(scheme.values())
        if total is not None and total != sum(marks):
            marks = [share / 2 for share in shared(round(2 * total), marks)]
        return TheoryMarks(tuple(zip(scheme, marks, strict=True)))
    if total is None or solved.answer is None:
        return TheoryMarks()
    points = [_points(block) for block in read_prose(solved.answer)]
    prose = [weight for block in points for weight in block]
    figures = [max(sum(prose) / 3, 1) / len(solved.answer_figures) for _ in solved.answer_figures]
    shares = iter(share / 2 for share in shared(round(2 * total), prose + figures))
    return TheoryMarks((), tuple(tuple(next(shares) for _ in block) for block in points), tuple(shares))


def _points(block: Block) -> list[float]:
    match block:
        case Items(items):
            return [1.0] * len(items)
        case Grid(rows=rows):
            return [float(len(rows))]
        case Display():
            return [1.0]
        case Paragraph(parts, is_heading):
            words = plain_text(parts).strip()
            return [0.0 if is_heading or words.endswith(":") else min(0.5 + len(words) / 200, 2)]


def marks_in_words(marks: float) -> str:
    """2, ½ or 1½."""
    return f"{int(marks) or ''}½" if marks % 1 else str(int(marks))
