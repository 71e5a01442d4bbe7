"""A group of bolts under an offset load in its plane."""

from __future__ import annotations

from workings.authoring.plugin import AREA, Number, Procedure, Sheet, SpecError, Wording

from ..shared import fastener_group, materials, threads
from . import _sizing


def eccentric(sheet: Sheet) -> None:
    by_area, finds_load = "A_c" in sheet, fastener_group.finds_load(sheet)
    if by_area and "size" in sheet:
        raise SpecError("`A_c` and `size` each give the bolt's area. Keep one.", about="A_c")
    if finds_load and not (by_area or "size" in sheet):
        raise SpecError("the load `P` is missing. Give it or a couple `T`; or give `size`, to find the safe load.")
    if finds_load:
        materials.permissible_stresses(sheet, "tau")
    elif by_area:
        materials.permissible_stresses(sheet, wanted=["tau"])
    else:
        _sizing.safe_stress(sheet, "tau")
    finds_stress = "tau" not in sheet
    fastener_group.maximum_force(sheet, "bolt")
    if finds_load:
        _safe_load(sheet)
    elif by_area:
        sheet.heading("Stress in the bolt")
        _sizing.find_stress(sheet, "tau", "F_max/A_c")
    else:
        _sizing.finish(sheet, "F_max", "tau")
    if finds_stress:
        materials.factor_of_safety(sheet, "tau")
    if not by_area:
        fastener_group.require_room(sheet, "bolt", "d" if "d" in sheet else "d_c")


def _safe_load(sheet: Sheet) -> None:
    sheet.heading("Safe load")
    if "A_c" not in sheet:
        threads.look_up_size(sheet)
        sheet.let("A_c = pi/4*d_c^2")
    sheet.let("F_max = A_c*tau")
    fastener_group.safe_load(sheet)


def _answers(sheet: Sheet) -> tuple[str, ...]:
    if fastener_group.finds_load(sheet):
        return ("P",)
    safety = () if "fos" in sheet.givens else ("fos",)
    if "A_c" in sheet.givens:
        return ("F_max", "tau_actual" if "tau_actual" in sheet else "tau", *safety)
    return (*_sizing.answers(sheet, "F_max"), *safety)


def _wording(sheet: Sheet) -> Wording:
    if fastener_group.finds_load(sheet):
        return fastener_group.wording(sheet, "bolt", "Find the safe load.")
    task = "Find the shear stress in the most heavily loaded bolt." if "A_c" in sheet.givens else _sizing.task(sheet)
    safety = " Find the factor of safety." if "fos" in sheet and "fos" not in sheet.givens else ""
    return fastener_group.wording(sheet, "bolt", task + safety)


PROCEDURE = Procedure(
    name="bolt.eccentric",
    title="Eccentrically loaded bolts in shear",
    method="Each bolt takes an equal share of the load, and a share of its moment in proportion to its distance from "
    "the centroid. The maximum resultant, in shear on the core, gives the size. With `size` or `A_c`, it finds the "
    "stress or, with no load, the safe load. A couple `T` may replace the load.",
    source="Khurmi and Gupta, chapter 11",
    inputs=[
        *fastener_group.inputs("bolt"),
        *materials.inputs("tau"),
        *threads.INPUTS,
        Number("A_c", "Core area", AREA, inherited=False, help="In place of `size`."),
    ],
    retired=_sizing.RETIRED,
    results={**fastener_group.results("bolt"), **_sizing.RESULTS, "fos": "Factor of safety"},
    main=_answers,
    run=eccentric,
    wording=_wording,
    example="{points: [[0, 0], [100, 0], [0, 100], [100, 100]], P: 10 kN, e: 250 mm, tau: 60 MPa}",
    symbols=fastener_group.SYMBOLS,
)
