"""What all helical springs share: the index, the stress, the wire and the rate.

`of` ends the names of one spring of a pair, as "_1" does in d_1.
"""

from __future__ import annotations

from workings.authoring.plugin import (
    FORCE,
    LENGTH,
    STRESS,
    Choice,
    Input,
    Number,
    Range,
    Sheet,
    SpecError,
    listed,
    table,
)

from ..shared import sizing

LOAD = Number("W", "Axial load", FORCE, required=True)
INDEX = Number("C", "Spring index", valid=Range(1, low_allowed=False), help="D/d, usually 4 to 12.")
MEAN_DIAMETER = Number("D", "Mean coil diameter", LENGTH)
RIGIDITY = Number("G", "Modulus of rigidity", STRESS, required=True)
COILS = Range(0, 500, low_allowed=False)
_ENDS = {"squared-ground": "squared and ground", "squared": "squared", "plain-ground": "ground", "plain": "plain"}
FACTOR = Choice("factor", "Stress factor", {"wahl": "Wahl's", "shear": "direct shear only", "none": "none"}, "wahl")
WIRE = Choice("wire", "Wire sizes", {"swg": "Standard Wire Gauge", "whole-mm": "whole millimetres"}, "swg", quiet=True)
ENDS = Choice("ends", "Ends", _ENDS, "squared-ground")
OPTIONS: tuple[Input, ...] = (FACTOR, WIRE, ENDS, sizing.ROUND_TO)
RESULTS = {
    "C": "Spring index",
    "K": "Stress factor",
    "d": "Wire diameter",
    "gauge": "Gauge number",
    "D": "Mean coil diameter",
    "D_o": "Outside diameter",
}
SYMBOLS = {"gauge": "SWG"}

FACTORS = {"wahl": "(4*{C} - 1)/(4*{C} - 4) + 0.615/{C}", "shear": "1 + 0.5/{C}"}
_REASONS = {
    "wahl": "Wahl's factor allows for direct shear and for the curvature of the wire.",
    "shear": "This factor allows for direct shear. The curvature of the wire is neglected.",
    "none": "Only the twisting of the wire is counted: direct shear and curvature are neglected.",
}


def one_given(sheet: Sheet, what: str, *names: str) -> str:
    """The one name, of several that each settle `what`, that the spec gives."""
    given = [name for name in names if name in sheet]
    if not given:
        raise SpecError(f"{what} is missing. Give {listed(names, 'or')}.")
    if len(given) > 1:
        raise SpecError(f"{listed(given)} each settle {what}. Give only one of them.", about=given[-1])
    return given[0]


def require_bore(sheet: Sheet, of: str = "", about: str | None = None) -> None:
    if sheet[f"D{of}"] <= sheet[f"d{of}"]:
        raise SpecError(
            f"wire of {sheet.quantity(f'd{of}')} cannot be wound to a mean diameter of {sheet.quantity(f'D{of}')}: "
            "the coil would have no bore. The mean diameter is usually 4 to 12 times the wire's.",
            about=about or f"D{of}",
        )


def index(sheet: Sheet, of: str = "") -> None:
    require_bore(sheet, of)
    if sheet.let(f"C{of} = D{of}/d{of}") <= 1:
        raise SpecError("the coil has almost no bore. Make its diameter 4 to 12 times the wire's.", about=f"D{of}")


def stress_factor(sheet: Sheet, of: str = "", *, explain: bool = True) -> None:
    factor = sheet.choice("factor")
    if explain:
        sheet.note(_REASONS[factor])
    if factor in FACTORS:
        sheet.let(f"K{of} = {FACTORS[factor].format(C=f'C{of}')}")
    else:
        sheet.keep(f"K{of}", sheet.compute("1"))


def _own(sheet: Sheet, name: str, of: str) -> str:
    """Two springs that are designed together share one index and one stress factor."""
    return name + of if name + of in sheet else name


def stress(sheet: Sheet, load: str = "W", of: str = "") -> str:
    """The formula for the greatest shear stress in the wire."""
    factor = f"{_own(sheet, 'K', of)}*" if sheet.choice("factor") != "none" else ""
    return f"8*{factor}{load}*{_own(sheet, 'C', of)}/(pi*d{of}^2)"


def deflection(sheet: Sheet, of: str = "") -> str:
    return f"8*W{of}*{_own(sheet, 'C', of)}^3*n{of}/(G*d{of})"


def rate(sheet: Sheet, of: str = "") -> None:
    sheet.let(f"k{of} = G*d{of}/(8*{_own(sheet, 'C', of)}^3*n{of})")


def adopt_wire(sheet: Sheet, of: str = "") -> None:
    if sheet.choice("wire") == "swg":
        sheet.adopt(f"d{of}", table=table("swg"), column="d", also={f"gauge{of}": "gauge"})
    else:
        sizing.say(sheet, f"d{of}")


def remark_on_index(sheet: Sheet) -> None:
    if sheet["C"] < 4:
        sheet.note("An index below 4 is hard to coil.")
    elif sheet["C"] > 12:
        sheet.note("A spring with an index above 12 is flimsy, and tangles easily.")
