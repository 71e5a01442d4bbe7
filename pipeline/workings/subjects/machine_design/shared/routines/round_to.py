"""Offer the input `round_to`, which each `adopt` of a length then follows."""

from __future__ import annotations

from workings.authoring.plugin import Routine

from .. import sizing


def routine() -> Routine:
    return Routine(lambda sheet: None, [sizing.ROUND_TO])
