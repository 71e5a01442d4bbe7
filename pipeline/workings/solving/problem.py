"""Set a problem up from its spec, and work it on a sheet."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

from workings.engine import names
from workings.engine.units import Quantity
from workings.errors import SpecError, located
from workings.library.declaration import Procedure
from workings.solving import calling, methods
from workings.solving.givens import Givens
from workings.solving.problem_sheet import Job, ProblemSheet
from workings.solving.solved import Context
from workings.solving.surroundings import Surroundings
from workings.spec.models import Question
from workings.spec.quantities import Reading, read_quantity


def procedure_of(question: Question, context: Context, around: Surroundings) -> Procedure:
    if question.use is None:
        return methods.own_procedure(question, context, around.given_names)
    with located(question.where.at("use")):
        return methods.procedure(question.use, context)


def new_job(question: Question, context: Context, precision: int | None = None) -> Job:
    figures = precision or question.precision or context.settings.precision
    return Job(question, context, partial(methods.procedure, context=context), figures)


def worked(
    chosen: Procedure, job: Job, around: Surroundings, assume: Mapping[str, Quantity]
) -> tuple[ProblemSheet, Givens]:
    givens = around.givens_of(chosen, job)
    sheet = job.sheet(chosen, _adoptions(job), assume)
    name_things(sheet, around)
    calling.run(chosen, sheet, givens.values, givens.worked)
    return sheet, givens


def name_things(sheet: ProblemSheet, around: Surroundings) -> None:
    """The question's own symbols and meanings, which win over a procedure's."""
    question = sheet.job.question
    sheet.symbols = around.symbols | names.prefixed_symbols(repr((question.given, question.steps)))
    sheet.symbols |= {names.spelt(name): symbol for name, symbol in question.symbols.items()}
    sheet.meanings = around.meanings(sheet.chosen)
    sheet.meanings |= {names.spelt(name): words for name, words in question.meanings.items()}


def _adoptions(job: Job) -> dict[str, Quantity]:
    found = {}
    for typed, text in job.question.adopt.items():
        place, reading = job.question.where.at("adopt", typed), Reading(job.context.settings.decimal_comma)
        with located(place):
            found[names.spelt(typed)] = read_quantity(text, None, reading)
        job.warnings += [SpecError(warning, place) for warning in reading.warnings]
    return found
