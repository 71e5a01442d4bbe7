"""Shafts, hubs and keys, as the shaft, key and coupling drawings share them."""

from __future__ import annotations

import math

from workings.figures.kit import Point, Sketch, arc, mirrored


def round_bar(
    sketch: Sketch, left: float, right: float, d: float, y: float = 0, *, broken: tuple[bool, bool] = (True, True)
) -> None:
    """A shaft seen from the side, with the S-shaped break of a round bar at each end that carries on."""
    r = d / 2
    bulge = min(r / 4, sketch.mm(2))

    def end(x: float, sign: int, is_broken: bool) -> list[Point]:
        wave = [
            (x + sign * bulge * math.sin(math.tau * step / 24), y + sign * r * (step / 12 - 1)) for step in range(25)
        ]
        return wave if is_broken else [wave[0], wave[-1]]

    ends = (end(left, -1, broken[0]), end(right, 1, broken[1]))
    sketch.shape(ends[0] + ends[1])
    for x, wave, is_broken in zip((left, right), ends, broken, strict=True):
        if is_broken:
            sketch.shape(wave[12:] + mirrored(wave[12:], x=x), hatch=45, hatch_gap=0.9)
    sketch.centre_line((left - bulge, y), (right + bulge, y))


def notched_circle(radius: float, width: float, level: float, at: Point = (0, 0)) -> list[Point]:
    """A circle with a keyway at its top: cut down to `level` in a shaft, or up to it in a hub's bore."""
    half = math.degrees(math.asin(min(width / 2 / radius, 1)))
    corners = [(at[0] + width / 2, at[1] + level), (at[0] - width / 2, at[1] + level)]
    return arc(at, radius, 90 + half, 450 - half) + corners


def key_seat(d: float, width: float, thickness: float) -> tuple[float, float]:
    """The heights of a sunk key's bottom and top above the axis. Half of its side bears on the shaft."""
    side = math.sqrt(max(d**2 - width**2, 0)) / 2
    return side - thickness / 2, max(side + thickness / 2, d / 2)


def crossed_centre_lines(sketch: Sketch, radius: float, at: Point = (0, 0)) -> None:
    sketch.centre_line((at[0] - radius, at[1]), (at[0] + radius, at[1]))
    sketch.centre_line((at[0], at[1] - radius), (at[0], at[1] + radius))
