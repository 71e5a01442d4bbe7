"""Buckingham's dynamic load, and the wear and endurance strengths that must exceed it."""

from __future__ import annotations

from workings.authoring.plugin import (
    LENGTH,
    STIFFNESS,
    STRESS,
    Input,
    Number,
    Range,
    Sheet,
    table,
)

from ._lewis import bevel_factor
from ._pair import Pair

# About the hardest that case-hardened teeth can be made.
_HARDEST = 650
INPUTS: tuple[Input, ...] = (
    Number("e", "Tooth error", LENGTH, inherited=False, help="Under `khurmi`, by default the maximum for the speed."),
    Number("C", "Deformation factor", STIFFNESS, inherited=False, help="In place of `e`."),
    Number("E_p", "Young's modulus of pinion", STRESS, 200_000),
    Number("E_g", "Young's modulus of gear", STRESS, help="By default, that of the pinion."),
    Number("BHN", "Surface hardness", valid=Range(50, 800), help="Brinell. Without it, the hardness needed is found."),
    Number("sigma_es", "Surface endurance limit", STRESS, help="Under `khurmi`, in place of `BHN`."),
    Number("K", "Load-stress factor", STRESS, inherited=False, help="In place of `BHN`."),
    Number("Q", "Ratio factor", inherited=False),
    Number("sigma_e", "Flexural endurance limit", STRESS),
)
RESULTS = {
    "P_c": "Load that deforms the teeth",
    "P_d": "Dynamic load",
    "phi_n": "Normal pressure angle",
    "S_w": "Wear strength",
    "fos_wear": "Factor of safety in wear",
    "K_needed": "Required load-stress factor",
    "sigma_es_needed": "Required surface endurance limit",
    "BHN_needed": "Required hardness",
    "S_en": "Endurance strength",
}
SYMBOLS = {"fos_wear": "FoS_w", "K_needed": "K_req", "sigma_es_needed": "sigma_es_req", "BHN_needed": "BHN_req"}


def _flexibility(sheet: Sheet) -> str:
    pinion = sheet.quantity("E_p")
    if "E_g" not in sheet:
        sheet.assume("E_g", pinion)
    return "(1/E_p + 1/E_g)"


def dynamic_load(pair: Pair) -> str | None:
    """Return the name of the load that the teeth must stand in service, if the data give one."""
    sheet = pair.sheet
    if pair.is_bhandari and "e" not in sheet and "C" not in sheet:
        return "P_eff" if "P_eff" in sheet else None
    if "v" not in sheet:
        return None
    sheet.heading("Dynamic load")
    if "C" not in sheet:
        if "e" not in sheet:
            _tooth_error(sheet)
        sheet.note(f"For these teeth, the constant in `C` is {pair.constant('k')}.", table=table("tooth-systems"))
        sheet.let(f"C = {pair.constant('k')}*e/{_flexibility(sheet)}", "N/mm")
    deforming, helix = "b*C + P_t", ""
    if pair.is_helical:
        # Written out twice with its numbers, this term would not fit on a line.
        sheet.let("P_c = b*C*cos(psi)^2 + P_t")
        deforming, helix = "P_c", "*cos(psi)"
    sheet.note("By Buckingham's equation,")
    formula = f"P_d = P_t + 21*v*({deforming}){helix}/(21*v + sqrt({deforming}))"
    sheet.let(formula, "N", empirical={"v": "m/s"})
    return "P_d"


def _tooth_error(sheet: Sheet) -> None:
    errors = table("tooth-errors")
    (slowest, first), *_, (fastest, last) = errors.sizes("v")
    speed = sheet.quantity("v").to(errors.columns["v"]).number
    if speed < slowest:
        sheet.look_up(errors, first, {"e": "e"}, "for the lowest velocity")
    elif speed > fastest:
        sheet.look_up(errors, last, {"e": "e"}, "for the highest velocity")
    else:
        sheet.interpolate(errors, {"v": "v"}, {"e": "e"})


