"""The three positions of a block brake's fulcrum, with the forces on the lever."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, arranged

from . import _block

_OFFSETS = {"O on the line of $F_t$": 0, "O below it": 60, "O above it": -90}


def draw(data: Data) -> Picture:
    brakes = [(Data.sample({"R": 100, "l": 195, "a": 100, "c": c}), title) for title, c in _OFFSETS.items()]
    return arranged([(_block.single(brake, 11), title) for brake, title in brakes], gap=3, level=True)
