"""Find `S_yc`, where it is not given, from the yield strength in tension."""

from __future__ import annotations

from workings.authoring.plugin import Routine, Sheet

from ...shared import materials


def routine() -> Routine:
    return Routine(_strength, [materials.MATERIAL, materials.S_YT])


def _strength(sheet: Sheet) -> None:
    if "S_yc" in sheet:
        return
    with sheet.section("Strength in compression"):
        materials.look_up_if_tabled(sheet)
        if "S_yt" in sheet:
            sheet.let("S_yc = S_yt")