def knows_hardness(pair: Pair) -> bool:
    sheet = pair.sheet
    return "BHN" in sheet or "K" in sheet or ("sigma_es" in sheet and not pair.is_bhandari)


def can_wear_be_found(pair: Pair) -> bool:
    return "z_g" in pair.sheet or "Q" in pair.sheet


def _ratio_factor(pair: Pair) -> None:
    if "Q" not in pair.sheet:
        pinion, gear = ("z_e_p", "z_e_g") if pair.is_bevel else ("z_p", "z_g")
        pair.sheet.let(f"Q = 2*{gear}/({gear} + {pinion})")


def _contact_angle(pair: Pair) -> str:
    """The pressure angle in the normal plane."""
    if not pair.is_helical:
        return "phi"
    if "phi_n" not in pair.sheet:
        pair.sheet.let("phi_n = atan(tan(phi)*cos(psi))", "deg")
    return "phi_n"


def _wear_terms(pair: Pair) -> tuple[str, str]:
    """What multiplies `K` in the wear strength, and what divides it."""
    if pair.is_bevel:
        return "0.75*d_p*b*Q" if pair.is_bhandari else "d_p*b*Q", "cos(gamma)"
    return "d_p*b*Q", "cos(psi)^2" if pair.is_helical else ""


def wear_strength(pair: Pair) -> None:
    sheet = pair.sheet
    sheet.heading("Wear strength")
    _ratio_factor(pair)
    if "K" not in sheet and pair.is_bhandari:
        sheet.let("K = 0.16*(BHN/100)^2", "N/mm^2", empirical={})
    elif "K" not in sheet:
        if "sigma_es" not in sheet:
            sheet.let("sigma_es = 2.8*BHN - 70", "N/mm^2", empirical={})
        sheet.let(f"K = sigma_es^2*sin({_contact_angle(pair)})*{_flexibility(sheet)}/1.4")
    above, below = _wear_terms(pair)
    sheet.let(f"S_w = {above}*K/{below}" if below else f"S_w = {above}*K")


def check_wear(sheet: Sheet, load: str) -> None:
    sheet.let(f"fos_wear = S_w/{load}")
    sheet.check("fos_wear >= fos", if_not="The teeth need a harder surface, or a larger module.")


def hardness_needed(pair: Pair, load: str) -> None:
    sheet = pair.sheet
    sheet.heading("Hardness required against wear")
    _ratio_factor(pair)
    above, below = _wear_terms(pair)
    strength = f"{above}*K/{below}" if below else f"{above}*K"
    sheet.note(f"The wear strength, `S_w = {strength}`, must be at least `{pair.with_fos(load)}`.")
    sheet.let(f"K_needed = {'*'.join(filter(None, (pair.with_fos(load), below)))}/({above})", "N/mm^2")
    if pair.is_bhandari:
        sheet.note("For steel, `K = 0.16*(BHN/100)^2`.")
        sheet.let("BHN_needed = 100*sqrt(K_needed/0.16)", "", empirical={"K_needed": "N/mm^2"})
    else:
        sheet.let(f"sigma_es_needed = sqrt(1.4*K_needed/(sin({_contact_angle(pair)})*{_flexibility(sheet)}))", "N/mm^2")
        sheet.note("For steel, `sigma_es = 2.8*BHN - 70`.")
        sheet.let("BHN_needed = (sigma_es_needed + 70)/2.8", "", empirical={"sigma_es_needed": "N/mm^2"})
    if sheet["BHN_needed"] > _HARDEST:
        sheet.check(
            f"BHN_needed <= {_HARDEST}",
            verdict=("within reach", "beyond case-hardened steel"),
            caution=True,
            if_not="Cut the teeth more accurately, or use a larger pinion.",
        )


def check_endurance(pair: Pair, load: str | None) -> None:
    sheet = pair.sheet
    sheet.heading("Endurance strength")
    sheet.let(f"S_en = sigma_e*b*m*Y{bevel_factor(pair)}")
    if load:
        sheet.check(f"S_en >= {load}", if_not="The teeth must be cut more accurately, or be larger.")
