"""The pulleys of a flat belt drive, and the belt's length, angles of contact and speed."""

from __future__ import annotations

from workings.authoring.plugin import ANGLE, Quantity, Sheet, SpecError

# More than any belt slips.
_MOST_SLIP = 0.08
_BY_VELOCITY_RATIO = {
    "d_1": "d_1 = d_2*speed_2/speed",
    "d_2": "d_2 = d_1*speed/speed_2",
    "speed": "speed = speed_2*d_2/d_1",
}


def missing_pulley(sheet: Sheet) -> None:
    """Where both speeds and one pulley are given, or both pulleys and the driven speed, find the fourth."""
    absent = [name for name in ("d_1", "d_2", "speed") if name not in sheet]
    if "speed_2" in sheet and len(absent) == 1:
        pulley = "driven" if absent == ["d_2"] else "driving"
        sheet.heading(f"{'Speed' if absent == ['speed'] else 'Diameter'} of the {pulley} pulley")
        sheet.note("Neglect slip and the belt's thickness.")
        sheet.let(_BY_VELOCITY_RATIO[absent[0]])
    elif "speed_2" in sheet and not absent:
        driven = sheet.compute("d_1*speed/d_2")
        if abs(sheet["speed_2"] / driven.number - 1) > _MOST_SLIP:
            raise SpecError(
                f"`speed_2` is {sheet.quantity('speed_2')}, but these pulleys give {driven}. "
                "Leave out `speed_2` or one pulley.",
                about="speed_2",
            )
    sheet.require("d_1", "speed")


def is_crossed(sheet: Sheet) -> bool:
    return sheet.choice("drive") == "crossed"


def _is_in_radii(sheet: Sheet) -> bool:
    """Diameters save two lines, but a radius that was rounded, or is a student's, must be carried forward."""
    return 2 * sheet["r_1"] != sheet["d_1"] or 2 * sheet["r_2"] != sheet["d_2"]


def _offset(sheet: Sheet) -> str:
    """The sum or difference of the pulleys' sizes; nothing for equal pulleys in an open drive."""
    size = "r" if _is_in_radii(sheet) else "d"
    if is_crossed(sheet):
        return f"{size}_1 + {size}_2"
    if sheet["d_1"] == sheet["d_2"]:
        return ""
    return f"{size}_1 - {size}_2" if sheet["d_1"] > sheet["d_2"] else f"{size}_2 - {size}_1"


def length(sheet: Sheet) -> None:
    sheet.require("d_2")
    if sheet["x"] <= (least := (sheet["d_1"] + sheet["d_2"]) / 2):
        raise SpecError(
            f"the pulleys would touch: with these diameters the centre distance `x` must be more than {least:g} mm.",
            about="x",
        )
    with sheet.unless_asked():
        sheet.heading("Radii of the pulleys")
        sheet.let("r_1 = d_1/2")
        sheet.let("r_2 = d_2/2")
    with sheet.unless_asked():
        sheet.heading("Length of the belt")
        offset = _offset(sheet)
        arcs, below = ("pi*(r_1 + r_2)", "x") if _is_in_radii(sheet) else ("pi/2*(d_1 + d_2)", "(4*x)")
        sheet.let(f"L = {arcs} + 2*x" + (f" + ({offset})^2/{below}" if offset else ""))


def contact(sheet: Sheet) -> None:
    """Find `theta`, on the smaller pulley, from the layout."""
    sheet.heading("Angle of contact")
    offset = _offset(sheet)
    if not offset:
        sheet.state("theta", Quantity(180, ANGLE), "The pulleys are equal, so")
        return
    if is_crossed(sheet):
        sheet.note("It is the same on both pulleys of a crossed belt.")
    elif not has_two_grips(sheet):
        sheet.note("The belt slips first on the smaller pulley.")
    sheet.let(f"slope = asin(({offset})/{'x' if _is_in_radii(sheet) else '(2*x)'})")
    sheet.let(f"theta = 180*deg {'+' if is_crossed(sheet) else '-'} 2*slope")


def has_two_grips(sheet: Sheet) -> bool:
    return "mu_2" in sheet or "theta_2" in sheet


def larger_contact(sheet: Sheet) -> None:
    if "theta_2" not in sheet:
        sheet.let("theta_2 = theta" if is_crossed(sheet) else "theta_2 = 360*deg - theta")


def belt_speed(sheet: Sheet) -> None:
    sheet.heading("Velocity of the belt")
    sheet.let("v = pi*d_1*speed/60", "m/s")
