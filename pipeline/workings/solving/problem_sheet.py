"""The sheet of one problem of a course: what steps written in YAML need beyond a Sheet's verbs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from workings.engine.sheet import Sheet
from workings.engine.steps import Adopt, Figure, Step, Text
from workings.engine.tree import Node, names_in
from workings.engine.units import Quantity, Value
from workings.errors import SpecError
from workings.library.declaration import Procedure
from workings.library.finder import require_drawing
from workings.solving.solved import Context
from workings.spec.models import Question

MOST_DEPTH = 10
MOST_STEPS_WORKED = 2000


@dataclass
class Job:
    """What all the sheets of one working share. A `use` step works on a sheet of its own."""

    question: Question
    context: Context
    procedure: Callable[[str], Procedure]
    precision: int
    warnings: list[SpecError] = field(default_factory=list)
    methods: list[str] = field(default_factory=list)
    steps_worked: int = 0
    used: dict[str, Procedure] = field(default_factory=dict)

    def sheet(
        self, chosen: Procedure, adoptions: Mapping[str, Quantity], overrides: Mapping[str, Quantity]
    ) -> ProblemSheet:
        conventions = self.context.conventions(self.question)
        if not chosen.is_the_courses:
            conventions = replace(conventions, typed_units=False)
        sheet = ProblemSheet(self.precision, adoptions, overrides, conventions)
        sheet.job, sheet.chosen, sheet.main, sheet.fixed_marks, sheet.waiting = self, chosen, [], [], []
        sheet.giving_way, sheet.also_accept = set(), {}
        return sheet

    @property
    def meeting(self) -> str:
        """The end of a message about a line of a method."""
        return f"The question `{self.question.id}` ({self.question.where.at()}) met this."

    @contextmanager
    def within(self, method: str) -> Iterator[None]:
        require_not_nested(method, self.methods)
        self.methods.append(method)
        try:
            yield
        finally:
            self.methods.pop()

    def count_step(self) -> None:
        self.steps_worked += 1
        if self.steps_worked > MOST_STEPS_WORKED:
            raise SpecError(
                f"the working passes the limit of {MOST_STEPS_WORKED:,} steps, with those of the methods that it "
                "uses. Split the question."
            )


def require_not_nested(method: str, outer: list[str]) -> None:
    if method in outer:
        chain = " uses ".join(f"`{name}`" for name in (*outer[outer.index(method) :], method))
        raise SpecError(f"the method `{method}` uses itself ({chain}), so it would never end. Take that step out.")
    if len(outer) >= MOST_DEPTH:
        raise SpecError(f"this passes the limit of {MOST_DEPTH} in the depth of methods within methods. Use fewer.")


class FarEnough(BaseException):
    """Ends a trial. It is no fault, so nothing that reports faults may catch it."""


class ProblemSheet(Sheet):
    job: Job
    chosen: Procedure
    # The results to box, where nothing names them.
    main: list[str]
    # Whether the steps being worked are those of an `include`, and how many steps have said what to box.
    is_including = False
    boxings = 0
    # What the method's own `box` steps have boxed, which stands beside its `find`.
    named_by_box: tuple[str, ...] = ()
    # For the scheme of valuation, from the methods that were worked here.
    also_accept: dict[str, Text]
    # A trial ends once these are found, and checked.
    until: Sequence[str] = ()
    # Incidental results that `use` steps brought in. A later step may find any of them afresh.
    giving_way: set[str]
    # Marks that steps fix, each for a run of records: (first, last + 1, marks).
    fixed_marks: list[tuple[int, int, float]]
    # Places kept for records that are made from the final values.
    waiting: list[tuple[int, Callable[[], Step]]]

    @contextmanager
    def including(self) -> Iterator[None]:
        before, self.is_including = self.is_including, True
        try:
            yield
        finally:
            self.is_including = before

    def box(self, results: Iterable[str]) -> None:
        self.boxings += 1
        self.main += [name for name in results if name in self and name not in self.givens]

    def _drawn(self, drawing: str, states: Iterable[str] | None, extra: Mapping[str, Value | float]) -> Figure:
        """A misspelt name is found here, though nothing may be drawn until the pages are set."""
        require_drawing(drawing)
        return super()._drawn(drawing, states, extra)

    def give(self, name: str, typed: Value, value: Value | None = None) -> None:
        super().give(name, typed, value)
        if planted := self.job.context.planted:
            self.amend(name, planted.taken("given", name, self.results[name].value))

    def record(self, step: Step, found: Mapping[str, Value], again: bool = False) -> None:
        if self.until and all(name in self for name in self.until):
            raise FarEnough
        if planted := self.job.context.planted:
            self.adoptions = {name: size for name, size in self.adoptions.items() if name not in planted.freed}
            found = {name: planted.taken("line", name, value) for name, value in found.items()}
        super().record(step, found, again or (bool(found) and self.giving_way.issuperset(found)))
        self.giving_way.difference_update(found)

    def _only_unknown(self, equation: str, sides: Sequence[Node]) -> str:
        named = set(names_in(*sides))
        if named <= {*self.results, *self.defaults}:
            for name in named & self.giving_way:
                del self.results[name]
        return super()._only_unknown(equation, sides)

    def record_adoption(self, step: Adopt) -> None:
        if planted := self.job.context.planted:
            size = planted.taken("size", step.name, step.value)
            step = replace(step, value=size) if isinstance(size, Quantity) else step
        super().record_adoption(step)
