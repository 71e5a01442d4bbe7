"""Shafts, hubs and keys, as the shaft, key and coupling drawings share them."""

from __future__ import annotations

import math
from collections.abc import Callable

from workings.authoring.plugin import (
    DARK,
    HIDDEN,
    PAGE_WIDTH,
    THIN,
    Data,
    Picture,
    Point,
    Sketch,
    arc,
    arranged,
    box,
    mirrored,
)

_QUARTER_TURN = [step * math.pi / 16 for step in range(9)]


def side_by_side(scale: float, *views: Callable[[Sketch], Sketch], gap: float = 3) -> Picture:
    """Views of one part on one axis. The scale drops if their labels would take them past the page."""
    for shrunk in (1, 0.88, 0.76, 0.62):
        picture = arranged([(view(Sketch(scale * shrunk)), "") for view in views], gap=gap, level=True)
        if picture.size[0] <= PAGE_WIDTH - 2:
            break
    return picture


def round_bar(
    sketch: Sketch,
    left: float,
    right: float,
    d: float,
    y: float = 0,
    *,
    broken: tuple[bool, bool] = (True, True),
    bore: float = 0,
) -> None:
    """A shaft seen from the side, with the S-shaped break of a round bar, or of a tube, at each end that carries on."""
    r = d / 2
    bulge = min(r / 3, sketch.mm(3)) if bore else min(r / 4, sketch.mm(2))

    def end(x: float, sign: int, is_broken: bool) -> list[Point]:
        wave = [
            (x + sign * bulge * math.sin(math.tau * step / 24), y + sign * r * (step / 12 - 1)) for step in range(25)
        ]
        return wave if is_broken else [wave[0], wave[-1]]

    ends = (end(left, -1, broken[0]), end(right, 1, broken[1]))
    sketch.shape(ends[0] + ends[1])
    for x, wave, is_broken in zip((left, right), ends, broken, strict=True):
        if is_broken:
            face = wave[12:] + mirrored(wave[12:], x=x)
            sketch.shape(face, hatch=45, hatch_gap=0.9)
            if bore:
                # A tube's broken face is a wall round an opening.
                sketch.shape([(x + (px - x) * 0.8 * bore / d, y + (py - y) * bore / d) for px, py in face])
    for wall in (y - bore / 2, y + bore / 2) if bore else ():
        sketch.line([(left + bulge * broken[0], wall), (right - bulge * broken[1], wall)], HIDDEN)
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


def torque_ring(sketch: Sketch, x: float, d: float, *, downwards: bool) -> None:
    """A ring round a shaft seen from the side. It passes behind the shaft, and has its arrowhead in front."""
    radius, squash, way = 0.8 * d, 0.3, 1 if downwards else -1
    behind = 180 - math.degrees(math.asin(d / 2 / radius))
    sketch.moment((x, 0), radius, way * behind, -way * 25, squash=squash)
    sketch.line(arc((x, 0), radius * squash, -way * 20, -way * behind, radius))


def movement(data: Data, name: str) -> str:
    """The label of a twist or deflection. One that sized the shaft is a limit, which the adopted size keeps within."""
    is_limit = "limits" in data and name in data.items("limits")
    return data.label(name).replace(" = ", r" \leq ") if is_limit else data.label(name)


def shaft_section(data: Data, sketch: Sketch) -> Sketch:
    """The cut end of a solid or hollow shaft, with its diameters."""
    d, bore = data["d"], data.get("d_i", 0)
    sketch.shape(arc((0, 0), d / 2), hatch=45, holes=[arc((0, 0), bore / 2)] if bore else [])
    crossed_centre_lines(sketch, d / 2)
    sketch.width((-d / 2, 0), (d / 2, 0), data.diameter("d"), "below", 1.3)
    if bore:
        sketch.width((-bore / 2, 0), (bore / 2, 0), data.diameter("d_i"), "above")
    return sketch


def keyed_section(sketch: Sketch, d: float, width: float, thickness: float, bore: float = 0) -> None:
    """A shaft and its key, cut across. Draw it after the hub."""
    bottom, top = key_seat(d, width, thickness)
    holes = [arc((0, 0), bore / 2)] if bore else []
    sketch.shape(notched_circle(d / 2, width, bottom), hatch=45, hatch_gap=1.3, holes=holes)
    sketch.shape(box(-width / 2, bottom, width / 2, top), fill=DARK)


def broken_out(sketch: Sketch, left: float, right: float, d: float, bottom: float, lips: Point) -> None:
    """A shaft is not sectioned lengthwise, but for a patch round its key. `lips` reach past the key's ends."""
    floor = max(bottom - 0.12 * d, min(0.04 * d, bottom))

    def edge(x: float, lip: float) -> list[Point]:
        return [(x + lip * math.cos(angle), d / 2 - (d / 2 - floor) * math.sin(angle)) for angle in _QUARTER_TURN]

    sketch.shape(edge(left, -lips[0]) + edge(right, lips[1])[::-1], THIN, hatch=45, hatch_gap=1.3)
    sketch.line([(left - lips[0], d / 2), (right + lips[1], d / 2)])


def hub_along(sketch: Sketch, left: float, right: float, d: float, outside: float, top: float) -> None:
    """A plain hub cut lengthwise, whose keyway reaches up to `top`."""
    sketch.shape(box(left, top, right, outside / 2), hatch=-45, hatch_gap=1.9)
    sketch.shape(box(left, -outside / 2, right, -d / 2), hatch=-45, hatch_gap=1.9)


def keyed_hub(sketch: Sketch, d: float, outside: float, width: float, thickness: float, bore: float = 0) -> None:
    """A plain hub, its shaft and its key, cut across."""
    keyway = notched_circle(d / 2, width, key_seat(d, width, thickness)[1])
    sketch.shape(arc((0, 0), outside / 2), hatch=-45, hatch_gap=1.9, holes=[keyway])
    keyed_section(sketch, d, width, thickness, bore)
    crossed_centre_lines(sketch, outside / 2)


def key_dimensions(data: Data, sketch: Sketch) -> None:
    """The width and thickness of a key that is cut across."""
    w = data["w"]
    bottom, top = key_seat(data["d"], w, data["t"])
    sketch.width((-w / 2, top), (w / 2, top), data.label("w"), "above")
    sketch.height((-w / 2, bottom), (-w / 2, top), data.label("t"), "left", 0.6)
