"""The module that the Lewis equation needs, with all that varies with it written in its terms."""

from __future__ import annotations

import math
from itertools import pairwise

from workings.authoring.plugin import LENGTH, Quantity, Sheet, SpecError, number_in, rounded, table

from . import _lewis
from ._pair import Pair

RESULTS = {
    "v_1": "Velocity for a module of 1 mm",
    "L_1": "Cone distance in modules",
    "b_1": "Face width in modules",
    "v_trial": "Approximate velocity",
    "C_v_trial": "Approximate velocity factor",
    "P_trial": "Approximate effective load",
    "L_trial": "Approximate cone distance",
    "z_trial": "Teeth, by trial",
    "Y_trial": "Form factor, by trial",
    "m_p": "Module for the pinion",
    "m_g": "Module for the gear",
}
SYMBOLS = {"v_trial": "$v'$", "C_v_trial": "$C'_v$", "P_trial": r"$P'_{\mathrm{eff}}$", "L_trial": "$L'$"}
_UNITS = {"T": "N*mm", "v_1": "m/s"}
_STEP = 1.08


def calculated_module(pair: Pair) -> None:
    """Find `m`, before it is rounded."""
    sheet = pair.sheet
    if "z_p" in sheet and "d_trial" in sheet:
        sheet.heading("Module")
        sheet.let("m = d_trial*cos(psi)/z_p" if pair.has_normal_module else "m = d_trial/z_p")
        return
    if "T" not in sheet:
        raise SpecError(
            "the torque and `m` are both missing. Give `power` and `speed` to find `m`, or `m` to rate the pair."
        )
    if "C_v" not in sheet and "speed" not in sheet:
        raise SpecError("the velocity factor needs the speed. Give `speed`, or else `C_v`.", about="speed")
    if "z_p" in sheet:
        _with_teeth_known(pair)
    else:
        _with_diameter_known(pair)


def _with_teeth_known(pair: Pair) -> None:
    sheet = pair.sheet
    sheet.heading("Module")
    diameter = pair.diameter("z_p")
    load = "2*T*cos(psi)/(m*z_p)" if pair.has_normal_module else "2*T/(m*z_p)"
    terms = [f"`d_p = {diameter}`"]
    if "C_v" in sheet:
        effective = f"({load})/C_v"
    else:
        above, below = _lewis.velocity_factor(pair, "v_1*m")
        effective = f"({load})*({below}/{above})"
        per_module = "(60000*cos(psi))" if pair.has_normal_module else "60000"
        sheet.note("With `m` in mm, the pitch-line velocity is `v = v_1*m`.")
        sheet.let(f"v_1 = pi*z_p*speed/{per_module}", "m/s", empirical={"speed": "rpm"})
        terms.append("`C_v = " + "/".join(_lewis.velocity_factor(pair, "v")) + "`")
    face, taper, least = _face_with_teeth_known(pair)
    if "b" not in sheet:
        terms.append(f"`b = {face}`")
    sheet.note(f"Put {', '.join(terms)} and `P_t = 2*T/d_p` in the Lewis equation, `S_b = {pair.with_fos('P_t/C_v')}`.")
    equation = f"{_beam(_lewis.weaker_stress(sheet), face, 'Y')}{taper} = {pair.with_fos(effective)}"
    units = {name: unit for name, unit in _UNITS.items() if name in sheet}
    sheet.solve(equation, "m", "mm", between=(least, 1e4), empirical=units)


def _beam(stress: str, face: str, factor: str) -> str:
    """The beam strength, with a face that is so many modules wide gathered into `m^2`."""
    if face.endswith("*m"):
        return f"{face.removesuffix('*m')}*{stress}*m^2*{factor}"
    return f"{stress}*{face}*m*{factor}"


def _face_with_teeth_known(pair: Pair) -> tuple[str, str, float]:
    """The face width and the bevel factor in terms of `m`, and the module below which there would be no tooth."""
    sheet = pair.sheet
    face = "b" if "b" in sheet else f"{_lewis.face_in_modules(sheet)}*m"
    if not pair.is_bevel:
        return face, "", 0
    sheet.note("The cone distance is `L = L_1*m`.")
    distance = sheet.let("L_1 = sqrt(z_p^2 + z_g^2)/2")
    if "b" in sheet:
        return face, "*(1 - b/(L_1*m))", sheet["b"] / distance
    if "b_over_m" not in sheet:
        limit = ", but at most `10*m`" if pair.is_bhandari else ""
        sheet.note(f"The face width is a third of the cone distance{limit}.")
        sheet.let("b_1 = min(L_1/3, 10)" if pair.is_bhandari else "b_1 = L_1/3")
        return "b_1*m", "*(1 - b_1/L_1)", 0
    if sheet["b_over_m"] >= distance:
        message = f"the face would reach the apex, since the cone distance is {distance:g} modules. Make it narrower."
        raise SpecError(message, about="b_over_m")
    return face, f"*(1 - {_lewis.face_in_modules(sheet)}/L_1)", 0


