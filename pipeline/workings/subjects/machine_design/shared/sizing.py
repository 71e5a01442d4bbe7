"""Rounding a length to a size."""

from __future__ import annotations

from workings.authoring.plugin import (
    LENGTH,
    Direction,
    Number,
    Sheet,
    table,
)

ROUND_TO = Number("round_to", "Sizes in steps of", LENGTH, 1, quiet=True, symbol="", help="Sizes go up to a multiple.")


def say(
    sheet: Sheet,
    name: str,
    way: Direction = "up",
    *,
    standard: str | None = None,
    at_least: float | None = None,
    at_most: float | None = None,
    why: str | None = None,
) -> float:
    """Round a length to a multiple of `round_to`; or, under `sizes: standard`, to a size of the table `standard`."""
    stock = table(standard) if standard and sheet.conventions.standard_sizes else None
    return sheet.size(name, way, standard=stock, at_least=at_least, at_most=at_most, why=why)


def size(sheet: Sheet, formula: str, *, empirical: bool = False, standard: str | None = None) -> float:
    """Work out a length and round it up, unless it was given. An empirical formula is true in mm."""
    name = formula.partition("=")[0].strip()
    if name not in sheet.givens:
        sheet.let(formula, "mm", empirical={} if empirical else None)
    return say(sheet, name, standard=standard)
