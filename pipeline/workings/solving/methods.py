"""A method, or a problem's own steps, as a Procedure; and any procedure by its name."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from workings.engine import names
from workings.engine.sheet import Sheet
from workings.engine.units import Quantity
from workings.errors import SpecError, did_you_mean, listed, located
from workings.library import finder
from workings.library.declaration import AnyValue, Formula, Input, Number, Procedure, Routine
from workings.library.subjects import Item, standard
from workings.solving import alternatives, method_wording, proofing, wording
from workings.solving.conditions import names_asked_about
from workings.solving.own_steps import Script
from workings.solving.problem_sheet import ProblemSheet, require_not_nested
from workings.solving.question_tables import method_tables
from workings.solving.solved import Context
from workings.solving.step_runner import Refusal, StepRunner
from workings.spec.document import Source, load_file
from workings.spec.inputs import valid_name
from workings.spec.method_inputs import declared_inputs
from workings.spec.method_model import Method
from workings.spec.models import Question
from workings.spec.step_model import OwnStep, all_steps
from workings.spec.validation import validated

Routines = dict[tuple[str, ...], Routine]


def procedure_names(context: Context | None = None) -> list[str]:
    return list(dict.fromkeys([*finder.procedure_names(), *(context.methods if context else ())]))


def procedure(name: str, context: Context | None = None, outer: Sequence[str] = ()) -> Procedure:
    """A course's method takes the place of a shipped procedure of its name."""
    key = standard(name)
    if context and key in context.methods:
        if key not in context.procedures:
            own = context.methods[key]
            if isinstance(own, SpecError):
                raise SpecError(f"the method `{key}` has a fault of its own, at {own.place}. Mend that first.")
            context.procedures[key] = _from_method(own, context, outer)
        return context.procedures[key]
    is_known = finder.find("procedure", key) or key in finder.procedure_names()
    if context and not is_known and (hint := did_you_mean(key, context.methods)):
        raise SpecError(f"there is no procedure `{name}`.{hint}")
    return finder.procedure(name)


def method_file(name: str) -> Path | None:
    """The file of a subject's procedure, if it is written in YAML."""
    item = finder.find("procedure", standard(name))
    return item.file if item and item.file.suffix == ".yaml" else None


def from_file(item: Item) -> Procedure:
    method = validated(Method, *load_file(item.file))
    if method.method != item.name:
        message = f"the method in this file must be named `{item.name}`, after its file."
        raise SpecError(message, method.where.at("method"))
    return _from_method(method, None, ())


def own_procedure(question: Question, context: Context, shared: Sequence[str] = ()) -> Procedure:
    """A problem's own steps are a method with no name, whose inputs are whatever is given."""
    routines = _routines(question.steps, question.where.within("steps"), context, ())
    formulas = " ".join(str(step.let or step.solve or step.check or "") for step, _ in all_steps(question.steps))
    in_formulas = set(map(names.spelt, re.findall(r"\w+", formulas)))
    given = [
        AnyValue(name, "", is_in_a_formula=name in in_formulas) for name in (*shared, *map(names.spelt, question.given))
    ]
    script = Script()

    def run(sheet: Sheet) -> None:
        StepRunner(_problem_sheet(sheet), script, routines).run(question.steps, question.where.within("steps"))

    unnamed = Procedure("", "", "", given, {}, _found_by_steps, run, wording.of_own_steps, "", is_the_courses=True)
    return _with_routines(unnamed, routines, own_inputs_win=False)


def _problem_sheet(sheet: Sheet) -> ProblemSheet:
    if not isinstance(sheet, ProblemSheet):
        raise TypeError("a method works only on the sheet of a problem")
    return sheet


def _found_by_steps(sheet: Sheet) -> tuple[str, ...]:
    return tuple(_problem_sheet(sheet).main)


def _from_method(method: Method, context: Context | None, outer: Sequence[str]) -> Procedure:
    """`context` is that of the course whose method it is."""
    where, is_the_courses = method.where, context is not None
    with located(where.at("method")):
        require_not_nested(method.method, list(outer))
    inputs = declared_inputs(method, in_working_units=not is_the_courses)
    routines = _routines(method.steps, where.within("steps"), context, [*outer, method.method])
    with located(where.at("one_of")):
        one_of = tuple(map(valid_name, method.one_of))
    run = _Run(method, Script(method.method, is_the_courses, method_tables(method, context)), routines, one_of)
    proofing.proof_symbols(method.symbols, where)
    title = method.title or method.method.replace(".", " ").replace("-", " ").capitalize()
    declared = Procedure(
        name=method.method,
        title=title,
        method=method.summary,
        source=method.cites,
        inputs=inputs,
        results={names.spelt(name): words for name, words in (method.meanings | method.results).items()},
        main=run.answers,
        run=run,
        wording=method_wording.MethodWording(method, title, run.answers),
        example=json.dumps(method.example, ensure_ascii=False),
        symbols=names.prefixed_symbols(repr((method.inputs, method.steps)))
        | {names.spelt(name): symbol for name, symbol in method.symbols.items()},
        formulas=[Formula(one.name, one.text, one.where, one.symbols) for one in method.formulas],
        expect=method.expect,
        weights=method.weights,
        is_the_courses=is_the_courses,
    )
    whole = _with_routines(declared, routines, own_inputs_win=True)
    _require_known_names(method, whole, one_of)
    proofing.proof_words(whole, where)
    return whole


