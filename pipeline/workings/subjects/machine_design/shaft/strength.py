"""A shaft under torque, bending and axial load: its diameter, its stresses, or the torque it can carry."""

from __future__ import annotations

from workings.authoring.plugin import (
    ANY,
    FORCE,
    MOMENT,
    Formula,
    Input,
    Number,
    Procedure,
    Range,
    Sheet,
    SpecError,
    Wording,
    joined,
)

from ..shared import drive, materials, phrases, shaft_sizes, shaft_stresses
from . import _moments, _permissible

# Everything but the bending moment, which `shaft.loaded` finds for itself.
INPUTS: tuple[Input, ...] = (
    *drive.TORQUE,
    Number("F", "Axial load", FORCE, valid=ANY, help="Its sign is ignored; it counts as bending."),
    *shaft_sizes.INPUTS,
    Number("K_m", "Shock factor, bending", default=1, valid=Range(1), quiet=True),
    Number("K_t", "Shock factor, torsion", default=1, valid=Range(1), quiet=True),
    Number("alpha", "Column factor", default=1, help="Multiplies the axial load."),
    *_permissible.INPUTS,
)
RESULTS = {
    "T": "Torque",
    "F_bending": "Moment of the axial load per mm of diameter",
    "M_combined": "Moment with the axial load",
    "T_e": "Equivalent twisting moment",
    "M_e": "Equivalent bending moment",
    "d_shear": "Diameter for shear",
    "d_normal": "Diameter for normal stress",
    **shaft_sizes.RESULTS,
    **shaft_stresses.RESULTS,
    **_permissible.RESULTS,
    "power": "Power",
}
SYMBOLS = {"M_combined": "M'", "F_bending": "F'", "d_shear": "d_s", "d_normal": "d_n", **_permissible.SYMBOLS}
WEIGHTS = {
    **dict.fromkeys(("T", "power", "F_bending", "M_combined", "fos"), 1),
    **dict.fromkeys(("T_e", "M_e", "d"), 1.5),
    **dict.fromkeys(("d_shear", "d_normal"), 2),
    **dict.fromkeys(("tau", "sigma_b", "tau_actual", "sigma_b_actual"), 1),
    **dict.fromkeys(("d_i", "tau_design", "sigma_b_design", "check:*"), 0.5),
}
_HOLLOW = "with `k` = 0 for a solid shaft"
FORMULAS = (
    drive.TORQUE_FORMULA,
    Formula("Shaft in torsion", "T = pi/16*tau*d^3*(1 - k^4)", _HOLLOW, {"k": "Ratio of diameters"}),
    Formula("Shaft in bending", "M = pi/32*sigma_b*d^3*(1 - k^4)"),
    Formula("Equivalent twisting moment", "T_e = sqrt((K_m*M)^2 + (K_t*T)^2)", "in place of `T`"),
    Formula("Equivalent bending moment", "M_e = (K_m*M + T_e)/2", "in place of `M`"),
    Formula("With an axial load", "M_combined = K_m*M + alpha*F*d*(1 + k^2)/8", "in place of `K_m*M`"),
    _permissible.CODE_FORMULA,
)
_SHEAR_THEORY = "the maximum shear stress theory"
_NORMAL_THEORY = "the maximum normal stress theory"


def strength(sheet: Sheet) -> None:
    size_or_check(sheet, drive.torque(sheet, required=False))
    sheet.figure("shaft")


def size_or_check(sheet: Sheet, twisted: bool) -> None:
    """All that follows once the torque and the bending moment are known."""
    _permissible.find(sheet, is_bent=_moments.is_bent(sheet))
    if "d" in sheet and "tau" in sheet and not twisted:
        _torque_capacity(sheet)
    elif not (twisted or _moments.is_bent(sheet)):
        raise SpecError("the shaft has no load. Give `T` (or `power` and `speed`), `M` or `F`; or `d` and `tau`.")
    elif "d" in sheet:
        _maximum_stresses(sheet)
    else:
        _diameter(sheet)
    with sheet.unless_asked():
        shaft_sizes.bore(sheet)


