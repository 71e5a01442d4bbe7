"""What all riveted joints share: their kinds, and the resistances of one pitch length."""

from __future__ import annotations

import copy
from dataclasses import dataclass

from workings.authoring.plugin import LENGTH, Choice, Direction, Formula, Number, Range, Sheet, SpecError, Words, count

JOINT = Choice(
    "joint",
    "Joint",
    {"lap": "lap joint", "single-strap": "single strap butt joint", "double-strap": "double strap butt joint"},
    required=True,
)
PATTERN = Choice("pattern", "Pattern", {"zigzag": "zigzag", "chain": "chain"}, "zigzag", quiet=True)
THICKNESS = Number("t", "Plate thickness", LENGTH, required=True)
MIN_PITCH = Number("min_pitch", "Minimum pitch, in diameters", default=2, valid=Range(1, low_allowed=False), fixed=True)
ROWS = Number(
    "rows",
    "Rows of rivets",
    valid=count(1, 6),
    required=True,
    symbol="i",
    help="In a butt joint, on each side of the butt.",
)
DOUBLE_SHEAR = Number(
    "double_shear",
    "Double-shear factor",
    default=1.875,
    valid=Range(1, 2),
    fixed=True,
    help="How many times as strong a rivet is in double shear as in single shear.",
)
EFFICIENCY = {
    "strength": "Strength of the joint",
    "failure": "Mode of failure",
    "P_solid": "Strength of the solid plate",
    "eta": "Efficiency of the joint",
}
RESISTANCES = {"P_t": "Tearing resistance", "P_s": "Shearing resistance", "P_c": "Crushing resistance", **EFFICIENCY}
INDUCED = {
    "sigma_t_actual": r"$\sigma_{t,\mathrm{ind}}$",
    "tau_actual": r"$\tau_{\mathrm{ind}}$",
    "sigma_c_actual": r"$\sigma_{c,\mathrm{ind}}$",
}
SYMBOLS = {"strength": "P_j"}
WEIGHTS = {"P_t": 1, "P_s": 1, "P_c": 1, "P_ts": 1, "strength": 0.5, "P_solid": 0.5, "eta": 1}
_PER_PITCH = {"n": "Number of rivets"}
FORMULAS = (
    Formula("Tearing resistance", "P_t = (p - d)*t*sigma_t"),
    Formula("Shearing resistance", "P_s = n*(pi/4)*d^2*tau", "times 1.875 in double shear; 2 in theory", _PER_PITCH),
    Formula("Crushing resistance", "P_c = n*d*t*sigma_c", symbols=_PER_PITCH),
    Formula("Efficiency of a joint", "eta = min(P_t, P_s, P_c)/(p*t*sigma_t)"),
)
NO_CRUSHING = "No crushing stress is given, so crushing is not considered."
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
        return (
            "The narrow strap does not cover the outer rivet, which is in single shear. The rest are in double shear."
        )
    if in_double_shear(sheet):
        rule = "" if "double_shear" in sheet.givens else " (1.875 times as strong as in single shear)"
        return f"The rivets are in double shear{rule if sheet['double_shear'] == DOUBLE_SHEAR.default else ''}."
    return "The rivets are in single shear."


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


def require_plate_between_holes(
    sheet: Sheet, remedy: str = "Use a larger pitch or smaller rivets.", about: str = "p"
) -> None:
    if sheet["p"] <= sheet["d"] * (1 + is_alternate(sheet)):
        which = "two holes of the inner row, of" if is_alternate(sheet) else "the hole"
        raise SpecError(
            f"the pitch `p` = {sheet.quantity('p')} is no more than {which} `d` = {sheet.quantity('d')}, "
            f"so the holes overlap. {remedy}",
            about=about,
        )


def check_limit(
    sheet: Sheet, comparison: str, fault: str, advice: str, *, trial: bool = False, bars_variants: bool = True
) -> bool:
    """A limit on spacing is no matter of strength. Where it is passed, the answer and the teacher are told."""
    verdict = ("satisfactory", fault)
    if_not = None if trial else advice
    is_limit = bars_variants and not trial
    passed = sheet.check(comparison, verdict=verdict, trial=trial, caution=not trial, if_not=if_not, limit=is_limit)
    if not (passed or trial):
        sheet.warn(f"`{comparison}` does not hold: {fault}. {advice}")
    return passed


def round_pitch(
    sheet: Sheet,
    way: Direction = "up",
    *,
    at_least: float | None = None,
    at_most: float | None = None,
    why: str | None = None,
) -> None:
    """A pitch is marked out, not ordered, and it settles the efficiency. So `sizes: standard` leaves it alone."""
    sheet.adopt("p", to=sheet.quantity("round_to"), way=way, at_least=at_least, at_most=at_most, why=why)


def rough_copy(sheet: Sheet) -> Sheet:
    """A sheet with the same values, on which nothing that is written reaches the page."""
    rough = copy.copy(sheet)
    vars(rough).update({name: part.copy() for name, part in vars(sheet).items() if isinstance(part, list | dict | set)})
    return rough


def may_revise(sheet: Sheet, *sizes: str) -> bool:
    return sheet.conventions.revise and not any(map(sheet.is_fixed, sizes))


def tearing(sheet: Sheet, at: Stresses) -> None:
    sheet.let(f"P_t = (p - d)*t*{at.tension}")


def shearing(sheet: Sheet, at: Stresses) -> None:
    sheet.note(shear_in_words(sheet))
    sheet.let(f"P_s = {shear_area(sheet)}*{at.shear}")


def crushing(sheet: Sheet, at: Stresses) -> None:
    sheet.let(f"P_c = {rivets_per_pitch(sheet)}*d*t*{at.crushing}")


def weakest_mode(sheet: Sheet) -> None:
    """`strength` and `failure`, from the resistances that have been found."""
    if "P_c" not in sheet:
        sheet.note(NO_CRUSHING)
    sheet.govern("strength", "min", {name: mode for name, mode in _MODES.items() if name in sheet}, outcome="failure")


def efficiency(sheet: Sheet, at: Stresses, width: str = "p") -> None:
    sheet.heading("Efficiency of the joint")
    sheet.let(f"P_solid = {width}*t*{at.tension}")
    sheet.let("eta = strength/P_solid", "%")


def summary(sheet: Sheet, *sizes: str) -> None:
    """The sizes that were found. Those given are already at the head of the page."""
    if found := [name for name in sizes if name in sheet and name not in sheet.givens]:
        sheet.summary(*found)
