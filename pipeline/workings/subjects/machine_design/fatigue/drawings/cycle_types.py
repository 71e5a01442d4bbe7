"""The kinds of stress cycle."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, arranged

from ._cycle import cycle

_KINDS = {"Fluctuating": (1, 0.3), "Repeated": (1, 0), "Alternating": (1, -0.4), "Completely reversed": (1, -1)}


def draw(data: Data) -> Picture:
    panels = []
    for title, (high, low) in _KINDS.items():
        mean, least = rf"$\sigma_m{' = 0' if high == -low else ''}$", rf"$\sigma_{{\min}}{' = 0' if low == 0 else ''}$"
        panels.append(
            (cycle(high, low, r"$\sigma$", (r"$\sigma_{\max}$", mean, least, r"$\sigma_v$"), (28, 16)), title)
        )
    return arranged(panels, 2, 3)
