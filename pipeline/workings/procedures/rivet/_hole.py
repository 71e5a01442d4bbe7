"""The size of a rivet and its hole, and the margin round it."""

from __future__ import annotations

from workings.engine.sheet import Sheet
from workings.engine.units import Quantity
from workings.procedures import common
from workings.procedures.declaration import LENGTH, Choice, Number
from workings.tables import table

DIAMETER = Number("d", "Rivet hole diameter", LENGTH, help="The driven rivet fills it.")
RESULTS = {"d": "Rivet hole diameter", "d_rivet": "Rivet diameter", "m": "Margin"}
SYMBOLS = {"d_rivet": "d_r"}


def holes(default: str) -> Choice:
    options = {"boiler": "boiler rivets", "structural": "structural rivets", "whole-mm": "whole millimetres"}
    return Choice("holes", "Hole sizes", options, default, quiet=True, help="How `d` is adopted.")


def adopt(sheet: Sheet, at_least: float | None = None) -> None:
    series = sheet.choice("holes")
    if series == "whole-mm":
        sheet.adopt("d", to=Quantity(1, LENGTH), at_least=at_least)
    else:
        sheet.adopt("d", table=table(f"{series}-holes"), column="hole", also={"d_rivet": "rivet"}, at_least=at_least)


def margin(sheet: Sheet) -> None:
    sheet.heading("Margin")
    sheet.note("A hole this far from the edge will not tear out through it.")
    common.size(sheet, "m = 1.5*d")
