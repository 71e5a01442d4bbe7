"""The size of a rivet and its hole, and the margin round it."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, Choice, Number, Quantity, Sheet, SpecError, table

from ..shared import materials, sizing
from . import _joint

DIAMETER = Number("d", "Rivet hole diameter", LENGTH, help="The driven rivet fills it.")
UNWIN = Number("unwin", "Unwin's constant", default=6, symbol="k_u", help="Of d = 6√t, with both in mm.")
RESULTS = {"d": "Rivet hole diameter", "d_rivet": "Rivet diameter", "m": "Margin"}

_THINNEST_FOR_UNWIN = 8


def holes(default: str) -> Choice:
    options = {"boiler": "boiler rivets", "structural": "structural rivets", "whole-mm": "whole millimetres"}
    return Choice("holes", "Hole sizes", options, default, quiet=True, help="How `d` is adopted.")


def adopt(sheet: Sheet, at_least: float | None = None) -> None:
    series = sheet.choice("holes")
    if series == "whole-mm":
        sheet.adopt("d", to=Quantity(1, LENGTH), at_least=at_least)
    else:
        sheet.adopt("d", table=table(f"{series}-holes"), column="hole", also={"d_rivet": "rivet"}, at_least=at_least)


def from_thickness(sheet: Sheet) -> None:
    """Find `d` to suit the plate, unless it is given."""
    if "d" in sheet:
        return
    if sheet["t"] >= _THINNEST_FOR_UNWIN:
        sheet.heading("Diameter of the rivets")
        sheet.note(f"The plate is at least {_THINNEST_FOR_UNWIN} mm thick, so Unwin's formula gives the hole.")
        sheet.let("d = unwin*sqrt(t)", "mm", empirical={"t": "mm"})
        adopt(sheet)
        return
    materials.permissible_stresses(sheet, wanted=["sigma_c"])
    if "sigma_c" not in sheet:
        raise SpecError(
            f"a plate thinner than {_THINNEST_FOR_UNWIN} mm has its rivets sized from crushing, so the safe crushing "
            "stress `sigma_c` is needed. Add it under `given`, or give `d`.",
            about="t",
        )
    factor = _joint.shear_factor(sheet)
    sheet.heading("Diameter of the rivets")
    sheet.note(
        f"The plate is thinner than {_THINNEST_FOR_UNWIN} mm, so one rivet's shearing is equated to its crushing: "
        f"`{factor}(pi/4)*d^2*tau = d*t*sigma_c`. The hole may not be smaller than `t`."
    )
    sheet.let(f"d = 4*t*sigma_c/({factor}pi*tau)")
    adopt(sheet, at_least=sheet["t"])


def margin(sheet: Sheet) -> None:
    sheet.note("The margin keeps a hole from tearing out through the edge.")
    sizing.size(sheet, "m = 1.5*d")
