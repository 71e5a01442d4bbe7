"""Design of a lap or butt joint for plates of known thickness."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import Procedure, Sheet, Wording

from ..shared import materials
from . import _joint, _seam


def design(sheet: Sheet) -> None:
    materials.permissible_stresses(sheet, "sigma_t", "tau", wanted=["sigma_c"])
    _seam.design(sheet)
    if _joint.is_alternate(sheet) and sheet.choice("joint") == "lap":
        sheet.heading("The other plate of the lap")
        sheet.note("The other plate carries the whole load at a full row, where it has two holes per pitch.")
        sheet.check("(p - 2*d)*t*sigma_t >= strength", caution=True, if_not="That plate would tear first.")
    sheet.figure("riveted-joint")
    _joint.summary(sheet, *_seam.SIZES)


def _wording(sheet: Sheet) -> Wording:
    pattern = f", with {sheet.choice('pattern')} riveting" if "pattern" in sheet.givens else ""
    outer = " Alternate rivets of the outer row are omitted." if _joint.is_alternate(sheet) else ""
    straps = " The straps are of unequal width." if _joint.has_unequal_straps(sheet) else ""
    return Wording(
        f"Plates {{{{ t }}}} thick are to be joined by a {_joint.joint_in_words(sheet)}{pattern}.{straps}{outer}",
        "Design the joint, and find its efficiency.",
        covers=("joint", "rows", "pattern", "outer_row", "straps"),
    )


PROCEDURE = Procedure(
    name="rivet.design",
    title="Design of a riveted joint",
    method="The hole is from Unwin's formula or, in plate under 8 mm, from shearing equal to crushing. The pitch makes "
    "tearing equal to shearing, within the limits of the boiler rules. Back pitch, straps and margin follow by "
    "proportion, and then the resistances and the efficiency. Under `sizes: standard` the straps are standard plates, "
    "but the pitch still goes to the millimetre. Under `revise`, smaller rivets are taken if no pitch meets both "
    "limits.",
    source="Khurmi and Gupta, chapter 9",
    inputs=[
        _joint.JOINT,
        _joint.ROWS,
        _seam.OUTER_ROW,
        replace(_seam.STRAPS, quiet=True, inherited=False),
        _joint.THICKNESS,
        *_seam.INPUTS,
        _joint.DOUBLE_SHEAR,
    ],
    retired=materials.RETIRED,
    results=_seam.RESULTS,
    main=(*_seam.SIZES, "eta"),
    run=design,
    wording=_wording,
    example="{joint: lap, rows: 2, t: 13 mm, sigma_t: 80 MPa, tau: 60 MPa, sigma_c: 120 MPa}",
    expect={"d": "21.63 mm say 23 mm", "p": "70.94 mm say 71 mm", "eta": "67.52 %"},
    weights=_seam.WEIGHTS,
    also_accept=_seam.other_answers,
    symbols=_joint.SYMBOLS,
    formulas=_seam.FORMULAS,
)
