"""A group of equal rivets or bolts under an eccentric load or a couple in its plane, as far as the force `F_max`.

A procedure takes `inputs`, `results`, `SYMBOLS`, `WEIGHTS` and `FORMULAS`, and calls `maximum_force`. Then it sizes the
fastener or, where the problem `finds_load`, works out the `F_max` that one fastener can carry and calls `safe_load`.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations
from typing import Literal

from workings.authoring.plugin import (
    AREA,
    FORCE,
    LENGTH,
    MOMENT,
    Formula,
    Input,
    ListOf,
    Number,
    Quantity,
    Sheet,
    SpecError,
    Wording,
    coordinates,
    denoised,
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
WEIGHTS = {
    **{"x_G": 0.25, "y_G": 0.25, "e": 1, "sum_r2": 1, "table:r": 1.5},
    **{"F_direct": 1, "F_secondary": 1.5, "F_max": 1.5},
    **{"k_1": 1, "k_2": 1.5, "k_max": 1.5, "P": 1},
}
FORMULAS = (
    Formula("Primary shear load", "F_direct = P/n", symbols={"P": "Load"}),
    Formula("Secondary shear load", "F_secondary = P*e*r/sum_r2"),
    Formula(
        "Resultant shear load",
        "F = sqrt(F_direct^2 + F_secondary^2 + 2*F_direct*F_secondary*cos(theta))",
        symbols={"F": "Resultant shear load"},
    ),
)
_LONGEST_SUM = 12
_FORCES = offset_load.Shears("F_direct", "F_secondary", "F_max", "P*e*r/sum_r2", FORCE.text)
# The same forces, as multiples of a load that is still to be found.
_MULTIPLES = offset_load.Shears("k_1", "k_2", "k_max", "e*r/sum_r2", None)


def inputs(member: Member) -> tuple[Input, ...]:
    centres = ListOf("points", f"{member.title()} centres", coordinates("points", "Centre"), least=2, required=True)
    load, *placing = offset_load.INPUTS
    return (
        centres,
        replace(load, required=False, help="Leave it out to find the safe load."),
        *placing,
        Number("T", "Couple", MOMENT, inherited=False, help="In the plane of the joint, in place of `P`."),
    )


def results(member: Member) -> dict[str, str]:
    return {
        "n": f"Number of {member}s",
        "sum_x": "Sum of the x coordinates",
        "sum_y": "Sum of the y coordinates",
        **offset_load.RESULTS,
        "F_direct": "Primary shear load",
        "sum_r2": "Sum of the squared radii",
        "F_secondary": "Secondary shear load",
        "F_max": f"Maximum load on a {member}",
        "k_1": "Primary shear per unit load",
        "k_2": "Secondary shear per unit load",
        "k_max": "Maximum resultant per unit load",
        "P": "Safe load",
    }


def finds_load(sheet: Sheet) -> bool:
    return sheet.givens.isdisjoint(("P", "T"))


def wording(sheet: Sheet, member: Member, task: str) -> Wording:
    if "T" in sheet.givens:
        load = "a couple of {{ T }}"
    else:
        load = "an eccentric load " + ("`P`" if finds_load(sheet) else "of {{ P }}")
    return Wording(
        f"A bracket is fixed to a column by {member}s of the same size, and carries {load} in the plane of the joint, "
        "as shown in the figure.",
        task,
    )


def maximum_force(sheet: Sheet, member: Member) -> None:
    """The figures, the centroid, the table of forces and `F_max`; or `k_max` = F_max/P, if the load is to be found."""
    points = sheet.rows("points")
    _require_distinct(points, member)
    _require_one_load(sheet)
    sheet.figure("fastener-group", states=["points", "T", *offset_load.STATED], member=member)
    sheet.heading(f"Centre of gravity of the {member}s")
    at_origin = [number for number, point in enumerate(points, 1) if not any(point)]
    origin = f"Take the origin at {member} {at_origin[0]}. " if at_origin else ""
    sheet.state("n", Quantity(len(points)), f"{origin}The number of {member}s is")
    _centroid(sheet, "x", [x for x, _ in points])
    _centroid(sheet, "y", [y for _, y in points])
    places = [offset_load.locate(sheet, x, y) for x, y in points]
    if "T" in sheet:
        _under_couple(sheet, member, places)
    else:
        _under_load(sheet, member, places)


def safe_load(sheet: Sheet) -> None:
    """`P`, once `F_max` is what one fastener can carry."""
    sheet.solve("F_max = k_max*P", "P")
    sheet.describe("P", "Safe load")
    with sheet.unless_asked():
        sheet.let("F_direct = P/n")


def _require_one_load(sheet: Sheet) -> None:
    others = [name for name in ("P", "e", "at") if name in sheet.givens]
    if "T" in sheet and others:
        raise SpecError(f"a couple `T` takes the place of the load, so leave out `T` or `{others[0]}`.", about="T")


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


def _under_load(sheet: Sheet, member: Member, places: Sequence[Place]) -> None:
    shears = _MULTIPLES if finds_load(sheet) else _FORCES
    turns = offset_load.eccentricity(sheet)
    sheet.heading("Primary shear")
    if finds_load(sheet):
        sheet.note(
            f"Work in terms of `P`. On any {member}, let the primary, secondary and resultant shear loads be "
            "`F_direct = k_1*P`, `F_secondary = k_2*P` and `F = k*P`."
        )
    sheet.let("k_1 = 1/n" if finds_load(sheet) else "F_direct = P/n")
    if not turns:
        sheet.note(f"The load has no moment about G, so all the {member}s carry the same load.")
        sheet.let(f"{shears.resultant} = {shears.primary}")
        return
    squares = _sum_of_squares(sheet, places)
    first, second, total = shears.primary, shears.secondary, "k" if finds_load(sheet) else "F"
    sheet.note(
        f"The {sheet.choice('turning')} moment `P*e` gives `{second} = {shears.formula}`, perpendicular to the radius. "
        f"If `theta` is the angle between the two shear loads, their resultant is "
        f"`{total} = sqrt({first}^2 + {second}^2 + 2*{first}*{second}*cos(theta))`."
    )
    forces = [offset_load.shears_at(sheet, place, shears) for place in places]
    worst = offset_load.greatest([resultant for _, _, resultant in forces])
    unit = "" if finds_load(sheet) else " (N)"
    _table(sheet, member, places, squares, [f"`{second}`{unit}", "`theta` (°)", f"`{total}`{unit}"], forces, worst)
    sheet.diagram("fastener-group", member=member)
    offset_load.work_worst(sheet, places[worst[0]], shears, _name_critical(sheet, member, worst))


def _under_couple(sheet: Sheet, member: Member, places: Sequence[Place]) -> None:
    squares = _sum_of_squares(sheet, places)
    sheet.note("A couple gives no primary shear. It gives `F_secondary = T*r/sum_r2`, perpendicular to the radius.")
    forces = [sheet.compute("T*r/sum_r2", FORCE.text, r=place.r).number for place in places]
    worst = offset_load.greatest(forces)
    _table(sheet, member, places, squares, ["`F_secondary` (N)"], [(force,) for force in forces], worst)
    sheet.diagram("fastener-group", member=member)
    sheet.state("r", places[worst[0]].r, f"{_name_critical(sheet, member, worst)},")
    sheet.let("F_max = T*r/sum_r2")
    sheet.keep("F_direct", Quantity(0, FORCE))
    sheet.keep("F_secondary", sheet.quantity("F_max"))


def _sum_of_squares(sheet: Sheet, places: Sequence[Place]) -> list[Quantity]:
    sheet.heading("Secondary shear")
    sheet.note("Measure `dx` and `dy` from G, and tabulate `r^2 = dx^2 + dy^2`.")
    squares = [sheet.compute("dx^2 + dy^2", AREA.text, dx=place.dx, dy=place.dy) for place in places]
    _add_up(sheet, "sum_r2", squares)
    return squares


def _table(
    sheet: Sheet,
    member: Member,
    places: Sequence[Place],
    squares: Sequence[Quantity],
    headings: Sequence[str],
    forces: Sequence[Sequence[float | str]],
    worst: Sequence[int],
) -> None:
    rows = [
        (str(number), place.dx.number, place.dy.number, square.number, place.r.number, *cells)
        for number, (place, square, cells) in enumerate(zip(places, squares, forces, strict=True), 1)
    ]
    sheet.table([member.title(), "`dx` (mm)", "`dy` (mm)", "`r^2` (mm²)", "`r` (mm)", *headings], rows, marked=worst)


def _name_critical(sheet: Sheet, member: Member, worst: Sequence[int]) -> str:
    """Head the step, and return the words that open it."""
    sheet.heading("Maximum resultant load")
    others = "".join(f" or {index + 1}" for index in worst[1:]).strip()
    alike = f" ({others})" if others else ""
    return f"For {member} {worst[0] + 1}{alike}"
