"""Work through steps written in YAML: which are taken, what each finds, and where its faults are reported."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field

from workings.engine import names
from workings.engine.steps import Adopt, Text, names_found
from workings.errors import Place, SpecError, listed, no_traceback
from workings.library.declaration import Routine
from workings.notation.values import in_words
from workings.prose.blocks import plain_text
from workings.prose.reader import read_line
from workings.solving.conditions import Condition, is_choice
from workings.solving.own_steps import OwnSteps, Script
from workings.solving.problem_sheet import ProblemSheet
from workings.spec.document import Source
from workings.spec.step_model import OwnStep


class Refusal(SpecError):
    """A method's own word that the data are impossible. The fault is the question's, not the method's."""


@dataclass
class StepRunner:
    sheet: ProblemSheet
    script: Script
    routines: Mapping[tuple[str, ...], Routine]
    last_found: list[str] = field(default_factory=list)
    names_its_answers: bool = False

    def __post_init__(self) -> None:
        self.verbs = OwnSteps(self.sheet, self.script)

    def run(self, steps: Sequence[OwnStep], source: Source) -> None:
        self.steps(steps, source)
        last = [] if self.names_its_answers or self.sheet.is_including else self.last_found
        self.sheet.main = list(dict.fromkeys(self.sheet.main + last))

    def steps(self, steps: Sequence[OwnStep], source: Source) -> None:
        for index, step in enumerate(steps):
            own, start = source.within(index), len(self.sheet.steps)
            with self.reported(step, own, "when"):
                self.sheet.job.count_step()
                has_else = step.verb == "when" and bool(step.otherwise)
                is_taken = has_else or self.applies(step)
            if is_taken:
                with self.sheet.unless_asked() if step.unless_asked else nullcontext():
                    self.step(step, own)
            if step.marks is not None and len(self.sheet.steps) > start:
                self.sheet.fixed_marks.append((start, len(self.sheet.steps), step.marks))

    def applies(self, step: OwnStep) -> bool:
        return step.when is None or Condition(self.sheet).holds(step.when)

    def step(self, step: OwnStep, source: Source) -> None:
        start, boxings = len(self.sheet.steps), self.sheet.boxings
        with self.reported(step, source, step.verb):
            if step.title:
                self.sheet.heading(self.verbs.text(step.title, source, "title"))
            if self.verbs.is_passed_over(step):
                return
            if step.note:
                self.sheet.note(self.verbs.text(step.note, source, "note"))
            branch = self.work(step, source)
        if branch:
            self.steps(branch[0], source.within(*branch[1]))
        elif step.verb == "use":
            self.last_found = []
        elif found := [name for one in self.sheet.steps[start:] for name in names_found(one)]:
            # Simultaneous equations find their unknowns in whatever order is least work.
            self.last_found = sorted(found) if isinstance(step.solve, tuple) else found
            if step.include:
                self.last_found = [] if self.sheet.boxings > boxings else self.last_result()
            if step.meaning:
                self.sheet.describe(found[-1], step.meaning)
            if step.sense:
                self.sheet.with_sense(*found, words=step.sense)
            self.sheet.main += [one.name for one in self.sheet.steps[start:] if isinstance(one, Adopt)]
        if step.conclusion:
            with self.reported(step, source, "conclusion"):
                self.sheet.note(self.verbs.text(step.conclusion, source, "conclusion"))

    def last_result(self) -> list[str]:
        return next(list(found) for one in reversed(self.sheet.steps) if (found := names_found(one)))

    def work(self, step: OwnStep, source: Source) -> tuple[Sequence[OwnStep], tuple[str, ...]] | None:
        """Return the steps of the branch to take, with their keys, if the step has branches."""
        if step.verb in ("if", "when"):
            holds = self.decided(step) if step.verb == "if" else self.applies(step)
            return (step.then, ("then",)) if holds else (step.otherwise, ("else",))
        if step.choose:
            return self.case(step, names.spelt(step.choose))
        if step.refuse:
            words = self.sheet.text(Text(step.refuse.replace("`", "\\`"), place=source.at("refuse")))
            raise Refusal(plain_text(read_line(words, {}, self.sheet.meanings)), about=step.about)
        if step.include:
            routine = self.routines[step.include, *step.of]
            with self.sheet.including():
                routine.run(self.sheet)
            if routine.main:
                self.sheet.box(routine.main(self.sheet))
        elif step.box is not None:
            self.box(step.box)
        else:
            self.verbs.step(step, source)
        return None

    def box(self, typed: Sequence[str]) -> None:
        sheet, self.names_its_answers = self.sheet, True
        results = [names.spelt(one.strip()) for one in typed]
        for name in results:
            if name not in sheet and name not in sheet.meanings:
                raise sheet.missing(name)
        sheet.box(results)
        if not sheet.is_including:
            sheet.named_by_box = (*sheet.named_by_box, *(name for name in results if name in sheet.main))

    def decided(self, step: OwnStep) -> bool:
        """The page gives each comparison of numbers that led to the branch."""
        condition = Condition(self.sheet)
        holds = condition.holds(step.condition or "")
        verdict = step.verdict[0 if holds else 1] if step.verdict else ""
        for index, comparison in enumerate(condition.compared, 1):
            self.sheet.compare(comparison, verdict if index == len(condition.compared) else "")
        return holds

    def case(self, step: OwnStep, name: str) -> tuple[Sequence[OwnStep], tuple[str, ...]]:
        matches = [key for key in step.cases if [w for w in key.split(",") if is_choice(self.sheet, name, w.strip())]]
        if matches:
            return step.cases[matches[0]], ("cases", matches[0])
        if "otherwise" in step.model_fields_set:
            return step.otherwise, ("else",)
        value = in_words(name, self.sheet.value(name), {})
        raise SpecError(f"`{name}` is {value}, but there are steps only for {listed(step.cases)}. Add them, or `else`.")

    @contextmanager
    def reported(self, step: OwnStep, source: Source, key: str) -> Iterator[None]:
        """Give a step's faults and warnings their lines."""
        self.verbs.start_reading()
        try:
            with no_traceback():
                yield
        except SpecError as error:
            for fault in dict.fromkeys((error, *error.faults)):
                if fault.place is None and not self.is_the_questions(fault, source):
                    is_given = fault.about is not None and source.has("given", fault.about)
                    fault.place = source.at("given", fault.about or "") if is_given else source.at(key)
            raise
        said = [*self.verbs.reading.warnings, *self.sheet.take_warnings()]
        self.sheet.job.warnings += [self.warning(words, source.at(key)) for words in said]

    def is_the_questions(self, fault: SpecError, source: Source) -> bool:
        """A teacher cannot mend a method that came with a subject, and a method cannot mend a question's data."""
        if not self.script.method:
            return isinstance(fault, Refusal) and fault.about is not None
        is_about_data = fault.about in self.sheet.chosen.by_name or fault.about in self.sheet.adoptions
        return isinstance(fault, Refusal) or is_about_data or not self.script.is_the_courses

    def warning(self, words: str, place: Place) -> SpecError:
        if not self.script.method:
            return SpecError(words, place)
        question = self.sheet.job.question.where.at()
        if self.script.is_the_courses and "not safe" not in words:
            return SpecError(f"{words} {self.sheet.job.meeting}", place)
        return SpecError(words, question)
