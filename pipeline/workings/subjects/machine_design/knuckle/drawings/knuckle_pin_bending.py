"""The knuckle pin as a beam, loaded by the eye and supported by the fork."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sketch

from ...shared.parts.beams import loaded


def draw(_: Data) -> Sketch:
    return loaded("Pin", "$b$", "$a$", ("$b/4$", "$a/3$"))
