"""A group of rivets under an offset load in its plane."""

from __future__ import annotations

from workings.engine.sheet import Sheet
from workings.errors import SpecError
from workings.procedures import common, fastener_group
from workings.procedures.declaration import Procedure, Wording
from workings.procedures.rivet import _hole, _joint


def eccentric(sheet: Sheet) -> None:
    if "d" not in sheet:
        common.safe_stresses(sheet, "tau")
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
        sheet.meanings["tau"] = "Greatest shear stress"
    fastener_group.require_room(sheet, "rivet")
    fastener_group.figure(sheet, "rivet")


def _wording(sheet: Sheet) -> Wording:
    wanted = "the greatest shear stress in the rivets" if "d" in sheet.givens else "the size of the rivets"
    return fastener_group.wording("rivet", f"Find {wanted}.")


PROCEDURE = Procedure(
    name="rivet.eccentric",
    title="Eccentrically loaded riveted joint",
    method="Each rivet takes an equal share of the load, and a share of its moment in proportion to its distance "
    "from the centroid. The greatest vector sum, in single shear, gives `d` from `tau`, or `tau` from `d`.",
    inputs=[
        *fastener_group.inputs("rivet"),
        _hole.DIAMETER,
        *common.SAFE_STRESSES,
        _hole.holes("structural"),
        _joint.only("lap", "single-strap"),
        _joint.PATTERN,
        _joint.DOUBLE_SHEAR,
        common.ROUND_TO,
    ],
    results={**fastener_group.results("rivet"), **_hole.RESULTS},
    main=lambda sheet: ("F_max", "tau") if "d" in sheet.givens else ("F_max", "d", "d_rivet"),
    run=eccentric,
    wording=_wording,
    example="{points: [[0, 0], [90, 0], [0, 120], [90, 120]], P: 24 kN, e: 220 mm, tau: 70 MPa}",
    symbols={**fastener_group.SYMBOLS, **_hole.SYMBOLS},
)
