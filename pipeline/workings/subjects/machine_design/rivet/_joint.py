"""What all riveted joints share: their kinds, and the resistances of one pitch length."""

from __future__ import annotations

from dataclasses import dataclass

from workings.authoring.plugin import LENGTH, Choice, Direction, Number, Range, Sheet, SpecError, Words, count

JOINT = Choice(
    "joint",
    "Joint",
    {"lap": "lap joint", "single-strap": "butt joint with one strap", "double-strap": "butt joint with two straps"},
    required=True,
)
PATTERN = Choice("pattern", "Pattern", {"zigzag": "zigzag", "chain": "chain"}, "zigzag", quiet=True)
THICKNESS = Number("t", "Plate thickness", LENGTH, required=True)
MIN_PITCH = Number("min_pitch", "Least pitch, in diameters", default=2, valid=Range(1, low_allowed=False), symbol="k_p")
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
EFFICIENCY = {
    "strength": "Strength of the joint",
    "failure": "Mode of failure",
    "P_solid": "Strength of the solid plate",
    "eta": "Efficiency of the joint",
}
RESISTANCES = {"P_t": "Tearing resistance", "P_s": "Shearing resistance", "P_c": "Crushing resistance", **EFFICIENCY}
SYMBOLS = {"strength": "P_j"}
NO_CRUSHING = "No crushing stress is given, so crushing is left out."
_MODES = {"P_t": "tearing", "P_s": "shearing", "P_c": "crushing", "P_ts": "tearing and shearing"}
_TIMES_RIVETED = ("single", "double", "triple", "quadruple", "quintuple", "sextuple")


@dataclass(frozen=True)
class Stresses:
    """The names of the stresses at which the resistances are worked."""

    tension: str = "sigma_t"
    shear: str = "tau"
    crushing: str = "sigma_c"


def only(*kinds: str) -> Choice:
    """`joint`, for a procedure whose kind of joint is settled."""
    return Choice("joint", "Joint", {kind: JOINT.options[kind] for kind in kinds}, kinds[0], quiet=True)


def joint_in_words(sheet: Sheet) -> str:
    """As in "double riveted lap joint"."""
    return f"{_TIMES_RIVETED[int(sheet['rows']) - 1]} riveted {JOINT.options[sheet.choice('joint')]}"


def in_double_shear(sheet: Sheet) -> bool:
    return sheet.choice("joint") == "double-strap"


def is_alternate(sheet: Sheet) -> bool:
    """Whether every other rivet of the outer row is left out."""
    return sheet.peek("outer_row") == "alternate"


def has_unequal_straps(sheet: Sheet) -> bool:
    return sheet.peek("straps") == "unequal"


def shear_factor(sheet: Sheet) -> str:
    return "double_shear*" if in_double_shear(sheet) else ""


def shear_in_words(sheet: Sheet) -> str:
    if has_unequal_straps(sheet):
        return "The narrow strap misses the outer row, so that rivet is in single shear and the rest in double shear."
    if in_double_shear(sheet):
        return "With two straps, each rivet is in double shear."
    return "Each rivet joins two plates, so it is in single shear."


def rivets_per_pitch(sheet: Sheet) -> str:
    return "n" if "n" in sheet else "rows"


def shear_area(sheet: Sheet) -> str:
    """The formula for the area in shear in one pitch length."""
    if has_unequal_straps(sheet):
        return "((n - 1)*double_shear + 1)*(pi/4)*d^2"
    return f"{rivets_per_pitch(sheet)}*{shear_factor(sheet)}(pi/4)*d^2"


def whole_number(
    sheet: Sheet, name: str, way: Direction = "up", at_least: int | None = None, why: Words | None = None
) -> int:
    """Round a count. The teacher's or a student's own must be whole too."""
    number = sheet.adopt(name, way=way, at_least=at_least, why=why)
    if number < 1 or number != int(number):
        raise SpecError(f"`{name}` is a count, so it cannot be {number:g}. Use a whole number, 1 or more.", about=name)
    return int(number)


def require_plate_between_holes(sheet: Sheet, remedy: str = "Use a larger pitch or smaller rivets.") -> None:
    if sheet["p"] <= sheet["d"] * (1 + is_alternate(sheet)):
        which = "two holes of the inner row, of" if is_alternate(sheet) else "the hole"
        raise SpecError(
            f"the pitch `p` = {sheet.quantity('p')} is no more than {which} `d` = {sheet.quantity('d')}, "
            f"so the holes overlap. {remedy}",
            about="p",
        )


def outer_row_in_words(sheet: Sheet) -> str:
    return "outer row" if sheet["rows"] > 1 else "row"


def tearing(sheet: Sheet, at: Stresses) -> None:
    sheet.let(f"P_t = (p - d)*t*{at.tension}")


def shearing(sheet: Sheet, at: Stresses) -> None:
    sheet.note(shear_in_words(sheet))
    sheet.let(f"P_s = {shear_area(sheet)}*{at.shear}")


def crushing(sheet: Sheet, at: Stresses) -> None:
    sheet.let(f"P_c = {rivets_per_pitch(sheet)}*d*t*{at.crushing}")


def weakest_mode(sheet: Sheet) -> None:
    """`strength` and `failure`, from the resistances that have been found."""
    sheet.note("The joint fails by its weakest mode." + (f" {NO_CRUSHING}" if "P_c" not in sheet else ""))
    sheet.govern("strength", "min", {name: mode for name, mode in _MODES.items() if name in sheet}, outcome="failure")


def efficiency(sheet: Sheet, at: Stresses, width: str = "p") -> None:
    sheet.heading("Efficiency of the joint")
    sheet.note("Compare the joint with the same width of plate with no hole in it.")
    sheet.let(f"P_solid = {width}*t*{at.tension}")
    sheet.let("eta = strength/P_solid", "%")


def summary(sheet: Sheet, *sizes: str) -> None:
    """The sizes that were found. Those given are already at the head of the page."""
    sheet.summary(*(name for name in sizes if name not in sheet.givens))