@dataclass(frozen=True)
class _Run:
    method: Method
    script: Script
    routines: Routines
    one_of: tuple[str, ...]

    def __call__(self, plain_sheet: Sheet) -> None:
        sheet, where = _problem_sheet(plain_sheet), self.method.where
        wanted = sheet.one_missing(*self.one_of) if self.one_of else None
        try:
            with sheet.job.within(self.method.method):
                StepRunner(sheet, self.script, self.routines).run(self.method.steps, where.within("steps"))
            sheet.also_accept |= alternatives.also_accepted(self.method, sheet)
            if sheet.is_including and self.named:
                sheet.box(self.named)
            if wanted and wanted not in sheet:
                message = f"`{wanted}` is left out, but no step finds it. Add one, or take it out of `one_of`."
                raise SpecError(message, where.at("one_of")) if self.script.is_the_courses else sheet.missing(wanted)
        except SpecError as error:
            for fault in dict.fromkeys((error, *error.faults)):
                if fault.place and fault.place.file == where.file and sheet.job.meeting not in fault.message:
                    fault.message += f" {sheet.job.meeting}"
            raise
        if self.script.is_the_courses:
            sheet.job.warnings += proofing.misspelt_weights(self.method)
        if wanted:
            _require_possible(sheet, wanted)

    @property
    def named(self) -> tuple[str, ...]:
        return tuple(names.spelt(name.strip()) for name in self.method.find)

    def answers(self, sheet: Sheet) -> tuple[str, ...]:
        if self.named:
            return tuple(dict.fromkeys((*self.named, *_problem_sheet(sheet).named_by_box, *self.one_of)))
        return tuple(dict.fromkeys((*self.one_of, *_found_by_steps(sheet))))


def _require_possible(sheet: ProblemSheet, name: str) -> None:
    declared, result = sheet.chosen.by_name.get(name), sheet.results[name]
    if not (isinstance(declared, Number) and isinstance(result.value, Quantity)):
        return
    if result.value.unit.dimension == declared.unit.dimension:
        valid = replace(declared.valid, whole=False)
        if result.value.to(declared.unit).number not in valid:
            limits = valid.described(declared.unit)
            raise Refusal(f"`{name}` comes to {result.value}, but must be {limits}. Check the other values.")


def _routines(steps: Sequence[OwnStep], source: Source, context: Context | None, outer: Sequence[str]) -> Routines:
    found: Routines = {}
    for step, keys in all_steps(steps):
        if step.include:
            with located(source.at(*keys, "include")):
                found[step.include, *step.of] = _routine(standard(step.include), step.of, context, outer)
    return found


def _routine(name: str, of: tuple[str, ...], context: Context | None, outer: Sequence[str]) -> Routine:
    """Steps that several methods share: a subject's routine, or any procedure."""
    item = None if context and name in context.methods else finder.find("routine", name)
    if of and not (item and item.file.suffix == ".py"):
        raise SpecError(f"`{name}` takes no `of`. Take it out.")
    require_not_nested(name, list(outer))
    if item:
        return finder.routine(item, [names.spelt(one.strip()) for one in of])
    whole = procedure(name, context, outer)
    return Routine(whole.run, whole.inputs, whole.results, whole.symbols)


def _with_routines(own: Procedure, routines: Routines, *, own_inputs_win: bool) -> Procedure:
    """What a routine requires may be found by the steps before it, so nothing of it is required at the start."""
    if not routines:
        return own
    theirs: list[Input] = [replace(one, required=False) for each in routines.values() for one in each.inputs]
    mine = {one.name for one in own.inputs} if own_inputs_win else set()
    return replace(
        own,
        inputs=[*own.inputs, *(one for one in theirs if one.name not in mine)],
        results=_merged([each.results for each in routines.values()], own.results),
        symbols=_merged([each.symbols for each in routines.values()], own.symbols),
    )


def _merged(theirs: Sequence[Mapping[str, str]], own: Mapping[str, str]) -> dict[str, str]:
    return {name: words for each in (*theirs, own) for name, words in each.items()}


def _require_known_names(method: Method, whole: Procedure, one_of: tuple[str, ...]) -> None:
    """A misspelt name in `given(...)` would just never be true."""
    for name in one_of:
        if name not in whole.by_name:
            hint = did_you_mean(name, whole.by_name) or f" Its inputs are {listed(whole.by_name)}."
            raise SpecError(f"`{name}` is under `one_of`, but is no input.{hint}", method.where.at("one_of"))
    for name, keys in _asked_about(method):
        if name not in whole.meanings and name not in whole.by_name and (hint := did_you_mean(name, whole.by_name)):
            raise SpecError(f"`{name}` is no input of this method.{hint}", method.where.at("steps", *keys))


def _asked_about(method: Method) -> Iterator[tuple[str, tuple[str | int, ...]]]:
    for step, keys in all_steps(method.steps):
        for key, condition in (("if", step.condition), ("when", step.when)):
            yield from ((name, (*keys, key)) for name in names_asked_about(condition or ""))
