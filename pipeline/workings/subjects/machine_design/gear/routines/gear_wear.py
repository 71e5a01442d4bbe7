"""After `gear-beam-strength`: Buckingham's dynamic load, with the checks in wear and endurance."""

from __future__ import annotations

from workings.authoring.plugin import Routine, Sheet

from .. import _strength
from .._buckingham import INPUTS, RESULTS, SYMBOLS
from .._pair import Pair


def routine(kind: str) -> Routine:
    return Routine(lambda sheet: _strength.in_service(Pair(sheet, kind)), INPUTS, RESULTS, SYMBOLS, main=_answers)


def _answers(sheet: Sheet) -> tuple[str, ...]:
    """The size that was found, or else the checks under a given load, or else the rating."""
    hardness = () if "S_w" in sheet else ("BHN_needed",)
    names: tuple[str, ...]
    if "m" not in sheet.givens:
        names = ("m", "z_g", "b", "d_p", "d_g", "L", "x_actual" if "x" in sheet.givens else "x", *hardness)
    elif sheet.givens & {"power", "T", "T_rated"}:
        names = ("S_b", "fos_bending", "P_d", "S_w", "fos_wear", "S_en", *hardness)
    else:
        names = ("S_b", "S_w", "power" if "power" in sheet else "T")
    return tuple(name for name in names if name in sheet and name not in sheet.givens)
