"""What a part of a question sees: the givens of the question round it, and an earlier part's results."""

from __future__ import annotations

import re
from collections.abc import Container, Mapping
from dataclasses import dataclass, field

from workings.engine import names
from workings.engine.steps import Solution
from workings.engine.units import Value
from workings.library.declaration import Procedure
from workings.solving import chaining
from workings.solving.givens import Givens, read_givens
from workings.solving.problem_sheet import Job
from workings.spec.inputs import match_name
from workings.spec.models import Question
from workings.spec.step_model import all_steps


@dataclass(frozen=True)
class Surroundings:
    """`outer` runs from the whole question inwards, and `values` has their givens as typed."""

    outer: tuple[Question, ...] = ()
    values: Mapping[str, Value] = field(default_factory=dict)
    earlier: Solution | None = None
    # How the parts before this one print the question's givens.
    printed: Mapping[str, str] = field(default_factory=dict)

    @property
    def given_names(self) -> list[str]:
        return list(self.values)

    @property
    def symbols(self) -> dict[str, str]:
        own = {names.spelt(name): symbol for one in self.outer for name, symbol in one.symbols.items()}
        return names.prefixed_symbols(repr([one.given for one in self.outer])) | dict(self.printed) | own

    def meanings(self, chosen: Procedure) -> dict[str, str]:
        earlier = dict(self.earlier.meanings) if self.earlier and chosen.is_open else {}
        return earlier | {names.spelt(name): words for one in self.outer for name, words in one.meanings.items()}

    def givens_of(self, chosen: Procedure, job: Job) -> Givens:
        """The part's own givens win over an earlier part's results, and those over the question's givens."""
        question = job.question
        found = {name: result.value for name, result in self.earlier.results.items()} if self.earlier else {}
        raw = {typed: value for typed, value in question.given.items() if value is not None or not self.outer}
        own = read_givens(chosen, raw, question.where.within("given"), job, {**self.values, **found})
        if not self.outer:
            return own
        barred = {_as_input(typed, chosen) for typed in question.given}
        if question.seek:
            barred.add(_as_input(question.seek, chosen))
        taken, withheld = self._from_earlier(chosen, job, own, barred)
        whole = self._shared(chosen, job, {*barred, *withheld, *taken})
        return Givens(whole.values | taken | own.values, whole.worked | own.worked, tuple(taken))

    def _from_earlier(
        self, chosen: Procedure, job: Job, own: Givens, barred: Container[str | None]
    ) -> tuple[dict[str, Value], set[str]]:
        above = job.sheet(chosen, {}, {})
        for name, value in self.values.items():
            above.give(name, value)
        if self.earlier is None:
            return {}, chaining.withheld(above, chosen, own.values) if not chosen.is_open else set()
        above.results |= self.earlier.results
        later = {name for name in self.earlier.results if name not in self.values and name not in barred}
        if chosen.is_open:
            wanted = later & names_needed(job.question)
            return {name: above.value(name) for name in self.earlier.results if name in wanted}, set()
        withheld = chaining.withheld(above, chosen, own.values)
        inherited = chaining.inherited(above, chosen, withheld)
        return {name: value for name, value in inherited.items() if name in later}, withheld

    def _shared(self, chosen: Procedure, job: Job, barred: Container[str | None]) -> Givens:
        whole = Givens()
        for outer in self.outer:
            inputs = {typed: _as_input(typed, chosen) for typed in outer.given}
            raw = {typed: outer.given[typed] for typed, name in inputs.items() if name and name not in barred}
            givens = read_givens(chosen, raw, outer.where.within("given"), job, self.values)
            whole.values |= givens.values
            whole.worked |= givens.worked
        return whole


def _as_input(typed: str, chosen: Procedure) -> str | None:
    return names.spelt(typed) if chosen.is_open else match_name(typed, chosen.offered)


def names_needed(question: Question) -> set[str]:
    """Those that the steps use and do not define."""
    steps = [step for step, _ in all_steps(question.steps)]
    defined = [(step.let or step.assume or step.state or "").partition("=")[0].strip() for step in steps]
    defined += [name for step in steps for name in step.take]
    written = repr([step.model_dump(exclude_defaults=True) for step in steps])
    return set(map(names.spelt, re.findall(r"\w+", written))) - set(map(names.spelt, defined))
