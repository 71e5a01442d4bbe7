"""What a student's answer shows: the slips that explain it, and the marks that the script then earns."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from workings.course.marks import labelled_leaves, step_marks
from workings.engine.steps import names_found
from workings.errors import SpecError
from workings.slips.search import Search
from workings.slips.slip import Slip
from workings.slips.written import Written, read_written
from workings.solving.solved import SolvedQuestion

_LEAST_CHARGE = 0.5
# With these the formula is right, and a wrong value goes into it.
_IN_SUBSTITUTION = ("power-of-ten", "radius", "wrong-value", "angle")


@dataclass(frozen=True)
class Charged:
    """`marks` are the script's, with this slip charged once. None where the question has none."""

    slip: Slip
    marks: float | None


@dataclass(frozen=True)
class Diagnosis:
    solved: SolvedQuestion
    answers: tuple[Written, ...]
    wrong: tuple[Written, ...]
    slips: tuple[Charged, ...]
    total: float | None

    @property
    def is_right(self) -> bool:
        return not self.wrong


def named_answers(texts: Iterable[str]) -> dict[str, str]:
    answers = {}
    for text in texts:
        name, _, value = (part.strip() for part in text.partition("="))
        if not (name and value):
            raise SpecError(f"`--answer {text}` needs a name and a value, as in `--answer d=12.45mm`.")
        answers[name] = value
    return answers


def diagnosed(solved: SolvedQuestion, typed: Mapping[str, str], marks: float | None) -> Diagnosis:
    """`marks` are a paper's, which win over the question's own."""
    if not solved.question.is_problem:
        raise SpecError(f"`{solved.id}` is not a problem, so it has no working to find a slip in.")
    decimal_comma = bool(solved.context and solved.context.settings.decimal_comma)
    answers = tuple(
        read_written(name.strip(), str(text), solved.solution, decimal_comma) for name, text in typed.items()
    )
    search = Search(solved, [answer.name for answer in answers])
    total = solved.question.marks if marks is None else marks
    slips = tuple(
        Charged(slip, None if total is None else total - _charge(slip, solved, total))
        for slip in search.explaining(answers)
    )
    return Diagnosis(solved, answers, tuple(one for one in answers if not search.is_right(one)), slips, total)


def _charge(slip: Slip, solved: SolvedQuestion, total: float) -> float:
    """Its line's marks, or half of them as the scheme has it; and no more than half of its question or part."""
    line = slip.line
    leaf, own = next((leaf, own or 0) for leaf, _, own in labelled_leaves(solved, "", total) if leaf is line.leaf)
    if leaf.options:
        return own
    places = range(line.place, line.place + len(line.finds))
    shares = step_marks(leaf, own)
    lost = sum(shares[place] for place in places if place < len(shares) and names_found(leaf.solution.steps[place]))
    if slip.kind in _IN_SUBSTITUTION:
        lost = math.ceil(lost) / 2
    return min(max(lost, _LEAST_CHARGE), math.ceil(own) / 2, own)
