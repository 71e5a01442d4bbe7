"""The cotter of a socket and spigot joint: its safe stresses, width and length."""

from __future__ import annotations

from workings.authoring.plugin import STRESS, Input, Number, Range, Sheet

from ..shared import enlarging, materials, sizing
from ..shared.enlarging import Stress

INPUTS: tuple[Input, ...] = (
    Number("fos_cotter", "Factor of safety of cotter", valid=Range(1), symbol="FoS_cotter"),
    Number("sigma_b_cotter", "Cotter's safe bending stress", STRESS, help="From `fos_cotter`, or else `sigma_b`."),
    Number("tau_cotter", "Cotter's safe shear stress", STRESS, help="From `fos_cotter`, or else `tau`."),
)
RESULTS = {
    "b_shear": "Cotter width for shear",
    "b_bending": "Cotter width for bending",
    "M": "Bending moment on the cotter",
    "tau_actual": "Shear in the cotter",
    "sigma_bending": "Bending stress in the cotter",
}
_BENDING = Stress("sigma_bending", "6*M/(t*b^2)", "sigma_b_cotter")


def permissible_stresses(sheet: Sheet) -> None:
    """From the rods' strengths and the cotter's own factor of safety, as far as those are known."""
    if "fos_cotter" not in sheet or ("sigma_b_cotter" in sheet and "tau_cotter" in sheet):
        return
    sheet.heading("Safe stresses of the cotter")
    materials.look_up_material(sheet)
    formulas = {"sigma_b_cotter": ("S_ut", "S_ut"), "tau_cotter": ("S_su", "S_su")}
    if "S_yt" in sheet:
        formulas = {"sigma_b_cotter": ("S_yt", "S_yt"), "tau_cotter": ("S_yt", "shear_ratio*S_yt")}
    for name, (needed, strength) in formulas.items():
        if name not in sheet and needed in sheet:
            sheet.let(f"{name} = {strength}/fos_cotter")
    if "sigma_b_cotter" not in sheet or "tau_cotter" not in sheet:
        sheet.note("Where no strength is known for `fos_cotter` to divide, the rods' own safe stress is used.")


def width(sheet: Sheet, *, for_bending: bool) -> None:
    sheet.heading("Width of the cotter in shear")
    sheet.note("The cotter is in double shear, at the two sides of the spigot.")
    if "b" not in sheet and "tau_cotter" not in sheet:
        sheet.require("tau")
    _own(sheet, "tau_cotter", "tau")
    shear = Stress("tau_actual", "P/(2*b*t)", "tau_cotter", "P/(2*t*tau_cotter)")
    sized_for_bending = for_bending and "b" not in sheet.givens
    if sized_for_bending:
        shear.find(sheet, "b_shear")
    else:
        enlarging.by_strength(sheet, "b", shear)
        if "tau_cotter" in sheet:
            sheet.keep("b_shear", sheet.compute(shear.needed))
    sheet.heading("Width of the cotter in bending" if sized_for_bending else "Bending of the cotter")
    sheet.note(
        "The cotter is a beam of section modulus `t*b^2/6`. "
        "Its load is uniform in the spigot, and triangular in the socket collar."
    )
    sheet.let("M = P/2*(d_2/4 + (d_4 - d_2)/6)")
    _own(sheet, "sigma_b_cotter", "sigma_b" if "sigma_b" in sheet else "sigma_t")
    if sized_for_bending:
        sheet.let("b_bending = sqrt(6*M/(t*sigma_b_cotter))")
        sheet.govern("b", "max", {"b_shear": "shear", "b_bending": "bending"})
        sizing.say(sheet, "b")
        sheet.keep(_BENDING.name, sheet.compute(_BENDING.formula))
    else:
        remark = "The method assumes a tight cotter, which cannot bend. A loose one must be wider."
        _BENDING.check(sheet, caution=None if for_bending else remark)


def _own(sheet: Sheet, name: str, of_rods: str) -> None:
    if name not in sheet and of_rods in sheet:
        sheet.let(f"{name} = {of_rods}")


def length(sheet: Sheet) -> None:
    sheet.heading("Length of the cotter")
    enlarging.proportion(sheet, "l = 4*d")
    sheet.note("The cotter has a taper of 1 in 32 on one edge, and `b` is its width at the middle.")
    if sheet["l"] <= sheet["d_4"]:
        sheet.note("**Caution:** this usual length does not stand clear of the socket collar. Cut the cotter longer.")
