"""The shell of a boiler."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import (
    EFFICIENCY,
    LENGTH,
    NOT_NEGATIVE,
    PERCENTAGE,
    STRESS,
    Input,
    Number,
    Sheet,
    SpecError,
)

from ..shared import sizing
from . import _joint

ETA_ASSUMED = Number("eta_assumed", "Longitudinal efficiency", PERCENTAGE, valid=EFFICIENCY, symbol="eta_l")
INPUTS: tuple[Input, ...] = (
    Number("D", "Inside diameter", LENGTH, required=True),
    Number("pressure", "Steam pressure", STRESS, required=True, symbol="p_i"),
    replace(_joint.THICKNESS, required=False, help="Found from the hoop stress, unless given."),
    Number("corrosion", "Corrosion allowance", LENGTH, 1, NOT_NEGATIVE, symbol="c"),
)
RESULTS = {"t": "Plate thickness"}
SITUATION = "A boiler shell of {{ D }} inside diameter holds steam at {{ pressure }}."

_THINNEST = 7


def thickness(sheet: Sheet) -> None:
    """Find `t`, unless it is given."""
    if "t" not in sheet:
        sheet.heading("Thickness of the shell")
        sheet.note(
            "The shell is a thin cylinder, whose hoop stress acts across the longitudinal seam. "
            f"No boiler plate may be thinner than {_THINNEST} mm."
        )
        sheet.let(f"t = {needed_thickness(sheet)}")
        sizing.say(sheet, "t", at_least=_THINNEST)
    if sheet["t"] > sheet["D"] / 5:
        raise SpecError(
            f"a shell of `D` = {sheet.quantity('D')} with plates of {sheet.quantity('t')} is not a thin cylinder, "
            "so the boiler rules do not hold. Check the diameter, the pressure and their units.",
            about="D",
        )


def needed_thickness(sheet: Sheet) -> str:
    seam = "*eta_assumed" if sheet["eta_assumed"] != 1 else ""
    return f"pressure*D/(2*sigma_t{seam}){' + corrosion' if sheet['corrosion'] != 0 else ''}"
