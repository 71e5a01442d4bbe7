"""The tolerances and fundamental deviations of a fit, from the standard's tables or from its formulas."""

from __future__ import annotations

import re
from dataclasses import dataclass

from workings.authoring.plugin import (
    LENGTH,
    DataTable,
    Quantity,
    Row,
    Sheet,
    SpecError,
    joined,
    number_in,
    read_unit,
    table,
)

# Their fundamental deviation is the upper one, and the holes of these letters mirror them.
BELOW_ZERO_LINE = ("c", "d", "e", "f", "g", "h")
_ABOVE_ZERO_LINE = ("k", "m", "n", "p", "r", "s")
_GRADES_OF_K = range(4, 8)
_MICRON = Quantity(1, read_unit("um"))
_ZERO = Quantity(0, LENGTH)


@dataclass(frozen=True)
class Zone:
    """A tolerance zone, such as H7 or g6."""

    part: str
    letter: str
    grade: int

    def __str__(self) -> str:
        return f"{self.letter}{self.grade}"

    @property
    def fundamental(self) -> str:
        if self.part == "hole":
            return "EI"
        return "es" if self.letter in BELOW_ZERO_LINE else "ei"


def zones(fit: str) -> tuple[Zone, Zone]:
    match = re.fullmatch(r"([A-Z]+)(\d{1,2})[/-]?([a-z]+)(\d{1,2})", fit.replace(" ", ""))
    if not match:
        raise SpecError(
            f"`{fit}` is not a fit. Write the hole and then the shaft, as in H7/g6, with the size under `D`.",
            about="fit",
        )
    hole, shaft = Zone("hole", match[1], int(match[2])), Zone("shaft", match[3], int(match[4]))
    if hole.letter.lower() not in BELOW_ZERO_LINE:
        raise SpecError(f"the tables have no hole {hole.letter}. Use one from C to H.", about="fit")
    if shaft.letter not in (letters := (*BELOW_ZERO_LINE, *_ABOVE_ZERO_LINE)):
        raise SpecError(f"the tables have no shaft {shaft.letter}. They have {joined(letters)}.", about="fit")
    return hole, shaft


def _step(sheet: Sheet, data: DataTable) -> Row:
    for limit, row in data.sizes("up_to"):
        if number_in(row, "over") < sheet["D"] <= limit:
            return row
    raise SpecError(f"the tables stop at a size of {data.sizes('up_to')[-1][0]:g} mm. Check `D`.", about="D")


def _look_up(sheet: Sheet, data: DataTable, name: str, column: str, what: str) -> None:
    row = _step(sheet, data)
    step = f"and diameters of {number_in(row, 'over'):g} to {number_in(row, 'up_to'):g} mm"
    sheet.look_up(data, row, {name: column}, f"for {what} {step}")


def from_tables(sheet: Sheet, zone: Zone) -> None:
    grades, deviations = table("tolerance-grades"), table("shaft-deviations")
    if f"IT{zone.grade}" not in grades.columns:
        tabled = [column for column in grades.columns if column.startswith("IT")]
        raise SpecError(
            f"the table has grades {tabled[0]} to {tabled[-1]}, and no IT{zone.grade}. "
            "Use one of those; `method: formula` has grades 5 to 16.",
            about="fit",
        )
    _look_up(sheet, grades, f"IT_{zone.part}", f"IT{zone.grade}", f"grade {zone.grade}")
    if zone.letter.lower() == "h" or (zone.letter == "k" and zone.grade not in _GRADES_OF_K):
        _on_zero_line(sheet, zone)
    elif zone.part == "shaft":
        _look_up(sheet, deviations, zone.fundamental, zone.letter, f"shaft {zone.letter}")
    else:
        letter = zone.letter.lower()
        sheet.describe("es_like", f"Upper deviation of shaft {letter}")
        sheet.write_as("es_like", f"es_{letter}")
        _look_up(sheet, deviations, "es_like", letter, f"shaft {letter}")
        sheet.note(f"Hole {zone.letter} lies as far above the zero line as shaft {letter} lies below it.")
        sheet.let("EI = -es_like")


def _on_zero_line(sheet: Sheet, zone: Zone) -> None:
    sheet.state(zone.fundamental, _ZERO, f"The tolerance zone of {zone.part} {zone} starts at the zero line, so")


def tolerance_unit(sheet: Sheet) -> None:
    row = _step(sheet, table("tolerance-grades"))
    # The first step starts at nothing, so the standard takes its mean from 1 mm.
    low, high = max(number_in(row, "over"), 1), number_in(row, "up_to")
    sheet.heading("Standard tolerance unit")
    sheet.note(f"The diameter step is {low:g} to {high:g} mm, and `D_m` is its geometric mean.")
    # With fewer figures, a wide tolerance could round to the wrong micron.
    with sheet.figures(6):
        sheet.let(f"D_m = sqrt({low:g}*{high:g})", "mm", empirical={})
        sheet.let("i = 0.45*cbrt(D_m) + 0.001*D_m", "um", empirical={"D_m": "mm"})


def from_formulas(sheet: Sheet, zone: Zone) -> None:
    multiple = table("tolerance-multiples").row_with("grade", zone.grade)
    rule = table("deviation-formulas").row_with("letter", zone.letter.lower())
    if multiple is None or rule is None:
        raise SpecError(
            f"the formulas are for letters d to h in grades 5 to 16, and so not for {zone}. Use `method: table`.",
            about="fit",
        )
    _in_microns(sheet, f"IT_{zone.part}", f"{number_in(multiple, 'multiple'):g}*i", {"i": "um"})
    factor = number_in(rule, "a") if zone.part == "shaft" else -number_in(rule, "a")
    if factor:
        _in_microns(sheet, zone.fundamental, f"{factor:g}*D_m^{number_in(rule, 'b'):g}", {"D_m": "mm"})
    else:
        _on_zero_line(sheet, zone)


def _in_microns(sheet: Sheet, name: str, formula: str, units: dict[str, str]) -> None:
    with sheet.figures(6):
        sheet.let(f"{name} = {formula}", "um", empirical=units)
    sheet.adopt(name, to=_MICRON, way="nearest")
