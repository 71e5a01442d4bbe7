"""Rounding a length to a size."""

from __future__ import annotations

from workings.authoring.plugin import (
    LENGTH,
    Direction,
    Number,
    Sheet,
)

ROUND_TO = Number("round_to", "Sizes in steps of", LENGTH, 1, quiet=True, symbol="", help="Sizes go up to a multiple.")


def say(
    sheet: Sheet,
    name: str,
    way: Direction = "up",
    *,
    at_least: float | None = None,
    at_most: float | None = None,
    why: str | None = None,
) -> float:
    """Round a length to a multiple of `round_to`."""
    return sheet.adopt(name, to=sheet.quantity("round_to"), way=way, at_least=at_least, at_most=at_most, why=why)


def size(sheet: Sheet, formula: str, *, empirical: bool = False) -> float:
    """Work out a length and round it up, unless it was given. An empirical formula is true in mm."""
    name = formula.partition("=")[0].strip()
    if name not in sheet.givens:
        sheet.let(formula, "mm", empirical={} if empirical else None)
    return say(sheet, name)
