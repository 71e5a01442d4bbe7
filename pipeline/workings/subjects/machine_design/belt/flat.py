"""An open or crossed flat belt: its length, tensions, power and width."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import (
    ANGLE,
    DENSITY,
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    POWER,
    SPEED,
    Choice,
    Number,
    Procedure,
    Quantity,
    Sheet,
    SpecError,
    Wording,
    joined,
)

from ..shared import belt_friction, materials, phrases, sizing


def flat(sheet: Sheet) -> None:
    if "t" in sheet:
        materials.permissible_stresses(sheet, wanted=["sigma_t"])
    has_section, has_limit = "b" in sheet and "t" in sheet, "t" in sheet and "sigma_t" in sheet
    at_full_strength = has_section and has_limit and "power" not in sheet and "T_1" not in sheet
    if not at_full_strength:
        sheet.one_missing("power", "T_1")
    _geometry(sheet)
    sheet.heading("Speed of the belt")
    sheet.let("v = pi*d_1*speed/60", "m/s")
    if at_full_strength:
        _greatest_tension(sheet)
    _tensions(sheet)
    if has_section and not at_full_strength:
        _stress(sheet)
    elif has_limit and not has_section:
        _width(sheet)
    sheet.figure("flat-belt")


def _geometry(sheet: Sheet) -> None:
    if sheet["x"] <= (least := (sheet["d_1"] + sheet["d_2"]) / 2):
        raise SpecError(
            f"the pulleys would touch: with these diameters the centre distance `x` must be more than {least:g} mm.",
            about="x",
        )
    crossed = sheet.choice("drive") == "crossed"
    sheet.heading("Length of the belt")
    sheet.let("r_1 = d_1/2")
    sheet.let("r_2 = d_2/2")
    offset = "r_1 + r_2" if crossed else "r_1 - r_2" if sheet["r_1"] > sheet["r_2"] else "r_2 - r_1"
    parallel = not crossed and sheet["r_1"] == sheet["r_2"]
    sheet.let("L = pi*(r_1 + r_2) + 2*x" + ("" if parallel else f" + ({offset})^2/x"))
    sheet.heading("Angle of wrap")
    if parallel:
        sheet.state("theta", Quantity(180, ANGLE), "The pulleys are equal, so the belt covers half of each:")
        return
    pulley = (
        "A crossed belt has the same wrap on both pulleys."
        if crossed
        else "The belt slips first on the smaller pulley, where the wrap is less."
    )
    sheet.note(f"{pulley} Each straight run makes an angle `slope` with the line of centres.")
    sheet.let(f"slope = asin(({offset})/x)")
    sheet.let(f"theta = 180*deg {'+' if crossed else '-'} 2*slope")


def _tensions(sheet: Sheet) -> None:
    sheet.heading("Tensions in the belt")
    sheet.note("At the point of slipping `T_1 = ratio*T_2`, and the power is `(T_1 - T_2)*v`.")
    belt_friction.tension_ratio(sheet, "ratio", "mu", "theta")
    if "power" in sheet:
        sheet.let("T_2 = power/((ratio - 1)*v)", "N")
        sheet.let("T_1 = ratio*T_2")
    else:
        sheet.let("T_2 = T_1/ratio")
        sheet.heading("Power transmitted")
        sheet.let("power = (T_1 - T_2)*v", "kW")


def _has_mass(sheet: Sheet) -> bool:
    return sheet.differs("density", 0)


def _centrifugal_tension(sheet: Sheet) -> None:
    if _has_mass(sheet):
        sheet.heading("Centrifugal tension")
        sheet.let("T_c = density*b*t*v^2", "N")
    else:
        sheet.state("T_c", Quantity(0, FORCE), "The belt's own mass is neglected, so")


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
        sheet.note("The section carries `T_1` and the centrifugal tension, so `sigma_t*b*t = T_1 + density*b*t*v^2`.")
        sheet.let("b = T_1/(t*(sigma_t - density*v^2))", "mm")
    else:
        sheet.solve("T_1 = sigma_t*b*t", "b")
    sizing.say(sheet, "b")
    _centrifugal_tension(sheet)


def _greatest_tension(sheet: Sheet) -> None:
    _require_strength_to_spare(sheet)
    _centrifugal_tension(sheet)
    sheet.heading("Tension on the tight side")
    sheet.note("The belt works at its safe stress.")
    sheet.let("T_1 = sigma_t*b*t" + (" - T_c" if _has_mass(sheet) else ""))


def _stress(sheet: Sheet) -> None:
    _centrifugal_tension(sheet)
    sheet.heading("Stress in the belt")
    sheet.let(f"sigma_belt = {'(T_1 + T_c)' if _has_mass(sheet) else 'T_1'}/(b*t)")
    if "sigma_t" in sheet:
        sheet.check("sigma_belt <= sigma_t")


def _question(sheet: Sheet) -> Wording:
    situation = (
        f"{'A crossed' if sheet.choice('drive') == 'crossed' else 'An open'} flat belt runs from a pulley of "
        "{{ d_1 }} diameter, turning at {{ speed }}, to one of {{ d_2 }} diameter. The centres are {{ x }} apart, "
        "and the coefficient of friction is {{ mu }}."
    )
    belt = {"b": "is {{ b }} wide", "t": "is {{ t }} thick", "density": "has a density of {{ density }}"}
    situation += phrases.sentence(sheet, "The belt", {"power": "transmits {{ power }}", **belt})
    tension = "tension on the tight side, apart from any centrifugal tension, is {{ T_1 }}"
    situation += phrases.sentence(sheet, "The", {"T_1": tension}) + phrases.design_data(sheet)
    asked = {
        "L": "the length of the belt",
        "T_1": "its tensions",
        "power": "the power that it can transmit",
        "b": "the width needed",
        "sigma_belt": "the stress in it",
    }
    wanted = [words for name, words in asked.items() if name in sheet and name not in sheet.givens]
    return Wording(situation, f"Find {joined(wanted)}.", covers=("drive",))


PROCEDURE = Procedure(
    name="belt.flat",
    title="Flat belt drive",
    method="The length and the smaller angle of wrap follow from the pulleys. The tensions are in the ratio at which "
    "the belt slips, and one of `power` and `T_1` is found; both tensions exclude the centrifugal tension. With `t` "
    "and `sigma_t` it finds the width. With `b` given too, it checks the stress or, with neither `power` nor `T_1`, "
    "finds the power at the safe stress.",
    source="Khurmi and Gupta, chapter 18",
    inputs=[
        Choice("drive", "Drive", {"open": "open belt", "crossed": "crossed belt"}, "open"),
        Number("d_1", "Driving pulley diameter", LENGTH, required=True),
        Number("d_2", "Driven pulley diameter", LENGTH, required=True),
        Number("speed", "Speed of driving pulley", SPEED, required=True, symbol="N"),
        Number("x", "Centre distance", LENGTH, required=True),
        replace(belt_friction.MU, required=True),
        Number("power", "Power", POWER, symbol="P"),
        Number("T_1", "Tight-side tension", FORCE),
        Number("t", "Belt thickness", LENGTH),
        Number("b", "Belt width", LENGTH, help="Leave it out to find it."),
        Number("density", "Density of the belt", DENSITY, 0, NOT_NEGATIVE, quiet=True, symbol="rho"),
        *materials.inputs("sigma_t"),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        "r_1": "Driving pulley radius",
        "r_2": "Driven pulley radius",
        "L": "Length of the belt",
        "slope": "Slope of the belt",
        "theta": "Angle of wrap",
        "v": "Speed of the belt",
        "ratio": "Ratio of tensions",
        "T_1": "Tight-side tension",
        "T_2": "Slack-side tension",
        "power": "Power",
        "b": "Belt width",
        "T_c": "Centrifugal tension",
        "sigma_belt": "Stress in the belt",
    },
    main=("L", "T_1", "T_2", "power", "b", "sigma_belt"),
    run=flat,
    wording=_question,
    example="{d_1: 250 mm, d_2: 600 mm, speed: 960 rpm, x: 2 m, mu: 0.3, power: 9 kW, t: 8 mm, sigma_t: 2.2 MPa, "
    "density: 1000 kg/m^3}",
    symbols={"ratio": "n", "slope": "alpha"},
)
