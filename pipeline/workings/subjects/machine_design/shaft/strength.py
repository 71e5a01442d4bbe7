"""A shaft under torque, bending and axial load: its diameter, its stresses, or the torque it can carry."""

from __future__ import annotations

from workings.authoring.plugin import (
    ANY,
    FORCE,
    MOMENT,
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
from . import _moments

# Everything but the bending moment, which `shaft.loaded` finds for itself.
INPUTS: tuple[Input, ...] = (
    *drive.TORQUE,
    Number("F", "Axial load", FORCE, valid=ANY, help="Its sign is ignored; it counts as bending."),
    *shaft_sizes.INPUTS,
    Number("K_m", "Shock factor, bending", default=1, valid=Range(1), quiet=True),
    Number("K_t", "Shock factor, torsion", default=1, valid=Range(1), quiet=True),
    Number("alpha", "Column factor", default=1, help="Multiplies the axial load."),
    *materials.inputs("tau", "sigma_b"),
)
RESULTS = {
    "T": "Torque",
    "F_bending": "Axial load, as moment per mm",
    "M_combined": "Moment with the axial load",
    "T_e": "Equivalent twisting moment",
    "M_e": "Equivalent bending moment",
    "d_shear": "Diameter for shear",
    "d_normal": "Diameter for normal stress",
    **shaft_sizes.RESULTS,
    **shaft_stresses.RESULTS,
    "power": "Power",
}
SYMBOLS = {"M_combined": "M'", "F_bending": "F'"}
_SHEAR_THEORY = "the maximum shear stress theory"
_NORMAL_THEORY = "the maximum normal stress theory"


def strength(sheet: Sheet) -> None:
    size_or_check(sheet, drive.torque(sheet, required=False))
    sheet.figure("shaft")


def size_or_check(sheet: Sheet, twisted: bool) -> None:
    """All that follows once the torque and the bending moment are known."""
    materials.permissible_stresses(sheet, wanted=["tau", *(["sigma_b"] if _moments.is_bent(sheet) else [])])
    if "d" in sheet and "tau" in sheet and not twisted:
        _torque_capacity(sheet)
    elif not (twisted or _moments.is_bent(sheet)):
        raise SpecError("the shaft has no load. Give `T` (or `power` and `speed`), `M` or `F`; or `d` and `tau`.")
    elif "d" in sheet:
        _greatest_stresses(sheet)
    else:
        _diameter(sheet)
    shaft_sizes.bore(sheet)


def _diameter(sheet: Sheet) -> None:
    by_shear, by_normal = "tau" in sheet, "sigma_b" in sheet and _moments.is_bent(sheet)
    if not (by_shear or by_normal):
        materials.permissible_stresses(sheet, "tau" if "T" in sheet else "sigma_b")
    axial = sheet.differs("F", 0)
    if axial:
        sheet.heading("Axial load")
        sheet.note("Its stress adds to the bending stress, as would an extra moment `F_bending*d`.")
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
            sheet.note("The extra moment grows with the diameter, which is therefore on both sides.")
        sheet.solve(equation, "d", "mm", call_it=name if len(rules) > 1 else None)
    if len(rules) > 1:
        sheet.heading("Diameter of the shaft")
        sheet.note("The shaft must be safe by both theories, so it takes the larger diameter.")
        sheet.govern("d", "max", {"d_shear": "shear", "d_normal": "normal stress"})
    else:
        sheet.keep(rules[0][0], sheet.quantity("d"))
    shaft_sizes.adopt_diameter(sheet)
    if axial:
        torque = _moments.find_equivalents(sheet, for_shear=by_shear, for_normal=by_normal)
        loads = {"tau": torque} if by_shear else {}
        if by_normal:
            loads["sigma_b"] = "M_e"
        for stress, load in loads.items():
            shaft_stresses.find(sheet, stress, load)


def _greatest_stresses(sheet: Sheet) -> None:
    torque = _moments.find_equivalents(sheet, for_shear=True, for_normal=True)
    shaft_stresses.find(sheet, "tau", torque)
    if _moments.is_bent(sheet):
        shaft_stresses.find(sheet, "sigma_b", "M_e")
    else:
        # In pure torsion the greatest normal stress equals the greatest shear stress.
        sheet.keep("sigma_b", sheet.quantity(shaft_stresses.found_name(sheet, "tau")))


def _torque_capacity(sheet: Sheet) -> None:
    capacity, twisting = shaft_stresses.resisting(sheet, "tau"), _moments.twisting_formula(sheet)
    bending = _moments.bending_at_known_size(sheet)
    sheet.heading("Torque that the shaft can carry")
    if not bending and twisting == "T":
        sheet.let(f"T = {capacity}")
        sheet.keep("T_e", sheet.quantity("T"))
    else:
        sheet.note("The safe shear stress limits the equivalent twisting moment.")
        sheet.let(f"T_e = {capacity}")
        if bending and sheet.compute(bending).number >= sheet["T_e"]:
            raise SpecError(
                "bending alone takes the shaft past `tau`, so it can carry no torque. Use a larger `d`.", about="d"
            )
        sheet.solve(f"T_e^2 = ({bending})^2 + ({twisting})^2" if bending else "T_e = K_t*T", "T")
    if bending:
        sheet.heading("Equivalent bending moment")
        sheet.let(f"M_e = ({bending} + T_e)/2")
        shaft_stresses.find(sheet, "sigma_b", "M_e")
    else:
        sheet.keep("M_e", sheet.compute("T_e/2"))
    if "speed" in sheet:
        sheet.heading("Power that the shaft can transmit")
        below = "(60*service_factor)" if sheet.differs("service_factor", 1) else "60"
        sheet.let(f"power = 2*pi*speed*T/{below}", "kW")


def main(sheet: Sheet) -> tuple[str, ...]:
    if "d" not in sheet.givens:
        return ("d", "d_i")
    if _finds_torque(sheet):
        return ("T", "power")
    stresses = ("tau", "sigma_b") if _moments.is_bent(sheet) else ("tau",)
    return tuple(shaft_stresses.found_name(sheet, name) for name in stresses)


def _finds_torque(sheet: Sheet) -> bool:
    return "T" in sheet and not {"T", "T_rated", "power"} & sheet.givens


def task(sheet: Sheet) -> str:
    """What a self-worded question asks for."""
    if "d" not in sheet.givens:
        return shaft_sizes.task(sheet)
    if _finds_torque(sheet):
        return f"Find the torque{' and the power' if 'power' in sheet else ''} that it can transmit."
    checked = "tau_actual" in sheet or "sigma_b_actual" in sheet
    stresses = "stresses" if _moments.is_bent(sheet) else "stress"
    verdict = ", and say whether it is safe" if checked else ""
    return f"Find the greatest {stresses} in it{verdict}."


def situation(sheet: Sheet, *more: str) -> str:
    """The shaft and its loads, as the first sentence of a self-worded question."""
    duty, given = phrases.duty(sheet), phrases.stated(sheet)
    loads = phrases.phrases(sheet, {"M": "a bending moment of {{ M }}", "F": "an axial load of {{ F }}"})
    actions = [f"transmits {duty}"] if duty else (["runs at {{ speed }}"] if "speed" in given else [])
    if loads:
        actions.append(f"carries {joined(loads)}")
    return f"A {phrases.shaft(sheet)} {joined([*actions, *more]) or 'is to transmit power'}."


def _question(sheet: Sheet) -> Wording:
    return Wording(situation(sheet) + phrases.design_data(sheet), task(sheet))


PROCEDURE = Procedure(
    name="shaft.strength",
    title="Shaft for strength",
    method="Torque, bending and axial load combine into an equivalent twisting moment, held to `tau`, and an "
    "equivalent bending moment, held to `sigma_b`; the larger diameter is taken. With `d` given it finds the "
    "stresses, and checks them against any safe ones. With `d`, `tau` and no torque it finds the torque, "
    "and with `speed` the power.",
    source="Khurmi and Gupta, chapter 14",
    inputs=[Number("M", "Bending moment", MOMENT, valid=ANY), *INPUTS],
    retired=materials.RETIRED,
    results=RESULTS,
    main=main,
    run=strength,
    wording=_question,
    example="{power: 15 kW, speed: 300 rpm, M: 600 N*m, tau: 45 MPa, sigma_b: 70 MPa}",
    symbols=SYMBOLS,
)
