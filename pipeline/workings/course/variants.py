"""The same problem with other numbers. A draw depends only on the seed, the question's id and who it is for."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from math import isclose

from workings.engine import items, numbers
from workings.engine.conventions import Conventions
from workings.engine.sheet import Sheet
from workings.engine.steps import Adopt, Check
from workings.engine.text import formula_text
from workings.engine.tree import Relation
from workings.engine.units import Quantity
from workings.errors import SpecError, did_you_mean, located
from workings.papers.draws import Draw
from workings.solving.question import solve_question
from workings.solving.solved import Context, SolvedQuestion
from workings.spec.document import Raw
from workings.spec.inputs import match_name
from workings.spec.models import Question
from workings.spec.quantities import Reading, read_quantity

MOST_DRAWS = 200
_RANGE = re.compile(
    r"(?P<low>.+?)\s+to\s+(?P<high>.+?)(?:,?\s+(?:in\s+)?(?:steps?(?:\s+of)?|by)\s+(?P<step>.+))?", re.I
)


@dataclass(frozen=True)
class _Steps(Sequence[str]):
    """The values of a range, as a teacher would type them, made only when asked for."""

    low: Decimal
    step: Decimal
    size: int
    unit: str
    decimal_comma: bool

    def __len__(self) -> int:
        return self.size

    def __getitem__(self, index: int) -> str:  # type: ignore[override]
        if not 0 <= index < self.size:
            raise IndexError(index)
        digits = f"{(self.low + index * self.step).normalize():f}"
        return f"{digits.replace('.', ',') if self.decimal_comma else digits} {self.unit}".strip()


def options(question: Question, context: Context) -> dict[str, Sequence[Raw]]:
    """For each varied given, or item of one, under its key in `all_givens`, the values that it may take."""
    found: dict[str, Sequence[Raw]] = {}
    for typed, raw in question.vary.items():
        with located(question.where.at("vary", typed)):
            name, path = items.split(typed)
            keys = [key for key in question.all_givens if _is_named(key, name)]
            if not keys:
                raise SpecError(f"`{name}` is not a given, so it cannot vary.{did_you_mean(name, question.given)}")
            keys = keys[:1] if keys[0] in question.given else keys
            for key in keys:
                items.picked(question.all_givens[key], typed)
            values = raw if isinstance(raw, list) and raw else _range(raw, context.settings.decimal_comma)
            found |= {items.written(key, path): values for key in keys}
    for index, part in enumerate(question.lettered_parts().values()):
        found |= {f"{index}.{key}": values for key, values in options(part, context).items()}
    return found


def _is_named(key: str, typed: str) -> bool:
    return bool(match_name(_without_part(key), [typed]) or match_name(typed, [_without_part(key)]))


def _without_part(key: str) -> str:
    """Parts that give the same name draw the same value for it."""
    return re.sub(r"^(\d+\.)+", "", key)


def _range(raw: Raw, decimal_comma: bool) -> _Steps:
    match = _RANGE.fullmatch(raw.strip()) if isinstance(raw, str) else None
    if match is None:
        raise SpecError(f"`{raw}` is neither a range, as in `12 to 24 mm step 2`, nor a list, as in `[21 mm, 25 mm]`.")
    parts = [read_quantity(text, None, Reading(decimal_comma)) for text in match.groups() if text]
    unit = next((part.unit for part in (parts[1], *parts) if part.unit.text), parts[0].unit)
    if any(part.unit.text and part.unit.dimension != unit.dimension for part in parts):
        raise SpecError(f"the units in `{raw}` are not of one kind. Write it as in `12 to 24 mm step 2`.")
    low, high, *rest = (numbers.exact(part.to(unit).number if part.unit.text else part.number) for part in parts)
    last_place = min(0, *(int(end.normalize().as_tuple().exponent) for end in (low, high)))
    step = rest[0] if rest else Decimal(1).scaleb(last_place)
    if step <= 0 or high < low or (high - low) / step > 10**12:
        raise SpecError(f"`{raw}` holds no usable values. Put the smaller end first, and use a positive step.")
    return _Steps(low, step, int((high - low) / step) + 1, unit.text, decimal_comma)


def variant(
    question: Question,
    context: Context,
    draw: Draw | None,
    assume: Mapping[str, Quantity] | None = None,
    rejections: Counter[str] | None = None,
) -> SolvedQuestion:
    """The first draw that solves, is safe and meets `require`; the written numbers if nothing is to vary."""
    if draw is None or not question.varies:
        return solve_question(question, context, assume)
    choices, reasons = options(question, context), Counter[str]()
    for attempt in range(MOST_DRAWS):
        drawn = {
            key: values[draw.index(len(values), question.id, _without_part(key), attempt)]
            for key, values in choices.items()
        }
        changed = question.as_variant(drawn)
        try:
            solved = solve_question(changed, context)
        except SpecError as error:
            reason: str | None = re.sub(r"(?<![\w^.])-?\d[\d. ]*\d|(?<![\w^.])\d", "…", error.message)
        else:
            reason = rejection(solved)
            if draw.fresh and all(_is_same(value, _as_written(question, key), context) for key, value in drawn.items()):
                reason = "the numbers are the written ones, and the paper is `fresh`"
        if reason is None:
            return solve_question(changed, context, assume) if assume else solved
        reasons[reason] += 1
        if rejections is not None:
            rejections[reason] += 1
    commonest, count = reasons.most_common(1)[0]
    raise SpecError(
        f"no variant of `{question.id}` works in {MOST_DRAWS} draws with seed {draw.seed}. "
        f"Most ({count}) fall to this: {commonest.rstrip('.')}. Change `vary` or `require`.",
        question.where.at("vary"),
    )


def _as_written(question: Question, key: str) -> Raw:
    typed = _without_part(key)
    raw: Raw = items.picked(question.all_givens[key.removesuffix(typed) + items.split(typed)[0]], typed)
    return raw


def _is_same(drawn: Raw, written: Raw, context: Context) -> bool:
    if isinstance(drawn, str) and isinstance(written, str):
        with suppress(SpecError):
            one, other = (
                read_quantity(text, None, Reading(context.settings.decimal_comma)) for text in (drawn, written)
            )
            if one.unit.dimension == other.unit.dimension:
                one = one.to(other.unit)
            return isclose(one.number, other.number)
    return bool(drawn == written)


def rejection(solved: SolvedQuestion) -> str | None:
    """Why these numbers would make a bad variant. A fault in `require` itself is raised."""
    for step in solved.solution.steps:
        if isinstance(step, Check) and (step.is_failure or (step.is_limit and not step.passed)):
            return f"the check `{formula_text(Relation(step.left.formula, step.operator, step.right.formula))}` fails"
        if isinstance(step, Adopt) and step.unsafe:
            return f"the size of `{step.name}` is not safe"
    return next((f"the requirement `{condition}` fails" for condition in unmet_requirements(solved)), None)


def unmet_requirements(solved: SolvedQuestion) -> list[str]:
    is_typed = any(getattr(result.value, "keeps_unit", False) for result in solved.solution.results.values())
    sheet = Sheet(precision=10, conventions=Conventions(typed_units=is_typed))
    sheet.results = dict(solved.solution.results)
    unmet = []
    for index, condition in enumerate(solved.question.require):
        with located(solved.question.where.at("require", index)):
            if not _holds(condition, sheet):
                unmet.append(condition)
    return unmet + [condition for part in solved.parts for condition in unmet_requirements(part)]


def _holds(condition: str, sheet: Sheet) -> bool:
    named = re.fullmatch(r"\s*(\w+)\s*(==?|!=)\s*['\"]?(.+?)['\"]?\s*", condition)
    if named and isinstance(word := sheet.peek(named[1]), str):
        return (word.lower() == named[3].lower()) == (named[2] != "!=")
    return sheet.holds_exactly(condition)
