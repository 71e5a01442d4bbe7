"""A load in the plane of a group of rivets, bolts or welds, whose line misses the group's centroid.

Once `x_G` and `y_G` are on the sheet, call `eccentricity`. `locate` and `shears_at` give the cells of a table, and
`work_worst` prints the same arithmetic in full, for the worst place.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from workings.authoring.plugin import (
    ANGLE,
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    Input,
    Number,
    Quantity,
    Range,
    Sheet,
    SpecError,
    coordinates,
    rounded,
)

INPUTS: tuple[Input, ...] = (
    Number("P", "Load", FORCE, required=True),
    Number(
        "angle",
        "Angle to the vertical",
        ANGLE,
        0,
        Range(-360, 360),
        quiet=True,
        symbol="alpha",
        help="The load acts straight down, turned by this angle towards +x.",
    ),
    coordinates("at", "Point of application", help="Give this or `e`."),
    Number("e", "Eccentricity", LENGTH, valid=NOT_NEGATIVE, help="From the centroid; the load turns it clockwise."),
)
# What a question's figure states.
STATED = ("P", "angle", "at", "e")
RESULTS = {
    "x_G": "Centroid, along x",
    "y_G": "Centroid, along y",
    "x_P": "Load's point, along x",
    "y_P": "Load's point, along y",
    "e": "Eccentricity",
    "turning": "Sense of the moment",
    "dx": "Distance from G, along x",
    "dy": "Distance from G, along y",
    "r": "Distance from G",
    "theta": "Angle between the two shears",
}
SYMBOLS = {"dx": "x'", "dy": "y'"}

_NEGLIGIBLE = 1e-9
_SUMS = {0: "{0} + {1}", 90: "sqrt({0}^2 + {1}^2)", 180: "abs({0} - {1})"}
_ANGLE_REASONS = {
    0: "The primary and secondary shears act in the same direction, so",
    90: "The primary and secondary shears are perpendicular, so",
    180: "The primary and secondary shears act in opposite directions, so",
}


@dataclass(frozen=True)
class Place:
    """A point as seen from the centroid, in printed numbers."""

    dx: Quantity
    dy: Quantity
    r: Quantity


@dataclass(frozen=True)
class Shears:
    """The names of a group's two shears and of their maximum resultant, and the secondary shear's formula and unit."""

    primary: str
    secondary: str
    resultant: str
    formula: str
    unit: str | None


def eccentricity(sheet: Sheet) -> bool:
    """Find `e`, and `turning`, its sense. Return whether the load has any moment about the centroid."""
    if ("at" in sheet) == ("e" in sheet):
        fault = "`at` and `e` both place the load. Keep one" if "e" in sheet else "the load has no place. Give one"
        raise SpecError(
            f"{fault}: `at`, a point [x, y] on its line, or `e`, its distance from the centroid.", about="e"
        )
    sense = _find_eccentricity(sheet) if "at" in sheet else "clockwise"
    sheet.keep("turning", sense if sheet["e"] else "none")
    return sheet["e"] != 0


def _find_eccentricity(sheet: Sheet) -> str:
    for name, coordinate in zip(("x_P", "y_P"), sheet.numbers("at"), strict=True):
        sheet.keep(name, Quantity(coordinate, LENGTH))
    dx, dy = sheet["x_P"] - sheet["x_G"], sheet["y_P"] - sheet["y_G"]
    lever = _lever(sheet, dx, dy)
    sheet.heading("Eccentricity of the load")
    if abs(lever) < _NEGLIGIBLE:
        sheet.state("e", Quantity(0, LENGTH), "The line of action passes through G, so")
        return "clockwise"
    sense = "clockwise" if lever > 0 else "anticlockwise"
    sheet.note(
        "The load acts at `x_P` = {{ x_P }}, `y_P` = {{ y_P }}. "
        "The perpendicular distance from G to its line of action is `e`."
    )
    sheet.let(f"e = {_resolved(sheet, ('x_P - x_G', dx), ('y_P - y_G', dy))}")
    return sense


def _lever(sheet: Sheet, dx: float, dy: float) -> float:
    """The clockwise lever arm about G of a force along the load, acting at this offset."""
    angle = math.radians(sheet["angle"])
    return dx * math.cos(angle) + dy * math.sin(angle)


def _resolved(sheet: Sheet, with_cos: tuple[str, float], with_sin: tuple[str, float]) -> str:
    """The size of `a*cos(angle) + b*sin(angle)`, with no term that is zero and no sine of a right angle."""
    angle, is_square = math.radians(sheet["angle"]), sheet["angle"] % 90 == 0
    sign = math.copysign(1, _lever(sheet, with_cos[1], with_sin[1]))
    terms = []
    for (length, size), function, factor in ((with_cos, "cos", math.cos(angle)), (with_sin, "sin", math.sin(angle))):
        if abs(size * factor) > _NEGLIGIBLE / 4:
            term = _negated(length) if sign * (factor if is_square else 1) < 0 else length
            terms.append(term if is_square else f"{_bracketed(term)}*{function}(angle)")
    if len(terms) == 1 and terms[0].lstrip("-") in ("dx", "dy"):
        return f"abs({terms[0][1:]})" if terms[0].startswith("-") else terms[0]
    return " + ".join(sorted(terms, key=lambda term: term.startswith("-"))).replace("+ -", "- ")


def _negated(length: str) -> str:
    if " - " in length:
        return " - ".join(reversed(length.split(" - ")))
    return length[1:] if length.startswith("-") else f"-{length}"


def _bracketed(formula: str) -> str:
    return f"({formula})" if " " in formula else formula


def _radius_formula(dx: float, dy: float) -> str:
    if dx and dy:
        return "sqrt(dx^2 + dy^2)"
    name, size = ("dx", dx) if dx else ("dy", dy)
    return name if size >= 0 else f"abs({name})"


def locate(sheet: Sheet, x: float, y: float) -> Place:
    dx, dy = (
        Quantity(rounded(round(offset, 9), sheet.precision), LENGTH) for offset in (x - sheet["x_G"], y - sheet["y_G"])
    )
    return Place(dx, dy, sheet.compute(_radius_formula(dx.number, dy.number), dx=dx, dy=dy))


def _angle(sheet: Sheet, place: Place) -> int | str:
    """The angle between the two shears: in degrees where it is plain to see, otherwise as a formula."""
    dx, dy = place.dx.number, place.dy.number
    lever = _lever(sheet, dx, dy) * (-1 if sheet.choice("turning") == "anticlockwise" else 1)
    if abs(lever) < _NEGLIGIBLE:
        return 90
    if abs(_lever(sheet, dy, -dx)) < _NEGLIGIBLE:
        return 0 if lever > 0 else 180
    along, across = _resolved(sheet, ("dy", dy), ("-dx", -dx)), _resolved(sheet, ("dx", dx), ("dy", dy))
    return f"{'180*deg - ' if lever < 0 else ''}atan(({along})/({across}))"


def _angle_between(sheet: Sheet, place: Place) -> Quantity:
    """The angle between the primary shear, along the load, and the secondary shear, perpendicular to the radius."""
    angle = _angle(sheet, place)
    return sheet.compute(angle, "deg", **vars(place)) if isinstance(angle, str) else Quantity(angle, ANGLE)


def _sum_formula(primary: str, secondary: str, theta: float) -> str:
    general = "sqrt({0}^2 + {1}^2 + 2*{0}*{1}*cos(theta))"
    return (_SUMS.get(int(theta), general) if theta == int(theta) else general).format(primary, secondary)


def shears_at(sheet: Sheet, place: Place, shears: Shears) -> tuple[float, float | str, float]:
    """The secondary shear, its angle to the primary in degrees, and their vector sum."""
    secondary, theta = sheet.compute(shears.formula, shears.unit, r=place.r), _angle_between(sheet, place)
    formula = _sum_formula("first", "second", theta.number)
    total = sheet.compute(formula, first=sheet.quantity(shears.primary), second=secondary, theta=theta)
    return secondary.number, theta.to(ANGLE).number if place.r.number else "–", total.number


def greatest(totals: Sequence[float]) -> list[int]:
    """The indices of the places that carry most."""
    most = max(totals)
    return [index for index, total in enumerate(totals) if total == most]


def work_worst(sheet: Sheet, place: Place, shears: Shears, opening: str) -> None:
    """Find `r`, the secondary shear, `theta` and the resultant at one place, which `opening` names."""
    sheet.note(sheet.text(opening + ", `dx` = {{ dx }} and `dy` = {{ dy }}.", dx=place.dx, dy=place.dy))
    sheet.keep("dx", place.dx)
    sheet.keep("dy", place.dy)
    sheet.let(f"r = {_radius_formula(place.dx.number, place.dy.number)}")
    sheet.let(f"{shears.secondary} = {shears.formula}")
    angle = _angle(sheet, Place(*map(sheet.quantity, ("dx", "dy", "r"))))
    if isinstance(angle, str):
        sheet.note("The angle `theta` between the two shears equals the angle between the lines `r` and `e`.")
        sheet.let(f"theta = {angle}", "deg")
    else:
        sheet.state("theta", Quantity(angle, ANGLE), _ANGLE_REASONS[angle])
    sheet.let(f"{shears.resultant} = {_sum_formula(shears.primary, shears.secondary, sheet['theta'])}")
