"""Standard diameters, and the bore of a hollow shaft."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, Choice, Input, Number, Range, Sheet, table

from . import sizing

_SHAFT_SIZES = Choice(
    "shaft_sizes",
    "Shaft sizes",
    {"transmission": "transmission sizes", "preferred": "preferred sizes", "whole-mm": "whole millimetres"},
    "transmission",
    quiet=True,
)
INPUTS: tuple[Input, ...] = (
    Number("d", "Shaft diameter", LENGTH, help="Leave it out to find it."),
    Number(
        "k",
        "Ratio of diameters",
        default=0,
        valid=Range(0, 1, high_allowed=False),
        quiet=True,
        help="Inside over outside.",
    ),
    _SHAFT_SIZES,
    sizing.ROUND_TO,
)
RESULTS = {"d": "Shaft diameter", "d_i": "Inside diameter"}
_TABLES = {"transmission": "shaft-sizes", "preferred": "shaft-sizes-preferred"}


def adopt_diameter(sheet: Sheet) -> None:
    series = sheet.choice("shaft_sizes")
    if series in _TABLES:
        sheet.adopt("d", table=table(_TABLES[series]))
    elif sheet.conventions.standard_sizes:
        # The problem's own choice of series comes before the course's setting.
        sheet.adopt("d", to=sheet.quantity("round_to"))
    else:
        sizing.say(sheet, "d")


def is_hollow(sheet: Sheet) -> bool:
    return sheet.differs("k", 0)


def hollow_factor(sheet: Sheet) -> str:
    """What the bore does to the section's moduli, to follow d^3 or d^4 in a formula."""
    return "*(1 - k^4)" if is_hollow(sheet) else ""


def bore(sheet: Sheet) -> None:
    if is_hollow(sheet):
        sheet.heading("Inside diameter")
        sheet.let("d_i = k*d")


def task(sheet: Sheet) -> str:
    return "Find its outside and inside diameters." if is_hollow(sheet) else "Find a suitable diameter."
