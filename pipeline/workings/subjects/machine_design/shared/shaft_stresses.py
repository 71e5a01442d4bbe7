"""The stress in a shaft of known size."""

from __future__ import annotations

from workings.authoring.plugin import Sheet

from . import shaft_sizes

RESULTS = {"tau": "Maximum shear stress", "sigma_b": "Maximum normal stress"}
RESULTS |= {f"{name}_actual": meaning for name, meaning in RESULTS.items()}
_DIVISORS = {"tau": 16, "sigma_b": 32}
# On the page, plain τ and σ_b are always the permissible stresses.
_INDUCED = {"tau": "tau_max", "sigma_b": "sigma_max"}


def limit(sheet: Sheet, stress: str) -> str:
    """The name of the permissible `tau` or `sigma_b`, after any allowance for a keyway."""
    return f"{stress}_design" if f"{stress}_design" in sheet else stress


def resisting(sheet: Sheet, stress: str) -> str:
    """The formula for the moment that the section resists at `tau` or `sigma_b`."""
    return f"pi/{_DIVISORS[stress]}*{limit(sheet, stress)}*d^3{shaft_sizes.hollow_factor(sheet)}"


def find(
    sheet: Sheet, stress: str, moment: str, *, caution: bool = False, title: str = "", trial: bool = False
) -> bool:
    """Find `tau` or `sigma_b`. Where that is a permissible stress, find `NAME_actual`, and say if it passes."""
    sheet.heading(title or RESULTS[stress])
    equation = f"{moment} = {resisting(sheet, stress)}"
    if stress in sheet:
        sheet.write_as(f"{stress}_actual", _INDUCED[stress])
        sheet.solve(equation, limit(sheet, stress), call_it=f"{stress}_actual")
        return sheet.check(f"{stress}_actual <= {limit(sheet, stress)}", caution=caution, trial=trial)
    sheet.write_as(stress, _INDUCED[stress])
    sheet.solve(equation, stress)
    sheet.describe(stress, RESULTS[stress])
    return True


def found_name(sheet: Sheet, stress: str) -> str:
    return f"{stress}_actual" if f"{stress}_actual" in sheet else stress