def _diameter(sheet: Sheet) -> None:
    by_shear, by_normal = "tau" in sheet, "sigma_b" in sheet and _moments.is_bent(sheet) and "code" not in sheet
    if not (by_shear or by_normal):
        materials.permissible_stresses(sheet, "tau" if "T" in sheet else "sigma_b")
    axial = sheet.differs("F", 0)
    if axial:
        sheet.heading("Axial load")
        sheet.note(
            "The axial stress adds to the bending stress, which is the same as adding `F_bending*d` to the moment."
        )
        sheet.let(f"F_bending = {_moments.axial_share(sheet)}")
        bending = _moments.bending_formula(sheet)
        torque = _moments.equivalent_torque(sheet, bending)
        moment = f"({bending} + {torque})/2" if "T" in sheet else torque
    else:
        torque, moment = _moments.find_equivalents(sheet, for_shear=by_shear, for_normal=by_normal), "M_e"
    rules = [("d_shear", _SHEAR_THEORY, f"{torque} = {shaft_stresses.resisting(sheet, 'tau')}")] if by_shear else []
    if by_normal:
        rules.append(("d_normal", _NORMAL_THEORY, f"{moment} = {shaft_stresses.resisting(sheet, 'sigma_b')}"))
    theory_matters = _moments.is_bent(sheet) and ("T" in sheet or len(rules) > 1)
    for name, theory, equation in rules:
        sheet.heading(f"Diameter by {theory}" if theory_matters else "Diameter of the shaft")
        if axial and name == rules[0][0]:
            sheet.note("The diameter is on both sides of the equation.")
        sheet.solve(equation, "d", "mm", call_it=name if len(rules) > 1 else None)
    if len(rules) > 1:
        sheet.heading("Diameter of the shaft")
        sheet.govern("d", "max", {"d_shear": "shear", "d_normal": "normal stress"})
    else:
        sheet.keep(rules[0][0], sheet.quantity("d"))
    shaft_sizes.adopt_diameter(sheet)
    if axial:
        with sheet.unless_asked():
            torque = _moments.find_equivalents(sheet, for_shear=by_shear, for_normal=by_normal)
            if by_shear:
                shaft_stresses.find(sheet, "tau", torque)
            if by_normal:
                shaft_stresses.find(sheet, "sigma_b", "M_e")


def _maximum_stresses(sheet: Sheet) -> None:
    torque = _moments.find_equivalents(sheet, for_shear=True, for_normal=True)
    shaft_stresses.find(sheet, "tau", torque)
    shear = shaft_stresses.found_name(sheet, "tau")
    if _moments.is_bent(sheet):
        shaft_stresses.find(sheet, "sigma_b", "M_e")
    elif "sigma_b" not in sheet:
        with sheet.unless_asked():
            sheet.note("In pure torsion the maximum normal stress equals the maximum shear stress.")
            sheet.write_as("sigma_b", "sigma_max")
            sheet.let(f"sigma_b = {shear}", meaning=shaft_stresses.RESULTS["sigma_b"])
    if shear == "tau":
        is_normal_needed = _moments.is_bent(sheet) or not materials.strength_against(sheet, "tau")
        normal = [shaft_stresses.found_name(sheet, "sigma_b")] if is_normal_needed else []
        keyway = "keyway_factor*" if sheet.differs("keyway_factor", 1) else ""
        materials.factor_of_safety(sheet, "tau", *normal, times=keyway)


def _torque_capacity(sheet: Sheet) -> None:
    capacity, twisting = shaft_stresses.resisting(sheet, "tau"), _moments.twisting_formula(sheet)
    bending = _moments.bending_at_known_size(sheet)
    sheet.heading("Torque capacity")
    if not bending and twisting == "T":
        sheet.let(f"T = {capacity}")
        sheet.keep("T_e", sheet.quantity("T"))
    else:
        sheet.note("The permissible shear stress limits the equivalent twisting moment.")
        sheet.let(f"T_e = {capacity}")
        if bending and sheet.compute(bending).number >= sheet["T_e"]:
            raise SpecError(
                "bending alone takes the shaft past `tau`, so it can carry no torque. Use a larger `d`.", about="d"
            )
        sheet.solve(f"T_e^2 = ({bending})^2 + ({twisting})^2" if bending else "T_e = K_t*T", "T")
    if bending:
        _check_normal_stress(sheet, bending, twisting)
    else:
        sheet.keep("M_e", sheet.compute("T_e/2"))
    drive.power_transmitted(sheet)


