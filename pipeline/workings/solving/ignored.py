"""Givens that a procedure accepts, but that play no part in this problem."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from workings.engine import names
from workings.engine.steps import Figure, Given, Omissible, Step
from workings.errors import SpecError
from workings.library import finder
from workings.library.declaration import Number, Word
from workings.solving import problem
from workings.solving.givens import Givens
from workings.solving.problem_sheet import ProblemSheet
from workings.solving.surroundings import Surroundings
from workings.spec.inputs import match_name


def ignored_givens(sheet: ProblemSheet, givens: Givens, around: Surroundings) -> list[SpecError]:
    """A given is ignored if the working is the same without it. Only one that no line reads is worth trying."""
    question, chosen = sheet.job.question, sheet.chosen
    # A procedure that is registered alone may be older than `is_only_drawn`, and so could not say what it only draws.
    is_registered_alone = not (chosen.is_the_courses or finder.find("procedure", chosen.name))
    if chosen.is_open or is_registered_alone or sheet.overrides:
        return []
    in_formulas = set(map(names.spelt, re.findall(r"\w+", repr(list(question.given.values())))))
    found = []
    for typed in question.given:
        name = match_name(typed, chosen.offered)
        if name is None or name in sheet.names_read or (givens.worked and name in in_formulas):
            continue
        declared = chosen.by_name[name]
        if isinstance(declared, Word) or (isinstance(declared, Number) and declared.is_only_drawn):
            continue
        if not _is_the_default(sheet, name) and _is_same_without(sheet, typed, around):
            message = f"`{name}` is given, but `{chosen.name}` ignores it here. Check the other givens, or take it out."
            found.append(SpecError(message, question.where.at("given", typed)))
    return found


def _is_the_default(sheet: ProblemSheet, name: str) -> bool:
    return name in sheet.defaults and sheet.defaults[name].value == sheet.peek(name)


def _is_same_without(sheet: ProblemSheet, typed: str, around: Surroundings) -> bool:
    job = sheet.job
    given = {key: raw for key, raw in job.question.given.items() if key != typed}
    try:
        without = problem.new_job(job.question.model_copy(update={"given": given}), job.context)
        return _working(problem.worked(sheet.chosen, without, around, {})[0].steps) == _working(sheet.steps)
    except SpecError:
        return False


def _working(steps: Sequence[Step]) -> list[Step]:
    """An aside is numbered by its place, which one more given would move."""
    worked = (step for step in steps if not isinstance(step, Given | Figure))
    return [replace(step, aside=0) if isinstance(step, Omissible) else step for step in worked]
