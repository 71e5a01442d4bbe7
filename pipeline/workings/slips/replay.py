"""Carry a slip forward through the recorded lines. Where they cannot say what follows, solve the problem again."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from workings.engine import numbers, tree
from workings.engine.arithmetic import evaluate
from workings.engine.steps import Check, Result
from workings.engine.units import Quantity
from workings.errors import SpecError
from workings.slips.reworking import Script, Unsure, as_quantity, figures_of, numbers_for, reworked
from workings.slips.slip import Slip
from workings.slips.working import Known, Line, Working
from workings.solving.planted import Planted, Stage
from workings.solving.question import solve_question

# Solving again takes some fifty times as long as replaying. This holds one search to about half a second.
_MOST_STEPS_SOLVED_AGAIN = 3000
_MOST_SEEKING_TRIALS, _SEEKING_FIGURES = 12, 10


class Replay:
    def __init__(self, working: Working, names: Sequence[str]) -> None:
        self.working, self.targets = working, {name: working.results[name] for name in names}
        self.lines = self._leading_to(self.targets.values())
        needed = {*self.targets.values(), *(known for line in self.lines for known in line.uses.values())}
        self.seeking = next((pair for pair in working.sought.items() if pair[0] in needed), None)
        if self.seeking:
            self.lines = self._leading_to([*self.targets.values(), *self.seeking[1].uses.values()])
        self._solved_again: dict[object, dict[str, Result] | None] = {}
        self._steps_left = _MOST_STEPS_SOLVED_AGAIN

    def _leading_to(self, ends: Iterable[Known]) -> list[Line]:
        """With the comparisons on the way, which may send the working elsewhere."""
        wanted, found = set(ends), list[Line]()
        for line in reversed(self.working.lines):
            if wanted.intersection(line.finds) or (found and isinstance(line.step, Check)):
                found.append(line)
                wanted.update(line.uses.values())
        return found[::-1]

    def outcome(self, slip: Slip) -> dict[str, Result] | None:
        """What the slip makes of the targets. None if it changes none, or if no student could go on from it."""
        try:
            return self._followed(Script(slip)) or self._followed(Script(slip, keeps_to_route=True))
        except (SpecError, Unsure, ArithmeticError, ValueError):
            return None

    def solved_outcome(self, slip: Slip) -> dict[str, Result] | None:
        """By solving again, where a procedure may take a turn that its lines do not show."""
        if self.seeking or self._steps_left <= 0:
            return None
        script = Script(slip)
        try:
            self._run(script)
        except (SpecError, ArithmeticError, ValueError):
            return None
        again = self._again(script, 0)
        return {name: again[name] for name in self.targets} if again and self.targets.keys() <= again.keys() else None

    def _followed(self, script: Script) -> dict[str, Result] | None:
        if self.seeking:
            script.wrong[self.seeking[0]] = self._sought(script.slip, *self.seeking)
        stopped = self._run(script)
        if stopped is None and not any(_differs(script, known) for known in self.targets.values()):
            raise Unsure
        results = {
            name: Result(script.value(known), as_quantity(script.value(known.calculated)) if known.calculated else None)
            for name, known in self.targets.items()
        }
        if stopped is None:
            return results
        again = None if self.seeking or script.keeps_to_route else self._again(script, stopped)
        if again is None or any(name not in again for name in self.targets):
            return None
        later = {known for line in self.lines[stopped:] for known in line.finds}
        return {name: again[name] if known in later else results[name] for name, known in self.targets.items()}

    def _run(self, script: Script) -> int | None:
        """Return the place of the line at which the replay had to stop, if it did."""
        slip = script.slip
        for place, line in enumerate(self.lines):
            if line is slip.line and slip.misread and isinstance(right := script.value(slip.misread), Quantity):
                script.wrong[slip.misread] = Quantity(numbers.denoised(right.number * slip.times), right.unit)
            is_slipped = line is slip.line and not slip.misread
            if not is_slipped and script.wrong.keys().isdisjoint(line.uses.values()):
                continue
            try:
                values = reworked(line, script, is_slipped)
            except Unsure:
                return place
            script.wrong |= {
                known: value for known, value in zip(line.finds, values, strict=True) if value != known.value
            }
        return None

    def _sought(self, slip: Slip, sought: Known, condition: Line) -> Quantity:
        """The input that meets the condition in the slipped working, by secants on logarithms."""
        right, row = as_quantity(sought.value), condition.arithmetic[0]
        if right is None or slip.misread is sought:
            raise Unsure

        def gap(logarithm: float) -> float:
            tried = Quantity(right.number * math.exp(logarithm), right.unit)
            script = Script(slip, _SEEKING_FIGURES, {sought: tried}, keeps_to_route=True)
            if self._run(script) is not None:
                raise Unsure
            left, other = (evaluate(side, numbers_for(row, condition, script)) for side in tree.children(row.tree))
            return math.log(left / other) if left * other > 0 else left - other

        old, new, at_old = 0.0, 0.1, gap(0)
        for _ in range(_MOST_SEEKING_TRIALS):
            at_new = gap(new)
            old, new, at_old = new, new - at_new * (new - old) / (at_new - at_old), at_new
            if abs(new - old) < 1e-5:
                return Quantity(numbers.rounded(right.number * math.exp(new), figures_of(condition.leaf)), right.unit)
        raise Unsure

    def _again(self, script: Script, stopped: int) -> dict[str, Result] | None:
        """Slips that have come to the same values by this line share one solving."""
        slip, solved, rest = script.slip, self.working.solved, self.lines[stopped:]
        source = slip.misread or slip.line.finds[0]
        is_one_value = slip.misread or len(slip.line.finds) == 1
        if source not in script.wrong or solved.context is None or not is_one_value:
            return None
        used = {known for line in rest for known in line.uses.values()}
        key = (stopped, frozenset(pair for pair in script.wrong.items() if pair[0] in used))
        if key not in self._solved_again and self._steps_left > 0:
            self._steps_left -= len(solved.solution.steps)
            stage: Stage = "given" if source.line is None else "size" if source.calculated else "line"
            planted = Planted(stage, source.name, source.value, script.wrong[source], frozenset(script.freed))
            try:
                again = solve_question(solved.question, replace(solved.context, planted=planted))
                self._solved_again[key] = dict(again.solution.results)
            except SpecError:
                self._solved_again[key] = None
        return self._solved_again.get(key)


def _differs(script: Script, known: Known) -> bool:
    return known in script.wrong or known.calculated in script.wrong
