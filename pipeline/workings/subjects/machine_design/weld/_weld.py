"""What the welds share: the leg and its throat, and a stress that is either allowed or found."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, Number, Sheet

from ..shared import materials, sizing

LEG = Number("s", "Leg (size) of the weld", LENGTH)
THROAT = "0.707*s"
RESULTS = {
    "throat": "Throat of the weld",
    "s": LEG.meaning,
    "tau": "Greatest shear stress",
    "tau_actual": "Shear stress in the weld",
}
AS_LINES = {"L": "Total length of weld", "f_1": "Direct force on unit length", "f_max": "Greatest force on unit length"}
SYMBOLS = {"throat": "t_w", "tau_actual": "tau_max"}
_WHEN_FOUND = {"tau": RESULTS["tau"], "sigma_t": "Tensile stress in the weld"}


def unknown_of(sheet: Sheet, stress: str, *others: str) -> str:
    """The one name to be found. A strength and `fos` stand for the stress where something else is left out."""
    if any(name not in sheet for name in others):
        materials.permissible_stresses(sheet, wanted=[stress])
    unknown = sheet.one_missing(*others, stress)
    if unknown == stress:
        sheet.describe(stress, _WHEN_FOUND[stress])
    return unknown


def check_against_strength(sheet: Sheet, stress: str) -> None:
    """Where the stress was the unknown, a strength and `fos` still say whether it is safe."""
    if "fos" not in sheet or not found(sheet, stress):
        return
    materials.look_up_material(sheet)
    ratio, ultimate = ("shear_ratio*", "S_su") if stress == "tau" else ("", "S_ut")
    if "S_yt" in sheet or ultimate in sheet:
        sheet.check(f"{stress} <= {f'{ratio}S_yt' if 'S_yt' in sheet else ultimate}/fos")


def throat_of_leg(sheet: Sheet) -> None:
    sheet.heading("Throat of the weld")
    sheet.note("A fillet fails across its throat, the least section, which lies at 45° to the legs.")
    sheet.let(f"throat = {THROAT}")


def keep_throat(sheet: Sheet) -> None:
    """For a page that writes the throat as 0.707s throughout."""
    sheet.keep("throat", sheet.compute(THROAT))


def leg_for_throat(sheet: Sheet) -> None:
    sheet.heading("Size of the weld")
    sheet.note("A fillet is specified by its leg. The throat lies at 45° to the legs.")
    sheet.solve(f"throat = {THROAT}", "s")
    sizing.say(sheet, "s")


def leg_for_force(sheet: Sheet) -> None:
    """Size the weld for `f_max`, the greatest force on unit length."""
    sheet.heading("Throat needed")
    sheet.note("On unit length of weld, the throat must carry `f_max` at the safe stress.")
    sheet.let("throat = f_max/tau")
    leg_for_throat(sheet)


def check_leg(sheet: Sheet, stress: str) -> None:
    """`stress` is the formula for the greatest shear stress on the adopted leg."""
    sheet.heading("Check on the adopted size")
    sheet.let(f"tau_actual = {stress}")
    sheet.check("tau_actual <= tau")


def size_in_words(sheet: Sheet) -> str:
    """To follow "fillet weld"; nothing, where the size is to be found."""
    return " of {{ s }} leg" if "s" in sheet.givens else ""


def task(sheet: Sheet, load: str) -> str:
    """The question's last sentence. `load` names what is found when the leg and the stress are both known."""
    if "s" not in sheet.givens:
        return "Find the size of the weld."
    if sheet.meanings["tau"] == _WHEN_FOUND["tau"]:
        return "Find the greatest shear stress in the weld."
    return f"Find the greatest {load} that the joint can carry."


def found(sheet: Sheet, *names: str) -> tuple[str, ...]:
    """Those of the names that are answers: a safe stress that came from a strength is not one."""
    return tuple(name for name in names if name not in _WHEN_FOUND or sheet.meanings[name] == _WHEN_FOUND[name])
