"""What a student must enter for a problem, what is accepted, and what each gap is worth."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from workings.course.marks import shared, step_marks
from workings.engine import numbers
from workings.engine.steps import Adopt, LookUp, Solution, Text, names_found
from workings.engine.units import Quantity, Value
from workings.notation.symbols import symbol_latex
from workings.notation.values import in_words
from workings.prose.blocks import Inlines, Maths, Words
from workings.prose.reader import read_line
from workings.solving.solved import SolvedQuestion

# Rounding to three figures costs up to 0.5 %. As much again is left for π as 3.14 and for rounding on the way.
_RELATIVE = 0.01
_AROUND_ZERO = 0.005
_AROUND_A_SIZE = 0.05


@dataclass(frozen=True)
class Accepted:
    """A right answer as Moodle reads it. A word has no tolerance, and may hold `*` for any letters."""

    text: str
    tolerance: str | None = None


@dataclass(frozen=True)
class Gap:
    """`after` is the unit, or what kind of word is wanted. The first of `accepted` is the key's answer."""

    name: str
    label: Inlines
    after: str
    accepted: tuple[Accepted, ...]

    @property
    def is_number(self) -> bool:
        return self.accepted[0].tolerance is not None


def gaps(solved: SolvedQuestion) -> list[Gap]:
    """An answer that is a phrase gets none, since no student would hit on its very words."""
    solution, found = solved.solution, []
    for name in solved.answers:
        value = solution.results[name].value
        meaning = read_line(Text(solution.meanings.get(name, "")), solution.symbols, solution.meanings)
        symbol = (*meaning, *((Words(", "),) if meaning else ()), Maths(symbol_latex(name, solution.symbols)))
        if isinstance(value, str | bool):
            if word := _word(in_words(name, value, {})):
                label = meaning or (Words(name.replace("_", " ")),)
                found.append(Gap(name, label, _kind_of(word[0].text), word))
            continue
        label = meaning if meaning and solution.symbols.get(name) == "" else symbol
        for which, quantity in _quantities(value):
            accepted = _number(name, quantity, solution)
            found.append(Gap(name, (*label, *((Words(which),) if which else ())), quantity.unit.readable, accepted))
    return found


def _quantities(value: Value, which: str = "") -> Iterator[tuple[str, Quantity]]:
    if isinstance(value, Quantity):
        yield which, value
    elif isinstance(value, tuple | dict):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value, 1):
            yield from _quantities(item, f"{which} ({key})")


def _word(word: str) -> tuple[Accepted, ...]:
    if not re.fullmatch(r"[A-Za-z0-9.]+", word):
        return ()
    # "Shear of the rivets" is as good as "shearing".
    stem = re.fullmatch(r"([a-z]{4,})ing", word)
    return (Accepted(word), Accepted(f"{stem[1]}*")) if stem else (Accepted(word),)


def _kind_of(word: str) -> str:
    return "(yes or no)" if word in ("yes", "no") else "(one word)" if word.isalpha() else "(designation)"


def _number(name: str, value: Quantity, solution: Solution) -> tuple[Accepted, ...]:
    last = next((step for step in reversed(solution.steps) if name in names_found(step)), None)
    number, is_size = value.number, bool(value.unit.text)
    if not isinstance(last, Adopt):
        is_tabled_size = isinstance(last, LookUp) and is_size and number.is_integer()
        return (_within(number, _AROUND_A_SIZE if is_tabled_size else _RELATIVE * abs(number) or _AROUND_ZERO),)
    adopted = _within(number, min(_third_figure(number), _AROUND_A_SIZE))
    calculated = last.calculated.to(value.unit).number
    if not is_size and number.is_integer():
        return (adopted,)  # A count: there is no such thing as 88.3 rivets.
    if calculated == number:
        return (_within(number, _RELATIVE * abs(number) or _AROUND_ZERO),) if not number.is_integer() else (adopted,)
    # A size rounded to the unsafe side is wrong, unless it is also the calculated value to three figures.
    wrong_way = math.floor(calculated) if number > calculated else math.ceil(calculated)
    room = min(_RELATIVE * abs(calculated), 0.9 * abs(calculated - wrong_way))
    return adopted, _within(calculated, max(room, _third_figure(calculated)))


def _third_figure(number: float) -> float:
    """The most that rounding to three figures can change it."""
    return float(Decimal(5).scaleb(numbers.exact(number).adjusted() - 3))


def _within(number: float, tolerance: float) -> Accepted:
    return Accepted(written(number), written(float(f"{tolerance:.3g}")))


def written(number: float) -> str:
    """With no exponent and no separators: Moodle reads a comma as a decimal mark."""
    return f"{numbers.exact(number + 0.0).normalize():f}"


def weights(solved: SolvedQuestion, found: list[Gap], marks: float | None) -> list[float]:
    """Each gap's marks follow the key's for the steps that lead to it: in wholes if they can be, else in halves."""
    if marks is None:
        return [1.0] * len(found)
    earned, so_far = dict.fromkeys(solved.answers, 0.0), 0.0
    for step, share in zip(solved.solution.steps, step_marks(solved, marks), strict=True):
        so_far += share
        reached = [name for name in names_found(step) if name in earned]
        for name in reached:
            earned[name] += so_far / len(reached)
        if reached:
            so_far = 0.0
    work = [max(earned[gap.name] / sum(one.name == gap.name for one in found), 0.1) for gap in found]
    for unit in (1.0, 0.5):
        if marks % unit == 0 and marks / unit >= len(found):
            return [unit * share for share in shared(round(marks / unit), work)]
    each = math.floor(1000 * marks / len(found)) / 1000
    return [each] * (len(found) - 1) + [numbers.denoised(marks - each * (len(found) - 1))]
