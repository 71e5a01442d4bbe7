"""A problem's own steps: each is one verb of the Sheet."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from workings.engine import names, parser, tree
from workings.engine.sheet import Sheet
from workings.engine.steps import Adopt, Figure, Given, Step, Text, names_found
from workings.engine.units import Quantity, Value
from workings.errors import SpecError, no_traceback
from workings.solving import chaining, illustrations, look_ups
from workings.solving.solved import Context
from workings.spec.document import Source
from workings.spec.inputs import read_free, valid_name
from workings.spec.models import Question
from workings.spec.quantities import Reading, looks_like_number, read_quantity
from workings.spec.step_model import OwnStep


@dataclass
class OwnSteps:
    sheet: Sheet
    question: Question
    context: Context
    warnings: list[SpecError]
    main: list[str] = field(default_factory=list)
    fixed_marks: list[tuple[int, int, float]] = field(default_factory=list)
    waiting: list[tuple[int, Callable[[], Step]]] = field(default_factory=list)

    def run(self) -> None:
        last_found: list[str] = []
        for index, step in enumerate(self.question.steps):
            source, start = self.question.where.within("steps", index), len(self.sheet.steps)
            self.reading = Reading(self.context.settings.decimal_comma, names=self.sheet.results)
            try:
                with no_traceback():
                    self.step(step, source)
            except SpecError as error:
                for fault in (error, *error.faults):
                    own = fault.about is not None and source.has("given", fault.about)
                    fault.place = fault.place or source.at(*(("given", fault.about or "") if own else (step.verb,)))
                raise
            said = [*self.reading.warnings, *self.sheet.warnings]
            self.warnings += [SpecError(warning, source.at(step.verb)) for warning in said]
            self.sheet.warnings.clear()
            made = self.sheet.steps[start:]
            if step.marks is not None:
                self.fixed_marks.append((start, len(self.sheet.steps), step.marks))
            if step.verb == "use":
                last_found = []
            elif found := [name for one in made for name in names_found(one)]:
                last_found = found
                self.main += [one.name for one in made if isinstance(one, Adopt)]
        self.main = list(dict.fromkeys(self.main + last_found))
        for index, make_step in self.waiting:
            self.sheet.steps[index] = make_step()

    def later(self, make_step: Callable[[], Step]) -> None:
        """Keep this place for a step that is made from the final values."""
        self.waiting.append((len(self.sheet.steps), make_step))
        self.sheet.note("")

    def step(self, step: OwnStep, source: Source) -> None:
        sheet = self.sheet
        if step.title:
            sheet.heading(self.text(step.title, source, "title"))
        if step.note:
            sheet.note(self.text(step.note, source, "note"))
        empirical = step.empirical and {names.spelt(name): unit for name, unit in step.empirical.items()}
        if step.let:
            sheet.let(step.let, step.unit, empirical=empirical)
            self.warn_of_own_conversion(step.let, step)
        elif isinstance(step.solve, str):
            low, high = (self.quantity(end).working.number for end in step.between or ("0", "0"))
            sheet.solve(step.solve, unit=step.unit, empirical=empirical, between=step.between and (low, high))
            self.warn_of_own_conversion(step.solve, step)
        elif step.check:
            sheet.check(step.check)
        elif step.assume:
            self.assume(step.assume)
        elif step.adopt:
            self.adopt(step)
        elif step.look_up:
            look_ups.look_up(sheet, self.context.table(step.look_up), step)
        elif step.use:
            self.main += chaining.use(sheet, step, source, self.context.settings, self.warnings)
        elif step.plot:
            illustrations.plot(sheet, step)
        elif step.figure:
            self.figure(step, source)

    def text(self, words: str, source: Source, key: str) -> Text:
        values = {name: result.value for name, result in self.sheet.results.items()} if "{{" in words else {}
        typed = {step.name: step.typed for step in self.sheet.steps if isinstance(step, Given) and step.name in values}
        return Text(words, values | typed, place=source.at(key))

    def quantity(self, text: str, like: Quantity | None = None) -> Quantity:
        if not looks_like_number(text):
            return self.sheet.compute(text)
        return read_quantity(text, like.unit.dimension if like else None, self.reading)

    def assume(self, text: str) -> None:
        typed, equals, value = (part.strip() for part in text.partition("="))
        name = names.spelt(typed)
        if not (equals and value and names.is_name(name)):
            raise SpecError(f"`{text}` should be a name and its value, as in `mu = 0.3`. For words, use `note`.")
        try:
            assumed = read_quantity(value, None, self.reading)
        except SpecError:
            if looks_like_number(value) and not re.search(r"[-+*/^(]", value):
                raise
            self.sheet.let(text)
        else:
            self.sheet.assume(valid_name(name), assumed)

    def adopt(self, step: OwnStep) -> None:
        name, way = names.spelt(step.adopt or ""), step.round or "up"
        current = self.sheet.value(name)
        if name in self.sheet.givens:
            raise SpecError(f"`{name}` is a given, and is used as it is. Only a result can be adopted.")
        if step.table and step.to:
            raise SpecError("`adopt` takes either a table under `from` or a step under `to`, not both.")
        if step.table:
            self.sheet.adopt(name, way=way, table=self.context.table(step.table), column=step.column)
        else:
            like = current if isinstance(current, Quantity) else None
            to = self.quantity(step.to, like) if step.to else None
            if to and like and not to.unit.text and like.unit.text:
                raise SpecError(f"`to: {step.to}` has no unit. Write it as in `{step.to} {like.unit.text}`.")
            self.sheet.adopt(name, way=way, to=to or 1)

    def figure(self, step: OwnStep, source: Source) -> None:
        found = illustrations.named(step.figure or "", source.at("figure"), self.context)
        if found.is_image:
            self.sheet.steps.append(found)
            return
        extra: dict[str, Value] = {}
        for typed, raw in step.given.items():
            is_known = isinstance(raw, str) and names.spelt(raw) in self.sheet
            extra[valid_name(typed)] = (
                self.sheet.value(names.spelt(raw)) if is_known else read_free(typed, raw, self.reading)
            )
        values = {name: result.value for name, result in self.sheet.results.items()} | extra
        self.sheet.steps.append(Figure(found.name, values, dict(self.sheet.symbols)))

    def warn_of_own_conversion(self, formula: str, step: OwnStep) -> None:
        """A 1000 beside a value that was converted already is most likely the same conversion again."""
        sides = parser.parse_chain(formula)[0]
        if step.empirical is not None or not any(tree.Number(1000) in tree.walk(side) for side in sides):
            return
        for given in self.sheet.steps:
            if isinstance(given, Given) and given.typed != given.value and given.name in tree.names_in(*sides):
                self.sheet.warnings.append(
                    f"`{given.name}` is converted to {given.value} for you. If the 1000 converts it too, take it out."
                )
