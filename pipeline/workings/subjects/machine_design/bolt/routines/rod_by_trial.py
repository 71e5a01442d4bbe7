"""Choose the smallest threaded rod whose core is safe in shear under the load `P` and its tightening torque."""

from __future__ import annotations

from workings.authoring.plugin import Quantity, Routine, Sheet

from ...shared import threads
from .._trials import Trial, smallest_size


def _choose(sheet: Sheet) -> None:
    def attempt(d: Quantity, core: Quantity) -> Trial:
        torque = sheet.compute("torque_factor*P*d", "N*mm", d=d)
        tension = sheet.compute("4*P/(pi*d_c^2)", d_c=core)
        shear = sheet.compute("16*T/(pi*d_c^3)", T=torque, d_c=core)
        maximum = sheet.compute("sqrt(sigma_0^2 + 4*tau_0^2)/2", sigma_0=tension, tau_0=shear)
        return Trial((tension, shear, maximum), maximum.number <= sheet["tau"])

    headings = [f"`{stress}` (N/mm²)" for stress in ("sigma_0", "tau_0", "tau_max")]
    smallest_size(sheet, headings, attempt, "Check the load, or use a stronger steel.", "P")
    threads.pitch_of_chosen(sheet)


def routine() -> Routine:
    return Routine(_choose, threads.INPUTS)
