"""The Lewis equation: the weaker member, the size of the pair, its beam strength and its load."""

from __future__ import annotations

from workings.authoring.plugin import (
    LENGTH,
    STRESS,
    Choice,
    Input,
    Number,
    Quantity,
    Range,
    Row,
    Sheet,
    SpecError,
    number_in,
    table,
)

from ..shared import drive, sizing
from . import _form_factor_chart
from ._pair import Pair, formative_teeth

_CUTS = {
    "ordinary": "ordinary cut",
    "careful": "carefully cut",
    "accurate": "accurately cut",
    "fine": "finely cut",
    "precision": "precision cut",
    "high-speed": "precision cut for high speed",
}
_STATIC_STRESS = 140
INPUTS: tuple[Input, ...] = (
    Number("sigma_p", "Static stress of pinion", STRESS, help="Permissible. By default `S_ut/3`, or else 140 MPa."),
    Number("sigma_g", "Static stress of gear", STRESS, help="By default, that of the pinion."),
    Number("S_ut", "Ultimate tensile strength", STRESS),
    Number("fos", "Factor of safety", valid=Range(1), symbol="FoS", help="By default 1, or 1.5 under `bhandari`."),
    Number("b", "Face width", LENGTH, inherited=False),
    Number("b_over_m", "Face width in modules", fixed=True, help="By default 10; for bevel gears `b` is `L/3`."),
    Number("Y", "Form factor", valid=Range(0.05, 1), help="Lewis's, π times `y`, in place of the formula or table."),
    Choice("cut", "Finish of teeth", _CUTS, help="It chooses the formula for `C_v`."),
    Number("C_v", "Velocity factor", valid=Range(0, 1, low_allowed=False)),
    sizing.ROUND_TO,
)
RESULTS = {
    "Y_p": "Form factor of pinion",
    "Y_g": "Form factor of gear",
    "F_p": "Strength factor of pinion",
    "F_g": "Strength factor of gear",
    "F": "Strength factor",
    "weaker": "Weaker member",
    "d_g": "Gear pitch diameter",
    "x_actual": "Actual centre distance",
    "L": "Cone distance",
    "m_n": "Normal module",
    "b_min": "Minimum face width",
    "v": "Pitch-line velocity",
    "P_t": "Tangential force",
    "P_eff": "Effective load",
    "S_b": "Beam strength",
    "S": "Governing strength",
    "fos_bending": "Factor of safety in bending",
}
SYMBOLS = {"fos_bending": "FoS_b", "x_actual": "$x'$"}


def static_stresses(pair: Pair) -> None:
    sheet = pair.sheet
    if "fos" not in sheet and pair.is_bhandari:
        sheet.assume("fos", Quantity(1.5))
    sheet.keep("fos", Quantity(1))
    if "sigma_p" not in sheet and "S_ut" in sheet:
        sheet.heading("Permissible bending stress")
        sheet.let("sigma_p = S_ut/3")
    elif "sigma_p" not in sheet:
        sheet.assume("sigma_p", Quantity(_STATIC_STRESS, STRESS), "for steel")
    sheet.keep("sigma_g", sheet.quantity("sigma_p"))


def may_gear_be_weaker(pair: Pair) -> bool:
    """The gear has more teeth, and so the greater form factor."""
    return pair.sheet["sigma_g"] < pair.sheet["sigma_p"]


def pinion_is_weaker(sheet: Sheet) -> None:
    if sheet["sigma_g"] == sheet["sigma_p"]:
        sheet.note("Both are of the same material, so the pinion is the weaker.")
    else:
        sheet.note("The pinion has the lower static stress and the fewer teeth, so it is the weaker.")


