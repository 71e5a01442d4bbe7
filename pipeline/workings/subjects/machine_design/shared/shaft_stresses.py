"""The stress in a shaft of known size."""

from __future__ import annotations

from workings.authoring.plugin import Sheet

from . import shaft_sizes

RESULTS = {"tau": "Greatest shear stress", "sigma_b": "Greatest normal stress"}
RESULTS |= {f"{name}_actual": meaning for name, meaning in RESULTS.items()}
_DIVISORS = {"tau": 16, "sigma_b": 32}


def resisting(sheet: Sheet, stress: str) -> str:
    """The formula for the moment that the section resists at `tau` or `sigma_b`."""
    return f"pi/{_DIVISORS[stress]}*{stress}*d^3{shaft_sizes.hollow_factor(sheet)}"


def find(sheet: Sheet, stress: str, moment: str, *, caution: bool = False, title: str = "") -> None:
    """Find `tau` or `sigma_b`. Where that name is a safe stress, find `NAME_actual` and check it."""
    sheet.heading(title or RESULTS[stress])
    equation = f"{moment} = {resisting(sheet, stress)}"
    if stress in sheet:
        sheet.solve(equation, stress, call_it=f"{stress}_actual")
        sheet.check(f"{stress}_actual <= {stress}", caution=caution)
    else:
        sheet.solve(equation, stress)
        sheet.describe(stress, RESULTS[stress])


def found_name(sheet: Sheet, stress: str) -> str:
    return f"{stress}_actual" if f"{stress}_actual" in sheet else stress
