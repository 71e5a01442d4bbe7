"""Solve one question."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from workings.engine import names
from workings.engine.sheet import Sheet
from workings.engine.steps import Adopt, Figure, Override, Solution, Text
from workings.engine.units import Quantity
from workings.errors import (
    Place,
    SpecError,
    did_you_mean,
    gathered,
    listed,
    located,
    no_traceback,
    raise_all,
)
from workings.library.finder import tables_replaced
from workings.solving import calling, comparing, illustrations, methods, parts, problem, proofing, seeking, wording
from workings.solving.givens import Givens, read_givens
from workings.solving.ignored import ignored_givens
from workings.solving.problem_sheet import ProblemSheet
from workings.solving.question_tables import own_tables
from workings.solving.solved import Context, SolvedQuestion
from workings.solving.surroundings import Surroundings
from workings.spec.models import Question
from workings.spec.quantities import Reading


def solve_question(
    question: Question, context: Context, assume: Mapping[str, Quantity] | None = None
) -> SolvedQuestion:
    """`assume` holds a student's values, each taken as final in place of the result of that name."""
    if question.after:
        raise SpecError("`after` belongs to a part, and names an earlier one.", question.where.at("after"))
    with tables_replaced({name: context.tables[name] for name in context.settings.tables if name in context.tables}):
        solved = _solved(context, question, Surroundings(), assume or {})
    doubts = question.where.doubts
    return replace(solved, warnings=(*doubts, *solved.warnings)) if doubts else solved


def _solved(
    context: Context, question: Question, around: Surroundings, assume: Mapping[str, Quantity]
) -> SolvedQuestion:
    try:
        with no_traceback():
            proofing.proof_symbols(question.symbols, question.where)
            doubts: list[SpecError] = []
            tables = own_tables(question, context, doubts)
            context = replace(context, tables={**context.tables, **tables})
            if question.parts:
                solved = _in_parts(question, context, around, assume)
            elif question.is_problem:
                solved = _problem(question, context, around, assume)
            else:
                solved = _theory(question, context, around)
            doubts += proofing.proof(solved)
    except SpecError as error:
        for fault in (error, *error.faults):
            fault.place = fault.place or _place_of(fault.about, question, around)
        raise
    return replace(solved, warnings=(*doubts, *solved.warnings), tables=tuple(tables.values()), context=context)


def _place_of(name: str | None, question: Question, around: Surroundings) -> Place:
    """The line of the input that a fault is about, or else of the question."""
    for where in (one.where for one in (question, *reversed(around.outer)) if name):
        for key in ("adopt", "given"):
            if where.has(key, name or ""):
                return where.at(key, name or "")
    return question.where.at()


def _figures(question: Question, key: str, context: Context) -> tuple[Figure, ...]:
    listed_names: tuple[str, ...] = getattr(question, key)
    figures, faults = [], list[SpecError]()
    for index, name in enumerate(listed_names):
        with gathered(faults):
            figures.append(illustrations.named(name, question.where.at(key, index), context))
    raise_all(faults)
    return tuple(figures)


def _stem(question: Question, context: Context, around: Surroundings) -> SolvedQuestion:
    """A question's words and givens, with no working."""
    job, chosen = problem.new_job(question, context), methods.own_procedure(question, context)
    givens = read_givens(chosen, question.given, question.where.within("given"), job, around.values)
    sheet = job.sheet(chosen, {}, {})
    problem.name_things(sheet, around)
    if question.parts:
        calling.run(chosen, sheet, givens.values, givens.worked)
    return SolvedQuestion(
        question,
        Text(question.question or "", {**around.values, **givens.values}, place=question.where.at("question")),
        sheet.solution() if question.parts else Solution(),
        question_figures=_figures(question, "question_figure", context),
        warnings=tuple(job.warnings),
    )


def _in_parts(
    question: Question, context: Context, around: Surroundings, assume: Mapping[str, Quantity]
) -> SolvedQuestion:
    stem = _stem(question, context, around)
    stem = replace(stem, question_figures=_figures(question, "figure", context) + stem.question_figures)
    solved = parts.with_parts(stem, around, assume, partial(_solved, context))
    if not (assume or context.planted):
        raise_all(comparing.unmet(question, solved.solution, Reading(context.settings.decimal_comma)))
    return solved


def _theory(question: Question, context: Context, around: Surroundings) -> SolvedQuestion:
    where, stem = question.where, _stem(question, context, around)
    if question.scheme and question.marks is not None and sum(question.scheme.values()) != question.marks:
        total = sum(question.scheme.values())
        message = f"the `scheme` adds up to {total:g}, but the question has {question.marks:g} marks. Make them agree."
        raise SpecError(message, where.at("scheme"))
    unanswered = "" if question.options else "*This question has no answer yet.*"
    answer = Text(question.answer or unanswered, stem.statement.values, place=where.at("answer"))
    return replace(stem, answer=answer, answer_figures=_figures(question, "figure", context))


def _problem(
    question: Question, context: Context, around: Surroundings, assume: Mapping[str, Quantity]
) -> SolvedQuestion:
    where, job = question.where, problem.new_job(question, context)
    chosen = problem.procedure_of(question, context, around)
    if question.seek:
        sheet, givens, sought = seeking.worked_backwards(chosen, job, around, assume)
        main = [sought]
    else:
        sheet, givens = problem.worked(chosen, job, around, assume)
        main = calling.main_results(chosen, sheet)
        job.warnings += ignored_givens(sheet, givens, around)
    solution = sheet.solution()
    _require_used(question, solution, sheet)
    with located(where.at("find")):
        answers = tuple(comparing.result_name(name, solution) for name in question.find) or tuple(main)
    drawn = tuple(step for step in solution.steps if isinstance(step, Figure) and step.in_question)
    supplied = _figures(question, "figure", context) + _figures(question, "question_figure", context)
    solved = SolvedQuestion(
        question,
        _statement(sheet, givens, answers, main, around),
        solution,
        answers,
        question_figures=drawn + supplied,
        fixed_marks=tuple(sheet.fixed_marks),
        warnings=(*job.warnings, *(SpecError(warning, where.at()) for warning in solution.warnings)),
        procedure=chosen,
        procedures=tuple(job.used.values()),
    )
    if assume or context.planted:
        return solved
    reading = Reading(context.settings.decimal_comma)
    raise_all(comparing.unmet(question, solution, reading))
    return replace(solved, errata=comparing.errata(question, solution, reading))


def _statement(
    sheet: ProblemSheet, givens: Givens, answers: tuple[str, ...], main: list[str], around: Surroundings
) -> Text:
    question, chosen = sheet.job.question, sheet.chosen
    values = {**around.values, **givens.values}
    if question.question:
        return Text(question.question, values, place=question.where.at("question"))
    # A part states only what the question round it has not.
    stated = {*givens.from_earlier, *around.values} - set(map(names.spelt, question.given))
    own = {name: value for name, value in givens.values.items() if name not in stated}
    if question.such_that:
        words = wording.backwards(chosen, sheet, own, main[0], question.such_that)
    elif chosen.is_open:
        words = wording.from_symbols(own, answers)
    elif stated:
        words = wording.of_part(sheet, own, answers)
    else:
        words = wording.worded(chosen, sheet, own)
    return Text(words, values, has_formulas=True)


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
