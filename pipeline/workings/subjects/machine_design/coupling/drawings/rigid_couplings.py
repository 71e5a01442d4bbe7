"""The three rigid couplings."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Sketch, arranged

from . import clamp_coupling, flange_coupling, muff_coupling


def draw(_: Data) -> Picture:
    muff = muff_coupling.along(Data.sample(muff_coupling.SAMPLE), Sketch(0.15))
    clamp = clamp_coupling.side(Data.sample(clamp_coupling.SAMPLE), Sketch(0.15))
    flange = flange_coupling.along(Data.sample(flange_coupling.SAMPLE), Sketch(0.23))
    sleeves = arranged([(muff, "(a) Muff"), (clamp, "(b) Clamp")], 1, 3, letters=False)
    return arranged([(sleeves, ""), (flange, "(c) Protected flange")], gap=4)