def weaker_member(pair: Pair) -> None:
    """Find `weaker` and its form factor `Y`."""
    sheet = pair.sheet
    formative_teeth(pair)
    sheet.heading("Weaker member and form factor")
    if not may_gear_be_weaker(pair):
        pinion_is_weaker(sheet)
        sheet.keep("weaker", "pinion")
        if "Y" not in sheet:
            _form_factors(pair, {"Y": "p"})
    elif "Y" in sheet:
        sheet.note("The gear has the lower static stress, and `Y` is taken as its form factor.")
        sheet.keep("weaker", "gear")
    else:
        if "z_g" not in sheet:
            raise SpecError("the gear may be the weaker, so its teeth are needed. Give `ratio`.", about="sigma_g")
        _form_factors(pair, {"Y_p": "p", "Y_g": "g"})
        sheet.let("F_p = sigma_p*Y_p")
        sheet.let("F_g = sigma_g*Y_g")
        sheet.govern("F", "min", {"F_p": "pinion", "F_g": "gear"}, outcome="weaker")
        sheet.note(f"The {sheet.choice('weaker')} is the weaker, and the design is based on it.")
        sheet.let("Y = Y_p" if sheet.choice("weaker") == "pinion" else "Y = Y_g")


def _form_factors(pair: Pair, members: dict[str, str]) -> None:
    sheet = pair.sheet
    if not pair.is_bhandari:
        rule = f"y = {pair.constant('y0')} - {pair.constant('y1')}/z"
        sheet.note(f"`Y = pi*y`, and for these teeth `{rule}`.", table=table("tooth-systems"))
        for name, member in members.items():
            sheet.let(f"{name} = {form_factor_formula(pair, pair.teeth(member))}")
        _form_factor_chart.by_formula(pair, members)
        return
    for name, member in members.items():
        tabled_form_factor(sheet, name, pair.teeth(member))
    _form_factor_chart.by_table(pair, members)


def form_factor_formula(pair: Pair, teeth: str) -> str:
    return f"pi*({pair.constant('y0')} - {pair.constant('y1')}/{teeth})"


def tabled_form_factor(sheet: Sheet, name: str, teeth: str) -> None:
    factors = table("lewis-y")
    (fewest, _), *_, (most, last) = factors.sizes("z")
    if sheet[teeth] < fewest:
        message = f"the table of form factors starts at {fewest:g} teeth. Give the pinion more, or give `Y`."
        raise SpecError(message, about="z_p")
    if sheet[teeth] > most:
        sheet.look_up(factors, last, {name: "Y"}, f"for {most:g} teeth or more")
    else:
        sheet.interpolate(factors, {"z": teeth}, {name: "Y"})


def weaker_stress(sheet: Sheet) -> str:
    return "sigma_p" if sheet.choice("weaker") == "pinion" else "sigma_g"


def cut_row(pair: Pair) -> Row:
    sheet = pair.sheet
    if "cut" not in sheet:
        usual = "ordinary" if pair.kind == "spur" else "precision" if pair.has_normal_module else "accurate"
        sheet.assume("cut", usual)
    return table("velocity-factors").row_for("cut", sheet.choice("cut"))


def velocity_factor(pair: Pair, velocity: str) -> tuple[str, str]:
    """The numerator and denominator of `C_v`."""
    row = cut_row(pair)
    k, power = number_in(row, "k"), number_in(row, "power")
    term = {1: velocity, 0.5: f"sqrt({velocity})"}.get(power, f"({velocity})^{power:g}")
    return f"{k:g}", f"({k:g} + {term})"


def face_in_modules(sheet: Sheet) -> str:
    return f"{sheet['b_over_m']:g}" if "b_over_m" in sheet else "10"


def dimensions(pair: Pair) -> None:
    sheet = pair.sheet
    sheet.heading("Dimensions")
    sheet.let(f"d_p = {pair.diameter('z_p')}")
    if "z_g" in sheet:
        sheet.let(f"d_g = {pair.diameter('z_g')}")
        if pair.is_bevel:
            sheet.let("L = sqrt(d_p^2 + d_g^2)/2")
        else:
            found, same = ("x_actual", "x") if "x" in sheet else ("x", "x_actual")
            sheet.let(f"{found} = (d_p + d_g)/2")
            sheet.keep(same, sheet.quantity(found))
    if pair.is_helical:
        _overlapping_face(pair)
    else:
        _face(pair)
    if pair.is_bevel and sheet["b"] >= sheet["L"]:
        message = f"the face would reach the apex, since the cone distance is {sheet.quantity('L')}. Make it narrower."
        raise SpecError(message, about="b" if "b" in sheet.givens else "b_over_m")


