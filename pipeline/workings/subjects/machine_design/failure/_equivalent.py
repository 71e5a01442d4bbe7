"""Each theory's equivalent stress, from two principal stresses or three, in the one form that applies."""

from __future__ import annotations

import re

from workings.authoring.plugin import Sheet

from ..shared import bar_stresses


def in_order(sheet: Sheet) -> list[str]:
    """The principal stresses, from the most tensile to the most compressive."""
    names = [name for name in ("sigma_1", "sigma_2", "sigma_3") if name in sheet]
    return sorted(names, key=lambda name: -sheet[name])


def is_one_stress(formula: str) -> bool:
    return bool(re.fullmatch(r"sigma_\d|abs\(sigma_\d\)", formula))


def stress(sheet: Sheet, theory: str) -> tuple[str, str]:
    """The reason, if one is needed, and the formula."""
    names = in_order(sheet)
    largest = max(names, key=lambda name: abs(sheet[name]))
    alone = bar_stresses.magnitude(sheet, largest)
    if sum(bool(sheet[name]) for name in names) == 1:
        return "", alone
    if theory == "rankine":
        return "The numerically largest principal stress governs." if len(names) > 2 else "", alone
    return _of_three(sheet, theory, names) if len(names) > 2 else _of_two(sheet, theory, alone)


def _of_two(sheet: Sheet, theory: str, largest: str) -> tuple[str, str]:
    if theory == "tresca":
        if sheet["sigma_1"] * sheet["sigma_2"] < 0:
            return "The principal stresses have opposite signs.", "sigma_1 - sigma_2"
        return "The principal stresses have the same sign, and the third is zero, so the larger governs.", largest
    if theory == "st_venant":
        return "", "sigma_1 - nu*sigma_2" if largest == "sigma_1" else "abs(sigma_2 - nu*sigma_1)"
    return "", f"sqrt(sigma_1^2 + sigma_2^2 - {'2*nu*' if theory == 'haigh' else ''}sigma_1*sigma_2)"


def _of_three(sheet: Sheet, theory: str, names: list[str]) -> tuple[str, str]:
    if theory == "tresca":
        return "The maximum difference between two principal stresses governs.", f"{names[0]} - {names[-1]}"
    if theory == "st_venant":
        strains = {name: f"{name} - nu*({' + '.join(sorted(set(names) - {name}))})" for name in names}
        along = max(names, key=lambda name: abs(sheet.compute(strains[name]).number))
        strain = strains[along]
        return f"The maximum strain is along `{along}`.", f"abs({strain})" if sheet.compute(
            strain
        ).number < 0 else strain
    if theory == "haigh":
        products = "sigma_1*sigma_2 + sigma_2*sigma_3 + sigma_3*sigma_1"
        return "", f"sqrt(sigma_1^2 + sigma_2^2 + sigma_3^2 - 2*nu*({products}))"
    return "", "sqrt(((sigma_1 - sigma_2)^2 + (sigma_2 - sigma_3)^2 + (sigma_3 - sigma_1)^2)/2)"
