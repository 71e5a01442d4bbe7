"""A group of rivets under an offset load in its plane."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import Procedure, Sheet, SpecError, Wording

from ..shared import fastener_group, materials, sizing
from . import _hole, _joint


def eccentric(sheet: Sheet) -> None:
    if "d" not in sheet:
        materials.permissible_stresses(sheet, "tau", wanted=["sigma_c"] if "t" in sheet else [])
    elif "tau" in sheet:
        raise SpecError("`d` and `tau` are both given, so nothing is left to find. Leave one out.", about="d")
    fastener_group.greatest_force(sheet, "rivet")
    finds_size = "d" not in sheet
    sheet.heading("Size of the rivets" if finds_size else "Shear stress in the rivets")
    sheet.note("The rivets are in single shear, and the one that carries most governs.")
    sheet.solve("F_max = pi/4*d^2*tau")
    if finds_size:
        _hole.adopt(sheet)
        _hole.margin(sheet)
    else:
        sheet.describe("tau", "Greatest shear stress")
    if "t" in sheet:
        _crushing(sheet)
    fastener_group.require_room(sheet, "rivet")
    fastener_group.figure(sheet, "rivet")


def _crushing(sheet: Sheet) -> None:
    sheet.heading("Crushing of the rivets")
    sheet.note("The same rivet bears on the plate over its projected area.")
    sheet.let("sigma_c_actual = F_max/(d*t)")
    if "sigma_c" in sheet:
        sheet.check("sigma_c_actual <= sigma_c", if_not="Use a thicker plate, or larger rivets.")


def _wording(sheet: Sheet) -> Wording:
    wanted = "the greatest shear stress in the rivets" if "d" in sheet.givens else "the size of the rivets"
    return fastener_group.wording("rivet", f"Find {wanted}{', and the crushing stress' if 't' in sheet else ''}.")


PROCEDURE = Procedure(
    name="rivet.eccentric",
    title="Eccentrically loaded riveted joint",
    method="Each rivet takes an equal share of the load, and a share of its moment in proportion to its distance "
    "from the centroid. The greatest vector sum, in single shear, gives `d` from `tau`, or `tau` from `d`. "
    "With `t`, crushing is checked too.",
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
    results={**fastener_group.results("rivet"), **_hole.RESULTS, "sigma_c_actual": "Greatest crushing stress"},
    main=lambda sheet: ("F_max", *(["tau"] if "d" in sheet.givens else ["d", "d_rivet"]), "sigma_c_actual"),
    run=eccentric,
    wording=_wording,
    example="{points: [[0, 0], [90, 0], [0, 120], [90, 120]], P: 24 kN, e: 220 mm, tau: 70 MPa}",
    symbols=fastener_group.SYMBOLS,
)
