"""A group of straight welds taken as lines: its length, its centroid and its polar moment of inertia."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from workings.authoring.plugin import AREA, LENGTH, Quantity, Sheet, SpecError, denoised, read_unit, rounded

from ..shared import offset_load

End = tuple[float, float]

# The letters G, L and P have other work to do.
_LETTERS = "ABCDEFHJKMNQRSTUVWXYZ"
_LONGEST_SUM = 8
_VOLUME = read_unit("mm^3")


@dataclass(frozen=True)
class Line:
    name: str
    length: Quantity
    middle: End


def named_ends(sheet: Sheet) -> dict[End, str]:
    """Each end once, lettered in the order given."""
    ends = dict.fromkeys(end for x1, y1, x2, y2 in sheet.rows("lines") for end in ((x1, y1), (x2, y2)))
    return {end: _LETTERS[index % len(_LETTERS)] + str(index // len(_LETTERS) or "") for index, end in enumerate(ends)}


def read(sheet: Sheet) -> list[Line]:
    names, lines = named_ends(sheet), []
    for number, (x1, y1, x2, y2) in enumerate(sheet.rows("lines"), 1):
        length = denoised(math.hypot(x2 - x1, y2 - y1))
        if not length:
            raise SpecError(
                f"weld {number} starts and ends at [{x1:g}, {y1:g}], so it has no length. "
                "Write each weld as [x1, y1, x2, y2].",
                about="lines",
            )
        if x1 != x2 and y1 != y2:
            length = rounded(length, sheet.precision)
        middle = denoised((x1 + x2) / 2), denoised((y1 + y2) / 2)
        lines.append(Line(names[x1, y1] + names[x2, y2], Quantity(length, LENGTH), middle))
    return lines


def centroid(sheet: Sheet, lines: Sequence[Line]) -> None:
    sheet.heading("Centroid of the welds")
    if len({frozenset([(x1, y1), (x2, y2)]) for x1, y1, x2, y2 in sheet.rows("lines")}) < len(lines):
        sheet.note("Welds that lie on the same line are taken to be on opposite faces of the plate, and both count.")
    weighted = {axis: [(line.length.number, line.middle[index]) for line in lines] for index, axis in enumerate("xy")}
    if any(_centre_of_symmetry(places) is None for places in weighted.values()):
        sheet.note("Each weld is treated as a line of length `l`, with its mid-point at (`x`, `y`).")
        rows = [(line.name, line.length.number, *line.middle) for line in lines]
        sheet.table(["Weld", "`l` (mm)", "`x` (mm)", "`y` (mm)"], rows)
    _add_up(sheet, "L", "l", [line.length for line in lines])
    for axis, places in weighted.items():
        _coordinate(sheet, axis, places)


def _add_up(sheet: Sheet, name: str, term: str, amounts: Sequence[Quantity]) -> None:
    if len(amounts) > _LONGEST_SUM:
        total = rounded(math.fsum(amount.number for amount in amounts), sheet.precision)
        sheet.state(name, Quantity(total, amounts[0].unit), "Adding them all,")
        return
    for number, amount in enumerate(amounts, 1):
        sheet.keep(f"{term}_{number}", amount)
    sheet.let(f"{name} = {' + '.join(f'{term}_{number}' for number in range(1, len(amounts) + 1))}")


def _centre_of_symmetry(weighted: Sequence[tuple[float, float]]) -> float | None:
    places = [place for _, place in weighted]
    centre = (min(places) + max(places)) / 2
    offsets = sorted((length, round(place - centre, 9)) for length, place in weighted)
    return denoised(centre) if offsets == sorted((length, -offset) for length, offset in offsets) else None


def _coordinate(sheet: Sheet, axis: str, weighted: Sequence[tuple[float, float]]) -> None:
    """`weighted` holds each weld's length, and its middle along this axis."""
    name, places = f"{axis}_G", [place for _, place in weighted]
    moment = math.fsum(length * place for length, place in weighted)
    if (centre := _centre_of_symmetry(weighted)) is not None:
        sheet.state(name, Quantity(centre, LENGTH), "By symmetry,")
    elif len(weighted) > _LONGEST_SUM or abs(moment) < 1e-6:
        mean = Quantity(rounded(round(moment, 6) / sheet["L"], sheet.precision), LENGTH)
        sheet.state(name, mean, f"Adding `l*{axis}` for all the welds, and dividing by `L`,")
    else:
        for number, place in enumerate(places, 1):
            sheet.keep(f"{axis}_{number}", Quantity(place, LENGTH))
        terms = (f"l_{number}*{axis}_{number}" for number, place in enumerate(places, 1) if place)
        sheet.let(f"{name} = ({' + '.join(terms)})/L")


def polar_moment(sheet: Sheet, lines: Sequence[Line]) -> None:
    sheet.heading("Polar moment of inertia, per unit throat")
    sheet.note(
        "By the parallel axis theorem, `J = l^3/12 + l*c^2`, where `c` is the distance from G to the weld's mid-point."
    )
    rows, moments = [], []
    for line in lines:
        middle = offset_load.locate(sheet, *line.middle)
        square = sheet.compute("dx^2 + dy^2", AREA.text, dx=middle.dx, dy=middle.dy)
        moments.append(sheet.compute("l^3/12 + l*square", _VOLUME.text, l=line.length, square=square))
        rows.append((line.name, line.length.number, square.number, moments[-1].number))
    sheet.table(["Weld", "`l` (mm)", "`c^2` (mm²)", "`J` (mm³)"], rows)
    _add_up(sheet, "J_line", "J", moments)
