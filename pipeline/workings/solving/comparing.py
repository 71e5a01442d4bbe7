"""Hold results against `expect`, which must agree, and `published`, whose differences are errata."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import lru_cache

from workings.engine import numbers, scales
from workings.engine.steps import Result, Solution, names_found
from workings.engine.units import Quantity, Unit, Value
from workings.errors import SpecError, did_you_mean, gathered, located
from workings.notation.values import in_words
from workings.solving.solved import Erratum
from workings.spec.inputs import match_name
from workings.spec.models import Question
from workings.spec.quantities import Reading, read_quantity

TOLERANCE = 0.005


def result_name(typed: str, solution: Solution) -> str:
    name = match_name(typed, solution.results)
    if name is None:
        known = ", ".join(name for step in solution.steps for name in names_found(step))
        hint = did_you_mean(typed, solution.results) or f" It finds {known}."
        raise SpecError(f"`{typed}` is not a result of this problem.{hint}")
    return name


def as_expect(result: Result) -> str:
    """A result in the form that `expect` and `published` take."""
    return " say ".join(in_words("", value, {}) for value in (result.calculated, result.value) if value is not None)


def unmet(question: Question, solution: Solution, reading: Reading) -> list[SpecError]:
    faults: list[SpecError] = []
    for typed, text in question.expect.items():
        with gathered(faults, question.where.at("expect", typed)):
            name = result_name(typed, solution)
            result = solution.results[name]
            if not _agrees(text, result, reading, allow_last_digit=False):
                ours = as_expect(result)
                raise SpecError(
                    f"`{name}` is expected to be {text}, but comes to {ours}. Check the givens, or `expect`."
                )
    return faults


def errata(question: Question, solution: Solution, reading: Reading) -> tuple[Erratum, ...]:
    """In the order of the working, so the first is where the two solutions part."""
    found = []
    for typed, text in question.published.items():
        with located(question.where.at("published", typed)):
            name = result_name(typed, solution)
            result = solution.results[name]
            if not _agrees(text, result, reading, allow_last_digit=True):
                step = next(
                    (i for i, one in enumerate(solution.steps) if name in names_found(one)), len(solution.steps) - 1
                )
                found.append(Erratum(name, text, tuple(value for value, _ in _read(text, result, reading)), step))
    return tuple(sorted(found, key=lambda erratum: erratum.step))


def _read(text: str, result: Result, reading: Reading) -> list[tuple[Value, str]]:
    parts = [part.strip(" ,") for part in re.split(r"(?i)\bsay\b", text, maxsplit=1)]
    if not isinstance(result.value, Quantity):
        return [(text.strip(), text)]
    unit = result.value.unit
    values = [read_quantity(part, unit.dimension, reading) for part in parts]
    if unit.text == "%" and not values[-1].unit.text and values[-1].number > 1:
        raise SpecError(f"`{text}` is compared with a percentage. Write `{text} %`.")
    values[0] = values[0] if values[0].unit.text else Quantity(values[0].number, values[-1].unit)
    for value in values:
        if value.unit.dimension != unit.dimension or value.unit.is_angle != unit.is_angle:
            raise SpecError(f"`{text}` cannot be compared with {result.value}. Write it with a unit of that kind.")
    return list(zip(values, parts, strict=True))


def _agrees(text: str, result: Result, reading: Reading, *, allow_last_digit: bool) -> bool:
    def close(ours: Value | None, theirs: Value, typed: str, tolerance: float) -> bool:
        if not (isinstance(ours, Quantity) and isinstance(theirs, Quantity)):
            return ours is not None and in_words("", ours, {}).lower() == str(theirs).lower()
        rounding = _half_last_digit(typed, theirs.number) if allow_last_digit and tolerance == TOLERANCE else 0
        return any(
            numbers.denoised(abs(mine - theirs.number)) <= max(tolerance * abs(mine), rounding, 1e-30)
            for mine in _readings(ours, theirs.unit)
        )

    first, *adopted = _read(text, result, reading)
    if adopted:
        return close(result.calculated or result.value, *first, TOLERANCE) and close(result.value, *adopted[0], 1e-5)
    return close(result.value, *first, TOLERANCE) or close(result.calculated, *first, TOLERANCE)


def _readings(ours: Quantity, unit: Unit) -> list[float]:
    """A book may add 273 or 273.15, and what is only likely to be a point on a scale may be a rise."""
    if not ours.unit.is_temperature:
        return [ours.to(unit).number]
    ways = [replace(ours, ice=ice) for ice in (scales.ICE, scales.EXACT_ICE)]
    ways += [replace(ours, sense="rise")] if ours.sense == "likely point" else []
    return [way.to(unit).number for way in ways]


@lru_cache(maxsize=1024)
def _half_last_digit(typed: str, number: float) -> float:
    """How far a printed value may lie from the one that it was rounded from."""
    match = re.search(r"\d[\d,. ]*", typed)
    figures = re.sub(r"\D", "", match[0] if match else "").lstrip("0")
    return 0.5 * 10.0 ** (numbers.exact(number).adjusted() - len(figures) + 1) if number else 0.0
