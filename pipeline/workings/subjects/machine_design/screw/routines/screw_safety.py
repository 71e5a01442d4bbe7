"""Find the factor of safety of a screw's core, in compression and in shear, if a strength but no `fos` is known."""

from __future__ import annotations

from workings.authoring.plugin import Routine, Sheet

from ...shared import materials

_MODES = {"compression": ("sigma_c", "sigma_max"), "shear": ("tau", "tau_max")}


def routine() -> Routine:
    return Routine(_factor_of_safety)


def _factor_of_safety(sheet: Sheet) -> None:
    if "fos" in sheet:
        return
    with sheet.section("Factor of safety"):
        materials.look_up_if_tabled(sheet)
        ratios = {
            mode: f"{strength}/{induced}"
            for mode, (kind, induced) in _MODES.items()
            if kind not in sheet and (strength := materials.strength_against(sheet, kind))
        }
        if ratios:
            materials.lowest_factor(sheet, ratios)