def _check_normal_stress(sheet: Sheet, bending: str, twisting: str) -> None:
    """Under `revise`, a torque that takes the normal stress past its limit is lowered until it does not."""
    capacity = shaft_stresses.resisting(sheet, "sigma_b")
    can_revise = sheet.conventions.revise and "sigma_b" in sheet and sheet.holds_exactly(f"{bending} < {capacity}")
    with sheet.unless_asked():
        sheet.heading("Equivalent bending moment")
        sheet.let(f"M_e = ({bending} + T_e)/2")
        is_safe = shaft_stresses.find(sheet, "sigma_b", "M_e", trial=can_revise)
    if can_revise and not is_safe:
        sheet.heading(f"Torque capacity by {_NORMAL_THEORY}")
        sheet.let(f"M_e = {capacity}", again=True)
        sheet.let(f"T_e = 2*M_e - {bending}", again=True)
        sheet.solve(f"T_e^2 = ({bending})^2 + ({twisting})^2", "T", again=True)
        sheet.amend("sigma_b_actual", sheet.quantity(shaft_stresses.limit(sheet, "sigma_b")))


def main(sheet: Sheet) -> tuple[str, ...]:
    if "d" not in sheet.givens:
        return ("d", "d_i")
    if _finds_torque(sheet):
        return ("T", "power")
    stresses = ("tau", "sigma_b") if _moments.is_bent(sheet) else ("tau",)
    return (*(shaft_stresses.found_name(sheet, name) for name in stresses), "fos")


def _finds_torque(sheet: Sheet) -> bool:
    has_tensions = any(name.startswith(("T_1_", "T_2_")) for name in sheet.givens)
    return "T" in sheet and not has_tensions and not {"T", "T_rated", "power"} & sheet.givens


def task(sheet: Sheet) -> str:
    """What a self-worded question asks for."""
    if "d" not in sheet.givens:
        return shaft_sizes.task(sheet)
    if _finds_torque(sheet):
        return f"Find the torque{' and the power' if 'power' in sheet else ''} that it can transmit."
    checked = "tau_actual" in sheet or "sigma_b_actual" in sheet
    stresses = "stresses" if _moments.is_bent(sheet) else "stress"
    verdict = ", and check whether it is safe" if checked else ""
    factor = " and the factor of safety" if materials.is_fos_found(sheet) else ""
    return f"Find the maximum {stresses} induced in it{factor}{verdict}."


def situation(sheet: Sheet, *more: str) -> str:
    """The shaft and its loads, as the first sentence of a self-worded question."""
    duty, given = phrases.duty(sheet), phrases.stated(sheet)
    loads = phrases.phrases(sheet, {"M": "a bending moment of {{ M }}", "F": "an axial load of {{ F }}"})
    actions = [f"transmits {duty}"] if duty else (["runs at {{ speed }}"] if "speed" in given else [])
    if loads:
        actions.append(f"carries {joined(loads)}")
    return f"A {phrases.shaft(sheet)} {joined([*actions, *more]) or 'is to transmit power'}."


def _question(sheet: Sheet) -> Wording:
    return Wording(situation(sheet) + _permissible.described(sheet), task(sheet))


PROCEDURE = Procedure(
    name="shaft.strength",
    title="Shaft for strength",
    method="Torque, bending and axial load combine into an equivalent twisting moment, held to `tau`, and an "
    "equivalent bending moment, held to `sigma_b`; the larger diameter is taken. With `d` given it finds the "
    "stresses, and checks them against any permissible ones; with a strength and no `fos`, it finds `fos`. With `d`, "
    "`tau` and no torque it finds the torque, and with `speed` the power; under `revise`, `sigma_b` limits them too. "
    "With `code: asme`, `tau` is the lesser of 0.3 `S_yt` and 0.18 `S_ut`, and shear alone sets the diameter.",
    source="Khurmi and Gupta, chapter 14",
    inputs=[Number("M", "Bending moment", MOMENT, valid=ANY), *INPUTS],
    retired=materials.RETIRED,
    results=RESULTS,
    main=main,
    run=strength,
    wording=_question,
    example="{power: 15 kW, speed: 300 rpm, M: 600 N*m, tau: 45 MPa, sigma_b: 70 MPa}",
    expect={"d": "46.33 mm say 50 mm"},
    symbols=SYMBOLS,
    weights=WEIGHTS,
    formulas=FORMULAS,
)
