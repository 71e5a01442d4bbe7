"""The longitudinal joint of a boiler: a double strap butt joint."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import LENGTH, Procedure, Quantity, Sheet, SpecError, Wording

from ..shared import materials, sizing
from . import _joint, _seam, _shell

_THINNEST_STRAP = 10
_MOST_TRIALS = 8


def longitudinal(sheet: Sheet) -> None:
    materials.permissible_stresses(sheet, "sigma_t", "tau", wanted=["sigma_c"])
    if "t" in sheet:
        sheet.heading("Thickness of the shell")
        sheet.check(f"t >= {_shell.needed_thickness(sheet)}", if_not="The given plate is too thin for the hoop stress.")
    _shell.thickness(sheet)
    # Read, so that the page states it when it is only assumed.
    sheet.choice("straps")
    if _joint.may_revise(sheet, "t"):
        _thicken_if_weak(sheet)
    _seam.design(sheet, _THINNEST_STRAP)
    _check_efficiency(sheet)
    sheet.figure("riveted-joint")
    _joint.summary(sheet, "t", *_seam.SIZES)


def _check_efficiency(sheet: Sheet) -> None:
    advice = "Use more rows, or design again with a lower assumed efficiency."
    if not sheet.conventions.revise:
        sheet.check("eta >= eta_assumed", if_not=advice)
    elif not sheet.check("eta >= eta_assumed", trial=True, verdict=("satisfactory", "less than assumed")):
        sheet.note("So check the thickness of the shell at the actual efficiency.")
        sheet.check(f"t >= {_shell.needed_thickness(sheet, 'eta')}", if_not=advice)


def _thicken_if_weak(sheet: Sheet) -> None:
    """Design the joint on rough paper, and thicken the shell until it is enough at that joint's efficiency."""
    trial, failed = _joint.rough_copy(sheet), []
    for _ in range(_MOST_TRIALS):
        joint = _joint.rough_copy(trial)
        try:
            _seam.design(joint, _THINNEST_STRAP)
        except SpecError:
            return  # No thicker plate will serve, so the first design stands, with its fault.
        needed = joint.compute(_shell.needed_thickness(joint, "eta"))
        if joint.holds("eta >= eta_assumed") or joint.holds("t >= needed", needed=needed):
            break
        failed.append((joint["t"], joint["d"], joint["p"], round(100 * joint["eta"], 2), needed.number))
        trial.state("t", needed, again=True)
        sizing.say(trial, "t", standard="plates")
    else:
        return
    if failed:
        sheet.note(
            "A trial design by the steps below gives a lower efficiency than was assumed, which needs a thicker shell."
        )
        sheet.table(["Trial `t` (mm)", "`d` (mm)", "`p` (mm)", "`eta` (%)", "`t` needed (mm)"], failed)
        sheet.state("t", Quantity(failed[-1][-1], LENGTH), "So design again, with", again=True)
        sizing.say(sheet, "t", standard="plates")


def _wording(sheet: Sheet) -> Wording:
    widths = "unequal" if _joint.has_unequal_straps(sheet) else "equal"
    outer = " Alternate rivets of the outer row are omitted." if _joint.is_alternate(sheet) else ""
    return Wording(
        f"{_shell.SITUATION} Its longitudinal joint is a {_joint.joint_in_words(sheet)}, with straps of "
        f"{widths} width.{outer} Assume an efficiency of {{{{ eta_assumed }}}}.",
        "Design the joint, and check its efficiency.",
        covers=("joint", "rows", "straps", "outer_row"),
    )


PROCEDURE = Procedure(
    name="rivet.boiler-longitudinal",
    title="Longitudinal joint of a boiler",
    method="The plate is from the hoop stress at an assumed efficiency. The joint, a double strap butt joint, is "
    "designed as in `rivet.design`, and its efficiency is checked against the one assumed. Under `revise`, a lower "
    "efficiency stands if the plate is thick enough for it; otherwise the plate is thickened.",
    source="Khurmi and Gupta, chapter 9",
    inputs=[
        *_shell.INPUTS,
        replace(_shell.ETA_ASSUMED, meaning="Assumed efficiency", required=True),
        _joint.only("double-strap"),
        replace(_joint.ROWS, required=False, default=2),
        _seam.OUTER_ROW,
        _seam.STRAPS,
        *_seam.INPUTS,
        _joint.DOUBLE_SHEAR,
    ],
    retired=materials.RETIRED,
    results={**_shell.RESULTS, **_seam.RESULTS},
    main=("t", *_seam.SIZES, "eta"),
    run=longitudinal,
    wording=_wording,
    example="{D: 1.4 m, pressure: 1.2 MPa, eta_assumed: 72 %, sigma_t: 85 MPa, tau: 60 MPa, sigma_c: 140 MPa}",
    expect={"t": "14.73 mm say 15 mm", "d": "23.24 mm say 25 mm", "p": "93.78 mm say 93 mm", "eta": "73.12 %"},
    weights={**_seam.WEIGHTS, "t": 1.5},
    also_accept=_seam.other_answers,
    symbols=_joint.SYMBOLS,
    formulas=(*_seam.FORMULAS, _shell.FORMULA),
)
