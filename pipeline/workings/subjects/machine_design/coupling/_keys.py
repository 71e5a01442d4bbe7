"""The key between a coupling and each shaft: its section, its checks and their revision."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import Formula, Sheet, SpecError

from ..shared import key_sizes
from ..shared.enlarging import Stress, settle
from ._checks import fails, if_limited

STANDARD = "key-lengths"
FORMULA = Formula(
    "Induced stresses in the key", "tau_key = 2*T/(l*w*d); sigma_c_key = 4*T/(l*t*d)", symbols={"l": "Key length"}
)


def section(sheet: Sheet) -> None:
    key_sizes.choose(sheet)
    if "d_i" in sheet and sheet["d_i"] + sheet["t"] >= sheet["d"]:
        raise SpecError(
            f"the keyway for a key {sheet.quantity('t')} thick would break into the bore of the shaft. "
            "Use a smaller `k` or a thinner key.",
            about="k",
        )
    if sheet["d"] + sheet["t"] >= sheet["D"]:
        raise SpecError(
            f"the keyway for a key {sheet.quantity('t')} thick would cut right through a wall of outside diameter "
            f"{sheet.quantity('D')}. Use a larger `D` or a thinner key.",
            about="D",
        )


def _stresses(sheet: Sheet, length: str) -> tuple[Stress, Stress]:
    tau = "tau_k" if "tau_k" in sheet else "tau"
    return (
        Stress("tau_key", f"2*T/({length}*w*d)", tau, f"2*T/(w*d*{tau})"),
        Stress("sigma_c_key", f"4*T/({length}*t*d)", "sigma_c", "4*T/(t*d*sigma_c)"),
    )


def in_hub(sheet: Sheet) -> None:
    """The hub is lengthened if the key needs it."""
    stresses = _stresses(sheet, "L")
    with if_limited(sheet, *stresses):
        sheet.heading("Check of the key")
        sheet.note("The key is as long as the hub.")
    if not any(fails(sheet, stress) for stress in stresses):
        _check(sheet, *stresses)
    elif not sheet.is_fixed("L"):
        settle(sheet, "L", *stresses, standard=STANDARD)
    else:
        _in_fixed_length(sheet, "L", *stresses)


def in_sleeve(sheet: Sheet) -> None:
    """Under `revise`, a key that fails only in crushing is made square; if that is not enough, it is lengthened."""
    shear, crushing = stresses = _stresses(sheet, "l")
    with if_limited(sheet, *stresses):
        sheet.heading("Check of the key")
    if not any(fails(sheet, stress) for stress in stresses):
        _check(sheet, *stresses)
    elif not sheet.conventions.revise or sheet.is_fixed("L") or sheet.is_fixed("l"):
        _in_fixed_length(sheet, "l", *stresses)
    elif not fails(sheet, shear) and _may_be_square(sheet):
        shear.check(sheet)
        _make_square(sheet, crushing)
        _lengthen(sheet, crushing)
        with sheet.unless_asked():
            shear.check(sheet)
    else:
        _lengthen(sheet, *stresses)


def _check(sheet: Sheet, *stresses: Stress) -> None:
    for stress in stresses:
        with if_limited(sheet, stress):
            stress.check(sheet)


def _may_become(sheet: Sheet, size: str, value: float) -> bool:
    """Whether the question leaves this side of the key open, and the shaft and the wall have room for it."""
    room = sheet["d"] / 2
    if size == "t":
        room = min(room, sheet["D"] - sheet["d"], sheet["d"] * (1 - sheet["k"]))
    return not sheet.is_fixed(size) and "section" not in sheet.givens and value < room


def _may_be_square(sheet: Sheet) -> bool:
    return sheet["t"] < sheet["w"] and _may_become(sheet, "t", sheet["w"])


def _make_square(sheet: Sheet, crushing: Stress) -> None:
    crushing.check(sheet, trial=True)
    sheet.note("The key fails in crushing, so take a square key.")
    sheet.let("t = w", again=True)


def _lengthen(sheet: Sheet, *stresses: Stress) -> None:
    before = sheet["l"]
    settle(sheet, "l", *stresses, standard=STANDARD)
    if sheet["l"] != before:
        sheet.note("Lengthen the sleeve to suit.")
        sheet.let("L = 2*l", again=True)


def _in_fixed_length(sheet: Sheet, length: str, shear: Stress, crushing: Stress) -> None:
    """Only the section can be revised."""
    for size, stress, force in (("w", shear, "2*T"), ("t", crushing, "4*T")):
        if not (sheet.conventions.revise and fails(sheet, stress)):
            _check(sheet, stress)
            continue
        needed = sheet[size] * stress.excess(sheet)
        if size == "t" and needed <= sheet["w"] and _may_be_square(sheet):
            _make_square(sheet, stress)
            stress.check(sheet)
        elif _may_become(sheet, size, needed):
            settle(sheet, size, replace(stress, needed=f"{force}/({length}*d*{stress.limit})"))
        else:
            stress.check(sheet)
