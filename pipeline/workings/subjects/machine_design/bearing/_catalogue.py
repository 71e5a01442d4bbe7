"""Deep-groove ball bearings: one by its number, or the smallest of a series that will serve."""

from __future__ import annotations

import re
from collections.abc import Callable

from workings.authoring.plugin import DataTable, Quantity, Row, Sheet, SpecError, table

from ..shared.scratch import scratch_copy
from . import _load

SERIES = {"62": "the 62 (light) series", "63": "the 63 (medium) series"}
_SIZES = {"bore": "d", "D": "D", "B": "B"}
_TRIALS_SHOWN = 2


def _number(row: Row) -> str:
    cell = row["bearing"]
    return f"{cell:g}" if isinstance(cell, float) else str(cell)


def _cell(catalogue: DataTable, row: Row, column: str) -> Quantity:
    value = catalogue.value(row, column)
    if not isinstance(value, Quantity):
        raise SpecError(
            f"the table `{catalogue.name}` has a word for `{column}` of {_number(row)}. Put a number there."
        )
    return value.working


def look_up(sheet: Sheet) -> None:
    """A maker's name before the number, or a suffix for seals after it, leaves the ratings as they are."""
    typed = sheet.choice("bearing")
    catalogues = [table(f"bearings-{series}") for series in SERIES]
    for catalogue in catalogues:
        for row in catalogue.rows:
            if _number(row) in re.findall(r"\d+", typed):
                ratings = {name: name for name in ("C", "C_0") if name not in sheet}
                if ratings:
                    sheet.heading("Load ratings")
                    sheet.look_up(catalogue, row, ratings, f"for bearing {_number(row)}")
                _keep_sizes(sheet, catalogue, row)
                if "d" in sheet and sheet["bore"] < sheet["d"]:
                    message = f"the bore of {_number(row)} is {sheet.quantity('bore')}, which is less than `d`."
                    raise SpecError(f"{message} Name a larger bearing, or give `series` to select one.", about="d")
                return
    if "C" not in sheet:
        listed = " and ".join(f"{_number(one.rows[0])} to {_number(one.rows[-1])}" for one in catalogues)
        raise SpecError(f"the catalogue has no bearing {typed}; it has {listed}. Give `C` and `C_0`.", about="bearing")


def _keep_sizes(sheet: Sheet, catalogue: DataTable, row: Row) -> None:
    for name, column in _SIZES.items():
        sheet.keep(name, _cell(catalogue, row, column))


def select(sheet: Sheet, rating_needed: Callable[[Sheet], None]) -> None:
    """`rating_needed` works the equivalent load, and the rating `C` that it needs."""
    catalogue = table(f"bearings-{sheet.choice('series')}")
    rows = [row for _, row in catalogue.sizes("C")]
    if "d" in sheet:
        rows = [row for row in rows if _cell(catalogue, row, "d").number >= sheet["d"]]
        if not rows:
            largest = _cell(catalogue, catalogue.rows[-1], "d")
            raise SpecError(f"the largest bore of this series is {largest}, which is less than `d`.", about="d")
    if _load.has_thrust(sheet) and "Y" not in sheet:
        rows = _by_trial(sheet, catalogue, rows, rating_needed)
    rating_needed(sheet)
    if sheet["C"] > _cell(catalogue, rows[-1], "C").number:
        raise _too_heavy(sheet, catalogue, rows[-1])
    why = "whose bore is not less than {{ d }}" if "d" in sheet else None
    lowest = _cell(catalogue, rows[0], "C").number
    sheet.adopt("C", table=catalogue, column="C", at_least=lowest, why=why)
    row = next((row for row in catalogue.rows if _cell(catalogue, row, "C").number >= sheet["C"]), rows[-1])
    sheet.state("bearing", _number(row))
    sheet.keep("C_0", _cell(catalogue, row, "C_0"))
    _keep_sizes(sheet, catalogue, row)


def _by_trial(sheet: Sheet, catalogue: DataTable, rows: list[Row], rating_needed: Callable[[Sheet], None]) -> list[Row]:
    """Y depends on the bearing. Return the rows from the first that serves, which the working then follows."""
    rejected: list[list[str | Quantity]] = []
    for row in rows:
        rating, static = _cell(catalogue, row, "C"), _cell(catalogue, row, "C_0")
        trial = scratch_copy(sheet)
        trial.keep("C_0", static)
        rating_needed(trial)
        wanted = sheet.adoptions["C"].working.number if "C" in sheet.adoptions else trial["C"]
        if rating.number >= wanted:
            break
        if rating.number < trial["C"]:
            factor = [] if "duty" in sheet else [trial.quantity("Y")]
            rejected.append([_number(row), static, *factor, trial.quantity("P"), trial.quantity("C"), rating])
    else:
        raise _too_heavy(trial, catalogue, row)
    sheet.heading("Trial bearing")
    sheet.note("The factor `Y` depends on `C_0`, so the bearing is found by trial.")
    if rejected:
        sheet.note("Checked as in the steps below, these smaller bearings have too low a rating:")
        factor_heading = [] if "duty" in sheet else ["`Y`"]
        headings = ["Bearing", "`C_0` (N)", *factor_heading, "`P` (N)", "`C` required (N)", "`C` in catalogue (N)"]
        sheet.table(headings, rejected[-_TRIALS_SHOWN:])
    elif row is rows[0]:
        sheet.note("Try the smallest that fits the shaft." if "d" in sheet else "Try the smallest.")
    sheet.look_up(catalogue, row, {"C_0": "C_0"}, f"for bearing {_number(row)}")
    return rows[rows.index(row) :]


def _too_heavy(sheet: Sheet, catalogue: DataTable, largest: Row) -> SpecError:
    other = "Try `series: 63`, or leave" if sheet.choice("series") == "62" else "Leave"
    return SpecError(
        f"a rating of {sheet.quantity('C')} is required, but the largest of this series, {_number(largest)}, has "
        f"{_cell(catalogue, largest, 'C')}. {other} out `series` to find the rating alone.",
        about="series",
    )
