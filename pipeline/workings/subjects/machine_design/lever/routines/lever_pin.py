"""Size a lever's pin for bearing and double shear. `of` names its load, its diameter and its length."""

from __future__ import annotations

import math
from contextlib import nullcontext

from workings.authoring.plugin import STRESS, Number, Routine, Sheet, SpecError

from ...shared import sizing

_INPUTS = (
    Number("p_b", "Permissible bearing pressure", STRESS),
    Number("l_over_d", "Ratio of pin length to diameter", default=1.25, fixed=True),
    sizing.ROUND_TO,
)


def routine(*names: str) -> Routine:
    if len(names) != 3:
        raise SpecError("`lever-pin` needs the pin's load, diameter and length, as in `of: [R, d, l]`.")
    load, diameter, length = names
    # The pin `d_w` has the stresses `tau_pin_w` and `p_pin_w`.
    shear, pressure = (f"{stress}_pin{diameter.removeprefix('d')}" for stress in ("tau", "p"))

    def design(sheet: Sheet) -> None:
        is_given, is_from_shear = diameter in sheet.givens, False
        if not is_given:
            is_from_shear = _find_diameter(sheet, load, diameter)
        sheet.let(f"{length} = l_over_d*{diameter}")
        sizing.say(sheet, length)
        if is_given:
            sheet.let(f"{pressure} = {load}/({diameter}*{length})")
            sheet.check(f"{pressure} <= p_b")
        # All of a lever's pins have about the same shear stress, so the first stands for the rest.
        decides = is_given or ("tau" in sheet and diameter == "d" and not is_from_shear)
        with nullcontext() if decides else sheet.unless_asked():
            sheet.let(f"{shear} = 2*{load}/(pi*{diameter}^2)")
            if "tau" in sheet:
                sheet.check(f"{shear} <= tau")

    results = {
        shear: "Shear stress in pin",
        pressure: "Bearing pressure on pin",
        f"{diameter}_bearing": "Pin diameter for bearing",
        f"{diameter}_shear": "Pin diameter for shear",
    }
    return Routine(design, _INPUTS, results)


def _find_diameter(sheet: Sheet, load: str, diameter: str) -> bool:
    """Return whether shear governs, which does not depend on the load."""
    shear_governs = "tau" in sheet and math.pi / 2 * sheet["tau"] < sheet["l_over_d"] * sheet["p_b"]
    if shear_governs:
        ways = {f"{diameter}_{way}": way for way in ("bearing", "shear")}
        sheet.let(f"{diameter}_bearing = sqrt({load}/(l_over_d*p_b))")
        sheet.let(f"{diameter}_shear = sqrt(2*{load}/(pi*tau))")
        sheet.govern(diameter, "max", ways)
    else:
        sheet.solve(f"{load} = l_over_d*{diameter}^2*p_b", diameter)
    sizing.say(sheet, diameter, standard="bars")
    return shear_governs
