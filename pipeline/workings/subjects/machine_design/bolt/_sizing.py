"""What follows once the load on a bolt is known: its size or, if that is given, its stress and factor of safety."""

from __future__ import annotations

from workings.authoring.plugin import Choice, Formula, Input, Sheet

from ..shared import materials, sizing, threads
from ..shared.enlarging import Stress

THEORY = Choice(
    "theory",
    "Theory of failure",
    {"rankine": "maximum principal stress", "tresca": "maximum shear stress"},
    "rankine",
    help="For tension with shear.",
)
RETIRED: tuple[Input, ...] = (*materials.RETIRED, THEORY, sizing.ROUND_TO)
RESULTS = {
    "A_c": "Core area",
    "d_c": "Core diameter",
    "d": "Nominal diameter",
    "sigma_t_actual": "Induced tensile stress",
    "tau_actual": "Induced shear stress",
}
SYMBOLS = {"sigma_t_actual": r"$\sigma_{t,\mathrm{ind}}$", "tau_actual": r"$\tau_{\mathrm{ind}}$"}
WEIGHTS = {"A_c": 1, "d_c": 1, "d": 0.5, "sigma_t": 1, "tau": 1, "sigma_t_actual": 1.5, "tau_actual": 1.5, "fos": 1}
_LOADS = {"F_t": "Tensile load on a bolt", "F_s": "Shear load on a bolt", "F_eq": "Equivalent load"}
COMBINED_FORMULAS = (
    Formula("Equivalent tensile load", "F_eq = (F_t + sqrt(F_t^2 + 4*F_s^2))/2", "maximum principal stress", _LOADS),
    Formula("Equivalent shear load", "F_eq = sqrt(F_t^2 + 4*F_s^2)/2", "maximum shear stress", _LOADS),
)
_IN_WORDS = {"sigma_t": "tensile stress", "tau": "shear stress"}


def permissible_stress(sheet: Sheet, stress: str) -> None:
    """A bolt whose size is given needs no permissible stress, but is checked against one that is known."""
    if sheet.givens & {"size", "A_c"}:
        materials.permissible_stresses(sheet, wanted=[stress])
    else:
        materials.permissible_stresses(sheet, stress)


def combined_stress(sheet: Sheet) -> str:
    """The permissible stress against which tension with shear is held."""
    return "tau" if sheet.choice("theory") == "tresca" else "sigma_t"


def combine(sheet: Sheet, tension: str, shear: str) -> None:
    by_shear = combined_stress(sheet) == "tau"
    title = f"Equivalent {'shear' if by_shear else 'tensile'} load"
    sheet.heading(title)
    sheet.note(f"By the maximum {'shear' if by_shear else 'principal'} stress theory,")
    root = f"sqrt({tension}^2 + 4*{shear}^2)"
    sheet.let(f"F_eq = {root}/2" if by_shear else f"F_eq = ({tension} + {root})/2", meaning=title)


def finish(sheet: Sheet, force: str, stress: str) -> None:
    """Carry `force` on the core, at `stress`."""
    if "size" in sheet.givens:
        sheet.heading("Stress in the bolt")
        threads.look_up_size(sheet)
        stress_on_core(sheet, force, stress)
        return
    sheet.heading("Size of the bolt")
    sheet.note("The bolt is weakest at its core.")
    sheet.let(f"A_c = {force}/{stress}")
    size_for_area(sheet)


def size_for_area(sheet: Sheet) -> None:
    sheet.let("d_c = sqrt(4*A_c/pi)")
    threads.size_for_core(sheet)


def stress_on_core(sheet: Sheet, force: str, stress: str) -> None:
    sheet.let("A_c = pi/4*d_c^2")
    find_stress(sheet, stress, f"{force}/A_c")


def find_stress(sheet: Sheet, stress: str, formula: str) -> None:
    if stress in sheet:
        Stress(f"{stress}_actual", formula, stress).check(sheet)
    else:
        sheet.let(f"{stress} = {formula}", meaning=RESULTS[f"{stress}_actual"])
        materials.factor_of_safety(sheet, stress)


def answers(sheet: Sheet, *forces: str) -> tuple[str, ...]:
    stress = _stress_found(sheet)
    if stress:
        return (*forces, stress, *(["fos"] if materials.is_fos_found(sheet) else []))
    if "size" in sheet.givens:
        return forces
    return (*forces, "d_c" if "A_c" in sheet else "d", "size")


def _stress_found(sheet: Sheet) -> str | None:
    checked = [f"{stress}_actual" for stress in _IN_WORDS if f"{stress}_actual" in sheet]
    found = [stress for stress in _IN_WORDS if sheet.meanings[stress] == RESULTS[f"{stress}_actual"]]
    return next(iter(checked + found), None)


def task(sheet: Sheet, which: str = "the most heavily loaded bolt") -> str:
    stress = _stress_found(sheet)
    if stress is None:
        return "Select a standard size of bolt."
    size = "The bolt size is {{ size }}. " if "size" in sheet else ""
    maximum = "maximum " if "theory" in sheet else ""
    found = f"{size}Find the {maximum}{_IN_WORDS[stress.removesuffix('_actual')]} induced in {which}"
    if stress.endswith("_actual"):
        return f"{found}. Is it safe?"
    return f"{found}, and the factor of safety." if materials.is_fos_found(sheet) else f"{found}."


def also_accept(sheet: Sheet) -> dict[str, str]:
    """Many data books list only the sizes of first choice."""
    if "size" in sheet.givens or "size" not in sheet:
        return {}
    data = threads.threads(sheet)
    first_choice = next((d for d, row in data.sizes("d") if d >= sheet["d"] and row.get("choice", 1) == 1), sheet["d"])
    if first_choice == sheet["d"]:
        return {}
    return {"d_c" if "A_c" in sheet else "d": f"M{first_choice:g}, the next size of first choice"}
