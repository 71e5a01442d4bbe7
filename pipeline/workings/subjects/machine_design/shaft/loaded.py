"""A shaft on two bearings with gears and pulleys: its reactions, its bending moments and its size."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, Number, Procedure, Sheet, Wording

from ..shared import drive, materials, phrases
from . import _loads, strength
from ._beam import Beam


def loaded(sheet: Sheet) -> None:
    letters = _loads.lettered(sheet)
    sheet.figure("loaded-shaft", states=["span", "loads"], letters=tuple(letters))
    pulleys = [at for at in letters if _loads.is_pulley(sheet, at)]
    twisted = drive.torque(sheet, required=bool(pulleys))
    for at in pulleys:
        _loads.belt_pull(sheet, at)
    beam = Beam(sheet, letters, _loads.resolved(sheet, letters))
    beam.solve()
    if beam.moments:
        sheet.diagram("bending-moments", sections=beam.diagram())
    strength.size_or_check(sheet, twisted)


def _question(sheet: Sheet) -> Wording:
    situation = strength.situation(sheet, "is loaded as shown")
    return Wording(
        situation + phrases.design_data(sheet),
        "Find the loads on the bearings A and B, draw the bending-moment diagrams, and find the greatest moment. "
        + strength.task(sheet).replace("Find", "Then find", 1),
    )


PROCEDURE = Procedure(
    name="shaft.loaded",
    title="Shaft with gears and pulleys",
    method="The bearings A and B are at 0 and `span`, and the loads, lettered from C, may overhang. A pulley's two "
    "tensions come from the whole torque and pull the same way. Reactions and bending moments are found in the "
    "vertical and horizontal planes, and the greatest resultant moment is carried into `shaft.strength`.",
    source="Khurmi and Gupta, chapter 14",
    inputs=[Number("span", "Span of the bearings", LENGTH, required=True, symbol="L"), _loads.LOADS, *strength.INPUTS],
    retired=materials.RETIRED,
    results={
        "R_A": "Load on bearing A",
        "R_B": "Load on bearing B",
        "M": "Greatest bending moment",
        **strength.RESULTS,
    },
    main=lambda sheet: ("R_A", "R_B", "M", *strength.main(sheet)),
    run=loaded,
    wording=_question,
    example="{span: 900 mm, power: 12 kW, speed: 300 rpm, tau: 45 MPa, loads: "
    "[{x: 250 mm, diameter: 500 mm, mu: 0.3, weight: 400 N}, {x: 650 mm, P: 3 kN, angle: 90 deg}]}",
    symbols=strength.SYMBOLS,
)
