"""A muff, or sleeve, coupling."""

from __future__ import annotations

from workings.authoring.plugin import Procedure, Sheet

from ..shared import materials
from . import _parts


def muff(sheet: Sheet) -> None:
    _parts.shaft(sheet)
    _parts.sleeve_and_keys(sheet)
    sheet.figure("muff-coupling")
    sheet.summary(*_parts.SLEEVE_SIZES)


PROCEDURE = Procedure(
    name="coupling.muff",
    title="Muff coupling",
    method="The shaft is sized for torsion, and for any limit `theta` on its twist, unless `d` is given. The sleeve is "
    "2d + 13 mm across and 3.5d long, and is checked as a hollow shaft. Each key is half as long as the sleeve, and "
    "is checked for shear and crushing. Under `sizes: standard` the sleeve holds two keys of a standard length. Under "
    "`revise: true` a weak sleeve is thickened, and a weak key is made square or longer. `adopt:` sets any size.",
    source="Khurmi and Gupta, chapter 13",
    inputs=_parts.INPUTS,
    retired=materials.RETIRED,
    results=_parts.SLEEVE_RESULTS,
    main=_parts.SLEEVE_SIZES,
    run=muff,
    wording=lambda sheet: _parts.question(sheet, "cast-iron muff"),
    example="{power: 22 kW, speed: 300 rpm, tau: 40 MPa, sigma_c: 100 MPa, tau_iron: 15 MPa}",
    expect={"d": "44.67 mm say 45 mm", "D": "103 mm", "tau_muff": "3.387 MPa", "sigma_c_key": "87.55 MPa"},
    weights=_parts.WEIGHTS | {"tau_key": 1, "sigma_c_key": 1},
    also_accept=_parts.other_keys,
    symbols=_parts.SYMBOLS,
    formulas=(*_parts.FORMULAS, _parts.SLEEVE_FORMULA),
)
