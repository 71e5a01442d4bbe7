"""Carry more figures in a result where a later line, such as a small difference of large values, needs them."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field, replace

from workings.engine import numbers
from workings.engine.ledger import Ledger
from workings.engine.lines import Values, is_surveyed
from workings.engine.steps import Let, Solve
from workings.engine.units import Quantity
from workings.errors import SpecError

_ALL_FIGURES = 12
_MOST_FIGURES = 10
# A result that rounding has moved by less than this is left as it is.
_LEAST_HARM = 0.004
_MOST_LINES = 40
# A level or chainage is right to one in its third decimal.
_LEVEL_HARM = 0.0011

Rework = Callable[[Values, int], Let | Solve]


@dataclass(eq=False)
class Line:
    """A line as it was worked: from `inputs`, of which `sources` are the rounded results of earlier lines."""

    rework: Rework
    inputs: dict[str, Quantity]
    sources: dict[str, Line]
    figures: int
    step: Let | Solve
    unrounded: Quantity

    def worked(self, changed: dict[Line, Quantity], figures: int, ledger: Ledger) -> Let | Solve:
        fresh = {name: ledger.in_use(changed[line]) for name, line in self.sources.items() if line in changed}
        return self.rework((self.inputs | fresh).__getitem__, figures)


@dataclass
class Carrier:
    """Lines that were printed between the two keep their numbers, which are true as they stand."""

    ledger: Ledger
    lines: dict[str, Line] = field(default_factory=dict)

    def worked(self, rework: Rework, figures: int) -> Line:
        values = self.ledger.quantity
        inputs: dict[str, Quantity] = {}
        step = rework(lambda name: inputs.setdefault(name, values(name)), figures)
        sources = {name: line for name in inputs if (line := self.lines.get(name)) and self._stands(name, line)}
        line = Line(rework, inputs, sources, figures, step, step.value)
        try:
            unrounded = {source: source.unrounded for source in sources.values()}
            line.unrounded = line.worked(unrounded, _ALL_FIGURES, self.ledger).value
            if isinstance(step, Let) and is_surveyed(step, figures):
                if not _is_true_level(step.value, line):
                    self._mend(line, _is_true_level)
            elif _error(step.value, line.unrounded) > max(_LEAST_HARM, 4 * 10.0 ** (1 - figures)):
                self._mend(line, _is_true)
        except SpecError:
            pass
        return line

    def keep(self, line: Line) -> None:
        self.lines[line.step.name] = line

    def _stands(self, name: str, line: Line) -> bool:
        """An adopted size, or a student's value, is exact."""
        result = self.ledger.results.get(name)
        return result is not None and result.value is line.step.value

    def _mend(self, line: Line, is_true: Callable[[Quantity, Line], bool]) -> None:
        earlier = self._behind(line)
        if len(earlier) > _MOST_LINES:
            return

        def suffices(raised: Collection[Line], figures: int) -> bool:
            return is_true(self._reworked([*earlier, line], raised, figures)[line].value, line)

        # None is enough for a true zero, as in a check of equilibrium.
        figures = next((n for n in range(line.figures + 1, _MOST_FIGURES + 1) if suffices(earlier, n)), None)
        if figures is None:
            return
        raised = set(earlier)
        for one in earlier:
            raised -= {one} if suffices(raised - {one}, figures) else set()
        reworked = self._reworked([*earlier, line], raised, figures)
        for one in earlier:
            self._replace(one, reworked[one])
            one.figures = max(one.figures, figures) if one in raised else one.figures
        line.step = reworked[line]
        for one in (*earlier, line):
            one.inputs |= {name: self.ledger.in_use(source.step.value) for name, source in one.sources.items()}

    def _behind(self, line: Line) -> list[Line]:
        """The lines that lead to this one and still stand, in the order of the working."""
        found, waiting = set[Line](), [line]
        while waiting:
            fresh = {one for one in waiting.pop().sources.values() if self._stands(one.step.name, one)} - found
            found |= fresh
            waiting += fresh
        places = self._places()
        shown = (one for one in found if id(one.step.value) in places)
        return sorted(shown, key=lambda one: places[id(one.step.value)])

    def _reworked(self, lines: Iterable[Line], raised: Collection[Line], figures: int) -> dict[Line, Let | Solve]:
        steps: dict[Line, Let | Solve] = {}
        for line in lines:
            changed = {one: step.value for one, step in steps.items()}
            steps[line] = line.worked(
                changed, max(figures, line.figures) if line in raised else line.figures, self.ledger
            )
        return steps

    def _replace(self, line: Line, step: Let | Solve) -> None:
        steps, results, index = self.ledger.steps, self.ledger.results, self._places()[id(line.step.value)]
        changes = {key: value for key, value in vars(step).items() if value is not getattr(line.step, key)}
        steps[index] = replace(steps[index], **changes)
        results[step.name] = replace(results[step.name], value=step.value)
        line.step = step

    def _places(self) -> dict[int, int]:
        """Where on the sheet each value was worked out."""
        return {id(step.value): index for index, step in enumerate(self.ledger.steps) if isinstance(step, Let | Solve)}


def _is_true(value: Quantity, line: Line) -> bool:
    return numbers.rounded(line.unrounded.number, line.figures) == value.number or (
        _error(value, line.unrounded) <= 10.0 ** (1 - line.figures) / 2
    )


def _is_true_level(value: Quantity, line: Line) -> bool:
    return abs(value.number - line.unrounded.number) < _LEVEL_HARM


def _error(value: Quantity, true: Quantity) -> float:
    return abs(value.number - true.number) / abs(true.number) if true.number else 0.0
