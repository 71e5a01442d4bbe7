"""Find the fluctuation of energy `dE`, from whichever of `areas`, `C_E` and `share` is given."""

from __future__ import annotations

from itertools import accumulate
from string import ascii_uppercase

from workings.authoring.plugin import (
    ANGLE,
    ANY,
    AREA,
    Input,
    ListOf,
    Number,
    Quantity,
    Routine,
    Sheet,
    SpecError,
    denoised,
    listed,
    plain,
    read_unit,
)

_INPUTS: list[Input] = [
    ListOf(
        "areas",
        "Areas in order",
        Number("", "Area", AREA, valid=ANY, bare=True),
        least=2,
        most=25,
        symbol="a",
        help="Between the turning-moment diagram and the mean torque line, in mm². Those below the line are negative.",
    ),
    Number("torque_scale", "Torque for 1 mm", read_unit("N*m"), symbol="s_T"),
    Number("angle_scale", "Crank angle for 1 mm", ANGLE, symbol="s_theta"),
]
_RESULTS = {
    "energy_scale": "Energy for 1 mm²",
    "a_max": "Maximum energy on the diagram",
    "a_min": "Minimum energy on the diagram",
}


def _from_areas(sheet: Sheet) -> None:
    sheet.require("torque_scale", "angle_scale")
    areas = sheet.numbers("areas")
    if not min(areas) < 0 < max(areas):
        raise SpecError("`areas` needs both signs: + above the mean torque line, and − below it.", about="areas")
    levels = [denoised(level) if abs(level) > 1e-9 else 0 for level in accumulate(areas, initial=0)]
    if abs(levels[-1]) > 0.01 * sum(map(abs, areas)):
        sheet.warn(f"`areas` add up to {plain(levels[-1])} mm², but those of a whole cycle add up to 0. Check them.")
    sheet.heading("Energy at each point")
    sheet.note("Add the areas in turn, starting from A.")
    sheet.diagram("turning-moment-diagram")
    rows: list[list[str | Quantity]] = [["A", "", Quantity(0, AREA)]]
    for point, area, level in zip(ascii_uppercase[1:], areas, levels[1:], strict=False):
        rows.append([point, Quantity(area, AREA), Quantity(level, AREA)])
    highest, lowest = levels.index(max(levels)), levels.index(min(levels))
    sheet.table(["Point", "Area (mm²)", "Energy above A (mm²)"], rows, [highest, lowest])
    sheet.state("a_max", Quantity(levels[highest], AREA), f"The energy is a maximum at {rows[highest][0]}, where")
    sheet.state("a_min", Quantity(levels[lowest], AREA), f"It is a minimum at {rows[lowest][0]}, where")
    sheet.heading("Maximum fluctuation of energy")
    sheet.note("Each mm² of the diagram stands for the product of the two scales.")
    scales = {"torque_scale": "N*m", "angle_scale": "deg"}
    sheet.let("energy_scale = torque_scale*angle_scale*pi/180", "J", empirical=scales)
    sheet.let(
        "dE = (a_max - a_min)*energy_scale", "J", empirical={"a_max": "mm^2", "a_min": "mm^2", "energy_scale": "J"}
    )


def _from_work(sheet: Sheet) -> None:
    if sheet.one_missing("E", "power") == "E":
        sheet.heading("Work done per cycle")
        sheet.let("E = 60*power*revolutions/speed", "J")
    sheet.heading("Maximum fluctuation of energy")
    if "share" in sheet:
        sheet.note("During the operation the motor supplies only `share*E`. The flywheel gives up the rest.")
    sheet.let("dE = E*(1 - share)" if "share" in sheet else "dE = C_E*E", "J")
    if "share" in sheet:
        sheet.diagram("turning-moment-diagram")


def _energy(sheet: Sheet) -> None:
    sources = [name for name in ("dE", "areas", "C_E", "share") if name in sheet]
    if len(sources) > 1:
        raise SpecError(f"{listed(sources)} each settle the fluctuation of energy. Give only one.", about=sources[-1])
    if "areas" in sheet:
        _from_areas(sheet)
    elif "C_E" in sheet or "share" in sheet:
        _from_work(sheet)


def routine() -> Routine:
    return Routine(_energy, _INPUTS, _RESULTS, {"energy_scale": "s_E"})
