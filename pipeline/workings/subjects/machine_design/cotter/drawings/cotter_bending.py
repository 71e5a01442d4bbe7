"""The cotter as a beam, loaded by the spigot and supported by the socket collar."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sketch

from ...shared.parts.beams import loaded


def draw(_: Data) -> Sketch:
    return loaded("Cotter", "$d_2$", "$(d_4 - d_2)/2$", ("$d_2/4$", "$(d_4 - d_2)/6$"))
