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
    listed,
)

from ..shared import belt_friction

# A and B are the bearings, and H and V the planes.
_LETTERS = "CDEFGJKLNPQRSUWXYZ"
_LOAD_FIELDS = (
    Number("x", "Distance from bearing A", LENGTH, valid=ANY, bare=True, required=True),
    Number("angle", "Angle from the downward vertical", ANGLE, valid=Range(-360, 360), help="0°, unless given."),
    Number("P", "Load", FORCE, valid=ANY),
    Number("diameter", "Pulley or pitch diameter", LENGTH),
    belt_friction.MU,
    Number("wrap", "Angle of wrap", ANGLE, valid=Range(10, 360), help="180°, unless given."),
    Number("ratio", "Ratio of tensions", valid=Range(1.01), help="In place of `mu`."),
    Number("T_1", "Tight-side tension", FORCE),
    Number("T_2", "Slack-side tension", FORCE),
    Number("pressure_angle", "Pressure angle", ANGLE, valid=Range(0, 45), help="Makes the load a gear."),
    Number(
        "radial_angle", "Angle of the radial force", ANGLE, valid=Range(-360, 360), help="`angle` + 90°, unless given."
    ),
    Number("weight", "Weight", FORCE, valid=NOT_NEGATIVE, help="Acts straight down."),
)
LOADS = ListOf(
    "loads",
    "Loads",
    Record("loads", "Load", _LOAD_FIELDS),
    most=len(_LETTERS),
    required=True,
    help=f"Up to {len(_LETTERS)}. Each has `x`, and one of: `P`; a pulley's `diameter`, with `mu`, `ratio` or its "
    "tensions; a gear's `diameter` and `pressure_angle`. An `angle` of 90° is horizontal. A gear's is that of its "
    "tangential force.",
)
# The name on the sheet, and the meaning, of each field of a load.
_LETTERED = {
    "x": ("x", "Distance A to"),
    "angle": ("phi", "Angle from the vertical at"),
    "P": ("P", "Load at"),
    "diameter": ("D", "Diameter of"),
    "mu": ("mu", "Friction coefficient at"),
    "wrap": ("theta", "Angle of wrap on"),
    "ratio": ("n", "Tension ratio at"),
    "T_1": ("T_1", "Tight-side tension at"),
    "T_2": ("T_2", "Slack-side tension at"),
    "pressure_angle": ("pressure_angle", "Pressure angle of"),
    "radial_angle": ("gamma", "Angle of the radial force from the vertical at"),
    "weight": ("W", "Weight of"),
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
        # A gear's pressure angle is φ, so the direction of a load is not.
        sheet.write_as(f"phi_{letter}", f"beta_{letter}")
        sheet.write_as(f"pressure_angle_{letter}", f"phi_{letter}")
        for field in _LOAD_FIELDS:
            name, meaning = _LETTERED[field.name]
            sheet.describe(f"{name}_{letter}", f"{meaning} {letter}")
            if isinstance(value := load.get(field.name), Quantity):
                sheet.give(f"{name}_{letter}", value, value.to(field.unit))
    return letters


def _require_one_kind(number: int, load: Mapping[str, Value]) -> None:
    belt = [name for name in ("mu", "ratio", "T_1", "T_2") if name in load]
    if "P" in load:
        # Either of `mu` and `diameter` alone describes the load, and finds no force.
        others = [name for name in (*belt, "pressure_angle") if name in load and (name != "mu" or "diameter" in load)]
        fault = (
            f"has both `P` and {listed(others)}, from which its force is found. Give one or the other" if others else ""
        )
    elif "pressure_angle" in load and belt:
        fault = f"has both a gear's `pressure_angle` and a pulley's {listed(belt)}. Give one or the other"
    elif {"T_1", "T_2"} <= load.keys() or ("diameter" in load and (belt or "pressure_angle" in load)):
        fault = ""
    else:
        fault = (
            "needs its force `P`; or a pulley's `diameter`, with `mu`, `ratio` or its tensions; "
            "or a gear's `diameter` and `pressure_angle`"
        )
    if not fault and "radial_angle" in load and "pressure_angle" not in load:
        fault = "has a `radial_angle`, which is for a gear. Give its `pressure_angle`, or use `angle`"
    if fault:
        raise SpecError(f"entry {number} of `loads` {fault}.", about="loads")


def is_gear(sheet: Sheet, at: str) -> bool:
    return f"pressure_angle_{at}" in sheet


def is_pulley(sheet: Sheet, at: str) -> bool:
    return f"P_{at}" not in sheet.givens and not is_gear(sheet, at)


def gear_forces(sheet: Sheet, at: str) -> None:
    sheet.heading(f"Forces on gear {at}")
    sheet.let(f"F_t_{at} = 2*T/D_{at}", meaning=f"Tangential force at {at}")
    if sheet[f"pressure_angle_{at}"]:
        if f"gamma_{at}" not in sheet:
            sheet.assume(f"gamma_{at}", Quantity((_angle(sheet, f"phi_{at}") + 90) % 360, ANGLE))
        sheet.let(f"F_r_{at} = F_t_{at}*tan(pressure_angle_{at})", meaning=f"Radial force at {at}")


def resolved(sheet: Sheet, letters: list[str]) -> dict[str, list[Force]]:
    """The forces in each plane that has any."""
    terms = {plane: {at: _terms(sheet, at, plane) for at in letters} for plane in PLANES}
    sums = [parts for plane in terms.values() for parts in plane.values() if parts]
    inclined, weighted = any("(" in term for parts in sums for _, term in parts), any(len(p) > 1 for p in sums)
    if inclined or weighted:
        sheet.heading("Components of the loads" if inclined else "Total loads")
        if inclined:
            sheet.note("Angles are measured from the downward vertical.")
    planes: dict[str, list[Force]] = {plane: [] for plane in PLANES}
    for plane, words in PLANES.items():
        for at, parts in terms[plane].items():
            if len(parts) == 1 and "(" not in parts[0][1]:
                planes[plane].append(Force(at, parts[0][1], parts[0][0]))
            elif parts and sheet.compute(summed(parts)).number:
                sheet.let(f"{plane}_{at} = {summed(parts)}", meaning=f"{words.capitalize()} load at {at}")
                planes[plane].append(Force(at, f"{plane}_{at}"))
    return {plane: forces for plane, forces in planes.items() if forces}


def _angle(sheet: Sheet, name: str) -> float:
    return sheet[name] if sheet.differs(name, 0) else 0


def _terms(sheet: Sheet, at: str, plane: str) -> list[tuple[int, str]]:
    function = math.cos if plane == "V" else math.sin
    directions = {f"P_{at}": f"phi_{at}", f"F_t_{at}": f"phi_{at}", f"F_r_{at}": f"gamma_{at}"}
    terms = []
    for force, direction in directions.items():
        if not sheet.differs(force, 0):
            continue
        if (angle := _angle(sheet, direction)) % 90:
            terms.append((1, f"{force}*{function.__name__}({direction})"))
        elif sign := round(function(math.radians(angle))):
            terms.append((sign, force))
    if plane == "V" and sheet.differs(f"W_{at}", 0):
        terms.append((1, f"W_{at}"))
    return terms


def summed(terms: list[tuple[int, str]]) -> str:
    """A formula from signed terms, the positive ones first."""
    ordered = sorted(terms, key=lambda term: -term[0])
    return " ".join(f"{'+' if sign > 0 else '-'} {term}" for sign, term in ordered).removeprefix("+ ")