def _with_diameter_known(pair: Pair) -> None:
    sheet = pair.sheet
    sheet.heading("Load at this diameter")
    factor = "C_v"
    if "C_v" not in sheet:
        factor = "C_v_trial"
        sheet.let("v_trial = pi*d_trial*speed/60", "m/s")
        sheet.let("C_v_trial = " + "/".join(_lewis.velocity_factor(pair, "v_trial")), "", empirical={"v_trial": "m/s"})
    sheet.let(f"P_trial = 2*T/(d_trial*{factor})")
    sheet.heading("Module")
    if pair.is_bevel:
        if "ratio" not in sheet:
            raise SpecError("the cones need the speed ratio. Give `ratio` or `speed_2`.")
        sheet.let("gamma = atan(1/ratio)", "deg")
        sheet.let("L_trial = d_trial/(2*sin(gamma))")
    teeth = "d_trial*cos(psi)/m" if pair.has_normal_module else "d_trial/m"
    if "b" not in sheet and not pair.is_bevel:
        sheet.note(f"Take `b = {_lewis.face_in_modules(sheet)}*m`.")
    sheet.note(f"The form factor varies with the module, since `z_p = {teeth}`.")
    if not _lewis.may_gear_be_weaker(pair):
        _least_root(pair, "p", "m", _root(pair, "p"))
        return
    if "ratio" not in sheet:
        raise SpecError("the gear may be the weaker, so its teeth are needed. Give `ratio`.", about="sigma_g")
    roots = {member: _root(pair, member) for member in "pg"}
    if pair.is_bhandari or "Y" in sheet:
        member = max(roots, key=lambda one: roots[one])
        sheet.note(f"By trial, the {'pinion' if member == 'p' else 'gear'} needs the larger module.")
        _least_root(pair, member, "m", roots[member])
        return
    for member, root in roots.items():
        _least_root(pair, member, f"m_{member}", root)
    sheet.govern("m", "max", {"m_p": "pinion", "m_g": "gear"})


def _formative(pair: Pair, member: str) -> str:
    """In terms of the module."""
    diameter = "d_trial" if member == "p" else "ratio*d_trial"
    if pair.is_helical:
        return f"{diameter}/(m*cos(psi)^{2 if pair.has_normal_module else 3})"
    if pair.is_bevel:
        return f"{diameter}/(m*{'cos' if member == 'p' else 'sin'}(gamma))"
    return f"{diameter}/m"


def _form_factor(pair: Pair, member: str) -> str:
    below, _, above = _formative(pair, member).partition("/")
    return f"pi*({pair.constant('y0')} - {pair.constant('y1')}*{above}/({below}))"


def _strength(pair: Pair, member: str, factor: str, module: float) -> str:
    """The beam strength in terms of `m`, for modules near this one."""
    sheet = pair.sheet
    face = "b" if "b" in sheet else f"{_lewis.face_in_modules(sheet)}*m"
    if not pair.is_bevel:
        return _beam(f"sigma_{member}", face, factor)
    is_proportioned = "b" not in sheet and "b_over_m" not in sheet
    if is_proportioned and not (pair.is_bhandari and 10 * module < sheet["L_trial"] / 3):
        return _beam(f"sigma_{member}", "(L_trial/3)", factor) + "*(1 - 1/3)"
    return _beam(f"sigma_{member}", face, factor) + f"*(1 - {face}/L_trial)"


def _excess(pair: Pair, member: str, module: float) -> float:
    """By how much the beam strength exceeds what is needed."""
    sheet, m = pair.sheet, Quantity(module, LENGTH)
    with sheet.figures(9):
        if "Y" in sheet:
            factor = sheet["Y"]
        elif pair.is_bhandari:
            factor = _between_rows(sheet.compute(_formative(pair, member), m=m).number)
        else:
            factor = sheet.compute(_form_factor(pair, member), m=m).number
        strength = sheet.compute(_strength(pair, member, "Y", module), m=m, Y=Quantity(factor)).number
    return strength - sheet["fos"] * sheet["P_trial"]


def _between_rows(teeth: float) -> float:
    """Below the table there is no tooth to speak of."""
    rows = [(count, number_in(row, "Y")) for count, row in table("lewis-y").sizes("z")]
    for (low, low_factor), (high, high_factor) in pairwise(rows):
        if low <= teeth <= high:
            return low_factor + (teeth - low) / (high - low) * (high_factor - low_factor)
    return rows[-1][1] if teeth > rows[-1][0] else 0


def _root(pair: Pair, member: str) -> float:
    """The least module that is strong enough. A far coarser one is weak again, for want of teeth."""
    sheet = pair.sheet
    high = sheet["d_trial"] / 2000
    while _excess(pair, member, high) < 0:
        high *= _STEP
        if high > sheet["d_trial"] / 6:
            raise SpecError(
                "no module is strong enough on a pinion of this size. Make it larger, or use a stronger material.",
                about="x" if "x" in sheet.givens else "d_trial",
            )
    low = high / _STEP if high > sheet["d_trial"] / 2000 else 0
    while not math.isclose(low, high, rel_tol=1e-5):
        middle = (low + high) / 2
        low, high = (middle, high) if _excess(pair, member, middle) < 0 else (low, middle)
    return high


def _least_root(pair: Pair, member: str, name: str, root: float) -> None:
    sheet = pair.sheet
    factor = "Y" if "Y" in sheet else _form_factor(pair, member)
    if pair.is_bhandari and "Y" not in sheet:
        factor = _by_trial(sheet, _formative(pair, member), root)
    sheet.note(f"The Lewis equation for the {'pinion' if member == 'p' else 'gear'} is")
    equation = f"{_strength(pair, member, factor, root)} = {pair.with_fos('P_trial')}"
    sheet.solve(equation, "m", "mm", call_it=name, between=(0.9 * root, 1.03 * root))


def _by_trial(sheet: Sheet, teeth: str, root: float) -> str:
    found = sheet.compute(teeth, m=Quantity(rounded(root, 6), LENGTH))
    sheet.note("Take a form factor, find the module and its teeth, and repeat until the form factor settles.")
    sheet.state("z_trial", found)
    _lewis.tabled_form_factor(sheet, "Y_trial", "z_trial")
    return "Y_trial"
