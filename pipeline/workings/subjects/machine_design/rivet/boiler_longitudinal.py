"""The longitudinal seam of a boiler: a butt joint with two straps."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import Choice, Procedure, Sheet, Wording

from ..shared import materials
from . import _joint, _seam, _shell

_THINNEST_STRAP = 10


def longitudinal(sheet: Sheet) -> None:
    materials.permissible_stresses(sheet, "sigma_t", "tau", wanted=["sigma_c"])
    if "t" in sheet:
        sheet.heading("Thickness of the shell")
        sheet.check(f"t >= {_shell.needed_thickness(sheet)}", if_not="The given plate is too thin for the hoop stress.")
    _shell.thickness(sheet)
    # Read, so that the page states it when it is only assumed.
    sheet.choice("straps")
    _seam.design(sheet, _THINNEST_STRAP)
    sheet.note("The shell's thickness rests on the assumed efficiency, so the seam must reach it.")
    sheet.check("eta >= eta_assumed", if_not="Use more rows, or design again with a lower assumed efficiency.")
    sheet.figure("boiler-seams")
    sheet.figure("riveted-joint")
    _joint.summary(sheet, "t", *_seam.SIZES)


def _wording(sheet: Sheet) -> Wording:
    widths = " of unequal width" if _joint.has_unequal_straps(sheet) else " of equal width"
    outer = ", and every other rivet of the outer row is left out" if _joint.is_alternate(sheet) else ""
    return Wording(
        f"{_shell.SITUATION} Its longitudinal seam is a {_joint.joint_in_words(sheet)}{widths}{outer}. "
        "Assume an efficiency of {{ eta_assumed }}.",
        "Design the seam, and check its efficiency.",
        covers=("joint", "rows", "straps", "outer_row"),
    )


PROCEDURE = Procedure(
    name="rivet.boiler-longitudinal",
    title="Longitudinal seam of a boiler",
    method="The plate is from the hoop stress at an assumed efficiency. The seam, a butt joint with two straps, is "
    "designed as in `rivet.design`, and its efficiency is checked against the one assumed.",
    source="Khurmi and Gupta, chapter 9",
    inputs=[
        *_shell.INPUTS,
        replace(_shell.ETA_ASSUMED, meaning="Assumed efficiency", required=True),
        _joint.only("double-strap"),
        replace(_seam.ROWS, required=False, default=2),
        _seam.OUTER_ROW,
        Choice(
            "straps",
            "Straps",
            {"equal": "of equal width", "unequal": "of unequal width"},
            "equal",
            help="If unequal, the outer row is in single shear.",
        ),
        *_seam.INPUTS,
        _joint.DOUBLE_SHEAR,
    ],
    retired=materials.RETIRED,
    results={**_shell.RESULTS, **_seam.RESULTS, "t_2": "Narrow strap thickness"},
    main=("t", *_seam.SIZES, "eta"),
    run=longitudinal,
    wording=_wording,
    example="{D: 1.4 m, pressure: 1.2 MPa, eta_assumed: 72 %, sigma_t: 85 MPa, tau: 60 MPa, sigma_c: 140 MPa}",
    symbols=_joint.SYMBOLS,
)
