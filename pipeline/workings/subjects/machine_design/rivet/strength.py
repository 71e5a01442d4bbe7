"""Strength and efficiency of a riveted joint whose sizes are known."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import LENGTH, Number, Procedure, Sheet, Wording

from ..shared import materials, sizing
from . import _hole, _joint
from ._joint import Stresses

_ULTIMATE = Stresses("S_ut", "S_su", "S_uc")


def strength(sheet: Sheet) -> None:
    at_rupture = _works_to_rupture(sheet)
    if not at_rupture:
        materials.permissible_stresses(sheet, "sigma_t", "tau", wanted=["sigma_c"])
    stresses = _ULTIMATE if at_rupture else Stresses()
    _resistances(sheet, stresses)
    with sheet.unless_asked():
        _joint.efficiency(sheet, stresses)
    if at_rupture and "fos" in sheet:
        _safe_load(sheet)
    sheet.figure("riveted-joint")


def _works_to_rupture(sheet: Sheet) -> bool:
    has_permissible = any(name in sheet for name in ("sigma_t", "tau", "sigma_c"))
    works_from_yield = "S_yt" in sheet and "fos" in sheet
    return "S_ut" in sheet and "S_su" in sheet and not (has_permissible or works_from_yield)


def _resistances(sheet: Sheet, at: Stresses) -> None:
    _joint.require_plate_between_holes(sheet)
    sheet.heading("Tearing resistance of the plate")
    sheet.note(f"Consider one pitch length. {_hole.FILLS_HOLE}")
    _joint.tearing(sheet, at)
    sheet.heading("Shearing resistance of the rivets")
    _joint.shearing(sheet, at)
    if at.crushing in sheet:
        sheet.heading("Crushing resistance of the rivets")
        _joint.crushing(sheet, at)
    sheet.heading("Strength of the joint")
    _joint.weakest_mode(sheet)


def _safe_load(sheet: Sheet) -> None:
    sheet.heading("Safe load and induced stresses")
    sheet.note("The ultimate strengths were used, so `strength` is the load that ruptures the joint.")
    sheet.let("P_safe = strength/fos")
    sheet.let("sigma_t_actual = P_safe/((p - d)*t)")
    sheet.let(f"tau_actual = P_safe/({_joint.shear_area(sheet)})")
    sheet.let("sigma_c_actual = P_safe/(rows*d*t)")


def _wording(sheet: Sheet) -> Wording:
    task = "Find the strength of the joint per pitch length, and its efficiency."
    if "P_safe" in sheet:
        task += " Then find the safe load, and the stresses that it induces."
    return Wording(
        f"Plates {{{{ t }}}} thick are joined by a {_joint.joint_in_words(sheet)}. "
        "The rivet holes are {{ d }} in diameter, at a pitch of {{ p }}.",
        task,
        covers=("joint", "rows"),
    )


PROCEDURE = Procedure(
    name="rivet.strength",
    title="Strength and efficiency of a riveted joint",
    method="The minimum of the tearing, shearing and crushing resistances of one pitch length is the joint's strength. "
    "Given `S_ut`, `S_su` and `S_uc` in place of permissible stresses, it finds the load at rupture; "
    "`fos` then gives the safe load and the stresses under it.",
    source="Khurmi and Gupta, chapter 9",
    inputs=[
        _joint.JOINT,
        replace(_joint.ROWS, meaning="Rivets per pitch", symbol="n", help="One for each row, on one side of a butt."),
        _joint.PATTERN,
        _joint.THICKNESS,
        replace(_hole.DIAMETER, required=True),
        Number("p", "Pitch", LENGTH, required=True),
        *materials.inputs("sigma_t", "tau", "sigma_c"),
        _joint.DOUBLE_SHEAR,
    ],
    retired=(*materials.RETIRED, _hole.holes("boiler"), sizing.ROUND_TO),
    results={
        **_joint.RESISTANCES,
        "P_safe": "Safe load per pitch length",
        "sigma_t_actual": "Induced tensile stress",
        "tau_actual": "Induced shear stress",
        "sigma_c_actual": "Induced crushing stress",
    },
    main=("strength", "eta", "P_safe", "sigma_t_actual", "tau_actual", "sigma_c_actual"),
    run=strength,
    wording=_wording,
    example="{joint: lap, rows: 2, t: 12 mm, d: 21 mm, p: 70 mm, sigma_t: 90 MPa, tau: 70 MPa, sigma_c: 140 MPa}",
    expect={"P_t": "52920 N", "P_s": "48490 N", "P_c": "70560 N", "eta": "64.14 %"},
    weights={**_joint.WEIGHTS, "P_safe": 0.5, "sigma_t_actual": 0.5, "tau_actual": 0.5, "sigma_c_actual": 0.5},
    symbols=_joint.SYMBOLS | _joint.INDUCED,
    formulas=_joint.FORMULAS,
)
