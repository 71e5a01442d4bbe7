"""A group of bolts under an offset load in its plane."""

from __future__ import annotations

from workings.authoring.plugin import Procedure, Sheet

from ..shared import fastener_group, materials, threads
from . import _sizing


def eccentric(sheet: Sheet) -> None:
    _sizing.safe_stress(sheet, "tau")
    fastener_group.greatest_force(sheet, "bolt")
    _sizing.finish(sheet, "F_max", "tau")
    fastener_group.require_room(sheet, "bolt", "d" if "d" in sheet else "d_c")
    fastener_group.figure(sheet, "bolt")


PROCEDURE = Procedure(
    name="bolt.eccentric",
    title="Eccentrically loaded bolts in shear",
    method="Each bolt takes an equal share of the load, and a share of its moment in proportion to its distance from "
    "the centroid. The greatest vector sum, in shear on the core, gives the size. With `size`, it finds the stress.",
    source="Khurmi and Gupta, chapter 11",
    inputs=[*fastener_group.inputs("bolt"), *materials.inputs("tau"), *threads.INPUTS],
    retired=_sizing.RETIRED,
    results={**fastener_group.results("bolt"), **_sizing.RESULTS},
    main=lambda sheet: _sizing.answers(sheet, "F_max"),
    run=eccentric,
    wording=lambda sheet: fastener_group.wording("bolt", _sizing.task(sheet)),
    example="{points: [[0, 0], [100, 0], [0, 100], [100, 100]], P: 10 kN, e: 250 mm, tau: 60 MPa}",
    symbols=fastener_group.SYMBOLS,
)
