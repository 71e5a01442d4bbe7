"""Find the slips that explain a student's answers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property

from workings.engine.lines import CHECK_ALLOWANCE
from workings.engine.steps import Adopt, Result
from workings.engine.units import Quantity
from workings.slips.candidates import candidates
from workings.slips.replay import Replay
from workings.slips.reworking import figures_of
from workings.slips.slip import OCCASIONAL, Slip
from workings.slips.working import Working
from workings.slips.written import Written
from workings.solving.solved import SolvedQuestion

Outcome = tuple[Slip, dict[str, Result]]

MOST_SLIPS = 5
# For results carried to four figures, and for 3.14 as pi.
_CARRIED = 0.0007
# A slip is named only if slips as likely cover no more than this share of the numbers around the answer.
_MOST_CHANCE = 0.12
_AROUND = 2.0


class Search:
    """The slips of one problem, as they show in some of its results."""

    def __init__(self, solved: SolvedQuestion, names: Sequence[str]) -> None:
        self.solved, self.replay = solved, Replay(Working(solved), names)
        self.carried = _CARRIED if figures_of(solved) >= 4 else 10 * _CARRIED

    @cached_property
    def outcomes(self) -> list[Outcome]:
        """The likeliest first."""
        return [(slip, results) for slip in candidates(self.replay.lines) if (results := self.replay.outcome(slip))]

    @cached_property
    def _solved_outcomes(self) -> list[Outcome]:
        likely = (slip for slip, _ in self.outcomes if slip.weight >= OCCASIONAL)
        return [(slip, results) for slip in likely if (results := self.replay.solved_outcome(slip))]

    def is_right(self, answer: Written) -> bool:
        return answer.fits(self.solved.solution.results[answer.name], max(CHECK_ALLOWANCE, self.carried))

    def explaining(self, answers: Sequence[Written], *, is_thorough: bool = True) -> list[Slip]:
        """The likeliest slip of each kind comes before a second of any. All the answers must follow from each."""
        wrong = [answer for answer in answers if not self.is_right(answer)]
        if not wrong:
            return []

        def fits(results: dict[str, Result]) -> bool:
            return all(
                one.fits(results[one.name], self.carried if one in wrong else CHECK_ALLOWANCE) for one in answers
            )

        found = [outcome for outcome in self.outcomes if fits(outcome[1])]
        if not found and is_thorough:
            found = [outcome for outcome in self._solved_outcomes if fits(outcome[1])]
        if not found or self._may_be_luck(wrong, *found[0]):
            return []
        fitting = [slip for slip, _ in found]
        on_each_line = {(slip.name, slip.kind): slip for slip in reversed(fitting)}.values()
        of_each_kind = {slip.kind: slip for slip in reversed(fitting)}.values()
        kept = [slip for slip in fitting if slip in on_each_line]
        return sorted(kept, key=lambda slip: slip not in of_each_kind)[:MOST_SLIPS]

    def _may_be_luck(self, wrong: Sequence[Written], slip: Slip, results: dict[str, Result]) -> bool:
        """A size has few figures however carefully it is written, so the very size of a usual slip is enough."""
        is_usual = slip.weight > OCCASIONAL or isinstance(slip.line.step, Adopt)
        if is_usual and all(answer.fits_as_size(results[answer.name]) for answer in wrong):
            return False
        return math.prod(self._chance(answer, slip) for answer in wrong) > _MOST_CHANCE

    def _chance(self, answer: Written, slip: Slip) -> float:
        """How often a number with so few figures would, by luck, meet a slip that is likelier than this one."""
        figure = answer.figures[0]
        if not isinstance(figure.value, Quantity) or not figure.value.number:
            return 0
        written, width = figure.value, 2 * (figure.spread / abs(figure.value.number) + self.carried)
        places = set[int]()
        for other, results in self.outcomes:
            result = answer.of(results[answer.name])
            value = result.calculated or result.value
            if other.weight >= slip.weight and isinstance(value, Quantity):
                ratio = value.to(written.unit).number / written.number
                if 1 / _AROUND < ratio < _AROUND:
                    places.add(round(math.log(ratio) / width))
        return len(places - {0}) * width / (2 * math.log(_AROUND))
