"""The hoop and radial stresses at each of `radii`, from Lamé's constants `A` and `B`."""

from __future__ import annotations

import math

from workings.authoring.plugin import LENGTH, STRESS, ListOf, Number, Quantity, Routine, Sheet, SpecError

_RADII = ListOf(
    "radii",
    "Radii",
    Number("radii", "Radius", LENGTH, bare=True),
    help="The stresses at the first are `sigma_h_1` and `sigma_r_1`, and so on.",
)


def routine() -> Routine:
    return Routine(_stresses, (_RADII,), main=_answers)


def _radii(sheet: Sheet) -> list[float]:
    return sheet.numbers("radii") if "radii" in sheet else []


def _answers(sheet: Sheet) -> list[str]:
    return [f"sigma_{kind}_{number}" for number in range(1, len(_radii(sheet)) + 1) for kind in "hr"]


def _stresses(sheet: Sheet) -> None:
    for number, radius in enumerate(_radii(sheet), 1):
        r, hoop, radial, at = f"r_{number}", f"sigma_h_{number}", f"sigma_r_{number}", Quantity(radius, LENGTH)
        is_inner, is_outer = (math.isclose(radius, sheet[surface], rel_tol=1e-4) for surface in ("r_i", "r_o"))
        if not (is_inner or is_outer or sheet["r_i"] < radius < sheet["r_o"]):
            raise SpecError(
                f"a radius of {at} is outside the wall, which runs from {sheet.quantity('r_i')} to "
                f"{sheet.quantity('r_o')}. Give radii within it, and not diameters.",
                about="radii",
            )
        sheet.keep(r, at)
        sheet.with_sense(hoop, radial)
        sheet.describe(radial, f"Radial stress at {at}")
        sheet.heading(f"Stresses at `{r}` = {{{{ {r} }}}}")
        sheet.let(f"{hoop} = A + B/{r}^2", meaning=f"Hoop stress at {at}")
        # At a surface, the rounded constants would leave a small remainder in place of the pressure.
        if is_inner or is_outer:
            pressure = sheet["pressure" if is_inner else "pressure_o"]
            why = "The radial stress at a surface equals the pressure on it:"
            sheet.state(radial, Quantity(-pressure or 0, STRESS), why)
        else:
            sheet.let(f"{radial} = A - B/{r}^2")
