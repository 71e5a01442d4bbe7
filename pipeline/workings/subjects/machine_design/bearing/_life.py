"""The life of a rolling bearing: in hours and in revolutions, and at any reliability."""

from __future__ import annotations

import math

from workings.authoring.plugin import Sheet, SpecError

from . import _load

# The life at a reliability, over the rating life.
_WEIBULL = "(ln(reliability)/ln(0.9))^(1/1.17)"


def _in_revolutions(sheet: Sheet, name: str = "L") -> None:
    if "L_h" not in sheet:
        return
    if "speed" not in sheet:
        raise SpecError(
            "a life in hours needs the speed. Give `speed`, or the life `L` in million revolutions.", about="L_h"
        )
    sheet.let(f"{name} = 60*speed*L_h/10^6", "", empirical={"speed": "rpm", "L_h": "h"})


def _in_hours(sheet: Sheet, name: str, revolutions: str) -> None:
    if "speed" in sheet:
        sheet.let(f"{name} = 10^6*{revolutions}/(60*speed)", "h", empirical={"speed": "rpm"})


def _is_rating_life(sheet: Sheet) -> bool:
    return math.isclose(sheet["reliability"], 0.9)


def _rating_life(sheet: Sheet, name: str) -> None:
    sheet.let(f"{name} = (C/P)^{_load.exponent(sheet)[0]}")


def required(sheet: Sheet) -> None:
    """The rating life that gives the life asked for."""
    sheet.heading("Rating life required, in million revolutions")
    if _is_rating_life(sheet) and "L_h" in sheet:
        _in_revolutions(sheet, "L_10")
        sheet.keep("L", sheet.quantity("L_10"))
    elif _is_rating_life(sheet):
        sheet.let("L_10 = L")
    else:
        _in_revolutions(sheet)
        sheet.note("The catalogue's ratings are for a reliability of 90 %.")
        sheet.let("L_10 = L*(ln(0.9)/ln(reliability))^(1/1.17)")
    if "L_h" not in sheet:
        with sheet.unless_asked():
            _in_hours(sheet, "L_h", "L")


def expected(sheet: Sheet) -> None:
    sheet.heading("Life, in million revolutions")
    _rating_life(sheet, "L_10")
    sheet.let("L = L_10" if _is_rating_life(sheet) else f"L = L_10*{_WEIBULL}")
    with sheet.section("Life in hours"):
        _in_hours(sheet, "L_h", "L")


def of_selected(sheet: Sheet) -> None:
    sheet.heading("Life of the bearing selected")
    if _is_rating_life(sheet):
        _rating_life(sheet, "L_actual")
    else:
        _rating_life(sheet, "L_10_actual")
        sheet.let(f"L_actual = L_10_actual*{_WEIBULL}")
    _in_hours(sheet, "L_h_actual", "L_actual")


def reliability(sheet: Sheet) -> None:
    if "reliability" in sheet:
        raise SpecError(
            "the load, `C`, the life and `reliability` are all given, so nothing is left to find. Leave one out.",
            about="reliability",
        )
    sheet.heading("Lives, in million revolutions")
    _rating_life(sheet, "L_10")
    _in_revolutions(sheet)
    sheet.heading("Reliability")
    sheet.note(f"From `L/L_10 = {_WEIBULL}`,")
    # A reliability near 100 % keeps two figures of the chance of failure.
    failing = 1 - 0.9 ** ((sheet["L"] / sheet["L_10"]) ** 1.17)
    with sheet.figures(min(10, 1 - math.floor(math.log10(max(failing, 1e-10))))):
        sheet.let("reliability = 0.9^((L/L_10)^1.17)", "%")
