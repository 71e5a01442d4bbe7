"""Standard diameters, and the bore of a hollow shaft."""

from __future__ import annotations

from workings.engine.sheet import Sheet
from workings.procedures import common
from workings.procedures.declaration import Choice, Number, Range
from workings.tables import table

SHAFT_SIZES = Choice(
    "shaft_sizes",
    "Shaft sizes",
    {"transmission": "transmission sizes", "preferred": "preferred sizes", "whole-mm": "whole millimetres"},
    "transmission",
    quiet=True,
)
BORE_RATIO = Number("k", "Bore to outside diameter", default=0, valid=Range(0, 1, high_allowed=False), quiet=True)
_TABLES = {"transmission": "shaft-sizes", "preferred": "shaft-sizes-preferred"}


def adopt_diameter(sheet: Sheet) -> None:
    series = sheet.choice("shaft_sizes")
    if series in _TABLES:
        sheet.adopt("d", table=table(_TABLES[series]))
    else:
        common.say(sheet, "d")


def is_hollow(sheet: Sheet) -> bool:
    return common.differs(sheet, "k", 0)


def hollow_factor(sheet: Sheet) -> str:
    """What the bore does to the section's moduli, to follow d^3 or d^4 in a formula."""
    return "*(1 - k^4)" if is_hollow(sheet) else ""


def bore(sheet: Sheet) -> None:
    if is_hollow(sheet):
        sheet.heading("Bore of the shaft")
        sheet.let("d_i = k*d")
