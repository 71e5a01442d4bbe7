"""The curve of the form factor, with the readings marked. `members` is {name of the factor: "p" or "g"}."""

from __future__ import annotations

from workings.authoring.plugin import Quantity, number_in, rounded, table

from ._pair import Pair

_FEWEST_TEETH, _MOST_TEETH, _STEPS = 10, 300, 40


def by_table(pair: Pair, members: dict[str, str]) -> None:
    sheet = pair.sheet
    curve = tuple((Quantity(teeth), Quantity(number_in(row, "Y"))) for teeth, row in table("lewis-y").sizes("z"))
    readings = tuple((sheet.quantity(pair.teeth(member)), sheet.quantity(name)) for name, member in members.items())
    sheet.diagram("form-factor-chart", curve=curve, readings=readings, letter="Y")


def by_formula(pair: Pair, members: dict[str, str]) -> None:
    def point(teeth: float) -> tuple[Quantity, Quantity]:
        y = number_in(pair.system, "y0") - number_in(pair.system, "y1") / teeth
        return Quantity(teeth), Quantity(rounded(y, pair.sheet.precision))

    read_at = [pair.sheet[pair.teeth(member)] for member in members.values()]
    fewest, most = min(_FEWEST_TEETH, *read_at), max(_MOST_TEETH, *read_at)
    curve = tuple(point(fewest * (most / fewest) ** (step / _STEPS)) for step in range(_STEPS + 1))
    pair.sheet.diagram("form-factor-chart", curve=curve, readings=tuple(map(point, read_at)), letter="y")
