"""The size of a rivet and its hole, and the margin round it."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, Choice, Formula, Number, Quantity, Sheet, SpecError, table

from ..shared import materials, sizing
from . import _joint

DIAMETER = Number("d", "Rivet hole diameter", LENGTH, help="The driven rivet fills it.")
UNWIN = Number("unwin", "Unwin's constant", default=6, fixed=True, help="Of d = 6√t, with both in mm.")
RESULTS = {"d": "Rivet hole diameter", "d_rivet": "Rivet diameter", "m": "Margin"}
UNWIN_FORMULA = Formula("Unwin's formula", "d = 6*sqrt(t)", "in mm, for plates of 8 mm and over")
MARGIN_FORMULA = Formula("Margin", "m = 1.5*d")
FILLS_HOLE = "A driven rivet fills its hole, so both have the diameter `d`."

_THINNEST_FOR_UNWIN = 8


def holes(default: str) -> Choice:
    options = {"boiler": "boiler rivets", "structural": "structural rivets", "whole-mm": "whole millimetres"}
    return Choice("holes", "Hole sizes", options, default, quiet=True, help="How `d` is adopted.")


def adopt(sheet: Sheet, at_least: float | None = None, at_most: float | None = None) -> None:
    series = sheet.choice("holes")
    if series == "whole-mm":
        sheet.adopt("d", to=Quantity(1, LENGTH), at_least=at_least, at_most=at_most)
    else:
        sizes = table(f"{series}-holes")
        sheet.adopt("d", table=sizes, column="hole", also={"d_rivet": "rivet"}, at_least=at_least, at_most=at_most)


def smallest(sheet: Sheet) -> float:
    """The smallest hole that may be adopted in this plate."""
    series = sheet.choice("holes")
    listed = 1 if series == "whole-mm" else table(f"{series}-holes").sizes("hole")[0][0]
    return max(listed, sheet["t"] if sheet["t"] < _THINNEST_FOR_UNWIN else 0)


def from_thickness(sheet: Sheet) -> None:
    """Find `d` to suit the plate, unless it is given."""
    if "d" in sheet:
        return
    if sheet["t"] >= _THINNEST_FOR_UNWIN:
        sheet.heading("Diameter of the rivets")
        sheet.note("By Unwin's formula, the diameter of the rivet hole is")
        sheet.let("d = unwin*sqrt(t)", "mm", empirical={"t": "mm"})
        adopt(sheet)
        return
    materials.permissible_stresses(sheet, wanted=["sigma_c"])
    if "sigma_c" not in sheet:
        raise SpecError(
            f"a plate thinner than {_THINNEST_FOR_UNWIN} mm has its rivets sized from crushing, so the permissible "
            "crushing stress `sigma_c` is needed. Add it under `given`, or give `d`.",
            about="t",
        )
    factor = _joint.shear_factor(sheet)
    sheet.heading("Diameter of the rivets")
    sheet.note(
        f"The plate is thinner than {_THINNEST_FOR_UNWIN} mm, so equate the shearing and crushing resistances of a "
        f"rivet, which fills its hole: `{factor}(pi/4)*d^2*tau = d*t*sigma_c`."
    )
    if sheet.let(f"d = 4*t*sigma_c/({factor}pi*tau)") < sheet["t"]:
        sheet.note("The diameter should not be less than the thickness of the plate.")
    adopt(sheet, at_least=sheet["t"])


def margin(sheet: Sheet) -> None:
    sizing.size(sheet, "m = 1.5*d")
