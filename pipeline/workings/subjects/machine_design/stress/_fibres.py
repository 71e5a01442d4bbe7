"""The stresses in the two extreme fibres of an eccentrically loaded member, and their checks."""

from __future__ import annotations

from workings.authoring.plugin import Sheet

from ..shared import bar_stresses, materials
from ._section import Section

RESULTS = {
    "sigma_0": "Direct stress",
    "sigma_bending": "Bending stress",
    "sigma_bt": "Tensile bending stress",
    "sigma_bc": "Compressive bending stress",
    "sigma_max": "Maximum stress",
    "sigma_min": "Minimum stress",
    "fos": "Factor of safety",
}
WEIGHTS: dict[str, float] = dict.fromkeys(RESULTS, 1)


def compression_limit(sheet: Sheet) -> str:
    return "sigma_c" if "sigma_c" in sheet else "sigma_t"


def stresses(sheet: Sheet, section: Section) -> None:
    sheet.with_sense("sigma_0", "sigma_max", "sigma_min")
    sheet.heading("Direct stress")
    bar_stresses.let_stress(sheet, "sigma_0", section.direct, "There is no axial load, so")
    stretched, compressed = ("sigma_bending",) * 2 if section.stretched else ("", "")
    if section.stretched != section.compressed:
        sheet.heading("Bending stresses")
        stretched, compressed = "sigma_bt", "sigma_bc"
        sheet.let(f"sigma_bt = {section.stretched}")
        sheet.let(f"sigma_bc = {section.compressed}")
    elif section.stretched:
        sheet.heading("Bending stress")
        sheet.write_as("sigma_bending", "sigma_M" if "sigma_b" in sheet else "sigma_b")
        sheet.let(f"sigma_bending = {section.stretched}")
    direct = "sigma_0" if section.direct else ""
    sheet.heading("Resultant stresses")
    if sheet["sigma_0"] < 0:
        _name_by_sense(sheet)
    sides = (("sigma_max", "", stretched, section.stretched), ("sigma_min", "-", compressed, section.compressed))
    for name, sign, bending, in_full in sides:
        formula = bar_stresses.summed([direct, bending and sign + bending])
        # Where the two nearly cancel, their rounded values would not give four figures.
        if 0 < abs(sheet.compute(formula).number) < abs(sheet["sigma_0"]) / 4:
            formula = bar_stresses.summed([section.direct, sign + in_full])
        sheet.let(f"{name} = {formula}")


def _name_by_sense(sheet: Sheet) -> None:
    """Under a compressive load the algebraic minimum is the larger stress, which "minimum" would hide."""
    for name, side in (("sigma_max", "far"), ("sigma_min", "near")):
        sheet.describe(name, f"Stress on the {side} side")
        sheet.write_as(name, f"sigma_{side}")


def check(sheet: Sheet) -> None:
    limit = compression_limit(sheet)
    with sheet.section("Check"):
        if sheet["sigma_max"] > 0 and "sigma_t" in sheet:
            sheet.check("sigma_max <= sigma_t")
        if sheet["sigma_min"] < 0 and limit in sheet:
            if limit == "sigma_t":
                sheet.note("The permissible stress in compression is taken to be that in tension.")
            sheet.check(f"abs(sigma_min) <= {limit}")


def factor_of_safety(sheet: Sheet) -> None:
    if "fos" in sheet or "sigma_t" in sheet or "sigma_c" in sheet:
        return
    with sheet.section("Factor of safety"):
        materials.look_up_if_tabled(sheet)
        tensile = materials.strength_against(sheet, "sigma_t")
        compressive = materials.strength_against(sheet, "sigma_c") or tensile
        ratios = {}
        if tensile and sheet["sigma_max"] > 0:
            ratios["tension"] = f"{tensile}/sigma_max"
        if compressive and sheet["sigma_min"] < 0:
            ratios["compression"] = f"{compressive}/abs(sigma_min)"
        if ratios and (tensile or sheet["sigma_max"] <= 0):
            materials.lowest_factor(sheet, ratios)
