"""Run a problem backwards: find the input under `seek` for which the condition under `such_that` holds."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from workings.engine import lines, names, numbers, parser, tree, units
from workings.engine.sheet import Sheet
from workings.engine.steps import Assume, Check, Figure, Given, Heading, Result, Step, Text
from workings.engine.text import formula_text
from workings.engine.tree import Relation
from workings.engine.unit_reader import read_unit
from workings.engine.units import Quantity, Unit
from workings.errors import SpecError, joined, located, no_traceback
from workings.library.declaration import ANY, AnyValue, Number, Procedure, Range
from workings.solving import problem, seek_lines
from workings.solving.givens import Givens
from workings.solving.problem_sheet import Job, ProblemSheet
from workings.solving.seek_roots import Search
from workings.solving.surroundings import Surroundings
from workings.spec.inputs import match_name, unknown_input, valid_name
from workings.spec.models import Question
from workings.spec.quantities import Reading, read_quantity

MOST_STEPS_IN_TRIALS = 30_000
_TRIAL_FIGURES = 10
_LIKELY_UNITS = "|mm|N|N/mm^2|N*mm|W|rpm|deg|N/mm|mm^2|mm^3|mm^4|m/s|kg|s|K|kg/s|m^3/s|kg/m^3|m/s^2|V|A|ohm"


def worked_backwards(
    chosen: Procedure, job: Job, around: Surroundings, assume: Mapping[str, Quantity]
) -> tuple[ProblemSheet, Givens, str]:
    """The working for the value found, after the lines that find it; the givens without it; and its name."""
    question = job.question
    with located(question.where.at("seek")):
        seeker = _Seeker(chosen, job, around, _sought(chosen, job))
    name = seeker.name
    with located(question.where.at("such_that")):
        finding = seeker.finding({name: assume[name]} if name in assume else {})
    job.question = seeker.question_with(finding.results[name].value)
    sheet, givens = problem.worked(chosen, job, around, {key: one for key, one in assume.items() if key != name})
    job.question = question
    _put_before_the_working(sheet, name, finding.steps)
    sheet.results[name] = finding.results[name]
    sheet.symbols = finding.symbols | sheet.symbols
    del givens.values[name]
    return sheet, givens, name


def _sought(chosen: Procedure, job: Job) -> str:
    typed = job.question.seek or ""
    name = valid_name(typed) if chosen.is_open else match_name(typed, chosen.offered)
    if name is None:
        raise unknown_input(typed, chosen.offered, f"`{chosen.name}`")
    if name in chosen.by_name and not isinstance(chosen.by_name[name], Number | AnyValue):
        raise SpecError(f"`{name}` is not a number, so it cannot be sought. Give it, and seek a number.")
    if match_name(name, map(names.spelt, job.question.given)):
        raise SpecError(f"`{name}` is sought, so it cannot be given too. Take it out of `given`.")
    return name


def _put_before_the_working(sheet: ProblemSheet, name: str, finding: list[Step]) -> None:
    """The sought value went in as a given. Its record makes way for those that find it."""
    place = next(i for i, step in enumerate(sheet.steps) if isinstance(step, Given) and step.name == name)
    start = max(i for i, step in enumerate(sheet.steps) if isinstance(step, Given)) + 1
    working = [
        replace(step, stated=tuple(one for one in step.stated if one != name)) if isinstance(step, Figure) else step
        for step in sheet.steps[start:]
    ]
    opening = next((step for step in working if not isinstance(step, Assume)), None)
    if not isinstance(opening, Heading):
        finding = [*finding, Heading(Text("Working with this value"))]
    sheet.steps = [*sheet.steps[:place], *sheet.steps[place + 1 : start], *finding, *working]
    moved = len(finding) - 1
    sheet.fixed_marks = [(first + moved, last + moved, marks) for first, last, marks in sheet.fixed_marks]


@dataclass
class _Seeker:
    chosen: Procedure
    job: Job
    around: Surroundings
    name: str
    steps_worked: int = 0
    faults: dict[Quantity, SpecError] = field(default_factory=dict)

    def question_with(self, value: object) -> Question:
        question = self.job.question
        return question.model_copy(update={"given": question.given | {self.name: value}})

    def trial(self, value: Quantity, precision: int) -> tuple[Check, ProblemSheet]:
        """A size counts as calculated: the adopted one meets the condition over a whole range of the input."""
        job = problem.new_job(self.question_with(value), self.job.context, precision)
        try:
            with no_traceback():
                sheet = problem.worked(self.chosen, job, self.around, {})[0]
        finally:
            self.steps_worked += job.steps_worked
        sheet.results = {name: Result(one.calculated or one.value) for name, one in sheet.results.items()}
        with located(job.question.where.at("such_that")):
            return sheet.comparisons(formula_text(self.condition))[0], sheet

    @property
    def condition(self) -> Relation:
        relations = parser.parse_relations(self.job.question.such_that or "")
        if len(relations) != 1 or relations[0].operator == "!=":
            raise SpecError("`such_that` is one equation, as in `sigma_max = 130 MPa`.")
        left, right = relations[0].left, relations[0].right
        is_backwards = not tree.names_in(lines.bound(left, ()))
        return Relation(right, "=", left) if is_backwards else Relation(left, "=", right)

    def sides(self, value: Quantity) -> tuple[float, float] | None:
        if self.steps_worked > MOST_STEPS_IN_TRIALS:
            raise SpecError(f"the trials pass the limit of {MOST_STEPS_IN_TRIALS:,} steps. Narrow them with `between`.")
        try:
            check = self.trial(value, _TRIAL_FIGURES)[0]
        except SpecError as error:
            self.faults[value] = error
            return None
        return check.left.value.number, check.right.value.number

    def likeliest_fault(self) -> SpecError:
        """Where no trial works: a fault in the condition itself, or else that of the most ordinary value."""
        condition = self.job.question.where.at("such_that")

        def rank(value: Quantity) -> tuple[bool, bool, float]:
            fault = self.faults[value]
            return fault.place != condition, "cannot" in fault.message, abs(value.number - 50)

        return self.faults[min(self.faults, key=rank)]

    def finding(self, overrides: Mapping[str, Quantity]) -> Sheet:
        condition = self.condition
        unit, bounds = self.unit_and_bounds()
        search = Search(lambda number: self.sides(Quantity(number, unit)))
        root = self.root(search, unit, bounds)
        sheet = self.job.sheet(self.chosen, {}, overrides)
        trials = seek_lines.Trials(sheet, self.name, unit, condition, self.printed_trial, search.left_side)
        trials.write(root, None if self.valid.whole else search.power(root), self.valid.whole)
        return sheet

    def printed_trial(self, value: Quantity) -> tuple[Check, ProblemSheet]:
        return self.trial(value, self.job.precision)

    @property
    def valid(self) -> Range:
        declared = self.chosen.by_name.get(self.name)
        return declared.valid if isinstance(declared, Number) else ANY

    def unit_and_bounds(self) -> tuple[Unit, tuple[float, float] | None]:
        question, declared = self.job.question, self.chosen.by_name.get(self.name)
        unit = declared.unit if isinstance(declared, Number) else None
        if question.between is None:
            return unit or self.fitting_unit(), None
        with located(question.where.at("between")):
            reading = Reading(self.job.context.settings.decimal_comma)
            ends = [read_quantity(end, unit.dimension if unit else None, reading) for end in question.between]
            unit = unit or self.job.sheet(self.chosen, {}, {}).in_use(ends[1]).unit
            if any(end.unit.dimension != unit.dimension and end.number for end in ends):
                raise SpecError(f"`{self.name}` is {units.described(unit)}. Give both ends a unit of that kind.")
            low, high = sorted(end.to(unit).number if end.number or end.unit.text else 0 for end in ends)
        return unit, (low, high)

    def fitting_unit(self) -> Unit:
        """Own steps declare no unit, but as a rule only one kind of value can go through them."""
        likely = [read_unit(text) for text in _LIKELY_UNITS.split("|")]
        fitting = [unit for unit in likely if any(self.sides(Quantity(size, unit)) for size in (0.5, 30, 2000))]
        if fitting[:2] == [units.ONE, units.DEGREE] or fitting == [units.DEGREE]:
            fitting = fitting[:1]
        if len(fitting) != 1:
            if not fitting:
                raise self.likeliest_fault()
            raise SpecError(f"the unit of `{self.name}` is not plain. Add `between: [low, high]`, with units.")
        return fitting[0]

    def root(self, search: Search, unit: Unit, bounds: tuple[float, float] | None) -> float:
        roots: list[float] = []
        for grid in _grids(self.valid, unit, bounds):
            roots = [x for x in grid if search.meets(x)] if self.valid.whole else search.roots(grid)
            if roots:
                break
        if len(roots) == 1:
            return roots[0]
        if self.faults and not any(search.tried.values()):
            raise self.likeliest_fault()
        condition = formula_text(self.condition)

        def listing(values: list[float]) -> str:
            return joined(str(Quantity(numbers.rounded(value), unit)) for value in values[:4])

        if roots:
            raise SpecError(
                f"more than one value of `{self.name}` gives `{condition}` (several roots: {listing(roots)}). "
                "Choose one with `between: [low, high]`."
            )
        kind = "whole " if self.valid.whole else ""
        within = f" between {listing(list(bounds))}" if bounds else ""
        why = f" The result jumps past it at {listing(search.jumps)}, as a size is rounded." if search.jumps else ""
        raise SpecError(
            f"no {kind}value of `{self.name}`{within} gives `{condition}`, so there is no root.{why} "
            "Check the condition and its unit."
        )


def _grids(valid: Range, unit: Unit, bounds: tuple[float, float] | None) -> list[list[float]]:
    """Values to try, the likeliest first."""
    low, high = bounds or (valid.low, valid.high)
    if valid.whole:
        first = math.ceil(max(low, 0 if math.isinf(low) else low))
        return [[float(x) for x in range(first, int(min(high, first + 200)) + 1)]]
    if unit == units.DEGREE and not bounds:
        return [[float(x) for x in range(start, start + 91, 3)] for start in (0, 90, 180, 270)]
    wide = [10 ** (step / 3) for step in range(-18, 37)]
    if math.isfinite(high - low):
        even = [low + (high - low) * step / 24 for step in range(25)]
        return [sorted({*even, *(low + x for x in wide if low + x < even[1] and x > (high - low) / 1e5)})]
    return [[x for x in side if low <= x <= high] for side in (wide, [*(-x for x in reversed(wide)), 0.0])]
