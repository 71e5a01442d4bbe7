"""A group of bolts under an eccentric load in its plane."""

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
    else:
        _sizing.permissible_stress(sheet, "tau")
    fastener_group.maximum_force(sheet, "bolt")
    if finds_load:
        _safe_load(sheet)
    elif by_area:
        sheet.heading("Stress in the bolt")
        _sizing.find_stress(sheet, "tau", "F_max/A_c")
    else:
        _sizing.finish(sheet, "F_max", "tau")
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
    return _sizing.answers(sheet, "F_max")


def _wording(sheet: Sheet) -> Wording:
    if fastener_group.finds_load(sheet):
        size = "The bolt size is {{ size }}. " if "size" in sheet else ""
        return fastener_group.wording(sheet, "bolt", f"{size}Find the safe load.")
    return fastener_group.wording(sheet, "bolt", _sizing.task(sheet))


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
    results={**fastener_group.results("bolt"), **_sizing.RESULTS},
    main=_answers,
    run=eccentric,
    wording=_wording,
    example="{points: [[0, 0], [100, 0], [0, 100], [100, 100]], P: 10 kN, e: 250 mm, tau: 60 MPa}",
    expect={"F_max": "10753 N", "size": "M20"},
    weights={**fastener_group.WEIGHTS, **_sizing.WEIGHTS},
    also_accept=_sizing.also_accept,
    symbols={**fastener_group.SYMBOLS, **_sizing.SYMBOLS},
    formulas=fastener_group.FORMULAS,
)
