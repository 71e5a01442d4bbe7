"""St Venant's region of safety (Poisson's ratio 0.3)."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sketch

from ._regions import one_region


def draw(data: Data) -> Sketch:
    return one_region("st_venant", r"0.77\,")
