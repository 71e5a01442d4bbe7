"""A solved question, and what solving needs to know of its course."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from workings.engine import asides, names
from workings.engine.conventions import Conventions
from workings.engine.datatable import DataTable
from workings.engine.steps import Figure, Solution, Text
from workings.engine.units import Value
from workings.errors import SpecError, did_you_mean
from workings.library.declaration import Procedure
from workings.library.finder import table, table_names
from workings.solving.planted import Planted
from workings.spec.method_model import Method
from workings.spec.models import Question, Settings

T = TypeVar("T")


@dataclass(frozen=True)
class Context:
    settings: Settings
    folder: Path
    tables: Mapping[str, DataTable | SpecError] = field(default_factory=dict)
    methods: Mapping[str, Method | SpecError] = field(default_factory=dict)
    # The procedures made so far from those methods.
    procedures: dict[str, Procedure] = field(default_factory=dict, compare=False)
    # Set only to see where a student's slip leads.
    planted: Planted | None = None

    def conventions(self, question: Question) -> Conventions:
        settings = self.settings
        return Conventions(
            typed_units=(question.units or settings.units) == "typed",
            standard_sizes=(question.sizes or settings.sizes) == "standard",
            revise=settings.revise if question.revise is None else question.revise,
        )

    def table(self, name: str) -> DataTable:
        own = self.tables.get(name)
        if isinstance(own, SpecError):
            raise own
        if own is not None:
            return own
        if name not in table_names() and (hint := did_you_mean(name, self.tables)):
            raise SpecError(f"there is no table `{name}`.{hint}")
        return table(name)


@dataclass(frozen=True)
class Erratum:
    """A published value that is not ours. `step` is the index of the step that finds ours."""

    name: str
    published: str
    published_values: tuple[Value, ...]
    step: int


@dataclass(frozen=True)
class Option:
    """A theory question's has `words`. A problem's has `values` by result, and a wrong one the `slip` behind them."""

    letter: str
    is_correct: bool
    words: Text | None = None
    values: Mapping[str, Value] = field(default_factory=dict)
    slip: Text | None = None


@dataclass(frozen=True)
class SolvedQuestion:
    """`answers` names the boxed results of a problem; `answer` is the prose of a theory question."""

    question: Question
    statement: Text
    solution: Solution = field(default_factory=Solution)
    answers: tuple[str, ...] = ()
    answer: Text | None = None
    question_figures: tuple[Figure, ...] = ()
    answer_figures: tuple[Figure, ...] = ()
    # Marks that the spec fixes, each for a run of steps: (first, last + 1, marks).
    fixed_marks: tuple[tuple[int, int, float], ...] = ()
    errata: tuple[Erratum, ...] = ()
    warnings: tuple[SpecError, ...] = ()
    procedure: Procedure | None = field(default=None, compare=False, repr=False)
    # All that the working used, by `use` steps and parts too.
    procedures: tuple[Procedure, ...] = field(default=(), compare=False, repr=False)
    # A question in parts has their steps, and their results as `a.sigma`. A part has its `letter`.
    parts: tuple[SolvedQuestion, ...] = ()
    letter: str = ""
    # The question's own, printed with it.
    tables: tuple[DataTable, ...] = ()
    # Those of a multiple-choice question, in the order in which they print.
    options: tuple[Option, ...] = ()
    # What it was solved in, for working it again.
    context: Context | None = field(default=None, compare=False, repr=False)

    @property
    def leaves(self) -> list[SolvedQuestion]:
        """The question itself or, if it is in parts, those that are not."""
        return [leaf for part in self.parts for leaf in part.leaves] or [self]

    @property
    def id(self) -> str:
        return self.question.id

    def once(self, work: Callable[[SolvedQuestion], T]) -> T:
        """`work(self)`, kept for the next time that it is asked for."""
        if work not in self._worked:
            self._worked[work] = work(self)
        found: T = self._worked[work]
        return found

    @cached_property
    def _worked(self) -> dict[object, Any]:
        return {}

    @cached_property
    def unprinted(self) -> frozenset[int]:
        """The places of the steps that nobody asked for. A result that has marks or an erratum counts as asked."""
        marked = map(names.spelt, [*self.question.step_marks, *re.findall(r"\w+", self.question.such_that or "")])
        return asides.unprinted(self.solution.steps, {*self.answers, *marked, *(one.name for one in self.errata)})

    @property
    def figures(self) -> list[Figure]:
        if self.parts:
            return [*self.question_figures, *(figure for part in self.parts for figure in part.figures)]
        drawn = [step for step in self.solution.steps if isinstance(step, Figure) and not step.in_question]
        return [*self.question_figures, *drawn, *self.answer_figures]
