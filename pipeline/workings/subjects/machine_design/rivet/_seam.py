"""The design of a continuous seam: its pitch, the distances between its rows, and its straps."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import (
    LENGTH,
    NOT_NEGATIVE,
    Choice,
    Input,
    Number,
    Quantity,
    Row,
    Sheet,
    SpecError,
    table,
    to_multiple,
)

from ..shared import materials, sizing
from . import _hole, _joint
from ._joint import Stresses

ROWS = replace(_joint.ROWS, symbol="i", help="In a butt joint, on each side of the butt.")
OUTER_ROW = Choice(
    "outer_row",
    "Outer row",
    {"full": "full", "alternate": "every other rivet left out"},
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
    Number("pitch_factor", "Constant for greatest pitch", symbol="C", help="In place of the table's `C`."),
    Number("pitch_constant", "Pitch allowance", LENGTH, 41.28, NOT_NEGATIVE, symbol="p_0"),
    _joint.MIN_PITCH,
    sizing.ROUND_TO,
)
PITCHES = {
    **_hole.RESULTS,
    "C": "Constant for greatest pitch",
    "p_max": "Greatest pitch allowed",
    "p_min": "Least pitch allowed",
    "p": "Pitch",
    "p_b": "Back pitch",
}
RESULTS = {
    "n": "Rivets in one pitch",
    **PITCHES,
    "p_eq": "Pitch for equal strength",
    "p_b_outer": "Back pitch, outer rows",
    "p_b_inner": "Back pitch, inner rows",
    "t_1": "Strap thickness",
    "P_ts": "Resistance at the second row",
    **_joint.RESISTANCES,
}
SIZES = ("d", "d_rivet", "p", "p_b", "p_b_outer", "p_b_inner", "t_1", "t_2", "m")


def design(sheet: Sheet, thinnest_strap: float | None = None) -> None:
    """From the plate's thickness to the joint's efficiency."""
    _hole.from_thickness(sheet)
    _pitch_for_equal_strength(sheet)
    _pitch(sheet)
    spacing(sheet)
    _straps(sheet, thinnest_strap)
    _strength(sheet)
    _joint.efficiency(sheet, Stresses())


def _pitch_for_equal_strength(sheet: Sheet) -> None:
    if sheet["rows"] == 1:
        for name, option in (("outer_row", "alternate"), ("straps", "unequal")):
            if sheet.peek(name) == option:
                raise SpecError(f"`{name}: {option}` needs two rows or more. Add a row, or leave it out.", about=name)
    sheet.heading("Pitch for equal strength")
    side = "" if sheet.choice("joint") == "lap" else " on one side of the butt"
    if sheet["rows"] > 1 and sheet.choice("outer_row") == "alternate":
        sheet.note(f"One pitch of the outer row holds one of its rivets, and two of each other row{side}.")
        sheet.let("n = 2*rows - 1")
    else:
        sheet.state("n", Quantity(sheet["rows"]), f"One pitch length holds one rivet of each row{side}, so")
    _joint.shearing(sheet, Stresses())
    sheet.note("Make the plate as strong in tearing as the rivets are in shear.")
    sheet.solve("(p_eq - d)*t*sigma_t = P_s")


def pitch_constants(sheet: Sheet) -> dict[int, Row]:
    """The table's rows that cover this kind of joint, by rivets per pitch."""
    rows = table("pitch-constant").sizes("rivets_per_pitch")
    return {int(rivets): row for rivets, row in rows if row[pitch_column(sheet)] is not None}


def pitch_column(sheet: Sheet) -> str:
    return sheet.choice("joint").replace("-", "_")


def pitch_limits(sheet: Sheet, rivets: int) -> None:
    """`p_max` and `p_min`, with so many rivets in one pitch."""
    sheet.note("Too wide a pitch lets the seam leak. Too close a one leaves no room to form the heads.")
    constant = "pitch_factor" if "pitch_factor" in sheet else "C"
    if constant == "C":
        constants, joint = pitch_constants(sheet), _joint.JOINT.options[sheet.choice("joint")]
        if rivets not in constants:
            raise SpecError(
                f"the table of greatest pitches covers a {joint} with up to {max(constants)} rivets in a pitch, "
                f"but this one has {rivets}. Use fewer rows, or give the constant as `pitch_factor`.",
                about="rows",
            )
        why = f"for a {joint} and {rivets} rivet{'s' if rivets > 1 else ''} in a pitch"
        sheet.look_up(table("pitch-constant"), constants[rivets], {"C": pitch_column(sheet)}, why)
    sheet.let(f"p_max = {constant}*t + pitch_constant")
    if _joint.is_alternate(sheet):
        sheet.note("The inner rivets are only `p/2` apart, so the least pitch is doubled.")
    sheet.let(f"p_min = {'2*' if _joint.is_alternate(sheet) else ''}min_pitch*d")


