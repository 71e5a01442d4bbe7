"""The cotter of a socket and spigot joint: its permissible stresses, width and length."""

from __future__ import annotations

from workings.authoring.plugin import STRESS, Formula, Input, Number, Range, Sheet

from ..shared import enlarging, materials, sizing
from ..shared.enlarging import Stress

INPUTS: tuple[Input, ...] = (
    Number("fos_cotter", "Factor of safety of cotter", valid=Range(1), symbol="FoS_cotter"),
    Number(
        "sigma_b_cotter", "Permissible bending stress of cotter", STRESS, help="From `fos_cotter`, or else `sigma_b`."
    ),
    Number("tau_cotter", "Permissible shear stress of cotter", STRESS, help="From `fos_cotter`, or else `tau`."),
)
RESULTS = {
    "b_shear": "Cotter width for shear",
    "b_bending": "Cotter width for bending",
    "M": "Bending moment on the cotter",
    "tau_actual": "Induced shear stress in cotter",
    "sigma_bending": "Bending stress in the cotter",
}
SYMBOLS = {"tau_actual": "tau_induced"}
_MOMENT = "M = P/2*(d_2/4 + (d_4 - d_2)/6)"
FORMULAS = (
    Formula("Double shear of the cotter", "P = 2*b*t*tau"),
    Formula("Bending of the cotter", f"{_MOMENT}; sigma_b = 6*M/(t*b^2)"),
)


def permissible_stresses(sheet: Sheet) -> None:
    """From the rods' strengths and the cotter's own factor of safety, as far as those are known."""
    if "fos_cotter" not in sheet or ("sigma_b_cotter" in sheet and "tau_cotter" in sheet):
        return
    sheet.heading("Permissible stresses of the cotter")
    materials.look_up_material(sheet)
    formulas = {"sigma_b_cotter": ("S_ut", "S_ut"), "tau_cotter": ("S_su", "S_su")}
    if "S_yt" in sheet:
        formulas = {"sigma_b_cotter": ("S_yt", "S_yt"), "tau_cotter": ("S_yt", "shear_ratio*S_yt")}
    for name, (needed, strength) in formulas.items():
        if name not in sheet and needed in sheet:
            sheet.let(f"{name} = {strength}/fos_cotter")
    if "sigma_b_cotter" not in sheet or "tau_cotter" not in sheet:
        sheet.note("Where the cotter's strength is not known, take the permissible stress of the rods.")


def width(sheet: Sheet, *, for_bending: bool) -> None:
    sheet.heading("Width of the cotter")
    if "b" not in sheet and "tau_cotter" not in sheet:
        sheet.require("tau")
    tau = _limit(sheet, "tau_cotter", "tau")
    if for_bending and "b" not in sheet.givens:
        sheet.note("The cotter is in double shear, and bends as a beam of section modulus `t*b^2/6`.")
        sheet.let(f"b_shear = P/(2*t*{tau})")
        bending = _bending(sheet)
        sheet.let(f"b_bending = sqrt(6*M/(t*{bending.limit}))")
        sheet.govern("b", "max", {"b_shear": "shear", "b_bending": "bending"})
        sizing.say(sheet, "b")
        sheet.keep(bending.name, sheet.compute(bending.formula))
        return
    sheet.note("The cotter is in double shear.")
    enlarging.by_strength(sheet, "b", Stress("tau_actual", "P/(2*b*t)", tau, f"P = 2*b*t*{tau}"))
    if tau in sheet:
        sheet.keep("b_shear", sheet.compute(f"P/(2*t*{tau})"))
    sheet.heading("Bending of the cotter")
    sheet.note("A loose cotter bends as a beam of section modulus `t*b^2/6`.")
    _bending(sheet).check(sheet, caution=None if for_bending else "The cotter must be a tight fit, or be made wider.")


def _bending(sheet: Sheet) -> Stress:
    sheet.let(_MOMENT)
    limit = _limit(sheet, "sigma_b_cotter", "sigma_b" if "sigma_b" in sheet else "sigma_t")
    return Stress("sigma_bending", "6*M/(t*b^2)", limit)


def _limit(sheet: Sheet, own: str, of_rods: str) -> str:
    """The name of the cotter's permissible stress. One that is just the rods' goes by theirs on the page."""
    if own in sheet or of_rods not in sheet:
        return own
    with sheet.unless_asked():
        sheet.let(f"{own} = {of_rods}")
    return own if sheet.is_fixed(own) else of_rods


def length(sheet: Sheet) -> None:
    with sheet.section("Length of the cotter"):
        enlarging.proportion(sheet, "l = 4*d")
        if sheet["l"] > sheet["d_4"]:
            return
        is_revised = sheet.conventions.revise and not sheet.is_fixed("l")
        advice = None if is_revised else "Make the cotter longer, to project beyond the collar."
        sheet.check("l > d_4", caution=not is_revised, verdict=("long enough", "too short"), if_not=advice)
        if is_revised:
            sheet.note("Let the cotter project `d/2` beyond the socket collar at each end.")
            sheet.let("l = d_4 + d", again=True)
            sizing.say(sheet, "l")
