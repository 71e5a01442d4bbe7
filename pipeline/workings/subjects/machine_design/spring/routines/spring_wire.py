"""Take the next size of spring wire for `d`, as the input `wire` says."""

from __future__ import annotations

from workings.authoring.plugin import Routine

from ...shared import sizing
from .. import _helix


def routine() -> Routine:
    return Routine(_helix.adopt_wire, [_helix.WIRE, sizing.ROUND_TO], {"gauge": "Gauge number"}, {"gauge": "SWG"})
