"""A muff, or sleeve, coupling."""

from __future__ import annotations

from workings.authoring.plugin import Procedure, Sheet

from ..shared import materials
from . import _parts


def muff(sheet: Sheet) -> None:
    _parts.shaft(sheet)
    _parts.sleeve(sheet)
    _parts.keys_in_sleeve(sheet)
    sheet.figure("muff-coupling")
    sheet.summary(*_parts.SLEEVE_SIZES)


PROCEDURE = Procedure(
    name="coupling.muff",
    title="Muff coupling",
    method="The shaft is sized for torsion, unless `d` is given. The sleeve is 2d + 13 mm across and 3.5d long, and "
    "is checked as a hollow shaft. Each key is half as long as the sleeve, and is checked for shear and crushing. "
    "`adopt:` sets any of these sizes.",
    source="Khurmi and Gupta, chapter 13",
    inputs=_parts.INPUTS,
    retired=materials.RETIRED,
    results=_parts.SLEEVE_RESULTS,
    main=_parts.SLEEVE_SIZES,
    run=muff,
    wording=lambda sheet: _parts.question(sheet, "muff"),
    example="{power: 22 kW, speed: 300 rpm, tau: 40 MPa, sigma_c: 100 MPa, tau_iron: 15 MPa}",
)
