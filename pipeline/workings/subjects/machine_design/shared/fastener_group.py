"""A group of equal rivets or bolts under an offset load in its plane, as far as the greatest force `F_max`.

A procedure takes `inputs`, `results` and `SYMBOLS`, calls `greatest_force`, sizes the fastener, then calls `figure`.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from itertools import combinations
from typing import Literal

from workings.authoring.plugin import (
    AREA,
    FORCE,
    LENGTH,
    Input,
    ListOf,
    Quantity,
    Sheet,
    SpecError,
    Wording,
    coordinates,
    denoised,
    joined,
    plain,
    rounded,
)

from . import offset_load
from .offset_load import Place

Member = Literal["rivet", "bolt"]

SYMBOLS = {
    **offset_load.SYMBOLS,
    "F_direct": "F_1",
    "F_secondary": "F_2",
    "sum_x": r"$\Sigma x$",
    "sum_y": r"$\Sigma y$",
    "sum_r2": r"$\Sigma r^2$",
}
_LONGEST_SUM = 12
_SHEARS = offset_load.Shears("F_direct", "F_secondary", "F_max", "P*e*r/sum_r2", FORCE.text)


def inputs(member: Member) -> tuple[Input, ...]:
    centres = ListOf("points", f"{member.title()} centres", coordinates("points", "Centre"), least=2, required=True)
    return (centres, *offset_load.INPUTS)


def results(member: Member) -> dict[str, str]:
    return {
        "n": f"Number of {member}s",
        "sum_x": "Sum of the x coordinates",
        "sum_y": "Sum of the y coordinates",
        **offset_load.RESULTS,
        "F_direct": "Primary shear force",
        "sum_r2": "Sum of the squared radii",
        "F_secondary": "Secondary shear force",
        "F_max": f"Greatest force on a {member}",
    }


def wording(member: Member, task: str) -> Wording:
    return Wording(
        f"A bracket is fixed to a column by equal {member}s, and carries a load of {{{{ P }}}} in the plane of "
        "the joint, as the figure shows.",
        task,
    )


def greatest_force(sheet: Sheet, member: Member) -> None:
    """The question's figure, the centroid, the table of forces and `F_max`."""
    points = sheet.rows("points")
    _require_distinct(points, member)
    sheet.figure("fastener-group", states=["points", *offset_load.STATED], member=member)
    sheet.heading(f"Centroid of the {member}s")
    at_origin = [number for number, point in enumerate(points, 1) if not any(point)]
    origin = f", and measure `x` and `y` from {member} {at_origin[0]}" if at_origin else ""
    method = f"The {member}s are alike, so their centroid G is the mean of their centres."
    sheet.state("n", Quantity(len(points)), f"{method} Number them in the order given{origin}. In all,")
    _centroid(sheet, "x", [x for x, _ in points])
    _centroid(sheet, "y", [y for _, y in points])
    turns = offset_load.eccentricity(sheet)
    sheet.heading("Primary shear")
    sheet.note(f"Move the load to G. The {member}s share it equally, each along the load's direction.")
    sheet.let("F_direct = P/n")
    if not turns:
        sheet.note(f"The load has no moment about G, so no {member} carries more than this.")
        sheet.let("F_max = F_direct")
        return
    places = [offset_load.locate(sheet, x, y) for x, y in points]
    _radii(sheet, member, places)
    worst = _forces(sheet, member, places)
    _worst(sheet, member, places, worst)


def figure(sheet: Sheet, member: Member) -> None:
    """The group with its force vectors."""
    sheet.figure("fastener-group", member=member)


def require_room(sheet: Sheet, member: Member, diameter: str = "d") -> None:
    """Refuse holes of this diameter if two of them would run together."""
    numbered = enumerate(sheet.rows("points"), 1)
    gap, first, second = min((math.dist(a, b), i, j) for (i, a), (j, b) in combinations(numbered, 2))
    if gap <= sheet[diameter]:
        raise SpecError(
            f"{member}s {first} and {second} are {Quantity(rounded(gap), LENGTH)} apart, so holes of "
            f"{sheet.quantity(diameter)} would overlap. Spread the {member}s out, use more, or check the load.",
            about="points",
        )


