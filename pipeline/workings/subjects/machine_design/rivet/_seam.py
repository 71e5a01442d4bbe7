"""The design of a continuous joint: its pitch, the distances between its rows, and its straps."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import (
    LENGTH,
    NOT_NEGATIVE,
    Choice,
    Formula,
    Input,
    Number,
    Quantity,
    Sheet,
    SpecError,
    to_multiple,
)

from ..shared import materials, sizing
from . import _hole, _joint, _pitch_limits
from ._joint import Stresses

STRAPS = Choice(
    "straps",
    "Straps",
    {"equal": "of equal width", "unequal": "of unequal width"},
    "equal",
    help="If unequal, the outer row is in single shear.",
)
OUTER_ROW = Choice(
    "outer_row",
    "Outer row",
    {"full": "full", "alternate": "alternate rivets omitted"},
    "full",
    quiet=True,
    help="If alternate, `p` is the outer row's pitch.",
)
INPUTS: tuple[Input, ...] = (
    replace(_joint.PATTERN, quiet=False),
    *materials.inputs("sigma_t", "tau", "sigma_c"),
    _hole.DIAMETER,
    _hole.holes("boiler"),
    _hole.UNWIN,
    # Not named `C`, or a chained step would take the constant that was looked up for another kind of joint.
    Number("pitch_factor", "Constant for maximum pitch", symbol="C", help="In place of the table's `C`."),
    Number("pitch_constant", "Pitch allowance", LENGTH, 41.28, NOT_NEGATIVE, fixed=True),
    _joint.MIN_PITCH,
    sizing.ROUND_TO,
)
PITCHES = {
    **_hole.RESULTS,
    "C": "Constant for maximum pitch",
    "p_max": "Maximum pitch",
    "p_min": "Minimum pitch",
    "p": "Pitch",
    "p_b": "Back pitch",
}
RESULTS = {
    "n": "Rivets per pitch",
    **PITCHES,
    "p_eq": "Pitch for equal strength",
    "p_b_outer": "Back pitch, outer rows",
    "p_b_inner": "Back pitch, inner rows",
    "t_1": "Strap thickness",
    "t_2": "Narrow strap thickness",
    "P_ts": "Resistance at the second row",
    **_joint.RESISTANCES,
}
SIZES = ("d", "d_rivet", "p", "p_b", "p_b_outer", "p_b_inner", "t_1", "t_2", "m")
WEIGHTS = {
    **_joint.WEIGHTS,
    **{"d": 1.5, "p_eq": 1.5, "p_max": 1, "p": 0.5, "p_b": 0.5, "p_b_*": 1, "m": 0.5, "t_*": 1},
    **{"P_t": 0.75, "P_c": 0.75, "P_ts": 0.75, "strength": 0.25, "P_solid": 0.25},
}
PITCH_FORMULAS = (
    Formula("Limits of the pitch", "p_min = 2*d; p_max = C*t + 41.28", "in mm, by the Indian Boiler Regulations"),
    Formula("Back pitch, zigzag riveting", "p_b = 0.33*p + 0.67*d"),
    Formula("Back pitch, chain riveting", "p_b = 2*d"),
    _hole.MARGIN_FORMULA,
)
FORMULAS = (
    *_joint.FORMULAS,
    _hole.UNWIN_FORMULA,
    *PITCH_FORMULAS,
    Formula("Single strap", "t_1 = 1.125*t"),
    Formula("Two equal straps", "t_1 = 0.625*t"),
    Formula("Two unequal straps", "t_1 = 0.75*t; t_2 = 0.625*t"),
)


def design(sheet: Sheet, thinnest_strap: float | None = None) -> None:
    """From the plate's thickness to the joint's efficiency."""
    _require_possible(sheet)
    _hole.from_thickness(sheet)
    _pitch_for_equal_strength(sheet)
    _pitch(sheet)
    spacing(sheet)
    _straps(sheet, thinnest_strap)
    _strength(sheet)
    _joint.efficiency(sheet, Stresses())


def other_answers(sheet: Sheet) -> dict[str, str]:
    """Books differ on the strength of a rivet in double shear."""
    if not _joint.in_double_shear(sheet) or "double_shear" in sheet.givens:
        return {}
    return {"P_s": "A factor of 2 for double shear, with the values that follow"}


def _require_possible(sheet: Sheet) -> None:
    if _joint.has_unequal_straps(sheet) and not _joint.in_double_shear(sheet):
        raise SpecError(
            "`straps: unequal` needs two straps. Use `joint: double-strap`, or leave it out.", about="straps"
        )
    if sheet["rows"] == 1:
        for name, option in (("outer_row", "alternate"), ("straps", "unequal")):
            if sheet.peek(name) == option:
                raise SpecError(f"`{name}: {option}` needs two rows or more. Add a row, or leave it out.", about=name)


def _pitch_for_equal_strength(sheet: Sheet) -> None:
    sheet.heading("Pitch of the rivets")
    side = "" if sheet.choice("joint") == "lap" else " on one side of the butt"
    if sheet["rows"] > 1 and sheet.choice("outer_row") == "alternate":
        sheet.note(f"Each pitch length has one rivet in the outer row and two in each inner row{side}.")
        sheet.let("n = 2*rows - 1")
    else:
        sheet.state("n", Quantity(sheet["rows"]), f"The number of rivets per pitch length{side} is")
    _equate(sheet)


def _equate(sheet: Sheet, *, again: bool = False) -> None:
    if not again:
        sheet.note(f"{_joint.shear_in_words(sheet)} Equate the tearing resistance to the shearing resistance.")
    sheet.let(f"P_s = {_joint.shear_area(sheet)}*tau", again=again)
    sheet.solve("(p_eq - d)*t*sigma_t = P_s", "p_eq", again=again)


def _pitch(sheet: Sheet) -> None:
    sheet.heading("Limits of the pitch")
    _pitch_limits.maximum_pitch(sheet, int(sheet["n"]))
    _pitch_limits.minimum_pitch(sheet)
    step = sheet["round_to"]
    if to_multiple(sheet["p_min"], step, "up") > sheet["p_max"] and _joint.may_revise(sheet, "d", "p"):
        _smaller_rivets(sheet)
    sheet.govern("p", "min", {"p_eq": "equal strength", "p_max": "maximum pitch"})
    least, most = sheet["p_min"], sheet["p_max"]
    rounded_up = to_multiple(sheet["p"], step, "up")
    why = "raised to the minimum pitch" if rounded_up < least else None
    why = why or ("rounded down" if rounded_up > most else None)
    _joint.round_pitch(sheet, at_least=least, at_most=most, why=why)
    _joint.require_plate_between_holes(sheet)
    _pitch_limits.check_not_close(sheet, "Use a wider pitch.")
    with sheet.unless_asked():
        no_pitch = "No pitch meets both limits: use smaller rivets or more rows."
        _pitch_limits.check_not_wide(sheet, "Use a closer pitch." if least <= most else no_pitch)


def _smaller_rivets(sheet: Sheet) -> None:
    widest = to_multiple(sheet["p_max"], sheet["round_to"], "down")
    largest = widest * sheet["d"] / sheet["p_min"]
    if largest < _hole.smallest(sheet):
        return
    sheet.note("No pitch meets both limits, so use smaller rivets, and find the pitch again.")
    sheet.let(f"d = p_max/({'2*' if _joint.is_alternate(sheet) else ''}min_pitch)", again=True)
    _hole.adopt(sheet, at_most=largest)
    _equate(sheet, again=True)
    _pitch_limits.minimum_pitch(sheet)


def spacing(sheet: Sheet) -> None:
    sheet.heading("Back pitch and margin" if sheet["rows"] > 1 else "Margin")
    if sheet["rows"] > 1:
        _back_pitch(sheet)
    if _joint.is_alternate(sheet):
        sheet.note("The margin is")
    _hole.margin(sheet)


def _back_pitch(sheet: Sheet) -> None:
    zigzag = sheet.choice("pattern") == "zigzag"
    rule = f"For {sheet.choice('pattern')} riveting"
    if not _joint.is_alternate(sheet):
        sheet.note(f"{rule},")
        sizing.size(sheet, "p_b = 0.33*p + 0.67*d" if zigzag else "p_b = 2*d")
        return
    sheet.note(f"{rule}, between the outer row and the next{'' if zigzag else ' (but not less than `2*d`)'},")
    sheet.let("p_b_outer = 0.2*p + 1.15*d" if zigzag else "p_b_outer = 0.33*p + 0.67*d")
    sizing.say(sheet, "p_b_outer", at_least=None if zigzag else 2 * sheet["d"])
    if sheet["rows"] > 2:
        sheet.note("Between the inner rows,")
        sizing.size(sheet, "p_b_inner = 0.165*p + 0.67*d" if zigzag else "p_b_inner = 2*d")


def _straps(sheet: Sheet, thinnest: float | None) -> None:
    if sheet.choice("joint") == "lap":
        return
    two = _joint.in_double_shear(sheet)
    sheet.heading(f"Thickness of the strap{'s' if two else ''}")
    if _joint.has_unequal_straps(sheet):
        sheet.describe("t_1", "Wide (inner) strap thickness")
        sheet.describe("t_2", "Narrow (outer) strap thickness")
        sheet.note("The wide strap is `t_1` thick, and the narrow one `t_2`.")
        formulas = {"t_1": "0.75*t", "t_2": "0.625*t"}
    else:
        formulas = {"t_1": "0.625*t" if two else "1.125*t"}
        if _joint.is_alternate(sheet):
            sheet.note("With alternate rivets omitted from the outer row,")
            formulas["t_1"] += "*(p - d)/(p - 2*d)"
    for name, formula in formulas.items():
        is_thin = sheet.let(f"{name} = {formula}") < (thinnest or 0)
        why = f"a boiler's strap is at least {thinnest:g} mm thick" if is_thin else None
        sizing.say(sheet, name, standard="plates", at_least=thinnest, why=why)


def _strength(sheet: Sheet) -> None:
    sheet.heading("Strength of the joint")
    _joint.tearing(sheet, Stresses())
    if "sigma_c" in sheet:
        _joint.crushing(sheet, Stresses())
    if _joint.is_alternate(sheet):
        sheet.note("The joint may also fail by tearing at the second row, together with shearing of the outer rivet.")
        factor = "" if _joint.has_unequal_straps(sheet) else _joint.shear_factor(sheet)
        sheet.let(f"P_ts = (p - 2*d)*t*sigma_t + {factor}(pi/4)*d^2*tau")
    _joint.weakest_mode(sheet)
