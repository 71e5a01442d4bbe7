"""The starts, teeth and module of a worm pair, and the strengths of its wheel against the load."""

from __future__ import annotations

import math

from workings.authoring.plugin import Quantity, Routine, Sheet, SpecError, number_in, table

from ...shared import drive, sizing
from .. import _pair, _trials

# The starts and the teeth together, for smooth running.
_FEWEST_IN_ALL = 40
_TRIALS_SHOWN = 3
_RESULTS = {
    "d_p": "Worm pitch diameter",
    "d_tip": "Outside diameter of worm",
    "d_g": "Wheel pitch diameter",
    "x_actual": "Actual centre distance",
    "speed_g": "Actual speed of wheel",
    "v": "Pitch-line velocity of wheel",
    "C_v": "Velocity factor",
    "y": "Form factor",
    "S_b": "Beam strength",
    "S_w": "Wear strength",
    "P_t": "Tangential load on wheel",
}


def routine() -> Routine:
    return Routine(_design, [sizing.ROUND_TO], _RESULTS, {"x_actual": "$x'$", "speed_g": "$N'_g$"})


def _design(sheet: Sheet) -> None:
    sheet.require("speed")
    with sheet.section("Starts and teeth"):
        _teeth(sheet)
    if "m" in sheet and "x" in sheet:
        raise SpecError("`m` settles the centre distance. Leave out `m` or `x`.", about="x")
    if "m" not in sheet:
        sheet.heading("Module")
        if "x" in sheet:
            sheet.let("m = 2*x/(q + z_g)")
            sheet.adopt("m", table=table("modules"))
        else:
            _module_by_trial(sheet)
    _size_and_strength(sheet)
    drive.power_transmitted(sheet)


def _teeth(sheet: Sheet) -> None:
    _pair.speed_ratio(sheet)
    if "ratio" not in sheet and not ("z_p" in sheet and "z_g" in sheet):
        raise SpecError("the speed ratio is missing. Give `ratio` or `speed_2`, or both `z_p` and `z_g`.")
    if "speed_2" in sheet and sheet["ratio"] <= 1:
        raise SpecError("the worm is the faster of the two. Give its speed as `speed`.", about="speed_2")
    if "z_p" not in sheet and "z_g" not in sheet:
        starts = math.floor((_FEWEST_IN_ALL - 1) / (1 + sheet["ratio"]) + 1e-9) + 1
        sheet.assume("z_p", Quantity(starts), f"the fewest for which `z_p + z_g >= {_FEWEST_IN_ALL}`")
    _pair.other_teeth(sheet)
    if sheet["z_g"] < 10:
        raise SpecError(f"the wheel would have only {sheet['z_g']:g} teeth. Give the worm more starts.", about="z_p")


def _module_by_trial(sheet: Sheet) -> None:
    if "T" not in sheet:
        raise SpecError("the torque and the size are both missing. Give `power` to find the size, or else `m` or `x`.")
    trials = _trials.tried(sheet, _trials.standard_modules(), _size_and_strength)
    if not trials or not _trials.passes(trials[-1]):
        raise SpecError("no standard module is strong enough. Check the power, or use a stronger wheel.", about="power")
    sheet.note(
        "Standard modules are tried in turn, by the steps that follow, until both the beam strength `S_b` and the "
        "wear strength `S_w` exceed the load `P_t`."
    )
    _trials.tabulate(sheet, trials[-_TRIALS_SHOWN:], ("d_g", "b", "P_t", "S_b", "S_w"))
    sheet.state("m", trials[-1].quantity("m"), "The smallest that is safe is")
    if "m" in sheet.adoptions:
        sheet.adopt("m", table=table("modules"))


def _size_and_strength(sheet: Sheet) -> None:
    sheet.heading("Dimensions")
    sheet.let("d_p = q*m")
    sheet.let("d_g = m*z_g")
    found, same = ("x_actual", "x") if "x" in sheet else ("x", "x_actual")
    sheet.let(f"{found} = (d_p + d_g)/2")
    sheet.keep(same, sheet.quantity(found))
    sizing.size(sheet, "b = 0.73*d_p")
    if sheet.holds_exactly("b > d_p + 2*m"):
        advice = "Not all of the face can bear. Narrow it, or enlarge the worm."
        sheet.let("d_tip = d_p + 2*m")
        sheet.check("b <= d_tip", verdict=("within the worm", "wider than the worm"), caution=True, if_not=advice)
    sheet.heading("Beam strength of the wheel")
    sheet.let("speed_g = speed*z_p/z_g", "rpm")
    sheet.let("v = pi*d_g*speed_g/60", "m/s")
    sheet.let("C_v = 6/(6 + v)", "", empirical={"v": "m/s"})
    systems = table("tooth-systems")
    system = systems.row_for("system", "20-full")
    sheet.note("For 20° full-depth teeth,", table=systems)
    sheet.let(f"y = {number_in(system, 'y0'):g} - {number_in(system, 'y1'):g}/z_g")
    sheet.let("S_b = sigma_g*C_v*b*pi*m*y")
    sheet.heading("Wear strength of the wheel")
    sheet.let("S_w = d_g*b*K")
    if "T" in sheet:
        sheet.heading("Load on the wheel")
        sheet.let("P_t = 2*T*z_g/(z_p*d_g)")
        sheet.check("P_t <= S_b")
        sheet.check("P_t <= S_w")
    else:
        sheet.heading("Permissible load and torque")
        sheet.govern("P_t", "min", {"S_b": "bending", "S_w": "wear"})
        sheet.let("T = P_t*d_g*z_p/(2*z_g)")