def check_pitch(sheet: Sheet, if_wide: str, if_close: str) -> None:
    sheet.check("p <= p_max", if_not=if_wide)
    sheet.check("p >= p_min", if_not=if_close)


def _pitch(sheet: Sheet) -> None:
    sheet.heading("Pitch, within its limits")
    pitch_limits(sheet, int(sheet["n"]))
    sheet.govern("p", "min", {"p_eq": "equal strength", "p_max": "the limit"})
    least, most, step = sheet["p_min"], sheet["p_max"], sheet["round_to"]
    rounded_up = to_multiple(sheet["p"], step, "up")
    why = "raised to the least pitch" if rounded_up < least else None
    why = why or ("rounded down" if rounded_up > most else None)
    sizing.say(sheet, "p", at_least=least, at_most=most, why=why)
    _joint.require_plate_between_holes(sheet)
    wide = "Use a closer pitch." if least <= most else "No pitch meets both limits: use smaller rivets or more rows."
    check_pitch(sheet, wide, "Use a wider pitch.")


def spacing(sheet: Sheet) -> None:
    sheet.heading("Back pitch and margin" if sheet["rows"] > 1 else "Margin")
    if sheet["rows"] > 1:
        _back_pitch(sheet)
    _hole.margin(sheet)


def _back_pitch(sheet: Sheet) -> None:
    zigzag = sheet.choice("pattern") == "zigzag"
    rule = f"Take the boiler rules' least distance between rows for {sheet.choice('pattern')} riveting"
    if not _joint.is_alternate(sheet):
        sheet.note(f"{rule}.")
        sizing.size(sheet, "p_b = 0.33*p + 0.67*d" if zigzag else "p_b = 2*d")
        return
    sheet.note(f"{rule}, from the outer row to the next{'' if zigzag else ', and no less than `2*d`'}.")
    sheet.let("p_b_outer = 0.2*p + 1.15*d" if zigzag else "p_b_outer = 0.33*p + 0.67*d")
    sizing.say(sheet, "p_b_outer", at_least=None if zigzag else 2 * sheet["d"])
    if sheet["rows"] > 2:
        sheet.note("The full rows may be closer together.")
        sizing.size(sheet, "p_b_inner = 0.165*p + 0.67*d" if zigzag else "p_b_inner = 2*d")


def _straps(sheet: Sheet, thinnest: float | None) -> None:
    if sheet.choice("joint") == "lap":
        return
    two = _joint.in_double_shear(sheet)
    sheet.heading(f"Thickness of the strap{'s' if two else ''}")
    floor = f" No strap of a boiler may be thinner than {thinnest:g} mm." if thinnest else ""
    if _joint.has_unequal_straps(sheet):
        sheet.describe("t_1", "Wide (inner) strap thickness")
        sheet.describe("t_2", "Narrow (outer) strap thickness")
        sheet.note(f"The wide strap goes inside the shell. It holds more rivets, so it is the thicker.{floor}")
        formulas = {"t_1": "0.75*t", "t_2": "0.625*t"}
    else:
        reason = "The two straps share the load." if two else "The one strap carries the whole load."
        formulas = {"t_1": "0.625*t" if two else "1.125*t"}
        if _joint.is_alternate(sheet):
            reason += " It peaks at the inner row, where a pitch loses two holes, so the usual thickness is raised."
            formulas["t_1"] += "*(p - d)/(p - 2*d)"
        sheet.note(reason + floor)
    for name, formula in formulas.items():
        sheet.let(f"{name} = {formula}")
        sizing.say(sheet, name, at_least=thinnest)


def _strength(sheet: Sheet) -> None:
    sheet.heading("Strength of the joint")
    crushes = "sigma_c" in sheet
    others = f"tear along the {_joint.outer_row_in_words(sheet)} (`P_t`)"
    if crushes:
        others += ", or the rivets may crush (`P_c`)"
    sheet.note(f"`P_s` was found above. The plate may instead {others}.")
    _joint.tearing(sheet, Stresses())
    if crushes:
        _joint.crushing(sheet, Stresses())
    if _joint.is_alternate(sheet):
        sheet.note("The plate can also tear at the second row, through two holes, if the outer rivet shears too.")
        factor = "" if _joint.has_unequal_straps(sheet) else _joint.shear_factor(sheet)
        sheet.let(f"P_ts = (p - 2*d)*t*sigma_t + {factor}(pi/4)*d^2*tau")
    _joint.weakest_mode(sheet)
