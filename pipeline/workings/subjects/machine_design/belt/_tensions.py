"""A flat belt by friction: its tensions and power, and the width or stress that follows."""

from __future__ import annotations

from workings.authoring.plugin import DENSITY, FORCE, Quantity, Sheet, SpecError

from ..shared import belt_friction, materials, sizing
from . import _layout


def is_at_full_strength(sheet: Sheet) -> bool:
    return all(name in sheet for name in ("b", "t", "sigma_t")) and "power" not in sheet and "T_1" not in sheet


def work(sheet: Sheet) -> None:
    at_full_strength = is_at_full_strength(sheet)
    _ratio(sheet)
    if at_full_strength:
        _maximum_tension(sheet)
    _tensions(sheet)
    if at_full_strength or "t" not in sheet:
        return
    if "b" in sheet:
        _stress(sheet)
    elif "sigma_t" in sheet:
        _width(sheet)


def _ratio(sheet: Sheet) -> None:
    sheet.heading("Ratio of tensions")
    if not _layout.has_two_grips(sheet):
        sheet.note("At the point of slipping, `T_1/T_2 = ratio`.")
        belt_friction.tension_ratio(sheet, "ratio", "mu", "theta")
        return
    sheet.note("The belt slips first on the pulley that gives the lower ratio `T_1/T_2`.")
    _layout.larger_contact(sheet)
    belt_friction.tension_ratio(sheet, "ratio_1", "mu", "theta")
    belt_friction.tension_ratio(sheet, "ratio_2", "mu_2" if "mu_2" in sheet else "mu", "theta_2")
    sheet.govern("ratio", "min", {"ratio_1": "smaller pulley", "ratio_2": "larger pulley"})


def _tensions(sheet: Sheet) -> None:
    if "power" in sheet:
        sheet.heading("Tensions in the belt")
        sheet.note("The power is `(T_1 - T_2)*v`.")
        sheet.let("T_2 = power/((ratio - 1)*v)", "N")
        sheet.let("T_1 = ratio*T_2")
    else:
        sheet.heading("Power transmitted")
        sheet.let("T_2 = T_1/ratio")
        sheet.let("power = (T_1 - T_2)*v", "kW")


def _has_mass(sheet: Sheet) -> bool:
    return sheet.differs("density", 0)


def mass_density(sheet: Sheet) -> None:
    """Turn a density that was given as a weight per volume into a mass per volume."""
    if "density" in sheet and sheet.quantity("density").unit.dimension != DENSITY.dimension:
        sheet.restate("density", "specific_weight")
        sheet.describe("specific_weight", "Specific weight of the belt")
        sheet.write_as("specific_weight", "gamma")
        with sheet.unless_asked():
            sheet.heading("Density of the belt")
            sheet.let("density = specific_weight/(9.81 m/s^2)", "kg/m^3")


def _centrifugal_tension(sheet: Sheet) -> None:
    if _has_mass(sheet):
        with sheet.unless_asked():
            sheet.heading("Centrifugal tension")
            sheet.let("T_c = density*b*t*v^2", "N")
    else:
        sheet.state("T_c", Quantity(0, FORCE), "The mass of the belt is neglected, so")


def _require_strength_to_spare(sheet: Sheet) -> None:
    if _has_mass(sheet) and (own := sheet.compute("density*v^2", "N/mm^2")).number >= sheet["sigma_t"]:
        raise SpecError(
            f"at {sheet.quantity('v')} the belt's own mass stresses it to {own}, which leaves nothing of `sigma_t` "
            "to carry power. Lower the speed, or use a smaller pulley.",
            about="speed",
        )


def _width(sheet: Sheet) -> None:
    _require_strength_to_spare(sheet)
    sheet.heading("Width of the belt")
    if _has_mass(sheet):
        sheet.note("With the centrifugal tension, the maximum tension is `sigma_t*b*t = T_1 + density*b*t*v^2`.")
        sheet.let("b = T_1/(t*(sigma_t - density*v^2))", "mm")
    else:
        sheet.solve("T_1 = sigma_t*b*t", "b")
    sizing.say(sheet, "b", standard="belt-widths")
    _centrifugal_tension(sheet)


def _maximum_tension(sheet: Sheet) -> None:
    _require_strength_to_spare(sheet)
    _centrifugal_tension(sheet)
    sheet.heading("Tension on the tight side")
    sheet.note("The belt works at its permissible stress.")
    sheet.let("T_1 = sigma_t*b*t" + (" - T_c" if _has_mass(sheet) else ""))


def _stress(sheet: Sheet) -> None:
    _centrifugal_tension(sheet)
    sheet.heading("Induced stress in the belt")
    sheet.let(f"sigma_belt = {'(T_1 + T_c)' if _has_mass(sheet) else 'T_1'}/(b*t)")
    if "sigma_t" in sheet:
        sheet.check("sigma_belt <= sigma_t")
    else:
        materials.factor_of_safety(sheet, "sigma_belt")
