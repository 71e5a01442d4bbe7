"""Design of a lap or butt joint for plates of known thickness."""

from __future__ import annotations

from workings.authoring.plugin import Procedure, Sheet, Wording

from ..shared import materials
from . import _joint, _seam


def design(sheet: Sheet) -> None:
    materials.permissible_stresses(sheet, "sigma_t", "tau", wanted=["sigma_c"])
    _seam.design(sheet)
    if _joint.is_alternate(sheet) and sheet.choice("joint") == "lap":
        sheet.heading("The other plate of the lap")
        sheet.note("The other plate meets a full row first, with no rivet before it. The usual method leaves this out.")
        sheet.check("(p - 2*d)*t*sigma_t >= strength", caution=True, if_not="That plate would tear first.")
    sheet.figure("riveted-joint")
    _joint.summary(sheet, *_seam.SIZES)


def _wording(sheet: Sheet) -> Wording:
    pattern = f", with {sheet.choice('pattern')} riveting" if "pattern" in sheet.givens else ""
    outer = " Every other rivet of the outer row is left out." if _joint.is_alternate(sheet) else ""
    return Wording(
        f"Plates {{{{ t }}}} thick are to be joined by a {_joint.joint_in_words(sheet)}{pattern}.{outer}",
        "Design the joint, and find its efficiency.",
        covers=("joint", "rows", "pattern", "outer_row"),
    )


PROCEDURE = Procedure(
    name="rivet.design",
    title="Design of a riveted joint",
    method="The hole is from Unwin's formula or, in plate under 8 mm, from shearing equal to crushing. The pitch makes "
    "tearing equal to shearing, within the limits of the boiler rules. Back pitch, straps and margin follow by "
    "proportion, and then the resistances and the efficiency.",
    source="Khurmi and Gupta, chapter 9",
    inputs=[_joint.JOINT, _seam.ROWS, _seam.OUTER_ROW, _joint.THICKNESS, *_seam.INPUTS, _joint.DOUBLE_SHEAR],
    retired=materials.RETIRED,
    results=_seam.RESULTS,
    main=(*_seam.SIZES, "eta"),
    run=design,
    wording=_wording,
    example="{joint: lap, rows: 2, t: 13 mm, sigma_t: 80 MPa, tau: 60 MPa, sigma_c: 120 MPa}",
    symbols=_joint.SYMBOLS,
)
