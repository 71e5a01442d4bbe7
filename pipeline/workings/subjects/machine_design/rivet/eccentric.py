"""A group of rivets under an eccentric load, or a couple, in its plane."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import Procedure, Sheet, SpecError, Wording, joined

from ..shared import fastener_group, materials, sizing
from . import _hole, _joint

_SHEAR = "F_max = pi/4*d^2*tau"


def eccentric(sheet: Sheet) -> None:
    finds_load, finds_size = fastener_group.finds_load(sheet), "d" not in sheet
    if finds_load and finds_size:
        raise SpecError("the load `P` is missing. Give it or a couple `T`; or give `d`, to find the safe load.")
    if finds_load or finds_size:
        materials.permissible_stresses(sheet, "tau", wanted=["sigma_c"] if "t" in sheet else [])
    elif "tau" in sheet:
        raise SpecError("the load, `d` and `tau` are all given, so nothing is left to find. Leave one out.", about="d")
    fastener_group.maximum_force(sheet, "rivet")
    if finds_load:
        _safe_load(sheet)
    elif finds_size:
        _size(sheet)
    else:
        _stress(sheet)
    fastener_group.require_room(sheet, "rivet")


def _size(sheet: Sheet) -> None:
    sheet.heading("Diameter of the rivets")
    sheet.note("The rivets are in single shear.")
    sheet.solve(_SHEAR)
    _hole.adopt(sheet)
    may_enlarge = _joint.may_revise(sheet, "d")
    if not _crushing(sheet, trial=may_enlarge) and may_enlarge:
        sheet.note("So design the rivets for crushing.")
        sheet.solve("F_max = d*t*sigma_c", "d", again=True)
        _hole.adopt(sheet)
        _crushing_stress(sheet)
    with sheet.unless_asked():
        sheet.heading("Margin")
        _hole.margin(sheet)


def _stress(sheet: Sheet) -> None:
    sheet.heading("Shear stress in the rivets")
    sheet.note("The rivets are in single shear, and fill their holes.")
    sheet.solve(_SHEAR)
    sheet.describe("tau", "Maximum shear stress")
    _crushing(sheet)
    materials.factor_of_safety(sheet, "tau")


def _safe_load(sheet: Sheet) -> None:
    sheet.heading("Safe load")
    sheet.note("Equate the load on that rivet to its strength. It fills its hole, and is in single shear.")
    if "t" in sheet and "sigma_c" in sheet:
        sheet.let("R_s = pi/4*d^2*tau")
        sheet.let("R_c = d*t*sigma_c")
        sheet.govern("F_max", "min", {"R_s": "shearing", "R_c": "crushing"})
    else:
        sheet.let(_SHEAR)
    fastener_group.safe_load(sheet)
    with sheet.unless_asked():
        _crushing(sheet)


def _crushing(sheet: Sheet, *, trial: bool = False) -> bool:
    """Return whether the rivets are safe, as far as is known."""
    if "t" not in sheet:
        return True
    sheet.heading("Crushing of the rivets")
    return _crushing_stress(sheet, trial=trial)


def _crushing_stress(sheet: Sheet, *, trial: bool = False) -> bool:
    sheet.let("sigma_c_actual = F_max/(d*t)", again=True)
    advice = None if trial else "Use a thicker plate, or larger rivets."
    return "sigma_c" not in sheet or sheet.check("sigma_c_actual <= sigma_c", trial=trial, if_not=advice)


def _answers(sheet: Sheet) -> tuple[str, ...]:
    if fastener_group.finds_load(sheet):
        return ("P",)
    if "d" not in sheet.givens:
        return ("F_max", "d", "d_rivet", "sigma_c_actual")
    return ("F_max", "tau", "sigma_c_actual", *([] if "fos" in sheet.givens else ["fos"]))


def _wording(sheet: Sheet) -> Wording:
    words = {
        "P": "the safe load",
        "d": "the diameter of the rivets",
        "tau": "the maximum shear stress in the rivets",
        "sigma_c_actual": "the crushing stress",
        "fos": "the factor of safety",
    }
    wanted = [words[name] for name in _answers(sheet) if name in words and name in sheet]
    return fastener_group.wording(sheet, "rivet", f"Find {joined(wanted)}.")


PROCEDURE = Procedure(
    name="rivet.eccentric",
    title="Eccentrically loaded riveted joint",
    method="Each rivet takes an equal share of the load, and a share of its moment in proportion to its distance "
    "from the centroid. The maximum resultant, in single shear, gives one of `d`, `tau` and the safe load `P`. "
    "A couple `T` may replace the load. With `t`, crushing is checked too, and under `revise` it enlarges `d`. "
    "Where `tau` is found, a strength gives `fos`.",
    source="Khurmi and Gupta, chapter 9",
    inputs=[
        *fastener_group.inputs("rivet"),
        _hole.DIAMETER,
        replace(_joint.THICKNESS, required=False, help="Of the thinner plate, to check crushing."),
        *materials.inputs("tau", "sigma_c"),
        _hole.holes("structural"),
        sizing.ROUND_TO,
    ],
    retired=(*materials.RETIRED, _joint.only("lap", "single-strap"), _joint.PATTERN, _joint.DOUBLE_SHEAR),
    results={
        **fastener_group.results("rivet"),
        **_hole.RESULTS,
        "R_s": "Shearing resistance of one rivet",
        "R_c": "Crushing resistance of one rivet",
        "sigma_c_actual": "Induced crushing stress",
        "fos": "Factor of safety",
    },
    main=_answers,
    run=eccentric,
    wording=_wording,
    example="{points: [[0, 0], [90, 0], [0, 120], [90, 120]], P: 24 kN, e: 220 mm, tau: 70 MPa}",
    expect={"F_max": "21737 N", "d": "19.89 mm say 21.5 mm"},
    weights={**fastener_group.WEIGHTS, "d": 1.5, "tau": 1.5, "R_*": 1, "sigma_c_actual": 1, "fos": 1},
    symbols=fastener_group.SYMBOLS | _joint.INDUCED,
    formulas=fastener_group.FORMULAS,
)
