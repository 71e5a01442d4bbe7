"""The options of a multiple-choice question: a problem's wrong ones are the answers that slips lead to."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from string import ascii_uppercase

from workings.engine import units
from workings.engine.steps import Text
from workings.engine.units import Quantity, Value
from workings.errors import SpecError
from workings.papers.draws import Draw
from workings.slips.candidates import candidates
from workings.slips.replay import Replay
from workings.slips.slip import USUAL, Slip
from workings.slips.working import Working
from workings.solving.proofing import proof_text
from workings.solving.solved import Option, SolvedQuestion
from workings.spec.models import Question
from workings.spec.options import place_of_correct

Values = Mapping[str, Value]

_MOST_RESULTS = 3
# Options differ by more than another rounding of a size would explain.
_LEAST_GAP = 0.1
# How many times larger or smaller than the answer an option may be. Each is tried if the one before gives too few.
_REACHES = (3.5, 12, 1e7)
_ABOUT_THE_OTHERS = re.compile(r"(?i)\b(?:all|none|both|neither|either|any)(?: of)? (?:the above|these|them)\b")
_NAMES_A_LETTER = re.compile(r"\([A-Ha-h]\)|\b[A-H] (?:and|or|nor) [A-H]\b")


def with_options(solved: SolvedQuestion, asked: Question, draw: Draw | None) -> SolvedQuestion:
    """`asked` is the question as a paper sets it, which may have `options` that the course's own lacks."""
    if not asked.options and not solved.parts:
        return solved
    question = solved.question.model_copy(update={"options": asked.options})
    if solved.parts:
        parts = tuple(with_options(part, _as_asked(part.question, asked), draw) for part in solved.parts)
        return replace(solved, question=question, parts=parts)

    def luck(*purpose: object) -> int:
        return (draw or Draw(0)).index(2**30, "options", solved.id, *purpose)

    if isinstance(asked.options, tuple):
        options = _listed(solved, asked.options, luck)
    else:
        made = _from_slips(solved, asked.options or 0, luck)
        options = [made[index] for index in sorted(range(len(made)), key=luck)]
    lettered = tuple(replace(one, letter=letter) for one, letter in zip(options, ascii_uppercase, strict=False))
    return replace(solved, question=question, options=lettered)


def _as_asked(part: Question, whole: Question) -> Question:
    return part.model_copy(update={"options": whole.options}) if whole.options and part.is_problem else part


def _listed(solved: SolvedQuestion, written: Sequence[str], luck: Callable[..., int]) -> list[Option]:
    """ "None of these" keeps its place; and if an option names others by letter, all do."""
    where, correct = solved.question.where, place_of_correct(written, solved.question.correct or "")
    texts = [Text(one, solved.statement.values, place=where.at("options", i)) for i, one in enumerate(written)]
    for text in texts:
        proof_text(text, where)
    free = [index for index, one in enumerate(written) if not _ABOUT_THE_OTHERS.search(one)]
    if any(_NAMES_A_LETTER.search(re.sub(r"\$.*?\$", "", one)) for one in written):
        free = []
    moved = dict(zip(free, sorted(free, key=luck), strict=True))
    order = [moved.get(index, index) for index in range(len(written))]
    return [Option("", index == correct, texts[index]) for index in order]


def shown_results(solved: SolvedQuestion) -> Sequence[str]:
    """Of a design's many answers, the last few that are numbers. `find` chooses others."""
    if len(solved.answers) <= _MOST_RESULTS or solved.question.find:
        return solved.answers
    numeric = [name for name in solved.answers if isinstance(solved.solution.results[name].value, Quantity)]
    return (numeric or solved.answers)[-_MOST_RESULTS:]


def _from_slips(solved: SolvedQuestion, count: int, luck: Callable[..., int]) -> list[Option]:
    names = shown_results(solved)
    right = {name: solved.solution.results[name].value for name in names}
    options, kinds = [Option("", True, values=right)], set[str]()
    replay = Replay(Working(solved), names)
    outcome = cache(replay.outcome)
    # A little luck in the order, so that the right answer has no fixed rank among the options.
    slips = sorted(candidates(replay.lines), key=lambda one: -one.weight * (1 + luck(one.name, one.words) % 100 / 60))

    def offered() -> Iterator[tuple[Slip, float]]:
        for reach in _REACHES:
            # A size rounded the wrong way is too near to being right.
            usable = [slip for slip in slips if slip.trees or slip.misread]
            yield from ((slip, reach) for slip in usable if slip.kind not in kinds and slip.weight >= USUAL)
            yield from ((slip, reach) for slip in usable if slip.weight >= USUAL)
            yield from ((slip, reach) for slip in usable)

    for slip, reach in offered():
        results = outcome(slip)
        if results is None:
            continue
        values = {name: result.value for name, result in results.items()}
        is_plausible = all(_is_plausible(values[name], right[name], reach) for name in names)
        if is_plausible and all(_differ(values, other.values) for other in options):
            options.append(Option("", False, values=values, slip=slip.text))
            kinds.add(slip.kind)
        if len(options) == count:
            return options
    raise SpecError(
        f"the slips of `{solved.id}` give only {len(options)} different options, not {count}. "
        "Ask for fewer, or `find` a result that is calculated.",
        solved.question.where.at("options"),
    )


def _is_plausible(wrong: Value, right: Value, reach: float) -> bool:
    if isinstance(wrong, tuple) and isinstance(right, tuple):
        return all(_is_plausible(*pair, reach) for pair in zip(wrong, right, strict=False))
    if not (isinstance(wrong, Quantity) and isinstance(right, Quantity)) or not right.number:
        return True
    number = wrong.to(right.unit).number
    if right.unit == units.PERCENT and right.number <= 100 < number:
        return False
    ratio = abs(number / right.number) if right.number < 0 else number / right.number
    return 1 / reach <= ratio <= reach


def _differ(one: Values, other: Values) -> bool:
    return any(_is_apart(one[name], other[name]) for name in one)


def _is_apart(one: Value, other: Value) -> bool:
    if isinstance(one, tuple) and isinstance(other, tuple) and len(one) == len(other):
        return any(map(_is_apart, one, other))
    if isinstance(one, Quantity) and isinstance(other, Quantity):
        first, second = one.to(other.unit).number, other.number
        return abs(first - second) > _LEAST_GAP * max(abs(first), abs(second))
    return one != other
