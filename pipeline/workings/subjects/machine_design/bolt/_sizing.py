"""What follows once the force on a bolt is known: its size or, if that is given, its stress."""

from __future__ import annotations

from workings.authoring.plugin import Choice, Input, Sheet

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
    "sigma_t_actual": "Tensile stress in the bolt",
    "tau_actual": "Shear stress in the bolt",
}
_IN_WORDS = {"sigma_t": "tensile stress", "tau": "shear stress"}


def safe_stress(sheet: Sheet, stress: str) -> None:
    """A bolt whose size is given needs no safe stress, but is checked against one that is known."""
    if "size" in sheet.givens:
        materials.permissible_stresses(sheet, wanted=[stress])
    else:
        materials.permissible_stresses(sheet, stress)


def combined_stress(sheet: Sheet) -> str:
    """The safe stress against which tension with shear is held."""
    return "tau" if sheet.choice("theory") == "tresca" else "sigma_t"


def combine(sheet: Sheet, tension: str, shear: str) -> None:
    by_shear = combined_stress(sheet) == "tau"
    sheet.heading(f"Equivalent {'shear' if by_shear else 'tensile'} force")
    sheet.note(f"Tension and shear are combined by the maximum {'shear' if by_shear else 'principal'} stress theory.")
    root = f"sqrt({tension}^2 + 4*{shear}^2)"
    sheet.let(f"F_eq = {root}/2" if by_shear else f"F_eq = ({tension} + {root})/2")


def finish(sheet: Sheet, force: str, stress: str) -> None:
    """Carry `force` on the core, at `stress`."""
    if "size" in sheet.givens:
        sheet.heading("Stress in the bolt")
        threads.look_up_size(sheet)
        stress_on_core(sheet, force, stress)
        return
    sheet.heading("Size of the bolt")
    sheet.note("A bolt is weakest at its core, across the roots of the thread.")
    sheet.let(f"A_c = {force}/{stress}")
    sheet.let("d_c = sqrt(4*A_c/pi)")
    threads.size_for_core(sheet)


def stress_on_core(sheet: Sheet, force: str, stress: str) -> None:
    sheet.let("A_c = pi/4*d_c^2")
    find_stress(sheet, stress, f"{force}/A_c")


def find_stress(sheet: Sheet, stress: str, formula: str) -> None:
    if stress in sheet:
        Stress(f"{stress}_actual", formula, stress).check(sheet)
    else:
        sheet.describe(stress, RESULTS[f"{stress}_actual"])
        sheet.let(f"{stress} = {formula}")


def answers(sheet: Sheet, *forces: str) -> tuple[str, ...]:
    if "size" not in sheet.givens:
        return (*forces, "d_c" if "A_c" in sheet else "d", "size")
    return (*forces, *filter(None, [_stress_found(sheet)]))


def _stress_found(sheet: Sheet) -> str | None:
    checked = [f"{stress}_actual" for stress in _IN_WORDS if f"{stress}_actual" in sheet]
    found = [stress for stress in _IN_WORDS if sheet.meanings[stress] == RESULTS[f"{stress}_actual"]]
    return next(iter(checked + found), None)


def task(sheet: Sheet, which: str = "the most heavily loaded bolt") -> str:
    stress = _stress_found(sheet)
    if stress is None:
        return "Choose a standard size of bolt."
    greatest = "greatest " if "theory" in sheet else ""
    found = f"Find the {greatest}{_IN_WORDS[stress.removesuffix('_actual')]} in {which}, which is {{{{ size }}}}."
    return found + (" Is it safe?" if stress.endswith("_actual") else "")
