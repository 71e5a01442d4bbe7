"""A range of sizes in geometric progression, between two ends or from a series of preferred numbers."""

from __future__ import annotations

import math
import re
from dataclasses import replace

from workings.authoring.plugin import (
    AnyValue,
    Formula,
    Number,
    Procedure,
    Quantity,
    Range,
    Sheet,
    SpecError,
    Word,
    Wording,
    denoised,
    table,
)

_MOST_TERMS = 100
_LONGEST_STEP = 40
# The ratio is raised to high powers, so it carries more figures than the terms.
_FIGURES = 6


def terms(sheet: Sheet) -> None:
    first = _end(sheet, "first")
    last = _last(sheet, first) if "last" in sheet else None
    if "series" in sheet:
        _from_series(sheet, first, last)
    else:
        _between_ends(sheet, first)
    values = tuple(sheet.value(name) for name in _names(sheet))
    sheet.figure("series-scale", terms=values)


def _end(sheet: Sheet, name: str) -> Quantity:
    """As it was typed, since a number is preferred only in its own unit."""
    value = sheet.stated().get(name, sheet.value(name))
    if not isinstance(value, Quantity) or value.number <= 0:
        raise SpecError(f"`{name}` must be one number above 0, with or without a unit, as in 7.5 kW.", about=name)
    if value.unit.is_temperature:
        raise SpecError("temperatures make no series of sizes. Give the numbers with no unit.", about=name)
    return value


def _last(sheet: Sheet, first: Quantity) -> float:
    last = _end(sheet, "last")
    if last.unit.dimension != first.unit.dimension:
        raise SpecError(f"`first` is {first} and `last` is {last}. Give both in units of one kind.", about="last")
    number = denoised(last.to(first.unit).number)
    if number <= first.number:
        raise SpecError("`last` must be more than `first`. Start the series at its smallest term.", about="last")
    return number


def _names(sheet: Sheet) -> tuple[str, ...]:
    return tuple(f"term_{place}" for place in range(1, round(sheet["n"]) + 1))


def _named(sheet: Sheet, place: int) -> str:
    name = f"term_{place}"
    sheet.describe(name, f"Term {place}")
    sheet.write_as(name, f"a_{place}")
    return name


def _between_ends(sheet: Sheet, first: Quantity) -> None:
    if "last" not in sheet or "n" not in sheet:
        raise SpecError("the series is not settled. Give `last` and `n`, or one of them with a `series` such as R10.")
    unit = first.unit.text
    sheet.heading("Common ratio")
    sheet.note("The terms are in geometric progression.")
    with sheet.figures(_FIGURES):
        sheet.let("ratio = (last/first)^(1/(n - 1))")
    sheet.heading("Terms of the series")
    for place in range(1, round(sheet["n"]) + 1):
        formula = {1: "first", 2: "first*ratio"}.get(place, f"first*ratio^{place - 1}")
        sheet.let(f"{_named(sheet, place)} = {formula}", unit)


def _series_and_step(sheet: Sheet) -> tuple[str, int]:
    """R10/3 names the basic series R10, and a step of 3."""
    typed = sheet.choice("series")
    name = re.fullmatch(r"(R(?:5|10|20|40))(?:/([1-9]\d?))?", "".join(typed.upper().split()))
    if not name or int(name[2] or 1) > _LONGEST_STEP:
        raise SpecError(
            f"`series` cannot be `{typed}`. Write R5, R10, R20 or R40, or a derived series such as R10/3, "
            f"with a step of up to {_LONGEST_STEP}.",
            about="series",
        )
    step = int(name[2]) if name[2] else round(sheet["step"])
    if "step" in sheet.givens and sheet["step"] != step:
        raise SpecError(f"{name[0]} has a step of {step}, but `step` is {sheet['step']:g}. Leave it out.", about="step")
    sheet.amend("series", name[0])
    return name[1], step


