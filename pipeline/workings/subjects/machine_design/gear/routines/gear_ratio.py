"""Find `ratio` from two speeds, and the teeth of one member from those of the other."""

from __future__ import annotations

from workings.authoring.plugin import Routine, Sheet

from .. import _pair


def routine() -> Routine:
    return Routine(_ratio_and_teeth, [_pair.SPEED_2])


def _ratio_and_teeth(sheet: Sheet) -> None:
    if sheet.peek("kind") == "worm":
        sheet.describe("z_p", "Starts on worm")
        sheet.describe("z_g", "Teeth on wheel")
        sheet.describe("d_p", "Worm pitch diameter")
        sheet.describe("d_g", "Wheel pitch diameter")
    with sheet.section("Speed ratio and teeth"):
        _pair.speed_ratio(sheet)
        _pair.other_teeth(sheet)
