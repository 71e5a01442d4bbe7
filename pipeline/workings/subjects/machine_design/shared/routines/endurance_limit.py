"""Find `K_f` from `K_t` and `q`, and the corrected endurance limit `S_e_part`, which leaves `K_f` out.

`of` names the diameter (`d`) that `K_sz: table` reads.
"""

from __future__ import annotations

from workings.authoring.plugin import Routine, Sheet

from .. import endurance


def routine(diameter: str = "d") -> Routine:
    def find(sheet: Sheet) -> None:
        endurance.notch_factor(sheet)
        if endurance.limit(sheet, diameter=diameter) == "S_e":
            sheet.let("S_e_part = S_e")

    return Routine(find, endurance.INPUTS, endurance.RESULTS | endurance.PART, endurance.SYMBOLS)