def _from_series(sheet: Sheet, first: Quantity, last: float | None) -> None:
    if ("n" in sheet) == (last is not None):
        raise SpecError("with `series`, give one of `n` and `last`, to say where the terms end.", about="series")
    series, step = _series_and_step(sheet)
    preferred = table("preferred-numbers")
    decade = preferred.row_for("series", series)["values"]
    if not isinstance(decade, tuple):
        raise SpecError(f"the table of preferred numbers must have a list of values for {series}.", about="series")
    start = _place_in(decade, first.number, series)
    numbers = [_number_at(decade, start + step * index) for index in range(_MOST_TERMS + 1) if step * index < 1000]
    numbers = numbers[: round(sheet["n"])] if last is None else [one for one in numbers if one <= last]
    if not 2 <= len(numbers) <= _MOST_TERMS or ("n" in sheet and len(numbers) < sheet["n"]):
        end = "n" if last is None else "last"
        raise SpecError(f"a series has 2 to {_MOST_TERMS} terms of a usual size. Check `{end}` and `step`.", about=end)
    sheet.keep("n", Quantity(len(numbers)))
    sheet.heading("Common ratio")
    if step > 1:
        sheet.note(f"The derived series {series}/{step} takes one term in every {step} of {series}.")
    sheet.let(f"ratio = 10^({step}/{len(decade)})")
    sheet.heading("Terms of the series")
    sheet.note("The terms rise in this ratio, rounded to preferred numbers.")
    row = {_named(sheet, place): number for place, number in enumerate(numbers, 1)}
    # The standard lists one decade. This row is the stretch that was asked for, and is no table for the booklet.
    stretch = replace(preferred, columns=dict.fromkeys(row, first.unit), rows=(row,), in_question=True)
    sheet.look_up(stretch, row, {name: name for name in row}, f"in {series}")


def _number_at(decade: tuple[float, ...], place: int) -> float:
    """The series runs on through every power of ten, with 1 at place 0."""
    power, index = divmod(place, len(decade))
    return denoised(decade[index] * 10.0**power)


def _place_in(decade: tuple[float, ...], number: float, series: str) -> int:
    place = round(math.log10(number) * len(decade))
    nearest = _number_at(decade, place)
    if not math.isclose(nearest, number):
        raise SpecError(
            f"{number:g} is not a number of {series}; the nearest is {nearest:g}. Start there, or use another series.",
            about="first",
        )
    return place


def _wording(sheet: Sheet) -> Wording:
    if "series" not in sheet:
        situation = "A range of {{ n }} sizes runs in geometric progression from {{ first }} to {{ last }}."
        return Wording(situation, "Find the common ratio and the sizes.")
    series, step = _series_and_step(sheet)
    derived = f"/{step}" if step > 1 else ""
    extent = "ends at or below {{ last }}" if "last" in sheet else "has {{ n }} sizes"
    return Wording(
        f"A range follows the series {series}{derived}. It starts at {{{{ first }}}}, and {extent}.",
        "Find the common ratio and the sizes.",
        covers=("series", "step"),
    )


PROCEDURE = Procedure(
    name="series.preferred",
    title="Series of preferred numbers",
    method="With `first`, `last` and `n`, the terms `term_1`, `term_2` and so on are in geometric progression, and are "
    "not rounded to sizes. With `series`, they are every `step`-th preferred number from `first`: `n` of them, or up "
    "to `last`.",
    source="Bhandari, chapter 1; ISO 3",
    inputs=[
        AnyValue("first", "First term", required=True, symbol="a", help="A number, in any unit or none."),
        AnyValue("last", "Last term", symbol="b"),
        Number("n", "Number of terms", valid=Range(2, _MOST_TERMS, whole=True)),
        Word("series", "Series", help="R5, R10, R20 or R40; or a derived series, as R10/3 for R10 with a `step` of 3."),
        Number(
            "step",
            "Step of the derived series",
            default=1,
            valid=Range(1, _LONGEST_STEP, whole=True),
            quiet=True,
            symbol="",
        ),
    ],
    results={"ratio": "Common ratio", **{f"term_{place}": f"Term {place}" for place in range(1, 7)}},
    symbols={"ratio": "phi"},
    main=lambda sheet: ("ratio", *_names(sheet)),
    run=terms,
    wording=_wording,
    weights={"ratio": 2, "term_*": 3},
    formulas=(
        Formula("Common ratio of a range", "ratio = (last/first)^(1/(n - 1))"),
        Formula("Term of a range", "a_k = first*ratio^(k - 1)", symbols={"a_k": "Term", "k": "Place of a term"}),
        Formula(
            "Series of preferred numbers",
            "ratio = 10^(s/r)",
            "`r` is 5, 10, 20 or 40 for R5 to R40, and `s` is 1 in a basic series",
            {"r": "Terms in a decade", "s": "Step of a derived series"},
        ),
    ),
    example="{first: 7.5 kW, last: 75 kW, n: 6}",
    expect={"ratio": "1.585", "term_2": "11.89 kW", "term_5": "47.32 kW"},
)