def _face(pair: Pair, at_least: float | None = None) -> None:
    sheet = pair.sheet
    if "b" in sheet.givens:
        return
    if not pair.is_bevel or "b_over_m" in sheet:
        sheet.let(f"b = {face_in_modules(sheet)}*m")
    else:
        sheet.let("b = min(L/3, 10*m)" if pair.is_bhandari else "b = L/3")
    is_widened = at_least is not None and at_least > sheet["b"]
    sizing.say(sheet, "b", at_least=at_least, why="so that the teeth overlap" if is_widened else None)


def _overlapping_face(pair: Pair) -> None:
    sheet = pair.sheet
    if pair.has_normal_module:
        sheet.keep("m_n", sheet.quantity("m"))
    else:
        sheet.let("m_n = m*cos(psi)")
    sheet.let(f"b_min = pi*{'m' if pair.has_normal_module else 'm_n'}/sin(psi)")
    _face(pair, sheet["b_min"] if sheet.conventions.revise and not sheet.is_fixed("b") else None)
    sheet.check(
        "b >= b_min",
        verdict=("the teeth overlap", "the teeth do not overlap"),
        caution=True,
        if_not="Widen the face, or increase the helix angle.",
    )


def velocity(pair: Pair) -> None:
    sheet = pair.sheet
    if "speed" not in sheet:
        return
    with sheet.section("Pitch-line velocity" if "C_v" in sheet else "Velocity factor"):
        sheet.let("v = pi*d_p*speed/60", "m/s")
        if "C_v" not in sheet:
            formula, factors = "/".join(velocity_factor(pair, "v")), table("velocity-factors")
            sheet.note(f"From {factors.citation or 'the table'}, for this finish of teeth,", table=factors)
            sheet.let(f"C_v = {formula}", "", empirical={"v": "m/s"})
            top = cut_row(pair)["v_top"]
            if isinstance(top, float) and sheet.holds_exactly(f"v > {top:g} m/s"):
                sheet.note(f"This finish is usual only up to {top:g} m/s, so a finer one is advisable.")


def bevel_factor(pair: Pair) -> str:
    return "*(1 - b/L)" if pair.is_bevel else ""


def beam_strength(pair: Pair) -> None:
    pair.sheet.heading("Beam strength")
    pair.sheet.let(f"S_b = {weaker_stress(pair.sheet)}*b*m*Y{bevel_factor(pair)}")


def load_from_torque(sheet: Sheet) -> None:
    sheet.heading("Check in bending" if "C_v" in sheet else "Tangential force")
    sheet.let("P_t = 2*T/d_p")
    if "C_v" in sheet:
        sheet.let("P_eff = P_t/C_v")
        sheet.let("fos_bending = S_b/P_eff")
        sheet.check("fos_bending >= fos")


def torque_from_strength(pair: Pair) -> None:
    sheet, strength = pair.sheet, "S_b"
    sheet.heading("Permissible load and torque")
    if pair.is_bhandari and "S_w" in sheet:
        sheet.govern("S", "min", {"S_b": "bending", "S_w": "wear"})
        strength = "S"
    sheet.let(f"P_eff = {strength}/fos" if sheet.differs("fos", 1) else f"P_eff = {strength}")
    sheet.let("P_t = C_v*P_eff")
    sheet.let("T = P_t*d_p/2")
    drive.power_transmitted(sheet)
    with sheet.unless_asked():
        sheet.heading("Check in bending")
        sheet.let("fos_bending = S_b/P_eff")
        sheet.check("fos_bending >= fos")
