"""What the welds share: the leg and its throat, and a stress that is either permissible or induced."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, Formula, Number, Sheet, table

from ..shared import materials, sizing

LEG = Number("s", "Size (leg) of weld", LENGTH)
THROAT = "0.707*s"
RESULTS = {
    "throat": "Throat thickness",
    "s": LEG.meaning,
    "tau": "Maximum shear stress",
    "tau_actual": "Maximum shear stress",
    "fos": "Factor of safety",
}
AS_LINES = {
    "L": "Total length of weld",
    "f_1": "Direct shear force per unit length",
    "f_max": "Maximum force per unit length",
}
SYMBOLS = {"throat": "t_w", "tau_actual": "tau_max"}
THROAT_FORMULA = Formula("Throat of a fillet weld", f"throat = {THROAT}")
_WHEN_FOUND = {"tau": RESULTS["tau"], "sigma_t": "Induced tensile stress"}
# In mm. Fillets go by the millimetre up to this size, and then by two.
_EVEN_FROM = 6


def unknown_of(sheet: Sheet, stress: str, *others: str) -> str:
    """The one name to be found. A strength and `fos` stand for the stress where something else is left out."""
    if any(name not in sheet for name in others):
        materials.permissible_stresses(sheet, wanted=[stress])
    unknown = sheet.one_missing(*others, stress)
    if unknown == stress:
        sheet.describe(stress, _WHEN_FOUND[stress])
        if stress == "tau":
            sheet.write_as("tau", "tau_max")
    return unknown


def is_induced(sheet: Sheet, stress: str) -> bool:
    return sheet.meanings[stress] == _WHEN_FOUND[stress]


def compare_with_strength(sheet: Sheet, stress: str, *others: str) -> None:
    """Where the stress was the unknown, a strength gives the factor of safety or, with `fos`, a verdict."""
    if not is_induced(sheet, stress):
        return
    if "fos" not in sheet:
        materials.factor_of_safety(sheet, stress, *others)
        return
    materials.look_up_material(sheet)
    if strength := materials.strength_against(sheet, stress):
        sheet.check(f"{stress} <= {strength}/fos")


def throat_of_leg(sheet: Sheet) -> None:
    sheet.heading("Throat thickness")
    sheet.let(f"throat = {THROAT}")


def keep_throat(sheet: Sheet) -> None:
    """For a page that writes the throat as 0.707s throughout."""
    sheet.keep("throat", sheet.compute(THROAT))


def leg_for_throat(sheet: Sheet) -> None:
    sheet.let("s = throat/0.707")
    smallest = table("minimum-fillet").sizes("s")[0][0]
    if sheet.conventions.standard_sizes and sheet["s"] < smallest:
        sizing.say(sheet, "s", at_least=smallest, why="the minimum size of a fillet weld")
    else:
        sizing.say(sheet, "s")


def leg_for_force(sheet: Sheet) -> None:
    """Size the weld for `f_max`, the maximum force per unit length."""
    sheet.heading("Size of the weld")
    sheet.let("throat = f_max/tau")
    leg_for_throat(sheet)


def check_leg(sheet: Sheet, stress: str) -> None:
    """`stress` is the formula for the maximum shear stress on the adopted leg."""
    with sheet.unless_asked():
        sheet.heading("Induced shear stress")
        sheet.let(f"tau_actual = {stress}")
        sheet.check("tau_actual <= tau")


def next_size(sheet: Sheet) -> dict[str, str]:
    """Where the leg was designed, a student may go one size further."""
    if "s" not in sheet or not sheet.results["s"].calculated:
        return {}
    leg = int(sheet["s"])
    return {"s": f"The next size of weld, {leg + 1 if leg < _EVEN_FROM else leg + 2 - leg % 2} mm"}


def size_in_words(sheet: Sheet) -> str:
    """To follow "fillet weld"; nothing, where the size is to be found."""
    return " of {{ s }} size" if "s" in sheet.givens else ""


def and_factor_of_safety(sheet: Sheet) -> str:
    """To end a question's last sentence."""
    return ", and the factor of safety." if materials.is_fos_found(sheet) else "."


def task(sheet: Sheet, load: str) -> str:
    """The question's last sentence. `load` names what is found when the leg and the stress are both known."""
    if "s" not in sheet.givens:
        return "Find the size of the weld."
    if is_induced(sheet, "tau"):
        return f"Find the maximum shear stress in the weld{and_factor_of_safety(sheet)}"
    return f"Find the maximum {load} that the joint can carry."


def found(sheet: Sheet, *names: str) -> tuple[str, ...]:
    """Those of the names that are answers: a permissible stress that came from a strength is not one."""
    return (*(name for name in names if name not in _WHEN_FOUND or is_induced(sheet, name)), "fos")
