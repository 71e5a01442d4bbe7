"""Find `T` from `power` and `speed`, with the service factor in it, if the problem gives either."""

from __future__ import annotations

from functools import partial

from workings.authoring.plugin import Routine

from .. import drive


def routine() -> Routine:
    return Routine(partial(drive.torque, required=False), drive.TORQUE, {"T": "Torque"})
