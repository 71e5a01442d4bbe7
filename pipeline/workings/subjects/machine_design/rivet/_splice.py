"""A splice in a flat bar, with a known number of rivets in each row: its spacing, strength and efficiency."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from workings.authoring.plugin import LENGTH, Input, Number, Sheet, SpecError

from ..shared import materials, sizing
from . import _hole, _joint

WIDTH = Number("b", "Width of the bar", LENGTH)
INPUTS: tuple[Input, ...] = (
    *materials.inputs("sigma_t", "tau", "sigma_c"),
    _hole.DIAMETER,
    _hole.holes("structural"),
    _joint.DOUBLE_SHEAR,
    _joint.MIN_PITCH,
    Number("back_pitch_ratio", "Back pitch to pitch", default=0.6, symbol="k_b"),
    sizing.ROUND_TO,
)
RESULTS = {
    **_hole.RESULTS,
    "n": "Number of rivets",
    "p": "Pitch",
    "p_b": "Back pitch",
    "R_s": "One rivet's value in shear",
    "R_c": "One rivet's value in crushing",
    "R": "Value of one rivet",
    "P_rivets": "Resistance of all the rivets",
    **_joint.EFFICIENCY,
}

# Of a snap head, in diameters.
_HEAD_WIDTH = 1.6


@dataclass(frozen=True)
class Row:
    """A row as one plate meets it, `before` rivets having already taken their shares of the load."""

    number: int
    holes: int
    before: int
    in_other_plate: bool

    @property
    def label(self) -> str:
        return f"row {self.number}{' of the other plate' if self.in_other_plate else ''}"

    @property
    def lost_width(self) -> str:
        return times(self.holes, "d")

    def name(self, sheet: Sheet, quantity: str, meaning: str) -> str:
        """Declare the result that holds a quantity at this row, and return its name."""
        name = f"{quantity}_row_{self.number}{'_other' if self.in_other_plate else ''}"
        prime = "'" if self.in_other_plate else ""
        sheet.write_as(name, f"{quantity}{prime}_row{self.number}")
        if name not in sheet.meanings:
            sheet.describe(name, f"{meaning} at {self.label}")
        return name


def times(count: int, name: str) -> str:
    return name if count == 1 else f"{count}*{name}"


def rows_of(sheet: Sheet, layout: Sequence[int]) -> list[Row]:
    """The other plate of a lap meets the rows in reverse, which matters unless they read the same both ways."""
    numbered = list(enumerate(layout, 1))
    orders = [numbered, numbered[::-1]][: 1 + (sheet.choice("joint") == "lap" and layout != layout[::-1])]
    return [
        Row(number, holes, before, order is not numbered)
        for order in orders
        for (number, holes), before in zip(order, accumulate((holes for _, holes in order), initial=0), strict=False)
    ]


def least_width(layout: Sequence[int]) -> str:
    return times(max(layout), "min_pitch*d")


def require_plate_beside_holes(sheet: Sheet, holes: int) -> None:
    if sheet["b"] <= holes * sheet["d"]:
        raise SpecError(
            f"a row of {holes} hole{'s' if holes > 1 else ''} of {sheet.quantity('d')} leaves no plate in a bar "
            f"{sheet.quantity('b')} wide. Use a wider bar, or fewer or smaller rivets in a row.",
            about="b",
        )


def spacing(sheet: Sheet, layout: Sequence[int], *, only_caution: bool = False) -> None:
    sheet.heading("Spacing of the rivets")
    sheet.note("Spread the longest row evenly over the width, which must leave room to form the heads.")
    has_room = sheet.check(f"b >= {least_width(layout)}", caution=only_caution, if_not="The rivets are too crowded.")
    sheet.let(f"p = b/{max(layout)}" if max(layout) > 1 else "p = b")
    sizing.say(sheet, "p", "down")
    if len(layout) > 1:
        sizing.size(sheet, "p_b = back_pitch_ratio*p")
        closest = _closest_rows(sheet, layout)
        if has_room and closest <= sheet["d"]:
            raise SpecError(
                f"with a back pitch of {sheet.quantity('p_b')}, holes of {sheet.quantity('d')} in neighbouring rows "
                "overlap. Use a larger `back_pitch_ratio`.",
                about="back_pitch_ratio",
            )
        if closest < _HEAD_WIDTH * sheet["d"]:
            sheet.note("At this back pitch the heads would touch, so in practice the rows would be set wider apart.")
    _hole.margin(sheet)


def _closest_rows(sheet: Sheet, layout: Sequence[int]) -> float:
    """Each row is centred, so an odd row and an even one are staggered."""
    return min(math.hypot(sheet["p_b"], (a - b) % 2 * sheet["p"] / 2) for a, b in pairwise(layout))


def rivet_value(sheet: Sheet) -> None:
    sheet.heading("Value of one rivet")
    shear = f"{_joint.shear_factor(sheet)}(pi/4)*d^2*tau"
    if "sigma_c" not in sheet:
        sheet.note(f"{_joint.shear_in_words(sheet)} {_joint.NO_CRUSHING}")
        sheet.let(f"R = {shear}")
        return
    sheet.note(
        f"{_joint.shear_in_words(sheet)} Its value `R` is the lesser of its resistances to shearing and to crushing."
    )
    sheet.let(f"R_s = {shear}")
    sheet.let("R_c = d*t*sigma_c")
    sheet.govern("R", "min", {"R_s": "shearing", "R_c": "crushing"})


def strength(sheet: Sheet, layout: Sequence[int]) -> None:
    sheet.heading("Strength of the joint")
    before = ", but only if the rivets before that row fail too" if len(layout) > 1 else ""
    sheet.note(f"The bar may tear across a row{before}. Or all the rivets may fail.")
    modes = {}
    for row in rows_of(sheet, layout):
        name = row.name(sheet, "P", "Resistance")
        helpers = f" + {times(row.before, 'R')}" if row.before > 0 else ""
        sheet.let(f"{name} = (b - {row.lost_width})*t*sigma_t{helpers}")
        modes[name] = f"tearing at {row.label}"
    sheet.let("P_rivets = n*R")
    modes["P_rivets"] = "crushing" if "R_c" in sheet and sheet["R_c"] < sheet["R_s"] else "shearing"
    sheet.govern("strength", "min", modes, outcome="failure")
