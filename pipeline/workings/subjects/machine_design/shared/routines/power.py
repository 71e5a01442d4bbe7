"""Find `power` from a torque `T` that was found, if `speed` is known."""

from __future__ import annotations

from workings.authoring.plugin import Routine

from .. import drive


def routine() -> Routine:
    return Routine(drive.power_transmitted, drive.TORQUE, {"power": "Power"})
