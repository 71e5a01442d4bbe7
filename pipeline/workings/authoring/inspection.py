"""What `check` looks for beyond a build: givens that a student is never told, and faults that only show later."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from workings.course import variants
from workings.engine import items
from workings.engine.sheet import PLACEHOLDER
from workings.engine.steps import Figure, Given
from workings.engine.units import Quantity, Value
from workings.errors import SpecError, gathered, no_traceback
from workings.library.declaration import Input, Number
from workings.notation.values import in_words
from workings.solving.solved import Context, SolvedQuestion
from workings.spec.inputs import match_name, read_free, read_input
from workings.spec.quantities import Reading, read_quantity
from workings.spec.step_model import OwnStep, all_steps

_NUMBER = re.compile(r"(?<![\w.])(?=((?:\d[\d,.]*)(?:[ \u00a0\u2009\u202f]\d{3})*)((?:\s*\S{1,12}){0,4}))")
_LONGEST_TEXT = 20_000


def unstated(solved: SolvedQuestion, context: Context, outer: Sequence[SolvedQuestion] = ()) -> Iterator[SpecError]:
    """Warn of each given with a unit, or that varies, which neither the question nor its figure states."""
    question = solved.question
    for part in solved.parts:
        yield from unstated(part, context, (*outer, solved))
    if not (question.is_problem and (question.question or solved.parts)):
        return
    together = [*outer, *_with_parts(solved)]
    text = " ".join(one.statement.source for one in together)
    figures = [figure for one in together for figure in one.question_figures]
    own_names = {match_name(typed, solved.statement.values) for typed in question.given}
    givens, declared = {k: v for k, v in solved.statement.values.items() if k in own_names}, _declared(solved)
    stated = [*PLACEHOLDER.findall(text), *(name for figure in figures for name in figure.stated), *_formulas(solved)]
    varied = [items.split(typed) for one in (*outer, solved) for typed in one.question.vary]
    has_image = any(figure.is_image for figure in figures)
    written = None
    for name, whole in givens.items():
        place, own = question.where.at("given", name), declared.get(name)
        varying = [path for typed, path in varied if match_name(typed, givens) == name]
        for path, value in _unquoted(whole, items.paths_of(name, stated), varying):
            item, sizes = items.written(name, path), _dimensioned(value, own)
            slot = f"`{{{{ {item} }}}}`"
            if path in varying or (sizes and items.is_within(path, varying)):
                message = f"`{item}` varies, but the question would not show its new value. Put {slot} in it."
                yield SpecError(message, place)
            elif sizes and not has_image and not (own and own.quiet):
                written = list(_written(text, context)) if written is None else written
                if not all(any(_is_same(size, one) for one in written) for size in sizes):
                    shown = in_words(name, value, {})
                    yield SpecError(f"the question does not state `{item}` ({shown}). Put {slot} in its text.", place)


def _unquoted(
    whole: Value, quoted: Sequence[items.Path], varying: Sequence[items.Path]
) -> list[tuple[items.Path, Value]]:
    """A list is taken item by item only where the question itself takes it so."""
    return list(items.left_out(whole, quoted)) if quoted or any(varying) else [((), whole)]


def _with_parts(solved: SolvedQuestion) -> list[SolvedQuestion]:
    return [solved, *(inner for part in solved.parts for inner in _with_parts(part))]


def _declared(solved: SolvedQuestion) -> Mapping[str, Input]:
    return solved.procedure.by_name if solved.procedure and solved.question.use else {}


def _dimensioned(value: Value, declared: Input | None) -> list[Quantity]:
    if isinstance(value, Quantity):
        has_unit = value.unit.text or (isinstance(declared, Number) and declared.bare)
        return [value] if has_unit and value.number else []
    parts = value.values() if isinstance(value, dict) else value if isinstance(value, tuple) else ()
    return [size for item in parts for size in _dimensioned(item, None)]


def _written(text: str, context: Context) -> Iterator[list[Quantity]]:
    """For each number in a text, its readings: alone, and with each unit that the words after it could make."""
    plain = re.sub(r"\\(?:mathrm|text)|[${}]", "", PLACEHOLDER.sub("", text[:_LONGEST_TEXT]))
    plain = re.sub(r"\\[,; ]|~", " ", plain.replace(r"\times", "×").replace(r"^\circ", "°"))
    for match in _NUMBER.finditer(plain):
        words, readings = re.findall(r"\s*\S+", match[2]), []
        for count in range(len(words) + 1):
            with gathered([]):
                typed = (match[1] + "".join(words[:count])).rstrip(".,;:?)")
                readings.append(read_quantity(typed, None, Reading(context.settings.decimal_comma)))
        yield readings


def _is_same(given: Quantity, readings: list[Quantity]) -> bool:
    alike = [one.to(given.unit) for one in readings if one.unit.text and one.unit.dimension == given.unit.dimension]
    return any(one.number == abs(given.number) for one in alike or readings)


def late_faults(solved: SolvedQuestion, context: Context) -> list[SpecError]:
    faults: list[SpecError] = []
    for one in _with_parts(solved):
        _draw_figures(one, faults)
        _read_variants(one, context, faults)
    return faults


def _draw_figures(solved: SolvedQuestion, faults: list[SpecError]) -> None:
    """Those that the course itself asks for, in its own steps or its methods."""
    if solved.parts or not (solved.question.steps or any(one.is_the_courses for one in solved.procedures)):
        return
    where = solved.question.where
    places = [
        (_drawing_name(step), where.at("steps", *keys, step.verb))
        for step, keys in all_steps(solved.question.steps)
        if step.verb in ("figure", "plot", "sketch")
    ]
    for figure in (step for step in solved.solution.steps if isinstance(step, Figure) and not step.is_image):
        asked = next((one for one in places if one[0] == figure.name), None)
        if asked or any(one.is_the_courses for one in solved.procedures):
            from workings.library.pictures import picture

            with gathered(faults, places.pop(places.index(asked))[1] if asked else where.at()), no_traceback():
                picture(figure)


def _drawing_name(step: OwnStep) -> str:
    return re.sub(r"[\s_]+", "-", step.figure.strip().lower()) if step.figure else step.verb


def _read_variants(solved: SolvedQuestion, context: Context, faults: list[SpecError]) -> None:
    """A value under `vary` that cannot be read would just never be drawn."""
    question, declared = solved.question, _declared(solved)
    for key, values in variants.options(question, context).items():
        typed, path = items.split(key)
        if typed not in question.given:
            continue
        name, reading = match_name(typed, solved.statement.values) or typed, Reading(context.settings.decimal_comma)
        place = question.where.at("vary", match_name(key, question.vary) or key)
        for raw in values if isinstance(values, list) else (values[0], values[len(values) - 1]):
            with gathered(faults, place):
                if isinstance(raw, str) and re.search(r"\*\s*[^\W\d]", raw) and name in _formulas(solved):
                    continue
                if name in declared:
                    read_input(declared[name], items.with_part(question.given[typed], path, raw), reading)
                elif _kind(read_free(name, raw, reading)) != _kind(items.picked(solved.statement.values[name], key)):
                    part = items.written(name, path)
                    raise SpecError(f"`{part}` cannot vary to `{raw}`, which is not of its kind. Check the unit.")


def _formulas(solved: SolvedQuestion) -> set[str]:
    return {step.name for step in solved.solution.steps if isinstance(step, Given) and step.worked}


def _kind(value: Value) -> object:
    return value.unit.dimension if isinstance(value, Quantity) else type(value)
