"""What all riveted joints share: their kinds, and the resistances of one pitch length."""

from __future__ import annotations

from dataclasses import dataclass

from workings.engine.sheet import Sheet
from workings.errors import SpecError
from workings.procedures.declaration import Choice, Number, Range, count

JOINT = Choice(
    "joint",
    "Joint",
    {"lap": "lap joint", "single-strap": "butt joint with one strap", "double-strap": "butt joint with two straps"},
    required=True,
)
PATTERN = Choice("pattern", "Pattern", {"zigzag": "zigzag", "chain": "chain"}, "zigzag", quiet=True)
ROWS = Number(
    "rows", "Rows of rivets", valid=count(1, 6), required=True, symbol="n", help="Also the rivets in one pitch."
)
DOUBLE_SHEAR = Number(
    "double_shear",
    "Double-shear factor",
    default=1.875,
    valid=Range(1, 2),
    symbol="k_d",
    help="How many times as strong a rivet is in double shear as in single shear.",
)
RESISTANCES = {
    "P_t": "Tearing resistance",
    "P_s": "Shearing resistance",
    "P_c": "Crushing resistance",
    "strength": "Strength of the joint",
    "failure": "Mode of failure",
    "P_solid": "Strength of the solid plate",
    "eta": "Efficiency of the joint",
}
SYMBOLS = {"strength": "P_j"}
_TIMES_RIVETED = ("single", "double", "triple", "quadruple", "quintuple", "sextuple")


@dataclass(frozen=True)
class Stresses:
    """The names of the stresses at which the resistances are worked."""

    tension: str = "sigma_t"
    shear: str = "tau"
    crushing: str = "sigma_c"


def joint_in_words(sheet: Sheet) -> str:
    """As in "double riveted lap joint"."""
    return f"{_TIMES_RIVETED[int(sheet['rows']) - 1]} riveted {JOINT.options[sheet.choice('joint')]}"


def in_double_shear(sheet: Sheet) -> bool:
    return sheet.choice("joint") == "double-strap"


def shear_area(sheet: Sheet, rivets: str = "rows") -> str:
    """The formula for the area in shear of so many rivets."""
    return f"{rivets}*{'double_shear*' * in_double_shear(sheet)}(pi/4)*d^2"


def require_plate_between_holes(sheet: Sheet) -> None:
    if sheet["p"] <= sheet["d"]:
        raise SpecError(
            f"the pitch `p` = {sheet.quantity('p')} is no more than the hole `d` = {sheet.quantity('d')}, "
            "so the holes overlap. Use a larger pitch or smaller rivets.",
            about="p",
        )


def resistances(sheet: Sheet, at: Stresses) -> None:
    """Tearing, shearing and crushing of one pitch length, and the least of them."""
    require_plate_between_holes(sheet)
    sheet.heading("Tearing resistance of the plate")
    sheet.note("Take one pitch length. The plate tears across the row, where a hole weakens it.")
    sheet.let(f"P_t = (p - d)*t*{at.tension}")
    sheet.heading("Shearing resistance of the rivets")
    sheet.note(
        "With two straps, each rivet is in double shear."
        if in_double_shear(sheet)
        else "Each rivet joins two plates, so it is in single shear."
    )
    sheet.let(f"P_s = {shear_area(sheet)}*{at.shear}")
    modes = {"P_t": "tearing", "P_s": "shearing"}
    if at.crushing in sheet:
        sheet.heading("Crushing resistance of the rivets")
        sheet.let(f"P_c = rows*d*t*{at.crushing}")
        modes["P_c"] = "crushing"
    sheet.heading("Strength of the joint")
    unchecked = "" if at.crushing in sheet else " No crushing stress is given, so crushing is not worked."
    sheet.note(f"The joint fails by its weakest mode.{unchecked}")
    sheet.govern("strength", "min", modes, outcome="failure")


def efficiency(sheet: Sheet, at: Stresses) -> None:
    sheet.heading("Efficiency of the joint")
    sheet.note("Compare the joint with the same width of plate with no hole in it.")
    sheet.let(f"P_solid = p*t*{at.tension}")
    sheet.let("eta = strength/P_solid", "%")