def _require_distinct(points: Sequence[Sequence[float]], member: Member) -> None:
    (x, y), times = Counter(map(tuple, points)).most_common(1)[0]
    if times > 1:
        raise SpecError(
            f"{times} {member}s are at the same point [{x:g}, {y:g}]. Give each its own centre under `points`.",
            about="points",
        )


def _centroid(sheet: Sheet, axis: str, coordinates: list[float]) -> None:
    middle = (min(coordinates) + max(coordinates)) / 2
    offsets = sorted(round(coordinate - middle, 9) for coordinate in coordinates)
    if offsets == [-offset for offset in reversed(offsets)]:
        sheet.state(f"{axis}_G", Quantity(denoised(middle), LENGTH), "By symmetry,")
    elif abs(math.fsum(coordinates)) < 1e-9:
        sheet.state(f"{axis}_G", Quantity(0, LENGTH), "The coordinates add up to zero, so")
    else:
        _add_up(sheet, f"sum_{axis}", [Quantity(coordinate, LENGTH) for coordinate in coordinates])
        sheet.let(f"{axis}_G = sum_{axis}/n")


def _add_up(sheet: Sheet, name: str, amounts: Sequence[Quantity]) -> None:
    """Add a column, with equal entries taken together."""
    counts, unit = Counter(amount.number for amount in amounts if amount.number), amounts[0].unit
    if len(counts) > _LONGEST_SUM:
        total = math.fsum(amount.number for amount in amounts)
        sheet.state(name, Quantity(rounded(total, sheet.precision), unit), "Adding them all,")
        return
    terms = ((f"{times}*" if times > 1 else "") + f"({plain(size)})" for size, times in counts.items())
    sheet.let(f"{name} = {' + '.join(terms)}", unit.text, empirical={})


def _radii(sheet: Sheet, member: Member, places: Sequence[Place]) -> None:
    sheet.heading("Distances from the centroid")
    sheet.note("`dx` and `dy` are measured from G, rightwards and upwards.")
    squares = [sheet.compute("dx^2 + dy^2", AREA.text, dx=place.dx, dy=place.dy) for place in places]
    rows = [
        (str(number), place.dx.number, place.dy.number, square.number, place.r.number)
        for number, (place, square) in enumerate(zip(places, squares, strict=True), 1)
    ]
    sheet.table([member.title(), "`dx` (mm)", "`dy` (mm)", "`r^2` (mm²)", "`r` (mm)"], rows)
    _add_up(sheet, "sum_r2", squares)


def _forces(sheet: Sheet, member: Member, places: Sequence[Place]) -> list[int]:
    """Return the indices of those that carry most."""
    sheet.heading("Secondary shear and resultants")
    sheet.note(
        f"The {sheet.choice('turning')} moment `P*e` loads each {member} at right angles to its radius, and in "
        "proportion to it: `F_secondary = P*e*r/sum_r2`. `theta` is the angle between `F_direct` and `F_secondary`, "
        "and their resultant is `F = sqrt(F_direct^2 + F_secondary^2 + 2*F_direct*F_secondary*cos(theta))`."
    )
    shears = [offset_load.shears_at(sheet, place, _SHEARS) for place in places]
    rows = [(str(number), *cells) for number, cells in enumerate(shears, 1)]
    worst = offset_load.greatest([total for _, _, total in shears])
    sheet.table([member.title(), "`F_secondary` (N)", "`theta` (°)", "`F` (N)"], rows, marked=worst)
    return worst


def _worst(sheet: Sheet, member: Member, places: Sequence[Place], worst: Sequence[int]) -> None:
    sheet.heading(f"The most heavily loaded {member}")
    place, named = places[worst[0]], joined(str(index + 1) for index in worst)
    which = f" {named} carries most. For it" if len(worst) == 1 else f"s {named} carry most. For the first"
    offset_load.work_worst(sheet, place, _SHEARS, f"{member.title()}{which}")
