"""The member under its load."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture

from . import _eccentric

SAMPLE = _eccentric.SAMPLE


def draw(data: Data) -> Picture:
    return _eccentric.beside_its_section(data, _eccentric.member(data))
