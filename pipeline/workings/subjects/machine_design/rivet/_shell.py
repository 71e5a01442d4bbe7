"""The shell of a boiler."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import (
    EFFICIENCY,
    LENGTH,
    NOT_NEGATIVE,
    PERCENTAGE,
    STRESS,
    Formula,
    Input,
    Number,
    Sheet,
    SpecError,
)

from ..shared import sizing
from . import _joint

ETA_ASSUMED = Number("eta_assumed", "Longitudinal efficiency", PERCENTAGE, valid=EFFICIENCY, symbol="eta_l")
PRESSURE = Number("pressure", "Steam pressure", STRESS, required=True, symbol="p_i")
INPUTS: tuple[Input, ...] = (
    Number("D", "Inside diameter", LENGTH, required=True),
    PRESSURE,
    replace(_joint.THICKNESS, required=False, help="Found from the hoop stress, unless given."),
    Number("corrosion", "Corrosion allowance", LENGTH, 1, NOT_NEGATIVE, fixed=True),
)
RESULTS = {"t": "Plate thickness"}
SITUATION = "A boiler shell of {{ D }} inside diameter works at a steam pressure of {{ pressure }}."
FORMULA = Formula("Boiler shell", "t = pressure*D/(2*sigma_t*eta_assumed) + 1", "in mm, and at least 7 mm")

_THINNEST = 7


def thickness(sheet: Sheet) -> None:
    """Find `t`, unless it is given."""
    if "t" not in sheet:
        sheet.heading("Thickness of the shell")
        allowance = ", adding {{ corrosion }} for corrosion" if sheet["corrosion"] != 0 else ""
        sheet.note(f"From the hoop stress{allowance},")
        is_thin = sheet.let(f"t = {needed_thickness(sheet)}") < _THINNEST
        why = f"a boiler plate is at least {_THINNEST} mm thick" if is_thin else None
        sizing.say(sheet, "t", standard="plates", at_least=_THINNEST, why=why)
    if sheet["t"] > sheet["D"] / 5:
        raise SpecError(
            f"a shell of `D` = {sheet.quantity('D')} with plates of {sheet.quantity('t')} is not a thin cylinder, "
            "so the boiler rules do not hold. Check the diameter, the pressure and their units.",
            about="D",
        )


def needed_thickness(sheet: Sheet, efficiency: str = "eta_assumed") -> str:
    factor = f"*{efficiency}" if sheet[efficiency] != 1 else ""
    return f"pressure*D/(2*sigma_t{factor}){' + corrosion' if sheet['corrosion'] != 0 else ''}"
