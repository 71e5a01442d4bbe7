"""Solve one question."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from workings.engine import names
from workings.engine.sheet import Sheet
from workings.engine.steps import Adopt, Figure, Override, Solution, Text
from workings.engine.units import Quantity, Value
from workings.errors import (
    MOST_FAULTS,
    Place,
    SpecError,
    did_you_mean,
    gathered,
    listed,
    located,
    no_traceback,
    raise_all,
)
from workings.library.finder import procedure
from workings.solving import calling, comparing, illustrations, proofing, wording
from workings.solving.own_steps import OwnSteps
from workings.solving.solved import Context, SolvedQuestion
from workings.spec.inputs import read_free, valid_name
from workings.spec.models import Question
from workings.spec.quantities import Reading, read_quantity


def solve_question(
    question: Question, context: Context, assume: Mapping[str, Quantity] | None = None
) -> SolvedQuestion:
    """`assume` holds a student's values, each taken as final in place of the result of that name."""
    try:
        with no_traceback():
            solved = _problem(question, context, assume or {}) if question.is_problem else _theory(question, context)
            doubts = [*question.where.doubts, *proofing.proof(solved)]
    except SpecError as error:
        for fault in (error, *error.faults):
            fault.place = fault.place or _place_of(fault.about, question)
        raise
    return replace(solved, warnings=(*doubts, *solved.warnings)) if doubts else solved


def _place_of(name: str | None, question: Question) -> Place:
    """The line of the input that a fault is about, or else of the question."""
    where = question.where
    return next((where.at(key, name) for key in ("adopt", "given") if name and where.has(key, name)), where.at())


def _figures(question: Question, key: str, context: Context) -> tuple[Figure, ...]:
    listed_names: tuple[str, ...] = getattr(question, key)
    figures, faults = [], list[SpecError]()
    for index, name in enumerate(listed_names):
        with gathered(faults):
            figures.append(illustrations.named(name, question.where.at(key, index), context))
    raise_all(faults)
    return tuple(figures)


def _theory(question: Question, context: Context) -> SolvedQuestion:
    where, warnings = question.where, list[SpecError]()
    givens = _free_givens(question, context, warnings)
    if question.scheme and question.marks is not None and sum(question.scheme.values()) != question.marks:
        total = sum(question.scheme.values())
        message = f"the `scheme` adds up to {total:g}, but the question has {question.marks:g} marks. Make them agree."
        raise SpecError(message, where.at("scheme"))
    return SolvedQuestion(
        question,
        Text(question.question or "", givens, place=where.at("question")),
        answer=Text(question.answer or "*This question has no answer yet.*", givens, place=where.at("answer")),
        question_figures=_figures(question, "question_figure", context),
        answer_figures=_figures(question, "figure", context),
        warnings=tuple(warnings),
    )


def _free_givens(question: Question, context: Context, warnings: list[SpecError]) -> dict[str, Value]:
    givens: dict[str, Value] = {}
    faults: list[SpecError] = []
    for typed, raw in question.given.items():
        place, reading = (
            question.where.at("given", typed),
            Reading(context.settings.decimal_comma, names=question.given),
        )
        with gathered(faults, place):
            name = valid_name(typed)
            if name in givens:
                raise SpecError(f"`{name}` is given twice. Keep the one you mean.")
            if name != typed:
                question.where.within("given").alias(typed, name)
            givens[name] = read_free(name, raw, reading)
        warnings += [SpecError(warning, place) for warning in reading.warnings]
    raise_all(faults[:MOST_FAULTS])
    return givens


def _problem(question: Question, context: Context, assume: Mapping[str, Quantity]) -> SolvedQuestion:
    where, settings, warnings = question.where, context.settings, list[SpecError]()
    conventions = context.conventions(question)
    if question.use:
        conventions = replace(conventions, typed_units=False)
    adoptions = _adoptions(question, context, warnings)
    sheet = Sheet(question.precision or settings.precision, adoptions, assume, conventions)
    sheet.symbols = names.prefixed_symbols(repr((question.given, question.steps)))
    sheet.symbols |= {names.spelt(name): symbol for name, symbol in question.symbols.items()}
    sheet.meanings = {names.spelt(name): meaning for name, meaning in question.meanings.items()}
    proofing.proof_symbols(question)
    fixed_marks: list[tuple[int, int, float]] = []
    if question.use:
        with located(where.at("use")):
            chosen = procedure(question.use)
        givens = calling.read_givens(chosen, question.given, where.within("given"), settings, warnings)
        calling.run(chosen, sheet, givens, settings)
        main = calling.main_results(chosen, sheet)
    else:
        givens = _free_givens(question, context, warnings)
        for name, value in givens.items():
            sheet.give(name, value)
        own = OwnSteps(sheet, question, context, warnings)
        own.run()
        main, fixed_marks = own.main, own.fixed_marks
    solution = sheet.solution()
    _require_used(question, solution, sheet)
    with located(where.at("find")):
        answers = tuple(comparing.result_name(name, solution) for name in question.find) or tuple(main)
    if question.question:
        statement = Text(question.question, givens, place=where.at("question"))
    else:
        words = wording.worded(chosen, sheet, givens) if question.use else wording.worded_from_steps(givens, answers)
        statement = Text(words, givens, has_formulas=True)
    drawn = tuple(step for step in solution.steps if isinstance(step, Figure) and step.in_question)
    supplied = _figures(question, "figure", context) + _figures(question, "question_figure", context)
    warnings += [SpecError(warning, where.at()) for warning in solution.warnings]
    solved = SolvedQuestion(
        question, statement, solution, answers, None, drawn + supplied, (), tuple(fixed_marks), (), tuple(warnings)
    )
    if assume:
        return solved
    reading = Reading(settings.decimal_comma)
    raise_all(comparing.unmet(question, solution, reading))
    return replace(solved, errata=comparing.errata(question, solution, reading))


def _adoptions(question: Question, context: Context, warnings: list[SpecError]) -> dict[str, Quantity]:
    found = {}
    for typed, text in question.adopt.items():
        place, reading = question.where.at("adopt", typed), Reading(context.settings.decimal_comma)
        with located(place):
            found[names.spelt(typed)] = read_quantity(text, None, reading)
        warnings += [SpecError(warning, place) for warning in reading.warnings]
    return found


def _require_used(question: Question, solution: Solution, sheet: Sheet) -> None:
    """An `adopt:` or a student's value that nothing took up would be ignored in silence."""
    sizes = list(dict.fromkeys(step.name for step in solution.steps if isinstance(step, Adopt)))
    for name in sheet.adoptions.keys() - {*sizes, *sheet.overrides}:
        hint = did_you_mean(name, sizes) or (f" It rounds {listed(sizes)}." if sizes else " It rounds none.")
        raise SpecError(f"`{name}` is not a size that this problem rounds.{hint}", question.where.at("adopt", name))
    taken = {step.name for step in solution.steps if isinstance(step, Override)}
    for name in sheet.overrides.keys() - taken:
        found = solution.results.keys() - sheet.givens
        raise SpecError(f"`{name}` is not a result that a step of this problem finds.{did_you_mean(name, found)}")
