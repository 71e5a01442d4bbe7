"""Share a question's marks, in halves, among its steps or the points of its answer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from workings.course.asked import asked_in
from workings.course.weights import Worth, worth_of_steps
from workings.engine.steps import (
    Heading,
    Step,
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
# The share of a theory answer's marks that its figures earn, where they are asked for.
_WITH_A_SKETCH, _CHIEFLY_A_SKETCH = 1 / 3, 0.5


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
    if total is None:
        return [0.0] * len(steps)
    if solved.parts:
        pairs = zip(solved.parts, part_marks(solved, total), strict=True)
        inner = [one for part, own in pairs if part.question.is_problem for one in step_marks(part, own)]
        return [0.0] * (len(steps) - len(inner)) + inner
    fixed, worth = _fixed(solved), worth_of_steps(solved)
    own_total = solved.question.marks if fixed and solved.question.marks is not None else total
    halves = [0] * len(steps)
    for indices, marks in fixed:
        for index, share in _spread(round(2 * marks), indices, steps, worth).items():
            halves[index] += share
    taken = {index for indices, _ in fixed for index in indices}
    free = [index for index in range(len(steps)) if index not in taken]
    left = round(2 * own_total) - sum(halves)
    if left < 0 or (left and fixed and not any(map(worth.can_earn, free))):
        key = "step_marks" if solved.question.step_marks else "marks"
        message = (
            f"the steps' marks add up to {sum(halves) / 2:g}, but the question has {own_total:g}. Make them agree."
        )
        raise SpecError(message, solved.question.where.at(key))
    for index, share in _spread(left, free, steps, worth).items():
        halves[index] = share
    return [share / 2 for share in (halves if total == own_total else shared(round(2 * total), halves))]


def part_marks(solved: SolvedQuestion, total: float | None) -> list[float | None]:
    """What the parts leave is shared by the work in those that state none. On a paper, all are scaled to its total."""
    stated = [part.question.marks for part in solved.parts]
    whole = total if solved.question.marks is None else solved.question.marks
    if whole is None or total is None:
        return stated
    left = max(round(2 * (whole - sum(marks or 0 for marks in stated))), 0)
    work = [0 if marks is not None else _work_in(part) for part, marks in zip(solved.parts, stated, strict=True)]
    halves = [round(2 * (marks or 0)) + share for marks, share in zip(stated, shared(left, work), strict=True)]
    return [share / 2 for share in (halves if sum(halves) == round(2 * total) else shared(round(2 * total), halves))]


def _work_in(part: SolvedQuestion) -> float:
    return sum(1 + sum(bool(names_found(step)) for step in leaf.solution.steps) for leaf in part.leaves)


def labelled_leaves(
    solved: SolvedQuestion, label: str, total: float | None
) -> list[tuple[SolvedQuestion, str, float | None]]:
    """Each part that has no parts, with its label, as in 4(b)(ii), and its marks."""
    if not solved.parts:
        return [(solved, label, total)]
    pairs = zip(solved.parts, part_marks(solved, total), strict=True)
    return [leaf for part, marks in pairs for leaf in labelled_leaves(part, f"{label}({part.letter})", marks)]


def _spread(halves: int, among: Sequence[int], steps: Sequence[Step], worth: Worth) -> dict[int, int]:
    """Share halves among some steps: first to the figures that were asked for, then by heading, then by line."""
    places = set(among)
    drawn = [index for index in worth.figures if index in places]
    scales = [worth.weights] if drawn else [worth.weights, *worth.fallbacks]
    weights = next((scale for scale in scales if any(scale[index] for index in among)), None)
    if weights is None:
        return _evenly(halves, drawn or among[-1:])
    for_figures = _part_of(halves, worth.figures_share) if drawn else 0
    found = _evenly(for_figures, drawn)
    groups = [[i for i in whole if i in places and weights[i]] for whole in _by_heading(steps)]
    by_group = shared(halves - for_figures, [sum(weights[i] for i in group) for group in groups])
    for group, own in zip(groups, by_group, strict=True):
        found |= dict(zip(group, shared(own, [weights[i] for i in group]), strict=True))
    return found


def _evenly(halves: int, among: Sequence[int]) -> dict[int, int]:
    return dict(zip(among, shared(halves, [1] * len(among)), strict=True))


def _part_of(halves: int, share: float) -> int:
    """To the nearest half, leaving something for each side where there is enough."""
    return max(int(halves * share + 0.5), 1) if halves > 1 else 0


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
    asked, halves, for_figures = asked_in(solved.statement.source), round(2 * total), 0
    if solved.answer_figures and not any(prose):
        for_figures = halves
    elif solved.answer_figures and asked.drawing:
        for_figures = _part_of(halves, _CHIEFLY_A_SKETCH if asked.chiefly_drawing else _WITH_A_SKETCH)
    figures = tuple(share / 2 for share in shared(for_figures, [1] * len(solved.answer_figures)))
    shares = iter(share / 2 for share in shared(halves - for_figures, prose))
    return TheoryMarks((), tuple(tuple(next(shares) for _ in block) for block in points), figures)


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
