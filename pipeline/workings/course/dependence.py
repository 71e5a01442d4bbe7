"""Which steps of a working lead to which."""

from __future__ import annotations

from collections.abc import Iterable

from workings.engine import asides, tree
from workings.engine.ledger import in_working_units
from workings.engine.long_steps import Interpolated, StagedSolve
from workings.engine.steps import (
    Adopt,
    Assume,
    Check,
    Given,
    Heading,
    Let,
    LookUp,
    Note,
    Override,
    Solution,
    Solve,
    State,
    Step,
    Table,
    names_found,
)


def _names_used(step: Step) -> set[str]:
    """Those that go into the step's own work, not those that its words only speak of."""
    match step:
        case Interpolated() | StagedSolve():
            return asides.names_used(step)
        case Let(formula=formula):
            return set(tree.names_in(formula))
        case Solve(equation=equation):
            return set(tree.names_in(equation.left, equation.right)) - {step.name}
        case Check(left=left, right=right):
            return set(tree.names_in(left.formula, right.formula))
        case Given() | Assume() | Heading() | Note():
            return set()
    return asides.names_used(step)


def _leads_on(step: Step) -> bool:
    if isinstance(step, Check):
        return step.trial and not step.passed
    return isinstance(step, Table) and not step.summarises


class Dependence:
    """Steps are known by their places. `needs` holds, for each, the earlier steps that it draws on."""

    def __init__(self, solution: Solution) -> None:
        steps = self.steps = solution.steps
        self.results = solution.results
        self.used = [_names_used(step) for step in steps]
        self.finders: dict[str, list[int]] = {}
        self.needs: list[set[int]] = []
        # Steps whose result is in no formula. If anything uses one, it is a table or a choice made in words.
        self.loose_ends: list[int] = []
        in_formulas = set[str]().union(
            *(used for step, used in zip(steps, self.used, strict=True) if not isinstance(step, Adopt | Override))
        )
        known = {step.name for step in steps if isinstance(step, Given | Assume)}
        unplaced: set[int] = set()
        for index, step in enumerate(steps):
            found = names_found(step)
            needs = {i for name in (*self.used[index], *found) for i in self.finders.get(name, ())}
            for name in (self.used[index] & self.results.keys()) - known - self.finders.keys() - set(found):
                needs |= self._sources_of(name)
            if isinstance(step, LookUp | State | Table):
                needs |= self._unspoken_needs(index)
            if found:
                # A table of working, or a trial that failed, leads to whatever is found next.
                needs, unplaced = needs | unplaced, set()
            elif _leads_on(step):
                unplaced.add(index)
            self.needs.append(needs)
            for name in found:
                self.finders.setdefault(name, []).append(index)
            if found and in_formulas.isdisjoint(found) and known.isdisjoint(found):
                self.loose_ends.append(index)

    def _sources_of(self, name: str) -> set[int]:
        """A value with no step of its own is an earlier result under another name, or comes from a loose end."""
        value = in_working_units(self.results[name].value)
        same = [
            one for one in self.finders if one in self.results and in_working_units(self.results[one].value) == value
        ]
        return {index for one in same for index in self.finders[one]} or set(self.loose_ends)

    def _unspoken_needs(self, index: int) -> set[int]:
        """A step with no formula does not say all that it uses. Take the result before it, and any loose end."""
        before = next((i for i in reversed(range(index)) if names_found(self.steps[i])), None)
        under_one_heading = before is not None and not any(isinstance(s, Heading) for s in self.steps[before:index])
        if before is not None and under_one_heading:
            return {before}
        return set() if self.used[index] & self.finders.keys() else set(self.loose_ends)

    def leading_to(self, ends: Iterable[int]) -> set[int]:
        reached, waiting = set[int](), list(ends)
        while waiting:
            if (index := waiting.pop()) not in reached:
                reached.add(index)
                waiting += self.needs[index]
        return reached

    def is_recheck(self, index: int) -> bool:
        """Whether a check only puts a size back into the equation that gave it."""
        step = self.steps[index]
        if not isinstance(step, Check):
            return False
        names = set(self.used[index])
        if isinstance(left := step.left.formula, tree.Symbol) and left.name in self.finders:
            names = names - {left.name} | self.used[self.finders[left.name][0]]
        return any(
            isinstance(earlier, Let | Solve) and names <= self.used[i] | {earlier.name}
            for i, earlier in enumerate(self.steps[:index])
        )
