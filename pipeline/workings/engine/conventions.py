"""How a course wants its problems worked."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Conventions:
    """Each is off unless a course or question states it, so that stored specs keep their answers."""

    # `units: typed`
    typed_units: bool = False
    # `sizes: standard`
    standard_sizes: bool = False
    # `revise: true`
    revise: bool = False
