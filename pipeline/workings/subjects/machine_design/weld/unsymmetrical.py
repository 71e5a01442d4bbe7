"""An angle welded along its heel and toe, with the welds balanced about its centroid."""

from __future__ import annotations

from workings.authoring.plugin import FORCE, LENGTH, Formula, Number, Procedure, Sheet, SpecError, Wording

from ..shared import materials
from . import _weld


def unsymmetrical(sheet: Sheet) -> None:
    materials.permissible_stresses(sheet, "tau")
    if "y" not in sheet:
        _centroid(sheet)
    if sheet["y"] >= sheet["b"]:
        raise SpecError(
            f"the centroid, at `y` = {sheet.quantity('y')} from the heel, lies outside the leg `b` = "
            f"{sheet.quantity('b')}. Make `y` less than `b`.",
            about="y",
        )
    sheet.heading("Total length of weld")
    sheet.note("Both welds are parallel to the load, and are in shear.")
    sheet.solve(f"P = {_weld.THROAT}*l_total*tau")
    _weld.keep_throat(sheet)
    sheet.heading("Effective lengths at the toe and the heel")
    sheet.note("The resultant of the forces in the welds must pass through G. Taking moments about the heel,")
    sheet.solve("l_toe*b = l_total*y")
    sheet.let("l_heel = l_total - l_toe")
    sheet.figure("welded-angle")


def _centroid(sheet: Sheet) -> None:
    if "h" not in sheet or "t" not in sheet:
        raise SpecError("the centroid cannot be placed. Give its distance `y` from the heel, or both `h` and `t`.")
    if sheet["t"] >= min(sheet["b"], sheet["h"]):
        raise SpecError(
            f"the thickness `t` = {sheet.quantity('t')} must be less than both legs of the angle, `b` and `h`.",
            about="t",
        )
    sheet.heading("Centroid of the angle")
    sheet.note("Divide the section into two rectangles, and take moments of area about the heel.")
    sheet.let("A_1 = b*t")
    sheet.let("A_2 = (h - t)*t")
    sheet.keep("y_1", sheet.compute("b/2"))
    sheet.keep("y_2", sheet.compute("t/2"))
    sheet.let("y = (A_1*(b/2) + A_2*(t/2))/(A_1 + A_2)")


def _wording(sheet: Sheet) -> Wording:
    if "y" in sheet.givens:
        angle, centroid = "An angle", " Its centroid is {{ y }} from the heel."
    else:
        angle, centroid = "A {{ b }} × {{ h }} × {{ t }} angle", ""
    return Wording(
        f"{angle} is joined to a plate by fillet welds of {{{{ s }}}} size along the heel and the toe of its "
        f"{{{{ b }}}} leg.{centroid} It carries an axial load of {{{{ P }}}}.",
        "Find the length of each weld.",
    )


PROCEDURE = Procedure(
    name="weld.unsymmetrical",
    title="Axially loaded angle",
    method="The total length of weld comes from shear of the throat. It is shared between heel and toe so that the "
    "welds' resultant passes through the angle's centroid. There is no run allowance and no rounding.",
    source="Khurmi and Gupta, chapter 10",
    inputs=[
        Number("P", "Axial load", FORCE, required=True),
        Number("b", "Welded leg", LENGTH, required=True),
        Number("h", "Other leg", LENGTH),
        Number("t", "Thickness of angle", LENGTH),
        Number("y", "Centroid from the heel", LENGTH, help="Found from `h` and `t`, unless given."),
        Number("s", _weld.LEG.meaning, LENGTH, required=True),
        *materials.inputs("tau"),
    ],
    retired=materials.RETIRED,
    results={
        "throat": _weld.RESULTS["throat"],
        "A_1": "Area of the welded leg",
        "A_2": "Area of the other leg",
        "y_1": "Centre of the welded leg",
        "y_2": "Centre of the other leg",
        "l_total": "Total length of weld",
        "l_toe": "Length of weld at the toe",
        "l_heel": "Length of weld at the heel",
    },
    main=("l_toe", "l_heel"),
    run=unsymmetrical,
    wording=_wording,
    example="{P: 120 kN, b: 125 mm, h: 75 mm, t: 10 mm, s: 8 mm, tau: 75 MPa}",
    symbols={"throat": _weld.SYMBOLS["throat"], "l_total": "L"},
    expect={"l_total": "282.9 mm", "l_toe": "96.93 mm"},
    weights={"A_*": 0.5, "y": 1.5, "l_total": 2, "l_toe": 2, "l_heel": 1},
    formulas=(
        Formula("Axially loaded angle", f"P = {_weld.THROAT}*l_total*tau", symbols={"P": "Load"}),
        Formula("Welds at its toe and heel", "l_toe = l_total*y/b; l_heel = l_total - l_toe"),
    ),
)
