"""Try many variants of a problem, to see its answers' ranges and what goes wrong."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

from workings.course.variants import variant
from workings.engine.units import Quantity
from workings.errors import SpecError
from workings.papers.draws import Draw
from workings.solving.solved import Context
from workings.spec.models import Question

# A problem that fails this often in a row will fail for every seed, and each failure takes many draws.
_FAILURES_IN_A_ROW = 5


@dataclass
class Trials:
    id: str
    tried: int = 0
    ranges: dict[str, tuple[Quantity, Quantity]] = field(default_factory=dict)
    different: set[str] = field(default_factory=set)
    rejections: Counter[str] = field(default_factory=Counter)
    failures: list[SpecError] = field(default_factory=list)


def tried(question: Question, context: Context, count: int) -> Trials:
    """Seeds 1 to `count`, each of which `solve --seed` replays."""
    trials = Trials(question.id)
    for seed in range(1, count + 1):
        trials.tried = seed
        try:
            solved = variant(question, context, Draw(seed), rejections=trials.rejections)
        except SpecError as error:
            replay = f"{error.message} Replay it with `solve --id {question.id} --seed {seed}`."
            trials.failures.append(SpecError(replay, error.place))
            if len(trials.failures) == seed == _FAILURES_IN_A_ROW:
                break
            continue
        trials.different.add(repr(solved.question.all_givens))
        for name in solved.answers:
            if isinstance(value := solved.solution.results[name].value, Quantity):
                ends = [*trials.ranges.get(name, ()), value]
                trials.ranges[name] = (min(ends, key=lambda q: q.number), max(ends, key=lambda q: q.number))
    return trials
