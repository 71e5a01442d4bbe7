"""A question in parts. Each is solved as a question of its own, and the whole holds their results as `a.sigma`."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from workings.engine import names
from workings.engine.items import name_in
from workings.engine.sheet import PLACEHOLDER
from workings.engine.steps import Given, Solution, Step, Tabulated, names_found
from workings.engine.units import Quantity
from workings.errors import SpecError, gathered, listed, raise_all
from workings.solving.solved import SolvedQuestion
from workings.solving.surroundings import Surroundings, names_needed
from workings.spec.inputs import match_name
from workings.spec.models import Question

Solver = Callable[[Question, Surroundings, Mapping[str, Quantity]], SolvedQuestion]


def with_parts(
    stem: SolvedQuestion, around: Surroundings, assume: Mapping[str, Quantity], solve: Solver
) -> SolvedQuestion:
    """`stem` is the question's own words and givens."""
    question, faults = stem.question, list[SpecError]()
    inside = Surroundings((*around.outer, question), stem.statement.values, around.earlier, around.printed)
    waiting, solved = dict(assume), dict[str, SolvedQuestion]()
    parts = question.lettered_parts(len(around.outer))
    for letter, part in parts.items():
        with gathered(faults, part.where.at()):
            after = _after(part, letter, list(parts))
            if after is None or after in solved:
                sees = replace(inside, earlier=_ending(solved[after])) if after else inside
                solved[letter] = replace(_solved_part(part, letter, sees, waiting, solve), letter=letter)
                printed = {n: one for n, one in solved[letter].solution.symbols.items() if n in inside.values and one}
                inside = replace(inside, printed={**printed, **inside.printed})
    raise_all(faults)
    for name in waiting:
        raise SpecError(f"`{name}` is not a result that a step of this problem finds.")
    return replace(
        stem,
        question=_with_total(question, list(solved.values())),
        parts=tuple(solved.values()),
        procedures=tuple(one for part in solved.values() for one in part.procedures),
        solution=_joined(stem.solution, solved),
        answers=tuple(f"{letter}.{name}" for letter, part in solved.items() for name in part.answers),
        warnings=(*stem.warnings, *_warnings(list(solved.values())), *_unused(stem, list(solved.values()))),
    )


def _after(part: Question, letter: str, letters: list[str]) -> str | None:
    if part.after is None:
        return None
    after, before = part.after.strip(" ()").lower(), letters[: letters.index(letter)]
    if after not in before:
        advice = f"Write {listed(before, 'or')}." if before else "Take it out."
        raise SpecError(f"`after: {part.after}` names no earlier part. {advice}", part.where.at("after"))
    return after


def _ending(part: SolvedQuestion) -> Solution:
    """What a part leaves for those after it. One that is itself in parts leaves the results of all of them."""
    endings = [_ending(inner) for inner in part.parts]
    if not endings:
        return part.solution
    results = {name: result for one in endings for name, result in one.results.items()}
    return Solution(results=results, meanings={name: words for one in endings for name, words in one.meanings.items()})


def _solved_part(
    part: Question, letter: str, sees: Surroundings, waiting: dict[str, Quantity], solve: Solver
) -> SolvedQuestion:
    """A student's `T` is that of the first part to find one; `b.T` is that of part (b)."""
    solved = solve(part, sees, {})
    found = {name for step in solved.solution.steps for name in names_found(step)}
    found |= {name for step in solved.solution.steps if isinstance(step, Tabulated) for name in step.element_names}
    mine = [name for name in waiting if name.startswith(f"{letter}.") or name in found]
    if not mine:
        return solved
    return solve(part, sees, {name.removeprefix(f"{letter}."): waiting.pop(name) for name in mine})


def _with_total(question: Question, parts: Sequence[SolvedQuestion]) -> Question:
    marks = [part.question.marks for part in parts]
    stated = sum(mark for mark in marks if mark is not None)
    if question.marks is None:
        return question if None in marks else question.model_copy(update={"marks": stated})
    if stated > question.marks or (stated < question.marks and None not in marks):
        message = f"the parts' marks add up to {stated:g}, but the question has {question.marks:g}. Make them agree."
        raise SpecError(message, question.where.at("marks"))
    return question


def _joined(stem: Solution, parts: Mapping[str, SolvedQuestion]) -> Solution:
    results, symbols, meanings = dict(stem.results), dict(stem.symbols), dict(stem.meanings)
    for letter, part in parts.items():
        own = part.solution
        results |= {f"{letter}.{name}": result for name, result in own.results.items()}
        symbols |= {f"{letter}.{name}": own.symbols.get(name, name) for name in own.results}
        meanings |= {f"{letter}.{name}": words for name, words in own.meanings.items()}
        for name in stem.results:
            if name in own.meanings:
                meanings.setdefault(name, own.meanings[name])
            if name in own.symbols:
                symbols.setdefault(name, own.symbols[name])
    steps: list[Step] = [_as_used(step, list(parts.values())) for step in stem.steps]
    steps += [step for part in parts.values() if part.question.is_problem for step in part.solution.steps]
    return Solution(tuple(steps), results, symbols, meanings)


def _as_used(step: Step, parts: Sequence[SolvedQuestion]) -> Step:
    """A given is shown with the conversion that the first part to use it makes."""
    if not isinstance(step, Given):
        return step
    for part in (part for part in parts if step.name not in map(names.spelt, part.question.given)):
        for own in part.solution.steps:
            if isinstance(own, Given) and own.name == step.name:
                return own
    return step


def _warnings(parts: Sequence[SolvedQuestion]) -> list[SpecError]:
    return list({str(warning): warning for part in parts for warning in part.warnings}.values())


def _unused(stem: SolvedQuestion, parts: Sequence[SolvedQuestion]) -> list[SpecError]:
    """A procedure takes only its own inputs from the question's givens, so a misspelt one would pass unseen."""
    leaves = [leaf for part in parts for leaf in part.leaves]
    if not any(leaf.question.is_problem for leaf in leaves):
        return []
    taken = {name for leaf in leaves if leaf.question.use for name in leaf.solution.results}
    taken |= {name for leaf in leaves for name in names_needed(leaf.question)}
    taken |= {name for leaf in leaves for one in leaf.procedures if leaf.question.steps for name in one.by_name}
    taken |= {name_in(slot) for leaf in leaves if leaf.answer for slot in PLACEHOLDER.findall(leaf.answer.source)}
    formulas = repr([one.question.given for one in leaves] + list(stem.question.given.values()))
    taken |= set(map(names.spelt, re.findall(r"\w+", formulas)))
    return [
        SpecError(f"no part uses `{typed}`. Check its name, or take it out.", stem.question.where.at("given", typed))
        for typed in stem.question.given
        if match_name(typed, taken) is None
    ]
