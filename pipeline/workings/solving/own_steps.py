"""The verbs of steps written in YAML. Each is one verb of the Sheet."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from workings.engine import names, parser, tree
from workings.engine.datatable import DataTable
from workings.engine.steps import Given, Step, Text
from workings.engine.units import Quantity, Value
from workings.errors import SpecError
from workings.library import finder
from workings.library.declaration import Number
from workings.solving import calling, chaining, illustrations, look_ups, plots, sketches
from workings.solving.problem_sheet import ProblemSheet
from workings.spec.document import Source
from workings.spec.inputs import read_free, valid_name
from workings.spec.quantities import Reading, looks_like_number, read_quantity
from workings.spec.step_model import OwnStep


@dataclass(frozen=True)
class Script:
    """Whose steps these are. A problem's own have no `method`."""

    method: str = ""
    is_the_courses: bool = True
    tables: Mapping[str, DataTable] = field(default_factory=dict)


class OwnSteps:
    def __init__(self, sheet: ProblemSheet, script: Script) -> None:
        self.sheet, self.script, self.context = sheet, script, sheet.job.context
        sheet.has_own_formulas = script.is_the_courses
        self.start_reading()

    def start_reading(self) -> None:
        decimal_comma = self.context.settings.decimal_comma and self.script.is_the_courses
        self.reading = Reading(decimal_comma, names=self.sheet.results)

    def later(self, make_step: Callable[[], Step]) -> None:
        """Keep this place for a step that is made from the final values."""
        self.sheet.waiting.append((len(self.sheet.steps), make_step))
        self.sheet.note("")

    def is_passed_over(self, step: OwnStep) -> bool:
        """A method does not find what the problem gives."""
        if step.let or step.assume:
            name = (step.let or step.assume or "").partition("=")[0]
        else:
            name = step.adopt or step.unknown or ""
        return bool(self.script.method) and names.spelt(name.strip()) in self.sheet.givens

    def step(self, step: OwnStep, source: Source) -> None:
        sheet = self.sheet
        if step.let:
            self.let(step.let, step)
        elif isinstance(step.solve, str):
            self.solve(step.solve, step)
        elif step.solve is not None:
            self.solve_together(step.solve, step)
        elif step.check:
            remark = self.text(step.if_not, source, "if_not") if step.if_not else None
            sheet.check(
                step.check,
                caution=step.caution,
                trial=step.trial,
                if_not=remark,
                verdict=step.verdict,
                empirical=_empirical(step),
            )
        elif step.assume:
            self.assume(step.assume)
        elif step.state:
            name, word = _name_and_value(step.state, "state", "locking = self-locking")
            sheet.state(name, word, again=step.again)
        elif step.adopt:
            self.adopt(step)
        elif step.look_up:
            look_ups.look_up(sheet, self.table(step.look_up), step)
        elif step.use:
            sheet.main += chaining.use(sheet, step, source)
        elif step.plot:
            plots.plot(sheet, step, self.caption(step, source))
        elif step.sketch is not None:
            self.later(lambda: self.sketch(step, source))
        elif step.figure:
            self.figure(step, source)

    def table(self, name: str) -> DataTable:
        """A subject's method, like a procedure, reads a course's table only where course.yaml says so."""
        if name in self.script.tables:
            return self.script.tables[name]
        return self.context.table(name) if self.script.is_the_courses else finder.table(name)

    def text(self, words: str, source: Source, key: str) -> Text:
        """In a method, as in any procedure, backticks hold formulas."""
        values = {name: result.value for name, result in self.sheet.results.items()} if "{{" in words else {}
        if self.script.method:
            return Text(words, values, has_formulas=True, place=source.at(key) if self.script.is_the_courses else None)
        typed = {step.name: step.typed for step in self.sheet.steps if isinstance(step, Given) and step.name in values}
        return Text(words, values | typed, place=source.at(key))

    def caption(self, step: OwnStep, source: Source) -> Text | None:
        return self.text(step.caption, source, "caption") if step.caption else None

    def quantity(self, text: str, like: Quantity | None = None) -> Quantity:
        if not looks_like_number(text) or re.match(r"[\d.]+\s*\*\s*[^\d\s]", text):
            return self.sheet.compute(text)
        return read_quantity(text, like.unit.dimension if like else None, self.reading)

    def unit(self, step: OwnStep, name: str) -> str | None:
        """An input that is found comes out as it would have been given."""
        declared = self.sheet.chosen.by_name.get(name)
        if step.unit is not None or not isinstance(declared, Number) or name in (step.empirical or {}):
            return step.unit
        return calling.unit_of_result(self.sheet, declared) if step.empirical is None else declared.unit.text

    def let(self, formula: str, step: OwnStep) -> None:
        name, node = parser.parse_definition(formula)
        with self.sheet.figures(step.precision):
            if step.governs:
                self.govern(name, node, step)
            else:
                self.sheet.let(formula, self.unit(step, name), empirical=_empirical(step), again=step.again)

    def govern(self, name: str, formula: tree.Node, step: OwnStep) -> None:
        among = tree.names_in(formula)
        is_choice = isinstance(formula, tree.Call) and formula.arguments == tuple(map(tree.Symbol, among))
        if not (isinstance(formula, tree.Call) and is_choice and formula.function in ("min", "max")):
            raise SpecError("`governs` goes with the `min` or `max` of names, as in `P = min(P_t, P_s)`.")
        if len(step.governs) != len(among):
            raise SpecError(f"`governs` needs a word for each of the {len(among)} values, in their order.")
        known = {one: word for one, word in zip(among, step.governs, strict=True) if self.sheet.peek(one) is not None}
        self.sheet.require(*([] if known else among))
        self.sheet.govern(
            name, "min" if formula.function == "min" else "max", known, outcome=step.outcome, again=step.again
        )

    def solve(self, equation: str, step: OwnStep) -> None:
        unknown = names.spelt(step.unknown) if step.unknown else self.sheet.unknown_in(equation)
        with self.sheet.figures(step.precision):
            self.sheet.solve(
                equation,
                unknown,
                self.unit(step, unknown),
                empirical=_empirical(step),
                between=self.between(step),
                again=step.again,
            )

    def solve_together(self, equations: tuple[str, ...], step: OwnStep) -> None:
        if len(equations) == 1:
            self.solve(equations[0], step)
            return
        with self.sheet.figures(step.precision):
            self.sheet.solve_together(
                equations, unit=step.unit, empirical=_empirical(step), between=self.between(step), again=step.again
            )

    def between(self, step: OwnStep) -> tuple[Quantity, Quantity] | None:
        low, high = (self.quantity(end) for end in step.between or ("0", "0"))
        return step.between and (low, high)

    def assume(self, text: str) -> None:
        name, value = _name_and_value(text, "assume", "mu = 0.3")
        try:
            assumed = read_quantity(value, None, self.reading)
        except SpecError:
            if looks_like_number(value) and not re.search(r"[-+*/^(]", value):
                raise
            self.sheet.let(text)
        else:
            if re.match(r"[-+\d.]+\s*\*", value) and assumed.unit.text in self.sheet:
                self.sheet.let(text)
            else:
                self.sheet.assume(name, assumed)

    def adopt(self, step: OwnStep) -> None:
        sheet, name, way = self.sheet, names.spelt(step.adopt or ""), step.round or "up"
        current = sheet.value(name)
        if name in sheet.givens:
            raise SpecError(f"`{name}` is a given, and is used as it is. Only a result can be adopted.")
        if sum(map(bool, (step.table, step.to, step.standard))) > 1:
            raise SpecError("`adopt` takes a table under `from` or `standard`, or a step under `to`, but only one.")
        like = current if isinstance(current, Quantity) else None
        least, most = (self.limit(text, name, like) for text in (step.at_least, step.at_most))
        if step.table:
            table, also = self.table(step.table), {valid_name(key): column for key, column in step.take.items()}
            sheet.adopt(name, way=way, table=table, column=step.column, also=also, at_least=least, at_most=most)
        elif step.to:
            to = self.quantity(step.to, like)
            if like and not to.unit.text and like.unit.text:
                raise SpecError(f"`to: {step.to}` has no unit. Write it as in `{step.to} {like.unit.text}`.")
            sheet.adopt(name, way=way, to=to, at_least=least, at_most=most)
        else:
            standard = self.table(step.standard) if step.standard else None
            sheet.size(name, way, standard=standard, at_least=least, at_most=most)

    def limit(self, text: str | None, name: str, like: Quantity | None) -> float | None:
        if text is None or like is None:
            return None
        limit = self.quantity(text, like)
        if limit.unit.dimension != like.unit.dimension:
            raise SpecError(f"`{text}` cannot be a limit for `{name}`, which is {like}. Check its unit.")
        return limit.to(self.sheet.in_use(like).unit).number

    def figure(self, step: OwnStep, source: Source) -> None:
        found = illustrations.named(step.figure or "", source.at("figure"), self.context)
        if found.is_image:
            self.sheet.steps.append(replace(found, in_question=step.in_question))
            return
        extra: dict[str, Value] = {}
        for typed, raw in step.given.items():
            is_known = isinstance(raw, str) and self.sheet.peek(names.spelt(raw)) is not None
            extra[valid_name(typed)] = (
                self.sheet.value(names.spelt(raw)) if is_known else read_free(typed, raw, self.reading)
            )
        if step.in_place:
            self.sheet.diagram(found.name, **extra)
        else:
            self.sheet.figure(found.name, states=sorted(self.sheet.givens) if step.in_question else None, **extra)

    def sketch(self, step: OwnStep, source: Source) -> Step:
        caption = self.caption(step, source)
        try:
            return sketches.sketch(step.sketch or (), source.within("sketch"), self.sheet, caption, step.in_question)
        except SpecError as error:
            # It is drawn once its method has ended, so the method cannot say who met the fault.
            for fault in dict.fromkeys((error, *error.faults)) if self.script.method else ():
                fault.message += f" {self.sheet.job.meeting}"
            raise


def _empirical(step: OwnStep) -> dict[str, str] | None:
    return None if step.empirical is None else {names.spelt(name): unit for name, unit in step.empirical.items()}


def _name_and_value(text: str, verb: str, example: str) -> tuple[str, str]:
    typed, equals, value = (part.strip() for part in text.partition("="))
    if not (equals and value and names.is_name(names.spelt(typed))):
        raise SpecError(f"`{text}` should be a name and its value, as in `{verb}: {example}`. For prose, use `note`.")
    return valid_name(typed), value
