"""An answer as a student wrote it, and the values that it could have been rounded from."""

from __future__ import annotations

import re
from dataclasses import dataclass

from workings.engine import numbers
from workings.engine.steps import Result, Solution
from workings.engine.units import Quantity, Value
from workings.errors import SpecError
from workings.notation.values import in_words
from workings.solving.comparing import result_name
from workings.spec.inputs import match_name
from workings.spec.quantities import Reading, read_quantity

# Noughts at the end of a whole number count as figures up to this many: 40 has two, and 477000 three.
_FIGURES_WITH_NOUGHTS = 3
_WIDEST = 0.05
# A core of 28.706 mm is quoted as 28.7.
_SAME_SIZE = 0.0005


@dataclass(frozen=True)
class Figure:
    """`spread` is half a unit in the last place written."""

    value: Quantity | str
    spread: float = 0

    def fits(self, value: Value | None, allowance: float) -> bool:
        if isinstance(self.value, str) or not isinstance(value, Quantity):
            return value is not None and _squeezed(in_words("", value, {})) == _squeezed(str(self.value))
        gap = abs(value.to(self.value.unit).number - self.value.number)
        return gap <= self.spread + allowance * abs(self.value.number)


@dataclass(frozen=True)
class Written:
    """One figure, or the two of "18.97 say 19". `element` picks a value of a list."""

    name: str
    figures: tuple[Figure, ...]
    element: int | None = None

    def of(self, result: Result) -> Result:
        if self.element is None or not isinstance(result.value, tuple):
            return result
        return Result(result.value[self.element])

    def fits(self, result: Result, allowance: float) -> bool:
        """`allowance` is for the rounding that a student carries from line to line."""
        return self.fits_as_calculated(result, allowance) or self.fits_as_size(result)

    def fits_as_calculated(self, result: Result, allowance: float) -> bool:
        """A student may then choose a size of their own."""
        result = self.of(result)
        return self.figures[0].fits(result.calculated or result.value, allowance)

    def fits_as_size(self, result: Result) -> bool:
        return (
            len(self.figures) == 1
            and bool(result.calculated)
            and Figure(self.figures[0].value).fits(result.value, _SAME_SIZE)
        )


def read_written(typed: str, text: str, solution: Solution, decimal_comma: bool = False) -> Written:
    name, element = _result(typed, solution)
    right = Written(name, (), element).of(solution.results[name]).value
    if isinstance(right, tuple | dict):
        raise SpecError(f"`{name}` is a list. Give one of its values, as in `{name}_1`.")
    if not isinstance(right, Quantity):
        return Written(name, (Figure(text),), element)
    parts = [part.strip(" ,") for part in re.split(r"(?i)\bsay\b", text, maxsplit=1)]
    values = [read_quantity(part, right.unit.dimension, Reading(decimal_comma)) for part in parts]
    # A bare number is in the unit of the key; but 0.62 for 62 % is a fraction.
    is_fraction = right.unit.text == "%" and abs(values[-1].number) <= 1
    unit = values[-1].unit if values[-1].unit.text or is_fraction else right.unit
    values = [value if value.unit.text else Quantity(value.number, unit) for value in values]
    if any(one.unit.dimension != right.unit.dimension or one.unit.is_angle != right.unit.is_angle for one in values):
        raise SpecError(f"`{typed}={text}` cannot be compared with {right}. Write it with a unit of that kind.")
    return Written(name, tuple(map(_figure, values, parts)), element)


def _result(typed: str, solution: Solution) -> tuple[str, int | None]:
    """As with `--assume`, a bare name is that of the first part to have it, and `n_2` is the second value of `n`."""
    in_parts = {name.rpartition(".")[2]: name for name in reversed(list(solution.results))}
    known = in_parts | {name: name for name in solution.results}
    if name := match_name(typed, known):
        return known[name], None
    stem, _, count = typed.rpartition("_")
    if count.isdecimal() and (name := match_name(stem, known)):
        items = solution.results[known[name]].value
        if isinstance(items, tuple) and 1 <= int(count) <= len(items):
            return known[name], int(count) - 1
    return result_name(typed, solution), None


def _figure(value: Quantity, text: str) -> Figure:
    match = re.search(r"\d[\d,. ]*", text)
    if not match or not value.number:
        return Figure(value)
    digits = re.sub(r"\D", "", match[0]).lstrip("0")
    count = len(digits)
    if value.number % 1 == 0 and "." not in match[0]:
        count = max(len(digits.rstrip("0")), min(count, _FIGURES_WITH_NOUGHTS))
    spread = 0.5 * 10.0 ** (numbers.exact(value.number).adjusted() - count + 1)
    return Figure(value, min(spread, _WIDEST * abs(value.number)))


def _squeezed(words: str) -> str:
    return "".join(words.lower().split())
