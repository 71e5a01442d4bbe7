"""The gears and pulleys on a shaft, resolved into a vertical and a horizontal plane."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

from workings.authoring.plugin import (
    ANGLE,
    ANY,
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    ListOf,
    Number,
    Quantity,
    Range,
    Record,
    Sheet,
    SpecError,
    Value,
)

from ..shared import belt_friction

# A and B are the bearings, and H and V the planes.
_LETTERS = "CDEFGJKLNPQRSUWXYZ"
_LOAD_FIELDS = (
    Number("x", "Distance from bearing A", LENGTH, valid=ANY, bare=True, required=True),
    Number("angle", "Angle from straight down", ANGLE, valid=Range(-360, 360), help="0°, unless given."),
    Number("P", "Load", FORCE, valid=ANY),
    Number("diameter", "Pulley diameter", LENGTH),
    belt_friction.MU,
    Number("wrap", "Angle of wrap", ANGLE, valid=Range(10, 360), help="180°, unless given."),
    Number("weight", "Weight", FORCE, valid=NOT_NEGATIVE, help="Acts straight down."),
)
LOADS = ListOf(
    "loads",
    "Loads",
    Record("loads", "Load", _LOAD_FIELDS),
    most=len(_LETTERS),
    required=True,
    help=f"Up to {len(_LETTERS)}. Each has `x`, and either `P` or a pulley's `diameter` and `mu`. "
    "An `angle` of 90° is horizontal.",
)
# The name on the sheet, and the meaning, of each field of a load.
_LETTERED = {
    "x": ("x", "Distance from A to"),
    "angle": ("phi", "Angle of the load at"),
    "P": ("P", "Load at"),
    "diameter": ("D", "Diameter of pulley"),
    "mu": ("mu", "Friction on pulley"),
    "wrap": ("theta", "Wrap on pulley"),
    "weight": ("W", "Weight at"),
}
PLANES = {"V": "vertical", "H": "horizontal"}


@dataclass(frozen=True)
class Force:
    """`sign` times the result `name` is the force at `place`, counted positive the way that the loads are."""

    place: str
    name: str
    sign: int = 1


def lettered(sheet: Sheet) -> list[str]:
    """Restate each load's data under its letter, as the working names them, and return the letters."""
    typed = sheet.stated().get("loads")
    sheet.withdraw("loads")
    loads = [load for load in (typed if isinstance(typed, tuple) else sheet.items("loads")) if isinstance(load, dict)]
    letters = list(_LETTERS[: len(loads)])
    for number, (letter, load) in enumerate(zip(letters, loads, strict=True), 1):
        _require_one_kind(number, load)
        for field in _LOAD_FIELDS:
            name, meaning = _LETTERED[field.name]
            sheet.describe(f"{name}_{letter}", f"{meaning} {letter}")
            if isinstance(value := load.get(field.name), Quantity):
                sheet.give(f"{name}_{letter}", value, value.to(field.unit))
    return letters


def _require_one_kind(number: int, load: Mapping[str, Value]) -> None:
    if "P" in load and "mu" in load and "diameter" in load:
        fault = "has both `P` and a pulley's `diameter` and `mu`. Give one or the other"
    elif "P" not in load and not ("mu" in load and "diameter" in load):
        fault = "needs either its force `P`, or a pulley's `diameter` and `mu`"
    else:
        return
    raise SpecError(f"entry {number} of `loads` {fault}.", about="loads")


def is_pulley(sheet: Sheet, at: str) -> bool:
    return f"P_{at}" not in sheet


def belt_pull(sheet: Sheet, at: str) -> None:
    ratio, tight, slack = f"n_{at}", f"T_1_{at}", f"T_2_{at}"
    sheet.describe(ratio, f"Ratio of tensions at {at}")
    sheet.describe(tight, f"Tight-side tension at {at}")
    sheet.describe(slack, f"Slack-side tension at {at}")
    if f"theta_{at}" not in sheet:
        sheet.assume(f"theta_{at}", Quantity(180, ANGLE))
    sheet.heading(f"Belt pull on pulley {at}")
    sheet.note(
        f"At the point of slipping `{tight} = {ratio}*{slack}`, and the torque is `({tight} - {slack})*D_{at}/2`."
    )
    belt_friction.tension_ratio(sheet, ratio, f"mu_{at}", f"theta_{at}")
    sheet.let(f"{slack} = 2*T/(D_{at}*({ratio} - 1))")
    sheet.let(f"{tight} = {ratio}*{slack}")
    sheet.note("Both sides of the belt pull the shaft the same way.")
    sheet.let(f"P_{at} = {tight} + {slack}")


def resolved(sheet: Sheet, letters: list[str]) -> dict[str, list[Force]]:
    """The forces in each plane that has any."""
    terms = {plane: {at: _terms(sheet, at, plane) for at in letters} for plane in PLANES}
    sums = [parts for plane in terms.values() for parts in plane.values() if parts]
    inclined, weighted = any("(" in parts[0][1] for parts in sums), any(len(parts) > 1 for parts in sums)
    if inclined or weighted:
        sheet.heading("Components of the loads" if inclined else "Vertical loads")
        notes = {"Angles are measured from straight down.": inclined, "Weights act down.": weighted}
        sheet.note(" ".join(note for note, applies in notes.items() if applies))
    planes: dict[str, list[Force]] = {plane: [] for plane in PLANES}
    for plane, words in PLANES.items():
        for at, parts in terms[plane].items():
            if len(parts) == 1 and "(" not in parts[0][1]:
                planes[plane].append(Force(at, parts[0][1], parts[0][0]))
            elif parts and sheet.compute(summed(parts)).number:
                sheet.let(f"{plane}_{at} = {summed(parts)}", meaning=f"{words.capitalize()} load at {at}")
                planes[plane].append(Force(at, f"{plane}_{at}"))
    return {plane: forces for plane, forces in planes.items() if forces}


def _terms(sheet: Sheet, at: str, plane: str) -> list[tuple[int, str]]:
    angle = sheet[f"phi_{at}"] if sheet.differs(f"phi_{at}", 0) else 0
    function = math.cos if plane == "V" else math.sin
    if angle % 90:
        terms = [(1, f"P_{at}*{function.__name__}(phi_{at})")]
    else:
        terms = [(round(function(math.radians(angle))), f"P_{at}")]
    terms = [term for term in terms if term[0] and sheet[f"P_{at}"]]
    if plane == "V" and sheet.differs(f"W_{at}", 0):
        terms.append((1, f"W_{at}"))
    return terms


def summed(terms: list[tuple[int, str]]) -> str:
    """A formula from signed terms, the positive ones first."""
    ordered = sorted(terms, key=lambda term: -term[0])
    return " ".join(f"{'+' if sign > 0 else '-'} {term}" for sign, term in ordered).removeprefix("+ ")
